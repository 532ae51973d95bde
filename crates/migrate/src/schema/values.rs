//! What the schemas ask of simple values, XML attributes and generic attributes.

use cityconv_model::vocabulary::{Class, Kind, Slot, gml, plain};
use cityconv_model::{
    Attribute, Feature, Generic, GenericKind, Literal, Module, Property, Qualifier, Value, Version,
    lexical,
};

use crate::mapping::is_unit;

/// Whether the text has this kind, and a measure has a unit.
pub(crate) fn accepts_text(kind: Kind, literal: &Literal, target: Version) -> bool {
    let has_unit = || matches!(&literal.qualifier, Qualifier::Unit(unit) if is_unit(unit, target));
    kind.accepts(&literal.text) && (!matches!(kind, Kind::Measure | Kind::Measures) || has_unit())
}

/// Whether a value of this kind may have this unit or code space.
pub(crate) fn accepts_qualifier(kind: Kind, qualifier: &Qualifier) -> bool {
    match qualifier {
        Qualifier::None => true,
        Qualifier::CodeSpace(space) => kind == Kind::Code && lexical::is_uri(space),
        Qualifier::Unit(_) => matches!(kind, Kind::Measure | Kind::Measures),
    }
}

/// Whether the value is an envelope, or one of the things that GML allows in its place.
pub(crate) fn is_envelope(value: &Value) -> bool {
    match value {
        Value::Envelope(_) => true,
        Value::Feature(feature) => feature.class.local() == "EnvelopeWithTimePeriod",
        Value::Group(parts) => matches!(&parts[..], [only] if only.name.local() == "Null"),
        _ => false,
    }
}

/// Whether a property may be a link, and so also be empty.
pub(super) fn may_link(slot: &Slot) -> bool {
    matches!(slot.kind, Kind::Object(_) | Kind::Geometry(_) | Kind::Reference | Kind::Any)
        || slot.name == gml::description
}

pub(super) fn has_valid_attributes(property: &Property, slot: &Slot) -> bool {
    let is_allowed = |attribute: &Attribute| {
        let is_of_link = attribute.name.module() == Some(Module::Xlink)
            || matches!(attribute.name.local(), "remoteSchema" | "nilReason" | "owns" | "about");
        slot.attributes.contains(&attribute.name.term())
            || attribute.name.module() == Some(Module::Xsi)
            || is_of_link && may_link(slot)
    };
    property.attributes.iter().all(is_allowed) && has_required_attributes(property, slot)
}

/// A texture's target needs its surface, its coordinates their ring, an identifier its code space.
pub(crate) fn has_required_attributes(property: &Property, slot: &Slot) -> bool {
    if slot.name == gml::identifier {
        return matches!(
            &property.value,
            Value::Literal(Literal { qualifier: Qualifier::CodeSpace(_), .. })
        );
    }
    let mut required =
        slot.attributes.iter().filter(|&&name| matches!(name, plain::uri | plain::ring));
    required.all(|&name| property.attribute(name).is_some())
}

/// Whether a structured value has something usable for each slot that `class` requires.
pub(crate) fn is_complete(value: &Feature, class: &Class, target: Version) -> bool {
    let fills = |property: &Property, slot: &Slot| match (&property.value, slot.kind) {
        (Value::Literal(literal), kind) => accepts_text(kind, literal, target),
        (Value::Feature(inner), Kind::Data(wanted)) => target
            .class(inner.term())
            .is_some_and(|class| class.is_a(wanted) && is_complete(inner, class, target)),
        (Value::Link(_), _) => may_link(slot),
        _ => false,
    };
    class.required_slots().all(|slot| {
        value.all(slot.name).any(|part| fills(part, slot) && has_required_attributes(part, slot))
    })
}

pub(super) fn is_valid_generic(generic: &Generic, target: Version) -> bool {
    let has_valid_content = match generic.kind {
        GenericKind::Set => {
            target > Version::V1
                && !generic.members.is_empty()
                && generic.members.iter().all(|member| is_valid_generic(member, target))
        }
        kind => generic.members.is_empty() && kind.value_kind().accepts(&generic.value.text),
    };
    has_valid_content && accepts_generic_qualifier(generic, target)
}

/// Whether the target has this kind of attribute with this unit or code space.
pub(crate) fn accepts_generic_qualifier(generic: &Generic, target: Version) -> bool {
    match (generic.kind, &generic.value.qualifier) {
        (GenericKind::Measure, Qualifier::Unit(unit)) => {
            target > Version::V1 && is_unit(unit, target)
        }
        (GenericKind::Code, Qualifier::None) => target == Version::V3,
        (GenericKind::Code, Qualifier::CodeSpace(space)) => {
            target == Version::V3 && lexical::is_uri(space)
        }
        (GenericKind::Set, Qualifier::CodeSpace(space)) => {
            target > Version::V1 && lexical::is_uri(space)
        }
        (kind, qualifier) => kind != GenericKind::Measure && *qualifier == Qualifier::None,
    }
}
