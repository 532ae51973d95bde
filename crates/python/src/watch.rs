//! Runs the library while Python goes on.
//!
//! The work has a thread of its own, which never takes the GIL. The calling thread waits without
//! the GIL, and wakes now and then to run Python's signal handlers and the progress callback. If
//! one of those raises, the work is cancelled, and the exception follows once it has cleaned up.

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;
use std::{panic, thread};

use cityconv::{Call, keyword};
use cityconv_convert::{Error, Options, Outcome, Progress, Report, Warning};
use pyo3::prelude::*;

use crate::results::{raised, usage_error};

const INTERVAL: Duration = Duration::from_millis(50);
/// That of a program's main thread, on which the command does the same work.
const STACK_BYTES: usize = 8 << 20;
/// The cause of a warning about an option that the command lets pass for the sake of old scripts.
const UNUSED: &str = "the output format has no use for this option";

pub(crate) type Callback<'py> = Option<Bound<'py, PyAny>>;

#[derive(Default)]
struct Bytes {
    done: AtomicU64,
    total: AtomicU64,
}

impl Progress for Bytes {
    fn expect(&self, bytes: u64) {
        self.total.fetch_add(bytes, Ordering::Relaxed);
    }

    fn advance(&self, bytes: u64) {
        self.done.fetch_add(bytes, Ordering::Relaxed);
    }
}

pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

pub(crate) fn worker() -> thread::Builder {
    thread::Builder::new().name("cityconv".into()).stack_size(STACK_BYTES)
}

/// Waits for the next message. `None` once there is no sender.
pub(crate) fn receive<T: Send>(
    py: Python,
    receiver: &Mutex<Receiver<T>>,
    mut on_wake: impl FnMut() -> PyResult<()>,
) -> PyResult<Option<T>> {
    loop {
        py.check_signals()?;
        match py.detach(|| lock(receiver).recv_timeout(INTERVAL)) {
            Ok(message) => return Ok(Some(message)),
            Err(RecvTimeoutError::Disconnected) => return Ok(None),
            Err(RecvTimeoutError::Timeout) => on_wake()?,
        }
    }
}

pub(crate) fn run<T: Send>(
    py: Python,
    mut options: Options,
    progress: Callback,
    work: impl FnOnce(Options) -> T + Send,
) -> PyResult<T> {
    let bytes = Arc::new(Bytes::default());
    options.progress = Some(bytes.clone());
    let cancel = options.cancel.clone();
    let mut told = (0, 0);
    let mut tell = || -> PyResult<()> {
        let now = (bytes.done.load(Ordering::Relaxed), bytes.total.load(Ordering::Relaxed));
        if let Some(progress) = &progress
            && now != told
        {
            told = now;
            progress.call1(now)?;
        }
        Ok(())
    };
    thread::scope(|scope| {
        let (alive, ended) = mpsc::channel::<()>();
        let thread = worker().spawn_scoped(scope, move || {
            let _alive = alive;
            work(options)
        })?;
        let waited = receive(py, &Mutex::new(ended), &mut tell);
        if waited.is_err() {
            cancel.cancel();
        }
        let result =
            py.detach(|| thread.join()).unwrap_or_else(|cause| panic::resume_unwind(cause));
        waited?;
        tell()?;
        Ok(result)
    })
}

/// Runs work that has an outcome for each input, and reports them. Also returns the warnings.
pub(crate) fn run_reported(
    py: Python,
    call: Call,
    progress: Callback,
    work: impl FnOnce(&Options, &mut dyn FnMut(Outcome)) + Send,
) -> PyResult<(Vec<Outcome>, Vec<String>)> {
    let Call { mut options, report, is_quiet, .. } = call;
    let warnings = Arc::new(Mutex::new(Vec::new()));
    let heard = warnings.clone();
    let cancel = options.cancel.clone();
    options.on_warning = Some(Arc::new(move |warning: &Warning| {
        // This comes before any output is started.
        if warning.cause == UNUSED {
            cancel.cancel();
        }
        lock(&heard).push(warning.clone());
    }));

    let outcomes = run(py, options, progress, |mut options| -> Result<_, Error> {
        let mut report = report.map(|path| Report::create(path, &mut options)).transpose()?;
        let mut outcomes = Vec::new();
        work(&options, &mut |outcome| {
            if let Some(report) = &mut report {
                report.add(&outcome);
            }
            outcomes.push(outcome);
        });
        if let Some(report) = report
            && !options.cancel.is_cancelled()
        {
            report.finish()?;
        }
        Ok(outcomes)
    })?;

    let mut messages = Vec::new();
    let warnings = std::mem::take(&mut *lock(&warnings));
    for warning in warnings {
        if warning.cause == UNUSED {
            return Err(usage_error(py, &warning.message(keyword)));
        }
        if !is_quiet {
            messages.push(warning.message(keyword));
        }
    }
    Ok((outcomes.map_err(|error| raised(py, &error))?, messages))
}
