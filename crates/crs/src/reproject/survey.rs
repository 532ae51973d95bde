//! Finds what has a position in a member, and in which CRS.

use cityconv_model::vocabulary::{app, core, plain};
use cityconv_model::{Feature, Geometry, Implicit, Member, NodeId, Point, Property, Text, Value};

use super::matrices;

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
        self.sample.filter(|sample| sample.0 > Evidence::Envelope).map(|(_, point)| point)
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

pub(super) struct Survey {
    pub(super) groups: Vec<Group>,
    is_seen: Vec<bool>,
    group_of: Vec<Option<usize>>,
    /// Targets of links, with the CRS that holds at the link.
    linked: Vec<(NodeId, Option<Text>, Evidence)>,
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
            survey.feature(feature, srs_name, geometry)
        });
        // A node inherits from where it stands. Only one that stands elsewhere takes a link's CRS.
        while let Some((node, srs_name, evidence)) = survey.linked.pop() {
            survey.node(&member.geometry, node, srs_name.as_deref(), evidence);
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

    fn feature(&mut self, feature: &mut Feature, srs_name: Option<&str>, geometry: &Geometry) {
        let implicit = Implicit::of(feature, geometry);
        own_properties(&mut feature.properties, &mut |property| match (
            &property.value,
            property.term(),
        ) {
            (_, core::relativeGMLGeometry | core::relativeGeometry) => {}
            (&Value::Geometry(node), core::referencePoint | app::referencePoint) => {
                self.node(geometry, node, srs_name, Evidence::ReferencePoint);
                if let Some((implicit, group)) = implicit.zip(self.group_of(node)) {
                    self.groups[group].offer(Evidence::Geometry, implicit.place([0.0; 3]));
                }
            }
            (&Value::Geometry(node), _) => self.node(geometry, node, srs_name, Evidence::Geometry),
            (Value::Envelope(envelope), _) => {
                let [lower, upper] = envelope.corners;
                let centre = std::array::from_fn(|axis| lower[axis].midpoint(upper[axis]));
                self.offer(envelope.srs_name.as_deref().or(srs_name), Evidence::Envelope, centre);
            }
            (_, app::worldToTexture) => {
                if let Some(centre) = matrices::image_centre(property) {
                    let srs_name = property.attribute(plain::srsName).or(srs_name);
                    self.offer(srs_name, Evidence::TextureMatrix, centre);
                }
            }
            _ => {}
        });
    }

    fn node(&mut self, geometry: &Geometry, node: NodeId, outer: Option<&str>, evidence: Evidence) {
        if std::mem::replace(&mut self.is_seen[node.index()], true) {
            return;
        }
        let srs_name = geometry.srs_name(node).or(outer);
        if let Some(target) = geometry.resolve(node).filter(|&target| target != node) {
            self.linked.push((target, srs_name.map(Text::from), evidence));
        } else if let Some(&first) = geometry.points(node).first() {
            let group = self.offer(srs_name, evidence, first);
            self.groups[group].nodes.push(node);
            self.group_of[node.index()] = Some(group);
        }
        for &child in geometry.children(node) {
            self.node(geometry, child, srs_name, evidence);
        }
    }
}

/// Calls `visit` for each feature, borrowed ones too, with the CRS that holds in it.
pub(super) fn walk(
    member: &mut Member,
    visit: &mut dyn FnMut(&mut Feature, Option<&str>, &Geometry),
) {
    let geometry = &member.geometry;
    for tree in std::iter::once(&mut member.root).chain(&mut member.borrowed) {
        descend(tree, member.srs_name.as_deref(), &mut |feature, name| {
            visit(feature, name, geometry)
        });
    }
}

fn descend(
    feature: &mut Feature,
    outer: Option<&str>,
    visit: &mut dyn FnMut(&mut Feature, Option<&str>),
) {
    let own = feature.envelope().and_then(|envelope| envelope.srs_name.clone());
    let srs_name = own.as_deref().or(outer);
    visit(feature, srs_name);
    own_properties(&mut feature.properties, &mut |property| {
        property.feature_mut().into_iter().for_each(|child| descend(child, srs_name, visit));
    });
}

/// Calls `visit` for the properties, with those of a group in its place.
pub(super) fn own_properties(properties: &mut [Property], visit: &mut dyn FnMut(&mut Property)) {
    for property in properties {
        match &mut property.value {
            Value::Group(inner) => own_properties(inner, visit),
            _ => visit(property),
        }
    }
}
