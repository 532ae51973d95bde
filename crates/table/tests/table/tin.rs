//! The triangles of a TIN that gives only its control points.

use cityconv_model::vocabulary::{core, dem};
use cityconv_model::{Feature, Member, Point, Shape, Version};
use cityconv_table::prepare;

fn triangle_count(points: impl Iterator<Item = Point>) -> usize {
    let mut member = Member::new(Version::V2);
    let points = member.geometry.add_points(Shape::ControlPoints, points);
    let tin = member.geometry.add(Shape::Tin, &[points]);
    member.root.push(core::cityObjectMember, Feature::new(dem::TINRelief).with(dem::tin, tin));
    prepare(&mut member);
    member.geometry.children(tin).len() - 1
}

#[test]
fn points_on_a_line_give_a_fan_with_one_beside_it_and_else_nothing() {
    let line = (0..500).map(|x| [f64::from(x), 0.0, 0.0]);
    assert_eq!(triangle_count(line.clone()), 0);
    assert_eq!(triangle_count(line.chain([[400.0, 300.0, 0.0]])), 499);
}
