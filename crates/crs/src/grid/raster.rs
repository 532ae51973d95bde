//! Values at the nodes of a regular grid of longitude and latitude.

/// One image of a grid file.
pub(super) struct Raster {
    /// The longitude and latitude of the first node.
    pub(super) north_west: [f64; 2],
    /// The degrees between columns, and between rows.
    pub(super) step: [f64; 2],
    pub(super) columns: usize,
    pub(super) rows: usize,
    /// Heights in metres, or degrees to the east and degrees to the north.
    pub(super) bands: Vec<Band>,
}

/// One value for each node, row by row; NaN where there is none.
pub(super) struct Band {
    pub(super) values: Vec<f32>,
    /// Applied last, so that nothing is lost to `f32`.
    pub(super) factor: f64,
}

impl Raster {
    /// Interpolates between the four nodes around a place.
    pub(super) fn value(&self, band: usize, [longitude, latitude]: [f64; 2]) -> Option<f64> {
        let x = (longitude - self.north_west[0]).rem_euclid(360.0) / self.step[0];
        let y = (self.north_west[1] - latitude) / self.step[1];
        // A grid of the whole world goes on from its last column to its first.
        let is_round = self.columns as f64 * self.step[0] > 360.0 - 1e-6;
        let last_column = (self.columns - usize::from(!is_round)) as f64;
        if !(0.0..=last_column).contains(&x) || !(0.0..=(self.rows - 1) as f64).contains(&y) {
            return None;
        }
        let Band { values, factor } = self.bands.get(band)?;
        let mut sum = 0.0;
        let mut weights = 0.0;
        for (down, row_weight) in [(0, 1.0 - y.fract()), (1, y.fract())] {
            for (across, column_weight) in [(0, 1.0 - x.fract()), (1, x.fract())] {
                let index =
                    (y as usize + down) * self.columns + (x as usize + across) % self.columns;
                if let Some(&value) = values.get(index).filter(|value| !value.is_nan()) {
                    sum += f64::from(value) * row_weight * column_weight;
                    weights += row_weight * column_weight;
                }
            }
        }
        (weights > 0.0).then(|| sum / weights * factor)
    }
}
