//! `cityconv combine`.

use std::path::PathBuf;
use std::process::ExitCode;

use cityconv_convert::{Options, abandon_all, combine};

use crate::summary::failure;

/// The status that a shell gives a command which Ctrl-C has ended.
const INTERRUPTED: i32 = 130;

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
    // Without the handler, a hidden folder stays behind.
    let _ = ctrlc::set_handler(|| {
        abandon_all();
        std::process::exit(INTERRUPTED);
    });
    let mut options = Options::default();
    options.force = arguments.force;
    match combine(&arguments.parts, &arguments.output, &options) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => failure(&error),
    }
}
