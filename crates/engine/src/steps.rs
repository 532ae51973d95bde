//! The steps of one run: the caller's, and those that the sink's needs call for.

use std::sync::Arc;

use cityconv_driver::{Context, Edits, Fault, Origin, Outlook, Stage, Step, Vocabulary};
use cityconv_migrate::{DropProvenance, Migration};
use cityconv_model::{Findings, Header, Member};
use cityconv_repair::RepairGeometry;

use crate::Settings;
use crate::audit::Audit;

/// All steps, in the order of their stages.
pub(crate) struct Steps {
    list: Vec<(Stage, Arc<dyn Step>)>,
    /// The last of them, if the sink has a vocabulary of its own.
    pub(crate) migration: Option<Migration>,
}

impl Steps {
    /// The steps for one input.
    pub(crate) fn new(
        settings: &Settings,
        input: &Outlook,
        findings: &mut Findings,
    ) -> Result<Self, Fault> {
        let migration = match input.needs().vocabulary {
            Vocabulary::CityGml(version) => Some(Migration { version, lod4: settings.lod4 }),
            _ => None,
        };
        let mut steps: Vec<Arc<dyn Step>> = vec![Arc::new(RepairGeometry)];
        for step in &settings.steps {
            steps.extend(step.for_input(input, findings)?.unwrap_or_else(|| vec![step.clone()]));
        }
        if let Some(migration) = migration {
            steps.push(Arc::new(migration));
            if settings.no_provenance {
                steps.push(Arc::new(DropProvenance));
            }
        }
        let mut list: Vec<_> = steps.into_iter().map(|step| (step.stage(), step)).collect();
        list.sort_by_key(|&(stage, _)| stage);
        Ok(Self { list, migration })
    }

    /// Whether any must see the geometry that members link.
    pub(crate) fn follow_links(&self) -> bool {
        self.list.iter().any(|(_, step)| step.follows_links())
    }

    /// Whether a filter does, so that what it removes is only known after a pass with links.
    pub(crate) fn filter_by_links(&self) -> bool {
        self.list.iter().any(|(stage, step)| *stage == Stage::Select && step.follows_links())
    }

    /// Whether any may remove objects, geometry or themes at the user's wish.
    pub(crate) fn has_filter(&self) -> bool {
        self.list.iter().any(|(stage, _)| matches!(stage, Stage::Screen | Stage::Select))
    }

    pub(crate) fn migrates(&self, member: &Member, origin: &Origin) -> bool {
        self.migration.is_some_and(|migration| migration.applies_to(member, origin))
    }

    /// Runs the steps of one stage.
    pub(crate) fn apply(
        &self,
        stage: Stage,
        member: &mut Member,
        context: &Context,
        findings: &mut Findings,
    ) -> Result<Edits, Fault> {
        let mut edits = Edits::Values;
        for (_, step) in self.list.iter().filter(|(own, _)| *own == stage) {
            edits = edits.max(step.apply(member, context, findings)?);
        }
        Ok(edits)
    }

    /// The same for a stage after the filters, where what goes on purpose is taken off the books.
    pub(crate) fn apply_audited(
        &self,
        stage: Stage,
        member: &mut Member,
        context: &Context,
        audit: &mut Audit,
        findings: &mut Findings,
    ) -> Result<Edits, Fault> {
        let mut edits = Edits::Values;
        for (_, step) in self.list.iter().filter(|(own, _)| *own == stage) {
            if step.removes_on_purpose() {
                audit.close_after_steps(member, findings);
            }
            edits = edits.max(step.apply(member, context, findings)?);
            if step.removes_on_purpose() {
                audit.open(member, findings);
            }
        }
        Ok(edits)
    }

    pub(crate) fn apply_to_header(
        &self,
        header: &mut Header,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        for (_, step) in &self.list {
            step.apply_to_header(header, findings)?;
        }
        Ok(())
    }
}
