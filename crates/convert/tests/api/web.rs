//! glTF and 3D Tiles.

use std::path::Path;

use cityconv_convert::model::Version::V2;
use cityconv_convert::model::{Code, Findings, Lod};
use cityconv_convert::{Format, Options, convert};
use serde_json::{Value, json};

use crate::support::{document, polygon, surfaces, testdata};

struct Glb {
    json: Value,
    binary: Vec<u8>,
    findings: Findings,
}

impl Glb {
    fn read(path: &Path, findings: Findings) -> Self {
        let bytes = std::fs::read(path).unwrap();
        let length = u32::from_le_bytes(bytes[12..16].try_into().unwrap()) as usize;
        Self {
            json: serde_json::from_slice(&bytes[20..20 + length]).unwrap(),
            binary: bytes.get(28 + length..).unwrap_or_default().to_vec(),
            findings,
        }
    }

    fn of_file(input: &Path, options: &Options) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let output = folder.path().join("out.glb");
        Self::read(&output.clone(), convert(input, output, options).unwrap().findings)
    }

    fn of(features: &[&str], options: &Options) -> Self {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join("in.gml"), document(V2, features)).unwrap();
        std::fs::copy(
            testdata()
                .join("modules/v2/textures")
                .read_dir()
                .unwrap()
                .flatten()
                .map(|e| e.path())
                .find(|p| p.extension().unwrap() == "png")
                .unwrap(),
            folder.path().join("wall.png"),
        )
        .unwrap();
        Self::of_file(&folder.path().join("in.gml"), options)
    }

    fn view(&self, index: &Value) -> &[u8] {
        let view = &self.json["bufferViews"][index.as_u64().unwrap() as usize];
        &self.binary[view["byteOffset"].as_u64().unwrap() as usize..]
            [..view["byteLength"].as_u64().unwrap() as usize]
    }

    fn accessor(&self, index: &Value) -> &[u8] {
        self.view(&self.json["accessors"][index.as_u64().unwrap() as usize]["bufferView"])
    }

    fn floats(&self, accessor: &Value) -> Vec<f32> {
        self.accessor(accessor)
            .as_chunks()
            .0
            .iter()
            .map(|&bytes| f32::from_le_bytes(bytes))
            .collect()
    }

    fn primitives(&self) -> Vec<&Value> {
        self.json["meshes"]
            .as_array()
            .into_iter()
            .flatten()
            .flat_map(|mesh| mesh["primitives"].as_array().unwrap())
            .collect()
    }

    /// The sum of the triangles' normals, each as long as its area.
    fn area(&self) -> [f32; 3] {
        let mut sum = [0.0; 3];
        for primitive in self.primitives() {
            let positions = self.floats(&primitive["attributes"]["POSITION"]);
            let corner = |&index: &[u8; 2]| {
                positions.as_chunks::<3>().0[usize::from(u16::from_le_bytes(index))]
            };
            let corners: Vec<_> =
                self.accessor(&primitive["indices"]).as_chunks().0.iter().map(corner).collect();
            for [a, b, c] in corners.as_chunks().0 {
                for (axis, sum) in sum.iter_mut().enumerate() {
                    let (u, v) = ((axis + 1) % 3, (axis + 2) % 3);
                    *sum += ((b[u] - a[u]) * (c[v] - a[v]) - (b[v] - a[v]) * (c[u] - a[u])) / 2.0;
                }
            }
        }
        sum
    }

    /// All texts of a column, one after the other.
    fn texts(&self, column: &str) -> &str {
        let table = &self.json["extensions"]["EXT_structural_metadata"]["propertyTables"][0];
        str::from_utf8(self.view(&table["properties"][column]["values"])).unwrap()
    }
}

