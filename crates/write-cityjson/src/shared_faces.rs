//! Notes which faces were one polygon, since CityJSON can only repeat it.
//!
//! The faces of an object are numbered as they are written, through all its geometries. The first
//! face of each polygon is remembered, and an object lists those of its faces that came later.

use std::ops::Range;

use cityconv_model::{Member, marker};

use crate::faces::Face;
use crate::text::Text;

#[derive(Clone, Copy)]
struct Place {
    object: u32,
    face: u32,
}

/// The faces that have been written of one member.
pub(crate) struct SharedFaces {
    /// By the index of the polygon.
    firsts: Vec<Option<Place>>,
    objects: Vec<cityconv_model::Text>,
    /// How many faces the object in hand has so far.
    count: u32,
    /// Those that repeat another.
    repeats: Vec<(u32, Place)>,
    /// Those that are in both its own multi-surface and a boundary surface.
    own: Vec<Range<u32>>,
}

impl SharedFaces {
    pub(crate) fn new(member: &Member) -> Self {
        Self {
            firsts: vec![None; member.geometry.node_count()],
            objects: Vec::new(),
            count: 0,
            repeats: Vec::new(),
            own: Vec::new(),
        }
    }

    pub(crate) fn add(&mut self, face: &Face, is_in_multi_surface: bool) {
        let place = Place { object: self.objects.len() as u32, face: self.count };
        self.count += 1;
        if face.placement.is_some() {
            return;
        }
        match &mut self.firsts[face.polygon.index()] {
            Some(first) => self.repeats.push((place.face, *first)),
            first => *first = Some(place),
        }
        if face.is_linked_with_surface && is_in_multi_surface {
            match self.own.last_mut() {
                Some(run) if run.end == place.face => run.end += 1,
                _ => self.own.push(place.face..self.count),
            }
        }
    }

    /// Ends an object, and writes its notes as members of it.
    pub(crate) fn close(&mut self, id: &str, text: &mut Text) {
        self.objects.push(id.into());
        self.count = 0;
        if !self.repeats.is_empty() {
            text.key(marker::SAME_FACES);
            text.list(self.repeats.drain(..), |text, (face, first)| {
                text.item("[");
                text.integer(face);
                text.string(&self.objects[first.object as usize]);
                text.integer(first.face);
                text.raw("]");
            });
        }
        if !self.own.is_empty() {
            text.key(marker::OWN_FACES);
            text.list(self.own.drain(..), |text, run| {
                text.list([run.start, run.end - 1], Text::integer);
            });
        }
    }
}
