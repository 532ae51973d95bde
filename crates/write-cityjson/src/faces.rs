//! Sorts the geometry of a city object and of its boundary surfaces into CityJSON geometries.
//!
//! CityGML has a solid beside boundary surfaces that hold or link the same polygons. CityJSON has
//! one solid whose faces carry the semantics, so each polygon is written once.

use std::collections::BTreeMap;

use cityconv_model::appearance::{AppearanceIndex, SurfaceData};
use cityconv_model::{Dimension, Geometry, Implicit, Lod, NodeId, Point, Primitive, Shape};
use foldhash::{HashMap, HashSet};

use crate::types::Allows;

/// One use of a polygon.
#[derive(Clone)]
pub(crate) struct Face<'a> {
    pub(crate) polygon: NodeId,
    pub(crate) is_reversed: bool,
    /// Where a prototype's polygon is placed.
    pub(crate) placement: Option<Box<Implicit>>,
    /// The position of its surface among those of the object.
    pub(crate) surface: Option<usize>,
    /// The material and the texture of its front, for each theme.
    pub(crate) coats: Vec<[Option<SurfaceData<'a>>; 2]>,
}

/// The shells of a solid.
pub(crate) type Solid<'a> = Vec<Vec<Face<'a>>>;

/// What an object has at one level of detail.
#[derive(Default)]
pub(crate) struct Level<'a> {
    /// Solids, each list with the shape that holds it.
    pub(crate) solids: Vec<(Vec<Solid<'a>>, Shape)>,
    pub(crate) faces: Vec<Face<'a>>,
    /// Whether the faces are exactly one composite surface.
    pub(crate) is_composite: bool,
    pub(crate) lines: Vec<Vec<Point>>,
    pub(crate) points: Vec<Point>,
    /// The polygons of boundary surfaces, until they are matched.
    typed: Vec<Face<'a>>,
}

impl Level<'_> {
    /// Takes out what a type cannot have.
    pub(crate) fn take_unless(&mut self, allows: Allows) -> Self {
        fn unless<T: Default>(is_allowed: bool, content: &mut T) -> T {
            if is_allowed { T::default() } else { std::mem::take(content) }
        }
        Self {
            solids: unless(allows.solids(), &mut self.solids),
            lines: unless(allows.curves(), &mut self.lines),
            points: unless(allows.points(), &mut self.points),
            ..Self::default()
        }
    }

    /// Levels that are one geometry each.
    pub(crate) fn one_by_one(self) -> [Self; 4] {
        let Self { solids, faces, is_composite, lines, points, .. } = self;
        let none = Self::default;
        [
            Self { solids, ..none() },
            Self { faces, is_composite, ..none() },
            Self { lines, ..none() },
            Self { points, ..none() },
        ]
    }
}

/// The geometry of one object.
pub(crate) struct Shapes<'a> {
    geometry: &'a Geometry,
    painter: &'a AppearanceIndex<'a>,
    pub(crate) levels: BTreeMap<Lod, Level<'a>>,
    /// The polygons that lose an appearance because it is on their back.
    pub(crate) painted_backs: HashSet<NodeId>,
}

impl<'a> Shapes<'a> {
    pub(crate) fn new(geometry: &'a Geometry, painter: &'a AppearanceIndex<'a>) -> Self {
        Self { geometry, painter, levels: BTreeMap::new(), painted_backs: HashSet::default() }
    }

    /// Adds a geometry of the object itself, or with `surface` one of a boundary.
    pub(crate) fn add(
        &mut self,
        node: NodeId,
        lod: Lod,
        surface: Option<usize>,
        is_boundary: bool,
        placement: Option<Implicit>,
    ) {
        let (geometry, mut level) = (self.geometry, self.levels.remove(&lod).unwrap_or_default());
        let was_empty = level.faces.is_empty();
        // The solid and the shell that the last face was in.
        let (mut open, mut solids, mut outer_shape) = (None, Vec::<Solid>::new(), Shape::Solid);
        let mut composite = None;
        geometry.primitives(node, &mut |primitive| {
            let place = |points: &[Point]| {
                points
                    .iter()
                    .map(|&point| placement.map_or(point, |p| p.place(point)))
                    .collect::<Vec<_>>()
            };
            match geometry.shape(primitive.node).dimension() {
                Some(Dimension::Point) => {
                    return level.points.extend(place(geometry.points(primitive.node)));
                }
                Some(Dimension::Curve) => {
                    let mut line = place(&geometry.line_points(primitive.node));
                    if primitive.is_reversed {
                        line.reverse();
                    }
                    return level.lines.push(line);
                }
                _ => {}
            }
            let face = self.face(primitive, surface, placement);
            let depth =
                primitive.path.iter().position(|&outer| geometry.shape(outer) == Shape::Solid);
            let Some(depth) = depth.filter(|_| !is_boundary) else {
                let within = primitive
                    .path
                    .iter()
                    .find(|&&outer| geometry.shape(outer) != Shape::MultiSurface);
                let within = within.filter(|&&outer| {
                    !geometry.shape(outer).is_polygon()
                        && geometry.shape(outer) != Shape::OrientableSurface
                });
                composite = Some(
                    composite.unwrap_or(within.copied()).filter(|first| Some(first) == within),
                );
                return if is_boundary { &mut level.typed } else { &mut level.faces }.push(face);
            };
            let (solid, shell) = (primitive.path[depth], primitive.path[depth + 1]);
            let (last_solid, last_shell) = open.replace((solid, shell)).unzip();
            solids.extend((last_solid != Some(solid)).then(Vec::new));
            if let Some(shells) = solids.last_mut() {
                shells.extend(
                    (last_solid != Some(solid) || last_shell != Some(shell)).then(Vec::new),
                );
                if let Some(shell) = shells.last_mut() {
                    shell.push(face);
                }
            }
            outer_shape = geometry.shape(primitive.path[0]);
        });
        level.solids.extend((!solids.is_empty()).then_some((solids, outer_shape)));
        if !is_boundary && let Some(composite) = composite {
            level.is_composite = was_empty && composite.is_some();
        }
        self.levels.insert(lod, level);
    }