fn building(content: &str) -> String {
    format!(r#"<bldg:Building gml:id="b">{content}</bldg:Building>"#)
}

fn rings(outer: &str, hole: &str) -> String {
    let ring = |name: &str, list: &str| {
        format!(
            "<gml:{name}><gml:LinearRing><gml:posList>{list}</gml:posList></gml:LinearRing></gml:{name}>"
        )
    };
    format!(
        "<gml:Polygon>{}{}</gml:Polygon>",
        ring("exterior", outer),
        if hole.is_empty() { String::new() } else { ring("interior", hole) }
    )
}

fn shown(content: &str) -> Glb {
    Glb::of(&[&building(content)], &Options::default())
}

fn textured(image: &str) -> Glb {
    let texture = format!(
        r##"<app:appearance><app:Appearance><app:surfaceDataMember><app:ParameterizedTexture><app:imageURI>{image}</app:imageURI>
        <app:target uri="#p"><app:TexCoordList><app:textureCoordinates ring="#p-ring">0 0 1 0 0 0.25 0 0</app:textureCoordinates></app:TexCoordList></app:target>
        </app:ParameterizedTexture></app:surfaceDataMember></app:Appearance></app:appearance>"##
    );
    shown(&(texture + &surfaces("bldg:lod2MultiSurface", &polygon("p", 1))))
}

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
    let (primitive, positions) =
        (glb.primitives()[0], glb.floats(&glb.primitives()[0]["attributes"]["POSITION"]));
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
fn a_texture_is_embedded_with_v_running_downward() {
    let glb = textured("WALL.png");
    assert_eq!(
        glb.floats(&glb.primitives()[0]["attributes"]["TEXCOORD_0"]),
        [0.0, 1.0, 1.0, 1.0, 0.0, 0.75]
    );
    assert!(glb.view(&glb.json["images"][0]["bufferView"]).starts_with(b"\x89PNG"));
}

#[test]
fn an_image_that_ends_inside_its_polygon_gets_a_frame() {
    let texture = r##"<app:appearance><app:Appearance><app:surfaceDataMember><app:ParameterizedTexture><app:imageURI>wall.png</app:imageURI>
        <app:wrapMode>none</app:wrapMode><app:target uri="#p"><app:TexCoordList>
        <app:textureCoordinates ring="#p-ring">0.5 0.5 2.09375 0.5 0.5 -0.03125 0.5 0.5</app:textureCoordinates>
        </app:TexCoordList></app:target></app:ParameterizedTexture></app:surfaceDataMember></app:Appearance></app:appearance>"##;
    let glb = shown(&(texture.to_owned() + &surfaces("bldg:lod2MultiSurface", &polygon("p", 1))));
    // The frame is a 32nd of the image on each side.
    assert_eq!(
        glb.floats(&glb.primitives()[0]["attributes"]["TEXCOORD_0"]),
        [0.5, 0.5, 2.0, 0.5, 0.5, 1.0]
    );
}

#[test]
fn a_missing_image_costs_only_its_texture() {
    let glb = textured("gone.png");
    assert_eq!(
        (glb.area(), glb.findings.count(Code::ImageUnusable), &glb.json["images"]),
        ([6.0, 0.0, 0.0], 1, &Value::Null)
    );
}

#[test]
fn the_town_takes_a_handful_of_draw_calls_and_one_tree() {
    let glb = Glb::of_file(&testdata().join("town.gml"), &Options::default());
    assert!(glb.primitives().len() <= 10, "{}", glb.primitives().len());
    let trees =
        &glb.json["nodes"][1]["extensions"]["EXT_mesh_gpu_instancing"]["attributes"]["TRANSLATION"];
    assert_eq!(glb.floats(trees).len(), 3 * 111);
}

#[test]
fn a_node_for_each_object_has_its_name_and_extras() {
    let mut options = Options::default();
    options.node_per_object = true;
    let glb = Glb::of(
        &[&building(&format!(
            "<bldg:storeysAboveGround>3</bldg:storeysAboveGround>{}",
            surfaces("bldg:lod2MultiSurface", &polygon("p", 1))
        ))],
        &options,
    );
    assert_eq!(
        (&glb.json["nodes"][0]["name"], &glb.json["nodes"][0]["extras"]["storeysAboveGround"]),
        (&json!("b"), &json!(3))
    );
}

fn tileset(
    features: &[&str],
    source_crs: Option<&str>,
) -> Result<(Value, tempfile::TempDir), String> {
    let mut options = Options::default();
    (options.to, options.source_crs) = (Some(Format::Tiles), source_crs.map(Into::into));
    tileset_with(features, &options)
}

fn tileset_with(
    features: &[&str],
    options: &Options,
) -> Result<(Value, tempfile::TempDir), String> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("in.gml"), document(V2, features)).unwrap();
    convert(folder.path().join("in.gml"), folder.path().join("out"), options)
        .map_err(|error| error.to_string())?;
    Ok((
        serde_json::from_slice(&std::fs::read(folder.path().join("out/tileset.json")).unwrap())
            .unwrap(),
        folder,
    ))
}

fn plot(id: usize, size: usize) -> String {
    let (x, y) = (500_000 + id % 100 * 30, 5_500_000 + id / 100 * 30);
    let shape =
        rings(&format!("{x} {y} 100 {} {y} 100 {x} {} 100 {x} {y} 100", x + size, y + size), "");
    format!(
        r#"<luse:LandUse gml:id="l{id}_"><gml:description>{}</gml:description>{}</luse:LandUse>"#,
        "x".repeat(2000),
        surfaces("luse:lod1MultiSurface", &shape)
    )
}

#[test]
fn a_tileset_lies_on_the_ellipsoid_s_heights() {
    let (json, _folder) = tileset(&[&plot(0, 10)], Some("EPSG:25832")).unwrap();
    let region: Vec<f64> =
        serde_json::from_value(json["root"]["boundingVolume"]["region"].clone()).unwrap();
    assert!((region[0].to_degrees() - 9.0).abs() < 1e-6, "{region:?}");
    // The geoid is about 48 m above the ellipsoid in the Odenwald.
    assert!((147.0..149.5).contains(&region[4]) && region[5] - region[4] < 0.1, "{region:?}");
}

