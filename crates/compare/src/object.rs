//! Splits a member into the objects that are compared.

use std::hash::{DefaultHasher, Hash, Hasher};

use cityconv_model::appearance::AppearanceIndex;
use cityconv_model::vocabulary::{Class, app, bldg, brid, con, core, generics, grp, tran, tun};
use cityconv_model::{
    Feature, Header, LinkResolver, Member, Property, SurfaceType, Term, ids, marker,
};
use serde::{Deserialize, Serialize};

use crate::attributes::{self, Attributes};
use crate::shapes::{self, Item, Role};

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
}

impl Object {
    /// A number that equal objects share, by which those without an id find each other.
    pub fn digest(&self) -> u64 {
        let hash = |value: &dyn Fn(&mut DefaultHasher)| {
            let mut hasher = DefaultHasher::new();
            value(&mut hasher);
            hasher.finish()
        };
        let corners = self.items.iter().flat_map(|item| item.rings.iter().flatten());
        // A sum does not depend on the order.
        let corners = corners.fold(0u64, |sum, corner| {
            sum.wrapping_add(hash(&|h| corner.map(|c| (c * 100.0).round() as i64).hash(h)))
        });
        hash(&|hasher| (&self.class, &self.attributes, corners).hash(hasher))
    }
}

/// The city model's own values, as an object. `crs` is its CRS in a spelling fit to compare.
pub fn describe_header(header: &Header, crs: Option<&str>) -> Object {
    let mut object = Object { class: core::CityModel.local().into(), ..Object::default() };
    header
        .model
        .root
        .properties
        .iter()
        .for_each(|property| attributes::add(&mut object.attributes, "", property));
    object.attributes.extend(crs.map(|crs| ("CRS".into(), crs.into())));
    object.attributes.sort();
    object
}

/// The objects of a member whose links are resolved, parents first. With `lod4_is_lod3`, the two
/// count as the same level of detail. `crs` is the member's, if that is not the model's.
pub fn describe(member: &Member, lod4_is_lod3: bool, crs: Option<&str>) -> Vec<Object> {
    let highest_lod = if lod4_is_lod3 { 3 } else { 4 };
    let mut describer = Describer {
        member,
        resolver: LinkResolver::new(member),
        painter: AppearanceIndex::new(member),
        highest_lod,
        objects: Vec::new(),
    };
    for feature in member.features().filter(|feature| feature.class != app::Appearance) {
        describer.object(feature, None);
    }
    shapes::drop_repeats_of_boundaries(
        describer.objects.iter_mut().map(|object| &mut object.items),
    );
    if let Some((first, crs)) = describer.objects.first_mut().zip(crs) {
        first.attributes.push(("CRS".into(), crs.into()));
    }
    describer.objects.iter_mut().for_each(|object| object.attributes.sort());
    describer.objects
}

struct Describer<'a> {
    member: &'a Member,
    resolver: LinkResolver<'a>,
    painter: AppearanceIndex<'a>,
    highest_lod: u8,
    objects: Vec<Object>,
}

impl<'a> Describer<'a> {
    fn object(&mut self, feature: &'a Feature, parent: Option<&str>) {
        let mut object = Object {
            id: own_id(feature).map(String::from),
            class: class_name(feature),
            ..Object::default()
        };
        object.attributes.extend(parent.map(|parent| ("part of".into(), parent.into())));
        self.objects.push(object);
        self.content(feature, self.objects.len() - 1, "");
    }

    /// Adds what a feature says to an object. `path` names the parts without an id between them.
    fn content(&mut self, feature: &'a Feature, object: usize, path: &str) {
        if SYNONYMS.iter().any(|row| feature.class == row.0 && row.0.local().starts_with("Int")) {
            self.objects[object]
                .attributes
                .push((format!("{path}{}", con::relationToConstruction.local()), "inside".into()));
        }
        for property in &feature.properties {
            match property.feature().filter(|child| self.is_object(child, property)) {
                Some(child)
                    if matches!(
                        property.term(),
                        grp::groupMember | grp::parent | core::generalizesTo
                    ) =>
                {
                    attributes::add(&mut self.objects[object].attributes, path, property);
                    self.object(child, None);
                }
                Some(child) if own_id(child).is_some() => {
                    let parent = self.objects[object].id.clone();
                    let index = self.objects.len();
                    self.object(child, parent.as_deref());
                    if is_installed_in_room(child, feature) {
                        self.objects[index]
                            .attributes
                            .push((con::relationToConstruction.local().into(), "inside".into()));
                    }
                }
                // 3.0 puts a space around each traffic area.
                Some(child)
                    if matches!(child.term(), tran::TrafficSpace | tran::AuxiliaryTrafficSpace) =>
                {
                    self.content(child, object, path)
                }
                Some(child) => {
                    self.content(child, object, &format!("{path}{}.", class_name(child)))
                }
                None => {
                    let role = Role::of(feature, property, self.highest_lod);
                    let Object { attributes, items, .. } = &mut self.objects[object];
                    attributes::add(attributes, path, property);
                    shapes::add(items, self.member, &self.resolver, &self.painter, property, role);
                }
            }
        }
    }

    fn is_object(&self, child: &Feature, property: &Property) -> bool {
        !property.name.is_extension()
            && child.term().class(self.member.version).is_some_and(Class::is_city_object)
    }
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
    let class = feature.term();
    let name = match feature.generic(marker::SOURCE_CLASS) {
        Some(source) => source.rsplit(':').next().unwrap_or(source),
        None if feature.class.is_extension() => feature.class.local(),
        None if let Some(surface) = SurfaceType::of(class) => surface.name(),
        None => SYNONYMS
            .iter()
            .find(|row| row.0 == class)
            .map_or(feature.class.local(), |row| row.1.local()),
    };
    name.into()
}
