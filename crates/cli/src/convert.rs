//! `cityconv convert`.

use std::path::PathBuf;

use cityconv_convert::model::Lod;
use cityconv_convert::{Format, Lod4, Rows, attempt};
use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::reference::Reference;
use crate::reporting::Reporting;
use crate::values::{choices, lod};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The file to convert
    input: PathBuf,
    /// The file to write
    #[arg(short, long)]
    output: PathBuf,
    /// The format to write [default: by the output's extension]
    #[arg(long, value_name = "FORMAT", value_parser = formats())]
    to: Option<Format>,
    /// Fail an input that has any lost or repaired finding
    #[arg(long)]
    strict: bool,
    /// Replace existing output
    #[arg(long)]
    force: bool,
    /// Indent the output
    #[arg(long)]
    pretty: bool,
    /// Refer to textures and code lists where they are, instead of copying them
    #[arg(long)]
    no_copy: bool,
    /// The folder that textures and code lists may be read from [default: the input's]
    #[arg(long, value_name = "DIR")]
    resource_root: Option<PathBuf>,
    /// Where only one of LoD3 and LoD4 can stay: replace LoD3 by LoD4, or drop LoD4
    #[arg(long, default_value = "replace", value_parser = choices(&[("replace", Lod4::Replace), ("drop", Lod4::Drop)]))]
    lod4: Lod4,
    /// The decimal places of CityJSON's coordinates; degrees get six more
    #[arg(long, value_name = "N", default_value_t = 3, value_parser = clap::value_parser!(u8).range(0..=7))]
    precision: u8,
    /// Only this level of detail [default in exports: each object's highest]
    #[arg(long, value_name = "N", value_parser = lod)]
    lod: Option<Lod>,
    /// glTF: a named node with extras for each object, as Blender likes it
    #[arg(long)]
    node_per_object: bool,
    /// glTF and 3D Tiles: quantise and compress with meshopt
    #[arg(long)]
    compress: bool,
    /// 3D Tiles: add an index.html that shows the result
    #[arg(long)]
    viewer: bool,
    /// Shapefile: what a row stands for
    #[arg(long, default_value = "object", value_parser = choices(&[("object", Rows::Object), ("surface", Rows::Surface)]))]
    rows: Rows,
    /// Shapefile: 2D polygons instead of multipatches
    #[arg(long)]
    footprints: bool,
    /// Shapefile: start a numbered file before one would pass this size [default: 2000000000]
    #[arg(long, value_name = "BYTES")]
    roll_over: Option<u64>,
    /// A folder of GML dictionaries, from which exports get labels for their codes
    #[arg(long, value_name = "DIR")]
    codelists: Option<PathBuf>,
    #[command(flatten)]
    reference: Reference,
    #[command(flatten)]
    reporting: Reporting,
}

fn formats() -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(Format::all().map(Format::name))
        .try_map(|name| Format::named(&name).ok_or("unknown format"))
}

pub(crate) fn run(arguments: Arguments) -> bool {
    let (mut options, bar) = arguments.reporting.start();
    options.to = arguments.to;
    options.strict = arguments.strict;
    options.force = arguments.force;
    options.pretty = arguments.pretty;
    options.copy_resources = !arguments.no_copy;
    options.resource_root = arguments.resource_root;
    options.precision = arguments.precision;
    arguments.reference.apply(&mut options);
    options.filter.lod = arguments.lod;
    options.node_per_object = arguments.node_per_object;
    options.compress = arguments.compress;
    options.viewer = arguments.viewer;
    options.rows = arguments.rows;
    options.footprints = arguments.footprints;
    options.roll_over = arguments.roll_over.unwrap_or(options.roll_over);
    options.codelists = arguments.codelists;
    options.lod4 = arguments.lod4;
    let outcomes = [attempt(&arguments.input, &arguments.output, &options)];
    bar.finish();
    arguments.reporting.finish(&outcomes)
}
