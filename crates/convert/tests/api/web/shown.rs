//! What a mesh shows, and where.

use super::*;

#[test]
fn a_concave_polygon_with_a_hole_keeps_its_area_and_faces_up_along_y() {
    let shape =
        rings("0 0 0 10 0 0 10 4 0 4 4 0 4 10 0 0 10 0 0 0 0", "1 1 0 3 1 0 3 3 0 1 3 0 1 1 0");
    assert_eq!(shown(&surfaces("bldg:lod2MultiSurface", &shape)).area(), [0.0, 60.0, 0.0]);
}

#[test]
fn a_road_over_a_hill_gets_no_fins() {
    let side = |y: u32| {
        (0..=8).map(move |step: i32| format!("{} {y} {}", step * 10, 4 - (step - 4).abs()))
    };
    let outline: Vec<String> = side(0).chain(side(2).rev()).chain(side(0).take(1)).collect();
    let glb = shown(&surfaces("bldg:lod2MultiSurface", &rings(&outline.join(" "), "")));
    let primitive = glb.primitives()[0];
    let positions = glb.floats(&glb.primitives()[0]["attributes"]["POSITION"]);
    let along: Vec<f32> = glb
        .accessor(&primitive["indices"])
        .as_chunks()
        .0
        .iter()
        .map(|&index| positions[3 * usize::from(u16::from_le_bytes(index))])
        .collect();
    assert!(
        along
            .as_chunks()
            .0
            .iter()
            .all(|&[a, b, c]: &[f32; 3]| a.max(b).max(c) - a.min(b).min(c) == 10.0),
        "{along:?}"
    );
}

#[test]
fn the_highest_lod_shows_unless_one_is_chosen() {
    let source = building(
        &(surfaces("bldg:lod1MultiSurface", &rings("0 0 0 2 0 0 0 2 0 0 0 0", ""))
            + &surfaces("bldg:lod2MultiSurface", &polygon("p", 1))),
    );
    let mut options = Options::default();
    assert_eq!(Glb::of(&[&source], &options).area(), [6.0, 0.0, 0.0]);
    options.filter.lod = Lod::parse("1");
    assert_eq!(Glb::of(&[&source], &options).area(), [0.0, 2.0, 0.0]);
}

#[test]
fn a_part_in_more_detail_hides_the_block_that_it_overlaps_and_shows_its_building_s_values() {
    let square = rings("0 0 0 2 0 0 2 2 0 0 2 0 0 0 0", "");
    let part = format!(
        r#"<bldg:BuildingPart gml:id="part">{}</bldg:BuildingPart>"#,
        surfaces("bldg:lod2MultiSurface", &square.replace(" 0 ", " 0.0 "))
    );
    let block = surfaces("bldg:lod1MultiSurface", &rings("0 0 9 2 0 9 2 2 9 0 2 9 0 0 9", ""));
    let glb = shown(&format!(
        "<bldg:function>1000</bldg:function>{block}<bldg:consistsOfBuildingPart>{part}</bldg:consistsOfBuildingPart>"
    ));
    assert_eq!(
        (glb.area(), glb.texts("id"), glb.texts("parent"), glb.texts("function")),
        ([0.0, 4.0, 0.0], "part", "b", "1000")
    );
}

#[test]
fn a_copied_polygon_is_drawn_once_and_a_closure_surface_not_at_all() {
    let boundary = |class: &str, x| {
        format!(
            "<bldg:boundedBy><bldg:{class}>{}</bldg:{class}></bldg:boundedBy>",
            surfaces("bldg:lod2MultiSurface", &polygon(class, x))
        )
    };
    let own = surfaces(
        "bldg:lod2MultiSurface",
        &format!("{}</gml:surfaceMember><gml:surfaceMember>{}", polygon("a", 1), polygon("c", 2)),
    );
    assert_eq!(
        shown(&(own + &boundary("WallSurface", 1) + &boundary("ClosureSurface", 2))).area(),
        [6.0, 0.0, 0.0]
    );
}

#[test]
fn a_polygon_without_area_is_counted() {
    let glb = shown(&surfaces("bldg:lod2MultiSurface", &rings("0 0 0 1 0 0 2 0 0 0 0 0", "")));
    assert_eq!((glb.findings.count(Code::PolygonDegenerate), glb.primitives().len()), (1, 0));
}

#[test]
fn a_tin_is_made_from_control_points() {
    let tin = r#"<dem:TINRelief><dem:lod>1</dem:lod><dem:tin><gml:Tin><gml:trianglePatches/><gml:maxLength uom="m">20</gml:maxLength>
        <gml:controlPoint><gml:posList>0 0 1 4 0 1 4 3 1 0 3 1 90 90 1</gml:posList></gml:controlPoint></gml:Tin></dem:tin></dem:TINRelief>"#;
    assert_eq!(Glb::of(&[tin], &Options::default()).area(), [0.0, 12.0, 0.0]);
}

