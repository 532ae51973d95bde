//! The choices for one output, and the grid of integers that they define.

use cityconv_model::Point;

use crate::extensions::Extensions;

/// The choices for one output.
#[derive(Clone, Debug)]
pub(crate) struct Settings {
    /// Whether to write CityJSONSeq.
    pub(crate) is_sequence: bool,
    /// Whether to carry what CityJSON has no place for.
    pub(crate) provenance: bool,
    /// The size of one integer step on each axis.
    pub(crate) scale: Point,
    /// The position that the integers count from.
    pub(crate) translate: Point,
    /// The URL of the CRS.
    pub(crate) reference_system: Option<String>,
    /// The CRS as the source named it, if the URL says less.
    pub(crate) srs_name: Option<String>,
    pub(crate) extensions: Extensions,
}

impl Settings {
    /// The nearest whole number of steps from `translate`.
    #[inline]
    pub(crate) fn quantise(&self, point: Point) -> [i64; 3] {
        std::array::from_fn(|axis| {
            let exact = (point[axis] - self.translate[axis]) / self.scale[axis];
            // Unlike `round`, this needs no library call.
            (exact + 0.5f64.copysign(exact)) as i64
        })
    }

    /// The position that a number of steps stands for.
    pub(crate) fn position(&self, steps: Point) -> Point {
        // One division of whole numbers gives the shortest decimals, which a product does not.
        std::array::from_fn(|axis| {
            let origin = (self.translate[axis] / self.scale[axis]).round();
            let steps_per_unit = self.scale[axis].recip().round();
            (steps[axis] + origin) / steps_per_unit
        })
    }
}
