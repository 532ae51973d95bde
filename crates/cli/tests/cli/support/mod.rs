//! What the tests share. None of it uses the product's own code.
//!
//! Most tests need only [`convert`]. One that is about files, flags or messages takes a [`Sandbox`].

mod citygml;
mod element;
mod packed;
mod sandbox;
mod words;

pub(crate) use citygml::Version::{self, V1, V2, V3};
pub(crate) use citygml::{
    OPEN_TRIANGLE, TRIANGLE, building, filler, generic_object, multi_surface, polygon,
    surface_link, texture,
};
pub(crate) use element::Element;
pub(crate) use packed::{gzip, zip, zip_of_bytes};
pub(crate) use sandbox::{Report, Run, Sandbox, is_installed, testdata};
pub(crate) use words::words;

/// Converts a city model of these top-level features, which must succeed.
#[track_caller]
pub(crate) fn convert(from: Version, to: Version, features: &[&str]) -> (Element, Report) {
    Sandbox::with_input(from.model(features)).convert_to(to)
}
