//! Features go in, and city objects come out.

mod columns;
mod exports;
mod footprints;
mod shells;
mod support;
