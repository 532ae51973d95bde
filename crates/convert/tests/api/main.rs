//! The library, as its users call it.

mod comparison;
mod generator;
mod manual;
mod migration;
mod round_trip;
mod sharing;
mod support;
