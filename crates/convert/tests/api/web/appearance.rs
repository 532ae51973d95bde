//! Materials and textures.

use tiff::encoder::TiffEncoder;
use tiff::encoder::colortype::YCbCr8;
use tiff::tags::Tag;

use super::*;

fn textured_triangle(image: &str) -> String {
    let texture = format!(
        r##"<app:appearance><app:Appearance><app:surfaceDataMember><app:ParameterizedTexture><app:imageURI>{image}</app:imageURI>
        <app:target uri="#p"><app:TexCoordList><app:textureCoordinates ring="#p-ring">0 0 1 0 0 0.25 0 0</app:textureCoordinates></app:TexCoordList></app:target>
        </app:ParameterizedTexture></app:surfaceDataMember></app:Appearance></app:appearance>"##
    );
    texture + &surfaces("bldg:lod2MultiSurface", &polygon("p", 1))
}

fn textured(image: &str) -> Glb {
    shown(&textured_triangle(image))
}

#[test]
fn a_texture_is_embedded_with_v_running_downward() {
    let glb = textured("WALL.png");
    assert_eq!(
        glb.floats(&glb.primitives()[0]["attributes"]["TEXCOORD_0"]),
        [0.0, 1.0, 1.0, 1.0, 0.0, 0.75]
    );
    assert!(glb.view(&glb.json["images"][0]["bufferView"]).starts_with(b"\x89PNG"));
}

#[test]
fn an_image_that_ends_inside_its_polygon_gets_a_frame() {
    let texture = r##"<app:appearance><app:Appearance><app:surfaceDataMember><app:ParameterizedTexture><app:imageURI>wall.png</app:imageURI>
        <app:wrapMode>none</app:wrapMode><app:target uri="#p"><app:TexCoordList>
        <app:textureCoordinates ring="#p-ring">0.5 0.5 2.09375 0.5 0.5 -0.03125 0.5 0.5</app:textureCoordinates>
        </app:TexCoordList></app:target></app:ParameterizedTexture></app:surfaceDataMember></app:Appearance></app:appearance>"##;
    let glb = shown(&(texture.to_owned() + &surfaces("bldg:lod2MultiSurface", &polygon("p", 1))));
    // The frame is a 32nd of the image on each side.
    assert_eq!(
        glb.floats(&glb.primitives()[0]["attributes"]["TEXCOORD_0"]),
        [0.5, 0.5, 2.0, 0.5, 0.5, 1.0]
    );
}

#[test]
fn a_missing_image_costs_only_its_texture() {
    let glb = textured("gone.png");
    assert_eq!(
        (glb.area(), glb.findings.count(Code::ImageUnusable), &glb.json["images"]),
        ([6.0, 0.0, 0.0], 1, &Value::Null)
    );
}

fn appearance(data: &str) -> String {
    format!(
        "<app:appearance><app:Appearance><app:surfaceDataMember>{data}</app:surfaceDataMember></app:Appearance></app:appearance>"
    )
}

fn red(target: &str) -> String {
    appearance(&format!(
        "<app:X3DMaterial><app:diffuseColor>1 0 0</app:diffuseColor><app:target>#{target}</app:target></app:X3DMaterial>"
    ))
}

fn colour(glb: &Glb) -> &Value {
    &glb.json["materials"][0]["pbrMetallicRoughness"]["baseColorFactor"]
}

#[test]
fn an_appearance_in_another_member_paints_too() {
    let group = format!(
        r##"<grp:CityObjectGroup>{}<grp:groupMember xlink:href="#b"/></grp:CityObjectGroup>"##,
        red("p")
    );
    let house = building(&surfaces("bldg:lod2MultiSurface", &polygon("p", 1)));
    assert_eq!(
        *colour(&Glb::of(&[&house, &group], &Options::default())),
        json!([1.0, 0.0, 0.0, 1.0])
    );
}

#[test]
fn a_tin_of_control_points_has_its_material() {
    let tin = format!(
        r#"<dem:TINRelief>{}<dem:lod>1</dem:lod><dem:tin><gml:Tin gml:id="t"><gml:trianglePatches/><gml:controlPoint><gml:posList>0 0 0 2 0 0 0 2 0</gml:posList></gml:controlPoint></gml:Tin></dem:tin></dem:TINRelief>"#,
        red("t")
    );
    assert_eq!(*colour(&Glb::of(&[&tin], &Options::default())), json!([1.0, 0.0, 0.0, 1.0]));
}

