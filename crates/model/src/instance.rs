//! The one meaning that a prototype has, for every step and every writer.
//!
//! The standard multiplies a prototype by its matrix and adds the anchor, all in the units of the
//! CRS. That holds here, with two additions. In a CRS of degrees, producers give prototypes in metres
//! all the same, so one that would be kilometres wide is read as metres east, north and up. And a
//! mirror image keeps its outside, so its rings must be turned round.

use glam::{DMat3, DMat4, DVec3};

use crate::{Bounds, Feature, Geometry, Implicit, Member, NodeId, Point};

/// About a kilometre. No tree or lamp reaches so far from its anchor.
const MAX_REACH_IN_DEGREES: f64 = 0.01;

#[doc(hidden)]
impl Member {
    /// An implicit geometry, with a matrix that gives the coordinates of this member.
    pub fn instance(&self, feature: &Feature) -> Option<Implicit> {
        let mut implicit = Implicit::of(feature, &self.geometry)?;
        if self.is_in_metres_among_degrees(&implicit) {
            implicit.matrix = self.matrix_in_degrees(&implicit);
        }
        Some(implicit)
    }

    /// Whether the prototype would be absurdly large if it were in the angles of the CRS.
    pub fn is_in_metres_among_degrees(&self, implicit: &Implicit) -> bool {
        if !self.axes.is_angular() {
            return false;
        }
        let [x, y, _] = implicit.place([0.0; 3]);
        let is_far = |Bounds { low, high }| {
            let reach = [x - low[0], y - low[1], high[0] - x, high[1] - y];
            // A prototype that has its place in its own coordinates is far away, but small.
            let size = (high[0] - low[0]).max(high[1] - low[1]);
            reach.iter().any(|&reach| reach > MAX_REACH_IN_DEGREES) && size > MAX_REACH_IN_DEGREES
        };
        implicit.bounds(&self.geometry).is_some_and(is_far)
    }

    fn matrix_in_degrees(&self, implicit: &Implicit) -> [f64; 16] {
        // With an anchor of zero, the last column of the matrix has the position, already in degrees.
        let is_anchored = implicit.anchor[..2] != [0.0; 2];
        let frame =
            self.axes.at(if is_anchored { implicit.anchor } else { implicit.place([0.0; 3]) });
        let columns_in_metres = if is_anchored { 4 } else { 3 };
        let mut matrix = implicit.matrix;
        for column in 0..columns_in_metres {
            let metres = [0, 1, 2].map(|row| implicit.matrix[row * 4 + column]);
            for (row, number) in frame.coordinates_of(metres).into_iter().enumerate() {
                matrix[row * 4 + column] = number;
            }
        }
        matrix
    }

    /// Whether the faces of an [instance](Member::instance) look inward unless they are turned round.
    ///
    /// A prototype that has northing first, like its model, is inside out in its own coordinates.
    /// The mirror image of that is right as it is.
    pub fn is_turned(&self, instance: &Implicit) -> bool {
        let determinant = DMat3::from_mat4(DMat4::from_cols_array(&instance.matrix)).determinant();
        let is_mirror_image = determinant != 0.0 && (determinant < 0.0) != self.axes.is_mirrored();
        is_mirror_image && instance.prototype.is_some_and(|node| !self.geometry.is_inside_out(node))
    }
}

#[doc(hidden)]
impl Implicit {
    /// The box around the placed prototype.
    pub fn bounds(&self, geometry: &Geometry) -> Option<Bounds> {
        let mut bounds = Bounds::EMPTY;
        geometry.primitives(self.prototype?, &mut |primitive| {
            for &point in geometry.line_points(geometry.outline(primitive.node)).iter() {
                bounds.include(self.place(point));
            }
        });
        bounds.unless_empty()
    }

    /// The same instance with its anchor where it stands, if the anchor is far from there.
    #[must_use]
    pub fn anchored(mut self, geometry: &Geometry) -> Self {
        let position = self.position(geometry);
        if (0..2)
            .any(|axis| (position[axis] - self.anchor[axis]).abs() > position[axis].abs() / 2.0)
        {
            for (axis, coordinate) in position.into_iter().enumerate() {
                self.matrix[axis * 4 + 3] += self.anchor[axis] - coordinate;
            }
            self.anchor = position;
        }
        self
    }

    /// A position at which it stands. Its anchor, its matrix or the prototype itself may hold that.
    pub fn position(&self, geometry: &Geometry) -> Point {
        let is_zero = |[x, y, _]: Point| x == 0.0 && y == 0.0;
        let may_be_angles = self.anchor[0].abs().max(self.anchor[1].abs()) <= 360.0;
        if may_be_angles && !is_zero(self.anchor) && self.matrix[3].hypot(self.matrix[7]) < 1e3 {
            // The matrix may move it by metres, which are no degrees.
            return self.anchor;
        }
        let origin = self.place([0.0; 3]);
        match self.prototype.and_then(|prototype| geometry.first_place(prototype)) {
            Some((corner, _)) if is_zero(origin) => self.place(corner),
            _ => origin,
        }
    }
}

#[doc(hidden)]
impl Geometry {
    /// The volume between the polygons of a node and a level below them. It is positive if, with
    /// right-handed axes, a solid faces outward or a lone surface upward.
    pub fn signed_volume(&self, node: NodeId) -> f64 {
        let mut bounds = Bounds::EMPTY;
        let mut area = 0.0;
        let mut moment = 0.0;
        self.primitives(node, &mut |polygon| {
            if !self.shape(polygon.node).is_polygon() {
                return;
            }
            let sign = if polygon.is_reversed { -1.0 } else { 1.0 };
            for &ring in self.children(polygon.node) {
                let ring = self.line_points(ring);
                for &[b, c] in ring.array_windows() {
                    let [a, b, c] = [ring[0], b, c].map(DVec3::from);
                    let from_above = sign * (b - a).cross(c - a).z / 2.0;
                    area += from_above;
                    moment += from_above * (a.z + b.z + c.z) / 3.0;
                    bounds.include(c.into());
                }
            }
        });
        // A level surface has no volume above its own lowest point.
        let Some(Bounds { low, high }) = bounds.unless_empty() else { return 0.0 };
        let level = if low[2] == high[2] { low[2] - 1.0 } else { low[2] };
        moment - area * level
    }

    fn is_inside_out(&self, node: NodeId) -> bool {
        let mut bounds = Bounds::EMPTY;
        self.primitives(node, &mut |primitive| {
            for &point in self.line_points(self.outline(primitive.node)).iter() {
                bounds.include(point);
            }
        });
        // What counts as no volume depends on the unit: in degrees, a whole tree has less than 1e-9.
        let width = (bounds.high[0] - bounds.low[0]).max(bounds.high[1] - bounds.low[1]);
        self.signed_volume(node) < -1e-9 * width * width
    }
}
