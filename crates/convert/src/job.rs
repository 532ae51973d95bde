//! One output, from opening its inputs to giving it its name.

use std::collections::BTreeSet;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::time::Instant;

use cityconv_driver::{AnySink, AnySinkOptions, At, Error, ErrorKind};
use cityconv_engine::{Input as _, Merged, Meter, Run, Tally};
use cityconv_io::{Destination, OutputPlace, Packing, Record, Staging, Syncer};
use cityconv_model::{Hint, Severity};
use foldhash::HashSet;

use crate::fingerprint::fingerprint;
use crate::input::Input;
use crate::merge::{self, Survey};
use crate::output::Output;
use crate::schedule::guarded;
use crate::setup::Setup;
use crate::split::{self, Splitting};
use crate::{Format, Outcome, Reason, Status};

/// The files that no output may replace.
pub(crate) struct InputFiles {
    paths: Vec<PathBuf>,
    /// Only looked up once an output turns out to exist.
    real_paths: OnceLock<HashSet<PathBuf>>,
}

impl InputFiles {
    pub(crate) fn of<'a>(inputs: impl IntoIterator<Item = &'a Input>) -> Self {
        let paths = inputs.into_iter().map(|input| input.file().into()).collect();
        Self { paths, real_paths: OnceLock::new() }
    }

    /// The same with the file that a filter selects by, and the other files of a shapefile.
    pub(crate) fn with_boundary(mut self, file: Option<&Path>) -> Self {
        if let Some(file) = file {
            self.paths.push(file.into());
            if file.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("shp")) {
                self.paths
                    .extend(["shx", "dbf", "prj", "cpg"].map(|side| file.with_extension(side)));
            }
        }
        self
    }

    fn contains(&self, real_path: &Path) -> bool {
        let look_up = || self.paths.iter().filter_map(|path| path.canonicalize().ok()).collect();
        self.real_paths.get_or_init(look_up).contains(real_path)
    }
}

/// The inputs of one output. There is at least one.
pub(crate) struct Job {
    pub(crate) inputs: Vec<Input>,
    pub(crate) output: PathBuf,
}

impl Job {
    /// Removes what killed runs have left beside the outputs.
    pub(crate) fn remove_abandoned_files(jobs: &[Self], setup: &Setup) {
        let mut folders = BTreeSet::new();
        for neighbours in jobs.chunk_by(|a, b| a.output.parent() == b.output.parent()) {
            let parent = neighbours[0].output.parent().unwrap_or(Path::new(""));
            if !Path::new(".").join(parent).exists() {
                continue;
            }
            let outputs = neighbours.iter().map(|job| Output::new(&job.output, None, setup));
            for output in outputs.flatten().filter(|output| output.place.last_file().is_some()) {
                // Unless each output is a folder, the others are in the same.
                let is_shared = output.place.folder == parent;
                folders.insert(output.place.folder);
                if is_shared {
                    break;
                }
            }
        }
        for folder in folders {
            Staging::remove_abandoned(&folder);
        }
    }

    /// The formats that these jobs write, each once.
    pub(crate) fn formats(jobs: &[Self], setup: &Setup) -> Vec<Format> {
        let mut formats = Vec::new();
        for output in jobs.iter().filter_map(|job| Output::new(&job.output, None, setup).ok()) {
            let format = Format::of_name(output.format.name);
            if !formats.contains(&format) {
                formats.push(format);
            }
            if setup.target().is_some() {
                break;
            }
        }
        formats
    }

    pub(crate) fn bytes(&self) -> u64 {
        self.inputs.iter().map(|input| input.bytes).sum()
    }

    /// Tells what became of each input. If there is a `stream`, it gets the output.
    pub(crate) fn run(
        self,
        files: &InputFiles,
        setup: &Setup,
        syncer: Option<&Syncer>,
        threads: usize,
        stream: Option<&mut dyn Write>,
    ) -> Vec<Outcome> {
        let started = Instant::now();
        let meter = setup.meter(self.bytes());
        let mut outcomes = new_outcomes(&self.inputs, setup);
        let mut conversion = Conversion {
            output: &self.output,
            setup,
            files,
            syncer,
            threads,
            meter: &meter,
            stream,
            fingerprint: None,
            replaces: setup.options.force,
        };
        let output = Output::new(&self.output, None, setup);
        let ending = guarded(&self.inputs[0].path, || {
            setup.options.cancel.check().at(&self.output)?;
            if conversion.is_done(output.as_ref().map_err(Error::clone)?, &self.inputs)? {
                conversion.skip(&self.inputs, &mut outcomes)
            } else if let [input] = &self.inputs[..] {
                conversion.write(std::slice::from_ref(input), None, &mut outcomes)
            } else {
                conversion.merge(&self.inputs, &mut outcomes)
            }
        });

        let path = output.map_or(self.output.clone(), |output| output.place.path);
        for outcome in &mut outcomes {
            outcome.output = Some(path.clone());
            outcome.elapsed = started.elapsed();
            if outcome.error().is_none() {
                outcome.status = ending.clone().unwrap_or_else(Status::Failed);
            }
            if let (Some(journal), Status::Ok) = (&setup.options.journal, &outcome.status) {
                journal.note(outcome);
            }
        }
        outcomes
    }
}

