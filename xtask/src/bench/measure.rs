//! The wall time and peak memory of one process.

use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use wait4::Wait4;

pub(super) struct Sample {
    pub(super) seconds: f64,
    /// Linux counts the child from before its `exec`, so this is never below our own few MB.
    pub(super) peak_bytes: u64,
}

/// The command must exit with one of the statuses.
pub(super) fn measure(command: &mut Command, statuses: &[i32]) -> Result<Sample> {
    command.stdin(Stdio::null()).stdout(Stdio::null());
    let start = Instant::now();
    let child = command.spawn().with_context(|| format!("cannot start {command:?}"))?;
    let finished = child.wait4().with_context(|| format!("cannot wait for {command:?}"))?;
    let seconds = start.elapsed().as_secs_f64();
    let is_expected = finished.status.code().is_some_and(|status| statuses.contains(&status));
    ensure!(is_expected, "{:?} failed with {}", command.get_program(), finished.status);
    Ok(Sample { seconds, peak_bytes: finished.rusage.maxrss })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failing_command_gives_no_figure() {
        let mut command = Command::new(env!("CARGO"));
        assert!(measure(command.arg("--no-such-flag").stderr(Stdio::null()), &[0]).is_err());
    }
}
