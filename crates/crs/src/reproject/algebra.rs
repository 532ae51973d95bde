//! Vectors and matrices in three dimensions.

use std::array::from_fn;

use cityconv_model::Point;

/// Row by row.
pub(super) type Matrix = [[f64; 3]; 3];

pub(super) fn inverse([a, b, c]: Matrix) -> Option<Matrix> {
    let columns = [cross(b, c), cross(c, a), cross(a, b)];
    let determinant = dot(a, columns[0]);
    determinant.is_normal().then(|| from_fn(|row| columns.map(|column| column[row] / determinant)))
}

pub(super) fn dot(a: Point, b: Point) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

pub(super) fn cross(a: Point, b: Point) -> Point {
    from_fn(|i| a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3])
}
