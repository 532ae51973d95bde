//! Applies the user's filter to a member, so that nothing is left dangling.

use cityconv_model::appearance::{Changes, Copies, retarget};
use cityconv_model::{Code, Feature, Findings, Member, Place, Value, ids};
use cityconv_repair::{Verdict, repair_links};
use foldhash::HashMap;

use super::census::Defined;
use super::import::links_value;
use super::steps::Steps;
use crate::filter::{drop_unused, keep_appearances, keep_lod};

impl Steps<'_> {
    /// Whether neither the target nor the user has a use for appearances.
    pub(super) fn drops_appearances(&self) -> bool {
        self.options.filter.no_appearance || !self.plan.has_appearances
    }

    /// Appearances that go are lost, unless the user has asked for that.
    pub(super) fn report_appearances(&self, line: u32, findings: &mut Findings) {
        if !self.options.filter.no_appearance {
            findings.add(Code::AppearanceLost, Place { object: None, line }, "see --no-appearance");
        }
    }

    /// Removes the geometry and the themes that are not wanted, and lets links and textures follow
    /// all that has gone since `before`. Returns the ids that have gone.
    pub(super) fn filter(
        &self,
        member: &mut Member,
        before: &Defined,
        findings: &mut Findings,
    ) -> Vec<u64> {
        let filter = &self.options.filter;
        let lod = filter.lod.filter(|_| !self.plan.picks_lod);
        if self.drops_appearances() && !member.borrowed.is_empty() {
            keep_appearances(member, None);
        }
        if lod.is_none() && filter.theme.is_none() && !filter.selects_objects() {
            return Vec::new();
        }
        self.adopt_values(member);
        lod.into_iter().for_each(|lod| keep_lod(member, lod));
        filter.theme.iter().for_each(|theme| keep_appearances(member, Some(theme)));
        member.rehome_geometry();

        let after = Defined::of(member);
        let was_own = |id: &str| before.contains(ids::hash(id)) && !after.contains(ids::hash(id));
        let is_gone = |id: &str| {
            was_own(id)
                || !before.contains(ids::hash(id))
                    && self.index.is_some_and(|index| index.filtered.contains(&ids::hash(id)))
        };
        let is_linked = |id: &str| {
            self.index.is_some_and(|index| {
                index.owners.contains_key(&ids::hash(id))
                    && !index.filtered.contains(&ids::hash(id))
            })
        };
        retarget(&mut member.root, Changes { is_removed: &is_gone, copies: &member.copies });
        drop_unused(&mut member.root, &is_linked);
        for tree in &mut member.borrowed {
            retarget(tree, Changes { is_removed: &was_own, copies: &Copies::default() });
        }

        let after = Defined::of(member);
        let judge = |id: &str| {
            if before.contains(ids::hash(id)) && !after.contains(ids::hash(id)) {
                Verdict::Filtered
            } else {
                Verdict::Sound
            }
        };
        repair_links(member, &judge, findings);
        before.all().filter(|&id| !after.contains(id)).collect()
    }

    /// An address, a material or a prototype lives on where it is linked, though its owner has gone.
    fn adopt_values(&self, member: &mut Member) {
        let Some(index) = self.index else { return };
        let orphan = |value: &Feature| {
            Some((ids::hash(value.id.as_deref()?), value.clone()))
                .filter(|(id, _)| index.filtered.contains(id))
        };
        let orphans: HashMap<u64, Feature> = member.borrowed.iter().filter_map(orphan).collect();
        if orphans.is_empty() {
            return;
        }
        let mut properties = std::mem::take(&mut member.root.properties);
        for top in &mut properties {
            top.visit_mut(&mut |property| {
                let Value::Link(link) = &property.value else { return };
                let Some(mut value) = ids::linked(link)
                    .and_then(|id| orphans.get(&ids::hash(id)))
                    .filter(|_| links_value(property))
                    .cloned()
                else {
                    return;
                };
                // Others may adopt it too, so no id comes along.
                value.visit_mut(&mut |feature| feature.id = None);
                value.visit_properties_mut(&mut |inner| {
                    if let (Value::Geometry(node), Some(_)) = (&mut inner.value, self.plan.version)
                    {
                        *node = member.copy_geometry(*node);
                    }
                });
                property.value = value.into();
            });
        }
        member.root.properties = properties;
    }
}
