use cityconv_crs::offset_heights;
use cityconv_model::vocabulary::gml;
use cityconv_model::{Member, Shape, Version};

#[test]
fn an_offset_needs_no_crs_and_adds_no_noise() {
    let mut member = Member::new(Version::V2);
    let point = member.geometry.add_points(Shape::Point, [[1.0, 2.0, 30.1]]);
    member.root.push(gml::location, point);
    offset_heights(&mut member, 0.2);
    assert_eq!(member.geometry.points(point), [[1.0, 2.0, 30.3]]);
}
