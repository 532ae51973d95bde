//! Visits the features of a member, each with the CRS that it inherits or states.

use cityconv_model::{Feature, Geometry, Member, Property, Value};

/// Calls `visit` for each feature, borrowed ones too, with the CRS that holds in it.
pub(super) fn walk(
    member: &mut Member,
    visit: &mut dyn FnMut(&mut Feature, Option<&str>, &Geometry),
) {
    let geometry = &member.geometry;
    for tree in std::iter::once(&mut member.root).chain(&mut member.borrowed) {
        descend(tree, member.srs_name.as_deref(), &mut |feature, name| {
            visit(feature, name, geometry)
        });
    }
}

fn descend(
    feature: &mut Feature,
    outer: Option<&str>,
    visit: &mut dyn FnMut(&mut Feature, Option<&str>),
) {
    let own = feature.envelope().and_then(|envelope| envelope.srs_name.clone());
    let srs_name = own.as_deref().or(outer);
    visit(feature, srs_name);
    own_properties(&mut feature.properties, &mut |property| {
        if let Some(child) = property.feature_mut() {
            descend(child, srs_name, visit);
        }
    });
}

/// Calls `visit` for the properties, with those of a group in its place.
pub(super) fn own_properties(properties: &mut [Property], visit: &mut dyn FnMut(&mut Property)) {
    for property in properties {
        match &mut property.value {
            Value::Group(inner) => own_properties(inner, visit),
            _ => visit(property),
        }
    }
}
