//! Composite surfaces, and the shells of solids.

use std::rc::Rc;

use cityconv_model::Code;
use glam::DVec3;

use super::Flaw;
use super::nearness::{Bounds, Components, find_pair, snapped};
use super::plane::NOISE;
use super::polygon::Face;
use super::triangles::{Triangle, improper_meeting, solid_angle};

/// One side of one ring.
#[derive(Clone, Copy)]
struct Edge {
    ends: [u32; 2],
    /// The positions among all points of the corners at those ends.
    corners: [u32; 2],
    face: u32,
}

impl Edge {
    fn key(&self) -> [u32; 2] {
        [self.ends[0].min(self.ends[1]), self.ends[0].max(self.ends[1])]
    }
}

/// Polygons with their positions snapped together.
pub(super) struct Shell {
    /// The corners of all polygons. Edges and triangles use only the first of those that are the same.
    pub(super) points: Vec<DVec3>,
    /// Each with the number of its polygon.
    pub(super) triangles: Vec<([u32; 3], u32)>,
    /// Those between the same two points stand together.
    edges: Vec<Edge>,
    faces: usize,
}

impl Shell {
    /// The flag tells whether a face is turned round.
    pub(super) fn new(faces: &[(Rc<Face>, bool)], snap: f64) -> Self {
        let points: Vec<DVec3> = faces.iter().flat_map(|(face, _)| &face.points).copied().collect();
        let (same, mut start) = (snapped(&points, snap), 0);
        let mut shell = Self {
            edges: Vec::with_capacity(points.len()),
            triangles: Vec::with_capacity(points.len()),
            points,
            faces: faces.len(),
        };
        for (number, (face, is_reversed)) in (0..).zip(faces) {
            for (ring, from) in
                face.rings.iter().flat_map(|ring| ring.clone().map(move |from| (ring, from)))
            {
                let to = if from + 1 == ring.end { ring.start } else { from + 1 };
                let corners = if *is_reversed { [to, from] } else { [from, to] }
                    .map(|corner| (start + corner) as u32);
                shell.edges.push(Edge {
                    ends: corners.map(|corner| same[corner as usize]),
                    corners,
                    face: number,
                });
            }
            let triangles = face.triangles.iter().map(|&[a, b, c]| {
                if *is_reversed { [a, c, b] } else { [a, b, c] }.map(|corner| same[start + corner])
            });
            shell.triangles.extend(
                triangles
                    .filter(|[a, b, c]| a != b && b != c && c != a)
                    .map(|triangle| (triangle, number)),
            );
            start += face.points.len();
        }
        shell.edges.sort_unstable_by_key(|edge| (edge.key(), edge.face));
        shell
    }

    /// The first break of each rule. The costly ones are only checked if the topology is right.
    pub(super) fn flaws(&self, is_closed: bool) -> Vec<Flaw> {
        if is_closed && self.faces < 4 {
            return vec![Flaw::new(
                Code::ShellTooFewPolygons,
                self.points.first().copied().unwrap_or_default(),
            )];
        }
        let middle = |edge: &Edge| {
            self.points[edge.ends[0] as usize].midpoint(self.points[edge.ends[1] as usize])
        };
        let (mut flaws, mut faces) = (Vec::<Flaw>::new(), Components::new(self.faces));
        for shared in self.shared_edges() {
            shared
                .windows(2)
                .for_each(|pair| _ = faces.join(pair[0].face as usize, pair[1].face as usize));
            let code = match shared {
                [_] if is_closed => Code::ShellOpen,
                [one, other] if one.ends == other.ends => Code::PolygonTurned,
                [_, _, _, ..] => Code::SurfaceNotManifold,
                _ => continue,
            };
            flaws.extend(
                flaws
                    .iter()
                    .all(|flaw| flaw.code != code)
                    .then(|| Flaw::new(code, middle(&shared[0]))),
            );
        }
        let stray = faces
            .stray()
            .and_then(|face| self.edges.iter().find(|edge| edge.face as usize == face));
        flaws.extend(stray.map(|edge| Flaw::new(Code::SurfaceDisconnected, middle(edge))));
        if flaws.is_empty() {
            flaws.extend(
                self.pinched_point()
                    .map(|at| Flaw::new(Code::SurfaceNotManifold, at))
                    .or_else(|| Some(Flaw::new(Code::SurfaceSelfIntersection, self.crossing()?))),
            );
        }
        flaws
    }

    fn shared_edges(&self) -> impl Iterator<Item = &[Edge]> {
        self.edges.chunk_by(|a, b| a.key() == b.key())
    }

    /// A point whose polygons are not all joined by edges through it.
    fn pinched_point(&self) -> Option<DVec3> {
        let mut fans = Components::new(self.points.len());
        for pair in self.shared_edges().flat_map(|shared| shared.windows(2)) {
            (0..2).for_each(|end| {
                _ = fans.join(pair[0].corners[end] as usize, pair[1].corners[1 - end] as usize)
            });
        }
        let mut around: Vec<(u32, u32, usize)> = self
            .edges
            .iter()
            .map(|edge| (edge.ends[0], edge.face, edge.corners[0] as usize))
            .collect();
        around.sort_unstable();
        // A hole may touch the outer ring of its own polygon.
        around
            .windows(2)
            .filter(|pair| (pair[0].0, pair[0].1) == (pair[1].0, pair[1].1))
            .for_each(|pair| _ = fans.join(pair[0].2, pair[1].2));
        around
            .windows(2)
            .find(|pair| pair[0].0 == pair[1].0 && fans.of(pair[0].2) != fans.of(pair[1].2))
            .map(|pair| self.points[pair[0].0 as usize])
    }

    fn crossing(&self) -> Option<DVec3> {
        let boxes: Vec<Bounds> =
            self.corners().map(|triangle| Bounds::of(triangle, NOISE)).collect();
        find_pair(&boxes, |first, second| {
            let ((one, face), (other, other_face)) =
                (self.triangles[first], self.triangles[second]);
            (face != other_face).then(|| improper_meeting(&self.points, one, other))?
        })
    }

    pub(super) fn corners(&self) -> impl Iterator<Item = Triangle> {
        self.triangles
            .iter()
            .map(|(triangle, _)| triangle.map(|corner| self.points[corner as usize]))
    }

    /// Positive if a closed shell faces outward.
    pub(super) fn volume(&self) -> f64 {
        volume(self.corners())
    }

    /// Whether a closed shell is around the point, whichever way it faces.
    pub(super) fn encloses(&self, point: DVec3) -> bool {
        self.corners().map(|triangle| solid_angle(triangle, point)).sum::<f64>().abs() > 0.5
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
