//! The findings of the inputs that earlier runs have done, for the report of a resumed one.
//!
//! A report appears only when its run ends. Until then each line also goes to a hidden file beside
//! it, which outlasts Ctrl-C and `kill -9`.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use cityconv_io::Seekable;
use cityconv_model::{Spelling, ids};
use foldhash::HashMap;
use serde_json::Value;

use super::entry::outcome_to_json;
use crate::Outcome;
use cityconv_io::parallel::lock;

pub(crate) struct Journal {
    path: PathBuf,
    file: Mutex<Option<File>>,
    spelling: Option<Spelling>,
    /// For the hash of an input with its output: where its entry is.
    earlier: HashMap<u64, (Seekable, u64, usize)>,
}

impl Journal {
    /// With `resumes`, it knows the entries of the old report and of the runs that wrote none.
    pub(super) fn beside(report: &Path, resumes: bool, spelling: Option<Spelling>) -> Self {
        let mut name = OsString::from(".");
        name.extend([report.file_name().unwrap_or_default(), ".journal".as_ref()]);
        let mut journal = Self {
            path: report.with_file_name(name),
            file: Mutex::default(),
            spelling,
            earlier: HashMap::default(),
        };
        if resumes {
            // What is missing or damaged has no findings to give.
            let _ = journal.learn(report);
            let _ = journal.learn(&journal.path.clone());
        }
        journal
    }

    fn learn(&mut self, path: &Path) -> io::Result<()> {
        if !path.is_file() {
            return Ok(());
        }
        let source = Seekable::open(path)?;
        let mut offset = 0;
        for line in BufReader::new(File::open(path)?).split(b'\n') {
            let line = line?;
            let text = line.strip_suffix(b",").unwrap_or(&line);
            if let Ok(entry) = serde_json::from_slice::<Value>(text)
                && entry["error"].is_null()
            {
                self.earlier.insert(key(&entry), (source.clone(), offset, text.len()));
            }
            offset += line.len() as u64 + 1;
        }
        Ok(())
    }

    /// Gives the entry of a skipped input what was found when it was converted.
    pub(super) fn complete(&self, entry: &mut Value) {
        let earlier = self.earlier.get(&key(entry)).and_then(|(source, offset, length)| {
            serde_json::from_slice::<Value>(&source.bytes(*offset, *length).ok()?).ok()
        });
        if let Some(mut earlier) = earlier.filter(Value::is_object) {
            for name in ["members", "counts", "findings"] {
                entry[name] = earlier[name].take();
            }
            if let Some(parts) = earlier.get_mut("parts") {
                entry["parts"] = parts.take();
            }
        }
    }

    /// Keeps what was found in an input that has just been converted. The report itself gets it in
    /// any case, so a failure here is no reason to stop.
    pub(crate) fn note(&self, outcome: &Outcome) {
        // The line break comes first, since a killed run may have left half a line.
        let line = format!("\n{}", outcome_to_json(outcome, self.spelling));
        let mut file = lock(&self.file);
        if file.is_none() && !self.path.is_symlink() {
            *file = File::options().append(true).create(true).open(&self.path).ok();
        }
        if let Some(file) = &mut *file {
            let _ = file.write_all(line.as_bytes());
        }
    }

    /// For when the report has it all.
    pub(super) fn remove(&self) {
        let _ = fs::remove_file(&self.path);
    }
}

fn key(entry: &Value) -> u64 {
    ids::hash(&format!("{} {}", entry["path"], entry["output"]))
}
