use cityconv_migrate::relate;
use cityconv_model::Version::{V2, V3};
use cityconv_model::vocabulary::core;
use cityconv_model::{Code, Shape, Value};

use crate::sample::{POLYGON, Sample, child, multi_surface};

#[test]
fn a_space_links_the_polygon_that_its_wall_has_too() {
    let surface = multi_surface("bldg:lod2MultiSurface", POLYGON);
    let wall =
        format!("<bldg:boundedBy><bldg:WallSurface>{surface}</bldg:WallSurface></bldg:boundedBy>");
    let sample = Sample::building(V2, &format!("{surface}{wall}")).migrate(V3);
    let building = sample.feature();
    let of_space = sample.first_surface(building, core::lod2MultiSurface);
    let of_wall = sample.first_surface(child(building, core::boundary), core::lod2MultiSurface);
    assert_eq!(sample.member.geometry.resolve(of_space), Some(of_wall));
    assert_eq!(sample.found(), [(Code::GeometryShared, "")]);
}

#[test]
fn a_link_across_levels_of_detail_becomes_a_copy() {
    let polygon = POLYGON.replace("<gml:Polygon", r#"<gml:Polygon gml:id="p""#);
    let coarse = multi_surface("bldg:lod2MultiSurface", &polygon);
    let fine = r##"<bldg:lod3MultiSurface><gml:MultiSurface><gml:surfaceMember xlink:href="#p"/>
        </gml:MultiSurface></bldg:lod3MultiSurface>"##;
    let mut sample = Sample::building(V2, &format!("{coarse}{fine}"));
    sample.member.connect_links(&mut sample.findings).unwrap();
    let sample = sample.migrate(V3);
    let copy = sample.first_surface(sample.feature(), core::lod3MultiSurface);
    assert_eq!(sample.member.geometry.shape(copy), Shape::Polygon);
    assert_eq!(sample.found(), [(Code::GeometryCopied, "#p")]);
}

#[test]
fn a_relation_for_shared_geometry_is_removed_on_the_way_back() {
    let mut sample = Sample::building(V2, "");
    relate(sample.member.root.children_mut().next().unwrap(), ["neighbour"]);
    let up = sample.migrate(V3);
    let relation = child(up.feature(), core::relatedTo);
    assert_eq!(relation.get(core::relatedTo).unwrap().value, Value::Link("#neighbour".into()));

    assert_eq!(up.migrate(V2).feature().properties, []);
}
