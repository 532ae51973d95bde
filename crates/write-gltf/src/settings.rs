//! What a caller can choose.

use cityconv_model::Point;
use serde_json::Value;

/// The choices for one file.
#[derive(Clone, Default, Debug)]
pub struct Settings {
    /// The position, in the meshes' space, that the file's vertices count from.
    pub origin: Point,
    /// Whether the nodes are moved back to that origin, as 3D Tiles needs. It must be whole metres
    /// then, which a node's 32-bit translation holds exactly.
    pub is_anchored: bool,
    /// A named node with extras for each object, instead of one mesh for all.
    pub node_per_object: bool,
    /// Quantise and compress with meshopt.
    pub compress: bool,
    /// Whether untextured parts that differ only in colour share a primitive, through vertex
    /// colours, when the file would otherwise take more than eight draw calls.
    pub merges_colours: bool,
    /// What the asset's `extras` say.
    pub extras: Option<Value>,
}
