//! The `.dbf` file. Rows are spooled as text until the types and widths of the fields are known.

use std::io::{self, BufReader, Read, Write};

use cityconv_io::Spool;
use cityconv_mesh::{Cell, Row};
use cityconv_model::{Code, Findings, Place, Text, lexical};
use foldhash::HashMap;

use crate::names::short_names;

const MAX_FIELDS: usize = 255;
const MAX_TEXT_BYTES: usize = 254;
const MAX_DIGITS: usize = 18;
const MAX_DECIMALS: usize = 15;
const DESCRIPTOR_BYTES: usize = 32;
/// Ends a row in the spool. No field has this number.
const END_OF_ROW: u8 = u8::MAX;

/// The type of a field, as dBase spells it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Logical = b'L' as isize,
    Number = b'N' as isize,
    Date = b'D' as isize,
    Text = b'C' as isize,
}

/// The values of one row, each with the name of its field. An empty one has no type.
pub(crate) struct Values(Vec<(Text, Kind, Text)>);

impl Values {
    pub(crate) fn of(row: Row, place: Place, findings: &mut Findings) -> Self {
        let value = |(name, cell): (Text, Cell)| {
            let (kind, mut text) = spell(cell);
            if text.len() > MAX_TEXT_BYTES {
                findings.add(Code::ValueCut, place, &name);
                text.truncate(text.floor_char_boundary(MAX_TEXT_BYTES));
            }
            (name, kind, text)
        };
        Self(row.0.into_iter().map(value).collect())
    }
}

fn spell(cell: Cell) -> (Kind, Text) {
    let number = match cell {
        Cell::Boolean(value) => {
            return (Kind::Logical, if value { "true" } else { "false" }.into());
        }
        Cell::Text(text) if text.len() == 10 && lexical::date(&text).is_some() => {
            return (Kind::Date, text);
        }
        Cell::Text(text) => return (Kind::Text, text),
        Cell::Integer(number) => number.to_string(),
        // The digits beyond are the noise of binary fractions.
        Cell::Number(number)
            if number.abs() >= 1e-3 && digits(&number.to_string()).1 > MAX_DECIMALS =>
        {
            format!("{number:.MAX_DECIMALS$}")
        }
        Cell::Number(number) if number.fract() == 0.0 => format!("{:.1}", number + 0.0),
        Cell::Number(number) => number.to_string(),
    };
    match digits(&number) {
        (..=MAX_DIGITS, ..=MAX_DECIMALS) => (Kind::Number, number.into()),
        _ => (Kind::Text, cell_text(&number)),
    }
}

/// A number that no numeric field can hold, in its shortest spelling.
fn cell_text(number: &str) -> Text {
    lexical::number(number)
        .filter(|_| number.contains('.'))
        .map_or(number.into(), |number| lexical::format_numbers([number]))
}

/// How many characters stand before the point, and after it.
fn digits(number: &str) -> (usize, usize) {
    number
        .split_once('.')
        .map_or((number.len(), 0), |(whole, decimals)| (whole.len(), decimals.len()))
}

#[derive(Clone, Copy, Default)]
struct Field {
    /// `None` while it has only empty values.
    kind: Option<Kind>,
    longest: usize,
    whole: usize,
    decimals: usize,
}

impl Field {
    /// The field that can also hold this value.
    fn with(self, kind: Kind, text: &str) -> Self {
        if text.is_empty() {
            return self;
        }
        let (whole, decimals) = if kind == Kind::Number { digits(text) } else { (0, 0) };
        Self {
            kind: Some(if self.kind.is_none_or(|known| known == kind) { kind } else { Kind::Text }),
            longest: self.longest.max(text.len()),
            whole: self.whole.max(whole),
            decimals: self.decimals.max(decimals),
        }
    }

    fn kind(self) -> Kind {
        self.kind.unwrap_or(Kind::Text)
    }

    /// Its width, and its decimal places.
    fn size(self) -> (usize, usize) {
        match self.kind() {
            Kind::Logical => (1, 0),
            Kind::Date => (8, 0),
            Kind::Number => {
                (self.whole + usize::from(self.decimals > 0) + self.decimals, self.decimals)
            }
            Kind::Text => (self.longest.max(1), 0),
        }
    }

    /// Writes a value that is not empty over the blanks of its place in a record.
    fn fill(self, place: &mut [u8], text: &[u8]) {
        match self.kind() {
            Kind::Logical => place[0] = text[0].to_ascii_uppercase(),
            Kind::Date => place
                .iter_mut()
                .zip(text.iter().filter(|&&byte| byte != b'-'))
                .for_each(|(to, from)| *to = *from),
            Kind::Text => place[..text.len()].copy_from_slice(text),
            Kind::Number => {
                place[self.whole..].fill(b'0');
                place[self.whole..].iter_mut().take(1).for_each(|point| *point = b'.');
                let whole = text.iter().position(|&byte| byte == b'.').unwrap_or(text.len());
                place[self.whole - whole..][..text.len()].copy_from_slice(text);
            }
        }
    }
}

