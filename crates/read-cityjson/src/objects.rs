//! City objects as features, parts inside their parents.

use cityconv_model::vocabulary::{
    Kind, bldg, brid, con, core, dem, generics, grp, plain, tran, tun,
};
use cityconv_model::{
    Code, Feature, Findings, Member, Module, Place, Point, Property, Shape, Term, Value, Version,
    ids, marker,
};
use foldhash::HashMap;
use serde_json::Value as Json;

use crate::geometry::Builder;
use crate::schema::{Appearance, CityObject, Geometry, Templates};
use crate::{index, values};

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

/// What the indices of an object point into.
#[derive(Clone, Copy)]
pub(crate) struct Tables<'a> {
    pub(crate) vertices: &'a [Point],
    pub(crate) appearance: &'a Appearance,
    pub(crate) templates: &'a Templates,
    pub(crate) template_appearance: &'a Appearance,
}

/// A feature for a type of object or surface. One that an Extension defines gets the fallback.
pub(crate) fn feature_of_type(kind: &str, fallback: Term) -> Feature {
    let is_object = |term: &Term| {
        Version::V3.class(*term).is_some_and(|class| class.is_city_object() && !class.is_abstract())
    };
    let class = RENAMED
        .iter()
        .find(|row| row.0 == kind)
        .map(|row| row.1)
        .or_else(|| Term::named(kind).iter().copied().find(is_object));
    let mut feature = Feature::new(class.unwrap_or(fallback));
    if class.is_none() {
        feature.push_generic(marker::SOURCE_CLASS, kind);
    }
    feature
}

/// Adds objects, each with its id and line, to a member.
pub(crate) fn build(
    objects: Vec<(String, CityObject, u32)>,
    tables: Tables,
    member: &mut Member,
    findings: &mut Findings,
) {
    findings.enter_member(objects.first().map(|object| object.0.as_str()));
    let positions: HashMap<&str, usize> = objects
        .iter()
        .enumerate()
        .rev()
        .map(|(position, object)| (object.0.as_str(), position))
        .collect();
    let known = |ids: &[String]| {
        ids.iter().filter_map(|id| positions.get(id.as_str()).copied()).collect::<Vec<_>>()
    };
    let claims = objects.iter().enumerate().flat_map(|(own, (_, object, _))| {
        let parents = known(&object.parents).into_iter().map(move |parent| (own, parent));
        parents.chain(known(&object.children).into_iter().map(move |child| (child, own)))
    });
    for (id, object, line) in objects.iter().filter(|(_, object, _)| !is_group(object)) {
        for child in object.children.iter().filter(|child| !positions.contains_key(child.as_str()))
        {
            findings.add(Code::ReferenceDangling, Place { object: Some(id), line: *line }, child);
        }
    }
    let mut claims: Vec<_> = claims.filter(|&(_, parent)| !is_group(&objects[parent].1)).collect();
    let parents = index::parents(objects.len(), claims.iter().copied());
    claims.retain(|&(child, parent)| parents[child].is_some_and(|first| first != parent));
    claims.sort_unstable();
    claims.dedup();
    let mut children = vec![Vec::new(); objects.len()];
    parents
        .iter()
        .enumerate()
        .for_each(|(child, parent)| parent.iter().for_each(|&parent| children[parent].push(child)));
    let mut features: Vec<Option<Feature>> = objects
        .into_iter()
        .map(|(id, object, line)| Some(feature(id, object, line, tables, member, findings)))
        .collect();
    for (child, parent) in claims {
        let Ok([Some(child), Some(parent)]) = features.get_disjoint_mut([child, parent]) else {
            continue;
        };
        let link = Value::Link(ids::link_to(child.id.as_deref().unwrap_or_default()));
        findings.add(Code::PartShared, child.place(), "it has a second parent");
        parent.push(property_for(parent.term(), child.term()), link);
    }
    for root in (0..parents.len()).filter(|&object| parents[object].is_none()) {
        let Some(mut feature) = assemble(root, &mut features, &children) else { continue };
        if let Some(lod) =
            feature.get(dem::lod).filter(|_| feature.class == dem::TINRelief).cloned()
        {
            let relief = Feature {
                line: feature.line,
                properties: vec![lod],
                ..Feature::new(dem::ReliefFeature)
            };
            feature = relief.with(dem::reliefComponent, feature);
        }
        member.root.push(core::cityObjectMember, feature);
    }
}

