//! Takes CityGML files through another format and back, and checks what returns in three ways:
//! by `cityconv diff`, by `xmllint`, and by a census that shares no code with the product.

mod census;

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;
use serde_json::Value;
use walkdir::WalkDir;

use census::Census;

/// How many kinds of difference a line names.
const EXAMPLES: usize = 4;

#[derive(clap::Args)]
pub(crate) struct Options {
    /// CityGML files, or folders with .gml and .xml files
    #[arg(required = true)]
    inputs: Vec<PathBuf>,
    /// The cityconv to run [default: a release build]
    #[arg(long, value_name = "PATH")]
    binary: Option<PathBuf>,
    /// The folder with citygml-1.0.xsd, citygml-2.0.xsd and citygml-3.0.xsd, for xmllint
    #[arg(long, value_name = "DIR")]
    schemas: Option<PathBuf>,
    /// The trips to make
    #[arg(long, value_delimiter = ',', default_value = "cityjson,cityjsonseq,version")]
    via: Vec<Via>,
    /// Keep the files of each trip in this folder
    #[arg(long, value_name = "DIR")]
    keep: Option<PathBuf>,
    /// Print every difference on a line of its own, not just the first few
    #[arg(long)]
    all: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Via {
    Cityjson,
    Cityjsonseq,
    /// CityGML 3.0, or 2.0 for a file in 3.0
    Version,
}

impl Via {
    /// The format in the middle of the trip, and the name of its file.
    fn middle(self, version: u8) -> (&'static str, &'static str) {
        match self {
            Self::Cityjson => ("cityjson", "middle.city.json"),
            Self::Cityjsonseq => ("cityjsonseq", "middle.city.jsonl"),
            Self::Version if version == 3 => ("citygml2", "middle.gml"),
            Self::Version => ("citygml3", "middle.gml"),
        }
    }
}

/// A file that goes on trips.
struct Source {
    path: PathBuf,
    version: u8,
    census: Census,
    /// The schema by which it is valid.
    schema: Option<PathBuf>,
}

/// What a trip has shown.
#[derive(Default)]
struct Outcome {
    /// Each check that failed, and what it found.
    faults: Vec<(&'static str, Vec<String>)>,
    /// Each kind of repair or loss that a conversion reported.
    findings: Vec<String>,
}

impl Outcome {
    fn print(&self, trip: &str, prints_all: bool) {
        for (check, lines) in &self.faults {
            if prints_all {
                for line in lines {
                    println!("{trip}: {check}: {line}");
                }
            } else {
                println!("{trip}: {check}: {}", one_line(lines.iter().map(String::as_str)));
            }
        }
        for finding in &self.findings {
            println!("{trip}: {finding}");
        }
    }
}

pub(crate) fn run(options: &Options) -> Result<ExitCode> {
    let binary = options.binary.clone().map_or_else(crate::binary::build, Ok)?;
    let mut trips = 0;
    let mut failed = 0;
    let mut without_findings = 0;
    let mut failed_files = BTreeSet::new();
    for (index, path) in files(&options.inputs)?.into_iter().enumerate() {
        let Some(source) = Source::open(path, options.schemas.as_deref())? else { continue };
        let scratch = tempfile::tempdir()?;
        let stem = source.path.file_stem().unwrap_or_default().display();
        let root =
            options.keep.as_deref().unwrap_or(scratch.path()).join(format!("{index}-{stem}"));
        for &via in &options.via {
            let (format, _) = via.middle(source.version);
            let outcome =
                source.trip(&binary, via, &root.join(format)).unwrap_or_else(|error| Outcome {
                    faults: vec![("error", vec![format!("{error:#}")])],
                    findings: Vec::new(),
                });
            trips += 1;
            if outcome.faults.is_empty() {
                continue;
            }
            outcome.print(&format!("{} via {format}", source.path.display()), options.all);
            failed += 1;
            without_findings += usize::from(outcome.findings.is_empty());
            failed_files.insert(index);
        }
    }
    if trips == 0 {
        eprintln!("no file in CityGML 1.0, 2.0 or 3.0 was found");
        return Ok(ExitCode::FAILURE);
    }
    if failed == 0 {
        println!("all {trips} trips passed");
        return Ok(ExitCode::SUCCESS);
    }
    println!(
        "{failed} of {trips} trips differ (files: {}); {without_findings} of these reported no repair or loss",
        failed_files.len()
    );
    Ok(ExitCode::FAILURE)
}

fn files(inputs: &[PathBuf]) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in
        inputs.iter().flat_map(|input| WalkDir::new(input).follow_links(true).sort_by_file_name())
    {
        let entry = entry?;
        let extension = entry.path().extension().unwrap_or_default().to_ascii_lowercase();
        let is_wanted = entry.depth() == 0 || extension == "gml" || extension == "xml";
        if is_wanted && entry.file_type().is_file() {
            files.push(entry.into_path());
        }
    }
    Ok(files)
}

impl Source {
    /// `None` for another document, such as a code list.
    fn open(path: PathBuf, schemas: Option<&Path>) -> Result<Option<Self>> {
        let census = Census::of_file(&path)?;
        let Some(version) = census.version else { return Ok(None) };
        let mut schema = None;
        if let Some(folder) = schemas {
            let file = folder.join(format!("citygml-{version}.0.xsd"));
            if schema_error(&path, &file)?.is_none() {
                schema = Some(file);
            }
        }
        Ok(Some(Self { path, version, census, schema }))
    }

