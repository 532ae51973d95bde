//! Carried content between its two conversions.

use cityconv_convert::Format::{CityGml2, CityGml3, CityJson, Glb};
use cityconv_convert::model::Version::V2;
use cityconv_convert::model::{Code, Lod};
use cityconv_convert::{ErrorKind, Options, convert_stream};

use crate::support::{converted, converted_with, document, polygon, surfaces};

/// CityJSON carries its curve, and both CityJSON and 3.0 carry its LoD3, which lies at x = 33.
fn house() -> String {
    let curve = "<bldg:lod2TerrainIntersection><gml:MultiCurve><gml:curveMember><gml:LineString>\
        <gml:posList>0 0 2 29 0 2</gml:posList></gml:LineString></gml:curveMember></gml:MultiCurve></bldg:lod2TerrainIntersection>";
    let levels = [2, 3, 4].map(|lod| {
        surfaces(&format!("bldg:lod{lod}MultiSurface"), &polygon(&format!("p{lod}"), lod * 11))
    });
    let [lod2, lod3, lod4] = levels;
    document(
        V2,
        &[&format!(r#"<bldg:Building gml:id="b">{lod2}{curve}{lod3}{lod4}</bldg:Building>"#)],
    )
}

#[test]
fn an_edit_in_between_comes_back() {
    let json = converted(&house(), CityJson).text;
    converted(&json.replace("29 0 2", "28.5 0 2"), CityGml2).has(">0 0 2 28.5 0 2<");
}

#[test]
fn it_moves_with_the_model_also_from_a_format_to_itself() {
    for format in [CityJson, CityGml3] {
        let mut options = Options::default();
        options.height_offset = 100.0;
        let raised = converted_with(&converted(&house(), format).text, format, options);
        raised.has("cityconv:carried");
        converted(&raised.text, CityGml2)
            .has(">0 0 102 29 0 102<")
            .has(">33 0 100 33 4 100 33 0 103 33 0 100<");
    }
}

#[test]
fn a_filter_removes_it_too() {
    for format in [CityJson, CityGml3] {
        let mut options = Options::default();
        options.filter.lod = Lod::parse("2");
        let filtered = converted_with(&converted(&house(), format).text, format, options);
        converted(&filtered.text, CityGml2)
            .has("29 0 2")
            .has("22 4 0")
            .lacks("33 4 0")
            .lacks("44 4 0");
    }
}

#[test]
fn without_provenance_it_is_left_out_and_reported() {
    let mut options = Options::default();
    options.provenance = false;
    for format in [CityJson, CityGml3] {
        for source in [house(), converted(&house(), format).text] {
            let bare = converted_with(&source, format, options.clone());
            bare.lacks("cityconv:").lacks("33 4 0").reports(Code::ContentCarried, 0);
            assert!(bare.findings.count(Code::ProvenanceLost) > 0, "{format}");
        }
    }
    options.to = Some(Glb);
    assert_eq!(
        convert_stream(house().as_bytes(), Vec::new(), &options).unwrap_err().kind(),
        ErrorKind::Usage
    );
}
