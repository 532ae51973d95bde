//! Faces that the writer has noted as one polygon.
//!
//! The faces of an object are numbered through all its geometries. A note says that one repeats an
//! earlier face of the member. It is believed only if the two still have the same vertices and the
//! same look, either way round, so a face that was edited stays a polygon of its own.

use cityconv_model::{NodeId, Text, marker};
use foldhash::HashMap;
use serde_json::Value as Json;

use crate::schema::{CityObject, Tree};

/// A face as the file spells it.
#[derive(Clone, PartialEq)]
pub(crate) struct Spelling {
    rings: Vec<Vec<Option<usize>>>,
    /// Sorted.
    looks: Vec<Look>,
}

/// A material or a texture on one side.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Look {
    theme: String,
    is_back: bool,
    material: Option<usize>,
    /// For each ring, the texture and then a texture vertex for each corner.
    texture: Vec<Vec<Option<usize>>>,
}

impl Spelling {
    /// `values` has what each theme of materials or textures gives the face.
    pub(crate) fn new<'a>(rings: &Tree, values: impl Iterator<Item = (&'a str, &'a Tree)>) -> Self {
        let mut looks = Vec::new();
        for (name, value) in values {
            let back = name.strip_prefix(marker::BACK);
            let look = Look {
                theme: back.unwrap_or(name).into(),
                is_back: back.is_some(),
                material: value.index(),
                texture: index_lists(value),
            };
            if look.material.is_some() || look.texture.iter().flatten().any(Option::is_some) {
                looks.push(look);
            }
        }
        looks.sort();
        Self { rings: index_lists(rings), looks }
    }

    /// A ring that is turned round keeps its first corner.
    fn turned(mut self) -> Self {
        for ring in &mut self.rings {
            ring.get_mut(1..).unwrap_or_default().reverse();
        }
        for look in &mut self.looks {
            look.is_back = !look.is_back;
            for ring in &mut look.texture {
                ring.get_mut(2..).unwrap_or_default().reverse();
            }
        }
        self.looks.sort();
        self
    }
}

fn index_lists(tree: &Tree) -> Vec<Vec<Option<usize>>> {
    tree.items().iter().map(|list| list.items().iter().map(Tree::index).collect()).collect()
}

/// The id of an object, and the number of a face in it.
type Place = (Text, usize);

/// A face that others repeat.
pub(crate) struct Original {
    pub(crate) spelling: Spelling,
    pub(crate) polygon: NodeId,
    /// Whether the polygon looks the other way than the face.
    pub(crate) is_turned: bool,
    pub(crate) is_in_surface: bool,
}

/// The notes of one member.
#[derive(Default)]
pub(crate) struct SharedFaces {
    repeats: HashMap<Place, Place>,
    /// `None` until it has been read.
    originals: HashMap<Place, Option<Original>>,
    /// The first and the last of each run of faces that an object's own multi-surface has, sorted.
    own: HashMap<Text, Vec<[usize; 2]>>,
    /// The next face to be read.
    next: Place,
}

impl SharedFaces {
    /// Takes the notes out of an object. One that is malformed stays an attribute.
    pub(crate) fn take_notes(&mut self, id: &str, object: &mut CityObject) {
        object.values.retain(|(name, note)| match name.as_str() {
            marker::SAME_FACES => self.add_repeats(id, note).is_none(),
            marker::OWN_FACES => self.add_own(id, note).is_none(),
            _ => true,
        });
    }

    fn add_repeats(&mut self, id: &str, note: &Json) -> Option<()> {
        let repeats: Vec<(usize, String, usize)> = serde_json::from_value(note.clone()).ok()?;
        for (face, object, first) in repeats {
            let first = (Text::from(object), first);
            self.originals.insert(first.clone(), None);
            self.repeats.insert((id.into(), face), first);
        }
        Some(())
    }

    fn add_own(&mut self, id: &str, note: &Json) -> Option<()> {
        let mut runs: Vec<[usize; 2]> = serde_json::from_value(note.clone()).ok()?;
        runs.sort_unstable();
        self.own.insert(id.into(), runs);
        Some(())
    }

    pub(crate) fn begin_object(&mut self, id: &str) {
        self.next = (id.into(), 0);
    }

    /// Goes on to the face after the one in hand.
    pub(crate) fn advance(&mut self) {
        self.next.1 += 1;
    }

    /// Whether the object's own multi-surface has the face in hand.
    pub(crate) fn is_own(&self) -> bool {
        let (object, face) = &self.next;
        let Some(runs) = self.own.get(object) else { return false };
        let begun = runs.partition_point(|[first, _]| first <= face);
        runs[..begun].last().is_some_and(|[_, last]| face <= last)
    }

    /// What the face in hand repeats, and whether it looks the other way than that polygon.
    pub(crate) fn original(
        &mut self,
        spell: impl FnOnce() -> Spelling,
    ) -> Option<(&mut Original, bool)> {
        let original = self.originals.get_mut(self.repeats.get(&self.next)?)?.as_mut()?;
        let spelling = spell();
        let is_reversed = spelling != original.spelling;
        if is_reversed && spelling.turned() != original.spelling {
            return None;
        }
        let is_reversed = is_reversed != original.is_turned;
        Some((original, is_reversed))
    }

    /// Keeps the face in hand if others repeat it.
    pub(crate) fn offer(&mut self, describe: impl FnOnce() -> Original) {
        if let Some(original) = self.originals.get_mut(&self.next) {
            *original = Some(describe());
        }
    }
}
