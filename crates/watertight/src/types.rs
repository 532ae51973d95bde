//! What goes into [`mend`](crate::mend), and what comes out.

/// A polygon in local metres, in a right-handed frame with z up.
#[derive(Clone, PartialEq, Debug, Default)]
pub struct Polygon {
    /// The outer ring is the first. No ring repeats its first point at its end.
    pub rings: Vec<Vec<[f64; 3]>>,
}

/// How exact a solid must be.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Tolerances {
    /// Positions closer than this many metres are one. No point moves further.
    pub snap: f64,
    /// How many metres a point may be off the plane of its polygon.
    pub planarity: f64,
    /// By how many degrees a polygon may be folded.
    pub fold_degrees: f64,
}

/// A point of the input.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub struct PointIndex {
    /// The polygon, counted through all shells.
    pub polygon: usize,
    /// The ring in that polygon.
    pub ring: usize,
    /// The point in that ring.
    pub index: usize,
}

/// A point of a mended face.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Corner {
    /// Where it is.
    pub position: [f64; 3],
    /// An input point that has exactly this position: one of the face's source, if that has any.
    pub point: Option<PointIndex>,
}

/// A polygon of a mended solid.
#[derive(Clone, PartialEq, Debug)]
pub struct Face {
    /// The outer ring is the first. The rings are open, and already run the right way.
    pub rings: Vec<Vec<Corner>>,
    /// The input polygon that it is, or is a piece of. A new face has none.
    pub source: Option<usize>,
    /// Whether it faces the other way than its source.
    pub is_reversed: bool,
}

/// A closed solid.
#[derive(Clone, PartialEq, Debug)]
pub struct Solid {
    /// The outer shell is the first; the others are cavities.
    pub shells: Vec<Vec<Face>>,
}

/// The result of mending.
#[derive(Clone, PartialEq, Debug)]
pub struct Mended {
    /// Several if shells only touch or lie apart.
    pub solids: Vec<Solid>,
    /// What was done, each kind once for a polygon.
    pub changes: Vec<Change>,
}

/// One thing that was done.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub struct Change {
    /// What was done.
    pub kind: ChangeKind,
    /// The input polygon that it was done to, if any.
    pub polygon: Option<usize>,
}

/// The things that mending does.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub enum ChangeKind {
    /// A polygon, or a hole in it, runs the other way now.
    Turned,
    /// Repeated or nearly equal points became one.
    PointsMerged,
    /// A side got a point where another polygon has a corner.
    PointInserted,
    /// A polygon that repeats another is gone.
    DuplicateRemoved,
    /// A polygon, ring or spike without area is gone.
    DegenerateRemoved,
    /// A ring that touched itself became several.
    RingSplit,
    /// A bent or folded polygon became triangles.
    Triangulated,
    /// A gap in the shell got new faces.
    HoleFilled,
    /// A polygon inside the solid is gone, or the part of it that was inside.
    InnerWallRemoved,
    /// Shells that only touch, or lie apart, became solids of their own; or a polygon was drawn
    /// back from where its shell touched itself.
    Separated,
}

/// Why a solid cannot be mended.
#[derive(Clone, Copy, PartialEq, Eq, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Unmendable {
    /// A coordinate or a tolerance is not a number, or is absurdly large.
    #[error("a coordinate or a tolerance is out of range")]
    OutOfRange,
    /// The polygons enclose nothing.
    #[error("its polygons enclose no volume")]
    NoVolume,
    /// Closing it would be guessing.
    #[error("more than half of its surface is missing, or more than a third around corners")]
    TooMuchMissing,
    /// The polygons cannot be sorted into shells.
    #[error("its polygons cross or branch in a way that leaves inside and outside unclear")]
    Tangled,
    /// A polygon outside the body, such as a canopy, would be lost.
    #[error("a polygon sticks out of it and encloses nothing")]
    SticksOut,
    /// The work is limited.
    #[error("it needs more than the limit of comparisons")]
    TooComplex,
}