    fn face(
        &mut self,
        primitive: Primitive,
        surface: Option<usize>,
        placement: Option<Implicit>,
    ) -> Face<'a> {
        let front = |theme: &&str| self.painter.side(self.geometry, primitive, theme, true);
        let coats = self.painter.themes().iter().map(front).collect();
        if self.painter.themes().iter().any(|theme| self.loses_back(primitive, theme)) {
            self.painted_backs.insert(primitive.node);
        }
        Face {
            polygon: primitive.node,
            is_reversed: primitive.is_reversed,
            placement: placement.map(Box::new),
            surface,
            coats,
        }
    }

    /// Whether the back of this use has a coat that shows nowhere. The back of a polygon that is
    /// turned through a link shows where the polygon stands, unless the coat lies on the turn.
    fn loses_back(&self, primitive: Primitive, theme: &str) -> bool {
        let (geometry, path) = (self.geometry, primitive.path);
        let back = self.painter.side(geometry, primitive, theme, false);
        if back.iter().all(Option::is_none) {
            return false;
        }
        let turn = path.iter().rposition(|&node| geometry.is_reversed(node));
        let linked = turn
            .filter(|&at| {
                primitive.is_reversed && geometry.children(path[at]).first() != path.get(at + 1)
            })
            .map(|at| Primitive { path: &path[at + 1..], is_reversed: false, ..primitive });
        let shown = linked.map_or([None; 2], |at| self.painter.side(geometry, at, theme, true));
        let data = |coat: Option<SurfaceData>| coat.map(|coat| std::ptr::from_ref(coat.data));
        back.into_iter().zip(shown).any(|(back, shown)| back.is_some() && data(back) != data(shown))
    }

    /// Gives each of the object's own faces the surface that holds it too, by link or by copy. The
    /// surfaces' other polygons become faces of their own. Returns how many of the surfaces'
    /// polygons faced the other way.
    pub(crate) fn match_boundaries(&mut self) -> usize {
        let mut turned = 0;
        for level in self.levels.values_mut().filter(|level| !level.typed.is_empty()) {
            let typed = std::mem::take(&mut level.typed);
            let mut is_matched = vec![false; typed.len()];
            let explicit =
                || typed.iter().enumerate().rev().filter(|(_, face)| face.placement.is_none());
            let by_node: HashMap<NodeId, usize> =
                explicit().map(|(index, face)| (face.polygon, index)).collect();
            let by_corners = std::cell::LazyCell::new(|| {
                explicit()
                    .map(|(index, face)| (corners(self.geometry, face), index))
                    .collect::<HashMap<_, _>>()
            });
            let in_solids =
                level.solids.iter_mut().flat_map(|(solids, _)| solids).flatten().flatten();
            for face in in_solids.chain(&mut level.faces).filter(|face| face.placement.is_none()) {
                let Some(&index) = by_node
                    .get(&face.polygon)
                    .or_else(|| by_corners.get(&corners(self.geometry, face)))
                else {
                    continue;
                };
                let twin = &typed[index];
                turned += usize::from(twin.is_reversed != face.is_reversed);
                (face.surface, is_matched[index]) = (twin.surface, true);
                let is_painted = twin.coats.iter().flatten().any(Option::is_some);
                if is_painted && twin.is_reversed != face.is_reversed {
                    self.painted_backs.insert(twin.polygon);
                } else if is_painted {
                    let own = std::mem::replace(&mut face.coats, twin.coats.clone());
                    let shares_rings =
                        std::mem::replace(&mut face.polygon, twin.polygon) == twin.polygon;
                    for (index, (coat, own)) in
                        face.coats.iter_mut().flatten().zip(own.into_iter().flatten()).enumerate()
                    {
                        *coat = coat.or(own.filter(|_| shares_rings || index % 2 == 0));
                    }
                }
            }
            level.is_composite &= is_matched.iter().all(|&is_matched| is_matched);
            level.faces.extend(
                typed
                    .into_iter()
                    .zip(is_matched)
                    .filter(|(_, is_matched)| !is_matched)
                    .map(|(face, _)| face),
            );
        }
        turned
    }
}

/// A fingerprint of the positions of a face, and of the way it faces.
fn corners(geometry: &Geometry, face: &Face) -> (u64, bool) {
    let mut hasher = xxhash_rust::xxh3::Xxh3::new();
    for &ring in geometry.children(face.polygon) {
        geometry
            .line_points(ring)
            .as_flattened()
            .iter()
            .for_each(|number| hasher.update(&number.to_le_bytes()));
    }
    (hasher.digest(), face.is_reversed)
}
