//! Labels for codes.
//!
//! A code with a code space is looked up in the dictionary that it names: beside the model, or else
//! under the same file name in the user's folder. A code without one is looked up in the user's
//! dictionaries whose file names spell its class and attribute.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock};

use cityconv_driver::{Folder, Found};
use cityconv_io::parallel::lock;
use cityconv_model::attributes::{CODE_SPACE, Datum, LABEL, Record};
use cityconv_model::vocabulary::tran;
use cityconv_model::{Term, Text};
use foldhash::HashMap;

use crate::dictionary::{Dictionary, read_dictionary};

/// The dictionaries of one output. Each is read when it is first needed.
pub struct Codelists {
    /// The files in the user's folder, the shortest name first.
    given: Vec<Given>,
    /// The dictionaries of the datasets, by the folder and the code space that name them.
    local: Mutex<HashMap<(PathBuf, Text), Arc<Dictionary>>>,
}

/// A dictionary in the user's folder.
struct Given {
    path: PathBuf,
    /// In lower case.
    file_name: String,
    /// The letters of that name.
    letters: String,
    dictionary: OnceLock<Dictionary>,
}

impl Given {
    fn label(&self, code: &str) -> Option<Text> {
        let read = || File::open(&self.path).ok().and_then(read_dictionary).unwrap_or_default();
        self.dictionary.get_or_init(read).get(code).cloned()
    }
}

impl Codelists {
    /// Lists the dictionaries in the user's folder, if there is one.
    pub fn load(folder: Option<&Path>) -> io::Result<Self> {
        let mut given = match folder {
            Some(folder) => dictionaries_in(folder)?,
            None => Vec::new(),
        };
        given.sort_by_key(|given| given.letters.len());
        Ok(Self { given, local: Mutex::default() })
    }

    /// Adds a label after each code in the values of a feature of this class.
    pub fn label(&self, record: &mut Record, class: Term, folder: &Folder) {
        let mut index = 0;
        while let [(name, value), rest @ ..] = &mut record[index..] {
            // A name's unit and code space follow it directly.
            let is_its_space =
                |entry: &&(Text, Datum)| entry.0.strip_suffix(CODE_SPACE) == Some(name);
            let space = rest.iter().take(2).find(is_its_space).map(|entry| &entry.1);
            index += 1;
            if let Some(label) = self.label_of(name, value, space, class, folder) {
                let name = name.clone() + LABEL;
                record.insert(index, (name, label));
                index += 1;
            }
        }
    }

    fn label_of(
        &self,
        name: &str,
        value: &mut Datum,
        space: Option<&Datum>,
        class: Term,
        folder: &Folder,
    ) -> Option<Datum> {
        match (value, space) {
            (Datum::Text(code), Some(Datum::Text(space))) => {
                self.by_code_space(space, code, folder).map(Datum::Text)
            }
            (Datum::Text(code), _) => self.by_attribute(class, name, code).map(Datum::Text),
            (Datum::Record(inner), _) => {
                self.label(inner, Term::UNKNOWN, folder);
                None
            }
            (Datum::List(items), _) => {
                let spaces = if let Some(Datum::List(spaces)) = space { &spaces[..] } else { &[] };
                let label =
                    |(index, item)| self.label_of(name, item, spaces.get(index), class, folder);
                let labels: Vec<_> = items.iter_mut().enumerate().map(label).collect();
                if labels.iter().all(Option::is_none) {
                    return None;
                }
                let or_empty = |label: Option<Datum>| label.unwrap_or(Datum::Text(Text::default()));
                Some(Datum::List(labels.into_iter().map(or_empty).collect()))
            }
            _ => None,
        }
    }

    fn by_code_space(&self, space: &str, code: &str, folder: &Folder) -> Option<Text> {
        let file_name = space.rsplit(['/', '\\']).next()?.to_lowercase();
        if !is_dictionary_name(&file_name) {
            let has_stem = |given: &Given| {
                given.file_name.rsplit_once('.').is_some_and(|(stem, _)| stem == file_name)
            };
            return self.in_given(code, has_stem);
        }
        let local = self.in_dataset(space, code, folder);
        local.or_else(|| self.in_given(code, |given| given.file_name == file_name))
    }

    /// `_AbstractBuilding_function` and `BuildingFunctionType` are lists for a building's function.
    fn by_attribute(&self, class: Term, name: &str, code: &str) -> Option<Text> {
        if self.given.is_empty() || letters(name).is_empty() {
            return None;
        }
        let name = letters(name);
        let owner = letters(class.local().trim_end_matches("Part"));
        let general = match class {
            tran::Road | tran::Railway | tran::Track | tran::Square => {
                letters(tran::TransportationComplex.local())
            }
            _ => owner.clone(),
        };
        let with_class = [format!("{owner}{name}"), format!("{general}{name}")];
        self.in_given(code, |given| {
            let names_class = with_class.iter().any(|both| given.letters.contains(both));
            given.letters.starts_with(&name) || !owner.is_empty() && names_class
        })
    }

    fn in_dataset(&self, space: &str, code: &str, folder: &Folder) -> Option<Text> {
        let read = || {
            let Found::File(file) = folder.find(space) else { return None };
            read_dictionary(file.open().ok()?.reader())
        };
        let mut local = lock(&self.local);
        let entry = local.entry((folder.path().into(), space.into()));
        entry.or_insert_with(|| Arc::new(read().unwrap_or_default())).get(code).cloned()
    }

    fn in_given(&self, code: &str, fits: impl Fn(&Given) -> bool) -> Option<Text> {
        self.given.iter().filter(|given| fits(given)).find_map(|given| given.label(code))
    }
}

fn dictionaries_in(folder: &Path) -> io::Result<Vec<Given>> {
    let mut found = Vec::new();
    for entry in walkdir::WalkDir::new(folder).sort_by_file_name() {
        let path = entry?.into_path();
        let file_name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        if is_dictionary_name(&file_name) {
            let letters = letters(&file_name);
            found.push(Given { path, file_name, letters, dictionary: OnceLock::new() });
        }
    }
    Ok(found)
}

fn is_dictionary_name(name: &str) -> bool {
    name.ends_with(".xml") || name.ends_with(".gml")
}

fn letters(name: &str) -> String {
    name.chars().filter(|c| c.is_alphabetic()).flat_map(char::to_lowercase).collect()
}
