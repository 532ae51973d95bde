//! The height of sea level above the ellipsoid.

use std::path::{Path, PathBuf};

use cityconv_model::Point;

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
    /// A `.gtx` grid.
    File(PathBuf),
}

impl Geoid {
    /// Fails if the grid cannot be read.
    pub(crate) fn check(&self) -> Result<(), Error> {
        self.undulate(&mut [])
    }

    /// Sets the height of each longitude and latitude to that of the geoid there.
    pub(crate) fn undulate(&self, places: &mut [Point]) -> Result<(), Error> {
        places.iter_mut().for_each(|place| place[2] = 0.0);
        match self {
            Self::None => {}
            Self::Egm96 => interpolate_egm96(places),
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
    let mut last = None;
    for place in places {
        let (x, y) = (place[0] * NODES_PER_DEGREE, place[1] * NODES_PER_DEGREE);
        let cell = (x.floor(), y.floor());
        let corners = match last {
            Some((known, corners)) if known == cell => corners,
            _ => [(0., 0.), (1., 0.), (0., 1.), (1., 1.)].map(|d| node(cell.0 + d.0, cell.1 + d.1)),
        };
        last = Some((cell, corners));
        let [south, north] =
            [0, 2].map(|i| corners[i] + (corners[i + 1] - corners[i]) * (x - cell.0));
        place[2] = south + (north - south) * (y - cell.1);
    }
}

fn node(column: f64, row: f64) -> f64 {
    static NODES: Memo<(i32, i32), f64> = Memo::new();
    NODES.get((column as i32, row as i32), || {
        let latitude = (row / NODES_PER_DEGREE).clamp(-90.0, 90.0);
        egm96::egm96_compute_altitude_offset(latitude, column / NODES_PER_DEGREE)
    })
}
