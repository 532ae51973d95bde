//! Goes through the members as the file has them: nothing is repaired or resolved.

use cityconv_driver::{At, Chunk, Error, Extent};
use cityconv_io::parallel;
use cityconv_model::{Findings, Member};

use crate::links::{InputIndex, Key, OwnerPlace, Owners, import};
use crate::{Meter, Opened, Settings};

/// Calls `visit` for each member on all threads, with the piece and the findings of its chunk; then
/// `collect` for each chunk, in order. A member's key is its number.
pub fn each_member<Piece: Default + Send>(
    input: &Opened,
    settings: &Settings,
    meter: &Meter,
    visit: impl Fn(Member, Extent, &mut Piece, &mut Findings) + Sync,
    mut collect: impl FnMut(Chunk, Piece, Findings) -> Result<(), Error>,
) -> Result<(), Error> {
    let work = |chunk: Chunk| -> Result<_, Error> {
        settings.cancel.check().at(&input.origin.path)?;
        let mut piece = Piece::default();
        let mut findings = settings.findings();
        let mut cursor = input.source.read(chunk.extent).at(&input.origin.path)?;
        let mut number = chunk.first;
        while let Some((mut member, extent)) =
            input.locate(cursor.next(&mut findings), &findings)?
        {
            member.key = number;
            number += 1;
            visit(member, extent, &mut piece, &mut findings);
        }
        Ok((chunk, piece, findings))
    };
    let chunks = input.source.chunks();
    let tasks = chunks.iter().map(|&chunk| (chunk, chunk.extent.length.into()));
    parallel::in_order(settings.threads.min(chunks.len()), tasks, work, |result| {
        let (chunk, piece, findings) = result?;
        meter.advance(input, chunk.extent.length.into());
        collect(chunk, piece, findings)
    })
}

/// Gives the members of one input the geometry that they link in others.
#[derive(Default)]
pub struct GeometryImporter {
    owners: Owners,
    index: InputIndex,
}

impl GeometryImporter {
    /// Says which member defines the id with this hash.
    pub fn add_owner(&mut self, id: u64, number: u64, extent: Extent) {
        self.index.owners.insert(id, OwnerPlace { key: Key { input: 0, number }, extent });
    }

    /// Copies what it links into a member, whose key must be its number.
    pub fn complete(
        &self,
        input: &Opened,
        member: &mut Member,
        findings: &mut Findings,
    ) -> Result<(), Error> {
        let key = Key { input: 0, number: member.key };
        import(input, &self.owners, &self.index, member, key, findings).at(&input.origin.path)?;
        Ok(())
    }
}
