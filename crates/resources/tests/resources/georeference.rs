use cityconv_model::vocabulary::app;
use cityconv_model::{Code, Feature, Findings, MemberBuilder, Version, lexical};
use cityconv_resources::bake_georeferenced_textures;

use crate::dataset::dataset;

/// The start of a PNG of 4 by 2 pixels, which is all that its size takes.
const IMAGE: &[u8] = b"\x89PNG\r\n\x1a\n\0\0\0\x0dIHDR\0\0\0\x04\0\0\0\x02\x08\x02\0\0\0";

fn bake(files: &[(&str, &[u8])]) -> (Feature, Findings) {
    let (_root, origin) = dataset(files);
    let texture = Feature::new(app::GeoreferencedTexture)
        .with(app::imageURI, "a.png")
        .with(app::target, "#p");
    let mut member = MemberBuilder::new(Version::V2).build(texture);
    let mut findings = Findings::default();
    bake_georeferenced_textures(&mut member, &origin.folder, &mut findings);
    (member.features().next().unwrap().clone(), findings)
}

#[test]
fn a_world_file_becomes_a_projection() {
    // With pixels of 2 m, the image covers x from 8 to 16 and y from 20 to 24.
    let (texture, findings) = bake(&[("in/a.png", IMAGE), ("in/a.pgw", b"2 0 0 -2 9 23")]);
    assert_eq!(texture.class, app::ParameterizedTexture);
    assert_eq!(findings.count(Code::TextureBaked), 1);
    let generator = texture.get(app::target).unwrap().feature().unwrap();
    let matrix = lexical::numbers(generator.text(app::worldToTexture).unwrap()).unwrap();
    assert_eq!(matrix, [0.125, 0., 0., -1., 0., 0.25, 0., -5., 0., 0., 0., 1.]);
}

#[test]
fn a_placement_without_area_leaves_the_texture_alone() {
    let (texture, findings) = bake(&[("in/a.png", IMAGE), ("in/a.pgw", b"0 0 0 0 9 23")]);
    assert_eq!(texture.class, app::GeoreferencedTexture);
    assert_eq!(findings.count(Code::TextureBaked), 0);
}

#[test]
fn an_inline_georeference_wins_over_a_preferred_world_file() {
    let (_root, origin) = dataset(&[("in/a.png", IMAGE), ("in/a.pgw", b"1 0 0 -1 50 50")]);
    let mut builder = MemberBuilder::new(Version::V2);
    let texture = Feature::new(app::GeoreferencedTexture)
        .with(app::imageURI, "a.png")
        .with(app::preferWorldFile, "true")
        .with(app::referencePoint, builder.point([9., 23., 0.]))
        .with(app::orientation, "2 0 0 -2")
        .with(app::target, "#p");
    let mut member = builder.build(texture);
    bake_georeferenced_textures(&mut member, &origin.folder, &mut Findings::default());
    let texture = member.features().next().unwrap();
    let generator = texture.get(app::target).unwrap().feature().unwrap();
    let matrix = lexical::numbers(generator.text(app::worldToTexture).unwrap()).unwrap();
    assert_eq!(matrix, [0.125, 0., 0., -1., 0., 0.25, 0., -5., 0., 0., 0., 1.]);
}
