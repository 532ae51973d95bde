//! The constrained Delaunay triangles of facets in one plane.
//!
//! All their points are triangulated, with the sides as constraints. The inside of a facet is on the
//! same side of all its sides, so a flood fill from there that crosses none of them finds its triangles.

use foldhash::HashMap;
use spade::handles::{FixedFaceHandle, FixedVertexHandle, InnerTag};
use spade::{ConstrainedDelaunayTriangulation, Point2, Triangulation as _};

use crate::mesh::{Facet, Mesh};
use crate::plane::Plane;

pub(crate) type Cell = FixedFaceHandle<InnerTag>;

pub(crate) struct Triangulation {
    delaunay: ConstrainedDelaunayTriangulation<Point2<f64>>,
    vertices: HashMap<usize, FixedVertexHandle>,
    /// The point of each vertex.
    points: Vec<usize>,
}

impl Triangulation {
    /// `None` if sides cross in the plane, or points fall together.
    pub(crate) fn new(mesh: &Mesh, plane: &Plane, facets: &[&Facet]) -> Option<Self> {
        let mut delaunay = ConstrainedDelaunayTriangulation::new();
        let mut vertices = HashMap::default();
        let mut points = Vec::new();
        for point in facets.iter().flat_map(|facet| facet.corners()) {
            if vertices.contains_key(&point) {
                continue;
            }
            // Inserting along a ring may flip an edge for each earlier point.
            mesh.budget.spend(points.len() / 256).ok()?;
            let flat = plane.flatten(mesh.points[point]);
            let vertex =
                delaunay.insert(spade::mitigate_underflow(Point2::new(flat.x, flat.y))).ok()?;
            if vertex.index() != points.len() {
                return None;
            }
            vertices.insert(point, vertex);
            points.push(point);
        }
        for [from, to] in facets.iter().flat_map(|facet| facet.sides()) {
            if delaunay.try_add_constraint(vertices[&from], vertices[&to]).len() != 1 {
                return None;
            }
        }
        Some(Self { delaunay, vertices, points })
    }

    pub(crate) fn cell_count(&self) -> usize {
        self.delaunay.num_all_faces()
    }

    /// The triangles of one of the facets. `None` if its rings do not enclose them.
    pub(crate) fn cells(&self, facet: &Facet, is_counter_clockwise: bool) -> Option<Vec<Cell>> {
        let mut is_border = vec![false; self.delaunay.num_undirected_edges()];
        let mut pending = Vec::new();
        for [from, to] in facet.sides() {
            let side =
                self.delaunay.get_edge_from_neighbors(self.vertices[&from], self.vertices[&to])?;
            is_border[side.as_undirected().index()] = true;
            // The face of an edge is the one to its left.
            pending.push(if is_counter_clockwise { side } else { side.rev() });
        }
        let mut is_taken = vec![false; self.cell_count()];
        let mut cells = Vec::new();
        while let Some(entry) = pending.pop() {
            let face = entry.face().as_inner()?;
            if std::mem::replace(&mut is_taken[face.index()], true) {
                continue;
            }
            cells.push(face.fix());
            for side in face.adjacent_edges() {
                if !is_border[side.as_undirected().index()] {
                    pending.push(side.rev());
                }
            }
        }
        Some(cells)
    }

    /// Counter-clockwise in the plane.
    pub(crate) fn corners(&self, cell: Cell) -> [usize; 3] {
        self.delaunay.face(cell).vertices().map(|vertex| self.points[vertex.index()])
    }
}

/// The triangles of one facet in its own plane. `None` if it crosses itself there.
pub(crate) fn triangulate(mesh: &Mesh, plane: &Plane, facet: &Facet) -> Option<Vec<[usize; 3]>> {
    if let [ring] = &facet.rings[..]
        && let [a, b, c] = ring[..]
    {
        return Some(vec![[a, b, c]]);
    }
    let triangulation = Triangulation::new(mesh, plane, &[facet])?;
    let cells = triangulation.cells(facet, true)?;
    Some(cells.into_iter().map(|cell| triangulation.corners(cell)).collect())
}
