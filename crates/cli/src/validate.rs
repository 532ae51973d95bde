//! `cityconv validate`.

use std::path::PathBuf;
use std::process::ExitCode;

use cityconv_convert::{AxisOrder, Options, Profile, validate};

use crate::reference::AXIS_ORDERS;
use crate::reporting::Reporting;
use crate::values::{choices, not_negative};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// Files, folders, patterns, .gz and .zip files, or - for standard input
    #[arg(value_name = "INPUT", required = true)]
    inputs: Vec<PathBuf>,
    /// Check the rules of a profile too
    #[arg(long, value_parser = choices(&[("adv-lod1", Profile::AdvLod1), ("adv-lod2", Profile::AdvLod2)]))]
    profile: Option<Profile>,
    /// Positions closer than this are one
    #[arg(long, value_name = "METRES", default_value_t = 0.001, value_parser = not_negative)]
    snap: f64,
    /// How far a position may be off the plane of its polygon
    #[arg(long, value_name = "METRES", default_value_t = 0.01, value_parser = not_negative)]
    planarity: f64,
    /// How much a polygon may be folded
    #[arg(long, value_name = "DEGREES", default_value_t = 20.0, value_parser = not_negative)]
    planarity_angle: f64,
    /// The CRS that distances are measured in, whatever the input says
    #[arg(long, value_name = "CRS")]
    source_crs: Option<String>,
    /// The order of the input's horizontal axes, which decides what is outward
    #[arg(long, value_name = "ORDER", default_value = "auto", value_parser = choices(AXIS_ORDERS))]
    axis_order: AxisOrder,
    #[command(flatten)]
    pub(crate) reporting: Reporting,
}

impl Arguments {
    pub(crate) fn options(&self) -> Options {
        let mut options = Options::default();
        options.profile = self.profile;
        options.tolerances.snap = self.snap;
        options.tolerances.planarity = self.planarity;
        options.tolerances.planarity_angle = self.planarity_angle;
        options.source_crs = self.source_crs.clone();
        options.axis_order = self.axis_order;
        options
    }
}

pub(crate) fn run(arguments: Arguments) -> ExitCode {
    let options = arguments.options();
    arguments.reporting.run(options, |options, each| validate(&arguments.inputs, options, each))
}
