use cityconv_crs::{Locator, Reprojector, offset_heights, state_crs};
use cityconv_model::vocabulary::{app, core, gml};
use cityconv_model::{
    Code, Envelope, Feature, Findings, Hint, Implicit, Member, NodeId, Shape, Value, Version,
    lexical,
};

use crate::*;

fn member() -> Member {
    let mut member = Member::new(Version::V2);
    member.srs_name = Some("EPSG:25832".into());
    member
}

fn add_point(member: &mut Member, point: Point) -> NodeId {
    let node = member.geometry.add_points(Shape::Point, [point]);
    member.root.push(gml::location, node);
    node
}

fn add(member: &mut Member, feature: Feature) {
    member.root.push(core::cityObjectMember, feature);
}

fn reproject(member: &mut Member, to: &str) -> Result<Findings, Error> {
    let mut findings = Findings::default();
    let reprojector = Reprojector::new(to, Locator::default(), Heights::default());
    reprojector.member(member, &mut findings).map(|()| findings)
}

fn swapped([x, y, z]: Point) -> Point {
    [y, x, z]
}

fn numbers(member: &Member, name: cityconv_model::Term) -> Vec<f64> {
    lexical::numbers(member.features().next().unwrap().text(name).unwrap()).unwrap()
}

fn with_implicit() -> (Member, NodeId) {
    let mut member = member();
    let prototype = member.geometry.add_points(Shape::Point, [[1.0, 2.0, 3.0]]);
    let anchor = member.geometry.add_points(Shape::Point, [MUNICH]);
    let implicit = Feature::new(core::ImplicitGeometry)
        .with(core::transformationMatrix, "0 -2 0 5  2 0 0 6  0 0 2 7  0 0 0 1")
        .with(core::relativeGMLGeometry, prototype)
        .with(core::referencePoint, anchor);
    add(&mut member, implicit);
    (member, prototype)
}

fn placed(member: &Member, prototype: NodeId) -> Point {
    let implicit = Implicit::of(member.features().next().unwrap(), &member.geometry).unwrap();
    implicit.place(member.geometry.points(prototype)[0])
}

#[test]
fn each_node_moves_once_by_its_own_crs() {
    let mut member = member();
    let gauss = [3_513_000.0, 5_405_000.0, 250.0];
    let [plain, other, flat] = [MUNICH, gauss, MUNICH].map(|point| add_point(&mut member, point));
    member.geometry.set_srs_name(other, "EPSG:31467");
    member.geometry.set_flat(flat, true);
    let elsewhere = member.geometry.add_points(Shape::Point, [MUNICH]);
    for target in [plain, elsewhere, elsewhere] {
        let link = member.geometry.add_link("#target", Some(target));
        member.root.push(gml::location, link);
    }
    let findings = reproject(&mut member, "EPSG:4979").unwrap();
    let at = |node| member.geometry.points(node)[0];
    let munich = swapped(moved("EPSG:25832", "EPSG:4979", MUNICH));
    assert_eq!([at(plain), at(elsewhere), at(flat)], [munich, munich, [munich[0], munich[1], 0.0]]);
    assert_eq!(at(other), swapped(moved("EPSG:31467", "EPSG:4979", gauss)));
    assert_eq!(member.geometry.srs_name(other), Some("EPSG:4979"));
    assert_eq!(findings.count(Code::AxisOrderAssumed), 1);
}

#[test]
fn implicit_geometry_lands_where_its_expansion_would() {
    for (to, tolerance) in [
        ("EPSG:25833", MILLIMETRE),
        ("EPSG:4978", MILLIMETRE),
        ("EPSG:4326", MILLIMETRE_IN_DEGREES),
    ] {
        let (mut member, prototype) = with_implicit();
        let expected = moved("EPSG:25832", to, placed(&member, prototype));
        reproject(&mut member, to).unwrap();
        let expected = member.axes.east_first(expected);
        assert_eq!(member.geometry.points(prototype), [[1.0, 2.0, 3.0]]);
        assert_near(placed(&member, prototype), expected, tolerance);
    }
}

