//! Times conversions beside `xmllint --stream`, which makes figures comparable between machines.

mod binary;
mod measure;
mod table;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use clap::builder::PossibleValuesParser;

use self::measure::{Sample, measure};
use self::table::Row;
use crate::town;

struct Route {
    format: &'static str,
    extension: &'static str,
}

const ROUTES: &[Route] = &[
    Route { format: "citygml1", extension: "gml" },
    Route { format: "citygml2", extension: "gml" },
    Route { format: "citygml3", extension: "gml" },
];

#[derive(clap::Args)]
pub(crate) struct Options {
    /// The CityGML file to convert [default: a generated town]
    file: Option<PathBuf>,
    /// The size of the generated town
    #[arg(long, value_name = "N", default_value_t = 500, conflicts_with = "file")]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    megabytes: u32,
    /// How often each command is timed
    #[arg(long, value_name = "N", default_value_t = 3)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    runs: u32,
    /// The formats to convert to [default: all]
    #[arg(long, value_name = "FORMAT,...", value_delimiter = ',')]
    #[arg(value_parser = PossibleValuesParser::new(ROUTES.iter().map(|route| route.format)))]
    to: Vec<String>,
}

impl Options {
    fn routes(&self) -> impl Iterator<Item = &'static Route> {
        ROUTES.iter().filter(|r| self.to.is_empty() || self.to.iter().any(|to| to == r.format))
    }
}

/// Prints the figures as a Markdown table.
pub(crate) fn run(options: &Options) -> Result<()> {
    let scratch = tempfile::tempdir().context("cannot create a temporary folder")?;
    let input = prepare_input(options, scratch.path())?;
    let bytes = fs::metadata(&input).with_context(|| format!("cannot read {input:?}"))?.len();
    let binary = binary::build()?;
    let (baseline, routes) = time_routes(options, &binary, &input, scratch.path())?;

    let name = input.file_name().unwrap_or_default().display();
    let cores = std::thread::available_parallelism()?;
    println!("{name}, {:.1} MB, {cores} cores, median of {}\n", bytes as f64 / 1e6, options.runs);
    print!("{}", table::markdown(&baseline, &routes, bytes));
    Ok(())
}

fn prepare_input(options: &Options, scratch: &Path) -> Result<PathBuf> {
    if let Some(file) = &options.file {
        return Ok(file.clone());
    }
    let path = scratch.join("town.gml");
    town::generate(Some(options.megabytes), &path)?;
    // Otherwise the kernel writes it back during the first timed runs.
    fs::File::options().append(true).open(&path)?.sync_all()?;
    Ok(path)
}

/// The commands take turns, so that a slow spell of the machine falls on all of them.
fn time_routes(
    options: &Options,
    binary: &Path,
    input: &Path,
    scratch: &Path,
) -> Result<(Row, Vec<Row>)> {
    let mut baseline = Row::new("xmllint --stream");
    let mut rows: Vec<Row> =
        options.routes().map(|route| Row::new(&format!("→ {}", route.format))).collect();
    // Not counted: it brings the input into the page cache.
    parse_with_xmllint(input)?;
    for run in 1..=options.runs {
        eprintln!("run {run} of {}", options.runs);
        baseline.push(parse_with_xmllint(input)?);
        for (route, row) in options.routes().zip(&mut rows) {
            row.push(convert(binary, input, route, scratch)?);
        }
    }
    Ok((baseline, rows))
}

fn parse_with_xmllint(input: &Path) -> Result<Sample> {
    measure(Command::new("xmllint").args(["--stream", "--noout"]).arg(input))
}

fn convert(binary: &Path, input: &Path, route: &Route, scratch: &Path) -> Result<Sample> {
    // A folder for each run: replacing a large earlier output would count as conversion time.
    let folder = tempfile::tempdir_in(scratch)?;
    let output = folder.path().join("out").with_extension(route.extension);
    let mut command = Command::new(binary);
    command.arg("convert").arg(input).args(["--to", route.format, "-o"]).arg(output);
    let sample = measure(command.args(["--force", "-q"]))?;
    folder.close().context("cannot remove the output")?;
    Ok(sample)
}
