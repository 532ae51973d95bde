//! Shapefile output.

use std::path::Path;

use cityconv_driver::Fault;
use cityconv_mesh::{Choice, select};
use cityconv_model::appearance::AppearanceIndex;
use cityconv_model::{Code, Findings, Lod, Member, Place};
use cityconv_write_shapefile::{Encoder, Layers, Piece};

use super::meshing::prepare;
use super::{Destination, Output};
use crate::codelists::Codelists;
use crate::error::At;
use crate::pipeline::{Active, Collect, Encode, Plan, Run};
use crate::reference::{frame_of, report_other_crs, units_of};
use crate::{Error, Outcome};

struct Members<'a> {
    encoder: Encoder,
    codelists: Codelists,
    lod: Option<Lod>,
    srs_name: Option<&'a str>,
}

struct Files<'a> {
    layers: Layers,
    destination: Destination,
    findings: Findings,
    path: &'a Path,
}

pub(super) fn write(
    run: &Run,
    output: &Output,
    outcomes: &mut [Outcome],
) -> Result<Destination, Error> {
    let (options, path, mut findings) = (run.options, &*output.path, Findings::default());
    let srs_name = run.header(&mut findings)?.srs_name;
    let frame = frame_of(srs_name.as_deref(), run.sample(false)?, options, &mut findings);
    let wkt = frame.esri_wkt();
    srs_name
        .iter()
        .filter(|_| wkt.is_none())
        .for_each(|name| findings.add(Code::CrsLost, Place::default(), name));
    let encoder =
        Encoder { rows: options.rows, footprints: options.footprints, units: units_of(&frame) };
    let (_, files) =
        run.execute(Plan { has_appearances: false, ..Plan::EXPORT }, outcomes, || {
            let (codelists, destination) =
                (Codelists::load(options.codelists.as_deref())?, Destination::new(output)?);
            let layers = Layers::new(
                destination.staging.clone(),
                &destination.stem(),
                &encoder,
                wkt.clone(),
                options.roll_over,
            )
            .at(path)?;
            let members = Members {
                encoder,
                codelists,
                lod: options.filter.lod,
                srs_name: srs_name.as_deref(),
            };
            Ok((
                members,
                Files {
                    layers,
                    destination,
                    findings: Findings::keeping(options.max_findings),
                    path,
                },
            ))
        })?;
    files.layers.finish().at(path)?;
    findings.append(files.findings);
    outcomes[0].findings.append(findings);
    Ok(files.destination)
}

impl Encode for Members<'_> {
    type Piece = Piece;

    fn encode(
        &self,
        mut member: Member,
        input: &Active,
        piece: &mut Piece,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        report_other_crs(&member, self.srs_name, findings);
        prepare(&mut member, self.encoder.units, findings);
        let label = |record: &mut _, class| self.codelists.label(record, class, &input.folder);
        for shown in select(
            &member,
            &AppearanceIndex::default(),
            Choice { lod: self.lod, keeps_instances: false },
            findings,
        ) {
            self.encoder.object(&shown, &member, &label, piece, findings)?;
        }
        Ok(())
    }
}

impl Collect<Piece> for Files<'_> {
    fn collect(&mut self, piece: Piece) -> Result<(), Error> {
        self.layers.add(piece, &mut self.findings).at(self.path)
    }
}
