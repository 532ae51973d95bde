//! Reading a dataset member by member.

use std::path::Path;
use std::sync::{Arc, Mutex};

use cityconv_driver::{
    At, Cursor, Error, Fault, Ids, Lods, MemberSpool, Needs, Origin, Sink, Target,
};
use cityconv_engine::{Input as _, Opened, Run, Tally};
use cityconv_io::OutputPlace;
use cityconv_io::parallel::lock;
use cityconv_model::{Findings, Header, Member};

use crate::input::discover;
use crate::setup::Setup;
use crate::{Format, Options};

/// An opened city model.
pub struct Reader {
    input: Arc<Opened>,
    max_findings: usize,
    /// What the latest walk through the members has found.
    findings: Mutex<Findings>,
}

impl Reader {
    /// Opens a file. Its content tells the format.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::open_with(path, &Options { threads: 1, ..Options::default() })
    }

    /// The same with the formats, the threads and the limit on findings of these options.
    pub fn open_with(path: impl AsRef<Path>, options: &Options) -> Result<Self, Error> {
        let setup = Setup::new(options);
        let input = discover::one(path.as_ref(), &setup.opener)?.open(options.threads)?;
        Ok(Self::of(input, options))
    }

    /// Opens a file so that its members come as a conversion would hand them to a writer.
    ///
    /// Rings are closed, the ids of features are unique, and each link to geometry has its target,
    /// also where that stands in another member. The filter, the CRS and the steps of the options
    /// apply. This reads the whole file at once, into a temporary one, so all findings are known
    /// when it returns.
    pub fn open_resolved(path: impl AsRef<Path>, options: &Options) -> Result<Self, Error> {
        let path = path.as_ref();
        let setup = Setup::checked(options, path)?;
        let input = discover::one(path, &setup.opener)?;
        setup.expect(input.bytes);
        let run = Run {
            first: input.open(options.threads)?,
            others: Vec::new(),
            merged: None,
            settings: setup.settings(Lods::All, options.threads),
            place: OutputPlace::stream(path),
            meter: &setup.meter(input.bytes),
        };
        let mut tallies = [Tally::default()];
        let unfinished = run.feed::<Spooling>(&(), &mut tallies)?;
        let [Tally { mut findings, .. }] = tallies;
        findings.append(unfinished.findings);
        let source = unfinished.output.finish(unfinished.header, findings).at_temporary_file()?;
        let Opened { format, stored_bytes, bytes, .. } = *run.first;
        let origin = Origin::new(&run.first.origin.path, None, None);
        let opened = Opened { origin, source: Box::new(source), format, stored_bytes, bytes };
        Ok(Self::of(Arc::new(opened), options))
    }

    fn of(input: Arc<Opened>, options: &Options) -> Self {
        Self { input, max_findings: options.max_findings, findings: Mutex::default() }
    }

    /// The format of the file.
    pub fn format(&self) -> Format {
        Format::of_name(self.input.format)
    }

    /// What the dataset says about itself.
    pub fn header(&self) -> &Header {
        self.input.source.header()
    }

    /// The members. Unless the file was opened as resolved, they are as it has them: nothing is
    /// repaired, and a link into another member has no target. The iterator ends after an error.
    pub fn members(&self) -> impl Iterator<Item = Result<Member, Error>> {
        *lock(&self.findings) = Findings::keeping(self.max_findings);
        let mut walk = Some(Walk { reader: self, next_chunk: 0, cursor: None });
        std::iter::from_fn(move || {
            let member = walk.as_mut()?.next().at(&self.input.origin.path).transpose()?;
            if member.is_err() {
                walk = None;
            }
            Some(member)
        })
    }

    /// What was found while the file was opened, and in the members that the latest call of
    /// [`Reader::members`] has yielded so far.
    pub fn findings(&self) -> Findings {
        let mut findings = Findings::keeping(self.max_findings);
        findings.append(self.input.source.findings().clone());
        findings.append(lock(&self.findings).clone());
        findings
    }
}

struct Walk<'a> {
    reader: &'a Reader,
    next_chunk: usize,
    cursor: Option<Box<dyn Cursor + 'a>>,
}

impl Walk<'_> {
    fn next(&mut self) -> Result<Option<Member>, Fault> {
        let source = &self.reader.input.source;
        loop {
            if let Some(cursor) = &mut self.cursor
                && let Some((member, _)) = cursor.next(&mut lock(&self.reader.findings))?
            {
                return Ok(Some(member));
            }
            let Some(chunk) = source.chunks().get(self.next_chunk) else { return Ok(None) };
            self.next_chunk += 1;
            self.cursor = Some(source.read(chunk.extent)?);
        }
    }
}

/// Keeps the members as the engine hands them on.
struct Spooling;

impl Sink for Spooling {
    type Options = ();
    type Piece = Vec<Member>;
    type Output = MemberSpool;

    fn needs(_: &()) -> Needs {
        let mut needs = Needs::default();
        needs.ids = Ids::UniqueFeatures;
        needs
    }

    fn open(_: &(), _: &Target, _: &mut Findings) -> Result<(Self, MemberSpool), Fault> {
        Ok((Self, MemberSpool::default()))
    }

    fn encode(
        &self,
        member: &mut Member,
        _: &Origin,
        piece: &mut Vec<Member>,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        piece.push(member.clone());
        findings.books().written_member();
        Ok(())
    }

    fn append(
        &self,
        piece: Vec<Member>,
        spool: &mut MemberSpool,
        _: &mut Findings,
    ) -> Result<(), Fault> {
        for member in &piece {
            spool.push(member)?;
        }
        Ok(())
    }

    fn finish(self, _: MemberSpool, _: &Target, _: &mut Findings) -> Result<(), Fault> {
        Ok(())
    }
}
