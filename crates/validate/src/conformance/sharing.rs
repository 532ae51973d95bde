//! Requirements 3, 4 and 6 of OGC 21-006r2. The ledger has 2 and 5, which span members.

use cityconv_model::vocabulary::{bldg, core, grp};
use cityconv_model::{Code, Findings, Geometry, Member, NodeId, Place, Property, Version};
use foldhash::HashSet;

/// Where a geometry stands.
#[derive(Clone, Copy, Default)]
struct Home {
    top: usize,
    lod: Option<u8>,
    is_boundary: bool,
}

pub(super) fn check(member: &Member, findings: &mut Findings) {
    let (geometry, mut nodes) = (&member.geometry, Vec::new());
    for (top, property) in member.root.properties.iter().enumerate() {
        walk(property, Home { top, ..Home::default() }, geometry, &mut nodes, findings);
    }
    let mut homes = vec![None; geometry.node_count()];
    nodes.iter().for_each(|&(node, home)| homes[node.index()] = Some(home));
    for &(link, here) in nodes.iter().filter(|(node, _)| geometry.reference(*node).is_some()) {
        let broken = match geometry.resolve(link).and_then(|target| homes[target.index()]) {
            Some(there) if there.top != here.top => {
                (Code::LinkAcrossFeatures, "OGC 21-006r2, requirement 2")
            }
            Some(there) if here.lod.zip(there.lod).is_some_and(|(own, other)| own != other) => {
                (Code::LinkAcrossLods, "OGC 21-006r2, requirement 4")
            }
            Some(there) if here.is_boundary && !there.is_boundary => {
                (Code::BoundaryLinksSpace, "OGC 21-006r2, requirement 3B")
            }
            _ => continue,
        };
        findings.add_cited(
            broken.0,
            geometry.place(link),
            broken.1,
            geometry.reference(link).unwrap_or_default(),
        );
    }

    // At LoD0, a footprint and a roof edge may coincide and are still two things.
    let polygons = |is_boundary| {
        nodes.iter().filter(move |(node, home)| {
            home.is_boundary == is_boundary
                && home.lod != Some(0)
                && geometry.shape(*node).is_polygon()
        })
    };
    let key = |&(polygon, home): &(NodeId, Home)| {
        let positions = geometry.children(polygon).iter().flat_map(|&ring| geometry.points(ring));
        (home.top, home.lod, positions.map(|point| point.map(f64::to_bits)).collect::<Vec<_>>())
    };
    let of_boundaries = std::cell::LazyCell::new(|| {
        polygons(true).map(key).filter(|key| !key.2.is_empty()).collect::<HashSet<_>>()
    });
    for (polygon, _) in polygons(false).filter(|polygon| of_boundaries.contains(&key(polygon))) {
        findings.add_cited(
            Code::PolygonStoredTwice,
            geometry.place(*polygon),
            "OGC 21-006r2, requirement 3A",
            "",
        );
    }
}

fn walk(
    property: &Property,
    outer: Home,
    geometry: &Geometry,
    nodes: &mut Vec<(NodeId, Home)>,
    findings: &mut Findings,
) {
    let mut home = Home { lod: property.name.lod().or(outer.lod), ..outer };
    property
        .geometry()
        .into_iter()
        .for_each(|root| geometry.visit(root, &mut |node| nodes.push((node, home))));
    if let Some(feature) = property.feature() {
        if feature.class == core::ImplicitGeometry {
            return;
        }
        if matches!(
            property.term(),
            grp::groupMember | grp::parent | bldg::storey | bldg::buildingUnit
        ) && feature.class != grp::Role
        {
            let place = Place { line: property.line, ..feature.place() };
            findings.add_cited(
                Code::AggregationInline,
                place,
                "OGC 21-006r2, requirement 6",
                &property.name,
            );
        }
        home.is_boundary = Version::V3
            .class(feature.term())
            .is_some_and(|class| class.is_a(core::AbstractSpaceBoundary));
    }
    property.children().iter().for_each(|child| walk(child, home, geometry, nodes, findings));
}
