//! Keeps all cores busy, whether the work is one large input or many small ones.

use std::convert::Infallible;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;

use crate::pipeline::parallel;
use crate::{Error, Options};

/// What a finished job weighs while it waits for those before it.
const WAITING_BYTES: u64 = 16 << 10;
/// A smaller job has too few chunks to keep several threads busy.
const SMALL_BYTES: u64 = 1 << 20;

/// Runs the jobs, and hands on their results in order. Each gets one thread, unless it is so large
/// a share of the work that the others would wait for it: then it runs alone on all.
pub(crate) fn run_all<Job: Send, R: Send>(
    jobs: Vec<Job>,
    bytes: impl Fn(&Job) -> u64,
    options: &Options,
    work: impl Fn(Job, &Options) -> R + Sync,
    mut each: impl FnMut(R),
) {
    let (total, threads) = (jobs.iter().map(&bytes).sum::<u64>(), options.threads.max(1));
    options.progress.iter().for_each(|progress| progress.expect(total));
    let is_alone = jobs.len() == 1;
    let is_large =
        |job: &Job| is_alone || bytes(job) > SMALL_BYTES.max(total / (4 * threads as u64));
    let (single, mut jobs) =
        (Options { threads: 1, ..options.clone() }, jobs.into_iter().peekable());
    while jobs.peek().is_some() {
        let small: Vec<_> = std::iter::from_fn(|| jobs.next_if(|job| !is_large(job)))
            .map(|job| (job, WAITING_BYTES))
            .collect();
        let consume = |result| {
            each(result);
            Ok::<(), Infallible>(())
        };
        let Ok(()) = parallel::in_order(
            threads.min(small.len()),
            small.into_iter(),
            |job| work(job, &single),
            consume,
        );
        jobs.next().map(|job| work(job, options)).into_iter().for_each(&mut each);
    }
}

/// Even a fault in this program must cost only the input that met it.
pub(crate) fn guarded<T>(path: &Path, work: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|_| {
        Err(Error::new(path, "cityconv has a bug that this file meets; please report it"))
    })
}
