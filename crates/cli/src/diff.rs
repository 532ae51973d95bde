//! `cityconv diff`.

use std::io::{self, BufWriter, Write};
use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::path::PathBuf;

use cityconv_convert::{Difference, Options, diff};

use crate::messages::{complain, counted, describe, printable};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The model as it was
    a: PathBuf,
    /// The model as it is
    b: PathBuf,
    /// How far positions may be apart on each axis, in metres
    #[arg(long, value_name = "METRES", default_value_t = 0.0005, value_parser = crate::values::not_negative)]
    tolerance: f64,
    /// Print the differences as JSON
    #[arg(long)]
    json: bool,
    /// The number of threads [default: one for each core]
    #[arg(short = 'j', long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Print nothing; the exit status tells whether the models differ
    #[arg(short, long, conflicts_with = "json")]
    quiet: bool,
}

/// Returns whether the models are the same.
pub(crate) fn run(arguments: Arguments) -> bool {
    let mut options = Options::default();
    options.threads = arguments.jobs.map_or(options.threads, usize::from);
    let mut printer =
        Printer { out: BufWriter::new(io::stdout().lock()), json: arguments.json, last: None };
    let result = diff(&arguments.a, &arguments.b, arguments.tolerance, &options, |difference| {
        // Once nobody reads on, the exit status is all that is left to tell.
        if arguments.quiet || printer.print(difference).is_err() {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    });
    match result {
        Ok(count) if !arguments.quiet => printer.finish(count).is_ok() && count == 0,
        Ok(count) => count == 0,
        Err(error) => complain(&describe(&error)),
    }
}

struct Printer<W> {
    out: W,
    json: bool,
    /// The class and id of the object that was printed last.
    last: Option<(String, Option<String>)>,
}

impl<W: Write> Printer<W> {
    const JSON_START: &str = r#"{"version":1,"differences":["#;

    fn print(&mut self, difference: Difference) -> io::Result<()> {
        let object = (difference.class.clone(), difference.object.clone());
        if self.json {
            writeln!(self.out, "{}", if self.last.is_none() { Self::JSON_START } else { "," })?;
            serde_json::to_writer(&mut self.out, &difference)?;
        } else {
            if self.last.as_ref() != Some(&object) {
                let id = difference.object.as_deref().unwrap_or_default();
                let heading = format!("{} {id}", difference.class);
                writeln!(self.out, "{}", printable(heading.trim_end()))?;
            }
            writeln!(self.out, "  {}", printable(&difference.to_string()))?;
        }
        self.last = Some(object);
        Ok(())
    }

    fn finish(mut self, count: u64) -> io::Result<()> {
        match (self.json, count) {
            (true, 0) => writeln!(self.out, "{}]}}", Self::JSON_START)?,
            (true, _) => writeln!(self.out, "\n]}}")?,
            (false, 0) => {}
            (false, _) => writeln!(self.out, "{}", counted(count, "difference"))?,
        }
        self.out.flush()
    }
}
