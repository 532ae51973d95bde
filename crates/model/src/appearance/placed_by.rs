//! The mark on a projected texture that stands for a georeferenced one.

use crate::{Attribute, Feature, Module, Name};

const MARK: &str = "placedBy";

/// What placed a georeferenced texture on the map before it became a projected one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub enum PlacedBy {
    /// Its own reference point and orientation.
    Model,
    /// A world file, or the image itself.
    File,
}

impl PlacedBy {
    /// The word for it.
    pub fn word(self) -> &'static str {
        match self {
            Self::Model => "model",
            Self::File => "file",
        }
    }

    /// Reads that word.
    pub fn named(word: &str) -> Option<Self> {
        [Self::Model, Self::File].into_iter().find(|own| own.word() == word)
    }

    /// Marks a projected texture.
    pub fn mark(self, texture: &mut Feature) {
        let name = Name::standard(Module::Plain, MARK);
        texture.attributes.push(Attribute { name, value: self.word().into() });
    }

    /// The mark of a texture.
    pub fn of(texture: &Feature) -> Option<Self> {
        let mark = texture.attributes.iter().find(|attribute| attribute.name.local() == MARK)?;
        Self::named(&mark.value)
    }

    /// Removes the mark, and returns it.
    pub fn take(texture: &mut Feature) -> Option<Self> {
        let found = Self::of(texture)?;
        texture.attributes.retain(|attribute| attribute.name.local() != MARK);
        Some(found)
    }
}
