//! Mending the solids of members that are built in code.

mod damage;
mod damaged_houses;

use cityconv_model::appearance::{self, ring_lists, target_of};
use cityconv_model::vocabulary::{app, bldg};
use cityconv_model::{
    Code, Feature, Findings, Member, MemberBuilder, NodeId, Point, Shape, Term, Version,
};
use cityconv_repair_solids::repair_solids;
use cityconv_validate::{SolidCheck, Tolerances};

/// The faces of a cube of 2 metres: the ground, the roof, and the walls from the south on.
fn cube() -> Vec<Vec<Point>> {
    let faces =
        [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [1, 3, 7, 5], [3, 2, 6, 7], [2, 0, 4, 6]];
    let corner = |bits: i32| [0, 1, 2].map(|axis| f64::from((bits >> axis & 1) * 2));
    faces.iter().map(|face| face.map(corner).to_vec()).collect()
}

/// Polygon `pN` with ring `rN` stands in a wall surface, and the solid links it.
fn house(faces: &[Vec<Point>]) -> (Member, NodeId) {
    let mut builder = MemberBuilder::new(Version::V2);
    let polygons: Vec<NodeId> = faces.iter().map(|face| builder.polygon(face)).collect();
    let mut member = builder.build(Feature::new(bldg::Building));
    let geometry = &mut member.geometry;
    let building = member.root.children_mut().next().unwrap();
    let mut links = Vec::new();
    for (index, &polygon) in polygons.iter().enumerate() {
        geometry.set_id(polygon, &format!("p{index}"));
        geometry.set_id(geometry.children(polygon)[0], &format!("r{index}"));
        links.push(geometry.add_link(&format!("#p{index}"), Some(polygon)));
        let shown = geometry.add(Shape::MultiSurface, &[polygon]);
        let wall = Feature::new(bldg::WallSurface).with(bldg::lod2MultiSurface, shown);
        building.push(bldg::boundedBy, wall);
    }
    let shell = geometry.add(Shape::CompositeSurface, &links);
    let solid = geometry.add(Shape::Solid, &[shell]);
    building.push(bldg::lod2Solid, solid);
    (member, solid)
}

fn repair(member: &mut Member) -> Findings {
    let mut findings = Findings::default();
    repair_solids(member, Tolerances::default(), &|_| false, &mut findings);
    findings
}

fn is_valid(member: &Member, solid: NodeId) -> bool {
    SolidCheck::in_world(member, Tolerances::default()).is_valid(member, solid)
}

fn count(member: &Member, class: Term) -> usize {
    let mut count = 0;
    member.root.visit(&mut |feature| count += usize::from(feature.class == class));
    count
}

/// Lays a texture on `p1`, mends the solid, and returns the coordinates of each target.
fn textured_roof(faces: &[Vec<Point>], coordinates: &str) -> Vec<String> {
    let (mut member, solid) = house(faces);
    let mut texture = Feature::new(app::ParameterizedTexture);
    texture.properties.push(appearance::texture_target("p1", [("r1", coordinates)]));
    member.root.push(app::appearanceMember, appearance::new(Version::V2, "", [texture]));
    repair(&mut member);
    assert!(is_valid(&member, solid));
    let mut lists = Vec::new();
    member.root.visit_properties(&mut |target| {
        if target_of(target).is_some() {
            lists.extend(ring_lists(target.feature().unwrap()).map(|(_, list)| list.to_owned()));
        }
    });
    lists
}

#[test]
fn a_valid_solid_and_a_hopeless_one_stay_as_they_are() {
    for (face_count, unrepaired) in [(6, 0), (1, 1)] {
        let (mut member, _) = house(&cube()[..face_count]);
        let before = format!("{member:?}");
        let findings = repair(&mut member);
        assert_eq!(format!("{member:?}"), before);
        assert_eq!(findings.count(Code::SolidUnrepaired), unrepaired);
        assert_eq!(findings.count(Code::SolidRepaired), 0);
    }
}

#[test]
fn a_missing_floor_becomes_a_ground_surface() {
    let (mut member, solid) = house(&cube()[1..]);
    assert_eq!(repair(&mut member).count(Code::SolidRepaired), 1);
    assert!(is_valid(&member, solid));
    assert_eq!(count(&member, bldg::GroundSurface), 1);
}

#[test]
fn a_repeated_polygon_leaves_its_surface_too() {
    let mut faces = cube();
    faces.push(faces[2].clone());
    let (mut member, solid) = house(&faces);
    repair(&mut member);
    assert!(is_valid(&member, solid));
    let mut polygons = 0;
    member.visit_nodes(&mut |node| polygons += i32::from(member.geometry.shape(node).is_polygon()));
    assert_eq!(polygons, 6);
}

#[test]
fn texture_coordinates_follow_a_turned_polygon() {
    let mut faces = cube();
    faces[1].reverse();
    let lists = textured_roof(&faces, "0 1 1 1 1 0 0 0 0 1");
    assert_eq!(lists.len(), 1);
    assert!(format!("{0}{1}", lists[0], &lists[0][3..]).contains("0 0 1 0 1 1 0 1"), "{lists:?}");
}

#[test]
fn each_triangle_of_a_bent_roof_has_the_texture() {
    let mut faces = cube();
    for corner in faces.iter_mut().flatten().filter(|corner| **corner == [2.0; 3]) {
        corner[2] = 2.5;
    }
    let lists = textured_roof(&faces, "0 0 1 0 1 1 0 1 0 0");
    let lengths: Vec<usize> = lists.iter().map(|list| list.split(' ').count()).collect();
    assert_eq!(lengths, [8, 8]);
}

#[test]
fn a_body_that_only_touches_becomes_a_part_with_its_surfaces() {
    let shift = |face: &Vec<Point>| face.iter().map(|[x, y, z]| [x + 2.0, y + 2.0, *z]).collect();
    let (mut member, solid) = house(&[cube(), cube().iter().map(shift).collect()].concat());
    repair(&mut member);
    assert!(is_valid(&member, solid));
    let building = member.features().next().unwrap();
    let part = building.get(bldg::consistsOfBuildingPart).unwrap().feature().unwrap();
    assert!(is_valid(&member, part.get(bldg::lod2Solid).unwrap().geometry().unwrap()));
    assert_eq!(part.all(bldg::boundedBy).count(), 6);
}

#[test]
fn a_polygon_that_another_member_links_is_not_turned() {
    let mut faces = cube();
    faces[1].reverse();
    let (mut member, solid) = house(&faces);
    repair_solids(&mut member, Tolerances::default(), &|id| id == "p1", &mut Findings::default());
    assert!(is_valid(&member, solid));
    let ring = member.geometry.nodes_by_id()["r1"];
    assert_eq!(member.geometry.points(ring)[..4], faces[1]);
}
