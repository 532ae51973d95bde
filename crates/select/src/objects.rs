//! Chooses features by class, id and place.

use std::collections::HashSet;

use cityconv_driver::{Context, Edits, Fault, Stage, Step};
use cityconv_model::vocabulary::{app, grp};
use cityconv_model::{Feature, Findings, Geometry, Member, Property};

/// Empties a member that does not pass, and removes the members of groups that do not.
pub(crate) struct KeepObjects {
    pub(crate) types: Vec<String>,
    pub(crate) ids: HashSet<String>,
    pub(crate) bbox: Option<[f64; 4]>,
}

impl Step for KeepObjects {
    fn stage(&self) -> Stage {
        Stage::Screen
    }

    fn apply(&self, member: &mut Member, _: &Context, _: &mut Findings) -> Result<Edits, Fault> {
        // What a migration has split off a feature stays or goes with it.
        let mut stays = member.features().next().is_none();
        for feature in member.root.children_mut() {
            stays |=
                feature.class == app::Appearance || self.keeps(feature, false, &member.geometry);
        }
        if !stays {
            member.root.properties.clear();
        }
        Ok(Edits::Structure)
    }
}

impl KeepObjects {
    /// `is_named` says that a group around it has been asked for.
    fn keeps(&self, feature: &mut Feature, is_named: bool, geometry: &Geometry) -> bool {
        if matches!(feature.term(), grp::CityObjectGroup | grp::Role) {
            return self.keeps_group(feature, is_named, geometry);
        }
        if !is_named && !self.names_any(feature) {
            return false;
        }
        // Geometry that is only linked may lie anywhere.
        let has_links = || geometry.open_links(0).next().is_some();
        self.touches(feature, geometry).unwrap_or_else(has_links)
    }

    fn keeps_group(&self, group: &mut Feature, is_named: bool, geometry: &Geometry) -> bool {
        let is_role = group.class == grp::Role;
        let is_named = is_named || !is_role && self.has_type(group) && self.has_id(group);
        let mut has_member = false;
        group.properties.retain_mut(|property| {
            if property.name != grp::groupMember || holds_link(property) {
                return true;
            }
            let Some(inner) = property.feature_mut() else { return true };
            let stays = self.keeps(inner, is_named, geometry);
            has_member |= stays;
            stays
        });
        has_member || !is_role && is_named && self.touches(group, geometry).unwrap_or(true)
    }

    fn names_any(&self, feature: &Feature) -> bool {
        let mut has_type = false;
        let mut has_id = false;
        feature.visit(&mut |inner| {
            has_type = has_type || self.has_type(inner);
            has_id = has_id || self.has_id(inner);
        });
        has_type && has_id
    }

    fn has_type(&self, feature: &Feature) -> bool {
        let is_named = |name: &str| {
            let mut locals = self.types.iter().filter_map(|wanted| wanted.rsplit(':').next());
            locals.any(|local| local.eq_ignore_ascii_case(name))
        };
        self.types.is_empty() || is_named(feature.class.local()) || is_named(feature.term().local())
    }

    fn has_id(&self, feature: &Feature) -> bool {
        self.ids.is_empty() || feature.id.as_deref().is_some_and(|id| self.ids.contains(id))
    }

    /// `None` if there is a box, and the feature has no positions of its own.
    fn touches(&self, feature: &Feature, geometry: &Geometry) -> Option<bool> {
        let Some(bbox) = self.bbox else { return Some(true) };
        let [low, high] = geometry.extent(feature)?;
        Some((0..2).all(|axis| {
            low[axis] <= bbox[axis].max(bbox[axis + 2])
                && bbox[axis].min(bbox[axis + 2]) <= high[axis]
        }))
    }
}

/// Whether it is a member of a group in 3.0 that is given by link.
fn holds_link(property: &Property) -> bool {
    property
        .feature()
        .is_some_and(|role| role.class == grp::Role && role.children().next().is_none())
}
