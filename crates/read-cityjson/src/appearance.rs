//! The materials and textures that one city object uses, as appearances.

use std::collections::BTreeMap;

use cityconv_model::appearance::{self, target_of};
use cityconv_model::vocabulary::{app, gml};
use cityconv_model::{Feature, Term, Text, Version, ids, lexical};
use serde_json::{Map, Value as Json};

use crate::schema::{Appearance, Tree};

/// The name that a theme without one is written under.
const UNNAMED: &str = "unnamed";

/// For each theme, its materials and textures: by whether they are textures, by whether they are in
/// the first table that was used, and by their index.
#[derive(Default)]
pub(crate) struct Looks {
    themes: BTreeMap<Text, BTreeMap<(bool, bool, usize), Feature>>,
    first_table: Option<usize>,
}

impl Looks {
    /// False if there is no such material.
    pub(crate) fn material(
        &mut self,
        theme: &str,
        table: &Appearance,
        index: usize,
        target: &str,
    ) -> bool {
        let Some(material) = self.data(theme, table, app::X3DMaterial, index) else { return false };
        if material.properties.last().and_then(target_of) != Some(target) {
            material.push(app::target, ids::link_to(target).as_str());
        }
        true
    }

    /// False if there is no such texture or texture vertex.
    pub(crate) fn texture<'r>(
        &mut self,
        theme: &str,
        table: &Appearance,
        index: usize,
        target: &str,
        rings: impl Iterator<Item = (&'r str, &'r [Tree])>,
    ) -> bool {
        let coordinates = |(ring, corners): (&'r str, &[Tree])| {
            let closed = corners
                .iter()
                .chain(corners.first())
                .map(|corner| table.vertices.get(corner.index()?).copied());
            Some((
                ring,
                lexical::format_numbers(closed.collect::<Option<Vec<_>>>()?.into_flattened()),
            ))
        };
        let Some(lists) = rings.map(coordinates).collect::<Option<Vec<_>>>() else { return false };
        let target = appearance::texture_target(
            target,
            lists.iter().map(|(ring, list)| (*ring, list.as_str())),
        );
        self.data(theme, table, app::ParameterizedTexture, index)
            .map(|texture| texture.properties.push(target))
            .is_some()
    }

    fn data(
        &mut self,
        theme: &str,
        table: &Appearance,
        class: Term,
        index: usize,
    ) -> Option<&mut Feature> {
        let is_texture = class == app::ParameterizedTexture;
        let values = if is_texture { &table.textures } else { &table.materials }.get(index)?;
        // In a sequence, templates have a table of their own.
        let address = std::ptr::from_ref(table).addr();
        let key = (is_texture, *self.first_table.get_or_insert(address) == address, index);
        Some(
            self.themes
                .entry(theme.into())
                .or_default()
                .entry(key)
                .or_insert_with(|| surface_data(class, values)),
        )
    }

    /// The default themes come first, which is how CityGML's viewers choose.
    pub(crate) fn appearances(self, defaults: &[String]) -> impl Iterator<Item = Feature> + use<> {
        let mut themes = Vec::from_iter(self.themes);
        themes.sort_by_key(|(theme, _)| defaults.iter().all(|default| default != theme.as_str()));
        themes.into_iter().map(|(theme, data)| {
            appearance::new(
                Version::V3,
                if theme == UNNAMED { "" } else { &theme },
                data.into_values(),
            )
        })
    }
}

fn surface_data(class: Term, values: &Map<String, Json>) -> Feature {
    let mut data = Feature::new(class);
    for (key, value) in values {
        let text = match value {
            Json::Array(numbers) => {
                lexical::format_numbers(numbers.iter().filter_map(Json::as_f64))
            }
            _ => value.as_str().map_or_else(|| value.to_string().into(), Text::from),
        };
        match (key.as_str(), text.as_str()) {
            ("name", text) => data.push(gml::name, text),
            ("image", text) => data.push(app::imageURI, text),
            ("type", kind) => {
                data.push(app::mimeType, if kind == "PNG" { "image/png" } else { "image/jpeg" })
            }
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
