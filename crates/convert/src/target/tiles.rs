//! 3D Tiles output.

use std::io::{self, Write};
use std::path::Path;

use cityconv_crs::{AxisOrder, CrsName, Frame, Heights, Linear, Transform};
use cityconv_driver::Fault;
use cityconv_model::Units;
use cityconv_model::vocabulary::app;
use cityconv_model::{Code, Findings, Member, Place, Point};
use cityconv_write_3dtiles::{Piece, Tileset, VIEWER};

use super::meshing::Meshing;
use super::{Destination, Output};
use crate::error::At;
use crate::pipeline::{Active, Collect, Encode, Plan, Run, parallel};
use crate::reference::{own_srs_name, units_of};
use crate::{Error, Outcome};

const EARTH_CENTRED: &str = "EPSG:4978";

struct Members {
    meshing: Meshing,
    axis_order: AxisOrder,
    heights: Heights,
}

struct Collector<'a> {
    tileset: Tileset,
    path: &'a Path,
}

pub(super) fn write(
    run: &Run,
    output: &Output,
    outcomes: &mut [Outcome],
) -> Result<Destination, Error> {
    let options = run.options;
    let (members, done) = run.execute(Plan::EXPORT, outcomes, || {
        let axis_order = if options.crs.is_some() { AxisOrder::Auto } else { options.axis_order };
        // The offset has been added by the time that a member gets here.
        let heights = Heights { offset: 0.0, geoid: options.geoid.clone() };
        Ok((
            Members { meshing: Meshing::new(options)?, axis_order, heights },
            Collector { tileset: Tileset::default(), path: &output.path },
        ))
    })?;
    let (plan, destination) = (done.tileset.plan().at(&output.path)?, Destination::new(output)?);
    let write = |job| {
        let mut findings = Findings::keeping(options.max_findings);
        plan.write(
            job,
            &members.meshing.store,
            options.compress,
            &destination.staging,
            &mut findings,
        )
        .map(|()| findings)
    };
    let jobs = plan.jobs.iter().map(|job| (job, 0));
    parallel::in_order(options.threads, jobs, write, |findings| {
        findings.map(|findings| outcomes[0].findings.append(findings))
    })
    .at(&output.path)?;
    if options.viewer {
        destination
            .staging
            .create("index.html")
            .and_then(|mut page| page.write_all(VIEWER.as_bytes()))
            .at(&output.path)?;
    }
    destination.create()?.write_all(&plan.json).at(&output.path)?;
    Ok(destination)
}

impl Members {
    fn transform(
        &self,
        member: &Member,
        sample: Point,
        findings: &mut Findings,
    ) -> Result<(Frame, Transform), String> {
        let name = own_srs_name(member)
            .ok_or("3D Tiles needs a CRS, and the input names none; state it with --source-crs")?;
        let frame = Frame::detect(&CrsName::parse(name), Some(sample), self.axis_order);
        if !frame.is_on_the_map() {
            let [x, y, _] = sample;
            let cause = match frame.crs().is_known() {
                true => format!("{x} {y} lies outside the area of {name}"),
                false => format!("the CRS {name} is unknown"),
            };
            return Err(format!("{cause}; state the right one with --source-crs"));
        }
        let transform = Transform::new(&frame, &CrsName::parse(EARTH_CENTRED), &self.heights)
            .map_err(|error| error.to_string())?;
        let place = member.features().next().map_or(Place::default(), |feature| feature.place());
        frame
            .assumed_order()
            .into_iter()
            .for_each(|order| findings.add(Code::AxisOrderAssumed, place, order));
        transform.report(place, findings);
        Ok((frame, transform))
    }
}

impl Encode for Members {
    type Piece = Piece;

    fn encode(
        &self,
        mut member: Member,
        input: &Active,
        piece: &mut Piece,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        let line = member.features().next().map_or(0, |feature| feature.line);
        let meshes = match member
            .first_position()
            .filter(|_| member.features().any(|feature| feature.class != app::Appearance))
        {
            None => self.meshing.meshes(
                &mut member,
                input,
                Units::default(),
                &|_| Err(io::Error::other("geometry has no place on the map")),
                findings,
            ),
            Some(base) => {
                let (frame, transform) = self
                    .transform(&member, base, findings)
                    .map_err(|cause| Fault::new(line, cause))?;
                let linear = Linear::around(base, &frame, &transform)
                    .map_err(|error| Fault::new(line, error))?;
                let project = |points: &mut [Point]| {
                    if linear.apply(points) {
                        Ok(())
                    } else {
                        transform.apply(points).map_err(io::Error::other)
                    }
                };
                self.meshing.meshes(&mut member, input, units_of(&frame), &project, findings)
            }
        };
        Ok(piece.add(meshes.map_err(|error| Fault::new(line, error))?, &self.meshing.store)?)
    }
}

impl Collect<Piece> for Collector<'_> {
    fn collect(&mut self, piece: Piece) -> Result<(), Error> {
        self.tileset.add(piece).at(self.path)
    }
}
