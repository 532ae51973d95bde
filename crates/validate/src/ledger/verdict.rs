//! What the join finds.

use cityconv_model::{Code, Findings, Member};
use foldhash::HashMap;

use super::facts::Facts;
use super::page::Entry;

/// What the facts of all members come to.
#[derive(Default)]
pub(crate) struct Verdict {
    /// The first faults of each code, in the order of the file.
    pub(crate) faults: Vec<Violation>,
    /// How many more each code has.
    pub(crate) unlisted: HashMap<Code, u64>,
    /// The hash of each geometry id that another member links, with the member that defines it.
    pub(crate) owners: Vec<(u64, u32)>,
    /// The members whose geometry needs those, in order.
    pub(crate) borrowers: Vec<u32>,
}

/// A broken rule that concerns two members. It is named by reading its member again.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub(crate) struct Violation {
    /// The number of the member.
    pub(crate) member: u32,
    position: u32,
    code: Code,
    clause: &'static str,
}

impl Violation {
    pub(super) fn new(entry: Entry, code: Code, clause: &'static str) -> Self {
        Self { member: entry.member, position: entry.position, code, clause }
    }

    /// Reports the faults of one member.
    pub(crate) fn report(
        faults: &[Self],
        member: &Member,
        is_citygml: bool,
        findings: &mut Findings,
    ) {
        let facts = Facts::of(member, is_citygml);
        for fault in faults {
            if let Some(fact) = facts.list.get(fault.position as usize) {
                findings.add_cited(fault.code, fact.place(), fault.clause, fact.id);
            }
        }
    }
}
