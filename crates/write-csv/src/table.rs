//! Puts fields into their columns.
//!
//! Columns stand in the order in which they first appear. A row is spooled up to its last
//! field, so at the end it lacks only the commas for the columns after that.

use std::io::{self, BufReader, Read, Write};
use std::ops::Range;

use cityconv_io::Spool;
use cityconv_model::{Code, Findings, Place, Text};
use cityconv_table::{Cell, CellType, Columns, Row};

use crate::field::{write_cell, write_text};

/// As many as Excel has.
const MAX_COLUMNS: usize = 16_384;
/// Without it, Excel does not take the file for UTF-8.
const BYTE_ORDER_MARK: &str = "\u{feff}";
const END_OF_LINE: &[u8] = b"\r\n";

/// The spelled rows of some members.
#[derive(Default)]
pub struct Piece {
    text: Vec<u8>,
    rows: Vec<SpelledRow>,
}

struct SpelledRow {
    id: Text,
    /// The name of each field, and where it is in the text of the piece.
    fields: Vec<(Text, Range<usize>)>,
}

impl Piece {
    pub(crate) fn add(&mut self, Row(cells): Row) {
        let id = match cells.first() {
            Some((_, Cell::Text(id))) => id.clone(),
            _ => Text::default(),
        };
        let mut fields = Vec::with_capacity(cells.len());
        for (name, cell) in cells {
            let start = self.text.len();
            write_cell(&mut self.text, &cell);
            fields.push((name, start..self.text.len()));
        }
        self.rows.push(SpelledRow { id, fields });
    }
}

/// All rows so far.
pub struct Table {
    columns: Columns,
    /// Each row as the number of its fields, the number of its bytes, and its text.
    rows: Spool,
    count: u64,
}

impl Table {
    /// A table that has these columns even without rows.
    pub(crate) fn new<'a>(names: impl IntoIterator<Item = &'a str>) -> Self {
        let mut columns = Columns::with_limit(MAX_COLUMNS);
        for name in names {
            columns.add(name, CellType::Blank);
        }
        Self { columns, rows: Spool::default(), count: 0 }
    }

    pub(crate) fn add(&mut self, piece: Piece, findings: &mut Findings) -> io::Result<()> {
        let mut fields: Vec<&[u8]> = Vec::new();
        for row in piece.rows {
            fields.clear();
            for (name, range) in row.fields {
                let Some(position) = self.columns.add(&name, CellType::Blank) else {
                    findings.add(Code::ColumnLost, Place { object: Some(&row.id), line: 0 }, &name);
                    continue;
                };
                fields.resize(fields.len().max(position + 1), &[]);
                fields[position] = &piece.text[range];
            }
            let line = fields.join(&b',');
            self.rows.write_all(&fields.len().to_le_bytes())?;
            self.rows.write_all(&line.len().to_le_bytes())?;
            self.rows.write_all(&line)?;
            self.count += 1;
        }
        Ok(())
    }

    pub(crate) fn write(self, mut out: impl Write) -> io::Result<()> {
        let columns = self.columns.as_slice();
        let mut line = Vec::from(BYTE_ORDER_MARK);
        for (position, column) in columns.iter().enumerate() {
            if position > 0 {
                line.push(b',');
            }
            write_text(&mut line, &column.name);
        }
        line.extend(END_OF_LINE);
        out.write_all(&line)?;

        let spooled = self.rows.into_seekable()?;
        let mut rows = BufReader::new(spooled.reader());
        for _ in 0..self.count {
            let missing = columns.len() - read_number(&mut rows)?;
            line.resize(read_number(&mut rows)?, 0);
            rows.read_exact(&mut line)?;
            line.resize(line.len() + missing, b',');
            line.extend(END_OF_LINE);
            out.write_all(&line)?;
        }
        out.flush()
    }
}

fn read_number(rows: &mut impl Read) -> io::Result<usize> {
    let mut bytes = [0; size_of::<usize>()];
    rows.read_exact(&mut bytes)?;
    Ok(usize::from_le_bytes(bytes))
}
