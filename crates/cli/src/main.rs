//! The `cityconv` command: arguments, progress and printing. The work is done by `cityconv-convert`.

mod convert;
mod diff;
mod progress;
mod reference;
mod reporting;
mod summary;
mod values;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// Converts 3D city models between CityGML 1.0, 2.0 and 3.0
#[derive(Parser)]
#[command(name = "cityconv", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Convert city models to another version or format
    Convert(convert::Arguments),
    /// Compare two city models by meaning; exit 1 if they differ
    Diff(diff::Arguments),
}

fn main() -> ExitCode {
    let succeeded = match Cli::parse().command {
        Command::Convert(arguments) => convert::run(arguments),
        Command::Diff(arguments) => diff::run(arguments),
    };
    if succeeded { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
