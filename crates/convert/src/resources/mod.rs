//! The files that a model refers to: textures, code lists, library objects.

mod folder;
mod georeference;
mod relocator;

pub(crate) use folder::{Folder, Found};
pub(crate) use georeference::bake_georeferenced_textures;
pub(crate) use relocator::Relocator;
