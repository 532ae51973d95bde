//! The sink of the first run, which stores each member and notes its part.

use std::collections::BTreeMap;
use std::io::Write;

use cityconv_crs::CrsName;
use cityconv_driver::{
    Appearances, Fault, Links, Needs, Origin, Positions, References, Sink, Target, Vocabulary,
};
use cityconv_io::Spool;
use cityconv_model::vocabulary::app;
use cityconv_model::{Bounds, Findings, Member, Text};
use foldhash::{HashMap, HashSet};

use super::borrowed::borrowed_ids;
use super::rule::{Key, Split};
use super::store::{self, Runs};

/// The members of one output.
#[derive(Default)]
pub(super) struct Part {
    pub(super) name: String,
    /// Its members, by the index of their origin.
    pub(super) runs: BTreeMap<usize, Runs>,
    pub(super) bounds: Option<Bounds>,
    /// Whether any position is in another CRS than that of the header.
    pub(super) has_other_crs: bool,
    /// The geometry and the values that its members link in other members.
    pub(super) borrowed: HashSet<u64>,
}

/// All members, dealt out.
#[derive(Default)]
pub(super) struct Deal {
    pub(super) spool: Spool,
    pub(super) parts: Vec<Part>,
    /// The inputs that have members.
    pub(super) origins: Vec<Origin>,
    /// The global appearances, by the index of their origin.
    pub(super) appearances: BTreeMap<usize, Runs>,
    part_of_key: HashMap<Key, usize>,
    /// How many parts have wanted each name, in lower case.
    names: HashMap<String, u64>,
    objects: u64,
}

impl Deal {
    fn part(&mut self, key: Key) -> &mut Part {
        let index = *self.part_of_key.entry(key).or_insert_with_key(|key| {
            let mut name = key.to_string();
            let uses = self.names.entry(name.to_lowercase()).or_default();
            *uses += 1;
            if *uses > 1 {
                name = format!("{name}.{uses}");
            }
            self.parts.push(Part { name, ..Part::default() });
            self.parts.len() - 1
        });
        &mut self.parts[index]
    }
}

#[derive(Default)]
pub(super) struct Piece {
    origin: Option<Origin>,
    bytes: Vec<u8>,
    entries: Vec<Entry>,
}

/// What is known of a stored member.
struct Entry {
    length: usize,
    is_appearance: bool,
    key: Option<Key>,
    objects: u64,
    bounds: Option<Bounds>,
    has_other_crs: bool,
    borrowed: Vec<u64>,
}

pub(super) struct Dealer {
    split: Split,
    /// Those of the sink that the parts are for.
    needs: Needs,
    crs: Option<Text>,
}

impl Dealer {
    fn has_other_crs(&self, member: &Member) -> bool {
        let Some(crs) = self.crs.as_deref() else { return false };
        if self.needs.positions != Positions::AsGiven {
            return false;
        }
        let mut names: Vec<&str> = member.srs_name.as_deref().into_iter().collect();
        let envelopes = member.features().filter_map(|feature| feature.envelope());
        names.extend(envelopes.filter_map(|envelope| envelope.srs_name.as_deref()));
        names.extend(member.geometry.nodes().filter_map(|node| member.geometry.srs_name(node)));
        names.dedup();
        names.iter().any(|&name| name != crs && !CrsName::parse(name).same_as(&CrsName::parse(crs)))
    }
}

impl Sink for Dealer {
    type Options = (Split, Needs);
    type Piece = Piece;
    type Output = Deal;

    /// Files are copied for each part, and that must come before a migration.
    fn needs(&(_, mut needs): &Self::Options) -> Needs {
        needs.vocabulary = Vocabulary::Any;
        needs.references = References::AsGiven;
        needs
    }

    fn open(
        &(split, needs): &Self::Options,
        target: &Target,
        _: &mut Findings,
    ) -> Result<(Self, Deal), Fault> {
        Ok((Self { split, needs, crs: target.header().srs_name.clone() }, Deal::default()))
    }

    fn encode(
        &self,
        member: &mut Member,
        origin: &Origin,
        piece: &mut Piece,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        findings.books().written_member();
        let is_appearance = member.object_count() == 0
            && member.features().any(|feature| feature.class == app::Appearance);
        // Each object has been given its share of it.
        if is_appearance && self.needs.appearances != Appearances::Kept {
            return Ok(());
        }
        // Appearances have followed these, and must not do so again.
        member.copies.clear();
        member.recuts.clear();
        let start = piece.bytes.len();
        store::encode(member, &mut piece.bytes)?;
        piece.origin.get_or_insert_with(|| origin.clone());
        let bounds = member.bounds_of(&member.root);
        let keeps_links = self.needs.links == Links::Kept;
        piece.entries.push(Entry {
            length: piece.bytes.len() - start,
            is_appearance,
            key: self.split.key(member, bounds),
            objects: member.object_count().max(1),
            bounds,
            has_other_crs: self.has_other_crs(member),
            borrowed: if keeps_links { borrowed_ids(member) } else { Vec::new() },
        });
        Ok(())
    }

    fn append(&self, piece: Piece, deal: &mut Deal, _: &mut Findings) -> Result<(), Fault> {
        let Some(origin) = piece.origin else { return Ok(()) };
        if deal.origins.last().is_none_or(|last| last.path != origin.path) {
            deal.origins.push(origin);
        }
        let origin = deal.origins.len() - 1;
        let mut offset = deal.spool.length();
        deal.spool.write_all(&piece.bytes)?;
        for entry in piece.entries {
            let runs = if entry.is_appearance {
                &mut deal.appearances
            } else {
                let key = entry.key.unwrap_or(self.split.key_after(deal.objects));
                deal.objects += entry.objects;
                let part = deal.part(key);
                part.bounds = part.bounds.into_iter().chain(entry.bounds).reduce(Bounds::union);
                part.has_other_crs |= entry.has_other_crs;
                part.borrowed.extend(entry.borrowed);
                &mut part.runs
            };
            runs.entry(origin).or_default().push(offset, entry.length, entry.is_appearance);
            offset += entry.length as u64;
        }
        Ok(())
    }

    fn finish(self, _: Deal, _: &Target, _: &mut Findings) -> Result<(), Fault> {
        Ok(())
    }
}
