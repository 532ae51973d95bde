//! OGC 12-019 on buildings, tunnels and bridges, whose rules differ only in their numbers; and on the
//! boundaries of water bodies.

use cityconv_model::vocabulary::{bldg, brid, gml, tran, tun, wtr};
use cityconv_model::{Code, Feature, Findings, Geometry, Member, Module, NodeId, Property, Term};

use super::boundaries::boundary_rule;
use crate::Surroundings;
use crate::geometry::{Tolerances, covered_openings};

/// The properties that an object may only use if it has geometry at this level of detail or above.
#[rustfmt::skip]
const LEAST_LOD: [(Term, u8, &str); 18] = [
    (bldg::boundedBy, 2, "OGC 12-019, 10.3.9 (4)"), (bldg::outerBuildingInstallation, 2, "OGC 12-019, 10.3.9 (6)"),
    (bldg::opening, 3, "OGC 12-019, 10.3.9 (8)"), (bldg::interiorRoom, 4, "OGC 12-019, 10.3.9 (9)"),
    (bldg::interiorBuildingInstallation, 4, "OGC 12-019, 10.3.9 (10)"),
    (tun::boundedBy, 2, "OGC 12-019, 10.4.8 (3)"), (tun::outerTunnelInstallation, 2, "OGC 12-019, 10.4.8 (5)"),
    (tun::opening, 3, "OGC 12-019, 10.4.8 (7)"), (tun::interiorHollowSpace, 4, "OGC 12-019, 10.4.8 (8)"),
    (tun::interiorTunnelInstallation, 4, "OGC 12-019, 10.4.8 (9)"),
    (brid::boundedBy, 2, "OGC 12-019, 10.5.8 (3)"), (brid::outerBridgeInstallation, 2, "OGC 12-019, 10.5.8 (7)"),
    (brid::opening, 3, "OGC 12-019, 10.5.8 (9)"), (brid::interiorBridgeRoom, 4, "OGC 12-019, 10.5.8 (10)"),
    (brid::interiorBridgeInstallation, 4, "OGC 12-019, 10.5.8 (11)"),
    (wtr::boundedBy, 2, "OGC 12-019, 10.6.4 (2)"),
    (tran::trafficArea, 2, "OGC 12-019, 10.7.5 (2)"), (tran::auxiliaryTrafficArea, 2, "OGC 12-019, 10.7.5 (2)"),
];

/// The clauses that each of the three modules has under its own number.
struct Clauses {
    module: Module,
    lod1: &'static str,
    openings: &'static str,
}

#[rustfmt::skip]
static CLAUSES: [Clauses; 3] = [
    Clauses { module: Module::Building, lod1: "OGC 12-019, 10.3.9 (3)", openings: "OGC 12-019, 10.3.9 (8)" },
    Clauses { module: Module::Tunnel, lod1: "OGC 12-019, 10.4.8 (2)", openings: "OGC 12-019, 10.4.8 (7)" },
    Clauses { module: Module::Bridge, lod1: "OGC 12-019, 10.5.8 (2)", openings: "OGC 12-019, 10.5.8 (9)" },
];

/// A geometry that a feature has for one level of detail.
struct LodGeometry<'a> {
    property: &'a Property,
    lod: u8,
    node: NodeId,
}

pub(super) fn check(
    feature: &Feature,
    member: &Member,
    surroundings: &dyn Surroundings,
    tolerances: Tolerances,
    findings: &mut Findings,
) {
    check_least_lods(feature, findings);
    check_boundaries(feature, &member.geometry, findings);
    let module = feature.term().module();
    let Some(clauses) = CLAUSES.iter().find(|clauses| clauses.module == module) else { return };
    if feature.is_surface() {
        check_holes(feature, member, surroundings, tolerances, clauses.openings, findings);
    } else if has_namesake(feature, bldg::lod1Solid)
        && has_namesake(feature, bldg::lod1MultiSurface)
    {
        findings.add_cited(Code::Lod1Twice, feature.place(), clauses.lod1, "");
    }
}

fn check_least_lods(feature: &Feature, findings: &mut Findings) {
    let highest = std::cell::LazyCell::new(|| highest_lod(feature));
    for &(name, least, clause) in &LEAST_LOD {
        if name.module() != feature.term().module() {
            continue;
        }
        let Some(property) = feature.get(name) else { continue };
        // What is linked may have the geometry.
        let has_links = feature.all(name).any(|property| property.feature().is_none());
        if let Some(highest) = *highest
            && highest < least
            && !has_links
        {
            let place = feature.place().at(property.line);
            let detail = format_args!("{name} in LoD{highest}");
            findings.add_cited(Code::LodTooLow, place, clause, detail);
        }
    }
}

