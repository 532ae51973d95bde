//! CityGML output.

use std::fs::File;
use std::io::Write;

use cityconv_driver::Fault;
use cityconv_model::vocabulary::core;
use cityconv_model::{Findings, Header, Member, Version};
use cityconv_repair::{IdRules, repair_geometry, repair_ids};
use cityconv_write_citygml::Encoder;

use super::{Destination, Output};
use crate::error::At;
use crate::pipeline::{Active, Collect, Encode, Plan, Run};
use crate::resources::Relocator;
use crate::{Error, Outcome};

struct Members {
    encoder: Encoder,
    relocator: Relocator,
    /// Whether the city model's envelope names a CRS.
    has_crs: bool,
    /// Whether the CRS may be known though no member names it: from the user, or from another header.
    states_crs: bool,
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
    output: &Output,
    outcomes: &mut [Outcome],
) -> Result<Destination, Error> {
    let plan = Plan { version: Some(version), unique: [true, true], ..Plan::WHOLE };
    let (members, mut document) = run.execute(plan, outcomes, || {
        let destination = Destination::new(output)?;
        let (relocator, mut findings) = (destination.relocator(run)?, Findings::default());
        let header =
            prepare_header(run, run.header(&mut findings)?, version, &relocator, &mut findings)
                .at(&output.path)?;
        let has_crs =
            header.model.root.envelope().is_some_and(|envelope| envelope.srs_name.is_some());
        let (encoder, mut head) = (Encoder::new(header, run.options.pretty), Vec::new());
        let mut document = Document { file: destination.create()?, destination };
        encoder.head(&mut head);
        document.collect(head)?;
        Ok((
            Members {
                encoder,
                relocator,
                has_crs,
                states_crs: run.options.source_crs.is_some() || run.is_merged(),
                findings,
            },
            document,
        ))
    })?;
    let mut tail = Vec::new();
    members.encoder.tail(&mut tail);
    document.collect(tail)?;
    outcomes[0].findings.append(members.findings);
    Ok(document.destination)
}

fn prepare_header(
    run: &Run,
    mut header: Header,
    version: Version,
    relocator: &Relocator,
    findings: &mut Findings,
) -> std::io::Result<Header> {
    let input = run.first();
    repair_geometry(&mut header.model, &|_| false, findings);
    repair_ids(&mut header.model, IdRules::XML, findings);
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

/// Where the city model has no envelope to name the CRS on, as CityJSON may not, geometry names it.
fn name_crs(member: &mut Member) {
    let Member { root, geometry, srs_name: Some(name), .. } = member else { return };
    root.visit_properties(&mut |property| {
        let node = property.geometry().filter(|_| {
            !matches!(property.term(), core::relativeGeometry | core::relativeGMLGeometry)
        });
        if let Some(node) = node.filter(|&node| geometry.srs_name(node).is_none()) {
            geometry.set_srs_name(node, name);
        }
    });
}

impl Encode for Members {
    type Piece = Vec<u8>;

    fn relocate(
        &self,
        member: &mut Member,
        input: &Active,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        if !self.has_crs && (self.states_crs || input.opened.format.version().is_none()) {
            name_crs(member);
        }
        Ok(self.relocator.member(member, &input.folder, findings)?)
    }

    fn encode(
        &self,
        member: Member,
        _: &Active,
        piece: &mut Vec<u8>,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        if piece.is_empty() {
            piece.reserve(cityconv_io::limits::CHUNK_BYTES as usize);
        }
        self.encoder.member(&member, piece, findings);
        Ok(())
    }
}

impl Collect<Vec<u8>> for Document {
    fn collect(&mut self, piece: Vec<u8>) -> Result<(), Error> {
        self.file.write_all(&piece).at(&self.destination.output.path)
    }
}
