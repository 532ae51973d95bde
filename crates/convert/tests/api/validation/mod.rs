//! Each rule, with an input that passes and one that fails.

mod adv;
mod conformance;
mod geometry;
mod shapes;
mod structure;

use cityconv_convert::model::{Code, Findings, Version};
use cityconv_convert::{Format, Options, Profile, validate};

use crate::support::{converted, document, module, testdata};

/// A rule, a document that breaks no rule, and a similar one that breaks this.
struct Case(Code, String, Vec<u8>);

impl Case {
    fn new(code: Code, good: String, bad: String) -> Self {
        Self(code, good, bad.into())
    }

    /// The bad document is the good one with one replacement.
    fn edited(code: Code, good: &str, from: &str, to: &str) -> Self {
        assert!(good.contains(from), "{code:?}: no {from}");
        Self::new(code, good.into(), good.replacen(from, to, 1))
    }
}

/// A document whose envelope names a CRS with heights.
fn model(version: Version, features: &[&str]) -> String {
    let corners =
        "<gml:lowerCorner>0 0 0</gml:lowerCorner><gml:upperCorner>9 9 9</gml:upperCorner>";
    let envelope = format!(
        r#"><gml:boundedBy><gml:Envelope srsName="urn:adv:crs:ETRS89_UTM32*DE_DHHN92_NH">{corners}</gml:Envelope></gml:boundedBy>"#
    );
    document(version, features).replacen('>', &envelope, 1)
}

fn findings_with(text: impl AsRef<[u8]>, options: &Options) -> Findings {
    let file = tempfile::NamedTempFile::new().unwrap();
    let mut found = None;
    std::fs::write(&file, text).unwrap();
    validate(&[file.path()], options, |outcome| found = Some(outcome));
    let outcome = found.unwrap();
    assert!(outcome.error().is_none(), "{:?}", outcome.error());
    outcome.findings
}

fn codes(text: impl AsRef<[u8]>, profile: Option<Profile>) -> Vec<Code> {
    let mut options = Options::default();
    options.profile = profile;
    findings_with(text, &options).counts().map(|(code, _)| code).collect()
}

fn assert_cases(cases: Vec<Case>, profile: Option<Profile>) {
    let judge = |(position, Case(code, good, bad)): (usize, Case)| {
        let good = codes(good, profile);
        let bad = codes(bad, profile);
        (!good.is_empty() || !bad.contains(&code)).then(|| {
            format!("case {position}, {code:?}: the good input has {good:?}, the bad one {bad:?}")
        })
    };
    let wrong: Vec<String> = cases.into_iter().enumerate().filter_map(judge).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn what_a_reader_forgives_across_versions_is_an_error() {
    let solid = |boundary: &str| {
        format!(
            "<bldg:Building><core:lod1Solid><gml:Solid>{boundary}</gml:Solid></core:lod1Solid></bldg:Building>"
        )
    };
    let generic = r#"<bldg:Building><gen:stringAttribute name="a"><gen:value>b</gen:value></gen:stringAttribute></bldg:Building>"#;
    let cases = [
        (
            model(Version::V3, &[&solid("<gml:exterior><gml:CompositeSurface/></gml:exterior>")]),
            Code::ElementMisplaced,
        ),
        (model(Version::V3, &[&solid("")]), Code::ExteriorCount),
        (model(Version::V3, &[generic]), Code::ElementMisplaced),
        (model(Version::V3, &[]).replace("/gml/3.2", "/gml"), Code::NamespaceWrong),
        (model(Version::V2, &[&generic.replace(">b<", ">&#1;<")]), Code::ValueMalformed),
    ];
    for (text, code) in cases {
        assert!(codes(&text, None).contains(&code), "{code:?} in {text}");
    }
}

#[test]
fn rare_spellings_that_are_legal_pass() {
    let described = r#"<bldg:Building gml:id="Bä·1"><gml:description xlink:href="https://example.org/"/></bldg:Building>"#;
    let group = r##"<grp:CityObjectGroup><grp:groupMember xlink:href="#B%C3%A4%C2%B71"/></grp:CityObjectGroup>"##;
    assert_eq!(codes(model(Version::V2, &[described, group]), None), []);
}

#[test]
fn each_rule_has_a_case() {
    let cases = [structure::cases(), conformance::cases(), geometry::cases(), adv::cases()];
    let untested: Vec<Code> = Code::all()
        .filter(|code| {
            code.severity().is_verdict() && cases.iter().flatten().all(|case| case.0 != *code)
        })
        .collect();
    // This takes a ring of thousands of edges, and has its test in the crate that validates.
    assert_eq!(untested, [Code::GeometryUnchecked]);
}

#[test]
fn the_town_is_valid_in_every_form() {
    let town = std::fs::read_to_string(testdata().join("town.gml")).unwrap();
    // The town hall has a courtyard, which is worth a warning.
    assert_eq!(codes(&town, None), [Code::Lod2Hole]);
    for format in [Format::CityGml3, Format::CityJson] {
        assert_eq!(codes(converted(&town, format).text, None), [], "{format}");
    }
}

#[test]
fn migration_to_3_0_breaks_no_rule_of_structure_or_links() {
    for name in [
        "appearance",
        "bridge",
        "building",
        "building-lod4",
        "generics",
        "group",
        "relief",
        "textured-surface",
        "transportation",
        "tunnel",
        "vegetation",
        "water-body",
    ] {
        let found =
            codes(converted(&module(&format!("v2/{name}.gml")), Format::CityGml3).text, None);
        assert!(found.iter().all(|code| *code >= Code::CrsMissing), "{name}: {found:?}");
    }
}
