//! Boxes around positions.

use cityconv_model::vocabulary::{bldg, core};
use cityconv_model::{Bounds, Feature, MemberBuilder, Version};

#[test]
fn a_box_takes_each_axis_from_whichever_position_is_outermost() {
    let bounds = Bounds::around([[1., 5., -3.], [4., 2., -6.]]).unwrap();
    assert_eq!(bounds.corners(), [[1., 2., -6.], [4., 5., -3.]]);
}

#[test]
fn there_is_no_box_around_nothing_but_one_around_a_single_position() {
    assert_eq!(Bounds::around([]), None);
    assert_eq!(Bounds::around([[0.0; 3]]), Some(Bounds::from([[0.0; 3]; 2])));
}

#[test]
fn the_empty_box_adds_nothing_to_a_union() {
    let bounds = Bounds::from([[1., 2., 3.], [4., 5., 6.]]);
    assert_eq!(Bounds::EMPTY.union(bounds), bounds);
    assert_eq!(bounds.union(Bounds::EMPTY), bounds);
}

#[test]
fn the_extent_of_a_feature_leaves_out_prototypes() {
    let mut builder = MemberBuilder::new(Version::V2);
    let solid = builder.prism(&[[10., 10.], [14., 10.], [14., 12.]], 1.0, 3.0);
    let implicit = Feature::new(core::ImplicitGeometry)
        .with(core::relativeGMLGeometry, builder.point([0., 0., 0.]))
        .with(core::referencePoint, builder.point([20., 11., 2.]));
    let house = Feature::new(bldg::Building)
        .with(bldg::lod1Solid, solid)
        .with(core::lod1ImplicitRepresentation, implicit);
    let member = builder.build(house);
    assert_eq!(member.geometry.extent(&member.root), Some([[10., 10., 1.], [20., 12., 3.]]));
}
