//! Turns a model into rows: what shows, typed columns, footprints and measures.
//!
//! A member passes these stations:
//!
//! 1. [`prepare()`] spells out what the member only implies.
//! 2. [`select()`] chooses what each object shows: one level of detail, and each polygon once.
//! 3. A [`Tabulator`] makes [`Record`]s of that, each a geometry and a [`Row`].
//! 4. [`Columns`] learns from the rows which columns there are, and what each holds.
//!
//! Every export shares the first two, so that a mesh and a table show the same. This crate knows
//! no file format, no images, and no CRS beyond the axes that a member carries.

mod columns;
mod footprint;
mod measures;
mod overlap;
mod polygon;
mod prepare;
mod records;
mod repeats;
mod row;
mod select;
mod shown;
mod tin;
mod unshown;
mod wkb;

pub use columns::{CellType, Column, ColumnType, Columns, IntegerRange, ValueKind};
pub use footprint::{Outline, footprint};
pub use measures::{OBJECT_MEASURES, SURFACE_MEASURES, SurfaceMeasures, to_thousandths};
pub use polygon::{Polygon, area_vector};
pub use prepare::prepare;
pub use records::{Record, RecordGeometry, Rows, Tabulator, object_row, surface_row};
pub use repeats::SideHashes;
pub use row::{Cell, Label, Row};
pub use select::{Choice, select, select_with_repeats};
pub use shown::{Face, FaceAppearance, Shown, SideAppearance};
