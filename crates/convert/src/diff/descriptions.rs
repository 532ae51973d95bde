//! Describes the objects of a model into a temporary file.

use std::io::{self, Write};
use std::sync::Arc;

use cityconv_compare::{Object, describe, describe_header};
use cityconv_crs::{CrsName, own_srs_name};
use cityconv_driver::{At, Error, Fault, Lods, Needs, Origin, Outlook, Preview, Sink, Target};
use cityconv_engine::{Opened, Run, Tally, header_after_steps};
use cityconv_io::{OutputPlace, Seekable, Spool};
use cityconv_model::appearance::convert_textured_surfaces;
use cityconv_model::{Findings, Member, Version, ids};
use cityconv_repair::{IdRules, repair_ids};

use super::pairing::Entry;
use crate::setup::Setup;

/// The described objects of one model.
pub(super) struct Descriptions {
    pub(super) entries: Vec<Entry>,
    bytes: Seekable,
}

impl Descriptions {
    pub(super) fn of(
        input: &Arc<Opened>,
        describer: Describer,
        setup: &Setup,
    ) -> Result<Self, Error> {
        let settings = setup.settings(Lods::All, setup.options.threads);
        let outlook = Outlook::new(&*input.source, Needs::default(), None);
        let mut header = input.source.header().clone();
        header.srs_name = header_after_steps(&outlook, &settings).at(&input.origin.path)?.srs_name;
        drop(outlook);
        cityconv_migrate::restore(&mut header.model);
        let crs = header.srs_name.as_deref().map(|name| describer.crs(name));
        let mut first = Piece::default();
        first.add(&describe_header(&header, crs.as_deref())).at(&input.origin.path)?;

        let run = Run {
            first: input.clone(),
            others: Vec::new(),
            merged: None,
            settings,
            place: OutputPlace::stream(&std::env::temp_dir()),
            meter: &setup.meter(input.stored_bytes),
        };
        let collected = run.feed::<Describer>(&(describer, first), &mut [Tally::default()])?.output;
        Ok(Self {
            entries: collected.entries,
            bytes: collected.spool.into_seekable().at_temporary_file()?,
        })
    }

    pub(super) fn load(&self, entry: Option<&Entry>) -> Result<Option<Object>, Error> {
        let Some(entry) = entry else { return Ok(None) };
        let bytes = self.bytes.bytes(entry.offset, entry.length).at_temporary_file()?;
        postcard::from_bytes(&bytes).map(Some).map_err(io::Error::other).at_temporary_file()
    }
}

/// What both models must be described alike in.
#[derive(Clone, Copy)]
pub(super) struct Describer {
    pub(super) lod4_is_lod3: bool,
    /// The older version, if both models are CityGML. Its types of generic attributes count.
    pub(super) types_of: Option<Version>,
    /// Not where one side names only the horizontal part, as CityJSON often does.
    pub(super) compares_datums: bool,
}

impl Describer {
    /// The CRS in one spelling.
    fn crs(self, name: &str) -> String {
        let crs = CrsName::parse(name);
        match (crs.horizontal(), crs.vertical()) {
            (Some(horizontal), Some(vertical)) if self.compares_datums => {
                format!("EPSG:{horizontal}+{vertical}")
            }
            (Some(horizontal), _) => format!("EPSG:{horizontal}"),
            (None, _) => name.into(),
        }
    }

    /// The CRS of a member, if that is not the model's.
    fn other_crs(self, member: &Member) -> Option<String> {
        let name = own_srs_name(member)?;
        let own = CrsName::parse(name);
        let model = CrsName::parse(member.srs_name.as_deref().unwrap_or_default());
        (own.horizontal().is_some() && !own.same_as(&model)).then(|| self.crs(name))
    }
}

#[derive(Clone, Default)]
pub(super) struct Piece {
    entries: Vec<Entry>,
    bytes: Vec<u8>,
}

impl Piece {
    fn add(&mut self, object: &Object) -> io::Result<()> {
        let offset = self.bytes.len();
        postcard::to_io(object, &mut self.bytes).map_err(io::Error::other)?;
        self.entries.push(Entry {
            identity: object.id.as_deref().map_or_else(|| object.digest(), ids::hash),
            class: object.id.is_none().then(|| ids::hash(&object.class)),
            content: xxhash_rust::xxh3::xxh3_64(&self.bytes[offset..]),
            offset: offset as u64,
            length: self.bytes.len() - offset,
        });
        Ok(())
    }
}

#[derive(Default)]
pub(super) struct Collected {
    entries: Vec<Entry>,
    spool: Spool,
}

impl Sink for Describer {
    /// The piece is the description of the header.
    type Options = (Self, Piece);
    type Piece = Piece;
    type Output = Collected;

    fn needs(_: &Self::Options) -> Needs {
        let mut needs = Needs::default();
        needs.preview = Preview::Nothing;
        needs
    }

    fn open(
        (describer, header): &Self::Options,
        _: &Target,
        findings: &mut Findings,
    ) -> Result<(Self, Collected), Fault> {
        let mut collected = Collected::default();
        describer.append(header.clone(), &mut collected, findings)?;
        Ok((*describer, collected))
    }

    fn encode(
        &self,
        member: &mut Member,
        _: &Origin,
        piece: &mut Piece,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        findings.books().written_member();
        // An id that XML forbids must meet its repaired self.
        repair_ids(member, IdRules::XML, findings);
        convert_textured_surfaces(member);
        cityconv_migrate::restore(member);
        for mut object in describe(member, self.lod4_is_lod3, self.other_crs(member).as_deref()) {
            object.keep_types_of(self.types_of);
            piece.add(&object)?;
        }
        Ok(())
    }

    fn append(
        &self,
        piece: Piece,
        collected: &mut Collected,
        _: &mut Findings,
    ) -> Result<(), Fault> {
        let start = collected.spool.length();
        let moved =
            piece.entries.into_iter().map(|entry| Entry { offset: start + entry.offset, ..entry });
        collected.entries.extend(moved);
        Ok(collected.spool.write_all(&piece.bytes)?)
    }

    fn finish(self, _: Collected, _: &Target, _: &mut Findings) -> Result<(), Fault> {
        Ok(())
    }
}
