//! `cityconv convert`.

use std::path::PathBuf;
use std::process::ExitCode;

use cityconv_convert::{Format, Options, Split, convert_all};
use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::cesium::online_note;
use crate::filters::Filters;
use crate::formats::Formats;
use crate::gis_input::GisInput;
use crate::reference::Reference;
use crate::repair::Repair;
use crate::reporting::Reporting;
use crate::summary::failure;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// Files, folders, patterns, .gz and .zip files, or - for standard input
    #[arg(value_name = "INPUT", required = true)]
    inputs: Vec<PathBuf>,
    /// A file, a folder that mirrors the inputs, or - for standard output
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
    /// Keep existing output, and do only what is missing or whose input or options have changed
    #[arg(long)]
    resume: bool,
    /// Make one output of all inputs [implied if the output names a file]
    #[arg(long)]
    merge: bool,
    /// Write several outputs into the folder: grid:SIZE in metres, count:N objects, or type
    #[arg(long, value_name = "RULE")]
    split: Option<Split>,
    /// Take Shapefile, GeoPackage and GeoJSON files in folders too [implied by the options for them]
    #[arg(long)]
    gis: bool,
    /// Compress each output in a folder
    #[arg(long)]
    gzip: bool,
    /// Refer to textures and code lists where they are, instead of copying them
    #[arg(long)]
    no_copy: bool,
    /// The folder that textures and code lists may be read from [default: the input's]
    #[arg(long, value_name = "DIR")]
    resource_root: Option<PathBuf>,
    #[command(flatten)]
    filters: Filters,
    #[command(flatten)]
    formats: Formats,
    #[command(flatten)]
    gis_input: GisInput,
    #[command(flatten)]
    reference: Reference,
    #[command(flatten)]
    repair: Repair,
    #[command(flatten)]
    reporting: Reporting,
}

fn formats() -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(Format::all().map(Format::name))
        .try_map(|name| Format::named(&name).ok_or("unknown format"))
}

pub(crate) fn run(arguments: Arguments) -> ExitCode {
    let mut options = Options::default();
    options.to = arguments.to;
    options.strict = arguments.strict;
    options.force = arguments.force;
    options.resume = arguments.resume;
    options.merge = arguments.merge;
    options.split = arguments.split;
    options.gis = arguments.gis;
    options.gzip = arguments.gzip;
    options.copy_resources = !arguments.no_copy;
    options.resource_root = arguments.resource_root;
    options.condition = arguments.filters.condition.clone();
    arguments.filters.apply(&mut options.filter);
    arguments.formats.apply(&mut options);
    arguments.gis_input.apply(&mut options);
    arguments.reference.apply(&mut options);
    arguments.repair.apply(&mut options);
    if options.viewer {
        match cityconv_view::find_cesium() {
            Ok(folder) => options.cesium = folder,
            Err(error) => return failure(&error),
        }
    }
    let is_online = options.viewer
        && options.to == Some(Format::Tiles)
        && options.cesium.is_none()
        && !arguments.output.join("Cesium/Cesium.js").is_file();
    let status = arguments.reporting.run(options, |options, each| {
        convert_all(&arguments.inputs, &arguments.output, options, each)
    });
    if is_online && status == ExitCode::SUCCESS {
        arguments.reporting.note(&online_note());
    }
    status
}
