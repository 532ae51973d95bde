//! The kinds of geometry node.

use serde::{Deserialize, Serialize};

use crate::Term;
use crate::vocabulary::{gml, tex};

/// The topological dimension of a geometry.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub enum Dimension {
    /// Points.
    Point,
    /// Curves.
    Curve,
    /// Surfaces.
    Surface,
    /// Volumes.
    Solid,
}

struct Row {
    shape: Shape,
    term: Term,
    dimension: Option<Dimension>,
}

macro_rules! shapes {
    ($($(#[$doc:meta])* $variant:ident = $term:expr, $dimension:expr;)*) => {
        /// What a geometry node is, named as in GML.
        #[derive(Clone, Copy, PartialEq, Eq, Hash, Debug, Serialize, Deserialize)]
        pub enum Shape { $($(#[$doc])* $variant,)* }

        const SHAPES: &[Row] =
            &[$(Row { shape: Shape::$variant, term: $term, dimension: $dimension },)*];
    };
}

const POINT: Option<Dimension> = Some(Dimension::Point);
const CURVE: Option<Dimension> = Some(Dimension::Curve);
const SURFACE: Option<Dimension> = Some(Dimension::Surface);
const SOLID: Option<Dimension> = Some(Dimension::Solid);

shapes! {
    /// One position.
    Point = gml::Point, POINT;
    /// The control points of a [`Shape::Tin`].
    ControlPoints = gml::controlPoint, POINT;
    /// Positions joined by straight lines.
    LineString = gml::LineString, CURVE;
    /// A closed line string that bounds a polygon.
    LinearRing = gml::LinearRing, CURVE;
    /// A straight segment of a [`Shape::Curve`].
    LineStringSegment = gml::LineStringSegment, CURVE;
    /// A segment of geodesics.
    GeodesicString = gml::GeodesicString, CURVE;
    /// A circular segment through three positions.
    Arc = gml::Arc, CURVE;
    /// Arcs that share their ends.
    ArcString = gml::ArcString, CURVE;
    /// The full circle through three positions.
    Circle = gml::Circle, CURVE;
    /// A chain of segments.
    Curve = gml::Curve, CURVE;
    /// One curve, perhaps reversed.
    OrientableCurve = gml::OrientableCurve, CURVE;
    /// A chain of curves.
    CompositeCurve = gml::CompositeCurve, CURVE;
    /// A closed chain of curves that bounds a polygon.
    Ring = gml::Ring, CURVE;
    /// Segments at which a [`Shape::Tin`] ends.
    StopLines = gml::stopLines, CURVE;
    /// Segments that a [`Shape::Tin`] must follow.
    BreakLines = gml::breakLines, CURVE;
    /// An outer ring, then its holes.
    Polygon = gml::Polygon, SURFACE;
    /// A polygon inside a [`Shape::Surface`].
    PolygonPatch = gml::PolygonPatch, SURFACE;
    /// A patch with three corners.
    Triangle = gml::Triangle, SURFACE;
    /// A patch with four corners.
    Rectangle = gml::Rectangle, SURFACE;
    /// Patches.
    Surface = gml::Surface, SURFACE;
    /// Polygon patches.
    PolyhedralSurface = gml::PolyhedralSurface, SURFACE;
    /// Triangles.
    TriangulatedSurface = gml::TriangulatedSurface, SURFACE;
    /// Triangles, then the lines and points that define them.
    Tin = gml::Tin, SURFACE;
    /// One surface, perhaps reversed.
    OrientableSurface = gml::OrientableSurface, SURFACE;
    /// An orientable surface whose details hold its materials and textures.
    TexturedSurface = tex::TexturedSurface, SURFACE;
    /// Connected surfaces; also the shell of a solid.
    CompositeSurface = gml::CompositeSurface, SURFACE;
    /// An outer shell, then its cavities.
    Solid = gml::Solid, SOLID;
    /// Connected solids.
    CompositeSolid = gml::CompositeSolid, SOLID;
    /// Any points.
    MultiPoint = gml::MultiPoint, POINT;
    /// Any curves.
    MultiCurve = gml::MultiCurve, CURVE;
    /// Any surfaces.
    MultiSurface = gml::MultiSurface, SURFACE;
    /// Any solids.
    MultiSolid = gml::MultiSolid, SOLID;
    /// Any geometries.
    MultiGeometry = gml::MultiGeometry, None;
    /// Primitives that meet only at their boundaries.
    GeometricComplex = gml::GeometricComplex, None;
    /// A reference to another node.
    Link = Term::UNKNOWN, None;
}

impl Shape {
    pub(super) fn all() -> impl Iterator<Item = Self> {
        SHAPES.iter().map(|row| row.shape)
    }

    /// The element that spells it.
    pub fn term(self) -> Term {
        SHAPES[self as usize].term
    }

    /// The shape that an element spells.
    pub fn of_term(term: Term) -> Option<Self> {
        match term {
            Term::UNKNOWN => None,
            gml::Shell => Some(Self::CompositeSurface),
            gml::MultiPolygon => Some(Self::MultiSurface),
            gml::MultiLineString => Some(Self::MultiCurve),
            _ => SHAPES.iter().find(|row| row.term == term).map(|row| row.shape),
        }
    }

    /// The dimension of its content, unless that may be any.
    pub fn dimension(self) -> Option<Dimension> {
        SHAPES[self as usize].dimension
    }

    /// Whether it holds positions rather than other nodes.
    pub fn has_points(self) -> bool {
        // Those shapes come first in the table.
        self as u8 <= Self::Circle as u8
    }

    /// Whether its children are rings.
    pub fn is_polygon(self) -> bool {
        matches!(self, Self::Polygon | Self::PolygonPatch | Self::Triangle | Self::Rectangle)
    }

    /// Whether it is a mere collection, whose members need not touch.
    pub fn is_aggregate(self) -> bool {
        use Shape::*;
        matches!(
            self,
            MultiPoint | MultiCurve | MultiSurface | MultiSolid | MultiGeometry | GeometricComplex
        )
    }
}
