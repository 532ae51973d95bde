//! The verdict on one solid, for a caller that mends solids.

use cityconv_model::{Member, NodeId, Point};

use super::checker::is_valid_solid;
use super::local_frame::LocalFrame;
use super::tolerances::Tolerances;

/// Judges solids as a validation does, and in the same local metres.
#[derive(Clone, Copy)]
pub struct SolidCheck {
    frame: LocalFrame,
    tolerances: Tolerances,
}

impl SolidCheck {
    /// For the solids of a member that are in its CRS.
    pub fn in_world(member: &Member, tolerances: Tolerances) -> Self {
        let origin = member.first_position().or(member.geometry.all_points().first().copied());
        Self { frame: LocalFrame::around(origin.unwrap_or_default(), member.axes), tolerances }
    }

    /// For the solids in the prototype of an implicit geometry.
    pub fn in_prototype(member: &Member, prototype: NodeId, tolerances: Tolerances) -> Self {
        let is_inside_out = || member.geometry.signed_volume(prototype) < 0.0;
        Self { frame: LocalFrame::of_prototype(member.axes, is_inside_out), tolerances }
    }

    /// Whether the solid is whole and breaks no rule.
    pub fn is_valid(&self, member: &Member, solid: NodeId) -> bool {
        is_valid_solid(member, solid, self.frame, self.tolerances)
    }

    /// The metres east, north and up that a position is judged in.
    pub fn local(&self, position: Point) -> Point {
        self.frame.local(position).into()
    }

    /// The position that such metres lead to, without the noise of the way back.
    pub fn position(&self, local: Point) -> Point {
        self.frame.world(local.into())
    }
}
