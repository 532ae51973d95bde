//! The links of one member on its way through the pipeline.

use cityconv_driver::{Appearances, Edits, Fault, Ids, Links, Needs, Vocabulary};
use cityconv_migrate::relate;
use cityconv_model::appearance::{self, Changes};
use cityconv_model::vocabulary::{app, core};
use cityconv_model::{Findings, Member, NodeId, Text, Version, ids};
use cityconv_repair::{IdRules, Verdict, repair_ids, repair_links};
use foldhash::{HashMap, HashSet};

use super::facts::{Fact, Facts, Key};
use super::filtered;
use super::ids::{Defined, Outgoing};
use super::import::import;
use super::index::InputIndex;
use super::linked_input::LinkedInput;

/// Keeps one member's ids and links right while the steps change it, and gathers its [`Facts`].
/// Its methods are called in the order in which they stand here.
pub(crate) struct MemberLinks<'a> {
    input: &'a LinkedInput,
    /// What the first pass has found; `None` during that pass.
    index: Option<&'a InputIndex>,
    needs: Needs,
    key: Key,
    /// The ids as the input has them.
    defined: Defined,
    outgoing: Outgoing,
    /// How many implicit geometries the member has, if any of them links its prototype.
    instances: Option<usize>,
    /// The top-level features that it shares geometry with.
    sharers: Vec<Text>,
    /// The replacement of each id that was invalid or repeated.
    renamed: HashMap<u64, u64>,
    facts: Facts,
}

impl<'a> MemberLinks<'a> {
    pub(crate) fn new(
        member: &Member,
        key: Key,
        input: &'a LinkedInput,
        index: Option<&'a InputIndex>,
        needs: Needs,
    ) -> Self {
        Self {
            input,
            index,
            needs,
            key,
            defined: Defined::of(member),
            outgoing: Outgoing::default(),
            instances: None,
            sharers: Vec::new(),
            renamed: HashMap::default(),
            facts: Facts::new(key),
        }
    }

    /// Whether the member is no object, but an appearance of the city model.
    pub(crate) fn is_global_appearance(member: &Member) -> bool {
        member.features().all(|feature| feature.class == app::Appearance)
    }

    /// Notes what its appearances paint in other members, which must then borrow them.
    pub(crate) fn note_painted(&mut self, member: &Member) {
        if !Self::is_global_appearance(member) {
            self.facts.state(Fact::Paints, &self.defined.painted_elsewhere(member));
        }
    }

    /// Ends the way of a member that the filter has removed whole.
    pub(crate) fn into_facts_of_filtered(mut self) -> Facts {
        self.facts.state(Fact::Filters, &self.defined.features);
        self.facts.state(Fact::Filters, &self.defined.geometry);
        self.into_facts_of_unwritten()
    }

    /// Ends the way of a member that is not written, though others may borrow from it.
    pub(crate) fn into_facts_of_unwritten(mut self) -> Facts {
        self.facts.state(Fact::DefinesPrivately, &self.defined.features);
        self.facts.state(Fact::DefinesPrivately, &self.defined.geometry);
        self.facts
    }

    /// Notes what the member links in others.
    pub(crate) fn note_outgoing(&mut self, member: &Member) {
        self.outgoing = Outgoing::of(member, &self.defined);
        if !self.outgoing.prototypes.is_empty() {
            self.instances = Some(count_instances(member));
        }
        if self.relates(member) {
            let shares = self.outgoing.shared.iter().map(|&id| (id, member.id_or_derived()));
            self.facts.shares.extend(shares);
        }
    }

    /// Gives the member what it links.
    pub(crate) fn connect(
        &mut self,
        member: &mut Member,
        is_migrated: bool,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        let Some(index) = self.index else { return Ok(()) };
        let own_nodes = member.geometry.node_count();
        let sources =
            import(&self.input.opened, &self.input.owners, index, member, self.key, findings)?;
        // A copy must look like its original, so the global appearances of that come along.
        let may_copy = is_migrated || self.input.steps.follow_links() || !index.removed.is_empty();
        if self.needs.appearances == Appearances::Kept && may_copy && !sources.is_empty() {
            self.input.global_appearances()?.lend_to(member, own_nodes);
        }
        if self.relates(member) {
            self.sharers = self.find_sharers(index, &sources);
        }
        if self.needs.links == Links::Kept && !index.removed.is_empty() {
            keep_what_owners_lost(member, index, &sources);
        }
        Ok(())
    }

