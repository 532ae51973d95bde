//! Computes the curve segments of GML that are not given by positions on them.
//!
//! A circular one becomes the same arc through three positions. Any other becomes chords.

mod arcs;
mod clothoid;
mod offset;
mod parameters;
mod splines;

use cityconv_model::{Dimension, Geometry, Module, Name, NodeId, Shape};
use glam::DVec3;

pub(crate) use parameters::Parameters;
use parameters::Result;

/// How a segment is defined.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Form {
    ArcByCentre,
    CircleByCentre,
    Bulge,
    Bezier,
    BSpline,
    CubicSpline,
    Clothoid,
    Offset,
    Geodesic,
}

const FORMS: [(&str, Form); 10] = [
    ("ArcByCenterPoint", Form::ArcByCentre),
    ("CircleByCenterPoint", Form::CircleByCentre),
    ("ArcByBulge", Form::Bulge),
    ("ArcStringByBulge", Form::Bulge),
    ("Bezier", Form::Bezier),
    ("BSpline", Form::BSpline),
    ("CubicSpline", Form::CubicSpline),
    ("Clothoid", Form::Clothoid),
    ("OffsetCurve", Form::Offset),
    ("Geodesic", Form::Geodesic),
];

impl Form {
    pub(crate) fn of(element: &Name) -> Option<Self> {
        let &(_, form) = FORMS.iter().find(|(name, _)| *name == element.local())?;
        (element.module() == Some(Module::Gml)).then_some(form)
    }

    pub(crate) fn has_parameter(self, name: &str) -> bool {
        let names: &[&str] = match self {
            Self::ArcByCentre | Self::CircleByCentre => &["radius", "startAngle", "endAngle"],
            Self::Bulge => &["bulge", "normal"],
            Self::Bezier | Self::BSpline => &["degree", "knot"],
            Self::CubicSpline => &["vectorAtStart", "vectorAtEnd"],
            Self::Clothoid => &["refLocation", "scaleFactor", "startParameter", "endParameter"],
            Self::Offset => &["distance", "refDirection"],
            Self::Geodesic => &[],
        };
        names.contains(&name)
    }

    /// Whether its ends follow from lengths, and are not among its positions.
    pub(crate) fn has_computed_ends(self) -> bool {
        matches!(self, Self::ArcByCentre | Self::CircleByCentre | Self::Clothoid | Self::Offset)
    }
}

/// A segment as the file has it.
pub(crate) struct Segment {
    /// It holds the control points.
    pub(crate) node: NodeId,
    pub(crate) name: Name,
    pub(crate) form: Form,
    pub(crate) parameters: Parameters,
    /// The curve that an offset curve follows. A valid one has exactly one.
    pub(crate) bases: Vec<NodeId>,
}

/// A segment as the model has it.
pub(crate) struct Computed {
    pub(crate) shape: Shape,
    pub(crate) points: Vec<DVec3>,
    pub(crate) is_flat: bool,
}

impl Segment {
    /// A spline stops soon after it has `room` positions.
    pub(crate) fn compute(
        &self,
        geometry: &Geometry,
        crs: Option<&str>,
        room: usize,
    ) -> Result<Computed> {
        let parameters = &self.parameters;
        let controls: Vec<DVec3> =
            geometry.points(self.node).iter().map(|&point| point.into()).collect();
        let mut is_flat = geometry.is_flat(self.node);
        let chords = Shape::LineStringSegment;
        let (shape, points) = match self.form {
            Form::ArcByCentre => arcs::by_centre(&controls, parameters)?,
            Form::CircleByCentre => arcs::circle_by_centre(&controls, parameters)?,
            Form::Bulge => arcs::by_bulge(&controls, parameters)?,
            Form::Bezier => (chords, splines::bezier(&controls, parameters, room)?),
            Form::BSpline => (chords, splines::b_spline(&controls, parameters, room)?),
            Form::CubicSpline => (chords, splines::cubic(&controls, parameters, room)?),
            Form::Clothoid => {
                is_flat = parameters.numbers("location")?.len() == 2;
                (chords, clothoid::chords(parameters)?)
            }
            Form::Offset => {
                let base = self.base(geometry)?;
                is_flat = true;
                geometry.visit(base, &mut |part| {
                    is_flat &= geometry.points(part).is_empty() || geometry.is_flat(part);
                });
                (chords, offset::chords(&geometry.line_points(base), parameters)?)
            }
            Form::Geodesic => (Shape::GeodesicString, controls),
        };
        if !points.iter().all(|point| point.is_finite()) {
            return Err("its positions are not finite".into());
        }
        if self.form.has_computed_ends()
            && crs.is_some_and(is_geographic)
            && points.iter().any(is_near_origin)
        {
            return Err("a length cannot be laid off in degrees".into());
        }
        is_flat &= points.iter().all(|point| point.z == 0.0);
        Ok(Computed { shape, points, is_flat })
    }

    fn base(&self, geometry: &Geometry) -> Result<NodeId> {
        if let [base] = self.bases[..]
            && geometry.shape(base).dimension() == Some(Dimension::Curve)
        {
            let mut is_whole = true;
            geometry.visit(base, &mut |part| {
                is_whole &=
                    !geometry.points(part).is_empty() || !geometry.children(part).is_empty();
            });
            if is_whole {
                return Ok(base);
            }
        }
        Err("it needs one base curve in this member, without links in it".into())
    }
}

/// The reader has no database of CRSs. EPSG keeps the customary geographic ones in the 4000s, apart
/// from Japan's; the few maps among those have coordinates far from the origin.
fn is_geographic(crs: &str) -> bool {
    let is_geographic_code = |code: &str| matches!(code.parse(), Ok(4000..=4999 | 6668 | 6697));
    crs.contains("CRS84") || crs.split(|c: char| !c.is_ascii_digit()).any(is_geographic_code)
}

fn is_near_origin(point: &DVec3) -> bool {
    point.truncate().length() < 10_000.0
}
