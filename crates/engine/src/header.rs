//! Gives the header of an output the form that its members will have.

use std::io;

use cityconv_driver::{Fault, Origin, Outlook};
use cityconv_migrate::{Migration, carry_schemas, migrate, restore_schemas};
use cityconv_model::{Findings, Header, Version};
use cityconv_repair::{IdRules, repair_geometry, repair_ids};
use cityconv_resources::Relocator;

use crate::Settings;
use crate::steps::Steps;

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
    let extended = locate_schemas(header, origin, relocator)?;
    if (extended == Version::V3) != (migration.version == Version::V3) {
        // Extensions become generic attributes on this way.
        carry_schemas(header, extended);
    }
    if migration.applies_to(&header.model, origin) {
        migrate(&mut header.model, migration.version, migration.lod4, findings);
    } else {
        cityconv_migrate::mend(&mut header.model, findings);
    }
    Ok(())
}

/// For a sink that keeps references to files, but can declare no ADE.
pub(crate) fn fit_to_attributes(
    header: &mut Header,
    origin: &Origin,
    relocator: &Relocator,
) -> io::Result<()> {
    let extended = locate_schemas(header, origin, Some(relocator))?;
    carry_schemas(header, extended);
    Ok(())
}

/// Lets the output find the schemas of the ADEs, and returns the version that they extend.
fn locate_schemas(
    header: &mut Header,
    origin: &Origin,
    relocator: Option<&Relocator>,
) -> io::Result<Version> {
    let extended = restore_schemas(header);
    if let Some(relocator) = relocator {
        for (_, location) in &mut header.schemas {
            *location = relocator.schema_location(location, &origin.folder)?;
        }
    }
    Ok(extended)
}

/// The header of an input as the steps leave it for a sink with these needs.
pub fn header_after_steps(outlook: &Outlook, settings: &Settings) -> Result<Header, Fault> {
    let unheard = &mut Findings::keeping(1);
    let mut header = outlook.header().clone();
    Steps::new(settings, outlook, unheard)?.apply_to_header(&mut header, unheard)?;
    Ok(header)
}
