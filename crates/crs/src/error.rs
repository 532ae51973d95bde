//! Why coordinates could not be transformed.

use std::path::PathBuf;

use cityconv_driver::{ErrorKind, Fault};
use cityconv_model::{Hint, Point};

/// Why coordinates could not be transformed.
#[derive(Clone, PartialEq, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The input names no CRS.
    #[error("the input names no CRS")]
    NoSource,
    /// The input's CRS is unknown, or has no horizontal part.
    #[error("the CRS {0} of the input is not a known one")]
    UnknownSource(String),
    /// The target is unknown, or has no horizontal part.
    #[error("the target CRS {0} is not a known one; name it like EPSG:25832")]
    UnknownTarget(String),
    /// PROJ knows both systems, but no way between them.
    #[error("there is no transformation from EPSG:{0} to EPSG:{1}")]
    NoOperation(u32, u32),
    /// The geoid grid is missing or in a format that PROJ does not read here.
    #[error("cannot read the geoid grid {}; it must be a .gtx file", .0.display())]
    GeoidUnreadable(PathBuf),
    /// The geoid grid does not cover a point.
    #[error("the geoid grid {} does not cover all points", .0.display())]
    OutsideGeoid(PathBuf),
    /// A point has no place in the target.
    #[error("the point {point:?} cannot be transformed from EPSG:{from} to EPSG:{to}")]
    Point {
        /// The point as it was given.
        point: Point,
        /// The EPSG code of the source.
        from: u32,
        /// The EPSG code of the target.
        to: u32,
    },
}

impl Error {
    /// The options that help against it.
    pub fn hint(&self) -> Option<Hint> {
        match self {
            Self::NoSource | Self::UnknownSource(_) => Some(Hint::StateSourceCrs),
            Self::Point { .. } => Some(Hint::CheckSourceCrs),
            Self::UnknownTarget(_)
            | Self::NoOperation(..)
            | Self::GeoidUnreadable(_)
            | Self::OutsideGeoid(_) => None,
        }
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        let mut fault = Self::of_kind(ErrorKind::Crs, &error);
        fault.hint = error.hint();
        fault
    }
}
