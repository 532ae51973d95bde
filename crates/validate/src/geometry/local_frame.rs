//! From the coordinates of the file to local metres, and back.

use cityconv_model::{Axes, Geometry, NodeId, Point, Space};
use glam::DVec3;

/// No position is this many metres from another; beyond it, the arithmetic could overflow.
const MAX_DISTANCE: f64 = 1e12;

/// Metres east, north and up from an origin.
#[derive(Clone, Copy)]
pub(super) struct LocalFrame(cityconv_model::LocalFrame);

impl LocalFrame {
    pub(super) fn around(origin: Point, axes: Axes) -> Self {
        Self(axes.at(origin))
    }

    /// A prototype has plain lengths, also where the world has degrees. It is `inside_out` in its
    /// own coordinates if it has northing first, like its model.
    pub(super) fn of_prototype(world: Axes, inside_out: impl FnOnce() -> bool) -> Self {
        let mut axes =
            Axes { is_north_first: world.is_mirrored() && inside_out(), ..Axes::default() };
        if let Space::Grid(_) = world.space {
            axes.space = world.space;
            axes.metres_per_height = world.metres_per_height.abs();
        }
        Self::around([0.0; 3], axes)
    }

    pub(super) fn metres_per_height(&self) -> f64 {
        self.0.metres_per_unit()[2]
    }

    pub(super) fn local(&self, point: Point) -> DVec3 {
        let local = DVec3::from(self.0.to_local(point));
        DVec3::select(local.is_nan_mask(), DVec3::ZERO, local)
            .clamp(DVec3::splat(-MAX_DISTANCE), DVec3::splat(MAX_DISTANCE))
    }

    /// The position in the file, rounded so that a finding does not show the noise of the way back.
    pub(super) fn world(&self, local: DVec3) -> Point {
        let exact = DVec3::from(self.0.to_position(local.into()));
        let rounded = (exact * 1e9).round() / 1e9;
        // A number this large is no angle, and needs fewer decimals.
        let shorten =
            |number: f64| if number.abs() > 1e3 { (number * 1e4).round() / 1e4 } else { number };
        rounded.to_array().map(shorten)
    }

    pub(super) fn line(&self, geometry: &Geometry, curve: NodeId) -> Vec<DVec3> {
        geometry.line_points(curve).iter().map(|&point| self.local(point)).collect()
    }

    pub(super) fn rings(&self, geometry: &Geometry, polygon: NodeId) -> Vec<Vec<DVec3>> {
        geometry.children(polygon).iter().map(|&ring| self.line(geometry, ring)).collect()
    }
}
