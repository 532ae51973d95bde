//! `diff` sees a change of each kind, within a format and across formats.

use cityconv_convert::Format;
use cityconv_convert::model::Version::V2;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::{converted, differences, document};

const HOUSE: &str = r##"<bldg:Building gml:id="house" xmlns:heat="urn:example:heat">
<gml:name>Mill</gml:name><core:creationDate>2011-03-04</core:creationDate>
<core:externalReference><core:informationSystem>urn:register</core:informationSystem><core:externalObject><core:name>DE42</core:name></core:externalObject></core:externalReference>
<gen:stringAttribute name="owner"><gen:value>parish</gen:value></gen:stringAttribute>
<gen:intAttribute name="flats"><gen:value>31</gen:value></gen:intAttribute>
<gen:doubleAttribute name="share"><gen:value>0.625</gen:value></gen:doubleAttribute>
<gen:dateAttribute name="seen"><gen:value>1999-12-30</gen:value></gen:dateAttribute>
<gen:uriAttribute name="page"><gen:value>urn:page</gen:value></gen:uriAttribute>
<gen:measureAttribute name="plot"><gen:value uom="m2">480.5</gen:value></gen:measureAttribute>
<gen:genericAttributeSet name="cellar"><gen:stringAttribute name="floor"><gen:value>clay</gen:value></gen:stringAttribute></gen:genericAttributeSet>
<app:appearance><app:Appearance><app:theme>summer</app:theme>
<app:surfaceDataMember><app:X3DMaterial><app:isFront>true</app:isFront><app:diffuseColor>0.25 0 0</app:diffuseColor><app:transparency>0.375</app:transparency><app:target>#roof</app:target></app:X3DMaterial></app:surfaceDataMember>
<app:surfaceDataMember><app:ParameterizedTexture><app:imageURI>brick.png</app:imageURI><app:wrapMode>wrap</app:wrapMode><app:target uri="#wall"><app:TexCoordList><app:textureCoordinates ring="#ring">0 0 0.125 0 0 1 0 0</app:textureCoordinates></app:TexCoordList></app:target></app:ParameterizedTexture></app:surfaceDataMember>
</app:Appearance></app:appearance>
<bldg:function codeSpace="urn:functions">31001</bldg:function><bldg:measuredHeight uom="m">7.75</bldg:measuredHeight>
<bldg:lod1MultiSurface><gml:MultiSurface><gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing><gml:posList>0 0 1 17 0 1 0 19 1 0 0 1</gml:posList></gml:LinearRing></gml:exterior><gml:interior><gml:LinearRing><gml:posList>1 1 1 1 2 1 2 1 1 1 1 1</gml:posList></gml:LinearRing></gml:interior></gml:Polygon></gml:surfaceMember><gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing><gml:posList>30 0 1 33 0 1 30 3 1 30 0 1</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember></gml:MultiSurface></bldg:lod1MultiSurface>
<bldg:lod2MultiCurve><gml:MultiCurve><gml:curveMember><gml:LineString><gml:posList>0 0 9 23 0 9</gml:posList></gml:LineString></gml:curveMember></gml:MultiCurve></bldg:lod2MultiCurve>
<bldg:lod2TerrainIntersection><gml:MultiCurve><gml:curveMember><gml:LineString><gml:posList>0 0 2 29 0 2</gml:posList></gml:LineString></gml:curveMember></gml:MultiCurve></bldg:lod2TerrainIntersection>
<bldg:boundedBy><bldg:RoofSurface><bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember><gml:Polygon gml:id="roof"><gml:exterior><gml:LinearRing><gml:posList>0 0 7 4 0 7 0 4 7 0 0 7</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface></bldg:RoofSurface></bldg:boundedBy>
<bldg:boundedBy><bldg:WallSurface><bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember><gml:Polygon gml:id="wall"><gml:exterior><gml:LinearRing gml:id="ring"><gml:posList>0 0 1 4 0 1 0 0 7 0 0 1</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface></bldg:WallSurface></bldg:boundedBy>
<bldg:address><core:Address><core:xalAddress><xAL:AddressDetails><xAL:Locality><xAL:LocalityName>Soest</xAL:LocalityName></xAL:Locality></xAL:AddressDetails></core:xalAddress></core:Address></bldg:address>
<heat:demand>912</heat:demand></bldg:Building>"##;

