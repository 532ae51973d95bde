//! Keeps a polygon from being drawn twice.

use cityconv_model::{Geometry, Point, SurfaceType};
use foldhash::HashMap;

use crate::{Face, Shown};

/// Keeps each side of a polygon once, where it has a type if it has one anywhere. Closure surfaces
/// are not there to be seen, from either side.
pub(crate) fn drop_repeats(objects: &mut [Shown], geometry: &Geometry) {
    let mut seen = HashMap::with_capacity_and_hasher(
        objects.iter().map(|shown| shown.faces.len()).sum(),
        Default::default(),
    );
    let mut stays: Vec<Vec<bool>> =
        objects.iter().map(|shown| vec![false; shown.faces.len()]).collect();
    for is_typed in [true, false] {
        for object in 0..objects.len() {
            for index in (0..objects[object].faces.len())
                .filter(|&index| objects[object].faces[index].kind.is_some() == is_typed)
                .collect::<Vec<_>>()
            {
                let face = &mut objects[object].faces[index];
                let [front, back] = face.sides(geometry);
                if face.kind == Some(SurfaceType::Closure) {
                    seen.extend([front, back].map(|side| (side, None)));
                } else if let Some(&first) = seen.get(&front) {
                    // The solid may be painted where the boundary is not.
                    let (polygon, is_reversed, coats) =
                        (face.polygon, face.is_reversed, face.coats.take());
                    let first = first
                        .map(|(object, index): (usize, usize)| &mut objects[object].faces[index]);
                    if let Some(first) = first.filter(|first| {
                        first.coats.is_none() && coats.is_some() && first.placement.is_none()
                    }) {
                        (first.polygon, first.is_reversed, first.coats) =
                            (polygon, is_reversed, coats);
                    }
                } else {
                    seen.insert(front, Some((object, index)));
                    stays[object][index] = true;
                }
            }
        }
    }
    for (shown, stays) in objects.iter_mut().zip(stays) {
        let mut stays = stays.into_iter();
        shown.faces.retain(|_| stays.next() == Some(true));
    }
}

impl Face<'_> {
    /// Numbers for its two sides. Copies of a polygon have the same, wherever their rings start.
    fn sides(&self, geometry: &Geometry) -> [u64; 2] {
        let corner = |&[x, y, z]: &Point| {
            (x.to_bits() ^ y.to_bits().rotate_left(21) ^ z.to_bits().rotate_left(42))
                .wrapping_mul(0x9e37_79b9_7f4a_7c15)
        };
        let edge = |from: u64, to: u64| {
            (from ^ to.rotate_left(31))
                .wrapping_mul(0xff51_afd7_ed55_8ccd)
                .rotate_left(29)
                .wrapping_mul(0xc4ce_b9fe_1a85_ec53)
        };
        let mut sides = [0u64; 2];
        for ring in self.rings(geometry) {
            for (from, to) in ring.windows(2).map(|pair| (corner(&pair[0]), corner(&pair[1]))) {
                sides =
                    [sides[0].wrapping_add(edge(from, to)), sides[1].wrapping_add(edge(to, from))];
            }
        }
        if self.is_reversed { [sides[1], sides[0]] } else { sides }
    }
}
