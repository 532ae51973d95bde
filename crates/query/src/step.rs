//! A condition as steps.
//!
//! Most conditions are decided on the member as it was read. One that names a measure, the level of
//! detail or an address is decided once the member has what it links in others. Where a table would
//! change the member first, a copy is judged, so that what stays is as it was.

use std::borrow::Cow;
use std::path::Path;
use std::sync::Arc;

use cityconv_driver::{Context, Edits, Fault, Stage, Step};
use cityconv_measure::add_measures;
use cityconv_model::{Findings, LodChoice, Member, Property, Value, ids};
use cityconv_repair::RepairGeometry;
use cityconv_resources::Codelists;

use crate::Condition;
use crate::census::{Census, Miss};
use crate::column::Source;
use crate::judge::{Judge, Verdict, shown_lods};

const ADDRESS: &str = "address";

/// A condition for one run, with what it has met in all inputs.
pub struct Query {
    condition: Condition,
    lod: LodChoice,
    /// Only if the condition names a label.
    codelists: Option<Codelists>,
    census: Census,
}

impl Query {
    /// `lod` is what may be measured, and `codelists` a folder with labels for codes.
    pub fn new(condition: &Condition, lod: LodChoice, codelists: Option<&Path>) -> Arc<Self> {
        let codelists = condition.names_label().then(|| Codelists::load(codelists).ok()).flatten();
        let census = Census::new(&condition.columns);
        Arc::new(Self { condition: condition.clone(), lod, codelists, census })
    }

    /// The steps that carry it out. They belong before the other filters, to see all objects.
    pub fn steps(self: &Arc<Self>) -> Vec<Arc<dyn Step>> {
        let step = |stage| Arc::new(KeepMatches { query: self.clone(), stage }) as Arc<dyn Step>;
        let mut steps = vec![step(Stage::Screen)];
        if self.condition.needs_geometry() || self.condition.reads(ADDRESS) {
            steps.push(step(Stage::Select));
        }
        steps
    }

    /// What it has asked for in vain.
    pub fn misses(&self) -> Vec<Miss> {
        self.census.misses(&self.condition.columns)
    }

    fn verdict(&self, member: &Member, lod: Option<LodChoice>, context: &Context) -> Verdict {
        let label = |record: &mut _, class| {
            if let Some(codelists) = &self.codelists {
                codelists.label(record, class, &context.origin().folder);
            }
        };
        let lods = lod.map(|lod| shown_lods(member, lod)).unwrap_or_default();
        Judge { condition: &self.condition, census: &self.census, member, label: &label, lods }
            .verdict()
    }

    /// The member as a table would get it, in all that the condition names.
    fn prepared<'a>(
        &self,
        member: &'a Member,
        context: &Context,
    ) -> Result<Cow<'a, Member>, Fault> {
        let needs_geometry = self.condition.needs_geometry();
        if !needs_geometry && !self.links_address(member) && !cityconv_migrate::has_traces(member) {
            return Ok(Cow::Borrowed(member));
        }
        let mut copy = member.clone();
        let unheard = &mut Findings::keeping(1);
        if needs_geometry {
            RepairGeometry.apply(&mut copy, context, unheard)?;
        }
        if self.condition.names_measure() {
            add_measures(&mut copy, self.lod, unheard);
        }
        cityconv_table::prepare(&mut copy);
        Ok(Cow::Owned(copy))
    }

    fn links_address(&self, member: &Member) -> bool {
        self.condition.reads(ADDRESS)
            && member.root.any_property(|property| address_link(property).is_some())
    }
}

fn address_link(property: &Property) -> Option<&str> {
    match &property.value {
        Value::Link(link) if property.name.local() == ADDRESS => Some(link),
        _ => None,
    }
}

/// Empties a member that does not pass, and removes the members of groups that do not.
struct KeepMatches {
    query: Arc<Query>,
    stage: Stage,
}

impl KeepMatches {
    /// Whether a later step or pass will know more about what the member links.
    fn must_wait(&self, member: &Member, prepared: &Member, context: &Context) -> bool {
        let is_pending = |link: &str| self.stage == Stage::Screen || !context.is_dangling(link);
        let condition = &self.query.condition;
        let is_pending_address = |property: &Property| {
            address_link(property)
                .is_some_and(|link| ids::linked(link).is_some() && is_pending(link))
        };
        condition.reads(ADDRESS) && prepared.root.any_property(is_pending_address)
            || condition.needs_geometry()
                && member.geometry.open_links(0).any(|(_, id)| is_pending(&ids::link_to(id)))
    }
}

impl Step for KeepMatches {
    fn stage(&self) -> Stage {
        self.stage
    }

    fn follows_links(&self) -> bool {
        self.stage == Stage::Select
    }

    fn apply(
        &self,
        member: &mut Member,
        context: &Context,
        _: &mut Findings,
    ) -> Result<Edits, Fault> {
        let query = &self.query;
        if member.object_count() == 0 {
            return Ok(Edits::Values);
        }
        if self.stage == Stage::Screen && query.condition.needs_geometry() {
            // The census must also see what another filter is about to remove.
            if query.census.lacks_names() {
                query.verdict(member, None, context);
            }
            return Ok(Edits::Values);
        }
        let prepared = query.prepared(member, context)?;
        if self.must_wait(member, &prepared, context) {
            return Ok(Edits::Values);
        }
        let lod = query.condition.names(Source::Lod).then_some(query.lod);
        let mut verdict = query.verdict(&prepared, lod, context);
        query.census.note_verdict(verdict.stays);
        if !verdict.stays {
            member.root.properties.clear();
        }
        for feature in member.root.children_mut() {
            verdict.prune(feature);
        }
        Ok(Edits::Structure)
    }
}
