//! Semantic surfaces as boundary surfaces, with openings inside their walls.

use cityconv_model::vocabulary::{con, core, generics, tran};
use cityconv_model::{Feature, Module, Text};
use foldhash::HashMap;
use serde_json::Value as Json;

use crate::{objects, values};

/// The surfaces of one city object.
#[derive(Default)]
pub(crate) struct Surfaces {
    /// Each with the position of the one that it is an opening in.
    pub(crate) list: Vec<(Feature, Option<usize>)>,
    by_id: HashMap<Text, usize>,
}

impl Surfaces {
    /// The position of a semantic surface. One that has an id is the same in each geometry.
    pub(crate) fn add<'j>(
        &mut self,
        entries: impl Iterator<Item = (&'j String, &'j Json)> + Clone,
        line: u32,
    ) -> usize {
        let text = |wanted: &str| {
            entries.clone().find(|(key, _)| *key == wanted).and_then(|(_, value)| value.as_str())
        };
        let mut surface = objects::feature_of_type(
            text("type").unwrap_or_default(),
            generics::GenericThematicSurface,
        );
        (surface.id, surface.line) = (text("id").map(Text::from), line);
        let is_own = |key: &str| {
            matches!(key, "type" | "parent" | "children") || key == "id" && surface.id.is_some()
        };
        let rest: Vec<_> = entries
            .filter(|(key, _)| !is_own(key))
            .map(|(key, value)| (key.clone(), value.clone()))
            .collect();
        values::add(&mut surface, rest);
        let is_same = |&&position: &&usize| {
            self.list[position].0.class == surface.class
                && self.list[position].0.properties.starts_with(&surface.properties)
        };
        if let Some(&position) =
            surface.id.as_ref().and_then(|id| self.by_id.get(id)).filter(is_same)
        {
            return position;
        }
        self.by_id.extend(surface.id.clone().map(|id| (id, self.list.len())));
        self.list.push((surface, None));
        self.list.len() - 1
    }

    pub(crate) fn place_in(self, object: &mut Feature) {
        let is_opening =
            |surface: &Feature| matches!(surface.term(), con::WindowSurface | con::DoorSurface);
        let homes: Vec<_> = self
            .list
            .iter()
            .map(|(s, parent)| {
                parent.filter(|&parent| is_opening(s) && !is_opening(&self.list[parent].0))
            })
            .collect();
        let mut surfaces: Vec<Option<Feature>> =
            self.list.into_iter().map(|(surface, _)| Some(surface)).collect();
        for (position, home) in
            homes.into_iter().enumerate().filter_map(|(position, home)| Some((position, home?)))
        {
            if let (Some(opening), Some(wall)) = (surfaces[position].take(), &mut surfaces[home]) {
                wall.push(con::fillingSurface, opening);
            }
        }
        let is_road = object.term().module() == Module::Transportation;
        for surface in surfaces.into_iter().flatten() {
            let name = match surface.term() {
                tran::TrafficArea if is_road => tran::trafficArea,
                tran::AuxiliaryTrafficArea if is_road => tran::auxiliaryTrafficArea,
                tran::Marking if is_road => tran::marking,
                _ => core::boundary,
            };
            object.push(name, surface);
        }
    }
}
