//! Times conversions beside `xmllint --stream`, which makes figures comparable between machines.

mod measure;
mod table;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use clap::builder::PossibleValuesParser;

use self::measure::{Sample, measure};
use self::table::Row;
use crate::{binary, town};

/// What is done with the input.
#[derive(Clone, Copy)]
enum Route {
    To(&'static str),
    /// From this format, into which the input is converted beforehand, to CityGML 2.0.
    Back(&'static str),
    Validate,
    /// To CityGML 2.0, with its solids mended.
    Repair,
    /// To GeoPackage with GDAL, if that is installed.
    Ogr2ogr,
}

const ROUTES: &[(&str, Route)] = &[
    ("citygml1", Route::To("citygml1")),
    ("citygml2", Route::To("citygml2")),
    ("citygml3", Route::To("citygml3")),
    ("cityjson", Route::To("cityjson")),
    ("cityjsonseq", Route::To("cityjsonseq")),
    ("glb", Route::To("glb")),
    ("gltf", Route::To("gltf")),
    ("3dtiles", Route::To("3dtiles")),
    ("shapefile", Route::To("shapefile")),
    ("geopackage", Route::To("geopackage")),
    ("ogr2ogr", Route::Ogr2ogr),
    ("obj", Route::To("obj")),
    ("stl", Route::To("stl")),
    ("geojson", Route::To("geojson")),
    ("csv", Route::To("csv")),
    ("from-cityjson", Route::Back("cityjson")),
    ("from-cityjsonseq", Route::Back("cityjsonseq")),
    ("validate", Route::Validate),
    ("repair", Route::Repair),
];

#[derive(clap::Args)]
pub(crate) struct Options {
    /// The CityGML files, which are merged into one output [default: a generated town]
    files: Vec<PathBuf>,
    /// The size of the generated town
    #[arg(long, value_name = "N", default_value_t = 500, conflicts_with = "files")]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    megabytes: u32,
    /// How often each command is timed
    #[arg(long, value_name = "N", default_value_t = 3)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    runs: u32,
    /// The routes to time [default: all]
    #[arg(long, value_name = "ROUTE,...", value_delimiter = ',')]
    #[arg(value_parser = PossibleValuesParser::new(ROUTES.iter().map(|route| route.0)))]
    to: Vec<String>,
    /// Write an output for each file
    #[arg(long)]
    batch: bool,
    /// The number of threads [default: one for each core]
    #[arg(short, long, value_name = "N")]
    jobs: Option<usize>,
    /// Time another build of cityconv too, in turns with this one
    #[arg(long, value_name = "BINARY")]
    against: Option<PathBuf>,
}

struct Bench<'a> {
    options: &'a Options,
    /// This checkout's binary, and perhaps another.
    binaries: Vec<PathBuf>,
    inputs: Vec<PathBuf>,
    scratch: &'a Path,
}

/// Prints the figures as a Markdown table.
pub(crate) fn run(options: &Options) -> Result<()> {
    let scratch = tempfile::tempdir().context("cannot create a temporary folder")?;
    let bench = Bench {
        options,
        inputs: inputs(options, scratch.path())?,
        binaries: std::iter::once(binary::build()?).chain(options.against.clone()).collect(),
        scratch: scratch.path(),
    };
    let size = |input: &PathBuf| {
        Ok(fs::metadata(input).with_context(|| format!("cannot read {input:?}"))?.len())
    };
    let bytes = bench.inputs.iter().map(size).sum::<Result<u64>>()?;
    let (baseline, routes) = bench.time_routes()?;
    let threads = options.jobs.unwrap_or(std::thread::available_parallelism()?.get());
    println!(
        "files: {}, MB: {:.1}, threads: {threads}, median of {}\n",
        bench.inputs.len(),
        bytes as f64 / 1e6,
        options.runs
    );
    print!("{}", table::markdown(&baseline, &routes, bytes));
    Ok(())
}

fn inputs(options: &Options, scratch: &Path) -> Result<Vec<PathBuf>> {
    if !options.files.is_empty() {
        return Ok(options.files.clone());
    }
    let path = scratch.join("town.gml");
    town::generate(Some(options.megabytes), &path)?;
    settle(&path)?;
    Ok(vec![path])
}

/// Otherwise the kernel writes the file back during the timed runs.
fn settle(path: &Path) -> Result<()> {
    Ok(fs::File::options().append(true).open(path)?.sync_all()?)
}

impl Bench<'_> {
    /// The commands take turns, so that a slow spell of the machine falls on all of them.
    fn time_routes(&self) -> Result<(Row, Vec<Row>)> {
        let Options { to, runs, .. } = self.options;
        let routes: Vec<_> = ROUTES
            .iter()
            .filter(|route| to.is_empty() || to.iter().any(|to| to == route.0))
            .collect();
        let mut baseline = Row::new("xmllint --stream");
        let mut commands = Vec::new();
        let mut rows = Vec::new();
        for &&(name, route) in &routes {
            if matches!(route, Route::Ogr2ogr) {
                if Command::new("ogr2ogr").arg("--version").output().is_ok() {
                    commands.push((Path::new("ogr2ogr"), route));
                    rows.push(Row::new("ogr2ogr to GeoPackage"));
                }
                continue;
            }
            for (binary, remark) in self.binaries.iter().zip(["", ", other build"]) {
                commands.push((binary.as_path(), route));
                rows.push(Row::new(&format!("{name}{remark}")));
            }
        }
        // Not counted: it brings the input into the page cache.
        self.xmllint()?;
        for run in 1..=*runs {
            eprintln!("run {run} of {runs}");
            baseline.push(self.xmllint()?);
            for (&(binary, route), row) in commands.iter().zip(&mut rows) {
                row.push(self.time(binary, route)?);
            }
        }
        Ok((baseline, rows))
    }

