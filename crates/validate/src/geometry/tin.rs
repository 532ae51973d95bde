//! What a `gml:Tin` must be beyond a triangulated surface.

use cityconv_model::vocabulary::gml;
use cityconv_model::{Code, Geometry, NodeId, Shape, lexical};
use foldhash::HashMap;
use glam::DVec3;

use super::plane::sides_of;
use super::shell::Shell;
use super::{Flaw, Space};

/// By how many radians the angles across a side may exceed a half turn, for rounded coordinates.
const SLACK: f64 = 0.01;

/// `shell` has its triangles, if it has valid ones.
pub(super) fn check(
    geometry: &Geometry,
    tin: NodeId,
    shell: Option<&Shell>,
    space: &Space,
) -> Vec<Flaw> {
    let parts = |shape| {
        geometry.children(tin).iter().copied().filter(move |&part| geometry.shape(part) == shape)
    };
    let controls: Vec<DVec3> = parts(Shape::ControlPoints)
        .flat_map(|part| geometry.points(part))
        .take(3)
        .map(|&point| space.local(point))
        .collect();
    let mut flaws =
        Vec::from_iter((controls.len() < 3).then(|| {
            Flaw::new(Code::TinTooFewPoints, controls.first().copied().unwrap_or_default())
        }));
    let Some(shell) = shell else { return flaws };

    let longest = geometry
        .details(tin)
        .iter()
        .find(|detail| detail.name == gml::maxLength)
        .and_then(|detail| lexical::number(detail.text()?));
    let longest = longest
        .filter(|&longest| longest > 0.0)
        .map_or(f64::INFINITY, |longest| longest * space.scale.z);
    let too_long = shell.corners().find_map(|triangle| {
        sides_of(&triangle).find(|[from, to]| from.truncate().distance(to.truncate()) > longest)
    });
    flaws.extend(too_long.map(|[from, to]| Flaw::new(Code::TinSideTooLong, from.midpoint(to))));
    // Break lines overrule the criterion.
    if parts(Shape::BreakLines).all(|lines| geometry.children(lines).is_empty()) {
        flaws.extend(not_delaunay(shell).map(|at| Flaw::new(Code::TinNotDelaunay, at)));
    }
    flaws
}

/// The middle of a side whose two opposite angles, seen from above, add up to more than a half turn.
fn not_delaunay(shell: &Shell) -> Option<DVec3> {
    let mut angles = HashMap::<[u32; 2], f64>::default();
    let mut corners =
        shell.triangles.iter().flat_map(|&([a, b, c], _)| [[a, b, c], [b, c, a], [c, a, b]]);
    corners.find_map(|corners| {
        let [from, to, apex] = corners.map(|corner| shell.points[corner as usize]);
        let (one, other) = ((from - apex).truncate(), (to - apex).truncate());
        let sum =
            angles.entry([corners[0].min(corners[1]), corners[0].max(corners[1])]).or_default();
        *sum += one.perp_dot(other).abs().atan2(one.dot(other));
        (*sum > std::f64::consts::PI + SLACK).then(|| from.midpoint(to))
    })
}
