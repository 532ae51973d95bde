//! Simple values, links and envelopes.

use cityconv_model::vocabulary::{Kind, Slot, plain};
use cityconv_model::{Code, Generic, Module, Property, Qualifier, Value, Version, lexical};

use super::{Host, Ladder, carry};
use crate::mapping;

impl Ladder<'_> {
    pub(super) fn value(&mut self, host: &mut Host, property: Property) {
        let slots = || mapping::slots_for(property.term(), property.name.local(), host.class);
        let is_empty = property.text() == Some("");
        let found =
            slots().find(|slot| self.accepts(slot.kind, &property.value) && host.has_room(slot));
        match found {
            Some(slot) => self.settle(host, slot, property),
            None if is_empty => self.findings.add(
                Code::PropertyEmpty,
                host.feature.place().at(property.line),
                &property.name,
            ),
            None => {
                let code = if slots().next().is_some() {
                    Code::ValueInvalid
                } else {
                    Code::ValueAsGeneric
                };
                self.carry(host, property, code);
            }
        }
    }

    fn accepts(&self, kind: Kind, value: &Value) -> bool {
        match (value, kind) {
            (Value::Literal(literal), Kind::Measure | Kind::Measures) => {
                kind.accepts(&literal.text)
                    && matches!(&literal.qualifier, Qualifier::Unit(unit) if is_unit(unit, self.target))
            }
            (Value::Literal(literal), _) => kind.accepts(&literal.text),
            (Value::Link(_), Kind::Object(_) | Kind::Reference)
            | (Value::Envelope(_), Kind::Envelope) => true,
            (Value::Group(_), Kind::Group(_)) => true,
            // `gml:Null` in place of an envelope.
            (Value::Group(parts), Kind::Envelope) => {
                parts.iter().all(|part| part.name.module() == Some(Module::Gml))
            }
            (_, Kind::Any) => true,
            _ => false,
        }
    }

    /// Puts a property into its slot. A code space or XML attribute that the slot cannot have goes
    /// into a generic attribute that names the property.
    pub(super) fn settle(&mut self, host: &mut Host, slot: &Slot, mut property: Property) {
        let mut extras = Vec::new();
        if let Value::Literal(literal) = &mut property.value {
            let stays = match (&literal.qualifier, slot.kind) {
                (Qualifier::CodeSpace(space), Kind::Code) => lexical::is_uri(space),
                (Qualifier::None, _) | (Qualifier::Unit(_), Kind::Measure | Kind::Measures) => true,
                _ => false,
            };
            if !stays {
                extras.extend(carry::qualifier_part(std::mem::take(&mut literal.qualifier)));
            }
            if slot.kind != Kind::Text
                && slot.kind != Kind::Code
                && literal.text.trim_ascii().len() < literal.text.len()
            {
                literal.text = literal.text.trim_ascii().into();
            }
        }
        let may_link =
            matches!(slot.kind, Kind::Object(_) | Kind::Geometry(_) | Kind::Reference | Kind::Any);
        for attribute in std::mem::take(&mut property.attributes) {
            if slot.attributes.contains(&attribute.name.term())
                || may_link && attribute.name.module() == Some(Module::Xlink)
            {
                property.attributes.push(attribute);
            } else if attribute.name != plain::srsDimension {
                extras.push(Generic::string(format!("@{}", attribute.name), &attribute.value));
            }
        }
        for mut extra in extras {
            let earlier = host.feature.all(slot.name).count();
            extra.name =
                format!("{}.{}", carry::numbered(&slot.name.to_string(), earlier), extra.name)
                    .into();
            self.findings.add(
                Code::ValueAsGeneric,
                host.feature.place().at(property.line),
                &extra.name,
            );
            self.generic(host, extra);
        }
        property.name = slot.name.into();
        host.feature.properties.push(property);
    }
}

/// GML 3.1 takes a URI as a unit; 3.2 a symbol without spaces, or a URI that is clearly one.
pub(crate) fn is_unit(unit: &str, target: Version) -> bool {
    let is_symbol = !unit.is_empty() && !unit.contains([':', ' ', '\n', '\r', '\t']);
    match target {
        Version::V3 => {
            is_symbol
                || lexical::is_uri(unit) && (lexical::has_scheme(unit) || unit.starts_with('#'))
        }
        _ => lexical::is_uri(unit),
    }
}
