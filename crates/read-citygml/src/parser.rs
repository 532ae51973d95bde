//! The state of parsing one member.
//!
//! The parser descends recursively. Its methods are in the modules for what they read: `features`,
//! `splitting`, `generics`, `geometry`, `segments` and `coordinates`.

use cityconv_model::vocabulary::{Class, core};
use cityconv_model::{Findings, Member, NodeId, Point, Text};

use crate::curves::Segment;
use crate::runs::Runs;
use crate::xml::Xml;

pub(crate) struct Parser<'a> {
    pub(crate) xml: Xml<'a>,
    pub(crate) member: &'a mut Member,
    pub(crate) findings: &'a mut Findings,
    /// The class of the root, in the version that the member started with.
    pub(crate) model: Option<&'static Class>,
    pub(crate) positions: Positions,
    /// The children of all open geometry elements.
    pub(crate) nodes: Vec<NodeId>,
    /// The curve segments whose positions are still to be computed.
    pub(crate) segments: Vec<Segment>,
    /// How many properties and features have been read, to hold against the limit.
    pub(crate) property_count: usize,
    pub(crate) has_top_feature: bool,
    /// Whether an element of another version has been reported.
    pub(crate) mixes_versions: bool,
    /// Whether a link in an extension may turn out to name a geometry.
    pub(crate) has_untyped_links: bool,
    /// What has been cut out of the text, if that is the skeleton of a large member.
    pub(crate) runs: Option<Runs<'a>>,
}

impl<'a> Parser<'a> {
    pub(crate) fn new(xml: Xml<'a>, member: &'a mut Member, findings: &'a mut Findings) -> Self {
        Self {
            xml,
            model: member.version.class(core::CityModel),
            member,
            findings,
            positions: Positions::default(),
            nodes: Vec::new(),
            segments: Vec::new(),
            property_count: 0,
            has_top_feature: false,
            mixes_versions: false,
            has_untyped_links: false,
            runs: None,
        }
    }
}

/// The positions of the geometry being read, and buffers that outlive it.
#[derive(Default)]
pub(crate) struct Positions {
    pub(crate) numbers: Vec<f64>,
    pub(crate) points: Vec<Point>,
    pub(crate) has_heights: bool,
    /// The `srsDimension` of the last envelope.
    pub(crate) usual_dimension: Option<u8>,
    pub(crate) links: Vec<PointLink>,
}

/// A position that is a link to a point, which may come later in the member.
pub(crate) struct PointLink {
    pub(crate) node: NodeId,
    /// Which of the node's positions it is.
    pub(crate) index: usize,
    pub(crate) reference: Text,
}
