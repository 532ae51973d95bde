//! Datum and geoid grids in GeoTIFF, the form in which PROJ's grids are published.

mod folders;
mod geotiff;
mod raster;

use std::path::{Path, PathBuf};
use std::sync::Arc;

pub(crate) use folders::{find, home, is_geotiff};
use raster::Raster;

use crate::memo::Memo;

/// The offsets change so little from place to place that a few rounds find the way back.
const INVERSE_ROUNDS: usize = 4;

/// The rasters of one file, the finest first. Places are longitude and latitude in degrees.
pub(crate) struct Grid(Vec<Raster>);

impl Grid {
    /// `None` if the file is no such grid. Each is read once.
    pub(crate) fn open(path: &Path) -> Option<Arc<Self>> {
        static KNOWN: Memo<PathBuf, Option<Arc<Grid>>> = Memo::new();
        KNOWN.get(path.into(), || {
            let mut rasters = geotiff::read(path)?;
            rasters.sort_by(|a, b| a.step[0].total_cmp(&b.step[0]));
            Some(Arc::new(Self(rasters)))
        })
    }

    /// Whether it has offsets of longitude and latitude rather than heights.
    pub(crate) fn is_horizontal(&self) -> bool {
        self.0.iter().any(|raster| raster.bands.len() > 1)
    }

    /// The height of a geoid, in metres.
    pub(crate) fn height(&self, place: [f64; 2]) -> Option<f64> {
        self.0.iter().find_map(|raster| raster.value(0, place))
    }

    /// The place in the other datum.
    pub(crate) fn shift(&self, place: [f64; 2]) -> Option<[f64; 2]> {
        let [east, north] = self.offset(place)?;
        Some([place[0] + east, place[1] + north])
    }

    /// The inverse of [`Grid::shift`].
    pub(crate) fn unshift(&self, shifted: [f64; 2]) -> Option<[f64; 2]> {
        let mut place = shifted;
        for _ in 0..INVERSE_ROUNDS {
            let [east, north] = self.offset(place)?;
            place = [shifted[0] - east, shifted[1] - north];
        }
        Some(place)
    }

    fn offset(&self, place: [f64; 2]) -> Option<[f64; 2]> {
        self.0.iter().find_map(|raster| Some([raster.value(0, place)?, raster.value(1, place)?]))
    }
}
