//! The options that leave things out.

use std::path::PathBuf;

use cityconv_convert::Filter;
use cityconv_convert::model::Lod;

use crate::values::{bbox, lod};

#[derive(clap::Args)]
#[command(next_help_heading = "Filters")]
pub(crate) struct Filters {
    /// Only this level of detail [default in exports: each object's highest]
    #[arg(long, value_name = "N", value_parser = lod)]
    lod: Option<Lod>,
    /// Only features of these classes, or with such an object in them
    #[arg(long = "type", value_name = "CLASS,...", value_delimiter = ',')]
    types: Vec<String>,
    /// Only features with these ids, or with such an object in them
    #[arg(long = "id", value_name = "ID,...", value_delimiter = ',')]
    ids: Vec<String>,
    /// Only features that touch this box, in the input's CRS and axis order
    #[arg(long, value_name = "X1,Y1,X2,Y2", allow_hyphen_values = true, value_parser = bbox)]
    bbox: Option<[f64; 4]>,
    /// The CRS of --bbox, which then is west,south,east,north
    #[arg(long, value_name = "CRS", requires = "bbox")]
    bbox_crs: Option<String>,
    /// Only features that intersect the polygons of this GeoJSON, Shapefile or GeoPackage
    #[arg(long, value_name = "FILE")]
    within: Option<PathBuf>,
    /// Only features that meet this, such as "measuredHeight > 20 AND function LIKE '31001%'"
    #[arg(long = "where", value_name = "EXPR", allow_hyphen_values = true)]
    pub(crate) condition: Option<cityconv_convert::Condition>,
    /// No materials and no textures
    #[arg(long, conflicts_with = "theme")]
    no_appearance: bool,
    /// Only the appearances of this theme
    #[arg(long, value_name = "NAME")]
    theme: Option<String>,
}

impl Filters {
    pub(crate) fn apply(self, filter: &mut Filter) {
        filter.lod = self.lod;
        filter.types = self.types;
        filter.ids = self.ids.into_iter().collect();
        filter.bbox = self.bbox;
        filter.bbox_crs = self.bbox_crs;
        filter.within = self.within;
        filter.no_appearance = self.no_appearance;
        filter.theme = self.theme;
    }
}
