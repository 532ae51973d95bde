//! The materials and textures that one city object uses, as appearances.

use std::collections::BTreeMap;

use cityconv_model::appearance::{self, PlacedBy, target_of};
use cityconv_model::vocabulary::{app, gml, plain};
use cityconv_model::{
    Feature, Geometry, NodeId, Property, Term, Text, Version, ids, lexical, marker,
};
use serde_json::{Map, Value as Json};

use crate::schema::{Appearance, Tree};

/// The name that a theme without one is written under.
const UNNAMED: &str = "unnamed";

/// How far texture coordinates may be from a projection that still counts as theirs.
const TOLERANCE: f64 = 1e-6;

/// The materials and textures of each theme, with their targets so far.
#[derive(Default)]
pub(crate) struct Themes {
    themes: BTreeMap<Text, BTreeMap<Key, Feature>>,
    /// The address of the first table that was used. In a sequence, templates have their own.
    first_table: Option<usize>,
}

/// Which material or texture it is. The order of the fields is the order of the output.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Key {
    is_texture: bool,
    is_in_first_table: bool,
    index: usize,
    is_back: bool,
    restored: Restored,
}

/// What a texture had in CityGML, and still holds.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Restored {
    /// Empty if it had none.
    mime_type: Option<Text>,
    placed_by: Option<PlacedBy>,
    prefers_world_file: Option<bool>,
}

impl Restored {
    fn of(source: &Json, texture: &Map<String, Json>, is_projected: bool) -> Self {
        let mut restored = Self::default();
        let image = texture.get("image").and_then(Json::as_str).unwrap_or_default();
        if source["extension"] == image.rsplit_once('.').unwrap_or_default().1 {
            restored.mime_type = source[app::mimeType.local()].as_str().map(Text::from);
        }
        if is_projected && let Some(word) = source["georeferencedBy"].as_str() {
            restored.placed_by = PlacedBy::named(word);
            restored.prefers_world_file = source[app::preferWorldFile.local()].as_bool();
        }
        restored
    }

    fn apply(&self, mut texture: Feature) -> Feature {
        if let Some(mime_type) = &self.mime_type {
            texture.take(|property| property.name == app::mimeType);
            if !mime_type.is_empty() {
                texture.push(app::mimeType, mime_type.as_str());
            }
        }
        if let Some(placed_by) = self.placed_by {
            placed_by.mark(&mut texture);
            if let Some(prefers) = self.prefers_world_file {
                texture.push(app::preferWorldFile, if prefers { "true" } else { "false" });
            }
        }
        texture
    }
}

/// A theme, and a side of a polygon.
#[derive(Clone, Copy)]
pub(crate) struct Side<'a> {
    theme: &'a str,
    is_back: bool,
    /// Whether the rings of the polygon run the other way than in the file.
    is_turned: bool,
}

impl<'a> Side<'a> {
    /// Reads the name that a geometry has for its values.
    pub(crate) fn of(name: &'a str, is_turned: bool) -> Self {
        let back = name.strip_prefix(marker::BACK);
        Self { theme: back.unwrap_or(name), is_back: back.is_some() != is_turned, is_turned }
    }
}

/// The id of a ring, and the index of a texture vertex for each of its corners.
pub(crate) struct RingCorners<'a> {
    pub(crate) ring: Text,
    pub(crate) node: NodeId,
    pub(crate) corners: &'a [Tree],
}

/// A polygon with a texture.
pub(crate) struct Textured<'a> {
    pub(crate) target: &'a str,
    pub(crate) rings: &'a [RingCorners<'a>],
    pub(crate) geometry: &'a Geometry,
    /// What the texture was in CityGML.
    pub(crate) source: Option<&'a Json>,
    pub(crate) may_be_projected: bool,
}

impl Textured<'_> {
    /// The matrix of the source, if it still gives these texture coordinates for the rings.
    fn projection(&self, lists: &[Vec<[f64; 2]>]) -> Option<[f64; 12]> {
        let numbers = self.source?.get(app::worldToTexture.local())?.as_array()?;
        let numbers: Vec<f64> = numbers.iter().map(Json::as_f64).collect::<Option<_>>()?;
        let matrix: [f64; 12] = numbers.try_into().ok()?;
        for (ring, list) in self.rings.iter().zip(lists) {
            let points = self.geometry.line_points(ring.node);
            if points.len() != list.len() {
                return None;
            }
            for (&point, [u, v]) in points.iter().zip(list) {
                let [s, t] = appearance::project(&matrix, point)?;
                if (s - u).hypot(t - v) > TOLERANCE {
                    return None;
                }
            }
        }
        self.may_be_projected.then_some(matrix)
    }
}

impl Themes {
    /// False if there is no such material.
    pub(crate) fn add_material(
        &mut self,
        side: Side,
        table: &Appearance,
        index: usize,
        target: &str,
    ) -> bool {
        let Some(material) = self.entry(side, table, app::X3DMaterial, index, Restored::default())
        else {
            return false;
        };
        if material.properties.last().and_then(target_of) != Some(target) {
            material.push(app::target, ids::link_to(target).as_str());
        }
        true
    }

