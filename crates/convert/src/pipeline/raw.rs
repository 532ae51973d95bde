//! Goes through the members as the file has them: nothing is repaired or resolved.

use cityconv_driver::Chunk;
use cityconv_io::Extent;
use cityconv_model::{Findings, Member};

use super::import::Owners;
use super::index::InputIndex;
use super::ledger::Key;
use super::parallel;
use crate::error::At;
use crate::input::Opened;
use crate::meter::Meter;
use crate::{Error, Options};

/// Calls `visit` for each member on all threads, with the piece and the findings of its chunk; then
/// `collect` for each chunk, in order. A member's key is its number.
pub(crate) fn each_member<Piece: Default + Send>(
    input: &Opened,
    options: &Options,
    meter: &Meter,
    visit: impl Fn(Member, Extent, &mut Piece, &mut Findings) -> Result<(), Error> + Sync,
    mut collect: impl FnMut(Piece, Findings) -> Result<(), Error>,
) -> Result<(), Error> {
    let (path, chunks) = (&input.input.path, input.dataset.chunks());
    let work = |chunk: Chunk| {
        let (mut piece, mut findings) = (Piece::default(), Findings::keeping(options.max_findings));
        let (mut cursor, mut key) = (input.dataset.read(chunk.extent).at(path)?, chunk.first);
        while let Some((mut member, extent)) =
            cursor.next(&mut findings).at(path).map_err(|error| error.within(findings.member()))?
        {
            (member.key, key) = (key, key + 1);
            visit(member, extent, &mut piece, &mut findings)?;
        }
        Ok((chunk, piece, findings))
    };
    let tasks = chunks.iter().map(|&chunk| (chunk, chunk.extent.length.into()));
    parallel::in_order(options.threads.min(chunks.len()), tasks, work, |done: Result<_, Error>| {
        let (chunk, piece, findings) = done?;
        meter.advance(input, chunk);
        collect(piece, findings)
    })
}

/// Gives members the geometry that they link in others.
#[derive(Default)]
pub(crate) struct Lender {
    owners: Owners,
    index: InputIndex,
}

impl Lender {
    /// Each owner is the hash of an id, with the number and the extent of the member that defines it.
    pub(crate) fn new(owners: Vec<(u64, u64, Extent)>) -> Self {
        let mut lender = Self::default();
        lender.index.owners.extend(
            owners.into_iter().map(|(id, number, extent)| (id, (Key { input: 0, number }, extent))),
        );
        lender
    }

    pub(crate) fn complete(
        &self,
        input: &Opened,
        member: &mut Member,
        findings: &mut Findings,
    ) -> Result<(), Error> {
        let key = Key { input: 0, number: member.key };
        self.owners
            .import(&*input.dataset, &self.index, member, key, findings)
            .map(drop)
            .at(&input.input.path)
    }
}
