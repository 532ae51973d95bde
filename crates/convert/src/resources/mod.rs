//! The files that a model refers to: textures, code lists, library objects.

mod folder;
mod relocator;

pub(crate) use folder::Folder;
pub(crate) use relocator::Relocator;
