//! Keeps a member's geometry links whole while its content changes.

use crate::appearance::{self, Changes, Renaming};
use crate::vocabulary::{app, core};
use crate::{Feature, Member, NodeId, Shape, Text};

impl Member {
    /// Replaces a link by a copy of its target under new ids, and notes them in
    /// [`Member::copies`].
    pub fn expand_link(&mut self, link: NodeId) {
        let copy = self.copy_geometry(link);
        self.geometry.replace(link, copy);
    }

    /// Copies a geometry under new ids, and notes them in [`Member::copies`].
    pub fn copy_geometry(&mut self, node: NodeId) -> NodeId {
        let mut pairs = Vec::new();
        let copy =
            self.geometry.duplicate(node, &mut |original, copy| pairs.push((original, copy)));
        // Rings are copied just before their polygon.
        let mut renaming = Renaming::new();
        for (original, copy) in pairs {
            let shape = self.geometry.shape(copy);
            let old = self.geometry.id(original).map(Text::from);
            renaming.extend(old.clone().map(|old| (old, self.geometry_id(copy))));
            if shape != Shape::LinearRing {
                let renaming = std::mem::take(&mut renaming);
                old.into_iter()
                    .for_each(|old| self.copies.entry(old).or_default().push(renaming.clone()));
            }
        }
        copy
    }

    /// Gives the first top-level feature the appearances of what was copied from other members.
    pub fn adopt_borrowed_appearances(&mut self) {
        let changes = Changes { is_removed: &|_| true, copies: &self.copies };
        let name = appearance::property(self.version);
        let Some(owner) = self.root.children_mut().next() else { return };
        let mut holder = Feature::new(core::CityModel);
        for borrowed in
            self.borrowed.extract_if(.., |f| f.class == app::Appearance && f.id.is_none())
        {
            holder.push(name, borrowed);
        }
        appearance::retarget(&mut holder, changes);
        owner.properties.append(&mut holder.properties);
    }

    /// After content was removed: moves each geometry that only links still lead to into the place
    /// of the first of them.
    pub fn rehome_geometry(&mut self) {
        let mut stands = vec![false; self.geometry.node_count()];
        let mut links = Vec::new();
        self.visit_nodes(&mut |node| {
            stands[node.index()] = true;
            links.extend(self.geometry.reference(node).map(|_| node));
        });
        links.reverse();
        let geometry = &mut self.geometry;
        while let Some(link) = links.pop() {
            let Some(target) = geometry.resolve(link) else { continue };
            if stands[target.index()] || geometry.is_imported(target) {
                continue;
            }
            geometry.swap_with_target(link);
            // What has found a place already is left behind as a link, and is not descended into.
            let mut pending = geometry.children(link).to_vec();
            while let Some(node) = pending.pop() {
                stands[node.index()] = true;
                links.extend(geometry.reference(node).map(|_| node));
                pending.extend(geometry.children(node));
            }
        }
    }
}
