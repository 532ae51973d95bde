use cityconv_model::Version::{V2, V3};
use cityconv_model::vocabulary::{bldg, con, core, generics};
use cityconv_model::{Code, Term};

use crate::sample::{POLYGON, Sample, child, multi_surface};

fn property_names(sample: &Sample) -> Vec<Term> {
    sample.feature().properties.iter().map(|property| property.term()).collect()
}

#[test]
fn a_generic_surface_carries_a_multi_surface_at_lod1() {
    let up = Sample::building(V2, &multi_surface("bldg:lod1MultiSurface", POLYGON)).migrate(V3);
    let carrier = child(up.feature(), core::boundary);
    assert_eq!(carrier.class, generics::GenericThematicSurface);
    assert!(carrier.get(core::lod1MultiSurface).is_some());
    assert_eq!(up.found(), [(Code::GeometryMoved, "bldg:lod1MultiSurface")]);

    assert_eq!(property_names(&up.migrate(V2)), [bldg::lod1MultiSurface]);
}

#[test]
fn a_roof_edge_is_a_roof_surface_in_version_3() {
    let up = Sample::building(V2, &multi_surface("bldg:lod0RoofEdge", POLYGON)).migrate(V3);
    assert_eq!(child(up.feature(), core::boundary).class, con::RoofSurface);

    assert_eq!(property_names(&up.migrate(V2)), [bldg::lod0RoofEdge]);
}

#[test]
fn a_mixed_geometry_is_split_by_dimension() {
    let object = format!(
        "<gen:GenericCityObject><gen:lod2Geometry><gml:MultiGeometry>
         <gml:geometryMember><gml:LineString><gml:posList>0 0 0 1 1 1</gml:posList></gml:LineString>
         </gml:geometryMember><gml:geometryMember>{POLYGON}</gml:geometryMember>
         </gml:MultiGeometry></gen:lod2Geometry></gen:GenericCityObject>"
    );
    let sample = Sample::read(V2, &object).migrate(V3);
    assert_eq!(property_names(&sample), [core::lod2MultiSurface, core::lod2MultiCurve]);
    assert_eq!(sample.found(), []);
}

fn implicit(property: &str, content: &str) -> String {
    format!(
        "<{property}><ImplicitGeometry>{content}<referencePoint><gml:Point><gml:pos>5 5 5</gml:pos>
        </gml:Point></referencePoint></ImplicitGeometry></{property}>"
    )
}

#[test]
fn an_identity_matrix_comes_back_only_if_the_source_had_it() {
    let identity = "<transformationMatrix>1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1</transformationMatrix>";
    for (matrix, count) in [("", 2), (identity, 3)] {
        let content = format!("{matrix}<libraryObject>a.wrl</libraryObject>");
        let property = implicit("gen:lod2ImplicitRepresentation", &content);
        let object = format!("<gen:GenericCityObject>{property}</gen:GenericCityObject>");
        let back = Sample::read(V2, &object).migrate(V3).migrate(V2);
        assert_eq!(back.feature().children().next().unwrap().properties.len(), count);
    }
}

#[test]
fn expanded_windows_share_a_prototype_again_only_if_they_did() {
    let prototype = |id: &str| {
        multi_surface("relativeGMLGeometry", POLYGON)
            .replace("<gml:MultiSurface>", &format!(r#"<gml:MultiSurface gml:id="{id}">"#))
    };
    let window = |content: &str| {
        let property = implicit("bldg:lod3ImplicitRepresentation", content);
        format!("<bldg:opening><bldg:Window>{property}</bldg:Window></bldg:opening>")
    };
    let link = r##"<relativeGMLGeometry xlink:href="#a"/>"##;
    for (second, count) in [(link, 1), (&prototype("other"), 2)] {
        let windows = window(&prototype("a")) + &window(second);
        let wall = format!(
            "<bldg:boundedBy><bldg:WallSurface>{windows}</bldg:WallSurface></bldg:boundedBy>"
        );
        let mut sample = Sample::building(V2, &wall);
        assert!(sample.member.connect_links(&mut sample.findings).is_ok());
        let back = sample.migrate(V3).migrate(V2).member;
        let mut polygons = 0;
        back.visit_nodes(&mut |node| polygons += u8::from(back.geometry.shape(node).is_polygon()));
        assert_eq!(polygons, count);
    }
}
