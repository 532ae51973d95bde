//! Judges ids and links across members. The facts are sorted on disk, so memory holds only the
//! faults, the geometry that is linked across members, and the links among groups and sharers.

use std::io;

use bytemuck::{Pod, Zeroable};
use cityconv_io::Sorter;
use cityconv_model::vocabulary::{core, grp};
use cityconv_model::{Code, Findings, Member, Place, Shape, Version, ids};
use foldhash::{HashMap, HashSet};

use crate::links::{Fact, Facts, Role, Thing, Wanted};

/// A fact on disk. Sorting groups them by id, definitions first, and equal coats together.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Pod, Zeroable)]
#[repr(C)]
struct Entry {
    id: u64,
    /// 0 for a definition, and otherwise the fact's tag with its top bit set.
    tag: u64,
    member: u32,
    /// Its position among the facts of its member.
    position: u32,
    role: u32,
    count: u32,
}

const LINK: u64 = 1 << 63;

/// The facts of one chunk.
#[derive(Default)]
pub struct Page(Vec<(Entry, Role)>);

impl Page {
    /// Judges what the member alone decides, and keeps the rest.
    pub(crate) fn note(&mut self, member: &Member, is_citygml: bool, findings: &mut Findings) {
        let facts = Facts::of(member, is_citygml);
        let place = |fact: &Fact| Place { object: None, line: fact.line };
        facts
            .without_hash
            .iter()
            .map(|&position| &facts.list[position])
            .for_each(|fact| findings.add(Code::LinkMalformed, place(fact), fact.id));
        let definitions = facts.list.iter().filter_map(|fact| {
            if let Role::Defines(thing) = fact.role { Some((fact.id, thing)) } else { None }
        });
        let own: HashMap<&str, Thing> = definitions.rev().collect();
        for (position, fact) in facts.list.iter().enumerate() {
            let tag = match (fact.role, own.get(fact.id)) {
                (Role::Defines(_), _) if is_citygml && !ids::is_valid(fact.id.trim_ascii()) => {
                    findings.add(Code::IdMalformed, place(fact), format_args!("{:?}", fact.id));
                    0
                }
                (Role::Defines(_), _) => 0,
                (
                    Role::Links(
                        Wanted::Painted | Wanted::Ring | Wanted::GroupMember | Wanted::Sharer,
                        ..,
                    ),
                    _,
                )
                | (_, None) => fact.tag | LINK,
                (Role::Links(wanted, property, version), Some(&thing)) => {
                    wanted.fault(thing, version).into_iter().for_each(|code| {
                        findings.add_cited(
                            code,
                            place(fact),
                            wanted.clause(property, version),
                            fact.id,
                        )
                    });
                    continue;
                }
            };
            self.0.push((
                Entry {
                    id: ids::hash(fact.id),
                    tag,
                    member: member.key as u32,
                    position: position as u32,
                    role: 0,
                    count: fact.count,
                },
                fact.role,
            ));
        }
    }
}

/// A broken rule that concerns two members. It is named by reading its member again.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub struct Violation {
    /// The number of the member.
    pub member: u32,
    position: u32,
    code: Code,
    clause: &'static str,
}

impl Violation {
    /// Reports the faults of one member.
    pub fn report(faults: &[Self], member: &Member, is_citygml: bool, findings: &mut Findings) {
        let facts = Facts::of(member, is_citygml);
        for (fault, fact) in faults
            .iter()
            .filter_map(|fault| Some((fault, facts.list.get(fault.position as usize)?)))
        {
            findings.add_cited(
                fault.code,
                Place { object: None, line: fact.line },
                fault.clause,
                fact.id,
            );
        }
    }
}

/// What the facts of all members come to.
#[derive(Default)]
pub struct Verdict {
    /// The first faults of each code, in the order of the file.
    pub faults: Vec<Violation>,
    /// How many more each code has.
    pub unlisted: HashMap<Code, u64>,
    /// The hash of each geometry id that another member links, with the member that defines it.
    pub owners: Vec<(u64, u32)>,
    /// The members whose geometry needs those, in order.
    pub borrowers: Vec<u32>,
}

/// The facts of a dataset.
#[derive(Default)]
pub struct Ledger {
    entries: Sorter<Entry>,
    roles: Vec<Role>,
    numbers: HashMap<Role, u32>,
}

impl Ledger {
    /// Adds the facts of a chunk.
    pub fn add(&mut self, page: Page) -> io::Result<()> {
        page.0.into_iter().try_for_each(|(entry, role)| {
            let role = *self.numbers.entry(role).or_insert_with(|| {
                self.roles.push(role);
                self.roles.len() as u32 - 1
            });
            self.entries.push(Entry { role, ..entry })
        })
    }

    /// Joins the facts. At most `listed` faults of each code are kept; 0 keeps all.
    pub fn close(self, listed: usize) -> io::Result<Verdict> {
        let mut join =
            Join { listed: if listed == 0 { usize::MAX / 4 } else { listed }, ..Join::default() };
        let (mut definition, mut last): (Option<(Entry, Thing)>, Option<Entry>) = (None, None);
        for entry in self.entries.sorted()? {
            let entry = entry?;
            definition.take_if(|(first, _)| first.id != entry.id);
            match (self.roles[entry.role as usize], definition) {
                (Role::Defines(thing), None) => definition = Some((entry, thing)),
                (Role::Defines(_), Some(_)) => join.fault(entry, Code::IdDuplicate, ""),
                (Role::Links(wanted, property, version), None) => {
                    join.fault(entry, Code::LinkBroken, wanted.clause(property, version))
                }
                (Role::Links(wanted, property, version), Some((target, thing))) => {
                    match wanted.fault(thing, version) {
                        Some(code) => join.fault(entry, code, wanted.clause(property, version)),
                        None if matches!(
                            property,
                            core::relativeGeometry | core::relativeGMLGeometry
                        ) => {}
                        None => join.link(entry, wanted, version, (target, thing), last),
                    }
                }
            }
            last = Some(entry);
        }
        Ok(join.finish())
    }
}

