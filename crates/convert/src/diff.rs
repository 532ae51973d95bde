//! Compares two models. Their objects are described into temporary files; memory holds an index.

use std::collections::VecDeque;
use std::io::Write;
use std::ops::ControlFlow;
use std::path::Path;

use cityconv_compare::{Difference, Object, compare, describe, describe_header};
use cityconv_crs::CrsName;
use cityconv_driver::Fault;
use cityconv_io::{Seekable, Spool};
use cityconv_model::appearance::convert_textured_surfaces;
use cityconv_model::{Findings, Member, Point, Version, ids};
use cityconv_repair::{IdRules, repair_ids};
use foldhash::HashMap;

use crate::error::At;
use crate::input::Input;
use crate::meter::Meter;
use crate::pipeline::{Active, Collect, Encode, Plan, Run};
use crate::reference::own_srs_name;
use crate::{Error, Options, Outcome};

const METRES_PER_DEGREE: f64 = 111_320.0;

/// Compares two models by meaning, and calls `report` for each difference until it says to stop.
/// Returns how many there were.
///
/// Positions that are at most `tolerance` metres apart on each axis are equal.
pub fn diff(
    first: impl AsRef<Path>,
    second: impl AsRef<Path>,
    tolerance: f64,
    options: &Options,
    mut report: impl FnMut(Difference) -> ControlFlow<()>,
) -> Result<u64, Error> {
    // Nothing is copied, and a model written with --no-copy has its images in another folder.
    let root = std::path::absolute(first.as_ref())
        .ok()
        .and_then(|path| Some(path.ancestors().last()?.into()));
    let options =
        &Options { resource_root: options.resource_root.clone().or(root), ..options.clone() };
    let inputs = [[Input::one(first.as_ref())?], [Input::one(second.as_ref())?]];
    let meters = inputs.each_ref().map(|[input]| Meter::new(input.bytes, options));
    options
        .progress
        .iter()
        .for_each(|progress| progress.expect(inputs[0][0].bytes + inputs[1][0].bytes));
    let runs = [
        Run::open(&inputs[0], None, options, &meters[0])?,
        Run::open(&inputs[1], None, options, &meters[1])?,
    ];
    let has_lod4 = |run: &Run| {
        run.first().opened.format.version().is_some_and(|version| version < Version::V3)
    };
    let lod4_is_lod3 = !runs.iter().all(has_lod4);
    let names_heights = |run: &Run| {
        let name = run.first().opened.dataset.header().srs_name.as_deref();
        name.is_some_and(|name| CrsName::parse(name).vertical().is_some())
    };
    let describer = Describer { lod4_is_lod3, compares_datums: runs.iter().all(names_heights) };
    let [first, second] = [Shelf::of(&runs[0], describer)?, Shelf::of(&runs[1], describer)?];
    // Rounding in the last digits is never a difference.
    let is_geographic = runs[0]
        .first()
        .opened
        .dataset
        .header()
        .srs_name
        .as_deref()
        .is_some_and(|name| CrsName::parse(name).is_geographic());
    let horizontal = (tolerance + 1e-8) / if is_geographic { METRES_PER_DEGREE } else { 1.0 };
    let tolerance: Point = [horizontal, horizontal, tolerance + 1e-8];
    let mut count = 0;
    for (before, after) in pairs(&first.entries, &second.entries) {
        if before.zip(after).is_some_and(|(before, after)| before.content == after.content) {
            continue;
        }
        for difference in
            compare(first.load(before)?.as_ref(), second.load(after)?.as_ref(), tolerance)
        {
            count += 1;
            if report(difference).is_break() {
                return Ok(count);
            }
        }
    }
    Ok(count)
}

/// What the index knows of one object.
#[derive(Clone, Copy)]
struct Entry {
    /// The hash of its id; without an id, its digest.
    identity: u64,
    /// Without an id, the hash of its class.
    class: Option<u64>,
    /// The hash of its description.
    content: u64,
    offset: u64,
    length: usize,
}

