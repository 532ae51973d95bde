//! Finds the standard class or property behind a name that does not state it.

use cityconv_model::vocabulary::{Class, Kind, app, core};
use cityconv_model::{Feature, Module, Term, Version};

/// Properties as version 0.4 and the drafts of 3.0 named them.
const FORMER_NAMES: [(&str, Term); 2] =
    [("appearanceMember", app::appearance), ("uri", app::target)];

/// The class that a slot of this kind asks for.
pub(crate) fn expected(kind: Option<&Kind>) -> Option<Term> {
    match *kind? {
        Kind::Object(class) | Kind::Data(class) => Some(class),
        _ => None,
    }
}

/// The class with this local name, preferring one that fits its place.
pub(crate) fn class_named(local: &str, version: Version, expected: Option<Term>) -> Option<Term> {
    let classes = Term::named(local).iter().filter_map(|&term| version.class(term));
    let fits = |class: &&Class| {
        (expected.is_some_and(|term| class.is_a(term)), class.name().module() == Module::Building)
    };
    classes.max_by_key(fits).map(Class::name)
}

/// The property of `owner` with this local name. CityGML's own wins over GML's.
pub(crate) fn property_named(local: &str, owner: &Class) -> Option<Term> {
    let slots = Term::named(local).iter().copied().filter(|&term| owner.slot(term).is_some());
    let own = slots.max_by_key(|term| term.module() != Module::Gml);
    own.or_else(|| {
        FORMER_NAMES
            .iter()
            .find(|&&(former, term)| former == local && owner.slot(term).is_some())
            .map(|&(_, term)| term)
    })
}

/// The standard class that an extension's class derives from, judged by its properties and place.
pub(crate) fn ancestor(
    feature: &Feature,
    version: Version,
    expected: Option<Term>,
) -> Option<Term> {
    let terms = || {
        feature
            .properties
            .iter()
            .map(|property| property.term())
            .filter(|&term| term != Term::UNKNOWN)
    };
    let is_thematic = |term: Term| {
        term.module().is_citygml() && !matches!(term.module(), Module::Core | Module::Appearance)
    };
    let by_place = expected.filter(|term| term.module().is_citygml());
    if !terms().any(is_thematic) {
        let has_core = terms().any(|term| term.module().is_citygml());
        return by_place.or(has_core.then_some(core::AbstractCityObject));
    }
    let fits = |class: &&Class| {
        !class.is_abstract()
            && by_place.is_none_or(|term| class.is_a(term))
            && terms().all(|term| class.slot(term).is_some())
    };
    // A class that the extension is named after wins, then the richest, then the shortest name.
    let likeness = |class: &&Class| {
        let local = class.name().local();
        let shared = if feature.class.local().contains(local) { local.len() } else { 0 };
        (shared, class.slots().len(), std::cmp::Reverse(local.len()))
    };
    version.classes().filter(fits).max_by_key(likeness).map(Class::name).or(by_place)
}
