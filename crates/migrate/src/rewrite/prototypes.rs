//! The look of a template belongs to all its instances, and not to the one that holds it.

use cityconv_model::appearance::{holds_surface_data, target_of};
use cityconv_model::vocabulary::{app, core};
use cityconv_model::{Feature, Member, Property, Version};
use foldhash::HashSet;

/// Moves the materials and textures of prototypes from their city object to the city model.
pub(crate) fn make_appearances_global(member: &mut Member) {
    let Member { root, geometry, version, .. } = member;
    let mut ids = HashSet::default();
    root.visit_properties(&mut |property| {
        if property.holds_prototype()
            && let Some(prototype) = property.geometry()
        {
            geometry.visit(prototype, &mut |node| ids.extend(geometry.id(node)));
        }
    });
    if ids.is_empty() {
        return;
    }
    let mut global = Vec::new();
    root.retain_properties(&mut |property| {
        let is_local = matches!(property.term(), app::appearance | core::appearance);
        let Some(local) = property.feature_mut().filter(|_| is_local) else { return true };
        let Some(appearance) = split_off(local, &ids) else { return true };
        global.push(appearance);
        local.id.is_some() || local.properties.iter().any(holds_surface_data)
    });
    let name = if *version == Version::V3 { core::appearanceMember } else { app::appearanceMember };
    for appearance in global {
        root.push(name, appearance);
    }
}

/// Takes what paints the surfaces with these ids out of an appearance, as one of the same theme.
fn split_off(local: &mut Feature, ids: &HashSet<&str>) -> Option<Feature> {
    let is_target = |property: &Property| target_of(property).is_some();
    let mut moved = Vec::new();
    local.properties.retain_mut(|property| {
        let name = property.name.clone();
        let Some(data) = property.feature_mut() else { return true };
        let targets = data.take(|part| target_of(part).is_some_and(|id| ids.contains(id)));
        if targets.is_empty() {
            return true;
        }
        let values = data.properties.iter().filter(|part| !is_target(part)).cloned();
        let properties = values.chain(targets).collect();
        moved.push(Property::new(name, Feature { properties, ..Feature::new(data.class.clone()) }));
        data.id.is_some() || data.properties.iter().any(is_target)
    });
    if moved.is_empty() {
        return None;
    }
    let properties = local.all(app::theme).cloned().chain(moved).collect();
    Some(Feature { properties, ..Feature::new(app::Appearance) })
}
