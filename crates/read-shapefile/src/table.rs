//! The rows of a `.dbf` file. A cell that does not fit the type of its field stays text.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use cityconv_driver::{Fault, Seekable};
use cityconv_model::attributes::{Datum, Record};
use cityconv_model::{Code, Findings, Place, Text};

use crate::charset::Charset;

/// The size of the start of the header, and of the description of each field.
const DESCRIPTOR_BYTES: usize = 32;
const END_OF_HEADER: u8 = b'\r';
const DRIVER_AT: usize = 29;
/// How many cells that are not ASCII settle a guess of the encoding.
const SAMPLES: usize = 1000;
/// A longer name in a legend is ignored, as each row repeats it.
const NAME_BYTES: usize = 1024;

struct Field {
    name: Text,
    type_letter: u8,
    has_decimals: bool,
    /// Its place in a row.
    slot: Range<usize>,
}

pub(crate) enum Row {
    Values(Record),
    Deleted,
    End,
}

pub(crate) struct Table {
    dbf: Seekable,
    fields: Vec<Field>,
    charset: Charset,
    row_bytes: usize,
    /// The bytes of the rows that are still to be read.
    rest: Range<u64>,
}

impl Table {
    pub(crate) fn new(dbf: Seekable, code_page: Option<&str>) -> Result<Self, Fault> {
        let broken = || Fault::new(0, "the header of the .dbf file is broken");
        let start: [u8; DESCRIPTOR_BYTES] =
            dbf.bytes(0, DESCRIPTOR_BYTES)?.try_into().map_err(|_| broken())?;
        let count = u64::from(u32::from_le_bytes([start[4], start[5], start[6], start[7]]));
        let header_bytes = u16::from_le_bytes([start[8], start[9]]);
        let row_bytes = usize::from(u16::from_le_bytes([start[10], start[11]]));
        let header = dbf.bytes(0, header_bytes.into())?;
        let descriptors = header.chunks_exact(DESCRIPTOR_BYTES).skip(1);

        let mut fields = Vec::new();
        let mut names = Vec::new();
        // A row starts with its mark of deletion.
        let mut end = 1;
        for descriptor in descriptors.take_while(|descriptor| descriptor[0] != END_OF_HEADER) {
            let slot = end..end + usize::from(descriptor[16]);
            if !slot.is_empty() {
                end = slot.end;
                names.push(descriptor[..11].split(|&byte| byte == 0).next().unwrap_or_default());
                let type_letter = descriptor[11].to_ascii_uppercase();
                fields.push(Field {
                    name: "".into(),
                    type_letter,
                    has_decimals: descriptor[17] > 0,
                    slot,
                });
            }
        }
        if end > row_bytes {
            return Err(broken());
        }

        let first = u64::from(header_bytes);
        let count = count.min(dbf.length().saturating_sub(first) / row_bytes as u64);
        let rest = first..first + count * row_bytes as u64;
        let mut table = Self { dbf, fields, charset: Charset::guess(&[]), row_bytes, rest };
        table.charset =
            match code_page.and_then(Charset::named).or(Charset::of_driver(start[DRIVER_AT])) {
                Some(charset) => charset,
                None => Charset::guess(&table.samples(&names)?),
            };
        for (field, name) in table.fields.iter_mut().zip(names) {
            field.name = table.charset.decode(name).0.trim().into();
        }
        Ok(table)
    }

    fn samples(&self, names: &[&[u8]]) -> Result<Vec<Vec<u8>>, Fault> {
        let mut samples =
            Vec::from_iter(names.iter().filter(|name| !name.is_ascii()).map(|name| name.to_vec()));
        for offset in self.rest.clone().step_by(self.row_bytes) {
            if samples.len() >= SAMPLES {
                break;
            }
            let row = self.dbf.bytes(offset, self.row_bytes)?;
            let texts = self.fields.iter().filter(|field| field.type_letter == b'C');
            let cells = texts.map(|field| &row[field.slot.clone()]);
            samples.extend(cells.filter(|cell| !cell.is_ascii()).map(Vec::from));
        }
        Ok(samples)
    }

