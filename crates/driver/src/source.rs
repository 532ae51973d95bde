//! What a reader offers to the engine.

use std::io;
use std::path::Path;

use cityconv_io::{Extent, Seekable, limits, text_start};
use cityconv_model::{Findings, Header, Member};

use crate::{Fault, Origin};

/// Tells the files of a format from others, and opens them.
pub trait SourceFormat: Send + Sync {
    /// Whether the input is meant to be of this format, broken or not.
    fn recognises(&self, probe: &Probe) -> bool;

    /// Whether a file that was found in a folder is a sound document of another kind, such as a
    /// code list, so that a batch passes it over. A broken file is not: it must fail, and be seen.
    fn is_other_document(&self, _probe: &Probe) -> bool {
        false
    }

    /// Opens an input. It has been unpacked, and a text has been turned into UTF-8.
    fn open(&self, bytes: Seekable, threads: usize) -> Result<Box<dyn Source>, Fault>;

    /// Opens an input whose place is known, which is what a conversion calls. A format of several
    /// files gets the others from [`Origin::side_file`].
    fn open_at(
        &self,
        bytes: Seekable,
        _origin: &Origin,
        threads: usize,
    ) -> Result<Box<dyn Source>, Fault> {
        self.open(bytes, threads)
    }

    /// The extensions of the side files that it reads, so that a resumed run sees them change.
    fn side_extensions(&self) -> &'static [&'static str] {
        &[]
    }

    /// Whether its files are no text, so that it gets them as they are, whatever they start with.
    fn is_binary(&self) -> bool {
        false
    }

    /// Whether it holds plain features rather than a city model. Such files often lie beside
    /// models, so a batch takes them only when asked, and they do not set the format of an output.
    fn is_gis(&self) -> bool {
        false
    }
}

/// A first look at an input.
pub struct Probe<'a> {
    #[doc(hidden)]
    pub path: &'a Path,
    #[doc(hidden)]
    pub head: &'a [u8],
    #[doc(hidden)]
    pub whole: &'a dyn Fn() -> io::Result<Seekable>,
}

impl Probe<'_> {
    /// The first few thousand bytes, or all that there are.
    pub fn head(&self) -> &[u8] {
        self.head
    }

    /// The same without a byte-order mark or white space before it.
    pub fn text_start(&self) -> &[u8] {
        text_start(self.head)
    }

    /// Whether this text occurs in the head.
    pub fn has(&self, text: &str) -> bool {
        memchr::memmem::find(self.head, text.as_bytes()).is_some()
    }

    /// Whether the name ends in one of these extensions, in any letter case and also before `.gz`.
    pub fn has_extension(&self, extensions: &[&str]) -> bool {
        let name = self.path.to_string_lossy().to_lowercase();
        let name = name.trim_end_matches(".gz");
        let mut stems = extensions.iter().filter_map(|extension| name.strip_suffix(extension));
        stems.any(|stem| stem.ends_with('.'))
    }

    /// All of the input, for the rare file that the head does not settle.
    pub fn whole(&self) -> io::Result<Seekable> {
        (self.whole)()
    }
}

/// An opened input, whose members can be read in any order and on any thread.
///
/// A reader that can only go from start to end fills a [`MemberSpool`](crate::MemberSpool) instead
/// of implementing this.
pub trait Source: Send + Sync {
    /// What the dataset says about itself.
    fn header(&self) -> &Header;

    /// The version of its format, such as `2.0`.
    fn version(&self) -> String;

    /// The name of its format, if one reader opens several that only the content tells apart.
    fn format(&self) -> Option<&'static str> {
        None
    }

    /// Whether its members keep to the CityGML version that they state, so that they need no
    /// migration to be written in it.
    fn is_citygml(&self) -> bool {
        false
    }

    /// Whether its positions have the longitude first, as in a GIS, whatever their CRS defines. A
    /// city model that is made of them gets the defined order.
    fn has_gis_order(&self) -> bool {
        false
    }

    /// The extensions that it declares, where its members do not show them.
    fn extensions(&self) -> Vec<String> {
        Vec::new()
    }

    /// Whether it holds memory that grows with the input, so that few should be open at once.
    fn is_heavy(&self) -> bool {
        false
    }

    /// What was found while opening it.
    fn findings(&self) -> &Findings;

    /// All members, in order.
    fn chunks(&self) -> &[Chunk];

    /// Starts to read a chunk, or the extent that a [`Cursor`] gave for one member.
    fn read(&self, extent: Extent) -> Result<Box<dyn Cursor + '_>, Fault>;

    /// The start of a chunk's first member, if that is large and its start has its first position.
    #[doc(hidden)]
    fn glance(&self, _extent: Extent) -> Option<Member> {
        None
    }
}

/// Reads the members of one extent.
pub trait Cursor {
    /// The next member, and the extent from which it can be read again.
    fn next(&mut self, findings: &mut Findings) -> Result<Option<(Member, Extent)>, Fault>;

    /// The same. Within a large member it tells `advance` how many more bytes it has read, and
    /// stops if that fails.
    #[doc(hidden)]
    fn next_watched(
        &mut self,
        findings: &mut Findings,
        _advance: &dyn Fn(u64) -> Result<(), Fault>,
    ) -> Result<Option<(Member, Extent)>, Fault> {
        self.next(findings)
    }
}

/// One piece of parallel work.
#[derive(Clone, Copy, Debug)]
pub struct Chunk {
    /// Its members.
    pub extent: Extent,
    /// How many members come before them.
    pub first: u64,
    /// Whether they are global appearances.
    pub is_appearance: bool,
}

impl Chunk {
    /// Whether the chunk may grow to the offset `end`, by members of this kind.
    pub fn has_room(&self, is_appearance: bool, end: u64) -> bool {
        self.is_appearance == is_appearance && end - self.extent.offset <= limits::CHUNK_BYTES
    }
}
