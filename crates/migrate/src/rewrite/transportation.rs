//! Traffic areas, and the spaces and sections that 3.0 puts between them and their road.

use cityconv_model::vocabulary::{Class, app, core, generics, tran};
use cityconv_model::{
    Code, Feature, Findings, Generic, Member, Module, Property, Term, Value, Version, marker,
};
use compact_str::ToCompactString;

use crate::ladder::carry;
use crate::restore;

/// What dissolves, the property that holds it, and the property that its areas get. Inner first.
const WRAPPERS: [(Term, Term, Option<Term>); 4] = [
    (tran::TrafficSpace, tran::trafficSpace, Some(tran::trafficArea)),
    (tran::AuxiliaryTrafficSpace, tran::auxiliaryTrafficSpace, Some(tran::auxiliaryTrafficArea)),
    (tran::Section, tran::section, None),
    (tran::Intersection, tran::intersection, None),
];

/// A traffic area up to 2.0 is a whole way, not a lane.
const GRANULARITY: &str = "way";

/// How many copies of values a wrapper may leave on its areas. Beyond that, only the first area
/// gets them, and the others the wrapper's id.
const MAX_COPIED_VALUES: usize = 100_000;

fn is_road(feature: &Feature) -> bool {
    matches!(
        feature.term(),
        tran::Road | tran::Railway | tran::Track | tran::Square | tran::Waterway
    )
}

/// Rebuilds the spaces and sections of a road whose parts remember any.
pub(crate) fn restore_wrappers(road: &mut Feature) {
    if is_road(road)
        && road.any_property(|property| property.generic().and_then(remembered).is_some())
    {
        wrap_traffic_areas(road);
    }
}

/// Puts each area into a space, and back into the spaces and sections that it remembers.
pub(super) fn wrap_traffic_areas(road: &mut Feature) {
    if !is_road(road) {
        return;
    }
    let mut placed = Vec::new();
    for mut property in std::mem::take(&mut road.properties) {
        if let Some((name, wrapper)) = property.generic().and_then(remembered) {
            property = Property::new(name, wrapper);
        }
        let mut wrappers = Vec::new();
        if let Some(part) = property.feature_mut() {
            part.properties.retain(|property| {
                property.generic().and_then(remembered).map(|found| wrappers.push(found)).is_none()
            });
        }
        if let Some(&(class, name, _)) = WRAPPERS.iter().find(|row| row.2 == Some(property.term()))
        {
            property.name = if property.feature().is_some_and(|area| area.class == tran::Marking) {
                tran::marking
            } else {
                core::boundary
            }
            .into();
            if property.name == core::boundary
                && wrappers.first().is_none_or(|(_, first)| first.get(tran::granularity).is_none())
            {
                wrappers
                    .insert(0, (name, Feature::new(class).with(tran::granularity, GRANULARITY)));
            }
        }
        insert(&mut placed, wrappers, property);
    }
    road.properties = placed;
}

/// The wrapper that a set stands for, and the property that held it.
fn remembered(set: &Generic) -> Option<(Term, Feature)> {
    let row = WRAPPERS.iter().find(|row| set.name.strip_prefix("tran:") == Some(row.0.local()))?;
    Some((row.1, restore::values::feature(set, Some(Module::Transportation))?))
}

/// Adds a property inside its wrappers, the outermost last. One that is there already is reused.
fn insert(list: &mut Vec<Property>, mut wrappers: Vec<(Term, Feature)>, property: Property) {
    /// The parts of one wrapper stand close together, so a short search finds it.
    const SEARCH: usize = 1000;
    let Some((name, wrapper)) = wrappers.pop() else { return list.push(property) };
    let is_same = |other: &Property| {
        wrapper.id.is_some() && other.feature().is_some_and(|other| other.id == wrapper.id)
    };
    let position = list
        .iter()
        .rev()
        .take(SEARCH)
        .position(is_same)
        .map(|back| list.len() - 1 - back)
        .unwrap_or_else(|| {
            list.push(Property::new(name, wrapper));
            list.len() - 1
        });
    if let Some(inner) = list[position].children_mut() {
        insert(inner, wrappers, property);
    }
}

