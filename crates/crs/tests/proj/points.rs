//! Expected values come from PROJ 9.1.1 without grids, unless one is named:
//! `echo X Y Z | cs2cs -d 10 FROM TO`, which reads and writes in the authority's order.

use cityconv_crs::{Caveat, CrsName, Error, Geoid, Heights, Linear, Transform};

use crate::*;

fn with_geoid(geoid: Geoid) -> Heights {
    Heights { geoid: Some(geoid), ..Heights::default() }
}

#[test]
fn utm_changes_its_zone() {
    // echo 690000 5336000 520 | cs2cs -d 10 EPSG:25832 EPSG:25833
    let expected = [243_739.621_5, 5_338_586.698_3, 520.0];
    assert_near(moved("EPSG:25832", "EPSG:25833", MUNICH), expected, MILLIMETRE);
    let with_zone = [32_690_000.0, 5_336_000.0, 520.0];
    assert_near(moved("EPSG:25832", "EPSG:25833", with_zone), expected, MILLIMETRE);
    assert_eq!(transform("EPSG:25832", "EPSG:25833", MUNICH).caveats(), []);
}

#[test]
fn gauss_krueger_is_shifted_but_its_heights_are_not() {
    // echo 5405000 3513000 250 | cs2cs -d 10 EPSG:31467 EPSG:25832
    for point in [[3_513_000.0, 5_405_000.0, 250.0], [5_405_000.0, 3_513_000.0, 250.0]] {
        let expected = [512_919.351_6, 5_403_277.509_3, 250.0];
        assert_near(moved("EPSG:31467", "EPSG:25832", point), expected, MILLIMETRE);
        let transform = transform("EPSG:31467", "EPSG:25832", point);
        assert!(matches!(transform.caveats(), [Caveat::Approximate(why)] if why.contains("grid")));
    }
}

#[test]
fn heights_in_feet_become_metres_and_back() {
    // echo 988000 212000 100 | cs2cs -d 10 EPSG:2263+6360 EPSG:26918+5703
    let feet = [988_000.0, 212_000.0, 100.0];
    let metres = [585_563.532_3, 4_511_340.211_7, 30.480_06];
    assert_near(moved("EPSG:2263", "EPSG:26918", feet), metres, MILLIMETRE);
    assert_near(moved("EPSG:26918", "EPSG:2263", metres), feet, MILLIMETRE);
    assert_eq!(transform("EPSG:2263+6360", "EPSG:26918+5703", feet).caveats(), []);
}

#[test]
fn degrees_are_read_in_both_orders() {
    // echo 35.68 139.76 40 | cs2cs -d 10 EPSG:6697 EPSG:6677
    for point in [[35.68, 139.76, 40.0], [139.76, 35.68, 40.0]] {
        let expected = [-6_637.949_2, -35_499.904_0, 40.0];
        assert_near(moved("EPSG:6697", "EPSG:6677", point), expected, MILLIMETRE);
    }
}

#[test]
fn degrees_are_written_in_both_orders() {
    // echo 690000 5336000 520 | cs2cs -d 10 EPSG:25832 EPSG:4326
    let latitude = 48.148_845_742_4;
    let longitude = 11.554_518_938_9;
    let east_first = moved("EPSG:25832", "EPSG:4326", MUNICH);
    assert_near(east_first, [longitude, latitude, 520.0], MILLIMETRE_IN_DEGREES);
    let transform = transform("EPSG:25832", "EPSG:4326", MUNICH);
    let mut points = [MUNICH];
    assert_eq!(transform.caveats(), []);
    transform.with_north_first(true).apply(&mut points).unwrap();
    assert_near(points[0], [latitude, longitude, 520.0], MILLIMETRE_IN_DEGREES);
}

#[test]
fn grads_from_paris_are_understood() {
    // echo 600000 2428000 5 | cs2cs -d 10 EPSG:27572 EPSG:4326
    let point = [600_000.0, 2_428_000.0, 5.0];
    assert!(frame("EPSG:27572", point).is_on_the_map());
    let expected = [2.336_505_663_2, 48.850_346_592_8, 5.0];
    assert_near(moved("EPSG:27572", "EPSG:4326", point), expected, MILLIMETRE_IN_DEGREES);
}

#[test]
fn geocentric_positions_hold_the_height() {
    // echo 48.1 11.5 560 | cs2cs -d 10 EPSG:4979 EPSG:4978
    let expected = [4_182_144.387_0, 850_866.892_1, 4_724_726.079_7];
    assert_near(moved("EPSG:4979", "EPSG:4978", [48.1, 11.5, 560.0]), expected, MILLIMETRE);
    // echo 690000 5336000 520 | cs2cs -d 10 EPSG:25832 EPSG:4978
    let expected = [4_177_344.205_8, 854_030.508_0, 4_728_322.073_2];
    let got = moved_with("EPSG:25832", "EPSG:4978", MUNICH, &with_geoid(Geoid::None));
    assert_near(got.unwrap(), expected, MILLIMETRE);
    let there = moved("EPSG:25832", "EPSG:4978", MUNICH);
    assert_near(moved("EPSG:4978", "EPSG:25832", there), MUNICH, MILLIMETRE);
}

