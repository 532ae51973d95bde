//! Valid solids are damaged in each way and in each pair of ways. Repair must give solids that
//! validation accepts, with the volume that they had.

use cityconv_model::vocabulary::{bldg, core};
use cityconv_model::{Code, Feature, Findings, Member, NodeId, Shape, Value, Version};
use cityconv_repair_solids::repair_solids;
use cityconv_validate::{SolidCheck, Tolerances};
use glam::DVec3;

use crate::damaged_houses::{Case, DAMAGES, cases};

/// In cubic metres. A corner that moves by 0.7 mm sweeps less than this out of faces of 16 by 16 m.
const SLACK: f64 = 0.2;

fn building(case: &Case) -> Member {
    let mut member = Member::new(Version::V2);
    let geometry = &mut member.geometry;
    let mut polygons = Vec::new();
    for rings in &case.polygons {
        let mut nodes = Vec::new();
        for ring in rings {
            let closed = ring.iter().chain(ring.first()).map(DVec3::to_array);
            nodes.push(geometry.add_points(Shape::LinearRing, closed));
        }
        polygons.push(geometry.add(Shape::Polygon, &nodes));
    }
    let shell = geometry.add(Shape::CompositeSurface, &polygons);
    let solid = geometry.add(Shape::Solid, &[shell]);
    let mut building = Feature { id: Some("house".into()), ..Feature::new(bldg::Building) };
    building.push(bldg::lod2Solid, Value::Geometry(solid));
    member.root.push(core::cityObjectMember, building);
    member
}

fn solids(member: &Member) -> Vec<NodeId> {
    let mut solids = Vec::new();
    member.visit_nodes(&mut |node| {
        if member.geometry.shape(node) == Shape::Solid {
            solids.push(node);
        }
    });
    solids
}

fn is_valid(member: &Member) -> bool {
    let check = SolidCheck::in_world(member, Tolerances::default());
    solids(member).into_iter().all(|solid| check.is_valid(member, solid))
}

fn has_its_volume(member: &Member, case: &Case) -> Result<(), String> {
    let volumes = solids(member).into_iter().map(|solid| member.geometry.signed_volume(solid));
    let volume: f64 = volumes.sum();
    if volume < case.volume.start() - SLACK || volume > case.volume.end() + SLACK {
        return Err(format!("the volume is {volume}, not {:?}", case.volume));
    }
    Ok(())
}

fn repair(member: &mut Member) -> Findings {
    let mut findings = Findings::default();
    repair_solids(member, Tolerances::default(), &|_| false, &mut findings);
    findings
}

fn is_mended(case: &Case) -> Result<(), String> {
    let mut member = building(case);
    if is_valid(&member) {
        return Err("the damage left it valid".into());
    }
    let findings = repair(&mut member);
    let listed = findings.listed();
    if let Some(refusal) = listed.iter().find(|finding| finding.code == Code::SolidUnrepaired) {
        return Err(refusal.detail.to_string());
    }
    if !listed.iter().any(|finding| finding.code == Code::SolidRepaired) {
        return Err("no change is reported".into());
    }
    if !is_valid(&member) {
        return Err("it is still invalid".into());
    }
    has_its_volume(&member, case)
}

fn assert_mended(cases: &[Case]) {
    let failure = |case: &Case| Some(format!("{}: {}", case.name, is_mended(case).err()?));
    let failures: Vec<String> = cases.iter().filter_map(failure).collect();
    assert!(failures.is_empty(), "{} of {}:\n{}", failures.len(), cases.len(), failures.join("\n"));
}

#[test]
fn an_undamaged_house_is_valid_and_stays_as_it_is() {
    for case in cases(&[Vec::new()], 4) {
        let mut member = building(&case);
        assert!(is_valid(&member), "{}", case.name);
        assert_eq!(has_its_volume(&member, &case), Ok(()), "{}", case.name);
        let text = |member: &Member| member.geometry.to_text(solids(member)[0]);
        let before = text(&member);
        assert_eq!(repair(&mut member).listed(), [], "{}", case.name);
        assert_eq!(text(&member), before, "{}", case.name);
    }
}

#[test]
fn each_damage_is_mended() {
    assert_mended(&cases(&DAMAGES.map(|damage| vec![damage]), 6));
}

#[test]
fn each_pair_of_damages_is_mended() {
    let mut pairs = Vec::new();
    for (index, &first) in DAMAGES.iter().enumerate() {
        for &second in &DAMAGES[index + 1..] {
            pairs.push(vec![first, second]);
        }
    }
    assert_mended(&cases(&pairs, 2));
}
