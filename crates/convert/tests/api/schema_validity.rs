//! CityGML that is written from faulty input is valid, or a finding says why not.

use cityconv_convert::model::{Code, Version};
use cityconv_convert::{Format, Options, convert, validate};
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::support::{converted, differences, document, polygon, surfaces, testdata};

const VERSIONS: [Format; 3] = [Format::CityGml1, Format::CityGml2, Format::CityGml3];
const STRUCTURE: [Code; 9] = [
    Code::ElementUnknown,
    Code::ElementMisplaced,
    Code::ElementOrder,
    Code::ElementRepeated,
    Code::ElementMissing,
    Code::AttributeUnknown,
    Code::ContentWrong,
    Code::ContentForbidden,
    Code::ValueMalformed,
];

/// The name and text of each test model.
fn models() -> Vec<(String, String)> {
    let mut models = Vec::new();
    for version in ["v2", "v3"] {
        for entry in std::fs::read_dir(testdata().join("modules").join(version)).unwrap() {
            let path = entry.unwrap().path();
            if path.extension().is_some_and(|extension| extension == "gml") {
                let name = format!("{version}-{}", path.file_stem().unwrap().display());
                models.push((name, std::fs::read_to_string(path).unwrap()));
            }
        }
    }
    models.sort();
    models
}

/// Deletes, doubles, moves or retypes one element below the root.
fn damaged(text: &str, way: usize, rng: &mut TestRng) -> String {
    let tree = roxmltree::Document::parse(text).unwrap();
    let elements = tree.root_element().descendants().skip(1).filter(|node| node.is_element());
    let ranges: Vec<_> = elements.map(|node| node.range()).collect();
    let mut pick = || ranges[rng.next_u32() as usize % ranges.len()].clone();
    let range = pick();
    let other = pick();
    let element = &text[range.clone()];
    let name = |start: usize| text[start + 1..].split([' ', '\n', '/', '>']).next().unwrap();
    let mut result = text.to_owned();
    match way % 4 {
        0 => result.replace_range(range, ""),
        1 => result.insert_str(range.end, element),
        2 if other.start >= range.end => {
            result.insert_str(other.start, element);
            result.replace_range(range, "");
        }
        2 => {
            result.replace_range(range.clone(), "");
            result.insert_str(other.start.min(range.start), element);
        }
        _ => {
            let old = name(range.start);
            let new = name(other.start);
            let rest = &element[1 + old.len()..];
            let retyped = match rest.strip_suffix(&format!("</{old}>")) {
                Some(content) => format!("<{new}{content}</{new}>"),
                None => format!("<{new}{rest}"),
            };
            result.replace_range(range, &retyped);
        }
    }
    result
}

/// `DAMAGE_ROUNDS` asks for a longer run, and `DAMAGE_FOLDER` keeps the files for a schema validator.
#[test]
fn damaged_models_give_valid_output_or_a_finding() {
    let rounds = std::env::var("DAMAGE_ROUNDS").map_or(8, |rounds| rounds.parse().unwrap());
    let temporary = tempfile::tempdir().unwrap();
    let folder =
        std::env::var_os("DAMAGE_FOLDER").map_or(temporary.path().into(), std::path::PathBuf::from);
    let mut rng = TestRng::from_seed(RngAlgorithm::ChaCha, &[7; 32]);
    let mut unexplained = Vec::new();
    let mut written = 0;
    let mut explained = 0;
    for (name, text) in models() {
        for round in 0..rounds {
            let input = folder.join(format!("{name}-{round}.in"));
            std::fs::write(&input, damaged(&text, round, &mut rng)).unwrap();
            for format in VERSIONS {
                let output = input.with_extension(format.to_string().replace(' ', "-"));
                let mut options = Options::default();
                options.to = Some(format);
                options.threads = 1;
                let findings = match convert(&input, &output, &options) {
                    Ok(outcome) => outcome.findings,
                    Err(error) => {
                        assert!(!error.cause.contains("bug"), "{error}");
                        continue;
                    }
                };
                written += 1;
                if findings.count(Code::OutputInvalid) > 0 {
                    explained += 1;
                    std::fs::rename(&output, output.with_added_extension("explained")).unwrap();
                    continue;
                }
                validate(&[&output], &options, |outcome| {
                    for finding in outcome.findings.listed() {
                        // The schemas allow an empty name.
                        if STRUCTURE.contains(&finding.code)
                            && !finding.detail.ends_with("of a generic attribute")
                        {
                            unexplained.push(format!("{name}-{round} to {format}: {finding}"));
                        }
                    }
                });
            }
        }
    }
    assert!(unexplained.is_empty(), "{}", unexplained.join("\n"));
    assert!(explained * 10 < written, "{explained} of {written} are invalid");
}

