//! The handle by which a feature refers to its geometry.

use serde::{Deserialize, Serialize};

/// A node in a [`Geometry`](crate::Geometry).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug, Serialize, Deserialize)]
pub struct NodeId(pub(super) u32);

impl NodeId {
    /// A number below [`Geometry::node_count`](crate::Geometry::node_count), for use in tables.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}
