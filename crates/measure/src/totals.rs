//! The measures of an object, and how those of its parts add up.

/// What is known about the space that an object takes up.
#[derive(Clone, Copy, PartialEq, Debug)]
pub(crate) enum Volume {
    /// It has no body, as a mere footprint has none.
    None,
    /// It has a body that is not closed, so no sum with it is known either.
    Unknown,
    CubicMetres(f64),
}

impl Volume {
    pub(crate) fn plus(self, other: Self) -> Self {
        match (self, other) {
            (Self::CubicMetres(a), Self::CubicMetres(b)) => Self::CubicMetres(a + b),
            (Self::None, only) | (only, Self::None) => only,
            _ => Self::Unknown,
        }
    }

    pub(crate) fn known(self) -> Option<f64> {
        if let Self::CubicMetres(volume) = self { Some(volume) } else { None }
    }
}

/// In metres. A height that nothing has set is infinite.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Totals {
    pub(crate) footprint_area: f64,
    pub(crate) volume: Volume,
    pub(crate) ground_height: f64,
    pub(crate) eaves_height: f64,
    pub(crate) ridge_height: f64,
    pub(crate) roof_area: f64,
    pub(crate) wall_area: f64,
    pub(crate) ground_area: f64,
}

impl Totals {
    pub(crate) const EMPTY: Self = Self {
        footprint_area: 0.0,
        volume: Volume::None,
        ground_height: f64::INFINITY,
        eaves_height: f64::INFINITY,
        ridge_height: f64::NEG_INFINITY,
        roof_area: 0.0,
        wall_area: 0.0,
        ground_area: 0.0,
    };

    pub(crate) fn add(&mut self, part: &Self) {
        self.footprint_area += part.footprint_area;
        self.volume = self.volume.plus(part.volume);
        self.ground_height = self.ground_height.min(part.ground_height);
        self.eaves_height = self.eaves_height.min(part.eaves_height);
        self.ridge_height = self.ridge_height.max(part.ridge_height);
        self.roof_area += part.roof_area;
        self.wall_area += part.wall_area;
        self.ground_area += part.ground_area;
    }

    /// In the order of [`cityconv_table::OBJECT_MEASURES`].
    pub(crate) fn values(&self) -> [Option<f64>; 8] {
        [
            Some(self.footprint_area),
            self.volume.known(),
            Some(self.ground_height),
            Some(self.eaves_height),
            Some(self.ridge_height),
            Some(self.roof_area),
            Some(self.wall_area),
            Some(self.ground_area),
        ]
    }
}
