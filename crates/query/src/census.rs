//! Finds out what a condition has asked for in vain.
//!
//! Each column is ticked off when an object has it. Until all are, the names of the other columns
//! are collected too, to suggest one. Listing them for every object would be slow, so a property is
//! only looked into the first time that its name turns up. All inputs of a batch share the census.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{PoisonError, RwLock};

use cityconv_model::{Feature, Member, Text};
use cityconv_table::OBJECT_MEASURES;
use foldhash::HashSet;

use crate::column::{Column, FIXED, Source};
use crate::values::{name_of, record_of, visit_cells};

/// How many names are kept for suggestions.
const MAX_NAMES: usize = 10_000;
/// A name of more bytes is not kept.
const MAX_NAME_BYTES: usize = 200;

/// Something that a condition has asked for in vain.
#[derive(Clone, PartialEq, Eq, Debug)]
pub enum Miss {
    /// No object has a value of this name.
    Name {
        /// The name as it was given.
        name: String,
        /// The column that is spelled nearly so.
        nearest: Option<String>,
        /// Whether it stands where a text in single quotes usually does.
        may_be_text: bool,
    },
    /// All names are known, but no object has passed.
    Everything,
}

/// What the objects so far have had.
pub(crate) struct Census {
    /// For each column, whether an object has had it.
    ticks: Vec<AtomicBool>,
    any_judged: AtomicBool,
    any_kept: AtomicBool,
    seen: RwLock<Seen>,
}

#[derive(Default)]
struct Seen {
    properties: HashSet<Text>,
    columns: HashSet<Text>,
}

/// Reading first keeps threads from fighting over the cache line.
fn set(tick: &AtomicBool) {
    if !is_set(tick) {
        tick.store(true, Ordering::Relaxed);
    }
}

fn is_set(tick: &AtomicBool) -> bool {
    tick.load(Ordering::Relaxed)
}

fn remember(names: &mut HashSet<Text>, name: &str) {
    if names.len() < MAX_NAMES && name.len() <= MAX_NAME_BYTES && !names.contains(name) {
        names.insert(name.into());
    }
}

impl Census {
    pub(crate) fn new(columns: &[Column]) -> Self {
        let is_built_in = |column: &Column| AtomicBool::new(column.source != Source::Attribute);
        Self {
            ticks: columns.iter().map(is_built_in).collect(),
            any_judged: AtomicBool::new(false),
            any_kept: AtomicBool::new(false),
            seen: RwLock::default(),
        }
    }

    pub(crate) fn tick(&self, column: usize) {
        set(&self.ticks[column]);
    }

    pub(crate) fn lacks_names(&self) -> bool {
        !self.ticks.iter().all(is_set)
    }

    pub(crate) fn note_verdict(&self, is_kept: bool) {
        set(&self.any_judged);
        if is_kept {
            set(&self.any_kept);
        }
    }

    /// Notes a column that an object has, and that the condition does not name.
    pub(crate) fn note_column(&self, name: &str) {
        if self.lacks_names() {
            let mut seen = self.seen.write().unwrap_or_else(PoisonError::into_inner);
            remember(&mut seen.columns, name);
        }
    }

    /// Notes the columns of an object, if it has a property of a new name.
    pub(crate) fn note_object(&self, object: &Feature, member: &Member) {
        if !self.lacks_names() || !self.has_new_property(object) {
            return;
        }
        let mut seen = self.seen.write().unwrap_or_else(PoisonError::into_inner);
        for property in &object.properties {
            remember(&mut seen.properties, name_of(property));
        }
        let record = record_of(object, member, |_| true);
        visit_cells(record, &mut |name, _| remember(&mut seen.columns, name));
    }

    fn has_new_property(&self, object: &Feature) -> bool {
        let seen = self.seen.read().unwrap_or_else(PoisonError::into_inner);
        let mut names = object.properties.iter().map(name_of);
        seen.properties.len() < MAX_NAMES && names.any(|name| !seen.properties.contains(name))
    }

    pub(crate) fn misses(&self, columns: &[Column]) -> Vec<Miss> {
        let mut misses = Vec::new();
        if !is_set(&self.any_judged) {
            return misses;
        }
        for (column, tick) in columns.iter().zip(&self.ticks) {
            if !is_set(tick) {
                misses.push(Miss::Name {
                    name: column.name.to_string(),
                    nearest: self.nearest(&column.name),
                    may_be_text: column.stands_as_value,
                });
            }
        }
        if misses.is_empty() && !is_set(&self.any_kept) {
            misses.push(Miss::Everything);
        }
        misses
    }

    /// `locality` is near to `address.locality` too.
    fn nearest(&self, name: &str) -> Option<String> {
        let wanted = name.to_lowercase();
        let distance = |known: &str| {
            let known = known.to_lowercase();
            let last = known.rsplit('.').next().unwrap_or(&known);
            strsim::osa_distance(&wanted, &known).min(strsim::osa_distance(&wanted, last) + 1)
        };
        let seen = self.seen.read().unwrap_or_else(PoisonError::into_inner);
        let built_in = FIXED.map(|(fixed, _)| fixed).into_iter().chain(OBJECT_MEASURES);
        let names = seen.columns.iter().map(Text::as_str).chain(built_in);
        let others = names.filter(|&known| known != name);
        let (edits, known) = others.map(|known| (distance(known), known)).min()?;
        (edits <= wanted.chars().count().div_ceil(3)).then(|| known.into())
    }
}
