//! Values that 3.0 spells in more detail.
//!
//! Going down, a value that says more than the older form can is also kept whole as a generic
//! attribute. Going up, the older form then gives way to it.

use cityconv_model::vocabulary::{Class, Kind, bldg, con, core, generics, grp, plain};
use cityconv_model::{
    Code, Feature, Findings, Literal, Module, Place, Property, Qualifier, Term, Value, Version,
    lexical,
};
use compact_str::format_compact;

use crate::ladder::{carry, is_unit};
use crate::mapping;

struct Refinement {
    /// The property up to 2.0, in any module.
    old: Term,
    new: Term,
    /// The value in 3.0; `None` if it has that form already, or is invalid.
    up: fn(&Property) -> Option<Value>,
    /// The property up to 2.0, without its name; `None` if it has that form already, or is invalid.
    down: fn(&Property) -> Option<Property>,
    /// What going up makes up.
    assumes: Option<Code>,
}

#[rustfmt::skip]
const REFINEMENTS: &[Refinement] = &[
    Refinement { old: core::creationDate, new: core::creationDate, up: midnight, down: day, assumes: None },
    Refinement { old: core::terminationDate, new: core::terminationDate, up: midnight, down: day, assumes: None },
    Refinement { old: bldg::yearOfConstruction, new: con::dateOfConstruction, up: new_year, down: year, assumes: Some(Code::YearAsDate) },
    Refinement { old: bldg::yearOfDemolition, new: con::dateOfDemolition, up: new_year, down: year, assumes: Some(Code::YearAsDate) },
    Refinement { old: bldg::measuredHeight, new: con::height, up: height, down: measured_height, assumes: Some(Code::HeightAssumed) },
    Refinement { old: core::externalReference, new: core::externalReference, up: target_resource, down: external_object, assumes: None },
    Refinement { old: grp::groupMember, new: grp::groupMember, up: role, down: group_member, assumes: None },
];

pub(super) fn up(feature: &mut Feature, findings: &mut Findings) {
    if feature.class == grp::Role {
        return;
    }
    let id = feature.id.as_deref();
    for property in &mut feature.properties {
        let Some(rule) = rule_for(property, |rule| rule.old) else { continue };
        let Some(value) = (rule.up)(property) else { continue };
        property.take_attribute(plain::role);
        (property.name, property.value) = (rule.new.into(), value);
        if let Some(code) = rule.assumes {
            findings.add(code, Place { object: id, line: property.line }, "");
        }
    }
}

pub(super) fn down(feature: &mut Feature, findings: &mut Findings) {
    let class =
        mapping::classes_for(feature.term(), Version::V2).next().map(|candidate| candidate.class);
    let is_object = || feature.term().class(Version::V3).is_some_and(Class::is_city_object);
    let class =
        class.or_else(|| Version::V2.class(generics::GenericCityObject).filter(|_| is_object()));
    let mut whole = Vec::new();
    for index in 0..feature.properties.len() {
        let property = &feature.properties[index];
        let Some(rule) = rule_for(property, |rule| rule.new) else { continue };
        let slot =
            class.and_then(|class| mapping::slots_for(rule.old, rule.old.local(), class).next());
        let is_free = |name| feature.properties[..index].iter().all(|earlier| earlier.name != name);
        let (Some(slot), Some(mut old)) =
            (slot.filter(|slot| slot.repeats || is_free(slot.name)), (rule.down)(property))
        else {
            continue;
        };
        (old.name, old.line) = (slot.name.into(), property.line);
        let is_exact = (rule.up)(&old)
            .is_some_and(|again| leaves(&Property::new(rule.new, again)) == leaves(property));
        let new = std::mem::replace(&mut feature.properties[index], old);
        if !is_exact {
            findings.add(Code::ValueAsGeneric, feature.place().at(new.line), &new.name);
            whole.extend(carry::as_generic(new, None, &mut Vec::new()).map(Property::from));
        }
    }
    feature.properties.append(&mut whole);
}

fn rule_for(property: &Property, side: fn(&Refinement) -> Term) -> Option<&'static Refinement> {
    let (term, local) = (property.term(), property.term().local());
    let is_namesake =
        |other: Term| other == term || other.module() == Module::Building && other.local() == local;
    REFINEMENTS.iter().find(|rule| is_namesake(side(rule)) && !property.name.is_extension())
}

