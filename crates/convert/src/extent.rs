//! The extent of a model whose members place each other's prototypes.

use std::sync::Arc;

use cityconv_crs::Locator;
use cityconv_driver::{Appearances, Error, Fault, Needs, Origin, Preview, Sink, Target};
use cityconv_engine::{Meter, Opened, Run, Settings, Tally};
use cityconv_io::OutputPlace;
use cityconv_model::{Bounds, Findings, Member};

/// Whether a member cannot be measured without the others.
pub(crate) fn borrows_prototype(member: &Member) -> bool {
    let mut has_prototype = false;
    if member.geometry.open_links(0).next().is_some() {
        member.root.visit_properties(&mut |property| has_prototype |= property.holds_prototype());
    }
    has_prototype
}

/// Reads the input with its links followed. The steps of the settings are left out.
pub(crate) fn with_links(
    input: Arc<Opened>,
    settings: Settings,
    meter: &Meter,
) -> Result<Option<Bounds>, Error> {
    let run = Run {
        first: input,
        others: Vec::new(),
        merged: None,
        settings: Settings { steps: Vec::new(), ..settings },
        place: OutputPlace::stream(&std::env::temp_dir()),
        meter,
    };
    Ok(run.feed::<Measure>(&(), &mut [Tally::default()])?.output)
}

struct Measure;

impl Sink for Measure {
    type Options = ();
    type Piece = Option<Bounds>;
    type Output = Option<Bounds>;

    fn needs((): &()) -> Needs {
        let mut needs = Needs::default();
        needs.appearances = Appearances::Dropped;
        needs.preview = Preview::Nothing;
        needs
    }

    fn open((): &(), _: &Target, _: &mut Findings) -> Result<(Self, Self::Output), Fault> {
        Ok((Self, None))
    }

    fn encode(
        &self,
        member: &mut Member,
        _: &Origin,
        piece: &mut Self::Piece,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        findings.books().written_member();
        Locator::default().locate(member);
        self.append(member.bounds_of(&member.root), piece, findings)
    }

    fn append(
        &self,
        piece: Self::Piece,
        all: &mut Self::Output,
        _: &mut Findings,
    ) -> Result<(), Fault> {
        *all = all.take().into_iter().chain(piece).reduce(Bounds::union);
        Ok(())
    }

    fn finish(self, _: Self::Output, _: &Target, _: &mut Findings) -> Result<(), Fault> {
        Ok(())
    }
}
