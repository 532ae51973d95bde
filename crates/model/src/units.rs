//! What the coordinates of a model measure.

use glam::DVec3;

use crate::Point;
use crate::globe::{local_axes, to_earth_centred};

/// The axis order and the unit of a CRS.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Units {
    /// Whether northing or latitude comes first.
    pub is_north_first: bool,
    /// The length of the horizontal unit; `None` for degrees.
    pub metres_per_unit: Option<f64>,
    /// The length of the unit of heights.
    pub metres_per_height: f64,
}

impl Default for Units {
    fn default() -> Self {
        Self { is_north_first: false, metres_per_unit: Some(1.0), metres_per_height: 1.0 }
    }
}

impl Units {
    /// A position of the model with easting first; or the other way round.
    pub fn east_first(self, [first, second, height]: Point) -> Point {
        if self.is_north_first { [second, first, height] } else { [first, second, height] }
    }

    /// Turns positions of the model into metres east, north and up from an origin with easting first.
    pub fn to_local(self, origin: Point, points: &mut [Point]) {
        if let Some(metres) = self.metres_per_unit {
            for point in points {
                let offset = DVec3::from(self.east_first(*point)) - DVec3::from(origin);
                *point = (offset * DVec3::new(metres, metres, self.metres_per_height)).into();
            }
        } else {
            let on_globe = |[x, y, z]: Point| {
                DVec3::from(to_earth_centred([x, y, z * self.metres_per_height]))
            };
            let centre = on_globe(origin);
            let axes = local_axes(origin);
            for point in points {
                let offset = on_globe(self.east_first(*point)) - centre;
                *point = axes.map(|axis| offset.dot(axis.into()));
            }
        }
    }

    /// How many metres one unit is to the east, to the north and up, at a position with easting first.
    pub fn metres_at(self, [east, north, _]: Point) -> Point {
        /// In degrees: about 10 m, over which the earth is as good as flat.
        const STEP: f64 = 1e-4;
        if let Some(metres) = self.metres_per_unit {
            return [metres, metres, self.metres_per_height];
        }
        let on_globe = |x: f64, y: f64| DVec3::from(to_earth_centred([east + x, north + y, 0.0]));
        let metres_along = |x, y| on_globe(x, y).distance(on_globe(0.0, 0.0)) / STEP;
        [metres_along(STEP, 0.0), metres_along(0.0, STEP), self.metres_per_height]
    }
}
