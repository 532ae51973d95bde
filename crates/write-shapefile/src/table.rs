//! The `.dbf` file.
//!
//! Its header states the type and the width of each field, and those are known only after the last
//! row. So rows are spooled as text, and laid out as records of a fixed width at the end.

use std::io::{self, BufReader, Read, Write};
use std::ops::Range;

use cityconv_io::Spool;
use cityconv_model::{Code, Findings};
use cityconv_table::{CellType, Columns};

use crate::field::{Extent, Field};
use crate::names::short_names;
use crate::values::{MAX_TEXT_BYTES, Value, Values};

const MAX_FIELDS: usize = 255;
/// The size of the header's fixed part, and of what it says about one field.
const DESCRIPTOR_BYTES: usize = 32;
/// Each record starts with a byte that could mark it as deleted.
const DELETION_FLAG_BYTES: usize = 1;
/// Ends a row in the spool. No field has this number.
const END_OF_ROW: u8 = u8::MAX;

pub(crate) struct Table {
    columns: Columns,
    /// One for each column.
    extents: Vec<Extent>,
    /// The width of each column's field.
    widths: Vec<usize>,
    /// The size of one record.
    record_bytes: usize,
    /// Each value as the number of its field, its length and its text.
    rows: Spool,
    count: u32,
}

impl Table {
    pub(crate) fn new() -> Self {
        Self {
            columns: Columns::with_limit(MAX_FIELDS),
            extents: Vec::new(),
            widths: Vec::new(),
            record_bytes: DELETION_FLAG_BYTES,
            rows: Spool::default(),
            count: 0,
        }
    }

    /// A size that the file would not exceed with this row too.
    pub(crate) fn bytes_with(&self, Values(values): &Values) -> u64 {
        let header_bytes = DESCRIPTOR_BYTES * (self.widths.len() + values.len() + 2);
        let growth: usize = values.iter().map(|value| self.growth_by(value)).sum();
        let record_bytes = self.record_bytes + growth;
        header_bytes as u64 + record_bytes as u64 * (u64::from(self.count) + 1)
    }

    /// How many bytes wider a record would be with this value.
    fn growth_by(&self, value: &Value) -> usize {
        let Some(position) = self.columns.position(&value.name) else {
            return value.text.len().max(1);
        };
        let holds = self.columns.as_slice()[position].holds.widened(value.cell_type);
        let extent = self.extents[position].widened(value);
        Field::of(holds, extent).width().saturating_sub(self.widths[position])
    }

    pub(crate) fn add(&mut self, values: &Values, findings: &mut Findings) -> io::Result<()> {
        for value in &values.0 {
            let Some(position) = self.make_room(value) else {
                findings.add(Code::ColumnLost, values.place(), &value.name);
                continue;
            };
            self.rows.write_all(&[position as u8, value.text.len() as u8])?;
            self.rows.write_all(value.text.as_bytes())?;
        }
        self.count += 1;
        self.rows.write_all(&[END_OF_ROW, 0])
    }

    /// Adds or widens the field of a value, and returns its position. `None` if no field is left.
    fn make_room(&mut self, value: &Value) -> Option<usize> {
        let position = self.columns.add(&value.name, value.cell_type)?;
        if position == self.extents.len() {
            self.extents.push(Extent::default());
            self.widths.push(0);
        }
        self.extents[position] = self.extents[position].widened(value);
        let width = self.field(position).width();
        self.record_bytes = self.record_bytes - self.widths[position] + width;
        self.widths[position] = width;
        Some(position)
    }

    fn field(&self, position: usize) -> Field {
        Field::of(self.columns.as_slice()[position].holds, self.extents[position])
    }

