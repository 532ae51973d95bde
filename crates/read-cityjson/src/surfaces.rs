//! Semantic surfaces as boundary surfaces, with openings inside their walls.

use cityconv_model::attributes::{JSON_TEXT, SET_MEMBER};
use cityconv_model::vocabulary::{con, core, generics, tran};
use cityconv_model::{Feature, Module, NodeId, Text, marker};
use foldhash::HashMap;
use serde_json::Value as Json;

use crate::schema::{Entries, Semantics};
use crate::{classes, values};

/// The surfaces of one city object.
#[derive(Default)]
pub(crate) struct Surfaces {
    list: Vec<Surface>,
    by_id: HashMap<Text, usize>,
}

struct Surface {
    feature: Feature,
    /// The position of the surface that was first named as its parent.
    parent: Option<usize>,
    is_discarded: bool,
}

/// What one semantic surface gets of one geometry.
pub(crate) struct Share {
    /// Its polygons or lines so far.
    pub(crate) parts: Vec<NodeId>,
    /// Whether it only repeats the class of its object, which then keeps the polygons.
    pub(crate) is_for_object: bool,
    turns_all: bool,
    /// The sorted positions of the polygons that look the other way than in the geometry.
    turned: Vec<usize>,
}

impl Share {
    /// `own_type` is the semantic type that the class of the object implies.
    pub(crate) fn of(entries: &[(String, Json)], own_type: Option<&str>) -> Self {
        let note = entries.iter().find(|(key, _)| key == marker::TURNED).map(|(_, note)| note);
        let positions = note.and_then(Json::as_array).into_iter().flatten();
        let mut turned: Vec<usize> = positions.filter_map(as_index).collect();
        turned.sort_unstable();
        let is_for_object = own_type.is_some_and(
            |own_type| matches!(entries, [(key, kind)] if key == "type" && kind == own_type),
        );
        Self {
            parts: Vec::new(),
            is_for_object,
            turns_all: note == Some(&Json::Bool(true)),
            turned,
        }
    }

    /// Whether the next polygon looks the other way in the surface.
    pub(crate) fn turns_next(&self) -> bool {
        self.turns_all || self.turned.binary_search(&self.parts.len()).is_ok()
    }
}

impl Surfaces {
    /// Adds the semantic surfaces of one geometry, and returns the position of each.
    pub(crate) fn add_all(&mut self, semantics: &Semantics, line: u32) -> Vec<usize> {
        let surfaces = semantics.surfaces.iter().map(Entries::of);
        let positions: Vec<usize> = surfaces
            .clone()
            .map(|entries| self.add(entries.iter().map(|(key, value)| (key, value)), line))
            .collect();
        for (entries, &position) in surfaces.zip(&positions) {
            if let Some(&parent) = parent_index(entries).and_then(|index| positions.get(index)) {
                self.list[position].parent.get_or_insert(parent);
            }
            for &child in child_indices(entries).filter_map(|index| positions.get(index)) {
                self.list[child].parent.get_or_insert(position);
            }
        }
        positions
    }

