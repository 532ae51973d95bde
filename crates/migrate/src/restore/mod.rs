//! Undoes what the ladder recorded, so that a round trip gives back what it was given.
//!
//! Everything is restored, whatever the next target. The ladder then steps down again where that
//! target has no place either.

mod objects;
pub(crate) mod values;

use cityconv_model::vocabulary::{core, generics, gml};
use cityconv_model::{Member, Module, Name, Property, Term, Version};

use crate::rewrite;

/// Restores the classes, values, geometry and nesting that a migration gave a generic form. The
/// member may then mix the vocabularies of several versions.
pub fn restore(member: &mut Member) {
    if !member.root.any_property(is_trace) {
        return;
    }
    // The relations in a 3.0 file are from an earlier migration; those in an older one are for this.
    let is_new = member.version == Version::V3;
    member.root.visit_mut(&mut |feature| {
        feature
            .properties
            .retain(|property| !(is_new && crate::sharing::is_own_relation(property)));
        values::restore(feature);
        rewrite::values::drop_coarse_twins(feature);
        objects::restore_class(feature);
    });
    objects::restore_geometry(member);
    objects::restore_nesting(&mut member.root);
    member.root.visit_mut(&mut rewrite::transportation::restore_wrappers);
    // What named a traffic space as its parent can only find it now.
    objects::restore_nesting(&mut member.root);
    member.root.children_mut().for_each(rewrite::lod::restore_lod4);
}

/// Whether the property may have been left by a migration.
fn is_trace(property: &Property) -> bool {
    match property.generic() {
        Some(generic) => generic.name.contains([':', '.']),
        None => property.feature().is_some_and(|feature| {
            matches!(
                feature.term(),
                generics::GenericThematicSurface | gml::GenericMetaData | core::CityObjectRelation
            )
        }),
    }
}

/// The standard name that a text such as `bldg:roofType` spells. Without a prefix it is in `outer`.
fn standard_name(text: &str, outer: Option<Module>) -> Option<Name> {
    let (module, local) = match text.split_once(':') {
        Some((prefix, local)) => (Module::with_prefix(prefix)?, local),
        None => (outer?, text),
    };
    let name = Name::standard(module, local);
    let is_known = name.term() != Term::UNKNOWN
        || name.lod().is_some()
        || !module.is_citygml() && module != Module::Gml;
    (is_known && cityconv_model::ids::is_valid(local)).then_some(name)
}
