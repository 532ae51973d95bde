//! What exists only in 3.0.

use cityconv_model::vocabulary::core;
use cityconv_model::{Code, Findings, Member, Module, Place, Property};

use crate::carried::{set_aside, stand_in_for};

/// Sets dynamizers, versions and point clouds aside.
pub(super) fn remove(member: &mut Member, findings: &mut Findings) {
    let mut has_removed = false;
    let mut report = |property: &Property| {
        let object = property.feature().and_then(|inner| inner.id.as_deref());
        findings.add(Code::ContentCarried, Place { object, line: property.line }, &property.name);
        has_removed = true;
    };
    let Member { root, geometry, .. } = member;
    for property in root.properties.iter_mut().filter(|property| is_only_in_v3(property)) {
        report(property);
        *property = stand_in_for(property.clone(), geometry);
    }
    root.visit_mut(&mut |feature| {
        for property in feature.take(is_only_in_v3) {
            report(&property);
            set_aside(feature, property, geometry);
        }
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
