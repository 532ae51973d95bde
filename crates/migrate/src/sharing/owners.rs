//! Where each geometry of a member stands.

use cityconv_model::vocabulary::core;
use cityconv_model::{Geometry, Member, NodeId, Property, Version};

/// Where a geometry stands.
#[derive(Clone, Copy, Default)]
pub(super) struct Owner {
    /// The position of its top-level feature in the member.
    pub(super) top_level: usize,
    pub(super) lod: Option<u8>,
    /// Whether it belongs to a boundary rather than a space.
    pub(super) is_boundary: bool,
    /// Whether it belongs to an implicit geometry.
    pub(super) is_prototype: bool,
}

impl Owner {
    /// Whether 3.0 allows a link from here to a geometry that stands at `target`.
    pub(super) fn may_link(self, target: Self) -> bool {
        self.top_level == target.top_level && self.lod == target.lod && !target.is_prototype
    }
}

/// The geometry of each property in the member.
pub(super) fn geometry_roots(member: &Member) -> Vec<(NodeId, Owner)> {
    let mut roots = Vec::new();
    for (top_level, property) in member.root.properties.iter().enumerate() {
        collect_roots(property, Owner { top_level, ..Owner::default() }, &mut roots);
    }
    roots
}

fn collect_roots(property: &Property, outer: Owner, roots: &mut Vec<(NodeId, Owner)>) {
    if property.geometry().is_none() && property.children().is_empty() {
        return;
    }
    let mut owner = Owner { lod: property.name.lod().or(outer.lod), ..outer };
    if let Some(node) = property.geometry() {
        roots.push((node, owner));
    }
    if let Some(feature) = property.feature() {
        let class = Version::V3.class(feature.term());
        owner.is_boundary = class.is_some_and(|class| class.is_a(core::AbstractSpaceBoundary));
        owner.is_prototype |= feature.class == core::ImplicitGeometry;
    }
    for child in property.children() {
        collect_roots(child, owner, roots);
    }
}

/// The owner of each node. A node that is added later has none.
pub(super) struct NodeOwners(Vec<Option<Owner>>);

impl NodeOwners {
    pub(super) fn new(geometry: &Geometry, roots: &[(NodeId, Owner)]) -> Self {
        let mut owners = Self(vec![None; geometry.node_count()]);
        for &(root, owner) in roots {
            owners.assign(geometry, root, owner);
        }
        owners
    }

    pub(super) fn get(&self, node: NodeId) -> Option<Owner> {
        self.0.get(node.index()).copied().flatten()
    }

    /// Gives a node, and all that stands in it, to `owner`.
    pub(super) fn assign(&mut self, geometry: &Geometry, root: NodeId, owner: Owner) {
        geometry.visit(root, &mut |node| {
            if let Some(entry) = self.0.get_mut(node.index()) {
                *entry = Some(owner);
            }
        });
    }
}
