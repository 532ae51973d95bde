use cityconv_model::{Axes, Point};
use cityconv_table::{Polygon, SurfaceMeasures, footprint};

fn square(low: f64, high: f64) -> Vec<Point> {
    [[low, low], [high, low], [high, high], [low, high], [low, low]].map(|[x, y]| [x, y, 0.]).into()
}

#[test]
fn a_hole_is_subtracted_whichever_way_it_runs() {
    let polygon = Polygon::new(vec![square(0., 10.), square(4., 6.)], false);
    let measures = SurfaceMeasures::of(&[polygon], Axes::default());
    assert_eq!(measures, SurfaceMeasures { area: 96., slope: Some(0.), azimuth: None });
}

#[test]
fn a_roof_that_rises_northward_faces_south() {
    let ring = vec![[0., 0., 0.], [2., 0., 0.], [2., 4., 3.], [0., 4., 3.], [0., 0., 0.]];
    let measures = SurfaceMeasures::of(&[Polygon::new(vec![ring], false)], Axes::default());
    assert_eq!((measures.area, measures.azimuth), (10., Some(180.)));
    assert!((measures.slope.unwrap() - 36.8699).abs() < 1e-4);
}

#[test]
fn a_footprint_is_the_union_of_faces_that_look_up_or_down() {
    let polygons =
        [Polygon::new(vec![square(0., 2.)], false), Polygon::new(vec![square(1., 3.)], true)];
    let mut corners = footprint(&polygons, Axes::default()).concat().concat();
    corners.sort_by(|a, b| a.partial_cmp(b).unwrap());
    assert_eq!(
        corners,
        [[0., 0.], [0., 2.], [1., 2.], [1., 3.], [2., 0.], [2., 1.], [3., 1.], [3., 3.]]
    );
}

#[test]
fn a_star_of_thousands_of_rays_is_its_own_footprint() {
    let corner = |number: u32| {
        let (sin, cos) = (f64::from(number % 20_000) / 20_000.0 * std::f64::consts::TAU).sin_cos();
        let radius = if number.is_multiple_of(2) { 1000.0 } else { 10.0 };
        [radius * cos, radius * sin, 0.0]
    };
    let star = Polygon::new(vec![(0..=20_000).map(corner).collect()], false);
    let square = vec![[0., 0., 0.], [1., 0., 0.], [1., 1., 0.], [0., 1., 0.], [0., 0., 0.]];
    let outlines = footprint(&[star, Polygon::new(vec![square], false)], Axes::default());
    assert_eq!(Vec::from_iter(outlines.iter().map(|outline| outline[0].len())), [4, 20_000]);
}

#[test]
fn a_wall_that_leans_by_a_hair_has_no_footprint() {
    let leaning = |by: f64| {
        let ring = vec![[0., 0., 0.], [5., 0., 0.], [5., by, 3.], [0., by, 3.], [0., 0., 0.]];
        footprint(&[Polygon::new(vec![ring], false)], Axes::default()).len()
    };
    assert_eq!([leaning(0.0001), leaning(0.001)], [0, 1]);
}