/// The objects of the first model in order, each with its partner; then those only in the second.
/// An object without an id pairs with its equal, or else with the next unpaired one of its class.
fn pairs<'a>(
    first: &'a [Entry],
    second: &'a [Entry],
) -> impl Iterator<Item = (Option<&'a Entry>, Option<&'a Entry>)> {
    let (mut partners, mut is_taken) = (vec![None; first.len()], vec![false; second.len()]);
    let keys: [fn(&Entry) -> Option<u64>; 2] = [|entry| Some(entry.identity), |entry| entry.class];
    for key in keys {
        let mut waiting: HashMap<u64, VecDeque<usize>> = HashMap::default();
        for (index, entry) in second.iter().enumerate().filter(|&(index, _)| !is_taken[index]) {
            key(entry).into_iter().for_each(|key| {
                waiting.entry(key).or_insert_with(|| VecDeque::with_capacity(1)).push_back(index)
            });
        }
        for (entry, partner) in
            first.iter().zip(&mut partners).filter(|(_, partner)| partner.is_none())
        {
            *partner = key(entry).and_then(|key| waiting.get_mut(&key)?.pop_front());
            partner.iter().for_each(|&index| is_taken[index] = true);
        }
    }
    let paired = first
        .iter()
        .zip(partners)
        .map(|(entry, partner)| (Some(entry), partner.map(|index| &second[index])));
    paired.chain(
        second
            .iter()
            .zip(is_taken)
            .filter(|(_, is_taken)| !is_taken)
            .map(|(entry, _)| (None, Some(entry))),
    )
}

/// The described objects of one model.
struct Shelf {
    entries: Vec<Entry>,
    descriptions: Seekable,
}

impl Shelf {
    fn of(run: &Run, describer: Describer) -> Result<Self, Error> {
        let path = &run.first().opened.input.path;
        let plan = Plan::WHOLE;
        let (_, filling) = run.execute(plan, &mut [Outcome::new(path, 1)], || {
            let (mut filling, mut piece) = (Filling::default(), Piece::default());
            let mut header = run.first().opened.dataset.header().clone();
            cityconv_migrate::restore(&mut header.model);
            let crs = header.srs_name.as_deref().map(|name| describer.crs(name));
            piece.add(&describe_header(&header, crs.as_deref())).at(path)?;
            filling.collect(piece)?;
            Ok((describer, filling))
        })?;
        Ok(Self {
            entries: filling.entries,
            descriptions: filling.spool.into_seekable().at(&std::env::temp_dir())?,
        })
    }

    fn load(&self, entry: Option<&Entry>) -> Result<Option<Object>, Error> {
        let read = |entry: &Entry| {
            postcard::from_bytes(&self.descriptions.bytes(entry.offset, entry.length)?)
                .map_err(std::io::Error::other)
        };
        entry.map(read).transpose().at(&std::env::temp_dir())
    }
}

#[derive(Clone, Copy)]
struct Describer {
    lod4_is_lod3: bool,
    /// Not where one side names only the horizontal part, as CityJSON often does.
    compares_datums: bool,
}

impl Describer {
    /// The CRS in one spelling.
    fn crs(self, name: &str) -> String {
        let crs = CrsName::parse(name);
        match (crs.horizontal(), crs.vertical().filter(|_| self.compares_datums)) {
            (Some(horizontal), Some(vertical)) => format!("EPSG:{horizontal}+{vertical}"),
            (Some(horizontal), None) => format!("EPSG:{horizontal}"),
            (None, _) => name.into(),
        }
    }
}

#[derive(Default)]
struct Piece {
    entries: Vec<Entry>,
    bytes: Vec<u8>,
}

impl Piece {
    fn add(&mut self, object: &Object) -> Result<(), Fault> {
        let offset = self.bytes.len();
        postcard::to_io(object, &mut self.bytes).map_err(|error| Fault::new(0, error))?;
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

impl Encode for Describer {
    type Piece = Piece;

    fn encode(
        &self,
        mut member: Member,
        _: &Active,
        piece: &mut Piece,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        // An id that XML forbids must meet its repaired self.
        repair_ids(&mut member, IdRules::XML, findings);
        convert_textured_surfaces(&mut member);
        cityconv_migrate::restore(&mut member);
        let model = CrsName::parse(member.srs_name.as_deref().unwrap_or_default());
        let own = own_srs_name(&member).map(|name| (name, CrsName::parse(name)));
        let other = own.filter(|(_, own)| own.horizontal().is_some() && !own.same_as(&model));
        let crs = other.map(|(name, _)| self.crs(name));
        describe(&member, self.lod4_is_lod3, crs.as_deref())
            .iter()
            .try_for_each(|object| piece.add(object))
    }
}

#[derive(Default)]
struct Filling {
    entries: Vec<Entry>,
    spool: Spool,
}

impl Collect<Piece> for Filling {
    fn collect(&mut self, piece: Piece) -> Result<(), Error> {
        let start = self.spool.length();
        self.entries.extend(
            piece.entries.into_iter().map(|entry| Entry { offset: start + entry.offset, ..entry }),
        );
        self.spool.write_all(&piece.bytes).at(&std::env::temp_dir())
    }
}
