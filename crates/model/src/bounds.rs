//! The box around some positions.

use crate::Point;

/// A box with its sides along the axes.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Bounds {
    /// The least value on each axis.
    pub low: Point,
    /// The greatest value on each axis.
    pub high: Point,
}

impl Bounds {
    /// The box around nothing. It becomes the first position or box that it includes.
    pub const EMPTY: Self = Self { low: [f64::INFINITY; 3], high: [f64::NEG_INFINITY; 3] };

    /// The box around these positions; `None` if there are none.
    pub fn around(points: impl IntoIterator<Item = Point>) -> Option<Self> {
        let mut bounds = Self::EMPTY;
        for point in points {
            bounds.include(point);
        }
        bounds.unless_empty()
    }

    /// Grows to hold a position.
    #[inline]
    pub fn include(&mut self, point: Point) {
        *self = self.union(Self { low: point, high: point });
    }

    /// The box around both.
    #[inline]
    pub fn union(self, other: Self) -> Self {
        Self {
            low: [0, 1, 2].map(|axis| self.low[axis].min(other.low[axis])),
            high: [0, 1, 2].map(|axis| self.high[axis].max(other.high[axis])),
        }
    }

    /// `None` if nothing has been included.
    pub fn unless_empty(self) -> Option<Self> {
        (self != Self::EMPTY).then_some(self)
    }

    /// The lower and the upper corner.
    pub fn corners(self) -> [Point; 2] {
        [self.low, self.high]
    }
}

impl From<[Point; 2]> for Bounds {
    fn from([low, high]: [Point; 2]) -> Self {
        Self { low, high }
    }
}
