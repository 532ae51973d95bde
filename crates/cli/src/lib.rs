//! The `cityconv` command: arguments, progress and printing. The work is done by `cityconv-convert`.
//!
//! This is a library only so that the Python package can hold the command. It is no stable API.

mod cesium;
mod combine;
#[cfg(test)]
mod command_page;
mod convert;
mod diff;
mod examples;
mod filters;
mod formats;
mod gis_input;
mod help;
mod info;
mod keywords;
mod messages;
mod progress;
mod reference;
mod repair;
mod reporting;
mod summary;
mod validate;
mod values;
mod view;

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

pub use crate::keywords::{Call, Keyword, keyword};
use crate::summary::status;

/// Converts 3D city models between CityGML 1.0, 2.0, 3.0 and CityJSON, and to and from the formats
/// of the web, GIS and CAD
#[derive(Parser)]
#[command(name = "cityconv", bin_name = "cityconv", version, after_help = examples::OVERVIEW)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Convert city models to another version or format
    #[command(after_help = examples::MORE, after_long_help = examples::CONVERT)]
    Convert(Box<convert::Arguments>),
    /// Show city models or a tileset in the browser, until Ctrl-C
    #[command(after_help = examples::MORE, after_long_help = examples::VIEW)]
    View(Box<view::Arguments>),
    /// Tell what is in city models
    #[command(after_long_help = examples::INFO)]
    Info(info::Arguments),
    /// Check structure, conformance and geometry; exit 1 if an input is invalid
    #[command(after_long_help = examples::VALIDATE)]
    Validate(validate::Arguments),
    /// Compare two city models or folders by meaning; exit 1 if they differ
    #[command(after_long_help = examples::DIFF)]
    Diff(diff::Arguments),
    /// Join the reports or the tilesets of runs with --shard
    #[command(after_long_help = examples::COMBINE)]
    Combine(combine::Arguments),
    /// Print the completion script for a shell
    #[command(after_long_help = examples::COMPLETIONS)]
    Completions {
        /// The shell that will read the script
        shell: clap_complete::Shell,
    },
    /// Write the manual pages into a folder
    #[command(hide = true)]
    Manual { folder: PathBuf },
}

/// Runs the command, which may end the process. The first argument is the program's name.
///
/// `cesium` is the folder with CesiumJS for when none is named or lies near the executable.
pub fn run(arguments: impl IntoIterator<Item = OsString>, cesium: Option<PathBuf>) -> ExitCode {
    match Cli::parse_from(arguments).command {
        Command::Convert(arguments) => convert::run(*arguments, cesium),
        Command::View(arguments) => view::run(*arguments, cesium),
        Command::Info(arguments) => status(info::run(arguments)),
        Command::Validate(arguments) => validate::run(arguments),
        Command::Diff(arguments) => status(diff::run(arguments)),
        Command::Combine(arguments) => combine::run(arguments),
        Command::Completions { shell } => status(help::print_completions(Cli::command(), shell)),
        Command::Manual { folder } => status(help::write_manual(Cli::command(), &folder)),
    }
}
