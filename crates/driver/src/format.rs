//! A row in the table of formats.

use std::fmt;
use std::sync::Arc;

use crate::{AnySinkOptions, Sink, SourceFormat};

/// A format: its names, and what reads and writes it.
#[derive(Clone)]
#[non_exhaustive]
pub struct FormatInfo {
    /// The name by which users ask for it, such as `cityjson`.
    pub name: &'static str,
    /// Its name in prose, such as `CityJSON`.
    pub title: &'static str,
    /// The extensions of its files in lower case and without a dot, the usual one first.
    pub extensions: &'static [&'static str],
    /// Which files make one output.
    pub layout: Layout,
    #[doc(hidden)]
    pub source: Option<Arc<dyn SourceFormat>>,
    #[doc(hidden)]
    pub sink: Option<AnySinkOptions>,
}

/// Which files make one output.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Layout {
    /// One file, which can also be compressed or go into a stream.
    File,
    /// A main file that is of no use without the others beside it.
    FileWithSideFiles,
    /// Files that differ in their extensions, so the main file must have the usual one.
    FileSet,
    /// A folder, in which the main file has this name.
    Folder(&'static str),
}

impl FormatInfo {
    /// A format of single files that is neither read nor written yet.
    pub fn new(
        name: &'static str,
        title: &'static str,
        extensions: &'static [&'static str],
    ) -> Self {
        Self { name, title, extensions, layout: Layout::File, source: None, sink: None }
    }

    /// The same with another layout.
    pub fn with_layout(self, layout: Layout) -> Self {
        Self { layout, ..self }
    }

    /// The same with a reader.
    pub fn read_by(self, source: impl SourceFormat + 'static) -> Self {
        Self { source: Some(Arc::new(source)), ..self }
    }

    /// The same with a writer that has these options.
    pub fn written_by<S: Sink>(self, options: S::Options) -> Self {
        Self { sink: Some(AnySinkOptions::of::<S>(options)), ..self }
    }

    /// Whether it has a reader.
    pub fn can_read(&self) -> bool {
        self.source.is_some()
    }

    /// See [`SourceFormat::is_gis`].
    pub fn is_gis(&self) -> bool {
        self.source.as_ref().is_some_and(|source| source.is_gis())
    }

    /// Whether it has a writer.
    pub fn can_write(&self) -> bool {
        self.sink.is_some()
    }
}

impl fmt::Debug for FormatInfo {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("FormatInfo").field("name", &self.name).finish_non_exhaustive()
    }
}
