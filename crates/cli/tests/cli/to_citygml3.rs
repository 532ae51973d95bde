//! From 1.0 and 2.0 to 3.0: Core, Building, Generics, addresses and Appearance.

use crate::support::*;

/// Converts a building from 1.0 and from 2.0, which must agree, and returns the building.
#[track_caller]
fn upgraded(content: &str) -> (Element, Report) {
    let [(old, _), (model, report)] = [V1, V2].map(|v| convert(v, V3, &[&building("b", content)]));
    assert_eq!(old.outline(), model.outline());
    (model.by_id("b").clone(), report)
}

fn wall(content: &str) -> String {
    format!(
        r#"<bldg:boundedBy><bldg:WallSurface gml:id="wall">{content}</bldg:WallSurface></bldg:boundedBy>"#
    )
}

fn triangle(property: &str, id: &str) -> String {
    multi_surface(property, &[&polygon(id, TRIANGLE)])
}

fn solid(member: &str) -> String {
    format!(
        "<bldg:lod2Solid><gml:Solid><gml:exterior><gml:CompositeSurface>{member}\
         </gml:CompositeSurface></gml:exterior></gml:Solid></bldg:lod2Solid>"
    )
}

fn appearance(data: &str) -> String {
    format!(
        "<app:Appearance><app:theme>day</app:theme>\
         <app:surfaceDataMember>{data}</app:surfaceDataMember></app:Appearance>"
    )
}

#[test]
fn namespaces_become_those_of_3_0_and_gml_3_2() {
    let (house, _) = upgraded("<gml:name>Mill</gml:name>");
    assert_eq!(house.namespace, "http://www.opengis.net/citygml/building/3.0");
    assert_eq!(house.one("gml:name").namespace, "http://www.opengis.net/gml/3.2");
}

#[test]
fn dates_become_midnight_in_their_time_zone() {
    let (house, _) = upgraded(
        "<core:creationDate>2020-02-29</core:creationDate>\
         <core:terminationDate>2021-03-04+01:00</core:terminationDate>",
    );
    assert_eq!(house.values("core:creationDate"), ["2020-02-29T00:00:00"]);
    assert_eq!(house.values("core:terminationDate"), ["2021-03-04T00:00:00+01:00"]);
}

#[test]
fn years_become_the_first_of_january() {
    let (house, report) = upgraded(
        "<bldg:yearOfConstruction>1905</bldg:yearOfConstruction>\
         <bldg:yearOfDemolition>1987</bldg:yearOfDemolition>",
    );
    let expected = ["con:dateOfConstruction = 1905-01-01", "con:dateOfDemolition = 1987-01-01"];
    assert_eq!(house.outline(), expected);
    assert_eq!(report.counts(), [("year-as-date", 2)]);
}

