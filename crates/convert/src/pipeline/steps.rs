//! What happens to each member between reading and writing.

use cityconv_driver::Fault;
use cityconv_migrate::{migrate, relate};
use cityconv_model::appearance::{self, Changes};
use cityconv_model::vocabulary::{app, core};
use cityconv_model::{Findings, Member, NodeId, Text, Version, ids};
use cityconv_repair::{IdRules, Verdict, repair_geometry, repair_ids, repair_links};
use foldhash::{HashMap, HashSet};

use super::census::{Defined, Leaving};
use super::index::InputIndex;
use super::ledger::{Fact, Key, Page};
use super::{Active, Plan};
use crate::Options;
use crate::filter::keep_appearances;
use crate::reference::Reference;
use crate::resources::bake_georeferenced_textures;

/// The steps for the members of one input.
pub(super) struct Steps<'a> {
    pub(super) plan: Plan,
    pub(super) options: &'a Options,
    pub(super) reference: &'a Reference,
    pub(super) input: &'a Active,
    /// What the first pass found; `None` during that pass.
    pub(super) index: Option<&'a InputIndex>,
}

impl Steps<'_> {
    /// Takes a member as it was read to the form that the writer needs. Returns whether it lacks
    /// something that only a second pass can give it.
    pub(super) fn prepare(
        &self,
        member: &mut Member,
        key: Key,
        page: &mut Page,
        relocate: impl FnOnce(&mut Member, &mut Findings) -> Result<(), Fault>,
        findings: &mut Findings,
    ) -> Result<bool, Fault> {
        if self.drops_appearances() {
            if member.root.any_property(|property| {
                property.feature().is_some_and(|feature| feature.class == app::Appearance)
            }) {
                self.report_appearances(
                    member.features().next().map_or(0, |feature| feature.line),
                    findings,
                );
            }
            keep_appearances(member, None);
        }
        let defined = Defined::of(member);
        let is_painted = self.plan.version.is_none() && !self.drops_appearances();
        if is_painted && self.index.is_none() && !is_global_appearance(member) {
            defined.note_painted(member, page, key);
        }
        self.options.filter.keep_objects(member);
        // The other members borrow from a global appearance, unless it is written as it is.
        if member.root.properties.is_empty()
            || self.plan.version.is_none()
                && self.options.filter.is_active()
                && is_global_appearance(member)
        {
            let is_filtered = std::mem::take(&mut member.root.properties).is_empty();
            defined.note(page, key, [false; 2]);
            defined.all().filter(|_| is_filtered).for_each(|id| page.note(key, Fact::Filters, id));
            return Ok(false);
        }
        let leaving = Leaving::of(member, &defined);
        let prototypes = (!leaving.prototypes.is_empty()).then(|| count_prototypes(member));
        let mut relations = Vec::new();
        match self.index {
            Some(index) => {
                relations = self.connect(member, key, index, &defined, &leaving, findings)?
            }
            None if self.relates(member) => {
                page.shares.extend(leaving.shared.iter().map(|&id| (id, member.id_or_derived())))
            }
            None => {}
        }
        if is_painted {
            self.input.global_appearances()?.lend_to(member, 0);
            if let Some(index) = self.index {
                self.input.stray_appearances(index)?.lend_to(member, 0);
            }
        }
        let filtered = self.filter(member, &defined, findings);
        if is_painted && !is_global_appearance(member) {
            bake_georeferenced_textures(member, &self.input.folder, findings);
        }
        let (is_migrated, source_version) = (self.migrates(member), member.version);
        let mut has_changed = self.repair(member, &defined, findings);
        relate_all(member, &relations);
        let renamed = self.rename(member, key, findings);
        self.reference.apply(member, findings)?;
        has_changed |= !member.copies.is_empty();
        if is_painted && !member.copies.is_empty() {
            let changes = Changes { is_removed: &|_| false, copies: &member.copies };
            member.borrowed.iter_mut().for_each(|lent| appearance::retarget(lent, changes));
        }
        relocate(member, findings)?;
        if let Some(version) = self.plan.version.filter(|_| is_migrated) {
            migrate(member, version, self.options.lod4, findings);
            has_changed = true;
        }
        if self.plan.version.is_some() && !member.borrowed.is_empty() && !member.copies.is_empty() {
            self.adopt_appearances(member, source_version, findings);
        }
        let removed =
            if has_changed { settle(member, &defined, &renamed, findings) } else { Vec::new() };
        if let Some(index) = self.index {
            // Only now, as a migration may have kept a link to a dissolved object as a value.
            if !index.removed.is_empty() {
                let judge = |id: &str| match ids::hash(id) {
                    id if defined.contains(id) || !index.removed.contains(&id) => Verdict::Sound,
                    id if index.filtered.contains(&id) => Verdict::Filtered,
                    _ => Verdict::Lost,
                };
                repair_links(member, &judge, findings);
            }
            return Ok(false);
        }
        // A prototype stays linked in CityGML, unless its implicit geometry had to be expanded.
        let needs_all = self.plan.version.is_none()
            || is_migrated && prototypes.is_some_and(|before| before != count_prototypes(member));
        let needs_some = needs_all || is_migrated;
        let links = [
            (&leaving.shared, needs_some),
            (&leaving.prototypes, needs_all),
            (&leaving.values, needs_some),
            (&leaving.objects, false),
        ];
        for (ids, is_needed) in links {
            ids.iter().for_each(|&id| {
                page.note(key, if is_needed { Fact::Needs } else { Fact::Mentions }, id)
            });
        }
        defined.note(page, key, self.plan.unique);
        removed.into_iter().for_each(|id| page.note(key, Fact::Removes, id));
        filtered.into_iter().for_each(|id| page.note(key, Fact::Filters, id));
        if self.input.has_global_appearances() && self.plan.version.is_some() {
            std::mem::take(&mut member.copies)
                .into_iter()
                .for_each(|(id, copies)| page.copies.entry(id).or_default().extend(copies));
        }
        Ok(links.iter().any(|(ids, is_needed)| *is_needed && !ids.is_empty()))
    }

    /// What was copied from another member keeps its look.
    fn adopt_appearances(&self, member: &mut Member, source: Version, findings: &mut Findings) {
        let mut holder = member.appearances_of_copies();
        holder.version = source;
        migrate(&mut holder, member.version, self.options.lod4, findings);
        let adopted: Vec<_> = holder
            .features()
            .map(|appearance| member.import(appearance, &holder.geometry))
            .collect();
        let name = appearance::property(member.version);
        if let Some(owner) = member.root.children_mut().next() {
            adopted.into_iter().for_each(|appearance| owner.push(name, appearance));
        }
    }

    fn migrates(&self, member: &Member) -> bool {
        self.plan.version.is_some_and(|version| {
            version != member.version || self.input.opened.format.version().is_none()
        })
    }

    /// Whether features that share geometry get a relation, because 3.0 has it copied.
    fn relates(&self, member: &Member) -> bool {
        self.plan.version == Some(Version::V3) && member.version != Version::V3
    }

    /// Gives the member what it links. Returns the features that it shares geometry with.
    fn connect(
        &self,
        member: &mut Member,
        key: Key,
        index: &InputIndex,
        defined: &Defined,
        leaving: &Leaving,
        findings: &mut Findings,
    ) -> Result<Vec<Text>, Fault> {
        let own_nodes = member.geometry.node_count();
        let sources =
            self.input.owners.import(&*self.input.opened.dataset, index, member, key, findings)?;
        if self.plan.version.is_some()
            && !sources.is_empty()
            && !self.drops_appearances()
            && (self.migrates(member) || !index.removed.is_empty())
        {
            self.input.global_appearances()?.lend_to(member, own_nodes);
        }
        let mut relations = Vec::new();
        if self.relates(member) {
            let linked = leaving
                .shared
                .iter()
                .filter(|id| !index.filtered.contains(id))
                .filter_map(|id| sources.get(id));
            let is_owner = |id: &&u64| index.owners.get(id).is_some_and(|owner| owner.0 == key);
            let linking = defined
                .geometry
                .iter()
                .filter(is_owner)
                .filter_map(|id| index.shares.get(id))
                .flatten();
            relations = linked.chain(linking).cloned().collect();
        }
        if self.plan.version.is_some() && !index.removed.is_empty() {
            // What its owner has lost lives on where it is linked.
            let is_gone = |link: &NodeId| {
                let id = member.geometry.reference(*link).and_then(ids::linked).map(ids::hash);
                id.is_some_and(|id| sources.contains_key(&id) && index.removed.contains(&id))
                    && !member.geometry.is_imported(*link)
            };
            let links: Vec<NodeId> = member.geometry.nodes().filter(is_gone).collect();
            links.into_iter().for_each(|link| member.expand_link(link));
        }
        Ok(relations)
    }

    /// Returns whether anything was removed.
    fn repair(&self, member: &mut Member, defined: &Defined, findings: &mut Findings) -> bool {
        let judge = |id: &str| match (self.index, ids::hash(id)) {
            (None, _) => Verdict::Sound,
            (_, id) if defined.contains(id) => Verdict::Sound,
            (Some(index), id) if index.owners.contains_key(&id) => Verdict::Sound,
            _ => Verdict::Dangling,
        };
        repair_links(member, &judge, findings);
        if let Some(index) =
            self.index.filter(|index| !index.removed.is_empty() || !index.copies.is_empty())
        {
            let is_removed = |id: &str| {
                !defined.contains(ids::hash(id)) && index.removed.contains(&ids::hash(id))
            };
            if is_global_appearance(member) {
                appearance::retarget(
                    &mut member.root,
                    Changes { is_removed: &is_removed, copies: &index.copies },
                );
            }
        }
        // A link into another document can stay only where links are written.
        let is_dangling = |link: &str| {
            if ids::linked(link).is_some() {
                self.index.is_some()
            } else {
                self.plan.version.is_none()
            }
        };
        let has_removed = repair_geometry(member, &is_dangling, findings);
        if has_removed {
            member.rehome_geometry();
        }
        has_removed
    }

    /// Returns the hash of each id that was replaced, and that of its replacement.
    fn rename(&self, member: &mut Member, key: Key, findings: &mut Findings) -> HashMap<u64, u64> {
        let repeats = self.index.map(|index| &index.repeats).filter(|repeats| !repeats.is_empty());
        let earlier = |id: &str| repeats?.earlier(ids::hash(id), key);
        repair_ids(
            member,
            IdRules {
                for_xml: self.plan.version.is_some(),
                earlier: repeats.is_some().then_some(&earlier),
                salt: self.index.map_or(0, |index| index.salt),
            },
            findings,
        )
    }
}

