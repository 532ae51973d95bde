//! The runs of a split: the first, and one for each part.

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use cityconv_driver::{
    AnySink, AnySinkOptions, At, Error, Fault, FormatInfo, Layout, Links, MemberSpool, Origin,
    References, Seekable, Source,
};
use cityconv_engine::{Merged, Meter, Opened, Run, Settings, Tally};
use cityconv_io::parallel::{self, lock};
use cityconv_io::{Destination, OutputPlace, Packing, Staging};
use cityconv_model::vocabulary::gml;
use cityconv_model::{Envelope, Findings, Header, Property, Value, ids};
use foldhash::{HashMap, HashSet};

use super::appearances::{Shares, deal_out};
use super::borrowed::{FetchLinked, Foreign};
use super::dealer::{Deal, Dealer, Part};
use super::findings::Said;
use super::keys::SaltKeys;
use super::store::{Runs, StoredSource};
use super::{Split, list};

/// How many parts are written at once, at most. Each holds a few files open.
const OPEN_PARTS: usize = 4;

/// How a run is to be split.
pub(crate) struct Splitting<'a> {
    pub(crate) split: Split,
    pub(crate) format: &'a FormatInfo,
    pub(crate) sink: &'a AnySinkOptions,
    pub(crate) gzip: bool,
    /// The paths of the inputs.
    pub(crate) inputs: Vec<&'a Path>,
}

impl Splitting<'_> {
    /// Writes all parts, which get their names when the result is committed. There must be a tally
    /// for each input, and a list that gets the parts with its objects.
    pub(crate) fn write(
        &self,
        mut run: Run,
        tallies: &mut [Tally],
        listed: &mut [Vec<PathBuf>],
    ) -> Result<Destination, Error> {
        if self.sink.needs.links == Links::Kept {
            run.settings.steps.push(Arc::new(FetchLinked));
        }
        let dealt = run.feed::<Dealer>(&(self.split, self.sink.needs), tallies)?;
        tallies[0].findings.append(dealt.findings);
        let Deal { spool, parts, origins, appearances, .. } = dealt.output;
        let store = spool.into_seekable().at_temporary_file()?;
        let destination = Destination::new(run.place.clone());
        let writer = PartWriter {
            splitting: self,
            run: &run,
            header: dealt.header,
            shares: deal_out(&appearances, &parts, &store).at(&run.place.path)?,
            store,
            origins,
            files: destination.files().at(&run.place.path)?,
            moving: Mutex::default(),
        };

        let positions: HashMap<&Path, usize> = self.inputs.iter().copied().zip(0..).collect();
        let mut said = Said::default();
        for tally in &*tallies {
            said.note(&tally.findings);
        }
        let mut all_files = Vec::new();
        let lanes = run.settings.threads.min(OPEN_PARTS).min(parts.len());
        let items = parts.iter().enumerate().map(|part| (part, 0));
        let work = |(index, part)| writer.write(index, part);
        parallel::in_order(lanes, items, work, |written| {
            let Written { path, files, tallies: own } = written?;
            for (input, tally) in own {
                let position = positions.get(input.as_path()).copied().unwrap_or_default();
                tallies[position].findings.append(said.news(tally.findings));
                if tally.members > 0 {
                    listed[position].push(path.clone());
                }
            }
            all_files.extend(files);
            Ok::<(), Error>(())
        })?;
        list::write(&writer.files, &all_files).at(&run.place.path)?;
        Ok(destination)
    }
}

/// What the runs of all parts share.
struct PartWriter<'a> {
    splitting: &'a Splitting<'a>,
    /// The first run.
    run: &'a Run<'a>,
    header: Header,
    store: Seekable,
    shares: Shares,
    origins: Vec<Origin>,
    /// Where the files of the finished parts wait.
    files: Arc<Staging>,
    /// Held while a part's files move there, since two parts may have the same texture.
    moving: Mutex<()>,
}

struct Written {
    /// The file or the folder that the part will be.
    path: PathBuf,
    /// The files that it shares with no other part, from the folder of all.
    files: Vec<PathBuf>,
    /// With the path of each input.
    tallies: Vec<(PathBuf, Tally)>,
}

