//! Keeps the books, so that no step and no sink can lose an object or a geometry silently.
//!
//! An inventory of a member is taken once the filters have had their say, and another after the
//! sink. What is only in the first has been removed, and what has no signature in the second has not
//! been written. Geometry is known by its node, which survives any move, and an object by its id.
//! Both lists are almost always in order, which a few comparisons show. Only otherwise are the
//! findings of the member searched for an explanation, and what has none is reported.

mod excuses;
mod inventory;

use cityconv_model::{Code, Dimension, Findings, Geometry, Member, NodeId, Place};
use foldhash::HashSet;

use excuses::Excuses;
use inventory::{Inventory, Item};

const REMOVED: &str = "was removed";
const UNWRITTEN: &str = "was not written";

/// The inventories of the member in hand. Their buffers serve a whole chunk.
#[derive(Default)]
pub(crate) struct Audit {
    before: Inventory,
    after: Inventory,
    is_open: bool,
}

impl Audit {
    /// From here on, all that the member has must be accounted for.
    pub(crate) fn open(&mut self, member: &Member, findings: &mut Findings) {
        findings.books().open(member.geometry.node_count());
        self.before.take(member, findings.books());
        self.is_open = true;
    }

    /// Passes over a member that will be read again.
    pub(crate) fn abandon(&mut self) {
        self.is_open = false;
    }

    /// Reports what has gone from the member without an explanation.
    pub(crate) fn close_after_steps(&mut self, member: &Member, findings: &mut Findings) {
        if !std::mem::take(&mut self.is_open) {
            return;
        }
        findings.books().close();
        self.after.take(member, findings.books());
        self.report_removed_objects(findings);
        self.report_removed_geometry(&member.geometry, findings);
    }

    /// The same, and what the sink has not signed for.
    pub(crate) fn close_after_sink(&mut self, member: &Member, findings: &mut Findings) {
        self.close_after_steps(member, findings);
        let after = &self.after;
        if after.unsigned.is_empty() && !after.scopes.iter().any(|scope| scope.lacks_signature) {
            return;
        }
        let excuses = Excuses::new(after, findings.books().mentions());
        for (index, scope) in after.scopes.iter().enumerate() {
            if scope.lacks_signature && !excuses.explain_object(index) {
                report_object(after, index, UNWRITTEN, findings);
            }
        }
        for &item in &after.unsigned {
            if !excuses.explain_item(item, &member.geometry) {
                report_item(after, item, &member.geometry, UNWRITTEN, findings);
            }
        }
    }

    fn report_removed_objects(&self, findings: &mut Findings) {
        let Self { before, after, .. } = self;
        if before.checksum == after.checksum && !after.scopes.is_empty() {
            return;
        }
        let old_ids: HashSet<&str> =
            object_places(before).filter_map(|place| place.object).collect();
        let mut new_ids = HashSet::default();
        // An object whose id was replaced is still on its line.
        let mut renamed_lines = HashSet::default();
        for place in object_places(after) {
            let Some(id) = place.object else { continue };
            new_ids.insert(id);
            if !old_ids.contains(id) {
                renamed_lines.insert(place.line);
            }
        }
        let mut excuses = None;
        for (index, scope) in before.scopes.iter().enumerate() {
            let is_removed = match before.place(scope).object {
                Some(id) => !new_ids.contains(id) && !renamed_lines.contains(&scope.line),
                // Migrations make and dissolve such parts freely, so their content speaks for them.
                None => scope.parent.is_none() && after.scopes.is_empty(),
            };
            if !scope.is_object || !is_removed {
                continue;
            }
            let excuses =
                excuses.get_or_insert_with(|| Excuses::new(before, findings.books().mentions()));
            if !excuses.explain_object(index) {
                report_object(before, index, REMOVED, findings);
            }
        }
    }

    fn report_removed_geometry(&self, geometry: &Geometry, findings: &mut Findings) {
        let Self { before, after, .. } = self;
        // A node that has moved leaves a link to its new place.
        let survivor = |item: &Item| {
            let is_in_arena = item.node.index() < geometry.node_count();
            let node = if is_in_arena { geometry.resolve(item.node)? } else { return None };
            after.has_node(node).then_some(node)
        };
        if before.unsigned.iter().all(|item| survivor(item).is_some()) {
            return;
        }
        let survivors: HashSet<NodeId> = before.unsigned.iter().filter_map(survivor).collect();
        let excuses = Excuses::new(before, findings.books().mentions());
        let is_lost = |item: &&Item| {
            survivor(item).is_none()
                && !before.scopes[item.scope].is_value
                && is_own_with_positions(**item, geometry)
                && !excuses.explain_item(**item, geometry)
        };
        // New geometry may stand for old, as where a prototype is expanded.
        let replaced = after.primitive_count.saturating_sub(survivors.len());
        for &item in before.unsigned.iter().filter(is_lost).skip(replaced) {
            report_item(before, item, geometry, REMOVED, findings);
        }
    }
}

fn object_places(inventory: &Inventory) -> impl Iterator<Item = Place<'_>> {
    let objects = inventory.scopes.iter().filter(|scope| scope.is_object);
    objects.map(|scope| inventory.place(scope))
}

/// What was copied from another member is accounted for there, and what is empty is no loss.
fn is_own_with_positions(item: Item, geometry: &Geometry) -> bool {
    if item.node.max(item.leaf).index() >= geometry.node_count() {
        return true;
    }
    let first = geometry.resolve(item.leaf);
    !geometry.is_imported(item.node) && first.is_some_and(|leaf| !geometry.points(leaf).is_empty())
}

fn report_object(inventory: &Inventory, scope: usize, fate: &str, findings: &mut Findings) {
    let place = inventory.place(&inventory.scopes[scope]);
    findings.add(Code::Unaccounted, place, format_args!("an object {fate}"));
}

fn report_item(
    inventory: &Inventory,
    item: Item,
    geometry: &Geometry,
    fate: &str,
    findings: &mut Findings,
) {
    let owner = inventory.lineage(item.scope).find_map(|scope| inventory.place(scope).object);
    let mut place = Place { object: owner, line: inventory.scopes[item.scope].line };
    let mut noun = "geometry";
    if item.node.index() < geometry.node_count() {
        place.object = geometry.id(item.node).or(owner);
        place = place.at(geometry.line(item.node));
        noun = match geometry.dimension(item.node) {
            Some(Dimension::Point) => "point",
            Some(Dimension::Curve) => "curve",
            _ => "polygon",
        };
    }
    findings.add(Code::Unaccounted, place, format_args!("a {noun} {fate}"));
}
