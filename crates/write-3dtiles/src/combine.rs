//! One tileset over several.
//!
//! Its root shows nothing, and has a child for each part, which links to that as an external
//! tileset. The root's error is the size of the whole, so a viewer goes on to the parts from as far
//! as it would show a single tileset of that size.

use std::f64::consts::{PI, TAU};
use std::fs::File;
use std::io::{self, BufReader, Write};
use std::path::{Path, PathBuf};

use cityconv_driver::{At, Cancel, Error, ErrorKind};
use cityconv_io::{Packing, Staging};
use cityconv_model::Hint;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_encode};
use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::{Value, json};

use crate::extent::span;
use crate::files::IDS_FILE;
use crate::json::{MIN_TILESET_ERROR, empty_tileset, tileset};
use crate::{VIEWER_FILES, cesium};

const MAIN_FILE: &str = "tileset.json";
/// The folder that gets the parts which lie outside the output.
const PARTS_FOLDER: &str = "parts";
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');

/// West, south, east and north in radians, and the least and greatest height.
type Region = [f64; 6];

/// Writes a tileset into the folder `output` that links to the tilesets with these main files.
pub fn combine(
    files: &[PathBuf],
    output: &Path,
    replaces: bool,
    cancel: &Cancel,
) -> Result<(), Error> {
    let output = output_folder(output, replaces)?;
    let mut parts = Vec::new();
    for file in files {
        parts.extend(Part::read(file)?);
    }
    refuse_output_in_part(output, &parts)?;
    Staging::remove_abandoned(output);
    let staging = Staging::new(output).at(output)?;
    let home = staging.folder().canonicalize().at(output)?;

    let is_free = |name: &PathBuf| !parts.iter().any(|part| part.file.starts_with(home.join(name)));
    let mut free_names =
        (1u64..).map(|number| Path::new(PARTS_FOLDER).join(number.to_string())).filter(is_free);
    let mut links = Vec::new();
    for part in &parts {
        let path = match part.file.strip_prefix(&home) {
            Ok(path) => path.into(),
            Err(_) => {
                let name = free_names.next().unwrap_or_default();
                copy_folder(part.folder(), &name, &staging, cancel)?;
                name.join(part.file.file_name().unwrap_or_default())
            }
        };
        links.push(part.link(&path));
    }
    add_page(&parts, &home, &staging, cancel)?;

    let text = describe(&parts, links).to_string();
    staging.create(MAIN_FILE).and_then(|mut file| file.write_all(text.as_bytes())).at(output)?;
    staging.sync().at(output)?;
    cancel.check().at(output)?;
    staging.commit(MAIN_FILE.as_ref(), replaces).map_err(|error| match error.kind() {
        io::ErrorKind::AlreadyExists => {
            Error::of_kind(ErrorKind::Exists, output, error).with_hint(Hint::Replace)
        }
        _ => Error::new(output, error),
    })
}

/// The output may also be named by its main file.
fn output_folder(mut output: &Path, replaces: bool) -> Result<&Path, Error> {
    if output.ends_with(MAIN_FILE) {
        output = output.parent().unwrap_or(output);
    }
    let names_a_file = output.exists()
        || Packing::of(output) != Packing::None
        || output.extension().is_some_and(|extension| extension == "json");
    if names_a_file && !output.is_dir() {
        let cause = "a tileset has several files; name a folder for it";
        return Err(Error::of_kind(ErrorKind::Usage, output, cause));
    }
    if !replaces && output.join(MAIN_FILE).exists() {
        let error = Error::of_kind(ErrorKind::Exists, output, "the output exists already");
        return Err(error.with_hint(Hint::Replace));
    }
    Ok(output)
}

/// The copy of such a part would have itself in it.
fn refuse_output_in_part(output: &Path, parts: &[Part]) -> Result<(), Error> {
    let path = Path::new(".").join(output);
    let existing = path.ancestors().find_map(|folder| folder.canonicalize().ok());
    let Some(existing) = existing else { return Ok(()) };
    let is_beside = |part: &Part| path.is_dir() && part.folder() == existing;
    if parts.iter().any(|part| existing.starts_with(part.folder()) && !is_beside(part)) {
        let cause = "the output must not lie in the folder of a part";
        return Err(Error::of_kind(ErrorKind::Usage, output, cause));
    }
    Ok(())
}

