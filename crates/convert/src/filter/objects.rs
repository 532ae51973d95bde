//! Chooses features by class, id and place.

use cityconv_model::vocabulary::{app, grp};
use cityconv_model::{Feature, Geometry, Member, Property};

use super::Filter;

impl Filter {
    pub(crate) fn selects_objects(&self) -> bool {
        !self.types.is_empty() || !self.ids.is_empty() || self.bbox.is_some()
    }

    /// Empties a member that does not pass, and removes the members of groups that do not.
    pub(crate) fn keep_objects(&self, member: &mut Member) {
        let Member { root, geometry, .. } = member;
        // What a migration has split off a feature stays or goes with it.
        let judge = |feature: &mut Feature| {
            feature.class == app::Appearance || self.keeps(feature, false, geometry)
        };
        if self.selects_objects()
            && root.children_mut().map(judge).reduce(|first, second| first | second) == Some(false)
        {
            root.properties.clear();
        }
    }

    /// `is_named` says that a group around it has been asked for.
    fn keeps(&self, feature: &mut Feature, is_named: bool, geometry: &Geometry) -> bool {
        if !matches!(feature.term(), grp::CityObjectGroup | grp::Role) {
            return (is_named || self.names_any(feature))
                && self
                    .touches(feature, geometry)
                    .unwrap_or_else(|| geometry.open_links(0).next().is_some());
        }
        let is_role = feature.class == grp::Role;
        let is_named = is_named || !is_role && self.has_type(feature) && self.has_id(feature);
        let mut has_member = false;
        feature.properties.retain_mut(|property| {
            let (is_member, is_link) = (property.name == grp::groupMember, holds_link(property));
            let Some(inner) = property.feature_mut().filter(|_| is_member && !is_link) else {
                return true;
            };
            let stays = self.keeps(inner, is_named, geometry);
            has_member |= stays;
            stays
        });
        has_member || !is_role && is_named && self.touches(feature, geometry).unwrap_or(true)
    }

    fn names_any(&self, feature: &Feature) -> bool {
        let (mut has_type, mut has_id) = (false, false);
        feature.visit(&mut |inner| {
            (has_type, has_id) = (has_type || self.has_type(inner), has_id || self.has_id(inner))
        });
        has_type && has_id
    }

    fn has_type(&self, feature: &Feature) -> bool {
        let is_named = |name: &str| {
            self.types.iter().any(|wanted| {
                wanted.rsplit(':').next().is_some_and(|local| local.eq_ignore_ascii_case(name))
            })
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
