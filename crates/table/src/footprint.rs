//! The outline of polygons, seen from above.
//!
//! Each polygon that is not upright is projected onto the ground and turned to face up. The
//! projections are snapped to a grid of integers, where their union can be computed exactly, and
//! the result is taken back to the model's coordinates.

use cityconv_model::{Axes, Bounds, Point};
use glam::{DVec2, DVec3};
use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay::IntOverlayOptions;
use i_overlay::core::simplify::Simplify;
use i_overlay::i_float::int::point::IntPoint;

use crate::polygon::Polygon;

/// How many steps the grid of the union may span.
const MAX_STEPS: f64 = 1e9;
/// How many grids are tried, each ten times as coarse as the one before.
const GRIDS: usize = 20;
/// How many polygons are joined at once. In a detailed model nearly all projections cross each
/// other, so their inner edges must be dropped early.
const AT_ONCE: usize = 8;

/// Beyond this, a polygon is not joined with the others; see [`is_tangled`].
const MAX_COVERINGS: f64 = 500.0;

/// A polygon in 2D: an outer ring and its holes. The rings do not repeat their first position.
pub type Outline = Vec<Vec<[f64; 2]>>;

/// An [`Outline`] in steps of a [`Grid`].
type GridOutline = Vec<Vec<IntPoint<i32>>>;

/// The ground that the polygons cover, on a grid of 0.1 mm unless they span a hundred kilometres.
pub fn footprint(polygons: &[Polygon], axes: Axes) -> Vec<Outline> {
    let points = polygons.iter().flat_map(Polygon::rings).flatten().copied();
    let Some(grid) = Bounds::around(points).and_then(|bounds| Grid::over(bounds, axes)) else {
        return Vec::new();
    };
    let projections: Vec<GridOutline> =
        polygons.iter().filter_map(|polygon| grid.project(polygon)).collect();
    let (tangled, plain): (Vec<_>, Vec<_>) = projections.into_iter().partition(is_tangled);
    let joined = union(&plain).into_iter().filter(|outline| !is_sliver(outline));
    joined.chain(tangled).map(|outline| grid.to_model(outline)).collect()
}

/// Whether it is no wider than a step, as is a wall that a transformation has tilted by a hair.
fn is_sliver(outline: &GridOutline) -> bool {
    let Some(ring) = outline.first() else { return true };
    let corners = ring.iter().map(|point| DVec2::new(point.x.into(), point.y.into()));
    let mut twice_area = 0.0;
    let mut length = 0.0;
    for (from, to) in corners.clone().zip(corners.cycle().skip(1)) {
        twice_area += from.perp_dot(to - from);
        length += from.distance(to);
    }
    twice_area.abs() <= length
}

/// Whether the boxes around its edges cover the box around all of it many times over, as those of a
/// star with thousands of rays do. A union would compare each such edge with each other.
fn is_tangled(outline: &GridOutline) -> bool {
    if outline.iter().map(Vec::len).sum::<usize>() < MAX_COVERINGS as usize {
        return false;
    }
    let mut whole = Bounds::EMPTY;
    let mut covered = 0.0;
    for &[from, to] in outline.iter().flat_map(|ring| ring.array_windows()) {
        whole.include([from.x.into(), from.y.into(), 0.0]);
        covered += (f64::from(to.x - from.x) * f64::from(to.y - from.y)).abs();
    }
    covered > MAX_COVERINGS * (whole.high[0] - whole.low[0]) * (whole.high[1] - whole.low[1])
}

struct Grid {
    steps_per_unit: f64,
    /// Where it starts, in steps from the origin of the CRS.
    origin: DVec2,
}

impl Grid {
    /// The finest grid that spans the box.
    fn over(bounds: Bounds, axes: Axes) -> Option<Self> {
        let low = from_above(bounds.low);
        let span = (from_above(bounds.high) - low).max_element();
        let mut steps_per_unit = if axes.is_angular() { 1e9 } else { 1e4 };
        for _ in 0..GRIDS {
            if span * steps_per_unit < MAX_STEPS {
                return Some(Self { steps_per_unit, origin: (low * steps_per_unit).round() });
            }
            steps_per_unit /= 10.0;
        }
        None
    }

    /// The polygon on the grid, facing up; `None` if it is upright.
    fn project(&self, polygon: &Polygon) -> Option<GridOutline> {
        let [_, _, upward_area] = polygon.area_vector();
        if upward_area == 0.0 {
            return None;
        }
        let project_ring = |ring: &Vec<Point>| {
            let open = ring[1..].iter().map(|&point| self.snap(point));
            if upward_area < 0.0 { open.rev().collect() } else { open.collect() }
        };
        Some(polygon.rings().iter().map(project_ring).collect())
    }

    fn snap(&self, point: Point) -> IntPoint<i32> {
        let steps = (from_above(point) * self.steps_per_unit).round() - self.origin;
        IntPoint::new(steps.x as i32, steps.y as i32)
    }

    fn to_model(&self, outline: GridOutline) -> Outline {
        let position = |point: IntPoint<i32>| {
            let steps = DVec2::new(point.x.into(), point.y.into()) + self.origin;
            (steps / self.steps_per_unit).to_array()
        };
        outline.into_iter().map(|ring| ring.into_iter().map(position).collect()).collect()
    }
}

fn from_above(point: Point) -> DVec2 {
    DVec3::from(point).truncate()
}

fn union(outlines: &[GridOutline]) -> Vec<GridOutline> {
    let options = IntOverlayOptions::ogc();
    if outlines.len() <= AT_ONCE {
        return outlines.simplify(FillRule::NonZero, options);
    }
    let (first, second) = outlines.split_at(outlines.len() / 2);
    [union(first), union(second)].concat().simplify(FillRule::NonZero, options)
}
