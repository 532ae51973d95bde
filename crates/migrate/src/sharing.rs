//! The rules of 3.0 for shared geometry: requirements 2 to 5 of OGC 21-006r2.

use cityconv_model::vocabulary::core;
use cityconv_model::{
    Code, Feature, Findings, Geometry, Literal, Member, NodeId, Property, Qualifier, Shape, Text,
    Value, Version, ids,
};
use foldhash::{HashMap, HashSet};

/// The code space by which a relation that a migration added is known, and removed again.
const OWN_RELATION: &str = "urn:cityconv:relation";

/// Notes that a feature shares geometry with each of the features that have these ids.
pub fn relate<'a>(feature: &mut Feature, others: impl IntoIterator<Item = &'a str>) {
    for other in others {
        let shared =
            Literal { text: "shared".into(), qualifier: Qualifier::CodeSpace(OWN_RELATION.into()) };
        let relation = Feature::new(core::CityObjectRelation).with(core::relationType, shared);
        feature.push(
            core::relatedTo,
            relation.with(core::relatedTo, Value::Link(ids::link_to(other))),
        );
    }
}

pub(crate) fn is_own_relation(property: &Property) -> bool {
    let kind = property.feature().and_then(|relation| relation.get(core::relationType));
    matches!(kind, Some(Property { value: Value::Literal(Literal { qualifier: Qualifier::CodeSpace(space), .. }), .. }) if space == OWN_RELATION)
}

/// Copies the geometry that the member links from other members.
pub(crate) fn copy_from_other_members(member: &mut Member, findings: &mut Findings) {
    let geometry = &member.geometry;
    if !geometry.nodes().any(|node| geometry.is_imported(node)) {
        return;
    }
    let mut links = Vec::new();
    for (root, _) in uses(member).into_iter().filter(|(_, owner)| !owner.is_prototype) {
        geometry.visit(root, &mut |node| {
            links.extend(geometry.resolve(node).filter(|&t| geometry.is_imported(t)).map(|_| node))
        });
    }
    links.into_iter().for_each(|link| copy(member, link, findings));
}

fn copy(member: &mut Member, link: NodeId, findings: &mut Findings) {
    findings.add(
        Code::GeometryCopied,
        member.geometry.place(link),
        member.geometry.reference(link).unwrap_or_default(),
    );
    member.expand_link(link);
}

/// Where a geometry stands.
#[derive(Clone, Copy, PartialEq)]
struct Owner {
    /// The position of its top-level feature in the member.
    top: usize,
    lod: Option<u8>,
    is_boundary: bool,
    is_prototype: bool,
}

/// The geometry of each property in the member.
fn uses(member: &Member) -> Vec<(NodeId, Owner)> {
    fn walk(properties: &[Property], outer: Owner, found: &mut Vec<(NodeId, Owner)>) {
        for property in properties {
            let mut owner = Owner { lod: property.name.lod().or(outer.lod), ..outer };
            found.extend(property.geometry().map(|node| (node, owner)));
            if let Some(feature) = property.feature() {
                owner.is_boundary = Version::V3
                    .class(feature.term())
                    .is_some_and(|class| class.is_a(core::AbstractSpaceBoundary));
                owner.is_prototype |= feature.class == core::ImplicitGeometry;
            }
            walk(property.children(), owner, found);
        }
    }
    let mut found = Vec::new();
    for (top, property) in member.root.properties.iter().enumerate() {
        walk(
            std::slice::from_ref(property),
            Owner { top, lod: None, is_boundary: false, is_prototype: false },
            &mut found,
        );
    }
    found
}

/// Copies what is linked across top-level features or levels of detail, and lets each polygon
/// stand in its boundary with a link from the space.
pub(crate) fn obey_link_rules(member: &mut Member, findings: &mut Findings) {
    let uses = uses(member);
    let mut owners = vec![None; member.geometry.node_count()];
    for &(root, owner) in &uses {
        member.geometry.visit(root, &mut |node| owners[node.index()] = Some(owner));
    }
    let mut related = Vec::new();
    for &(root, here) in uses.iter().filter(|(_, owner)| !owner.is_prototype) {
        let mut pending = vec![root];
        while let Some(node) = pending.pop() {
            let target = member.geometry.resolve(node).filter(|&target| target != node);
            match target.and_then(|target| Some((target, (*owners.get(target.index())?)?))) {
                Some((_, there))
                    if there.top != here.top || there.is_prototype || here.lod != there.lod =>
                {
                    related.extend(
                        (there.top != here.top)
                            .then_some([(here.top, there.top), (there.top, here.top)]),
                    );
                    copy(member, node, findings);
                    continue;
                }
                Some((target, there)) if here.is_boundary && !there.is_boundary => {
                    findings.add(Code::GeometryShared, member.geometry.place(target), "");
                    member.geometry.swap_with_target(node);
                    member.geometry.visit(node, &mut |moved| {
                        owners.get_mut(moved.index()).into_iter().for_each(|o| *o = Some(here))
                    });
                }
                _ => {}
            }
            pending.extend(member.geometry.children(node).iter().rev());
        }
    }
    link_equal_polygons(member, &uses, findings);
    relate_top_level(member, related.into_flattened());
}

