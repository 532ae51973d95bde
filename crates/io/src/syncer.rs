//! Brings the outputs of a batch onto the disk, in groups and beside the work.
//!
//! A sync waits for the device, which takes longer than a small conversion. So one thread collects
//! the outputs of about a second, syncs them together, and then says so in their records.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, SyncSender, TryRecvError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use crate::Record;

const GROUP_TIME: Duration = Duration::from_secs(1);
/// A group ends early with this many outputs, so that little is left to do when the work ends.
const GROUP_OUTPUTS: usize = 2 << 10;
/// How often the thread looks for outputs. Waking it for each would cost more than syncing it.
const POLL_TIME: Duration = Duration::from_millis(50);
/// How many outputs may wait while a group is synced.
const WAITING: usize = 16 << 10;

/// An output that has its names, and may not be on the disk yet.
#[derive(Debug)]
pub struct Committed {
    pub(crate) main: PathBuf,
    /// All files, the main one included.
    pub(crate) files: Vec<PathBuf>,
    pub(crate) record: Record,
}

/// The main file of each output that could not be synced, with the cause.
type Failures = Vec<(PathBuf, io::Error)>;

/// A thread that syncs outputs.
pub struct Syncer {
    outputs: SyncSender<Committed>,
    thread: JoinHandle<Failures>,
}

impl Syncer {
    /// Starts the thread.
    pub fn start() -> io::Result<Self> {
        let (outputs, waiting) = mpsc::sync_channel(WAITING);
        let thread = thread::Builder::new().spawn(move || sync_groups(&waiting))?;
        Ok(Self { outputs, thread })
    }

    /// Has an output synced soon.
    pub fn add(&self, output: Committed) {
        // Without the thread, the record goes on saying that the output is not synced.
        let _ = self.outputs.send(output);
    }

    /// Waits for all outputs. Returns the main file of each that the disk has refused, and why.
    pub fn finish(self) -> Vec<(PathBuf, io::Error)> {
        drop(self.outputs);
        self.thread.thread().unpark();
        self.thread.join().unwrap_or_default()
    }
}

fn sync_groups(waiting: &Receiver<Committed>) -> Failures {
    let mut failures = Vec::new();
    while let Ok(first) = waiting.recv() {
        let group = gather(first, waiting);
        let is_synced = sync_at_once(&group);
        for output in group {
            let result = if is_synced { Ok(()) } else { sync_files(&output.files) };
            output.record.settle(&output.main, result.is_ok());
            // Whoever has moved an output away already has taken charge of it.
            if let Err(error) = result
                && error.kind() != io::ErrorKind::NotFound
            {
                failures.push((output.main, error));
            }
        }
    }
    failures
}

/// The outputs that come soon after one.
fn gather(first: Committed, waiting: &Receiver<Committed>) -> Vec<Committed> {
    let started = Instant::now();
    let mut group = vec![first];
    while started.elapsed() < GROUP_TIME {
        match waiting.try_recv() {
            Ok(output) => group.push(output),
            Err(TryRecvError::Empty) if group.len() < GROUP_OUTPUTS => {
                thread::park_timeout(POLL_TIME);
            }
            Err(_) => break,
        }
    }
    group
}

/// Syncs the file systems of a group, and returns whether it did.
#[cfg(target_os = "linux")]
fn sync_at_once(group: &[Committed]) -> bool {
    use std::os::unix::fs::MetadataExt;

    // This waits for the files of other programs too, so it pays only for many.
    const FEWEST_FILES: usize = 32;
    if group.iter().map(|output| output.files.len()).sum::<usize>() < FEWEST_FILES {
        return false;
    }
    let mut devices = Vec::new();
    let mut last_folder = None;
    for output in group {
        if last_folder == Some(output.main.parent()) {
            continue;
        }
        let Ok(metadata) = output.main.metadata() else { continue };
        last_folder = Some(output.main.parent());
        if !devices.contains(&metadata.dev()) {
            if !File::open(&output.main).is_ok_and(|file| rustix::fs::syncfs(file).is_ok()) {
                return false;
            }
            devices.push(metadata.dev());
        }
    }
    true
}

#[cfg(not(target_os = "linux"))]
fn sync_at_once(_: &[Committed]) -> bool {
    false
}

/// Syncs files one by one, where the file system can.
pub(crate) fn sync_files(files: &[impl AsRef<Path>]) -> io::Result<()> {
    use io::ErrorKind::{InvalidInput, Unsupported};

    for path in files {
        // Windows syncs only what is open for writing.
        let file = File::options().read(true).write(cfg!(windows)).open(path)?;
        if let Err(error) = file.sync_all()
            && !matches!(error.kind(), InvalidInput | Unsupported)
        {
            return Err(error);
        }
    }
    Ok(())
}
