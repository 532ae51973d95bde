//! Shells that touch themselves or each other.

use cityconv_model::{Code, Point};

use crate::fixtures::{building, codes, nest, polygon, validate};

type Ring = Vec<Point>;
/// Polygons by their rings.
type Shell = Vec<Vec<Ring>>;

const BLOCK: [[f64; 2]; 4] = [[0.0, 0.0], [8.0, 0.0], [8.0, 8.0], [0.0, 8.0]];

fn level(outline: &[[f64; 2]], z: f64) -> Ring {
    outline.iter().map(|&[x, y]| [x, y, z]).collect()
}

fn backwards(ring: &[Point]) -> Ring {
    ring.iter().rev().copied().collect()
}

fn sides(ring: &[Point]) -> impl Iterator<Item = [Point; 2]> {
    (0..ring.len()).map(|index| [ring[index], ring[(index + 1) % ring.len()]])
}

fn walls(lower: &[Point], upper: &[Point]) -> Shell {
    sides(lower).zip(sides(upper)).map(|([a, b], [d, c])| vec![vec![a, b, c, d]]).collect()
}

fn block() -> Shell {
    let floor = level(&BLOCK, 0.0);
    let roof = level(&BLOCK, 8.0);
    [walls(&floor, &roof), vec![vec![backwards(&floor)], vec![roof]]].concat()
}

/// A cavity between two peaks over a counter-clockwise outline, which is at height 4.
fn spindle(outline: &[[f64; 2]], low: f64, high: f64) -> Shell {
    let mean = |axis: usize| outline.iter().map(|at| at[axis]).sum::<f64>() / outline.len() as f64;
    let [bottom, top] = [low, high].map(|z| [mean(0), mean(1), z]);
    let faces = |[a, b]: [Point; 2]| [vec![vec![b, a, top]], vec![vec![a, b, bottom]]];
    sides(&level(outline, 4.0)).flat_map(faces).collect()
}

/// A cavity in the form of a ring, whose sharp lower edge lies on the floor of the block.
fn hoop() -> Shell {
    let square = |low, high, z| level(&[[low, low], [low, high], [high, high], [high, low]], z);
    let [keel, outer, inner] =
        [square(2.0, 6.0, 0.0), square(1.0, 7.0, 1.0), square(3.0, 5.0, 1.0)];
    [walls(&keel, &outer), walls(&outer, &inner), walls(&inner, &keel)].concat()
}

/// The findings of a solid. They must be the same when it is turned, tilted and far away.
fn flaws(shells: &[Shell]) -> Vec<Code> {
    let moved = |[x, y, z]: Point| {
        let [x, y] = [0.6 * x - 0.8 * y, 0.8 * x + 0.6 * y];
        [x + 85_000.0, 0.96 * y - 0.28 * z + 446_000.0, 0.28 * y + 0.96 * z]
    };
    let found = flaws_when_placed(shells, |point| point);
    assert_eq!(flaws_when_placed(shells, moved), found);
    found
}

fn flaws_when_placed(shells: &[Shell], place: fn(Point) -> Point) -> Vec<Code> {
    let mut content = String::new();
    for (index, shell) in shells.iter().enumerate() {
        let mut polygons = String::new();
        for rings in shell {
            let placed: Vec<Ring> =
                rings.iter().map(|ring| ring.iter().copied().map(place).collect()).collect();
            polygons += &polygon(&placed.iter().map(Vec::as_slice).collect::<Vec<_>>());
        }
        let boundary = if index == 0 { "gml:exterior" } else { "gml:interior" };
        content += &nest(boundary, &nest("gml:CompositeSurface", &polygons));
    }
    codes(&validate(&[building("a", &nest("bldg:lod1Solid/gml:Solid", &content))]))
}

fn strip(west: f64, east: f64) -> Shell {
    spindle(&[[west, 0.0], [east, 0.0], [east, 8.0], [west, 8.0]], 3.0, 5.0)
}

