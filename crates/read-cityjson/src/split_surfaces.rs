//! Boundary surfaces that the writer had to list in several places.
//!
//! A building can have no lines, so those of its surfaces are in a generic child, whose semantic
//! surfaces have the same ids. A surface without an id has got one for that purpose.

use cityconv_model::vocabulary::{core, generics};
use cityconv_model::{Feature, Property, Text, ids, marker};
use foldhash::{HashMap, HashSet};

/// Moves the lines of generic parts into the object's own surfaces, and removes the parts that
/// held nothing else.
pub(crate) fn join(object: &mut Feature, parts: &mut Vec<Feature>) {
    if !parts.iter().any(is_carrier) {
        return;
    }
    let mut own = HashSet::default();
    object.visit(&mut |surface| own.extend(surface.id.clone()));
    let mut lines: HashMap<Text, Vec<Property>> = HashMap::default();
    parts.retain_mut(|part| {
        if !is_carrier(part) {
            return true;
        }
        let was_empty = part.properties.is_empty();
        part.retain_properties(&mut |property| !take_lines(property, &own, &mut lines));
        was_empty || !part.properties.is_empty()
    });
    object.visit_mut(&mut |surface| {
        if let Some(found) = surface.id.as_ref().and_then(|id| lines.remove(id)) {
            surface.properties.extend(found);
        }
    });
}

fn is_carrier(part: &Feature) -> bool {
    part.class == generics::GenericOccupiedSpace && part.id.is_none()
}

/// Whether the property holds a surface that the object has too, and that has now given up all its
/// geometry.
fn take_lines(
    property: &mut Property,
    own: &HashSet<Text>,
    lines: &mut HashMap<Text, Vec<Property>>,
) -> bool {
    let Some(surface) = property.feature_mut().filter(|feature| feature.is_surface()) else {
        return false;
    };
    let Some(id) = surface.id.clone().filter(|id| own.contains(id)) else { return false };
    lines.entry(id).or_default().extend(surface.take(|inner| inner.name == core::lod0MultiCurve));
    !surface.any_property(|inner| inner.geometry().is_some())
}

/// Removes the ids that have served their purpose, from all below a feature.
pub(crate) fn forget_ids(feature: &mut Feature) {
    for child in feature.children_mut() {
        child.id.take_if(|id| ids::is_invented(id) && id.ends_with(marker::SURFACE_ID_END));
        forget_ids(child);
    }
}
