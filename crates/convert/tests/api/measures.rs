//! Measures on their way into each format.

use cityconv_convert::model::{Code, Version};
use cityconv_convert::{Format, Options, convert};

use crate::support::{converted_with, document, surfaces};

/// A building whose only surface is a level roof with these positions.
fn roof(srs_name: &str, positions: &str) -> String {
    let polygon = format!(
        "<gml:Polygon srsName='{srs_name}'><gml:exterior><gml:LinearRing>\
         <gml:posList srsDimension='3'>{positions}</gml:posList>\
         </gml:LinearRing></gml:exterior></gml:Polygon>"
    );
    let building = format!(
        "<bldg:Building gml:id='b'><bldg:boundedBy><bldg:RoofSurface>{}</bldg:RoofSurface>\
         </bldg:boundedBy></bldg:Building>",
        surfaces("bldg:lod2MultiSurface", &polygon)
    );
    document(Version::V2, &[&building])
}

/// A triangle of 6 square metres.
fn small_roof() -> String {
    roof("EPSG:25832", "500000 5700000 9 500004 5700000 9 500000 5700003 9 500000 5700000 9")
}

fn measuring() -> Options {
    let mut options = Options::default();
    options.measures = true;
    options
}

#[test]
fn measures_have_their_names_in_each_model_format_and_stand_once_after_a_second_run() {
    let formats = [Format::CityGml1, Format::CityGml2, Format::CityGml3, Format::CityJson];
    for first in formats {
        let once = converted_with(&small_roof(), first, measuring());
        for second in formats {
            let twice = converted_with(&once.text, second, measuring());
            for name in ["measure.roofArea", "measure.ridgeHeight", "measure.area"] {
                assert_eq!(once.text.matches(name).count(), 1, "{name} in {}", once.text);
                assert_eq!(twice.text.matches(name).count(), 1, "{name} in {}", twice.text);
            }
        }
    }
    let json = converted_with(&small_roof(), Format::CityJson, measuring()).json();
    let building = &json["CityObjects"]["b"];
    assert_eq!(building["attributes"]["measure.roofArea"], 6.0);
    assert_eq!(building["geometry"][0]["semantics"]["surfaces"][0]["measure.area"], 6.0);
}

#[test]
fn exports_name_the_measures_of_objects_and_lose_none_of_surfaces() {
    for name in ["out.shp", "out.glb", "out.gpkg", "out.geojson", "out.csv"] {
        let folder = tempfile::tempdir().unwrap();
        let input = folder.path().join("in.gml");
        std::fs::write(&input, small_roof()).unwrap();
        let findings = convert(&input, folder.path().join(name), &measuring()).unwrap().findings;
        assert_eq!(findings.count(Code::ValueLost), 0);
        let names_it = std::fs::read_dir(folder.path()).unwrap().any(|entry| {
            let bytes = std::fs::read(entry.unwrap().path()).unwrap();
            String::from_utf8_lossy(&bytes).contains("measure.roofArea")
        });
        assert!(names_it, "{name}");
    }
}

#[test]
fn citygml_in_degrees_or_feet_gets_square_metres() {
    // Half of 11.141 m by 5.580 m, and half of 30 by 40 US survey feet.
    let degrees = roof("EPSG:4979", "60 120 9 60.0001 120 9 60 120.0001 9 60 120 9");
    let feet = roof("EPSG:2263", "990000 200000 9 990030 200000 9 990000 200040 9 990000 200000 9");
    converted_with(&degrees, Format::CityGml2, measuring()).has(">31.084<");
    converted_with(&feet, Format::CityGml2, measuring()).has(">55.742<");
}
