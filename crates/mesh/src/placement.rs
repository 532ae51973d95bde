//! Expresses the place of a prototype as a scale, a rotation and a translation.
//!
//! Between a prototype and its mesh lie a matrix, an anchor and a projection. Their joint effect is
//! measured by sending a unit frame through all three. If its axes are still at right angles and
//! right-handed, an instance can stand for the prototype.

use cityconv_model::{Bounds, Point};
use glam::{DMat3, DMat4, DVec3};

use crate::mesh::Instance;

/// The origin, and one step along each axis.
pub(crate) const UNIT_FRAME: [Point; 4] =
    [[0.0; 3], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
/// Axes are at right angles if the cosine between them is less than this.
const MAX_SKEW: f64 = 1e-3;
/// The cubic metres that a unit cube may have. A unit of more than a kilometre means that the
/// prototype is in degrees.
const UNIT_VOLUMES: std::ops::Range<f64> = 1e-18..1e9;

/// Takes the positions of a prototype to those of a mesh.
pub(crate) struct Placement {
    linear: DMat3,
    offset: DVec3,
}

impl Placement {
    /// The placement that takes [`UNIT_FRAME`] to `frame`, for a mesh with this origin. `None` if
    /// no rotation and scale do that, as with a shear or a mirror image.
    pub(crate) fn of_frame(frame: [Point; 4], origin: Point) -> Option<Self> {
        let [base, x, y, z] = frame.map(DVec3::from);
        let linear = DMat3::from_cols(x - base, y - base, z - base);
        let [x, y, z] = [linear.x_axis, linear.y_axis, linear.z_axis].map(DVec3::normalize_or_zero);
        let is_square = [x.dot(y), y.dot(z), z.dot(x)].iter().all(|skew| skew.abs() < MAX_SKEW);
        if !is_square || !UNIT_VOLUMES.contains(&linear.determinant()) {
            return None;
        }
        Some(Self { linear, offset: base - DVec3::from(origin) })
    }

    /// Where the eight corners of the prototype's box are in the mesh.
    pub(crate) fn corners(&self, bounds: Bounds) -> [[f32; 3]; 8] {
        let ends = bounds.corners();
        std::array::from_fn(|index| {
            // Each bit of the index picks the low or the high end of one axis.
            let corner = DVec3::from([0, 1, 2].map(|axis| ends[(index >> axis) & 1][axis]));
            (self.linear * corner + self.offset).as_vec3().to_array()
        })
    }

    pub(crate) fn instance(&self, prototype: u64) -> Instance {
        let (scale, rotation, _) = DMat4::from_mat3(self.linear).to_scale_rotation_translation();
        Instance {
            prototype,
            scale: scale.as_vec3().into(),
            rotation: rotation.normalize().as_quat().into(),
            translation: self.offset.as_vec3().into(),
        }
    }
}
