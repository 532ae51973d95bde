//! Materials and textures in one spelling.

use cityconv_model::appearance::{AppearanceIndex, Mapping, Material, SurfaceData};
use cityconv_model::vocabulary::app;
use cityconv_model::{Feature, Geometry, Point, Primitive, Property, lexical};

use crate::item::Appearance;
use crate::spelling::file_name;

/// What both sides of a polygon show in all themes. `rings` are its positions in the world.
pub(crate) fn of_polygon(
    polygon: Primitive,
    rings: &[Vec<Point>],
    geometry: &Geometry,
    index: &AppearanceIndex,
) -> Vec<Appearance> {
    let mut appearances = Vec::new();
    for theme in index.themes() {
        for (side, is_front) in [("front", true), ("back", false)] {
            for surface_data in index.side(geometry, polygon, theme, is_front).iter().flatten() {
                let place = format!("{side} in theme {:?}", surface_data.theme);
                appearances.push(match surface_data.material() {
                    Some(values) => material(&place, values),
                    None => texture(&place, surface_data, polygon, rings, geometry),
                });
            }
        }
    }
    appearances.sort_by(|a, b| a.description.cmp(&b.description));
    appearances
}

fn material(place: &str, material: Material) -> Appearance {
    let others = [
        &[material.ambient_intensity][..],
        &material.emissive,
        &material.specular,
        &[material.shininess, material.transparency, material.is_smooth.into()],
    ];
    let description = format!(
        "{place}: colour {} (other values {})",
        lexical::format_numbers(material.diffuse),
        lexical::format_numbers(others.concat())
    );
    Appearance { description, coordinates: Vec::new() }
}

fn texture(
    place: &str,
    texture: &SurfaceData,
    polygon: Primitive,
    rings: &[Vec<Point>],
    geometry: &Geometry,
) -> Appearance {
    let image = file_name(texture.image().unwrap_or_default());
    let mut description = format!("{place}: texture {image}");
    if let Some(mode) = texture.data.text(app::wrapMode)
        && mode != "none"
    {
        description += &format!(", {mode}");
    }
    if let Some(colour) = border_colour(texture.data) {
        description += &format!(", border {}", lexical::format_numbers(colour));
    }
    let mut coordinates = Vec::new();
    for (&node, ring) in geometry.children(polygon.node).iter().zip(rings) {
        match texture.mapping(geometry.id(node)) {
            Some(Mapping::Coordinates(mut list)) => {
                list.truncate(ring.len());
                coordinates.push(list);
            }
            Some(Mapping::Projected(_)) => {
                coordinates.push(texture.coordinates(None, ring).unwrap_or_default());
            }
            Some(Mapping::Georeferenced) => {
                let numbers = georeference(texture.data, geometry);
                description += &format!(", georeferenced {}", lexical::format_numbers(numbers));
            }
            None => coordinates.push(Vec::new()),
        }
    }
    Appearance { description, coordinates }
}

/// A colour that states no opacity is opaque.
fn border_colour(texture: &Feature) -> Option<[f64; 4]> {
    match lexical::numbers(texture.text(app::borderColor)?)?[..] {
        [red, green, blue] => Some([red, green, blue, 1.0]),
        [red, green, blue, alpha, ..] => Some([red, green, blue, alpha]),
        _ => None,
    }
}

/// The reference point of a texture, followed by its orientation.
fn georeference(texture: &Feature, geometry: &Geometry) -> Vec<f64> {
    let mut numbers = Vec::new();
    if let Some(point) = texture.get(app::referencePoint).and_then(Property::geometry) {
        numbers.extend(geometry.line_points(point).as_flattened());
    }
    if let Some(orientation) = texture.text(app::orientation).and_then(lexical::numbers) {
        numbers.extend(orientation);
    }
    numbers
}
