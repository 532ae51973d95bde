//! Keeps a member's geometry links whole while its content changes.

use crate::appearance::{self, Changes, Renaming};
use crate::vocabulary::app;
use crate::{Member, NodeId, Shape, Text, ids};

#[doc(hidden)]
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
            if let Some(old) = &old {
                // The id depends on nothing but its original, so that every pass over a file agrees on it.
                let count = self.copy_counts.entry(ids::hash(old)).or_default();
                *count += 1;
                let new = ids::invent(&format!("copy {count} of {old} in {}", self.key));
                self.geometry.set_id(copy, &new);
                renaming.push((old.clone(), new));
            }
            if shape != Shape::LinearRing {
                let renaming = std::mem::take(&mut renaming);
                old.into_iter()
                    .for_each(|old| self.copies.entry(old).or_default().push(renaming.clone()));
            }
        }
        copy
    }

    /// A member with the borrowed appearances, changed to paint only this one's copies.
    pub fn appearances_of_copies(&self) -> Self {
        let mut holder = Self::new(self.version);
        for borrowed in
            self.borrowed.iter().filter(|f| f.class == app::Appearance && f.id.is_none())
        {
            let appearance = holder.import(borrowed, &self.geometry);
            holder.root.push(app::appearanceMember, appearance);
        }
        appearance::retarget(
            &mut holder.root,
            Changes { is_removed: &|_| true, copies: &self.copies },
        );
        holder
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
