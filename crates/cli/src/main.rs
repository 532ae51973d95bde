//! The `cityconv` command: arguments, progress and printing. The work is done by `cityconv-convert`.

mod convert;
mod progress;
mod reporting;
mod summary;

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
}

fn main() -> ExitCode {
    let succeeded = match Cli::parse().command {
        Command::Convert(arguments) => convert::run(arguments),
    };
    if succeeded { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
