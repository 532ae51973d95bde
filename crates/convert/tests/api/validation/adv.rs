//! The AdV profile.

use cityconv_convert::Profile;
use cityconv_convert::model::Code::*;
use cityconv_convert::model::Version::V1;

use super::shapes::{cuboid, polygon, solid};
use super::{Case, assert_cases, codes, model};
use crate::support::surfaces;

fn generic(name: &str, value: &str) -> String {
    format!(
        r#"<gen:stringAttribute name="{name}"><gen:value>{value}</gen:value></gen:stringAttribute>"#
    )
}

fn part(id: &str, ground: i32) -> String {
    let quality = ["Dachhoehe", "Lage", "Bodenhoehe"]
        .map(|what| generic(&format!("Datenquelle{what}"), "1000"))
        .concat();
    let links: String =
        (0..6).map(|face| format!(r##"<gml:surfaceMember xlink:href="#{id}{face}"/>"##)).collect();
    let boundary = |(face, corners): (usize, &String)| {
        let shape = surfaces(
            "bldg:lod2MultiSurface",
            &polygon(corners)
                .replace("<gml:Polygon>", &format!(r#"<gml:Polygon gml:id="{id}{face}">"#)),
        );
        format!(
            "<bldg:boundedBy><bldg:{0}Surface>{shape}</bldg:{0}Surface></bldg:boundedBy>",
            ["Ground", "Roof", "Wall"][face.min(2)]
        )
    };
    format!(
        r#"<bldg:consistsOfBuildingPart><bldg:BuildingPart gml:id="{id}">{quality}<bldg:roofType>1000</bldg:roofType><bldg:measuredHeight uom="m">4</bldg:measuredHeight>
        <bldg:lod2Solid><gml:Solid><gml:exterior><gml:CompositeSurface>{links}</gml:CompositeSurface></gml:exterior></gml:Solid></bldg:lod2Solid>{}
        </bldg:BuildingPart></bldg:consistsOfBuildingPart>"#,
        cuboid([0, 0, ground], [4; 3]).iter().enumerate().map(boundary).collect::<String>()
    )
}

fn building(generics: &str, rest: &str) -> String {
    let reference = "<core:informationSystem>urn:alkis</core:informationSystem><core:externalObject><core:name>DEXX00AL00000001</core:name></core:externalObject>";
    let start = format!(
        "<core:creationDate>2024-01-01</core:creationDate><core:externalReference>{reference}</core:externalReference>{}",
        generic("Gemeindeschluessel", "06999001")
    );
    model(
        V1,
        &[&format!(
            r#"<bldg:Building gml:id="b">{start}{generics}<bldg:function>31001_1000</bldg:function>{rest}</bldg:Building>"#
        )],
    )
}

pub(super) fn cases() -> Vec<Case> {
    let parts = part("p", 0) + &part("q", 0);
    let function = "<bldg:function>31001_1000</bldg:function>";
    let good = building("", &parts);
    let block = format!("<bldg:lod1Solid>{}</bldg:lod1Solid>", solid(&cuboid([0; 3], [4; 3])));
    let second_roof = format!(
        r#"<gml:surfaceMember>{}</gml:surfaceMember><gml:surfaceMember><gml:Polygon gml:id="p1">"#,
        polygon("0 0 4,0 -1 4,4 0 4")
    );
    vec![
        Case::new(AdvVersion, good.clone(), good.replace("/1.0", "/2.0")),
        Case::edited(AdvCrs, &good, "ETRS89_UTM32", "DE_DHDN_3GK3"),
        Case::edited(AdvCrsNewer, &good, "DHHN92", "DHHN2016"),
        Case::edited(AdvDecimals, &good, "4 4 0", "4 4.0004 0"),
        Case::edited(
            AdvContent,
            &good,
            "</core:CityModel>",
            "<core:cityObjectMember><luse:LandUse/></core:cityObjectMember></core:CityModel>",
        ),
        Case::new(
            AdvContent,
            good.clone(),
            building(&generic("n", "1").replace("string", "int"), &parts),
        ),
        Case::edited(AdvAttributeMissing, &good, function, ""),
        Case::edited(AdvAttributeMissing, &good, &generic("DatenquelleLage", "1000"), ""),
        Case::edited(
            AdvAttributeMisplaced,
            &good,
            "<bldg:roofType>",
            &format!("{function}<bldg:roofType>"),
        ),
        Case::new(
            AdvAttributeExtra,
            good.clone(),
            building(&generic("Grundrissaktualitaet", "2024-01-01"), &parts),
        ),
        Case::edited(AdvCodeUnknown, &good, "<gen:value>1000<", "<gen:value>1100<"),
        Case::edited(AdvReference, &good, "DEXX00AL00000001", "17"),
        Case::new(
            AdvGeometryMissing,
            good.clone(),
            good.replace("GroundSurface", "ClosureSurface"),
        ),
        Case::new(AdvGeometryMisplaced, good.clone(), building("", &(block + &parts))),
        Case::edited(
            AdvRoofJoined,
            &good,
            r#"<gml:surfaceMember><gml:Polygon gml:id="p1">"#,
            &second_roof,
        ),
        Case::new(AdvGroundUneven, good.clone(), building("", &(part("p", 0) + &part("q", 1)))),
        Case::edited(ShellOpen, &good, r##"<gml:surfaceMember xlink:href="#p5"/>"##, ""),
    ]
}

#[test]
fn each_rule_tells_good_from_bad() {
    assert_cases(cases(), Some(Profile::AdvLod2));
}

#[test]
fn a_block_without_parts_has_all_attributes_itself_and_suits_only_lod1() {
    let quality =
        ["DatenquelleDachhoehe", "DatenquelleLage", "DatenquelleBodenhoehe", "BezugspunktDach"]
            .map(|name| generic(name, "2000"))
            .concat();
    let block = building(
        &quality,
        &format!(
            r#"<bldg:measuredHeight uom="m">4</bldg:measuredHeight><bldg:lod1Solid>{}</bldg:lod1Solid>"#,
            solid(&cuboid([0; 3], [4; 3]))
        ),
    );
    assert_eq!(codes(&block, Some(Profile::AdvLod1)), []);
    assert_eq!(codes(&block, Some(Profile::AdvLod2)), [AdvAttributeMissing, AdvGeometryMissing]);
    assert!(codes(building("", &part("p", 0)), Some(Profile::AdvLod1)).contains(&AdvContent));
}
