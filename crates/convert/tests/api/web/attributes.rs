//! The attributes of meshes.

use super::*;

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

#[test]
fn a_part_does_not_inherit_the_unit_of_another_value() {
    let height =
        |unit: &str| format!(r#"<bldg:measuredHeight uom="{unit}">4</bldg:measuredHeight>"#);
    let part = height("m") + &surfaces("bldg:lod2MultiSurface", &polygon("p", 1));
    let glb = shown(&format!(
        "{}<bldg:consistsOfBuildingPart><bldg:BuildingPart>{part}</bldg:BuildingPart></bldg:consistsOfBuildingPart>",
        height("ft")
    ));
    let columns =
        &glb.json["extensions"]["EXT_structural_metadata"]["propertyTables"][0]["properties"];
    assert_eq!(
        ["measuredHeight", "measuredHeight_uom"].map(|name| columns.get(name).is_some()),
        [true, false]
    );
}

#[test]
fn a_linked_address_gets_its_columns() {
    let owner = r#"<bldg:Building gml:id="owner"><bldg:address><core:Address gml:id="a"><core:xalAddress><xAL:AddressDetails>
        <xAL:Locality><xAL:LocalityName>Ulm</xAL:LocalityName></xAL:Locality></xAL:AddressDetails></core:xalAddress></core:Address></bldg:address></bldg:Building>"#;
    let user = building(
        &(surfaces("bldg:lod2MultiSurface", &polygon("p", 1))
            + r##"<bldg:address xlink:href="#a"/>"##),
    );
    assert_eq!(Glb::of(&[owner, &user], &Options::default()).texts("address_locality"), "Ulm");
}

#[test]
fn a_road_gets_labels_from_the_list_of_its_superclass() {
    let folder = tempfile::tempdir().unwrap();
    let list = "<Dictionary><Definition><description>freeway</description><name>1010</name></Definition></Dictionary>";
    std::fs::write(folder.path().join("TransportationComplex_function.xml"), list).unwrap();
    let values = r#"<tran:function>1010</tran:function><tran:usage codeSpace="https://example.org/TransportationComplex_function">1010</tran:usage>"#;
    let road = format!(
        "<tran:Road>{values}{}</tran:Road>",
        surfaces("tran:lod1MultiSurface", &polygon("p", 1))
    );
    let mut options = Options::default();
    options.codelists = Some(folder.path().into());
    let glb = Glb::of(&[&road], &options);
    assert_eq!(["function_label", "usage_label"].map(|name| glb.texts(name)), ["freeway"; 2]);
}
