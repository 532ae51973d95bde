//! How the shells of a solid lie to each other.
//!
//! Two shells overlap if a triangle of one pierces the other, or if one is inside the other. The
//! second is tested with probes: points just behind the triangles of a shell.

use cityconv_model::{Bounds, Code};
use glam::DVec3;

use super::flaw::Flaw;
use super::interior;
use super::nearness::{find_pair, padded_bounds};
use super::shell::Shell;
use super::triangles::{Triangle, centre, normal, piercing, share_area};

/// How many triangles of a shell are probed for lying inside another.
const MAX_PROBES: usize = 250;

/// The shells are valid, and the outer one is the first.
pub(super) fn check(shells: &[Shell], snap: f64) -> Result<(), Flaw> {
    for (index, shell) in shells.iter().enumerate() {
        let faces_outward = shell.volume() > 0.0;
        let is_outer = index == 0;
        if faces_outward != is_outer {
            return Err(Flaw::new(Code::ShellInsideOut, shell.points[0]));
        }
    }
    let [outer, cavities @ ..] = shells else { return Ok(()) };
    if cavities.is_empty() {
        return Ok(());
    }
    for cavity in cavities {
        if let Some(at) = Contact::of(outer, cavity, snap).any() {
            return Err(Flaw::new(Code::ShellsIntersect, at));
        }
        if let Some(at) = probes(cavity, snap).find(|&point| !outer.encloses(point)) {
            return Err(Flaw::new(Code::CavityOutside, at));
        }
    }
    let meeting = find_pair(&shell_bounds(cavities, snap), |first, second| {
        let one = &cavities[first];
        let other = &cavities[second];
        Contact::of(one, other, snap).any().or_else(|| common_point(one, other, snap))
    });
    match meeting {
        Some(at) => Err(Flaw::new(Code::ShellsIntersect, at)),
        None => interior::check(shells, snap),
    }
}

pub(super) fn shell_bounds(shells: &[Shell], margin: f64) -> Vec<Bounds> {
    shells.iter().map(|shell| padded_bounds(shell.points.iter().copied(), margin)).collect()
}

/// How two shells meet.
pub(super) struct Contact {
    /// Where one passes through the other.
    pub(super) pierced: Option<DVec3>,
    /// Where they lie face to face.
    pub(super) shared: Option<DVec3>,
}

impl Contact {
    pub(super) fn of(first: &Shell, second: &Shell, snap: f64) -> Self {
        let triangles: Vec<Triangle> =
            first.placed_triangles().chain(second.placed_triangles()).collect();
        let boxes: Vec<Bounds> =
            triangles.iter().map(|&triangle| padded_bounds(triangle, snap)).collect();
        let second_start = first.triangles.len();
        let mut shared = None;
        let pierced = find_pair(&boxes, |lower, higher| {
            let is_same_shell = higher < second_start || lower >= second_start;
            if is_same_shell {
                return None;
            }
            let one = triangles[lower];
            let other = triangles[higher];
            if shared.is_none() && share_area(one, other, snap) {
                shared = Some(centre(one));
            }
            piercing(one, other, snap).or_else(|| piercing(other, one, snap))
        });
        Self { pierced, shared }
    }

    /// Where they meet in either way.
    fn any(self) -> Option<DVec3> {
        self.pierced.or(self.shared)
    }
}

/// A point inside both shells.
pub(super) fn common_point(first: &Shell, second: &Shell, snap: f64) -> Option<DVec3> {
    probes(first, snap)
        .find(|&point| second.encloses(point))
        .or_else(|| probes(second, snap).find(|&point| first.encloses(point)))
}

/// Points just inside a shell: behind the middle of its triangles, and near their corners.
fn probes(shell: &Shell, snap: f64) -> impl Iterator<Item = DVec3> {
    let depth = (2.0 * snap).max(1e-6) * shell.volume().signum();
    let behind = move |triangle: Triangle| {
        let middle = centre(triangle);
        let [a, b, c] = triangle.map(|corner| corner.lerp(middle, 0.1));
        let offset = normal(triangle).normalize_or_zero() * depth;
        [middle, a, b, c].map(|point| point - offset)
    };
    let step = shell.triangles.len().div_ceil(MAX_PROBES).max(1);
    let points = shell.placed_triangles().step_by(step).flat_map(behind);
    // Behind a thin part lies the outside again.
    points.filter(|&point| shell.encloses(point))
}
