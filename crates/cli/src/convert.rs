//! `cityconv convert`.

use std::path::PathBuf;
use std::process::ExitCode;

use cityconv_convert::{Error, Format, Options, Split, convert_all};
use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::cesium::online_note;
use crate::filters::Filters;
use crate::formats::Formats;
use crate::gis_input::GisInput;
use crate::reference::Reference;
use crate::repair::Repair;
use crate::reporting::Reporting;
use crate::summary::failure;

const MANY: &str = "Many files";

#[derive(clap::Args)]
#[command(mut_args(crate::help::shorten))]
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
    #[arg(long, help_heading = MANY)]
    resume: bool,
    /// Make one output of all inputs [implied if the output names a file]
    #[arg(long, help_heading = MANY)]
    merge: bool,
    /// Write several outputs into the folder: grid:SIZE in metres, count:N objects, or type
    #[arg(long, value_name = "RULE", help_heading = MANY)]
    split: Option<Split>,
    /// Take Shapefile, GeoPackage and GeoJSON files in folders too [implied by the options for them]
    #[arg(long, help_heading = MANY)]
    gis: bool,
    /// Compress each output in a folder
    #[arg(long, help_heading = MANY)]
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
    pub(crate) reporting: Reporting,
}

fn formats() -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(Format::all().map(Format::name))
        .try_map(|name| Format::named(&name).ok_or("unknown format"))
}

impl Arguments {
    /// `cesium` serves a viewer if no other copy is found.
    pub(crate) fn into_options(self, cesium: Option<PathBuf>) -> Result<Options, Error> {
        let mut options = Options::default();
        options.to = self.to;
        options.strict = self.strict;
        options.force = self.force;
        options.resume = self.resume;
        options.merge = self.merge;
        options.split = self.split;
        options.gis = self.gis;
        options.gzip = self.gzip;
        options.copy_resources = !self.no_copy;
        options.resource_root = self.resource_root;
        options.condition = self.filters.condition.clone();
        self.filters.apply(&mut options.filter);
        self.formats.apply(&mut options);
        self.gis_input.apply(&mut options);
        self.reference.apply(&mut options);
        self.repair.apply(&mut options);
        if options.viewer {
            options.cesium = cityconv_view::find_cesium()?.or(cesium);
        }
        Ok(options)
    }
}

pub(crate) fn run(mut arguments: Arguments, cesium: Option<PathBuf>) -> ExitCode {
    let inputs = std::mem::take(&mut arguments.inputs);
    let output = arguments.output.clone();
    let reporting = arguments.reporting.clone();
    let options = match arguments.into_options(cesium) {
        Ok(options) => options,
        Err(error) => return failure(&error),
    };
    let is_online = options.viewer
        && options.to == Some(Format::Tiles)
        && options.cesium.is_none()
        && !output.join("Cesium/Cesium.js").is_file();
    let status =
        reporting.run(options, |options, each| convert_all(&inputs, &output, options, each));
    if is_online && status == ExitCode::SUCCESS {
        reporting.note(&online_note());
    }
    status
}
