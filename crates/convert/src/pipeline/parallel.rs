//! Works on items in parallel, and hands on the results in order.

use std::collections::BTreeMap;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError, mpsc};
use std::thread;

/// How many bytes of input each thread may be ahead of the consumer.
const AHEAD_BYTES: u64 = 3 << 20;
/// Enough for the deepest nesting that the readers accept, also in a debug build.
const STACK_BYTES: usize = 16 << 20;

/// Locks a mutex. A panic elsewhere ends the run anyway, so poisoning adds nothing.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The weight of what has been started and not yet consumed; `None` once the run has stopped.
struct Backlog(Mutex<Option<u64>>, Condvar);

impl Backlog {
    /// Waits until there is room. One item is always let in, however heavy.
    fn admit(&self, weight: u64, limit: u64) -> bool {
        let is_full =
            |load: &mut Option<u64>| load.is_some_and(|load| load > 0 && load + weight > limit);
        let mut load =
            self.1.wait_while(lock(&self.0), is_full).unwrap_or_else(PoisonError::into_inner);
        load.as_mut().map(|load| *load += weight).is_some()
    }

    fn update(&self, change: impl FnOnce(u64) -> Option<u64>) {
        let mut load = lock(&self.0);
        *load = load.and_then(change);
        self.1.notify_all();
    }
}

/// Stops the run when dropped, so that no thread waits for one that has failed.
struct Stop<'a>(&'a Backlog);

impl Drop for Stop<'_> {
    fn drop(&mut self) {
        self.0.update(|_| None);
    }
}

/// Calls `work` for each item on `threads` threads, and `consume` for each result, in the order of
/// the items and on this thread. Each item comes with its weight in bytes, which bounds the queue.
pub(crate) fn in_order<T: Send, R: Send, E>(
    threads: usize,
    items: impl Iterator<Item = (T, u64)> + Send,
    work: impl Fn(T) -> R + Sync,
    mut consume: impl FnMut(R) -> Result<(), E>,
) -> Result<(), E> {
    let items = Mutex::new(items.fuse().enumerate());
    let backlog = Backlog(Mutex::new(Some(0)), Condvar::new());
    let limit = AHEAD_BYTES * threads as u64;
    // The lock is held while waiting, so items are admitted in order and the next one can always run.
    let take = || {
        let mut items = lock(&items);
        items.next().filter(|(_, (_, weight))| backlog.admit(*weight, limit))
    };
    thread::scope(|scope| {
        let _stop = Stop(&backlog);
        let (sender, results) = mpsc::channel();
        let spawn = |_| {
            let (sender, take, work, backlog) = (sender.clone(), &take, &work, &backlog);
            thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, move || {
                while let Some((index, (item, weight))) = take() {
                    let on_panic = Stop(backlog);
                    let _ = sender.send((index, (work(item), weight)));
                    std::mem::forget(on_panic);
                }
            })
        };
        let workers =
            if threads > 1 { (0..threads).map(spawn).map_while(Result::ok).count() } else { 0 };
        drop(sender);
        if workers == 0 {
            return lock(&items).try_for_each(|(_, (item, _))| consume(work(item)));
        }
        let (mut early, mut next) = (BTreeMap::new(), 0);
        for (index, result) in results {
            early.insert(index, result);
            while let Some((result, weight)) = early.remove(&next) {
                consume(result)?;
                backlog.update(|load| Some(load - weight));
                next += 1;
            }
        }
        Ok(())
    })
}
