//! Finds what has a position in a member, and in which CRS.
//!
//! Every node with positions joins the group of the `srsName` that holds for it. Each group keeps
//! the point that best shows where its data lies, from which the axis order and the datum shift
//! are chosen. Targets of links come last, so that a node takes its CRS from where it stands.

use cityconv_model::vocabulary::{app, core, plain};
use cityconv_model::{Feature, Geometry, Implicit, Member, NodeId, Point, Text, Value};

use super::numbers::image_centre;
use super::walk::{own_properties, walk};

/// All that stands under one `srsName`.
pub(super) struct Group {
    pub(super) srs_name: Option<Text>,
    /// The nodes that hold positions, each once. Prototypes are not among them.
    pub(super) nodes: Vec<NodeId>,
    sample: Option<(Evidence, Point)>,
}

/// How well a point shows where the data lies, worst first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Evidence {
    TextureMatrix,
    Envelope,
    /// An anchor may be 0 0 0, with the position in the matrix.
    ReferencePoint,
    Geometry,
}

impl Group {
    pub(super) fn sample(&self) -> Option<Point> {
        self.sample.map(|(_, point)| point)
    }

    /// The sample, if it comes from geometry.
    pub(super) fn position(&self) -> Option<Point> {
        let (evidence, point) = self.sample?;
        (evidence > Evidence::Envelope).then_some(point)
    }

    /// A copy, so that positions that nodes share are still changed only once.
    pub(super) fn points(&self, geometry: &Geometry) -> Vec<Point> {
        self.nodes.iter().flat_map(|&node| geometry.points(node)).copied().collect()
    }

    fn offer(&mut self, evidence: Evidence, point: Point) {
        if self.sample.is_none_or(|(best, _)| evidence > best) {
            self.sample = Some((evidence, point));
        }
    }
}

/// The target of a link, with what holds at the link.
struct LinkTarget {
    node: NodeId,
    srs_name: Option<Text>,
    evidence: Evidence,
}

/// The positions of a member, grouped by CRS.
pub(super) struct Survey {
    pub(super) groups: Vec<Group>,
    is_seen: Vec<bool>,
    group_of: Vec<Option<usize>>,
    linked: Vec<LinkTarget>,
}

impl Survey {
    pub(super) fn of(member: &mut Member) -> Self {
        let count = member.geometry.node_count();
        let mut survey = Self {
            groups: Vec::new(),
            is_seen: vec![false; count],
            group_of: vec![None; count],
            linked: Vec::new(),
        };
        walk(member, &mut |feature, srs_name, geometry| {
            survey.add_feature(feature, srs_name, geometry)
        });
        // A node inherits from where it stands. Only one that stands elsewhere takes a link's CRS.
        while let Some(LinkTarget { node, srs_name, evidence }) = survey.linked.pop() {
            survey.add_node(&member.geometry, node, srs_name.as_deref(), evidence);
        }
        survey
    }

    pub(super) fn group_of(&self, node: NodeId) -> Option<usize> {
        self.group_of[node.index()]
    }

    pub(super) fn group_named(&self, srs_name: Option<&str>) -> Option<usize> {
        self.groups.iter().position(|group| group.srs_name.as_deref() == srs_name)
    }

    fn offer(&mut self, srs_name: Option<&str>, evidence: Evidence, point: Point) -> usize {
        let index = self.group_named(srs_name).unwrap_or_else(|| {
            let srs_name = srs_name.map(Text::from);
            self.groups.push(Group { srs_name, nodes: Vec::new(), sample: None });
            self.groups.len() - 1
        });
        self.groups[index].offer(evidence, point);
        index
    }

    fn add_feature(&mut self, feature: &mut Feature, srs_name: Option<&str>, geometry: &Geometry) {
        let implicit = Implicit::of(feature, geometry);
        own_properties(&mut feature.properties, &mut |property| {
            let term = property.term();
            match (&property.value, term) {
                (_, core::relativeGMLGeometry | core::relativeGeometry) => {}
                (&Value::Geometry(node), core::referencePoint | app::referencePoint) => {
                    self.add_node(geometry, node, srs_name, Evidence::ReferencePoint);
                    if let Some(implicit) = implicit
                        && let Some(group) = self.group_of(node)
                    {
                        self.groups[group].offer(Evidence::Geometry, implicit.position(geometry));
                    }
                }
                (&Value::Geometry(node), _) => {
                    self.add_node(geometry, node, srs_name, Evidence::Geometry)
                }
                (Value::Envelope(envelope), _) => {
                    let [lower, upper] = envelope.corners;
                    let centre = std::array::from_fn(|axis| lower[axis].midpoint(upper[axis]));
                    self.offer(
                        envelope.srs_name.as_deref().or(srs_name),
                        Evidence::Envelope,
                        centre,
                    );
                }
                (_, app::worldToTexture) => {
                    if let Some(centre) = image_centre(property) {
                        let srs_name = property.attribute(plain::srsName).or(srs_name);
                        self.offer(srs_name, Evidence::TextureMatrix, centre);
                    }
                }
                _ => {}
            }
        });
    }

    fn add_node(
        &mut self,
        geometry: &Geometry,
        node: NodeId,
        outer: Option<&str>,
        evidence: Evidence,
    ) {
        if std::mem::replace(&mut self.is_seen[node.index()], true) {
            return;
        }
        let srs_name = geometry.srs_name(node).or(outer);
        if let Some(target) = geometry.resolve(node).filter(|&target| target != node) {
            self.linked.push(LinkTarget {
                node: target,
                srs_name: srs_name.map(Text::from),
                evidence,
            });
        } else if let Some(&first) = geometry.points(node).first() {
            let group = self.offer(srs_name, evidence, first);
            self.groups[group].nodes.push(node);
            self.group_of[node.index()] = Some(group);
        }
        for &child in geometry.children(node) {
            self.add_node(geometry, child, srs_name, evidence);
        }
    }
}
