//! Composite surfaces, and the shells of solids.
//!
//! Positions are snapped together, and the sides of all rings are sorted by their ends. In a valid
//! shell, each two points then have two edges between them, one in each direction. Only a surface
//! with that topology is searched for triangles that cross, and for edges that lie inside another polygon.

use std::rc::Rc;

use cityconv_model::{Bounds, Code};
use glam::DVec3;

use super::components::Components;
use super::flaw::Flaw;
use super::nearness::{find_flawed_pair, padded_bounds, snapped};
use super::plane::{NOISE, sides_of};
use super::polygon::Face;
use super::triangles::{Triangle, improper_meeting, part_on, share_area, solid_angle};

/// A tetrahedron has the fewest.
const MIN_FACES: usize = 4;

/// Whether a surface must enclose a volume.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Closure {
    Closed,
    MayBeOpen,
}

/// A polygon as a surface uses it.
pub(super) struct OrientedFace {
    pub(super) face: Rc<Face>,
    pub(super) is_reversed: bool,
}

/// A triangle of a shell, by the indices of its snapped points.
#[derive(Clone, Copy)]
pub(super) struct FaceTriangle {
    pub(super) corners: [u32; 3],
    pub(super) face: u32,
}

/// One side of one ring.
#[derive(Clone, Copy)]
struct Edge {
    /// The indices of its snapped points.
    ends: [u32; 2],
    /// The indices that those have before snapping, as corners of this ring.
    corners: [u32; 2],
    face: u32,
}

/// The ends of an edge in a form that is the same for both directions.
pub(super) fn undirected([from, to]: [u32; 2]) -> [u32; 2] {
    [from.min(to), from.max(to)]
}

/// A corner of a polygon. Sorting brings those at one point together.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Corner {
    point: u32,
    face: u32,
    index: usize,
}

/// Polygons with their positions snapped together.
pub(super) struct Shell {
    /// The corners of all polygons. Edges and triangles use only the first of those that are the same.
    pub(super) points: Vec<DVec3>,
    pub(super) triangles: Vec<FaceTriangle>,
    /// Those between the same two points stand together.
    edges: Vec<Edge>,
    face_count: usize,
}

impl Shell {
    pub(super) fn new(faces: &[OrientedFace], snap: f64) -> Self {
        let points: Vec<DVec3> =
            faces.iter().flat_map(|oriented| &oriented.face.points).copied().collect();
        let same = snapped(&points, snap);
        let mut shell = Self {
            edges: Vec::with_capacity(points.len()),
            triangles: Vec::with_capacity(points.len()),
            points,
            face_count: faces.len(),
        };
        let mut start = 0;
        for (number, oriented) in (0..).zip(faces) {
            shell.add_face(oriented, number, start, &same);
            start += oriented.face.points.len();
        }
        shell.edges.sort_unstable_by_key(|edge| (undirected(edge.ends), edge.face));
        shell
    }

    /// `start` is the index of the face's first point, and `same` has the snapped index of each point.
    fn add_face(&mut self, oriented: &OrientedFace, face: u32, start: usize, same: &[u32]) {
        for ring in &oriented.face.rings {
            for from in ring.clone() {
                let to = if from + 1 == ring.end { ring.start } else { from + 1 };
                let side = if oriented.is_reversed { [to, from] } else { [from, to] };
                let corners = side.map(|corner| (start + corner) as u32);
                let ends = corners.map(|corner| same[corner as usize]);
                self.edges.push(Edge { ends, corners, face });
            }
        }
        for triangle in &oriented.face.triangles {
            let [a, b, c] = triangle.map(|corner| same[start + corner]);
            let has_collapsed = a == b || b == c || c == a;
            if !has_collapsed {
                let corners = if oriented.is_reversed { [a, c, b] } else { [a, b, c] };
                self.triangles.push(FaceTriangle { corners, face });
            }
        }
    }

    /// The first break of each rule. The costly ones are only checked if the topology is right.
    pub(super) fn flaws(&self, closure: Closure) -> Vec<Flaw> {
        if closure == Closure::Closed && self.face_count < MIN_FACES {
            return vec![Flaw::at_first(Code::ShellTooFewPolygons, &self.points)];
        }
        let mut flaws = self.edge_flaws(closure);
        if !flaws.is_empty() {
            return flaws;
        }
        if let Some(at) = self.pinched_point() {
            flaws.push(Flaw::new(Code::SurfaceNotManifold, at));
        } else {
            flaws.extend(self.crossing());
        }
        flaws
    }

    /// What is wrong with the way that edges join the faces.
    fn edge_flaws(&self, closure: Closure) -> Vec<Flaw> {
        let mut flaws: Vec<Flaw> = Vec::new();
        let mut faces = Components::new(self.face_count);
        for shared in self.shared_edges() {
            for [one, other] in shared.array_windows() {
                faces.join(one.face as usize, other.face as usize);
            }
            let code = match shared {
                [_] if closure == Closure::Closed => Code::ShellOpen,
                [one, other] if one.ends == other.ends => Code::PolygonTurned,
                [_, _, _, ..] => Code::SurfaceNotManifold,
                _ => continue,
            };
            if flaws.iter().all(|flaw| flaw.code != code) {
                flaws.push(Flaw::new(code, self.middle(&shared[0])));
            }
        }
        if let Some(face) = faces.first_disconnected()
            && let Some(edge) = self.edges.iter().find(|edge| edge.face as usize == face)
        {
            flaws.push(Flaw::new(Code::SurfaceDisconnected, self.middle(edge)));
        }
        flaws
    }

