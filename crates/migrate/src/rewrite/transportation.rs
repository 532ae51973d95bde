//! Traffic areas, and the spaces and sections that 3.0 puts between them and their road.
//!
//! Those in between are called wrappers here. Going down, they dissolve from the inside out: their
//! parts move to the road, and each part keeps the wrapper's id and values as an attribute set.
//! Going up, those sets become wrappers again, and parts that name the same id meet in one. An area
//! that records no space gets a new one.

use cityconv_model::vocabulary::{app, core, generics, tran};
use cityconv_model::{
    Code, Feature, Findings, Member, Module, Property, Term, Value, Version, marker,
};
use compact_str::ToCompactString;

use crate::generic_form::{decode, encode};
use crate::{mapping, moved_geometry};

/// A class that stands between a road and its areas.
struct WrapperKind {
    class: Term,
    /// The property that holds it.
    property: Term,
    /// For a space: the property that holds its areas up to 2.0.
    area: Option<Term>,
}

#[rustfmt::skip]
const WRAPPER_KINDS: &[WrapperKind] = &[
    WrapperKind { class: tran::TrafficSpace, property: tran::trafficSpace, area: Some(tran::trafficArea) },
    WrapperKind { class: tran::AuxiliaryTrafficSpace, property: tran::auxiliaryTrafficSpace, area: Some(tran::auxiliaryTrafficArea) },
    WrapperKind { class: tran::Section, property: tran::section, area: None },
    WrapperKind { class: tran::Intersection, property: tran::intersection, area: None },
];

/// A space or section without its parts.
struct Wrapper {
    /// The property that holds it.
    property: Term,
    feature: Feature,
}

impl From<Wrapper> for Property {
    fn from(wrapper: Wrapper) -> Self {
        Self::new(wrapper.property, wrapper.feature)
    }
}

/// A traffic area up to 2.0 is a whole way, not a lane.
pub(crate) const GRANULARITY: &str = "way";

/// How many copies of values a wrapper may leave on its areas. Beyond that, only the first area
/// gets them, and the others the wrapper's id.
const MAX_COPIED_VALUES: usize = 100_000;

/// The parts of one wrapper stand close together, so a search this far back finds it.
const MAX_SEARCHED: usize = 1000;

pub(super) fn is_road(feature: &Feature) -> bool {
    matches!(
        feature.term(),
        tran::Road | tran::Railway | tran::Track | tran::Square | tran::Waterway
    )
}

fn is_city_object(feature: &Feature) -> bool {
    mapping::is_city_object(feature.term(), Version::V3)
}

/// The wrapper that a property records, if it is such an attribute set.
fn recorded_wrapper(property: &Property) -> Option<Wrapper> {
    let set = property.generic()?;
    let class = set.name.strip_prefix("tran:")?;
    let kind = WRAPPER_KINDS.iter().find(|kind| kind.class.local() == class)?;
    let feature = decode::feature(set, Some(Module::Transportation))?;
    Some(Wrapper { property: kind.property, feature })
}

/// Rebuilds the spaces and sections of a road whose parts record any.
pub(crate) fn restore_wrappers(road: &mut Feature) {
    if is_road(road) && road.any_property(|property| recorded_wrapper(property).is_some()) {
        wrap_traffic_areas(road);
    }
}

/// Puts each area into a space, and back into the spaces and sections that it records.
pub(super) fn wrap_traffic_areas(road: &mut Feature) {
    if !is_road(road) {
        return;
    }
    for mut property in std::mem::take(&mut road.properties) {
        // A wrapper without parts has left its set on the road itself.
        if let Some(wrapper) = recorded_wrapper(&property) {
            property = wrapper.into();
        }
        let mut wrappers = property.feature_mut().map(take_wrappers).unwrap_or_default();
        if let Some(space) = WRAPPER_KINDS.iter().find(|kind| kind.area == Some(property.term())) {
            if property.feature().is_some_and(|area| area.class == tran::Marking) {
                property.name = tran::marking.into();
            } else {
                property.name = core::boundary.into();
                ensure_space(&mut wrappers, space);
            }
        }
        insert(&mut road.properties, wrappers, property);
    }
}

