//! Opens an input, whatever its format and wherever it is stored.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::UNIX_EPOCH;

use cityconv_driver::{
    At, Error, ErrorKind, Fault, FormatInfo, Found, Origin, Probe, Source, SourceFormat,
};
use cityconv_engine::Opened;
use cityconv_io::{ArchiveEntry, Seekable, gunzip, to_utf8};
use cityconv_model::Hint;
use xxhash_rust::xxh3::Xxh3;

use crate::Format;
use crate::formats::Formats;

/// How much of an input is looked at to choose its reader.
const START_BYTES: usize = 4 << 10;
/// How much is looked at to tell a model from other documents.
const HEAD_BYTES: usize = 16 << 10;

/// What opening an input depends on.
pub(crate) struct Opener {
    pub(crate) formats: Formats,
    pub(crate) resource_root: Option<PathBuf>,
    /// Whether a search takes GIS files wherever it finds them.
    pub(crate) finds_gis: bool,
    /// Whether options are set that only GIS files have a use for.
    pub(crate) needs_gis: bool,
}

impl Opener {
    /// The readers in the order in which they are asked: the caller's first. Those of GIS files
    /// come next, since that of CityJSON takes any JSON.
    fn readers(&self) -> impl Iterator<Item = (&FormatInfo, &dyn SourceFormat)> {
        let all = self.formats.all();
        let (custom, built_in) = all.split_at(all.len() - Format::all().count());
        let gis = built_in.iter().filter(|format| format.is_gis());
        let models = built_in.iter().filter(|format| !format.is_gis());
        let formats = custom.iter().chain(gis).chain(models);
        formats.filter_map(|format| Some((format, format.source.as_deref()?)))
    }

    pub(super) fn has_gis_name(&self, path: &Path) -> bool {
        self.formats.of_input_name(path).is_some_and(FormatInfo::is_gis)
    }
}

/// What a first look says that a file is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Content {
    /// A file that is broken or cannot be read counts as one, so that it fails where it is seen.
    Model,
    Gis,
    /// A sound document of another kind, such as a code list.
    Other,
}

/// Something that can be opened as a source.
#[derive(Clone)]
pub(crate) struct Input {
    /// Its name in messages and reports.
    pub(crate) path: PathBuf,
    /// Its size as it is stored.
    pub(crate) bytes: u64,
    pub(super) storage: Storage,
    pub(super) opener: Arc<Opener>,
}

#[derive(Clone)]
pub(super) enum Storage {
    File,
    /// What came through a pipe, and cannot be read again.
    Spooled(Seekable),
    Entry(ArchiveEntry),
    /// It has been scanned already.
    Opened(Arc<Opened>),
}

impl cityconv_engine::Input for Input {
    fn open(&self, threads: usize) -> Result<Arc<Opened>, Error> {
        if let Storage::Opened(opened) = &self.storage {
            return Ok(opened.clone());
        }
        let content = self.content().at(&self.path)?;
        let bytes = content.length();
        let mut origin = self.origin();
        let (source, format) = self.open_source(content, &origin, threads).at(&self.path)?;
        origin.is_citygml = source.is_citygml();
        Ok(Arc::new(Opened { origin, source, format, stored_bytes: self.bytes, bytes }))
    }
}

impl Input {
    /// An input that needs no second scan.
    pub(crate) fn of_opened(opened: Arc<Opened>, opener: &Arc<Opener>) -> Self {
        let path = opened.origin.path.clone();
        Self {
            path,
            bytes: opened.stored_bytes,
            storage: Storage::Opened(opened),
            opener: opener.clone(),
        }
    }

    /// The file on disk that holds it.
    pub(crate) fn file(&self) -> &Path {
        if let Storage::Entry(entry) = &self.storage { entry.file() } else { &self.path }
    }

    /// A text that changes when the content does, if there is one.
    pub(crate) fn stamp(&self) -> Option<io::Result<String>> {
        let own = match &self.storage {
            Storage::File => stamp_of_file(&self.path),
            Storage::Spooled(bytes) => stamp_of_content(bytes),
            Storage::Entry(entry) => stamp_of_entry(entry),
            Storage::Opened(_) => return None,
        };
        Some(own.and_then(|own| Ok(own + &self.stamp_of_side_files()?)))
    }

    fn stamp_of_side_files(&self) -> io::Result<String> {
        let format = self.opener.formats.of_input_name(&self.path);
        let reader = format.and_then(|format| format.source.as_ref());
        let mut stamps = String::new();
        for extension in reader.map(|reader| reader.side_extensions()).unwrap_or_default() {
            let stamp = match self.origin().find_side_file(extension) {
                Found::File(file) if file.is_packed() => stamp_of_content(&file.open()?)?,
                Found::File(file) => stamp_of_file(&file.path)?,
                _ => continue,
            };
            stamps += &format!(" {extension} {stamp}");
        }
        Ok(stamps)
    }

