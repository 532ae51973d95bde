//! Where a new corner lies among the old corners of its polygon, for its texture coordinates.
//!
//! A corner that is near an old one takes its place. One on a side lies between the ends of that.
//! Any other is measured against a wide triangle of the outer ring.

use cityconv_model::Point;
use cityconv_model::appearance::Weight;
use cityconv_validate::SolidCheck;
use foldhash::HashMap;
use glam::DVec3;

/// The corners of a polygon before it was mended.
pub(crate) struct OldCorners<'a> {
    check: &'a SolidCheck,
    rings: Vec<Vec<DVec3>>,
    by_position: HashMap<[u64; 3], Weight>,
    /// How many metres off a corner or a side is still on it.
    snap: f64,
}

impl<'a> OldCorners<'a> {
    pub(crate) fn new(rings: &[Vec<Point>], check: &'a SolidCheck, snap: f64) -> Self {
        let mut by_position = HashMap::default();
        for (ring, points) in rings.iter().enumerate() {
            for (index, point) in points.iter().enumerate() {
                by_position.entry(point.map(f64::to_bits)).or_insert(Weight {
                    ring,
                    index,
                    share: 1.0,
                });
            }
        }
        let local =
            |ring: &Vec<Point>| ring.iter().map(|&point| check.local(point).into()).collect();
        Self { check, rings: rings.iter().map(local).collect(), by_position, snap }
    }

    pub(crate) fn weights(&self, position: Point) -> Vec<Weight> {
        if let Some(&same) = self.by_position.get(&position.map(f64::to_bits)) {
            return vec![same];
        }
        let point = DVec3::from(self.check.local(position));
        self.on_side(point).or_else(|| self.in_plane(point)).unwrap_or_default()
    }

    fn on_side(&self, point: DVec3) -> Option<Vec<Weight>> {
        for (ring, corners) in self.rings.iter().enumerate() {
            for (index, &from) in corners.iter().enumerate() {
                let next = (index + 1) % corners.len();
                let side = corners[next] - from;
                let along = ((point - from).dot(side) / side.length_squared()).clamp(0.0, 1.0);
                if point.distance(from + side * along) <= 2.0 * self.snap {
                    let start = Weight { ring, index, share: 1.0 - along };
                    return Some(vec![start, Weight { ring, index: next, share: along }]);
                }
            }
        }
        None
    }

    fn in_plane(&self, point: DVec3) -> Option<Vec<Weight>> {
        let outer = self.rings.first()?;
        let origin = *outer.first()?;
        let greatest = |size: &dyn Fn(DVec3) -> f64| {
            let size_at = |index: &usize| size(outer[*index] - origin);
            (0..outer.len()).max_by(|a, b| size_at(a).total_cmp(&size_at(b)))
        };
        let second = greatest(&DVec3::length)?;
        let base = outer[second] - origin;
        let third = greatest(&|spoke| spoke.cross(base).length())?;
        let flank = outer[third] - origin;
        let normal = base.cross(flank);
        let area = normal.length_squared().max(f64::MIN_POSITIVE);
        let along_base = (point - origin).cross(flank).dot(normal) / area;
        let along_flank = base.cross(point - origin).dot(normal) / area;
        let shares =
            [(0, 1.0 - along_base - along_flank), (second, along_base), (third, along_flank)];
        Some(shares.map(|(index, share)| Weight { ring: 0, index, share }).to_vec())
    }
}
