//! The unit in which geometry is compared.

use cityconv_model::{Point, lexical};
use serde::{Deserialize, Serialize};

/// What stands between the kind and the position in a label.
pub(crate) const BEFORE_POSITION: &str = " at ";

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug, Serialize, Deserialize)]
pub(crate) enum Form {
    Point,
    Curve,
    TerrainIntersection,
    Polygon,
    FaceOfSolid,
}

/// One use of a polygon, curve or point, in world coordinates and as it faces.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Item {
    pub(crate) form: Form,
    pub(crate) lod: Option<u8>,
    /// The type of the surface that it belongs to.
    pub(crate) surface: Option<String>,
    /// A polygon's rings lack their closing position. A curve or a point has one list.
    pub(crate) rings: Vec<Vec<Point>>,
    /// Sorted by their descriptions.
    pub(crate) appearances: Vec<Appearance>,
}

/// A material or texture on one side.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Appearance {
    pub(crate) description: String,
    /// The texture coordinates of each ring.
    pub(crate) coordinates: Vec<Vec<[f64; 2]>>,
}

impl Item {
    pub(crate) fn is_polygon(&self) -> bool {
        matches!(self.form, Form::Polygon | Form::FaceOfSolid)
    }

    pub(crate) fn positions(&self) -> impl Iterator<Item = &Point> {
        self.rings.iter().flatten()
    }

    /// Drops each position that is within `reach` of the one before it, and so says nothing new. In
    /// a ring, the last and the first are neighbours too.
    pub(crate) fn merge_neighbours(&mut self, reach: Point) {
        let is_closed = self.is_polygon();
        for (index, ring) in self.rings.iter_mut().enumerate() {
            if ring.len() <= 3 {
                continue;
            }
            let mut kept = Vec::from_iter(0..ring.len());
            kept.dedup_by(|next, last| is_near(&ring[*next], &ring[*last], reach));
            while is_closed
                && let [first, .., last] = kept[..]
                && is_near(&ring[first], &ring[last], reach)
            {
                kept.pop();
            }
            if kept.len() == ring.len() {
                continue;
            }
            *ring = pick(ring, &kept);
            for appearance in &mut self.appearances {
                if let Some(coordinates) = appearance.coordinates.get_mut(index) {
                    *coordinates = pick(coordinates, &kept);
                }
            }
        }
    }

    /// What it is, such as `LoD2 polygon`.
    pub(crate) fn kind(&self) -> String {
        let form = match self.form {
            Form::Point => "point",
            Form::Curve => "curve",
            Form::TerrainIntersection => "terrain intersection",
            Form::Polygon => "polygon",
            Form::FaceOfSolid => "face of a solid",
        };
        match self.lod {
            Some(lod) => format!("LoD{lod} {form}"),
            None => form.into(),
        }
    }

    /// What it is, and where it starts.
    pub(crate) fn label(&self) -> String {
        let start = self.positions().take(1).flatten().copied();
        format!("{}{BEFORE_POSITION}{}", self.kind(), lexical::format_numbers(start))
    }
}

pub(crate) fn is_near(a: &Point, b: &Point, tolerance: Point) -> bool {
    (0..3).all(|axis| (a[axis] - b[axis]).abs() <= tolerance[axis])
}

fn pick<T: Copy>(list: &[T], indices: &[usize]) -> Vec<T> {
    indices.iter().filter_map(|&index| list.get(index).copied()).collect()
}
