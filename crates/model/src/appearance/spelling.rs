//! How each version spells the parts of an appearance.

use crate::ids::link_to;
use crate::vocabulary::{app, core, plain};
use crate::{Feature, Property, Term, Version};

/// Whether a feature is a material or a texture.
pub fn is_surface_data(feature: &Feature) -> bool {
    matches!(
        feature.term(),
        app::X3DMaterial | app::ParameterizedTexture | app::GeoreferencedTexture
    )
}

/// Whether a property of an appearance holds or links a material or texture.
pub fn holds_surface_data(property: &Property) -> bool {
    matches!(property.term(), app::surfaceDataMember | app::surfaceData)
}

/// The property that holds a city object's appearance in a version.
pub fn property(version: Version) -> Term {
    if version == Version::V3 { core::appearance } else { app::appearance }
}

/// An appearance in the spelling of a version. An empty theme is left out.
pub fn new(
    version: Version,
    theme: &str,
    surface_data: impl IntoIterator<Item = Feature>,
) -> Feature {
    let mut appearance = Feature::new(app::Appearance);
    if !theme.is_empty() {
        appearance.push(app::theme, theme);
    }
    let name = if version == Version::V3 { app::surfaceData } else { app::surfaceDataMember };
    for data in surface_data {
        appearance.push(name, data);
    }
    appearance
}

/// The target of a texture with coordinates for each ring, in the spelling of 2.0. The surface and
/// the rings are given by id.
pub fn texture_target<'a>(
    surface: &str,
    rings: impl IntoIterator<Item = (&'a str, &'a str)>,
) -> Property {
    let of_ring = |(ring, coordinates)| {
        Property::new(app::textureCoordinates, coordinates).with(plain::ring, link_to(ring))
    };
    let mut list = Feature::new(app::TexCoordList);
    list.properties = rings.into_iter().map(of_ring).collect();
    Property::new(app::target, list).with(plain::uri, link_to(surface))
}

/// The names that the world file of an image may have: `a.tfw`, `a.tifw` and `a.wld` for `a.tif`.
pub fn world_file_names(image: &str) -> Vec<String> {
    let Some((stem, extension)) = image.rsplit_once('.') else { return Vec::new() };
    let short: String = extension.chars().take(1).chain(extension.chars().last()).collect();
    vec![format!("{stem}.{short}w"), format!("{image}w"), format!("{stem}.wld")]
}
