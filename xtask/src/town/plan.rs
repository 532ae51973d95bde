//! The street plan: warped circles around the market, cut into sectors by the streets that leave it.
//!
//! Neighbouring areas take their common border from the same circle or kerb, so the ground has
//! neither gaps nor overlaps.

use glam::DVec2;

use super::outline::{Outline, reversed};

/// The nominal radii between which one kind of ground lies.
#[derive(Clone, Copy)]
pub(super) struct Belt(pub(super) f64, pub(super) f64);

pub(super) const MARKET_RADIUS: f64 = 25.0;
pub(super) const OLD_TOWN: Belt = Belt(MARKET_RADIUS, 60.0);
pub(super) const INNER_FOOTWAY: Belt = Belt(OLD_TOWN.1, 61.5);
pub(super) const RING_ROAD: Belt = Belt(INNER_FOOTWAY.1, 67.0);
pub(super) const OUTER_FOOTWAY: Belt = Belt(RING_ROAD.1, 68.5);
pub(super) const GARDENS: Belt = Belt(OUTER_FOOTWAY.1, 96.0);
pub(super) const RAMPART: Belt = Belt(GARDENS.1, 103.0);
pub(super) const MOAT: Belt = Belt(RAMPART.1, 112.0);
pub(super) const MEADOW: Belt = Belt(MOAT.1, 121.0);

const BELTS: [Belt; 8] =
    [OLD_TOWN, INNER_FOOTWAY, RING_ROAD, OUTER_FOOTWAY, GARDENS, RAMPART, MOAT, MEADOW];
const HALF_STREET: f64 = 3.0;
const ARC_STEPS: u32 = 12;

pub(super) const MARKET_NAME: &str = "Marktplatz";
pub(super) const RING_NAME: &str = "Grüner Ring";

/// A street from the market to the edge of the town.
#[derive(Clone, Copy)]
pub(super) struct Street {
    pub(super) name: &'static str,
    degrees: f64,
    bend: f64,
}

pub(super) const STREETS: [Street; 5] = [
    Street { name: "Mühlenstraße", degrees: 42.0, bend: -8.0 },
    Street { name: "Kirchgäßchen", degrees: 138.0, bend: 10.0 },
    Street { name: "Färbergasse", degrees: 205.0, bend: -9.0 },
    Street { name: "Brückenstraße", degrees: 268.0, bend: 12.0 },
    Street { name: "Töpferweg", degrees: 325.0, bend: -7.0 },
];

impl Street {
    /// The angle of the anticlockwise (`side` 1) or clockwise (-1) kerb.
    fn kerb(self, radius: f64, side: f64) -> f64 {
        let swing = self.bend * (radius / MEADOW.1).powi(2);
        self.degrees + swing + side * (HALF_STREET / radius).to_degrees()
    }

    pub(super) fn outline(self) -> Outline {
        let radii = BELTS.iter().map(|belt| belt.0).chain([MEADOW.1]);
        let kerb = |side| radii.clone().map(move |radius| at(self.kerb(radius, side), radius));
        kerb(-1.0).chain(kerb(1.0).rev()).collect()
    }
}

/// The land from one street anticlockwise to the next.
#[derive(Clone, Copy)]
pub(super) struct Sector(pub(super) Street, pub(super) Street);

pub(super) const CHURCH_SECTOR: usize = 0;
pub(super) const TOWN_HALL_SECTOR: usize = 4;
pub(super) const PARK_SECTOR: usize = 3;

pub(super) fn sectors() -> [Sector; STREETS.len()] {
    std::array::from_fn(|i| Sector(STREETS[i], STREETS[(i + 1) % STREETS.len()]))
}

impl Sector {
    /// The point that lies `share` of the way across the sector.
    pub(super) fn point(self, share: f64, radius: f64) -> DVec2 {
        let start = self.0.kerb(radius, 1.0);
        let sweep = (self.1.kerb(radius, -1.0) - start).rem_euclid(360.0);
        at(start + share * sweep, radius)
    }

    pub(super) fn arc(self, radius: f64) -> Vec<DVec2> {
        (0..=ARC_STEPS).map(|i| self.point(f64::from(i) / f64::from(ARC_STEPS), radius)).collect()
    }

    pub(super) fn block(self, belt: Belt) -> Outline {
        [self.arc(belt.1), reversed(&self.arc(belt.0))].concat()
    }
}

pub(super) fn market() -> Outline {
    sectors().iter().flat_map(|sector| sector.arc(MARKET_RADIUS)).collect()
}

/// Lies in the gardens of the park sector.
pub(super) fn pond() -> Outline {
    let shore = |step: u32| {
        let turn = DVec2::from_angle(f64::from(step * 18).to_radians());
        let radius = 82.0 + turn.y * (7.0 + 2.0 * turn.x);
        sectors()[PARK_SECTOR].point(0.5 - 0.24 * turn.x, radius)
    };
    (0..20).map(shore).collect()
}

fn at(degrees: f64, radius: f64) -> DVec2 {
    let angle = degrees.to_radians();
    let warp = 1.05 + 0.08 * (2.0 * angle + 1.2).sin() + 0.04 * (3.0 * angle).cos();
    DVec2::from_angle(angle) * radius * warp
}
