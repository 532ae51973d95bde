//! The options and the ending that the commands share.

use std::io::Write;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;

use cityconv_convert::{Options, Outcome, Report, Shard, Warning};

use crate::messages::{Verbosity, complain, describe, flag, printable};
use crate::progress::Bar;
use crate::summary::{Summary, status};

/// The status that a shell gives a command which Ctrl-C has ended.
const INTERRUPTED: i32 = 130;

#[derive(Clone, clap::Args)]
#[command(next_help_heading = "Running and reporting")]
pub(crate) struct Reporting {
    /// Write a JSON report of all findings
    #[arg(long, value_name = "FILE")]
    pub(crate) report: Option<PathBuf>,
    /// List at most N findings for each code and input; 0 lists all [default: 100, with -v 0]
    #[arg(long, value_name = "N")]
    max_findings: Option<usize>,
    /// Do only part I of N of the inputs, counting from 1
    #[arg(long, value_name = "I/N", value_parser = crate::values::shard)]
    shard: Option<Shard>,
    /// The number of threads [default: one for each core]
    #[arg(short = 'j', long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Print nothing but errors
    #[arg(short, long, conflicts_with = "verbose")]
    pub(crate) quiet: bool,
    /// Print every input and every finding
    #[arg(short, long)]
    verbose: bool,
}

impl Reporting {
    pub(crate) fn apply(&self, options: &mut Options) {
        options.threads = self.jobs.map_or(options.threads, usize::from);
        options.max_findings =
            self.max_findings.unwrap_or(if self.verbose { 0 } else { options.max_findings });
        options.shard = self.shard;
    }

    /// Runs a command that hands on an outcome for each input, and prints and reports them.
    pub(crate) fn run(
        &self,
        mut options: Options,
        command: impl FnOnce(&Options, &mut dyn FnMut(Outcome)),
    ) -> ExitCode {
        let bar = Arc::new(Bar::new(self.verbosity()));
        self.apply(&mut options);
        options.spelling = Some(flag);
        options.progress = Some(bar.clone());
        if !self.quiet {
            let bar = bar.clone();
            options.on_warning = Some(Arc::new(move |warning: &Warning| {
                bar.print(&format!("warning: {}\n", printable(&warning.message(flag))));
            }));
        }
        clean_up_on_interrupt(bar.clone());

        let start = |path| Report::create(path, &mut options);
        let mut report = match self.report.as_ref().map(start).transpose() {
            Ok(report) => report,
            Err(error) => return status(complain(&describe(&error))),
        };
        let mut summary = Summary::new(self.verbosity());
        command(&options, &mut |outcome| {
            if let Some(report) = &mut report {
                report.add(&outcome);
            }
            bar.print(&summary.add(outcome));
        });
        bar.finish();
        bar.print(&summary.ending());
        if let Some(report) = report
            && let Err(error) = report.finish()
        {
            return status(complain(&describe(&error)));
        }
        summary.status()
    }

    /// Prints a remark, unless the run is quiet.
    pub(crate) fn note(&self, text: &str) {
        if !self.quiet {
            // There is nobody to tell if standard error is closed.
            let _ = writeln!(std::io::stderr(), "note: {}", printable(text));
        }
    }

    fn verbosity(&self) -> Verbosity {
        if self.quiet {
            Verbosity::Quiet
        } else if self.verbose {
            Verbosity::Verbose
        } else {
            Verbosity::Normal
        }
    }
}

fn clean_up_on_interrupt(bar: Arc<Bar>) {
    // Without the handler, hidden folders stay behind until --resume removes them.
    let _ = ctrlc::set_handler(move || {
        bar.finish();
        // Holding standard error keeps the failing workers from being heard.
        let _silence = std::io::stderr().lock();
        cityconv_convert::abandon_all();
        std::process::exit(INTERRUPTED);
    });
}