    fn shared_edges(&self) -> impl Iterator<Item = &[Edge]> {
        self.edges.chunk_by(|one, other| undirected(one.ends) == undirected(other.ends))
    }

    fn middle(&self, edge: &Edge) -> DVec3 {
        let [from, to] = edge.ends.map(|end| self.points[end as usize]);
        from.midpoint(to)
    }

    /// A point whose polygons are not all joined by edges through it.
    fn pinched_point(&self) -> Option<DVec3> {
        // Two edges run against each other, so the start of one is the end of the other.
        let mut fans = Components::new(self.points.len());
        for [one, other] in self.shared_edges().flat_map(|shared| shared.array_windows()) {
            fans.join(one.corners[0] as usize, other.corners[1] as usize);
            fans.join(one.corners[1] as usize, other.corners[0] as usize);
        }
        let start_of = |edge: &Edge| Corner {
            point: edge.ends[0],
            face: edge.face,
            index: edge.corners[0] as usize,
        };
        let mut corners: Vec<Corner> = self.edges.iter().map(start_of).collect();
        corners.sort_unstable();
        // A hole may touch the outer ring of its own polygon.
        for [one, other] in corners.array_windows() {
            if one.point == other.point && one.face == other.face {
                fans.join(one.index, other.index);
            }
        }
        for [one, other] in corners.array_windows() {
            if one.point == other.point && fans.root(one.index) != fans.root(other.index) {
                return Some(self.points[one.point as usize]);
            }
        }
        None
    }

    /// A point where two polygons meet other than in their common corners and sides.
    fn crossing(&self) -> Option<Flaw> {
        let boxes: Vec<Bounds> =
            self.placed_triangles().map(|triangle| padded_bounds(triangle, NOISE)).collect();
        let start = || self.points[0];
        find_flawed_pair(&boxes, start, |first, second| {
            let one = self.triangles[first];
            let other = self.triangles[second];
            if one.face == other.face {
                return None;
            }
            let Some(at) = improper_meeting(&self.points, one.corners, other.corners) else {
                return self.shared_diagonal(one, other);
            };
            let touch = self.edge_on_face(one, other).or_else(|| self.edge_on_face(other, one));
            Some(touch.unwrap_or(Flaw::new(Code::SurfaceSelfIntersection, at)))
        })
    }

    /// A side that two triangles share, though it runs through the inside of one of their polygons.
    fn shared_diagonal(&self, one: FaceTriangle, other: FaceTriangle) -> Option<Flaw> {
        let [a, b, c] = one.corners;
        let ends = match one.corners.map(|corner| other.corners.contains(&corner)) {
            [true, true, _] => [a, b],
            [_, true, true] => [b, c],
            [true, _, true] => [c, a],
            _ => return None,
        };
        let edges = self.edges_between(ends);
        let has_edge = |face| edges.iter().any(|edge| edge.face == face);
        if has_edge(one.face) && has_edge(other.face) {
            return None;
        }
        let [from, to] = ends.map(|end| self.points[end as usize]);
        Some(Flaw::new(Code::SurfaceNotManifold, from.midpoint(to)))
    }

    /// An edge with which one triangle stands on the other, between two corners of that one's polygon.
    fn edge_on_face(&self, standing: FaceTriangle, base: FaceTriangle) -> Option<Flaw> {
        let place = |corners: [u32; 3]| corners.map(|corner| self.points[corner as usize]);
        if share_area(place(standing.corners), place(base.corners), NOISE) {
            return None;
        }
        let is_corner =
            |point| self.edges.iter().any(|edge| edge.face == base.face && edge.ends[0] == point);
        sides_of(&standing.corners).find_map(|ends| {
            let edges = self.edges_between(ends);
            if edges.is_empty() || edges.iter().any(|edge| edge.face == base.face) {
                return None;
            }
            let side = ends.map(|end| self.points[end as usize]);
            let [from, to] = part_on(side, place(base.corners), NOISE)?;
            let flaw = Flaw::new(Code::SurfaceNotManifold, from.midpoint(to));
            ends.into_iter().all(is_corner).then_some(flaw)
        })
    }

    fn edges_between(&self, ends: [u32; 2]) -> &[Edge] {
        let ends = undirected(ends);
        let rest = &self.edges[self.edges.partition_point(|edge| undirected(edge.ends) < ends)..];
        &rest[..rest.iter().take_while(|edge| undirected(edge.ends) == ends).count()]
    }

    /// The triangles by the positions of their corners.
    pub(super) fn placed_triangles(&self) -> impl Iterator<Item = Triangle> {
        self.triangles
            .iter()
            .map(|triangle| triangle.corners.map(|corner| self.points[corner as usize]))
    }

    /// Positive if a closed shell faces outward.
    pub(super) fn volume(&self) -> f64 {
        volume(self.placed_triangles())
    }

    /// Whether a closed shell is around the point, whichever way it faces.
    pub(super) fn encloses(&self, point: DVec3) -> bool {
        let winding: f64 =
            self.placed_triangles().map(|triangle| solid_angle(triangle, point)).sum();
        winding.abs() > 0.5
    }
}

/// The signed volume inside triangles that close.
pub(super) fn volume(triangles: impl Iterator<Item = Triangle>) -> f64 {
    let mut apex = None;
    let cone = |triangle: Triangle| {
        let [a, b, c] = triangle.map(|corner| corner - *apex.get_or_insert(corner));
        a.dot(b.cross(c)) / 6.0
    };
    triangles.map(cone).sum()
}
