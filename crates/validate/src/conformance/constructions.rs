//! OGC 12-019 on buildings, tunnels and bridges, whose rules differ only in their numbers; and on the
//! boundaries of water bodies.

use cityconv_model::vocabulary::{bldg, brid, gml, tran, tun, wtr};
use cityconv_model::{
    Code, Feature, Findings, Member, Module, NodeId, Property, SurfaceType, Term,
};

use crate::Validator;
use crate::geometry::covers;

/// What boundary surfaces a class may have.
pub(crate) struct BoundaryRule {
    owners: &'static [Term],
    is_interior: bool,
    /// Whether the owner's own solid and surfaces must link the boundary's polygons.
    must_link: bool,
    clause: &'static str,
}

const fn rule(
    owners: &'static [Term],
    is_interior: bool,
    must_link: bool,
    clause: &'static str,
) -> BoundaryRule {
    BoundaryRule { owners, is_interior, must_link, clause }
}

#[rustfmt::skip]
static BOUNDARIES: [BoundaryRule; 13] = [
    rule(&[bldg::Building, bldg::BuildingPart], false, true, "OGC 12-019, 10.3.9 (4)"),
    rule(&[bldg::BuildingInstallation], false, false, "OGC 12-019, 10.3.9 (7)"),
    rule(&[bldg::Room], true, true, "OGC 12-019, 10.3.9 (9)"),
    rule(&[bldg::IntBuildingInstallation], true, false, "OGC 12-019, 10.3.9 (11)"),
    rule(&[tun::Tunnel, tun::TunnelPart], false, true, "OGC 12-019, 10.4.8 (3)"),
    rule(&[tun::TunnelInstallation], false, false, "OGC 12-019, 10.4.8 (6)"),
    rule(&[tun::HollowSpace], true, true, "OGC 12-019, 10.4.8 (8)"),
    rule(&[tun::IntTunnelInstallation], true, false, "OGC 12-019, 10.4.8 (10)"),
    rule(&[brid::Bridge, brid::BridgePart], false, true, "OGC 12-019, 10.5.8 (3)"),
    rule(&[brid::BridgeConstructionElement], false, false, "OGC 12-019, 10.5.8 (22)"),
    rule(&[brid::BridgeInstallation], false, false, "OGC 12-019, 10.5.8 (8)"),
    rule(&[brid::BridgeRoom], true, true, "OGC 12-019, 10.5.8 (10)"),
    rule(&[brid::IntBridgeInstallation], true, false, "OGC 12-019, 10.5.8 (12)"),
];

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

/// For each module: the clause on LoD1, and that on openings.
const CLAUSES: [(Module, &str, &str); 3] = [
    (Module::Building, "OGC 12-019, 10.3.9 (3)", "OGC 12-019, 10.3.9 (8)"),
    (Module::Tunnel, "OGC 12-019, 10.4.8 (2)", "OGC 12-019, 10.4.8 (7)"),
    (Module::Bridge, "OGC 12-019, 10.5.8 (2)", "OGC 12-019, 10.5.8 (9)"),
];

pub(crate) fn boundary_rule(owner: Term) -> Option<&'static BoundaryRule> {
    BOUNDARIES.iter().find(|rule| rule.owners.contains(&owner))
}

impl BoundaryRule {
    pub(crate) fn allows(&self, surface: Term) -> bool {
        use SurfaceType::*;
        match SurfaceType::of(surface) {
            Some(Closure) => true,
            Some(Roof | Wall | Ground | OuterCeiling | OuterFloor) => !self.is_interior,
            Some(Floor | Ceiling | InteriorWall) => self.is_interior,
            _ => false,
        }
    }
}

