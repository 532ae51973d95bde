//! The unit in which geometry is compared.

use cityconv_model::{Point, lexical};
use serde::{Deserialize, Serialize};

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
        format!("{} at {}", self.kind(), lexical::format_numbers(start))
    }
}
