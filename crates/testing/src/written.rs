//! One run of the engine into a temporary folder.

use std::fs;
use std::path::Path;
use std::sync::Arc;

use cityconv_crs::{AxisOrder, Heights, Placement};
use cityconv_driver::{At, Error, Origin, Sink, Source};
use cityconv_engine::{Meter, Opened, Run, Settings, Tally};
use cityconv_io::{OutputPlace, Packing};
use cityconv_model::Findings;
use cityconv_read_citygml::CityGml;
use tempfile::TempDir;

/// What a sink has made of a document.
#[derive(Debug)]
pub struct Written {
    /// Has the files of the output, and no others.
    pub folder: TempDir,
    /// What was lost, changed or repaired.
    pub findings: Findings,
    /// How many top-level features went to the sink.
    pub members: u64,
}

impl Written {
    /// The content of a file, which must exist.
    pub fn bytes(&self, name: &str) -> Vec<u8> {
        fs::read(self.folder.path().join(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
    }

    /// The same for a file in UTF-8.
    pub fn text(&self, name: &str) -> String {
        String::from_utf8(self.bytes(name)).expect("the file is UTF-8")
    }

    /// The sorted names of what lies directly in the folder.
    pub fn names(&self) -> Vec<String> {
        let mut names = Vec::new();
        for entry in fs::read_dir(self.folder.path()).expect("the folder exists").flatten() {
            names.push(entry.file_name().to_string_lossy().into_owned());
        }
        names.sort();
        names
    }
}

/// Writes a CityGML document to the file `name` in a new folder, and panics if that fails.
pub fn write<S: Sink>(options: &S::Options, name: &str, gml: &str) -> Written {
    try_write::<S>(options, name, gml).unwrap_or_else(|error| panic!("{error}"))
}

/// The same for a run that may fail. Errors call the input `input.gml`.
pub fn try_write<S: Sink>(options: &S::Options, name: &str, gml: &str) -> Result<Written, Error> {
    let folder = TempDir::new().at_temporary_file()?;
    let path = folder.path().join(name);
    let placement = Placement::new(None, None, AxisOrder::Auto, Heights::default());
    let run = Run {
        first: Arc::new(open(&folder.path().join("input.gml"), gml)?),
        others: Vec::new(),
        merged: None,
        settings: Settings { threads: 1, steps: vec![Arc::new(placement)], ..Settings::default() },
        place: OutputPlace {
            path: path.clone(),
            folder: folder.path().into(),
            main_name: name.into(),
            packing: Packing::None,
            replaces: false,
        },
        meter: &Meter::new(0, None),
    };
    let mut tallies = [Tally::default()];
    run.write::<S>(options, &mut tallies)?.commit(1, Vec::new).at(&path)?;
    let [Tally { findings, members, .. }] = tallies;
    Ok(Written { folder, findings, members })
}

fn open(path: &Path, gml: &str) -> Result<Opened, Error> {
    let source = CityGml::open(gml.as_bytes().to_vec().into(), 1).at(path)?;
    let mut origin = Origin::new(path, None, None);
    origin.is_citygml = source.is_citygml();
    let bytes = gml.len() as u64;
    Ok(Opened { origin, source: Box::new(source), format: "citygml", stored_bytes: bytes, bytes })
}
