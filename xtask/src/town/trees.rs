//! Where the trees stand, and the one shape that they share.

use glam::DVec2;

use super::houses::Building;
use super::outline::{depth, regular, reversed};
use super::plan::{self, Belt};
use super::random::Random;
use super::solid::{Ring, strip};

/// The radius and height of each ring of the prototype, which is one unit tall.
const PROFILE: [(f64, f64); 6] =
    [(0.04, 0.0), (0.04, 0.24), (0.28, 0.36), (CROWN_RADIUS, 0.6), (0.23, 0.87), (0.0, 1.0)];
pub(super) const CROWN_RADIUS: f64 = 0.35;

/// How many spots are tried in each sector of a belt.
const PLANTING: [(Belt, u32); 4] =
    [(plan::OLD_TOWN, 10), (plan::GARDENS, 22), (plan::RAMPART, 7), (plan::MEADOW, 5)];

pub(super) struct Tree {
    pub(super) position: DVec2,
    pub(super) height: f64,
    /// In radians.
    pub(super) turn: f64,
}

pub(super) fn plant(buildings: &[Building], random: &mut Random) -> Vec<Tree> {
    let parts = buildings.iter().flat_map(|building| &building.parts);
    let obstacles: Vec<_> = parts.map(|part| part.outline()).chain([plan::pond()]).collect();
    let mut trees: Vec<Tree> = Vec::new();
    for tree in candidates(random) {
        let reach = tree.height * CROWN_RADIUS;
        if obstacles.iter().all(|outline| depth(outline, tree.position) < -reach)
            && trees.iter().all(|other| other.position.distance(tree.position) > 1.8 * reach)
        {
            trees.push(tree);
        }
    }
    trees
}

fn candidates(random: &mut Random) -> Vec<Tree> {
    let mut trees = Vec::new();
    for sector in plan::sectors() {
        for (belt, spots) in PLANTING {
            for spot in 0..spots {
                let share = (f64::from(spot) + random.between(0.1, 0.9)) / f64::from(spots);
                let radius = random.between(belt.0 + 2.5, belt.1 - 2.5);
                let position = sector.point(0.05 + 0.9 * share, radius);
                let height = random.between(6.5, 12.0);
                let turn = random.between(0.0, 1.0);
                trees.push(Tree { position, height, turn });
            }
        }
    }
    trees
}

/// Triangles, because three decimals are coarse on a shape this small and would bend a quad.
pub(super) fn prototype() -> Vec<Ring> {
    let rings: [Ring; _] =
        PROFILE.map(|(radius, z)| regular(6, radius).iter().map(|p| p.extend(z)).collect());
    let sides = rings.array_windows().flat_map(|[lower, upper]| strip(lower, upper));
    let triangles = sides.flat_map(|side| match side[..] {
        [a, b, c, d] => vec![vec![a, b, c], vec![a, c, d]],
        _ => vec![side],
    });
    triangles.chain([reversed(&rings[0])]).collect()
}
