//! The conformance requirements of OGC 12-019 and OGC 21-006r2 that one member decides.

mod boundaries;
mod clauses;
mod constructions;
mod modules;
mod sharing;

use cityconv_model::vocabulary::{bldg, brid, tun};
use cityconv_model::{Code, Findings, Member, Term, Version};

use crate::Surroundings;
use crate::geometry::Tolerances;
pub(crate) use boundaries::boundary_rule;
pub(crate) use clauses::integrity_clause;

/// The parts that may not stand alone.
const PARTS: [(Term, &str); 3] = [
    (bldg::BuildingPart, "OGC 12-019, 10.3.9 (1)"),
    (tun::TunnelPart, "OGC 12-019, 10.4.8 (1)"),
    (brid::BridgePart, "OGC 12-019, 10.5.8 (1)"),
];

/// No part stands alone. This holds in any format.
pub(crate) fn check_top_level(member: &Member, findings: &mut Findings) {
    for feature in member.features() {
        if let Some(&(_, clause)) = PARTS.iter().find(|(part, _)| feature.class == *part) {
            let clause = if member.version < Version::V3 { clause } else { "" };
            findings.add_cited(Code::PartAlone, feature.place(), clause, &feature.class);
        }
    }
}

/// The requirements of the member's version of CityGML.
pub(crate) fn check_citygml(
    member: &Member,
    surroundings: &dyn Surroundings,
    tolerances: Tolerances,
    findings: &mut Findings,
) {
    if member.version == Version::V3 {
        sharing::check(member, findings);
        return;
    }
    modules::check_members(member, findings);
    member.root.visit(&mut |feature| {
        constructions::check(feature, member, surroundings, tolerances, findings);
        modules::check(feature, member, surroundings, findings);
    });
}
