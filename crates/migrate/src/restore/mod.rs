//! Undoes what a migration recorded, so that a round trip gives back what it was given.
//!
//! Everything is restored, whatever the next target. Fitting then chooses a generic form again
//! where that target has no place either.

mod classes;
mod geometry;
mod nesting;
mod tin;
mod values;

use cityconv_model::vocabulary::{core, generics, gml};
use cityconv_model::{Member, Property, Version};

use crate::rewrite;
use crate::sharing::relations::is_own_relation;

/// Restores the classes, values, geometry and nesting that a migration gave a generic form. The
/// member may then mix the vocabularies of several versions.
pub fn restore(member: &mut Member) {
    if !has_traces(member) {
        return;
    }
    crate::carried::bring_back(member);
    crate::carried::dissolve_stand_ins(&mut member.root);
    // The relations in a 3.0 file are from an earlier migration; those in an older one are for this.
    let drops_relations = member.version == Version::V3;
    member.root.visit_mut(&mut |feature| {
        if drops_relations {
            feature.properties.retain(|property| !is_own_relation(property));
        }
        values::restore(feature);
        rewrite::values::drop_older_duplicates(feature);
        rewrite::construction::restore_implied_matrix(feature);
        classes::restore(feature);
        tin::join(feature, &mut member.geometry);
        crate::json_values::restore(feature);
    });
    geometry::restore(member);
    nesting::restore(&mut member.root);
    member.root.visit_mut(&mut rewrite::transportation::restore_wrappers);
    // What named a traffic space as its parent can only find it now.
    nesting::restore(&mut member.root);
    crate::moved_geometry::restore(member);
    crate::expanded::restore(member);
    crate::extension::rebuild(member);
    for feature in member.root.children_mut() {
        rewrite::lod::restore_lod4(feature);
    }
    member.root.visit_mut(&mut rewrite::refined_lod::restore_refinements);
    rewrite::displaced::unmark(&mut member.root);
}

/// Whether [`restore`] may have something to do.
pub fn has_traces(member: &Member) -> bool {
    member.root.any_property(is_trace)
}

/// Whether the property may have been left by a migration.
#[inline]
fn is_trace(property: &Property) -> bool {
    if let Some(generic) = property.generic() {
        return values::may_be_generic_form(generic) || crate::json_values::has_note(generic);
    }
    property.feature().is_some_and(|feature| {
        let is_carrier =
            feature.class == generics::GenericOccupiedSpace && property.name == core::boundary;
        is_carrier
            || matches!(
                feature.term(),
                generics::GenericThematicSurface | gml::GenericMetaData | core::CityObjectRelation
            )
    })
}