    /// Writes the table, and the CSV file that has the full name of each field.
    pub(crate) fn write(mut self, mut dbf: impl Write, mut legend: impl Write) -> io::Result<()> {
        // dBase needs at least one field.
        self.make_room(&Value { name: "id".into(), cell_type: CellType::Blank, text: "".into() });
        let full_names: Vec<&str> =
            self.columns.as_slice().iter().map(|column| column.name.as_str()).collect();
        let short_names = short_names(&full_names);
        self.write_header(&short_names, &mut dbf)?;
        write_legend(&short_names, &full_names, &mut legend)?;
        self.write_records(&mut dbf)?;
        legend.flush()?;
        dbf.flush()
    }

    fn write_header(&self, names: &[String], out: &mut impl Write) -> io::Result<()> {
        const DBASE_III: u8 = 3;
        /// 1 January 2000, so that the same input gives the same bytes.
        const LAST_CHANGED: [u8; 3] = [100, 1, 1];
        const RESERVED: [u8; 20] = [0; 20];
        const END_OF_HEADER: &[u8] = b"\r";
        let header_bytes = DESCRIPTOR_BYTES * (1 + names.len()) + END_OF_HEADER.len();
        out.write_all(&[DBASE_III])?;
        out.write_all(&LAST_CHANGED)?;
        out.write_all(&self.count.to_le_bytes())?;
        out.write_all(&(header_bytes as u16).to_le_bytes())?;
        out.write_all(&(self.record_bytes as u16).to_le_bytes())?;
        out.write_all(&RESERVED)?;
        for (position, name) in names.iter().enumerate() {
            out.write_all(&descriptor(name, self.field(position)))?;
        }
        out.write_all(END_OF_HEADER)
    }

    fn write_records(self, out: &mut impl Write) -> io::Result<()> {
        const END_OF_FILE: &[u8] = b"\x1a";
        let slots = self.slots();
        let spooled = self.rows.into_seekable()?;
        let mut rows = BufReader::new(spooled.reader());
        let mut record = vec![0; self.record_bytes];
        for _ in 0..self.count {
            read_record(&mut rows, &slots, &mut record)?;
            out.write_all(&record)?;
        }
        out.write_all(END_OF_FILE)
    }

    fn slots(&self) -> Vec<Slot> {
        let mut slots = Vec::with_capacity(self.widths.len());
        let mut start = DELETION_FLAG_BYTES;
        for (position, width) in self.widths.iter().enumerate() {
            slots.push(Slot { field: self.field(position), bytes: start..start + width });
            start += width;
        }
        slots
    }
}

/// Where a field is in each record.
struct Slot {
    field: Field,
    bytes: Range<usize>,
}

/// Lays out the next spooled row as a record.
fn read_record(rows: &mut impl Read, slots: &[Slot], record: &mut [u8]) -> io::Result<()> {
    record.fill(b' ');
    let mut buffer = [0; MAX_TEXT_BYTES];
    loop {
        let mut head = [0; 2];
        rows.read_exact(&mut head)?;
        let [position, length] = head;
        if position == END_OF_ROW {
            return Ok(());
        }
        if length > 0 {
            let text = &mut buffer[..length.into()];
            rows.read_exact(text)?;
            let slot = &slots[usize::from(position)];
            slot.field.fill(&mut record[slot.bytes.clone()], text);
        }
    }
}

fn descriptor(name: &str, field: Field) -> [u8; DESCRIPTOR_BYTES] {
    let mut descriptor = [0; DESCRIPTOR_BYTES];
    descriptor[..name.len()].copy_from_slice(name.as_bytes());
    descriptor[11] = field.type_letter();
    descriptor[16] = field.width() as u8;
    descriptor[17] = field.decimals() as u8;
    descriptor
}

fn write_legend(
    short_names: &[String],
    full_names: &[&str],
    out: &mut impl Write,
) -> io::Result<()> {
    writeln!(out, "field,name")?;
    for (short, full) in short_names.iter().zip(full_names) {
        // A spreadsheet would run a name that looks like a formula.
        let guard = if full.starts_with(['=', '+', '-', '@', '\t', '\r']) { "'" } else { "" };
        writeln!(out, "{short},\"{guard}{}\"", full.replace('"', "\"\""))?;
    }
    Ok(())
}
