//! Reports the geometry that is no picture of its object, and so is in no export.

use cityconv_model::vocabulary::{app, core, dem};
use cityconv_model::{Code, Feature, Findings, Geometry, NodeId, Place, Property, Rule, Shape};

/// Whether the geometry only says where an object ends.
pub(crate) fn is_auxiliary(property: &Property) -> bool {
    property.name == dem::extent || property.name.local().contains("TerrainIntersection")
}

/// Reports a property that cannot show, if it has geometry at any depth or stands for some.
pub(crate) fn report_property(owner: &Feature, property: &Property, findings: &mut Findings) {
    let mut nodes = Vec::new();
    collect_geometry(property, &mut nodes);
    if !nodes.is_empty() || holds_foreign_geometry(property) {
        let place = owner.place().at(property.line);
        findings.add_for_nodes(Code::GeometryLost, place, nodes, &property.name);
    }
}

/// The geometry of a property at any depth, but not the anchors of prototypes and textures.
fn collect_geometry(property: &Property, nodes: &mut Vec<NodeId>) {
    if let Some(node) = property.geometry() {
        if !matches!(property.term(), core::referencePoint | app::referencePoint) {
            nodes.push(node);
        }
    } else if property.feature().is_none_or(|feature| feature.class != app::Appearance) {
        for inner in property.children() {
            collect_geometry(inner, nodes);
        }
    }
}

/// Whether it has a shape that the model does not read: a library object, a point cloud, a raster.
fn holds_foreign_geometry(property: &Property) -> bool {
    property.name == dem::grid
        || property.name.local() == core::pointCloud.local()
        || property.feature().is_some_and(|feature| feature.class == core::ImplicitGeometry)
}

/// Accounts for what a TIN has beside its triangles. Its control points are their corners.
pub(crate) fn report_tin(tin: NodeId, place: Place, geometry: &Geometry, findings: &mut Findings) {
    let mut lines = Vec::new();
    for part in geometry.beside_triangles(tin) {
        if geometry.shape(part) == Shape::ControlPoints {
            findings.books().left_out(part, Rule::Repeat);
        } else {
            lines.push(part);
        }
    }
    if !lines.is_empty() {
        findings.add_for_nodes(
            Code::GeometryLost,
            place,
            lines,
            "the break lines and stop lines of a TIN",
        );
    }
}