/// Removes the older form of each value that is also there in full.
pub(crate) fn drop_coarse_twins(feature: &mut Feature) {
    // Only a restored value has no line.
    let restored = feature.properties.iter().filter(|property| property.line == 0);
    let coarse = restored.filter_map(|property| {
        let rule = rule_for(property, |rule| rule.new)?;
        Some((rule.old.local(), leaves(&(rule.down)(property)?)))
    });
    let mut twins: foldhash::HashMap<_, usize> = foldhash::HashMap::default();
    coarse.for_each(|twin| *twins.entry(twin).or_default() += 1);
    if twins.is_empty() {
        return;
    }
    feature.properties.retain(|property| {
        let rule =
            rule_for(property, |rule| rule.old).filter(|rule| (rule.down)(property).is_none());
        let count = rule
            .and_then(|rule| twins.get_mut(&(rule.old.local(), leaves(property))))
            .filter(|count| **count > 0);
        count.map(|count| *count -= 1).is_none()
    });
}

/// All that a property says, without the names around it.
fn leaves(property: &Property) -> Vec<String> {
    let mut found = Vec::new();
    property.visit(&mut |inner| {
        found.extend(inner.attributes.iter().map(|attribute| attribute.value.to_string()));
        match &inner.value {
            Value::Literal(Literal { text, qualifier }) => {
                found.push(format!("{} {qualifier:?}", text.trim_ascii()))
            }
            Value::Link(link) => found.push(link.to_string()),
            Value::Feature(feature) => found.extend(feature.id.as_deref().map(String::from)),
            _ => {}
        }
    });
    found.sort();
    found
}

fn unnamed(value: impl Into<Value>) -> Option<Property> {
    Some(Property::new(Term::ANONYMOUS, value))
}

fn midnight(property: &Property) -> Option<Value> {
    let (day, zone) = lexical::date(property.text()?)?;
    Some(Literal::from(format_compact!("{day}T00:00:00{zone}")).into())
}

fn day(property: &Property) -> Option<Property> {
    let (day, _, zone) = lexical::date_time(property.text()?)?;
    unnamed(Literal::from(format_compact!("{day}{zone}")))
}

fn new_year(property: &Property) -> Option<Value> {
    let (year, zone) = lexical::year(property.text()?)?;
    Some(Literal::from(format_compact!("{year}-01-01{zone}")).into())
}

fn year(property: &Property) -> Option<Property> {
    let (day, zone) = lexical::date(property.text()?)?;
    unnamed(Literal::from(format_compact!("{}{zone}", &day[..day.len() - "-01-01".len()])))
}

fn height(property: &Property) -> Option<Value> {
    let Value::Literal(value @ Literal { qualifier: Qualifier::Unit(unit), .. }) = &property.value
    else {
        return None;
    };
    let height = Feature::new(con::Height)
        .with(con::highReference, "topOfConstruction")
        .with(con::lowReference, "lowestGroundPoint")
        .with(con::status, "measured");
    let is_valid = Kind::Measure.accepts(&value.text) && is_unit(unit, Version::V3);
    is_valid.then(|| height.with(con::value, value.clone()).into())
}

fn measured_height(property: &Property) -> Option<Property> {
    unnamed(property.feature()?.get(con::value)?.value.clone())
}

fn target_resource(property: &Property) -> Option<Value> {
    let Value::Group(parts) = &property.value else { return None };
    let mut reference = Feature::new(core::ExternalReference);
    for part in parts {
        let (name, text) = match (part.term(), part.children()) {
            (core::externalObject, [object]) => (core::targetResource, object.text()?),
            (core::informationSystem, _) => (core::informationSystem, part.text()?),
            _ => return None,
        };
        (lexical::is_uri(text) && reference.get(name).is_none())
            .then(|| reference.push(name, text))?;
    }
    reference.get(core::targetResource).is_some().then(|| reference.into())
}

fn external_object(property: &Property) -> Option<Property> {
    let reference = property.feature()?;
    let target = reference.text(core::targetResource)?;
    let object =
        Property::new(if lexical::has_scheme(target) { core::uri } else { core::name }, target);
    let mut parts = Vec::from_iter(reference.get(core::informationSystem).cloned());
    parts.push(Property::new(core::externalObject, Value::Group(vec![object])));
    unnamed(Value::Group(parts))
}

fn role(property: &Property) -> Option<Value> {
    let link @ Value::Link(_) = &property.value else { return None };
    let mut role = Feature::new(grp::Role);
    property.attribute(plain::role).into_iter().for_each(|text| role.push(grp::role, text));
    Some(role.with(grp::groupMember, link.clone()).into())
}

fn group_member(property: &Property) -> Option<Property> {
    let role = property.feature().filter(|role| role.class == grp::Role)?;
    let member = unnamed(role.get(grp::groupMember)?.value.clone())?;
    Some(
        role.text(grp::role)
            .into_iter()
            .fold(member, |member, text| member.with(plain::role, text)),
    )
}
