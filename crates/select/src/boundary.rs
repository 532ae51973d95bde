//! The area that a user selects by, in each CRS that the inputs have.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

use cityconv_crs::{CrsName, Error, Outline, Ring};
use cityconv_driver::{ErrorKind, Fault};

use crate::area::Area;

/// The names come from the inputs, so a table that has grown to this starts afresh.
const MAX_SYSTEMS: usize = 64;

/// An area in any CRS. All inputs of a batch share it.
pub struct Boundary {
    outline: Outline,
    areas: Mutex<HashMap<CrsName, Result<Arc<Area>, Fault>>>,
}

impl Boundary {
    /// Polygons, each an outer ring and its holes, as an [`Outline`] takes them. All numbers must
    /// be finite.
    pub fn new(polygons: Vec<Vec<Ring>>, srs_name: Option<&str>) -> Self {
        Self { outline: Outline::new(polygons, srs_name), areas: Mutex::default() }
    }

    /// West, south, east and north. In degrees, a west beyond the east crosses the 180th meridian.
    pub fn of_box([west, south, mut east, north]: [f64; 4], srs_name: &str) -> Self {
        if east < west && CrsName::parse(srs_name).is_geographic() {
            east += 360.0;
        }
        let ring = vec![[west, south], [east, south], [east, north], [west, north]];
        Self::new(vec![vec![ring]], Some(srs_name))
    }

    pub(crate) fn area_in(&self, crs: &CrsName) -> Result<Arc<Area>, Fault> {
        let mut areas = self.areas.lock().unwrap_or_else(PoisonError::into_inner);
        if areas.len() >= MAX_SYSTEMS {
            areas.clear();
        }
        let transform = || Ok(Arc::new(Area::new(self.outline.in_crs(crs).map_err(fault)?)));
        areas.entry(crs.clone()).or_insert_with(transform).clone()
    }
}

fn fault(error: Error) -> Fault {
    let cause = format!("the area to select cannot be placed: {error}");
    let mut fault = Fault::of_kind(ErrorKind::Crs, cause);
    fault.hint = error.hint();
    fault
}
