//! What members say about each other: the ids that they define, link and lose.
//!
//! The first pass writes these facts to a sorter on disk, so memory does not grow with the input.
//! Joining them gives an [`Index`] of only the ids that cross members or repeat. Most files have
//! none, and are done after one pass.

use std::collections::btree_map;
use std::io::{self, Write};

use bytemuck::{Pod, Zeroable};
use cityconv_io::{Extent, Seekable, Sorter, Spool};
use cityconv_model::Text;
use cityconv_model::appearance::Copies;

use super::index::{Index, InputIndex};

/// What a member says about an id. The order is that of the join.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(super) enum Fact {
    /// It defines the id, which must be unique in the output.
    Defines,
    /// It defines the id, which the output does not have.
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

const NUMBER_BITS: u32 = 40;
const FACT_BITS: u32 = 3;

/// A member: the position of its input, and its own in that.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(super) struct Key {
    pub(super) input: usize,
    pub(super) number: u64,
}

impl Key {
    pub(super) fn bits(self) -> u64 {
        (self.input as u64) << (NUMBER_BITS + FACT_BITS) | self.number
    }
}

/// One fact. Sorting groups them by id, then by input, fact and member.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Pod, Zeroable)]
#[repr(C)]
struct Entry {
    id: u64,
    who: u64,
}

impl Entry {
    fn key(self) -> Key {
        Key {
            input: (self.who >> (NUMBER_BITS + FACT_BITS)) as usize,
            number: self.who & ((1 << NUMBER_BITS) - 1),
        }
    }

    fn fact(self) -> Fact {
        use Fact::*;
        [Defines, DefinesPrivately, Removes, Filters, Mentions, Needs, Paints]
            [(self.who >> NUMBER_BITS) as usize & ((1 << FACT_BITS) - 1)]
    }
}

/// The facts of one chunk.
#[derive(Default)]
pub(super) struct Page {
    entries: Vec<Entry>,
    pub(super) extents: Vec<Extent>,
    /// The geometry ids that members link from others, each with the id of the linking feature.
    pub(super) shares: Vec<(u64, Text)>,
    pub(super) copies: Copies,
}

impl Page {
    pub(super) fn note(&mut self, member: Key, fact: Fact, id: u64) {
        self.entries.push(Entry { id, who: member.bits() | (fact as u64) << NUMBER_BITS });
    }
}

/// The facts of a pass.
#[derive(Default)]
pub(super) struct Ledger {
    entries: Sorter<Entry>,
    /// The extent of each member, in order.
    extents: Spool,
    /// For each input: where its extents start, and whether global appearances are written for it.
    inputs: Vec<(u64, bool)>,
    index: Index,
}

impl Ledger {
    pub(super) fn start_input(&mut self, has_global_appearances: bool) {
        self.inputs.push((self.extents.length(), has_global_appearances));
        self.index.inputs.push(InputIndex::default());
    }

    /// `first` is the number of the page's first member.
    pub(super) fn add(&mut self, page: Page, first: u64) -> io::Result<()> {
        // The members of a chunk that was passed over keep their places.
        let start =
            self.inputs.last().map_or(0, |input| input.0) + first * size_of::<Extent>() as u64;
        while self.extents.length() < start {
            self.extents.write_all(bytemuck::bytes_of(&Extent::zeroed()))?;
        }
        page.entries.into_iter().try_for_each(|entry| self.entries.push(entry))?;
        if let Some(input) = self.index.inputs.last_mut() {
            page.shares
                .into_iter()
                .for_each(|(id, feature)| input.shares.entry(id).or_default().push(feature));
            page.copies
                .into_iter()
                .for_each(|(id, copies)| input.copies.entry(id).or_default().extend(copies));
        }
        self.extents.write_all(bytemuck::cast_slice(&page.extents))
    }

    /// The index, if the pass would have gone differently with it.
    pub(super) fn close(self) -> io::Result<Option<Index>> {
        let matters = self.index.inputs.iter().any(|input| !input.copies.is_empty());
        let mut join = Join {
            extents: self.extents.into_seekable()?,
            inputs: self.inputs,
            index: self.index,
            matters,
        };
        let (mut group, mut salt) = (Vec::<Entry>::new(), 0u16);
        for entry in self.entries.sorted()? {
            let entry = entry?;
            if group.last().is_some_and(|last| last.id != entry.id) {
                join.id(&group)?;
                group.clear();
            }
            salt =
                salt.wrapping_add(if entry.fact() == Fact::Defines { entry.id as u16 } else { 0 });
            // A million links to one prototype say no more than the first.
            let is_link = matches!(entry.fact(), Fact::Mentions | Fact::Needs);
            if !is_link
                || group
                    .last()
                    .is_none_or(|last| last.who >> NUMBER_BITS != entry.who >> NUMBER_BITS)
            {
                group.push(entry);
            }
        }
        join.id(&group)?;
        join.index.inputs.iter_mut().for_each(|input| input.salt = salt);
        Ok(join.matters.then_some(join.index))
    }
}

struct Join {
    extents: Seekable,
    inputs: Vec<(u64, bool)>,
    index: Index,
    matters: bool,
}

impl Join {
    /// Enters all facts about one id.
    fn id(&mut self, facts: &[Entry]) -> io::Result<()> {
        if matches!(facts, [only] if matches!(only.fact(), Fact::Defines | Fact::DefinesPrivately))
        {
            return Ok(());
        }
        let repeats = facts.iter().filter(|entry| entry.fact() == Fact::Defines).count() > 1;
        let mut earlier = 0;
        let extent_of = |member: Key| {
            let mut extent = Extent::zeroed();
            let offset = self.inputs[member.input].0 + member.number * size_of::<Extent>() as u64;
            self.extents.read_exact_at(bytemuck::bytes_of_mut(&mut extent), offset).map(|()| extent)
        };
        for facts in facts.chunk_by(|a, b| a.key().input == b.key().input) {
            let with = |fact| facts.iter().filter(move |entry| entry.fact() == fact);
            let (id, input) = (facts[0].id, facts[0].key().input);
            let index = &mut self.index.inputs[input];
            for entry in with(Fact::Defines).filter(|_| repeats) {
                index.repeats.push(id, entry.key(), earlier);
                earlier += 1;
            }
            let owner = with(Fact::Defines)
                .chain(with(Fact::DefinesPrivately))
                .next()
                .map(|entry| entry.key());
            let is_filtered = with(Fact::Filters).any(|entry| Some(entry.key()) == owner);
            let is_removed =
                is_filtered || with(Fact::Removes).any(|entry| Some(entry.key()) == owner);
            let is_needed = with(Fact::Needs).next().is_some();
            let is_linked = is_needed || with(Fact::Mentions).next().is_some();
            if is_removed && (is_linked || self.inputs[input].1) {
                self.matters = true;
                index.removed.insert(id);
                index.filtered.extend(is_filtered.then_some(id));
            }
            self.matters |= repeats || is_needed || is_linked && owner.is_none();
            if let Some(owner) = owner.filter(|_| is_linked) {
                index.owners.insert(id, (owner, extent_of(owner)?));
            }
            for painter in with(Fact::Paints).filter(|_| owner.is_some()).map(|entry| entry.key()) {
                self.matters = true;
                if let btree_map::Entry::Vacant(place) = index.painters.entry(painter.number) {
                    place.insert(extent_of(painter)?);
                }
            }
        }
        Ok(())
    }
}
