//! What a member shows: one level of detail, each polygon once, its attributes as a table row.
//!
//! [`select`] makes that choice for every exporter, and [`Mesher`] turns it into triangles with
//! materials. This crate knows no file format and no CRS: the caller projects positions.

mod material;
mod mesh;
mod mesher;
mod overlap;
mod pixels;
mod prepare;
mod repeats;
mod row;
mod select;
mod store;
mod tiffs;
mod tin;
mod triangulate;

pub use material::{Material, Texture, Wrap};
pub use mesh::{Instance, Mesh, Part, Vertex};
pub use mesher::{Mesher, Project};
pub use prepare::prepare;
pub use row::{Cell, Label, Row};
pub use select::{Choice, Face, Shown, select};
pub use store::{Image, Store};
pub use triangulate::area_vector;
