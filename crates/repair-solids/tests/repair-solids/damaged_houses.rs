//! Makes houses of a known volume, and damages them at random.

use std::ops::RangeInclusive;

use glam::{DQuat, DVec2, DVec3};

/// How far a bent polygon has one corner lifted.
const LIFT: f64 = 0.15;

/// A polygon by its rings.
pub(crate) type Rings = Vec<Vec<DVec3>>;

/// A linear congruential generator with Knuth's constants.
pub(crate) struct Random(u64);

impl Random {
    fn between(&mut self, low: f64, high: f64) -> f64 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005);
        self.0 = self.0.wrapping_add(1_442_695_040_888_963_407);
        low + (high - low) * f64::from((self.0 >> 32) as u32) / 2f64.powi(32)
    }

    fn below(&mut self, count: usize) -> usize {
        self.between(0.0, count as f64) as usize
    }
}

#[derive(Clone, Copy, PartialEq, Debug)]
enum Form {
    Box,
    Gabled,
    LShaped,
    Courtyard,
}

const FORMS: [Form; 4] = [Form::Box, Form::Gabled, Form::LShaped, Form::Courtyard];

pub(crate) type Damage = (&'static str, fn(&mut House, &mut Random));

/// Those that rely on the form come before those that change single polygons.
pub(crate) const DAMAGES: [Damage; 11] = [
    ("bent polygon", House::bend),
    ("inner wall", House::add_inner_wall),
    ("touching shell", House::add_annex),
    ("missing face", House::remove_face),
    ("self-touching ring", House::pinch_ring),
    ("T-junction", House::add_t_junction),
    ("duplicate face", House::duplicate_face),
    ("degenerate face", House::add_degenerate_face),
    ("repeated point", House::repeat_point),
    ("nearly equal point", House::nearly_repeat_point),
    ("wrong orientation", House::turn_faces),
];

/// A prism along z, whose outline starts at the origin. A gabled house lies on its gable until it is
/// placed.
pub(crate) struct House {
    form: Form,
    outline: Vec<DVec2>,
    /// A corner that a straight wall through the inside joins to the origin.
    opposite: DVec2,
    area: f64,
    height: f64,
    /// The bottom and the top come first.
    polygons: Vec<Rings>,
    /// How many of the polygons are the prism's own.
    outer_count: usize,
    volume: RangeInclusive<f64>,
}

fn level(ring: &[DVec2], z: f64) -> Vec<DVec3> {
    ring.iter().map(|point| point.extend(z)).collect()
}

fn turned(rings: &Rings) -> Rings {
    rings.iter().map(|ring| ring.iter().rev().copied().collect()).collect()
}

fn wall(from: DVec2, to: DVec2, low: f64, high: f64) -> Rings {
    vec![vec![from.extend(low), to.extend(low), to.extend(high), from.extend(high)]]
}

/// The outer ring runs counter-clockwise, and a hole clockwise.
fn prism(rings: &[Vec<DVec2>], low: f64, high: f64) -> Vec<Rings> {
    let cap = |z| rings.iter().map(|ring| level(ring, z)).collect();
    let mut polygons = vec![turned(&cap(low)), cap(high)];
    for ring in rings {
        for (index, &from) in ring.iter().enumerate() {
            polygons.push(wall(from, ring[(index + 1) % ring.len()], low, high));
        }
    }
    polygons
}

fn ring(points: &[[f64; 2]]) -> Vec<DVec2> {
    points.iter().copied().map(DVec2::from).collect()
}

fn rectangle(width: f64, depth: f64) -> Vec<DVec2> {
    ring(&[[0.0, 0.0], [width, 0.0], [width, depth], [0.0, depth]])
}

impl House {
    fn new(form: Form, random: &mut Random) -> Self {
        let [w, d, height] = [(); 3].map(|()| random.between(8.0, 16.0));
        let [a, b] = [(); 2].map(|()| random.between(2.0, 3.5));
        let (rings, area, opposite) = match form {
            Form::Box => (vec![rectangle(w, d)], w * d, [w, d]),
            Form::Gabled => {
                let gable = ring(&[[0.0, 0.0], [w, 0.0], [w, d], [w / 2.0, d + a], [0.0, d]]);
                (vec![gable], w * d + w * a / 2.0, [w, d])
            }
            Form::LShaped => {
                let outline = ring(&[[0.0, 0.0], [w, 0.0], [w, b], [a, b], [a, d], [0.0, d]]);
                (vec![outline], w * b + a * (d - b), [a, b])
            }
            Form::Courtyard => {
                let yard = ring(&[[a, b], [a, d - b], [w - a, d - b], [w - a, b]]);
                (vec![rectangle(w, d), yard], w * d - (w - 2.0 * a) * (d - 2.0 * b), [a, b])
            }
        };
        let polygons = prism(&rings, 0.0, height);
        Self {
            form,
            outline: rings[0].clone(),
            opposite: opposite.into(),
            area,
            height,
            outer_count: polygons.len(),
            polygons,
            volume: area * height..=area * height,
        }
    }

    /// The walls stay planar. Each triangle of the top that has the corner adds a third of its area
    /// times the lift, so the gain depends on the triangulation.
    fn bend(&mut self, _: &mut Random) {
        let corner = self.outline[1].extend(self.height);
        for point in self.polygons.iter_mut().flatten().flatten() {
            if *point == corner {
                point.z += LIFT;
            }
        }
        self.volume = *self.volume.start()..=self.volume.end() + self.area * LIFT / 3.0;
    }

    /// A wall between two edges, or a floor whose sides lie inside the walls; from one side or both.
    fn add_inner_wall(&mut self, random: &mut Random) {
        let mut inner = wall(DVec2::ZERO, self.opposite, 0.0, self.height);
        if random.below(2) == 0 {
            inner = self.polygons[0].clone();
            for point in inner.iter_mut().flatten() {
                point.z = self.height / 2.0;
            }
        }
        if random.below(2) == 0 {
            self.polygons.push(turned(&inner));
        }
        self.polygons.push(inner);
    }

    /// A box of 2 by 3 that touches in a corner, along an edge, or along a part of one.
    fn add_annex(&mut self, random: &mut Random) {
        let [low, high] = [[-4.0, 0.0], [0.0, self.height], [0.0, 4.0]][random.below(3)];
        self.polygons.extend(prism(&[rectangle(-2.0, -3.0)], low, high));
        let gain = 6.0 * (high - low);
        self.volume = self.volume.start() + gain..=self.volume.end() + gain;
    }

    fn remove_face(&mut self, random: &mut Random) {
        self.polygons.remove(random.below(self.outer_count));
        self.outer_count -= 1;
    }

    /// A wall's ring makes a loop around a window at its first corner.
    fn pinch_ring(&mut self, random: &mut Random) {
        let ring = &mut self.polygons[2 + random.below(self.outer_count - 2)][0];
        let corner = ring[0];
        let along = ring[1] - corner;
        let up = ring[3] - corner;
        let lower = corner + 0.4 * along + 0.2 * up;
        let upper = corner + 0.2 * along + 0.4 * up;
        ring.extend([corner, upper, lower]);
        self.polygons.push(vec![vec![corner, lower, upper]]);
    }

    /// A ring of the prism, and the index of a side's end in it.
    fn any_side(&mut self, random: &mut Random) -> (&mut Vec<DVec3>, usize) {
        let rings = &mut self.polygons[random.below(self.outer_count)];
        let ring = random.below(rings.len());
        let end = 1 + random.below(rings[ring].len() - 1);
        (&mut rings[ring], end)
    }

    fn add_t_junction(&mut self, random: &mut Random) {
        let (ring, end) = self.any_side(random);
        ring.insert(end, ring[end - 1].lerp(ring[end], random.between(0.2, 0.8)));
    }

    fn duplicate_face(&mut self, random: &mut Random) {
        let mut copy = self.polygons[random.below(self.outer_count)].clone();
        copy[0].rotate_left(random.below(3));
        self.polygons.push(if random.below(2) == 0 { turned(&copy) } else { copy });
    }

    fn add_degenerate_face(&mut self, random: &mut Random) {
        let (ring, end) = self.any_side(random);
        let from = ring[end - 1];
        let to = ring[end];
        let third = [from, from.midpoint(to), from.lerp(to, 1.5)][random.below(3)];
        self.polygons.push(vec![vec![from, to, third]]);
    }

    fn repeat_point(&mut self, random: &mut Random) {
        let (ring, end) = self.any_side(random);
        ring.insert(end, ring[end]);
    }

    fn nearly_repeat_point(&mut self, random: &mut Random) {
        let (ring, end) = self.any_side(random);
        let offset = DVec3::from([(); 3].map(|()| random.between(-0.0004, 0.0004)));
        ring.insert(end, ring[end] + offset);
    }

    /// One polygon, all, or about half of them.
    fn turn_faces(&mut self, random: &mut Random) {
        let share = [0.0, 0.5, 1.0][random.below(3)];
        let chosen = random.below(self.outer_count);
        for (index, rings) in self.polygons.iter_mut().enumerate() {
            if index == chosen || random.between(0.0, 1.0) < share {
                *rings = turned(rings);
            }
        }
    }

    /// The polygons in any order. Most houses are turned, and far from the origin.
    fn placed(&self, random: &mut Random) -> Vec<Rings> {
        let mut rotation = DQuat::IDENTITY;
        let mut offset = DVec3::ZERO;
        if self.form == Form::Gabled {
            rotation = DQuat::from_rotation_x(90f64.to_radians());
        }
        if random.below(4) > 0 {
            rotation = DQuat::from_rotation_z(random.between(0.0, 360.0).to_radians()) * rotation;
            offset = DVec3::new(85_000.0, 446_000.0, 30.0) * random.between(0.5, 1.0);
        }
        let place =
            |ring: &Vec<DVec3>| ring.iter().map(|&point| rotation * point + offset).collect();
        let mut polygons = Vec::new();
        for rings in &self.polygons {
            let polygon = rings.iter().map(place).collect();
            polygons.insert(random.below(polygons.len() + 1), polygon);
        }
        polygons
    }
}

pub(crate) struct Case {
    pub(crate) name: String,
    pub(crate) polygons: Vec<Rings>,
    pub(crate) volume: RangeInclusive<f64>,
}

/// Each form with each list of damages, once for each seed.
pub(crate) fn cases(lists: &[Vec<Damage>], seeds: u64) -> Vec<Case> {
    let mut cases = Vec::new();
    for damages in lists {
        let names: Vec<&str> = damages.iter().map(|(name, _)| *name).collect();
        for form in FORMS {
            for _ in 0..seeds {
                let seed = cases.len() as u64;
                let mut random = Random(seed.wrapping_mul(0x9E37_79B9_7F4A_7C15));
                let mut house = House::new(form, &mut random);
                for (_, damage) in damages {
                    damage(&mut house, &mut random);
                }
                let name = format!("{names:?}, {form:?}, seed {seed}");
                let polygons = house.placed(&mut random);
                cases.push(Case { name, polygons, volume: house.volume });
            }
        }
    }
    cases
}
