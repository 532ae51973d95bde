//! CityGML as a sink of the engine.

use std::fs::File;
use std::io::Write;

use cityconv_driver::{
    Appearances, Fault, Ids, Links, Needs, Origin, Positions, References, Sink, Target, Vocabulary,
};
use cityconv_io::limits::CHUNK_BYTES;
use cityconv_model::{Findings, Member, Version};

use crate::document::Encoder;

/// The choices for CityGML.
#[derive(Clone, Copy, Debug)]
pub struct CityGmlOptions {
    /// The version to write.
    pub version: Version,
    /// Indent the elements.
    pub pretty: bool,
}

/// Writes one CityGML document. Its text is the head, the pieces one after the other, and the tail.
pub struct CityGmlSink(Encoder);

impl Sink for CityGmlSink {
    type Options = CityGmlOptions;
    type Piece = Vec<u8>;
    type Output = File;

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
    ) -> Result<(Self, File), Fault> {
        let encoder = Encoder::new(target.header().clone(), options.pretty);
        let mut head = Vec::new();
        encoder.head(&mut head, findings);
        let mut file = target.create()?;
        file.write_all(&head)?;
        Ok((Self(encoder), file))
    }

    fn encode(
        &self,
        member: &mut Member,
        _: &Origin,
        piece: &mut Vec<u8>,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        if piece.is_empty() {
            piece.reserve(CHUNK_BYTES as usize);
        }
        self.0.member(member, piece, findings);
        Ok(())
    }

    fn append(&self, piece: Vec<u8>, file: &mut File, _: &mut Findings) -> Result<(), Fault> {
        Ok(file.write_all(&piece)?)
    }

    fn finish(self, mut file: File, _: &Target, findings: &mut Findings) -> Result<(), Fault> {
        let mut tail = Vec::new();
        self.0.tail(&mut tail, findings);
        Ok(file.write_all(&tail)?)
    }
}
