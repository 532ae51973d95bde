//! Installations, roof edges and implicit geometry.

use cityconv_model::vocabulary::{bldg, brid, con, core, tun};
use cityconv_model::{
    Code, Feature, Findings, Geometry, Implicit, Member, NodeId, Property, Shape, Text, lexical,
    marker,
};

use crate::mapping::INSTALLATIONS;
use crate::moved_geometry;

const INSIDE: &str = "inside";
const OUTSIDE: &str = "outside";

pub(super) fn up(feature: &mut Feature) {
    installation_up(feature);
    // The matrix is optional only up to 2.0.
    if feature.term() == core::ImplicitGeometry && feature.get(core::transformationMatrix).is_none()
    {
        let identity = lexical::format_numbers(Implicit::IDENTITY);
        feature.push(core::transformationMatrix, identity.as_str());
        feature.push_generic(marker::IMPLIED_MATRIX, "true");
    }
    roof_edges_as_surfaces(feature);
}

/// Removes the matrix that [`up`] has supplied, unless it was edited.
pub(crate) fn restore_implied_matrix(feature: &mut Feature) {
    if feature.class == core::ImplicitGeometry
        && feature.take_generic(marker::IMPLIED_MATRIX).is_some()
        && let Some(matrix) = feature.text(core::transformationMatrix).and_then(lexical::numbers)
        && matrix[..] == Implicit::IDENTITY
    {
        feature.properties.retain(|property| property.name != core::transformationMatrix);
    }
}

pub(super) fn down(feature: &mut Feature, member: &mut Member, findings: &mut Findings) {
    installations_down(feature);
    if matches!(feature.term(), bldg::Building | bldg::BuildingPart) {
        roof_surfaces_as_edge(feature, member, findings);
    }
}

/// In 3.0 a value tells an interior installation from an outer one, instead of its class.
fn installation_up(feature: &mut Feature) {
    let class = feature.term();
    let row = INSTALLATIONS.iter().find(|&&(outer, interior)| class == outer || class == interior);
    let Some(&(outer, _)) = row else { return };
    feature.class = feature.class.clone().understood_as(outer);
    if feature.get(con::relationToConstruction).is_none() {
        let relation = if class == outer { OUTSIDE } else { INSIDE };
        feature.push(con::relationToConstruction, relation);
    }
}

/// Gives each installation of a feature its class, and removes the value that the class implies.
fn installations_down(feature: &mut Feature) {
    let is_room =
        matches!(feature.term(), bldg::BuildingRoom | brid::BridgeRoom | tun::HollowSpace);
    for part in feature.children_mut() {
        let row = INSTALLATIONS.iter().find(|&&(outer, _)| part.class == outer);
        let Some(&(outer, interior)) = row else { continue };
        let is_inside = is_room || part.text(con::relationToConstruction) == Some(INSIDE);
        let implied = if is_inside { INSIDE } else { OUTSIDE };
        part.take(|property| {
            property.name == con::relationToConstruction && property.text() == Some(implied)
        });
        let class = if is_inside { interior } else { outer };
        part.class = part.class.clone().understood_as(class);
    }
}

fn roof_edges_as_surfaces(building: &mut Feature) {
    for property in &mut building.properties {
        if property.name == bldg::lod0RoofEdge
            && let Some(edge) = property.geometry()
        {
            property.name = core::boundary.into();
            property.value =
                Feature::new(con::RoofSurface).with(core::lod0MultiSurface, edge).into();
        }
    }
}

/// The LoD0 outlines of the roof surfaces become the roof edge. A surface that has nothing else goes.
fn roof_surfaces_as_edge(building: &mut Feature, member: &mut Member, findings: &mut Findings) {
    let is_outline = |property: &Property| {
        property.name == core::lod0MultiSurface && property.geometry().is_some()
    };
    let mut outlines = Vec::new();
    building.properties.retain_mut(|boundary| {
        let roof = boundary.feature_mut().filter(|surface| surface.class == con::RoofSurface);
        let Some(roof) = roof else { return true };
        let mut own_outlines = roof.take(is_outline);
        if own_outlines.is_empty() {
            return true;
        }
        let stays = roof.id.is_some() || !roof.properties.is_empty();
        if stays {
            findings.add(Code::GeometryMoved, roof.place(), bldg::lod0RoofEdge);
            for node in own_outlines.iter().filter_map(Property::geometry) {
                let record = moved_geometry::record(member, &core::lod0MultiSurface.into(), node);
                roof.properties.extend(record.map(Property::from));
            }
        }
        outlines.append(&mut own_outlines);
        stays
    });
    if outlines.len() > 1 {
        let nodes: Vec<NodeId> = outlines.iter().filter_map(Property::geometry).collect();
        outlines[0].value = joined(&nodes, &mut member.geometry).into();
    }
    if let Some(first) = outlines.into_iter().next() {
        building.properties.push(Property { name: bldg::lod0RoofEdge.into(), ..first });
    }
}

/// One multi-surface of several. One that has an id stays whole in it, for its appearances.
fn joined(outlines: &[NodeId], geometry: &mut Geometry) -> NodeId {
    let mut members = Vec::new();
    for &outline in outlines {
        let target = geometry.resolve(outline);
        match target.filter(|&node| geometry.shape(node) == Shape::MultiSurface) {
            Some(node) if geometry.id(node).is_none() => members.extend(geometry.children(node)),
            Some(node) if node == outline => {
                geometry.set_shape(node, Shape::CompositeSurface);
                members.push(node);
            }
            Some(linked) => {
                for original in geometry.children(linked).to_vec() {
                    members.push(geometry.duplicate(original, &mut |_, _| {}));
                }
            }
            None => members.push(outline),
        }
    }
    let whole = geometry.add(Shape::MultiSurface, &members);
    let srs_name = geometry.srs_name(outlines[0]).map(Text::from);
    geometry.set_srs_name(whole, srs_name.as_deref().unwrap_or_default());
    whole
}
