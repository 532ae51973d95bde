//! Joins reports.
//!
//! The entries go to a spool one at a time, and only their paths stay in memory. A run lists what
//! is no model first, and then the models in the order of its search, which is by path. Each shard
//! has some of those in the same order, so merging the lists by path gives the order of one run.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::fmt;
use std::fs::File;
use std::io::{BufReader, Write};
use std::path::{Path, PathBuf};

use cityconv_driver::{At, Cancel, Error, ErrorKind};
use cityconv_io::Spool;
use cityconv_model::{Hint, ids};
use foldhash::HashMap;
use serde::de::{self, DeserializeSeed, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde_json::Value;

use crate::report::VERSION;
use crate::{Options, Report};

/// One input of a report. The fields are in the order by which entries are merged.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Entry {
    is_model: bool,
    path: PathBuf,
    /// Where its text is in the spool.
    offset: u64,
    length: usize,
    hash: u64,
}

pub(super) fn combine(parts: &[PathBuf], output: &Path, options: &Options) -> Result<(), Error> {
    if output.is_dir() {
        let cause = "this is a folder; name a file for the report";
        return Err(Error::of_kind(ErrorKind::Usage, output, cause));
    }
    if output.is_file() && !options.force {
        let error = Error::of_kind(ErrorKind::Exists, output, "the output exists already");
        return Err(error.with_hint(Hint::Replace));
    }
    let mut spool = Spool::default();
    let mut lists = Vec::new();
    for part in parts {
        lists.push(read(part, &mut spool, &options.cancel)?);
    }
    drop_repeats(&mut lists, parts)?;

    let texts = spool.into_seekable().at_temporary_file()?;
    let mut report = Report::create(output, &mut options.clone())?;
    let mut lists: Vec<_> = lists.into_iter().map(Vec::into_iter).collect();
    let mut heads = BinaryHeap::new();
    for (part, list) in lists.iter_mut().enumerate() {
        heads.extend(list.next().map(|entry| Reverse((entry, part))));
    }
    while let Some(Reverse((entry, part))) = heads.pop() {
        options.cancel.check().at(output)?;
        let text = texts.bytes(entry.offset, entry.length).at_temporary_file()?;
        report.add_line(&String::from_utf8_lossy(&text));
        heads.extend(lists[part].next().map(|entry| Reverse((entry, part))));
    }
    report.finish()
}

/// An input that an earlier part has is left out if both say the same of it, and refused if not.
fn drop_repeats(lists: &mut [Vec<Entry>], parts: &[PathBuf]) -> Result<(), Error> {
    let mut seen: HashMap<PathBuf, (usize, Vec<u64>)> = HashMap::default();
    for (part, list) in lists.iter_mut().enumerate() {
        for entry in std::mem::take(list) {
            let (owner, hashes) = seen.entry(entry.path.clone()).or_insert((part, Vec::new()));
            if *owner == part {
                hashes.push(entry.hash);
                list.push(entry);
            } else if !hashes.contains(&entry.hash) {
                let cause = format!(
                    "{} is also in {}, with another result",
                    entry.path.display(),
                    parts[*owner].display()
                );
                return Err(Error::of_kind(ErrorKind::Input, &parts[part], cause));
            }
        }
    }
    Ok(())
}

fn read(part: &Path, spool: &mut Spool, cancel: &Cancel) -> Result<Vec<Entry>, Error> {
    let mut reader = EntryReader { spool, cancel, entries: Vec::new() };
    let file = BufReader::new(File::open(part).at(part)?);
    let result = (&mut reader).deserialize(&mut serde_json::Deserializer::from_reader(file));
    cancel.check().at(part)?;
    result.map_err(|error| Error::of_kind(ErrorKind::Input, part, error))?;
    Ok(reader.entries)
}

/// Visits a report, and then the list of its inputs.
struct EntryReader<'a> {
    spool: &'a mut Spool,
    cancel: &'a Cancel,
    entries: Vec<Entry>,
}

impl<'de> DeserializeSeed<'de> for &mut EntryReader<'_> {
    type Value = ();

    fn deserialize<D: de::Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for &mut EntryReader<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a report with a list of inputs")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<(), A::Error> {
        let mut version = None;
        while let Some(name) = members.next_key::<String>()? {
            match name.as_str() {
                "version" => version = Some(members.next_value::<u32>()?),
                "inputs" => members.next_value_seed(&mut *self)?,
                _ => _ = members.next_value::<IgnoredAny>()?,
            }
        }
        if version != Some(VERSION) {
            return Err(de::Error::custom(format!("the report is not of version {VERSION}")));
        }
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut inputs: A) -> Result<(), A::Error> {
        let mut is_model = false;
        while let Some(input) = inputs.next_element::<Value>()? {
            self.cancel.check().map_err(|_| de::Error::custom("cancelled"))?;
            let (Some(path), Some(status)) = (input["path"].as_str(), input["status"].as_str())
            else {
                return Err(de::Error::custom("an input has no path or no status"));
            };
            is_model |= status == "ok" || !input["output"].is_null();
            let text = input.to_string();
            self.entries.push(Entry {
                is_model,
                path: path.into(),
                offset: self.spool.length(),
                length: text.len(),
                hash: ids::hash(&text),
            });
            self.spool.write_all(text.as_bytes()).map_err(de::Error::custom)?;
        }
        Ok(())
    }
}
