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

pub(super) fn measure(command: &mut Command) -> Result<Sample> {
    command.stdin(Stdio::null()).stdout(Stdio::null());
    let start = Instant::now();
    let child = command.spawn().with_context(|| format!("cannot start {command:?}"))?;
    let finished = child.wait4().with_context(|| format!("cannot wait for {command:?}"))?;
    let seconds = start.elapsed().as_secs_f64();
    ensure!(finished.status.success(), "{command:?} failed with {}", finished.status);
    Ok(Sample { seconds, peak_bytes: finished.rusage.maxrss })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failing_command_gives_no_figure() {
        let mut command = Command::new(env!("CARGO"));
        assert!(measure(command.arg("--no-such-flag").stderr(Stdio::null())).is_err());
    }
}
