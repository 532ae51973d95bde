//! Values of appearances and definitions come back from a trip as they were.

use cityconv_convert::model::{Code, Version};
use cityconv_convert::{Format, Options, convert};
use serde_json::{Value, json};

use crate::support::{converted, document, surfaces};

const FLOOR: &str = "<gml:Polygon gml:id='p'><gml:exterior><gml:LinearRing gml:id='r'>\
    <gml:posList>100 200 0 104 200 0 100 202 0 100 200 0</gml:posList>\
    </gml:LinearRing></gml:exterior></gml:Polygon>";
const COORDINATES: &str = "<app:target uri='#p'><app:TexCoordList>\
    <app:textureCoordinates ring='#r'>0 0 1 0 0 1 0 0</app:textureCoordinates>\
    </app:TexCoordList></app:target>";
const MATRIX: &str = "0.25 0 0 -25 0 0.5 0 -100 0 0 0 1";
const PLACEMENT: &str = "<app:referencePoint><gml:Point><gml:pos>100.05 201.95</gml:pos></gml:Point>\
    </app:referencePoint><app:orientation>0.1 0 0 -0.1</app:orientation>";

fn painted(data: &str) -> String {
    let building = format!(
        "<bldg:Building gml:id='b'><app:appearance><app:Appearance><app:surfaceDataMember>{data}\
         </app:surfaceDataMember></app:Appearance></app:appearance>{}</bldg:Building>",
        surfaces("bldg:lod2MultiSurface", FLOOR)
    );
    document(Version::V2, &[&building])
}

fn texture(class: &str, image: &str, rest: &str) -> String {
    painted(&format!("<app:{class}><app:imageURI>{image}</app:imageURI>{rest}</app:{class}>"))
}

/// As much of a PNG as tells its size.
fn png(width: u32, height: u32) -> Vec<u8> {
    let start = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR";
    [&start[..], &width.to_be_bytes(), &height.to_be_bytes(), &[8, 2, 0, 0, 0]].concat()
}

/// The CityGML that returns from CityJSON. An image of 40 × 20 pixels and its world file lie beside
/// it, and `image` replaces that on the way.
fn trip(gml: &str, edit: impl FnOnce(&mut Value), image: Option<Vec<u8>>) -> String {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    std::fs::write(path("in.gml"), gml).unwrap();
    std::fs::write(path("a.png"), png(40, 20)).unwrap();
    std::fs::write(path("a.pgw"), "0.1 0 0 -0.1 100.05 201.95").unwrap();
    let mut options = Options::default();
    options.to = Some(Format::CityJson);
    convert(path("in.gml"), path("there.json"), &options).unwrap();
    let mut json = serde_json::from_slice(&std::fs::read(path("there.json")).unwrap()).unwrap();
    edit(&mut json);
    std::fs::write(path("there.json"), json.to_string()).unwrap();
    if let Some(image) = image {
        std::fs::write(path("a.png"), image).unwrap();
    }
    options.to = Some(Format::CityGml2);
    convert(path("there.json"), path("back.gml"), &options).unwrap();
    std::fs::read_to_string(path("back.gml")).unwrap()
}

/// The texts of the elements with a name.
fn texts<'a>(gml: &'a str, name: &str) -> Vec<&'a str> {
    let end = format!("</{name}>");
    let before = gml.match_indices(&end).map(|(position, _)| &gml[..position]);
    before.map(|text| text.rsplit('>').next().unwrap()).collect()
}

#[test]
fn a_material_has_a_name_only_if_it_was_given_one() {
    let gml = painted("<app:X3DMaterial><app:target>#p</app:target></app:X3DMaterial>");
    assert_eq!(texts(&trip(&gml, |_| {}, None), "gml:name"), [""; 0]);
    let rename =
        |json: &mut Value| json["appearance"]["materials"][0]["name"] = json!("material-1");
    assert_eq!(texts(&trip(&gml, rename, None), "gml:name"), ["material-1"]);
}

