//! The facts that a member cannot settle alone, in the form in which they are stored.

use bytemuck::{Pod, Zeroable};
use cityconv_model::{Code, Findings, Member, ids};
use foldhash::HashMap;

use super::facts::{Fact, Facts};
use super::role::{Object, Role};

/// A fact on disk. The order of the fields is that of the sort: by id, definitions first, and links
/// with equal tags together.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Entry {
    /// The hash of the id.
    pub(super) id: u64,
    /// 0 for a definition, and otherwise the fact's tag with its top bit set.
    pub(super) tag: u64,
    pub(super) member: u32,
    /// Its position among the facts of its member.
    pub(super) position: u32,
    /// The number that the ledger has given the role.
    pub(super) role: u32,
    /// See [`Fact::count`].
    pub(super) count: u32,
}

/// Sorts a link after the definitions of its id.
const LINK_BIT: u64 = 1 << 63;

impl Entry {
    /// The tag that links have which start at the feature that this one names.
    pub(super) fn target_tag(&self) -> u64 {
        self.id | LINK_BIT
    }
}

/// The facts of one chunk.
#[derive(Default)]
pub(crate) struct Page {
    pub(super) entries: Vec<(Entry, Role)>,
}

impl Page {
    /// Judges what the member alone decides, and keeps the rest.
    pub(crate) fn note(&mut self, member: &Member, is_citygml: bool, findings: &mut Findings) {
        let facts = Facts::of(member, is_citygml);
        for &position in &facts.without_hash {
            let fact = &facts.list[position];
            findings.add(Code::LinkMalformed, fact.place(), fact.id);
        }
        let defined = first_definitions(&facts.list);
        for (position, fact) in facts.list.iter().enumerate() {
            match fact.role {
                Role::Defines(_) => {
                    if is_citygml && !ids::is_valid(fact.id.trim_ascii()) {
                        findings.add(
                            Code::IdMalformed,
                            fact.place(),
                            format_args!("{:?}", fact.id),
                        );
                    }
                    self.keep(fact, member, position);
                }
                Role::Links(link) => match defined.get(fact.id) {
                    Some(&target) if !link.wanted.needs_join() => {
                        if !link.accepts(target) {
                            findings.add_cited(
                                Code::LinkWrongClass,
                                fact.place(),
                                link.clause(),
                                fact.id,
                            );
                        }
                    }
                    _ => self.keep(fact, member, position),
                },
            }
        }
    }

    fn keep(&mut self, fact: &Fact, member: &Member, position: usize) {
        let tag = match fact.role {
            Role::Defines(_) => 0,
            Role::Links(_) => fact.tag | LINK_BIT,
        };
        let entry = Entry {
            id: ids::hash(fact.id),
            tag,
            member: member.key as u32,
            position: position as u32,
            role: 0,
            count: fact.count,
        };
        self.entries.push((entry, fact.role));
    }
}

fn first_definitions<'a>(facts: &[Fact<'a>]) -> HashMap<&'a str, Object> {
    let mut defined = HashMap::default();
    for fact in facts {
        if let Role::Defines(object) = fact.role {
            defined.entry(fact.id).or_insert(object);
        }
    }
    defined
}
