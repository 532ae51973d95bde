//! Chooses features by class, id and place.

use std::collections::HashSet;

use cityconv_driver::{Context, Edits, Fault, Stage, Step};
use cityconv_model::vocabulary::{app, grp};
use cityconv_model::{Feature, Findings, Member, Property, ids};

/// Empties a member that does not pass, and removes the members of groups that do not.
#[derive(Clone)]
pub(crate) struct KeepObjects {
    /// With a box it runs twice: early, and again when linked geometry is there to be judged.
    pub(crate) stage: Stage,
    pub(crate) types: Vec<String>,
    pub(crate) ids: HashSet<String>,
    pub(crate) bbox: Option<[f64; 4]>,
}

impl Step for KeepObjects {
    fn stage(&self) -> Stage {
        self.stage
    }

    fn follows_links(&self) -> bool {
        self.stage == Stage::Select
    }

    fn apply(
        &self,
        member: &mut Member,
        context: &Context,
        _: &mut Findings,
    ) -> Result<Edits, Fault> {
        // Geometry that is only linked may lie anywhere, until it has been fetched.
        let is_waiting =
            |(_, id)| self.stage == Stage::Screen || !context.is_dangling(&ids::link_to(id));
        let is_incomplete = member.geometry.open_links(0).any(is_waiting);
        let mut features = std::mem::take(&mut member.root.properties);
        let scene = Scene { member, is_incomplete };

        // What a migration has split off a feature stays or goes with it.
        let mut stays = features.iter().all(|property| property.feature().is_none());
        for feature in features.iter_mut().filter_map(Property::feature_mut) {
            stays |= feature.class == app::Appearance || self.keeps(feature, false, scene);
        }
        if stays {
            member.root.properties = features;
        }
        Ok(Edits::Structure)
    }
}

/// Where the features lie.
#[derive(Clone, Copy)]
struct Scene<'a> {
    member: &'a Member,
    /// Whether it links geometry that it does not have yet.
    is_incomplete: bool,
}

impl KeepObjects {
    /// `is_named` says that a group around it has been asked for.
    fn keeps(&self, feature: &mut Feature, is_named: bool, scene: Scene) -> bool {
        if matches!(feature.term(), grp::CityObjectGroup | grp::Role) {
            return self.keeps_group(feature, is_named, scene);
        }
        if !is_named && !self.names_any(feature) {
            return false;
        }
        self.touches(feature, scene).unwrap_or(false)
    }

    fn keeps_group(&self, group: &mut Feature, is_named: bool, scene: Scene) -> bool {
        let is_role = group.class == grp::Role;
        let is_named = is_named || !is_role && self.has_type(group) && self.has_id(group);
        let mut has_member = false;
        group.properties.retain_mut(|property| {
            if property.name != grp::groupMember || holds_link(property) {
                return true;
            }
            let Some(inner) = property.feature_mut() else { return true };
            let stays = self.keeps(inner, is_named, scene);
            has_member |= stays;
            stays
        });
        has_member || !is_role && is_named && self.touches(group, scene).unwrap_or(true)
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
        self.types.is_empty() || self.types.iter().any(|class| has_class(feature, class))
    }

    fn has_id(&self, feature: &Feature) -> bool {
        self.ids.is_empty() || feature.id.as_deref().is_some_and(|id| self.ids.contains(id))
    }

    /// `None` if there is a box, and the feature has no positions.
    fn touches(&self, feature: &Feature, scene: Scene) -> Option<bool> {
        let Some(bbox) = self.bbox.filter(|_| !scene.is_incomplete) else { return Some(true) };
        let [low, high] = scene.member.bounds_of(feature)?.corners();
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

/// Whether the user means the feature's class by this name, whatever its prefix and letter case.
pub(crate) fn has_class(feature: &Feature, class: &str) -> bool {
    let local = without_prefix(class);
    local.eq_ignore_ascii_case(feature.class.local())
        || local.eq_ignore_ascii_case(feature.term().local())
}

pub(crate) fn without_prefix(class: &str) -> &str {
    class.rsplit_once(':').map_or(class, |(_, local)| local)
}
