//! Gives everything a place in the target: a counterpart, else a generic form, else a `lost`
//! finding.
//!
//! The fitter walks down the tree and asks the target's class for a slot for each property. What
//! finds none travels back up until an ancestor takes it; the city model takes everything. The
//! module `fitter` has that walk, and each of the others adds the rules for one kind of content.

mod carriers;
mod carry;
mod fitter;
mod generics;
mod geometry;
mod host;
mod implicit;
mod objects;
mod parts;
mod reshape;
mod top_level;
mod values;

use cityconv_model::vocabulary::core;
use cityconv_model::{Feature, Findings, Member, Version};

use fitter::Fitter;
pub(crate) use parts::fit_parts;

/// Gives everything in the member a place in `target`, which becomes its version.
pub(crate) fn fit(member: &mut Member, target: Version, findings: &mut Findings) {
    let Some(class) = target.class(core::CityModel) else { return };
    let mut root = std::mem::replace(&mut member.root, Feature::new(core::CityModel));
    let mut fitter = Fitter::new(member, target, findings);
    for property in std::mem::take(&mut root.properties) {
        fitter.place_top_level(&mut root, class, property);
    }
    fitter.fit_geometry_details();
    member.root = root;
}
