//! CityJSON and CityJSONSeq output.

use cityconv_crs::CrsName;
use cityconv_driver::Fault;
use cityconv_migrate::{Lod4, flatten};
use cityconv_model::vocabulary::{Class, core};
use cityconv_model::{Feature, Findings, Header, Member, Point, SurfaceType, Version};
use cityconv_write_cityjson::{Document, Encoder, Piece, Settings};

use super::{Destination, Output};
use crate::error::At;
use crate::pipeline::{Active, Collect, Encode, Plan, Run};
use crate::reference::report_other_crs;
use crate::resources::Relocator;
use crate::{Error, Outcome};

/// A millionth of a degree is about a decimetre, so this many more places keep a metre's precision.
const EXTRA_PLACES_FOR_DEGREES: i32 = 6;

struct Members {
    encoder: Encoder,
    relocator: Relocator,
    /// The one CRS that the output can name.
    srs_name: Option<String>,
    lod4: Lod4,
}

struct Collector {
    document: Document,
    destination: Destination,
}

pub(super) fn write(
    run: &Run,
    is_sequence: bool,
    output: &Output,
    outcomes: &mut [Outcome],
) -> Result<Destination, Error> {
    let mut findings = Findings::default();
    let header = run.header(&mut findings)?;
    let settings = settings(&header, run.sample(false)?, is_sequence, run.options.precision);
    let (_, Collector { document, destination }) = run.execute(
        Plan { version: None, unique: [true, false], ..Plan::WHOLE },
        outcomes,
        || {
            let destination = Destination::new(output)?;
            let (relocator, srs_name) =
                (destination.relocator(run)?, header.srs_name.as_deref().map(String::from));
            let document =
                Document::new(destination.create()?, settings.clone(), header.model.clone())
                    .at(&output.path)?;
            Ok((
                Members {
                    encoder: Encoder(settings.clone()),
                    relocator,
                    srs_name,
                    lod4: run.options.lod4,
                },
                Collector { document, destination },
            ))
        },
    )?;
    document.finish().at(&output.path)?;
    outcomes[0].findings.append(findings);
    Ok(destination)
}

fn settings(header: &Header, sample: Option<Point>, is_sequence: bool, precision: u8) -> Settings {
    let crs = header.srs_name.as_deref().map(CrsName::parse);
    let extra =
        if crs.as_ref().is_some_and(CrsName::is_geographic) { EXTRA_PLACES_FOR_DEGREES } else { 0 };
    let step = |extra: i32| 1.0 / 10f64.powi(i32::from(precision) + extra);
    let code = crs.as_ref().and_then(|crs| crs.single_code().or(crs.horizontal()));
    let is_whole = crs.as_ref().is_some_and(|crs| crs.single_code().is_some() && !crs.is_crs84());
    Settings {
        is_sequence,
        scale: [step(extra), step(extra), step(0)],
        translate: sample.map_or([0.0; 3], |sample| sample.map(f64::floor)),
        reference_system: code.map(|code| format!("https://www.opengis.net/def/crs/EPSG/0/{code}")),
        srs_name: header.srs_name.as_deref().filter(|_| !is_whole).map(String::from),
    }
}

/// A city object is known by its id in CityJSON, so each needs one.
fn give_ids(member: &mut Member) {
    let mut root = std::mem::replace(&mut member.root, Feature::new(core::CityModel));
    let mut give = |feature: &mut Feature| drop(member.feature_id(feature));
    root.children_mut().for_each(&mut give);
    root.visit_mut(&mut |feature| {
        let is_object = feature.term().class(Version::V3).is_some_and(Class::is_city_object);
        if is_object && SurfaceType::of(feature.term()).is_none() {
            give(feature);
        }
    });
    member.root = root;
}

impl Encode for Members {
    type Piece = Piece;

    fn relocate(
        &self,
        member: &mut Member,
        input: &Active,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        Ok(self.relocator.member(member, &input.folder, findings)?)
    }

    fn encode(
        &self,
        mut member: Member,
        _: &Active,
        piece: &mut Piece,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        report_other_crs(&member, self.srs_name.as_deref(), findings);
        flatten(&mut member, self.lod4, findings);
        give_ids(&mut member);
        self.encoder.member(&member, piece, findings);
        Ok(())
    }
}

impl Collect<Piece> for Collector {
    fn collect(&mut self, piece: Piece) -> Result<(), Error> {
        self.document.add(piece).at(&self.destination.output.path)
    }
}
