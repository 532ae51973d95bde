//! What a worker hands to the document: text, and the tables that the text points into.

use std::ops::Range;

use cityconv_model::Bounds;
use cityconv_model::appearance::SurfaceData;
use foldhash::HashMap;
use xxhash_rust::xxh3::xxh3_64;

use crate::absent_members::AbsentMember;
use crate::appearance::Kind;
use crate::text::Text;

/// Encoded members, for the document to append.
#[derive(Default, Debug)]
pub struct Piece {
    pub(crate) fragment: Fragment,
    pub(crate) templates: Vec<Fragment>,
    /// The indices in `templates` of each prototype that has an id.
    pub(crate) known_templates: HashMap<PrototypeKey, Range<u32>>,
    /// The box around the vertices, in integer steps.
    pub(crate) bounds: Option<Bounds>,
    pub(crate) absent_members: Vec<AbsentMember>,
}

/// A template states its level of detail, so a prototype needs one for each level.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(crate) struct PrototypeKey {
    pub(crate) id_hash: u64,
    pub(crate) level: u8,
}

/// Text with the items that its gaps point to.
#[derive(Default, Debug)]
pub(crate) struct Fragment {
    pub(crate) text: Text,
    pub(crate) vertices: Items,
    pub(crate) texture_vertices: Items,
    pub(crate) materials: Vec<Vec<u8>>,
    pub(crate) textures: Vec<Vec<u8>>,
    /// The index of each position of the feature in hand.
    seen_vertices: HashMap<(i64, i64, i64), u32>,
    /// The index of each of its texture vertices, materials and textures.
    seen_appearance: HashMap<AppearanceKey, u32>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
enum AppearanceKey {
    /// The bits of its coordinates.
    TextureVertex([u64; 2]),
    /// Where a material or texture is in memory, which is known without spelling it out.
    Address(Kind, usize),
    /// The hash of its JSON, which equal ones share.
    Content(Kind, u64),
}

impl Fragment {
    /// Features share no vertices, so the output does not depend on where pieces are cut.
    pub(crate) fn begin_feature(&mut self) {
        self.seen_vertices.clear();
        self.seen_appearance.clear();
    }

    /// Makes room for a surface with this many faces, so that a large one is not copied as it grows.
    pub(crate) fn reserve(&mut self, faces: usize) {
        // A mesh of triangles has the fewest vertices: one for two faces.
        self.seen_vertices.reserve(faces / 2);
        self.vertices.text.reserve(16 * faces, 0);
        self.text.reserve(8 * faces, 4 * faces);
    }

    /// The index of the vertex with this key. `write` spells it out if it is new.
    #[inline]
    pub(crate) fn vertex(&mut self, key: [i64; 3], write: impl FnOnce(&mut Text)) -> u32 {
        // A tuple is hashed by its words, an array by its bytes.
        let key = key.into();
        if let Some(&index) = self.seen_vertices.get(&key) {
            return index;
        }
        let index = self.vertices.push(write);
        self.seen_vertices.insert(key, index);
        index
    }

    #[inline]
    pub(crate) fn texture_vertex(&mut self, uv: [f64; 2]) -> u32 {
        let entry = self.seen_appearance.entry(AppearanceKey::TextureVertex(uv.map(f64::to_bits)));
        *entry.or_insert_with(|| self.texture_vertices.push(|text| text.numbers(uv)))
    }

    /// The index of a material or texture. Each is spelled out once a feature.
    pub(crate) fn surface_data(&mut self, kind: Kind, surface_data: &SurfaceData) -> u32 {
        let by_address = AppearanceKey::Address(kind, std::ptr::from_ref(surface_data.data).addr());
        if let Some(&index) = self.seen_appearance.get(&by_address) {
            return index;
        }
        let list = match kind {
            Kind::Material => &mut self.materials,
            Kind::Texture => &mut self.textures,
        };
        let json = kind.to_json(surface_data);
        let by_content = AppearanceKey::Content(kind, xxh3_64(&json));
        let index = *self.seen_appearance.entry(by_content).or_insert_with(|| {
            list.push(json);
            list.len() as u32 - 1
        });
        self.seen_appearance.insert(by_address, index);
        index
    }
}

/// The items of a JSON list, without its brackets.
#[derive(Default, Debug)]
pub(crate) struct Items {
    pub(crate) text: Text,
    pub(crate) count: u32,
}

impl Items {
    /// Returns the index of the new item.
    fn push(&mut self, write: impl FnOnce(&mut Text)) -> u32 {
        write(&mut self.text);
        self.count += 1;
        self.count - 1
    }
}
