//! What a format or a step implements to take part in a conversion.
//!
//! - A [`Source`] yields the members of an opened input, and a [`SourceFormat`] opens it.
//! - A [`Step`] changes one member at a time.
//! - A [`Sink`] writes members. It declares its [`Needs`], and gets them in that form.
//! - A [`FormatInfo`] gives a reader, a writer or both a name and file extensions.
//!
//! This crate knows no format, and not how the engine schedules the work.

mod any_sink;
mod control;
mod error;
mod fault;
mod folder;
mod format;
mod needs;
mod outlook;
mod sink;
mod source;
mod spooled;
mod step;

#[doc(hidden)]
pub use any_sink::{AnySink, AnySinkOptions};
pub use cityconv_io::{Extent, Seekable};
pub use control::{Cancel, Progress};
#[doc(hidden)]
pub use error::At;
pub use error::Error;
pub use fault::{ErrorKind, Fault};
pub use folder::{Folder, Found, Origin, Resource};
pub use format::{FormatInfo, Layout};
pub use needs::{Appearances, Ids, Links, Lods, Needs, Positions, Preview, References, Vocabulary};
pub use outlook::Outlook;
pub use sink::{Sink, Target};
pub use source::{Chunk, Cursor, Probe, Source, SourceFormat};
pub use spooled::{MemberSpool, SpooledSource};
pub use step::{Context, Edits, Stage, Step};
