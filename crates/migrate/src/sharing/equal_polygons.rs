//! Where a space holds a polygon that a boundary holds too, the space links to the boundary's.
//!
//! The polygons of the boundaries go into a table by their exact coordinates, and each polygon of
//! a space is looked up in it.

use cityconv_model::{Code, Findings, Geometry, Member, NodeId, Shape, Text, ids};
use foldhash::HashMap;

use super::owners::Owner;

/// What two polygons must have in common to be one.
#[derive(PartialEq, Eq, Hash)]
struct Key {
    top_level: usize,
    lod: Option<u8>,
    /// The bits of each coordinate.
    rings: Vec<Vec<[u64; 3]>>,
}

impl Key {
    fn new(geometry: &Geometry, polygon: NodeId, owner: Owner) -> Self {
        let bits =
            |&ring| geometry.points(ring).iter().map(|point| point.map(f64::to_bits)).collect();
        let rings = geometry.children(polygon).iter().map(bits).collect();
        Self { top_level: owner.top_level, lod: owner.lod, rings }
    }
}

/// Replaces each polygon of a space that a boundary has too with a link.
pub(super) fn link(member: &mut Member, roots: &[(NodeId, Owner)], findings: &mut Findings) {
    let of_spaces = polygons(&member.geometry, roots, |owner| !owner.is_boundary);
    if of_spaces.is_empty() {
        return;
    }
    // In reverse, so that the first of several equal polygons stays in the table.
    let of_boundaries: HashMap<Key, NodeId> =
        polygons(&member.geometry, roots, |owner| owner.is_boundary)
            .into_iter()
            .rev()
            .map(|(polygon, owner)| (Key::new(&member.geometry, polygon, owner), polygon))
            .collect();
    if of_boundaries.is_empty() {
        return;
    }
    for (polygon, owner) in of_spaces {
        if let Some(&equal) = of_boundaries.get(&Key::new(&member.geometry, polygon, owner)) {
            findings.add(Code::GeometryShared, member.geometry.place(polygon), "");
            hand_over_ids(member, polygon, equal);
            member.geometry.replace_with_link(polygon, equal);
        }
    }
    update_references(&mut member.geometry);
}

/// The polygons of the selected owners that may be shared.
fn polygons(
    geometry: &Geometry,
    roots: &[(NodeId, Owner)],
    is_selected: impl Fn(Owner) -> bool,
) -> Vec<(NodeId, Owner)> {
    let mut found = Vec::new();
    for &(root, owner) in roots {
        // At LoD0 a footprint and a roof edge may coincide and are still two things.
        if is_selected(owner) && !owner.is_prototype && owner.lod != Some(0) {
            visit_plain_polygons(geometry, root, &mut |polygon| found.push((polygon, owner)));
        }
    }
    found
}

/// Visits the polygons that stand in a geometry and have nothing but linear rings.
fn visit_plain_polygons(geometry: &Geometry, node: NodeId, visit: &mut impl FnMut(NodeId)) {
    let children = geometry.children(node);
    if geometry.shape(node) != Shape::Polygon {
        for &child in children {
            visit_plain_polygons(geometry, child, visit);
        }
    } else if children.iter().all(|&ring| geometry.shape(ring) == Shape::LinearRing)
        && geometry.details(node).is_empty()
    {
        visit(node);
    }
}

/// The polygon that stays takes the ids that it lacks. Where it has its own, appearances follow.
fn hand_over_ids(member: &mut Member, replaced: NodeId, kept: NodeId) {
    let geometry = &mut member.geometry;
    let rings = std::iter::zip(geometry.children(replaced), geometry.children(kept));
    let pairs: Vec<_> = rings.map(|(&from, &to)| (from, to)).chain([(replaced, kept)]).collect();
    let mut renaming = Vec::new();
    for (from, to) in pairs {
        let Some(old) = geometry.id(from).map(Text::from) else { continue };
        match geometry.id(to) {
            Some(new) => renaming.push((old, new.into())),
            None => geometry.set_id(to, &old),
        }
    }
    if !renaming.is_empty()
        && let Some(old) = geometry.id(replaced)
    {
        member.copies.entry(old.into()).or_default().push(renaming);
    }
    // The link needs an id to name.
    member.geometry_id(kept);
}

/// A link that named a replaced polygon must name the one that was kept.
fn update_references(geometry: &mut Geometry) {
    for link in geometry.nodes() {
        if let Some(target) = geometry.resolve(link)
            && target != link
            && let Some(reference) = geometry.id(target).map(ids::link_to)
            && geometry.reference(link) != Some(&reference)
        {
            geometry.set_reference(link, &reference);
        }
    }
}
