//! The conformance requirements of OGC 12-019 and OGC 21-006r2 that one member decides.

mod constructions;
mod modules;
mod sharing;

use cityconv_model::vocabulary::{bldg, brid, tun};
use cityconv_model::{Code, Findings, Member, Module, Term, Version};

use crate::Validator;
pub(crate) use constructions::boundary_rule;

/// The section of OGC 12-019 that has each module's requirements.
#[rustfmt::skip]
const SECTIONS: [(Module, &str); 13] = [
    (Module::Core, "OGC 12-019, 10.1.6"), (Module::Appearance, "OGC 12-019, 9.7"),
    (Module::TexturedSurface, "OGC 12-019, 9.8.2"), (Module::Relief, "OGC 12-019, 10.2.6"),
    (Module::Building, "OGC 12-019, 10.3.9"), (Module::Tunnel, "OGC 12-019, 10.4.8"),
    (Module::Bridge, "OGC 12-019, 10.5.8"), (Module::WaterBody, "OGC 12-019, 10.6.4"),
    (Module::Transportation, "OGC 12-019, 10.7.5"), (Module::Vegetation, "OGC 12-019, 10.8.6"),
    (Module::CityFurniture, "OGC 12-019, 10.9.4"), (Module::CityObjectGroup, "OGC 12-019, 10.11.3"),
    (Module::Generics, "OGC 12-019, 10.12.4"),
];

/// The parts that may not stand alone.
const PARTS: [(Term, &str); 3] = [
    (bldg::BuildingPart, "OGC 12-019, 10.3.9 (1)"),
    (tun::TunnelPart, "OGC 12-019, 10.4.8 (1)"),
    (brid::BridgePart, "OGC 12-019, 10.5.8 (1)"),
];

/// Where the standard says what a property may hold or link; empty if it leaves that to GML.
pub(crate) fn integrity_clause(property: Term, version: Version) -> &'static str {
    SECTIONS
        .iter()
        .find(|row| row.0 == property.module() && version < Version::V3)
        .map_or("", |row| row.1)
}

pub(crate) fn check(member: &Member, validator: &Validator, findings: &mut Findings) {
    for feature in member.features() {
        if let Some((_, clause)) = PARTS.iter().find(|row| feature.class == row.0) {
            findings.add_cited(
                Code::PartAlone,
                feature.place(),
                if member.version < Version::V3 { clause } else { "" },
                &feature.class,
            );
        }
    }
    match member.version {
        _ if !validator.is_citygml => {}
        Version::V3 => sharing::check(member, findings),
        _ => {
            modules::check_members(member, findings);
            member.root.visit(&mut |feature| {
                constructions::check(feature, member, validator, findings);
                modules::check(feature, member, validator.surroundings, findings);
            });
        }
    }
}