pub(super) fn check(
    feature: &Feature,
    member: &Member,
    validator: &Validator,
    findings: &mut Findings,
) {
    check_levels(feature, findings);
    if let Some(rule) = boundary_rule(feature.term()) {
        for surface in boundaries(feature)
            .filter(|surface| !surface.class.is_extension() && !rule.allows(surface.term()))
        {
            findings.add_cited(
                Code::BoundaryTypeWrong,
                surface.place(),
                rule.clause,
                format_args!("{} of {}", surface.class, feature.class),
            );
        }
        if rule.must_link {
            check_links(feature, member, rule.clause, findings);
        }
    } else if feature.class == wtr::WaterBody {
        check_links(feature, member, "OGC 12-019, 10.6.4 (2)", findings);
    }
    let Some(&(_, lod1, openings)) = CLAUSES.iter().find(|row| row.0 == feature.term().module())
    else {
        return;
    };
    let has = |name: &str| feature.properties.iter().any(|property| property.name.local() == name);
    if feature.is_surface() {
        check_holes(feature, member, validator, openings, findings);
    } else if has(bldg::lod1Solid.local()) && has(bldg::lod1MultiSurface.local()) {
        findings.add_cited(Code::Lod1Twice, feature.place(), lod1, "");
    }
}

fn boundaries(feature: &Feature) -> impl Iterator<Item = &Feature> {
    feature
        .properties
        .iter()
        .filter(|property| property.name.local() == gml::boundedBy.local())
        .filter_map(Property::feature)
}

/// The geometries of a feature itself, with their levels of detail.
fn shapes(feature: &Feature) -> impl Iterator<Item = (&Property, u8, NodeId)> {
    feature
        .properties
        .iter()
        .filter_map(|property| Some((property, property.name.lod()?, property.geometry()?)))
}

fn check_levels(feature: &Feature, findings: &mut Findings) {
    let mut rules = LEAST_LOD
        .iter()
        .filter(|row| row.0.module() == feature.term().module())
        .filter_map(|row| Some((row, feature.get(row.0)?)))
        .peekable();
    if rules.peek().is_none() {
        return;
    }
    let (mut highest, mut has_links) = (None, false);
    feature.visit_properties(&mut |property| highest = highest.max(property.name.lod()));
    for (&(name, least, clause), property) in rules {
        // What is linked may have the geometry.
        has_links |= feature.all(name).any(|property| property.feature().is_none());
        if let Some(highest) = highest.filter(|&highest| highest < least && !has_links) {
            findings.add_cited(
                Code::LodTooLow,
                feature.place().at(property.line),
                clause,
                format_args!("{name} in LoD{highest}"),
            );
        }
    }
}

fn check_links(feature: &Feature, member: &Member, clause: &'static str, findings: &mut Findings) {
    let levels =
        boundaries(feature).flat_map(shapes).fold(0u8, |levels, (_, lod, _)| levels | 1 << lod);
    let is_shell = |property: &Property| {
        ["Solid", "MultiSurface"].iter().any(|ending| property.name.local().ends_with(ending))
    };
    for (property, _, node) in
        shapes(feature).filter(|&(property, lod, _)| levels & 1 << lod != 0 && is_shell(property))
    {
        let mut has_polygon = false;
        member
            .geometry
            .visit(node, &mut |node| has_polygon |= member.geometry.shape(node).is_polygon());
        if has_polygon {
            findings.add_cited(
                Code::ShellNotLinked,
                feature.place().at(property.line),
                clause,
                &property.name,
            );
        }
    }
}

fn check_holes(
    surface: &Feature,
    member: &Member,
    validator: &Validator,
    clause: &'static str,
    findings: &mut Findings,
) {
    let geometry = &member.geometry;
    for (property, lod, node) in shapes(surface) {
        let mut has_hole = false;
        geometry.primitives(node, &mut |polygon| {
            has_hole |= geometry.shape(polygon.node).is_polygon()
                && geometry.children(polygon.node).len() > 1
        });
        if lod == 2 && has_hole {
            findings.add_cited(Code::Lod2Hole, surface.place().at(property.line), clause, "");
        }
        let openings = surface.children().filter(|child| child.is_surface());
        let openings: Vec<(&Feature, NodeId)> = openings
            .flat_map(|opening| {
                shapes(opening)
                    .filter(move |shape| shape.1 == lod)
                    .map(move |shape| (opening, shape.2))
            })
            .collect();
        if !openings.is_empty() {
            let covered = covers(
                geometry,
                node,
                openings.iter().map(|opening| opening.1),
                validator.surroundings.units(member),
                validator.tolerances,
            );
            covered.into_iter().for_each(|position| {
                findings.add_cited(
                    Code::OpeningWithoutHole,
                    openings[position].0.place(),
                    clause,
                    "",
                )
            });
        }
    }
}
