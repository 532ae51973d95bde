//! What a worker does with one chunk.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use cityconv_driver::{Chunk, Fault};
use cityconv_model::{Findings, Member};

use super::index::Index;
use super::ledger::{Key, Page};
use super::steps::Steps;
use super::{Active, Encode, Plan, Run, repetition};
use crate::error::At;
use crate::reference::Reference;
use crate::{Error, Options};

/// The result of a task.
pub(super) struct Done<Piece> {
    pub(super) input: Arc<Active>,
    pub(super) chunk: Option<Chunk>,
    pub(super) piece: Piece,
    pub(super) page: Page,
    pub(super) members: u64,
    pub(super) findings: Findings,
}

/// What the workers of one pass share.
pub(super) struct Pass<'a, E> {
    pub(super) plan: Plan,
    index: Option<&'a Index>,
    encoder: &'a E,
    options: &'a Options,
    reference: &'a Reference,
    /// Set once a second pass is certain, which makes encoding a waste.
    pub(super) is_doomed: AtomicBool,
}

impl<'a, E: Encode> Pass<'a, E> {
    pub(super) fn new(plan: Plan, index: Option<&'a Index>, encoder: &'a E, run: &'a Run) -> Self {
        Self {
            plan,
            index,
            encoder,
            options: run.options,
            reference: &run.reference,
            is_doomed: AtomicBool::new(false),
        }
    }

    pub(super) fn work(
        &self,
        input: Arc<Active>,
        chunk: Option<Chunk>,
    ) -> Result<Done<E::Piece>, Error> {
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
    ) -> Result<(), Fault> {
        let index = self.index.and_then(|index| index.inputs.get(input.position));
        let steps = Steps {
            plan: self.plan,
            options: self.options,
            reference: self.reference,
            input,
            index,
        };
        if chunk.is_appearance && steps.drops_appearances() {
            steps.report_appearances(chunk.extent.line, &mut done.findings);
            return Ok(());
        }
        let mut cursor = input.opened.dataset.read(chunk.extent)?;
        let mut key = Key { input: input.position, number: chunk.first };
        while let Some((mut member, extent)) = cursor.next(&mut done.findings)? {
            member.key = key.bits();
            repetition::check(&member, extent.length, self.plan)?;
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
