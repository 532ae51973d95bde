//! A sink whose type is chosen at run time.
//!
//! [`Sink`] has associated types, so a table of formats cannot hold it as a trait object. Here its
//! pieces and its output travel in boxes, and get their types back inside the one sink that made them.

use std::any::Any;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use cityconv_model::{Findings, Geometry, Member};

use crate::{ErrorKind, Fault, Needs, Origin, Sink, Target};

type AnyPiece = Option<Box<dyn Any + Send>>;
type AnyOutput = Box<dyn Any>;
type Open = dyn Fn(&Target, &mut Findings) -> Result<(AnySink, AnyOutput), Fault> + Send + Sync;

/// Any sink.
pub struct AnySink(Box<dyn Untyped>);

/// The type of a sink, together with its options.
#[derive(Clone)]
pub struct AnySinkOptions {
    /// See [`Sink::needs`].
    pub needs: Needs,
    /// See [`Sink::is_sibling`].
    pub is_sibling: fn(&str, &str) -> bool,
    /// See [`Sink::files_of_earlier_output`].
    pub files_of_earlier_output: fn(&Path, &str) -> Vec<PathBuf>,
    open: Arc<Open>,
}

impl AnySinkOptions {
    pub(crate) fn of<S: Sink>(options: S::Options) -> Self {
        Self {
            needs: S::needs(&options),
            is_sibling: S::is_sibling,
            files_of_earlier_output: S::files_of_earlier_output,
            open: Arc::new(move |target, findings| {
                let (sink, output) = S::open(&options, target, findings)?;
                Ok((AnySink(Box::new(sink)), Box::new(output)))
            }),
        }
    }
}

impl Sink for AnySink {
    type Options = AnySinkOptions;
    type Piece = AnyPiece;
    type Output = AnyOutput;

    fn needs(options: &AnySinkOptions) -> Needs {
        options.needs
    }

    fn open(
        options: &AnySinkOptions,
        target: &Target,
        findings: &mut Findings,
    ) -> Result<(Self, AnyOutput), Fault> {
        (options.open)(target, findings)
    }

    fn encode(
        &self,
        member: &mut Member,
        origin: &Origin,
        piece: &mut AnyPiece,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        self.0.encode_any(member, origin, piece, findings)
    }

    fn encode_to_keep(
        &self,
        member: &mut Member,
        origin: &Origin,
        piece: &mut AnyPiece,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        self.0.encode_any_to_keep(member, origin, piece, findings)
    }

    fn keep(&self, geometry: Geometry, piece: &mut AnyPiece) {
        self.0.keep_any(geometry, piece);
    }

    fn append(
        &self,
        piece: AnyPiece,
        output: &mut AnyOutput,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        self.0.append_any(piece, output, findings)
    }

    fn finish(
        self,
        output: AnyOutput,
        target: &Target,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        self.0.finish_any(output, target, findings)
    }
}

trait Untyped: Send + Sync {
    fn encode_any_to_keep(
        &self,
        member: &mut Member,
        origin: &Origin,
        piece: &mut AnyPiece,
        findings: &mut Findings,
    ) -> Result<(), Fault>;

    fn keep_any(&self, geometry: Geometry, piece: &mut AnyPiece);

    fn encode_any(
        &self,
        member: &mut Member,
        origin: &Origin,
        piece: &mut AnyPiece,
        findings: &mut Findings,
    ) -> Result<(), Fault>;

    fn append_any(
        &self,
        piece: AnyPiece,
        output: &mut AnyOutput,
        findings: &mut Findings,
    ) -> Result<(), Fault>;

    fn finish_any(
        self: Box<Self>,
        output: AnyOutput,
        target: &Target,
        findings: &mut Findings,
    ) -> Result<(), Fault>;
}

impl<S: Sink> Untyped for S {
    fn encode_any_to_keep(
        &self,
        member: &mut Member,
        origin: &Origin,
        piece: &mut AnyPiece,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        let piece = piece.get_or_insert_with(|| Box::new(S::Piece::default()));
        self.encode_to_keep(member, origin, piece.downcast_mut().ok_or_else(wrong_type)?, findings)
    }

    fn keep_any(&self, geometry: Geometry, piece: &mut AnyPiece) {
        if let Some(piece) = piece.as_mut().and_then(|piece| piece.downcast_mut()) {
            self.keep(geometry, piece);
        }
    }

    fn encode_any(
        &self,
        member: &mut Member,
        origin: &Origin,
        piece: &mut AnyPiece,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        let piece = piece.get_or_insert_with(|| Box::new(S::Piece::default()));
        self.encode(member, origin, piece.downcast_mut().ok_or_else(wrong_type)?, findings)
    }

    fn append_any(
        &self,
        piece: AnyPiece,
        output: &mut AnyOutput,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        let Some(piece) = piece else { return Ok(()) };
        let piece = piece.downcast().map_err(|_| wrong_type())?;
        self.append(*piece, output.downcast_mut().ok_or_else(wrong_type)?, findings)
    }

    fn finish_any(
        self: Box<Self>,
        output: AnyOutput,
        target: &Target,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        let output = output.downcast().map_err(|_| wrong_type())?;
        self.finish(*output, target, findings)
    }
}

fn wrong_type() -> Fault {
    Fault::of_kind(ErrorKind::Bug, "a sink got the work of another")
}
