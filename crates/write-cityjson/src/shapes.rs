//! Sorts the geometry of a city object and of its boundary surfaces into levels of detail.
//!
//! The model's geometry nests freely, and CityJSON's does not. So each geometry is walked down to
//! its points, curves and polygons, and the path to each polygon tells which solid and shell, or
//! which composite surface, it is a part of.

use std::collections::BTreeMap;

use cityconv_model::appearance::{AppearanceIndex, SurfaceData};
use cityconv_model::{Dimension, Geometry, Implicit, Lod, Member, NodeId, Point, Primitive, Shape};
use foldhash::HashSet;

use crate::faces::{Face, FaceAppearance, Level, Line, Solid, SolidGroup};

const FRONT: bool = true;
const BACK: bool = false;

/// How an object uses a geometry. By default it is the object's own, and stands where it is.
#[derive(Clone, Copy, Default)]
pub(crate) struct Usage {
    /// The semantic surface that its polygons get.
    pub(crate) surface: Option<usize>,
    /// Whether it belongs to a boundary surface, and so may repeat the object's own polygons.
    pub(crate) is_boundary: bool,
    /// Where it is placed, if it is a prototype.
    pub(crate) placement: Option<Implicit>,
}

impl Usage {
    fn place(&self, points: &[Point]) -> Vec<Point> {
        match &self.placement {
            Some(implicit) => points.iter().map(|&point| implicit.place(point)).collect(),
            None => points.to_vec(),
        }
    }
}

/// The geometry of one object.
pub(crate) struct Shapes<'a> {
    member: &'a Member,
    geometry: &'a Geometry,
    appearances: &'a AppearanceIndex<'a>,
    pub(crate) levels: BTreeMap<Lod, Level<'a>>,
    /// The polygons with an appearance on their back that no front shows.
    pub(crate) lost_backs: HashSet<NodeId>,
}

impl<'a> Shapes<'a> {
    pub(crate) fn new(member: &'a Member, appearances: &'a AppearanceIndex<'a>) -> Self {
        Self {
            member,
            geometry: &member.geometry,
            appearances,
            levels: BTreeMap::new(),
            lost_backs: HashSet::default(),
        }
    }

    pub(crate) fn add(&mut self, node: NodeId, lod: Lod, usage: Usage) {
        let geometry = self.geometry;
        let mut levels = std::mem::take(&mut self.levels);
        let level = levels.entry(lod).or_default();
        let earlier_faces = level.faces.len();
        if !usage.is_boundary && geometry.dimension(node) == Some(Dimension::Surface) {
            level.faces.reserve(geometry.children(node).len());
        }
        let mut solids = SolidBuilder::new();
        // The one composite that all faces outside solids are in, for as long as there is one.
        let mut composite = None;
        let is_turned = usage.placement.is_some_and(|instance| self.member.is_turned(&instance));
        geometry.primitives(
            node,
            &mut |primitive| match geometry.shape(primitive.node).dimension() {
                Some(Dimension::Point) => {
                    level.points.extend(usage.place(geometry.points(primitive.node)));
                    level.sources.push(primitive.node);
                }
                Some(Dimension::Curve) => {
                    // A boundary surface can have curves only at LoD0.
                    let surface =
                        if usage.is_boundary && lod.level == 0 { usage.surface } else { None };
                    level.lines.push(Line { points: self.line(primitive, &usage), surface });
                    level.sources.push(primitive.node);
                }
                _ => {
                    let mut face = self.face(primitive, &usage);
                    face.is_reversed ^= is_turned;
                    if usage.is_boundary {
                        level.boundary_faces.push(face);
                    } else if let Some(depth) = depth_of_solid(geometry, primitive) {
                        solids.add(face, geometry, primitive.path, depth);
                    } else {
                        let around = composite_around(geometry, primitive);
                        let is_first = level.faces.len() == earlier_faces;
                        composite = if is_first || composite == around { around } else { None };
                        level.faces.push(face);
                    }
                }
            },
        );
        if !solids.group.solids.is_empty() {
            level.solid_groups.push(solids.group);
        }
        if level.faces.len() > earlier_faces {
            level.is_composite = earlier_faces == 0 && composite.is_some();
        }
        self.levels = levels;
    }

    fn line(&self, curve: Primitive, usage: &Usage) -> Vec<Point> {
        let mut line = usage.place(&self.geometry.line_points(curve.node));
        if curve.is_reversed {
            line.reverse();
        }
        line
    }