#[test]
fn sound_models_are_not_called_invalid_or_mended() {
    for (name, text) in models() {
        for format in VERSIONS {
            let output = converted(&text, format);
            output.reports(Code::OutputInvalid, 0).reports(Code::ElementSupplied, 0);
            let again = converted(&output.text, format);
            assert_eq!(again.findings.count(Code::OutputInvalid), 0, "{name}");
            again.reports(Code::ValueInvalid, 0).reports(Code::ValueAsGeneric, 0);
        }
    }
}

fn building(version: Version, content: &str) -> String {
    document(version, &[&format!(r#"<bldg:Building gml:id="b">{content}</bldg:Building>"#)])
}

#[test]
fn a_repeated_value_or_geometry_is_mended_within_a_version() {
    let geometry = [1, 2].map(|x| surfaces("bldg:lod1MultiSurface", &polygon(&format!("p{x}"), x)));
    let values = "<bldg:roofType>a</bldg:roofType><bldg:roofType>b</bldg:roofType>";
    let output = converted(&building(Version::V2, &(geometry.concat() + values)), Format::CityGml2);
    output
        .has(r#"name="bldg:roofType""#)
        .has(r#""p1""#)
        .has(r#""p2""#)
        .reports(Code::ValueInvalid, 1);
    assert_eq!(output.text.matches("<bldg:lod1MultiSurface>").count(), 1);
}

#[test]
fn an_address_gets_the_tree_that_it_lacks() {
    let town = "<xAL:Locality><xAL:LocalityName>Ulm</xAL:LocalityName></xAL:Locality>";
    let prefix = cityconv_convert::model::Module::Xal2.prefix();
    for content in [
        format!("<xAL:AddressDetails>{town}</xAL:AddressDetails>"),
        format!("<core:xalAddress>{town}</core:xalAddress>"),
        "<core:xalAddress>Ulm</core:xalAddress>".to_owned(),
    ] {
        let content = content.replace("xAL", prefix);
        let address =
            format!("<bldg:address><core:Address>{content}</core:Address></bldg:address>");
        for format in VERSIONS {
            let output = converted(&building(Version::V2, &address), format);
            output.has("<core:xalAddress>").has(">Ulm<").lacks("Attribute");
            output.reports(Code::ElementSupplied, 1).reports(Code::OutputInvalid, 0);
        }
    }
}

#[test]
fn what_cannot_be_supplied_is_named() {
    let relief =
        document(Version::V2, &["<dem:ReliefFeature><dem:lod>1</dem:lod></dem:ReliefFeature>"]);
    for format in VERSIONS {
        let output = converted(&relief, format);
        output.reports(Code::OutputInvalid, 1);
        assert_eq!(
            output.findings.listed()[0].detail,
            "dem:ReliefFeature lacks dem:reliefComponent"
        );
    }
}

#[test]
fn texture_coordinates_must_be_numbers() {
    use cityconv_convert::model::vocabulary::Kind;
    assert!(Kind::Numbers(0).accepts("0 1 0.25 -12.5 123.5 1e-3 7"));
    for wrong in ["0 1 0.2.5 1", "0 1 - 1 1", "0 1 1-2 1", "0 1 0,5 1", "x 1 1 1", "0 1 1 1 -"] {
        assert!(!Kind::Numbers(0).accepts(wrong), "{wrong}");
    }
}

#[test]
fn the_measured_height_reaches_the_top() {
    let height = |top: &str, value: u32| {
        format!(
            r#"<con:height><con:Height><con:highReference>{top}</con:highReference>
            <con:lowReference>lowestGroundPoint</con:lowReference><con:status>measured</con:status>
            <con:value uom="m">{value}</con:value></con:Height></con:height>"#
        )
    };
    let eave = height("lowestEave", 5);
    let all = [eave.clone(), height("highestRoofEdge", 8), height("topOfConstruction", 9)].concat();
    let source = building(Version::V3, &all);
    let output = converted(&source, Format::CityGml2);
    output.has(r#"<bldg:measuredHeight uom="m">9<"#);
    assert_eq!(differences(&source, &output.text, 0.0), [""; 0]);
    converted(&building(Version::V3, &eave), Format::CityGml2).lacks("measuredHeight").has(">5<");
}

#[test]
fn a_texture_keeps_a_linked_association_and_reports_a_list_without_a_ring() {
    let list = "<app:textureCoordinates>0 0 1 0 0 1 0 0</app:textureCoordinates>";
    let texture = |content: &str| {
        format!(
            "<app:surfaceData><app:ParameterizedTexture><app:imageURI>a.png</app:imageURI>{content}
            </app:ParameterizedTexture></app:surfaceData>"
        )
    };
    let first = texture(&format!(
        r#"<app:textureParameterization><app:TextureAssociation gml:id="t"><app:target>#p</app:target>
        <app:textureParameterization><app:TexCoordList>{list}{list}<app:ring>#p-ring</app:ring>
        </app:TexCoordList></app:textureParameterization></app:TextureAssociation></app:textureParameterization>"#
    ));
    let second = texture(r##"<app:textureParameterization xlink:href="#t"/>"##);
    let content = format!(
        "<core:appearance><app:Appearance>{first}{second}</app:Appearance></core:appearance>{}",
        surfaces("core:lod2MultiSurface", &polygon("p", 1))
    );
    let output = converted(&building(Version::V3, &content), Format::CityGml2);
    output.reports(Code::AppearanceLost, 2).reports(Code::OutputInvalid, 0);
    assert_eq!(output.text.matches(r##"<app:target uri="#p">"##).count(), 2);
}

fn city_json(objects: &str, rest: &str) -> String {
    format!(
        r#"{{"type":"CityJSON","version":"2.0","transform":{{"scale":[1,1,1],"translate":[400000,5000000,0]}},
        "metadata":{{"referenceSystem":"https://www.opengis.net/def/crs/EPSG/0/25832"}},
        "CityObjects":{{{objects}}},"vertices":[[0,0,0],[4,0,0],[0,3,0]]{rest}}}"#
    )
}

#[test]
fn a_whole_number_with_a_point_is_a_count_or_a_year() {
    let values = r#""storeysBelowGround":2.0,"yearOfDemolition":1990.0,"storeysAboveGround":2.5"#;
    let text = city_json(&format!(r#""b":{{"type":"Building","attributes":{{{values}}}}}"#), "");
    converted(&text, Format::CityGml2)
        .has("<bldg:storeysBelowGround>2<")
        .has("<bldg:yearOfDemolition>1990<")
        .lacks("<bldg:storeysAboveGround>");
}

#[test]
fn a_lone_point_stays_with_its_object() {
    let lamp = r#""l":{"type":"CityFurniture","geometry":[{"type":"MultiPoint","lod":"0","boundaries":[1]}]}"#;
    converted(&city_json(lamp, ""), Format::CityGml3).has("<core:lod0Point>").lacks("gen:Generic");
}

#[test]
fn a_railway_in_a_railway_is_a_section() {
    let objects = r#""r":{"type":"Railway","children":["s"]},"s":{"type":"Railway","parents":["r"],
        "geometry":[{"type":"MultiSurface","lod":"2","boundaries":[[[0,1,2]]]}]}"#;
    let source = city_json(objects, "");
    let output = converted(&source, Format::CityGml3);
    output.has(r#"<tran:Section gml:id="s">"#);
    assert_eq!(differences(&source, &output.text, 0.0), [""; 0]);
    converted(&source, Format::CityGml2).has("<tran:lod2MultiSurface>").lacks("GenericCityObject");
}

#[test]
fn the_material_of_a_template_is_global() {
    let instance = |id: &str| {
        format!(
            r#""{id}":{{"type":"CityFurniture","geometry":[{{"type":"GeometryInstance","template":0,
            "boundaries":[1],"transformationMatrix":[1,0,0,0,0,1,0,0,0,0,1,0,0,0,0,1]}}]}}"#
        )
    };
    let rest = r#","appearance":{"materials":[{"name":"red","diffuseColor":[1,0,0]}]},
        "geometry-templates":{"vertices-templates":[[0,0,0],[1,0,0],[0,0,1]],"templates":[
        {"type":"MultiSurface","lod":"2","boundaries":[[[0,1,2]]],"material":{"day":{"value":0}}}]}"#;
    let source = city_json(&format!("{},{}", instance("a"), instance("b")), rest);
    for format in VERSIONS {
        let output = converted(&source, format);
        output.has(":appearanceMember>").lacks(":appearance>");
        assert_eq!(differences(&source, &output.text, 0.0), [""; 0]);
    }
}
