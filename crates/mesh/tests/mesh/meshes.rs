use std::io::Cursor;

use cityconv_driver::Origin;
use cityconv_mesh::{Mesh, Meshing, Store, Wrap};
use cityconv_model::vocabulary::{app, bldg, core, plain};
use cityconv_model::{
    Code, Feature, Findings, LodChoice, Member, MemberBuilder, Point, Property, Version,
};
use glam::Vec3;
use image::{ImageFormat, RgbImage};
use tempfile::TempDir;

const SQUARE: [Point; 4] = [[0., 0., 0.], [10., 0., 0.], [10., 10., 0.], [0., 10., 0.]];

fn image(format: ImageFormat) -> Vec<u8> {
    let mut bytes = Vec::new();
    RgbImage::new(2, 2).write_to(&mut Cursor::new(&mut bytes), format).unwrap();
    bytes
}

/// The input has the image `a.png` beside it.
fn mesh(mut member: Member) -> (Option<Mesh>, Findings) {
    let folder = TempDir::new().unwrap();
    std::fs::write(folder.path().join("a.png"), image(ImageFormat::Png)).unwrap();
    let origin = Origin::new(&folder.path().join("a.gml"), None, None);
    let mut findings = Findings::default();
    let meshing = Meshing::new(LodChoice::Any, None).unwrap();
    let meshes = meshing.meshes(&mut member, &origin.folder, &|_| Ok(()), &mut findings);
    (meshes.unwrap().pop(), findings)
}

/// A building with the one polygon `p`.
fn building(outer: &[Point], holes: &[&[Point]], surface_data: Option<Feature>) -> Member {
    let mut builder = MemberBuilder::new(Version::V2);
    let polygon = builder.polygon_with_holes(outer, holes);
    let mut feature = Feature::new(bldg::Building)
        .with(bldg::lod2MultiSurface, builder.multi_surface(&[polygon]));
    if let Some(data) = surface_data {
        feature.push(
            app::appearance,
            Feature::new(app::Appearance).with(app::surfaceDataMember, data),
        );
    }
    let mut member = builder.build(feature);
    member.geometry.set_id(polygon, "p");
    member
}

fn textured(image: &str) -> Member {
    let generator =
        Feature::new(app::TexCoordGen).with(app::worldToTexture, "0.2 0 0 0 0 0.1 0 0 0 0 0 1");
    let mut texture = Feature::new(app::ParameterizedTexture).with(app::imageURI, image);
    texture.properties.push(Property::new(app::target, generator).with(plain::uri, "#p"));
    building(&SQUARE, &[], Some(texture))
}

fn implicit(matrix: &str) -> Mesh {
    let mut builder = MemberBuilder::new(Version::V2);
    let implicit = Feature::new(core::ImplicitGeometry)
        .with(core::transformationMatrix, matrix)
        .with(core::relativeGMLGeometry, builder.polygon(&SQUARE))
        .with(core::referencePoint, builder.point([5., 6., 7.]));
    let installation =
        Feature::new(bldg::BuildingInstallation).with(bldg::lod2ImplicitRepresentation, implicit);
    mesh(builder.build(installation)).0.unwrap()
}

/// The area of the triangles that face up, less that of those that face down.
fn upward_area(mesh: &Mesh) -> f32 {
    let mut area = 0.0;
    for part in &mesh.parts {
        for triangle in part.indices.as_chunks::<3>().0 {
            let [a, b, c] =
                triangle.map(|index| Vec3::from(part.vertices[index as usize].position));
            area += (b - a).cross(c - a).z / 2.0;
        }
    }
    area
}

fn holed() -> Mesh {
    let hole = [[4., 4., 0.], [4., 6., 0.], [6., 6., 0.], [6., 4., 0.]];
    mesh(building(&SQUARE, &[&hole], None)).0.unwrap()
}

