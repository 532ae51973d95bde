//! OGC 12-019 and OGC 21-006r2.

use cityconv_convert::model::Code::*;
use cityconv_convert::model::Version::{V2, V3};

use super::{Case, assert_cases, model, shapes};
use crate::support::{polygon, surfaces};

/// Elements inside each other, by their names between slashes.
fn nested(path: &str, content: &str) -> String {
    path.rsplit('/').fold(content.into(), |inner, tag| {
        format!("<{tag}>{inner}</{}>", tag.split(' ').next().unwrap())
    })
}

fn one(path: &str, content: &str) -> String {
    model(V2, &[&nested(path, content)])
}

fn appearance_cases() -> Vec<Case> {
    let painted = |data: &str| {
        model(
            V2,
            &[
                &nested("bldg:Building", &surfaces("bldg:lod2MultiSurface", &polygon("p", 1))),
                &nested("app:Appearance", data),
            ],
        )
    };
    let material = |side: &str| {
        nested(
            "app:surfaceDataMember/app:X3DMaterial",
            &format!("<app:isFront>{side}</app:isFront><app:target>#p</app:target>"),
        )
    };
    let list = nested(
        r##"app:target uri="#p"/app:TexCoordList/app:textureCoordinates ring="#p-ring""##,
        "0 0 1 0 0 1 0 0",
    );
    let image = "<app:imageURI>none.png</app:imageURI>";
    let place = nested("app:referencePoint/gml:Point/gml:pos", "1 2")
        + "<app:orientation>1 0 0 -1</app:orientation>";
    let aerial = painted(&nested(
        "app:surfaceDataMember/app:GeoreferencedTexture",
        &format!("{image}{place}<app:target>#p</app:target>"),
    ));
    vec![
        Case::edited(
            SurfacePaintedTwice,
            &painted(&(material("true") + &material("false"))),
            "false",
            "true",
        ),
        Case::edited(
            TextureCoordinatesWrong,
            &painted(&nested(
                "app:surfaceDataMember/app:ParameterizedTexture",
                &format!("{image}{list}"),
            )),
            "0 1 0 0<",
            "0 1<",
        ),
        Case::edited(GeoreferenceMissing, &aerial, &place, ""),
        Case::edited(HeightsForbidden, &aerial, ">1 2<", ">1 2 3<"),
        Case::edited(LinkWrongClass, &aerial, ">#p<", ">#p-ring<"),
    ]
}

