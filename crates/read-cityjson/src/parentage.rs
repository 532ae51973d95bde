//! Which object is part of which, for more objects than fit in memory.
//!
//! Every mention of an id goes to an external sort, where the object that has the id comes just
//! before the claims that name it. That gives each end of a claim the position of its object. A
//! second sort brings the two ends together again, in the order in which the claims were made.

use std::io;

use bytemuck::{Pod, Zeroable};
use cityconv_io::{Sorter, limits};

/// That one object is part of another, as either of them says.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Claim<T> {
    pub(crate) child: T,
    pub(crate) parent: T,
}

/// The roles in which an id is mentioned.
const OBJECT: u32 = 0;
const GROUP: u32 = 1;
const CHILD: u32 = 2;
const PARENT: u32 = 3;

/// Added to the number of a claim that holds even for a group, so that it comes after all others.
const OF_GROUP: u64 = 1 << 63;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Pod, Zeroable)]
#[repr(C)]
struct Mention {
    /// The hash of the id.
    id: u64,
    /// Claims count from 1. The object that has the id is at 0.
    claim: u64,
    object: u32,
    role: u32,
}

/// The child or the parent of a claim.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Pod, Zeroable)]
#[repr(C)]
struct End {
    claim: u64,
    role: u32,
    object: u32,
}

/// The objects of a document and their claims, by hashes of ids.
#[derive(Default)]
pub(crate) struct Claims {
    mentions: Sorter<Mention>,
    objects: u32,
    claims: u64,
}

impl Claims {
    /// Notes the next object.
    pub(crate) fn add_object(&mut self, id: u64, is_group: bool) -> io::Result<()> {
        let object = self.objects;
        let too_many = || io::Error::other("the document has too many city objects");
        self.objects = object.checked_add(1).ok_or_else(too_many)?;
        let role = if is_group { GROUP } else { OBJECT };
        self.mentions.push(Mention { id, claim: 0, object, role })
    }

    /// Notes a claim that is void if its parent is a group. A group only links such children, which
    /// stay members of their own.
    pub(crate) fn add(&mut self, claim: Claim<u64>) -> io::Result<()> {
        self.claims += 1;
        self.mention(self.claims, claim)
    }

    /// Notes a claim that holds for a group too.
    pub(crate) fn add_part_of_group(&mut self, claim: Claim<u64>) -> io::Result<()> {
        self.claims += 1;
        self.mention(OF_GROUP + self.claims, claim)
    }

    fn mention(&mut self, claim: u64, Claim { child, parent }: Claim<u64>) -> io::Result<()> {
        self.mentions.push(Mention { id: child, claim, object: 0, role: CHILD })?;
        self.mentions.push(Mention { id: parent, claim, object: 0, role: PARENT })
    }

    /// Of several objects with one id, the first counts. A claim that names no object is void.
    pub(crate) fn into_parents(self) -> io::Result<Parents> {
        let mut ends = Sorter::default();
        let mut owner: Option<Mention> = None;
        for mention in self.mentions.sorted()? {
            let mention = mention?;
            let Mention { id, claim, role, .. } = mention;
            match owner {
                Some(owner) if owner.id == id => {
                    let is_link = role == PARENT && owner.role == GROUP && claim < OF_GROUP;
                    if claim != 0 && !is_link {
                        ends.push(End { claim, role, object: owner.object })?;
                    }
                }
                _ => owner = (claim == 0).then_some(mention),
            }
        }

        let mut parents = Parents::none(self.objects as usize);
        let mut last = End::zeroed();
        for end in ends.sorted()? {
            let end = end?;
            if end.claim == last.claim {
                parents.claim(last.object as usize, end.object as usize);
            }
            last = end;
        }
        parents.cut_long_chains();
        Ok(parents)
    }
}

/// The parent of each object: the first that is claimed, unless that would close a circle or nest
/// too deeply.
pub(crate) struct Parents(Vec<u32>);

impl Parents {
    const NONE: u32 = u32::MAX;

    fn none(count: usize) -> Self {
        Self(vec![Self::NONE; count])
    }

    fn claim(&mut self, child: usize, parent: usize) {
        if self.0[child] == Self::NONE {
            self.0[child] = parent as u32;
        }
    }

    fn cut_long_chains(&mut self) {
        const MAX_DEPTH: usize = limits::NESTING / 4;
        for object in 0..self.0.len() {
            if self.ancestors(object).nth(MAX_DEPTH).is_some() {
                self.0[object] = Self::NONE;
            }
        }
    }

    fn of(&self, object: usize) -> Option<usize> {
        let parent = self.0[object];
        (parent != Self::NONE).then_some(parent as usize)
    }

    /// The parent of an object, then the parent of that, and so on.
    pub(crate) fn ancestors(&self, object: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.of(object), |&parent| self.of(parent))
    }
}

/// The [`Parents`] of the `count` objects of one member.
pub(crate) fn parents(
    count: usize,
    claims: impl Iterator<Item = Claim<usize>>,
) -> Vec<Option<usize>> {
    let mut parents = Parents::none(count);
    for Claim { child, parent } in claims {
        parents.claim(child, parent);
    }
    parents.cut_long_chains();
    (0..count).map(|object| parents.of(object)).collect()
}
