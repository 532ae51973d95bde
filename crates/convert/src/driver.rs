//! What you implement to add a step or a format.
//!
//! - A [`Step`] changes one member at a time. Put it into [`Options::steps`](crate::Options::steps).
//! - A [`SourceFormat`] opens an input as a [`Source`]. A reader that goes from start to end can
//!   fill a [`MemberSpool`].
//! - A [`Sink`] writes members, and declares in its [`Needs`] how it wants them.
//! - A [`FormatInfo`] gives those a name and file extensions. Put it into
//!   [`Options::formats`](crate::Options::formats).
//! - A sink signs in the [`Books`] for what it writes, and the engine reports the rest as lost.
//!
//! The engine does the rest: threads, order, links between members, filters, atomic files, batches
//! and reports.

pub use cityconv_driver::{
    Appearances, Chunk, Context, Cursor, Edits, Extent, Fault, Folder, FormatInfo, Found, Ids,
    Layout, Links, Lods, MemberSpool, Needs, Origin, Outlook, Positions, Preview, Probe,
    References, Resource, Seekable, Sink, Source, SourceFormat, SpooledSource, Stage, Step, Target,
    Vocabulary,
};
pub use cityconv_model::{Books, Rule};