fn check_boundaries(feature: &Feature, geometry: &Geometry, findings: &mut Findings) {
    if let Some(rule) = boundary_rule(feature.term()) {
        for surface in boundaries(feature) {
            if !surface.class.is_extension() && !rule.allows(surface.term()) {
                let detail = format_args!("{} of {}", surface.class, feature.class);
                findings.add_cited(Code::BoundaryTypeWrong, surface.place(), rule.clause, detail);
            }
        }
        if rule.must_link_polygons() {
            check_shells_link(feature, geometry, rule.clause, findings);
        }
    } else if feature.class == wtr::WaterBody {
        check_shells_link(feature, geometry, "OGC 12-019, 10.6.4 (2)", findings);
    }
}

/// At a level of detail that has boundary surfaces, the feature has no polygons of its own.
fn check_shells_link(
    feature: &Feature,
    geometry: &Geometry,
    clause: &'static str,
    findings: &mut Findings,
) {
    let mut boundary_lods = 0u8;
    for boundary in boundaries(feature).flat_map(lod_geometries) {
        boundary_lods |= 1 << boundary.lod;
    }
    for LodGeometry { property, lod, node } in lod_geometries(feature) {
        let has_boundaries = boundary_lods & (1 << lod) != 0;
        if has_boundaries && is_shell(property) && has_own_polygon(geometry, node) {
            let place = feature.place().at(property.line);
            findings.add_cited(Code::ShellNotLinked, place, clause, &property.name);
        }
    }
}

/// A surface has no holes in LoD2, and a hole for each of its openings.
fn check_holes(
    surface: &Feature,
    member: &Member,
    surroundings: &dyn Surroundings,
    tolerances: Tolerances,
    clause: &'static str,
    findings: &mut Findings,
) {
    let geometry = &member.geometry;
    for LodGeometry { property, lod, node } in lod_geometries(surface) {
        if lod == 2 && has_hole(geometry, node) {
            findings.add_cited(Code::Lod2Hole, surface.place().at(property.line), clause, "");
        }
        let openings = openings_at(surface, lod);
        if openings.is_empty() {
            continue;
        }
        let nodes = openings.iter().map(|&(_, node)| node);
        let axes = surroundings.axes(member);
        for index in covered_openings(geometry, node, nodes, axes, tolerances) {
            let (opening, _) = openings[index];
            findings.add_cited(Code::OpeningWithoutHole, opening.place(), clause, "");
        }
    }
}

fn openings_at(surface: &Feature, lod: u8) -> Vec<(&Feature, NodeId)> {
    let mut openings = Vec::new();
    for opening in surface.children().filter(|child| child.is_surface()) {
        for geometry in lod_geometries(opening) {
            if geometry.lod == lod {
                openings.push((opening, geometry.node));
            }
        }
    }
    openings
}

fn boundaries(feature: &Feature) -> impl Iterator<Item = &Feature> {
    feature
        .properties
        .iter()
        .filter(|property| property.name.local() == gml::boundedBy.local())
        .filter_map(Property::feature)
}

/// The geometries of a feature itself, without those of its children.
fn lod_geometries(feature: &Feature) -> impl Iterator<Item = LodGeometry<'_>> {
    feature.properties.iter().filter_map(|property| {
        Some(LodGeometry { property, lod: property.name.lod()?, node: property.geometry()? })
    })
}

fn highest_lod(feature: &Feature) -> Option<u8> {
    let mut highest = None;
    feature.visit_properties(&mut |property| highest = highest.max(property.name.lod()));
    highest
}

/// Whether the feature has a property of this name, in any module.
fn has_namesake(feature: &Feature, name: Term) -> bool {
    feature.properties.iter().any(|property| property.name.local() == name.local())
}

fn is_shell(property: &Property) -> bool {
    let name = property.name.local();
    name.ends_with("Solid") || name.ends_with("MultiSurface")
}

fn has_own_polygon(geometry: &Geometry, node: NodeId) -> bool {
    let mut found = false;
    geometry.visit(node, &mut |part| found |= geometry.shape(part).is_polygon());
    found
}

fn has_hole(geometry: &Geometry, node: NodeId) -> bool {
    let mut found = false;
    geometry.primitives(node, &mut |primitive| {
        let is_polygon = geometry.shape(primitive.node).is_polygon();
        found |= is_polygon && geometry.children(primitive.node).len() > 1;
    });
    found
}
