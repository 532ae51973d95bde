//! What a writer offers to the engine.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

use cityconv_io::Destination;
use cityconv_model::{Findings, Geometry, Header, LodChoice, Member, Point};

use crate::{Cancel, Fault, Needs, Origin};

/// Writes the members of one output.
///
/// The work has two halves. [`Sink::encode`] runs on all threads, and turns a few members into a
/// piece. [`Sink::append`] runs on one, and gets the pieces in the order of the input. The more that
/// the first half does, the faster the whole is.
///
/// If links or repeated ids make a second pass necessary, the sink is dropped unfinished, its files
/// are removed, and another is opened.
pub trait Sink: Sized + Send + Sync + 'static {
    /// The user's choices for this format.
    type Options: Send + Sync + 'static;
    /// What a few members become, such as the bytes of their text.
    type Piece: Default + Send + 'static;
    /// What only one thread may touch, such as the open file.
    type Output: 'static;

    /// What it asks of its members.
    fn needs(_options: &Self::Options) -> Needs {
        Needs::default()
    }

    /// Starts an output.
    fn open(
        options: &Self::Options,
        target: &Target,
        findings: &mut Findings,
    ) -> Result<(Self, Self::Output), Fault>;

    /// Adds a member to a piece, and reports what the format cannot hold of it.
    ///
    /// It signs in [`Findings::books`] for each object and geometry that it writes or leaves out by
    /// a rule. The engine reports the rest as lost, and also what the sink removes from the member.
    fn encode(
        &self,
        member: &mut Member,
        origin: &Origin,
        piece: &mut Self::Piece,
        findings: &mut Findings,
    ) -> Result<(), Fault>;

    /// The same as [`Sink::encode`], with the promise that [`Sink::keep`] follows. So the bytes of
    /// large geometry can be made while the piece is appended, and need not wait in memory.
    #[doc(hidden)]
    fn encode_to_keep(
        &self,
        member: &mut Member,
        origin: &Origin,
        piece: &mut Self::Piece,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        self.encode(member, origin, piece, findings)
    }

    /// Hands over the geometry of the member that was encoded last.
    #[doc(hidden)]
    fn keep(&self, _geometry: Geometry, _piece: &mut Self::Piece) {}

    /// Adds a piece to the output.
    fn append(
        &self,
        piece: Self::Piece,
        output: &mut Self::Output,
        findings: &mut Findings,
    ) -> Result<(), Fault>;

    /// Completes the output. Its files get their names afterwards, all or none.
    fn finish(
        self,
        output: Self::Output,
        target: &Target,
        findings: &mut Findings,
    ) -> Result<(), Fault>;

    /// Whether the output with the name `stem` may also write files with the name `other`. A batch
    /// then gives no other output that name.
    fn is_sibling(_stem: &str, _other: &str) -> bool {
        false
    }

    /// The files, relative to `folder`, that an earlier output with this stem may have there. When
    /// it is replaced, those are removed that the new one does not have.
    fn files_of_earlier_output(_folder: &Path, _stem: &str) -> Vec<PathBuf> {
        Vec::new()
    }
}

/// The output that a sink writes, and what is known of its content beforehand.
pub struct Target<'a> {
    #[doc(hidden)]
    pub destination: &'a Destination,
    #[doc(hidden)]
    pub header: &'a Header,
    #[doc(hidden)]
    pub first_position: Option<Point>,
    #[doc(hidden)]
    pub lod: LodChoice,
    #[doc(hidden)]
    pub threads: usize,
    #[doc(hidden)]
    pub is_selection: bool,
    #[doc(hidden)]
    pub cancel: &'a Cancel,
}

impl Target<'_> {
    /// Creates the main file. It is hidden until the output is complete.
    pub fn create(&self) -> io::Result<File> {
        self.destination.files()?.create(&self.destination.place().main_name)
    }

    /// Creates another file. The name is relative to the main file, and may have folders in it.
    pub fn create_beside(&self, name: impl AsRef<Path>) -> io::Result<File> {
        self.destination.files()?.create(name)
    }

    /// The name of the main file without its extension, for the names of other files.
    pub fn stem(&self) -> String {
        self.destination.place().stem()
    }

    /// The header of the output; see [`Preview`](crate::Preview).
    pub fn header(&self) -> &Header {
        self.header
    }

    /// The first position, if there is one and the sink's [`Preview`](crate::Preview) asks for it.
    pub fn first_position(&self) -> Option<Point> {
        self.first_position
    }

    /// Whether the output gets only a part of its input, so that the envelope in the header may be
    /// too large.
    pub fn is_selection(&self) -> bool {
        self.is_selection
    }

    /// The levels of detail that the user asks for.
    pub fn lod(&self) -> LodChoice {
        self.lod
    }

    /// How many threads the sink may use to finish.
    pub fn threads(&self) -> usize {
        self.threads
    }

    /// Tells a sink that takes long to finish when to give up.
    pub fn cancel(&self) -> &Cancel {
        self.cancel
    }
}