    /// The position of a semantic surface. One that has an id is the same in each geometry.
    pub(crate) fn add<'j>(
        &mut self,
        entries: impl Iterator<Item = (&'j String, &'j Json)> + Clone,
        line: u32,
    ) -> usize {
        let feature = surface_feature(entries, line);
        if let Some(id) = &feature.id {
            if let Some(&position) = self.by_id.get(id)
                && is_same(&self.list[position].feature, &feature)
            {
                return position;
            }
            self.by_id.insert(id.clone(), self.list.len());
        }
        self.list.push(Surface { feature, parent: None, is_discarded: false });
        self.list.len() - 1
    }

    pub(crate) fn discard(&mut self, position: usize) {
        self.list[position].is_discarded = true;
    }

    pub(crate) fn feature_mut(&mut self, position: usize) -> &mut Feature {
        &mut self.list[position].feature
    }

    /// The position of the surface that holds this one, if this is an opening and that is none.
    fn wall_of(&self, surface: &Surface) -> Option<usize> {
        let parent = surface.parent?;
        (is_opening(&surface.feature) && !is_opening(&self.list[parent].feature)).then_some(parent)
    }

    /// Moves the openings into their walls, and all other surfaces into the object.
    pub(crate) fn place_in(self, object: &mut Feature) {
        let walls: Vec<_> = self.list.iter().map(|surface| self.wall_of(surface)).collect();
        let mut surfaces: Vec<Option<Feature>> = self
            .list
            .into_iter()
            .map(|surface| (!surface.is_discarded).then_some(surface.feature))
            .collect();
        for (position, wall) in walls.into_iter().enumerate() {
            if let Some(wall) = wall
                && let Some(opening) = surfaces[position].take()
                && let Some(wall) = &mut surfaces[wall]
            {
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

fn surface_feature<'j>(
    entries: impl Iterator<Item = (&'j String, &'j Json)> + Clone,
    line: u32,
) -> Feature {
    let text = |wanted: &str| {
        entries.clone().find(|(key, _)| *key == wanted).and_then(|(_, value)| value.as_str())
    };
    let kind = text("type").unwrap_or_default();
    let mut surface = classes::feature_of_type(kind, generics::GenericThematicSurface);
    surface.id = text("id").map(Text::from);
    surface.line = line;
    let is_attribute = |key: &str| match key {
        "type" | "parent" | "children" | marker::TURNED => false,
        "id" => surface.id.is_none(),
        _ => true,
    };
    let mut attributes: Vec<_> = entries
        .filter(|(key, _)| is_attribute(key))
        .map(|(key, value)| structured(key, value).unwrap_or_else(|| (key.clone(), value.clone())))
        .collect();
    gather_address(&mut attributes);
    values::add(&mut surface, with_sets(attributes));
    surface
}

/// Makes one value of the members of each set, which follow each other.
fn with_sets(attributes: Vec<(String, Json)>) -> Vec<(String, Json)> {
    let mut gathered: Vec<(String, Json)> = Vec::with_capacity(attributes.len());
    for (key, value) in attributes {
        let Some((set, name)) = key.strip_prefix(SET_MEMBER).and_then(|path| path.split_once('/'))
        else {
            gathered.push((key, value));
            continue;
        };
        match gathered.last_mut() {
            Some((last, Json::Object(members))) if last == set => {
                members.insert(name.into(), value);
            }
            _ => gathered.push((set.into(), Json::from_iter([(name, value)]))),
        }
    }
    gathered
}

/// Makes one value of the parts of an address.
fn gather_address(attributes: &mut Vec<(String, Json)>) {
    let parts = attributes.extract_if(.., |(name, _)| name.starts_with(marker::ADDRESS));
    let address: serde_json::Map<_, _> =
        parts.map(|(name, value)| (name[marker::ADDRESS.len()..].into(), value)).collect();
    if !address.is_empty() {
        attributes.push(("address".into(), address.into()));
    }
}

/// The name and the value of an attribute that the writer has spelled as JSON text.
fn structured(key: &str, value: &Json) -> Option<(String, Json)> {
    let name = key.strip_prefix(JSON_TEXT)?;
    Some((name.into(), serde_json::from_str(value.as_str()?).ok()?))
}

/// Whether a surface repeats a known one, which may have got geometry after its attributes.
fn is_same(known: &Feature, new: &Feature) -> bool {
    known.class == new.class && known.properties.starts_with(&new.properties)
}

fn is_opening(surface: &Feature) -> bool {
    matches!(surface.term(), con::WindowSurface | con::DoorSurface)
}

fn parent_index(entries: &[(String, Json)]) -> Option<usize> {
    let (_, index) = entries.iter().find(|(key, _)| key == "parent")?;
    as_index(index)
}

fn as_index(number: &Json) -> Option<usize> {
    let index = number.as_f64()?;
    (index >= 0.0).then_some(index as usize)
}

fn child_indices(entries: &[(String, Json)]) -> impl Iterator<Item = usize> {
    let lists =
        entries.iter().filter(|(key, _)| key == "children").filter_map(|(_, list)| list.as_array());
    lists.flatten().filter_map(as_index)
}
