//! The options for reading GIS files.

use cityconv_convert::{Options, Quantity};

#[derive(clap::Args)]
#[command(next_help_heading = "GIS input")]
pub(crate) struct GisInput {
    /// The class of the objects [default: the column `class`, or else Building]
    #[arg(long, value_name = "NAME")]
    class: Option<String>,
    /// Make a solid of each footprint, as high as this column or number says
    #[arg(long, value_name = "X")]
    extrude: Option<String>,
    /// The column or number that says at which height each footprint lies
    #[arg(long, value_name = "X", allow_negative_numbers = true)]
    base: Option<String>,
    /// Fill a standard property from a column, as in FLOORS=storeysAboveGround; may be repeated
    #[arg(long, value_name = "COLUMN=PROPERTY", value_parser = pair)]
    map: Vec<(String, String)>,
}

impl GisInput {
    pub(crate) fn apply(self, options: &mut Options) {
        options.lift.class = self.class;
        options.lift.extrude = self.extrude.as_deref().map(Quantity::from);
        options.lift.base = self.base.as_deref().map(Quantity::from);
        options.lift.map = self.map;
    }
}

fn pair(text: &str) -> Result<(String, String), &'static str> {
    match text.rsplit_once('=') {
        Some((column, property)) if !column.is_empty() && !property.is_empty() => {
            Ok((column.into(), property.into()))
        }
        _ => Err("expected COLUMN=PROPERTY"),
    }
}
