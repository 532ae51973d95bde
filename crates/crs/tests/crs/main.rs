//! Tests of what works with PROJ and without it. Those that need it are in `tests/proj`.

mod errors;
mod heights;
mod names;
mod tables;
