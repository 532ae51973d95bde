//! What a reader of a GIS file hands over.

use cityconv_model::attributes::Datum;
use cityconv_model::{Point, Text};

/// The geometry of a feature, with the easting first.
#[derive(Clone, PartialEq, Debug, Default)]
pub enum Shape {
    /// A null shape.
    #[default]
    None,
    /// One point or several.
    Points(Vec<Point>),
    /// One line or several.
    Lines(Vec<Vec<Point>>),
    /// For each polygon its outer ring and then its holes, closed or not.
    Polygons(Vec<Vec<Vec<Point>>>),
}

/// One row of a layer.
#[derive(Clone, Debug, Default)]
pub struct GisFeature {
    /// The name of its layer.
    pub layer: Text,
    /// The id that the format gives it. A column `id` goes before it.
    pub id: Option<Text>,
    /// Its record or line, for findings.
    pub number: u64,
    /// Its geometry.
    pub shape: Shape,
    /// Whether the file gives the third coordinate.
    pub has_heights: bool,
    /// Its columns, under their full names. An empty one may be left out.
    pub values: Vec<(Text, Datum)>,
}
