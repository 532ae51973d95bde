//! The order and the units of axes.

use cityconv_convert::Format::*;
use cityconv_convert::model::Code;
use cityconv_convert::model::Version::V2;
use cityconv_convert::{AxisOrder, Options};

use super::inputs::*;
use super::outputs::*;
use crate::support::{differences, document};

#[test]
fn our_own_output_reads_back_where_both_orders_fit() {
    // Longyearbyen, and a place in the middle of Poland.
    for (source, [x, y], target) in [
        ("EPSG:25833", [514_000, 8_683_000], "EPSG:4326"),
        ("EPSG:25834", [400_000, 5_750_000], "EPSG:2180"),
    ] {
        for to in [CityGml2, CityGml3, CityJson] {
            let there = Output::of(
                &point(&format!("{x} {y} 10")),
                to,
                &options(Some(source), Some(target)),
            )
            .text();
            let back = Output::of(&there, CityGml2, &options(None, Some(source)))
                .reports(Code::AxisOrderAssumed, 0);
            assert_near(&back.extent()[..3], &[x, y, 10], 0.01);
        }
    }
}

#[test]
fn a_tileset_may_lie_on_both_sides_of_the_180th_meridian() {
    let plot = |id: &str, west: f64| {
        object(
            id,
            &face(
                &format!("{id}-p"),
                &format!(
                    "{west} -16.8 5 {} -16.8 5 {west} -16.7999 5 {west} -16.8 5",
                    west + 0.0001
                ),
            ),
        )
    };
    let mut options = options(Some("EPSG:4326"), None);
    options.axis_order = AxisOrder::EastNorth;
    let output =
        Output::of(&document(V2, &[&plot("a", 179.999), &plot("b", -179.999)]), Tiles, &options);
    assert_near(&output.region()[..4], &[179.999, -16.8, -179.9989, -16.7999], 1e-5);
}

#[test]
fn the_tolerance_of_a_comparison_is_in_metres() {
    // 0.03 feet are 9 mm, and 0.04 feet 12 mm. 1e-7 degrees of latitude are 11 mm.
    for (code, [first, near, far]) in [
        (2263, ["990000 200000 10", "990000.03 200000 10", "990000.04 200000 10"]),
        (4258, ["50 9 10", "50.00000008 9 10", "50.0000001 9 10"]),
        (4258, ["50 9 10", "50 9 10.009", "50 9 10.011"]),
    ] {
        let at = |position| named(&point(position), "Point", code);
        assert_eq!(differences(&at(first), &at(near), 0.01), [""; 0]);
        assert!(!differences(&at(first), &at(far), 0.01).is_empty(), "{far}");
    }
}

#[test]
fn a_mesh_in_feet_is_written_in_metres() {
    let text = model(2263, "990000 200000 0", &[&object("a", &roof("p", [990_000, 200_000, 0]))]);
    assert_near(
        &Output::of(&text, Glb, &Options::default()).size(),
        &[1.2192, 1.2192, 0.9144],
        1e-3,
    );
}

#[test]
fn faces_tell_a_town_in_the_far_north_but_never_one_in_antarctica() {
    // Each roof is counter-clockwise only if the latitude comes first.
    for (first, second, order) in [(78.2, 15.6, "latitude first"), (-77.0, 38.9, "longitude first")]
    {
        let corners = [(0.0, 0.0), (0.0, 1e-4), (1e-4, 0.0), (0.0, 0.0)];
        let positions = corners.map(|(a, b)| format!("{} {} 5", first + a, second + b)).join(" ");
        let roof = crate::support::surfaces("bldg:lod2MultiSurface", &face("p", &positions));
        let building = format!(
            "<bldg:Building><bldg:boundedBy><bldg:RoofSurface>{roof}</bldg:RoofSurface></bldg:boundedBy></bldg:Building>"
        );
        let text = document(V2, &[&building]);
        let findings = crate::support::converted_with(
            &text,
            CityJson,
            options(Some("EPSG:4326"), Some("EPSG:3857")),
        )
        .findings;
        assert_eq!(findings.listed()[0].detail, format!("{order} in EPSG:4326"));
    }
}
