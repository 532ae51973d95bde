//! What the checks ask their caller.

use cityconv_model::{Axes, Member};

/// What a member's checks must know of the world outside the model.
pub trait Surroundings {
    /// The axis order and the unit of the member's coordinates.
    fn axes(&self, member: &Member) -> Axes;
    /// Whether a CRS is known to have no heights.
    fn is_flat(&self, srs_name: &str) -> bool;
    /// Whether an image may bring its own place on the map.
    fn has_georeference(&self, image: &str) -> bool;
}
