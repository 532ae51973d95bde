//! Joins geometry that was set aside with the member that it comes back to.

use foldhash::HashMap;

use crate::{Geometry, Member, NodeId, Shape, Text, Twins, ids, marker};

#[doc(hidden)]
impl Member {
    /// Connects the links from and to the nodes from index `start` on.
    ///
    /// A link that stayed behind has become a copy of what was set aside, under the same id. It is a
    /// link again, and what it holds goes back to the original's place, with any edit.
    pub fn rejoin_geometry(&mut self, start: usize) {
        self.link_copies(start);
        let mut roots = Vec::new();
        for tree in self.trees() {
            tree.visit_properties(&mut |property| roots.extend(property.geometry()));
        }
        let geometry = &mut self.geometry;
        let mut stayed = by_id(geometry, roots.iter().filter(|root| root.index() < start));
        let mut has_links = false;
        for &root in roots.iter().filter(|root| root.index() >= start) {
            has_links |= take_back(geometry, root, &mut stayed);
        }
        if !has_links && geometry.open_links(0).next().is_none() {
            return;
        }

        let index = by_id(geometry, roots.iter());
        let found = geometry.open_links(0).filter_map(|(link, id)| Some((link, *index.get(id)?)));
        let found: Vec<_> = found.collect();
        for &(link, target) in &found {
            geometry.set_children(link, &[target]);
        }
        if geometry.check_links(&roots).is_err() {
            // They would multiply the geometry beyond reason, so none is followed.
            for link in geometry.nodes() {
                if geometry.shape(link) == Shape::Link {
                    geometry.set_children(link, &[]);
                }
            }
        }
    }

    /// Makes a link of each polygon that stands for one, if the member still has its original.
    fn link_copies(&mut self, start: usize) {
        let geometry = &self.geometry;
        let is_copy = |&node: &NodeId| geometry.id(node) == Some(marker::COPY);
        let copies: Vec<NodeId> = geometry.nodes_from(start).filter(is_copy).collect();
        if copies.is_empty() {
            return;
        }
        let mut stayed = Vec::new();
        self.root.visit_properties(&mut |property| {
            if let Some(root) = property.geometry()
                && root.index() < start
                && property.is_in_world()
            {
                geometry.visit(root, &mut |node| stayed.push(node));
            }
        });
        stayed.retain(|&node| geometry.shape(node) == Shape::Polygon);
        let twins = Twins::new(geometry, stayed);
        for copy in copies {
            self.geometry.set_id(copy, "");
            if self.geometry.shape(copy) == Shape::Polygon
                && let Some(&original) =
                    twins.of(&self.geometry.rings(copy), &self.geometry).first()
            {
                self.geometry_id(original);
                self.geometry.replace_with_link(copy, original);
            }
        }
    }
}

fn by_id<'a>(
    geometry: &Geometry,
    roots: impl Iterator<Item = &'a NodeId>,
) -> HashMap<Text, NodeId> {
    let mut index = HashMap::default();
    for &root in roots {
        geometry.visit(root, &mut |node| {
            if let Some(id) = geometry.id(node) {
                index.entry(id.into()).or_insert(node);
            }
        });
    }
    index
}

/// Replaces each node at or below `node` by its namesake that stayed. Says whether there was one.
fn take_back(geometry: &mut Geometry, node: NodeId, stayed: &mut HashMap<Text, NodeId>) -> bool {
    let shape = geometry.shape(node);
    if let Some((id, copy)) = geometry.id(node).and_then(|id| stayed.remove_entry(id))
        && geometry.shape(copy) == shape
    {
        geometry.replace(node, copy);
        let link = geometry.add_link(&ids::link_to(&id), Some(node));
        geometry.replace(copy, link);
        return true;
    }
    // Rings cannot be linked.
    if shape.is_polygon() {
        return false;
    }
    let mut has_any = false;
    for position in 0..geometry.children(node).len() {
        has_any |= take_back(geometry, geometry.children(node)[position], stayed);
    }
    has_any
}