fn relate_top_level(member: &mut Member, pairs: Vec<(usize, usize)>) {
    let mut root = std::mem::replace(&mut member.root, Feature::new(core::CityModel));
    let mut done = HashSet::default();
    for (from, to) in pairs.into_iter().filter(|&pair| done.insert(pair)) {
        let other = root.properties[to].feature_mut().map(|feature| member.feature_id(feature));
        root.properties[from]
            .feature_mut()
            .into_iter()
            .for_each(|feature| relate(feature, other.as_deref()));
    }
    member.root = root;
}

/// Where a space holds a polygon that a boundary holds too, the space links to the boundary's.
/// At LoD0 a footprint and a roof edge may coincide and are still two things.
fn link_equal_polygons(member: &mut Member, uses: &[(NodeId, Owner)], findings: &mut Findings) {
    let polygons = |geometry: &Geometry, in_boundary: bool| {
        let mut found = Vec::new();
        for &(root, owner) in uses.iter().filter(|(_, owner)| {
            owner.is_boundary == in_boundary && !owner.is_prototype && owner.lod != Some(0)
        }) {
            standing_polygons(geometry, root, &mut |polygon| {
                found.push((polygon, (owner.top, owner.lod)))
            });
        }
        found
    };
    let of_spaces = polygons(&member.geometry, false);
    if of_spaces.is_empty() {
        return;
    }
    let key = |geometry: &Geometry, polygon, place| {
        let rings = geometry
            .children(polygon)
            .iter()
            .map(|&ring| geometry.points(ring).iter().map(|p| p.map(f64::to_bits)).collect());
        (place, rings.collect::<Vec<Vec<_>>>())
    };
    let of_boundaries = polygons(&member.geometry, true).into_iter().rev();
    let of_boundaries: HashMap<_, NodeId> = of_boundaries
        .map(|(polygon, place)| (key(&member.geometry, polygon, place), polygon))
        .collect();
    if of_boundaries.is_empty() {
        return;
    }
    for (polygon, place) in of_spaces {
        let Some(&twin) = of_boundaries.get(&key(&member.geometry, polygon, place)) else {
            continue;
        };
        findings.add(Code::GeometryShared, member.geometry.place(polygon), "");
        hand_over_ids(member, polygon, twin);
        member.geometry.replace_with_link(polygon, twin);
    }
    // Links that named a polygon which has given way now name its twin.
    for link in member.geometry.nodes() {
        let id = member
            .geometry
            .resolve(link)
            .filter(|&target| target != link)
            .and_then(|target| member.geometry.id(target));
        if let Some(reference) =
            id.map(ids::link_to).filter(|new| member.geometry.reference(link) != Some(new))
        {
            member.geometry.set_reference(link, &reference);
        }
    }
}

/// The plain polygons that stand in a geometry.
fn standing_polygons(geometry: &Geometry, node: NodeId, visit: &mut impl FnMut(NodeId)) {
    let children = geometry.children(node);
    if geometry.shape(node) != Shape::Polygon {
        children.iter().for_each(|&child| standing_polygons(geometry, child, visit));
    } else if children.iter().all(|&ring| geometry.shape(ring) == Shape::LinearRing)
        && geometry.details(node).is_empty()
    {
        visit(node);
    }
}

/// The twin takes the ids that it lacks. Where it has its own, appearances are to follow.
fn hand_over_ids(member: &mut Member, polygon: NodeId, twin: NodeId) {
    let geometry = &mut member.geometry;
    let rings =
        geometry.children(polygon).iter().copied().zip(geometry.children(twin).iter().copied());
    let mut renaming = Vec::new();
    for (from, to) in rings.chain([(polygon, twin)]).collect::<Vec<_>>() {
        let Some(old) = geometry.id(from).map(Text::from) else { continue };
        match geometry.id(to) {
            Some(new) => renaming.push((old, new.into())),
            None => geometry.set_id(to, &old),
        }
    }
    if let Some(old) = geometry.id(polygon).filter(|_| !renaming.is_empty()) {
        member.copies.entry(old.into()).or_default().push(renaming);
    }
    member.geometry_id(twin);
}