    fn xmllint(&self) -> Result<Sample> {
        measure(
            Command::new("xmllint").args(["--stream", "--noout", "--huge"]).args(&self.inputs),
            &[0],
        )
    }

    fn time(&self, binary: &Path, route: Route) -> Result<Sample> {
        // A folder for each run: replacing a large earlier output would count as conversion time.
        let folder = tempfile::tempdir_in(self.scratch)?;
        let output = folder.path().join(if self.options.batch { "out/" } else { "out" });
        match route {
            Route::To(format) => self.convert(binary, &self.inputs, format, &output),
            Route::Repair => {
                let mut command = self.command(binary, "convert", &self.inputs);
                if !self.options.batch {
                    command.arg("--merge");
                }
                measure(command.args(["--repair", "--to", "citygml2", "-o"]).arg(output), &[0])
            }
            Route::Ogr2ogr => self.ogr2ogr(binary, folder.path()),
            Route::Back(format) => {
                let json = self.scratch.join(format);
                if !json.exists() {
                    measure(
                        self.command(binary, "convert", &self.inputs)
                            .args(["--merge", "--to", format, "-o"])
                            .arg(&json),
                        &[0],
                    )?;
                    settle(&json)?;
                }
                self.convert(binary, &[json], "citygml2", &output)
            }
            // Real data is seldom valid, so the report must tell that all of it was read.
            Route::Validate => {
                let report = folder.path().join("report.json");
                let sample = measure(
                    self.command(binary, "validate", &self.inputs)
                        .arg("--report")
                        .arg(&report)
                        .stderr(std::process::Stdio::null()),
                    &[0, 1],
                )?;
                anyhow::ensure!(
                    !fs::read_to_string(report)?.contains(r#""status":"failed""#),
                    "an input could not be validated"
                );
                Ok(sample)
            }
        }
    }

    /// It takes one input at a time.
    fn ogr2ogr(&self, binary: &Path, folder: &Path) -> Result<Sample> {
        let mut total = Sample { seconds: 0.0, peak_bytes: 0 };
        for (index, input) in self.inputs.iter().enumerate() {
            let output =
                folder.join(format!("{}.gpkg", if self.options.batch { index } else { 0 }));
            let mut command = Command::new(binary);
            // A schema left beside the input would spare later runs their first pass.
            command.args(["-oo", "WRITE_GFS=NO", "-oo", "DOWNLOAD_SCHEMA=NO"]);
            command.args(["-addfields", "-nlt", "MULTIPOLYGONZ"]).arg(output).arg(input);
            let sample = measure(command.stderr(std::process::Stdio::null()), &[0])?;
            total.seconds += sample.seconds;
            total.peak_bytes = total.peak_bytes.max(sample.peak_bytes);
        }
        Ok(total)
    }

    fn convert(
        &self,
        binary: &Path,
        inputs: &[PathBuf],
        format: &str,
        output: &Path,
    ) -> Result<Sample> {
        let mut command = self.command(binary, "convert", inputs);
        if !self.options.batch {
            command.arg("--merge");
        }
        measure(command.args(["--to", format, "-o"]).arg(output), &[0])
    }

    fn command(&self, binary: &Path, name: &str, inputs: &[PathBuf]) -> Command {
        let mut command = Command::new(binary);
        command.args([name, "-q"]);
        if let Some(jobs) = self.options.jobs {
            command.arg(format!("-j{jobs}"));
        }
        command.args(inputs);
        command
    }
}