/// Dissolves the spaces and sections of a road into it.
pub(super) fn dissolve_spaces(road: &mut Feature, member: &mut Member, findings: &mut Findings) {
    if is_road(road) || road.class == tran::TransportationComplex {
        dissolve(&mut road.properties, member, findings);
    }
}

fn dissolve(properties: &mut Vec<Property>, member: &mut Member, findings: &mut Findings) {
    for property in std::mem::take(properties) {
        let row = property
            .feature()
            .and_then(|feature| WRAPPERS.iter().find(|row| feature.class == row.0));
        match (row, property.value) {
            (Some(&(_, _, area)), Value::Feature(mut wrapper)) => {
                dissolve(&mut wrapper.properties, member, findings);
                // Only by an id can several parts find each other again.
                let parts = wrapper
                    .properties
                    .iter()
                    .filter(|part| part.text().is_none() && part.generic().is_none());
                if parts.count() > 1 {
                    member.feature_id(&mut wrapper);
                }
                properties.extend(release(*wrapper, area, findings));
            }
            (_, value) => properties.push(Property { value, ..property }),
        }
    }
}

/// The parts and geometry of a wrapper. The parts keep its id and values as a set.
fn release(mut wrapper: Feature, area: Option<Term>, findings: &mut Findings) -> Vec<Property> {
    let is_object =
        |feature: &Feature| feature.term().class(Version::V3).is_some_and(Class::is_city_object);
    let is_part = |property: &Property| {
        property.feature().is_some_and(is_object)
            || property.generic().is_some_and(|set| remembered(set).is_some())
    };
    let mut parts = wrapper.take(|property| {
        is_part(property)
            || property.geometry().is_some()
            || matches!(
                property.term(),
                core::boundary
                    | core::appearance
                    | app::appearance
                    | tran::trafficArea
                    | tran::auxiliaryTrafficArea
            )
    });
    wrapper.take(|property| matches!(property.value, Value::Envelope(_)));
    for part in parts.iter_mut().filter(|part| part.name == core::boundary && area.is_some()) {
        part.name = area.unwrap_or(core::boundary).into();
    }
    if let Some(id) = &wrapper.id {
        // A section's surfaces are the road's too. Its other geometry stays its own.
        let is_own = |part: &mut Property| {
            part.geometry().is_some()
                && (area.is_some() || !part.name.local().ends_with("MultiSurface"))
        };
        let mut carrier = Feature {
            properties: parts.extract_if(.., is_own).collect(),
            ..Feature::new(generics::GenericCityObject)
        };
        if !carrier.properties.is_empty() {
            carrier.push_generic(marker::PARENT, id);
            parts.push(Property::new(core::boundary, carrier));
        }
    }
    let says_nothing = wrapper.id.is_none()
        && wrapper
            .properties
            .iter()
            .all(|p| p.name == tran::granularity && p.text() == Some(GRANULARITY));
    if says_nothing {
        return parts;
    }
    findings.add(Code::ObjectDissolved, wrapper.place(), &wrapper.class);
    let (class, brief) = (wrapper.class.clone(), 1 + usize::from(wrapper.id.is_some()));
    let mut geometries = Vec::new();
    let mut set =
        carry::feature_as_set(class.to_compact_string(), wrapper, &class, &mut geometries);
    let is_costly = set.members.len() * parts.len() > MAX_COPIED_VALUES;
    let mut has_heir = false;
    for part in &mut parts {
        match &mut part.value {
            Value::Feature(heir) if is_object(heir) && heir.generic(marker::PARENT).is_none() => {
                heir.properties.push(set.clone().into())
            }
            // A space without areas is a set itself by now.
            Value::Generic(heir) => heir.members.push(set.clone()),
            _ => continue,
        }
        has_heir = true;
        set.members.truncate(if is_costly { brief } else { usize::MAX });
    }
    parts.extend((!has_heir).then(|| set.into()));
    parts.append(&mut geometries);
    parts
}
