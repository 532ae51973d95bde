//! Splits a member into the objects that are compared.
//!
//! Each city object with an id of its own becomes an [`Object`]. One without is folded into its
//! parent, with its class before the names of its attributes.

use std::hash::{DefaultHasher, Hash, Hasher};

use cityconv_model::vocabulary::{Class, app, bldg, brid, con, core, generics, tran, tun};
use cityconv_model::{Feature, Header, Member, Property, SurfaceType, Term, Version, ids, marker};
use foldhash::HashSet;
use serde::{Deserialize, Serialize};

use crate::attributes::{self, Attributes};
use crate::item::{Form, Item};
use crate::shapes::Shapes;
use crate::types::{self, Typed};

/// Classes that 3.0 merely renamed or merged, and the name under which they are compared.
const SYNONYMS: &[(Term, Term)] = &[
    (bldg::BuildingRoom, bldg::Room),
    (brid::BridgeConstructiveElement, brid::BridgeConstructionElement),
    (generics::GenericOccupiedSpace, generics::GenericCityObject),
    (bldg::IntBuildingInstallation, bldg::BuildingInstallation),
    (brid::IntBridgeInstallation, brid::BridgeInstallation),
    (tun::IntTunnelInstallation, tun::TunnelInstallation),
];

/// What one city object says, with all its parts that have no id.
#[derive(Clone, Default, Debug, Serialize, Deserialize)]
pub struct Object {
    /// Its id. Only a top-level object can be without one.
    pub id: Option<String>,
    /// Its class.
    pub class: String,
    pub(crate) attributes: Attributes,
    pub(crate) items: Vec<Item>,
    pub(crate) types: Vec<Typed>,
}

impl Object {
    /// A number that equal objects share, by which those without an id find each other.
    pub fn digest(&self) -> u64 {
        // A sum does not depend on the order.
        let mut positions = 0u64;
        for position in self.items.iter().flat_map(Item::positions) {
            let hundredths = position.map(|number| (number * 100.0).round() as i64);
            positions = positions.wrapping_add(hash(hundredths));
        }
        hash((&self.class, &self.attributes, positions))
    }

    /// Lets only those types of generic attributes count that a version of CityGML has, or none.
    pub fn keep_types_of(&mut self, version: Option<Version>) {
        self.types.retain(|typed| version.is_some_and(|version| typed.exists_in(version)));
    }

    fn add_attribute(&mut self, name: impl Into<String>, value: &str) {
        self.attributes.push((name.into(), value.into()));
    }

    /// Says what 3.0 says of an interior installation.
    fn mark_as_inside(&mut self, path: &str) {
        self.add_attribute(format!("{path}{}", con::relationToConstruction.local()), "inside");
    }
}

fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

/// The city model's own values, as an object. `crs` is its CRS in a spelling fit to compare.
pub fn describe_header(header: &Header, crs: Option<&str>) -> Object {
    let mut object = Object { class: core::CityModel.local().into(), ..Object::default() };
    attributes::add_all(&mut object.attributes, "", &header.model.root.properties);
    if let Some(crs) = crs {
        object.add_attribute("CRS", crs);
    }
    object.attributes.sort();
    object
}

/// The objects of a member whose links are resolved, parents first. With `lod4_is_lod3`, the two
/// count as the same level of detail. `crs` is the member's, if that is not the model's.
pub fn describe(member: &Member, lod4_is_lod3: bool, crs: Option<&str>) -> Vec<Object> {
    let highest_lod = if lod4_is_lod3 { 3 } else { 4 };
    let mut describer = Describer {
        version: member.version,
        shapes: Shapes::new(member, highest_lod),
        objects: Vec::new(),
    };
    for feature in member.features().filter(|feature| feature.class != app::Appearance) {
        describer.add_object(feature, None);
    }
    let mut objects = describer.objects;
    drop_repeats_of_boundaries(&mut objects);
    if let Some(crs) = crs
        && let Some(first) = objects.first_mut()
    {
        first.add_attribute("CRS", crs);
    }
    for object in &mut objects {
        object.attributes.sort();
        object.types.sort();
    }
    objects
}

struct Describer<'a> {
    version: Version,
    shapes: Shapes<'a>,
    objects: Vec<Object>,
}

