//! Fetches what a member links from other members.
//!
//! What is fetched may link further, so this goes round until nothing new is wanted. Each id is
//! fetched once, which also ends a circle of links.

use cityconv_driver::{ErrorKind, Fault};
use cityconv_model::{Feature, Findings, LinkFault, Member, Text, ids};
use foldhash::{HashMap, HashSet};

use super::facts::Key;
use super::ids::{link_of, links_value, open_ids};
use super::index::InputIndex;
use super::owners::{Owner, Owners};
use crate::Opened;

/// Copies into the member the geometry and the values that it links, with their appearances.
/// Returns the id of the top-level feature that each linked geometry stands in.
pub(crate) fn import(
    input: &Opened,
    owners: &Owners,
    index: &InputIndex,
    member: &mut Member,
    key: Key,
    findings: &mut Findings,
) -> Result<HashMap<u64, Text>, Fault> {
    let mut import = Import::default();
    import.want_values(&member.root);
    let mut scanned = 0;
    loop {
        import.wanted.extend(open_ids(member, scanned));
        scanned = member.geometry.node_count();
        let mut found = Vec::new();
        for id in import.wanted.drain(..) {
            if import.seen.insert(id)
                && let Some(&place) = index.owners.get(&id)
                && place.key != key
                && (place.key.input == key.input || index.foreign.is_some())
            {
                found.push((place, id));
            }
        }
        if found.is_empty() {
            break;
        }
        found.sort_by_key(|(place, _)| place.key.bits());
        for ids in found.chunk_by(|(a, _), (b, _)| a.key == b.key) {
            let (place, _) = ids[0];
            let owner = owners.get(input, place, || match &index.foreign {
                Some(foreign) if place.key.input != key.input => foreign
                    .read(place.key)
                    .ok_or_else(|| Fault::of_kind(ErrorKind::Io, "a temporary file is damaged")),
                _ => input.reread(place.extent),
            })?;
            import.fetch(member, &owner, ids.iter().map(|&(_, id)| id));
        }
    }
    member.connect_links(findings).map_err(|fault| {
        let (LinkFault::TooDeep(node) | LinkFault::TooLarge(node)) = fault;
        Fault::limit(member.geometry.line(node), fault)
    })?;
    Ok(import.sources)
}

#[derive(Default)]
struct Import {
    wanted: Vec<u64>,
    seen: HashSet<u64>,
    sources: HashMap<u64, Text>,
}

impl Import {
    fn want_values(&mut self, tree: &Feature) {
        tree.visit_properties(&mut |property| {
            if let Some(link) = link_of(property)
                && links_value(property)
            {
                self.wanted.extend(ids::linked(link).map(ids::hash));
            }
        });
    }

    fn fetch(&mut self, member: &mut Member, owner: &Owner, ids: impl Iterator<Item = u64>) {
        let start = member.geometry.node_count();
        for id in ids {
            if let Some(&node) = owner.nodes.get(&id) {
                member.geometry.import(&owner.member.geometry, node);
                self.sources.insert(id, owner.member.id_or_derived());
            } else if let Some(value) = owner.values.get(&id) {
                self.want_values(value);
                let value = member.import(value, &owner.member.geometry);
                member.borrowed.push(value);
            }
        }
        owner.appearances.lend_to(member, start);
        self.fetch_inner_links(member, owner, start);
    }

    /// What an imported geometry links in its own member is not in the index.
    fn fetch_inner_links(&mut self, member: &mut Member, owner: &Owner, mut start: usize) {
        while start < member.geometry.node_count() {
            let inner: Vec<u64> = open_ids(member, start).collect();
            start = member.geometry.node_count();
            for id in inner {
                if let Some(&node) = owner.nodes.get(&id)
                    && self.seen.insert(id)
                {
                    member.geometry.import(&owner.member.geometry, node);
                }
            }
            owner.appearances.lend_to(member, start);
        }
    }
}
