//! A feature whose columns have been understood.

use cityconv_model::{Generic, Place, Point, Term, Text};
use serde::{Deserialize, Serialize};

use crate::face::Face;

/// An object, or a piece of one.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Row {
    /// The record or line.
    pub(crate) line: u32,
    /// The id of the object.
    pub(crate) id: Option<Text>,
    pub(crate) parent: Option<Text>,
    /// Only a row of an export has it.
    pub(crate) top: Option<Text>,
    pub(crate) class: Option<Term>,
    pub(crate) lod: Option<u8>,
    /// Set if the row stands for one surface of the object.
    pub(crate) surface: Option<Surface>,
    pub(crate) faces: Vec<Face>,
    pub(crate) lines: Vec<Vec<Point>>,
    pub(crate) points: Vec<Point>,
    /// Set if the faces are level and face up.
    pub(crate) is_footprint: bool,
    /// How far the footprint is extruded.
    pub(crate) height: Option<f64>,
    pub(crate) values: Vec<Generic>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Surface {
    pub(crate) id: Option<Text>,
    pub(crate) class: Option<Text>,
}

impl Row {
    pub(crate) fn place(&self) -> Place<'_> {
        Place { object: self.id.as_deref(), line: self.line }
    }
}