#[test]
fn a_hole_is_subtracted_from_the_triangulated_area() {
    assert_eq!(holed().triangle_count(), 8);
    assert_eq!(upward_area(&holed()), 96.0);
}

#[test]
fn a_concave_polygon_keeps_its_side() {
    let dart = [[0., 0., 0.], [2., 4., 0.], [4., 0., 0.], [2., 1., 0.]];
    let mesh = mesh(building(&dart, &[], None)).0.unwrap();
    assert_eq!(upward_area(&mesh), -6.0);
    assert_eq!(mesh.parts[0].vertices[0].normal, [0., 0., -1.]);
}

#[test]
fn far_positions_keep_their_precision() {
    let far = SQUARE.map(|[x, y, z]| [x + 500_000.125, y + 5_400_000.125, z]);
    let mesh = mesh(building(&far, &[], None)).0.unwrap();
    assert_eq!(mesh.origin, far[0]);
    assert_eq!(mesh.parts[0].vertices[2].position, [10., 10., 0.]);
}

#[test]
fn a_polygon_without_area_is_reported() {
    let (mesh, findings) = mesh(building(&[[0.; 3], [1.; 3], [2.; 3]], &[], None));
    assert_eq!(mesh, None);
    assert_eq!(findings.count(Code::PolygonDegenerate), 1);
}

#[test]
fn a_material_gives_colour_and_opacity() {
    let material = Feature::new(app::X3DMaterial)
        .with(app::diffuseColor, "1 0.2 0")
        .with(app::transparency, "0.4")
        .with(app::target, "#p");
    let mesh = mesh(building(&SQUARE, &[], Some(material))).0.unwrap();
    assert_eq!(mesh.parts[0].material.colour, [255, 51, 0, 153]);
}

#[test]
fn a_texture_counts_from_the_top_and_repeats_beyond_its_edge() {
    let mesh = mesh(textured("a.png")).0.unwrap();
    let coordinates: Vec<_> = mesh.parts[0].vertices.iter().map(|vertex| vertex.uv).collect();
    assert_eq!(coordinates, [[0., 1.], [2., 1.], [2., 0.], [0., 0.]]);
    assert_eq!(mesh.parts[0].material.texture.unwrap().wrap, Wrap::Repeat);
}

#[test]
fn a_missing_image_is_reported_and_the_polygon_stays() {
    let (mesh, findings) = mesh(textured("gone.png"));
    assert_eq!(mesh.unwrap().parts[0].material.texture, None);
    assert_eq!(findings.count(Code::ImageUnusable), 1);
}

#[test]
fn a_scaled_prototype_is_an_instance_and_a_sheared_one_is_expanded() {
    let scaled = implicit("2 0 0 0 0 3 0 0 0 0 4 0 0 0 0 1");
    assert_eq!((scaled.origin, scaled.instances[0].scale), ([5., 6., 7.], [2., 3., 4.]));
    let sheared = implicit("1 1 0 0 0 1 0 0 0 0 1 0 0 0 0 1");
    assert_eq!((sheared.instances.len(), upward_area(&sheared)), (0, 100.0));
}

#[test]
fn splitting_loses_no_triangle() {
    let pieces = holed().split(3);
    assert_eq!(pieces.iter().map(Mesh::triangle_count).collect::<Vec<_>>(), [2; 4]);
    assert_eq!(pieces.iter().map(upward_area).sum::<f32>(), 96.0);
}

#[test]
fn the_store_keeps_jpeg_turns_others_into_png_and_refuses_the_rest() {
    let store = Store::default();
    let add = |format| store.add_image(image(format)).unwrap().unwrap();
    assert_eq!(store.bytes(add(ImageFormat::Jpeg)).unwrap(), image(ImageFormat::Jpeg));
    assert!(store.bytes(add(ImageFormat::Bmp)).unwrap().starts_with(b"\x89PNG"));
    assert_eq!(store.add_image(b"no image".into()).unwrap(), None);
}
