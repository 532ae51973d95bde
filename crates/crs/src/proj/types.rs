//! PROJ's answers, in types that do not need PROJ.

/// What an object of the database is.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[cfg_attr(not(feature = "proj"), expect(dead_code, reason = "only PROJ finds objects"))]
pub(crate) enum ObjectKind {
    Projected,
    /// With two axes or with three.
    Geographic,
    Geocentric,
    Vertical,
    Compound,
    /// Another CRS together with its way to WGS 84.
    Bound,
    Other,
}

/// An axis of a CRS.
pub(crate) struct Axis {
    pub(crate) name: String,
    pub(crate) direction: String,
    /// Metres or radians in its unit.
    pub(crate) unit: f64,
}
