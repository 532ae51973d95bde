//! Works on items in parallel, and hands on the results in order.
//!
//! Workers take the items in order from one queue. The calling thread holds back a result that
//! comes early until those before it are there. Each item has a weight, and a worker waits while
//! too much weight is started but not consumed, so a slow consumer cannot fill the memory.

use std::collections::BTreeMap;
use std::convert::Infallible;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError, mpsc};
use std::thread;

/// How many bytes of input each thread may be ahead of the consumer.
const AHEAD_BYTES: u64 = 3 << 20;
/// Enough for the deepest nesting that the readers accept, also in a debug build.
const STACK_BYTES: usize = 16 << 20;

/// Locks a mutex. A panic elsewhere ends the run anyway, so poisoning adds nothing.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The work that has been started and not yet consumed.
struct Backlog {
    /// Its weight; `None` once the run has stopped.
    load: Mutex<Option<u64>>,
    has_changed: Condvar,
    limit: u64,
}

impl Backlog {
    /// Waits until there is room. One item is always let in, however heavy. False once stopped.
    fn admit(&self, weight: u64) -> bool {
        let is_full = |load: &mut Option<u64>| {
            load.is_some_and(|load| load > 0 && load + weight > self.limit)
        };
        let waited = self.has_changed.wait_while(lock(&self.load), is_full);
        let mut load = waited.unwrap_or_else(PoisonError::into_inner);
        *load = load.map(|load| load + weight);
        load.is_some()
    }

    fn release(&self, weight: u64) {
        let mut load = lock(&self.load);
        *load = load.map(|load| load - weight);
        self.has_changed.notify_all();
    }
}

/// Stops the run when dropped, so that no thread waits for one that has failed.
struct Stop<'a>(&'a Backlog);

impl Drop for Stop<'_> {
    fn drop(&mut self) {
        *lock(&self.0.load) = None;
        self.0.has_changed.notify_all();
    }
}

/// Calls `work` for each item on `threads` threads, and `consume` for each result, in the order of
/// the items and on this thread. Each item comes with its weight in bytes, which bounds the queue.
pub fn in_order<T: Send, R: Send, E>(
    threads: usize,
    items: impl Iterator<Item = (T, u64)> + Send,
    work: impl Fn(T) -> R + Sync,
    mut consume: impl FnMut(R) -> Result<(), E>,
) -> Result<(), E> {
    if threads <= 1 {
        for (item, _) in items {
            consume(work(item))?;
        }
        return Ok(());
    }
    let queue = Mutex::new(items.fuse().enumerate());
    let backlog = Backlog {
        load: Mutex::new(Some(0)),
        has_changed: Condvar::new(),
        limit: AHEAD_BYTES * threads as u64,
    };
    // The lock is held while waiting, so items are admitted in order and the next can always run.
    let take = || {
        let mut queue = lock(&queue);
        let (index, (item, weight)) = queue.next()?;
        backlog.admit(weight).then_some((index, item, weight))
    };
    let serve = |sender: mpsc::Sender<_>| {
        while let Some((index, item, weight)) = take() {
            let on_panic = Stop(&backlog);
            let _ = sender.send((index, work(item), weight));
            std::mem::forget(on_panic);
        }
    };
    thread::scope(|scope| {
        let _stop = Stop(&backlog);
        let (sender, results) = mpsc::channel();
        let mut workers = 0;
        while workers < threads {
            let sender = sender.clone();
            let builder = thread::Builder::new().stack_size(STACK_BYTES);
            if builder.spawn_scoped(scope, || serve(sender)).is_err() {
                break;
            }
            workers += 1;
        }
        drop(sender);
        if workers == 0 {
            for (_, (item, _)) in &mut *lock(&queue) {
                consume(work(item))?;
            }
            return Ok(());
        }

        let mut early = BTreeMap::new();
        let mut next = 0;
        for (index, result, weight) in results {
            early.insert(index, (result, weight));
            while let Some((result, weight)) = early.remove(&next) {
                consume(result)?;
                backlog.release(weight);
                next += 1;
            }
        }
        Ok(())
    })
}

/// The same as [`in_order`] for a consumer that cannot fail.
pub fn each_in_order<T: Send, R: Send>(
    threads: usize,
    items: impl Iterator<Item = (T, u64)> + Send,
    work: impl Fn(T) -> R + Sync,
    mut consume: impl FnMut(R),
) {
    let Ok(()) = in_order(threads, items, work, |result| {
        consume(result);
        Ok::<(), Infallible>(())
    });
}