    fn face(&mut self, polygon: Primitive, usage: &Usage) -> Face<'a> {
        let themes = self.appearances.themes();
        let mut backs = Box::default();
        if themes.iter().any(|theme| self.side(polygon, theme, BACK).shows_any()) {
            backs = themes.iter().map(|theme| self.side(polygon, theme, BACK)).collect();
            if themes.iter().any(|theme| self.loses_back(polygon, theme)) {
                self.lost_backs.insert(polygon.node);
            }
        }
        Face {
            polygon: polygon.node,
            is_reversed: polygon.is_reversed,
            placement: usage.placement.map(Box::new),
            surface: usage.surface,
            themes: themes.iter().map(|theme| self.side(polygon, theme, FRONT)).collect(),
            backs,
            is_turned_in_surface: false,
            is_linked_with_surface: false,
        }
    }

    fn side(&self, polygon: Primitive, theme: &str, is_front: bool) -> FaceAppearance<'a> {
        let [material, texture] = self.appearances.side(self.geometry, polygon, theme, is_front);
        FaceAppearance { material, texture }
    }

    /// Whether the back of this use has a material or texture that shows nowhere. The back of a
    /// polygon that is turned through a link shows where the polygon stands, unless the surface
    /// data lies on the turn.
    fn loses_back(&self, polygon: Primitive, theme: &str) -> bool {
        let back = self.appearances.side(self.geometry, polygon, theme, BACK);
        if back.iter().all(Option::is_none) {
            return false;
        }
        let shown = match behind_turning_link(self.geometry, polygon) {
            Some(original) => self.appearances.side(self.geometry, original, theme, FRONT),
            None => [None; 2],
        };
        let address = |side: Option<SurfaceData>| side.map(|side| std::ptr::from_ref(side.data));
        let mut pairs = back.into_iter().zip(shown);
        pairs.any(|(back, shown)| back.is_some() && address(back) != address(shown))
    }
}

/// The polygon as it stands elsewhere, if this use turns it round through a link.
fn behind_turning_link<'p>(geometry: &Geometry, polygon: Primitive<'p>) -> Option<Primitive<'p>> {
    let path = polygon.path;
    let turn = path.iter().rposition(|&node| geometry.is_reversed(node))?;
    // A path leaves links out, so it skips the child of a node that holds one.
    let is_linked = geometry.children(path[turn]).first() != path.get(turn + 1);
    if !polygon.is_reversed || !is_linked {
        return None;
    }
    Some(Primitive { path: &path[turn + 1..], is_reversed: false, ..polygon })
}

/// Where on its path a polygon has its solid.
fn depth_of_solid(geometry: &Geometry, polygon: Primitive) -> Option<usize> {
    polygon.path.iter().position(|&node| geometry.shape(node) == Shape::Solid)
}

/// The outermost geometry that joins a polygon with others, which a multi-surface does not.
fn composite_around(geometry: &Geometry, polygon: Primitive) -> Option<NodeId> {
    let &node = polygon.path.iter().find(|&&node| geometry.shape(node) != Shape::MultiSurface)?;
    let shape = geometry.shape(node);
    if shape.is_polygon() || shape == Shape::OrientableSurface { None } else { Some(node) }
}

/// Groups faces into shells and solids, in the order in which a walk meets them.
struct SolidBuilder<'a> {
    group: SolidGroup<'a>,
    last_solid: Option<NodeId>,
    last_shell: Option<NodeId>,
}

impl<'a> SolidBuilder<'a> {
    fn new() -> Self {
        let group = SolidGroup { solids: Vec::new(), shape: Shape::Solid };
        Self { group, last_solid: None, last_shell: None }
    }

    /// `path` leads to the face, and has its solid at `depth`.
    fn add(&mut self, face: Face<'a>, geometry: &Geometry, path: &[NodeId], depth: usize) {
        let solid = Some(path[depth]);
        let shell = Some(path[depth + 1]);
        let solids = &mut self.group.solids;
        if solid != self.last_solid {
            solids.push(Solid::new());
            self.last_solid = solid;
            self.last_shell = None;
        }
        let shells = solids.last_mut().expect("the first face opens a solid");
        if shell != self.last_shell {
            shells.push(Vec::new());
            self.last_shell = shell;
        }
        shells.last_mut().expect("the first face of a solid opens a shell").push(face);
        self.group.shape = geometry.shape(path[0]);
    }
}