    /// Gives the fields the full names that a legend has for them, and makes all names distinct.
    pub(crate) fn rename(&mut self, legend: &str) {
        let mut full_names = HashMap::new();
        for line in csv::Reader::from_reader(legend.as_bytes()).records().flatten() {
            if let (Some(short), Some(full)) = (line.get(0), line.get(1))
                && (1..=NAME_BYTES).contains(&full.len())
            {
                // An apostrophe keeps a spreadsheet from running a name.
                let guarded = full.strip_prefix('\'');
                let formula =
                    guarded.filter(|rest| rest.starts_with(['=', '+', '-', '@', '\t', '\r']));
                full_names.insert(Text::from(short), Text::from(formula.unwrap_or(full)));
            }
        }
        let mut taken = HashSet::new();
        for (position, field) in self.fields.iter_mut().enumerate() {
            if let Some(full) = full_names.get(&field.name) {
                field.name = full.clone();
            }
            while !taken.insert(field.name.clone()) {
                field.name += &format!("_{}", position + 1);
            }
        }
    }

    pub(crate) fn has_more(&self) -> bool {
        !self.rest.is_empty()
    }

    pub(crate) fn next(&mut self, findings: &mut Findings) -> Result<Row, Fault> {
        if !self.has_more() {
            return Ok(Row::End);
        }
        let row = self.dbf.bytes(self.rest.start, self.row_bytes)?;
        self.rest.start += self.row_bytes as u64;
        if row[0] == b'*' {
            return Ok(Row::Deleted);
        }
        let mut values = Vec::with_capacity(self.fields.len());
        for field in &self.fields {
            let cell = &row[field.slot.clone()];
            values.push((field.name.clone(), self.datum(field, cell, findings)));
        }
        Ok(Row::Values(values))
    }

    fn datum(&self, field: &Field, cell: &[u8], findings: &mut Findings) -> Datum {
        if let (b'I', Ok(bytes)) = (field.type_letter, cell.try_into()) {
            return Datum::Integer(i32::from_le_bytes(bytes).into());
        }
        let cell = cell.split(|&byte| byte == 0).next().unwrap_or_default().trim_ascii_end();
        if cell.is_empty() {
            return Datum::Null;
        }
        if !b"CNFLD".contains(&field.type_letter) {
            let detail = format!("{}, a memo or binary field", field.name);
            findings.add(Code::ContentUnreadable, Place::default(), detail);
            return Datum::Null;
        }
        let (text, is_repaired) = self.charset.decode(cell);
        if is_repaired {
            findings.add(Code::EncodingRepaired, Place::default(), &field.name);
        }
        let typed = match field.type_letter {
            b'N' | b'F' => number(text.trim(), field.has_decimals),
            b'L' => truth(text.trim()),
            b'D' => date(text.trim()),
            _ => None,
        };
        typed.unwrap_or_else(|| Datum::Text(text.into()))
    }
}

fn number(text: &str, has_decimals: bool) -> Option<Datum> {
    if text.starts_with('*') {
        return Some(Datum::Null);
    }
    if !has_decimals && text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'-') {
        return text.parse().ok().map(Datum::Integer);
    }
    let number: f64 = text.replace(',', ".").parse().ok()?;
    Some(if number.is_finite() { Datum::Number(number) } else { Datum::Null })
}

fn truth(text: &str) -> Option<Datum> {
    match text {
        "T" | "t" | "Y" | "y" => Some(Datum::Boolean(true)),
        "F" | "f" | "N" | "n" => Some(Datum::Boolean(false)),
        "?" => Some(Datum::Null),
        _ => None,
    }
}

fn date(text: &str) -> Option<Datum> {
    if text.bytes().all(|byte| byte == b'0') {
        return Some(Datum::Null);
    }
    let is_date = text.len() == 8 && text.bytes().all(|byte| byte.is_ascii_digit());
    is_date.then(|| Datum::Text(format!("{}-{}-{}", &text[..4], &text[4..6], &text[6..]).into()))
}
