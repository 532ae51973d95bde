//! How the shells of a solid, and the solids of a composite, lie to each other.

use cityconv_model::Code;
use foldhash::HashMap;
use glam::DVec3;

use super::Flaw;
use super::nearness::{Bounds, Components, find_pair, snapped};
use super::plane::sides_of;
use super::shell::{Shell, volume};
use super::triangles::{Triangle, centre, normal, piercing, share_area};

/// How many triangles of a shell are probed for lying inside another.
const MAX_PROBES: usize = 250;

/// The shells are valid, and the outer one is the first.
pub(super) fn check(shells: &[Shell], snap: f64) -> Result<(), Flaw> {
    if let Some((_, turned)) = shells
        .iter()
        .enumerate()
        .find(|(position, shell)| (shell.volume() > 0.0) != (*position == 0))
    {
        return Err(Flaw::new(Code::ShellInsideOut, turned.points[0]));
    }
    let [outer, cavities @ ..] = shells else { return Ok(()) };
    for cavity in cavities {
        match Contact::of(outer, cavity, snap) {
            Contact { pierced: Some(at), .. } | Contact { shared: Some(at), .. } => {
                return Err(Flaw::new(Code::ShellsIntersect, at));
            }
            _ => probes(cavity, snap)
                .find(|&point| !outer.encloses(point))
                .map_or(Ok(()), |at| Err(Flaw::new(Code::CavityOutside, at)))?,
        }
    }
    let meeting = find_pair(&bounds(cavities, snap), |first, second| {
        let contact = Contact::of(&cavities[first], &cavities[second], snap);
        contact
            .pierced
            .or(contact.shared)
            .or_else(|| common_point(&cavities[first], &cavities[second], snap))
    });
    meeting.map_or(Ok(()), |at| Err(Flaw::new(Code::ShellsIntersect, at)))
}

/// The solids are valid.
pub(super) fn check_composite(solids: &[Shell], snap: f64) -> Result<(), Flaw> {
    let mut components = Components::new(solids.len());
    let overlap = find_pair(&bounds(solids, snap), |first, second| {
        let contact = Contact::of(&solids[first], &solids[second], snap);
        contact.shared.iter().for_each(|_| _ = components.join(first, second));
        contact.pierced.or_else(|| common_point(&solids[first], &solids[second], snap))
    });
    let flaw = overlap.map(|at| Flaw::new(Code::SolidsIntersect, at));
    let flaw = flaw.or_else(|| {
        components.stray().map(|solid| Flaw::new(Code::SolidsDisconnected, solids[solid].points[0]))
    });
    flaw.or_else(|| cavity(solids, snap).map(|at| Flaw::new(Code::SolidsHollow, at)))
        .map_or(Ok(()), Err)
}

fn bounds(shells: &[Shell], margin: f64) -> Vec<Bounds> {
    shells.iter().map(|shell| Bounds::of(shell.points.iter().copied(), margin)).collect()
}

/// How two shells meet.
#[derive(Default)]
struct Contact {
    /// Where one passes through the other.
    pierced: Option<DVec3>,
    /// Where they lie face to face.
    shared: Option<DVec3>,
}

impl Contact {
    fn of(first: &Shell, second: &Shell, snap: f64) -> Self {
        let (triangles, count) =
            (first.corners().chain(second.corners()).collect::<Vec<_>>(), first.triangles.len());
        let (boxes, mut shared) = (
            triangles.iter().map(|&triangle| Bounds::of(triangle, snap)).collect::<Vec<_>>(),
            None,
        );
        let pierced = find_pair(&boxes, |one, other| {
            let (one, other) =
                (one < count && other >= count).then(|| (triangles[one], triangles[other]))?;
            shared = shared.or_else(|| share_area(one, other, snap).then(|| centre(one)));
            piercing(one, other, snap).or_else(|| piercing(other, one, snap))
        });
        Self { pierced, shared }
    }
}

fn common_point(first: &Shell, second: &Shell, snap: f64) -> Option<DVec3> {
    probes(first, snap)
        .find(|&point| second.encloses(point))
        .or_else(|| probes(second, snap).find(|&point| first.encloses(point)))
}

/// Points just inside a shell: behind the middle of its triangles, and near their corners.
fn probes(shell: &Shell, snap: f64) -> impl Iterator<Item = DVec3> {
    let depth = (2.0 * snap).max(1e-6) * shell.volume().signum();
    let behind = move |triangle: Triangle| {
        let (middle, [a, b, c]) =
            (centre(triangle), triangle.map(|corner| corner.lerp(centre(triangle), 0.1)));
        [middle, a, b, c].map(|point| point - normal(triangle).normalize_or_zero() * depth)
    };
    let points =
        shell.corners().step_by(shell.triangles.len().div_ceil(MAX_PROBES).max(1)).flat_map(behind);
    // Behind a thin part lies the outside again.
    points.filter(|&point| shell.encloses(point))
}

/// A point of an empty space that the solids enclose. It shows only where they meet in equal polygons:
/// without those, a part of what is left faces inward.
fn cavity(solids: &[Shell], snap: f64) -> Option<DVec3> {
    let points: Vec<DVec3> = solids.iter().flat_map(|solid| &solid.points).copied().collect();
    let (same, mut start, mut polygons) = (snapped(&points, snap), 0, Vec::<Vec<[u32; 3]>>::new());
    for solid in solids {
        let polygon = |triangles: &[([u32; 3], u32)]| {
            triangles
                .iter()
                .map(|(corners, _)| corners.map(|corner| same[start + corner as usize]))
                .collect()
        };
        polygons.extend(solid.triangles.chunk_by(|a, b| a.1 == b.1).map(polygon));
        start += solid.points.len();
    }
    let outline = |polygon: &Vec<[u32; 3]>| {
        polygon.iter().flatten().copied().collect::<std::collections::BTreeSet<u32>>()
    };
    let mut uses = HashMap::<_, u32>::default();
    polygons.iter().for_each(|polygon| *uses.entry(outline(polygon)).or_default() += 1);
    let rest: Vec<[u32; 3]> =
        polygons.iter().filter(|polygon| uses[&outline(polygon)] == 1).flatten().copied().collect();

    let (mut components, mut balance) =
        (Components::new(rest.len()), HashMap::<[u32; 2], (usize, i32)>::default());
    for (position, [from, to]) in rest
        .iter()
        .enumerate()
        .flat_map(|(position, triangle)| sides_of(triangle).map(move |side| (position, side)))
    {
        let (first, sum) = balance.entry([from.min(to), from.max(to)]).or_insert((position, 0));
        *sum += if from < to { 1 } else { -1 };
        components.join(*first, position);
    }
    let mut parts = std::collections::BTreeMap::<usize, Vec<Triangle>>::new();
    rest.iter().enumerate().for_each(|(position, corners)| {
        parts
            .entry(components.of(position))
            .or_default()
            .push(corners.map(|corner| points[corner as usize]))
    });
    balance
        .into_values()
        .filter(|&(_, sum)| sum != 0)
        .for_each(|(open, _)| drop(parts.remove(&components.of(open))));
    parts.into_values().find(|part| volume(part.iter().copied()) < 0.0).map(|part| part[0][0])
}
