//! The options of `convert` that mend solids.

use cityconv_convert::Options;

use crate::values::not_negative;

#[derive(clap::Args)]
#[command(next_help_heading = "Repair")]
pub(crate) struct Repair {
    /// Mend the solids that `validate` refuses
    #[arg(long)]
    repair: bool,
    /// Positions closer than this are one, and none moves further [default: 0.001]
    #[arg(long, value_name = "METRES", requires = "repair", value_parser = not_negative)]
    snap: Option<f64>,
    /// How far a position may be off the plane of its polygon [default: 0.01]
    #[arg(long, value_name = "METRES", requires = "repair", value_parser = not_negative)]
    planarity: Option<f64>,
    /// How much a polygon may be folded [default: 20]
    #[arg(long, value_name = "DEGREES", requires = "repair", value_parser = not_negative)]
    planarity_angle: Option<f64>,
}

impl Repair {
    pub(crate) fn apply(self, options: &mut Options) {
        options.repair = self.repair;
        let tolerances = &mut options.tolerances;
        tolerances.snap = self.snap.unwrap_or(tolerances.snap);
        tolerances.planarity = self.planarity.unwrap_or(tolerances.planarity);
        tolerances.planarity_angle = self.planarity_angle.unwrap_or(tolerances.planarity_angle);
    }
}
