//! `cityconv info`.

use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::Arc;

use cityconv_convert::{ClassInfo, Error, Info, Options, info};
use serde_json::json;

use crate::messages::{Verbosity, complain, counted, describe, printable};
use crate::progress::Bar;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// Files, folders, patterns, .gz and .zip files, or - for standard input
    #[arg(value_name = "INPUT", required = true)]
    inputs: Vec<PathBuf>,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// The number of threads [default: one for each core]
    #[arg(short = 'j', long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
}

impl Arguments {
    pub(crate) fn options(&self) -> Options {
        let mut options = Options::default();
        options.threads = self.jobs.map_or(options.threads, usize::from);
        options
    }
}

/// Returns whether all inputs could be read.
pub(crate) fn run(arguments: Arguments) -> bool {
    let bar = Arc::new(Bar::new(Verbosity::Normal));
    let mut options = arguments.options();
    options.progress = Some(bar.clone());
    let mut is_success = true;
    let mut is_first = true;
    info(&arguments.inputs, &options, |result| {
        bar.suspend(|| {
            if let Err(error) = &result {
                complain(&describe(error));
                is_success = false;
            }
            if arguments.json {
                let start = if is_first { r#"{"version":1,"inputs":["# } else { "," };
                print(&format!("{start}\n{}", to_json(&result)));
            } else if let Ok(info) = &result {
                let gap = if is_first { "" } else { "\n" };
                print(&format!("{gap}{}", to_text(info)));
            }
        });
        is_first = false;
    });
    bar.finish();
    if arguments.json {
        print("\n]}\n");
    }
    is_success
}

/// Once nobody reads on, there is nothing left to do.
fn print(text: &str) {
    match io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => std::process::exit(0),
        Err(error) => {
            complain(&error);
            std::process::exit(1)
        }
        Ok(()) => {}
    }
}

fn to_json(result: &Result<Info, Error>) -> serde_json::Value {
    match result {
        Ok(info) => json!(info),
        Err(error) => json!({"path": error.path.to_string_lossy(), "error": describe(error)}),
    }
}

fn to_text(info: &Info) -> String {
    let content = format!(
        "{}, {}, {:.1} MB",
        counted(info.members, "object"),
        counted(info.polygons, "polygon"),
        info.bytes as f64 / 1e6
    );
    let classes = info.classes.iter().map(|(name, class)| class_line(name, class));
    let attributes = info.attributes.iter().map(|(name, count)| format!("{count:>7}  {name}"));
    let themes = info.themes.iter().map(|theme| if theme.is_empty() { "(unnamed)" } else { theme });

    let mut text = printable(&info.path) + "\n";
    text += &section("format", [format!("{} {}", info.format, info.version)]);
    text += &section("content", [content]);
    if info.crs.is_empty() {
        text += &section("CRS", ["none"]);
    } else {
        text += &section("CRS", &info.crs);
    }
    if let Some(corners) = info.extent {
        text += &section("extent", corners.map(corner_line));
    }
    text += &section("classes", classes);
    text += &section("attributes", attributes);
    text += &section("themes", themes);
    text += &section("extensions", &info.extensions);
    text
}

/// The title stands beside the first line. Without lines there is no section.
fn section(title: &str, lines: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let mut text = String::new();
    for (index, line) in lines.into_iter().enumerate() {
        let title = if index == 0 { title } else { "" };
        text += &format!("  {title:<11} {}\n", printable(line.as_ref().trim_end()));
    }
    text
}

fn corner_line(corner: [f64; 3]) -> String {
    corner.map(|number| ((number * 1e9).round() / 1e9).to_string()).join(" ")
}

fn class_line(name: &str, class: &ClassInfo) -> String {
    let lods: Vec<_> = class.lods.iter().map(|(lod, count)| format!("LoD{lod}: {count}")).collect();
    format!("{:>7}  {name}  {}", class.count, lods.join(", "))
}