impl PartWriter<'_> {
    fn write(&self, index: usize, part: &Part) -> Result<Written, Error> {
        let (place, inner) = self.place(&part.name);
        let header = header_of(part, &self.header);
        let inputs = self.inputs(index, part, &header).at(&place.path)?;
        let bytes: u64 = part.runs.values().map(Runs::bytes).sum();
        let share = bytes as f64 / self.store.length().max(1) as f64;
        let all_threads = self.run.settings.threads;
        let threads = ((all_threads as f64 * share).ceil() as usize)
            .max(all_threads.div_ceil(OPEN_PARTS))
            .max(1);
        let losses = vec![Findings::default(); inputs.len()];
        let run = Run {
            first: inputs[0].clone(),
            others: inputs[1..].iter().map(|input| input as _).collect(),
            merged: self.run.merged.is_some().then_some(Merged { header, losses }),
            settings: Settings {
                steps: vec![Arc::new(SaltKeys(ids::hash(&part.name)))],
                threads,
                ..self.run.settings.clone()
            },
            place,
            meter: &Meter::new(0, None),
        };
        let mut tallies = vec![Tally::default(); inputs.len()];
        let destination = run.write::<AnySink>(self.splitting.sink, &mut tallies)?;
        let OutputPlace { path, main_name, .. } = run.place;
        destination.pack(threads).at(&path)?;
        let staged = destination.files().at(&path)?;
        let mut files = vec![inner.join(main_name)];
        // A copy of a texture is not the part's own, whatever its name.
        if self.splitting.sink.needs.references != References::Relocated {
            files = staged.files().iter().map(|name| inner.join(name)).collect();
            files.retain(|name| name.to_string_lossy().starts_with(&part.name));
            files.sort();
        }
        let _moving = lock(&self.moving);
        self.files.absorb(&staged, &inner).at(&path)?;
        let paths = inputs.iter().map(|input| input.origin.path.clone());
        Ok(Written { path, files, tallies: paths.zip(tallies).collect() })
    }

    /// Where a part is written, and the folder that it has among the parts, which may be empty.
    fn place(&self, name: &str) -> (OutputPlace, PathBuf) {
        let Splitting { format, gzip, .. } = self.splitting;
        let mut place = self.run.place.clone();
        if let Layout::Folder(main_name) = format.layout {
            place.path.push(name);
            place.main_name = main_name.into();
            return (place, name.into());
        }
        place.main_name = name.into();
        if let Some(extension) = format.extensions.first() {
            place.main_name.add_extension(extension);
        }
        if *gzip && format.layout == Layout::File {
            place.main_name.add_extension("gz");
            place.packing = Packing::Gzip;
        }
        place.path.push(&place.main_name);
        (place, PathBuf::new())
    }

    /// The members of a part, as one input for each that they come from. The first input of the
    /// split is always the first, since the paths in the header and those of copies start from it.
    fn inputs(
        &self,
        index: usize,
        part: &Part,
        header: &Header,
    ) -> Result<Vec<Arc<Opened>>, Fault> {
        let mut own = part.runs.clone();
        let shares = self.shares.runs.range((index, 0)..(index + 1, 0));
        for (&(_, origin), _) in shares {
            own.entry(origin).or_default();
        }
        let foreign_ids = self.foreign_ids(part)?;
        let has_foreign = !foreign_ids.is_empty();
        let mut foreign = Foreign::new(foreign_ids);

        let mut inputs = Vec::new();
        for (origin, runs) in own {
            let shares = self.shares.runs.get(&(index, origin));
            let source = if has_foreign || shares.is_some() {
                self.completed(&runs, shares, &mut foreign, header)?
            } else {
                self.stored(runs, header)
            };
            inputs.push(self.opened(&self.origins[origin], source));
        }
        let first = &self.run.first.origin;
        if inputs.first().is_none_or(|input| input.origin.path != first.path) {
            inputs.insert(0, self.opened(first, self.stored(Runs::default(), header)));
        }
        Ok(inputs)
    }

    /// What the part borrows from other parts.
    fn foreign_ids(&self, part: &Part) -> Result<HashSet<u64>, Fault> {
        let mut foreign = part.borrowed.clone();
        if foreign.is_empty() {
            return Ok(foreign);
        }
        for runs in part.runs.values() {
            runs.visit(&self.store, |member| {
                member.visit_ids(&mut |id, _| _ = foreign.remove(&ids::hash(id)));
                Ok(())
            })?;
        }
        Ok(foreign)
    }

    fn stored(&self, runs: Runs, header: &Header) -> Box<dyn Source> {
        let store = self.store.clone();
        Box::new(StoredSource {
            header: header.clone(),
            runs,
            store,
            findings: Findings::default(),
        })
    }

    /// The members with what they link in other parts, and their share of the global appearances.
    fn completed(
        &self,
        runs: &Runs,
        shares: Option<&Runs>,
        foreign: &mut Foreign,
        header: &Header,
    ) -> Result<Box<dyn Source>, Fault> {
        let mut spool = MemberSpool::default();
        runs.visit(&self.store, |mut member| {
            foreign.adopt(&mut member);
            spool.push(&member)
        })?;
        if let Some(shares) = shares {
            shares.visit(&self.shares.store, |member| spool.push(&member))?;
        }
        Ok(Box::new(spool.finish(header.clone(), Findings::default())?))
    }

    fn opened(&self, origin: &Origin, source: Box<dyn Source>) -> Arc<Opened> {
        let format = self.run.first.format;
        Arc::new(Opened { origin: origin.clone(), source, format, stored_bytes: 0, bytes: 1 })
    }
}

/// The header with the envelope of the part.
fn header_of(part: &Part, whole: &Header) -> Header {
    let mut header = whole.clone();
    let Some(bounds) = part.bounds.filter(|_| !part.has_other_crs) else { return header };
    let old = whole.model.root.envelope();
    let envelope = Envelope {
        srs_name: old.and_then(|old| old.srs_name.clone()).or(whole.srs_name.clone()),
        corners: bounds.corners(),
        is_flat: old.is_some_and(|old| old.is_flat),
    };
    let envelope = Property::new(gml::boundedBy, Value::Envelope(envelope.into()));
    let properties = &mut header.model.root.properties;
    match properties.iter_mut().find(|property| property.name == gml::boundedBy) {
        Some(old) => *old = envelope,
        None => properties.push(envelope),
    }
    header
}
