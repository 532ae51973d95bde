//! A feature while its properties are being placed.

use cityconv_model::vocabulary::{Class, Slot};
use cityconv_model::{Feature, Generic, Place, Property, Text};

use crate::generic_form::names::numbered;
use crate::mapping;

/// What found no place in a feature, on its way up.
pub(super) enum Unplaced {
    /// A city object, not yet fitted.
    Object(Feature),
    /// The geometry of a surface that cannot have it, for the object that the surface bounds.
    Geometry(Property),
    /// A value of a feature that cannot have generic attributes.
    Value(Generic),
}

/// A feature whose properties are being placed.
pub(super) struct Host<'f> {
    pub(super) feature: &'f mut Feature,
    /// Its class in the target.
    pub(super) class: &'static Class,
    /// What its children could not place.
    pub(super) offered: Vec<Unplaced>,
    /// What it cannot place.
    pub(super) unplaced: Vec<Unplaced>,
}

impl<'f> Host<'f> {
    pub(super) fn new(feature: &'f mut Feature, class: &'static Class) -> Self {
        Self { feature, class, offered: Vec::new(), unplaced: Vec::new() }
    }

    /// Whether a property may be added to the slot.
    pub(super) fn has_room(&self, slot: &Slot) -> bool {
        slot.repeats || self.feature.get(slot.name).is_none()
    }

    /// The slots that can stand for the property and have room for it, best first.
    pub(super) fn free_slots(&self, property: &Property) -> impl Iterator<Item = &'static Slot> {
        mapping::slots_for(property.term(), property.name.local(), self.class)
            .filter(|slot| self.has_room(slot))
    }

    /// Whether its class has a slot with this level of detail.
    pub(super) fn has_lod(&self, lod: Option<u8>) -> bool {
        self.class.slots().iter().any(|slot| slot.name.lod() == lod)
    }

    /// The name by which a generic attribute refers to the next property in the slot.
    pub(super) fn next_name(&self, slot: &Slot) -> Text {
        numbered(&slot.name.to_string(), self.feature.all(slot.name).count())
    }

    /// Where a finding about the property on this line points.
    pub(super) fn at(&self, line: u32) -> Place<'_> {
        self.feature.place().at(line)
    }
}
