//! The units that tiles are packed from: a feature with its parts, or a piece of a huge one.

use bytemuck::{Pod, Zeroable};
use cityconv_model::Bounds;

/// What the tree must know of an item. Items sort by their place on the curve.
///
/// It has nothing but integers, so that it can be sorted on disk as it stands in memory.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Item {
    /// How far along the Hilbert curve its middle is.
    pub(crate) curve_distance: u64,
    /// Where its meshes are in the spool.
    pub(crate) offset: u64,
    pub(crate) length: u64,
    /// The bits of the corners of its [`region`](Self::region).
    pub(crate) region_bits: [[u64; 3]; 2],
    /// Its largest image, which neighbours often share.
    pub(crate) main_image: StoredImage,
    /// The bytes of its other images.
    pub(crate) other_image_bytes: u64,
}

/// An image in the store; all zero for none.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Default, Debug, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct StoredImage {
    pub(crate) key: u64,
    pub(crate) bytes: u64,
}

impl Item {
    /// Its box in longitude, latitude and height.
    pub(crate) fn region(&self) -> Bounds {
        self.region_bits.map(|corner| corner.map(f64::from_bits)).into()
    }
}
