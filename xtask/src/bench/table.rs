//! Sums up the samples as Markdown.

use std::iter::once;

use super::measure::Sample;

const HEADER: &str = "\
| run | seconds | × xmllint | MB/s | peak memory |
| --- | ---: | ---: | ---: | ---: |
";

/// All the runs of one command.
pub(super) struct Row {
    label: String,
    seconds: Vec<f64>,
    peak_bytes: u64,
}

impl Row {
    pub(super) fn new(label: &str) -> Self {
        Self { label: label.to_owned(), seconds: Vec::new(), peak_bytes: 0 }
    }

    pub(super) fn push(&mut self, sample: Sample) {
        self.seconds.push(sample.seconds);
        self.seconds.sort_by(f64::total_cmp);
        self.peak_bytes = self.peak_bytes.max(sample.peak_bytes);
    }

    fn median(&self) -> f64 {
        match self.seconds.len() {
            0 => f64::NAN,
            n => f64::midpoint(self.seconds[(n - 1) / 2], self.seconds[n / 2]),
        }
    }
}

pub(super) fn markdown(baseline: &Row, routes: &[Row], input_bytes: u64) -> String {
    let lines = once(baseline).chain(routes).map(|row| {
        let seconds = row.median();
        let ratio = seconds / baseline.median();
        let speed = input_bytes as f64 / 1e6 / seconds;
        let memory = row.peak_bytes as f64 / 1e6;
        format!("| {} | {seconds:.2} | {ratio:.2} | {speed:.0} | {memory:.0} MB |\n", row.label)
    });
    once(HEADER.to_owned()).chain(lines).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn row(label: &str, runs: &[(f64, u64)]) -> Row {
        let mut row = Row::new(label);
        for &(seconds, megabytes) in runs {
            row.push(Sample { seconds, peak_bytes: megabytes * 1_000_000 });
        }
        row
    }

    #[test]
    fn a_row_shows_the_median_time_and_the_highest_memory() {
        let baseline = row("xmllint", &[(5.0, 5), (3.0, 5)]);
        let route = row("route", &[(9.0, 40), (1.0, 70), (2.0, 50)]);
        let table = markdown(&baseline, &[route], 500_000_000);
        assert!(table.ends_with("| route | 2.00 | 0.50 | 250 | 70 MB |\n"), "{table}");
    }
}
