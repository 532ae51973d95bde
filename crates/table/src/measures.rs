//! The area of a surface, and the way it faces.

use cityconv_model::Axes;
use glam::DVec3;

use crate::polygon::Polygon;

/// The names of the generic attributes that hold the measures of an object.
pub const OBJECT_MEASURES: [&str; 8] = [
    "measure.footprintArea",
    "measure.volume",
    "measure.groundHeight",
    "measure.eavesHeight",
    "measure.ridgeHeight",
    "measure.roofArea",
    "measure.wallArea",
    "measure.groundArea",
];
/// The same for a boundary surface.
pub const SURFACE_MEASURES: [&str; 3] = ["measure.area", "measure.tilt", "measure.azimuth"];

/// Normals that add up to less than this share of the area cancel out, as around a closed wall.
const MIN_DIRECTED_SHARE: f64 = 1e-6;
/// With a slope of fewer degrees, a surface is level.
const MIN_SLOPE: f64 = 0.001;

/// What can be measured of a surface. The angles are those of its mean normal.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct SurfaceMeasures {
    /// Square metres.
    pub area: f64,
    /// Degrees from 0 for level to 90 for upright; `None` if it faces no one way.
    pub slope: Option<f64>,
    /// Degrees clockwise from north; `None` if it has no slope, or is level.
    pub azimuth: Option<f64>,
}

impl SurfaceMeasures {
    /// Measures polygons whose coordinates have these axes.
    pub fn of(polygons: &[Polygon], axes: Axes) -> Self {
        let mut area = 0.0;
        let mut normal = DVec3::ZERO;
        for polygon in polygons {
            let Some(&corner) = polygon.rings().first().and_then(|ring| ring.first()) else {
                continue;
            };
            let frame = axes.at(corner);
            let mut area_vector = DVec3::ZERO;
            for ring in polygon.rings() {
                let metres: Vec<_> = ring.iter().map(|&point| frame.to_local(point)).collect();
                area_vector += DVec3::from(crate::polygon::area_vector(&metres));
            }
            // A polygon runs counter-clockwise in its own coordinates.
            if axes.is_mirrored() {
                area_vector = -area_vector;
            }
            area += area_vector.length();
            normal += area_vector;
        }
        let has_direction = normal.length() > MIN_DIRECTED_SHARE * area;
        if !has_direction {
            return Self { area, slope: None, azimuth: None };
        }
        let slope = normal.truncate().length().atan2(normal.z.abs()).to_degrees();
        // Rounding comes first, so that a hair west of north is 0 and not 360.
        let azimuth = (to_thousandths(normal.x.atan2(normal.y).to_degrees()) + 360.0) % 360.0;
        Self { area, slope: Some(slope), azimuth: (slope >= MIN_SLOPE).then_some(azimuth) }
    }
}

/// Rounds to three decimal places.
pub fn to_thousandths(number: f64) -> f64 {
    (number * 1e3).round() / 1e3
}
