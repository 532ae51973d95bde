//! The height of sea level above the ellipsoid.
//!
//! EGM96 is a long series of spherical harmonics, too slow to sum for each point. It is summed only
//! at the nodes of a fixed grid, as they are needed, and a point is interpolated in its cell.

use std::path::{Path, PathBuf};

use cityconv_model::Point;

use crate::grid::{self, Grid};
use crate::memo::Memo;
use crate::{Error, proj};

/// EGM96 has no detail below half a degree, so at this density interpolation costs millimetres.
const NODES_PER_DEGREE: f64 = 32.0;

/// The model that connects heights above sea level with heights above the ellipsoid.
#[derive(Clone, PartialEq, Eq, Hash, Default, Debug)]
#[non_exhaustive]
pub enum Geoid {
    /// The built-in global model.
    #[default]
    Egm96,
    /// Heights stay as they are.
    None,
    /// A GeoTIFF or `.gtx` grid: a path, or the name of a file in one of PROJ's folders.
    File(PathBuf),
}

impl Geoid {
    /// The same with the path at which its grid is. Fails if there is none.
    #[doc(hidden)]
    pub fn located(&self) -> Result<Self, Error> {
        match self {
            Self::File(path) if !path.is_file() => grid::find(path)
                .map(Self::File)
                .ok_or_else(|| Error::GeoidMissing(path.clone(), grid::home())),
            _ => Ok(self.clone()),
        }
    }

    /// Its name in a message.
    pub(crate) fn title(&self) -> String {
        match self {
            Self::Egm96 => "EGM96".into(),
            Self::None => "no geoid".into(),
            Self::File(path) => path.file_name().unwrap_or_default().display().to_string(),
        }
    }

    /// Fails if the grid cannot be read.
    pub(crate) fn check(&self) -> Result<(), Error> {
        self.undulate(&mut [])
    }

    /// Sets the height of each longitude and latitude to that of the geoid there.
    pub(crate) fn undulate(&self, places: &mut [Point]) -> Result<(), Error> {
        for place in places.iter_mut() {
            place[2] = 0.0;
        }
        match self {
            Self::None => {}
            Self::Egm96 => interpolate_egm96(places),
            Self::File(path) if grid::is_geotiff(path) => {
                let grid = Grid::open(path).filter(|grid| !grid.is_horizontal());
                let grid = grid.ok_or_else(|| Error::GeoidUnreadable(path.clone()))?;
                for [longitude, latitude, height] in places {
                    *height = grid
                        .height([*longitude, *latitude])
                        .ok_or_else(|| Error::OutsideGeoid(path.clone()))?;
                }
            }
            Self::File(path) => {
                if !grid_pipeline(path).is_some_and(|pipeline| proj::forward(&pipeline, places)) {
                    return Err(Error::GeoidUnreadable(path.clone()));
                }
                if !places.iter().all(|place| place[2].is_finite()) {
                    return Err(Error::OutsideGeoid(path.clone()));
                }
            }
        }
        Ok(())
    }
}

fn grid_pipeline(path: &Path) -> Option<String> {
    // PROJ looks for a relative name in its own folders.
    let path = std::path::absolute(path).ok()?.to_str()?.replace('"', "\"\"");
    Some(format!(
        "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad \
         +step +proj=vgridshift +grids=\"{path}\" +multiplier=1"
    ))
}

/// The nodes are fixed, so a result does not depend on what was asked before.
fn interpolate_egm96(places: &mut [Point]) {
    // Neighbouring points nearly always share a cell.
    let mut last: Option<Cell> = None;
    for place in places {
        let x = place[0] * NODES_PER_DEGREE;
        let y = place[1] * NODES_PER_DEGREE;
        let cell = match last {
            Some(cell) if cell.column == x.floor() && cell.row == y.floor() => cell,
            _ => Cell::new(x.floor(), y.floor()),
        };
        place[2] = cell.height_at(x, y);
        last = Some(cell);
    }
}

/// A square of the grid, with the geoid's heights at its corners.
#[derive(Clone, Copy)]
struct Cell {
    column: f64,
    row: f64,
    south_west: f64,
    south_east: f64,
    north_west: f64,
    north_east: f64,
}

impl Cell {
    fn new(column: f64, row: f64) -> Self {
        let corner = |east: f64, north: f64| node(column + east, row + north);
        Self {
            column,
            row,
            south_west: corner(0.0, 0.0),
            south_east: corner(1.0, 0.0),
            north_west: corner(0.0, 1.0),
            north_east: corner(1.0, 1.0),
        }
    }

    /// `x` and `y` count nodes, as the column and the row do.
    fn height_at(&self, x: f64, y: f64) -> f64 {
        let south = self.south_west + (self.south_east - self.south_west) * (x - self.column);
        let north = self.north_west + (self.north_east - self.north_west) * (x - self.column);
        south + (north - south) * (y - self.row)
    }
}

fn node(column: f64, row: f64) -> f64 {
    static NODES: Memo<(i32, i32), f64> = Memo::new();
    NODES.get((column as i32, row as i32), || {
        let latitude = (row / NODES_PER_DEGREE).clamp(-90.0, 90.0);
        egm96::egm96_compute_altitude_offset(latitude, column / NODES_PER_DEGREE)
    })
}
