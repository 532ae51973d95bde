//! Where positions are, through a whole conversion.

mod axes;
mod ground;
mod inputs;
mod names;
mod options;
mod outputs;
mod prototypes;
mod srs_names;
