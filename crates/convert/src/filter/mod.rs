//! What a user can leave out.

mod appearance;
mod lod;
mod objects;

use std::collections::HashSet;

use cityconv_model::Lod;

pub(crate) use appearance::{drop_unused, keep_appearances};
pub(crate) use lod::keep_lod;

/// What stays in the output. The default keeps everything.
///
/// A top-level feature stays whole if it, or an object in it, passes each of `types`, `ids` and
/// `bbox`. Links, group members and textures of what goes are removed with it.
#[derive(Clone, Default, Debug)]
#[non_exhaustive]
pub struct Filter {
    /// Only geometry of this level of detail, and the objects that have some.
    pub lod: Option<Lod>,
    /// Only these classes, such as `Building`, in any letter case; all if there are none.
    pub types: Vec<String>,
    /// Only these ids; all if there are none.
    pub ids: HashSet<String>,
    /// Only what touches this box: two corners, with the axes and the CRS of the input.
    pub bbox: Option<[f64; 4]>,
    /// No materials and no textures.
    pub no_appearance: bool,
    /// Only the appearances of this theme.
    pub theme: Option<String>,
}

impl Filter {
    /// Whether it may remove some objects, geometry or themes, and keep others.
    pub(crate) fn is_active(&self) -> bool {
        self.lod.is_some() || self.theme.is_some() || self.selects_objects()
    }
}
