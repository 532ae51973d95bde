//! How exact a geometry must be.

/// What the geometry rules forgive.
#[derive(Clone, Copy, PartialEq, Debug)]
#[non_exhaustive]
pub struct Tolerances {
    /// Positions closer than this many metres are one. The default is 0.001.
    pub snap: f64,
    /// How many metres a position may be off the plane of its polygon. The default is 0.01.
    pub planarity: f64,
    /// By how many degrees a polygon may be folded. The default is 20.
    pub planarity_angle: f64,
}

impl Default for Tolerances {
    fn default() -> Self {
        Self { snap: 0.001, planarity: 0.01, planarity_angle: 20.0 }
    }
}
