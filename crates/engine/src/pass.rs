//! What a worker does with one chunk.

use std::cell::Cell;
use std::sync::atomic::{AtomicBool, Ordering};

use cityconv_driver::{Appearances, Chunk, Error, Fault, Sink};
use cityconv_model::{Code, Findings};

use crate::audit::Audit;
use crate::links::{Index, Key, LinkedInput, Page};
use crate::pipeline::Pipeline;
use crate::{Meter, repetition};

/// What earlier passes have found out.
#[derive(Clone, Copy)]
pub(crate) enum Knowledge<'a> {
    /// Nothing, as this is the first.
    None,
    /// Where links lead, but not yet what a filter that follows them removes. Nothing is written.
    Links(&'a Index),
    /// All, so this is the last.
    All(&'a Index),
}

/// What the workers of one pass share.
pub(crate) struct Pass<'a, S> {
    pipeline: Pipeline<'a>,
    knowledge: Knowledge<'a>,
    pub(crate) sink: S,
    /// Set once a second pass is certain, which makes encoding a waste.
    will_be_repeated: AtomicBool,
}

/// What became of a chunk.
pub(crate) struct Encoded<Piece> {
    pub(crate) piece: Piece,
    pub(crate) page: Page,
    pub(crate) members: u64,
    pub(crate) findings: Findings,
    /// How many of its bytes the meter has been told of.
    pub(crate) metered: u64,
}

impl<'a, S: Sink> Pass<'a, S> {
    pub(crate) fn new(pipeline: Pipeline<'a>, knowledge: Knowledge<'a>, sink: S) -> Self {
        let will_be_repeated = AtomicBool::new(matches!(knowledge, Knowledge::Links(_)));
        Self { pipeline, knowledge, sink, will_be_repeated }
    }

    pub(crate) fn will_be_repeated(&self) -> bool {
        self.will_be_repeated.load(Ordering::Relaxed)
    }

    pub(crate) fn work(
        &self,
        input: &LinkedInput,
        chunk: Chunk,
        meter: &Meter,
    ) -> Result<Encoded<S::Piece>, Error> {
        let mut encoded = Encoded {
            piece: S::Piece::default(),
            page: Page::default(),
            members: 0,
            findings: self.pipeline.settings.findings(),
            metered: 0,
        };
        if chunk.is_appearance && self.pipeline.needs.appearances == Appearances::Dropped {
            self.pipeline.report_dropped_appearances(chunk.extent.line, &mut encoded.findings);
        } else {
            let metered = Cell::new(0);
            let advance = |read: u64| {
                // Reading is about half of the work on a member.
                let done = (read / 2).min(u64::from(chunk.extent.length) - metered.get());
                metered.set(metered.get() + done);
                meter.advance(&input.opened, done);
                self.pipeline.settings.cancel.check()
            };
            let result = self.encode_members(input, chunk, &advance, &mut encoded);
            encoded.metered = metered.get();
            input.opened.locate(result, &encoded.findings)?;
        }
        if self.pipeline.settings.no_provenance {
            let as_lost =
                |code| Some(if code == Code::ContentCarried { Code::ProvenanceLost } else { code });
            encoded.findings = encoded.findings.recoded(as_lost);
        }
        Ok(encoded)
    }

    fn encode_members(
        &self,
        input: &LinkedInput,
        chunk: Chunk,
        advance: &dyn Fn(u64) -> Result<(), Fault>,
        encoded: &mut Encoded<S::Piece>,
    ) -> Result<(), Fault> {
        let Encoded { piece, page, members, findings, .. } = encoded;
        let index = match self.knowledge {
            Knowledge::None => None,
            Knowledge::Links(index) | Knowledge::All(index) => index.inputs.get(input.position),
        };
        let mut cursor = input.opened.source.read(chunk.extent)?;
        let mut key = Key { input: input.position, number: chunk.first };
        let mut audit = Audit::default();
        while let Some((mut member, extent)) = cursor.next_watched(findings, advance)? {
            self.pipeline.settings.cancel.check()?;
            member.key = key.bits();
            repetition::check(&member, extent.length, self.pipeline.needs)?;
            // A member may hold several objects, and a migration may split more off them.
            let objects = member.object_count();
            let facts =
                self.pipeline.prepare(&mut member, key, input, index, &mut audit, findings)?;
            key.number += 1;

            if !matches!(self.knowledge, Knowledge::All(_)) {
                if facts.needs_second_pass {
                    self.will_be_repeated.store(true, Ordering::Relaxed);
                }
                page.add(extent, facts);
            }
            if member.root.properties.is_empty() {
                audit.close_after_steps(&member, findings);
                continue;
            }
            *members += objects.min(member.object_count()).max(u64::from(!chunk.is_appearance));
            if self.will_be_repeated() {
                audit.abandon();
                continue;
            }
            self.sink.encode_to_keep(&mut member, &input.opened.origin, piece, findings)?;
            audit.close_after_sink(&member, findings);
            self.sink.keep(member.geometry, piece);
        }
        Ok(())
    }
}
