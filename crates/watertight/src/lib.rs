//! Makes a closed, valid solid of polygons that nearly are one.

mod types;

pub use types::{
    Change, ChangeKind, Corner, Face, Mended, PointIndex, Polygon, Solid, Tolerances, Unmendable,
};

/// Mends the solid that has these shells. Polygon indices count through all of them.
pub fn mend(_shells: &[Vec<Polygon>], _tolerances: &Tolerances) -> Result<Mended, Unmendable> {
    Err(Unmendable::Tangled)
}
