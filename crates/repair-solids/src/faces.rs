//! The polygons of a solid on their way to mending, and the faces that come back.

use cityconv_model::{Geometry, Member, NodeId, Point, Shape, Version};
use cityconv_validate::{SolidCheck, Tolerances};
use cityconv_watertight::{self as watertight, Change, Corner, Polygon, mend};

/// One use of a polygon in a solid.
pub(crate) struct Source {
    pub(crate) polygon: NodeId,
    pub(crate) is_reversed: bool,
    /// The open rings, as the polygon has them.
    pub(crate) rings: Vec<Vec<Point>>,
}

/// A polygon of a mended solid.
pub(crate) struct Face {
    /// The open rings, facing out of the solid, in the coordinates of the member.
    pub(crate) rings: Vec<Vec<Point>>,
    /// The index of what it is a piece of.
    pub(crate) source: Option<usize>,
    /// The index of its solid, and that of its shell in the solid.
    pub(crate) shell: (usize, usize),
}

/// What a solid is to become.
pub(crate) struct Plan {
    pub(crate) sources: Vec<Source>,
    /// In the order of their shells.
    pub(crate) faces: Vec<Face>,
    pub(crate) solid_count: usize,
    pub(crate) changes: Vec<Change>,
}

impl Plan {
    /// Mends a solid without touching it. The error says why that gives no valid solids.
    pub(crate) fn of(
        geometry: &Geometry,
        solid: NodeId,
        check: &SolidCheck,
        tolerances: Tolerances,
    ) -> Result<Self, String> {
        let mut sources = Vec::new();
        let mut shells = Vec::new();
        for &shell in geometry.children(solid) {
            let own = sources_in(geometry, shell);
            shells.push(own.iter().map(|source| source.in_metres(check)).collect());
            sources.extend(own);
        }
        let Tolerances { snap, planarity, planarity_angle: fold_degrees, .. } = tolerances;
        let mut mended = mend(&shells, &watertight::Tolerances { snap, planarity, fold_degrees })
            .map_err(|cause| cause.to_string())?;
        // The one with the most faces stays with its object.
        mended.solids.sort_by_key(|solid| std::cmp::Reverse(solid.shells.first().map(Vec::len)));

        let position = |corner: &Corner| match corner.point {
            Some(point) => sources[point.polygon].point_as_used(point.ring, point.index),
            None => check.position(corner.position),
        };
        let mut faces = Vec::new();
        for (solid_index, solid) in mended.solids.iter().enumerate() {
            for (shell_index, shell) in solid.shells.iter().enumerate() {
                faces.extend(shell.iter().map(|face| Face {
                    rings:
                        face.rings.iter().map(|ring| ring.iter().map(position).collect()).collect(),
                    source: face.source,
                    shell: (solid_index, shell_index),
                }));
            }
        }
        let mut solids = faces.chunk_by(|a, b| a.shell.0 == b.shell.0);
        if faces.is_empty() || !solids.all(|faces| is_valid(faces, check)) {
            return Err("it would still be invalid".into());
        }
        Ok(Self { sources, faces, solid_count: mended.solids.len(), changes: mended.changes })
    }
}

/// The polygons that a surface shows, in order.
pub(crate) fn sources_in(geometry: &Geometry, surface: NodeId) -> Vec<Source> {
    let open_ring = |&ring: &NodeId| {
        let mut points = geometry.line_points(ring).into_owned();
        if points.len() > 1 && points.first() == points.last() {
            points.pop();
        }
        points
    };
    let mut sources = Vec::new();
    geometry.primitives(surface, &mut |primitive| {
        if geometry.shape(primitive.node).is_polygon() {
            let rings = geometry.children(primitive.node).iter().map(open_ring).collect();
            let is_reversed = primitive.is_reversed;
            sources.push(Source { polygon: primitive.node, is_reversed, rings });
        }
    });
    sources
}

impl Source {
    fn in_metres(&self, check: &SolidCheck) -> Polygon {
        let mut rings = turned_if(self.is_reversed, &self.rings);
        for point in rings.iter_mut().flatten() {
            *point = check.local(*point);
        }
        Polygon { rings }
    }

    fn point_as_used(&self, ring: usize, index: usize) -> Point {
        let ring = &self.rings[ring];
        ring[if self.is_reversed { (ring.len() - index) % ring.len() } else { index }]
    }

    /// Whether the polygon has these rings, wherever each of them starts.
    pub(crate) fn has_rings(&self, rings: &[Vec<Point>]) -> bool {
        let is_same = |(own, other): (&Vec<Point>, &Vec<Point>)| {
            let start = other.iter().position(|point| Some(point) == own.first()).unwrap_or(0);
            own.iter().eq(other[start..].iter().chain(&other[..start]))
        };
        self.rings.len() == rings.len() && self.rings.iter().zip(rings).all(is_same)
    }
}

/// A ring that is turned keeps its first corner.
pub(crate) fn turned_if(is_turned: bool, rings: &[Vec<Point>]) -> Vec<Vec<Point>> {
    let mut rings = rings.to_vec();
    if is_turned {
        for ring in &mut rings {
            ring.get_mut(1..).unwrap_or_default().reverse();
        }
    }
    rings
}

pub(crate) fn closed(ring: &[Point]) -> impl Iterator<Item = Point> {
    ring.iter().chain(ring.first()).copied()
}

pub(crate) fn add_polygon(geometry: &mut Geometry, rings: &[Vec<Point>]) -> NodeId {
    let rings: Vec<NodeId> =
        rings.iter().map(|ring| geometry.add_points(Shape::LinearRing, closed(ring))).collect();
    geometry.add(Shape::Polygon, &rings)
}

/// Judges the faces of one solid in a member of their own.
fn is_valid(faces: &[Face], check: &SolidCheck) -> bool {
    let mut trial = Member::new(Version::V2);
    let geometry = &mut trial.geometry;
    let mut shells = Vec::new();
    for shell in faces.chunk_by(|a, b| a.shell == b.shell) {
        let polygons: Vec<_> =
            shell.iter().map(|face| add_polygon(geometry, &face.rings)).collect();
        shells.push(geometry.add(Shape::CompositeSurface, &polygons));
    }
    let solid = geometry.add(Shape::Solid, &shells);
    check.is_valid(&trial, solid)
}
