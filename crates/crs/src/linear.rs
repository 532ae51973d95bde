//! A fast stand-in for a transformation into earth-centred metres.

use cityconv_model::Point;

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
        let across =
            RADIUS / if frame.is_geographic() { 111_320.0 } else { frame.metres_per_unit() };
        let reach = [across, across, 10.0 * RADIUS];
        let mut points = [base; 4];
        (0..3).for_each(|axis| points[axis + 1][axis] += reach[axis] / 100.0);
        transform.apply(&mut points)?;
        let slopes = [0, 1, 2].map(|axis| {
            [0, 1, 2].map(|n| (points[axis + 1][n] - points[0][n]) / (reach[axis] / 100.0))
        });
        Ok(Self { base, reach, image: points[0], slopes })
    }

    /// False, with nothing changed, if a point is too far away.
    pub fn apply(&self, points: &mut [Point]) -> bool {
        let is_near = points.iter().all(|point| {
            (0..3).all(|axis| (point[axis] - self.base[axis]).abs() <= self.reach[axis])
        });
        for point in points.iter_mut().filter(|_| is_near) {
            *point = [0, 1, 2].map(|n| {
                self.image[n]
                    + (0..3)
                        .map(|axis| self.slopes[axis][n] * (point[axis] - self.base[axis]))
                        .sum::<f64>()
            });
        }
        is_near
    }
}
