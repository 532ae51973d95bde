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
        self.copy_with_ending(node, "")
    }

    /// The same, but each ring of the copy runs the other way round. Textures follow that too.
    pub fn copy_geometry_turned(&mut self, node: NodeId) -> NodeId {
        let start = self.geometry.node_count();
        let copy = self.copy_with_ending(node, appearance::TURNED);
        for node in self.geometry.nodes_from(start) {
            match self.geometry.shape(node) {
                Shape::LinearRing => self.geometry.points_mut(node).reverse(),
                Shape::Ring => {
                    let mut points = self.geometry.line_points(node).into_owned();
                    points.reverse();
                    let ring = self.geometry.add_points(Shape::LinearRing, points);
                    self.geometry.replace(node, ring);
                }
                _ => {}
            }
        }
        copy
    }

    fn copy_with_ending(&mut self, node: NodeId, ending: &str) -> NodeId {
        let mut pairs = Vec::new();
        let copy =
            self.geometry.duplicate(node, &mut |original, copy| pairs.push((original, copy)));
        // Rings are copied just before their polygon, so they join its renaming.
        let mut renaming = Renaming::new();
        for (original, copy) in pairs {
            let old_id = self.geometry.id(original).map(Text::from);
            if let Some(old_id) = &old_id {
                let new_id = self.id_of_next_copy(old_id) + ending;
                self.geometry.set_id(copy, &new_id);
                renaming.push((old_id.clone(), new_id));
            }
            if self.geometry.shape(copy) == Shape::LinearRing {
                continue;
            }
            let complete = std::mem::take(&mut renaming);
            if let Some(old_id) = old_id {
                self.copies.entry(old_id).or_default().push(complete);
            }
        }
        copy
    }

    /// The id depends on nothing but its original, so that every pass over a file agrees on it.
    fn id_of_next_copy(&mut self, original: &str) -> Text {
        let count = self.copy_counts.entry(ids::hash(original)).or_default();
        *count += 1;
        ids::invent(&format!("copy {count} of {original} in {}", self.key))
    }

    /// A member with the borrowed appearances, changed to target only this one's copies.
    pub fn appearances_of_copies(&self) -> Self {
        let mut holder = Self::new(self.version);
        for borrowed in &self.borrowed {
            if borrowed.class == app::Appearance && borrowed.id.is_none() {
                let appearance = holder.import(borrowed, &self.geometry);
                holder.root.push(app::appearanceMember, appearance);
            }
        }
        let changes = Changes { is_removed: &|_| true, copies: &self.copies };
        appearance::retarget(&mut holder.root, changes);
        holder
    }

    /// After content was removed: moves each geometry that only links still lead to into the place
    /// of the first of them.
    pub fn rehome_geometry(&mut self) {
        let mut is_placed = vec![false; self.geometry.node_count()];
        let mut links = Vec::new();
        self.visit_nodes(&mut |node| {
            is_placed[node.index()] = true;
            if self.geometry.shape(node) == Shape::Link {
                links.push(node);
            }
        });
        links.reverse();
        let geometry = &mut self.geometry;
        while let Some(link) = links.pop() {
            let Some(target) = geometry.resolve(link) else { continue };
            if is_placed[target.index()] || geometry.is_imported(target) {
                continue;
            }
            geometry.swap_with_target(link);
            // What has found a place already is left behind as a link, and is not descended into.
            let mut pending = geometry.children(link).to_vec();
            while let Some(node) = pending.pop() {
                is_placed[node.index()] = true;
                if geometry.shape(node) == Shape::Link {
                    links.push(node);
                }
                pending.extend(geometry.children(node));
            }
        }
    }
}
