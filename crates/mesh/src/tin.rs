//! The triangles of a TIN that gives only its control points.

use cityconv_model::vocabulary::gml;
use cityconv_model::{Geometry, NodeId, Point, Shape, lexical};
use spade::{ConstrainedDelaunayTriangulation, HasPosition, Point2, Triangulation};

use cityconv_model::Units;

struct Corner(Point);

impl HasPosition for Corner {
    type Scalar = f64;

    fn position(&self) -> Point2<f64> {
        Point2::new(self.0[0], self.0[1])
    }
}

/// Puts them into the TIN, facing up.
pub(crate) fn add_triangles(geometry: &mut Geometry, tin: NodeId, units: Units) {
    let made = triangles(geometry, tin);
    let add = |[a, b, c]: [Point; 3]| {
        // Where northing comes first, the triangulation was made in a mirror.
        let ring = if units.is_north_first { [a, c, b, a] } else { [a, b, c, a] };
        let ring = geometry.add_points(Shape::LinearRing, ring);
        geometry.add(Shape::Triangle, &[ring])
    };
    let mut parts: Vec<NodeId> = made.into_iter().map(add).collect();
    parts.extend(geometry.children(tin));
    geometry.set_children(tin, &parts);
}

/// The Delaunay triangles along the break and stop lines, with no side longer than `maxLength`.
/// None if the TIN has triangles of its own.
fn triangles(geometry: &Geometry, tin: NodeId) -> Vec<[Point; 3]> {
    let parts = |wanted: &'static [Shape]| {
        geometry
            .children(tin)
            .iter()
            .copied()
            .filter(move |&part| wanted.contains(&geometry.shape(part)))
    };
    if parts(&[Shape::Triangle]).next().is_some() {
        return Vec::new();
    }
    let corners = parts(&[Shape::ControlPoints])
        .flat_map(|part| geometry.points(part))
        .map(|&point| Corner(point));
    let Ok(mut net) = ConstrainedDelaunayTriangulation::<Corner>::bulk_load(corners.collect())
    else {
        return Vec::new();
    };
    for &segment in
        parts(&[Shape::BreakLines, Shape::StopLines]).flat_map(|lines| geometry.children(lines))
    {
        let handles: Vec<_> = geometry
            .points(segment)
            .iter()
            .filter_map(|&point| net.insert(Corner(point)).ok())
            .collect();
        for pair in handles.windows(2).filter(|pair| pair[0] != pair[1]) {
            net.try_add_constraint(pair[0], pair[1]);
        }
    }
    let longest = geometry
        .details(tin)
        .iter()
        .find(|detail| detail.name == gml::maxLength)
        .and_then(|detail| lexical::number(detail.text()?));
    let is_short = |a: Point, b: Point| {
        longest.is_none_or(|longest| longest <= 0.0 || (a[0] - b[0]).hypot(a[1] - b[1]) <= longest)
    };
    let all = net.inner_faces().map(|face| face.vertices().map(|corner| corner.data().0));
    all.filter(|&[a, b, c]| is_short(a, b) && is_short(b, c) && is_short(c, a)).collect()
}
