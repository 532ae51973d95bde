//! Keeps all cores busy, whether the work is one large input or many small ones.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;

use cityconv_driver::{Error, ErrorKind};
use cityconv_io::parallel;

use crate::setup::Setup;

/// What a finished job weighs while it waits for those before it.
const WAITING_BYTES: u64 = 16 << 10;
/// A smaller job has too few chunks to keep several threads busy.
const SMALL_BYTES: u64 = 1 << 20;

/// Runs the jobs, and hands on their results in order. `work` is told how many threads it may use.
///
/// Each job gets one thread, unless it is so large a share of the work that the others would wait
/// for it: then it runs alone on all.
pub(crate) fn run_all<Job: Send, R: Send>(
    jobs: Vec<Job>,
    bytes: impl Fn(&Job) -> u64,
    setup: &Setup,
    work: impl Fn(Job, usize) -> R + Sync,
    mut each: impl FnMut(R),
) {
    let threads = setup.options.threads.max(1);
    let total: u64 = jobs.iter().map(&bytes).sum();
    setup.expect(total);
    let is_alone = jobs.len() == 1;
    let is_large =
        |job: &Job| is_alone || bytes(job) > SMALL_BYTES.max(total / (4 * threads as u64));

    let mut jobs = jobs.into_iter().peekable();
    while jobs.peek().is_some() {
        let mut small = Vec::new();
        while let Some(job) = jobs.next_if(|job| !is_large(job)) {
            small.push((job, WAITING_BYTES));
        }
        parallel::each_in_order(
            threads.min(small.len()),
            small.into_iter(),
            |job| work(job, 1),
            &mut each,
        );
        if let Some(large) = jobs.next() {
            each(work(large, threads));
        }
    }
}

/// Even a fault in this program must cost only the input that met it.
pub(crate) fn guarded<T>(path: &Path, work: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|_| {
        let cause = "cityconv has a bug that this file meets; please report it";
        Err(Error::of_kind(ErrorKind::Bug, path, cause))
    })
}
