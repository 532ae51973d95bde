use cityconv_model::vocabulary::{app, bldg, core, plain, tex};
use cityconv_model::{Code, Feature, Findings, Member, NodeId, Point, Property, Shape, Version};
use cityconv_repair::repair_geometry;

use crate::fixtures::{building, codes, first_feature};

const A: Point = [0.0, 0.0, 0.0];
const B: Point = [1.0, 0.0, 0.0];
const C: Point = [0.0, 1.0, 0.0];

fn add_polygon(member: &mut Member, rings: &[&[Point]]) -> NodeId {
    let geometry = &mut member.geometry;
    let rings: Vec<NodeId> = rings
        .iter()
        .map(|ring| geometry.add_points(Shape::LinearRing, ring.iter().copied()))
        .collect();
    geometry.add(Shape::Polygon, &rings)
}

/// Gives the member a building with these surfaces, and repairs it. Only `#gone` dangles.
fn repair(member: &mut Member, surfaces: &[NodeId]) -> Vec<Code> {
    let surfaces = member.geometry.add(Shape::MultiSurface, surfaces);
    member.root.push(core::cityObjectMember, building("a").with(bldg::lod2MultiSurface, surfaces));
    let mut findings = Findings::default();
    repair_geometry(member, &|link| link == "#gone", &mut findings);
    codes(&findings)
}

fn remaining_surfaces(member: &Member) -> Option<&[NodeId]> {
    let surfaces = first_feature(member).get(bldg::lod2MultiSurface)?.geometry()?;
    Some(member.geometry.children(surfaces))
}

#[test]
fn an_open_ring_is_closed_together_with_its_texture_coordinates() {
    let mut member = Member::new(Version::V2);
    let polygon = add_polygon(&mut member, &[&[A, B, C]]);
    let ring = member.geometry.children(polygon)[0];
    member.geometry.set_id(ring, "ring");
    let mut list = Feature::new(app::TexCoordList);
    list.properties
        .push(Property::new(app::textureCoordinates, "0 0.5 1 0 0 1").with(plain::ring, "#ring"));
    member.root.push(app::target, list);

    assert_eq!(repair(&mut member, &[polygon]), [Code::RingNotClosed]);

    assert_eq!(member.geometry.points(ring), [A, B, C, A]);
    let list = member.root.get(app::target).unwrap().feature().unwrap();
    assert_eq!(list.text(app::textureCoordinates), Some("0 0.5 1 0 0 1 0 0.5"));
}

#[test]
fn a_degenerate_hole_costs_only_the_hole() {
    let mut member = Member::new(Version::V2);
    let polygon = add_polygon(&mut member, &[&[A, B, C, A], &[A, B, A]]);
    assert_eq!(repair(&mut member, &[polygon]), [Code::GeometryDegenerate]);
    assert_eq!(remaining_surfaces(&member).unwrap(), [polygon]);
    assert_eq!(member.geometry.children(polygon).len(), 1);
}

#[test]
fn a_degenerate_exterior_costs_the_polygon_and_what_is_empty_without_it() {
    let mut member = Member::new(Version::V2);
    let polygon = add_polygon(&mut member, &[&[A, B, A], &[A, B, C, A]]);
    assert_eq!(repair(&mut member, &[polygon]), [Code::GeometryDegenerate]);
    assert_eq!(remaining_surfaces(&member), None);
}

#[test]
fn a_link_goes_with_its_target_which_is_reported_once() {
    let mut member = Member::new(Version::V2);
    let polygon = add_polygon(&mut member, &[&[A, B, A]]);
    let link = member.geometry.add_link("#polygon", Some(polygon));
    assert_eq!(repair(&mut member, &[link, polygon]), [Code::GeometryDegenerate]);
    assert_eq!(remaining_surfaces(&member), None);
}

#[test]
fn only_a_link_that_is_known_to_dangle_is_left_out() {
    let mut member = Member::new(Version::V2);
    let dangling = member.geometry.add_link("#gone", None);
    let open = member.geometry.add_link("#elsewhere", None);
    assert_eq!(repair(&mut member, &[dangling, open]), [Code::LinkDangling]);
    assert_eq!(remaining_surfaces(&member).unwrap(), [open]);
}

#[test]
fn an_aggregate_that_was_always_empty_stays() {
    let mut member = Member::new(Version::V2);
    assert_eq!(repair(&mut member, &[]), []);
    assert_eq!(remaining_surfaces(&member).unwrap(), []);
}

/// An upright triangle that grows around the same middle.
fn gable(size: f64) -> [Point; 4] {
    [[-size, 0.0, -size], [size, 0.0, -size], [0.0, 0.0, size], [-size, 0.0, -size]]
}

#[test]
fn an_interior_around_the_exterior_takes_its_place_with_its_texture_coordinates() {
    let mut member = Member::new(Version::V2);
    let polygon = add_polygon(&mut member, &[&gable(1.0), &gable(9.0)]);
    let surface = member.geometry.add(Shape::TexturedSurface, &[polygon]);
    let texture = Feature::new(tex::SimpleTexture)
        .with(tex::textureCoordinates, "1 1 2 2 3 3 1 1 7 7 8 8 9 9 7 7");
    member.geometry.details_mut(surface).push(Property::new(tex::appearance, texture));

    assert_eq!(repair(&mut member, &[surface]), [Code::BoundariesSwapped]);

    let geometry = &member.geometry;
    assert_eq!(geometry.points(geometry.children(polygon)[0]), gable(9.0));
    let texture = geometry.details(surface)[0].feature().unwrap();
    assert_eq!(texture.text(tex::textureCoordinates), Some("7 7 8 8 9 9 7 7 1 1 2 2 3 3 1 1"));
}

#[test]
fn a_large_hole_beside_the_exterior_stays_a_hole() {
    let mut member = Member::new(Version::V2);
    let beside = gable(9.0).map(|[x, y, z]| [x + 50.0, y, z]);
    let polygon = add_polygon(&mut member, &[&gable(1.0), &beside]);
    assert_eq!(repair(&mut member, &[polygon]), []);
}

#[test]
fn a_cavity_around_the_outer_shell_takes_its_place() {
    let mut member = Member::new(Version::V2);
    let [small, large] = [1.0, 9.0].map(|size| {
        let polygon = add_polygon(&mut member, &[&gable(size)]);
        member.geometry.add(Shape::CompositeSurface, &[polygon])
    });
    let solid = member.geometry.add(Shape::Solid, &[small, large]);
    assert_eq!(repair(&mut member, &[solid]), [Code::BoundariesSwapped]);
    assert_eq!(member.geometry.children(solid), [large, small]);
}

#[test]
fn an_implicit_geometry_without_a_reference_point_is_reported() {
    let mut member = Member::new(Version::V2);
    member.root.push(core::cityObjectMember, Feature::new(core::ImplicitGeometry));
    assert_eq!(repair(&mut member, &[]), [Code::ContentUnreadable]);
}
