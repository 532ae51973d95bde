//! The triangles of a TIN that gives only its control points.
//!
//! The control points are triangulated by Delaunay's rule, seen from above. Break lines and stop
//! lines are forced in as edges, and triangles with a side longer than `maxLength` are left out.

use cityconv_model::vocabulary::gml;
use cityconv_model::{Geometry, NodeId, Point, Shape, Units, lexical};
use spade::{ConstrainedDelaunayTriangulation, HasPosition, Point2, Triangulation};

type Network = ConstrainedDelaunayTriangulation<Corner>;

struct Corner(Point);

impl HasPosition for Corner {
    type Scalar = f64;

    fn position(&self) -> Point2<f64> {
        Point2::new(self.0[0], self.0[1])
    }
}

/// Gives a TIN its triangles, facing up, unless it has some.
pub(crate) fn add_triangles(geometry: &mut Geometry, tin: NodeId, units: Units) {
    let triangles = missing_triangles(geometry, tin);
    let mut parts = Vec::with_capacity(triangles.len());
    for [a, b, c] in triangles {
        // Where northing comes first, the triangulation was made in a mirror.
        let corners = if units.is_north_first { [a, c, b, a] } else { [a, b, c, a] };
        let ring = geometry.add_points(Shape::LinearRing, corners);
        parts.push(geometry.add(Shape::Triangle, &[ring]));
    }
    parts.extend(geometry.children(tin));
    geometry.set_children(tin, &parts);
}

fn missing_triangles(geometry: &Geometry, tin: NodeId) -> Vec<[Point; 3]> {
    if parts(geometry, tin, &[Shape::Triangle]).next().is_some() {
        return Vec::new();
    }
    let corners = parts(geometry, tin, &[Shape::ControlPoints])
        .flat_map(|part| geometry.points(part))
        .map(|&point| Corner(point));
    let Ok(mut network) = Network::bulk_load(corners.collect()) else { return Vec::new() };
    for lines in parts(geometry, tin, &[Shape::BreakLines, Shape::StopLines]) {
        for &segment in geometry.children(lines) {
            force_edges(&mut network, geometry.points(segment));
        }
    }
    let max_length = max_length(geometry, tin);
    let is_short = |a: Point, b: Point| {
        max_length.is_none_or(|limit| limit <= 0.0 || (a[0] - b[0]).hypot(a[1] - b[1]) <= limit)
    };
    network
        .inner_faces()
        .map(|face| face.vertices().map(|corner| corner.data().0))
        .filter(|&[a, b, c]| is_short(a, b) && is_short(b, c) && is_short(c, a))
        .collect()
}

/// The children of a TIN that have one of these shapes.
fn parts(geometry: &Geometry, tin: NodeId, shapes: &[Shape]) -> impl Iterator<Item = NodeId> {
    geometry.children(tin).iter().copied().filter(|&part| shapes.contains(&geometry.shape(part)))
}

/// Makes the triangulation follow a line, except where that crosses an earlier one.
fn force_edges(network: &mut Network, line: &[Point]) {
    let vertices: Vec<_> =
        line.iter().filter_map(|&point| network.insert(Corner(point)).ok()).collect();
    for edge in vertices.windows(2) {
        if edge[0] != edge[1] {
            network.try_add_constraint(edge[0], edge[1]);
        }
    }
}

fn max_length(geometry: &Geometry, tin: NodeId) -> Option<f64> {
    let detail = geometry.details(tin).iter().find(|detail| detail.name == gml::maxLength)?;
    lexical::number(detail.text()?)
}
