//! The progress bar. It shows only on a terminal.

use std::io::{self, Write};

use cityconv_convert::Progress;
use indicatif::{ProgressBar, ProgressStyle};

use crate::messages::Verbosity;

const TEMPLATE: &str =
    "{wide_bar} {decimal_bytes}/{decimal_total_bytes}  {decimal_bytes_per_sec}  {eta} left";

pub(crate) struct Bar(ProgressBar);

impl Bar {
    pub(crate) fn new(verbosity: Verbosity) -> Self {
        let bar =
            if verbosity == Verbosity::Quiet { ProgressBar::hidden() } else { ProgressBar::new(0) };
        let style =
            ProgressStyle::with_template(TEMPLATE).unwrap_or_else(|_| ProgressStyle::default_bar());
        Self(bar.with_style(style))
    }

    /// Takes the bar off the terminal while something is printed.
    pub(crate) fn suspend(&self, print: impl FnOnce()) {
        self.0.suspend(print);
    }

    /// Prints to standard error. There is nobody to tell if that is closed.
    pub(crate) fn print(&self, text: &str) {
        if !text.is_empty() {
            self.suspend(|| drop(io::stderr().write_all(text.as_bytes())));
        }
    }

    pub(crate) fn finish(&self) {
        self.0.finish_and_clear();
    }
}

impl Progress for Bar {
    fn expect(&self, bytes: u64) {
        self.0.inc_length(bytes);
    }

    fn advance(&self, bytes: u64) {
        self.0.inc(bytes);
    }
}