/// A group that only stands in for another class owns its children.
fn is_group(object: &CityObject) -> bool {
    object.kind == grp::CityObjectGroup.local()
        && object.values.iter().all(|(name, _)| name != marker::SOURCE_CLASS)
}

fn assemble(
    position: usize,
    features: &mut [Option<Feature>],
    children: &[Vec<usize>],
) -> Option<Feature> {
    let mut feature = features[position].take()?;
    for mut child in
        children[position].iter().filter_map(|&child| assemble(child, features, children))
    {
        // An id that only CityJSON needed.
        child.id.take_if(|id| ids::is_invented(id));
        let name = property_for(feature.term(), child.term());
        feature.properties.push(Property { line: child.line, ..Property::new(name, child) });
    }
    Some(feature)
}

/// The property in which an object of one class holds a part of another.
fn property_for(whole: Term, part: Term) -> Term {
    let slots = whole.class(Version::V3).map_or(&[][..], |class| class.slots());
    let holds = |kind| match (kind, part.class(Version::V3)) {
        (Kind::Object(wanted), Some(class)) => {
            wanted != core::AbstractCityObject && class.is_a(wanted)
        }
        _ => false,
    };
    slots.iter().find(|slot| holds(slot.kind)).map_or(core::boundary, |slot| slot.name)
}

fn feature(
    id: String,
    mut object: CityObject,
    line: u32,
    tables: Tables,
    member: &mut Member,
    findings: &mut Findings,
) -> Feature {
    let mut feature = feature_of_type(&object.kind, generics::GenericOccupiedSpace);
    (feature.id, feature.line) = (Some(id.into()), line);
    if !feature.properties.is_empty() {
        findings.add(
            Code::ClassChanged,
            feature.place(),
            format_args!("{} is now a generic object", object.kind),
        );
    }
    if is_group(&object) {
        for (position, id) in object.children.iter().enumerate() {
            let property =
                Property { line, ..Property::new(grp::groupMember, Value::Link(ids::link_to(id))) };
            let role = object.roles.get(position).and_then(Option::as_deref);
            feature.properties.push(
                role.into_iter().fold(property, |property, role| property.with(plain::role, role)),
            );
        }
    }
    if let Some(class) = source_class(&mut object) {
        feature.class = class.into();
    }
    let surfaces: Vec<_> =
        object.values.extract_if(.., |(name, _)| name == marker::SURFACES).collect();
    values::add(&mut feature, std::mem::take(&mut object.values));
    let mut builder = Builder::new(feature, tables, member, findings);
    object.geometry.iter().for_each(|geometry| builder.add(geometry));
    for surface in surfaces
        .iter()
        .filter_map(|(_, list)| list.as_array())
        .flatten()
        .filter_map(Json::as_object)
    {
        builder.bare_surface(surface);
    }
    for address in object
        .address
        .as_array()
        .map_or(std::slice::from_ref(&object.address), Vec::as_slice)
        .iter()
        .filter(|a| !a.is_null())
    {
        let mut feature = values::address(address);
        let location = serde_json::from_value::<Geometry>(address["location"].clone()).ok();
        location
            .into_iter()
            .filter_map(|location| builder.points(&location.boundaries, Shape::MultiPoint))
            .for_each(|node| feature.push(core::multiPoint, node));
        builder.feature.push(bldg::address, feature);
    }
    builder.finish()
}

/// The CityGML class that the writer recorded, which is taken out of the attributes.
fn source_class(object: &mut CityObject) -> Option<Term> {
    let position = object.values.iter().position(|(name, _)| name == marker::SOURCE_CLASS)?;
    let (prefix, local) = object.values[position].1.as_str()?.split_once(':')?;
    let class = Term::find(Module::with_prefix(prefix)?, local)
        .filter(|class| class.class(Version::V3).is_some_and(|class| class.is_city_object()))?;
    object.values.remove(position);
    Some(class)
}
