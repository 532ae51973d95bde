//! The structures that 3.0 models differently. Each module has both directions of one of them.

mod address;
mod appearance;
mod construction;
mod crs;
mod groups;
pub(crate) mod lod;
mod only_new;
pub(crate) mod transportation;
pub(crate) mod values;

use cityconv_model::appearance::convert_textured_surfaces;
use cityconv_model::vocabulary::core;
use cityconv_model::{Code, Feature, Findings, Geometry, Member, NodeId, Shape, Version};

use crate::Lod4;

/// Rewrites the structures of 1.0 and 2.0 as those of 3.0.
pub(crate) fn up(member: &mut Member, lod4: Lod4, findings: &mut Findings) {
    shed_old_forms(member, lod4, findings);
    appearance::up(member, findings);
    member.root.visit_mut(&mut |feature| {
        transportation::wrap_traffic_areas(feature);
        values::up(feature, findings);
        construction::up(feature);
        address::rewrite(feature, Version::V3, findings);
        crs::up(feature);
    });
}

/// Reduces a member of any version to what CityJSON has: no LoD4, no spaces around traffic areas,
/// no inline group members, nothing that only 3.0 has. Its values keep their names.
pub fn flatten(member: &mut Member, lod4: Lod4, findings: &mut Findings) {
    crate::restore(member);
    only_new::remove(member, findings);
    shed_old_forms(member, lod4, findings);
    let mut root = std::mem::replace(&mut member.root, Feature::new(core::CityModel));
    root.visit_mut(&mut |feature| transportation::dissolve_spaces(feature, member, findings));
    member.root = root;
}

fn shed_old_forms(member: &mut Member, lod4: Lod4, findings: &mut Findings) {
    for surface in convert_textured_surfaces(member) {
        findings.add(Code::TexturedSurfaceConverted, member.geometry.place(surface), "");
    }
    groups::hoist_inline_members(member, findings);
    lod::fold_lod4(member, lod4, findings);
}

/// Rewrites the structures of 3.0 as those of 2.0, which are also those of 1.0.
pub(crate) fn down(member: &mut Member, findings: &mut Findings) {
    only_new::remove(member, findings);
    if member.version == Version::V3 {
        member.root.children_mut().for_each(|feature| lod::raise_interiors(feature, findings));
    }
    let mut root = std::mem::replace(&mut member.root, Feature::new(core::CityModel));
    root.visit_mut(&mut |feature| {
        transportation::dissolve_spaces(feature, member, findings);
        groups::subdivisions_as_groups(feature, member, findings);
        values::down(feature, findings);
        construction::down(feature, &mut member.geometry, findings);
        appearance::down(feature);
        address::rewrite(feature, Version::V2, findings);
        crs::down(feature);
    });
    member.root = root;
    rings_as_lines(&mut member.geometry);
}

/// A ring is a curve only since GML 3.2.
fn rings_as_lines(geometry: &mut Geometry) {
    let holds_curves =
        |node: &NodeId| matches!(geometry.shape(*node), Shape::MultiCurve | Shape::CompositeCurve);
    let curves = geometry.nodes().filter(holds_curves).flat_map(|node| geometry.children(node));
    let rings: Vec<NodeId> =
        curves.copied().filter(|&curve| geometry.shape(curve) == Shape::LinearRing).collect();
    rings.into_iter().for_each(|ring| geometry.set_shape(ring, Shape::LineString));
}
