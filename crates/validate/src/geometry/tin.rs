//! What a `gml:Tin` must be beyond a triangulated surface.

use cityconv_model::vocabulary::gml;
use cityconv_model::{Code, Geometry, NodeId, Shape, lexical};
use foldhash::HashMap;
use glam::DVec3;

use super::flaw::Flaw;
use super::local_frame::LocalFrame;
use super::plane::sides_of;
use super::shell::{Shell, undirected};

/// By how many radians the angles across a side may exceed a half turn, for rounded coordinates.
const SLACK: f64 = 0.01;

/// `shell` has its triangles, if it has valid ones.
pub(super) fn check(
    geometry: &Geometry,
    tin: NodeId,
    shell: Option<&Shell>,
    frame: &LocalFrame,
) -> Vec<Flaw> {
    let parts = |shape| {
        geometry.children(tin).iter().copied().filter(move |&part| geometry.shape(part) == shape)
    };
    let mut flaws = Vec::new();
    let control_points: Vec<DVec3> = parts(Shape::ControlPoints)
        .flat_map(|part| geometry.points(part))
        .take(3)
        .map(|&point| frame.local(point))
        .collect();
    if control_points.len() < 3 {
        flaws.push(Flaw::at_first(Code::TinTooFewPoints, &control_points));
    }
    let Some(shell) = shell else { return flaws };

    if let Some(max_length) = max_length(geometry, tin)
        && let Some(at) = side_longer_than(shell, max_length * frame.metres_per_height())
    {
        flaws.push(Flaw::new(Code::TinSideTooLong, at));
    }
    // Break lines overrule the criterion.
    let has_break_lines =
        parts(Shape::BreakLines).any(|lines| !geometry.children(lines).is_empty());
    if !has_break_lines && let Some(at) = side_against_delaunay(shell) {
        flaws.push(Flaw::new(Code::TinNotDelaunay, at));
    }
    flaws
}

/// The longest side that the TIN allows itself, if it sets a limit.
fn max_length(geometry: &Geometry, tin: NodeId) -> Option<f64> {
    let detail = geometry.details(tin).iter().find(|detail| detail.name == gml::maxLength)?;
    lexical::number(detail.text()?).filter(|&length| length > 0.0)
}

/// The middle of a side that is too long, seen from above.
fn side_longer_than(shell: &Shell, metres: f64) -> Option<DVec3> {
    for triangle in shell.placed_triangles() {
        for [from, to] in sides_of(&triangle) {
            if from.truncate().distance(to.truncate()) > metres {
                return Some(from.midpoint(to));
            }
        }
    }
    None
}

/// The middle of a side whose two opposite angles, seen from above, add up to more than a half turn.
fn side_against_delaunay(shell: &Shell) -> Option<DVec3> {
    let mut opposite_angles = HashMap::<[u32; 2], f64>::default();
    for triangle in &shell.triangles {
        let [a, b, c] = triangle.corners;
        for (side, apex) in [([a, b], c), ([b, c], a), ([c, a], b)] {
            let [from, to] = side.map(|corner| shell.points[corner as usize]);
            let apex = shell.points[apex as usize];
            let one = (from - apex).truncate();
            let other = (to - apex).truncate();
            let sum = opposite_angles.entry(undirected(side)).or_default();
            *sum += one.perp_dot(other).abs().atan2(one.dot(other));
            if *sum > std::f64::consts::PI + SLACK {
                return Some(from.midpoint(to));
            }
        }
    }
    None
}
