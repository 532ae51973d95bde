//! From the coordinates of the file to local metres, and back.

use cityconv_model::{Geometry, NodeId, Point, Units};
use glam::DVec3;

/// No position is this many metres from another; beyond it, the arithmetic could overflow.
const MAX_DISTANCE: f64 = 1e12;

/// Metres east, north and up from an origin.
#[derive(Clone, Copy)]
pub(super) struct LocalFrame {
    units: Units,
    origin: DVec3,
    /// The metres in a unit of each axis.
    pub(super) scale: DVec3,
}

impl LocalFrame {
    pub(super) fn around(origin: Point, units: Units) -> Self {
        let origin = units.east_first(origin);
        // At a pole, a degree of longitude has no length.
        let scale = DVec3::from(units.metres_at(origin)).max(DVec3::splat(1e-9));
        Self { units, origin: origin.into(), scale }
    }

    /// A prototype has plain lengths, also where the world has degrees.
    pub(super) fn of_prototypes(units: Units) -> Self {
        let metres_per_unit = units.metres_per_unit.or(Some(1.0));
        Self::around([0.0; 3], Units { is_north_first: false, metres_per_unit, ..units })
    }

    pub(super) fn local(&self, point: Point) -> DVec3 {
        let local = (DVec3::from(self.units.east_first(point)) - self.origin) * self.scale;
        DVec3::select(local.is_nan_mask(), DVec3::ZERO, local)
            .clamp(DVec3::splat(-MAX_DISTANCE), DVec3::splat(MAX_DISTANCE))
    }

    /// The position in the file, rounded so that a finding does not show the noise of the way back.
    pub(super) fn world(&self, local: DVec3) -> Point {
        let exact = local / self.scale + self.origin;
        let rounded = (exact * 1e9).round() / 1e9;
        // A number this large is no angle, and needs fewer decimals.
        let shorten =
            |number: f64| if number.abs() > 1e3 { (number * 1e4).round() / 1e4 } else { number };
        self.units.east_first(rounded.into()).map(shorten)
    }

    pub(super) fn line(&self, geometry: &Geometry, curve: NodeId) -> Vec<DVec3> {
        geometry.line_points(curve).iter().map(|&point| self.local(point)).collect()
    }

    pub(super) fn rings(&self, geometry: &Geometry, polygon: NodeId) -> Vec<Vec<DVec3>> {
        geometry.children(polygon).iter().map(|&ring| self.line(geometry, ring)).collect()
    }
}
