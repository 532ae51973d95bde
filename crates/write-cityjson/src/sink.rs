//! CityJSON and CityJSONSeq as a sink of the engine.

use cityconv_crs::{CrsName, HAS_PROJ};
use cityconv_driver::{Fault, Ids, Needs, Origin, Preview, References, Sink, Target};
use cityconv_migrate::{Lod4, flatten};
use cityconv_model::vocabulary::{Class, core};
use cityconv_model::{Feature, Findings, Header, Member, Point, SurfaceType, Version};

use crate::carried;
use crate::document::Document;
use crate::encoder::Encoder;
use crate::extensions::Extensions;
use crate::metadata;
use crate::piece::Piece;
use crate::settings::Settings;
use crate::unfit_values;

/// A millionth of a degree is about a decimetre, so this many more places keep a metre's precision.
const EXTRA_PLACES_FOR_DEGREES: i32 = 6;

/// The choices for CityJSON.
#[derive(Clone, Copy, Debug)]
pub struct CityJsonOptions {
    /// Write CityJSONSeq, with one feature on a line.
    pub is_sequence: bool,
    /// The decimal places of coordinates. Degrees get six more.
    pub precision: u8,
    /// Which of LoD3 and LoD4 stays.
    pub lod4: Lod4,
    /// Whether to carry what CityJSON has no place for.
    pub provenance: bool,
}

/// Writes one CityJSON document or sequence.
pub struct CityJsonSink {
    encoder: Encoder,
    lod4: Lod4,
}

impl Sink for CityJsonSink {
    type Options = CityJsonOptions;
    type Piece = Piece;
    type Output = Document;

    fn needs(_: &CityJsonOptions) -> Needs {
        let mut needs = Needs::default();
        needs.ids = Ids::UniqueFeatures;
        needs.references = References::Relocated;
        needs.preview = Preview::FirstPosition;
        needs
    }

    fn open(
        options: &CityJsonOptions,
        target: &Target,
        findings: &mut Findings,
    ) -> Result<(Self, Document), Fault> {
        let header = target.header();
        let model = metadata::prepare(&header.model, options.provenance, findings);
        let settings = settings(header, Extensions::of(&model), target.first_position(), options);
        let document =
            Document::new(target.create()?, settings.clone(), model, target.is_selection())?;
        let sink = Self { encoder: Encoder(settings), lod4: options.lod4 };
        Ok((sink, document))
    }

    fn encode(
        &self,
        member: &mut Member,
        _: &Origin,
        piece: &mut Piece,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        flatten(member, self.lod4, findings);
        self.encoder.0.extensions.mark_types(member);
        unfit_values::report(member, findings);
        give_ids(member);
        if self.encoder.0.provenance {
            carried::fill(member, findings);
        } else {
            cityconv_migrate::drop_provenance(member, findings);
        }
        self.encoder.member(member, piece, findings);
        Ok(())
    }

    fn append(&self, piece: Piece, document: &mut Document, _: &mut Findings) -> Result<(), Fault> {
        Ok(document.add(piece)?)
    }

    fn finish(self, document: Document, _: &Target, _: &mut Findings) -> Result<(), Fault> {
        Ok(document.finish()?)
    }
}

fn settings(
    header: &Header,
    extensions: Extensions,
    sample: Option<Point>,
    options: &CityJsonOptions,
) -> Settings {
    let crs = header.srs_name.as_deref().map(CrsName::parse);
    let is_in_degrees =
        header.model.axes.is_angular() || crs.is_some() && may_be_in_degrees(sample);
    let extra = if is_in_degrees { EXTRA_PLACES_FOR_DEGREES } else { 0 };
    let step = |extra: i32| 1.0 / 10f64.powi(i32::from(options.precision) + extra);
    let code = crs.as_ref().and_then(|crs| crs.single_code().or(crs.horizontal()));
    let code_says_all =
        crs.as_ref().is_some_and(|crs| crs.single_code().is_some() && !crs.is_crs84());
    Settings {
        is_sequence: options.is_sequence,
        provenance: options.provenance,
        extensions,
        scale: [step(extra), step(extra), step(0)],
        translate: sample.map_or([0.0; 3], |sample| sample.map(f64::floor)),
        reference_system: code.map(|code| format!("https://www.opengis.net/def/crs/EPSG/0/{code}")),
        srs_name: if code_says_all { None } else { header.srs_name.as_deref().map(String::from) },
    }
}

/// Without PROJ few codes are known. Needless places cost only bytes, and missing ones collapse a city.
fn may_be_in_degrees(sample: Option<Point>) -> bool {
    let fits_degrees = sample.is_some_and(|[x, y, _]| x.abs().max(y.abs()) <= 360.0);
    !HAS_PROJ && fits_degrees
}

/// A city object is known by its id in CityJSON, so each needs one.
fn give_ids(member: &mut Member) {
    let mut root = std::mem::replace(&mut member.root, Feature::new(core::CityModel));
    for feature in root.children_mut() {
        member.feature_id(feature);
    }
    root.visit_mut(&mut |feature| {
        let is_object = feature.term().class(Version::V3).is_some_and(Class::is_city_object);
        if is_object && SurfaceType::of(feature.term()).is_none() {
            member.feature_id(feature);
        }
    });
    member.root = root;
}
