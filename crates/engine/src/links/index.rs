//! What the second pass knows.

use std::collections::BTreeMap;
use std::sync::Arc;

use cityconv_driver::{Extent, Seekable};
use cityconv_model::appearance::{Copies, Recuts};
use cityconv_model::{Member, Text};
use foldhash::{HashMap, HashSet};

use super::facts::Key;

/// The index of all inputs of a run.
#[derive(Default)]
pub(crate) struct Index {
    pub(crate) inputs: Vec<InputIndex>,
}

/// The index of one input.
#[derive(Default)]
pub(crate) struct InputIndex {
    /// The member that defines each id which another member links.
    pub(crate) owners: HashMap<u64, OwnerPlace>,
    /// Those of them that stand in other inputs of a merge.
    pub(super) foreign: Option<Arc<ForeignOwners>>,
    /// The ids that are not in the output, though a link or a global appearance may name them.
    pub(super) removed: HashSet<u64>,
    /// Those of them that the filter removed.
    pub(super) filtered: HashSet<u64>,
    pub(super) repeats: Repeats,
    /// The members whose own appearances paint other members, by number.
    pub(super) painting_members: BTreeMap<u64, Extent>,
    /// For a geometry: the top-level features of other members that link it.
    pub(super) shares: HashMap<u64, Vec<Text>>,
    /// A number that depends on all ids of the run.
    pub(super) salt: u16,
    /// The copies that global appearances must paint too.
    pub(super) copies: Copies,
    /// The changes of corners that they must follow.
    pub(super) recuts: Recuts,
}

/// Copies of the members that other inputs link into.
pub(super) struct ForeignOwners {
    pub(super) bytes: Seekable,
    pub(super) extents: HashMap<Key, Extent>,
}

impl ForeignOwners {
    pub(super) fn read(&self, key: Key) -> Option<Member> {
        let extent = self.extents.get(&key)?;
        Member::from_bytes(&self.bytes.bytes(extent.offset, extent.length as usize).ok()?)
    }
}

/// A member that others link into, and where to read it.
#[derive(Clone, Copy)]
pub(crate) struct OwnerPlace {
    pub(crate) key: Key,
    pub(crate) extent: Extent,
}

/// The definitions of ids that occur more than once in the run. When overlapping tiles are merged
/// that is most ids, so this is a sorted list, at a sixth of the size of a hash table.
#[derive(Default)]
pub(super) struct Repeats(Vec<Repeat>);

struct Repeat {
    id: u64,
    member: u32,
    /// How often the id occurs before.
    earlier: u32,
}

impl Repeats {
    /// Definitions must come in the order of their ids, and then of their members.
    pub(super) fn push(&mut self, id: u64, member: Key, earlier: u32) {
        self.0.push(Repeat { id, member: member.number as u32, earlier });
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// How often the id occurs before the member; if that does not define it, before the input.
    pub(super) fn earlier(&self, id: u64, member: Key) -> Option<u32> {
        let first_from = |member: u32| {
            let position =
                self.0.partition_point(|repeat| (repeat.id, repeat.member) < (id, member));
            self.0.get(position).filter(|repeat| repeat.id == id)
        };
        let number = member.number as u32;
        let own = first_from(number).filter(|repeat| repeat.member == number);
        own.or_else(|| first_from(0)).map(|repeat| repeat.earlier)
    }
}
