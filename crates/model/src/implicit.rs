//! Implicit geometry: a prototype, placed by a matrix and an anchor.

use crate::vocabulary::core;
use crate::{Feature, Geometry, NodeId, Point, lexical};

/// The meaning of an `ImplicitGeometry` feature.
#[derive(Clone, Copy, Debug)]
pub struct Implicit {
    /// The geometry in its own coordinates; none if it is only in a library file.
    pub prototype: Option<NodeId>,
    /// The 4×4 matrix, row by row.
    pub matrix: [f64; 16],
    /// The point that is added after the matrix.
    pub anchor: Point,
}

impl Implicit {
    /// The matrix that changes nothing.
    pub const IDENTITY: [f64; 16] =
        [1., 0., 0., 0., 0., 1., 0., 0., 0., 0., 1., 0., 0., 0., 0., 1.];

    /// Reads an `ImplicitGeometry` of any version; `None` for other features, or without an anchor.
    pub fn of(feature: &Feature, geometry: &Geometry) -> Option<Self> {
        if feature.class != core::ImplicitGeometry {
            return None;
        }
        let node = |name| geometry.resolve(feature.get(name)?.geometry()?);
        let matrix = feature.text(core::transformationMatrix).and_then(lexical::numbers);
        Some(Self {
            prototype: node(core::relativeGMLGeometry).or_else(|| node(core::relativeGeometry)),
            matrix: matrix.and_then(|numbers| numbers.try_into().ok()).unwrap_or(Self::IDENTITY),
            anchor: *geometry.points(node(core::referencePoint)?).first()?,
        })
    }

    /// Where a point of the prototype lies in the world.
    pub fn place(&self, [x, y, z]: Point) -> Point {
        std::array::from_fn(|axis| {
            let row = &self.matrix[axis * 4..];
            row[0] * x + row[1] * y + row[2] * z + (row[3] + self.anchor[axis])
        })
    }
}
