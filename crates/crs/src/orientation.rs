//! Tells the axis order by the way that faces look.
//!
//! Swapping two axes mirrors a model, which turns every face round. Solids face outward, roofs
//! upward and grounds downward in only one order. Producers get single faces wrong, so many vote.

use cityconv_model::{Dimension, Member, SurfaceType};

const ENOUGH_VOTES: u32 = 50;
const MAX_MEMBERS: usize = 200;

/// Whether the coordinates are left-handed, if three quarters of the faces agree.
pub(crate) fn is_mirrored(members: impl Iterator<Item = Member>) -> Option<bool> {
    let mut votes = Votes::default();
    for member in members.take(MAX_MEMBERS) {
        votes.add(&member);
        if votes.right_handed + votes.left_handed >= ENOUGH_VOTES {
            break;
        }
    }
    let Votes { right_handed, left_handed } = votes;
    let is_clear = right_handed != left_handed
        && right_handed.max(left_handed) >= 3 * right_handed.min(left_handed);
    is_clear.then_some(left_handed > right_handed)
}

#[derive(Default)]
struct Votes {
    right_handed: u32,
    left_handed: u32,
}

impl Votes {
    fn add(&mut self, member: &Member) {
        member.root.visit(&mut |feature| {
            for property in feature.properties.iter().filter(|property| property.is_in_world()) {
                let Some(node) = property.geometry() else { continue };
                let expected_sign = match SurfaceType::of(feature.term()) {
                    Some(SurfaceType::Roof) => 1.0,
                    Some(SurfaceType::Ground) => -1.0,
                    _ if member.geometry.dimension(node) == Some(Dimension::Solid) => 1.0,
                    _ => continue,
                };
                let agreement = member.geometry.signed_volume(node) * expected_sign;
                self.right_handed += u32::from(agreement > 0.0);
                self.left_handed += u32::from(agreement < 0.0);
            }
        });
    }
}