#[test]
fn a_measured_height_becomes_a_height_with_assumed_references() {
    let (house, report) = upgraded(r#"<bldg:measuredHeight uom="m">12.5</bldg:measuredHeight>"#);
    let expected = [
        "con:highReference = topOfConstruction",
        "con:lowReference = lowestGroundPoint",
        "con:status = measured",
        "con:value/@uom = m",
        "con:value = 12.5",
    ];
    assert_eq!(house.one("con:height/con:Height").outline(), expected);
    assert_eq!(report.counts(), [("height-references-assumed", 1)]);
}

#[test]
fn a_value_that_does_not_parse_becomes_a_generic_attribute() {
    let (house, report) =
        upgraded(r#"<bldg:measuredHeight uom="m">2.8 approx.</bldg:measuredHeight>"#);
    assert!(house.all("con:height").is_empty());
    assert!(house.values("gen:StringAttribute/gen:value").contains(&"2.8 approx."));
    assert_eq!(report.listed("value-as-generic", "severity"), ["changed"]);
}

#[test]
fn an_external_object_becomes_a_target_resource() {
    for (element, value) in [("name", "DE123"), ("uri", "urn:example:DE123")] {
        let (house, _) = upgraded(&format!(
            "<core:externalReference><core:informationSystem>urn:example:cadastre</core:informationSystem>\
             <core:externalObject><core:{element}>{value}</core:{element}></core:externalObject>\
             </core:externalReference>"
        ));
        let reference = house.one("core:externalReference/core:ExternalReference");
        assert_eq!(reference.child_names(), ["core:targetResource", "core:informationSystem"]);
        assert_eq!(reference.values("*"), [value, "urn:example:cadastre"]);
    }
}

#[test]
fn generic_attributes_keep_their_type_name_and_text() {
    for (old, new, value) in [
        ("string", "String", "06999001"),
        ("int", "Int", "-7"),
        ("double", "Double", "2.50"),
        ("date", "Date", "2020-01-02"),
        ("uri", "Uri", "urn:example:x"),
    ] {
        let (house, report) = upgraded(&format!(
            r#"<gen:{old}Attribute name="n"><gen:value>{value}</gen:value></gen:{old}Attribute>"#
        ));
        let attribute = house.one(&format!("core:genericAttribute/gen:{new}Attribute"));
        assert_eq!(attribute.outline(), ["gen:name = n".into(), format!("gen:value = {value}")]);
        assert_eq!(report.counts(), []);
    }
}

#[test]
fn an_attribute_set_keeps_its_members_and_their_units() {
    let set = r#"<gen:genericAttributeSet name="roof"><gen:measureAttribute name="area"><gen:value uom="m2">80</gen:value></gen:measureAttribute></gen:genericAttributeSet>"#;
    let (model, _) = convert(V2, V3, &[&building("b", set)]);
    let expected = [
        "gen:name = roof",
        "gen:genericAttribute/gen:MeasureAttribute/gen:name = area",
        "gen:genericAttribute/gen:MeasureAttribute/gen:value/@uom = m2",
        "gen:genericAttribute/gen:MeasureAttribute/gen:value = 80",
    ];
    assert_eq!(model.one("core:genericAttribute/gen:GenericAttributeSet").outline(), expected);
}

#[test]
fn a_generic_city_object_becomes_an_occupied_space() {
    let point = "<gml:Point><gml:pos>1 2 3</gml:pos></gml:Point>";
    let object = generic_object("g", point).replace("lod1", "lod0");
    let (model, _) = convert(V2, V3, &[&object]);
    assert_eq!(
        model.values("gen:GenericOccupiedSpace/core:lod0Point/gml:Point/gml:pos"),
        ["1 2 3"]
    );
}

#[test]
fn a_building_part_stays_inside_its_building() {
    let (house, _) = upgraded(
        r#"<bldg:consistsOfBuildingPart><bldg:BuildingPart gml:id="wing"/></bldg:consistsOfBuildingPart>"#,
    );
    assert_eq!(house.outline(), ["bldg:buildingPart/bldg:BuildingPart/@gml:id = wing"]);
}

#[test]
fn polygons_live_in_the_boundary_and_the_shell_links_to_them() {
    let inline = format!("<gml:surfaceMember>{}</gml:surfaceMember>", polygon("p", TRIANGLE));
    let linked = multi_surface("bldg:lod2MultiSurface", &[&surface_link("#p")]);
    for content in [
        solid(&surface_link("#p")) + &wall(&triangle("bldg:lod2MultiSurface", "p")),
        solid(&inline) + &wall(&linked),
    ] {
        let (house, _) = upgraded(&content);
        let surfaces = house.one("core:boundary/con:WallSurface/core:lod2MultiSurface");
        assert_eq!(surfaces.by_id("p").values("gml:posList"), [TRIANGLE]);
        let shell = house.one("core:lod2Solid/gml:Solid/gml:exterior/gml:Shell");
        assert_eq!(shell.outline(), ["gml:surfaceMember/@xlink:href = #p"]);
    }
}

#[test]
fn openings_become_filling_surfaces() {
    let opening = |class, id| {
        let surface = triangle("bldg:lod3MultiSurface", id);
        format!("<bldg:opening><bldg:{class}>{surface}</bldg:{class}></bldg:opening>")
    };
    let (house, _) = upgraded(&wall(&(opening("Window", "pane") + &opening("Door", "leaf"))));
    for (class, id) in [("Window", "pane"), ("Door", "leaf")] {
        let path =
            format!("con:WallSurface/con:fillingSurface/con:{class}Surface/core:lod3MultiSurface");
        assert_eq!(house.one(&path).values("gml:Polygon/@gml:id"), [id]);
    }
}

#[test]
fn a_footprint_stays_on_the_building_and_a_roof_edge_becomes_a_roof() {
    let eaves = polygon("eaves", "0 0 9 4 0 9 0 3 9 0 0 9");
    let content =
        triangle("bldg:lod0FootPrint", "foot") + &multi_surface("bldg:lod0RoofEdge", &[&eaves]);
    let (model, _) = convert(V2, V3, &[&building("b", &content)]);
    for (owner, id) in [("bldg:Building", "foot"), ("core:boundary/con:RoofSurface", "eaves")] {
        let surfaces = model.one(&format!("{owner}/core:lod0MultiSurface"));
        assert_eq!(surfaces.values("gml:Polygon/@gml:id"), [id]);
    }
}

#[test]
fn lod1_surfaces_become_a_generic_boundary() {
    let (house, _) = upgraded(&triangle("bldg:lod1MultiSurface", "p"));
    let surfaces = house.one("core:boundary/gen:GenericThematicSurface/core:lod1MultiSurface");
    assert_eq!(surfaces.values("gml:posList"), [TRIANGLE]);
}

#[test]
fn installations_say_whether_they_are_inside_or_outside() {
    let (house, _) = upgraded(
        r#"<bldg:outerBuildingInstallation><bldg:BuildingInstallation gml:id="chimney"/></bldg:outerBuildingInstallation>
        <bldg:interiorBuildingInstallation><bldg:IntBuildingInstallation gml:id="stairs"/></bldg:interiorBuildingInstallation>"#,
    );
    let ids = house.values("bldg:buildingInstallation/bldg:BuildingInstallation/@gml:id");
    assert_eq!(ids, ["chimney", "stairs"]);
    assert_eq!(house.values("con:relationToConstruction"), ["outside", "inside"]);
}

#[test]
fn a_room_at_lod4_becomes_a_building_room_at_lod3() {
    let surface = triangle("bldg:lod4MultiSurface", "p");
    let (house, _) = upgraded(&format!(
        "<bldg:interiorRoom><bldg:Room>{surface}</bldg:Room></bldg:interiorRoom>"
    ));
    let surfaces = house.one("bldg:buildingRoom/bldg:BuildingRoom/core:lod3MultiSurface");
    assert_eq!(surfaces.values("gml:posList"), [TRIANGLE]);
}

#[test]
fn lod4_replaces_lod3_unless_it_is_dropped() {
    let content =
        triangle("bldg:lod3MultiSurface", "three") + &triangle("bldg:lod4MultiSurface", "four");
    for (flags, kept) in [("", "four"), ("--lod4 drop", "three")] {
        let sandbox = Sandbox::with_input(V2.model(&[&building("b", &content)]));
        let command = "convert in.gml -o out.gml --to citygml3 --report report.json";
        sandbox.run(&format!("{command} {flags}")).succeeds();
        let model = sandbox.xml("out.gml");
        assert_eq!(model.one("core:lod3MultiSurface").values("gml:Polygon/@gml:id"), [kept]);
        assert_eq!(sandbox.report().listed("content-carried", "severity"), ["changed"]);
    }
}

#[test]
fn an_address_is_rebuilt_in_xal_3() {
    let (house, report) = upgraded(
        r#"<bldg:address><core:Address><core:xalAddress><xal:AddressDetails><xal:Country>
          <xal:CountryName>Germany</xal:CountryName>
          <xal:Locality Type="Town"><xal:LocalityName>Grünwörth</xal:LocalityName>
            <xal:Thoroughfare>
              <xal:ThoroughfareNumber>7</xal:ThoroughfareNumber>
              <xal:ThoroughfareName>Markt</xal:ThoroughfareName>
            </xal:Thoroughfare>
            <xal:PostalCode><xal:PostalCodeNumber>01234</xal:PostalCodeNumber></xal:PostalCode>
          </xal:Locality>
        </xal:Country></xal:AddressDetails></core:xalAddress></core:Address></bldg:address>"#,
    );
    let address = house.one("bldg:address/core:Address/core:xalAddress/xal:Address");
    let expected = [
        "xal:Country/xal:NameElement = Germany",
        "xal:Locality/@xal:Type = Town",
        "xal:Locality/xal:NameElement = Grünwörth",
        "xal:Thoroughfare/xal:Number/@xal:Type = Number",
        "xal:Thoroughfare/xal:Number = 7",
        "xal:Thoroughfare/xal:NameElement = Markt",
        "xal:PostCode/xal:Identifier = 01234",
    ];
    assert_eq!(address.outline(), expected);
    assert_eq!(address.namespace, "urn:oasis:names:tc:ciq:xal:3");
    assert_eq!(report.counts(), []);
}

#[test]
fn a_texture_target_becomes_an_association_with_ring_elements() {
    let texture = appearance(
        r##"<app:ParameterizedTexture><app:imageURI>urn:example:brick</app:imageURI>
        <app:target uri="#p"><app:TexCoordList>
          <app:textureCoordinates ring="#p-ring">0 0 1 0 0 1 0 0</app:textureCoordinates>
        </app:TexCoordList></app:target></app:ParameterizedTexture>"##,
    );
    let surface = triangle("bldg:lod2MultiSurface", "p");
    let (house, _) = upgraded(&format!("<app:appearance>{texture}</app:appearance>{surface}"));
    let texture = house.one("core:appearance/app:Appearance/app:surfaceData/*");
    let expected = [
        "app:target = #p",
        "app:textureParameterization/app:TexCoordList/app:textureCoordinates = 0 0 1 0 0 1 0 0",
        "app:textureParameterization/app:TexCoordList/app:ring = #p-ring",
    ];
    assert_eq!(
        texture.one("app:textureParameterization/app:TextureAssociation").outline(),
        expected
    );
}

#[test]
fn a_global_material_stays_global() {
    let house = building("b", &triangle("bldg:lod2MultiSurface", "p"));
    let red = appearance(
        "<app:X3DMaterial><app:diffuseColor>1 0 0</app:diffuseColor><app:target>#p</app:target></app:X3DMaterial>",
    );
    let input = V2.document(&format!(
        "<core:cityObjectMember>{house}</core:cityObjectMember>\
         <app:appearanceMember>{red}</app:appearanceMember>"
    ));
    let (model, report) = Sandbox::with_input(input).convert_to(V3);
    let expected = [
        "app:theme = day",
        "app:surfaceData/app:X3DMaterial/app:diffuseColor = 1 0 0",
        "app:surfaceData/app:X3DMaterial/app:target = #p",
    ];
    assert_eq!(model.one("core:appearanceMember/app:Appearance").outline(), expected);
    assert_eq!(report.counts(), []);
}

#[test]
fn the_town_keeps_its_objects_and_polygons() {
    let sandbox = Sandbox::with_testdata("town.gml");
    let (after, report) = sandbox.convert_to(V3);
    let before = sandbox.xml("in.gml");
    assert_eq!(after.member_ids(), before.member_ids());
    assert_eq!(after.all("bldg:Building").len(), 69);
    assert_eq!(after.all("gml:Polygon").len(), before.all("gml:Polygon").len());
    assert!(report.0["findings"].as_array().unwrap().iter().all(|f| f["severity"] == "changed"));
}
