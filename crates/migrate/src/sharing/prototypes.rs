//! Links the copies of a prototype that have come back with expanded implicit geometry.
//!
//! A copy knows the id that its prototype had. It becomes a link to a prototype of that id and of
//! the same shape, or else is the one that later copies link. CityJSON has no ids of geometry, so
//! the shape must do for a prototype with an invented id. What is painted may have got a look of its
//! own meanwhile, and is left alone.

use cityconv_model::appearance::target_of;
use cityconv_model::{Geometry, Member, NodeId, Text, ids};
use foldhash::{HashMap, HashSet};

/// Each part of a geometry as its shape, its number of children and the bits of its positions.
type Form = Vec<(u8, usize, Vec<[u64; 3]>)>;

/// `copies` has the root of each copy, and the id of its prototype in the source.
pub(crate) fn link_copies(member: &mut Member, copies: &[(NodeId, Text)]) {
    if copies.is_empty() {
        return;
    }
    let is_copy: HashSet<NodeId> = copies.iter().map(|&(copy, _)| copy).collect();
    let mut painted = HashSet::default();
    let mut prototypes = Vec::new();
    for tree in member.borrowed.iter().chain([&member.root]) {
        tree.visit_properties(&mut |property| {
            painted.extend(target_of(property).map(ids::hash));
            if property.holds_prototype() {
                let node = property.geometry().and_then(|node| member.geometry.resolve(node));
                prototypes.extend(node.filter(|node| !is_copy.contains(node)));
            }
        });
    }
    let mut seen = HashSet::default();
    prototypes.retain(|&prototype| seen.insert(prototype));
    let mut originals = HashMap::default();
    for prototype in prototypes {
        if let Some(id) = member.geometry.id(prototype)
            && let Some(form) = unpainted_form(prototype, &painted, &member.geometry)
        {
            let source_id = if ids::is_invented(id) { None } else { Some(Text::from(id)) };
            originals.entry((source_id, form)).or_insert(prototype);
        }
    }
    for (copy, source_id) in copies {
        let Some(form) = unpainted_form(*copy, &painted, &member.geometry) else { continue };
        let named = (Some(source_id.clone()), form.clone());
        if let Some(&original) = originals.get(&named).or(originals.get(&(None, form))) {
            // Where the original has no ids, those of the copy are not there to be painted.
            if has_inner_id(*copy, &member.geometry) && has_inner_id(original, &member.geometry) {
                continue;
            }
            member.geometry_id(original);
            member.geometry.replace_with_link(*copy, original);
        } else {
            originals.insert(named, *copy);
        }
    }
}

fn unpainted_form(root: NodeId, painted: &HashSet<u64>, geometry: &Geometry) -> Option<Form> {
    let mut form = Form::new();
    let mut is_painted = false;
    geometry.visit(root, &mut |node| {
        is_painted |= geometry.id(node).is_some_and(|id| painted.contains(&ids::hash(id)));
        let bits = geometry.points(node).iter().map(|point| point.map(f64::to_bits));
        form.push((geometry.shape(node) as u8, geometry.children(node).len(), bits.collect()));
    });
    if is_painted { None } else { Some(form) }
}

/// An appearance that the member cannot see may paint such a part.
fn has_inner_id(root: NodeId, geometry: &Geometry) -> bool {
    let mut has_id = false;
    geometry.visit(root, &mut |node| has_id |= node != root && geometry.id(node).is_some());
    has_id
}
