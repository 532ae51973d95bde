//! What a user can leave out.

use cityconv_model::Lod;

/// What stays in the output. The default keeps everything.
#[derive(Clone, Default, Debug)]
#[non_exhaustive]
pub struct Filter {
    /// Only geometry of this level of detail.
    pub lod: Option<Lod>,
}
