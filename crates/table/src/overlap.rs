//! Keeps one thing from showing at two levels of detail.
//!
//! Some files give a building an LoD1 box and its parts LoD2 roofs, and the box would hide the
//! roofs. So a grid of probes is laid over each object, seen from above. If finer objects at about
//! the same height cover more than half of the probes that hit it, its faces are dropped.

use std::borrow::Cow;

use cityconv_model::vocabulary::{bldg, brid, dem, tun};
use cityconv_model::{Books, Bounds, Geometry, LocalFrame, Lod, Member, Point, Rule};

use crate::shown::Shown;

/// Beyond this, the parts are compared with the whole only.
const MAX_PARTS: usize = 100;
/// How many places along each side of an object are probed.
const PROBES: u32 = 8;
/// What is no higher than this is flat. A change of the vertical datum tilts a footprint a little.
const FLAT_METRES: f64 = 0.1;

/// Drops the faces of each object whose place is mostly taken by finer ones. The whole, or else
/// its first part, comes first.
pub(crate) fn hide_coarser_parts(objects: &mut [Shown], member: &Member, books: &mut Books) {
    let compared: Vec<usize> =
        (0..objects.len()).filter(|&index| index == 0 || is_part(&objects[index])).collect();
    if compared.iter().all(|&index| objects[index].lod == objects[0].lod) {
        return;
    }
    let frame = member.axes.at(member.first_position().unwrap_or_default());
    let bodies: Vec<Body> =
        compared.iter().map(|&index| Body::of(&objects[index], &member.geometry, &frame)).collect();
    for (position, body) in bodies.iter().enumerate() {
        let others = match position {
            0 => &bodies[..],
            1..MAX_PARTS => &bodies[..bodies.len().min(MAX_PARTS)],
            _ => &bodies[..1],
        };
        let finer: Vec<&Body> = others
            .iter()
            .filter(|other| other.lod > body.lod && body.is_level_with(other))
            .collect();
        if !finer.is_empty() && body.is_mostly_covered_by(&finer) {
            for face in objects[compared[position]].faces.drain(..) {
                books.left_out(face.polygon, Rule::HiddenByParts);
            }
        }
    }
}

fn is_part(shown: &Shown) -> bool {
    matches!(
        shown.object().term(),
        bldg::BuildingPart | brid::BridgePart | tun::TunnelPart | dem::TINRelief
    )
}

/// The space that an object takes up.
struct Body {
    lod: Option<Lod>,
    /// The rings of each face, in metres.
    faces: Vec<Vec<Vec<Point>>>,
    bounds: Bounds,
    is_terrain: bool,
}

impl Body {
    fn of(shown: &Shown, geometry: &Geometry, frame: &LocalFrame) -> Self {
        let in_metres =
            |ring: Cow<[Point]>| ring.iter().map(|&point| frame.to_local(point)).collect();
        let faces: Vec<Vec<Vec<_>>> =
            shown.faces.iter().map(|face| face.rings(geometry).map(in_metres).collect()).collect();
        let points = faces.iter().flatten().flat_map(|ring| ring.iter().copied());
        let bounds = Bounds::around(points).unwrap_or(Bounds::EMPTY);
        Self { lod: shown.lod, faces, bounds, is_terrain: shown.object().class == dem::TINRelief }
    }

    fn bottom(&self) -> f64 {
        self.bounds.low[2]
    }

    fn top(&self) -> f64 {
        self.bounds.high[2]
    }

    /// False for a tower on a base. A footprint or a terrain has no height to judge by.
    fn is_level_with(&self, other: &Self) -> bool {
        let shared = self.top().min(other.top()) - self.bottom().max(other.bottom());
        let height = (self.top() - self.bottom()).min(other.top() - other.bottom());
        self.is_terrain || height <= FLAT_METRES || shared > height / 2.0
    }

    fn is_mostly_covered_by(&self, others: &[&Self]) -> bool {
        let mut hits = 0;
        let mut covered = 0;
        for row in 0..PROBES {
            for column in 0..PROBES {
                let probe = [self.probe_along(0, column), self.probe_along(1, row)];
                if !self.covers(probe) {
                    continue;
                }
                hits += 1;
                if others.iter().any(|other| other.covers(probe)) {
                    covered += 1;
                }
            }
        }
        2 * covered > hits
    }

    /// The middle of one cell of the grid, on one axis.
    fn probe_along(&self, axis: usize, cell: u32) -> f64 {
        let Bounds { low, high } = self.bounds;
        low[axis] + (high[axis] - low[axis]) * (f64::from(cell) + 0.5) / f64::from(PROBES)
    }

    /// Whether a face lies above or below the place.
    fn covers(&self, [x, y]: [f64; 2]) -> bool {
        let Bounds { low, high } = self.bounds;
        (low[0]..=high[0]).contains(&x)
            && (low[1]..=high[1]).contains(&y)
            && self.faces.iter().any(|rings| encloses(rings, [x, y]))
    }
}

/// A place is inside a polygon if a ray from it crosses an odd number of edges.
fn encloses(rings: &[Vec<Point>], [x, y]: [f64; 2]) -> bool {
    let is_crossed = |edge: &&[Point]| {
        let [from_x, from_y, _] = edge[0];
        let [to_x, to_y, _] = edge[1];
        (from_y > y) != (to_y > y) && x < from_x + (y - from_y) / (to_y - from_y) * (to_x - from_x)
    };
    let edges = rings.iter().flat_map(|ring| ring.windows(2));
    edges.filter(is_crossed).count() % 2 == 1
}
