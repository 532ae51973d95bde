//! Stands in for PROJ where it is not built in: no code is known, and no pipeline runs.

use cityconv_model::Point;

use super::types::{Axis, ObjectKind};

/// It has no values, so the compiler proves that none of its methods is ever called.
pub(crate) enum Object {}

impl Object {
    pub(crate) fn new(_definition: &str) -> Option<Self> {
        None
    }

    pub(crate) fn kind(&self) -> ObjectKind {
        match *self {}
    }

    pub(crate) fn name(&self) -> String {
        match *self {}
    }

    pub(crate) fn epsg_code(&self) -> Option<u32> {
        match *self {}
    }

    pub(crate) fn part(&self, _index: i32) -> Option<Self> {
        match *self {}
    }

    pub(crate) fn geodetic_crs(&self) -> Option<Self> {
        match *self {}
    }

    pub(crate) fn datum(&self) -> Option<Self> {
        match *self {}
    }

    pub(crate) fn axis(&self, _index: i32) -> Option<Axis> {
        match *self {}
    }

    pub(crate) fn radii(&self) -> Option<[f64; 2]> {
        match *self {}
    }

    pub(crate) fn prime_meridian(&self) -> Option<f64> {
        match *self {}
    }

    pub(crate) fn area(&self) -> Option<[f64; 4]> {
        match *self {}
    }

    pub(crate) fn unbound(&self) -> Option<Self> {
        match *self {}
    }

    pub(crate) fn wkt(&self) -> Option<String> {
        match *self {}
    }

    pub(crate) fn gdal_wkt(&self) -> Option<String> {
        match *self {}
    }

    pub(crate) fn esri_wkt(&self) -> Option<String> {
        match *self {}
    }

    pub(crate) fn operations_to(&self, _target: &Self) -> Vec<Self> {
        match *self {}
    }

    pub(crate) fn pipeline(&self) -> Option<String> {
        match *self {}
    }

    pub(crate) fn accuracy(&self) -> Option<f64> {
        match *self {}
    }

    pub(crate) fn is_ballpark(&self) -> bool {
        match *self {}
    }

    pub(crate) fn missing_grids(&self) -> Vec<String> {
        match *self {}
    }
}

/// Fails as a pipeline does that PROJ cannot make.
pub(crate) fn forward(_pipeline: &str, points: &mut [Point]) -> bool {
    points.fill([f64::INFINITY; 3]);
    false
}

pub(crate) use forward as inverse;

pub(crate) fn user_folder() -> Option<std::path::PathBuf> {
    None
}

#[derive(Default)]
pub(crate) struct FlatPipelines {}

impl FlatPipelines {
    pub(crate) fn forward(&mut self, pipeline: &str, points: &mut [Point]) {
        forward(pipeline, points);
    }
}