/// Removes the sets in which a part records its wrappers, and returns those, the innermost first.
fn take_wrappers(part: &mut Feature) -> Vec<Wrapper> {
    let mut wrappers = Vec::new();
    part.properties.retain(|property| {
        let Some(wrapper) = recorded_wrapper(property) else { return true };
        wrappers.push(wrapper);
        false
    });
    wrappers
}

/// Makes sure that the innermost wrapper is a space, which is known by its granularity.
fn ensure_space(wrappers: &mut Vec<Wrapper>, space: &WrapperKind) {
    let is_space = |wrapper: &Wrapper| wrapper.feature.get(tran::granularity).is_some();
    if !wrappers.first().is_some_and(is_space) {
        let feature = Feature::new(space.class).with(tran::granularity, GRANULARITY);
        wrappers.insert(0, Wrapper { property: space.property, feature });
    }
}

/// Adds a property inside its wrappers, the outermost last. One that is there already is reused.
fn insert(list: &mut Vec<Property>, mut wrappers: Vec<Wrapper>, property: Property) {
    let Some(outermost) = wrappers.pop() else {
        list.push(property);
        return;
    };
    let position = match position_of(&outermost, list) {
        Some(position) => position,
        None => {
            list.push(outermost.into());
            list.len() - 1
        }
    };
    if let Some(inner) = list[position].children_mut() {
        insert(inner, wrappers, property);
    }
}

fn position_of(wrapper: &Wrapper, list: &[Property]) -> Option<usize> {
    let id = wrapper.feature.id.as_ref()?;
    let start = list.len().saturating_sub(MAX_SEARCHED);
    let has_id =
        |other: &Property| other.feature().is_some_and(|other| other.id.as_ref() == Some(id));
    Some(start + list[start..].iter().rposition(has_id)?)
}

/// Notes on a road which surfaces belong to each of its sections, as they are about to join its own.
pub(super) fn record_surfaces_of_sections(road: &mut Feature, member: &mut Member) {
    let mut records = Vec::new();
    visit_sections_with_surfaces(road, &mut |section| {
        let id = member.feature_id(section);
        for property in section.properties.iter().filter(|property| holds_surfaces(property)) {
            let Some(node) = property.geometry() else { continue };
            if let Some(record) = moved_geometry::record(member, &property.name, node) {
                records.push(moved_geometry::on_behalf_of(record, &id).into());
            }
        }
    });
    road.properties.append(&mut records);
}

/// The same for a target whose polygons have no ids: they go into a generic surface that names the
/// section. Geometry with links only repeats that of the areas, and joins the road's.
pub(super) fn wrap_surfaces_of_sections(road: &mut Feature, member: &mut Member) {
    visit_sections_with_surfaces(road, &mut |section| {
        let geometry = &member.geometry;
        let has_links = |root| {
            let mut found = false;
            geometry.visit(root, &mut |node| found |= geometry.reference(node).is_some());
            found
        };
        let properties =
            section.take(|own| holds_surfaces(own) && !own.geometry().is_some_and(has_links));
        if !properties.is_empty() {
            let mut carrier =
                Feature { properties, ..Feature::new(generics::GenericThematicSurface) };
            carrier.push_generic(marker::PARENT, &member.feature_id(section));
            section.push(core::boundary, carrier);
        }
    });
}

fn visit_sections_with_surfaces(road: &mut Feature, visit: &mut impl FnMut(&mut Feature)) {
    if !is_road(road) {
        return;
    }
    road.visit_mut(&mut |part| {
        let is_section = wrapper_kind(part).is_some_and(|kind| kind.area.is_none());
        if is_section && part.properties.iter().any(holds_surfaces) {
            visit(part);
        }
    });
}

fn holds_surfaces(property: &Property) -> bool {
    property.geometry().is_some() && property.name.local().ends_with("MultiSurface")
}

/// Dissolves the spaces and sections of a road into it.
pub(super) fn dissolve_spaces(road: &mut Feature, member: &mut Member, findings: &mut Findings) {
    if is_road(road) || road.class == tran::TransportationComplex {
        dissolve_all(&mut road.properties, member, findings);
    }
}

