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
    /// The input's CRS is unknown, for this reason.
    #[error("the input's CRS {0}")]
    UnknownSource(String),
    /// The target is unknown, for this reason.
    #[error("the target CRS {0}; name it like EPSG:25832")]
    UnknownTarget(String),
    /// PROJ knows both systems, but no way between them.
    #[error("there is no transformation from {0} to {1}")]
    NoOperation(String, String),
    /// The geoid grid is damaged, or in another format.
    #[error("cannot read the geoid grid {}; it must be a GeoTIFF or a .gtx file", .0.display())]
    GeoidUnreadable(PathBuf),
    /// The geoid grid is not there.
    #[error("the geoid grid {} is missing; give its path, or put it into {}", .0.display(), .1.display())]
    GeoidMissing(PathBuf, PathBuf),
    /// The geoid grid does not cover a point.
    #[error("the geoid grid {} does not cover all points", .0.display())]
    OutsideGeoid(PathBuf),
    /// A point has no place in the target.
    #[error("the point {point:?} cannot be transformed from {from} to {to}")]
    Point {
        /// The point as it was given.
        point: Point,
        /// The source.
        from: String,
        /// The target.
        to: String,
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
            | Self::GeoidMissing(..)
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
