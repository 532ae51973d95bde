//! Counts differences by their kind.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::fmt;

use serde::Serialize;

use crate::difference::{Change, Difference, Subject, headline};
use crate::item::BEFORE_POSITION;

/// Further kinds are counted without their names, since a model may have any number of names.
const MAX_KINDS: usize = 10_000;

/// How many differences of each kind there are.
#[derive(Clone, Default, Debug)]
pub struct DifferenceSummary {
    counts: BTreeMap<(Subject, String, Change), u64>,
}

/// Differences that are alike but for their objects, positions and values.
#[derive(Clone, PartialEq, Eq, Debug, Serialize)]
#[non_exhaustive]
pub struct DifferenceKind {
    /// What happened.
    pub change: Change,
    /// To what kind of thing.
    pub subject: Subject,
    /// The name of the attribute, the class of the object, or the LoD and form of the geometry.
    pub name: String,
    /// How often.
    pub count: u64,
}

impl DifferenceSummary {
    /// Counts one difference.
    pub fn add(&mut self, difference: &Difference) {
        let name = match difference.subject {
            Subject::Object => &difference.class,
            Subject::Attribute | Subject::Model => difference.name.as_str(),
            Subject::Geometry | Subject::SurfaceType | Subject::Appearance => {
                difference.name.split(BEFORE_POSITION).next().unwrap_or_default()
            }
        };
        let mut key = (difference.subject, name.to_owned(), difference.change);
        if self.counts.len() >= MAX_KINDS && !self.counts.contains_key(&key) {
            key.1.clear();
        }
        *self.counts.entry(key).or_default() += 1;
    }

    /// How many differences were counted.
    pub fn total(&self) -> u64 {
        self.counts.values().sum()
    }

    /// The kinds, the most frequent first.
    pub fn kinds(&self) -> Vec<DifferenceKind> {
        let mut kinds = Vec::new();
        for (&(subject, ref name, change), &count) in &self.counts {
            kinds.push(DifferenceKind { change, subject, name: name.clone(), count });
        }
        kinds.sort_by_key(|kind| Reverse(kind.count));
        kinds
    }
}

impl fmt::Display for DifferenceKind {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{:>7} × {}", self.count, headline(self.change, self.subject, &self.name))
    }
}
