//! Labels for codes, from GML dictionaries.

use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock, Mutex};

use cityconv_io::{Seekable, decode_utf8, limits};
use cityconv_model::attributes::{CODE_SPACE, Datum, LABEL, Record};
use cityconv_model::vocabulary::tran;
use cityconv_model::{Term, Text};
use foldhash::HashMap;

use crate::Error;
use crate::error::At;
use crate::pipeline::parallel::lock;
use crate::resources::{Folder, Found};

/// A larger file is no code list.
const MAX_BYTES: u64 = 16 << 20;

/// The label of each code.
type Dictionary = HashMap<Text, Text>;
type Lazy = LazyLock<Dictionary, Box<dyn FnOnce() -> Dictionary + Send>>;

pub(crate) struct Codelists {
    /// The files in the user's folder, the shortest name first.
    given: Vec<Given>,
    /// The dictionaries of the datasets, by the folder and the code space that name them.
    local: Mutex<HashMap<(PathBuf, Text), Arc<Dictionary>>>,
}

struct Given {
    file_name: String,
    /// The letters of the name, in lower case.
    letters: String,
    dictionary: Lazy,
}

impl Codelists {
    pub(crate) fn load(folder: Option<&Path>) -> Result<Self, Error> {
        let mut given = Vec::new();
        for entry in folder.into_iter().flat_map(|f| walkdir::WalkDir::new(f).sort_by_file_name()) {
            let path =
                entry.map_err(io::Error::from).at(folder.unwrap_or(Path::new("")))?.into_path();
            let file_name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
            if is_dictionary_name(&file_name) {
                let read = move || read_dictionary(std::fs::File::open(path)).unwrap_or_default();
                given.push(Given {
                    letters: letters(&file_name),
                    file_name,
                    dictionary: Lazy::new(Box::new(read)),
                });
            }
        }
        given.sort_by_key(|given| given.letters.len());
        Ok(Self { given, local: Mutex::default() })
    }

    /// Adds a label after each code in the values of a feature of this class.
    pub(crate) fn label(&self, record: &mut Record, class: Term, folder: &Folder) {
        let mut index = 0;
        while index < record.len() {
            let ((name, value), rest) = match &mut record[index..] {
                [first, rest @ ..] => (first, rest),
                [] => break,
            };
            // A name's unit and code space follow it directly.
            let space =
                rest.iter().take(2).find(|(other, _)| other.strip_suffix(CODE_SPACE) == Some(name));
            let label = self.label_of(name, value, space.map(|entry| &entry.1), class, folder);
            index += 1;
            if let Some(label) = label {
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
                let or_empty = |label: Option<Datum>| label.unwrap_or(Datum::Text(Text::default()));
                labels
                    .iter()
                    .any(Option::is_some)
                    .then(|| Datum::List(labels.into_iter().map(or_empty).collect()))
            }
            _ => None,
        }
    }

    fn by_code_space(&self, space: &str, code: &str, folder: &Folder) -> Option<Text> {
        let file_name = space.rsplit(['/', '\\']).next()?.to_lowercase();
        if !is_dictionary_name(&file_name) {
            let is_named = |given: &Given| {
                given.file_name.rsplit_once('.').is_some_and(|(stem, _)| stem == file_name)
            };
            return self.in_given(code, is_named);
        }
        let read = || match folder.find(space) {
            Found::File(file) => Arc::new(read_dictionary(file.open()).unwrap_or_default()),
            _ => Arc::default(),
        };
        let local = lock(&self.local)
            .entry((folder.path().into(), space.into()))
            .or_insert_with(read)
            .get(code)
            .cloned();
        local.or_else(|| self.in_given(code, |given| given.file_name == file_name))
    }

    /// `_AbstractBuilding_function` and `BuildingFunctionType` are lists for a building's function.
    fn by_attribute(&self, class: Term, name: &str, code: &str) -> Option<Text> {
        if self.given.is_empty() || letters(name).is_empty() {
            return None;
        }
        let (owner, name) = (letters(class.local().trim_end_matches("Part")), letters(name));
        let is_way = matches!(class, tran::Road | tran::Railway | tran::Track | tran::Square);
        let general =
            if is_way { letters(tran::TransportationComplex.local()) } else { owner.clone() };
        let names = [format!("{owner}{name}"), format!("{general}{name}")];
        self.in_given(code, |given| {
            given.letters.starts_with(&name)
                || !owner.is_empty() && names.iter().any(|both| given.letters.contains(both))
        })
    }

    fn in_given(&self, code: &str, fits: impl Fn(&Given) -> bool) -> Option<Text> {
        self.given
            .iter()
            .filter(|given| fits(given))
            .find_map(|given| given.dictionary.get(code).cloned())
    }
}

fn is_dictionary_name(name: &str) -> bool {
    name.ends_with(".xml") || name.ends_with(".gml")
}

fn letters(name: &str) -> String {
    name.chars().filter(|c| c.is_alphabetic()).flat_map(char::to_lowercase).collect()
}

/// An entry's first name is its code. Its label is its second name, as the AdV has it, or else its
/// description.
fn read_dictionary(file: io::Result<impl Read>) -> Option<Dictionary> {
    let source = Seekable::spool(file.ok()?.take(MAX_BYTES)).and_then(Seekable::into_utf8).ok()?;
    let bytes = source.bytes(0, source.length() as usize).ok()?;
    let text = Some(decode_utf8(&bytes)).filter(|text| is_shallow(text))?;
    let document = roxmltree::Document::parse(&text).ok()?;
    let entry = |definition: roxmltree::Node| {
        let texts = |name| {
            let named = definition.children().filter(move |child| child.tag_name().name() == name);
            named.filter_map(|child| Some(Text::from(child.text()?.trim())))
        };
        let mut names = texts("identifier").chain(texts("name"));
        Some((names.next()?, names.chain(texts("description")).next()?))
    };
    Some(
        document
            .descendants()
            .filter(|node| node.tag_name().name() == "Definition")
            .filter_map(entry)
            .collect(),
    )
}

/// The parser calls itself for each level.
fn is_shallow(text: &str) -> bool {
    let step = |depth: usize, tag: &str| match tag.as_bytes().first() {
        Some(b'/') => Some(depth.saturating_sub(1)),
        Some(b'!' | b'?') => Some(depth),
        _ if tag.split_once('>').is_some_and(|(tag, _)| tag.ends_with('/')) => Some(depth),
        _ => (depth < limits::NESTING).then_some(depth + 1),
    };
    text.split('<').skip(1).try_fold(0, step).is_some()
}
