//! Estimates the storeys of each building from its height.

use cityconv_convert::driver::{Context, Edits, Fault, Step};
use cityconv_convert::model::vocabulary::bldg;
use cityconv_convert::model::{Findings, Member};

const METRES_PER_STOREY: f64 = 3.0;

/// The step.
pub struct CountStoreys;

impl Step for CountStoreys {
    fn apply(&self, member: &mut Member, _: &Context, _: &mut Findings) -> Result<Edits, Fault> {
        for building in member.root.children_mut() {
            if let Some(Ok(height)) = building.text(bldg::measuredHeight).map(str::parse::<f64>) {
                let storeys = (height / METRES_PER_STOREY).floor().to_string();
                building.push(bldg::storeysAboveGround, storeys.as_str());
            }
        }
        Ok(Edits::Values)
    }
}
