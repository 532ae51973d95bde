//! The assets that the glTF sink writes.

mod colours;

use cityconv_testing::gml::{RECTANGLE, attribute, building, material, model, surface};
use cityconv_testing::write;
use cityconv_write_gltf::{GltfOptions, GltfSink};
use serde_json::{Value, json};

struct Asset {
    json: Value,
    buffer: Vec<u8>,
}

impl Asset {
    fn of(options: GltfOptions, members: &str) -> Self {
        let written = write::<GltfSink>(&options, "out.gltf", &model(members));
        let json = serde_json::from_slice(&written.bytes("out.gltf")).unwrap();
        Self { json, buffer: written.bytes("out.bin") }
    }

    fn plain(members: &str) -> Self {
        Self::of(GltfOptions::default(), members)
    }

    fn item(&self, list: &str, index: &Value) -> &Value {
        &self.json[list][index.as_u64().unwrap() as usize]
    }

    fn view(&self, index: &Value) -> &[u8] {
        let view = self.item("bufferViews", index);
        let number = |key: &str| view[key].as_u64().unwrap() as usize;
        &self.buffer[number("byteOffset")..][..number("byteLength")]
    }

    /// The accessor of an attribute of the first primitive.
    fn accessor(&self, name: &str) -> &Value {
        self.item("accessors", &self.json["meshes"][0]["primitives"][0]["attributes"][name])
    }

    fn floats(&self, name: &str) -> Vec<f32> {
        let (floats, _) = self.view(&self.accessor(name)["bufferView"]).as_chunks();
        floats.iter().copied().map(f32::from_le_bytes).collect()
    }

    /// What the schema says about a column, and its bytes.
    fn column(&self, id: &str) -> (&Value, &[u8]) {
        let metadata = &self.json["extensions"]["EXT_structural_metadata"];
        let values = self.view(&metadata["propertyTables"][0]["properties"][id]["values"]);
        (&metadata["schema"]["classes"]["cityObject"]["properties"][id], values)
    }
}

fn flat_building(id: &str, attributes: &str) -> String {
    building(id, &(attributes.to_owned() + &surface(&format!("{id}_polygon"), RECTANGLE)))
}

#[test]
fn positions_count_from_the_origin_with_y_up() {
    let asset = Asset::plain(&flat_building("a", ""));
    assert_eq!(asset.json["asset"]["extras"]["origin"], json!([1000.0, 2000.0, 5.0]));
    assert_eq!(asset.accessor("POSITION")["min"], json!([0.0, 0.0, -3.0]));
    assert_eq!(asset.accessor("POSITION")["max"], json!([4.0, 0.0, 0.0]));
    assert_eq!(asset.floats("NORMAL"), [0.0, 1.0, 0.0].repeat(4));
}

#[test]
fn objects_of_one_material_share_a_primitive_and_keep_their_rows() {
    let asset = Asset::plain(&(flat_building("a", "") + &flat_building("b", "")));
    assert_eq!(asset.floats("_FEATURE_ID_0"), [0.0, 0.0, 0.0, 0.0, 1.0, 1.0, 1.0, 1.0]);
    assert_eq!(asset.column("id").1, b"ab");
}

#[test]
fn a_node_for_each_object_has_its_id_and_attributes() {
    let members = flat_building("a", "") + &flat_building("b", &attribute("int", "floors", "3"));
    let asset =
        Asset::of(GltfOptions { node_per_object: true, ..GltfOptions::default() }, &members);
    let node = &asset.json["nodes"][1];
    assert_eq!(node["name"], "b");
    assert_eq!(node["mesh"], 1);
    assert_eq!(node["extras"]["floors"], 3);
}

#[test]
fn a_missing_integer_is_no_data() {
    let asset = Asset::plain(
        &(flat_building("a", "") + &flat_building("b", &attribute("int", "floors", "3"))),
    );
    let (schema, values) = asset.column("floors");
    assert_eq!(schema["noData"], i32::MIN);
    assert_eq!(values, [0, 0, 0, 0x80, 3, 0, 0, 0]);
}

#[test]
fn an_integer_that_a_float_would_round_becomes_text() {
    let asset = Asset::plain(&flat_building("a", &attribute("int", "key", "9007199254740993")));
    let (schema, values) = asset.column("key");
    assert_eq!(schema["type"], "STRING");
    assert_eq!(values, b"9007199254740993");
}

#[test]
fn the_least_integer_is_a_value_and_an_empty_text_among_numbers_is_none() {
    let members = flat_building("a", &attribute("int", "x", "-2147483648"))
        + &flat_building("b", &attribute("string", "x", ""));
    let asset = Asset::plain(&members);
    let (schema, values) = asset.column("x");
    assert_eq!(schema["componentType"], "FLOAT64");
    assert_eq!(schema["noData"], f64::MIN);
    assert_eq!(values, [-2_147_483_648.0, f64::MIN].map(f64::to_le_bytes).as_flattened());
}

