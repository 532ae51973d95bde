//! The outline of polygons, seen from above.

use i_overlay::core::fill_rule::FillRule;
use i_overlay::float::simplify::SimplifyShape;

use crate::shapes::Polygon;

/// No CRS has coordinates this large, and the union's grid could not span them.
const MAX_COORDINATE: f64 = 1e12;

/// The union of the polygons' shadows. Each part is an outer ring and its holes, all open.
pub(crate) fn footprint(polygons: &[Polygon], is_in_degrees: bool) -> Vec<Vec<Vec<[f64; 2]>>> {
    let mut shadows = Vec::new();
    for polygon in polygons {
        let (upward, rings) = (polygon.area().z, polygon.rings());
        if upward == 0.0 || rings.iter().flatten().flatten().any(|n| n.abs() > MAX_COORDINATE) {
            continue;
        }
        for ring in rings {
            let mut shadow: Vec<[f64; 2]> = ring[1..].iter().map(|&[x, y, _]| [x, y]).collect();
            if upward < 0.0 {
                shadow.reverse();
            }
            shadows.push(shadow);
        }
    }
    if shadows.is_empty() {
        return Vec::new();
    }
    let mut outline = shadows.simplify_shape(FillRule::NonZero);
    // The union works on a grid of its own. Rounding to 0.1 mm brings the source's corners back.
    let steps = if is_in_degrees { 1e9 } else { 1e4 };
    outline
        .iter_mut()
        .flatten()
        .flatten()
        .flatten()
        .for_each(|n| *n = (*n * steps).round() / steps);
    outline
}
