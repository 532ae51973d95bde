//! CityGML output.

use std::fs::File;
use std::io::Write;
use std::path::Path;

use cityconv_io::ReadError;
use cityconv_model::{Findings, Header, Member, Version};
use cityconv_repair::{IdRules, repair_geometry, repair_ids};
use cityconv_write_citygml::Encoder;

use super::Destination;
use crate::error::At;
use crate::pipeline::{Active, Collect, Encode, Plan, Run};
use crate::resources::Relocator;
use crate::{Error, Outcome};

struct Members {
    encoder: Encoder,
    relocator: Relocator,
    /// What was found in the header.
    findings: Findings,
}

/// A file that is the pieces one after the other.
struct Document {
    file: File,
    destination: Destination,
}

pub(super) fn write(
    run: &Run,
    version: Version,
    output: &Path,
    outcomes: &mut [Outcome],
) -> Result<Destination, Error> {
    let plan = Plan { version: Some(version), unique: [true, true] };
    let (members, mut document) = run.execute(plan, outcomes, || {
        let destination = Destination::file(output)?;
        let (relocator, mut findings) = (destination.relocator(run)?, Findings::default());
        let header = prepare_header(run, version, &relocator, &mut findings).at(output)?;
        let (encoder, mut head) = (Encoder::new(header, run.options.pretty), Vec::new());
        let mut document = Document { file: destination.create()?, destination };
        encoder.head(&mut head);
        document.collect(head)?;
        Ok((Members { encoder, relocator, findings }, document))
    })?;
    let mut tail = Vec::new();
    members.encoder.tail(&mut tail);
    document.collect(tail)?;
    outcomes[0].findings.append(members.findings);
    Ok(document.destination)
}

fn prepare_header(
    run: &Run,
    version: Version,
    relocator: &Relocator,
    findings: &mut Findings,
) -> std::io::Result<Header> {
    let (input, mut header) = (run.first(), run.first().opened.dataset.header().clone());
    repair_geometry(&mut header.model, &|_| false, findings);
    repair_ids(&mut header.model, IdRules { for_xml: true, earlier: None }, findings);
    if (header.model.version == Version::V3) != (version == Version::V3) {
        // Extensions have become generic attributes.
        (header.namespaces, header.schemas) = (Vec::new(), Vec::new());
    }
    for (_, location) in &mut header.schemas {
        *location = relocator.reference(location, &input.folder, false)?.0;
    }
    if input.opened.format.version() != Some(version) {
        cityconv_migrate::migrate(&mut header.model, version, run.options.lod4, findings);
    }
    Ok(header)
}

impl Encode for Members {
    type Piece = Vec<u8>;

    fn relocate(
        &self,
        member: &mut Member,
        input: &Active,
        findings: &mut Findings,
    ) -> Result<(), ReadError> {
        Ok(self.relocator.member(member, &input.folder, findings)?)
    }

    fn encode(
        &self,
        member: Member,
        _: &Active,
        piece: &mut Vec<u8>,
        findings: &mut Findings,
    ) -> Result<(), ReadError> {
        self.encoder.member(&member, piece, findings);
        Ok(())
    }
}

impl Collect<Vec<u8>> for Document {
    fn collect(&mut self, piece: Vec<u8>) -> Result<(), Error> {
        self.file.write_all(&piece).at(&self.destination.path)
    }
}
