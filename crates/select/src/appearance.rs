//! Removes appearances: all, those of other themes, or those that paint nothing.

use cityconv_driver::{Context, Edits, Fault, Stage, Step};
use cityconv_model::appearance::{holds_surface_data, is_surface_data, target_of};
use cityconv_model::vocabulary::{app, core, tex};
use cityconv_model::{Feature, Findings, Member, Property, Shape};

/// Keeps only the appearances of this theme.
pub(crate) struct KeepTheme(pub(crate) String);

impl Step for KeepTheme {
    fn stage(&self) -> Stage {
        Stage::Select
    }

    fn apply(&self, member: &mut Member, _: &Context, _: &mut Findings) -> Result<Edits, Fault> {
        keep_theme(member, Some(&self.0));
        Ok(Edits::Structure)
    }
}

/// Removes all materials and textures.
pub fn remove_appearances(member: &mut Member) {
    keep_theme(member, None);
}

fn keep_theme(member: &mut Member, theme: Option<&str>) {
    let stays = |feature: &Feature| {
        feature.class != app::Appearance || theme.is_some() && feature.text(app::theme) == theme
    };
    member.borrowed.retain(stays);
    member.root.retain_properties(&mut |property| match property.feature() {
        Some(feature) => stays(feature),
        None => theme.is_some() || !holds_appearance(property),
    });
    // The deprecated material model has no themes.
    for node in member.geometry.nodes() {
        if member.geometry.shape(node) == Shape::TexturedSurface {
            member.geometry.details_mut(node).retain(|detail| detail.name != tex::appearance);
            member.geometry.set_shape(node, Shape::OrientableSurface);
        }
    }
}

/// Removes materials and textures without a target, and then empty appearances. What another member
/// links must stay.
pub fn remove_unused_appearances(tree: &mut Feature, is_linked: &dyn Fn(&str) -> bool) {
    tree.retain_properties(&mut |property| match property.feature() {
        Some(feature) if feature.id.as_deref().is_some_and(is_linked) => true,
        Some(data) if is_surface_data(data) => {
            data.properties.iter().any(|property| target_of(property).is_some())
        }
        Some(feature) if feature.class == app::Appearance => {
            feature.properties.iter().any(holds_surface_data)
        }
        _ => true,
    });
}

fn holds_appearance(property: &Property) -> bool {
    matches!(
        property.term(),
        app::appearance | core::appearance | app::appearanceMember | core::appearanceMember
    )
}
