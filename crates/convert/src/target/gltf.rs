//! glTF output.

use std::io::{BufWriter, Write};
use std::path::Path;

use cityconv_driver::Fault;
use cityconv_mesh::Mesh;
use cityconv_model::Units;
use cityconv_model::{Findings, Member, Point};
use cityconv_write_gltf::{Container, Model, Settings};
use serde_json::json;

use super::meshing::Meshing;
use super::{Destination, Output};
use crate::error::At;
use crate::pipeline::{Active, Collect, Encode, Plan, Run};
use crate::reference::{frame_of, report_other_crs, units_of};
use crate::{Error, Outcome};

struct Members {
    meshing: Meshing,
    units: Units,
    /// Easting first, in the units of the CRS.
    origin: Point,
    srs_name: Option<String>,
}

struct Collector<'a> {
    model: Model,
    findings: Findings,
    path: &'a Path,
}

pub(super) fn write(
    run: &Run,
    is_binary: bool,
    output: &Output,
    outcomes: &mut [Outcome],
) -> Result<Destination, Error> {
    let mut findings = Findings::default();
    let (srs_name, sample) =
        (run.header(&mut findings)?.srs_name.map(String::from), run.sample(true)?);
    let units = units_of(&frame_of(srs_name.as_deref(), sample, run.options, &mut findings));
    let step = if units.metres_per_unit.is_none() { 1e5 } else { 1.0 };
    let [x, y, z] = units.east_first(sample.unwrap_or_default());
    let origin = [(x * step).round() / step, (y * step).round() / step, z.floor()];
    let extras = json!({"crs": srs_name, "origin": origin, "metresPerUnit": units.metres_per_unit, "metresPerHeight": units.metres_per_height});
    let settings = Settings {
        node_per_object: run.options.node_per_object,
        compress: run.options.compress,
        extras: Some(extras),
        ..Settings::default()
    };
    let (members, done) = run.execute(Plan::EXPORT, outcomes, || {
        let members = Members {
            meshing: Meshing::new(run.options)?,
            units,
            origin,
            srs_name: srs_name.clone(),
        };
        Ok((
            members,
            Collector {
                model: Model::new(settings.clone()),
                findings: Findings::keeping(run.options.max_findings),
                path: &output.path,
            },
        ))
    })?;
    let destination = Destination::new(output)?;
    let (mut out, stem) = (BufWriter::new(destination.create()?), destination.stem());
    let container = if is_binary {
        Container::Binary(&mut out)
    } else {
        Container::Text { out: &mut out, folder: &destination.staging, stem: &stem }
    };
    done.model
        .finish(&members.meshing.store, container)
        .and_then(|()| out.flush())
        .at(&output.path)?;
    findings.append(done.findings);
    outcomes[0].findings.append(findings);
    Ok(destination)
}

impl Encode for Members {
    type Piece = Vec<Mesh>;

    fn encode(
        &self,
        mut member: Member,
        input: &Active,
        piece: &mut Vec<Mesh>,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        report_other_crs(&member, self.srs_name.as_deref(), findings);
        let project = |points: &mut [Point]| {
            self.units.to_local(self.origin, points);
            Ok(())
        };
        piece.extend(self.meshing.meshes(&mut member, input, self.units, &project, findings)?);
        Ok(())
    }
}

impl Collect<Vec<Mesh>> for Collector<'_> {
    fn collect(&mut self, piece: Vec<Mesh>) -> Result<(), Error> {
        piece.iter().try_for_each(|mesh| self.model.add(mesh, &mut self.findings)).at(self.path)
    }
}
