//! What exists only in 3.0, and has no generic form either.

use cityconv_model::vocabulary::core;
use cityconv_model::{Code, Findings, Member, Module, Place};

/// Removes dynamizers, versions and point clouds.
pub(super) fn remove(member: &mut Member, findings: &mut Findings) {
    let mut has_removed = false;
    member.root.visit_mut(&mut |feature| {
        feature.properties.retain(|property| {
            let by_name = matches!(
                property.term(),
                core::dynamizer | core::versionMember | core::versionTransitionMember
            ) || property.name.local() == core::pointCloud.local()
                && !property.name.is_extension();
            let class = property.feature().map(|feature| feature.term().module());
            let goes = by_name
                || matches!(
                    class,
                    Some(Module::Dynamizer | Module::Versioning | Module::PointCloud)
                );
            if goes {
                let object = property.feature().and_then(|feature| feature.id.as_deref());
                findings.add(
                    Code::ObjectLost,
                    Place { object, line: property.line },
                    &property.name,
                );
            }
            has_removed |= goes;
            !goes
        });
    });
    if has_removed {
        member.rehome_geometry();
    }
}
