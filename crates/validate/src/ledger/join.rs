//! Judges the sorted entries, wherever they were stored.
//!
//! All entries of an id come together, with the definitions first. So one pass that remembers the
//! first definition meets every duplicate, and every link together with its target. Links among
//! groups and among features that share geometry are put aside, since their rules are about the
//! whole graph.

use std::io;

use cityconv_model::vocabulary::{core, grp};
use cityconv_model::{Code, Shape, Version};
use foldhash::{HashMap, HashSet};

use super::groups::Groups;
use super::page::Entry;
use super::role::{Link, Object, Role, Wanted};
use super::verdict::{Verdict, Violation};

const TEXTURE_COORDINATES_CLAUSE: &str = "OGC 12-019, 9.7 (3)";

/// A limit that is never reached, and can be doubled.
const NO_LIMIT: usize = usize::MAX / 4;

/// The entries must be in order. At most `listed` violations of each code are kept; 0 keeps all.
pub(super) fn judge(
    entries: impl Iterator<Item = io::Result<(Entry, Role)>>,
    listed: usize,
) -> io::Result<Verdict> {
    let limit = if listed == 0 { NO_LIMIT } else { listed };
    let mut join = Join { limit, ..Join::default() };
    for entry in entries {
        let (entry, role) = entry?;
        join.add(entry, role);
    }
    Ok(join.finish())
}

#[derive(Clone, Copy)]
struct Definition {
    entry: Entry,
    object: Object,
}

#[derive(Default)]
struct Join {
    /// How many violations of each code are listed.
    limit: usize,
    /// The first definition of the id in hand.
    definition: Option<Definition>,
    previous: Option<Entry>,
    violations: HashMap<Code, Vec<Violation>>,
    groups: Groups,
    /// The links to features that share geometry.
    sharing: Vec<Entry>,
    verdict: Verdict,
}

impl Join {
    fn add(&mut self, entry: Entry, role: Role) {
        if self.definition.is_some_and(|definition| definition.entry.id != entry.id) {
            self.definition = None;
        }
        match (role, self.definition) {
            (Role::Defines(object), None) => self.definition = Some(Definition { entry, object }),
            (Role::Defines(_), Some(_)) => self.report(entry, Code::IdDuplicate, ""),
            (Role::Links(link), None) => self.report(entry, Code::LinkBroken, link.clause()),
            (Role::Links(link), Some(target)) => self.check_link(entry, link, target),
        }
        self.previous = Some(entry);
    }

    fn check_link(&mut self, entry: Entry, link: Link, target: Definition) {
        if !link.accepts(target.object) {
            self.report(entry, Code::LinkWrongClass, link.clause());
            return;
        }
        // A prototype is there to be shared, and is checked where it stands.
        if matches!(link.property, core::relativeGeometry | core::relativeGMLGeometry) {
            return;
        }
        match link.wanted {
            Wanted::Ring if entry.count != 2 * target.entry.count => {
                self.report(entry, Code::TextureCoordinatesWrong, TEXTURE_COORDINATES_CLAUSE);
            }
            Wanted::AppearanceTarget => self.check_appearance_target(entry, target),
            Wanted::GroupMember if target.object == Object::Feature(grp::CityObjectGroup) => {
                self.groups.add(entry)
            }
            Wanted::SharingFeature => self.sharing.push(entry),
            Wanted::Geometry(_) | Wanted::Part(_) => {
                if link.version == Version::V3 {
                    self.report(entry, Code::LinkAcrossFeatures, "OGC 21-006r2, requirement 2");
                }
                self.note_borrowed_geometry(entry, target);
            }
            _ => {}
        }
    }

    fn check_appearance_target(&mut self, link: Entry, target: Definition) {
        let is_polygon = target.object == Object::Geometry(Shape::Polygon);
        let has_coordinates = link.count > 0;
        let is_repeated = self
            .previous
            .is_some_and(|previous| previous.id == link.id && previous.tag == link.tag);
        // One texture of a collection may have its coordinates in several targets.
        let may_repeat = has_coordinates && !is_polygon;
        if has_coordinates && is_polygon && link.count != target.entry.count {
            self.report(link, Code::TextureCoordinatesWrong, TEXTURE_COORDINATES_CLAUSE);
        } else if is_repeated && !may_repeat {
            self.report(link, Code::SurfacePaintedTwice, "OGC 12-019, 9.7 (1)");
        }
    }

    fn note_borrowed_geometry(&mut self, link: Entry, target: Definition) {
        let owner = (target.entry.id, target.entry.member);
        if self.verdict.owners.last() != Some(&owner) {
            self.verdict.owners.push(owner);
        }
        if self.verdict.borrowers.last() != Some(&link.member) {
            self.verdict.borrowers.push(link.member);
        }
    }

    /// Violations come in the order of their hashes, so the first of the file are only known at the
    /// end. Trimming now and then bounds the memory.
    fn report(&mut self, entry: Entry, code: Code, clause: &'static str) {
        let violations = self.violations.entry(code).or_default();
        violations.push(Violation::new(entry, code, clause));
        if violations.len() > 2 * self.limit {
            *self.verdict.unlisted.entry(code).or_default() += keep_first(violations, self.limit);
        }
    }

    fn check_sharing_is_mutual(&mut self) {
        let links = std::mem::take(&mut self.sharing);
        let pairs: HashSet<(u64, u64)> =
            links.iter().map(|link| (link.tag, link.target_tag())).collect();
        for link in links {
            if !pairs.contains(&(link.target_tag(), link.tag)) {
                self.report(link, Code::RelationOneSided, "OGC 21-006r2, requirement 5");
            }
        }
    }

    fn finish(mut self) -> Verdict {
        self.check_sharing_is_mutual();
        for link in self.groups.links_that_close_cycles() {
            self.report(link, Code::GroupCycle, "OGC 12-019, 10.11.3 (1)");
        }
        let mut verdict = self.verdict;
        for (code, mut violations) in self.violations {
            *verdict.unlisted.entry(code).or_default() += keep_first(&mut violations, self.limit);
            verdict.faults.extend(violations);
        }
        verdict.faults.sort_unstable();
        verdict.borrowers.sort_unstable();
        verdict.borrowers.dedup();
        verdict
    }
}

/// Keeps the violations that come first in the file. Returns how many were dropped.
fn keep_first(violations: &mut Vec<Violation>, limit: usize) -> u64 {
    let dropped = violations.len().saturating_sub(limit);
    violations.sort_unstable();
    violations.truncate(limit);
    dropped as u64
}