#[test]
fn a_cavity_that_touches_all_around_cuts_the_solid() {
    assert_eq!(flaws(&[block(), strip(0.0, 8.0)]), [Code::InteriorDisconnected]);
    assert_eq!(flaws(&[block(), strip(0.0005, 8.0)]), [Code::InteriorDisconnected]);
    assert_eq!(flaws(&[block(), strip(0.01, 8.0)]), []);
}

#[test]
fn cavities_cut_a_solid_together() {
    let west = || strip(0.0, 3.0);
    let east = || strip(5.0, 8.0);
    assert_eq!(flaws(&[block(), west(), east()]), []);
    assert_eq!(flaws(&[block(), west(), strip(3.0, 4.0), east()]), []);
    assert_eq!(flaws(&[block(), west(), strip(3.0, 5.0), east()]), [Code::InteriorDisconnected]);
}

#[test]
fn a_cavity_may_touch_in_points_and_along_lines() {
    let diamond = [[4.0, 0.0], [8.0, 4.0], [4.0, 8.0], [0.0, 4.0]];
    assert_eq!(flaws(&[block(), spindle(&diamond, 0.0, 8.0)]), []);
    assert_eq!(flaws(&[block(), spindle(&[[1.0, 0.0], [7.0, 0.0], [4.0, 4.0]], 3.0, 5.0)]), []);
    // The line is closed, but the way through the hoop is open.
    assert_eq!(flaws(&[block(), hoop()]), []);
}

#[test]
fn a_hollow_cavity_on_the_floor_cuts_off_what_is_under_it() {
    // The rim lies inside one triangle of the floor, whichever diagonal that has.
    let rim = level(&[[3.0, 1.0], [5.0, 1.0], [4.0, 2.5]], 0.0);
    let faces =
        |[a, b]: [Point; 2]| [vec![vec![b, a, [4.0, 1.5, 3.0]]], vec![vec![a, b, [4.0, 1.5, 1.0]]]];
    let bell = sides(&rim).flat_map(faces).collect();
    assert_eq!(flaws(&[block(), bell]), [Code::InteriorDisconnected]);
}

/// The block with a three-sided shaft, one edge of which is at `y`. The south wall, which is the
/// fourth polygon, has the corners `extra` on its lower and upper side.
fn block_with_shaft(y: f64, extra: &[f64]) -> Shell {
    let mut outline = BLOCK.to_vec();
    outline.splice(1..1, extra.iter().map(|&x| [x, 0.0]));
    let shaft = [[4.0, y], [3.0, 3.0], [5.0, 3.0]];
    let [floor, roof] = [0.0, 8.0].map(|z| level(&outline, z));
    let [foot, mouth] = [0.0, 8.0].map(|z| level(&shaft, z));
    let south = extra.len() + 1;
    let mut shell = walls(&floor, &roof).split_off(south);
    shell.push(vec![[floor[..=south].to_vec(), backwards(&roof[..=south])].concat()]);
    shell.extend(walls(&foot, &mouth));
    shell.push(vec![backwards(&floor), backwards(&foot)]);
    shell.push(vec![roof, mouth]);
    shell
}

#[test]
fn a_shaft_may_not_touch_the_wall() {
    assert_eq!(flaws(&[block_with_shaft(0.5, &[4.0])]), []);
    assert_eq!(flaws(&[block_with_shaft(0.0, &[4.0])]), [Code::SurfaceNotManifold]);
    assert_eq!(flaws(&[block_with_shaft(0.0, &[])]), [Code::SurfaceSelfIntersection]);
}

#[test]
fn a_shaft_touches_the_wall_however_that_is_triangulated() {
    // A niche on either side of the shaft's edge keeps that from being a side of the wall's triangles.
    let mut shell = block_with_shaft(0.0, &[4.0]);
    for [near, far] in [[3.5, 1.0], [4.5, 7.0]] {
        let mut rim = vec![[near, 0.0, 4.0], [far, 0.0, 3.0], [far, 0.0, 5.0]];
        if near < far {
            rim.reverse();
        }
        shell.extend(sides(&rim).map(|[a, b]| vec![vec![b, a, [far, 0.5, 4.0]]]));
        shell[3].push(rim);
    }
    assert_eq!(flaws(&[shell]), [Code::SurfaceNotManifold]);
}
