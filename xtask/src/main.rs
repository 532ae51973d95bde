//! Development tasks, run as `cargo xtask TASK`. Nothing here ships with the product.

mod bench;
mod binary;
mod cesium;
mod dist;
mod licences;
mod terrain;
mod test;
mod textured_city;
mod town;
mod trips;
mod vocabulary;
mod wheel;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Time the release binary beside xmllint
    Bench(bench::Options),
    /// Fetch from npm the files of CesiumJS that the viewer needs
    Cesium {
        /// A new or empty folder for Cesium.js and the rest
        #[arg(value_name = "DIR")]
        folder: PathBuf,
    },
    /// Pack the release binary with CesiumJS, completions, manual pages and licences
    Dist {
        /// Pack this binary instead of building one
        #[arg(long, value_name = "FILE")]
        binary: Option<PathBuf>,
    },
    /// Collect the licences of all that is linked into a package
    Licences {
        /// The file to write
        file: PathBuf,
        /// The package of this workspace
        #[arg(long, value_name = "NAME", default_value = "cityconv")]
        package: String,
    },
    /// Write an invented terrain as one member of CityGML 2.0
    Terrain {
        /// About this size
        #[arg(long, value_name = "N", default_value_t = 100)]
        megabytes: u32,
        /// The file to write
        #[arg(short, long, value_name = "FILE")]
        output: PathBuf,
    },
    /// Run all tests: those of the crates, then those of the Python package
    Test(test::Options),
    /// Write an invented city as CityGML 2.0, with an image for each wall and roof
    TexturedCity {
        /// How many buildings it has
        #[arg(value_name = "N")]
        buildings: u32,
        /// The folder for city.gml and its images
        folder: PathBuf,
    },
    /// Write an invented town as CityGML 1.0
    Town {
        /// Repeat the buildings alone until the file has this size
        #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
        megabytes: Option<u32>,
        /// The file to write
        #[arg(short, long, value_name = "FILE")]
        output: PathBuf,
    },
    /// Take CityGML files through other formats and back, and print what did not survive
    Trips(trips::Options),
    /// Generate the vocabulary tables from the CityGML and GML schemas
    Vocabulary {
        /// The folder that holds citygml/1.0, 2.0, 3.0 and gml/3.1, 3.2
        schema_dir: PathBuf,
    },
    /// Build the release wheel of the Python package, and print its path
    Wheel,
}

fn main() -> anyhow::Result<ExitCode> {
    match Task::parse() {
        Task::Bench(options) => bench::run(&options),
        Task::Cesium { folder } => cesium::fetch(&folder),
        Task::Dist { binary } => dist::run(binary),
        Task::Licences { file, package } => licences::write(&package, &file),
        Task::Terrain { megabytes, output } => terrain::generate(megabytes, &output),
        Task::Test(options) => test::run(&options),
        Task::TexturedCity { buildings, folder } => textured_city::generate(buildings, &folder),
        Task::Town { megabytes, output } => town::generate(megabytes, &output),
        Task::Trips(options) => return trips::run(&options),
        Task::Vocabulary { schema_dir } => vocabulary::generate(&schema_dir),
        Task::Wheel => wheel::run(),
    }?;
    Ok(ExitCode::SUCCESS)
}

/// The root of the checkout.
fn workspace() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}
