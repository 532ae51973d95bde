//! Writes small CityGML 2.0 documents, and validates them.

use cityconv_driver::Origin;
use cityconv_engine::{Meter, Opened};
use cityconv_io::Seekable;
use cityconv_model::{Axes, Code, Findings, Member, Point};
use cityconv_read_citygml::CityGml;
use cityconv_validate::{Profile, Surroundings, Tolerances, Validator};

/// One line, so that the first member is on line 2.
const HEADER: &str = concat!(
    r#"<CityModel xmlns="http://www.opengis.net/citygml/2.0""#,
    r#" xmlns:app="http://www.opengis.net/citygml/appearance/2.0""#,
    r#" xmlns:bldg="http://www.opengis.net/citygml/building/2.0""#,
    r#" xmlns:grp="http://www.opengis.net/citygml/cityobjectgroup/2.0""#,
    r#" xmlns:gml="http://www.opengis.net/gml" xmlns:xlink="http://www.w3.org/1999/xlink">"#,
    r#"<gml:boundedBy><gml:Envelope srsName="EPSG:7415" srsDimension="3">"#,
    "<gml:lowerCorner>0 0 0</gml:lowerCorner><gml:upperCorner>9 9 9</gml:upperCorner>",
    "</gml:Envelope></gml:boundedBy>\n",
);

struct Metres;

impl Surroundings for Metres {
    fn axes(&self, _: &Member) -> Axes {
        Axes::default()
    }

    fn is_flat(&self, _: &str) -> bool {
        false
    }

    fn has_georeference(&self, _: &str) -> bool {
        false
    }
}

#[derive(Default)]
pub(crate) struct Settings {
    pub(crate) profile: Option<Profile>,
    pub(crate) tolerances: Tolerances,
    /// How many violations of each code the ledger lists; 0 for all.
    pub(crate) listed: usize,
}

/// Validates a document that has each of the features as a member, one a line.
pub(crate) fn validate_with(settings: Settings, features: &[String]) -> Findings {
    let input = open(features);
    let validator = Validator {
        header: input.source.header(),
        is_citygml: true,
        tolerances: settings.tolerances,
        profile: settings.profile,
        surroundings: &Metres,
    };
    let engine = cityconv_engine::Settings {
        threads: 1,
        max_findings: settings.listed,
        ..Default::default()
    };
    let mut findings = Findings::default();
    validator.run(&input, &engine, &Meter::new(0, None), &mut findings).unwrap();
    findings
}

pub(crate) fn validate(features: &[String]) -> Findings {
    validate_with(Settings::default(), features)
}

fn open(features: &[String]) -> Opened {
    let mut text = HEADER.to_owned();
    for feature in features {
        text += &format!("<cityObjectMember>{feature}</cityObjectMember>\n");
    }
    text += "</CityModel>";
    let bytes = text.len() as u64;
    let source = Box::new(CityGml::open(Seekable::from(text.into_bytes()), 1).unwrap());
    let origin = Origin::new("test.gml".as_ref(), None, None);
    Opened { origin, source, format: "citygml2", stored_bytes: bytes, bytes }
}

pub(crate) fn codes(findings: &Findings) -> Vec<Code> {
    findings.listed().iter().map(|finding| finding.code).collect()
}

/// The details of the findings with this code.
pub(crate) fn details(findings: &Findings, code: Code) -> Vec<&str> {
    let found = findings.listed().iter().filter(|finding| finding.code == code);
    found.map(|finding| finding.detail.as_str()).collect()
}

/// The content inside nested elements, which are given like a path.
pub(crate) fn nest(path: &str, content: &str) -> String {
    path.rsplit('/').fold(content.to_owned(), |inner, name| format!("<{name}>{inner}</{name}>"))
}

pub(crate) fn building(id: &str, content: &str) -> String {
    format!(r#"<bldg:Building gml:id="{id}">{content}</bldg:Building>"#)
}

/// A polygon as a member of a surface. The rings are given open, with the exterior first.
pub(crate) fn polygon(rings: &[&[Point]]) -> String {
    let mut content = String::new();
    for (index, ring) in rings.iter().enumerate() {
        let closed = ring.iter().chain(ring.first());
        let numbers: Vec<String> = closed.flatten().map(f64::to_string).collect();
        let list = format!(r#"<gml:posList srsDimension="3">{}</gml:posList>"#, numbers.join(" "));
        let boundary = if index == 0 { "gml:exterior" } else { "gml:interior" };
        content += &nest(boundary, &nest("gml:LinearRing", &list));
    }
    nest("gml:surfaceMember/gml:Polygon", &content)
}

/// Counter-clockwise at height 0, from `low` to `high` on both axes.
pub(crate) fn square(low: f64, high: f64) -> [Point; 4] {
    [[low, low, 0.0], [high, low, 0.0], [high, high, 0.0], [low, high, 0.0]]
}

pub(crate) fn reversed(mut ring: [Point; 4]) -> [Point; 4] {
    ring.reverse();
    ring
}
