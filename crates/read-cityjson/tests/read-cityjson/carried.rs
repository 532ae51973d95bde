//! What the writer notes about faces and surfaces that CityJSON cannot express.

use cityconv_model::vocabulary::{app, core};
use cityconv_model::{Member, NodeId, Point};
use serde_json::json;

use crate::reading::{building_with, document, read};

/// The second corner of each polygon in a node, and whether that use of it is reversed.
fn second_corners(member: &Member, node: NodeId) -> Vec<(Point, bool)> {
    let geometry = &member.geometry;
    let mut found = Vec::new();
    geometry.primitives(node, &mut |polygon| {
        found.push((geometry.points(geometry.children(polygon.node)[0])[1], polygon.is_reversed));
    });
    found
}

#[test]
fn a_turned_face_runs_the_other_way_in_its_surface_and_shows_its_texture_behind() {
    let mut file = building_with(json!({
        "type": "Solid", "lod": "2", "boundaries": [[[[0, 1, 2]], [[0, 1, 2]]]],
        "semantics": {"surfaces": [{"type": "WallSurface", "cityconv:turned": [1, 99]}], "values": [[0, 0]]},
        "texture": {"photo": {"values": [[[[null]], [[0, 0, 1, 2]]]]}},
    }));
    file["appearance"] =
        json!({"textures": [{"image": "a.png"}], "vertices-texture": [[0, 0], [1, 0], [0, 1]]});
    let contents = read(file).unwrap();
    let building = contents.feature();
    let solid = building.get(core::lod2Solid).unwrap().geometry().unwrap();
    assert_eq!(
        second_corners(&contents.members[0], solid),
        [([1.0, 0.0, 0.0], false), ([0.0, 1.0, 0.0], true)]
    );
    let mut texts = Vec::new();
    building.visit_properties(&mut |property| {
        if matches!(property.term(), app::isFront | app::textureCoordinates) {
            texts.extend(property.text());
        }
    });
    assert_eq!(texts, ["false", "0 0 0 1 1 0 0 0"]);
}

#[test]
fn the_lines_of_a_generic_child_return_to_the_surface_with_their_id() {
    let semantics =
        json!({"surfaces": [{"type": "WallSurface", "id": "cityconv-1-surface"}], "values": [0]});
    let contents = read(document(json!({
        "b": {"type": "Building", "children": ["cityconv-2"], "geometry": [
            {"type": "MultiSurface", "lod": "2", "boundaries": [[[0, 1, 2]]], "semantics": semantics},
        ]},
        "cityconv-2": {"type": "GenericCityObject", "parents": ["b"], "geometry": [
            {"type": "MultiLineString", "lod": "0", "boundaries": [[0, 1]], "semantics": semantics},
        ]},
    })))
    .unwrap();
    let children: Vec<_> = contents.feature().children().collect();
    let [wall] = children[..] else { panic!("{children:?}") };
    let names: Vec<_> = wall.properties.iter().map(|property| property.name.local()).collect();
    assert_eq!(names, ["lod2MultiSurface", "lod0MultiCurve"]);
    assert_eq!(wall.id, None);
}

#[test]
fn a_solid_door_does_not_get_a_surface_of_its_own_type() {
    let contents = read(document(json!({"d": {
        "type": "BuildingConstructiveElement",
        "attributes": {"cityconv:sourceClass": "con:Door"},
        "geometry": [{
            "type": "MultiSurface", "lod": "2", "boundaries": [[[0, 1, 2]]],
            "semantics": {"surfaces": [{"type": "Door"}], "values": [0]},
        }],
    }})))
    .unwrap();
    let names: Vec<_> = contents.feature().properties.iter().map(|own| own.name.local()).collect();
    assert_eq!(names, ["lod2MultiSurface"]);
}

#[test]
fn a_part_of_a_group_stands_in_it_and_a_member_does_not() {
    let contents = read(document(json!({
        "g": {"type": "CityObjectGroup", "children": ["p", "m"], "children_roles": ["cityconv:part", null]},
        "p": {"type": "GenericCityObject", "parents": ["g"]},
        "m": {"type": "GenericCityObject", "parents": ["g"]},
    })))
    .unwrap();
    assert_eq!(contents.ids(), ["g", "m"]);
    let names: Vec<_> = contents.feature().properties.iter().map(|own| own.name.local()).collect();
    assert_eq!(names, ["groupMember", "boundary"]);
}

#[test]
fn the_keys_of_a_door_s_address_become_one_address() {
    let door = json!({"type": "Door", "cityconv:address.locality": "Ulm", "cityconv:address.postcode": "89073"});
    let contents = read(building_with(json!({
        "type": "MultiSurface", "lod": "3", "boundaries": [[[0, 1, 2]]],
        "semantics": {"surfaces": [door], "values": [0]},
    })))
    .unwrap();
    let address = contents.feature().children().flat_map(|door| door.children()).next().unwrap();
    let parts = cityconv_model::address::parts(address);
    let mut texts: Vec<_> = parts.iter().map(|part| part.text.as_str()).collect();
    texts.sort_unstable();
    assert_eq!(texts, ["89073", "Ulm"]);
}
