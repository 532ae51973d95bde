//! The options about reference systems, through a whole conversion.

use cityconv_convert::Format::{CityGml2, CityJson};
use cityconv_convert::model::Code;
use cityconv_convert::model::Version::V2;
use cityconv_convert::{Options, convert};

use super::inputs::{options, point};
use crate::support::{converted_with, document, polygon, surfaces};

#[test]
fn a_stated_crs_is_written_and_heights_can_be_offset() {
    let mut options = options(Some("EPSG:25832"), None);
    options.height_offset = -2.5;
    converted_with(&point("500000 5500000 10"), CityGml2, options)
        .has(r#"<gml:Point srsName="EPSG:25832"><gml:pos srsDimension="3">500000 5500000 7.5<"#);
}

#[test]
fn the_central_meridian_of_zone_32_is_nine_degrees_east() {
    let output = converted_with(
        &point("500000 5500000 10"),
        CityJson,
        options(Some("EPSG:25832"), Some("EPSG:4258")),
    )
    .json();
    let longitude = output["vertices"][0][1].as_f64().unwrap() * 1e-9
        + output["transform"]["translate"][1].as_f64().unwrap();
    assert!((longitude - 9.0).abs() < 1e-8, "{output}");
    assert_eq!(
        output["metadata"]["referenceSystem"],
        "https://www.opengis.net/def/crs/EPSG/0/4258"
    );
}

#[test]
fn reprojecting_without_a_crs_names_the_flag_that_helps() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("in.gml"), point("1 2 3")).unwrap();
    let error = convert(
        folder.path().join("in.gml"),
        folder.path().join("out.gml"),
        &options(None, Some("EPSG:4326")),
    )
    .unwrap_err();
    assert_eq!(error.hint(), Some(cityconv_convert::Hint::StateSourceCrs));
}

#[test]
fn a_polygon_that_is_also_a_prototype_moves_only_in_the_world() {
    let material = r##"<app:appearance><app:Appearance><app:surfaceDataMember><app:X3DMaterial><app:target>#p</app:target></app:X3DMaterial></app:surfaceDataMember></app:Appearance></app:appearance>"##;
    let inline = polygon("p", 1);
    let link = "#p".to_owned();
    for (world, prototype) in [(&inline, &link), (&link, &inline)] {
        let bench = format!(
            r#"<frn:CityFurniture gml:id="f">{material}{}<frn:lod2ImplicitRepresentation><core:ImplicitGeometry>{}<core:referencePoint><gml:Point><gml:pos>7 8 9</gml:pos></gml:Point></core:referencePoint></core:ImplicitGeometry></frn:lod2ImplicitRepresentation></frn:CityFurniture>"#,
            surfaces("frn:lod1Geometry", world),
            surfaces("core:relativeGMLGeometry", prototype),
        );
        let mut options = Options::default();
        options.height_offset = 100.0;
        let output = converted_with(&document(V2, &[&bench]), CityGml2, options).text;
        let (world, implicit) = output.split_once("lod2ImplicitRepresentation").unwrap();
        assert!(world.contains(">1 0 100 1 4 100 1 0 103 1 0 100<"), "{output}");
        assert!(implicit.contains(">1 0 0 1 4 0 1 0 3 1 0 0<"), "{output}");
        assert!(implicit.contains(">7 8 109<"), "{output}");
        assert_eq!(output.matches("<app:target>").count(), 2, "{output}");
    }
}

#[test]
fn the_target_s_area_settles_an_axis_order_that_could_be_either() {
    // The old observatory of Bern is the origin of the Swiss grid.
    let output = converted_with(
        &point("7.43863 46.95108 500"),
        CityGml2,
        options(Some("4326"), Some("2056")),
    );
    output.has(r#"srsName="EPSG:2056""#).reports(Code::CrsApproximate, 0);
    let position = output.text.split(r#"srsDimension="3">"#).nth(1).unwrap();
    let [east, north] =
        [0, 1].map(|axis| position.split(' ').nth(axis).unwrap().parse::<f64>().unwrap());
    assert!((east - 2_600_000.0).hypot(north - 1_200_000.0) < 5.0, "{position}");
}

#[test]
fn data_outside_the_area_of_the_target_is_reported() {
    converted_with(
        &point("500000 6500000 10"),
        CityGml2,
        options(Some("EPSG:25832"), Some("EPSG:2056")),
    )
    .reports(Code::CrsApproximate, 1);
}

#[test]
fn cityjson_keeps_the_name_that_puts_the_longitude_first() {
    let name = "urn:ogc:def:crs:OGC:1.3:CRS84";
    let output = converted_with(&point("9 51 10"), CityJson, options(Some(name), None)).json();
    assert_eq!(output["metadata"]["cityconv:srsName"], name);
}
