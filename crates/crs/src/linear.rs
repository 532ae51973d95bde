//! A fast stand-in for a transformation near one point.
//!
//! A base point and one step along each axis are transformed exactly. Any point nearby is then the
//! base's image plus its distance along each axis times that axis's slope.

use cityconv_model::{Point, Space};

use crate::{Error, Frame, Transform};

/// Within this many metres of a point, the projection is as good as linear: the earth curves away
/// by less than 2 mm.
const RADIUS: f64 = 100.0;

/// A transformation near one point. It spares PROJ all but four points of a building.
pub struct Linear {
    base: Point,
    /// How far from the base it holds, in the units of each axis.
    reach: Point,
    image: Point,
    /// What one unit along each axis adds.
    slopes: [Point; 3],
}

impl Linear {
    /// `frame` is the source of the transformation.
    pub fn around(base: Point, frame: &Frame, transform: &Transform) -> Result<Self, Error> {
        let axes = frame.axes();
        let [x, y, z] = axes.at(base).metres_per_unit();
        // On a map, heights are linear for much further.
        let upward = if axes.space == Space::EarthCentred { RADIUS } else { 10.0 * RADIUS };
        let reach = [RADIUS / x.max(y), RADIUS / x.max(y), upward / z];
        let steps = reach.map(|length| length / 100.0);
        let mut points = [base; 4];
        for axis in 0..3 {
            points[axis + 1][axis] += steps[axis];
        }
        transform.apply(&mut points)?;
        let [image, stepped @ ..] = points;
        let slopes = [0, 1, 2].map(|axis| {
            [0, 1, 2].map(|output| (stepped[axis][output] - image[output]) / steps[axis])
        });
        Ok(Self { base, reach, image, slopes })
    }

    /// Where the base goes.
    pub(crate) fn image(&self) -> Point {
        self.image
    }

    /// False, with nothing changed, if a point is too far away.
    pub fn apply(&self, points: &mut [Point]) -> bool {
        if !points.iter().all(|point| self.is_near(point)) {
            return false;
        }
        for point in points {
            *point = self.image_of(point);
        }
        true
    }

    fn is_near(&self, point: &Point) -> bool {
        (0..3).all(|axis| (point[axis] - self.base[axis]).abs() <= self.reach[axis])
    }

    fn image_of(&self, point: &Point) -> Point {
        [0, 1, 2].map(|output| {
            let along = |axis: usize| self.slopes[axis][output] * (point[axis] - self.base[axis]);
            self.image[output] + (0..3).map(along).sum::<f64>()
        })
    }
}
