//! Parses the runs of a large member on all threads.
//!
//! Where the parser of a skeleton meets a placeholder, threads parse the slices of that run with
//! its state, each into an arena of its own, and the arenas are appended in order. A slice that
//! parses as whole siblings, and starts where one ends, has been cut in the right places. One that
//! does not, or that changes the state for those after it, fails. The caller then parses the member
//! in one piece, which also words any real fault.

use std::borrow::Cow;
use std::collections::VecDeque;

use cityconv_driver::Fault;
use cityconv_io::{Extent, Seekable, decode_utf8, limits, parallel};
use cityconv_model::{Findings, Geometry, Member, NodeId, Shape, Version};

use crate::Result;
use crate::geometry::holds_members;
use crate::names::Names;
use crate::parser::Parser;
use crate::slices::{PLACEHOLDER, has};
use crate::xml::{Element, Xml};

/// The runs of a skeleton.
pub(crate) struct Runs<'a> {
    pub(crate) source: &'a Seekable,
    pub(crate) threads: usize,
    /// Is told of each slice that has been parsed.
    pub(crate) advance: &'a dyn Fn(u64) -> Result<()>,
    /// The slices of each run that is still to come.
    pub(crate) pending: VecDeque<Vec<Extent>>,
    /// Whether the member's arena has been given room for all of them.
    pub(crate) has_room: bool,
    /// Whether a slice had bytes that are not UTF-8.
    pub(crate) is_encoding_repaired: bool,
}

/// What the elements of a run are.
#[derive(Clone, Copy)]
pub(crate) enum Siblings {
    /// Geometries in one property.
    Geometries,
    /// Properties of one geometry.
    Properties,
}

/// What one element of a member can change for those after it.
#[derive(Clone, Copy, PartialEq)]
struct State {
    version: Version,
    usual_dimension: Option<u8>,
    has_top_feature: bool,
    mixes_versions: bool,
    has_untyped_links: bool,
}

/// Where a run stands.
struct Setting<'a> {
    source: &'a Seekable,
    names: Names,
    depth: usize,
    state: State,
    findings: Findings,
    siblings: Siblings,
    parent: Shape,
    dimension: Option<u8>,
}

/// What a slice holds.
struct Parsed {
    geometry: Geometry,
    nodes: Vec<NodeId>,
    findings: Findings,
    property_count: usize,
    has_all: bool,
    has_heights: bool,
    is_encoding_repaired: bool,
}

impl Parser<'_> {
    pub(crate) fn is_placeholder(&self, element: &Element) -> bool {
        self.runs.is_some() && element.name.local() == PLACEHOLDER
    }

    /// Reads the run that a placeholder stands for. False if one of its geometries was left out.
    #[cold]
    pub(crate) fn run(
        &mut self,
        siblings: Siblings,
        parent: Shape,
        dimension: Option<u8>,
    ) -> Result<bool> {
        self.xml.skip()?;
        let (names, depth) = self.xml.scope();
        let state = self.state();
        let runs = self.runs.as_mut().ok_or_else(doubt)?;
        let slice_count: usize = runs.pending.iter().map(Vec::len).sum();
        let slices = runs.pending.pop_front().ok_or_else(doubt)?;
        let findings = self.findings.continuation();
        let source = runs.source;
        let setting =
            Setting { source, names, depth, state, findings, siblings, parent, dimension };
        let mut has_all = true;
        let weighed = slices.iter().map(|&slice| (slice, u64::from(slice.length)));
        let work = |slice| (slice, setting.parse(slice));
        parallel::in_order(runs.threads, weighed, work, |(slice, parsed)| {
            let parsed = parsed?;
            if !std::mem::replace(&mut runs.has_room, true) {
                // Room that stays unused costs nothing, and growing would copy all.
                self.member.geometry.reserve_like(&parsed.geometry, slice_count * 3 / 2 + 2);
            }
            let moved = self.member.geometry.append(parsed.geometry);
            self.nodes.extend(parsed.nodes.into_iter().map(moved));
            self.findings.append(parsed.findings);
            self.positions.has_heights |= parsed.has_heights;
            self.property_count += parsed.property_count;
            runs.is_encoding_repaired |= parsed.is_encoding_repaired;
            has_all &= parsed.has_all;
            if self.property_count > limits::MEMBER_PROPERTIES {
                return Err(doubt());
            }
            (runs.advance)(slice.length.into())
        })?;
        Ok(has_all)
    }

    fn state(&self) -> State {
        State {
            version: self.member.version,
            usual_dimension: self.positions.usual_dimension,
            has_top_feature: self.has_top_feature,
            mixes_versions: self.mixes_versions,
            has_untyped_links: self.has_untyped_links,
        }
    }

    fn resume(&mut self, state: State) {
        self.positions.usual_dimension = state.usual_dimension;
        self.has_top_feature = state.has_top_feature;
        self.mixes_versions = state.mixes_versions;
        self.has_untyped_links = state.has_untyped_links;
    }
}

impl Setting<'_> {
    /// A placeholder is put behind the slice, and must turn out to be a sibling of its elements.
    fn parse(&self, slice: Extent) -> Result<Parsed> {
        let end = format!("<{PLACEHOLDER}/>");
        let mut bytes = Vec::with_capacity(slice.length as usize + end.len());
        self.source.append_to(&mut bytes, slice.offset, slice.length as usize)?;
        if has(&bytes, PLACEHOLDER) {
            return Err(doubt());
        }
        bytes.extend(end.bytes());
        let text = decode_utf8(&bytes);
        let mut names = self.names.clone();
        let mut findings = self.findings.continuation();
        let mut member = Member::new(self.state.version);
        member.geometry.reserve_for(2 * bytes.len());
        let xml = Xml::new(&text, slice.line, &mut names).at_depth(self.depth);
        let mut parser = Parser::new(xml, &mut member, &mut findings);
        parser.resume(self.state);
        let mut has_all = true;
        let child = &mut Element::default();
        loop {
            if !parser.next_child(child)? {
                return Err(doubt());
            }
            has_all &= match self.siblings {
                _ if child.name.local() == PLACEHOLDER => break,
                Siblings::Geometries => {
                    parser.inner_geometry(child, self.parent, self.dimension)?
                }
                Siblings::Properties if holds_members(child.term()) => {
                    parser.members(child, self.parent, self.dimension)?
                }
                Siblings::Properties => return Err(doubt()),
            };
        }
        let has_open_work = !parser.segments.is_empty() || !parser.positions.links.is_empty();
        if has_open_work || parser.state() != self.state {
            return Err(doubt());
        }
        let Parser { nodes, property_count, positions, .. } = parser;
        Ok(Parsed {
            geometry: member.geometry,
            nodes,
            findings,
            property_count,
            has_all,
            has_heights: positions.has_heights,
            is_encoding_repaired: matches!(text, Cow::Owned(_)),
        })
    }
}

/// Nobody gets to see it.
fn doubt() -> Fault {
    Fault::new(0, "the member cannot be read in slices")
}
