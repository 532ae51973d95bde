//! Measures against values that are worked out by hand.

mod objects;
mod support;
mod units;
mod volumes;
