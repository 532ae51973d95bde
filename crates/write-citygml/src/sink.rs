//! CityGML as a sink of the engine.

use std::fs::File;
use std::io::{self, BufWriter, Seek, Write};

use cityconv_driver::{
    Appearances, Fault, Ids, Links, Needs, Origin, Positions, References, Sink, Target, Vocabulary,
};
use cityconv_io::limits::CHUNK_BYTES;
use cityconv_model::{Findings, Geometry, Header, Member, Version};

use crate::deferred::Run;
use crate::document::Encoder;
use crate::extent::Extent;

/// What the six numbers of an envelope can take.
const ROOM_FOR_CORNERS: usize = 6 * 24;
/// A small file is written in one call, and the pieces of a large one pass the buffer by.
const BUFFER_BYTES: usize = 64 << 10;

/// The choices for CityGML.
#[derive(Clone, Copy, Debug)]
pub struct CityGmlOptions {
    /// The version to write.
    pub version: Version,
    /// Indent the elements.
    pub pretty: bool,
}

/// Writes one CityGML document. Its text is the head, the pieces one after the other, and the tail.
pub struct CityGmlSink {
    encoder: Encoder,
    /// Only for a selection, if the city model has an envelope.
    open_head: Option<OpenHead>,
    threads: usize,
}

impl CityGmlSink {
    fn add(&self, member: &Member, may_defer: bool, piece: &mut Piece, findings: &mut Findings) {
        if piece.text.is_empty() {
            piece.text.reserve(CHUNK_BYTES as usize);
        }
        if let Some(head) = &self.open_head {
            piece.extent.include(Extent::of(member, head.srs_name()));
        }
        piece.new_runs = self.encoder.member_but_runs(member, may_defer, &mut piece.text, findings);
    }
}

/// A head that is followed by spaces, so that it can be written again with the right envelope.
struct OpenHead {
    header: Header,
    pretty: bool,
    length: usize,
}

impl OpenHead {
    fn srs_name(&self) -> Option<&str> {
        self.header.model.root.envelope()?.srs_name.as_deref()
    }

    fn close(mut self, extent: Extent, file: &mut BufWriter<File>) -> io::Result<()> {
        extent.state_in(&mut self.header.model.root);
        let mut head = Vec::new();
        // Its findings were made the first time.
        Encoder::new(self.header, self.pretty).head(&mut head, &mut Findings::keeping(1));
        if head.len() > self.length {
            return Ok(());
        }
        head.resize(self.length, b' ');
        file.rewind()?;
        file.write_all(&head)
    }
}

/// The text of a few members.
#[derive(Default)]
pub struct Piece {
    text: Vec<u8>,
    /// The gaps in it, with the geometry that fills them.
    runs: Vec<(Geometry, Vec<Run>)>,
    /// Those of the last member, until its geometry is handed over.
    new_runs: Vec<Run>,
    extent: Extent,
}

/// A CityGML file while it is written.
pub struct Output {
    file: BufWriter<File>,
    extent: Extent,
}

impl Sink for CityGmlSink {
    type Options = CityGmlOptions;
    type Piece = Piece;
    type Output = Output;

    fn needs(options: &CityGmlOptions) -> Needs {
        let mut needs = Needs::default();
        needs.vocabulary = Vocabulary::CityGml(options.version);
        needs.links = Links::Kept;
        needs.appearances = Appearances::Kept;
        needs.positions = Positions::AsGiven;
        needs.ids = Ids::Unique;
        needs.references = References::Relocated;
        needs
    }

    fn open(
        options: &CityGmlOptions,
        target: &Target,
        findings: &mut Findings,
    ) -> Result<(Self, Output), Fault> {
        let encoder = Encoder::new(target.header().clone(), options.pretty);
        let mut head = Vec::new();
        encoder.head(&mut head, findings);
        let mut open_head = None;
        if target.is_selection() && target.header().model.root.envelope().is_some() {
            let length = head.len() + ROOM_FOR_CORNERS;
            head.resize(length, b' ');
            open_head =
                Some(OpenHead { header: target.header().clone(), pretty: options.pretty, length });
        }
        let mut file = BufWriter::with_capacity(BUFFER_BYTES, target.create()?);
        file.write_all(&head)?;
        let sink = Self { encoder, open_head, threads: target.threads() };
        Ok((sink, Output { file, extent: Extent::default() }))
    }

    fn encode(
        &self,
        member: &mut Member,
        _: &Origin,
        piece: &mut Piece,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        self.add(member, false, piece, findings);
        Ok(())
    }

    fn encode_to_keep(
        &self,
        member: &mut Member,
        _: &Origin,
        piece: &mut Piece,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        self.add(member, true, piece, findings);
        Ok(())
    }

    fn keep(&self, geometry: Geometry, piece: &mut Piece) {
        if !piece.new_runs.is_empty() {
            piece.runs.push((geometry, std::mem::take(&mut piece.new_runs)));
        }
    }

    fn append(&self, piece: Piece, output: &mut Output, _: &mut Findings) -> Result<(), Fault> {
        output.extent.include(piece.extent);
        let mut written = 0;
        for (geometry, runs) in &piece.runs {
            for run in runs {
                output.file.write_all(&piece.text[written..run.offset])?;
                written = run.offset;
                run.write(geometry, &self.encoder.spelling, self.threads, &mut output.file)?;
            }
        }
        Ok(output.file.write_all(&piece.text[written..])?)
    }

    fn finish(self, mut output: Output, _: &Target, findings: &mut Findings) -> Result<(), Fault> {
        let mut tail = Vec::new();
        self.encoder.tail(&mut tail, findings);
        output.file.write_all(&tail)?;
        if let Some(head) = self.open_head {
            head.close(output.extent, &mut output.file)?;
        }
        Ok(output.file.flush()?)
    }
}
