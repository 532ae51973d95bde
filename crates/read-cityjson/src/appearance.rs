//! The materials and textures that one city object uses, as appearances.

use std::collections::BTreeMap;

use cityconv_model::appearance::{self, target_of};
use cityconv_model::vocabulary::{app, gml};
use cityconv_model::{Feature, Term, Text, Version, ids, lexical, marker};
use serde_json::{Map, Value as Json};

use crate::schema::{Appearance, Tree};

/// The name that a theme without one is written under.
const UNNAMED: &str = "unnamed";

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
    pub(crate) corners: &'a [Tree],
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
        let Some(material) = self.entry(side, table, app::X3DMaterial, index) else {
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
        target: &str,
        rings: &[RingCorners],
    ) -> bool {
        let lists: Option<Vec<_>> = rings
            .iter()
            .map(|ring| Some((ring.ring.as_str(), texture_coordinates(table, ring.corners, side)?)))
            .collect();
        let Some(lists) = lists else { return false };
        let Some(texture) = self.entry(side, table, app::ParameterizedTexture, index) else {
            return false;
        };
        let lists = lists.iter().map(|(ring, list)| (*ring, list.as_str()));
        texture.properties.push(appearance::texture_target(target, lists));
        true
    }

    /// The feature for a material or texture of the table, which is made on first use.
    fn entry(
        &mut self,
        side: Side,
        table: &Appearance,
        class: Term,
        index: usize,
    ) -> Option<&mut Feature> {
        let is_texture = class == app::ParameterizedTexture;
        let definitions = if is_texture { &table.textures } else { &table.materials };
        let values = definitions.get(index)?;
        let address = std::ptr::from_ref(table).addr();
        let is_in_first_table = *self.first_table.get_or_insert(address) == address;
        let key = Key { is_texture, is_in_first_table, index, is_back: side.is_back };
        let theme = self.themes.entry(side.theme.into()).or_default();
        Some(theme.entry(key).or_insert_with(|| surface_data(class, values, side)))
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
fn texture_coordinates(table: &Appearance, corners: &[Tree], side: Side) -> Option<Text> {
    let closed = corners.iter().chain(corners.first());
    let vertices: Option<Vec<_>> =
        closed.map(|corner| table.vertices.get(corner.index()?).copied()).collect();
    let mut vertices = vertices?;
    if side.is_turned {
        vertices.reverse();
    }
    Some(lexical::format_numbers(vertices.into_flattened()))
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
