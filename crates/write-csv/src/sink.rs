//! CSV as a sink of the engine.

use std::io::BufWriter;
use std::path::PathBuf;

use cityconv_driver::{Appearances, Fault, Lods, Needs, Origin, Positions, Sink, Target};
use cityconv_model::{Findings, LodChoice, Member};
use cityconv_resources::Codelists;
use cityconv_table::{Rows, prepare};

use crate::rows::rows_of;
use crate::table::{Piece, Table};

const OBJECT_COLUMNS: &[&str] = &["id", "parent", "top", "class", "lod"];
const SURFACE_COLUMNS: &[&str] = &["surfaceType", "area", "slope", "azimuth"];
const BUFFER_BYTES: usize = 256 << 10;

/// The choices for CSV.
#[derive(Clone, Default, Debug)]
pub struct CsvOptions {
    /// What a row stands for.
    pub rows: Rows,
    /// A folder with GML dictionaries, from which codes get labels.
    pub codelists: Option<PathBuf>,
}

/// Writes one CSV file.
pub struct CsvSink {
    rows: Rows,
    codelists: Codelists,
    lod: LodChoice,
}

impl Sink for CsvSink {
    type Options = CsvOptions;
    type Piece = Piece;
    type Output = Table;

    fn needs(options: &CsvOptions) -> Needs {
        let mut needs = Needs::default();
        needs.appearances = Appearances::Dropped;
        needs.lods = Lods::One;
        if options.rows == Rows::Surface {
            needs.positions = Positions::Measured;
        }
        needs
    }

    fn open(
        options: &CsvOptions,
        target: &Target,
        _: &mut Findings,
    ) -> Result<(Self, Table), Fault> {
        let codelists = Codelists::load(options.codelists.as_deref())?;
        let further = if options.rows == Rows::Surface { SURFACE_COLUMNS } else { &[] };
        let table = Table::new(OBJECT_COLUMNS.iter().chain(further).copied());
        Ok((Self { rows: options.rows, codelists, lod: target.lod() }, table))
    }

    fn encode(
        &self,
        member: &mut Member,
        origin: &Origin,
        piece: &mut Piece,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        prepare(member);
        let label = |record: &mut _, class| self.codelists.label(record, class, &origin.folder);
        for row in rows_of(member, self.rows, self.lod, &label, findings) {
            piece.add(row);
        }
        Ok(())
    }

    fn append(
        &self,
        piece: Piece,
        table: &mut Table,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        Ok(table.add(piece, findings)?)
    }

    fn finish(self, table: Table, target: &Target, _: &mut Findings) -> Result<(), Fault> {
        Ok(table.write(BufWriter::with_capacity(BUFFER_BYTES, target.create()?))?)
    }
}
