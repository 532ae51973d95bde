//! The options and the ending that the commands share.

use std::io::{self, BufWriter, Write};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use cityconv_convert::{Options, Outcome, write_report};

use crate::progress::Bar;
use crate::summary;

#[derive(clap::Args)]
#[command(next_help_heading = "Running and reporting")]
pub(crate) struct Reporting {
    /// Write a JSON report of all findings
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,
    /// List at most N findings for each code and input; 0 lists all [default: 100, with -v 0]
    #[arg(long, value_name = "N")]
    max_findings: Option<usize>,
    /// The number of threads [default: one for each core]
    #[arg(short = 'j', long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Print nothing but errors
    #[arg(short, long, conflicts_with = "verbose")]
    quiet: bool,
    /// Print every finding
    #[arg(short, long)]
    verbose: bool,
}

impl Reporting {
    pub(crate) fn start(&self) -> (Options, Arc<Bar>) {
        let (mut options, bar) = (Options::default(), Arc::new(Bar::new(self.quiet)));
        options.threads = self.jobs.map_or(options.threads, usize::from);
        options.max_findings =
            self.max_findings.unwrap_or(if self.verbose { 0 } else { options.max_findings });
        options.progress = Some(bar.clone());
        (options, bar)
    }

    /// Prints the summary and writes the report. Returns whether all went well.
    pub(crate) fn finish(&self, outcomes: &[Outcome]) -> bool {
        let mut text =
            if self.quiet { String::new() } else { summary::of_run(outcomes, self.verbose) };
        text += &summary::of_errors(outcomes);
        let unsaved = self
            .report
            .as_deref()
            .and_then(|path| Some((path, save_report(outcomes, path).err()?)));
        if let Some((path, error)) = &unsaved {
            text += &format!("error: {}: {error}\n", path.display());
        }
        // There is nobody to tell if standard error is closed.
        let _ = io::stderr().write_all(text.as_bytes());
        unsaved.is_none() && outcomes.iter().all(|outcome| outcome.error().is_none())
    }
}

fn save_report(outcomes: &[Outcome], path: &Path) -> io::Result<()> {
    let is_same = |other: &Path| {
        path.canonicalize().is_ok_and(|path| other.canonicalize().is_ok_and(|other| other == path))
    };
    if outcomes
        .iter()
        .any(|outcome| is_same(&outcome.path) || outcome.output.as_deref().is_some_and(is_same))
    {
        return Err(io::Error::other("the report would overwrite an input or an output"));
    }
    if path == Path::new("-") {
        return write_report(outcomes, BufWriter::new(io::stdout().lock()));
    }
    let folder =
        path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    std::fs::create_dir_all(folder)?;
    let file = tempfile::Builder::new().make_in(folder, |path| std::fs::File::create_new(path))?;
    write_report(outcomes, BufWriter::new(file.as_file()))?;
    Ok(file.persist(path).map(drop)?)
}
