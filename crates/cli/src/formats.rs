//! The options that only some formats have.

use std::num::NonZeroU32;
use std::path::PathBuf;

use cityconv_convert::{Lod4, Options, Rows};

use crate::values::choices;

const MODELS: &str = "CityGML and CityJSON";
const MESHES: &str = "Meshes and 3D Tiles";
const TABLES: &str = "Attributes and tables";

#[derive(clap::Args)]
pub(crate) struct Formats {
    /// Add areas, volumes and heights as attributes, such as measure.volume
    #[arg(long, help_heading = TABLES)]
    measures: bool,
    /// CityGML: indent the output
    #[arg(long, help_heading = MODELS)]
    pretty: bool,
    /// Where only one of LoD3 and LoD4 can stay: replace LoD3 by LoD4, or drop LoD4
    #[arg(long, default_value = "replace", value_parser = choices(&[("replace", Lod4::Replace), ("drop", Lod4::Drop)]), help_heading = MODELS)]
    lod4: Lod4,
    /// CityGML and CityJSON: carry nothing that serves only the way back, and report it as lost
    #[arg(long, help_heading = MODELS)]
    no_provenance: bool,
    /// CityJSON: the decimal places of coordinates; degrees get six more
    #[arg(long, value_name = "N", default_value_t = 3, value_parser = clap::value_parser!(u8).range(0..=7), help_heading = MODELS)]
    precision: u8,
    /// glTF: a named node with extras for each object, as Blender likes it
    #[arg(long, help_heading = MESHES)]
    node_per_object: bool,
    /// glTF and 3D Tiles: quantise and compress with meshopt
    #[arg(long, help_heading = MESHES)]
    compress: bool,
    /// glTF, 3D Tiles and OBJ: keep each image as it is, instead of packing them into atlases
    #[arg(long, help_heading = MESHES)]
    no_atlas: bool,
    /// glTF, 3D Tiles and OBJ: the longest side of an image, in pixels
    #[arg(long, value_name = "N", help_heading = MESHES)]
    texture_size: Option<NonZeroU32>,
    /// glTF and 3D Tiles: show faces from both sides, for data whose faces point any way
    #[arg(long, help_heading = MESHES)]
    double_sided: bool,
    /// 3D Tiles: add an index.html that shows the result
    #[arg(long, help_heading = MESHES)]
    viewer: bool,
    /// GIS formats, CSV, glTF and 3D Tiles: what a row or a feature stands for
    #[arg(long, default_value = "object", value_parser = choices(&[("object", Rows::Object), ("surface", Rows::Surface)]), help_heading = TABLES)]
    rows: Rows,
    /// Shapefile, GeoPackage and GeoJSON: 2D outlines instead of polygons in 3D
    #[arg(long, help_heading = TABLES)]
    footprints: bool,
    /// Shapefile: start a numbered file before one would pass this size [default: 2000000000]
    #[arg(long, value_name = "BYTES", help_heading = TABLES)]
    roll_over: Option<u64>,
    /// Exports: a folder of GML dictionaries, from which codes get labels
    #[arg(long, value_name = "DIR", help_heading = TABLES)]
    codelists: Option<PathBuf>,
}

impl Formats {
    pub(crate) fn apply(self, options: &mut Options) {
        options.measures = self.measures;
        options.pretty = self.pretty;
        options.lod4 = self.lod4;
        options.provenance = !self.no_provenance;
        options.precision = self.precision;
        options.node_per_object = self.node_per_object;
        options.compress = self.compress;
        options.atlas = !self.no_atlas;
        options.texture_size = self.texture_size;
        options.double_sided = self.double_sided;
        options.viewer = self.viewer;
        options.rows = self.rows;
        options.footprints = self.footprints;
        options.roll_over = self.roll_over.unwrap_or(options.roll_over);
        options.codelists = self.codelists;
    }
}
