//! Requirements 3, 4 and 6 of OGC 21-006r2. The ledger has 2 and 5, which span members.

use std::cell::LazyCell;

use cityconv_model::vocabulary::{bldg, core, grp};
use cityconv_model::{Code, Feature, Findings, Geometry, Member, NodeId, Place, Property, Version};
use foldhash::HashSet;

/// Where a geometry stands.
#[derive(Clone, Copy, Default)]
struct Location {
    /// The index of the top-level feature.
    top_level: usize,
    lod: Option<u8>,
    /// Whether it belongs to a space boundary, and not to a space.
    is_boundary: bool,
}

/// Equal for two polygons if one could be a link to the other.
#[derive(PartialEq, Eq, Hash)]
struct PolygonKey {
    top_level: usize,
    lod: Option<u8>,
    positions: Vec<[u64; 3]>,
}

impl PolygonKey {
    fn new(geometry: &Geometry, polygon: NodeId, location: Location) -> Self {
        let points = geometry.children(polygon).iter().flat_map(|&ring| geometry.points(ring));
        let positions = points.map(|point| point.map(f64::to_bits)).collect();
        Self { top_level: location.top_level, lod: location.lod, positions }
    }
}

pub(super) fn check(member: &Member, findings: &mut Findings) {
    let geometry = &member.geometry;
    let mut nodes = Vec::new();
    for (top_level, property) in member.root.properties.iter().enumerate() {
        let location = Location { top_level, ..Location::default() };
        walk(property, location, geometry, &mut nodes, findings);
    }
    check_links(geometry, &nodes, findings);
    check_copies(geometry, &nodes, findings);
}

/// Notes where each geometry stands, and checks the aggregations on the way.
fn walk(
    property: &Property,
    outer: Location,
    geometry: &Geometry,
    nodes: &mut Vec<(NodeId, Location)>,
    findings: &mut Findings,
) {
    let mut location = Location { lod: property.name.lod().or(outer.lod), ..outer };
    if let Some(root) = property.geometry() {
        geometry.visit(root, &mut |node| nodes.push((node, location)));
    }
    if let Some(feature) = property.feature() {
        if feature.class == core::ImplicitGeometry {
            return;
        }
        check_inline_feature(property, feature, findings);
        let class = Version::V3.class(feature.term());
        location.is_boundary = class.is_some_and(|class| class.is_a(core::AbstractSpaceBoundary));
    }
    for child in property.children() {
        walk(child, location, geometry, nodes, findings);
    }
}

/// An aggregation links its features, and does not contain them.
fn check_inline_feature(property: &Property, feature: &Feature, findings: &mut Findings) {
    let is_aggregation = matches!(
        property.term(),
        grp::groupMember | grp::parent | bldg::storey | bldg::buildingUnit
    );
    if is_aggregation && feature.class != grp::Role {
        let place = Place { line: property.line, ..feature.place() };
        let clause = "OGC 21-006r2, requirement 6";
        findings.add_cited(Code::AggregationInline, place, clause, &property.name);
    }
}

fn check_links(geometry: &Geometry, nodes: &[(NodeId, Location)], findings: &mut Findings) {
    let mut locations = vec![None; geometry.node_count()];
    for &(node, location) in nodes {
        locations[node.index()] = Some(location);
    }
    for &(link, from) in nodes {
        if let Some(reference) = geometry.reference(link)
            && let Some(target) = geometry.resolve(link)
            && let Some(to) = locations[target.index()]
            && let Some((code, clause)) = rule_against_link(from, to)
        {
            findings.add_cited(code, geometry.place(link), clause, reference);
        }
    }
}

fn rule_against_link(from: Location, to: Location) -> Option<(Code, &'static str)> {
    if from.top_level != to.top_level {
        Some((Code::LinkAcrossFeatures, "OGC 21-006r2, requirement 2"))
    } else if from.lod.is_some() && to.lod.is_some() && from.lod != to.lod {
        Some((Code::LinkAcrossLods, "OGC 21-006r2, requirement 4"))
    } else if from.is_boundary && !to.is_boundary {
        Some((Code::BoundaryLinksSpace, "OGC 21-006r2, requirement 3B"))
    } else {
        None
    }
}

/// A space links the polygons of its boundaries, and does not repeat them.
fn check_copies(geometry: &Geometry, nodes: &[(NodeId, Location)], findings: &mut Findings) {
    // At LoD0, a footprint and a roof edge may coincide and are still two things.
    let is_compared =
        |node, location: Location| location.lod != Some(0) && geometry.shape(node).is_polygon();
    // Most spaces have only links, and then no key is needed.
    let boundary_polygons = LazyCell::new(|| {
        nodes
            .iter()
            .filter(|&&(node, location)| location.is_boundary && is_compared(node, location))
            .map(|&(node, location)| PolygonKey::new(geometry, node, location))
            .filter(|key| !key.positions.is_empty())
            .collect::<HashSet<_>>()
    });
    for &(node, location) in nodes {
        if !location.is_boundary
            && is_compared(node, location)
            && boundary_polygons.contains(&PolygonKey::new(geometry, node, location))
        {
            let clause = "OGC 21-006r2, requirement 3A";
            findings.add_cited(Code::PolygonStoredTwice, geometry.place(node), clause, "");
        }
    }
}