#[test]
fn texture_coordinates_for_no_ring_are_reported() {
    let texture = appearance(
        r##"<app:ParameterizedTexture><app:imageURI>wall.png</app:imageURI><app:target uri="#p"><app:TexCoordList>
        <app:textureCoordinates ring="#other">0 0 1 0 0 1 0 0</app:textureCoordinates></app:TexCoordList></app:target></app:ParameterizedTexture>"##,
    );
    let glb = shown(&(texture + &surfaces("bldg:lod2MultiSurface", &polygon("p", 1))));
    assert_eq!(glb.findings.count(Code::AppearanceLost), 1);
}

#[test]
fn the_default_theme_of_cityjson_shows() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let geometry = json!({"type": "MultiSurface", "lod": "1", "boundaries": [[[0, 1, 2]]], "material": {"a": {"value": 0}, "z": {"value": 1}}});
    let materials = json!([{"name": "red", "diffuseColor": [1, 0, 0]}, {"name": "green", "diffuseColor": [0, 1, 0]}]);
    let city = json!({
        "type": "CityJSON", "CityObjects": {"b": {"type": "Building", "geometry": [geometry]}},
        "vertices": [[0, 0, 0], [1, 0, 0], [0, 1, 0]], "appearance": {"materials": materials, "default-theme-material": "z"},
    });
    std::fs::write(&file, city.to_string()).unwrap();
    assert_eq!(
        *colour(&Glb::of_file(file.path(), &Options::default())),
        json!([0.0, 1.0, 0.0, 1.0])
    );
}

