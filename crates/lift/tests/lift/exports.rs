use cityconv_lift::GisFeature;
use cityconv_model::vocabulary::{bldg, brid, wtr};

use crate::support::*;

/// A row with `id`, `parent`, `top` and `class`.
fn row(cells: [&str; 4], polygons: Vec<Polygon>, more: &[(&str, &str)]) -> GisFeature {
    let mut values: Vec<_> = ["id", "parent", "top", "class"].into_iter().zip(cells).collect();
    values.push(("lod", "2"));
    values.extend(more);
    in_space(polygons, &values)
}

#[test]
fn parts_return_to_their_building_from_anywhere_in_the_file() {
    let lifted = lift(vec![
        row(
            ["p1", "a", "a", "BuildingPart"],
            gabled_house(),
            &[("function", "1; 2"), ("roofType", "x")],
        ),
        row(["b", "", "b", "Bridge"], gabled_house(), &[("class_attribute", "arch")]),
        row(
            ["p2", "a", "a", "BuildingPart"],
            gabled_house(),
            &[("function", "1; 2"), ("roofType", "y")],
        ),
    ]);
    let building = lifted.object(0);
    assert_eq!((building.term(), building.id.as_deref()), (bldg::Building, Some("a")));
    assert_eq!(building.all(bldg::function).count(), 2);
    let parts: Vec<_> =
        building.children().map(|part| (part.id.as_deref(), part.text(bldg::roofType))).collect();
    assert_eq!(parts, [(Some("p1"), Some("x")), (Some("p2"), Some("y"))]);
    assert_eq!(lifted.object(1).text(brid::class), Some("arch"));
}

#[test]
fn rows_for_surfaces_make_one_solid_and_keep_their_ids_and_types() {
    let types = ["Ground", "Closure", "Wall", "Wall", "Wall", "Roof", "Roof"];
    let mut rows = Vec::new();
    for (index, polygon) in gabled_house().into_iter().enumerate() {
        let surface_type = format!("{}Surface", types[index]);
        let more = [("surfaceType", surface_type.as_str()), ("area", "1"), ("roofType", "x")];
        rows.push(row([&format!("s{index}"), "a", "a", "Building"], vec![polygon], &more));
    }
    let lifted = lift(rows);
    let building = lifted.object(0);
    assert_eq!(child_classes(building), types.join(" "));
    assert_eq!(building.children().nth(1).unwrap().id.as_deref(), Some("s1"));
    assert_eq!(building.text(bldg::roofType), Some("x"));
    assert_eq!(lifted.volume(building, bldg::lod2Solid).round(), 96.0);
}

#[test]
fn parts_that_are_each_others_parents_go_into_the_building() {
    let lifted = lift(vec![
        row(["p", "q", "a", "BuildingPart"], vec![], &[]),
        row(["q", "p", "a", "BuildingPart"], vec![], &[]),
    ]);
    assert_eq!(child_classes(lifted.object(0)), "BuildingPart BuildingPart");
}

#[test]
fn an_installation_does_not_keep_what_its_row_inherited() {
    let lifted = lift(vec![
        row(["a", "", "a", "Building"], vec![], &[("roofType", "x")]),
        row(["i", "a", "a", "BuildingInstallation"], vec![], &[("roofType", "x"), ("k", "v")]),
    ]);
    let installation = lifted.object(0).children().next().unwrap();
    assert_eq!([installation.generic("roofType"), installation.generic("k")], [None, Some("v")]);
}

#[test]
fn a_lake_keeps_its_level_of_detail_in_a_water_surface() {
    let lifted = lift(vec![row(["w", "", "w", "WaterBody"], vec![vec![square(0., 2.)]], &[])]);
    let surface = lifted.object(0).children().next().unwrap();
    assert_eq!(surface.term(), wtr::WaterSurface);
    assert!(surface.get(wtr::lod2Surface).is_some());
}
