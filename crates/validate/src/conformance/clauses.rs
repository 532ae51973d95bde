//! Where OGC 12-019 has the requirements of each module.

use cityconv_model::{Module, Term, Version};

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

/// Where the standard says what a property may hold or link; empty if it leaves that to GML.
pub(crate) fn integrity_clause(property: Term, version: Version) -> &'static str {
    if version >= Version::V3 {
        return "";
    }
    let section = SECTIONS.iter().find(|(module, _)| *module == property.module());
    section.map_or("", |(_, clause)| clause)
}
