//! The outline of polygons, seen from above.

use glam::{DVec2, DVec3};
use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay::IntOverlayOptions;
use i_overlay::core::simplify::Simplify;
use i_overlay::i_float::int::point::IntPoint;

use crate::shapes::Polygon;

/// How many steps the grid of the union may span.
const MAX_STEPS: f64 = 1e9;
/// How many polygons are joined at once. In a detailed model nearly all shadows cross each other,
/// so their inner edges must be dropped early.
const AT_ONCE: usize = 8;

/// An outer ring and its holes, all open.
type Rings<Point> = Vec<Vec<Point>>;

/// The union of the polygons' shadows, on a grid of 0.1 mm unless they span a hundred kilometres.
pub(crate) fn footprint(polygons: &[Polygon], is_in_degrees: bool) -> Vec<Rings<[f64; 2]>> {
    let flat = |point: &[f64; 3]| DVec3::from(*point).truncate();
    let points = polygons.iter().flat_map(Polygon::rings).flatten().map(flat);
    let (low, high) = points
        .fold((DVec2::MAX, DVec2::MIN), |(low, high), point| (low.min(point), high.max(point)));
    let mut scales = std::iter::successors(Some(if is_in_degrees { 1e9 } else { 1e4 }), |scale| {
        Some(scale / 10.0)
    })
    .take(20);
    let Some(scale) = scales.find(|scale| (high - low).max_element() * scale < MAX_STEPS) else {
        return Vec::new();
    };
    let origin = (low * scale).round();

    let shadow = |polygon: &Polygon| {
        let faces_down = polygon.area().z < 0.0;
        let ring = |ring: &Vec<[f64; 3]>| {
            let steps = ring[1..].iter().map(|point| (flat(point) * scale).round() - origin);
            let steps = steps.map(|steps| IntPoint::new(steps.x as i32, steps.y as i32));
            if faces_down { steps.rev().collect() } else { steps.collect() }
        };
        polygon.rings().iter().map(ring).collect()
    };
    let shadows: Vec<Rings<IntPoint<i32>>> =
        polygons.iter().filter(|polygon| polygon.area().z != 0.0).map(shadow).collect();
    let world = |point: IntPoint<i32>| {
        ((DVec2::new(point.x.into(), point.y.into()) + origin) / scale).to_array()
    };
    union(&shadows)
        .into_iter()
        .map(|rings| rings.into_iter().map(|ring| ring.into_iter().map(world).collect()).collect())
        .collect()
}

fn union(shadows: &[Rings<IntPoint<i32>>]) -> Vec<Rings<IntPoint<i32>>> {
    let options = IntOverlayOptions::ogc();
    if shadows.len() <= AT_ONCE {
        return shadows.simplify(FillRule::NonZero, options);
    }
    let (first, second) = shadows.split_at(shadows.len() / 2);
    [union(first), union(second)].concat().simplify(FillRule::NonZero, options)
}