    /// Gives the member its part of the global appearances.
    pub(crate) fn borrow_global_appearances(&self, member: &mut Member) -> Result<(), Fault> {
        self.input.global_appearances()?.lend_to(member, 0);
        Ok(())
    }

    /// Gives the member all that paints it from elsewhere.
    pub(crate) fn borrow_appearances(&self, member: &mut Member) -> Result<(), Fault> {
        self.borrow_global_appearances(member)?;
        if let Some(index) = self.index {
            self.input.stray_appearances(index)?.lend_to(member, 0);
        }
        Ok(())
    }

    /// Gives the member its own copy of each value whose owner the filter has removed.
    pub(crate) fn adopt_filtered_values(&self, member: &mut Member) {
        if let Some(index) = self.index {
            filtered::adopt_values(member, index, self.needs.links);
        }
    }

    /// Lets links and appearances follow what the filter has removed.
    pub(crate) fn follow_filter(&mut self, member: &mut Member, findings: &mut Findings) {
        let gone = filtered::follow(member, &self.defined, self.index, findings);
        self.facts.state(Fact::Filters, &gone);
    }

    /// Mends the links to features, and lets a global appearance follow the other members.
    pub(crate) fn repair(&self, member: &mut Member, findings: &mut Findings) {
        let Some(index) = self.index else {
            return repair_links(member, &|_| Verdict::Sound, findings);
        };
        let judge = |id: &str| {
            let id = ids::hash(id);
            let exists = self.defined.contains(id) || index.owners.contains_key(&id);
            if exists { Verdict::Sound } else { Verdict::Dangling }
        };
        repair_links(member, &judge, findings);

        if !index.recuts.is_empty() && Self::is_global_appearance(member) {
            appearance::follow_recuts(&mut member.root, &index.recuts);
        }
        let has_changes = !index.removed.is_empty() || !index.copies.is_empty();
        if has_changes && Self::is_global_appearance(member) {
            let is_removed = |id: &str| self.is_removed_elsewhere(index, ids::hash(id));
            let changes = Changes { is_removed: &is_removed, copies: &index.copies };
            appearance::retarget(&mut member.root, changes);
        }
    }

    /// Records with which features the member shares geometry, since that will be copied.
    pub(crate) fn relate_to_sharers(&self, member: &mut Member) {
        if self.sharers.is_empty() {
            return;
        }
        let own = member.id_or_derived();
        let mut seen = HashSet::default();
        let others = self.sharers.iter().map(Text::as_str);
        let others: Vec<&str> = others.filter(|&id| id != own && seen.insert(id)).collect();
        if !others.is_empty()
            && let Some(feature) = member.root.children_mut().next()
        {
            feature.id = Some(own);
            relate(feature, others);
        }
    }

    /// Replaces the ids that repeat, or that the sink's vocabulary forbids.
    pub(crate) fn rename(&mut self, member: &mut Member, findings: &mut Findings) {
        let repeats = self.index.map(|index| &index.repeats).filter(|repeats| !repeats.is_empty());
        let earlier = |id: &str| repeats?.earlier(ids::hash(id), self.key);
        let rules = IdRules {
            for_xml: self.needs.vocabulary != Vocabulary::Any,
            earlier: repeats.is_some().then_some(&earlier),
            salt: self.index.map_or(0, |index| index.salt),
        };
        self.renamed = repair_ids(member, rules, findings);
    }

    /// Lets links and appearances follow what the steps have removed or copied, here or elsewhere.
    pub(crate) fn follow_edits(
        &mut self,
        member: &mut Member,
        edits: Edits,
        findings: &mut Findings,
    ) {
        if edits == Edits::Structure || !member.copies.is_empty() {
            self.follow_own_edits(member, findings);
        }
        // Only now, as a migration may have kept a link to a dissolved object as a value.
        if let Some(index) = self.index.filter(|index| !index.removed.is_empty()) {
            let judge = |id: &str| match ids::hash(id) {
                id if !self.is_removed_elsewhere(index, id) => Verdict::Sound,
                id if index.filtered.contains(&id) => Verdict::Filtered,
                _ => Verdict::Lost,
            };
            repair_links(member, &judge, findings);
        }
    }

