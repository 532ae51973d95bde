//! Turns members into pieces.

use cityconv_model::appearance::AppearanceIndex;
use cityconv_model::{Findings, LinkResolver, Member};

use crate::appearance::{BEFORE_MATERIALS, BEFORE_TEXTURE_VERTICES, BEFORE_TEXTURES};
use crate::groups::Forest;
use crate::objects::ObjectWriter;
use crate::piece::{Fragment, Piece};
use crate::settings::Settings;
use crate::shared_faces::SharedFaces;
use crate::text::{Table, Text};

/// Encodes members. It can be shared between threads.
#[derive(Debug)]
pub(crate) struct Encoder(pub(crate) Settings);

impl Encoder {
    /// Adds a member to a piece. Every city object in it must have an id.
    pub(crate) fn member(&self, member: &Member, piece: &mut Piece, findings: &mut Findings) {
        let settings = &self.0;
        let appearances = AppearanceIndex::new(member);
        appearances.report_misplaced(findings);
        let resolver = LinkResolver::new(member);
        let forest = Forest::of(member);
        let mut shared = settings.provenance.then(|| SharedFaces::new(member));
        for &root in &forest.roots {
            let mut fragment = if settings.is_sequence {
                Fragment::default()
            } else {
                std::mem::take(&mut piece.fragment)
            };
            fragment.begin_feature();
            let mut writer = ObjectWriter {
                settings,
                member,
                resolver: &resolver,
                appearances: &appearances,
                forest: &forest,
                shared: shared.as_mut(),
                fragment,
                piece,
                findings,
            };
            let id = writer.top_level(root);
            let fragment = writer.fragment;
            if !settings.is_sequence {
                piece.fragment = fragment;
            } else if let Some(id) = id {
                feature_line(id, &fragment, &mut piece.fragment.text);
            }
        }
    }
}

/// A line of a sequence has its own tables, but shares the templates.
fn feature_line(id: &str, fragment: &Fragment, out: &mut Text) {
    out.raw(r#"{"type":"CityJSONFeature""#);
    out.entry("id", id);
    out.raw(r#","CityObjects":{"#);
    out.append_filled(&fragment.text, Table::Templates);
    out.raw(r#"},"vertices":["#);
    out.append(&fragment.vertices.text);
    out.raw("]");
    if !fragment.materials.is_empty() || !fragment.textures.is_empty() {
        out.raw(BEFORE_MATERIALS);
        out.bytes.extend(fragment.materials.join(&b','));
        out.raw(BEFORE_TEXTURES);
        out.bytes.extend(fragment.textures.join(&b','));
        out.raw(BEFORE_TEXTURE_VERTICES);
        out.append(&fragment.texture_vertices.text);
        out.raw("]}");
    }
    out.raw("}\n");
}
