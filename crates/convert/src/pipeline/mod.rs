//! The streaming pipeline: `scan → [parse → repair → migrate → encode] × cores → collect`.
//!
//! A pass handles each member on its own, and notes in a ledger what members say about each other.
//! If the ledger shows that this mattered, the output is dropped and a second pass runs with an
//! index of just those ids. Pieces are collected in input order, so the result is the same for any
//! number of threads.

mod census;
mod filtering;
mod import;
mod ledger;
pub(crate) mod parallel;
pub(crate) mod raw;
mod steps;

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};

use cityconv_io::{Chunk, ReadError};
use cityconv_model::appearance::Catalogue;
use cityconv_model::{Findings, Header, Member, Point, Version};

use crate::error::At;
use crate::input::{Input, Opened};
use crate::merge::Merged;
use crate::meter::Meter;
use crate::reference::Reference;
use crate::resources::Folder;
use crate::{Error, Format, Options, Outcome, Status};
use ledger::{Index, Key, Ledger, Page};
use steps::Steps;

/// What a target needs of the members.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Plan {
    /// The CityGML version that they must speak. Without one they keep their own, and come with
    /// all that they link and with their global appearances.
    pub(crate) version: Option<Version>,
    /// Whether the ids of features, and of geometry, must be unique.
    pub(crate) unique: [bool; 2],
    /// Whether the target chooses the level of detail itself.
    pub(crate) picks_lod: bool,
    /// Whether it has a use for appearances.
    pub(crate) has_appearances: bool,
}

impl Plan {
    /// The members in their own version, with all that they link.
    pub(crate) const WHOLE: Self =
        Self { version: None, unique: [false; 2], picks_lod: false, has_appearances: true };
    /// The same for a target that shows one level of detail.
    pub(crate) const EXPORT: Self = Self { picks_lod: true, ..Self::WHOLE };
}

/// The parallel half of a target.
pub(crate) trait Encode: Sync {
    /// What the members of one chunk become.
    type Piece: Default + Send;

    /// Rewrites the member's references to files, before a migration can move them.
    fn relocate(&self, _: &mut Member, _: &Active, _: &mut Findings) -> Result<(), ReadError> {
        Ok(())
    }

    fn encode(
        &self,
        member: Member,
        input: &Active,
        piece: &mut Self::Piece,
        findings: &mut Findings,
    ) -> Result<(), ReadError>;
}

/// The sequential half of a target.
pub(crate) trait Collect<Piece> {
    fn collect(&mut self, piece: Piece) -> Result<(), Error>;
}

/// An input while its members are in the pipeline.
pub(crate) struct Active {
    pub(crate) opened: Arc<Opened>,
    /// Its position among the inputs of the run.
    pub(crate) position: usize,
    /// Where the files that it refers to are.
    pub(crate) folder: Folder,
    owners: import::Owners,
    appearances: OnceLock<Result<Catalogue, ReadError>>,
}

impl Active {
    fn open(input: &Input, position: usize, options: &Options) -> Result<Arc<Self>, Error> {
        let opened = input.open()?;
        let folder = Folder::of(&opened.input, options);
        Ok(Arc::new(Self {
            opened,
            position,
            folder,
            owners: import::Owners::default(),
            appearances: OnceLock::new(),
        }))
    }

    fn has_global_appearances(&self) -> bool {
        self.opened.dataset.chunks().iter().any(|chunk| chunk.is_appearance)
    }

    fn global_appearances(&self) -> Result<&Catalogue, ReadError> {
        let read = || {
            let (dataset, mut catalogue) = (&self.opened.dataset, Catalogue::default());
            for chunk in dataset.chunks().iter().filter(|chunk| chunk.is_appearance) {
                let mut cursor = dataset.read(chunk.extent)?;
                while let Some((member, _)) = cursor.next(&mut Findings::keeping(1))? {
                    catalogue.add(&member);
                }
            }
            Ok(catalogue)
        };
        self.appearances.get_or_init(read).as_ref().map_err(ReadError::clone)
    }
}

/// The inputs of one output.
pub(crate) struct Run<'a> {
    inputs: &'a [Input],
    pub(crate) options: &'a Options,
    /// The first input stays open; the others are opened as a pass reaches them.
    first: Arc<Active>,
    reference: Reference,
    /// For several inputs: what they have in common, and what each loses by it.
    merged: Option<(Merged, Vec<Findings>)>,
    meter: &'a Meter,
}

/// A unit of work: the start of an input, or one of its chunks.
type Task = (usize, Result<Arc<Active>, Error>, Option<Chunk>);

/// The result of a task.
struct Done<Piece> {
    input: Arc<Active>,
    chunk: Option<Chunk>,
    piece: Piece,
    page: Page,
    members: u64,
    findings: Findings,
}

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

/// What the workers of one pass share.
struct Pass<'a, E> {
    plan: Plan,
    index: Option<&'a Index>,
    encoder: &'a E,
    options: &'a Options,
    reference: &'a Reference,
    /// Set once a second pass is certain, which makes encoding a waste.
    is_doomed: AtomicBool,
}

impl<'a, E: Encode> Pass<'a, E> {
    fn new(plan: Plan, index: Option<&'a Index>, encoder: &'a E, run: &'a Run) -> Self {
        Self {
            plan,
            index,
            encoder,
            options: run.options,
            reference: &run.reference,
            is_doomed: AtomicBool::new(false),
        }
    }

    fn work(&self, input: Arc<Active>, chunk: Option<Chunk>) -> Result<Done<E::Piece>, Error> {
        let findings = Findings::keeping(self.options.max_findings);
        let mut done = Done {
            input: input.clone(),
            chunk,
            piece: Default::default(),
            page: Page::default(),
            members: 0,
            findings,
        };
        match chunk {
            None => done.findings.append(input.opened.dataset.findings().clone()),
            Some(chunk) => self
                .members(&input, chunk, &mut done)
                .at(&input.opened.input.path)
                .map_err(|e| e.within(done.findings.member()))?,
        }
        Ok(done)
    }

    fn members(
        &self,
        input: &Active,
        chunk: Chunk,
        done: &mut Done<E::Piece>,
    ) -> Result<(), ReadError> {
        let index = self.index.and_then(|index| index.inputs.get(input.position));
        let steps = Steps {
            plan: self.plan,
            options: self.options,
            reference: self.reference,
            input,
            index,
        };
        if chunk.is_appearance && steps.drops_appearances() {
            return Ok(());
        }
        let mut cursor = input.opened.dataset.read(chunk.extent)?;
        let mut key = Key { input: input.position, number: chunk.first };
        while let Some((mut member, extent)) = cursor.next(&mut done.findings)? {
            member.key = key.bits();
            done.page.extents.push(extent);
            let relocate = |member: &mut Member, findings: &mut Findings| {
                self.encoder.relocate(member, input, findings)
            };
            if steps.prepare(&mut member, key, &mut done.page, relocate, &mut done.findings)? {
                self.is_doomed.store(true, Ordering::Relaxed);
            }
            done.members += u64::from(!chunk.is_appearance && !member.root.properties.is_empty());
            if !self.is_doomed.load(Ordering::Relaxed) && !member.root.properties.is_empty() {
                self.encoder.encode(member, input, &mut done.piece, &mut done.findings)?;
            }
            key.number += 1;
        }
        Ok(())
    }
}
