//! Finds the invalid solids of a member, and who else uses their polygons.

use cityconv_model::{Geometry, Member, NodeId, Property, Shape, SurfaceType, Text};
use cityconv_validate::{SolidCheck, Tolerances};
use foldhash::{HashMap, HashSet};

use crate::boundaries::part_terms;

/// What a solid can become if it turns out to be several.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Room {
    One,
    Parts,
    MultiSolid,
}

pub(crate) struct InvalidSolid {
    pub(crate) node: NodeId,
    /// The value of the property that it stands in.
    pub(crate) root: NodeId,
    /// The id of the feature that has this property.
    pub(crate) owner: Option<Text>,
    pub(crate) room: Room,
    pub(crate) check: SolidCheck,
}

/// A solid that links what is not at hand cannot be judged, and is passed over.
pub(crate) fn invalid_solids(member: &Member, tolerances: Tolerances) -> Vec<InvalidSolid> {
    let geometry = &member.geometry;
    let in_world = SolidCheck::in_world(member, tolerances);
    let mut invalid = Vec::new();
    member.root.visit(&mut |feature| {
        for property in feature.properties.iter().flat_map(with_grouped_properties) {
            let Some(root) = property.geometry() else { continue };
            visit_solids(geometry, root, &mut |node| {
                let check = if property.holds_prototype() {
                    SolidCheck::in_prototype(member, root, tolerances)
                } else {
                    in_world
                };
                if check.is_valid(member, node) || !is_whole(geometry, node) {
                    return;
                }
                let room = if node != root {
                    Room::One
                } else if property.name.local().ends_with("Geometry") {
                    Room::MultiSolid
                } else if part_terms(feature.term(), member.version).is_some() {
                    Room::Parts
                } else {
                    Room::One
                };
                invalid.push(InvalidSolid { node, root, owner: feature.id.clone(), room, check });
            });
        }
    });
    invalid
}

fn with_grouped_properties(property: &Property) -> impl Iterator<Item = &Property> {
    let grouped = if property.feature().is_none() { property.children() } else { &[] };
    grouped.iter().chain([property])
}

fn visit_solids(geometry: &Geometry, node: NodeId, visit: &mut impl FnMut(NodeId)) {
    match geometry.shape(node) {
        Shape::Solid => visit(node),
        Shape::CompositeSolid
        | Shape::MultiSolid
        | Shape::MultiGeometry
        | Shape::GeometricComplex => {
            for &child in geometry.children(node) {
                visit_solids(geometry, child, visit);
            }
        }
        _ => {}
    }
}

fn is_whole(geometry: &Geometry, node: NodeId) -> bool {
    let Some(node) = geometry.resolve(node) else { return false };
    geometry.children(node).iter().all(|&child| is_whole(geometry, child))
}

/// Who uses the geometry of a member.
#[derive(Default)]
pub(crate) struct Users {
    /// How many solids have each polygon. A link from another member counts as one.
    pub(crate) solids: HashMap<NodeId, usize>,
    /// The targets of links, from this member or another.
    pub(crate) linked: HashSet<NodeId>,
    /// The type of the boundary surface that shows each polygon.
    pub(crate) types: HashMap<NodeId, SurfaceType>,
}

impl Users {
    pub(crate) fn of(member: &Member, is_shared: &dyn Fn(&str) -> bool) -> Self {
        let geometry = &member.geometry;
        let mut users = Self::default();
        member.visit_nodes(&mut |node| match geometry.shape(node) {
            Shape::Link => users.linked.extend(geometry.resolve(node)),
            Shape::Solid => users.count(geometry, node),
            _ if geometry.id(node).is_some_and(is_shared) => {
                users.linked.insert(node);
                // Who links a whole prototype or collection of solids wants it mended too.
                if geometry.dimension(node) == Shape::Polygon.dimension() {
                    users.count(geometry, node);
                }
            }
            _ => {}
        });
        member.root.visit(&mut |feature| {
            let Some(surface_type) = SurfaceType::of(feature.term()) else { return };
            for root in feature.properties.iter().filter_map(Property::geometry) {
                geometry.primitives(root, &mut |polygon| {
                    users.types.entry(polygon.node).or_insert(surface_type);
                });
            }
        });
        users
    }

    fn count(&mut self, geometry: &Geometry, user: NodeId) {
        for polygon in polygons_of(geometry, user) {
            *self.solids.entry(polygon).or_default() += 1;
        }
    }
}

fn polygons_of(geometry: &Geometry, node: NodeId) -> HashSet<NodeId> {
    let mut polygons = HashSet::default();
    geometry.primitives(node, &mut |polygon| polygons.extend([polygon.node]));
    polygons
}
