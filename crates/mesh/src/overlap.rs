//! Keeps what shows from being drawn twice.

use cityconv_model::vocabulary::{bldg, brid, dem, tun};
use cityconv_model::{Envelope, Geometry, Lod, Point, SurfaceType};
use foldhash::HashMap;

use crate::{Face, Shown};

/// A whole and its parts may be the same thing at two levels of detail. Where they overlap, only
/// the finer shows. The whole, or else its first part, comes first.
pub(crate) fn hide_coarser_parts(objects: &mut [Shown], geometry: &Geometry) {
    /// Beyond this, the parts are compared with the whole only.
    const MAX_PARTS: usize = 100;
    let is_part = |shown: &Shown| {
        matches!(
            shown.lineage[0].term(),
            bldg::BuildingPart | brid::BridgePart | tun::TunnelPart | dem::TINRelief
        )
    };
    let rivals: Vec<usize> =
        (0..objects.len()).filter(|&index| index == 0 || is_part(&objects[index])).collect();
    if rivals.iter().all(|&index| objects[index].lod == objects[0].lod) {
        return;
    }
    let plans: Vec<_> =
        rivals.iter().map(|&index| (objects[index].lod, plan(&objects[index], geometry))).collect();
    for (own, &index) in plans.iter().zip(&rivals) {
        let others = &plans[..if index == 0 { plans.len() } else { plans.len().min(MAX_PARTS) }];
        let is_finer = |other: &&(Option<Lod>, Option<Envelope>)| other.0 > own.0;
        let covered: f64 = others
            .iter()
            .filter(is_finer)
            .filter_map(|other| Some(overlap(own.1.as_ref()?, other.1.as_ref()?)))
            .sum();
        if own.1.as_ref().is_some_and(|own| covered > overlap(own, own) / 2.0) {
            objects[index].faces.clear();
        }
    }
}

fn plan(shown: &Shown, geometry: &Geometry) -> Option<Envelope> {
    let mut envelope = None;
    for ring in shown.faces.iter().filter_map(|face| face.rings(geometry).next()) {
        ring.iter().for_each(|&point| {
            envelope
                .get_or_insert(Envelope { srs_name: None, corners: [point; 2], is_flat: true })
                .include(point)
        });
    }
    envelope
}

/// The area that two boxes share, seen from above.
fn overlap(a: &Envelope, b: &Envelope) -> f64 {
    let along = |axis: usize| {
        (a.corners[1][axis].min(b.corners[1][axis]) - a.corners[0][axis].max(b.corners[0][axis]))
            .max(0.0)
    };
    along(0) * along(1)
}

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
