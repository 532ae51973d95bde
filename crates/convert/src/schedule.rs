//! Keeps all cores busy, whether the work is one large input or many small ones.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;

use cityconv_driver::{Error, ErrorKind};
use cityconv_io::{Staging, parallel};

use crate::setup::Setup;

/// What a finished job weighs while it waits for those before it.
const WAITING_BYTES: u64 = 16 << 10;
/// A smaller job has too few chunks to keep several threads busy.
const SMALL_BYTES: u64 = 1 << 20;
/// Tiny jobs go to a thread in groups of at most this much, since to hand over each would take a
/// good part of its time.
const GROUP_BYTES: u64 = 512 << 10;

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

    let group_bytes = GROUP_BYTES.min(total / (16 * threads as u64));
    let run_group = |group: Vec<Job>| {
        Staging::reusing(|| Vec::from_iter(group.into_iter().map(|job| work(job, 1))))
    };

    let mut jobs = jobs.into_iter().peekable();
    while jobs.peek().is_some() {
        let small = std::iter::from_fn(|| jobs.next_if(|job| !is_large(job)));
        let groups = in_groups(small, |job| bytes(job).max(WAITING_BYTES), group_bytes);
        let threads_used = threads.min(groups.len());
        let weighed = groups.into_iter().map(|group| {
            let weight = WAITING_BYTES * group.len() as u64;
            (group, weight)
        });
        parallel::each_in_order(threads_used, weighed, run_group, |results| {
            for result in results {
                each(result);
            }
        });
        if let Some(large) = jobs.next() {
            each(work(large, threads));
        }
    }
}

/// Puts neighbours together for as long as they have at most `limit` bytes.
fn in_groups<Job>(
    jobs: impl Iterator<Item = Job>,
    bytes: impl Fn(&Job) -> u64,
    limit: u64,
) -> Vec<Vec<Job>> {
    let mut groups: Vec<Vec<Job>> = Vec::new();
    let mut filled = 0;
    for job in jobs {
        filled += bytes(&job);
        match groups.last_mut() {
            Some(group) if filled <= limit => group.push(job),
            _ => {
                filled = bytes(&job);
                groups.push(vec![job]);
            }
        }
    }
    groups
}

/// Even a fault in this program must cost only the input that met it.
pub(crate) fn guarded<T>(path: &Path, work: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|_| {
        let cause = "cityconv has a bug that this file meets; please report it";
        Err(Error::of_kind(ErrorKind::Bug, path, cause))
    })
}
