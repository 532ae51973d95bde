//! `cityconv info`.

use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::Arc;

use cityconv_convert::{Info, Options, info};
use serde_json::json;

use crate::messages::{complain, counted, printable};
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

/// Returns whether all inputs could be read.
pub(crate) fn run(arguments: Arguments) -> bool {
    let (mut options, bar) = (Options::default(), Arc::new(Bar::new(false)));
    options.threads = arguments.jobs.map_or(options.threads, usize::from);
    options.progress = Some(bar.clone());
    let (mut is_success, mut is_first) = (true, true);
    info(&arguments.inputs, &options, |result| {
        let is_first = std::mem::take(&mut is_first);
        bar.suspend(|| {
            is_success &= result.as_ref().map_or_else(|error| complain(error), |_| true);
            let start = if is_first { r#"{"version":1,"inputs":["# } else { "," };
            print(&match (&result, arguments.json) {
                (Ok(info), true) => format!("{start}\n{}", json!(info)),
                (Err(error), true) => format!(
                    "{start}\n{}",
                    json!({"path": error.path.to_string_lossy(), "error": error.to_string()})
                ),
                (Ok(info), false) => format!("{}{}", if is_first { "" } else { "\n" }, text(info)),
                (Err(_), false) => String::new(),
            });
        });
    });
    bar.finish();
    print(if arguments.json { "\n]}\n" } else { "" });
    is_success
}

/// Once nobody reads on, there is nothing left to do.
fn print(text: &str) {
    match io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => std::process::exit(0),
        Err(error) => std::process::exit(i32::from(!complain(&error))),
        Ok(()) => {}
    }
}

fn text(info: &Info) -> String {
    let corner = |corner: [f64; 3]| {
        corner.map(|number| ((number * 1e9).round() / 1e9).to_string()).join(" ")
    };
    let class = |(name, class): (&String, &cityconv_convert::ClassInfo)| {
        let lods: Vec<_> =
            class.lods.iter().map(|(lod, count)| format!("LoD{lod}: {count}")).collect();
        format!("{:>7}  {name}  {}", class.count, lods.join(", "))
    };
    let sections: [(&str, Vec<String>); 8] = [
        ("format", vec![format!("{} {}", info.format, info.version)]),
        (
            "content",
            vec![format!(
                "{}, {}, {:.1} MB",
                counted(info.members, "object"),
                counted(info.polygons, "polygon"),
                info.bytes as f64 / 1e6
            )],
        ),
        (
            "CRS",
            if info.crs.is_empty() {
                vec!["none".into()]
            } else {
                info.crs.iter().cloned().collect()
            },
        ),
        ("extent", info.extent.into_iter().flatten().map(corner).collect()),
        ("classes", info.classes.iter().map(class).collect()),
        (
            "attributes",
            info.attributes.iter().map(|(name, count)| format!("{count:>7}  {name}")).collect(),
        ),
        (
            "themes",
            info.themes
                .iter()
                .map(|theme| if theme.is_empty() { "(unnamed)".into() } else { theme.clone() })
                .collect(),
        ),
        ("extensions", info.extensions.iter().cloned().collect()),
    ];
    let mut text = printable(&info.path) + "\n";
    for (title, lines) in sections {
        let titles = std::iter::once(title).chain(std::iter::repeat(""));
        text.extend(
            titles
                .zip(lines)
                .map(|(title, line)| format!("  {title:<11} {}\n", printable(line.trim_end()))),
        );
    }
    text
}