/// A job while it runs.
struct Conversion<'a, 's> {
    output: &'a Path,
    setup: &'a Setup<'a>,
    threads: usize,
    meter: &'a Meter,
    stream: Option<&'s mut dyn Write>,
    files: &'a InputFiles,
    syncer: Option<&'a Syncer>,
    /// Taken before the inputs are read, so that a change during the run shows in the next.
    fingerprint: Option<u64>,
    /// Whether existing files may be replaced.
    replaces: bool,
}

impl Conversion<'_, '_> {
    /// Whether the output is there already. It is an error if it may be neither kept nor replaced.
    fn is_done(&mut self, output: &Output, inputs: &[Input]) -> Result<bool, Error> {
        let Output { place, format } = output;
        let Some(main) = place.last_file() else { return Ok(false) };
        self.fingerprint = fingerprint(inputs, Format::of_name(format.name), self.setup);
        // This asks the system once, and the real path takes a call for each folder on the way.
        if !main.exists() {
            return Ok(false);
        }
        let Ok(existing) = main.canonicalize() else { return Ok(false) };
        let in_the_way = |cause| Error::of_kind(ErrorKind::Exists, &place.path, cause);
        if self.files.contains(&existing) {
            return Err(in_the_way("the output would overwrite an input"));
        }
        if self.setup.options.resume && existing.is_file() {
            let is_stale = match (Record::of(&existing), self.fingerprint) {
                (Some(record), Some(fingerprint)) => !record.vouches_for(fingerprint),
                _ => false,
            };
            let is_split = self.setup.options.split.is_some();
            let is_stale = is_stale || is_split && split::lacks_a_part(&place.folder);
            self.replaces |= is_stale;
            return Ok(!is_stale);
        }
        if !self.replaces {
            return Err(in_the_way("the output exists already").with_hint(Hint::ReplaceOrResume));
        }
        Ok(false)
    }

    /// Refuses a side file that would take the place of an input.
    fn spare_inputs(&self, destination: &Destination) -> Result<(), Error> {
        let place = destination.place();
        if !self.replaces || matches!(place.packing, Packing::Zip | Packing::Stream) {
            return Ok(());
        }
        for name in destination.files().at(&place.path)?.files() {
            let path = place.folder.join(name);
            if path.canonicalize().is_ok_and(|real| self.files.contains(&real)) {
                let cause = "the output would overwrite an input";
                return Err(Error::of_kind(ErrorKind::Exists, &path, cause));
            }
        }
        Ok(())
    }

    /// An input of a merge that cannot be opened is not in the existing output, and still needs a look.
    fn skip(&self, inputs: &[Input], outcomes: &mut [Outcome]) -> Result<Status, Error> {
        if inputs.len() > 1 {
            self.survey(inputs, outcomes);
        }
        Ok(Status::Skipped(Reason::OutputExists))
    }

    /// The inputs that can be opened, each with its position. The others are marked as failed.
    fn survey(&self, inputs: &[Input], outcomes: &mut [Outcome]) -> Vec<(usize, Survey)> {
        let mut surveys = Vec::new();
        let sink = Output::new(self.output, None, self.setup)
            .ok()
            .and_then(|output| output.format.sink.as_ref());
        let needs = sink.map(|sink| sink.needs).unwrap_or_default();
        for (position, survey) in
            merge::survey(inputs, needs, self.setup, self.threads).into_iter().enumerate()
        {
            match survey {
                Ok(survey) => surveys.push((position, survey)),
                Err(error) => outcomes[position].status = Status::Failed(error),
            }
        }
        surveys
    }

    /// An input that fails is left out, and the output starts again with the others.
    fn merge(&mut self, inputs: &[Input], outcomes: &mut [Outcome]) -> Result<Status, Error> {
        let mut surveys = self.survey(inputs, outcomes);
        while !surveys.is_empty() {
            let sound: Vec<&Survey> = surveys.iter().map(|(_, survey)| survey).collect();
            let merged = merge::combine(&sound, self.output)?;
            let inputs: Vec<Input> = sound.iter().map(|survey| survey.input.clone()).collect();
            let mut own = new_outcomes(&inputs, self.setup);
            let ending = self.write(&inputs, Some((merged, merge::format_of(&sound))), &mut own);

            for ((position, _), mut outcome) in surveys.iter().zip(own) {
                if let Err(error) = &ending
                    && error.path == outcome.path
                {
                    outcome.status = Status::Failed(error.clone());
                }
                outcomes[*position] = outcome;
            }
            surveys.retain(|(position, _)| outcomes[*position].error().is_none());
            if surveys.len() == inputs.len() {
                return ending;
            }
            self.meter.restart();
        }
        Ok(Status::Ok)
    }

