//! A building as the AdV profile spells it.

use super::TOWN_NAME;
use crate::town::gml::{Gml, decimals, with_id};
use crate::town::houses::Building;
use crate::town::solid::{Face, Part};

const CREATED: &str = "2024-03-18";
const CADASTRE: &str = "http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100";
/// Hesse's 06, then a district that does not exist.
const MUNICIPALITY: (&str, &str) = ("Gemeindeschluessel", "06999001");
const SOURCES: [(&str, &str); 3] = [
    ("DatenquelleDachhoehe", "1000"),
    ("DatenquelleLage", "1000"),
    ("DatenquelleBodenhoehe", "1100"),
];

pub(super) fn write(gml: &mut Gml, building: &Building, serial: u64) {
    let id = format!("DEHE{:012}", serial + 1);
    gml.nest(&["core:cityObjectMember", &with_id("bldg:Building", &id)], |gml| {
        if let Some(name) = building.name {
            gml.leaf("gml:name", name);
        }
        gml.leaf("core:creationDate", CREATED);
        external_reference(gml, &id);
        attributes(gml, &[MUNICIPALITY]);
        attributes(gml, &SOURCES);
        gml.leaf("bldg:function", building.function);
        match &building.parts[..] {
            [only] => body(gml, only, &id),
            parts => building_parts(gml, parts, &id),
        }
        address(gml, building);
    });
}

fn external_reference(gml: &mut Gml, id: &str) {
    gml.nest(&["core:externalReference"], |gml| {
        gml.leaf("core:informationSystem", CADASTRE);
        gml.nest(&["core:externalObject"], |gml| gml.leaf("core:name", id));
    });
}

fn attributes(gml: &mut Gml, attributes: &[(&str, &str)]) {
    for (name, value) in attributes {
        let tag = format!(r#"gen:stringAttribute name="{name}""#);
        gml.nest(&[&tag], |gml| gml.leaf("gen:value", value));
    }
}

fn building_parts(gml: &mut Gml, parts: &[Part], owner: &str) {
    for (number, part) in (1..).zip(parts) {
        let id = format!("{owner}_part{number}");
        gml.nest(&["bldg:consistsOfBuildingPart", &with_id("bldg:BuildingPart", &id)], |gml| {
            gml.leaf("core:creationDate", CREATED);
            attributes(gml, &SOURCES);
            body(gml, part, &id);
        });
    }
}

fn body(gml: &mut Gml, part: &Part, id: &str) {
    gml.leaf("bldg:roofType", part.roof.code());
    gml.leaf(r#"bldg:measuredHeight uom="urn:adv:uom:m""#, &decimals([part.height()]));
    if let Some(storeys) = part.storeys() {
        gml.leaf("bldg:storeysAboveGround", &storeys.to_string());
    }
    let faces = part.faces();
    gml.nest(&["bldg:lod2Solid", "gml:Solid", "gml:exterior", "gml:CompositeSurface"], |gml| {
        for number in 1..=faces.len() {
            gml.link("gml:surfaceMember", &polygon_id(id, number));
        }
    });
    terrain_intersection(gml, part);
    for (number, face) in (1..).zip(&faces) {
        boundary(gml, face, id, number);
    }
}

fn terrain_intersection(gml: &mut Gml, part: &Part) {
    let rings = part.terrain_intersection();
    if rings.is_empty() {
        return;
    }
    gml.nest(&["bldg:lod2TerrainIntersection", "gml:MultiCurve"], |gml| {
        for ring in &rings {
            gml.nest(&["gml:curveMember", "gml:LineString"], |gml| gml.closed_pos_list(ring));
        }
    });
}

fn boundary(gml: &mut Gml, face: &Face, owner: &str, number: usize) {
    let surface = with_id(face.element, &format!("{owner}_s{number}"));
    gml.nest(&["bldg:boundedBy", &surface], |gml| {
        gml.leaf("core:creationDate", CREATED);
        gml.nest(&["bldg:lod2MultiSurface", "gml:MultiSurface", "gml:surfaceMember"], |gml| {
            gml.polygon(Some(&polygon_id(owner, number)), &face.rings);
        });
    });
}

fn polygon_id(owner: &str, number: usize) -> String {
    format!("{owner}_p{number}")
}

fn address(gml: &mut Gml, building: &Building) {
    let path =
        ["bldg:address", "core:Address", "core:xalAddress", "xAL:AddressDetails", "xAL:Country"];
    gml.nest(&path, |gml| {
        gml.leaf("xAL:CountryName", "Germany");
        gml.nest(&[r#"xAL:Locality Type="Town""#], |gml| {
            gml.leaf("xAL:LocalityName", TOWN_NAME);
            gml.nest(&[r#"xAL:Thoroughfare Type="Street""#], |gml| {
                gml.leaf("xAL:ThoroughfareNumber", &building.number.to_string());
                gml.leaf("xAL:ThoroughfareName", building.street);
            });
        });
    });
}
