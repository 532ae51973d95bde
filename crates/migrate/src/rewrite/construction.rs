//! Installations, roof edges and implicit geometry.

use cityconv_model::vocabulary::{bldg, brid, con, core, tun};
use cityconv_model::{Feature, Implicit, Property, lexical};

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

pub(super) fn down(feature: &mut Feature) {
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
        roof_edge(feature);
    }
}

/// The first roof surface that is nothing but an LoD0 outline becomes the roof edge.
fn roof_edge(building: &mut Feature) {
    let outline = |property: &Property| match property.feature() {
        Some(roof @ Feature { id: None, properties, .. })
            if roof.class == con::RoofSurface && properties.len() == 1 =>
        {
            roof.get(core::lod0MultiSurface)?.geometry()
        }
        _ => None,
    };
    if let Some((node, boundary)) =
        building.properties.iter_mut().find_map(|p| Some((outline(p)?, p)))
    {
        (boundary.name, boundary.value) = (bldg::lod0RoofEdge.into(), node.into());
    }
}
