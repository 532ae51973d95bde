//! Cuts geometry at the 180th meridian, as RFC 7946 asks.
//!
//! Longitudes come without a jump, so they may pass 180 degrees. What lies on each side is taken by
//! itself. A ring falls into chains, each of which starts and ends on the meridian. A polygon is
//! plane, so all those ends lie on one line, where starts and ends alternate. The nth end along it
//! is therefore joined to the nth start. This holds for walls and for holes too.

use cityconv_model::Point;

/// The outer ring, then the holes. Each is closed.
type Rings = Vec<Vec<Point>>;

/// The 180th meridian.
#[derive(Clone, Copy)]
pub(crate) struct Meridian {
    longitude: f64,
}

/// What lies west or east of the meridian.
#[derive(Clone, Copy)]
struct Side {
    longitude: f64,
    is_east: bool,
}

impl Meridian {
    /// `longitude` is 180 degrees in the unit of the coordinates.
    pub(crate) fn at(longitude: f64) -> Self {
        Self { longitude }
    }

    pub(crate) fn is_passed_by(self, points: &[Point]) -> bool {
        points.iter().any(|point| point[0].abs() > self.longitude)
    }

    /// The same place with a longitude within 180 degrees.
    pub(crate) fn wrapped(self, [x, y, z]: Point) -> Point {
        [if x.abs() > self.longitude { x - self.turns_before(x) } else { x }, y, z]
    }

    pub(crate) fn cut_line(self, line: &[Point]) -> Vec<Vec<Point>> {
        let mut parts = Vec::new();
        for side in self.sides(line) {
            parts.extend(side.chains(line).into_iter().map(|chain| self.moved(side, chain)));
        }
        parts
    }

    pub(crate) fn cut_polygon(self, rings: &[Vec<Point>]) -> Vec<Rings> {
        let mut parts = Vec::new();
        for side in self.sides(&rings.concat()) {
            for part in side.polygons(rings) {
                parts.push(part.into_iter().map(|ring| self.moved(side, ring)).collect());
            }
        }
        parts
    }

    /// The whole turns around the earth that a longitude has too many.
    fn turns_before(self, x: f64) -> f64 {
        let turn = 2.0 * self.longitude;
        ((x + self.longitude) / turn).floor() * turn
    }

    /// The sides of the first pass of the meridian east of the westernmost point.
    fn sides(self, points: &[Point]) -> [Side; 2] {
        let west = points.iter().map(|point| point[0]).fold(f64::INFINITY, f64::min);
        let longitude = self.turns_before(west) + self.longitude;
        [false, true].map(|is_east| Side { longitude, is_east })
    }

    fn moved(self, side: Side, mut points: Vec<Point>) -> Vec<Point> {
        let edge = if side.is_east { -self.longitude } else { self.longitude };
        for point in &mut points {
            point[0] += edge - side.longitude;
        }
        points
    }
}

impl Side {
    fn has(self, point: Point) -> bool {
        if self.is_east { point[0] > self.longitude } else { point[0] < self.longitude }
    }

    fn crossing(self, from: Point, to: Point) -> Point {
        let share = (self.longitude - from[0]) / (to[0] - from[0]);
        let between = |axis: usize| from[axis] + share * (to[axis] - from[axis]);
        [self.longitude, between(1), between(2)]
    }

    /// The stretches of a line that lie on this side.
    fn chains(self, line: &[Point]) -> Vec<Vec<Point>> {
        let mut chains = Vec::new();
        let mut chain = Vec::new();
        for &[from, to] in line.array_windows() {
            if !self.has(from) && !self.has(to) {
                continue;
            }
            if chain.is_empty() {
                chain.push(if self.has(from) { from } else { self.crossing(to, from) });
            }
            if self.has(to) {
                chain.push(to);
            } else {
                chain.push(self.crossing(from, to));
                chains.push(std::mem::take(&mut chain));
            }
        }
        if !chain.is_empty() {
            chains.push(chain);
        }
        chains
    }

    /// The parts of a polygon that lie on this side.
    fn polygons(self, rings: &[Vec<Point>]) -> Vec<Rings> {
        let mut chains = Vec::new();
        let mut whole = Vec::new();
        for ring in rings {
            match ring.iter().position(|&point| !self.has(point)) {
                Some(start) => {
                    chains.extend(self.chains(&[&ring[start..], &ring[1..=start]].concat()))
                }
                None => whole.push(ring.clone()),
            }
        }
        if chains.is_empty() {
            return if whole.is_empty() { Vec::new() } else { vec![whole] };
        }
        let axis = axis_of_cut(&chains);
        let mut parts: Vec<Rings> =
            join(&chains, axis).into_iter().map(|ring| vec![ring]).collect();
        for hole in whole {
            let owner = parts.iter().position(|part| encloses(&part[0], hole[0], axis));
            parts[owner.unwrap_or(0)].push(hole);
        }
        parts
    }
}

fn end_of(chain: &[Point]) -> Point {
    chain[chain.len() - 1]
}

/// Whether the cut runs along the latitude, or straight up as in a wall.
fn axis_of_cut(chains: &[Vec<Point>]) -> usize {
    /// About a millimetre.
    const SAME_LATITUDE: f64 = 1e-8;
    let latitude = chains[0][0][1];
    let mut ends = chains.iter().flat_map(|chain| [chain[0], end_of(chain)]);
    if ends.all(|end| (end[1] - latitude).abs() < SAME_LATITUDE) { 2 } else { 1 }
}

/// Closed rings of the chains.
fn join(chains: &[Vec<Point>], axis: usize) -> Vec<Vec<Point>> {
    let sorted_by = |place: fn(&[Point]) -> Point| {
        let mut order: Vec<usize> = (0..chains.len()).collect();
        order.sort_by(|&a, &b| place(&chains[a])[axis].total_cmp(&place(&chains[b])[axis]));
        order
    };
    let mut successors = vec![None; chains.len()];
    for (ending, starting) in sorted_by(end_of).into_iter().zip(sorted_by(|chain| chain[0])) {
        successors[ending] = Some(starting);
    }
    let mut rings = Vec::new();
    for first in 0..chains.len() {
        let mut ring: Vec<Point> = Vec::new();
        let mut current = first;
        while let Some(next) = successors[current].take() {
            ring.extend(&chains[current]);
            current = next;
        }
        if let Some(&start) = ring.first() {
            ring.push(start);
            rings.push(ring);
        }
    }
    rings
}

/// Whether a ray from the point crosses the ring an odd number of times.
fn encloses(ring: &[Point], point: Point, axis: usize) -> bool {
    let is_crossed = |[from, to]: &&[Point; 2]| {
        let share = (point[axis] - from[axis]) / (to[axis] - from[axis]);
        (from[axis] > point[axis]) != (to[axis] > point[axis])
            && point[0] < from[0] + share * (to[0] - from[0])
    };
    ring.array_windows().filter(is_crossed).count() % 2 == 1
}