    /// False if there is no such texture or texture vertex.
    pub(crate) fn add_texture(
        &mut self,
        side: Side,
        table: &Appearance,
        index: usize,
        polygon: &Textured,
    ) -> bool {
        let rings = polygon.rings;
        let lists: Option<Vec<_>> =
            rings.iter().map(|ring| texture_coordinates(table, ring.corners, side)).collect();
        let Some(lists) = lists else { return false };
        let Some(values) = table.textures.get(index) else { return false };
        let matrix = polygon.projection(&lists);
        let restored = polygon.source.map(|source| Restored::of(source, values, matrix.is_some()));
        let class = app::ParameterizedTexture;
        let Some(texture) = self.entry(side, table, class, index, restored.unwrap_or_default())
        else {
            return false;
        };
        if let Some(matrix) = matrix {
            add_projection(texture, polygon.target, matrix);
            return true;
        }
        let texts: Vec<Text> =
            lists.into_iter().map(|list| lexical::format_numbers(list.into_flattened())).collect();
        let lists =
            rings.iter().zip(&texts).map(|(ring, text)| (ring.ring.as_str(), text.as_str()));
        texture.properties.push(appearance::texture_target(polygon.target, lists));
        true
    }

    /// The feature for a material or texture of the table, which is made on first use.
    fn entry(
        &mut self,
        side: Side,
        table: &Appearance,
        class: Term,
        index: usize,
        restored: Restored,
    ) -> Option<&mut Feature> {
        let is_texture = class == app::ParameterizedTexture;
        let definitions = if is_texture { &table.textures } else { &table.materials };
        let values = definitions.get(index)?;
        let address = std::ptr::from_ref(table).addr();
        let is_in_first_table = *self.first_table.get_or_insert(address) == address;
        let key = Key { is_texture, is_in_first_table, index, is_back: side.is_back, restored };
        let theme = self.themes.entry(side.theme.into()).or_default();
        Some(
            theme
                .entry(key)
                .or_insert_with_key(|key| key.restored.apply(surface_data(class, values, side))),
        )
    }

    /// The default themes come first, which is how CityGML's viewers choose.
    pub(crate) fn into_appearances(
        self,
        defaults: &[String],
    ) -> impl Iterator<Item = Feature> + use<> {
        let mut themes = Vec::from_iter(self.themes);
        themes.sort_by_key(|(theme, _)| defaults.iter().all(|default| default != theme.as_str()));
        themes.into_iter().map(|(theme, data)| {
            let name = if theme == UNNAMED { "" } else { &theme };
            appearance::new(Version::V3, name, data.into_values())
        })
    }
}

/// The texture coordinates of a ring, closed as GML has them; `None` if an index is wrong.
fn texture_coordinates(table: &Appearance, corners: &[Tree], side: Side) -> Option<Vec<[f64; 2]>> {
    let closed = corners.iter().chain(corners.first());
    let vertices: Option<Vec<_>> =
        closed.map(|corner| table.vertices.get(corner.index()?)).collect();
    let mut vertices = vertices?;
    if side.is_turned {
        vertices.reverse();
    }
    Some(vertices)
}

/// The triangles of a TIN have one target together.
fn add_projection(texture: &mut Feature, target: &str, matrix: [f64; 12]) {
    if let Some(last) = texture.properties.last()
        && target_of(last) == Some(target)
        && last.feature().is_some_and(|parameters| parameters.class == app::TexCoordGen)
    {
        return;
    }
    let matrix = lexical::format_numbers(matrix);
    let generator = Feature::new(app::TexCoordGen).with(app::worldToTexture, matrix.as_str());
    let property = Property::new(app::target, generator).with(plain::uri, ids::link_to(target));
    texture.properties.push(property);
}

/// A material or texture without targets.
fn surface_data(class: Term, values: &Map<String, Json>, side: Side) -> Feature {
    let mut data = Feature::new(class);
    if side.is_back {
        data.push(app::isFront, "false");
    }
    for (key, value) in values.iter().filter(|(_, value)| !value.is_null()) {
        let text = match value {
            Json::Array(numbers) => {
                lexical::format_numbers(numbers.iter().filter_map(Json::as_f64))
            }
            _ => value.as_str().map_or_else(|| value.to_string().into(), Text::from),
        };
        match (key.as_str(), text.as_str()) {
            ("name", text) if text.starts_with(marker::UNNAMED_MATERIAL) => {}
            ("name", text) => data.push(gml::name, text),
            ("image", text) => data.push(app::imageURI, text),
            ("type", kind) => match kind.to_ascii_lowercase().as_str() {
                "jpg" => data.push(app::mimeType, "image/jpeg"),
                "tif" => data.push(app::mimeType, "image/tiff"),
                kind => data.push(app::mimeType, format!("image/{kind}").as_str()),
            },
            (_, text) => {
                match Term::find(class.module(), key).filter(|&name| name != app::target) {
                    Some(name) => data.push(name, text),
                    None => data.push_generic(key, text),
                }
            }
        }
    }
    data
}
