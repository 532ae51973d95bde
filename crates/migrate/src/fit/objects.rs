//! Finds a slot and a class for each child feature.

use cityconv_model::vocabulary::{Kind, Slot, core, gml};
use cityconv_model::{Code, Feature, Name, Property, Value, marker};
use compact_str::ToCompactString;

use super::fitter::Fitter;
use super::host::{Host, Unplaced};
use crate::mapping::{self, Candidate};
use crate::schema::values::{has_required_attributes, is_complete};

/// A slot of the host, and the class that a feature takes in it.
#[derive(Clone, Copy)]
struct Placement {
    slot: &'static Slot,
    candidate: Candidate,
}

impl Fitter<'_> {
    /// Places a property that holds a feature.
    pub(super) fn place_child(&mut self, host: &mut Host, property: Property) {
        let Some(child) = property.feature() else { return };
        let is_city_object = mapping::is_city_object(child.term(), self.source);
        let mut placement = self.best_placement(child, || host.free_slots(&property));
        let keeps_class = |placement: &Placement| placement.candidate.is_counterpart;
        if is_city_object && !placement.as_ref().is_some_and(keeps_class) {
            // Its own class in another slot is better than a stand-in in this one.
            let as_part = self.placement_as_part(host, child);
            placement = as_part.filter(keeps_class).or(placement).or(as_part);
        }
        if placement.is_some_and(|placement| self.is_broken_value(&property, placement)) {
            self.carry(host, property, Code::ValueInvalid);
        } else if let Some(placement) = placement {
            self.insert_child(host, placement, property);
        } else if let Some(slot) = slot_for_any_content(host, &property) {
            self.fill_slot(host, slot, property);
        } else if child.class == core::ImplicitGeometry {
            self.expand_implicit(host, property);
        } else if is_city_object {
            self.pass_to_ancestors(host, property);
        } else {
            self.carry(host, property, Code::ValueAsGeneric);
        }
    }

    /// Whether the property holds a structured value, such as a height, without a part that it needs.
    /// Features and implicit geometry stay what they are, since others may link them.
    fn is_broken_value(&self, property: &Property, placement: Placement) -> bool {
        let class = placement.candidate.class;
        if class.is_a(gml::AbstractFeature) || class.name() == core::ImplicitGeometry {
            return false;
        }
        let is_whole =
            |value: &Feature| value.class.is_extension() || is_complete(value, class, self.target);
        !has_required_attributes(property, placement.slot)
            || !property.feature().is_some_and(is_whole)
    }

    /// Sends a city object up the tree, with a record of where it stood.
    fn pass_to_ancestors(&mut self, host: &mut Host, property: Property) {
        let Value::Feature(mut child) = property.value else { return };
        self.findings.add(Code::ObjectMoved, child.place(), &child.class);
        if child.generic(marker::PARENT).is_none() {
            child.push_generic(marker::PARENT, &self.member.feature_id(host.feature));
            child.push_generic(marker::SOURCE_PROPERTY, &property.name.to_compact_string());
        }
        host.unplaced.push(Unplaced::Object(*child));
    }

    /// Takes in an object that a descendant could not hold, or passes it on.
    pub(super) fn adopt(&mut self, host: &mut Host, object: Feature) {
        match self.placement_as_part(host, &object) {
            Some(placement) => {
                self.insert_child(host, placement, Property::new(placement.slot.name, object));
            }
            None => host.unplaced.push(Unplaced::Object(object)),
        }
    }

    fn insert_child(&mut self, host: &mut Host, placement: Placement, mut property: Property) {
        let Placement { slot, candidate } = placement;
        if let Some(child) = property.feature_mut() {
            self.change_class(child, candidate);
            for mut leftover in self.fit_feature(child, candidate.class) {
                // A value that the host keeps for its child must say whose it is.
                if let Unplaced::Value(generic) = &mut leftover {
                    generic.name = format!("{}.{}", host.next_name(slot), generic.name).into();
                }
                host.offered.push(leftover);
            }
        }
        self.fill_slot(host, slot, property);
    }

    /// The best class for a feature that one of the slots accepts.
    fn best_placement<I: Iterator<Item = &'static Slot>>(
        &self,
        feature: &Feature,
        slots: impl Fn() -> I,
    ) -> Option<Placement> {
        self.candidates(feature).find_map(|candidate| {
            let slot = slots().find(|slot| match slot.kind {
                Kind::Object(class) | Kind::Data(class) => candidate.class.is_a(class),
                _ => false,
            })?;
            Some(Placement { slot, candidate })
        })
    }

    /// The same among all slots for parts. Those that take any city object mean something else.
    fn placement_as_part(&self, host: &Host, feature: &Feature) -> Option<Placement> {
        let is_for_parts = |slot: &&Slot| {
            slot.kind != Kind::Object(core::AbstractCityObject) && host.has_room(slot)
        };
        self.best_placement(feature, || host.class.slots().iter().filter(is_for_parts))
    }

    /// The classes that a feature can take, best first.
    pub(super) fn candidates(&self, feature: &Feature) -> impl Iterator<Item = Candidate> + use<> {
        let is_extension = feature.class.is_extension();
        let unchanged = if is_extension && self.keeps_extensions {
            self.target.class(feature.term()).map(|class| Candidate { class, is_counterpart: true })
        } else {
            None
        };
        // A standard class is never more than a stand-in for an extension's.
        let standard = mapping::classes_for(feature.term(), self.target).map(move |candidate| {
            Candidate { is_counterpart: candidate.is_counterpart && !is_extension, ..candidate }
        });
        unchanged.into_iter().chain(standard)
    }

    /// Gives a feature its class in the target. A stand-in records the class that it replaces.
    pub(super) fn change_class(&mut self, feature: &mut Feature, candidate: Candidate) {
        if candidate.is_counterpart && feature.class.is_extension() {
            return;
        }
        if !candidate.is_counterpart {
            let detail = format_args!("{} is now {}", feature.class, candidate.class.name());
            self.findings.add(Code::ClassChanged, feature.place(), detail);
            if feature.generic(marker::SOURCE_CLASS).is_none() {
                feature.push_generic(marker::SOURCE_CLASS, &feature.class.to_compact_string());
            }
        }
        feature.class = Name::from(candidate.class.name());
    }
}

/// A slot that takes the property whatever it holds. The hook of an extension gets none.
fn slot_for_any_content(host: &Host, property: &Property) -> Option<&'static Slot> {
    if mapping::is_extension_hook(&property.name) {
        return None;
    }
    host.free_slots(property).find(|slot| slot.kind == Kind::Any)
}
