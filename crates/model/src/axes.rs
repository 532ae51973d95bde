//! What the coordinates of a member measure, and what a metre is among them.
//!
//! One step settles the [`Axes`] of each member. All that needs lengths, areas or "up" then asks
//! [`Axes::at`] for a [`LocalFrame`], and nothing else looks at a CRS.

use glam::{DMat2, DMat3, DVec3};
use serde::{Deserialize, Serialize};

use crate::Point;
use crate::globe::{local_axes, to_earth_centred, to_geographic};

/// What kind of numbers the first two coordinates are.
#[derive(Clone, Copy, PartialEq, Debug, Serialize, Deserialize)]
pub enum Space {
    /// Lengths on a map, each unit being this many metres.
    Grid(f64),
    /// Longitude and latitude, each unit being this many degrees.
    Angles(f64),
    /// With the third, metres from the centre of the earth.
    EarthCentred,
}

/// The order, the directions and the units of the coordinates.
#[derive(Clone, Copy, PartialEq, Debug, Serialize, Deserialize)]
pub struct Axes {
    /// What the horizontal coordinates are.
    pub space: Space,
    /// Whether northing, southing or latitude comes first.
    pub is_north_first: bool,
    /// Whether a GIS has that coordinate first too, as in the Czech grid.
    pub is_north_first_in_gis: bool,
    /// 1 where the axes point east and north, and -1 where they point west and south.
    pub signs: [f64; 2],
    /// The length of the unit of heights; negative for depths.
    pub metres_per_height: f64,
    /// Where a map is not true to scale or to north, as in Web Mercator: the true metres east and
    /// north in a metre of its easting, and then those in a metre of its northing.
    pub distortion: Option<[f64; 4]>,
}

/// Metres east, north and up.
impl Default for Axes {
    fn default() -> Self {
        Self {
            space: Space::Grid(1.0),
            is_north_first: false,
            is_north_first_in_gis: false,
            signs: [1.0; 2],
            metres_per_height: 1.0,
            distortion: None,
        }
    }
}

impl Axes {
    /// Whether the horizontal coordinates are angles.
    pub fn is_angular(self) -> bool {
        matches!(self.space, Space::Angles(_))
    }

    /// Whether the axes are left-handed, so that a ring seems to run the other way round.
    pub fn is_mirrored(self) -> bool {
        self.is_north_first != (self.signs[0] * self.signs[1] * self.metres_per_height < 0.0)
    }

    /// A position with the coordinate first that runs east or west; or the other way round.
    pub fn east_first(self, [first, second, height]: Point) -> Point {
        if self.is_north_first { [second, first, height] } else { [first, second, height] }
    }

    /// The same axes in the order that GIS files have.
    pub fn in_gis_order(self) -> Self {
        Self { is_north_first: self.is_north_first_in_gis, ..self }
    }

    /// A position in the order that GIS files have; or the other way round.
    pub fn to_gis_order(self, point: Point) -> Point {
        self.in_gis_order().east_first(self.east_first(point))
    }

    /// True east, north and up in metres, around a position.
    pub fn at(self, origin: Point) -> LocalFrame {
        let mut linear = match self.space {
            Space::Grid(metres) => self.on_grid(metres),
            Space::Angles(degrees) => self.on_globe(degrees, origin),
            Space::EarthCentred => rows(local_axes(to_geographic(origin))),
        };
        if self.is_north_first {
            std::mem::swap(&mut linear.x_axis, &mut linear.y_axis);
        }
        LocalFrame { axes: self, origin: origin.into(), linear }
    }

    fn on_grid(self, metres: f64) -> DMat3 {
        let [east, north] = self.signs.map(|sign| sign * metres);
        let plain = DMat3::from_diagonal(DVec3::new(east, north, self.metres_per_height));
        match self.distortion {
            Some(columns) => DMat3::from_mat2(DMat2::from_cols_array(&columns)) * plain,
            None => plain,
        }
    }

    fn on_globe(self, degrees: f64, origin: Point) -> DMat3 {
        /// In degrees: about 10 m, over which the earth is as good as flat.
        const STEP: f64 = 1e-4;
        let [longitude, latitude, _] = self.geographic(origin, degrees);
        let at = |x: f64, y: f64| DVec3::from(to_earth_centred([longitude + x, latitude + y, 0.0]));
        // At a pole, a degree of longitude has no length.
        let metres_along = |x, y| (at(x, y).distance(at(0.0, 0.0)) / STEP * degrees).max(1e-9);
        let east = metres_along(STEP, 0.0) * self.signs[0];
        let north = metres_along(0.0, STEP) * self.signs[1];
        DMat3::from_diagonal(DVec3::new(east, north, self.metres_per_height))
    }

    /// Degrees east, degrees north, and metres.
    #[inline]
    fn geographic(self, point: Point, degrees: f64) -> Point {
        let [x, y, z] = self.east_first(point);
        [x * degrees * self.signs[0], y * degrees * self.signs[1], z * self.metres_per_height]
    }
}

fn rows(rows: [Point; 3]) -> DMat3 {
    DMat3::from_cols_array_2d(&rows).transpose()
}

/// Metres east, north and up from a position of a member.
#[derive(Clone, Copy, Debug)]
pub struct LocalFrame {
    axes: Axes,
    origin: DVec3,
    linear: DMat3,
}

impl LocalFrame {
    /// The metres to a position nearby. What is plane in the coordinates stays plane.
    #[inline]
    pub fn to_local(&self, point: Point) -> Point {
        self.vector((DVec3::from(self.unwrapped(point)) - self.origin).into())
    }

    /// The position that some metres lead to: the inverse of [`LocalFrame::to_local`].
    pub fn to_position(&self, local: Point) -> Point {
        (self.origin + DVec3::from(self.coordinates_of(local))).into()
    }

    /// The metres in a difference of coordinates.
    #[inline]
    pub fn vector(&self, difference: Point) -> Point {
        (self.linear * DVec3::from(difference)).into()
    }

    /// The difference of coordinates that some metres are.
    pub fn coordinates_of(&self, metres: Point) -> Point {
        (self.linear.inverse() * DVec3::from(metres)).into()
    }

    /// How many metres one unit of each coordinate is.
    pub fn metres_per_unit(&self) -> Point {
        [0, 1, 2].map(|axis| self.linear.col(axis).length())
    }

    /// Turns positions at any distance into metres. Angles follow the curve of the earth.
    pub fn project(&self, points: &mut [Point]) {
        let Space::Angles(degrees) = self.axes.space else {
            for point in points {
                *point = self.to_local(*point);
            }
            return;
        };
        let origin = self.axes.geographic(self.origin.into(), degrees);
        let centre = DVec3::from(to_earth_centred(origin));
        let directions = local_axes(origin);
        for point in points {
            let offset =
                DVec3::from(to_earth_centred(self.axes.geographic(*point, degrees))) - centre;
            *point = directions.map(|direction| offset.dot(direction.into()));
        }
    }

    /// The same position, on the origin's side of the 180th meridian.
    #[inline]
    pub fn unwrapped(&self, mut point: Point) -> Point {
        if let Space::Angles(degrees) = self.axes.space {
            let axis = usize::from(self.axes.is_north_first);
            let eastwards = (point[axis] - self.origin[axis]) * degrees;
            if eastwards.abs() > 180.0 {
                point[axis] -= (360.0 / degrees).copysign(eastwards);
            }
        }
        point
    }
}
