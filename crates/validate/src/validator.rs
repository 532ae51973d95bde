//! Runs all checks on a member.

use cityconv_model::Units;
use cityconv_model::{Findings, Header, Member};

use crate::geometry::{Scope, Tolerances};
use crate::{Page, Profile, adv, conformance, geometry, structure};

/// What a member's checks must know of the world outside the model.
pub trait Surroundings {
    /// The axis order and the unit of the member's coordinates.
    fn units(&self, member: &Member) -> Units;
    /// Whether a CRS is known to have no heights.
    fn is_flat(&self, srs_name: &str) -> bool;
    /// Whether an image may bring its own place on the map.
    fn has_georeference(&self, image: &str) -> bool;
}

/// The checks for one dataset.
pub struct Validator<'a> {
    /// The header of the dataset.
    pub header: &'a Header,
    /// Whether the file is CityGML. The schemas and the conformance rules hold only for that.
    pub is_citygml: bool,
    /// The tolerances of the geometry rules.
    pub tolerances: Tolerances,
    /// The profile to check too.
    pub profile: Option<Profile>,
    /// See [`Surroundings`].
    pub surroundings: &'a (dyn Surroundings + Sync),
}

impl Validator<'_> {
    /// Checks what the dataset says about itself. `first_member` is the line on which that starts.
    pub fn header(&self, first_member: Option<u32>, findings: &mut Findings) {
        if self.is_citygml {
            structure::check_header(&self.header.model, first_member, findings);
        }
        if self.profile.is_some() {
            adv::check_header(self.header, self.is_citygml, findings);
        }
    }

    /// Checks a member, and notes its ids and links. Its key must be its number.
    pub fn member(&self, member: &Member, page: &mut Page, findings: &mut Findings) {
        if self.is_citygml {
            structure::check(member, findings);
        }
        conformance::check(member, self, findings);
        geometry::check_reference(member, self, findings);
        geometry::check(
            member,
            self.surroundings.units(member),
            self.tolerances,
            Scope::Own,
            findings,
        );
        self.profile.into_iter().for_each(|profile| adv::check(member, profile, findings));
        page.note(member, self.is_citygml, findings);
    }

    /// Checks the geometry that was waiting for parts of other members, now that it has them.
    pub fn completed(&self, member: &Member, findings: &mut Findings) {
        geometry::check(
            member,
            self.surroundings.units(member),
            self.tolerances,
            Scope::Completed,
            findings,
        );
    }
}
