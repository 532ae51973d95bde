//! What exists only in 3.0, and has no generic form either.

use cityconv_model::vocabulary::core;
use cityconv_model::{Code, Findings, Member, Module, Place, Property};

/// Removes dynamizers, versions and point clouds.
pub(super) fn remove(member: &mut Member, findings: &mut Findings) {
    let mut has_removed = false;
    member.root.visit_mut(&mut |feature| {
        feature.properties.retain(|property| {
            if !is_only_in_v3(property) {
                return true;
            }
            let object = property.feature().and_then(|lost| lost.id.as_deref());
            findings.add(Code::ObjectLost, Place { object, line: property.line }, &property.name);
            has_removed = true;
            false
        });
    });
    if has_removed {
        member.rehome_geometry();
    }
}

fn is_only_in_v3(property: &Property) -> bool {
    // Several modules have a property of this name.
    let is_point_cloud =
        property.name.local() == core::pointCloud.local() && !property.name.is_extension();
    let has_such_name = matches!(
        property.term(),
        core::dynamizer | core::versionMember | core::versionTransitionMember
    );
    let has_such_class = property.feature().is_some_and(|feature| {
        matches!(
            feature.term().module(),
            Module::Dynamizer | Module::Versioning | Module::PointCloud
        )
    });
    is_point_cloud || has_such_name || has_such_class
}
