//! The structures that 3.0 models differently. Each module has both directions of one of them:
//! `up` goes to 3.0, and `down` comes from it.

pub(crate) mod address;
mod appearance;
pub(crate) mod construction;
mod crs;
pub(crate) mod displaced;
mod groups;
mod heights;
pub(crate) mod lod;
mod only_in_v3;
pub(crate) mod prototypes;
pub(crate) mod refined_lod;
pub(crate) mod sections;
pub(crate) mod transportation;
pub(crate) mod values;

use cityconv_model::appearance::convert_textured_surfaces;
use cityconv_model::vocabulary::core;
use cityconv_model::{Code, Feature, Findings, Geometry, Member, NodeId, Shape, Version};

use lod::Lod4;

/// Rewrites the structures of 1.0 and 2.0 as those of 3.0.
pub(crate) fn up(member: &mut Member, lod4: Lod4, findings: &mut Findings) {
    replace_old_forms(member, lod4, findings);
    appearance::up(member, findings);
    let source = member.version;
    member.root.visit_mut(&mut |feature| {
        transportation::wrap_traffic_areas(feature);
        values::up(feature, findings);
        construction::up(feature);
        address::report_repairs(feature, source, findings);
        address::rewrite(feature, Version::V3, findings);
        crs::up(feature);
    });
}

/// Rewrites the structures of any version that CityJSON does not have.
pub(crate) fn flatten(member: &mut Member, lod4: Lod4, findings: &mut Findings) {
    only_in_v3::remove(member, findings);
    replace_old_forms(member, lod4, findings);
    let mut root = std::mem::replace(&mut member.root, Feature::new(core::CityModel));
    root.visit_mut(&mut |feature| {
        address::report_repairs(feature, member.version, findings);
        transportation::wrap_surfaces_of_sections(feature, member);
        transportation::dissolve_spaces(feature, member, findings);
    });
    member.root = root;
}

/// Replaces what neither 3.0 nor CityJSON has: `TexturedSurface`, inline group members and LoD4.
fn replace_old_forms(member: &mut Member, lod4: Lod4, findings: &mut Findings) {
    for surface in convert_textured_surfaces(member) {
        findings.add(Code::TexturedSurfaceConverted, member.geometry.place(surface), "");
    }
    groups::hoist_inline_members(member, findings);
    lod::fold_lod4(member, lod4, findings);
}

/// Rewrites the structures of 3.0 as those of 2.0, which are also those of 1.0.
pub(crate) fn down(member: &mut Member, findings: &mut Findings) {
    only_in_v3::remove(member, findings);
    if member.version == Version::V3 {
        appearance::copy_linked_associations(member);
        for feature in member.root.children_mut() {
            lod::raise_interiors(feature, findings);
        }
    }
    let mut root = std::mem::replace(&mut member.root, Feature::new(core::CityModel));
    root.visit_mut(&mut |feature| {
        transportation::record_surfaces_of_sections(feature, member);
        transportation::dissolve_spaces(feature, member, findings);
        groups::subdivisions_as_groups(feature, member, findings);
        values::down(feature, findings);
        construction::down(feature, member, findings);
        appearance::down(feature, findings);
        address::report_repairs(feature, member.version, findings);
        address::rewrite(feature, Version::V2, findings);
        crs::down(feature);
    });
    groups::return_inline_members(&mut root);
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
    for ring in rings {
        geometry.set_shape(ring, Shape::LineString);
    }
}
