//! City objects as features, parts inside their parents.
//!
//! The objects of a member come as a flat list. Each becomes a feature, in the order of the file.
//! Then every part moves into its first parent, and any further parent gets a link to it.

use cityconv_model::vocabulary::{bldg, core, dem, generics, grp, plain};
use cityconv_model::{Code, Feature, Findings, Member, Place, Property, Shape, Value, ids, marker};
use foldhash::HashMap;
use serde_json::Value as Json;

use crate::builder::{Builder, Tables};
use crate::classes::{feature_of_type, property_for, take_source_class};
use crate::geometry::is_plain_tin;
use crate::parentage::{self, Claim};
use crate::schema::{CityObject, Geometry};
use crate::shared_faces::SharedFaces;
use crate::split_surfaces;
use crate::values;

/// A city object with its place in the file.
pub(crate) struct Object {
    pub(crate) id: String,
    pub(crate) json: CityObject,
    pub(crate) line: u32,
}

/// Adds objects to a member.
pub(crate) fn build(
    mut objects: Vec<Object>,
    tables: Tables,
    member: &mut Member,
    findings: &mut Findings,
) {
    findings.enter_member(objects.first().map(|object| object.id.as_str()));
    let hierarchy = Hierarchy::of(&objects, findings);
    let mut shared = SharedFaces::default();
    for object in &mut objects {
        shared.take_notes(&object.id, &mut object.json);
    }
    let read = |object| Some(feature(object, tables, member, &mut shared, findings));
    let mut features: Vec<Option<Feature>> = objects.into_iter().map(read).collect();
    hierarchy.link_shared_parts(&mut features, findings);
    for (position, parent) in hierarchy.parents.iter().enumerate() {
        if parent.is_none()
            && let Some(mut feature) = hierarchy.assemble(position, &mut features)
        {
            split_surfaces::forget_ids(&mut feature);
            member.root.push(core::cityObjectMember, top_level(feature));
        }
    }
}

/// Which objects of a member are parts of which, by their positions in it.
struct Hierarchy {
    parents: Vec<Option<usize>>,
    children: Vec<Vec<usize>>,
    /// The claims on parts that already have another parent.
    shared: Vec<Claim<usize>>,
}

impl Hierarchy {
    fn of(objects: &[Object], findings: &mut Findings) -> Self {
        let mut claims = claims(objects, findings);
        let parents = parentage::parents(objects.len(), claims.iter().copied());
        claims.retain(|claim| parents[claim.child].is_some_and(|first| first != claim.parent));
        claims.sort_unstable();
        claims.dedup();
        let mut children = vec![Vec::new(); objects.len()];
        for (child, &parent) in parents.iter().enumerate() {
            if let Some(parent) = parent {
                children[parent].push(child);
            }
        }
        Self { parents, children, shared: claims }
    }

    fn link_shared_parts(&self, features: &mut [Option<Feature>], findings: &mut Findings) {
        for &Claim { child, parent } in &self.shared {
            let Ok([Some(child), Some(parent)]) = features.get_disjoint_mut([child, parent]) else {
                continue;
            };
            let link = Value::Link(ids::link_to(child.id.as_deref().unwrap_or_default()));
            findings.add(Code::PartShared, child.place(), "it has a second parent");
            parent.push(property_for(parent.term(), child.term()), link);
        }
    }

    /// Takes a feature out of the list, with all its parts inside it.
    fn assemble(&self, position: usize, features: &mut [Option<Feature>]) -> Option<Feature> {
        let mut feature = features[position].take()?;
        let mut parts = Vec::new();
        for &child in &self.children[position] {
            let Some(mut part) = self.assemble(child, features) else { continue };
            // An id that only CityJSON needed.
            part.id.take_if(|id| ids::is_invented(id));
            parts.push(part);
        }
        split_surfaces::join(&mut feature, &mut parts);
        for part in parts {
            let name = property_for(feature.term(), part.term());
            feature.properties.push(Property { line: part.line, ..Property::new(name, part) });
        }
        Some(feature)
    }
}

