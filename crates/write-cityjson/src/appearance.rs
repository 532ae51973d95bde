//! Materials and textures as JSON objects.

use cityconv_model::appearance::SurfaceData;
use cityconv_model::vocabulary::{app, gml};
use cityconv_model::{Feature, Term, ids, lexical, marker};

use crate::text::Text;

pub(crate) const BEFORE_MATERIALS: &str = r#","appearance":{"materials":["#;
pub(crate) const BEFORE_TEXTURES: &str = r#"],"textures":["#;
pub(crate) const BEFORE_TEXTURE_VERTICES: &str = r#"],"vertices-texture":["#;

/// The name of a theme that has none.
pub(crate) const UNNAMED_THEME: &str = "unnamed";

/// The numeric values of a material, each with how many numbers it must have.
const MATERIAL_VALUES: [(Term, usize); 6] = [
    (app::ambientIntensity, 1),
    (app::diffuseColor, 3),
    (app::emissiveColor, 3),
    (app::specularColor, 3),
    (app::shininess, 1),
    (app::transparency, 1),
];

/// The two kinds of surface data, which CityJSON keeps in separate lists.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(crate) enum Kind {
    Material,
    Texture,
}

impl Kind {
    /// The key under which a geometry lists its values of this kind.
    pub(crate) fn key(self) -> &'static str {
        match self {
            Self::Material => "material",
            Self::Texture => "texture",
        }
    }

    pub(crate) fn to_json(self, surface_data: &SurfaceData) -> Vec<u8> {
        match self {
            Self::Material => material(surface_data.data),
            Self::Texture => texture(surface_data.data, surface_data.image().unwrap_or_default()),
        }
    }
}

fn material(material: &Feature) -> Vec<u8> {
    let mut json = Text::default();
    json.raw("{");
    for (name, count) in MATERIAL_VALUES {
        let numbers = material.text(name).and_then(lexical::numbers).unwrap_or_default();
        if numbers.len() != count {
            continue;
        }
        json.key(name.local());
        match numbers[..] {
            [number] => json.number(number),
            _ => json.numbers(numbers),
        }
    }
    if let Some(is_smooth) = material.text(app::isSmooth).and_then(lexical::boolean) {
        json.key(app::isSmooth.local());
        json.boolean(is_smooth);
    }
    // Equal materials without a name get the same one, so that they are stored once.
    let hash = ids::hash(&String::from_utf8_lossy(&json.bytes)) as u32;
    let derived_name = format!("{}{hash:08x}", marker::UNNAMED_MATERIAL);
    json.entry("name", material.text(gml::name).unwrap_or(&derived_name));
    json.raw("}");
    json.bytes
}

fn texture(texture: &Feature, image: &str) -> Vec<u8> {
    let mut json = Text::default();
    json.raw("{");
    if let Some(kind) = texture_type(image, texture.text(app::mimeType)) {
        json.entry("type", kind);
    }
    json.entry("image", image);
    for name in [app::wrapMode, app::textureType] {
        if let Some(word) = texture.text(name)
            && name.kind().is_some_and(|kind| kind.accepts(word))
        {
            json.entry(name.local(), word);
        }
    }
    if let Some(colour) = texture.text(app::borderColor).and_then(lexical::numbers)
        && matches!(colour.len(), 3 | 4)
    {
        json.key(app::borderColor.local());
        json.numbers(colour);
    }
    json.raw("}");
    json.bytes
}

/// The `type` of a texture. The file's name counts before the MIME type.
pub(crate) fn texture_type(image: &str, mime_type: Option<&str>) -> Option<&'static str> {
    image_type(image.rsplit('.').next()?).or_else(|| image_type(mime_type?.rsplit('/').next()?))
}

/// CityJSON's word for a file extension or a MIME subtype.
fn image_type(name: &str) -> Option<&'static str> {
    match name.to_ascii_lowercase().as_str() {
        "png" | "x-png" => Some("PNG"),
        "jpg" | "jpeg" | "jpe" | "jfif" | "pjpeg" => Some("JPG"),
        _ => None,
    }
}