impl<'a> Describer<'a> {
    /// Returns the index of the object.
    fn add_object(&mut self, feature: &'a Feature, parent: Option<&str>) -> usize {
        let id = own_id(feature).map(String::from);
        let mut object = Object { id, class: class_name(feature), ..Object::default() };
        if let Some(parent) = parent {
            object.add_attribute("part of", parent);
        }
        let index = self.objects.len();
        self.objects.push(object);
        self.add_content(feature, index, "");
        index
    }

    /// Adds what a feature says to an object. `path` names the parts without an id between them.
    fn add_content(&mut self, feature: &'a Feature, index: usize, path: &str) {
        if is_interior_installation(feature) {
            self.objects[index].mark_as_inside(path);
        }
        for property in &feature.properties {
            let child = self.city_object_in(property);
            let object = &mut self.objects[index];
            match child {
                None => {
                    attributes::add(&mut object.attributes, path, property);
                    if let Some(generic) = property.generic() {
                        types::add(&mut object.types, path, generic);
                    }
                    self.shapes.add(&mut object.items, feature, property);
                }
                Some(child) if attributes::is_reference(property) => {
                    attributes::add(&mut object.attributes, path, property);
                    self.add_object(child, None);
                }
                Some(child) => self.add_part(child, feature, index, path),
            }
        }
    }

    /// `index` and `path` are those of the parent.
    fn add_part(&mut self, part: &'a Feature, parent: &Feature, index: usize, path: &str) {
        if own_id(part).is_some() {
            let parent_id = self.objects[index].id.clone();
            let part_index = self.add_object(part, parent_id.as_deref());
            if is_installed_in_room(part, parent) {
                self.objects[part_index].mark_as_inside("");
            }
        } else if matches!(part.term(), tran::TrafficSpace | tran::AuxiliaryTrafficSpace) {
            // 3.0 puts a space around each traffic area.
            self.add_content(part, index, path);
        } else {
            self.add_content(part, index, &format!("{path}{}.", class_name(part)));
        }
    }

    fn city_object_in(&self, property: &'a Property) -> Option<&'a Feature> {
        property.feature().filter(|child| {
            !property.name.is_extension()
                && child.term().class(self.version).is_some_and(Class::is_city_object)
        })
    }
}

/// A space's loose polygon says nothing new if one of its boundaries has it too.
fn drop_repeats_of_boundaries(objects: &mut [Object]) {
    let is_loose = |item: &Item| item.form == Form::Polygon && item.surface.is_none();
    let key = |item: &Item| {
        let bits: Vec<_> = item.positions().map(|point| point.map(f64::to_bits)).collect();
        (item.lod, bits)
    };
    let items = || objects.iter().flat_map(|object| &object.items);
    if !items().any(is_loose) {
        return;
    }
    let boundaries: HashSet<_> = items().filter(|item| item.surface.is_some()).map(key).collect();
    for object in objects {
        object.items.retain(|item| !(is_loose(item) && boundaries.contains(&key(item))));
    }
}

/// Whether its class tells that an installation is an interior one, as it does before 3.0.
fn is_interior_installation(feature: &Feature) -> bool {
    [bldg::IntBuildingInstallation, brid::IntBridgeInstallation, tun::IntTunnelInstallation]
        .into_iter()
        .any(|class| feature.class == class)
}

/// Whether only its place tells that an installation of 3.0 is an interior one.
fn is_installed_in_room(child: &Feature, parent: &Feature) -> bool {
    matches!(parent.term(), bldg::BuildingRoom | brid::BridgeRoom | tun::HollowSpace)
        && matches!(
            child.term(),
            bldg::BuildingInstallation | brid::BridgeInstallation | tun::TunnelInstallation
        )
        && child.get(con::relationToConstruction).is_none()
}

fn own_id(feature: &Feature) -> Option<&str> {
    // An id that was repaired twice has two former ones; the first is the original.
    feature.generic(marker::SOURCE_ID).or(feature.id.as_deref()).filter(|id| !ids::is_invented(id))
}

fn class_name(feature: &Feature) -> String {
    if let Some(source) = feature.generic(marker::SOURCE_CLASS) {
        return source.rsplit(':').next().unwrap_or(source).into();
    }
    if feature.class.is_extension() {
        return feature.class.local().into();
    }
    if let Some(surface) = SurfaceType::of(feature.term()) {
        return surface.name().into();
    }
    match SYNONYMS.iter().find(|(class, _)| *class == feature.term()) {
        Some((_, common)) => common.local().into(),
        None => feature.class.local().into(),
    }
}
