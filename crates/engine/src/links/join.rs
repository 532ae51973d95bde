//! Turns the facts of a first pass into the index of a second.
//!
//! The sorted ledger has all facts about one id together. Nearly every id is defined once and never
//! named again, and is forgotten at once. Any other goes into the index.

use std::collections::btree_map;
use std::io::{self, BufReader, Read, Write};

use bytemuck::Zeroable;
use cityconv_io::Spool;

use super::facts::{Entry, Fact, Key, Page, merge_copies};
use super::index::{Index, InputIndex, OwnerPlace};
use crate::{Ledger, MemberExtents};

/// The facts of a pass.
#[derive(Default)]
pub(crate) struct FactLedger {
    ledger: Ledger<Entry>,
    /// The ids that need not be unique. They wait here unsorted until any id is named.
    private: Spool,
    has_named_ids: bool,
    /// For each input: whether its global appearances are written, and may name any of its ids.
    writes_appearances: Vec<bool>,
    index: Index,
}

impl FactLedger {
    pub(crate) fn start_input(&mut self, writes_global_appearances: bool) {
        self.ledger.start_input();
        self.writes_appearances.push(writes_global_appearances);
        self.index.inputs.push(InputIndex::default());
    }

    /// `first` is the number of the page's first member.
    pub(crate) fn add(&mut self, page: Page, first: u64) -> io::Result<()> {
        self.ledger.add_members(first, &page.extents)?;
        for entry in page.entries {
            self.add_entry(entry)?;
        }
        if let Some(input) = self.index.inputs.last_mut() {
            for (id, feature) in page.shares {
                input.shares.entry(id).or_default().push(feature);
            }
            merge_copies(&mut input.copies, page.copies);
            merge_copies(&mut input.recuts, page.recuts);
        }
        Ok(())
    }

    fn add_entry(&mut self, entry: Entry) -> io::Result<()> {
        if !self.has_named_ids && entry.fact() != Fact::Defines {
            if entry.fact() == Fact::DefinesPrivately {
                return self.private.write_all(bytemuck::bytes_of(&entry));
            }
            self.enter_private_ids()?;
        }
        self.ledger.add(entry)
    }

    fn enter_private_ids(&mut self) -> io::Result<()> {
        self.has_named_ids = true;
        let private = std::mem::take(&mut self.private).into_seekable()?;
        let mut stream = BufReader::new(private.reader());
        for _ in 0..private.length() / size_of::<Entry>() as u64 {
            let mut entry = Entry::zeroed();
            stream.read_exact(bytemuck::bytes_of_mut(&mut entry))?;
            self.ledger.add(entry)?;
        }
        Ok(())
    }

    /// The index, if the pass would have gone differently with it.
    pub(crate) fn close(self) -> io::Result<Option<Index>> {
        let (entries, extents) = self.ledger.close()?;
        let repaints = |input: &InputIndex| !input.copies.is_empty() || !input.recuts.is_empty();
        let mut join = Join {
            matters: self.index.inputs.iter().any(repaints),
            extents,
            writes_appearances: self.writes_appearances,
            index: self.index,
        };
        let mut group = Vec::<Entry>::new();
        let mut salt = 0u16;
        for entry in entries {
            let entry = entry?;
            if group.last().is_some_and(|last| last.id != entry.id) {
                join.add_id(&group)?;
                group.clear();
            }
            if entry.fact() == Fact::Defines {
                salt = salt.wrapping_add(entry.id as u16);
            }
            if !group.last().is_some_and(|&last| is_same_link(last, entry)) {
                group.push(entry);
            }
        }
        join.add_id(&group)?;
        for input in &mut join.index.inputs {
            input.salt = salt;
        }
        Ok(join.matters.then_some(join.index))
    }
}

/// A million links to one prototype say no more than the first.
fn is_same_link(last: Entry, next: Entry) -> bool {
    matches!(next.fact(), Fact::Mentions | Fact::Needs)
        && last.fact() == next.fact()
        && last.key().input == next.key().input
}

struct Join {
    extents: MemberExtents,
    writes_appearances: Vec<bool>,
    index: Index,
    /// Whether the first pass went wrong for not knowing what is in the index.
    matters: bool,
}

impl Join {
    /// Enters all facts about one id.
    fn add_id(&mut self, facts: &[Entry]) -> io::Result<()> {
        if let [only] = facts
            && matches!(only.fact(), Fact::Defines | Fact::DefinesPrivately)
        {
            return Ok(());
        }
        if with(facts, Fact::Defines).count() > 1 {
            self.matters = true;
            for (earlier, entry) in (0..).zip(with(facts, Fact::Defines)) {
                self.index.inputs[entry.key().input].repeats.push(entry.id, entry.key(), earlier);
            }
        }
        let inputs = || facts.chunk_by(|a, b| a.key().input == b.key().input);
        let first_with_owner = inputs().find(|facts| owner_in(facts).is_some());
        for facts in inputs() {
            // A link leads out of its own input only if that lacks the id.
            let home =
                if owner_in(facts).is_some() { facts } else { first_with_owner.unwrap_or(facts) };
            self.add_links(facts, home)?;
        }
        Ok(())
    }

    /// Enters what one input says about one id. `home` is what the input says that defines it.
    fn add_links(&mut self, facts: &[Entry], home: &[Entry]) -> io::Result<()> {
        let id = facts[0].id;
        let input = facts[0].key().input;
        let owner = owner_in(home);
        let is_needed = with(facts, Fact::Needs).next().is_some();
        let is_linked = is_needed || with(facts, Fact::Mentions).next().is_some();
        self.matters |= is_needed || is_linked && owner.is_none();
        let Some(owner) = owner else { return Ok(()) };

        if owner.input != input && is_linked {
            self.tell_owner_of_sharers(id, input, owner)?;
        }

        let index = &mut self.index.inputs[input];
        let owner_says = |fact| with(home, fact).any(|entry| entry.key() == owner);
        let is_filtered = owner_says(Fact::Filters);
        let is_removed = is_filtered || owner_says(Fact::Removes);
        if is_removed && (is_linked || self.writes_appearances[input]) {
            self.matters = true;
            index.removed.insert(id);
            if is_filtered {
                index.filtered.insert(id);
            }
        }
        if is_linked {
            let extent = self.extents.get(owner.input, owner.number)?;
            index.owners.insert(id, OwnerPlace { key: owner, extent });
        }
        for entry in with(facts, Fact::Paints) {
            self.matters = true;
            let number = entry.key().number;
            if let btree_map::Entry::Vacant(place) = index.painting_members.entry(number) {
                place.insert(self.extents.get(input, number)?);
            }
        }
        Ok(())
    }

    /// A relation between features that share geometry must be returned.
    fn tell_owner_of_sharers(&mut self, id: u64, input: usize, owner: Key) -> io::Result<()> {
        if let Some(sharers) = self.index.inputs[input].shares.remove(&id) {
            let home = &mut self.index.inputs[owner.input];
            home.shares.entry(id).or_default().extend(sharers);
            home.owners.insert(
                id,
                OwnerPlace { key: owner, extent: self.extents.get(owner.input, owner.number)? },
            );
        }
        Ok(())
    }
}

fn owner_in(facts: &[Entry]) -> Option<Key> {
    with(facts, Fact::Defines).chain(with(facts, Fact::DefinesPrivately)).next().map(Entry::key)
}

fn with(facts: &[Entry], fact: Fact) -> impl Iterator<Item = Entry> {
    facts.iter().copied().filter(move |entry| entry.fact() == fact)
}
