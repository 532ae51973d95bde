//! The streaming pipeline: `scan → [parse → repair → migrate → encode] × cores → collect`.
//!
//! A pass handles each member on its own, and notes in a ledger what members say about each other.
//! If the ledger shows that this mattered, the output is dropped and a second pass runs with an
//! index of just those ids. Pieces are collected in input order, so the result is the same for any
//! number of threads.

mod active;
mod census;
mod filtering;
mod import;
mod index;
mod ledger;
pub(crate) mod parallel;
mod pass;
pub(crate) mod raw;
mod repetition;
mod run;
mod steps;

use cityconv_driver::Fault;
use cityconv_model::{Findings, Member, Version};

use crate::Error;
pub(crate) use active::Active;
pub(crate) use run::Run;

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
    fn relocate(&self, _: &mut Member, _: &Active, _: &mut Findings) -> Result<(), Fault> {
        Ok(())
    }

    fn encode(
        &self,
        member: Member,
        input: &Active,
        piece: &mut Self::Piece,
        findings: &mut Findings,
    ) -> Result<(), Fault>;
}

/// The sequential half of a target.
pub(crate) trait Collect<Piece> {
    fn collect(&mut self, piece: Piece) -> Result<(), Error>;
}
