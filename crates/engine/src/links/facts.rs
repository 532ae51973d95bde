//! What a member says about ids, and the form in which the ledger keeps it.

use std::cmp::Ordering;

use bytemuck::{Pod, Zeroable};
use cityconv_driver::Extent;
use cityconv_model::Text;
use cityconv_model::appearance::{Copies, Recuts};
use foldhash::HashMap;

const NUMBER_BITS: u32 = 40;
const FACT_BITS: u32 = 3;

/// What a member says about an id. The order is that of the join.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(super) enum Fact {
    /// It defines the id, which must be unique in the output.
    Defines,
    /// It defines the id, which the output does not have, or may have twice.
    DefinesPrivately,
    /// The steps removed what had the id.
    Removes,
    /// The user's filter removed what had the id.
    Filters,
    /// It links to the id, and the link is written as it is.
    Mentions,
    /// It links to the id, and needs what has it.
    Needs,
    /// Its own appearance paints what has the id.
    Paints,
}

/// A member: the position of its input, and its own in that.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(crate) struct Key {
    pub(crate) input: usize,
    pub(crate) number: u64,
}

impl Key {
    /// Both in one number, with room for a fact between them.
    pub(crate) fn bits(self) -> u64 {
        (self.input as u64) << (NUMBER_BITS + FACT_BITS) | self.number
    }
}

/// One fact. Sorting groups them by id, then by input, fact and member.
#[derive(Clone, Copy, PartialEq, Eq, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Entry {
    pub(super) id: u64,
    who: u64,
}

impl Ord for Entry {
    /// One wide comparison has no branch, which a sort of random ids would keep missing.
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.bits().cmp(&other.bits())
    }
}

impl PartialOrd for Entry {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Entry {
    fn bits(self) -> u128 {
        u128::from(self.id) << 64 | u128::from(self.who)
    }

    pub(super) fn key(self) -> Key {
        Key {
            input: (self.who >> (NUMBER_BITS + FACT_BITS)) as usize,
            number: self.who & ((1 << NUMBER_BITS) - 1),
        }
    }

    pub(super) fn fact(self) -> Fact {
        use Fact::*;
        const ALL: [Fact; 7] =
            [Defines, DefinesPrivately, Removes, Filters, Mentions, Needs, Paints];
        ALL[(self.who >> NUMBER_BITS) as usize & ((1 << FACT_BITS) - 1)]
    }
}

/// All that one member says about ids.
pub(crate) struct Facts {
    key: Key,
    entries: Vec<Entry>,
    /// The geometry that it links in other members, each with the id of the linking feature.
    pub(super) shares: Vec<(u64, Text)>,
    /// The copies of its surfaces, which global appearances must paint too.
    pub(super) copies: Copies,
    /// The polygons whose corners have changed, which they must follow too.
    pub(super) recuts: Recuts,
    /// Whether it lacks something that only a second pass can give it.
    pub(crate) needs_second_pass: bool,
}

impl Facts {
    pub(super) fn new(key: Key) -> Self {
        Self {
            key,
            entries: Vec::new(),
            shares: Vec::new(),
            copies: Copies::default(),
            recuts: Recuts::default(),
            needs_second_pass: false,
        }
    }

    /// States the same fact about each of these ids.
    pub(super) fn state(&mut self, fact: Fact, ids: &[u64]) {
        let who = self.key.bits() | (fact as u64) << NUMBER_BITS;
        self.entries.extend(ids.iter().map(|&id| Entry { id, who }));
        self.needs_second_pass |= fact == Fact::Needs && !ids.is_empty();
    }
}

/// The facts of one chunk.
#[derive(Default)]
pub(crate) struct Page {
    pub(super) entries: Vec<Entry>,
    pub(super) extents: Vec<Extent>,
    pub(super) shares: Vec<(u64, Text)>,
    pub(super) copies: Copies,
    pub(super) recuts: Recuts,
}

impl Page {
    /// Adds the next member.
    pub(crate) fn add(&mut self, extent: Extent, mut facts: Facts) {
        self.extents.push(extent);
        self.entries.append(&mut facts.entries);
        self.shares.append(&mut facts.shares);
        merge_copies(&mut self.copies, facts.copies);
        merge_copies(&mut self.recuts, facts.recuts);
    }
}

pub(super) fn merge_copies<T>(all: &mut HashMap<Text, Vec<T>>, more: HashMap<Text, Vec<T>>) {
    for (id, copies) in more {
        all.entry(id).or_default().extend(copies);
    }
}
