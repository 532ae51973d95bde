//! Members to text, and the tables that the text points into.

use cityconv_model::appearance::AppearanceIndex;
use cityconv_model::{Findings, LinkResolver, Member, Point};
use foldhash::HashMap;

use crate::objects::Objects;
use crate::text::{Table, Text};
use crate::{appearance, groups};

/// The choices for one output.
#[derive(Clone, Debug)]
pub struct Settings {
    /// Whether to write CityJSONSeq.
    pub is_sequence: bool,
    /// The size of one integer step on each axis.
    pub scale: Point,
    /// The position that the integers count from.
    pub translate: Point,
    /// The URL of the CRS.
    pub reference_system: Option<String>,
    /// The CRS as the source named it, if the URL says less.
    pub srs_name: Option<String>,
}

/// Encodes members. It can be shared between threads.
#[derive(Debug)]
pub struct Encoder(pub Settings);

/// Encoded members, for [`Document::add`](crate::Document::add).
#[derive(Default, Debug)]
pub struct Piece {
    pub(crate) fragment: Fragment,
    pub(crate) templates: Vec<Fragment>,
    /// The indices in `templates` of each prototype that has an id, by that and its level of detail.
    pub(crate) known_templates: HashMap<(u64, u8), std::ops::Range<u32>>,
    /// The lowest and highest integer on each axis.
    pub(crate) bounds: Option<[[i64; 3]; 2]>,
    /// The ids that groups name but do not have with them.
    pub(crate) absent_members: Vec<(String, String)>,
}

/// Text with the items that its gaps point to.
#[derive(Default, Debug)]
pub(crate) struct Fragment {
    pub(crate) text: Text,
    pub(crate) vertices: Items,
    pub(crate) texture_vertices: Items,
    pub(crate) materials: Vec<Vec<u8>>,
    pub(crate) textures: Vec<Vec<u8>>,
    /// The index of each position, texture coordinate, material and texture of the feature in hand.
    pub(crate) seen: HashMap<[i64; 3], u32>,
    pub(crate) seen_looks: HashMap<(u8, [u64; 2]), u32>,
}

/// The items of a JSON list, without its brackets.
#[derive(Default, Debug)]
pub(crate) struct Items {
    pub(crate) text: Text,
    pub(crate) count: u32,
}

impl Items {
    pub(crate) fn push(&mut self, write: impl FnOnce(&mut Text)) -> u32 {
        write(&mut self.text);
        self.count += 1;
        self.count - 1
    }
}

impl Encoder {
    /// Adds a member to a piece. Every city object in it must have an id.
    pub fn member(&self, member: &Member, piece: &mut Piece, findings: &mut Findings) {
        let (painter, resolver) = (AppearanceIndex::new(member), LinkResolver::new(member));
        painter.report_misplaced(findings);
        let forest = groups::Forest::of(member);
        for &root in &forest.roots {
            let mut own = Fragment::default();
            let mut fragment =
                std::mem::take(if self.0.is_sequence { &mut own } else { &mut piece.fragment });
            fragment.seen.clear();
            fragment.seen_looks.clear();
            let mut objects = Objects {
                settings: &self.0,
                member,
                resolver: &resolver,
                painter: &painter,
                forest: &forest,
                fragment,
                piece,
                findings,
            };
            let id = objects.top_level(root);
            let fragment = objects.fragment;
            match id.filter(|_| self.0.is_sequence) {
                Some(id) => feature_line(id, &fragment, &mut piece.fragment.text),
                None if self.0.is_sequence => {}
                None => piece.fragment = fragment,
            }
        }
    }
}

/// A line of a sequence has its own tables, but shares the templates.
fn feature_line(id: &str, fragment: &Fragment, out: &mut Text) {
    out.raw(r#"{"type":"CityJSONFeature""#);
    out.entry("id", id);
    out.raw(r#","CityObjects":{"#);
    out.append_settled(&fragment.text, Table::Templates);
    out.raw(r#"},"vertices":["#);
    out.append(&fragment.vertices.text);
    out.raw("]");
    if !(fragment.materials.is_empty() && fragment.textures.is_empty()) {
        out.raw(appearance::OPENINGS[0]);
        out.bytes.extend(fragment.materials.join(&b','));
        out.raw(appearance::OPENINGS[1]);
        out.bytes.extend(fragment.textures.join(&b','));
        out.raw(appearance::OPENINGS[2]);
        out.append(&fragment.texture_vertices.text);
        out.raw("]}");
    }
    out.raw("}\n");
}