#[test]
fn a_geotiff_in_ycbcr_places_itself_under_a_model_with_northing_first() {
    let folder = tempfile::tempdir().unwrap();
    let mut tiff =
        TiffEncoder::new(std::fs::File::create(folder.path().join("a.tif")).unwrap()).unwrap();
    let mut image = tiff.new_image::<YCbCr8>(2, 2).unwrap();
    let tags = image.encoder();
    tags.write_tag(Tag::ChromaSubsampling, &[1u16, 1][..]).unwrap();
    tags.write_tag(Tag::ModelPixelScaleTag, &[5.0, 5.0, 0.0][..]).unwrap();
    tags.write_tag(Tag::ModelTiepointTag, &[0.0, 0.0, 0.0, 100.0, 9010.0, 0.0][..]).unwrap();
    image.write_data(&[76, 85, 255].repeat(4)).unwrap();
    let texture = appearance(
        "<app:GeoreferencedTexture><app:imageURI>a.tif</app:imageURI><app:target>#p</app:target></app:GeoreferencedTexture>",
    );
    let roof = rings("9000 100 0 9000 110 0 9005 100 0 9000 100 0", "")
        .replace("<gml:Polygon>", r#"<gml:Polygon gml:id="p">"#);
    let source = building(&(texture + &surfaces("bldg:lod2MultiSurface", &roof)));
    std::fs::write(folder.path().join("in.gml"), document(V2, &[&source])).unwrap();
    let glb = Glb::of_file(&folder.path().join("in.gml"), &Options::default());
    assert_eq!(
        glb.floats(&glb.primitives()[0]["attributes"]["TEXCOORD_0"])
            .iter()
            .map(|n| (n * 1e4).round() / 1e4)
            .collect::<Vec<_>>(),
        [0.0, 1.0, 1.0, 1.0, 0.0, 0.5]
    );
    let png = image::load_from_memory(glb.view(&glb.json["images"][0]["bufferView"])).unwrap();
    assert_eq!(png.into_rgb8()[(0, 0)].0, [254, 0, 0]);
}

#[test]
fn a_tiff_with_a_palette_shows_its_colours() {
    // One row of the indices 1 and 0, in samples of each size.
    for (bits, row) in [(8u16, [1u8, 0]), (4, [0x10, 0]), (1, [0x80, 0])] {
        let folder = tempfile::tempdir().unwrap();
        let mut tiff =
            TiffEncoder::new(std::fs::File::create(folder.path().join("a.tif")).unwrap()).unwrap();
        let mut image = tiff.image_directory().unwrap();
        let start = image.write_data(&row[..]).unwrap() as u16;
        for (tag, value) in [
            (Tag::ImageWidth, 2),
            (Tag::ImageLength, 1),
            (Tag::BitsPerSample, bits),
            (Tag::PhotometricInterpretation, 3),
            (Tag::StripOffsets, start),
            (Tag::StripByteCounts, 2),
        ] {
            image.write_tag(tag, value).unwrap();
        }
        let channel = |first: u16, second| [vec![first, second], vec![0; (1 << bits) - 2]].concat();
        let map = [channel(0xffff, 0x1010), channel(0, 0x2020), channel(0x8080, 0x3030)].concat();
        image.write_tag(Tag::ColorMap, &map[..]).unwrap();
        image.finish().unwrap();
        let source = building(&textured_triangle("a.tif"));
        std::fs::write(folder.path().join("in.gml"), document(V2, &[&source])).unwrap();
        let glb = Glb::of_file(&folder.path().join("in.gml"), &Options::default());
        let png = image::load_from_memory(glb.view(&glb.json["images"][0]["bufferView"])).unwrap();
        assert_eq!(png.into_rgb8().into_raw(), [16, 32, 48, 255, 0, 128], "{bits} bits");
    }
}

#[test]
fn a_global_appearance_may_link_its_texture_coordinates() {
    let texture = |theme: &str, target: &str| {
        format!(
            "<app:Appearance><app:theme>{theme}</app:theme><app:surfaceDataMember><app:ParameterizedTexture><app:imageURI>wall.png</app:imageURI>{target}</app:ParameterizedTexture></app:surfaceDataMember></app:Appearance>"
        )
    };
    let list = r##"<app:target uri="#p"><app:TexCoordList gml:id="uv"><app:textureCoordinates ring="#p-ring">0 0 1 0 0 0.25 0 0</app:textureCoordinates></app:TexCoordList></app:target>"##;
    let house = building(&surfaces("bldg:lod2MultiSurface", &polygon("p", 1)));
    let themes = [
        texture("summer", list),
        texture("winter", r##"<app:target uri="#p" xlink:href="#uv"/>"##),
    ];
    let mut options = Options::default();
    options.filter.theme = Some("winter".into());
    let glb = Glb::of(&[&house, &themes[0], &themes[1]], &options);
    assert_eq!(
        glb.floats(&glb.primitives()[0]["attributes"]["TEXCOORD_0"]),
        [0.0, 1.0, 1.0, 1.0, 0.0, 0.75]
    );
}

#[test]
fn a_global_appearance_may_link_the_material_of_another_theme() {
    let own = r#"<app:Appearance><app:theme>summer</app:theme><app:surfaceDataMember><app:X3DMaterial gml:id="m"><app:diffuseColor>1 0 0</app:diffuseColor><app:target>#p</app:target></app:X3DMaterial></app:surfaceDataMember></app:Appearance>"#;
    let linking = r##"<app:Appearance><app:theme>winter</app:theme><app:surfaceDataMember xlink:href="#m"/></app:Appearance>"##;
    let mut options = Options::default();
    options.filter.theme = Some("winter".into());
    let glb = Glb::of(
        &[&building(&surfaces("bldg:lod2MultiSurface", &polygon("p", 1))), own, linking],
        &options,
    );
    assert_eq!(*colour(&glb), json!([1.0, 0.0, 0.0, 1.0]));
}

/// The asset of a building with this content, beside a white image `a.png` of this alpha.
fn beside_image(content: &str, alpha: u8) -> Glb {
    let folder = tempfile::tempdir().unwrap();
    let image = image::RgbaImage::from_pixel(2, 2, [255, 255, 255, alpha].into());
    image.save(folder.path().join("a.png")).unwrap();
    std::fs::write(folder.path().join("in.gml"), document(V2, &[&building(content)])).unwrap();
    Glb::of_file(&folder.path().join("in.gml"), &Options::default())
}

#[test]
fn the_alpha_of_a_texture_chooses_the_alpha_mode() {
    for (alpha, mode) in [(0, "MASK"), (100, "BLEND"), (255, "OPAQUE")] {
        let glb = beside_image(&textured_triangle("a.png"), alpha);
        assert_eq!(glb.json["materials"][0]["alphaMode"], mode);
    }
}

#[test]
fn the_transparency_of_a_material_applies_once_to_the_frame_of_a_texture() {
    let material = appearance(
        "<app:X3DMaterial><app:diffuseColor>1 0 0</app:diffuseColor><app:transparency>0.4</app:transparency><app:target>#p</app:target></app:X3DMaterial>",
    );
    let texture = textured_triangle("a.png")
        .replace("</app:imageURI>", "</app:imageURI><app:wrapMode>none</app:wrapMode>")
        .replace("0 0 1 0 0 0.25", "0 0 2 0 0 0.25");
    let glb = beside_image(&(material + &texture), 255);
    assert_eq!(*colour(&glb), json!([1.0, 1.0, 1.0, 0.6]));
    let png = image::load_from_memory(glb.view(&glb.json["images"][0]["bufferView"])).unwrap();
    assert_eq!(png.into_rgba8()[(0, 0)].0, [255, 0, 0, 255]);
}
