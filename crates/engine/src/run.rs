//! The passes over the inputs of one output.

use std::sync::Arc;

use cityconv_driver::{Appearances, At, Error, Needs, Outlook, Preview, References, Sink, Target};
use cityconv_io::{Destination, OutputPlace, parallel};
use cityconv_model::{Findings, Header, Point};
use cityconv_resources::Relocator;

use crate::links::{FactLedger, Index, LinkedInput, fetch_foreign_owners};
use crate::pass::{Knowledge, Pass};
use crate::pipeline::Pipeline;
use crate::tasks::{Inputs, Task};
use crate::{Input, Meter, Opened, Settings, header, preview};

/// The inputs of one output, on their way into it.
pub struct Run<'a> {
    /// The first input.
    pub first: Arc<Opened>,
    /// The inputs after it.
    pub others: Vec<&'a dyn Input>,
    /// For a merge: what the inputs have in common.
    pub merged: Option<Merged>,
    /// The user's choices.
    pub settings: Settings,
    /// Where the output goes.
    pub place: OutputPlace,
    /// Is told how much has been read.
    pub meter: &'a Meter,
}

/// What the inputs of a merge have in common.
pub struct Merged {
    /// The header of the output. The steps have been applied to it.
    pub header: Header,
    /// For each input, what of its own header is not in that.
    pub losses: Vec<Findings>,
}

/// What a run has made of one input.
#[derive(Clone, Default, Debug)]
pub struct Tally {
    /// The name of its format, once it has been opened.
    pub format: Option<&'static str>,
    /// How many bytes it has, unpacked.
    pub bytes: u64,
    /// How many top-level features went to the sink.
    pub members: u64,
    /// What was lost, changed or repaired.
    pub findings: Findings,
    /// In a merge: why it has failed.
    pub error: Option<Error>,
}

/// A sink that has had all members.
pub struct Unfinished<S: Sink> {
    /// The sink.
    pub sink: S,
    /// What it has appended them to.
    pub output: S::Output,
    /// The header that it was opened with.
    pub header: Header,
    /// What was found in the header, and what the sink has found outside of members.
    pub findings: Findings,
    destination: Destination,
    first_position: Option<Point>,
    is_selection: bool,
}

/// What both passes of a run share.
struct Plan<'a> {
    inputs: Inputs<'a>,
    needs: Needs,
    header: Header,
    header_findings: Findings,
    first_position: Option<Point>,
}

