//! The references from materials and textures to geometry.

use foldhash::HashSet;

use super::spelling::{holds_surface_data, is_surface_data};
use crate::vocabulary::{app, plain};
use crate::{Feature, Property, Text, Value, ids};

/// The id of the surface that a property of a material or texture names, if it is a target.
pub fn target_of(property: &Property) -> Option<&str> {
    let reference = match property.term() {
        app::target => property.attribute(plain::uri).or_else(|| property.text()),
        app::textureParameterization => property.feature()?.text(app::target),
        _ => None,
    };
    ids::linked(reference?)
}

/// Calls `visit` for the references to surfaces and rings in this property, but not below it.
pub fn visit_references(property: &mut Property, visit: &mut impl FnMut(&mut Text)) {
    match (property.term(), &mut property.value) {
        (app::target | app::ring, Value::Literal(literal)) if !literal.text.is_empty() => {
            visit(&mut literal.text)
        }
        (app::target | app::textureCoordinates, _) => {
            for attribute in &mut property.attributes {
                if matches!(attribute.name.term(), plain::uri | plain::ring) {
                    visit(&mut attribute.value);
                }
            }
        }
        _ => {}
    }
}

/// How the ids of a copy end whose rings run the other way than those of its original.
pub(crate) const TURNED: &str = "-turned";

/// The old and the new ids of one copy: those of a surface and of its rings.
pub type Renaming = Vec<(Text, Text)>;

/// The copies of each surface, by its id.
pub type Copies = foldhash::HashMap<Text, Vec<Renaming>>;

/// What became of geometry ids, for the appearances that name them.
#[derive(Clone, Copy)]
pub struct Changes<'a> {
    /// Whether the geometry with an id is gone.
    pub is_removed: &'a dyn Fn(&str) -> bool,
    /// The surfaces that were copied.
    pub copies: &'a Copies,
}

/// Lets the materials and textures in a tree follow their surfaces: copies look like their
/// originals, and what no longer has a target is removed.
pub fn retarget(tree: &mut Feature, changes: Changes) {
    // Children are asked first, so this tells an appearance that it has lost something.
    let mut dropped_data = false;
    tree.retain_properties(&mut |property| {
        let is_data = holds_surface_data(property);
        let Some(feature) = property.feature_mut() else { return true };
        if is_data && is_surface_data(feature) {
            // One with an id may be linked from elsewhere, so it stays even without targets.
            let keep = retarget_data(feature, changes) || feature.id.is_some();
            dropped_data |= !keep;
            keep
        } else if feature.class == app::Appearance {
            let has_lost_data = std::mem::take(&mut dropped_data);
            !has_lost_data
                || feature.id.is_some()
                || feature.properties.iter().any(holds_surface_data)
        } else {
            true
        }
    });
}

/// Returns false if the last target was removed.
fn retarget_data(data: &mut Feature, changes: Changes) -> bool {
    let mut added = targets_for_copies(data, changes.copies);
    let removed = data.take(|property| target_of(property).is_some_and(changes.is_removed));
    data.properties.append(&mut added);
    removed.is_empty() || data.properties.iter().any(|property| target_of(property).is_some())
}

/// A target for each copy of a targeted surface, unless the copy has one already.
fn targets_for_copies(data: &Feature, copies: &Copies) -> Vec<Property> {
    let mut added = Vec::new();
    for property in &data.properties {
        let Some(renamings) = target_of(property).and_then(|id| copies.get(id)) else { continue };
        for renaming in renamings {
            added.push(rename(property.clone(), renaming));
        }
    }
    if !added.is_empty() {
        let mut present: HashSet<Text> =
            data.properties.iter().filter_map(target_of).map(Text::from).collect();
        added.retain(|property| target_of(property).is_some_and(|id| present.insert(id.into())));
    }
    added
}

pub(super) fn rename(mut target: Property, renaming: &[(Text, Text)]) -> Property {
    let is_turned = renaming.iter().any(|(_, new)| new.ends_with(TURNED));
    target.visit_mut(&mut |property| {
        if is_turned
            && property.name == app::textureCoordinates
            && let Value::Literal(list) = &mut property.value
        {
            let numbers: Vec<&str> = list.text.split_ascii_whitespace().collect();
            list.text = numbers.chunks(2).rev().collect::<Vec<_>>().concat().join(" ").into();
        }
        // The original keeps its ids, and no id may repeat.
        if let Some(feature) = property.feature_mut() {
            feature.id = None;
        }
        visit_references(property, &mut |reference| {
            let Some(id) = ids::linked(reference) else { return };
            if let Some((_, new)) = renaming.iter().find(|(old, _)| old == id) {
                *reference = ids::link_to(new);
            }
        });
    });
    target
}
