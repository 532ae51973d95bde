//! The classes of each version, with their ancestry and ordered slots.
//!
//! The generated tables list only what a class adds to its parent. When a version is first used,
//! each class gets its inherited slots, and an index that finds a slot by its term in one step.

use std::sync::LazyLock;

use super::{Kind, Term, Version, core};

/// The place that a class has for one property.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Slot {
    /// The property.
    pub name: Term,
    /// What it holds.
    pub kind: Kind,
    /// Whether it must occur.
    pub required: bool,
    /// Whether it may occur more than once.
    pub repeats: bool,
    /// The XML attributes that it may have, beside links, units and code spaces.
    pub attributes: &'static [Term],
    /// Its position in schema order. Slots that may be mixed freely share a rank.
    pub rank: u8,
    /// Whether it shares the rank of the slot before it.
    tied: bool,
}

impl Slot {
    const fn optional(name: Term, kind: Kind) -> Self {
        Self { name, kind, required: false, repeats: false, attributes: &[], rank: 0, tied: false }
    }

    const fn with(self, attributes: &'static [Term]) -> Self {
        Self { attributes, ..self }
    }

    const fn tied(self) -> Self {
        Self { tied: true, ..self }
    }
}

/// A class as one version defines it, inherited slots included.
#[derive(Debug)]
pub struct Class {
    /// The class itself, then its ancestors.
    lineage: Vec<Term>,
    is_abstract: bool,
    slots: Vec<Slot>,
    /// For each term, its index in `slots`, or `u8::MAX`.
    positions: Vec<u8>,
    required: Vec<Slot>,
}

impl Class {
    fn new(row: &Row, rows: &[Row]) -> Self {
        let parent = |row: &&Row| rows.iter().find(|other| Some(other.name) == row.parent);
        let chain: Vec<&Row> = std::iter::successors(Some(row), parent).collect();
        let mut slots: Vec<Slot> = chain.iter().rev().flat_map(|row| row.slots).copied().collect();
        let mut positions = vec![u8::MAX; Term::UNKNOWN.index()];
        let mut rank = 0;
        for (position, slot) in (0..).zip(&mut slots) {
            if !slot.tied {
                rank += 1;
            }
            slot.rank = rank;
            positions[slot.name.index()] = position;
        }
        let lineage = chain.iter().map(|row| row.name).collect();
        let required = slots.iter().filter(|slot| slot.required).copied().collect();
        Self { lineage, is_abstract: row.is_abstract, slots, positions, required }
    }

    /// The name of the class.
    pub fn name(&self) -> Term {
        self.lineage[0]
    }

    /// Whether only subclasses can have instances.
    pub fn is_abstract(&self) -> bool {
        self.is_abstract
    }

    /// Whether this is `ancestor` or derives from it.
    pub fn is_a(&self, ancestor: Term) -> bool {
        self.lineage.contains(&ancestor)
    }

    /// Whether instances are city objects, which can carry generic attributes.
    pub fn is_city_object(&self) -> bool {
        self.is_a(core::AbstractCityObject)
    }

    /// All slots in schema order.
    pub fn slots(&self) -> &[Slot] {
        &self.slots
    }

    /// The slots that must be filled.
    pub fn required_slots(&self) -> impl Iterator<Item = &Slot> {
        self.required.iter()
    }

    /// The slot of a property.
    pub fn slot(&self, property: Term) -> Option<&Slot> {
        let position = *self.positions.get(property.index())?;
        self.slots.get(usize::from(position))
    }
}

impl Version {
    /// The definition of a class in this version.
    pub fn class(self, name: Term) -> Option<&'static Class> {
        self.table().get(name.index())?.as_ref()
    }

    /// Every class of this version.
    pub fn classes(self) -> impl Iterator<Item = &'static Class> {
        self.table().iter().flatten()
    }

    fn table(self) -> &'static [Option<Class>] {
        static TABLES: [LazyLock<Vec<Option<Class>>>; 3] = [
            LazyLock::new(|| expand(rows::V1)),
            LazyLock::new(|| expand(rows::V2)),
            LazyLock::new(|| expand(rows::V3)),
        ];
        &TABLES[self as usize - 1]
    }
}

impl Term {
    /// The definition of this class in `preferred`, or else in the newest version that has it.
    pub fn class(self, preferred: Version) -> Option<&'static Class> {
        [preferred, Version::V3, Version::V2].into_iter().find_map(|version| version.class(self))
    }

    /// What this property holds, in the newest version that has it.
    pub fn kind(self) -> Option<Kind> {
        static KINDS: LazyLock<Vec<Option<Kind>>> = LazyLock::new(|| {
            let mut kinds = vec![None; Term::UNKNOWN.index()];
            for slot in [rows::V2, rows::V3].into_iter().flatten().flat_map(|row| row.slots) {
                kinds[slot.name.index()] = Some(slot.kind);
            }
            kinds
        });
        *KINDS.get(self.index())?
    }
}

fn expand(rows: &[Row]) -> Vec<Option<Class>> {
    let mut table: Vec<Option<Class>> = Term::all().map(|_| None).collect();
    for row in rows {
        table[row.name.index()] = Some(Class::new(row, rows));
    }
    table
}

/// A class as the generator writes it: only what it adds to its parent.
struct Row {
    name: Term,
    parent: Option<Term>,
    is_abstract: bool,
    slots: &'static [Slot],
}

/// The generated tables, and the words in which they are written.
mod rows {
    use super::{Row, Slot};
    use crate::vocabulary::Kind::*;
    use crate::vocabulary::{core, *};

    pub(super) const V1: &[Row] = &include!("generated/v1.rs");
    pub(super) const V2: &[Row] = &include!("generated/v2.rs");
    pub(super) const V3: &[Row] = &include!("generated/v3.rs");

    const fn class(name: Term, parent: Option<Term>, slots: &'static [Slot]) -> Row {
        Row { name, parent, is_abstract: false, slots }
    }

    const fn base(name: Term, parent: Option<Term>, slots: &'static [Slot]) -> Row {
        Row { name, parent, is_abstract: true, slots }
    }

    const fn optional(name: Term, kind: Kind) -> Slot {
        Slot::optional(name, kind)
    }

    const fn many(name: Term, kind: Kind) -> Slot {
        Slot { repeats: true, ..optional(name, kind) }
    }

    const fn one(name: Term, kind: Kind) -> Slot {
        Slot { required: true, ..optional(name, kind) }
    }

    const fn some(name: Term, kind: Kind) -> Slot {
        Slot { required: true, repeats: true, ..optional(name, kind) }
    }
}