    fn origin(&self) -> Origin {
        let entry =
            if let Storage::Entry(entry) = &self.storage { Some(entry.clone()) } else { None };
        Origin::new(&self.path, entry, self.opener.resource_root.clone())
    }

    /// `stored` has the bytes of a file that is open already.
    pub(super) fn look(&self, stored: Option<Seekable>) -> Content {
        let by_name =
            if self.opener.has_gis_name(&self.path) { Content::Gis } else { Content::Model };
        let Ok(head) = self.head(stored) else { return by_name };
        let probe = Probe { path: &self.path, head: &head, whole: &|| self.content() };
        let readers = || self.opener.readers().map(|(_, reader)| reader);
        match readers().find(|reader| reader.recognises(&probe)) {
            Some(reader) if reader.is_other_document(&probe) => Content::Other,
            Some(reader) if reader.is_gis() => Content::Gis,
            None if readers().any(|reader| reader.is_other_document(&probe)) => Content::Other,
            _ => by_name,
        }
    }

    fn head(&self, stored: Option<Seekable>) -> io::Result<Vec<u8>> {
        let most = HEAD_BYTES as u64;
        let unpacked = stored.map_or_else(|| self.unpacked(most), |stored| gunzip(stored, most))?;
        let head = unpacked.bytes(0, HEAD_BYTES)?;
        let head = self.decoded(head.into())?;
        head.bytes(0, head.length() as usize)
    }

    fn content(&self) -> io::Result<Seekable> {
        self.decoded(self.unpacked(u64::MAX)?)
    }

    /// A text in UTF-8, and a file of a binary format as it is.
    fn decoded(&self, bytes: Seekable) -> io::Result<Seekable> {
        let head = bytes.bytes(0, START_BYTES)?;
        let probe = Probe { path: &self.path, head: &head, whole: &|| Ok(bytes.clone()) };
        if self.opener.readers().any(|(_, reader)| reader.is_binary() && reader.recognises(&probe))
        {
            return Ok(bytes);
        }
        to_utf8(bytes)
    }

    /// At least the first `most` bytes, if there are so many.
    fn unpacked(&self, most: u64) -> io::Result<Seekable> {
        let stored = match &self.storage {
            Storage::Spooled(bytes) => bytes.clone(),
            Storage::Entry(entry) => return entry.zip.open()?.read_gunzipped(&entry.name, most),
            Storage::File | Storage::Opened(_) => Seekable::open(&self.path)?.loaded_if_small()?,
        };
        gunzip(stored, most)
    }

    /// The content decides the format, not the name. Returns the name of that too.
    fn open_source(
        &self,
        content: Seekable,
        origin: &Origin,
        threads: usize,
    ) -> Result<(Box<dyn Source>, &'static str), Fault> {
        let head = content.bytes(0, START_BYTES)?;
        let probe = Probe { path: &self.path, head: &head, whole: &|| Ok(content.clone()) };
        for (format, reader) in self.opener.readers() {
            if reader.recognises(&probe) {
                if self.opener.needs_gis && !reader.is_gis() {
                    let cause = "this is a city model, not a GIS file";
                    return Err(Fault::of_kind(ErrorKind::Usage, cause).with_hint(Hint::OnlyForGis));
                }
                let source = reader.open_at(content.clone(), origin, threads)?;
                let name = source.format().unwrap_or(format.name);
                return Ok((source, name));
            }
        }
        let cause = match probe.text_start() {
            [] => "the file is empty",
            _ if self.opener.has_gis_name(&self.path) => {
                "the content is not of the format that the name promises"
            }
            [b'<' | b'{', ..] => "this program has no reader for the format of this file",
            _ => "this is not CityGML or CityJSON: it starts with neither < nor {",
        };
        Err(Fault::new(1, cause))
    }
}

/// Reading the content would make a resumed run as slow as the disk.
fn stamp_of_file(path: &Path) -> io::Result<String> {
    let metadata = path.metadata()?;
    let modified = metadata.modified()?.duration_since(UNIX_EPOCH).unwrap_or_default();
    Ok(format!("{} {}", metadata.len(), modified.as_nanos()))
}

fn stamp_of_entry(entry: &ArchiveEntry) -> io::Result<String> {
    let (size, checksum) = entry.zip.open()?.size_and_checksum(&entry.name)?;
    Ok(format!("{size} {checksum}"))
}

fn stamp_of_content(bytes: &Seekable) -> io::Result<String> {
    const BLOCK: usize = 256 << 10;
    let mut hash = Xxh3::new();
    for offset in (0..bytes.length()).step_by(BLOCK) {
        hash.update(&bytes.bytes(offset, BLOCK)?);
    }
    Ok(hash.digest().to_string())
}
