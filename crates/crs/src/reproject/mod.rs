//! Moves whole members: into another CRS, into one CRS, up and down, or onto the ground.

mod algebra;
mod envelope;
mod ground;
mod matrices;
mod movement;
mod numbers;
mod offset;
mod one_crs;
mod prototypes;
mod reprojector;
mod survey;
mod walk;

pub(crate) use ground::{ground_envelope, put_on_ground};
pub use movement::state_crs;
pub use offset::offset_heights;
pub(crate) use one_crs::OneCrs;
pub use reprojector::Reprojector;