#[test]
fn the_geoid_is_added_and_subtracted() {
    // With egm96_15.gtx, whose 15' spacing costs centimetres:
    // echo 48.1 11.5 500 | cs2cs -d 10 EPSG:4326+5773 EPSG:4979
    for (point, height) in [([48.1, 11.5, 500.0], 545.573), ([40.7, -74.0, 10.0], -22.774)] {
        let up = moved("EPSG:4326", "EPSG:4979", point);
        assert_near(up, [point[1], point[0], height], [1e-9, 1e-9, 0.1]);
        let down = moved("EPSG:4979", "EPSG:4326", [up[1], up[0], up[2]]);
        assert!((down[2] - point[2]).abs() < 1e-9);
    }
}

#[test]
fn a_geoid_grid_is_read_from_its_file() {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("flat geoid.gtx");
    let mut grid = [47.0f64, 11.0, 2.0, 2.0].map(f64::to_be_bytes).concat();
    grid.extend([2i32; 2].map(i32::to_be_bytes).concat());
    grid.extend([40.0f32; 4].map(f32::to_be_bytes).concat());
    std::fs::write(&path, grid).unwrap();
    let lift = |point, path: &std::path::Path| {
        moved_with("EPSG:4326", "EPSG:4979", point, &with_geoid(Geoid::File(path.into())))
    };
    assert_near(lift([48.0, 12.0, 5.0], &path).unwrap(), [12.0, 48.0, 45.0], MILLIMETRE);
    assert!(matches!(lift([10.0, 12.0, 5.0], &path), Err(Error::OutsideGeoid(_))));
    let missing = path.with_file_name("missing.gtx");
    assert!(matches!(lift([48.0, 12.0, 5.0], &missing), Err(Error::GeoidUnreadable(_))));
}

#[test]
fn uncorrected_heights_are_a_caveat() {
    let between_datums = transform("EPSG:5555", "EPSG:25832+7837", MUNICH);
    assert!(matches!(between_datums.caveats(), [Caveat::HeightsUncorrected(_)]));
    let from = frame("EPSG:25832", MUNICH);
    let to = CrsName::parse("EPSG:4979");
    let without_geoid = Transform::new(&from, &to, &with_geoid(Geoid::None)).unwrap();
    assert!(matches!(without_geoid.caveats(), [Caveat::HeightsUncorrected(_)]));
}

#[test]
fn a_point_without_a_place_is_an_error() {
    for point in [[1e30, 1e30, 0.0], [f64::NAN, 0.0, 0.0], [690_000.0, 5_336_000.0, f64::INFINITY]]
    {
        let result = transform("EPSG:25832", "EPSG:4978", MUNICH).apply(&mut [MUNICH, point]);
        assert!(matches!(result, Err(Error::Point { .. })), "{point:?}");
    }
    assert!(moved_with("EPSG:4326", "EPSG:4979", MUNICH, &Heights::default()).is_err());
    let vertical = moved_with("EPSG:25832", "EPSG:5783", MUNICH, &Heights::default());
    assert!(matches!(vertical, Err(Error::UnknownTarget(_))));
}

#[test]
fn threads_share_a_transformation() {
    let transform = transform("EPSG:25832", "EPSG:4978", MUNICH);
    let run = || {
        let mut points = [MUNICH];
        transform.apply(&mut points).map(|()| points)
    };
    assert_eq!(std::thread::scope(|scope| scope.spawn(run).join().unwrap()), run());
}

#[test]
fn a_stale_installation_of_proj_is_ignored() {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("stale-proj");
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join("proj.db"), "not a database").unwrap();
    let output = std::process::Command::new(std::env::current_exe().unwrap())
        .args(["gauss_krueger", "geocentric", "prj_text"])
        .envs([("PROJ_DATA", &folder), ("PROJ_LIB", &folder)])
        .output()
        .unwrap();
    let report = String::from_utf8_lossy(&output.stdout);
    assert!(report.contains("ok. 3 passed") && output.stderr.is_empty(), "{output:?}");
}

#[test]
fn a_linear_stand_in_holds_nearby_and_refuses_what_is_far() {
    let exact = transform("EPSG:25832", "EPSG:4978", MUNICH);
    let linear = Linear::around(MUNICH, &frame("EPSG:25832", MUNICH), &exact).unwrap();
    let near = [690_030.0, 5_336_040.0, 530.0];
    let mut points = [near];
    assert!(linear.apply(&mut points));
    assert_near(points[0], moved("EPSG:25832", "EPSG:4978", near), MILLIMETRE);

    let far = [690_101.0, 5_336_000.0, 520.0];
    let mut points = [near, far];
    assert!(!linear.apply(&mut points));
    assert_eq!(points, [near, far]);
}
