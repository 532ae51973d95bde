//! Installations, roof edges and implicit geometry.

use cityconv_model::vocabulary::{bldg, brid, con, core, tun};
use cityconv_model::{
    Code, Feature, Findings, Geometry, Implicit, NodeId, Property, Shape, Text, lexical,
};

use crate::mapping::INSTALLATIONS;

const INSIDE: &str = "inside";
const OUTSIDE: &str = "outside";

pub(super) fn up(feature: &mut Feature) {
    let class = feature.term();
    if let Some(&(outer, _)) = INSTALLATIONS.iter().find(|row| row.0 == class || row.1 == class) {
        feature.class = feature.class.clone().understood_as(outer);
        if feature.get(con::relationToConstruction).is_none() {
            feature
                .push(con::relationToConstruction, if class == outer { OUTSIDE } else { INSIDE });
        }
    }
    if class == core::ImplicitGeometry && feature.get(core::transformationMatrix).is_none() {
        feature
            .push(core::transformationMatrix, lexical::format_numbers(Implicit::IDENTITY).as_str());
    }
    for edge in feature
        .properties
        .iter_mut()
        .filter(|p| p.name == bldg::lod0RoofEdge && p.geometry().is_some())
    {
        let roof = Feature::new(con::RoofSurface).with(core::lod0MultiSurface, edge.value.clone());
        (edge.name, edge.value) = (core::boundary.into(), roof.into());
    }
}

pub(super) fn down(feature: &mut Feature, geometry: &mut Geometry, findings: &mut Findings) {
    let is_room =
        matches!(feature.term(), bldg::BuildingRoom | brid::BridgeRoom | tun::HollowSpace);
    for part in feature.children_mut() {
        let Some(&(outer, interior)) = INSTALLATIONS.iter().find(|row| part.class == row.0) else {
            continue;
        };
        let is_inside = part
            .text(con::relationToConstruction)
            .map_or(is_room, |relation| relation == INSIDE || is_room);
        let implied = if is_inside { INSIDE } else { OUTSIDE };
        part.take(|property| {
            property.name == con::relationToConstruction && property.text() == Some(implied)
        });
        part.class = part.class.clone().understood_as(if is_inside { interior } else { outer });
    }
    if matches!(feature.term(), bldg::Building | bldg::BuildingPart) {
        roof_edge(feature, geometry, findings);
    }
}

/// The LoD0 outlines of the roof surfaces become the roof edge. A surface that has nothing else goes.
fn roof_edge(building: &mut Feature, geometry: &mut Geometry, findings: &mut Findings) {
    let mut edges = Vec::new();
    building.properties.retain_mut(|boundary| {
        let Some(roof) = boundary.feature_mut().filter(|roof| roof.class == con::RoofSurface)
        else {
            return true;
        };
        let outlines = roof.take(|p| p.name == core::lod0MultiSurface && p.geometry().is_some());
        let stays = outlines.is_empty() || roof.id.is_some() || !roof.properties.is_empty();
        if stays && !outlines.is_empty() {
            findings.add(Code::GeometryMoved, roof.place(), bldg::lod0RoofEdge);
        }
        let edge = |outline: Property| Property { name: bldg::lod0RoofEdge.into(), ..outline };
        edges.extend(outlines.into_iter().map(edge));
        stays
    });
    if let [first, _, ..] = &edges[..] {
        let outlines: Vec<NodeId> = edges.iter().filter_map(Property::geometry).collect();
        edges = vec![Property { value: joined(&outlines, geometry).into(), ..first.clone() }];
    }
    building.properties.append(&mut edges);
}

/// One multi-surface of several. One that has an id stays whole in it, since it may be painted.
fn joined(outlines: &[NodeId], geometry: &mut Geometry) -> NodeId {
    let mut members = Vec::new();
    for &outline in outlines {
        match geometry.resolve(outline).filter(|&node| geometry.shape(node) == Shape::MultiSurface)
        {
            Some(node) if geometry.id(node).is_none() => members.extend(geometry.children(node)),
            Some(node) if node == outline => {
                geometry.set_shape(node, Shape::CompositeSurface);
                members.push(node);
            }
            Some(linked) => {
                let originals = geometry.children(linked).to_vec();
                members.extend(
                    originals.into_iter().map(|node| geometry.duplicate(node, &mut |_, _| {})),
                );
            }
            None => members.push(outline),
        }
    }
    let (whole, srs_name) = (
        geometry.add(Shape::MultiSurface, &members),
        geometry.srs_name(outlines[0]).map(Text::from),
    );
    geometry.set_srs_name(whole, srs_name.as_deref().unwrap_or_default());
    whole
}
