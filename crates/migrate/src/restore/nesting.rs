//! Gives objects back their parent.
//!
//! Every object that names a parent in the member is first taken out of the tree. A walk from the
//! root then hands each feature the objects that named it, and goes on into those.

use cityconv_model::vocabulary::{core, generics};
use cityconv_model::{Feature, Property, Text, Value, marker};
use foldhash::{HashMap, HashSet};

use crate::generic_form::names::standard_name;

/// A chain of parents must not nest deeper than a reader would.
const MAX_DEPTH: usize = 50;

/// The objects that were taken out of the tree.
#[derive(Default)]
struct Detached {
    by_parent: HashMap<Text, Vec<Property>>,
    /// The ids of their parents, in the order of the tree.
    parents: Vec<Text>,
}

/// Moves each object that names its parent back there, and dissolves the carriers of geometry.
pub(super) fn restore(root: &mut Feature) {
    let mut detached = detach(root);
    attach(root, &mut detached, 0);
    // Objects that name each other have no parent to return to.
    for parent in &detached.parents {
        for property in detached.by_parent.remove(parent).unwrap_or_default() {
            root.push(core::cityObjectMember, property.value);
        }
    }
}

fn detach(root: &mut Feature) -> Detached {
    let mut known_ids = HashSet::default();
    root.visit(&mut |feature| {
        if let Some(id) = &feature.id {
            known_ids.insert(id.clone());
        }
    });
    let mut detached = Detached::default();
    root.retain_properties(&mut |property| {
        let parent = match property.feature().and_then(|child| child.generic(marker::PARENT)) {
            Some(parent) if known_ids.contains(parent) => Text::from(parent),
            _ => return true,
        };
        let property = std::mem::replace(property, Property::new(core::cityObjectMember, ""));
        detached.parents.push(parent.clone());
        detached.by_parent.entry(parent).or_default().push(property);
        false
    });
    detached
}

fn attach(feature: &mut Feature, detached: &mut Detached, depth: usize) {
    if depth < MAX_DEPTH
        && let Some(id) = &feature.id
        && let Some(children) = detached.by_parent.remove(id)
    {
        feature.properties.extend(children.into_iter().filter_map(in_source_property));
    }
    for child in feature.children_mut() {
        attach(child, detached, depth + 1);
    }
    let holds_carrier = |property: &Property| {
        property.name == core::boundary && property.feature().is_some_and(is_carrier)
    };
    for carrier in feature.take(holds_carrier) {
        feature.properties.extend_from_slice(carrier.children());
    }
}

/// An object without its markers, in the property that they name.
fn in_source_property(property: Property) -> Option<Property> {
    let Value::Feature(mut child) = property.value else { return None };
    child.take_generic(marker::PARENT);
    let recorded = child.take_generic(marker::SOURCE_PROPERTY);
    let name =
        recorded.and_then(|name| standard_name(&name, None)).unwrap_or(core::boundary.into());
    Some(Property { line: property.line, ..Property::new(name, *child) })
}

/// Whether a generic feature says nothing but that its parent has some geometry.
fn is_carrier(feature: &Feature) -> bool {
    let is_generic = matches!(
        feature.term(),
        generics::GenericThematicSurface
            | generics::GenericOccupiedSpace
            | generics::GenericCityObject
    );
    is_generic
        && feature.id.is_none()
        && !feature.properties.is_empty()
        && feature.properties.iter().all(|property| property.geometry().is_some())
}
