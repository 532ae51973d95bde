//! The options about coordinate reference systems.

use cityconv_convert::{AxisOrder, Geoid, Options};

use crate::values::{choices, finite};

pub(crate) const AXIS_ORDERS: &[(&str, AxisOrder)] = &[
    ("auto", AxisOrder::Auto),
    ("east-north", AxisOrder::EastNorth),
    ("north-east", AxisOrder::NorthEast),
];

#[derive(clap::Args)]
#[command(next_help_heading = "Reference systems")]
pub(crate) struct Reference {
    /// The CRS of the input, whatever the input says
    #[arg(long, value_name = "CRS")]
    source_crs: Option<String>,
    /// The order of the input's horizontal axes
    #[arg(long, value_name = "ORDER", default_value = "auto", value_parser = choices(AXIS_ORDERS))]
    axis_order: AxisOrder,
    /// Transform to this CRS, such as EPSG:25832; also WKT, PROJJSON, a PROJ string or a .prj file
    #[arg(long, value_name = "CRS")]
    crs: Option<String>,
    /// Add this to every height, in the unit of the input's heights
    #[arg(long, value_name = "HEIGHT", default_value_t = 0.0, allow_negative_numbers = true, value_parser = finite)]
    height_offset: f64,
    /// Put each top-level object on height zero, for viewers without terrain
    #[arg(long, conflicts_with = "geoid")]
    ground: bool,
    /// What connects sea-level and ellipsoidal heights: egm96, none, or a GeoTIFF or .gtx grid [default: egm96]
    #[arg(long, value_parser = geoid)]
    geoid: Option<Geoid>,
}

impl Reference {
    pub(crate) fn apply(self, options: &mut Options) {
        options.source_crs = self.source_crs;
        options.axis_order = self.axis_order;
        options.crs = self.crs;
        options.height_offset = self.height_offset;
        options.ground = self.ground;
        options.geoid = self.geoid;
    }
}

fn geoid(text: &str) -> Result<Geoid, &'static str> {
    match text {
        "egm96" => Ok(Geoid::Egm96),
        "none" => Ok(Geoid::None),
        // The library looks for a bare name in PROJ's folders too.
        _ if text.contains('.') || std::path::Path::new(text).is_file() => {
            Ok(Geoid::File(text.into()))
        }
        _ => Err("it must be egm96, none, or a grid file"),
    }
}