#[test]
fn a_mime_type_keeps_its_spelling_or_its_absence() {
    for (image, mime_type) in
        [("b.jpg", "image/jpg"), ("b.tif", "image/tif"), ("a.png", "image/png")]
    {
        let rest = format!("<app:mimeType>{mime_type}</app:mimeType>{COORDINATES}");
        let back = trip(&texture("ParameterizedTexture", image, &rest), |_| {}, None);
        assert_eq!(texts(&back, "app:mimeType"), [mime_type]);
    }
    let back = trip(&texture("ParameterizedTexture", "a.png", COORDINATES), |_| {}, None);
    assert_eq!(texts(&back, "app:mimeType"), [""; 0]);
}

#[test]
fn a_mime_type_does_not_outlive_the_format_of_its_image() {
    let rest = format!("<app:mimeType>image/tif</app:mimeType>{COORDINATES}");
    let replace = |json: &mut Value| {
        json["appearance"]["textures"][0] = json!({"type": "PNG", "image": "a.png"});
    };
    let back = trip(&texture("ParameterizedTexture", "b.tif", &rest), replace, None);
    assert_eq!(texts(&back, "app:mimeType"), ["image/png"]);
}

#[test]
fn a_projection_returns_while_the_coordinates_agree_with_it() {
    let target = format!(
        "<app:target uri='#p'><app:TexCoordGen><app:worldToTexture>{MATRIX}</app:worldToTexture>\
         </app:TexCoordGen></app:target>"
    );
    let gml = texture("ParameterizedTexture", "a.png", &target);
    assert_eq!(texts(&trip(&gml, |_| {}, None), "app:worldToTexture"), [MATRIX]);

    let shift = |json: &mut Value| json["appearance"]["vertices-texture"][1] = json!([0.5, 0]);
    let back = trip(&gml, shift, None);
    assert_eq!(texts(&back, "app:textureCoordinates"), ["0 0 0.5 0 0 1 0 0"]);
    let moved = trip(&gml, |json| json["transform"]["translate"][0] = json!(500), None);
    assert_eq!(texts(&moved, "app:textureCoordinates"), ["0 0 1 0 0 1 0 0"]);
}

#[test]
fn a_georeference_returns_for_the_size_that_its_image_has() {
    let rest = format!("{PLACEMENT}<app:target>#p</app:target>");
    let gml = texture("GeoreferencedTexture", "a.png", &rest);
    let back = trip(&gml, |_| {}, None);
    assert_eq!(texts(&back, "gml:pos"), ["100.05 201.95"]);
    assert_eq!(texts(&back, "app:orientation"), ["0.1 0 0 -0.1"]);

    let halved = trip(&gml, |_| {}, Some(png(20, 10)));
    assert_eq!(texts(&halved, "gml:pos"), ["100.1 201.9"]);
    assert_eq!(texts(&halved, "app:orientation"), ["0.2 0 0 -0.2"]);

    let unreadable = trip(&gml, |_| {}, Some(Vec::new()));
    assert_eq!(texts(&unreadable, "app:worldToTexture").len(), 1);
    assert!(!unreadable.contains("placedBy"), "{unreadable}");
}

#[test]
fn a_texture_stays_placed_by_its_world_file_while_that_is_right() {
    let rest = "<app:preferWorldFile>false</app:preferWorldFile><app:target>#p</app:target>";
    let gml = texture("GeoreferencedTexture", "a.png", rest);
    let back = trip(&gml, |_| {}, None);
    assert!(back.contains("<app:GeoreferencedTexture>"), "{back}");
    assert_eq!(texts(&back, "app:preferWorldFile"), ["false"]);
    assert_eq!(texts(&back, "app:orientation"), [""; 0]);
    let halved = trip(&gml, |_| {}, Some(png(20, 10)));
    assert_eq!(texts(&halved, "app:orientation"), ["0.2 0 0 -0.2"]);
}

