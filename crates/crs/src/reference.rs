//! The CRSs that a member names.

use cityconv_model::vocabulary::{app, plain};
use cityconv_model::{Member, Value};

/// Calls `visit` for each CRS that an envelope, a texture or a geometry in the world names, at any
/// depth.
pub fn visit_srs_names<'a>(member: &'a Member, mut visit: impl FnMut(&'a str)) {
    let geometry = &member.geometry;
    let has_named_geometry = geometry.nodes().any(|node| geometry.srs_name(node).is_some());
    for tree in std::iter::once(&member.root).chain(&member.borrowed) {
        tree.visit_properties(&mut |property| match &property.value {
            &Value::Geometry(root) if has_named_geometry && !property.holds_prototype() => {
                let mut pending = vec![root];
                while let Some(next) = pending.pop() {
                    let Some(node) = geometry.resolve(next) else { continue };
                    pending.extend(geometry.children(node));
                    if let Some(name) = geometry.srs_name(node) {
                        visit(name);
                    }
                }
            }
            Value::Envelope(envelope) if let Some(name) = &envelope.srs_name => visit(name),
            _ if property.name == app::worldToTexture
                && let Some(name) = property.attribute(plain::srsName) =>
            {
                visit(name)
            }
            _ => {}
        });
    }
}

/// The CRS of the member's first position.
pub fn own_srs_name(member: &Member) -> Option<&str> {
    member.first_place().and_then(|(_, srs_name)| srs_name).or(member.srs_name.as_deref())
}
