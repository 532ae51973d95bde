//! Reads the curve segments that the model has no shape for.
//!
//! A segment's positions may be links to later points, so it is only noted when it is read. At the end
//! of the member, `curves` computes it. An end that was computed misses the neighbouring segment by
//! the rounding of the file's angles and lengths, and is then moved onto it.

use cityconv_driver::Fault;
use cityconv_model::{Code, Geometry, NodeId, Point, Shape, ids};
use foldhash::{HashMap, HashSet};
use glam::DVec3;

use crate::Result;
use crate::curves::{Computed, Form, Parameters, Segment};
use crate::parser::Parser;
use crate::xml::Element;

/// How many positions the segments of one member may come to.
const MAX_POSITIONS: usize = 10_000_000;
/// By which share of its size a segment may miss its neighbour.
const MAX_GAP: f64 = 1e-3;

impl Parser<'_> {
    /// `None` if its coordinates cannot be read, which has been reported.
    pub(crate) fn segment(
        &mut self,
        element: &Element,
        form: Form,
        mut dimension: Option<u8>,
    ) -> Result<Option<NodeId>> {
        let node = self.open_node(element, Shape::LineStringSegment, &mut dimension)?;
        let start = self.nodes.len();
        let mut parameters = Parameters::default();
        let is_whole = self.points(node, dimension, |parser, child| {
            if form == Form::Offset && child.name.local() == "offsetBase" {
                parser.members(child, Shape::Curve, dimension)?;
            } else if form.has_parameter(child.name.local()) {
                parameters.add(&parser.property(&mut child.clone(), None)?);
            } else {
                parser.detail(node, child)?;
            }
            Ok(())
        })?;
        let bases = self.nodes.split_off(start);
        if is_whole {
            self.segments.push(Segment {
                node,
                name: element.name.clone(),
                form,
                parameters,
                bases,
            });
        }
        Ok(is_whole.then_some(node))
    }

    /// Gives the segments of the member their positions.
    pub(crate) fn compute_segments(&mut self) -> Result<()> {
        if self.segments.is_empty() {
            return Ok(());
        }
        let mut segments = std::mem::take(&mut self.segments);
        // An offset curve needs its base.
        segments.sort_by_key(|segment| segment.form == Form::Offset);
        resolve_bases(&mut self.member.geometry, &mut segments);
        let mut room = MAX_POSITIONS;
        let mut loose = HashSet::default();
        for segment in &segments {
            let node = segment.node;
            let geometry = &mut self.member.geometry;
            let crs = geometry.srs_name(node).or(self.member.srs_name.as_deref());
            match segment.compute(geometry, crs, room) {
                Ok(Computed { points, .. }) if points.len() >= room => {
                    let cause = format!(
                        "the curves of one member come to more than the limit of {MAX_POSITIONS} positions"
                    );
                    return Err(Fault::limit(geometry.line(node), cause));
                }
                Ok(Computed { shape, points, is_flat }) => {
                    room -= points.len();
                    geometry.set_shape(node, shape);
                    geometry.set_flat(node, is_flat);
                    geometry.set_points(node, points.into_iter().map(Point::from));
                    self.findings.add(Code::CurveChanged, geometry.place(node), &segment.name);
                    if segment.form.has_computed_ends() && shape != Shape::Circle {
                        loose.insert(node);
                    }
                }
                Err(cause) => {
                    geometry.set_points(node, []);
                    let detail = format_args!("{}: {cause}", segment.name);
                    self.findings.add(Code::CoordinatesUnreadable, geometry.place(node), detail);
                }
            }
        }
        close_gaps(&mut self.member.geometry, &loose);
        Ok(())
    }
}

/// Replaces each base that is a link by the curve of this member that it names.
fn resolve_bases(geometry: &mut Geometry, segments: &mut [Segment]) {
    let by_id: HashMap<&str, NodeId> = geometry.nodes_by_id();
    let mut links = Vec::new();
    for base in segments.iter_mut().flat_map(|segment| &mut segment.bases) {
        let Some(reference) = geometry.reference(*base) else { continue };
        links.push(*base);
        if let Some(&target) = ids::linked(reference).and_then(|id| by_id.get(id)) {
            *base = target;
        }
    }
    // They stand nowhere, and must not be taken for dangling links.
    for link in links {
        geometry.set_reference(link, "");
    }
}

/// Moves the ends of the `loose` segments onto those of their neighbours, where they nearly are.
fn close_gaps(geometry: &mut Geometry, loose: &HashSet<NodeId>) {
    for chain in geometry.nodes() {
        if !matches!(geometry.shape(chain), Shape::Curve | Shape::CompositeCurve | Shape::Ring) {
            continue;
        }
        let mut parts = Vec::new();
        geometry.visit(chain, &mut |part| {
            if !geometry.points(part).is_empty() {
                parts.push(part);
            }
        });
        for (index, part) in parts.iter().enumerate() {
            if parts.len() > 1 && loose.contains(part) {
                for step in [parts.len() - 1, 1] {
                    move_ends(geometry, *part, parts[(index + step) % parts.len()]);
                }
            }
        }
    }
}

fn move_ends(geometry: &mut Geometry, segment: NodeId, neighbour: NodeId) {
    let &[start, .., end] = geometry.points(neighbour) else { return };
    let points = geometry.points_mut(segment);
    let distance = |a: Point, b: Point| DVec3::from(a).distance(b.into());
    let tolerance = MAX_GAP * distance(points[0], points[points.len() / 2]);
    for index in [0, points.len() - 1] {
        for target in [start, end] {
            if distance(points[index], target) < tolerance {
                points[index] = target;
            }
        }
    }
}
