//! Chooses features by class, id and place.

use std::collections::HashSet;
use std::sync::Arc;

use cityconv_driver::{Context, Edits, Fault, Stage, Step};
use cityconv_model::vocabulary::{app, grp};
use cityconv_model::{Feature, Findings, Member, Property, ids};

use crate::overlay::{Overlay, Within};

/// Where a feature must lie.
#[derive(Clone)]
pub(crate) enum Site {
    /// Its box must touch this one, in its own coordinates.
    Box([f64; 4]),
    /// Its geometry must intersect this area.
    Within(Arc<Within>),
}

/// Empties a member that does not pass, and removes the members of groups that do not.
#[derive(Clone)]
pub(crate) struct KeepObjects {
    /// With a site it runs twice: early, and again when linked geometry is there to be judged.
    pub(crate) stage: Stage,
    pub(crate) types: Vec<String>,
    pub(crate) ids: HashSet<String>,
    pub(crate) site: Option<Site>,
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
        let geometry = &member.geometry;
        let has_links = || {
            geometry.open_links(0).next().is_some()
                || geometry.nodes().any(|node| geometry.is_imported(node))
        };
        if self.stage == Stage::Select && !has_links() {
            // The early run has seen all of it.
            return Ok(Edits::Values);
        }
        // Geometry that is only linked may lie anywhere, until it has been fetched.
        let is_waiting =
            |(_, id)| self.stage == Stage::Screen || !context.is_dangling(&ids::link_to(id));
        let is_incomplete = member.geometry.open_links(0).any(is_waiting);
        let overlay = match &self.site {
            Some(Site::Within(within)) if !is_incomplete => within.overlay(member)?,
            _ => None,
        };
        let mut features = std::mem::take(&mut member.root.properties);
        let scene = Scene { member, is_incomplete, overlay: overlay.as_ref() };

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
    overlay: Option<&'a Overlay>,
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

    /// `None` if there is a site, and the feature has no positions.
    fn touches(&self, feature: &Feature, scene: Scene) -> Option<bool> {
        let bbox = match &self.site {
            Some(Site::Box(bbox)) if !scene.is_incomplete => bbox,
            Some(Site::Within(_)) if !scene.is_incomplete => {
                return scene.overlay?.intersects(feature, scene.member);
            }
            _ => return Some(true),
        };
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
