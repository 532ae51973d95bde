//! The passes over the inputs of one output.

use std::sync::Arc;
use std::sync::atomic::Ordering;

use cityconv_driver::Chunk;
use cityconv_model::{Findings, Header, Point};

use super::ledger::Ledger;
use super::pass::{Done, Pass};
use super::{Active, Collect, Encode, Plan, parallel};
use crate::error::At;
use crate::input::{Input, Opened};
use crate::merge::Merged;
use crate::meter::Meter;
use crate::reference::Reference;
use crate::{Error, Format, Options, Outcome, Status};

/// The inputs of one output.
pub(crate) struct Run<'a> {
    inputs: &'a [Input],
    pub(crate) options: &'a Options,
    /// The first input stays open; the others are opened as a pass reaches them.
    first: Arc<Active>,
    pub(super) reference: Reference,
    /// For several inputs: what they have in common, and what each loses by it.
    merged: Option<(Merged, Vec<Findings>)>,
    meter: &'a Meter,
}

/// A unit of work: the start of an input, or one of its chunks.
type Task = (usize, Result<Arc<Active>, Error>, Option<Chunk>);

impl<'a> Run<'a> {
    /// `inputs` must not be empty.
    pub(crate) fn open(
        inputs: &'a [Input],
        merged: Option<(Merged, Vec<Findings>)>,
        options: &'a Options,
        meter: &'a Meter,
    ) -> Result<Self, Error> {
        Ok(Self {
            inputs,
            options,
            reference: Reference::new(options),
            first: Active::open(&inputs[0], 0, options)?,
            merged,
            meter,
        })
    }

    pub(crate) fn first(&self) -> &Active {
        &self.first
    }

    pub(crate) fn is_merged(&self) -> bool {
        self.merged.is_some()
    }

    /// The format of the inputs.
    pub(crate) fn format(&self) -> Format {
        self.merged.as_ref().map_or(self.first.opened.format, |(merged, _)| merged.format)
    }

    /// The header of the output, in its CRS.
    pub(crate) fn header(&self, findings: &mut Findings) -> Result<Header, Error> {
        if let Some((merged, _)) = &self.merged {
            return Ok(merged.header.clone());
        }
        let mut header = self.first.opened.dataset.header().clone();
        self.reference.apply_to_header(&mut header, findings).at(&self.inputs[0].path)?;
        Ok(header)
    }

    /// The first position, in the CRS of the output; if `is_filtered`, of a feature that the filter keeps.
    pub(crate) fn sample(&self, is_filtered: bool) -> Result<Option<Point>, Error> {
        let unheard = &mut Findings::keeping(1);
        for (_, input, chunk) in self.tasks().map(|(task, _)| task) {
            let (input, Some(chunk)) = (input?, chunk.filter(|chunk| !chunk.is_appearance)) else {
                continue;
            };
            let Opened { dataset, input: Input { path, .. }, .. } = &*input.opened;
            let mut cursor = dataset.read(chunk.extent).at(path)?;
            while let Some((mut member, _)) =
                cursor.next(unheard).at(path).map_err(|error| error.within(unheard.member()))?
            {
                if is_filtered {
                    self.options.filter.keep_objects(&mut member);
                }
                self.reference
                    .apply(&mut member, unheard)
                    .at(path)
                    .map_err(|error| error.within(member.id()))?;
                if let Some(sample) = member.first_position() {
                    return Ok(Some(sample));
                }
            }
        }
        Ok(None)
    }

    /// Sends all members through the target that `start` makes. It is called again if a second
    /// pass is needed. There is an outcome for each input.
    pub(crate) fn execute<E: Encode, C: Collect<E::Piece>>(
        &self,
        plan: Plan,
        outcomes: &mut [Outcome],
        mut start: impl FnMut() -> Result<(E, C), Error>,
    ) -> Result<(E, C), Error> {
        let (encoder, mut collector) = start()?;
        let ledger = self.pass(Pass::new(plan, None, &encoder, self), &mut collector, outcomes)?;
        let Some(index) = ledger.close().at(&std::env::temp_dir())? else {
            return Ok((encoder, collector));
        };
        drop((encoder, collector));
        self.meter.restart();
        let (encoder, mut collector) = start()?;
        self.pass(Pass::new(plan, Some(&index), &encoder, self), &mut collector, outcomes)?;
        Ok((encoder, collector))
    }

    fn pass<E: Encode>(
        &self,
        pass: Pass<E>,
        collector: &mut impl Collect<E::Piece>,
        outcomes: &mut [Outcome],
    ) -> Result<Ledger, Error> {
        let mut ledger = Ledger::default();
        let is_small = self.inputs.len() == 1 && self.first.opened.dataset.chunks().len() <= 1;
        let threads = if is_small { 1 } else { self.options.threads };
        let mut failure = None;
        let work = |(position, input, chunk): Task| {
            (position, input.and_then(|input| pass.work(input, chunk)))
        };
        parallel::in_order(threads, self.tasks(), work, |(position, done)| {
            let outcome = &mut outcomes[position];
            let Done { input, chunk, piece, page, members, findings } = match done {
                Ok(done) => done,
                // The pass goes on, to find all inputs of a merge that fail at once.
                Err(error) if self.is_merged() => {
                    if outcome.error().is_none() {
                        outcome.status = Status::Failed(error.clone());
                    }
                    failure.get_or_insert(error);
                    return Ok(());
                }
                Err(error) => return Err(error),
            };
            match chunk {
                Some(chunk) => self.meter.advance(&input.opened, chunk),
                None => {
                    ledger
                        .start_input(input.has_global_appearances() && pass.plan.version.is_some());
                    self.start_outcome(outcome, &input);
                }
            }
            outcome.members += members;
            outcome.findings.append(findings);
            if failure.is_some() {
                return Ok(());
            }
            ledger.add(page, chunk.map_or(0, |chunk| chunk.first)).at(&std::env::temp_dir())?;
            if pass.is_doomed.load(Ordering::Relaxed) { Ok(()) } else { collector.collect(piece) }
        })?;
        failure.map_or(Ok(ledger), Err)
    }

    fn start_outcome(&self, outcome: &mut Outcome, input: &Active) {
        (outcome.from, outcome.bytes, outcome.members) =
            (Some(input.opened.format), input.opened.bytes, 0);
        outcome.findings = Findings::keeping(self.options.max_findings);
        self.merged
            .iter()
            .for_each(|(_, losses)| outcome.findings.append(losses[input.position].clone()));
    }

    fn tasks(&self) -> impl Iterator<Item = (Task, u64)> + Send {
        /// What an opened input weighs in the queue, so that few are open at once.
        const OPEN_BYTES: u64 = 64 << 10;
        self.inputs.iter().enumerate().flat_map(|(position, input)| {
            let input = if position == 0 {
                Ok(self.first.clone())
            } else {
                Active::open(input, position, self.options)
            };
            let chunks =
                input.as_ref().map_or(Vec::new(), |input| input.opened.dataset.chunks().to_vec());
            let task = move |chunk: Option<Chunk>| {
                (
                    (position, input.clone(), chunk),
                    chunk.map_or(OPEN_BYTES, |chunk| chunk.extent.length.into()),
                )
            };
            std::iter::once(None).chain(chunks.into_iter().map(Some)).map(task)
        })
    }
}
