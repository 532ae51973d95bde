//! Finds out what the findings of a member explain.

use cityconv_model::{Geometry, Mention, Place, ids};
use foldhash::HashSet;

use super::inventory::{Inventory, Item};

/// A finding explains the loss of what it names by id and line, and of all that stands in that.
pub(super) struct Excuses<'a> {
    inventory: &'a Inventory,
    mentions: HashSet<Mention>,
    /// The lines of the findings whose id the inventory does not know, as it has been replaced.
    renamed: HashSet<(u32, bool)>,
    /// For each scope, whether all in it is explained.
    is_covered: Vec<bool>,
}

impl<'a> Excuses<'a> {
    pub(super) fn new(inventory: &'a Inventory, mentions: &[Mention]) -> Self {
        let hash_of = |scope| inventory.place(scope).object.map(ids::hash);
        let known: HashSet<u64> = inventory.scopes.iter().filter_map(hash_of).collect();
        let is_renamed = |mention: &&Mention| mention.id.is_some_and(|id| !known.contains(&id));
        let renamed = mentions.iter().filter(is_renamed);
        let mut excuses = Self {
            inventory,
            mentions: mentions.iter().copied().collect(),
            renamed: renamed.map(|mention| (mention.line, mention.covers_content)).collect(),
            is_covered: Vec::new(),
        };
        for (index, scope) in inventory.scopes.iter().enumerate() {
            // A finding about a property has its line, and the id of an object around it.
            let names_holder =
                |outer| excuses.names(inventory.place(outer).at(scope.holder_line), true);
            let is_covered = scope.parent.is_some_and(|parent| excuses.is_covered[parent])
                || excuses.names(inventory.place(scope), true)
                || excuses.renamed.contains(&(scope.line, true))
                || inventory.lineage(index).any(names_holder);
            excuses.is_covered.push(is_covered);
        }
        excuses
    }

    pub(super) fn explain_object(&self, scope: usize) -> bool {
        let place = self.inventory.place(&self.inventory.scopes[scope]);
        self.is_covered[scope]
            || self.names(place, false)
            || self.renamed.contains(&(place.line, false))
    }

    pub(super) fn explain_item(&self, item: Item, geometry: &Geometry) -> bool {
        let names_node = |node| self.names(geometry.place(node), true);
        let is_in_arena = item.node.max(item.leaf).index() < geometry.node_count();
        self.is_covered[item.scope]
            || is_in_arena && (names_node(item.node) || names_node(item.leaf))
    }

    fn names(&self, place: Place, covers_content: bool) -> bool {
        let id = place.object.map(ids::hash);
        self.mentions.contains(&Mention { id, line: place.line, covers_content })
    }
}