#[derive(Default)]
struct Join {
    verdict: Verdict,
    listed: usize,
    faults: HashMap<Code, Vec<Violation>>,
    /// The links from each group to other groups.
    groups: HashMap<u64, Vec<Entry>>,
    sharers: Vec<Entry>,
}

impl Join {
    /// A link whose target is of the right class.
    fn link(
        &mut self,
        link: Entry,
        wanted: Wanted,
        version: Version,
        (target, thing): (Entry, Thing),
        last: Option<Entry>,
    ) {
        match wanted {
            Wanted::Ring if link.count != 2 * target.count => {
                self.fault(link, Code::TextureCoordinatesWrong, "OGC 12-019, 9.7 (3)")
            }
            Wanted::Painted
                if link.count > 0
                    && thing == Thing::Geometry(Shape::Polygon)
                    && link.count != target.count =>
            {
                self.fault(link, Code::TextureCoordinatesWrong, "OGC 12-019, 9.7 (3)")
            }
            // One texture of a collection may have its coordinates in several targets.
            Wanted::Painted
                if last.is_some_and(|last| (last.id, last.tag) == (link.id, link.tag))
                    && (link.count == 0 || thing == Thing::Geometry(Shape::Polygon)) =>
            {
                self.fault(link, Code::SurfacePaintedTwice, "OGC 12-019, 9.7 (1)")
            }
            Wanted::GroupMember if thing == Thing::Feature(grp::CityObjectGroup) => {
                self.groups.entry(link.tag).or_default().push(link)
            }
            Wanted::Sharer => self.sharers.push(link),
            Wanted::Geometry(_) | Wanted::Part(_) => {
                if version == Version::V3 {
                    self.fault(link, Code::LinkAcrossFeatures, "OGC 21-006r2, requirement 2");
                }
                self.verdict.owners.extend(
                    Some((target.id, target.member))
                        .filter(|owner| self.verdict.owners.last() != Some(owner)),
                );
                self.verdict.borrowers.extend(
                    Some(link.member)
                        .filter(|member| self.verdict.borrowers.last() != Some(member)),
                );
            }
            _ => {}
        }
    }

    fn fault(&mut self, entry: Entry, code: Code, clause: &'static str) {
        let faults = self.faults.entry(code).or_default();
        faults.push(Violation { member: entry.member, position: entry.position, code, clause });
        if faults.len() > 2 * self.listed {
            self.trim(code);
        }
    }

    fn trim(&mut self, code: Code) {
        let faults = self.faults.entry(code).or_default();
        faults.sort_unstable();
        *self.verdict.unlisted.entry(code).or_default() +=
            faults.drain(self.listed.min(faults.len())..).count() as u64;
    }

    fn finish(mut self) -> Verdict {
        let pairs: HashSet<(u64, u64)> =
            self.sharers.iter().map(|link| (link.tag, link.id | LINK)).collect();
        for link in std::mem::take(&mut self.sharers)
            .into_iter()
            .filter(|link| !pairs.contains(&(link.id | LINK, link.tag)))
        {
            self.fault(link, Code::RelationOneSided, "OGC 21-006r2, requirement 5");
        }
        for link in closing_links(&self.groups) {
            self.fault(link, Code::GroupCycle, "OGC 12-019, 10.11.3 (1)");
        }
        self.faults
            .keys()
            .copied()
            .collect::<Vec<_>>()
            .into_iter()
            .for_each(|code| self.trim(code));
        let mut verdict =
            Verdict { faults: self.faults.into_values().flatten().collect(), ..self.verdict };
        verdict.faults.sort_unstable();
        verdict.borrowers.sort_unstable();
        verdict.borrowers.dedup();
        verdict
    }
}

/// The links that lead back to a group which a walk through the groups is inside of.
fn closing_links(groups: &HashMap<u64, Vec<Entry>>) -> Vec<Entry> {
    let links = |group: u64| groups.get(&group).map_or(&[][..], Vec::as_slice).iter();
    let mut starts: Vec<(u32, u64)> =
        groups.iter().map(|(&group, links)| (links[0].member, group)).collect();
    starts.sort_unstable();
    let (mut is_open, mut closing) = (HashMap::default(), Vec::new());
    for (_, start) in starts {
        let mut path =
            Vec::from_iter((!is_open.contains_key(&start)).then(|| (start, links(start))));
        while let Some((group, rest)) = path.last_mut() {
            let next = rest.next();
            is_open.insert(*group, next.is_some());
            match next.map(|link| (link, is_open.get(&(link.id | LINK)))) {
                None => drop(path.pop()),
                Some((link, None)) => path.push((link.id | LINK, links(link.id | LINK))),
                Some((link, Some(true))) => closing.push(*link),
                Some(_) => {}
            }
        }
    }
    closing
}