    /// Ends the way of a member that is written.
    pub(crate) fn into_facts(mut self, member: &mut Member, is_migrated: bool) -> Facts {
        let link = |is_needed: bool| if is_needed { Fact::Needs } else { Fact::Mentions };
        let definition =
            |is_unique: bool| if is_unique { Fact::Defines } else { Fact::DefinesPrivately };
        let resolves = self.needs.links == Links::Resolved || self.input.steps.follow_links();
        // A prototype can stay linked, unless a migration had to expand its implicit geometry.
        let has_expanded =
            is_migrated && self.instances.is_some_and(|before| before != count_instances(member));

        self.facts.state(link(resolves || is_migrated), &self.outgoing.shared);
        self.facts.state(link(resolves || has_expanded), &self.outgoing.prototypes);
        self.facts.state(link(resolves || is_migrated), &self.outgoing.values);
        self.facts.state(Fact::Mentions, &self.outgoing.objects);
        self.facts.state(definition(self.needs.ids != Ids::AsGiven), &self.defined.features);
        self.facts.state(definition(self.needs.ids == Ids::Unique), &self.defined.geometry);
        if !(member.copies.is_empty() && member.recuts.is_empty())
            && self.needs.appearances == Appearances::Kept
            && self.input.opened.has_global_appearances()
        {
            self.facts.copies = std::mem::take(&mut member.copies);
            self.facts.recuts = std::mem::take(&mut member.recuts);
        }
        self.facts
    }

    /// Whether features that share geometry get a relation, because 3.0 has it copied.
    fn relates(&self, member: &Member) -> bool {
        self.needs.vocabulary == Vocabulary::CityGml(Version::V3) && member.version != Version::V3
    }

    /// The features whose geometry the member links, and then those that link its own.
    fn find_sharers(&self, index: &InputIndex, sources: &HashMap<u64, Text>) -> Vec<Text> {
        let kept = self.outgoing.shared.iter().filter(|id| !index.filtered.contains(id));
        let linked = kept.filter_map(|id| sources.get(id));
        let is_own = |id: &&u64| index.owners.get(id).is_some_and(|owner| owner.key == self.key);
        let mut own = Vec::from_iter(self.defined.geometry.iter().filter(is_own));
        own.sort_unstable();
        let linking = own.into_iter().filter_map(|id| index.shares.get(id)).flatten();
        linked.chain(linking).cloned().collect()
    }

    fn is_removed_elsewhere(&self, index: &InputIndex, id: u64) -> bool {
        !self.defined.contains(id) && index.removed.contains(&id)
    }

    fn follow_own_edits(&mut self, member: &mut Member, findings: &mut Findings) {
        let after = Defined::of(member);
        let mut removed = self.defined.missing_in(&after);
        removed.retain(|id| self.renamed.get(id).is_none_or(|&new| !after.contains(new)));
        if removed.is_empty() && member.copies.is_empty() {
            return;
        }
        self.facts.state(Fact::Removes, &removed);

        let new_name = |id: &u64| *self.renamed.get(id).unwrap_or(id);
        let mut gone: HashSet<u64> = removed.iter().map(new_name).collect();
        // A copy may have given way to a copy of itself.
        let copied = member.copies.values().flatten().flatten().map(|(_, new)| ids::hash(new));
        gone.extend(copied.filter(|&id| !after.contains(id)));

        let is_removed = |id: &str| gone.contains(&ids::hash(id));
        appearance::retarget(
            &mut member.root,
            Changes { is_removed: &is_removed, copies: &member.copies },
        );
        let judge = |id: &str| if is_removed(id) { Verdict::Lost } else { Verdict::Sound };
        repair_links(member, &judge, findings);
    }
}

/// A geometry that its owner has lost lives on where it is linked.
fn keep_what_owners_lost(member: &mut Member, index: &InputIndex, sources: &HashMap<u64, Text>) {
    let geometry = &member.geometry;
    let is_lost = |link: &NodeId| {
        let id = geometry.reference(*link).and_then(ids::linked).map(ids::hash);
        id.is_some_and(|id| sources.contains_key(&id) && index.removed.contains(&id))
            && !geometry.is_imported(*link)
    };
    let links: Vec<NodeId> = geometry.nodes().filter(is_lost).collect();
    for link in links {
        member.expand_link(link);
    }
}

fn count_instances(member: &Member) -> usize {
    let mut count = 0;
    member.root.visit(&mut |feature| count += usize::from(feature.class == core::ImplicitGeometry));
    count
}
