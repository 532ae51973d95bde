//! Joins a TIN whose lines and control points were carried apart from its triangles.

use cityconv_model::vocabulary::dem;
use cityconv_model::{Feature, Geometry, Property, Shape};

/// Makes one `gml:Tin` of a relief's triangles and a second `dem:tin` that has none.
pub(super) fn join(relief: &mut Feature, geometry: &mut Geometry) {
    if relief.class != dem::TINRelief {
        return;
    }
    let nodes: Vec<_> = relief.all(dem::tin).filter_map(Property::geometry).collect();
    let &[triangles, lines] = &nodes[..] else { return };
    let has_triangles =
        geometry.children(lines).iter().any(|&part| geometry.shape(part).is_polygon());
    if geometry.shape(triangles) != Shape::TriangulatedSurface
        || geometry.shape(lines) != Shape::Tin
        || has_triangles
    {
        return;
    }
    let parts = [geometry.children(triangles), geometry.children(lines)].concat();
    geometry.set_shape(triangles, Shape::Tin);
    geometry.set_children(triangles, &parts);
    let details = geometry.details(lines).to_vec();
    geometry.details_mut(triangles).extend(details);
    relief.take(|property| property.geometry() == Some(lines));
}
