//! Indented XML with GML coordinates. Every text is a constant of ours, so none is escaped.

use std::io::{self, Write};
use std::iter::repeat_n;

use glam::DVec3;

use super::solid::Ring;

pub(super) struct Gml {
    text: String,
    depth: usize,
    /// Added to every coordinate.
    pub(super) origin: DVec3,
}

impl Gml {
    /// Starts inside the root element.
    pub(super) fn new(origin: DVec3) -> Self {
        Self { text: String::new(), depth: 1, origin }
    }

    /// Moves the text so far to `out` and returns its length.
    pub(super) fn drain(&mut self, out: &mut impl Write) -> io::Result<u64> {
        out.write_all(self.text.as_bytes())?;
        let length = self.text.len() as u64;
        self.text.clear();
        Ok(length)
    }

    /// Opens each tag inside the one before. A tag may carry attributes.
    pub(super) fn nest(&mut self, tags: &[&str], content: impl FnOnce(&mut Self)) {
        for tag in tags {
            self.line(&["<", tag, ">"]);
            self.depth += 1;
        }
        content(self);
        for tag in tags.iter().rev() {
            self.depth -= 1;
            self.line(&["</", name(tag), ">"]);
        }
    }

    pub(super) fn leaf(&mut self, tag: &str, text: &str) {
        self.line(&["<", tag, ">", text, "</", name(tag), ">"]);
    }

    pub(super) fn link(&mut self, element: &str, id: &str) {
        self.line(&["<", element, " xlink:href=\"#", id, "\"/>"]);
    }

    pub(super) fn coordinates(&mut self, element: &str, points: &[DVec3]) {
        let numbers = points.iter().flat_map(|&point| (point + self.origin).to_array());
        self.leaf(&format!(r#"{element} srsDimension="3""#), &decimals(numbers));
    }

    pub(super) fn closed_pos_list(&mut self, ring: &[DVec3]) {
        let closed: Ring = ring.iter().chain(ring.first()).copied().collect();
        self.coordinates("gml:posList", &closed);
    }

    /// The first ring is the exterior.
    pub(super) fn polygon(&mut self, id: Option<&str>, rings: &[Ring]) {
        let tag = id.map_or_else(|| "gml:Polygon".to_owned(), |id| with_id("gml:Polygon", id));
        self.nest(&[&tag], |gml| {
            for (index, ring) in rings.iter().enumerate() {
                let side = if index == 0 { "gml:exterior" } else { "gml:interior" };
                gml.nest(&[side, "gml:LinearRing"], |gml| gml.closed_pos_list(ring));
            }
        });
    }

    fn line(&mut self, pieces: &[&str]) {
        self.text.extend(repeat_n("  ", self.depth));
        self.text.extend(pieces.iter().copied());
        self.text.push('\n');
    }
}

pub(super) fn with_id(element: &str, id: &str) -> String {
    format!(r#"{element} gml:id="{id}""#)
}

pub(super) fn decimals(numbers: impl IntoIterator<Item = f64>) -> String {
    // Adding zero turns -0 into 0: that sign hangs on the last bit of the platform's sine.
    let rounded = numbers.into_iter().map(|number| (number * 1000.0).round() / 1000.0 + 0.0);
    rounded.map(|number| format!("{number:.3}")).collect::<Vec<_>>().join(" ")
}

fn name(tag: &str) -> &str {
    tag.split_once(' ').map_or(tag, |(name, _)| name)
}
