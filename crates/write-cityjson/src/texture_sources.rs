//! What the textures of a theme were in CityGML, where their JSON cannot tell it.
//!
//! CityJSON allows no further member in a texture, but does in a theme. Like semantics, the member
//! has a list, and an index into it for each face; one index stands for all faces. It names no
//! texture by its index, which another tool may change.

use cityconv_model::appearance::{PlacedBy, SurfaceData, target_of};
use cityconv_model::vocabulary::app;
use cityconv_model::{Term, lexical, marker};
use foldhash::HashMap;

use crate::appearance::texture_type;
use crate::text::Text;

/// The sources of one theme of one geometry.
#[derive(Default)]
pub(crate) struct Sources {
    list: Text,
    indices: HashMap<Vec<u8>, usize>,
    /// The index for each face.
    values: Vec<Option<usize>>,
    has_texture_without_source: bool,
}

impl Sources {
    /// Adds the next face.
    pub(crate) fn add(&mut self, texture: Option<&SurfaceData>) {
        let Some(json) = texture.and_then(source) else {
            self.has_texture_without_source |= texture.is_some();
            self.values.push(None);
            return;
        };
        let count = self.indices.len();
        let index = self.indices.entry(json).or_insert_with_key(|json| {
            self.list.item(&String::from_utf8_lossy(json));
            count
        });
        self.values.push(Some(*index));
    }

    /// Writes the member, if there is anything to tell. `nest` must write the lists of the geometry,
    /// and call its second argument for each face.
    pub(crate) fn write(
        self,
        text: &mut Text,
        nest: impl FnOnce(&mut Text, &mut dyn FnMut(&mut Text)),
    ) {
        if self.indices.is_empty() {
            return;
        }
        text.key(marker::TEXTURE_SOURCES);
        text.raw(r#"{"list":["#);
        text.append(&self.list);
        text.raw(r#"],"values":"#);
        if self.indices.len() == 1 && !self.has_texture_without_source {
            text.integer(0);
        } else {
            let mut values = self.values.into_iter();
            nest(text, &mut |text| match values.next().flatten() {
                Some(index) => text.integer(index),
                None => text.null(),
            });
        }
        text.raw("}");
    }
}

/// `None` if reading gives the texture back without help.
fn source(texture: &SurfaceData) -> Option<Vec<u8>> {
    let image = value(texture, app::imageURI).unwrap_or_default();
    let mime_type = value(texture, app::mimeType);
    let is_implied = matches!(
        (texture_type(image, mime_type), mime_type),
        (Some("PNG"), Some("image/png")) | (Some("JPG"), Some("image/jpeg")) | (None, None)
    );
    let matrix = texture.projection().and_then(lexical::numbers);
    if is_implied && matrix.is_none() {
        return None;
    }
    let mut json = Text::default();
    json.raw("{");
    if !is_implied {
        json.entry("extension", image.rsplit_once('.').unwrap_or_default().1);
        json.entry(app::mimeType.local(), mime_type.unwrap_or_default());
    }
    if let Some(matrix) = matrix {
        json.key(app::worldToTexture.local());
        json.numbers(matrix);
    }
    if let Some(placed_by) = PlacedBy::of(texture.data) {
        json.entry("georeferencedBy", placed_by.word());
        if let Some(prefers) = value(texture, app::preferWorldFile).and_then(lexical::boolean) {
            json.key(app::preferWorldFile.local());
            json.boolean(prefers);
        }
    }
    json.raw("}");
    Some(json.bytes)
}

/// The values stand before the targets, of which there may be thousands.
fn value<'a>(texture: &SurfaceData<'a>, name: Term) -> Option<&'a str> {
    let mut values = texture.data.properties.iter().take_while(|own| target_of(own).is_none());
    values.find(|property| property.name == name)?.text()
}