fn dissolve_all(properties: &mut Vec<Property>, member: &mut Member, findings: &mut Findings) {
    for property in std::mem::take(properties) {
        let Some(kind) = property.feature().and_then(wrapper_kind) else {
            properties.push(property);
            continue;
        };
        let Value::Feature(mut wrapper) = property.value else { continue };
        dissolve_all(&mut wrapper.properties, member, findings);
        // Only by an id can several parts find each other again.
        let is_value =
            |property: &Property| property.text().is_some() || property.generic().is_some();
        if wrapper.properties.iter().filter(|property| !is_value(property)).count() > 1 {
            member.feature_id(&mut wrapper);
        }
        properties.extend(dissolve(*wrapper, kind, findings));
    }
}

fn wrapper_kind(feature: &Feature) -> Option<&'static WrapperKind> {
    WRAPPER_KINDS.iter().find(|kind| feature.class == kind.class)
}

/// The parts and geometry of a wrapper. The parts keep its id and values as a set.
fn dissolve(mut wrapper: Feature, kind: &WrapperKind, findings: &mut Findings) -> Vec<Property> {
    let mut parts = wrapper.take(is_part);
    wrapper.take(|property| matches!(property.value, Value::Envelope(_)));
    if let Some(area) = kind.area {
        for part in &mut parts {
            if part.name == core::boundary {
                part.name = area.into();
            }
        }
    }
    if let Some(id) = &wrapper.id {
        move_own_geometry_to_carrier(&mut parts, id, kind);
    }
    if !says_nothing(&wrapper) {
        findings.add(Code::ObjectDissolved, wrapper.place(), &wrapper.class);
        record_in_parts(wrapper, &mut parts);
    }
    parts
}

/// Whether a property of a wrapper moves to the road.
fn is_part(property: &Property) -> bool {
    property.feature().is_some_and(is_city_object)
        || recorded_wrapper(property).is_some()
        || property.geometry().is_some()
        || matches!(
            property.term(),
            core::boundary
                | core::appearance
                | app::appearance
                | tran::trafficArea
                | tran::auxiliaryTrafficArea
        )
}

/// A section's surfaces are the road's too. Any other geometry goes to a generic object that names
/// the wrapper as its parent.
fn move_own_geometry_to_carrier(parts: &mut Vec<Property>, wrapper_id: &str, kind: &WrapperKind) {
    let is_space = kind.area.is_some();
    let is_own =
        |part: &mut Property| part.geometry().is_some() && (is_space || !holds_surfaces(part));
    let properties: Vec<Property> = parts.extract_if(.., is_own).collect();
    if properties.is_empty() {
        return;
    }
    let mut carrier = Feature { properties, ..Feature::new(generics::GenericCityObject) };
    carrier.push_generic(marker::PARENT, wrapper_id);
    parts.push(Property::new(core::boundary, carrier));
}

/// Whether the wrapper has no more than going up would give it anyway.
fn says_nothing(wrapper: &Feature) -> bool {
    let is_default = |property: &Property| {
        property.name == tran::granularity && property.text() == Some(GRANULARITY)
    };
    wrapper.id.is_none() && wrapper.properties.iter().all(is_default)
}

/// Gives each part the wrapper as a set. If no part can take it, the set becomes a part itself.
fn record_in_parts(wrapper: Feature, parts: &mut Vec<Property>) {
    let class = wrapper.class.clone();
    // A set begins with the class and the id.
    let identifying_members = 1 + usize::from(wrapper.id.is_some());
    let mut geometries = Vec::new();
    let mut set =
        encode::feature_as_set(class.to_compact_string(), wrapper, &class, &mut geometries);
    let is_costly = set.members.len() * parts.len() > MAX_COPIED_VALUES;
    let mut is_recorded = false;
    for part in parts.iter_mut() {
        match &mut part.value {
            Value::Feature(object)
                if is_city_object(object) && object.generic(marker::PARENT).is_none() =>
            {
                object.properties.push(set.clone().into());
            }
            // A space without areas is a set itself by now.
            Value::Generic(space) => space.members.push(set.clone()),
            _ => continue,
        }
        is_recorded = true;
        if is_costly {
            set.members.truncate(identifying_members);
        }
    }
    if !is_recorded {
        parts.push(set.into());
    }
    parts.append(&mut geometries);
}