impl Run<'_> {
    /// Writes all members. There must be a tally for each input. The files get their final names
    /// when the result is committed.
    pub fn write<S: Sink>(
        &self,
        options: &S::Options,
        tallies: &mut [Tally],
    ) -> Result<Destination, Error> {
        let Unfinished {
            sink,
            output,
            destination,
            header,
            first_position,
            is_selection,
            mut findings,
        } = self.feed::<S>(options, tallies)?;
        let target = self.target(&destination, &header, first_position, is_selection);
        sink.finish(output, &target, &mut findings).at(&self.place.path)?;
        tallies[0].findings.append(findings);
        Ok(destination)
    }

    /// Sends all members to a sink, and hands that back instead of finishing it.
    pub fn feed<S: Sink>(
        &self,
        options: &S::Options,
        tallies: &mut [Tally],
    ) -> Result<Unfinished<S>, Error> {
        let plan = self.plan(S::needs(options))?;
        let (unfinished, ledger) = self.pass::<S>(&plan, options, Knowledge::None, tallies)?;
        let Some(mut index) = self.index(&plan, ledger)? else {
            return Ok(unfinished);
        };
        drop(unfinished);
        if plan.inputs.first.steps.filter_by_links() {
            self.meter.restart();
            let (_, ledger) = self.pass::<S>(&plan, options, Knowledge::Links(&index), tallies)?;
            index = self.index(&plan, ledger)?.unwrap_or(index);
        }
        self.meter.restart();
        let (unfinished, _) = self.pass::<S>(&plan, options, Knowledge::All(&index), tallies)?;
        Ok(unfinished)
    }

    /// What a pass has found out, if the pass would have gone differently with it.
    fn index(&self, plan: &Plan, ledger: FactLedger) -> Result<Option<Index>, Error> {
        let Some(mut index) = ledger.close().at_temporary_file()? else { return Ok(None) };
        fetch_foreign_owners(&mut index, |position| plan.inputs.open(position))?;
        Ok(Some(index))
    }

    fn plan(&self, mut needs: Needs) -> Result<Plan<'_>, Error> {
        if self.settings.no_appearance {
            needs.appearances = Appearances::Dropped;
        }
        let merged = self.merged.as_ref().map(|merged| &merged.header);
        let outlook = Outlook::new(&*self.first.source, needs, merged);
        let first = Arc::new(LinkedInput::new(self.first.clone(), 0, &self.settings, &outlook)?);

        let mut header = merged.unwrap_or(outlook.header()).clone();
        let mut header_findings = self.settings.findings();
        if needs.preview == Preview::Nothing {
            header.model.root.properties.clear();
        }
        if merged.is_none() {
            first
                .steps
                .apply_to_header(&mut header, &mut header_findings)
                .at(&self.first.origin.path)?;
        }
        let inputs =
            Inputs { first, others: self.others.clone(), settings: &self.settings, needs, merged };
        let first_placed = outlook.into_first_placed_member(inputs.first.steps.has_filter());
        let first_position = preview::first_position(&inputs, first_placed)?;
        Ok(Plan { inputs, needs, header, header_findings, first_position })
    }

    /// Opens a sink, and sends each member to it once.
    fn pass<S: Sink>(
        &self,
        plan: &Plan,
        options: &S::Options,
        knowledge: Knowledge,
        tallies: &mut [Tally],
    ) -> Result<(Unfinished<S>, FactLedger), Error> {
        let destination = Destination::new(self.place.clone());
        let mut header = plan.header.clone();
        let mut findings = plan.header_findings.clone();
        let pipeline =
            self.pipeline(plan, &destination, &mut header, &mut findings).at(&self.place.path)?;
        let is_selection = plan.inputs.first.steps.has_filter();
        let target = self.target(&destination, &header, plan.first_position, is_selection);
        let (sink, mut output) = S::open(options, &target, &mut findings).at(&self.place.path)?;

        let pass = Pass::new(pipeline, knowledge, sink);
        let ledger = self.work_through(plan, &pass, tallies, |piece, found| {
            pass.sink.append(piece, &mut output, found).at(&self.place.path)
        })?;
        let first_position = plan.first_position;
        let unfinished = Unfinished {
            sink: pass.sink,
            output,
            destination,
            header,
            first_position,
            is_selection,
            findings,
        };
        Ok((unfinished, ledger))
    }

    /// Sets up the way of the members, and gives the header the same form as them.
    fn pipeline<'p>(
        &'p self,
        plan: &'p Plan,
        destination: &Destination,
        header: &mut Header,
        findings: &mut Findings,
    ) -> std::io::Result<Pipeline<'p>> {
        let origin = &self.first.origin;
        let mut relocator = None;
        if plan.needs.references == References::Relocated {
            relocator = Some(
                Relocator::new(destination, &origin.folder, self.settings.copies_resources)?
                    .rewriting_world_files(self.settings.transforms),
            );
        }
        let migration = plan.inputs.first.steps.migration;
        if let Some(migration) = migration {
            header::fit_to_vocabulary(header, migration, origin, relocator.as_ref(), findings)?;
        } else if let Some(relocator) = &relocator {
            header::fit_to_attributes(header, origin, relocator)?;
        }
        if self.settings.no_provenance && (migration.is_some() || relocator.is_some()) {
            cityconv_migrate::drop_provenance(&mut header.model, findings);
        }
        Ok(Pipeline {
            settings: &self.settings,
            needs: plan.needs,
            relocator,
            model_crs: header.model.root.envelope().and_then(|envelope| envelope.srs_name.clone()),
            has_outside_crs: self.settings.states_crs
                || self.settings.transforms
                || self.merged.is_some(),
        })
    }

    fn target<'t>(
        &'t self,
        destination: &'t Destination,
        header: &'t Header,
        first_position: Option<Point>,
        is_selection: bool,
    ) -> Target<'t> {
        let Settings { lod, threads, cancel, .. } = &self.settings;
        Target {
            destination,
            header,
            first_position,
            lod: *lod,
            threads: *threads,
            is_selection,
            cancel,
        }
    }

    /// Encodes the chunks on all threads, and appends their pieces in order.
    fn work_through<S: Sink>(
        &self,
        plan: &Plan,
        pass: &Pass<S>,
        tallies: &mut [Tally],
        mut append: impl FnMut(S::Piece, &mut Findings) -> Result<(), Error>,
    ) -> Result<FactLedger, Error> {
        let mut ledger = FactLedger::default();
        let mut failure = None;
        let threads = if plan.inputs.is_small() { 1 } else { self.settings.threads };
        let tasks = plan.inputs.tasks().map(|task| {
            let weight = task.weight();
            (task, weight)
        });
        let work = |Task { position, input, chunk }| {
            let result = input.and_then(|input| {
                let encoded =
                    chunk.map(|chunk| pass.work(&input, chunk, self.meter)).transpose()?;
                Ok((input, chunk.zip(encoded)))
            });
            (position, result)
        };
        parallel::in_order(threads, tasks, work, |(position, result)| {
            self.settings.cancel.check().at(&self.place.path)?;
            let tally = &mut tallies[position];
            match result {
                Ok((input, None)) => {
                    let writes_appearances = plan.needs.appearances == Appearances::Kept;
                    ledger.start_input(writes_appearances && input.opened.has_global_appearances());
                    self.start_tally(tally, &input);
                }
                Ok((input, Some((chunk, encoded)))) => {
                    let rest = u64::from(chunk.extent.length).saturating_sub(encoded.metered);
                    self.meter.advance(&input.opened, rest);
                    tally.members += encoded.members;
                    tally.findings.append(encoded.findings);
                    if failure.is_none() {
                        ledger.add(encoded.page, chunk.first).at_temporary_file()?;
                    }
                    if failure.is_none() && !pass.will_be_repeated() {
                        append(encoded.piece, &mut tally.findings)?;
                    }
                }
                // The pass goes on, to find all inputs of a merge that fail at once.
                Err(error) if self.merged.is_some() => {
                    tally.error.get_or_insert_with(|| error.clone());
                    failure.get_or_insert(error);
                }
                Err(error) => return Err(error),
            }
            Ok(())
        })?;
        failure.map_or(Ok(ledger), Err)
    }

    fn start_tally(&self, tally: &mut Tally, input: &LinkedInput) {
        let mut findings = self.settings.findings();
        if let Some(merged) = &self.merged {
            findings.append(merged.losses[input.position].clone());
        }
        findings.append(input.opened.source.findings().clone());
        findings.append(input.findings.clone());
        let Opened { format, bytes, .. } = *input.opened;
        *tally = Tally { format: Some(format), bytes, members: 0, findings, error: None };
    }
}