fn building_cases() -> Vec<Case> {
    let building = |content: &str| one("bldg:Building", content);
    let wall = |content: &str| nested("bldg:boundedBy/bldg:WallSurface", content);
    let flat = |lod: u8, rings: &str| {
        surfaces(&format!("bldg:lod{lod}MultiSurface"), &shapes::polygon(rings))
    };
    let field = "0 0 0,9 0 0,9 9 0,0 9 0";
    let hole = "1 1 0,1 2 0,2 2 0";
    let lod2 = wall(&surfaces("bldg:lod2MultiSurface", &polygon("p", 1)));
    let holed = format!("{field}|{hole}");
    let window = nested("bldg:opening/bldg:Window", &flat(3, hole));
    let block = nested("bldg:lod1Solid", &shapes::solid(&shapes::cuboid([0; 3], [1; 3])));
    let outline = |rings| building(&surfaces("bldg:lod0FootPrint", &shapes::polygon(rings)));
    let reference =
        building(&nested("core:externalReference/core:externalObject/core:uri", "urn:a"));
    vec![
        Case::new(
            PartAlone,
            building(&nested("bldg:consistsOfBuildingPart/bldg:BuildingPart", "")),
            one("bldg:BuildingPart", ""),
        ),
        Case::new(OutlineNotLevel, outline("0 0 1,1 0 1,0 1 1"), outline("0 0 1,1 0 1,0 1 2")),
        Case::new(HeightsRequired, outline("0 0 1,1 0 1,0 1 1"), outline("0 0,1 0,0 1")),
        Case::new(
            Lod1Twice,
            building(&(block.clone() + &flat(2, field))),
            building(&(block.clone() + &flat(1, field))),
        ),
        Case::new(LodTooLow, building(&(block.clone() + &lod2)), building(&(block + &wall("")))),
        Case::new(
            BoundaryTypeWrong,
            building(&lod2),
            building(&lod2.replace("WallSurface", "FloorSurface")),
        ),
        Case::new(
            ShellNotLinked,
            building(&(surfaces("bldg:lod2MultiSurface", "#p") + &lod2)),
            building(&(flat(2, field) + &lod2)),
        ),
        Case::new(Lod2Hole, building(&wall(&flat(3, &holed))), building(&wall(&flat(2, &holed)))),
        Case::new(
            OpeningWithoutHole,
            building(&wall(&(flat(3, &holed) + &window))),
            building(&wall(&(flat(3, field) + &window))),
        ),
        Case::edited(
            GenericRedundant,
            &building(&nested(r#"gen:stringAttribute name="owner"/gen:value"#, "x")),
            "owner",
            "roofType",
        ),
        Case::new(
            ExternalReferenceIncomplete,
            reference.clone(),
            reference.replace("core:uri", "core:name"),
        ),
    ]
}

fn other_cases() -> Vec<Case> {
    let mime = "<core:mimeType>model/vrml</core:mimeType>";
    let library = format!(
        "{mime}<core:libraryObject>tree.wrl</core:libraryObject>{}",
        nested("core:referencePoint/gml:Point/gml:pos", "1 2 3")
    );
    let network =
        |element: &str| one("tran:Road/tran:lod0Network/gml:GeometricComplex/gml:element", element);
    let water = |content: &str| one("wtr:WaterBody/wtr:boundedBy/wtr:WaterSurface", content);
    let group = |id: &str, member: &str| {
        format!(
            r##"<grp:CityObjectGroup gml:id="{id}"><grp:groupMember xlink:href="#{member}"/></grp:CityObjectGroup>"##
        )
    };
    let groups = model(
        V2,
        &[
            &group("a", "b"),
            &group("b", "c"),
            &group("d", "b"),
            r#"<grp:CityObjectGroup gml:id="c"/>"#,
        ],
    );
    vec![
        Case::edited(
            MimeTypeMissing,
            &one(
                "frn:CityFurniture/frn:lod1ImplicitRepresentation/core:ImplicitGeometry",
                &library,
            ),
            mime,
            "",
        ),
        Case::new(
            MemberNoCityObject,
            one("bldg:Building", ""),
            one("core:Address/core:xalAddress", "<xAL:AddressDetails/>"),
        ),
        Case::new(
            NetworkNotLinear,
            network(&shapes::line("0 0 0,1 0 0")),
            network(&polygon("p", 1)),
        ),
        Case::new(
            WaterSurfaceEmpty,
            water(&nested("wtr:lod2Surface", &polygon("p", 1))),
            water(""),
        ),
        Case::edited(GroupCycle, &groups, "#c", "#a"),
    ]
}

fn version_3_cases() -> Vec<Case> {
    let building =
        |id: &str, content: &str| nested(&format!(r#"bldg:Building gml:id="{id}""#), content);
    let shape = |lod: u8, content: &str| surfaces(&format!("core:lod{lod}MultiSurface"), content);
    let parts = |in_wall: &str, lod, in_space: &str| {
        model(
            V3,
            &[&building(
                "b",
                &(nested("core:boundary/con:WallSurface", &shape(2, in_wall))
                    + &shape(lod, in_space)),
            )],
        )
    };
    let p = polygon("p", 1);
    let good = parts(&polygon("p", 1), 2, "#p");
    let relation = |other: &str| {
        nested(
            "core:relatedTo/core:CityObjectRelation",
            &format!(
                r##"<core:relationType>shared</core:relationType><core:relatedTo xlink:href="#{other}"/>"##
            ),
        )
    };
    let related = model(V3, &[&building("a", &relation("b")), &building("b", &relation("a"))]);
    let storey = model(
        V3,
        &[&building(
            "b",
            &(nested(
                "bldg:buildingSubdivision/bldg:Storey",
                r##"<bldg:buildingUnit xlink:href="#u"/>"##,
            ) + &nested(r#"bldg:buildingSubdivision/bldg:BuildingUnit gml:id="u""#, "")),
        )],
    );
    vec![
        Case::new(
            LinkAcrossFeatures,
            good.clone(),
            model(V3, &[&building("a", &shape(2, &p)), &building("b", &shape(2, "#p"))]),
        ),
        Case::new(PolygonStoredTwice, good.clone(), parts(&p, 2, &polygon("q", 1))),
        Case::new(BoundaryLinksSpace, good.clone(), parts("#p", 2, &p)),
        Case::new(LinkAcrossLods, good, parts(&p, 3, "#p")),
        Case::edited(RelationOneSided, &related, &relation("a"), ""),
        Case::edited(
            AggregationInline,
            &storey,
            r##"<bldg:buildingUnit xlink:href="#u"/>"##,
            &nested("bldg:buildingUnit/bldg:BuildingUnit", ""),
        ),
    ]
}

pub(super) fn cases() -> Vec<Case> {
    [appearance_cases(), building_cases(), other_cases(), version_3_cases()]
        .into_iter()
        .flatten()
        .collect()
}

#[test]
fn each_rule_tells_good_from_bad() {
    assert_cases(cases(), None);
}
