//! Encodes the records of an object, as far as that is possible without the rest of the file.

use std::io;

use cityconv_model::{Findings, Member, Place};
use cityconv_table::{Label, Record, Rows, Shown, Tabulator};

use crate::shapes::{Layer, Shape};
use crate::values::Values;

/// The choices for one output.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Encoder {
    /// What a row stands for.
    pub(crate) rows: Rows,
    /// Outlines in 2D instead of multipatches.
    pub(crate) footprints: bool,
}

impl Encoder {
    /// Adds the records of one object.
    pub(crate) fn object(
        &self,
        shown: &Shown,
        member: &Member,
        label: Label,
        piece: &mut Piece,
        findings: &mut Findings,
    ) -> io::Result<()> {
        let tabulator = Tabulator { rows: self.rows, footprints: self.footprints };
        let records = tabulator.records(shown, member, label, findings);
        piece.add(records, shown.object().place(), findings)
    }

    /// The layer that the output's own name goes to.
    pub(crate) fn main_layer(&self) -> Layer {
        if self.footprints { Layer::Outlines } else { Layer::Patches }
    }
}

/// The records of some members.
#[derive(Default)]
pub struct Piece {
    pub(crate) records: Vec<(Shape, Values)>,
}

impl Piece {
    /// Adds all records of the object at `place`, or none if one of them cannot be encoded.
    fn add(
        &mut self,
        records: Vec<Record>,
        place: Place,
        findings: &mut Findings,
    ) -> io::Result<()> {
        let mut encoded = Vec::with_capacity(records.len());
        for Record { geometry, row } in records {
            encoded.push((Shape::of(&geometry)?, row));
        }
        for (shape, row) in encoded {
            self.records.push((shape, Values::of(row, place, findings)));
        }
        Ok(())
    }
}