    fn trip(&self, binary: &Path, via: Via, folder: &Path) -> Result<Outcome> {
        fs::create_dir_all(folder)?;
        let (format, name) = via.middle(self.version);
        let middle = folder.join(name);
        let back = folder.join("back.gml");
        let mut findings = convert(binary, &self.path, format, &middle)?;
        findings.extend(convert(binary, &middle, &format!("citygml{}", self.version), &back)?);

        let mut faults = Vec::new();
        let diff = Command::new(binary)
            .args(["diff", "--summary", "--types"])
            .args([&self.path, &back])
            .output()?;
        if !diff.status.success() {
            let text = String::from_utf8_lossy(&[diff.stderr, diff.stdout].concat()).into_owned();
            faults.push(("diff", text.lines().map(String::from).collect()));
        }
        if let Some(schema) = &self.schema
            && let Some(error) = schema_error(&back, schema)?
        {
            faults.push(("xmllint", vec![error]));
        }
        let differences = self.census.differences(&Census::of_file(&back)?);
        if !differences.is_empty() {
            faults.push(("census", differences));
        }
        Ok(Outcome { faults, findings })
    }
}

/// Returns a line for each kind of repair or loss that was reported.
fn convert(binary: &Path, input: &Path, format: &str, output: &Path) -> Result<Vec<String>> {
    let report = output.with_extension("report.json");
    let mut command = Command::new(binary);
    command.arg("convert").arg(input).args(["--quiet", "--to", format, "-o"]).arg(output);
    command.arg("--report").arg(&report);
    if format.starts_with("cityjson") {
        command.args(["--precision", "7"]);
    }
    let result = command.output().with_context(|| format!("cannot start {}", binary.display()))?;
    let message = String::from_utf8_lossy(&result.stderr);
    ensure!(result.status.success(), "convert to {format}: {}", one_line(message.lines()));
    let report: Value = serde_json::from_slice(&fs::read(report)?)?;
    Ok(repairs_and_losses(&report["inputs"][0], format))
}

/// The first finding of each code in the report on an input, with the count of its code.
fn repairs_and_losses(input: &Value, format: &str) -> Vec<String> {
    let mut lines = Vec::new();
    let mut seen = BTreeSet::new();
    for finding in input["findings"].as_array().into_iter().flatten() {
        let [severity, code, message] =
            ["severity", "code", "message"].map(|key| finding[key].as_str().unwrap_or_default());
        if matches!(severity, "repaired" | "lost") && seen.insert(code) {
            let count = &input["counts"][code];
            lines.push(format!("{severity} in {format}: {count} × {code} ({message})"));
        }
    }
    lines
}

/// The first thing that xmllint has against a file.
fn schema_error(file: &Path, schema: &Path) -> Result<Option<String>> {
    /// The exit status of xmllint for a schema that it cannot read.
    const BAD_SCHEMA: i32 = 5;
    let result = Command::new("xmllint")
        .args(["--noout", "--nonet", "--huge", "--schema"])
        .args([schema, file])
        .output()
        .context("cannot start xmllint")?;
    ensure!(result.status.code() != Some(BAD_SCHEMA), "xmllint cannot read {}", schema.display());
    if result.status.success() {
        return Ok(None);
    }
    let message = String::from_utf8_lossy(&result.stderr);
    Ok(Some(message.lines().find(|line| line.contains("error")).unwrap_or("invalid").into()))
}

fn one_line<'a>(lines: impl Iterator<Item = &'a str>) -> String {
    let mut lines: Vec<String> =
        lines.map(|line| Vec::from_iter(line.split_whitespace()).join(" ")).collect();
    if lines.len() > EXAMPLES + 1 {
        let more = lines.split_off(EXAMPLES).len();
        lines.push(format!("and {more} more"));
    }
    lines.join(" | ")
}