#[test]
fn degrees_become_metres_with_the_winding_kept() {
    let roof = rings("35 139 0 35 139.0001 0 35.0001 139 0 35 139 0", "");
    let glb = shown(
        &surfaces("bldg:lod2MultiSurface", &roof)
            .replace("<gml:MultiSurface>", r#"<gml:MultiSurface srsName="EPSG:6697">"#),
    );
    // A degree at 35° north is 91,288 m along the parallel and 110,941 m along the meridian.
    assert!((glb.area()[1] - 9.1288 * 11.0941 / 2.0).abs() < 0.01, "{:?}", glb.area());
    assert_eq!(glb.json["asset"]["extras"]["origin"], json!([139.0, 35.0, 0.0]));
}

#[test]
fn washington_is_not_taken_for_antarctica() {
    let roof = rings("-77 39 0 -76.9999 39 0 -77 39.0001 0 -77 39 0", "");
    let glb = shown(
        &surfaces("bldg:lod2MultiSurface", &roof)
            .replace("<gml:MultiSurface>", r#"<gml:MultiSurface srsName="EPSG:4979">"#),
    );
    assert_eq!(glb.json["asset"]["extras"]["origin"], json!([-77.0, 39.0, 0.0]));
}

#[test]
fn the_town_takes_a_handful_of_draw_calls_and_one_tree() {
    let glb = Glb::of_file(&testdata().join("town.gml"), &Options::default());
    assert!(glb.primitives().len() <= 10, "{}", glb.primitives().len());
    let trees =
        &glb.json["nodes"][1]["extensions"]["EXT_mesh_gpu_instancing"]["attributes"]["TRANSLATION"];
    assert_eq!(glb.floats(trees).len(), 3 * 111);
}

fn part(id: &str, content: &str) -> String {
    format!(
        r#"<bldg:consistsOfBuildingPart><bldg:BuildingPart gml:id="{id}">{content}</bldg:BuildingPart></bldg:consistsOfBuildingPart>"#
    )
}

#[test]
fn a_coarser_annex_shows_in_the_corner_of_a_finer_part() {
    let l_shape = rings("0 0 0 4 0 0 4 2 0 2 2 0 2 4 0 0 4 0 0 0 0", "");
    let corner = rings("2 2 0 4 2 0 4 4 0 2 4 0 2 2 0", "");
    let parts = part("main", &surfaces("bldg:lod2MultiSurface", &l_shape))
        + &part("annex", &surfaces("bldg:lod1MultiSurface", &corner));
    assert_eq!(shown(&parts).area(), [0.0, 16.0, 0.0]);
}

#[test]
fn a_coarser_tower_shows_on_a_finer_base() {
    let slope = |z: u32| rings(&format!("0 0 {z} 2 0 {z} 0 2 {} 0 0 {z}", z + 3), "");
    let base = surfaces("bldg:lod2MultiSurface", &slope(0));
    let glb = shown(&(base + &part("tower", &surfaces("bldg:lod1MultiSurface", &slope(3)))));
    assert_eq!(glb.texts("id"), "btower");
}

#[test]
fn a_door_or_a_curve_at_a_higher_lod_does_not_replace_the_body() {
    let curve = "<bldg:lod4MultiCurve><gml:MultiCurve><gml:curveMember><gml:LineString><gml:posList>0 0 0 1 1 1</gml:posList></gml:LineString></gml:curveMember></gml:MultiCurve></bldg:lod4MultiCurve>";
    let door = format!(
        "<bldg:boundedBy><bldg:WallSurface><bldg:opening><bldg:Door>{}</bldg:Door></bldg:opening></bldg:WallSurface></bldg:boundedBy>",
        surfaces("bldg:lod3MultiSurface", &rings("0 0 0 1 0 0 0 0 1 0 0 0", ""))
    );
    let glb = shown(&(surfaces("bldg:lod2MultiSurface", &polygon("p", 1)) + &door + curve));
    assert_eq!((glb.area(), glb.texts("lod")), ([6.0, 0.0, 0.0], "2"));
}

#[test]
fn heights_have_the_unit_of_the_vertical_crs() {
    let wall = rings("990000 200000 0 990000 200100 0 990000 200000 30 990000 200000 0", "");
    let mut options = Options::default();
    options.source_crs = Some("EPSG:2263+5703".into());
    let [area, ..] =
        Glb::of(&[&building(&surfaces("bldg:lod2MultiSurface", &wall))], &options).area();
    assert!((area - 30.48 * 30.0 / 2.0).abs() < 0.01, "{area}");
}

#[test]
fn a_prototype_in_metres_keeps_its_size_in_a_crs_of_degrees() {
    let bench = format!(
        "<frn:CityFurniture><frn:lod2ImplicitRepresentation><core:ImplicitGeometry>{}<core:referencePoint><gml:Point><gml:pos>35.68 139.76 3</gml:pos></gml:Point></core:referencePoint></core:ImplicitGeometry></frn:lod2ImplicitRepresentation></frn:CityFurniture>",
        surfaces("core:relativeGMLGeometry", &polygon("p", 1))
    );
    let mut options = Options::default();
    options.source_crs = Some("EPSG:6697".into());
    let glb = Glb::of(&[&bench], &options);
    let instances = &glb.json["nodes"]
        .as_array()
        .unwrap()
        .iter()
        .find_map(|node| node["extensions"].get("EXT_mesh_gpu_instancing"))
        .unwrap()["attributes"];
    let scale = glb.floats(&instances["SCALE"]);
    assert!(scale.iter().all(|factor| (factor - 1.0).abs() < 1e-3), "{scale:?}");
    assert_eq!(glb.findings.count(Code::CrsApproximate), 1);
}

#[test]
fn a_part_with_values_and_nothing_to_show_is_reported() {
    let parts = part("a", "<bldg:function>1000</bldg:function>") + &part("b", "");
    let glb = shown(&(surfaces("bldg:lod2MultiSurface", &polygon("p", 1)) + &parts));
    assert_eq!(glb.findings.count(Code::ObjectWithoutGeometry), 1);
}
