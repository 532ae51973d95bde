//! The CityGML classes behind CityJSON's types, and the properties that join them.

use cityconv_model::vocabulary::{Kind, bldg, brid, con, core, generics, tran, tun};
use cityconv_model::{Feature, Module, Term, Version, marker};

use crate::schema::CityObject;

/// The types whose class has another name in CityGML 3.0.
const RENAMED: &[(&str, Term)] = &[
    ("BuildingStorey", bldg::Storey),
    ("BridgeConstructionElement", brid::BridgeConstructiveElement),
    ("TunnelHollowSpace", tun::HollowSpace),
    ("TransportSquare", tran::Square),
    ("GenericCityObject", generics::GenericOccupiedSpace),
    ("TransportationMarking", tran::Marking),
    ("TransportationHole", tran::HoleSurface),
    ("WaterClosureSurface", core::ClosureSurface),
    ("Window", con::WindowSurface),
    ("Door", con::DoorSurface),
];

/// A feature for a type of object or surface. One that an Extension defines gets the fallback, and
/// a marker with its type.
pub(crate) fn feature_of_type(kind: &str, fallback: Term) -> Feature {
    if let Some(class) = class_of_type(kind) {
        return Feature::new(class);
    }
    let mut feature = Feature::new(fallback);
    feature.push_generic(marker::SOURCE_CLASS, kind);
    feature
}

fn class_of_type(kind: &str) -> Option<Term> {
    if let Some(&(_, class)) = RENAMED.iter().find(|(name, _)| *name == kind) {
        return Some(class);
    }
    Term::named(kind).iter().copied().find(|&term| {
        Version::V3.class(term).is_some_and(|class| class.is_city_object() && !class.is_abstract())
    })
}

/// The CityGML class that the writer recorded, which is taken out of the attributes.
pub(crate) fn take_source_class(object: &mut CityObject) -> Option<Term> {
    let position = object.values.iter().position(|(name, _)| name == marker::SOURCE_CLASS)?;
    let (_, value) = &object.values[position];
    let (prefix, local) = value.as_str()?.split_once(':')?;
    let class = Term::find(Module::with_prefix(prefix)?, local)?;
    if !class.class(Version::V3)?.is_city_object() {
        return None;
    }
    object.values.remove(position);
    Some(class)
}

/// The property in which an object of one class holds a part of another.
pub(crate) fn property_for(whole: Term, part: Term) -> Term {
    let slots = whole.class(Version::V3).map_or(&[][..], |class| class.slots());
    let holds = |kind| match (kind, part.class(Version::V3)) {
        (Kind::Object(wanted), Some(class)) => {
            wanted != core::AbstractCityObject && class.is_a(wanted)
        }
        _ => false,
    };
    slots.iter().find(|slot| holds(slot.kind)).map_or(core::boundary, |slot| slot.name)
}