#[test]
fn columns_get_distinct_ascii_identifiers() {
    let attributes = attribute("string", "1 Höhe", "x") + &attribute("string", "1-Hoehe", "y");
    let asset = Asset::plain(&flat_building("a", &attributes));
    assert_eq!(asset.column("_1_Hoehe").0["name"], "1 Höhe");
    assert_eq!(asset.column("_1_Hoehe_2").0["name"], "1-Hoehe");
}

#[test]
fn colours_become_linear() {
    let asset = Asset::plain(&(flat_building("a", "") + &material("a_polygon", "1 0.2 0")));
    let colour = &asset.json["materials"][0]["pbrMetallicRoughness"]["baseColorFactor"];
    // ((0.2 + 0.055) / 1.055) ^ 2.4 = 0.0331
    for (channel, expected) in [1.0, 0.0331, 0.0, 1.0].into_iter().enumerate() {
        assert!((colour[channel].as_f64().unwrap() - expected).abs() < 1e-4, "{colour}");
    }
}

#[test]
fn compression_requires_its_extensions() {
    let asset = Asset::of(
        GltfOptions { compress: true, ..GltfOptions::default() },
        &flat_building("a", ""),
    );
    assert_eq!(
        asset.json["extensionsRequired"],
        json!(["EXT_meshopt_compression", "KHR_mesh_quantization"])
    );
    assert_eq!(asset.json["buffers"][1]["extensions"]["EXT_meshopt_compression"]["fallback"], true);
}

#[test]
fn a_glb_states_its_length_and_aligns_its_buffer() {
    let options = GltfOptions { is_binary: true, ..GltfOptions::default() };
    let written = write::<GltfSink>(&options, "out.glb", &model(&flat_building("a", "")));
    let bytes = written.bytes("out.glb");
    let word = |at: usize| u32::from_le_bytes(bytes[at..at + 4].try_into().unwrap()) as usize;
    let buffer_start = 20 + word(12) + 8;
    assert_eq!(written.names(), ["out.glb"]);
    assert_eq!(&bytes[..8], b"glTF\x02\0\0\0");
    assert_eq!(word(8), bytes.len());
    assert_eq!(buffer_start % 8, 0);
    assert_eq!(word(buffer_start - 8), bytes.len() - buffer_start);
}

#[test]
fn the_uri_of_a_side_file_is_percent_encoded() {
    let written =
        write::<GltfSink>(&GltfOptions::default(), "a #1.gltf", &model(&flat_building("a", "")));
    assert_eq!(written.names(), ["a #1.bin", "a #1.gltf"]);
    assert!(written.text("a #1.gltf").contains(r#""uri":"a%20%231.bin""#));
}

#[test]
fn an_empty_model_has_no_buffer() {
    let written = write::<GltfSink>(&GltfOptions::default(), "out.gltf", &model(""));
    assert_eq!(written.names(), ["out.gltf"]);
    assert!(!written.text("out.gltf").contains("buffers"));
}

#[test]
fn a_primitive_that_has_waited_on_disk_is_whole() {
    // Rectangles side by side, with more corners than may wait in memory.
    let rectangle = |number: usize| {
        let [left, right] = [1000 + 2 * number, 1001 + 2 * number];
        let ring =
            format!("{left} 2000 5 {right} 2000 5 {right} 2003 5 {left} 2003 5 {left} 2000 5");
        surface(&format!("p{number}"), &ring)
    };
    let long = |number: usize| {
        building(
            &format!("b{number}"),
            &String::from_iter((10_000 * number..).take(10_000).map(rectangle)),
        )
    };
    let asset = Asset::plain(&String::from_iter((0..3).map(long)));
    assert_eq!(asset.accessor("POSITION")["count"], 120_000);
    assert_eq!(asset.accessor("POSITION")["min"], json!([0.0, 0.0, -3.0]));
    assert_eq!(asset.accessor("POSITION")["max"], json!([59_999.0, 0.0, 0.0]));
    assert_eq!(asset.floats("POSITION")[3 * 119_997..][..3], [59_999.0, 0.0, 0.0]);
    assert!(asset.floats("NORMAL") == [0.0, 1.0, 0.0].repeat(120_000));
    assert!(asset.floats("_FEATURE_ID_0") == [0.0, 1.0, 2.0].map(|row| vec![row; 40_000]).concat());
    let primitive = &asset.json["meshes"][0]["primitives"][0];
    assert_eq!(primitive["extensions"]["EXT_mesh_features"]["featureIds"][0]["featureCount"], 3);
    let indices = asset.view(&asset.item("accessors", &primitive["indices"])["bufferView"]);
    let last = [119_996u32, 119_998, 119_999].map(u32::to_le_bytes);
    assert_eq!((indices.len(), &indices[indices.len() - 12..]), (4 * 180_000, last.as_flattened()));
    assert_eq!(asset.column("id").1, b"b0b1b2");
}
