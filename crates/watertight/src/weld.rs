//! Makes one point of those that are equal or nearly so.
//!
//! Equal positions are found by sorting. Then the position that most corners have takes in all others
//! within the snap tolerance, and so on down to the rarest. A position that has taken others in stays
//! where it is, so moves never add up.

use std::cmp::Reverse;

use glam::DVec3;

use crate::budget::Budget;
use crate::mesh::{Facet, Mesh, NOISE, Origin};
use crate::nearness::{Bounds, pairs_among};
use crate::types::{ChangeKind, PointIndex, Polygon, Tolerances, Unmendable};

/// In metres. Products of such lengths are far from overflowing.
const MAX_LENGTH: f64 = 1e9;

type Input = (DVec3, PointIndex);

pub(crate) fn weld<'a>(
    polygons: &[Polygon],
    first_polygon: usize,
    tolerances: Tolerances,
    budget: &'a Budget,
) -> Result<Mesh<'a>, Unmendable> {
    let limits = [tolerances.snap, tolerances.planarity, tolerances.fold_degrees];
    if !limits.iter().all(|limit| (0.0..=MAX_LENGTH).contains(limit)) {
        return Err(Unmendable::OutOfRange);
    }
    let inputs = sorted_inputs(polygons, first_polygon)?;
    let mut equals: Vec<&[Input]> = inputs.chunk_by(|one, other| one.0 == other.0).collect();
    equals.sort_unstable_by_key(|equal| (Reverse(equal.len()), equal[0].1));
    let points: Vec<DVec3> = equals.iter().map(|equal| equal[0].0).collect();
    let targets = targets(&points, tolerances.snap, budget)?;

    let blank = |(index, polygon): (usize, &Polygon)| {
        let rings = polygon.rings.iter().map(|ring| vec![0; ring.len()]).collect();
        Facet::new(rings, Origin::Polygon(first_polygon + index))
    };
    let mut mesh = Mesh {
        points,
        inputs: Vec::with_capacity(inputs.len()),
        facets: polygons.iter().enumerate().map(blank).collect(),
        changes: Vec::new(),
        tolerances,
        budget,
    };
    for (point, equal) in equals.into_iter().enumerate() {
        for &(_, input) in equal {
            mesh.facets[input.polygon - first_polygon].rings[input.ring][input.index] =
                targets[point];
            if targets[point] == point {
                mesh.inputs.push((point, input));
            } else {
                mesh.note(ChangeKind::PointsMerged, Some(input.polygon));
            }
        }
    }
    Ok(mesh)
}

/// Equal positions stand together, in the order of the input.
fn sorted_inputs(polygons: &[Polygon], first_polygon: usize) -> Result<Vec<Input>, Unmendable> {
    let mut inputs = Vec::with_capacity(polygons.len() * 5);
    for (polygon, Polygon { rings }) in (first_polygon..).zip(polygons) {
        for (ring, positions) in rings.iter().enumerate() {
            for (index, position) in positions.iter().enumerate() {
                if !position.iter().all(|coordinate| coordinate.abs() <= MAX_LENGTH) {
                    return Err(Unmendable::OutOfRange);
                }
                // The sum makes a positive zero of a negative one.
                inputs.push((DVec3::from(*position) + 0.0, PointIndex { polygon, ring, index }));
            }
        }
    }
    inputs.sort_by_key(|(position, _)| position.to_array().map(f64::to_bits));
    Ok(inputs)
}

/// The point that each becomes.
fn targets(points: &[DVec3], snap: f64, budget: &Budget) -> Result<Vec<usize>, Unmendable> {
    let reach = snap + NOISE;
    let boxes: Vec<Bounds> =
        points.iter().map(|&point| Bounds::around([point], reach / 2.0)).collect();
    let mut targets: Vec<usize> = (0..points.len()).collect();
    for [common, rare] in pairs_among(&boxes, budget)? {
        let are_free = targets[common] == common && targets[rare] == rare;
        if are_free && points[common].distance(points[rare]) <= reach {
            targets[rare] = common;
        }
    }
    Ok(targets)
}