#[test]
fn the_description_of_a_crs_returns_from_2_0() {
    let crs = "<core:engineeringCRS><gml:EngineeringCRS gml:id='c'>\
        <gml:description>site grid</gml:description><gml:identifier codeSpace='x'>c</gml:identifier>\
        <gml:scope>site</gml:scope></gml:EngineeringCRS></core:engineeringCRS></core:CityModel>";
    let gml = document(Version::V3, &["<bldg:Building gml:id='b'/>"]);
    let there = converted(&gml.replace("</core:CityModel>", crs), Format::CityGml2).text;
    assert_eq!(texts(&there, "gml:remarks"), ["Description: site grid"]);
    let back = converted(&there, Format::CityGml3).text;
    assert_eq!(texts(&back, "gml:description"), ["site grid"]);
}

#[test]
fn a_number_that_is_none_is_reported_in_cityjson() {
    let building = "<bldg:Building gml:id='b'>\
        <gen:doubleAttribute name='x'><gen:value/></gen:doubleAttribute>\
        <gen:doubleAttribute name='y'><gen:value> 1.5 </gen:value></gen:doubleAttribute>\
        <bldg:measuredHeight uom='m'>tall</bldg:measuredHeight></bldg:Building>";
    converted(&document(Version::V2, &[building]), Format::CityJson).reports(Code::ValueInvalid, 2);
}

#[test]
fn a_texture_without_a_target_is_reported_in_cityjson() {
    let gml = texture("ParameterizedTexture", "a.png", "");
    converted(&gml, Format::CityJson).reports(Code::AppearanceLost, 1);
}

#[test]
fn misspelt_xal_and_that_of_another_version_are_reported_when_rebuilt() {
    let building = |street: &str| {
        format!(
            "<bldg:Building gml:id='b'><bldg:address><core:Address><core:xalAddress>\
             <x:AddressDetails xmlns:x='urn:oasis:names:tc:ciq:xsdschema:xAL:2.0'><x:Thoroughfare>\
             <x:{street}>High Street</x:{street}></x:Thoroughfare></x:AddressDetails>\
             </core:xalAddress></core:Address></bldg:address></bldg:Building>"
        )
    };
    for (version, street, other, count) in [
        (Version::V2, "ThoroughfareName", Format::CityGml3, 0),
        (Version::V2, "ThoroughFareName", Format::CityGml3, 1),
        (Version::V3, "ThoroughfareName", Format::CityGml2, 1),
    ] {
        let gml = document(version, &[&building(street)]);
        for format in [Format::CityJson, other] {
            converted(&gml, format).has("High Street").reports(Code::NamespaceRepaired, count);
        }
    }
}

#[test]
fn a_height_without_a_unit_is_reported_on_its_way_to_cityjson() {
    for (unit, count) in [("", 1), (r#"uom="m""#, 0)] {
        let building = format!(
            "<bldg:Building><bldg:measuredHeight {unit}>9</bldg:measuredHeight></bldg:Building>"
        );
        converted(&document(Version::V2, &[&building]), Format::CityJson)
            .reports(Code::ElementSupplied, count);
    }
}

#[test]
fn a_date_on_a_boundary_surface_is_a_date_again() {
    let building = format!(
        "<bldg:Building gml:id='b'><bldg:boundedBy><bldg:GroundSurface>\
         <gen:dateAttribute name='laid'><gen:value>1961-05-04</gen:value></gen:dateAttribute>{}\
         </bldg:GroundSurface></bldg:boundedBy></bldg:Building>",
        surfaces("bldg:lod2MultiSurface", FLOOR)
    );
    let there = converted(&document(Version::V2, &[&building]), Format::CityJson);
    converted(&there.text, Format::CityGml2).has(r#"<gen:dateAttribute name="laid">"#);
}
