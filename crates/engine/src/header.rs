//! Gives the header of an output the form that its members will have.

use std::io;

use cityconv_driver::Origin;
use cityconv_migrate::{Migration, migrate};
use cityconv_model::{Findings, Header, Version};
use cityconv_repair::{IdRules, repair_geometry, repair_ids};
use cityconv_resources::Relocator;

/// For a sink with a vocabulary of its own. `origin` is the first input.
pub(crate) fn fit_to_vocabulary(
    header: &mut Header,
    migration: Migration,
    origin: &Origin,
    relocator: Option<&Relocator>,
    findings: &mut Findings,
) -> io::Result<()> {
    repair_geometry(&mut header.model, &|_| false, findings);
    repair_ids(&mut header.model, IdRules::XML, findings);
    if (header.model.version == Version::V3) != (migration.version == Version::V3) {
        // Extensions become generic attributes on this way.
        header.namespaces.clear();
        header.schemas.clear();
    }
    if let Some(relocator) = relocator {
        for (_, location) in &mut header.schemas {
            *location = relocator.schema_location(location, &origin.folder)?;
        }
    }
    if migration.applies_to(&header.model, origin) {
        migrate(&mut header.model, migration.version, migration.lod4, findings);
    }
    Ok(())
}

/// Whether the city model has an envelope that names a CRS.
pub(crate) fn names_crs(header: &Header) -> bool {
    header.model.root.envelope().is_some_and(|envelope| envelope.srs_name.is_some())
}