/// What the objects say about their parents and children. A child that is missing is reported.
fn claims(objects: &[Object], findings: &mut Findings) -> Vec<Claim<usize>> {
    // In reverse, so that the first object of an id wins.
    let positions: HashMap<&str, usize> = objects
        .iter()
        .enumerate()
        .rev()
        .map(|(position, object)| (object.id.as_str(), position))
        .collect();
    let mut claims = Vec::new();
    for (own, Object { id, json, line }) in objects.iter().enumerate() {
        for parent in &json.parents {
            if let Some(&parent) = positions.get(parent.as_str())
                && !is_group(&objects[parent].json)
            {
                claims.push(Claim { child: own, parent });
            }
        }
        let is_group = is_group(json);
        for (position, child) in json.children.iter().enumerate() {
            if is_group && !is_part_of_group(json, position) {
                continue;
            }
            match positions.get(child.as_str()) {
                Some(&child) => claims.push(Claim { child, parent: own }),
                None => findings.add(
                    Code::ReferenceDangling,
                    Place { object: Some(id), line: *line },
                    child,
                ),
            }
        }
    }
    claims
}

/// Whether it only links its children. A group that stands in for another class owns them.
fn is_group(object: &CityObject) -> bool {
    object.kind == grp::CityObjectGroup.local()
        && object.values.iter().all(|(name, _)| name != marker::SOURCE_CLASS)
}

/// Whether the child at a position stands in the group, as its boundary surfaces do.
fn is_part_of_group(group: &CityObject, position: usize) -> bool {
    matches!(group.roles.get(position), Some(Some(role)) if role == marker::PART)
}

/// In CityGML a TIN is a component of a relief feature, so it gets one around it.
fn top_level(feature: Feature) -> Feature {
    if feature.class == dem::TINRelief
        && let Some(lod) = feature.get(dem::lod)
    {
        let relief = Feature {
            line: feature.line,
            properties: vec![lod.clone()],
            ..Feature::new(dem::ReliefFeature)
        };
        return relief.with(dem::reliefComponent, feature);
    }
    feature
}

/// One object as a feature, without its parts.
fn feature(
    object: Object,
    tables: Tables,
    member: &mut Member,
    shared: &mut SharedFaces,
    findings: &mut Findings,
) -> Feature {
    let Object { id, mut json, line } = object;
    let mut feature = feature_of_type(&json.kind, generics::GenericOccupiedSpace);
    feature.id = Some(id.into());
    feature.line = line;
    let has_class_marker = !feature.properties.is_empty();
    if has_class_marker {
        let detail = format_args!("{} is now a generic object", json.kind);
        findings.add(Code::ClassChanged, feature.place(), detail);
    }
    if is_group(&json) {
        add_group_members(&mut feature, &json);
    }
    if let Some(class) = take_source_class(&mut json) {
        feature.class = class.into();
    }
    let is_one_tin = matches!(&json.geometry[..], [tin] if is_plain_tin(tin));
    if feature.class == dem::TINRelief && !is_one_tin {
        let detail = "a TINRelief that is no plain TIN, which only CityJSON can have";
        findings.add(Code::ClassChanged, feature.place(), detail);
        // Without a prefix it is CityJSON's type, which no migration takes for the class.
        feature.push_generic(marker::SOURCE_CLASS, dem::TINRelief.local());
        feature.class = generics::GenericOccupiedSpace.into();
    }
    // The writer keeps the semantic surfaces that no geometry has in an attribute.
    let bare_surfaces: Vec<_> =
        json.values.extract_if(.., |(name, _)| name == marker::SURFACES).collect();
    values::add(&mut feature, json.values);

    let mut builder = Builder::new(feature, tables, member, shared, findings);
    for geometry in &json.geometry {
        builder.add_geometry(geometry);
    }
    let lists = bare_surfaces.iter().filter_map(|(_, list)| list.as_array());
    for surface in lists.flatten().filter_map(Json::as_object) {
        builder.surfaces.add(surface.iter(), line);
    }
    for address in values::items(&json.address) {
        if !address.is_null() {
            add_address(&mut builder, address);
        }
    }
    builder.finish()
}

fn add_group_members(group: &mut Feature, json: &CityObject) {
    for (position, id) in json.children.iter().enumerate() {
        if is_part_of_group(json, position) {
            continue;
        }
        let link = Value::Link(ids::link_to(id));
        let mut property = Property { line: group.line, ..Property::new(grp::groupMember, link) };
        if let Some(Some(role)) = json.roles.get(position) {
            property = property.with(plain::role, role.as_str());
        }
        group.properties.push(property);
    }
}

fn add_address(builder: &mut Builder, json: &Json) {
    let mut address = values::address(json);
    if let Ok(location) = serde_json::from_value::<Geometry>(json["location"].clone())
        && let Some(node) =
            builder.points(&location.boundaries, Shape::MultiPoint, builder.tables.vertices)
    {
        address.push(core::multiPoint, node);
    }
    builder.feature.push(bldg::address, address);
}
