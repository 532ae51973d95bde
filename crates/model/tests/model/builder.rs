//! Members that are built in code.

use cityconv_model::vocabulary::{bldg, core};
use cityconv_model::{
    Feature, Generic, Header, Literal, Member, MemberBuilder, NodeId, Point, Qualifier, Shape,
    Version,
};
use glam::DVec3;

const TRIANGLE: [Point; 3] = [[0., 0., 3.], [4., 0., 3.], [4., 4., 3.]];

fn finish(builder: MemberBuilder) -> Member {
    builder.build(Feature::new(bldg::Building))
}

/// The positions of the outer ring of each polygon.
fn faces(member: &Member, solid: NodeId) -> Vec<Vec<Point>> {
    let geometry = &member.geometry;
    let mut faces = Vec::new();
    geometry.primitives(solid, &mut |polygon| {
        faces.push(geometry.points(geometry.children(polygon.node)[0]).to_vec());
    });
    faces
}

/// Positive if the faces point outward.
fn signed_volume(faces: &[Vec<Point>]) -> f64 {
    let mut sixfold = 0.0;
    for face in faces {
        for &[a, b] in face.array_windows() {
            sixfold += DVec3::from(face[0]).dot(DVec3::from(a).cross(b.into()));
        }
    }
    sixfold / 6.0
}

#[test]
fn a_ring_is_closed_once() {
    let closed = [TRIANGLE[0], TRIANGLE[1], TRIANGLE[2], TRIANGLE[0]];
    let mut builder = MemberBuilder::new(Version::V2);
    let polygons = [builder.polygon(&TRIANGLE), builder.polygon(&closed)];
    let surfaces = builder.multi_surface(&polygons);
    assert_eq!(faces(&finish(builder), surfaces), [closed, closed]);
}

#[test]
fn holes_follow_the_outer_ring() {
    let hole = [[2., 1., 3.], [3., 2., 3.], [3., 1., 3.]];
    let mut builder = MemberBuilder::new(Version::V2);
    let polygon = builder.polygon_with_holes(&TRIANGLE, &[&hole]);
    let geometry = finish(builder).geometry;
    let &[outer, inner] = geometry.children(polygon) else { panic!("there are two rings") };
    assert_eq!(geometry.points(outer)[..3], TRIANGLE);
    assert_eq!(geometry.points(inner), [hole[0], hole[1], hole[2], hole[0]]);
}

#[test]
fn a_prism_faces_outward_whichever_way_its_footprint_runs() {
    let counter_clockwise: &[[f64; 2]] = &[[1., 1.], [5., 1.], [5., 3.], [1., 3.]];
    let clockwise_and_closed: &[[f64; 2]] = &[[1., 1.], [1., 3.], [5., 3.], [5., 1.], [1., 1.]];
    for footprint in [counter_clockwise, clockwise_and_closed] {
        let mut builder = MemberBuilder::new(Version::V2);
        let solid = builder.prism(footprint, 10.0, 13.0);
        let member = finish(builder);
        assert_eq!(member.geometry.shape(solid), Shape::Solid);
        assert_eq!(faces(&member, solid).len(), 6);
        assert_eq!(signed_volume(&faces(&member, solid)), 24.0);
    }
}

#[test]
fn the_feature_becomes_a_city_object_member() {
    let house =
        Feature::new(bldg::Building).with_id("h1").with_generic(Generic::string("owner", "x"));
    let member = MemberBuilder::new(Version::V3).build(house);
    let house = member.root.get(core::cityObjectMember).unwrap().feature().unwrap();
    assert_eq!(member.version, Version::V3);
    assert_eq!(member.id(), Some("h1"));
    assert_eq!(house.generic("owner"), Some("x"));
}

#[test]
fn a_measure_has_the_shortest_digits_and_its_unit() {
    let height = Literal::measure(12.50, "m");
    assert_eq!(height, Literal { text: "12.5".into(), qualifier: Qualifier::Unit("m".into()) });
}

#[test]
fn a_header_gives_its_crs_to_the_city_model() {
    let header = Header::new(Version::V2, Some("EPSG:25832"));
    assert_eq!(header.srs_name.as_deref(), Some("EPSG:25832"));
    assert_eq!(header.model.srs_name.as_deref(), Some("EPSG:25832"));
}
