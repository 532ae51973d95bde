//! `cityconv combine`.

use std::path::PathBuf;
use std::process::ExitCode;

use cityconv_convert::{Options, combine};

use crate::summary::failure;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// Reports, or the folders of tilesets, or patterns for them
    #[arg(value_name = "PART", required = true)]
    parts: Vec<PathBuf>,
    /// The file of the report, or the folder of the tileset; parts outside it are copied into it
    #[arg(short, long)]
    output: PathBuf,
    /// Replace existing output
    #[arg(long)]
    force: bool,
}

pub(crate) fn run(arguments: Arguments) -> ExitCode {
    let mut options = Options::default();
    options.force = arguments.force;
    match combine(&arguments.parts, &arguments.output, &options) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => failure(&error),
    }
}
