//! Geometry as a flat list of faces, curves and points, each with what it shows.
//!
//! Links are followed, prototypes are placed and orientable surfaces are turned. What remains does
//! not tell how the source has nested or shared its geometry.

use cityconv_model::appearance::AppearanceIndex;
use cityconv_model::vocabulary::{app, bldg, core, dem};
use cityconv_model::{
    Dimension, Feature, Geometry, Implicit, LinkResolver, Member, NodeId, Point, Primitive,
    Property, Shape, SurfaceType,
};

use crate::appearance;
use crate::item::{Form, Item};

/// What a property makes of the geometry in it.
#[derive(Clone, Copy)]
struct Role {
    lod: Option<u8>,
    surface: Option<SurfaceType>,
    is_terrain_intersection: bool,
}

impl Role {
    fn of(owner: &Feature, property: &Property) -> Self {
        // Only the geometry of a relief has its level in a value of its owner.
        let lod = property.geometry().and_then(|_| owner.text(dem::lod)?.parse().ok());
        let surface = if property.name == bldg::lod0RoofEdge {
            Some(SurfaceType::Roof)
        } else {
            SurfaceType::of(owner.term())
        };
        let is_terrain_intersection = property.name.local().contains("TerrainIntersection");
        Self { lod, surface, is_terrain_intersection }
    }
}

/// Finds the items in the properties of one member.
pub(crate) struct Shapes<'a> {
    member: &'a Member,
    geometry: &'a Geometry,
    resolver: LinkResolver<'a>,
    appearances: AppearanceIndex<'a>,
    /// A higher level of detail counts as this one.
    highest_lod: u8,
}

impl<'a> Shapes<'a> {
    pub(crate) fn new(member: &'a Member, highest_lod: u8) -> Self {
        Self {
            member,
            geometry: &member.geometry,
            resolver: LinkResolver::new(member),
            appearances: AppearanceIndex::new(member),
            highest_lod,
        }
    }

    /// Adds the geometry at any depth of a property.
    pub(crate) fn add(&self, items: &mut Vec<Item>, owner: &Feature, property: &'a Property) {
        self.add_property(items, property, Role::of(owner, property));
    }

    fn add_property(&self, items: &mut Vec<Item>, property: &'a Property, mut role: Role) {
        role.lod = property.name.lod().or(role.lod).map(|lod| lod.min(self.highest_lod));
        if property.name.is_extension() {
            role.surface = None;
        }
        if let Some(node) = property.geometry() {
            self.add_geometry(items, node, role, None);
            return;
        }
        let has_lod = property.name.lod().is_some();
        let feature = if has_lod { self.resolver.feature(property) } else { property.feature() };
        if let Some(feature) = feature {
            if feature.class == app::Appearance {
                return;
            }
            if let Some((node, placement)) = self.implicit_geometry(feature) {
                self.add_geometry(items, node, role, placement);
                return;
            }
        }
        for inner in property.children() {
            self.add_property(items, inner, role);
        }
    }

    /// The prototype with its placement, or just the anchor if the prototype is in a library file.
    fn implicit_geometry(&self, feature: &Feature) -> Option<(NodeId, Option<Implicit>)> {
        let implicit = self.member.instance(feature)?;
        match implicit.prototype {
            Some(prototype) => Some((prototype, Some(implicit))),
            None => Some((feature.get(core::referencePoint)?.geometry()?, None)),
        }
    }

    fn add_geometry(
        &self,
        items: &mut Vec<Item>,
        node: NodeId,
        role: Role,
        placement: Option<Implicit>,
    ) {
        let start = items.len();
        for node in std::iter::once(node).chain(self.geometry.beside_triangles(node)) {
            self.geometry.primitives(node, &mut |primitive| {
                self.add_primitive(items, primitive, role, placement);
            });
        }
        if placement.is_some_and(|instance| self.member.is_turned(&instance)) {
            for item in &mut items[start..] {
                if matches!(item.form, Form::Polygon | Form::FaceOfSolid) {
                    reverse(item);
                }
            }
        }
    }

    fn add_primitive(
        &self,
        items: &mut Vec<Item>,
        primitive: Primitive,
        role: Role,
        placement: Option<Implicit>,
    ) {
        let mut rings = self.world_positions(primitive.node, placement);
        let mut item = Item {
            form: self.form(primitive, role),
            lod: role.lod,
            surface: role.surface.map(|surface| surface.name().to_owned()),
            rings: Vec::new(),
            appearances: Vec::new(),
        };
        if item.form == Form::Point {
            for &point in rings.iter().flatten() {
                items.push(Item { rings: vec![vec![point]], ..item.clone() });
            }
            return;
        }
        if self.geometry.shape(primitive.node).is_polygon() {
            for ring in &mut rings {
                ring.pop();
            }
            item.appearances =
                appearance::of_polygon(primitive, &rings, self.geometry, &self.appearances);
        }
        item.rings = rings;
        item.merge_neighbours([0.0; 3]);
        if primitive.is_reversed {
            reverse(&mut item);
        }
        items.push(item);
    }

    /// The positions of each ring of a polygon, or those of a curve or point.
    fn world_positions(&self, node: NodeId, placement: Option<Implicit>) -> Vec<Vec<Point>> {
        let geometry = self.geometry;
        let lines =
            if geometry.shape(node).is_polygon() { geometry.children(node) } else { &[node] };
        let mut lines: Vec<Vec<Point>> =
            lines.iter().map(|&line| geometry.line_points(line).into_owned()).collect();
        if let Some(implicit) = placement {
            for point in lines.iter_mut().flatten() {
                *point = implicit.place(*point);
            }
        }
        lines
    }

    fn form(&self, primitive: Primitive, role: Role) -> Form {
        let is_solid = |&node: &NodeId| self.geometry.shape(node) == Shape::Solid;
        match self.geometry.shape(primitive.node).dimension() {
            Some(Dimension::Point) => Form::Point,
            Some(Dimension::Curve) if role.is_terrain_intersection => Form::TerrainIntersection,
            Some(Dimension::Curve) => Form::Curve,
            _ if primitive.path.iter().any(is_solid) => Form::FaceOfSolid,
            _ => Form::Polygon,
        }
    }
}

fn reverse(item: &mut Item) {
    for ring in &mut item.rings {
        ring.reverse();
    }
    for appearance in &mut item.appearances {
        for ring in &mut appearance.coordinates {
            ring.reverse();
        }
    }
}
