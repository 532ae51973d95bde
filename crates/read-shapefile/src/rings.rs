//! Sorts the rings of a record into polygons with holes.
//!
//! The direction of a ring should tell, but many writers ignore that, and a wall has none from
//! above. So a ring is a hole if the smallest ring around it, in its plane, is not one. That takes
//! quadratic time. Once a record has used up its steps, a ring is a hole of the polygon before it
//! if it runs the other way.

use cityconv_model::Point;
use glam::DVec3;

pub(crate) type Ring = Vec<Point>;

/// The comparisons of rings and edges that a record may take for each of its positions.
const STEPS_PER_POSITION: usize = 2000;
/// How far a hole may be from the plane of a ring that is flat.
const OFF_PLANE: f64 = 0.05;
/// How many corners of a ring are tried, since a hole may touch the ring around it.
const SAMPLES: usize = 5;

/// Where a ring lies.
struct Plane {
    origin: DVec3,
    /// Its length is twice the area.
    normal: DVec3,
    /// How far the farthest corner is from the plane.
    warp: f64,
    low: DVec3,
    high: DVec3,
}

impl Plane {
    fn of(ring: &Ring) -> Self {
        let origin = DVec3::from(ring.first().copied().unwrap_or_default());
        let mut plane = Self { origin, normal: DVec3::ZERO, warp: 0.0, low: origin, high: origin };
        for edge in ring.windows(2) {
            let end = DVec3::from(edge[1]);
            plane.normal += (DVec3::from(edge[0]) - origin).cross(end - origin);
            plane.low = plane.low.min(end);
            plane.high = plane.high.max(end);
        }
        // Heights in metres over degrees would tilt the normal of a footprint on a slope, so the
        // distances are taken along an axis.
        plane.warp = ring.iter().map(|&corner| plane.distance(corner)).fold(0.0, f64::max);
        plane
    }

    /// The axis along which the ring is looked at: from above, unless it is a wall.
    fn axis(&self) -> usize {
        let size = self.high - self.low;
        let normal = self.normal.abs();
        if normal.z > 0.01 * (size.x * size.x + size.y * size.y) {
            return 2;
        }
        normal.max_position()
    }

    fn distance(&self, point: Point) -> f64 {
        ((DVec3::from(point) - self.origin).dot(self.normal) / self.normal[self.axis()]).abs()
    }

    fn area(&self) -> f64 {
        self.normal[self.axis()].abs()
    }

    fn may_hold(&self, inner: &Self) -> bool {
        let axis = self.axis();
        let spans = |other: usize| {
            self.low[other] <= inner.low[other] && inner.high[other] <= self.high[other]
        };
        spans((axis + 1) % 3)
            && spans((axis + 2) % 3)
            && inner.normal[axis].abs() < self.area()
            && self.is_near(inner.origin.to_array())
    }

    fn is_near(&self, point: Point) -> bool {
        self.distance(point) <= 2.0 * self.warp + OFF_PLANE
    }

    /// Whether most of the sampled corners of `inner` are inside the ring of this plane.
    fn holds(&self, ring: &Ring, inner: &Ring) -> bool {
        let samples = inner.iter().step_by(inner.len().div_ceil(SAMPLES).max(1)).skip(1);
        let inside = samples.clone().filter(|corner| encloses(ring, self.axis(), corner)).count();
        2 * inside > samples.count() && inner.iter().all(|&corner| self.is_near(corner))
    }
}

/// Counts the edges that a ray from the point crosses.
fn encloses(ring: &Ring, axis: usize, point: &Point) -> bool {
    let u = (axis + 1) % 3;
    let v = (axis + 2) % 3;
    let crosses = |(a, b): &(&Point, &Point)| {
        (a[v] > point[v]) != (b[v] > point[v])
            && point[u] < a[u] + (point[v] - a[v]) / (b[v] - a[v]) * (b[u] - a[u])
    };
    ring.iter().zip(ring.iter().cycle().skip(1)).filter(crosses).count() % 2 == 1
}

/// The polygons in the order of their outer rings.
pub(crate) fn nest(rings: Vec<Ring>) -> Vec<Vec<Ring>> {
    if rings.len() == 1 {
        return vec![rings];
    }
    let planes: Vec<Plane> = rings.iter().map(Plane::of).collect();
    let owners = owners_by_place(&rings, &planes).unwrap_or_else(|| owners_by_direction(&planes));
    let mut polygons = vec![Vec::new(); rings.len()];
    for (index, ring) in rings.into_iter().enumerate() {
        match owners[index] {
            Some(owner) => polygons[owner].push(ring),
            None => polygons[index].insert(0, ring),
        }
    }
    polygons.retain(|polygon| !polygon.is_empty());
    polygons
}

/// For each ring, the ring that it is a hole of. Gives none if that takes too long.
fn owners_by_place(rings: &[Ring], planes: &[Plane]) -> Option<Vec<Option<usize>>> {
    let mut steps = rings.iter().map(Vec::len).sum::<usize>().saturating_mul(STEPS_PER_POSITION);
    let mut largest_first = Vec::from_iter(0..rings.len());
    largest_first.sort_by(|&a, &b| planes[b].area().total_cmp(&planes[a].area()));
    let mut owners = vec![None; rings.len()];
    for (rank, &inner) in largest_first.iter().enumerate() {
        for &outer in largest_first[..rank].iter().rev() {
            steps = steps.checked_sub(1)?;
            if !planes[outer].may_hold(&planes[inner]) {
                continue;
            }
            steps = steps.checked_sub(SAMPLES * rings[outer].len() + rings[inner].len())?;
            if planes[outer].holds(&rings[outer], &rings[inner]) {
                owners[inner] = owners[outer].is_none().then_some(outer);
                break;
            }
        }
    }
    Some(owners)
}

fn owners_by_direction(planes: &[Plane]) -> Vec<Option<usize>> {
    let mut owners = Vec::new();
    let mut outer = 0;
    for (index, plane) in planes.iter().enumerate() {
        let is_hole = planes[outer].normal.dot(plane.normal) < 0.0 && planes[outer].may_hold(plane);
        if !is_hole {
            outer = index;
        }
        owners.push(is_hole.then_some(outer));
    }
    owners
}
