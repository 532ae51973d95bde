//! Long runs of polygons, whose text is made only when their piece is appended.
//!
//! The text of a terrain is larger than its model. So the writer leaves a gap for each long run of
//! plain polygons, and the piece keeps the geometry. When the piece's turn has come, all threads
//! spell the run in slices, which go straight to the file.

use std::io::{self, Write};
use std::ops::Range;

use cityconv_io::parallel;
use cityconv_model::{Books, Geometry, NodeId, Shape, Term};

use crate::features::Writer;
use crate::xml::{Spelling, Xml};

/// The polygons of one slice. A shorter run is written at once.
const SLICE_POLYGONS: usize = 1024;
/// About what the text of a small polygon takes.
const POLYGON_BYTES: usize = 320;

/// A gap in the text of a piece.
pub(crate) struct Run {
    /// Where in the text it belongs.
    pub(crate) offset: usize,
    depth: usize,
    parent: NodeId,
    /// Which of its children the polygons are.
    children: Range<usize>,
    /// The property around each of them.
    property: Option<Term>,
}

impl Writer<'_> {
    /// Writes the children of a node by `write`, but for long runs of plain polygons if those may
    /// be left for later. `write` must put such a polygon into `property`, and do nothing else.
    #[inline]
    pub(crate) fn each_child(
        &mut self,
        parent: NodeId,
        property: Option<Term>,
        write: impl Fn(&mut Self, NodeId),
    ) {
        let geometry = self.geometry;
        let children = geometry.children(parent);
        let may_defer = self.runs.is_some() && children.len() >= SLICE_POLYGONS;
        let mut start = 0;
        while start < children.len() {
            let rest = &children[start..];
            let mut count = rest.len();
            if may_defer {
                count = rest.iter().take_while(|&&child| is_plain(geometry, child)).count().max(1);
            }
            if may_defer && count >= SLICE_POLYGONS {
                self.defer(parent, start..start + count, property);
            } else {
                for &child in &rest[..count] {
                    write(self, child);
                }
            }
            start += count;
        }
    }

    fn defer(&mut self, parent: NodeId, children: Range<usize>, property: Option<Term>) {
        let Some(runs) = &mut self.runs else { return };
        for &polygon in &self.geometry.children(parent)[children.clone()] {
            self.books.written(polygon);
        }
        self.xml.close_tag();
        let offset = self.xml.out.len();
        runs.push(Run { offset, depth: self.xml.depth(), parent, children, property });
    }
}

/// Whether it is a polygon that is written whole, and without a finding.
fn is_plain(geometry: &Geometry, polygon: NodeId) -> bool {
    let is_safe = |text: Option<&str>| {
        text.is_none_or(|text| text.bytes().all(|byte| (b' '..0xef).contains(&byte)))
    };
    let is_bare = |node| {
        geometry.details(node).is_empty()
            && is_safe(geometry.id(node))
            && is_safe(geometry.srs_name(node))
    };
    let is_ring = |&ring: &NodeId| geometry.shape(ring) == Shape::LinearRing && is_bare(ring);
    geometry.shape(polygon).is_polygon()
        && is_bare(polygon)
        && geometry.children(polygon).iter().all(is_ring)
}

impl Run {
    pub(crate) fn write(
        &self,
        geometry: &Geometry,
        spelling: &Spelling,
        threads: usize,
        out: &mut impl Write,
    ) -> io::Result<()> {
        let polygons = &geometry.children(self.parent)[self.children.clone()];
        let slices = polygons.chunks(SLICE_POLYGONS).map(|slice| {
            let rings = slice.iter().flat_map(|&polygon| geometry.children(polygon));
            let points: usize = rings.map(|&ring| geometry.points(ring).len()).sum();
            let bytes = slice.len() * POLYGON_BYTES / 2 + points * POLYGON_BYTES / 8;
            ((slice, bytes), bytes as u64)
        });
        let spell = |(slice, bytes): (&[NodeId], usize)| {
            let mut text = Vec::with_capacity(bytes);
            let mut signed = Books::default();
            let xml = Xml::new(&mut text, spelling, self.depth);
            let mut writer = Writer::new(xml, geometry, &mut signed);
            writer.has_signed = true;
            for &polygon in slice {
                match self.property {
                    Some(property) => writer.member(property, polygon),
                    None => writer.geometry_or_link(polygon),
                }
            }
            text
        };
        parallel::in_order(threads, slices, spell, |text| out.write_all(&text))
    }
}
