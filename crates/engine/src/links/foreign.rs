//! The members that other inputs of a merge link into.
//!
//! A pass opens each input when it gets there, so a member of a later input is out of reach. Between
//! the passes, such members are therefore copied to a temporary file, each with all that it links and
//! all that paints it.

use std::io::Write;
use std::sync::Arc;

use cityconv_driver::{At, Error, Extent, Fault};
use cityconv_io::Spool;
use cityconv_model::vocabulary::app;
use cityconv_model::{Findings, Member};
use foldhash::HashMap;

use super::import::import;
use super::index::{ForeignOwners, Index, InputIndex, OwnerPlace};
use super::linked_input::LinkedInput;

/// Gives the index its foreign owners. `open` opens the input at a position.
pub(crate) fn fetch_foreign_owners(
    index: &mut Index,
    open: impl Fn(usize) -> Result<Arc<LinkedInput>, Error>,
) -> Result<(), Error> {
    let mut places = Vec::new();
    for (position, input) in index.inputs.iter().enumerate() {
        places.extend(input.owners.values().filter(|place| place.key.input != position));
    }
    if places.is_empty() {
        return Ok(());
    }
    places.sort_by_key(|place: &OwnerPlace| place.key.bits());
    places.dedup_by_key(|place| place.key);

    let mut spool = Spool::default();
    let mut extents = HashMap::default();
    for places in places.chunk_by(|a, b| a.key.input == b.key.input) {
        let input = open(places[0].key.input)?;
        for &place in places {
            let mut bytes = Vec::new();
            complete_owner(&input, &index.inputs[input.position], place)
                .at(&input.opened.origin.path)?
                .write_to(&mut bytes);
            extents.insert(
                place.key,
                Extent {
                    offset: spool.length(),
                    length: bytes.len() as u32,
                    line: place.extent.line,
                },
            );
            spool.write_all(&bytes).at_temporary_file()?;
        }
    }
    let foreign =
        Arc::new(ForeignOwners { bytes: spool.into_seekable().at_temporary_file()?, extents });
    for input in &mut index.inputs {
        input.foreign = Some(foreign.clone());
    }
    Ok(())
}

fn complete_owner(
    input: &LinkedInput,
    index: &InputIndex,
    place: OwnerPlace,
) -> Result<Member, Fault> {
    let mut member = input.opened.reread(place.extent)?;
    import(&input.opened, &input.owners, index, &mut member, place.key, &mut Findings::keeping(1))?;
    input.global_appearances()?.lend_to(&mut member, 0);
    for appearance in member.borrowed.extract_if(.., |feature| feature.class == app::Appearance) {
        member.root.push(app::appearanceMember, appearance);
    }
    Ok(member)
}