#[test]
fn an_envelope_holds_the_bulge_of_its_edge() {
    let mut member = member();
    let corners = [[450_000.0, 5_300_000.0, 0.0], [550_000.0, 5_400_000.0, 9.0]];
    let envelope = Envelope { srs_name: None, corners, is_flat: false };
    member.root.push(gml::boundedBy, Value::Envelope(envelope.into()));
    reproject(&mut member, "EPSG:4326").unwrap();
    let top = moved("EPSG:25832", "EPSG:4326", [500_000.0, 5_400_000.0, 9.0]);
    assert_eq!(swapped(member.root.envelope().unwrap().corners[1])[1..], top[1..]);
}

#[test]
fn a_georeferenced_texture_turns_with_the_map() {
    let mut member = member();
    let point = member.geometry.add_points(Shape::Point, [MUNICH]);
    let texture = Feature::new(app::GeoreferencedTexture);
    add(
        &mut member,
        texture.clone().with(app::referencePoint, point).with(app::orientation, "0.5 0 0 -0.25"),
    );
    add(&mut member, texture.with(app::imageURI, "with-world-file.png"));
    let findings = reproject(&mut member, "EPSG:25833").unwrap();
    let m = numbers(&member, app::orientation);
    let [x, y, z] = member.geometry.points(point)[0];
    let pixel = [x + m[0] * 100.0 + m[1] * 40.0, y + m[2] * 100.0 + m[3] * 40.0, z];
    assert_near(
        pixel,
        moved("EPSG:25832", "EPSG:25833", [690_050.0, 5_335_990.0, 520.0]),
        MILLIMETRE,
    );
    assert_eq!(member.features().next().unwrap().text(app::preferWorldFile), Some("false"));
    assert_eq!(findings.count(Code::CrsApproximate), 1);
}

#[test]
fn a_projected_texture_keeps_its_coordinates() {
    let mut member = member();
    let matrix = "0.1 0 0 -69000  0 0.1 0 -533600  0 0 0 1";
    add(&mut member, Feature::new(app::TexCoordGen).with(app::worldToTexture, matrix));
    reproject(&mut member, "EPSG:25833").unwrap();
    let m = numbers(&member, app::worldToTexture);
    let [x, y, z] = moved("EPSG:25832", "EPSG:25833", [690_002.0, 5_336_009.0, 520.0]);
    let stq = [0, 4, 8].map(|i| m[i] * x + m[i + 1] * y + m[i + 2] * z + m[i + 3]);
    assert_near(stq, [0.2, 0.9, 1.0], [1e-4; 3]);
}

#[test]
fn a_position_without_a_known_crs_asks_for_one() {
    for name in [None, Some("HARBOUR".into())] {
        let mut member = Member::new(Version::V2);
        member.srs_name = name;
        assert!(reproject(&mut member.clone(), "EPSG:4326").is_ok());
        add_point(&mut member, MUNICH);
        let error = reproject(&mut member.clone(), "EPSG:4326").unwrap_err();
        assert_eq!(error.hint(), Some(Hint::StateSourceCrs));
        state_crs(&mut member, "EPSG:25832");
        assert!(reproject(&mut member, "EPSG:4326").is_ok());
    }
}

#[test]
fn an_offset_raises_the_anchor_and_not_the_prototype() {
    let (mut member, prototype) = with_implicit();
    offset_heights(&mut member, 10.0);
    assert_eq!(placed(&member, prototype), [690_001.0, 5_336_008.0, 543.0]);
}

#[test]
fn an_unknown_vertical_part_is_reported_and_the_heights_stay() {
    let mut member = member();
    member.srs_name = Some("urn:ogc:def:crs,crs:EPSG::25832,crs:HARBOUR-DATUM".into());
    let point = add_point(&mut member, MUNICH);
    let findings = reproject(&mut member, "EPSG:25833").unwrap();
    assert_eq!(findings.count(Code::CrsPartUnknown), 1);
    let expected = [243_739.621_5, 5_338_586.698_3, 520.0];
    assert_near(member.geometry.points(point)[0], expected, MILLIMETRE);
}