const TREE: &str = r#"<veg:SolitaryVegetationObject gml:id="tree"><veg:lod1ImplicitRepresentation><core:ImplicitGeometry>
<core:transformationMatrix>1.5 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1</core:transformationMatrix>
<core:relativeGMLGeometry><gml:Polygon><gml:exterior><gml:LinearRing><gml:posList>0 0 0 1 0 0 0 0 3 0 0 0</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></core:relativeGMLGeometry>
<core:referencePoint><gml:Point><gml:pos>41 5 1</gml:pos></gml:Point></core:referencePoint>
</core:ImplicitGeometry></veg:lod1ImplicitRepresentation></veg:SolitaryVegetationObject>"#;

/// The kind of change, a text of the model, and what it becomes. `{n}` stands for a random digit.
#[rustfmt::skip]
const MUTATIONS: &[(&str, &str, &str)] = &[
    ("text", ">Mill<", ">Mill{n}<"),
    ("date", "2011-03-04", "2011-03-1{n}"),
    ("number", ">7.75<", ">7.75{n}<"),
    ("unit", r#"uom="m""#, r#"uom="ft""#),
    ("code", ">31001<", ">31001{n}<"),
    ("code space", "urn:functions", "urn:functions{n}"),
    ("external reference", "DE42", "DE42{n}"),
    ("information system", "urn:register", "urn:register{n}"),
    ("generic string", "parish", "parish{n}"),
    ("name of a generic", r#""owner""#, r#""owner{n}""#),
    ("generic integer", ">31<", ">31{n}<"),
    ("generic double", "0.625", "0.625{n}"),
    ("generic date", "1999-12-30", "1999-12-0{n}"),
    ("generic URI", "urn:page", "urn:page{n}"),
    ("generic measure", "480.5", "480.5{n}"),
    ("unit of a generic", r#""m2""#, r#""ha""#),
    ("member of a set", "clay", "clay{n}"),
    ("address part", "Soest", "Soest{n}"),
    ("extension value", ">912<", ">912{n}<"),
    ("id", r#""tree""#, r#""tree{n}""#),
    ("moved point", " 17 0 1 ", " 17.00{n} 0 1 "),
    ("turned polygon", "17 0 1 0 19 1", "0 19 1 17 0 1"),
    ("dropped polygon", "<gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing><gml:posList>30 0 1 33 0 1 30 3 1 30 0 1</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>", ""),
    ("moved hole", "1 2 1 2 1 1", "1 2.{n} 1 2 1 1"),
    ("dropped hole", "<gml:interior><gml:LinearRing><gml:posList>1 1 1 1 2 1 2 1 1 1 1 1</gml:posList></gml:LinearRing></gml:interior>", ""),
    ("level of detail", "lod1Implicit", "lod2Implicit"),
    ("surface type", "RoofSurface", "OuterFloorSurface"),
    ("curve", "23 0 9", "23 0.0{n} 9"),
    ("terrain intersection, which CityJSON carries", "29 0 2", "29 0.0{n} 2"),
    ("matrix", ">1.5 0", ">1.5{n} 0"),
    ("anchor", "41 5 1", "41 5 1.0{n}"),
    ("colour", "0.25 0 0", "0.25 0.{n} 0"),
    ("transparency", "0.375", "0.{n}"),
    ("image", "brick.png", "brick{n}.png"),
    ("texture coordinates", "0.125", "0.{n}"),
    ("theme", "summer", "summer{n}"),
    ("side", ">true<", ">false<"),
    ("wrap mode", ">wrap<", ">mirror<"),
];

const TOLERANCE: f64 = 0.0005;

proptest! {
    #![proptest_config(ProptestConfig { cases: 2, rng_seed: RngSeed::Fixed(15), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn each_kind_of_change_is_a_difference(digits in prop::collection::vec(1..=9u8, MUTATIONS.len())) {
        let gml = document(V2, &[HOUSE, TREE]);
        let json = converted(&gml, Format::CityJson).text;
        prop_assert_eq!(differences(&gml, &json, TOLERANCE), [""; 0]);

        let mut unseen = Vec::new();
        for (&(kind, old, new), digit) in MUTATIONS.iter().zip(digits) {
            let changed_gml = gml.replace(old, &new.replace("{n}", &digit.to_string()));
            let changed_json = converted(&changed_gml, Format::CityJson).text;
            let pairs = [("CityGML", &gml, &changed_gml), ("CityJSON", &json, &changed_json), ("across", &gml, &changed_json)];
            for (formats, first, second) in pairs {
                if differences(first, second, TOLERANCE).is_empty() {
                    unseen.push((kind, formats));
                }
            }
        }
        prop_assert_eq!(unseen, []);
    }
}
