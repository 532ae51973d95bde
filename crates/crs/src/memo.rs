//! Results that are worked out once a process.

use std::hash::Hash;
use std::sync::{Arc, LazyLock, OnceLock, PoisonError, RwLock};

use foldhash::HashMap;

/// The keys come from the input, so a table that has grown to this starts afresh.
const MAX_KEYS: usize = 100_000;

type Cells<K, V> = RwLock<HashMap<K, Arc<OnceLock<V>>>>;

/// A table for a `static`. Threads that ask for the same key wait for the first one's answer.
pub(crate) struct Memo<K, V>(LazyLock<Cells<K, V>>);

impl<K: Eq + Hash, V: Clone> Memo<K, V> {
    pub(crate) const fn new() -> Self {
        Self(LazyLock::new(Cells::default))
    }

    pub(crate) fn get(&self, key: K, compute: impl FnOnce() -> V) -> V {
        let known = self.0.read().unwrap_or_else(PoisonError::into_inner).get(&key).cloned();
        let cell = known.unwrap_or_else(|| {
            let mut cells = self.0.write().unwrap_or_else(PoisonError::into_inner);
            if cells.len() >= MAX_KEYS {
                cells.clear();
            }
            cells.entry(key).or_default().clone()
        });
        cell.get_or_init(compute).clone()
    }
}
