//! `cityconv diff`.

use std::io::{self, BufWriter, Write};
use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::path::PathBuf;

use cityconv_convert::{Difference, DifferenceSummary, Options, diff};

use crate::messages::{complain, counted, describe, printable};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The model as it was, or a folder of models
    a: PathBuf,
    /// The model as it is, or a folder with models of the same names
    b: PathBuf,
    /// How far positions may be apart on each axis, in metres
    #[arg(long, value_name = "METRES", default_value_t = 0.0005, value_parser = crate::values::not_negative)]
    pub(crate) tolerance: f64,
    /// Between CityGML files, also compare the declared types of generic attributes
    #[arg(long)]
    types: bool,
    /// Print only how many differences of each kind there are
    #[arg(long)]
    summary: bool,
    /// Print the differences and their summary as JSON
    #[arg(long)]
    json: bool,
    /// The number of threads [default: one for each core]
    #[arg(short = 'j', long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Print nothing; the exit status tells whether the models differ
    #[arg(short, long, conflicts_with_all = ["json", "summary"])]
    quiet: bool,
}

impl Arguments {
    pub(crate) fn options(&self) -> Options {
        let mut options = Options::default();
        options.threads = self.jobs.map_or(options.threads, usize::from);
        options.compare_types = self.types;
        options
    }
}

/// Returns whether the models are the same.
pub(crate) fn run(arguments: Arguments) -> bool {
    let options = arguments.options();
    let style = if arguments.json {
        Style::Json
    } else if arguments.summary {
        Style::Summary
    } else {
        Style::List
    };
    let mut printer = Printer {
        out: BufWriter::new(io::stdout().lock()),
        style,
        summary: DifferenceSummary::default(),
        last: None,
    };
    let result = diff(&arguments.a, &arguments.b, arguments.tolerance, &options, |difference| {
        // Once nobody reads on, the exit status is all that is left to tell.
        if arguments.quiet || printer.print(difference).is_err() {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    });
    match result {
        Ok(count) if !arguments.quiet => printer.finish().is_ok() && count == 0,
        Ok(count) => count == 0,
        Err(error) => {
            // The other models of a folder have been compared.
            if printer.last.is_some() {
                let _ = printer.finish();
            }
            complain(&describe(&error))
        }
    }
}

#[derive(Clone, Copy)]
enum Style {
    List,
    Summary,
    Json,
}

struct Printer<W> {
    out: W,
    style: Style,
    summary: DifferenceSummary,
    last: Option<Difference>,
}

impl<W: Write> Printer<W> {
    const JSON_START: &str = r#"{"version":1,"differences":["#;

    fn print(&mut self, difference: Difference) -> io::Result<()> {
        self.summary.add(&difference);
        match self.style {
            Style::List => self.list(&difference)?,
            Style::Summary => {}
            Style::Json => {
                writeln!(self.out, "{}", if self.last.is_none() { Self::JSON_START } else { "," })?;
                serde_json::to_writer(&mut self.out, &difference)?;
            }
        }
        self.last = Some(difference);
        Ok(())
    }

    /// A model and an object are named before their first difference.
    fn list(&mut self, difference: &Difference) -> io::Result<()> {
        let last = self.last.as_ref().filter(|last| last.model == difference.model);
        if last.is_none()
            && let Some(model) = &difference.model
        {
            writeln!(self.out, "== {}", printable(model))?;
        }
        if last
            .is_none_or(|last| last.class != difference.class || last.object != difference.object)
        {
            let id = difference.object.as_deref().unwrap_or_default();
            let heading = format!("{} {id}", difference.class);
            writeln!(self.out, "{}", printable(heading.trim_end()))?;
        }
        writeln!(self.out, "  {}", printable(&difference.to_string()))
    }

    fn finish(mut self) -> io::Result<()> {
        match self.style {
            Style::List => self.total()?,
            Style::Summary => {
                for kind in self.summary.kinds() {
                    writeln!(self.out, "{}", printable(&kind.to_string()))?;
                }
                self.total()?;
            }
            Style::Json => {
                let start = if self.last.is_none() { Self::JSON_START } else { "\n" };
                write!(self.out, r#"{start}],"summary":"#)?;
                serde_json::to_writer(&mut self.out, &self.summary.kinds())?;
                writeln!(self.out, "}}")?;
            }
        }
        self.out.flush()
    }

    fn total(&mut self) -> io::Result<()> {
        match self.summary.total() {
            0 => Ok(()),
            count => writeln!(self.out, "{}", counted(count, "difference")),
        }
    }
}
