//! The triangles of a TIN that gives only its control points.
//!
//! The control points are triangulated by Delaunay's rule, seen from above. Break lines and stop
//! lines are forced in as edges, and triangles with a side longer than `maxLength` are left out.

use cityconv_model::vocabulary::gml;
use cityconv_model::{Axes, Geometry, NodeId, Point, Shape, Space, lexical};
use glam::DVec2;
use spade::{ConstrainedDelaunayTriangulation, HasPosition, Point2, Triangulation};

type Network = ConstrainedDelaunayTriangulation<Corner>;

/// How many points around the middle may be on one line before a bulk load gets slow.
const MAX_ON_LINE: usize = 100;

struct Corner {
    position: Point,
    from_above: Point2<f64>,
}

impl Corner {
    fn plan(&self) -> DVec2 {
        DVec2::new(self.from_above.x, self.from_above.y)
    }
}

impl HasPosition for Corner {
    type Scalar = f64;

    fn position(&self) -> Point2<f64> {
        self.from_above
    }
}

/// Gives a TIN its triangles, facing up, unless it has some.
pub(crate) fn add_triangles(geometry: &mut Geometry, tin: NodeId, axes: Axes) {
    let triangles = missing_triangles(geometry, tin, axes);
    let mut parts = Vec::with_capacity(triangles.len());
    for [a, b, c] in triangles {
        let ring = geometry.add_points(Shape::LinearRing, [a, b, c, a]);
        parts.push(geometry.add(Shape::Triangle, &[ring]));
    }
    parts.extend(geometry.children(tin));
    geometry.set_children(tin, &parts);
}

fn missing_triangles(geometry: &Geometry, tin: NodeId, axes: Axes) -> Vec<[Point; 3]> {
    if parts(geometry, tin, &[Shape::Triangle]).next().is_some() {
        return Vec::new();
    }
    let points: Vec<Point> = parts(geometry, tin, &[Shape::ControlPoints])
        .flat_map(|part| geometry.points(part))
        .copied()
        .collect();
    let Some(&origin) = points.first() else { return Vec::new() };
    let frame = axes.at(origin);
    let corner = |&position: &Point| {
        let [east, north, _] = frame.to_local(position);
        Corner { position, from_above: Point2::new(east, north) }
    };
    let Some(mut network) = network_of(points.iter().map(corner).collect()) else {
        return Vec::new();
    };
    for lines in parts(geometry, tin, &[Shape::BreakLines, Shape::StopLines]) {
        for &segment in geometry.children(lines) {
            force_edges(&mut network, geometry.points(segment).iter().map(corner));
        }
    }
    // The limit is in the unit of a map, and in metres where there is none.
    let unit = if let Space::Grid(metres) = axes.space { metres } else { 1.0 };
    let limit = max_length(geometry, tin).filter(|&limit| limit > 0.0).map(|limit| limit * unit);
    let mut triangles = Vec::new();
    for face in network.inner_faces() {
        let is_too_long =
            |limit: f64| face.adjacent_edges().iter().any(|edge| edge.length_2() > limit * limit);
        if !limit.is_some_and(is_too_long) {
            triangles.push(face.vertices().map(|corner| corner.data().position));
        }
    }
    triangles
}

/// A bulk load starts in the middle, and takes quadratic time for as long as the points are on one
/// line. Those are inserted one by one instead, into a first triangle.
fn network_of(mut corners: Vec<Corner>) -> Option<Network> {
    if corners.len() <= MAX_ON_LINE || first_off_line(&near_middle(&corners)).is_some() {
        return Network::bulk_load(corners).ok();
    }
    corners
        .sort_by(|a, b| a.plan().x.total_cmp(&b.plan().x).then(a.plan().y.total_cmp(&b.plan().y)));
    corners.dedup_by_key(|corner| corner.plan());
    let points: Vec<DVec2> = corners.iter().map(Corner::plan).collect();
    let apex = first_off_line(&points)?;
    corners[..=apex].rotate_right(1);
    let mut network = Network::new();
    for corner in corners {
        network.insert(corner).ok()?;
    }
    Some(network)
}

fn near_middle(corners: &[Corner]) -> Vec<DVec2> {
    let mut points: Vec<DVec2> = corners.iter().map(Corner::plan).collect();
    let middle = points.iter().sum::<DVec2>() / points.len() as f64;
    let distance = |point: &DVec2| point.distance_squared(middle);
    points.select_nth_unstable_by(MAX_ON_LINE, |a, b| distance(a).total_cmp(&distance(b)));
    points.truncate(MAX_ON_LINE);
    points
}

/// The index of the first point that is not on the line through those before it.
fn first_off_line(points: &[DVec2]) -> Option<usize> {
    let &start = points.first()?;
    let along = *points.iter().find(|&&point| point != start)? - start;
    points.iter().position(|&point| along.perp_dot(point - start) != 0.0)
}

/// The children of a TIN that have one of these shapes.
fn parts(geometry: &Geometry, tin: NodeId, shapes: &[Shape]) -> impl Iterator<Item = NodeId> {
    geometry.children(tin).iter().copied().filter(|&part| shapes.contains(&geometry.shape(part)))
}

/// Makes the triangulation follow a line, except where that crosses an earlier one.
fn force_edges(network: &mut Network, line: impl Iterator<Item = Corner>) {
    let vertices: Vec<_> = line.filter_map(|corner| network.insert(corner).ok()).collect();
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
