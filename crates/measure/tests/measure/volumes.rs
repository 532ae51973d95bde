//! What closes, and what does not.

use cityconv_model::vocabulary::bldg;
use cityconv_model::{Code, Feature, Severity};

use crate::support::*;

#[test]
fn an_open_solid_has_no_volume_and_a_finding_that_is_no_loss() {
    let (house, findings) = measured(with_solid(&gabled()[..6].to_vec()));
    assert_eq!(house.generic("measure.volume"), None);
    assert_eq!(of_object(&house)[5..7], [Some(100.), Some(152.)]);
    assert_eq!(findings.counts().collect::<Vec<_>>(), [(Code::VolumeUnknown, 1)]);
    assert_eq!(Code::VolumeUnknown.severity(), Severity::Changed);
}

#[test]
fn an_open_part_leaves_the_whole_without_a_volume() {
    let mut builder = builder();
    let mut whole = Feature::new(bldg::Building);
    for faces in [gabled(), gabled()[1..].to_vec()] {
        let part = Feature { class: bldg::BuildingPart.into(), ..bounded(&mut builder, &faces) };
        whole.push(bldg::consistsOfBuildingPart, part);
    }
    let (whole, findings) = measured(builder.build(whole));
    assert_eq!(of_object(&whole)[1], None);
    let parts: Vec<_> = whole.children().map(|part| of_object(part)[1]).collect();
    assert_eq!(parts, [Some(520.), None]);
    assert_eq!(findings.count(Code::VolumeUnknown), 0);
}

#[test]
fn a_closure_surface_closes_but_is_no_wall() {
    let mut faces = gabled();
    faces[3].0 = bldg::ClosureSurface;
    let values = of_object(&measured(with_surfaces(&faces)).0);
    assert_eq!([values[1], values[6]], [Some(520.), Some(154.)]);
}

#[test]
fn any_choice_of_turned_polygons_gives_the_same_measures() {
    for turned in 0..1 << 7 {
        let mut faces = gabled();
        for (index, (_, corners)) in faces.iter_mut().enumerate() {
            if turned >> index & 1 == 1 {
                corners.reverse();
            }
        }
        assert_eq!(of_object(&measured(with_solid(&faces)).0), GABLED, "{turned:b}");
        assert_eq!(of_surfaces(&measured(with_surfaces(&faces)).0)[1][2], Some(180.));
    }
}

#[test]
fn a_corner_on_the_edge_of_a_neighbour_is_no_gap() {
    let mut faces = gabled();
    faces[3].1.insert(1, [3., 0., 100.]);
    assert_eq!(of_object(&measured(with_solid(&faces)).0), GABLED);
}

#[test]
fn a_millimetre_is_no_gap_but_a_centimetre_is() {
    for (gap, closes) in [(0.001, true), (0.01, false)] {
        let mut faces = gabled();
        faces[3].1[0][1] -= gap;
        let volume = of_object(&measured(with_solid(&faces)).0)[1];
        assert_eq!(volume.map(f64::round), closes.then_some(520.));
    }
}

#[test]
fn coordinates_that_overflow_give_no_volume() {
    let mut faces = gabled();
    for corner in faces.iter_mut().flat_map(|(_, corners)| corners) {
        *corner = corner.map(|number| number * 1e300);
    }
    assert_eq!(of_object(&measured(with_solid(&faces)).0)[1], None);
}