/// Lets the member's own appearances and links follow what was removed or copied. Returns the
/// ids that are gone, as the source spelled them.
fn settle(
    member: &mut Member,
    before: &Defined,
    renamed: &HashMap<u64, u64>,
    findings: &mut Findings,
) -> Vec<u64> {
    let after = Defined::of(member);
    let mut removed: Vec<u64> = before.all().filter(|&id| !after.contains(id)).collect();
    removed.retain(|id| renamed.get(id).is_none_or(|&new| !after.contains(new)));
    if !removed.is_empty() || !member.copies.is_empty() {
        let mut gone: HashSet<u64> =
            removed.iter().map(|id| renamed.get(id).unwrap_or(id)).copied().collect();
        // A copy may have given way to a copy of itself.
        let copied = member.copies.values().flatten().flatten().map(|(_, new)| ids::hash(new));
        gone.extend(copied.filter(|&id| !after.contains(id)));
        let is_removed = |id: &str| gone.contains(&ids::hash(id));
        appearance::retarget(
            &mut member.root,
            Changes { is_removed: &is_removed, copies: &member.copies },
        );
        repair_links(
            member,
            &|id| if is_removed(id) { Verdict::Lost } else { Verdict::Sound },
            findings,
        );
    }
    removed
}

fn is_global_appearance(member: &Member) -> bool {
    member.features().all(|feature| feature.class == app::Appearance)
}

fn relate_all(member: &mut Member, others: &[Text]) {
    if others.is_empty() {
        return;
    }
    let (own, mut seen) = (member.id_or_derived(), HashSet::default());
    let others: Vec<&str> =
        others.iter().map(Text::as_str).filter(|&id| id != own && seen.insert(id)).collect();
    if let Some(feature) = member.root.children_mut().next().filter(|_| !others.is_empty()) {
        feature.id = Some(own);
        relate(feature, others);
    }
}

fn count_prototypes(member: &Member) -> usize {
    let mut count = 0;
    member.root.visit(&mut |feature| count += usize::from(feature.class == core::ImplicitGeometry));
    count
}
