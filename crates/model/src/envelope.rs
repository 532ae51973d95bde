//! The bounding box that a feature states.

use serde::{Deserialize, Serialize};

use crate::{Bounds, Point, Text};

/// A bounding box.
#[derive(Clone, PartialEq, Debug, Serialize, Deserialize)]
pub struct Envelope {
    /// The CRS, as the source spelled it.
    pub srs_name: Option<Text>,
    /// The lower and the upper corner.
    pub corners: [Point; 2],
    /// Whether the corners have no height.
    pub is_flat: bool,
}

impl Envelope {
    /// Grows to hold the point.
    pub fn include(&mut self, point: Point) {
        let mut bounds = Bounds::from(self.corners);
        bounds.include(point);
        self.corners = bounds.corners();
    }
}
