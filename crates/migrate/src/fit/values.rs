//! Simple values, links and envelopes.

use cityconv_model::vocabulary::{Kind, Slot, plain};
use cityconv_model::{Code, Generic, Literal, Module, Property, Qualifier, Value};

use super::fitter::Fitter;
use super::host::Host;
use crate::generic_form::encode::qualifier_as_generic;
use crate::mapping::slots_for;
use crate::schema::is_valid_group;
use crate::schema::values::{
    accepts_qualifier, accepts_text, has_required_attributes, is_envelope,
};

impl Fitter<'_> {
    /// Puts a value into the first free slot that accepts it, or else into a generic attribute.
    pub(super) fn place_value(&mut self, host: &mut Host, property: Property) {
        let slots = || slots_for(property.term(), property.name.local(), host.class);
        let found = slots().find(|slot| self.accepts(slot, &property) && host.has_room(slot));
        if let Some(slot) = found {
            self.fill_slot(host, slot, property);
        } else if property.text() == Some("") {
            self.findings.add(Code::PropertyEmpty, host.at(property.line), &property.name);
        } else if slots().next().is_some() {
            self.carry(host, property, Code::ValueInvalid);
        } else {
            self.carry(host, property, Code::ValueAsGeneric);
        }
    }

    /// Puts a property into its slot. A code space or XML attribute that the slot cannot have goes
    /// into a generic attribute that names the property.
    pub(super) fn fill_slot(&mut self, host: &mut Host, slot: &Slot, mut property: Property) {
        if let Value::Literal(literal) = &mut property.value {
            trim_unless_text(literal, slot.kind);
        }
        if has_extras(&property) {
            self.place_extras(host, slot, &mut property);
        }
        property.name = slot.name.into();
        host.feature.properties.push(property);
    }

    fn place_extras(&mut self, host: &mut Host, slot: &Slot, property: &mut Property) {
        for mut extra in take_extras(property, slot) {
            extra.name = format!("{}.{}", host.next_name(slot), extra.name).into();
            self.findings.add(Code::ValueAsGeneric, host.at(property.line), &extra.name);
            self.place_generic(host, extra);
        }
    }

    fn accepts(&self, slot: &Slot, property: &Property) -> bool {
        let takes_value = match (&property.value, slot.kind) {
            (Value::Literal(literal), kind) => accepts_text(kind, literal, self.target),
            (value, Kind::Envelope) => is_envelope(value),
            (Value::Group(parts), Kind::Group(class)) => self
                .target
                .class(class)
                .is_some_and(|class| is_valid_group(self.member, parts, class)),
            (Value::Link(_), Kind::Object(_) | Kind::Reference) | (_, Kind::Any) => true,
            _ => false,
        };
        takes_value && has_required_attributes(property, slot)
    }
}

/// White space around a text or a code is part of it.
fn trim_unless_text(literal: &mut Literal, kind: Kind) {
    if matches!(kind, Kind::Text | Kind::Code) {
        return;
    }
    let trimmed = literal.text.trim_ascii();
    if trimmed.len() < literal.text.len() {
        literal.text = trimmed.into();
    }
}

fn has_extras(property: &Property) -> bool {
    !property.attributes.is_empty()
        || matches!(&property.value, Value::Literal(value) if value.qualifier != Qualifier::None)
}

/// Takes the unit, code space and XML attributes that the slot cannot have off the property.
fn take_extras(property: &mut Property, slot: &Slot) -> Vec<Generic> {
    let mut extras = Vec::new();
    if let Value::Literal(literal) = &mut property.value
        && !accepts_qualifier(slot.kind, &literal.qualifier)
        && let Some(extra) = qualifier_as_generic(std::mem::take(&mut literal.qualifier))
    {
        extras.push(extra);
    }
    let may_link =
        matches!(slot.kind, Kind::Object(_) | Kind::Geometry(_) | Kind::Reference | Kind::Any);
    for attribute in std::mem::take(&mut property.attributes) {
        let is_allowed = slot.attributes.contains(&attribute.name.term())
            || may_link && attribute.name.module() == Some(Module::Xlink);
        if is_allowed {
            property.attributes.push(attribute);
        } else if attribute.name != plain::srsDimension {
            extras.push(Generic::string(format!("@{}", attribute.name), &attribute.value));
        }
    }
    extras
}
