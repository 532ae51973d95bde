//! Keeps one thing from showing at two levels of detail.

use std::borrow::Cow;

use cityconv_model::vocabulary::{bldg, brid, dem, tun};
use cityconv_model::{Geometry, Lod, Point};
use glam::DVec3;

use crate::Shown;

/// Beyond this, the parts are compared with the whole only.
const MAX_PARTS: usize = 100;
/// How many places along each side of an object are probed.
const PROBES: u32 = 8;

/// A whole and its parts may be the same thing at two levels of detail. Where finer ones take up most
/// of the place of one, that does not show. The whole, or else its first part, comes first.
pub(crate) fn hide_coarser_parts(objects: &mut [Shown], geometry: &Geometry) {
    let is_part = |shown: &Shown| {
        matches!(
            shown.lineage[0].term(),
            bldg::BuildingPart | brid::BridgePart | tun::TunnelPart | dem::TINRelief
        )
    };
    let rivals: Vec<usize> =
        (0..objects.len()).filter(|&index| index == 0 || is_part(&objects[index])).collect();
    if rivals.iter().all(|&index| objects[index].lod == objects[0].lod) {
        return;
    }
    let bodies: Vec<Body> =
        rivals.iter().map(|&index| Body::of(&objects[index], geometry)).collect();
    for (position, (own, &index)) in bodies.iter().zip(&rivals).enumerate() {
        let others = match position {
            0 => &bodies[..],
            1..MAX_PARTS => &bodies[..bodies.len().min(MAX_PARTS)],
            _ => &bodies[..1],
        };
        let finer: Vec<&Body> =
            others.iter().filter(|other| other.lod > own.lod && own.is_level_with(other)).collect();
        if !finer.is_empty() && own.is_mostly_under(&finer) {
            objects[index].faces.clear();
        }
    }
}

struct Body<'g> {
    lod: Option<Lod>,
    /// The rings of each face.
    faces: Vec<Vec<Cow<'g, [Point]>>>,
    low: DVec3,
    high: DVec3,
    is_terrain: bool,
}

impl<'g> Body<'g> {
    fn of(shown: &Shown, geometry: &'g Geometry) -> Self {
        let faces: Vec<Vec<_>> =
            shown.faces.iter().map(|face| face.rings(geometry).collect()).collect();
        let points =
            faces.iter().flatten().flat_map(|ring| ring.iter()).map(|&point| DVec3::from(point));
        let (low, high) = points
            .fold((DVec3::MAX, DVec3::MIN), |(low, high), point| (low.min(point), high.max(point)));
        Self {
            lod: shown.lod,
            faces,
            low,
            high,
            is_terrain: shown.lineage[0].class == dem::TINRelief,
        }
    }

    /// False for a tower on a base. A footprint or a terrain has no height to judge by.
    fn is_level_with(&self, other: &Self) -> bool {
        let shared = self.high.z.min(other.high.z) - self.low.z.max(other.low.z);
        let height = (self.high.z - self.low.z).min(other.high.z - other.low.z);
        self.is_terrain || height <= 0.0 || shared > height / 2.0
    }

    fn is_mostly_under(&self, others: &[&Self]) -> bool {
        let place = |probe: u32| {
            let steps = DVec3::new((probe % PROBES).into(), (probe / PROBES).into(), 0.0);
            self.low + (self.high - self.low) * (steps + 0.5) / f64::from(PROBES)
        };
        let own: Vec<DVec3> =
            (0..PROBES * PROBES).map(place).filter(|&place| self.covers(place)).collect();
        let is_covered = |place: &&DVec3| others.iter().any(|other| other.covers(**place));
        2 * own.iter().filter(is_covered).count() > own.len()
    }

    /// Whether a face lies above or below the place.
    fn covers(&self, DVec3 { x, y, .. }: DVec3) -> bool {
        let crosses = |edge: &&[Point]| {
            let ([ax, ay, _], [bx, by, _]) = (edge[0], edge[1]);
            (ay > y) != (by > y) && x < ax + (y - ay) / (by - ay) * (bx - ax)
        };
        (self.low.x..=self.high.x).contains(&x)
            && (self.low.y..=self.high.y).contains(&y)
            && self.faces.iter().any(|rings| {
                rings.iter().flat_map(|ring| ring.windows(2)).filter(crosses).count() % 2 == 1
            })
    }
}