#[test]
fn geometry_that_is_only_linked_lies_where_its_owner_s_crs_says() {
    let with_crs = |feature: String, code: u32| {
        feature
            .replace("<gml:MultiSurface>", &format!(r#"<gml:MultiSurface srsName="EPSG:{code}">"#))
    };
    let owner =
        with_crs(plot(1, 10), 25832).replace("<gml:Polygon>", r#"<gml:Polygon gml:id="p">"#);
    let user = building(&surfaces("bldg:lod1MultiSurface", "#p"));
    let mut options = Options::default();
    (options.to, options.filter.ids) = (Some(Format::Tiles), ["b".into()].into());
    // The first CRS in a file counts as the model's.
    let features = [&*with_crs(plot(0, 10), 25833), &owner, &user];
    let (json, _folder) = tileset_with(&features, &options).unwrap();
    let east = json["root"]["boundingVolume"]["region"][2].as_f64().unwrap().to_degrees();
    assert!((east - 9.0).abs() < 1e-3, "{east}");
}

#[test]
fn many_objects_make_a_tree_with_the_largest_at_its_root_and_each_once() {
    fn check(tile: &Value, folder: &Path, ids: &mut Vec<String>) {
        let path = folder.join("out").join(tile["content"]["uri"].as_str().unwrap());
        assert!(path.metadata().unwrap().len() < 3 << 20);
        ids.extend(
            Glb::read(&path, Findings::default())
                .texts("id")
                .split_inclusive('_')
                .map(String::from),
        );
        for child in tile["children"].as_array().into_iter().flatten() {
            let bound = |tile: &Value, index: usize| {
                tile["boundingVolume"]["region"][index].as_f64().unwrap()
            };
            assert!(
                [0, 1, 4].iter().all(|&n| bound(tile, n) <= bound(child, n))
                    && [2, 3, 5].iter().all(|&n| bound(tile, n) >= bound(child, n))
            );
            assert!(
                tile["geometricError"].as_f64() >= child["geometricError"].as_f64()
                    && tile["geometricError"].as_f64() > Some(0.0)
            );
            check(child, folder, ids);
        }
    }
    let plots: Vec<String> =
        (0..3000).map(|id| plot(id, if id == 1234 { 500 } else { 10 })).collect();
    let (json, folder) =
        tileset(&plots.iter().map(String::as_str).collect::<Vec<_>>(), Some("EPSG:25832")).unwrap();
    let root = Glb::read(
        &folder.path().join("out").join(json["root"]["content"]["uri"].as_str().unwrap()),
        Findings::default(),
    );
    assert!(
        root.texts("id").contains("l1234_")
            && json["root"]["children"].as_array().unwrap().len() > 1
    );
    let mut ids = Vec::new();
    check(&json["root"], folder.path(), &mut ids);
    assert_eq!(
        (ids.len(), ids.iter().collect::<std::collections::HashSet<_>>().len()),
        (3000, 3000)
    );
}

#[test]
fn a_tileset_without_a_crs_names_the_flag_that_helps() {
    assert!(tileset(&[&plot(0, 10)], None).unwrap_err().contains("--source-crs"));
}

#[test]
fn codes_get_labels_from_their_code_space_and_from_a_folder_of_lists() {
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, entry: &str| {
        let list = format!(
            r#"<Dictionary xmlns="http://www.opengis.net/gml"><dictionaryEntry><Definition>{entry}</Definition></dictionaryEntry></Dictionary>"#
        );
        std::fs::write(folder.path().join(name), list).unwrap();
    };
    std::fs::create_dir(folder.path().join("lists")).unwrap();
    write("roofs.xml", "<description>Satteldach</description><name>3100</name>");
    write(
        "lists/BuildingFunctionType.xml",
        "<description>ALKIS</description><name>1000</name><name>Wohnhaus</name>",
    );
    write("lists/Bridge_function.xml", "<description>Steg</description><name>1000</name>");
    let values = r#"<bldg:function>1000</bldg:function><bldg:roofType codeSpace="roofs.xml">3100</bldg:roofType>"#;
    let source =
        building(&format!("{values}{}", surfaces("bldg:lod2MultiSurface", &polygon("p", 1))));
    std::fs::write(folder.path().join("in.gml"), document(V2, &[&source])).unwrap();
    let mut options = Options::default();
    options.codelists = Some(folder.path().join("lists"));
    let glb = Glb::of_file(&folder.path().join("in.gml"), &options);
    assert_eq!(
        ["roofType", "roofType_label", "function_label"].map(|name| glb.texts(name)),
        ["3100", "Satteldach", "Wohnhaus"]
    );
}
