//! What objects, parts and surfaces get.

use cityconv_measure::add_measures;
use cityconv_model::vocabulary::bldg;
use cityconv_model::{Feature, Findings, Lod, LodChoice, Point};
use cityconv_table::Row;

use crate::support::*;

const SQUARE: [[f64; 2]; 4] = [[10., 0.], [14., 0.], [14., 4.], [10., 4.]];

#[test]
fn a_gabled_house_has_the_same_measures_as_surfaces_as_a_solid_and_as_both() {
    let mut builder = builder();
    let solid = solid(&mut builder, &gabled());
    let both = bounded(&mut builder, &gabled()).with(bldg::lod2Solid, solid);
    for member in [with_surfaces(&gabled()), with_solid(&gabled()), builder.build(both)] {
        let (house, findings) = measured(member);
        assert_eq!(of_object(&house), GABLED);
        assert_eq!(findings.listed().len(), 0);
    }
}

#[test]
fn each_surface_has_its_area_tilt_and_azimuth() {
    let (house, _) = measured(with_surfaces(&gabled()));
    let surfaces = of_surfaces(&house);
    assert_eq!(surfaces[0], [Some(80.), Some(0.), None]);
    let sloped = [
        [50., 36.87, 180.],
        [50., 36.87, 0.],
        [50., 90., 180.],
        [52., 90., 90.],
        [50., 90., 0.],
        [52., 90., 270.],
    ];
    assert_eq!(surfaces[1..], sloped.map(|values| values.map(Some)));
}

#[test]
fn a_courtyard_is_no_part_of_the_block_but_its_walls_are() {
    let outer = [[0., 0.], [30., 0.], [30., 20.], [0., 20.]];
    let yard = [[10., 5.], [10., 15.], [20., 15.], [20., 5.]];
    let at = |ring: [[f64; 2]; 4], z| -> Vec<Point> { ring.map(|[x, y]| [x, y, z]).into() };
    let below = |ring| -> Vec<Point> { at(ring, 0.).into_iter().rev().collect() };
    let mut builder = builder();
    let mut faces = vec![
        builder.polygon_with_holes(&at(outer, 12.), &[&at(yard, 12.)]),
        builder.polygon_with_holes(&below(outer), &[&below(yard)]),
    ];
    for ring in [outer, yard] {
        let [low, high] = [0., 12.].map(|z| at(ring, z));
        for (from, to) in [(0, 1), (1, 2), (2, 3), (3, 0)] {
            faces.push(builder.polygon(&[low[from], low[to], high[to], high[from]]));
        }
    }
    let solid = builder.solid(&faces);
    let (block, _) =
        measured(builder.build(Feature::new(bldg::Building).with(bldg::lod1Solid, solid)));
    assert_eq!(of_object(&block), known([500., 6000., 0., 12., 12., 500., 1680., 500.]));
}

#[test]
fn a_building_has_the_sums_and_extremes_of_its_parts() {
    let mut builder = builder();
    let house = Feature { class: bldg::BuildingPart.into(), ..bounded(&mut builder, &gabled()) };
    let shed =
        Feature::new(bldg::BuildingPart).with(bldg::lod2Solid, builder.prism(&SQUARE, 99., 102.));
    let whole = Feature::new(bldg::Building)
        .with(bldg::consistsOfBuildingPart, house)
        .with(bldg::consistsOfBuildingPart, shed);
    let (whole, _) = measured(builder.build(whole));
    assert_eq!(of_object(&whole), known([96., 568., 99., 102., 108., 116., 252., 96.]));
    let parts: Vec<_> = whole.children().map(of_object).collect();
    assert_eq!(parts, [GABLED, known([16., 48., 99., 102., 102., 16., 48., 16.])]);
}

#[test]
fn a_solid_that_repeats_the_polygons_of_a_part_counts_once() {
    let mut builder = builder();
    let part = Feature { class: bldg::BuildingPart.into(), ..bounded(&mut builder, &gabled()) };
    let whole = Feature::new(bldg::Building)
        .with(bldg::lod2Solid, solid(&mut builder, &gabled()))
        .with(bldg::consistsOfBuildingPart, part);
    assert_eq!(of_object(&measured(builder.build(whole)).0), GABLED);
}

#[test]
fn the_row_of_a_part_does_not_inherit_the_volume_of_the_whole() {
    let member = with_solid(&gabled());
    let (whole, _) = measured(member.clone());
    let names = |inner| {
        let mut row = Row::default();
        row.inherit([&Feature::new(inner), &whole], &member, &|_, _| {});
        row.0.len()
    };
    assert_eq!(names(bldg::BuildingPart), 0);
    assert_eq!(names(bldg::RoofSurface), 8);
}

#[test]
fn a_second_run_replaces_the_values_with_those_of_the_chosen_lod() {
    let mut builder = builder();
    let house =
        bounded(&mut builder, &gabled()).with(bldg::lod1Solid, builder.prism(&SQUARE, 0., 3.));
    let mut member = builder.build(house);
    add_measures(&mut member, LodChoice::Any, &mut Findings::default());
    let once = member.features().next().unwrap().clone();
    assert_eq!(of_object(&once), GABLED);
    assert_eq!(measured(member.clone()).0, once);

    add_measures(&mut member, Lod::parse("1").into(), &mut Findings::default());
    let house = member.features().next().unwrap();
    assert_eq!(of_object(house), known([16., 48., 0., 3., 3., 16., 48., 16.]));
    assert_eq!(of_surfaces(house), [[None; 3]; 7]);
}

#[test]
fn walls_with_round_coordinates_are_not_taken_for_each_other() {
    for index in 0..4096 {
        let [x, width, depth, height] =
            [0, 3, 6, 9].map(|shift| f64::from((index >> shift & 7) + 1));
        let outline =
            [[2. * x, 0.], [2. * x + width, 0.], [2. * x + width, depth], [2. * x, depth]];
        let mut builder = builder();
        let solid = builder.prism(&outline, 0., height);
        let (house, _) =
            measured(builder.build(Feature::new(bldg::Building).with(bldg::lod1Solid, solid)));
        assert_eq!(of_object(&house)[6], Some(2. * (width + depth) * height), "{outline:?}");
    }
}