    /// `merged` has the header of several inputs, and the format that they count as.
    fn write(
        &mut self,
        inputs: &[Input],
        merged: Option<(Merged, &str)>,
        outcomes: &mut [Outcome],
    ) -> Result<Status, Error> {
        let first = inputs[0].open(self.threads)?;
        let (merged, source) = merged.unzip();
        let source = self.setup.formats().named(source.unwrap_or(first.format));
        let Output { place, format } = Output::new(self.output, source, self.setup)?;
        let Some(sink) = &format.sink else {
            let cause = format!("this program has no writer for {}", format.title);
            return Err(Error::of_kind(ErrorKind::Usage, &place.path, cause));
        };
        let run = Run {
            first,
            others: inputs[1..].iter().map(|input| input as _).collect(),
            merged,
            settings: self.setup.settings(sink.needs.lods, self.threads),
            place: OutputPlace { replaces: self.replaces, ..place },
            meter: self.meter,
        };
        let mut tallies = vec![Tally::default(); inputs.len()];
        let mut parts = vec![Vec::new(); inputs.len()];
        let written = match self.setup.options.split {
            Some(split) => {
                let inputs = inputs.iter().map(|input| input.path.as_path()).collect();
                let splitting =
                    Splitting { split, format, sink, gzip: self.setup.options.gzip, inputs };
                splitting.write(run, &mut tallies, &mut parts)
            }
            None => run.write::<AnySink>(sink, &mut tallies),
        };
        for (outcome, tally) in outcomes.iter_mut().zip(tallies) {
            outcome.enter(tally);
            outcome.to = Some(Format::of_name(format.name));
        }
        let destination = written?;
        if self.setup.options.strict {
            refuse_losses_and_repairs(outcomes)?;
        }
        let status = self.commit(destination, sink)?;
        for (outcome, parts) in outcomes.iter_mut().zip(parts) {
            outcome.parts = parts;
        }
        Ok(status)
    }

    /// The files of the output that is replaced, from its folder.
    fn old_files(&self, place: &OutputPlace, sink: &AnySinkOptions) -> Vec<PathBuf> {
        if self.setup.options.split.is_none() {
            return (sink.files_of_earlier_output)(&place.folder, &place.stem());
        }
        let mut files = split::listed_files(&place.folder);
        files.retain(|name| {
            place.folder.join(name).canonicalize().is_ok_and(|real| !self.files.contains(&real))
        });
        files
    }

    fn commit(&mut self, destination: Destination, sink: &AnySinkOptions) -> Result<Status, Error> {
        let place = destination.place().clone();
        self.setup.options.cancel.check().at(&place.path)?;
        if let Some(stream) = &mut self.stream {
            destination.copy_to(*stream).at(&place.path)?;
            return Ok(Status::Ok);
        }
        let old_files = || self.old_files(&place, sink);
        self.spare_inputs(&destination)?;
        match destination.commit_recorded(self.threads, old_files, self.fingerprint) {
            Ok(unsynced) => {
                if let (Some(syncer), Some(output)) = (self.syncer, unsynced) {
                    syncer.add(output);
                }
                Ok(Status::Ok)
            }
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => {
                Ok(Status::Skipped(Reason::PipeClosed))
            }
            Err(error)
                if error.kind() == io::ErrorKind::AlreadyExists
                    && error.raw_os_error().is_none() =>
            {
                Err(Error::of_kind(ErrorKind::Exists, &place.path, error).with_hint(Hint::Replace))
            }
            Err(error) => Err(Error::new(&place.path, error)),
        }
    }
}

fn new_outcomes(inputs: &[Input], setup: &Setup) -> Vec<Outcome> {
    inputs.iter().map(|input| Outcome::new(&input.path, setup.options.max_findings)).collect()
}

/// Fails each input that has a loss or a repair, and then the output.
fn refuse_losses_and_repairs(outcomes: &mut [Outcome]) -> Result<(), Error> {
    for outcome in outcomes.iter_mut() {
        let mut findings = outcome.findings.listed().iter();
        let refused = findings
            .find(|finding| matches!(finding.code.severity(), Severity::Lost | Severity::Repaired));
        if let Some(finding) = refused {
            outcome.status = Status::Failed(Error::refusing(&outcome.path, finding));
        }
    }
    outcomes.iter().find_map(Outcome::error).cloned().map_or(Ok(()), Err)
}
