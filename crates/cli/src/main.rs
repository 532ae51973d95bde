//! The `cityconv` command: arguments, progress and printing. The work is done by `cityconv-convert`.

mod cesium;
mod convert;
mod diff;
mod filters;
mod formats;
mod gis_input;
mod help;
mod info;
mod messages;
mod progress;
mod reference;
mod repair;
mod reporting;
mod summary;
mod validate;
mod values;
mod view;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::summary::status;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const EXAMPLES: &str = "\
Examples:
  Convert a whole archive, and carry on where an earlier run stopped:
    cityconv convert tiles/ --to cityjson -o json/ --resume --report report.json

  Migrate CityGML 1.0 to 3.0, and prove that nothing was lost:
    cityconv convert old.gml --to citygml3 -o new.gml --strict
    cityconv diff old.gml new.gml

  Look at a model in the browser:
    cityconv view tile.gml

  Publish a city on the web:
    cityconv convert 'tiles/*.gml' --to 3dtiles --merge --viewer -o site";

/// Converts 3D city models between CityGML 1.0, 2.0, 3.0 and CityJSON, and to and from the formats
/// of the web, GIS and CAD
#[derive(Parser)]
#[command(name = "cityconv", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Convert city models to another version or format
    #[command(after_help = EXAMPLES)]
    Convert(Box<convert::Arguments>),
    /// Show city models or a tileset in the browser, until Ctrl-C
    View(Box<view::Arguments>),
    /// Tell what is in city models
    Info(info::Arguments),
    /// Check structure, conformance and geometry; exit 1 if an input is invalid
    Validate(validate::Arguments),
    /// Compare two city models or folders by meaning; exit 1 if they differ
    Diff(diff::Arguments),
    /// Print the completion script for a shell
    Completions { shell: clap_complete::Shell },
    /// Write the manual pages into a folder
    #[command(hide = true)]
    Manual { folder: PathBuf },
}

fn main() -> ExitCode {
    match Cli::parse().command {
        Command::Convert(arguments) => convert::run(*arguments),
        Command::View(arguments) => view::run(*arguments),
        Command::Info(arguments) => status(info::run(arguments)),
        Command::Validate(arguments) => validate::run(arguments),
        Command::Diff(arguments) => status(diff::run(arguments)),
        Command::Completions { shell } => status(help::print_completions(Cli::command(), shell)),
        Command::Manual { folder } => status(help::write_manual(Cli::command(), &folder)),
    }
}
