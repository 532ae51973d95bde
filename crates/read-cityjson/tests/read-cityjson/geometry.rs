//! Boundaries, semantic surfaces, templates and textures.

use cityconv_model::vocabulary::{app, con, core};
use cityconv_model::{Code, Feature, Member, NodeId, Property, Term};
use serde_json::json;

use crate::reading::{building_with, document, read};

fn first_geometry(feature: &Feature) -> NodeId {
    feature.properties.iter().find_map(Property::geometry).unwrap()
}

/// The first property of this name at any depth.
fn find(member: &Member, name: Term) -> &Property {
    let mut found = Vec::new();
    member.root.visit_properties(&mut |property| found.push(property));
    found.into_iter().find(|property| property.name == name).unwrap()
}

#[test]
fn a_ring_is_closed_and_a_bad_vertex_index_costs_only_its_polygon() {
    let boundaries = json!([[[0, 1, 3]], [[0, 1, 2]]]);
    let contents =
        read(building_with(json!({"type": "MultiSurface", "lod": "1", "boundaries": boundaries})))
            .unwrap();
    let ring = [[0.0, 0.0, 0.0], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 0.0]];
    assert_eq!(contents.members[0].geometry.all_points(), ring);
    assert_eq!(
        contents.findings(),
        [(Code::IndexInvalid, "the index of a vertex, of which there are 3")]
    );
}

#[test]
fn a_geometry_of_an_unknown_type_is_reported_as_unreadable() {
    let contents =
        read(building_with(json!({"type": "Sphere", "lod": "1", "boundaries": [0]}))).unwrap();
    assert!(contents.feature().properties.is_empty());
    assert_eq!(contents.findings(), [(Code::ContentUnreadable, "a geometry of type Sphere")]);
}

#[test]
fn a_solid_links_the_polygon_that_its_semantic_surface_holds() {
    let contents = read(building_with(json!({
        "type": "Solid",
        "lod": "2",
        "boundaries": [[[[0, 1, 2]]]],
        "semantics": {"surfaces": [{"type": "RoofSurface"}], "values": [[0]]},
    })))
    .unwrap();
    let geometry = &contents.members[0].geometry;
    let roof = contents.feature().children().next().unwrap();
    let polygon = geometry.children(first_geometry(roof))[0];
    let shell = geometry.children(first_geometry(contents.feature()))[0];
    let link = geometry.children(shell)[0];
    assert_eq!(roof.term(), con::RoofSurface);
    assert_ne!(link, polygon);
    assert_eq!(geometry.resolve(link), Some(polygon));
}

#[test]
fn a_window_goes_into_its_wall_whichever_names_the_other() {
    for surfaces in [
        json!([{"type": "WallSurface"}, {"type": "Window", "parent": 0}]),
        json!([{"type": "WallSurface", "children": [1]}, {"type": "Window"}]),
    ] {
        let contents = read(building_with(json!({
            "type": "MultiSurface",
            "lod": "3",
            "boundaries": [[[0, 1, 2]]],
            "semantics": {"surfaces": surfaces, "values": [1]},
        })))
        .unwrap();
        let wall = contents.feature().children().next().unwrap();
        let window = wall.get(con::fillingSurface).unwrap().feature().unwrap();
        assert_eq!(window.term(), con::WindowSurface);
    }
}

#[test]
fn the_first_instance_holds_a_template_and_the_second_links_it() {
    let instance = json!({"type": "GeometryInstance", "template": 0, "boundaries": [0]});
    let tree = json!({"type": "SolitaryVegetationObject", "geometry": [instance]});
    let mut file = document(json!({"a": tree, "b": tree}));
    file["geometry-templates"] = json!({
        "templates": [{"type": "MultiSurface", "lod": "2", "boundaries": [[[0, 1, 2]]]}],
        "vertices-templates": [[0, 0, 0], [5, 0, 0], [0, 0, 5]],
    });
    let contents = read(file).unwrap();
    let [first, second] = &contents.members[..] else { panic!("two trees were written") };
    let prototype = find(first, core::relativeGeometry).geometry().unwrap();
    let link = find(second, core::relativeGeometry).geometry().unwrap();
    let id = first.geometry.id(prototype).unwrap();
    assert!(first.geometry.all_points().contains(&[5.0, 0.0, 0.0]));
    assert_eq!(second.geometry.reference(link), Some(&*format!("#{id}")));
}

#[test]
fn texture_coordinates_are_closed_like_their_ring() {
    let mut file = building_with(json!({
        "type": "MultiSurface",
        "lod": "2",
        "boundaries": [[[0, 1, 2]]],
        "texture": {"summer": {"values": [[[0, 2, 1, 0]]]}},
    }));
    file["appearance"] = json!({
        "textures": [{"type": "PNG", "image": "roof.png"}],
        "vertices-texture": [[0.1, 0.2], [0.3, 0.4], [0.5, 0.6]],
    });
    let contents = read(file).unwrap();
    let text = |name| find(&contents.members[0], name).text().unwrap();
    assert_eq!(text(app::theme), "summer");
    assert_eq!(text(app::imageURI), "roof.png");
    assert_eq!(text(app::textureCoordinates), "0.5 0.6 0.3 0.4 0.1 0.2 0.5 0.6");
}

#[test]
fn an_instance_without_an_anchor_leaves_its_template_to_the_next() {
    for anchor in [json!(0), json!([0, 9])] {
        let tree = |anchor| json!({"type": "CityFurniture", "geometry": [{"type": "GeometryInstance", "template": 0.0, "boundaries": anchor}]});
        let mut file = document(json!({"a": tree(anchor), "b": tree(json!([0]))}));
        let template = json!({"type": "MultiPoint", "lod": "1", "boundaries": [0]});
        file["geometry-templates"] =
            json!({"templates": [template], "vertices-templates": [[7, 8, 9]]});
        assert!(read(file).unwrap().members[1].geometry.all_points().contains(&[7.0, 8.0, 9.0]));
    }
}

#[test]
fn a_hole_with_a_texture_of_its_own_is_reported() {
    for (outer, count) in [(json!([0, 0, 0, 0]), 1), (json!([null]), 1), (json!([1, 0, 0, 0]), 0)] {
        let mut file = building_with(json!({
        "type": "MultiSurface", "lod": "1", "boundaries": [[[0, 1, 2], [2, 1, 0]]],
        "texture": {"t": {"values": [[outer, [1, 0, 0, 0]]]}},
        }));
        file["appearance"] = json!({"textures": [{"image": "a.png"}, {"image": "b.png"}], "vertices-texture": [[0, 0]]});
        let lost = (Code::AppearanceLost, "a hole has another texture than its polygon");
        assert_eq!(read(file).unwrap().findings(), vec![lost; count]);
    }
}
