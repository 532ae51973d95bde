//! Materials and textures as JSON objects.

use cityconv_model::appearance::SurfaceData;
use cityconv_model::vocabulary::{app, gml};
use cityconv_model::{Term, ids, lexical};

use crate::text::Text;

/// What stands before the materials, the textures and the texture vertices.
pub(crate) const OPENINGS: [&str; 3] =
    [r#","appearance":{"materials":["#, r#"],"textures":["#, r#"],"vertices-texture":["#];

/// The name of a theme that has none.
pub(crate) const UNNAMED: &str = "unnamed";

const MATERIAL: [Term; 6] = [
    app::ambientIntensity,
    app::diffuseColor,
    app::emissiveColor,
    app::specularColor,
    app::shininess,
    app::transparency,
];

pub(crate) fn material(coat: &SurfaceData) -> Vec<u8> {
    let mut values = Text::default();
    values.raw("{");
    for name in MATERIAL {
        let numbers = coat.data.text(name).and_then(lexical::numbers).unwrap_or_default();
        match (&numbers[..], name.local().ends_with("Color")) {
            ([_, _, _], true) | ([_], false) => values.key(name.local()),
            _ => continue,
        }
        if let [number] = numbers[..] { values.number(number) } else { values.numbers(numbers) }
    }
    if let Some(is_smooth) = coat.data.text(app::isSmooth).and_then(lexical::boolean) {
        values.key(app::isSmooth.local());
        values.item(if is_smooth { "true" } else { "false" });
    }
    // Equal materials without a name get the same one, so that they are stored once.
    let derived =
        format!("material-{:08x}", ids::hash(&String::from_utf8_lossy(&values.bytes)) as u32);
    values.entry("name", coat.data.text(gml::name).unwrap_or(&derived));
    values.raw("}");
    values.bytes
}

pub(crate) fn texture(coat: &SurfaceData) -> Vec<u8> {
    let (mut values, image) = (Text::default(), coat.image().unwrap_or_default());
    values.raw("{");
    match image.rsplit('.').next().unwrap_or_default().to_ascii_lowercase().as_str() {
        "png" => values.entry("type", "PNG"),
        "jpg" | "jpeg" => values.entry("type", "JPG"),
        _ => {}
    }
    values.entry("image", image);
    for name in [app::wrapMode, app::textureType] {
        let word =
            coat.data.text(name).filter(|word| name.kind().is_some_and(|kind| kind.accepts(word)));
        word.into_iter().for_each(|word| values.entry(name.local(), word));
    }
    if let Some(colour) = coat
        .data
        .text(app::borderColor)
        .and_then(lexical::numbers)
        .filter(|colour| matches!(colour.len(), 3 | 4))
    {
        values.key(app::borderColor.local());
        values.numbers(colour);
    }
    values.raw("}");
    values.bytes
}
