//! Runs all checks on a member.

use cityconv_model::{Findings, Header, Member};

use crate::geometry::{Scope, Tolerances};
use crate::ledger::Page;
use crate::{Profile, Surroundings, adv, conformance, geometry, structure};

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
    pub(crate) fn header(&self, first_member: Option<u32>, findings: &mut Findings) {
        if self.is_citygml {
            structure::check_header(&self.header.model, first_member, findings);
        }
        if self.profile.is_some() {
            adv::check_header(self.header, self.is_citygml, findings);
        }
    }

    /// Checks a member, and notes its ids and links. Its key must be its number.
    pub(crate) fn member(&self, member: &Member, page: &mut Page, findings: &mut Findings) {
        if self.is_citygml {
            structure::check(member, findings);
        }
        conformance::check_top_level(member, findings);
        if self.is_citygml {
            conformance::check_citygml(member, self.surroundings, self.tolerances, findings);
        }
        geometry::check_crs(member, self.header, self.is_citygml, self.surroundings, findings);
        self.check_geometry(member, Scope::Own, findings);
        if let Some(profile) = self.profile {
            adv::check(member, profile, findings);
        }
        page.note(member, self.is_citygml, findings);
    }

    /// Checks the geometry that was waiting for parts of other members, now that it has them.
    pub(crate) fn completed(&self, member: &Member, findings: &mut Findings) {
        self.check_geometry(member, Scope::Completed, findings);
    }

    fn check_geometry(&self, member: &Member, scope: Scope, findings: &mut Findings) {
        let axes = self.surroundings.axes(member);
        geometry::check(member, axes, self.tolerances, scope, findings);
    }
}