#[derive(Default)]
pub(crate) struct Table {
    fields: Vec<(Text, Field)>,
    positions: HashMap<Text, u8>,
    /// The sum of the fields' widths.
    width: usize,
    /// Each value as the number of its field, its length and its text.
    rows: Spool,
    count: u32,
}

impl Table {
    /// A size that the file would not exceed with this row too.
    pub(crate) fn bytes_with(&self, values: &Values) -> u64 {
        let growth = |(name, kind, text): &(Text, Kind, Text)| match self
            .positions
            .get(name)
            .map(|&at| self.fields[usize::from(at)].1)
        {
            Some(field) => field.with(*kind, text).size().0.saturating_sub(field.size().0),
            None => text.len().max(1),
        };
        let record = 1 + self.width + values.0.iter().map(growth).sum::<usize>();
        (DESCRIPTOR_BYTES * (self.fields.len() + values.0.len() + 2)) as u64
            + record as u64 * (u64::from(self.count) + 1)
    }

    pub(crate) fn add(&mut self, values: &Values, findings: &mut Findings) -> io::Result<()> {
        for (name, kind, text) in &values.0 {
            let Some(position) = self.position(name) else {
                findings.add(
                    Code::ColumnLost,
                    Place { object: values.0.first().map(|id| id.2.as_str()), line: 0 },
                    name,
                );
                continue;
            };
            let field = &mut self.fields[usize::from(position)].1;
            self.width -= field.size().0;
            *field = field.with(*kind, text);
            self.width += field.size().0;
            self.rows.write_all(&[position, text.len() as u8])?;
            self.rows.write_all(text.as_bytes())?;
        }
        self.count += 1;
        self.rows.write_all(&[END_OF_ROW, 0])
    }

    fn position(&mut self, name: &str) -> Option<u8> {
        self.positions.get(name).copied().or_else(|| {
            let position = (self.fields.len() < MAX_FIELDS).then_some(self.fields.len() as u8)?;
            self.positions.insert(name.into(), position);
            self.fields.push((name.into(), Field::default()));
            self.width += Field::default().size().0;
            Some(position)
        })
    }

    /// Writes the table, and the CSV file that has the full name of each field.
    pub(crate) fn write(mut self, mut dbf: impl Write, mut legend: impl Write) -> io::Result<()> {
        // dBase needs at least one field.
        self.position("id");
        let names =
            short_names(&self.fields.iter().map(|(name, _)| name.as_str()).collect::<Vec<_>>());
        self.write_header(&names, &mut dbf)?;
        writeln!(legend, "field,name")?;
        for (short, (name, _)) in names.iter().zip(&self.fields) {
            // A spreadsheet would run a name that looks like a formula.
            let guard = if name.starts_with(['=', '+', '-', '@', '\t', '\r']) { "'" } else { "" };
            writeln!(legend, "{short},\"{guard}{}\"", name.replace('"', "\"\""))?;
        }
        self.write_records(&mut dbf)?;
        legend.flush().and_then(|()| dbf.flush())
    }

    fn write_header(&self, names: &[String], out: &mut impl Write) -> io::Result<()> {
        // dBase III, last changed on 1 January 2000, so that the same input gives the same bytes.
        out.write_all(&[3, 100, 1, 1])?;
        out.write_all(&self.count.to_le_bytes())?;
        out.write_all(&((DESCRIPTOR_BYTES * (1 + names.len()) + 1) as u16).to_le_bytes())?;
        out.write_all(&(1 + self.width as u16).to_le_bytes())?;
        out.write_all(&[0; 20])?;
        for (name, (_, field)) in names.iter().zip(&self.fields) {
            let (mut descriptor, (width, decimals)) = ([0; DESCRIPTOR_BYTES], field.size());
            descriptor[..name.len()].copy_from_slice(name.as_bytes());
            (descriptor[11], descriptor[16], descriptor[17]) =
                (field.kind() as u8, width as u8, decimals as u8);
            out.write_all(&descriptor)?;
        }
        out.write_all(b"\r")
    }

    fn write_records(self, out: &mut impl Write) -> io::Result<()> {
        let next = |end: &mut usize, (_, field): &(Text, Field)| {
            Some(std::mem::replace(end, *end + field.size().0)..*end)
        };
        let places: Vec<_> = self.fields.iter().scan(1, next).collect();
        let source = self.rows.into_seekable()?;
        let (mut rows, mut record) = (BufReader::new(source.reader()), vec![b' '; 1 + self.width]);
        let (mut head, mut text) = ([0; 2], [0; MAX_TEXT_BYTES]);
        for _ in 0..self.count {
            while rows.read_exact(&mut head).map(|()| head[0] != END_OF_ROW)? {
                let (position, text) = (usize::from(head[0]), &mut text[..head[1].into()]);
                rows.read_exact(text)?;
                if !text.is_empty() {
                    self.fields[position].1.fill(&mut record[places[position].clone()], text);
                }
            }
            out.write_all(&record)?;
            record.fill(b' ');
        }
        out.write_all(b"\x1a")
    }
}