/// A tileset that is not empty.
struct Part {
    /// The real path of its main file.
    file: PathBuf,
    region: Region,
    error: f64,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct TilesetJson {
    geometric_error: f64,
    root: RootJson,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct RootJson {
    bounding_volume: VolumeJson,
    content: Option<IgnoredAny>,
    contents: Option<IgnoredAny>,
    children: Option<IgnoredAny>,
}

#[derive(Deserialize)]
struct VolumeJson {
    region: Option<Region>,
}

impl Part {
    /// `None` if the tileset is empty.
    fn read(file: &Path) -> Result<Option<Self>, Error> {
        let text = BufReader::new(File::open(file).at(file)?);
        let TilesetJson { geometric_error, root } = serde_json::from_reader(text)
            .map_err(|error| Error::of_kind(ErrorKind::Input, file, error))?;
        if root.content.or(root.contents).or(root.children).is_none() {
            return Ok(None);
        }
        let Some(region) = root.bounding_volume.region.filter(is_on_the_globe) else {
            let cause = "the root of this tileset is not bounded by a region of the globe";
            return Err(Error::of_kind(ErrorKind::Input, file, cause));
        };
        let file = file.canonicalize().at(file)?;
        Ok(Some(Self { file, region, error: geometric_error.max(0.0) }))
    }

    fn folder(&self) -> &Path {
        self.file.parent().unwrap_or(&self.file)
    }

    /// The tile that links to it, if it is at this path in the output.
    fn link(&self, path: &Path) -> Value {
        let steps = path.iter().map(|step| percent_encode(step.as_encoded_bytes(), ESCAPED));
        let uri = Vec::from_iter(steps.map(|step| step.to_string())).join("/");
        json!({
            "boundingVolume": {"region": self.region},
            "geometricError": self.error,
            "content": {"uri": uri},
        })
    }
}

fn is_on_the_globe(&[west, south, east, north, bottom, top]: &Region) -> bool {
    west.abs().max(east.abs()) <= PI
        && south.abs().max(north.abs()) <= PI / 2.0
        && south <= north
        && (top - bottom).is_finite()
        && bottom <= top
}

fn describe(parts: &[Part], links: Vec<Value>) -> Value {
    let regions: Vec<Region> = parts.iter().map(|part| part.region).collect();
    let Some([west, east]) = longitudes_around(&regions) else { return empty_tileset() };
    let least = |side: usize| regions.iter().map(|region| region[side]).fold(f64::MAX, f64::min);
    let most = |side: usize| regions.iter().map(|region| region[side]).fold(f64::MIN, f64::max);
    let region = [west, least(1), east, most(3), least(4), most(5)];

    let low = [west.to_degrees(), least(1).to_degrees(), least(4)];
    let high = [unwrapped_east(&region).to_degrees(), most(3).to_degrees(), most(5)];
    let size = span([low, high].into()).max(MIN_TILESET_ERROR);
    let error = parts.iter().map(|part| part.error).fold(size, f64::max);
    let root =
        json!({"boundingVolume": {"region": region}, "geometricError": error, "children": links});
    let mut whole = tileset(root, error);
    // A part then shows without waiting for the others.
    whole["root"]["refine"] = json!("ADD");
    whole
}

/// West and east of the narrowest region around all: it leaves out the widest gap between them.
fn longitudes_around(regions: &[Region]) -> Option<[f64; 2]> {
    let mut regions = regions.to_vec();
    regions.sort_by(|a, b| a[0].total_cmp(&b[0]));
    // Going east, the first gap starts where the last region of the turn before has ended.
    let last = regions.iter().max_by(|a, b| unwrapped_east(a).total_cmp(&unwrapped_east(b)))?;
    let mut reached = unwrapped_east(last) - TAU;
    let mut east = last[2];
    let mut widest = 0.0;
    let mut around = [-PI, PI];
    for region in &regions {
        if region[0] - reached > widest {
            widest = region[0] - reached;
            around = [region[0], east];
        }
        if unwrapped_east(region) > reached {
            reached = unwrapped_east(region);
            east = region[2];
        }
    }
    Some(around)
}

/// A region across the 180th meridian has its east less than its west.
fn unwrapped_east(&[west, _, east, ..]: &Region) -> f64 {
    if east < west { east + TAU } else { east }
}

/// Gives the output the viewer's page, with the ids of all parts, if any part has those.
fn add_page(parts: &[Part], home: &Path, staging: &Staging, cancel: &Cancel) -> Result<(), Error> {
    let has_ids = |folder: &&Path| *folder != home && folder.join(IDS_FILE).is_file();
    let folders: Vec<&Path> = parts.iter().map(Part::folder).filter(has_ids).collect();
    if folders.is_empty() {
        return Ok(());
    }
    let output = staging.folder();
    for (name, content) in VIEWER_FILES {
        staging.create(name).and_then(|mut file| file.write_all(content.as_bytes())).at(output)?;
    }
    let mut ids = staging.create(IDS_FILE).at(output)?;
    for folder in &folders {
        let path = folder.join(IDS_FILE);
        io::copy(&mut File::open(&path).at(&path)?, &mut ids).at(output)?;
    }
    let has_cesium = |folder: &Path| folder.join(cesium::FOLDER).join(cesium::SCRIPT).is_file();
    if !has_cesium(home)
        && let Some(folder) = folders.iter().find(|folder| has_cesium(folder))
    {
        copy_folder(&folder.join(cesium::FOLDER), cesium::FOLDER.as_ref(), staging, cancel)?;
    }
    Ok(())
}

/// Copies all but hidden files and the viewer's page.
fn copy_folder(
    source: &Path,
    name: &Path,
    staging: &Staging,
    cancel: &Cancel,
) -> Result<(), Error> {
    let is_copied = |entry: &walkdir::DirEntry| {
        let name = entry.file_name();
        let mut page = VIEWER_FILES.iter().map(|file| file.0).chain([IDS_FILE, cesium::FOLDER]);
        let is_of_page = entry.depth() == 1 && page.any(|own| own == name);
        !is_of_page && !name.as_encoded_bytes().starts_with(b".")
    };
    let walk = walkdir::WalkDir::new(source).min_depth(1).follow_links(true);
    for entry in walk.into_iter().filter_entry(is_copied) {
        cancel.check().at(source)?;
        let entry = entry.map_err(io::Error::other).at(source)?;
        if entry.file_type().is_file()
            && let Ok(inner) = entry.path().strip_prefix(source)
        {
            let mut file = File::open(entry.path()).at(entry.path())?;
            let copy = staging.create(name.join(inner));
            copy.and_then(|mut copy| io::copy(&mut file, &mut copy)).at(staging.folder())?;
        }
    }
    Ok(())
}
