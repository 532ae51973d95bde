//! Steps through a JSON text of any size, one value at a time.
//!
//! The end of a value is found by counting brackets outside strings, without parsing it. Only the
//! values that a caller asks for go to `serde_json`. Vertices are too many for that, and are read
//! directly wherever they are written without white space.

use cityconv_driver::Fault;
use cityconv_io::{Extent, Window, limits};
use serde::de::DeserializeOwned;

use crate::Result;
use crate::parse::{in_member, parse};
use crate::vertices::{VertexWriter, Vertices};

/// What starts each text in a JSON text sequence (RFC 7464).
pub(crate) const RECORD_SEPARATOR: u8 = 0x1e;

/// Where something starts in the file.
#[derive(Clone, Copy)]
pub(crate) struct Start {
    offset: u64,
    line: u32,
}

impl Start {
    /// The extent from here to `end`, unless that is more than a member may have.
    pub(crate) fn up_to(self, end: u64) -> Result<Extent> {
        let length = end - self.offset;
        if length > limits::MEMBER_BYTES {
            return Err(Fault::member_too_large(self.line));
        }
        Ok(Extent { offset: self.offset, length: length as u32, line: self.line })
    }
}

pub(crate) struct Scanner<'a> {
    window: Window<'a>,
    pub(crate) offset: u64,
    /// The keys of the objects that are open, each after a dot.
    path: String,
    has_met_separator: bool,
}

impl<'a> Scanner<'a> {
    pub(crate) fn new(window: Window<'a>) -> Self {
        Self { window, offset: 0, path: String::new(), has_met_separator: false }
    }

    /// The next byte that is no white space, byte-order mark or record separator.
    pub(crate) fn peek(&mut self) -> Result<Option<u8>> {
        loop {
            match self.window.from(self.offset, 3)? {
                [b' ' | b'\n' | b'\r' | b'\t', ..] => self.offset += 1,
                [RECORD_SEPARATOR, ..] => {
                    self.has_met_separator = true;
                    self.offset += 1;
                }
                [0xef, 0xbb, 0xbf, ..] => self.offset += 3,
                bytes => return Ok(bytes.first().copied()),
            }
        }
    }

    /// Moves past the next byte if it is the wanted one.
    fn eat(&mut self, wanted: u8) -> Result<bool> {
        let is_there = self.peek()? == Some(wanted);
        self.offset += u64::from(is_there);
        Ok(is_there)
    }

    fn expect(&mut self, wanted: u8) -> Result<()> {
        match (self.eat(wanted)?, self.peek()?) {
            (true, _) => Ok(()),
            (_, None) => Err(self.error("the file ends too early")),
            _ => Err(self.error(format!("expected {:?}", char::from(wanted)))),
        }
    }

    /// Calls `each` for every item between two brackets. It must move past the item.
    fn between(
        &mut self,
        [open, close]: [u8; 2],
        mut each: impl FnMut(&mut Self) -> Result<()>,
    ) -> Result<()> {
        self.expect(open)?;
        if self.eat(close)? {
            return Ok(());
        }
        loop {
            each(self)?;
            if !self.eat(b',')? {
                return self.expect(close);
            }
        }
    }

    /// Calls `each` with every key of an object, and with where that starts. It must move past the value.
    pub(crate) fn entries(
        &mut self,
        mut each: impl FnMut(&mut Self, String, Start) -> Result<()>,
    ) -> Result<()> {
        self.between(*b"{}", |scanner| {
            scanner.peek()?;
            let start = scanner.here();
            if scanner.peek()?.is_some_and(|byte| byte != b'"') {
                return Err(scanner.error("expected a key in double quotes"));
            }
            let key: String = scanner.parse()?;
            let outer = scanner.path.len();
            scanner.path.extend([".", &key]);
            scanner.expect(b':')?;
            each(scanner, key, start)?;
            scanner.path.truncate(outer);
            Ok(())
        })
    }

    /// A list of lists of `N` numbers each.
    pub(crate) fn tuples<const N: usize>(&mut self) -> Result<Vertices<N>> {
        let mut vertices = VertexWriter::default();
        self.between(*b"[]", |scanner| {
            scanner.peek()?;
            Ok(vertices.push(scanner.tuple()?)?)
        })?;
        Ok(vertices.finish()?)
    }

    #[inline]
    fn tuple<const N: usize>(&mut self) -> Result<[f64; N]> {
        if let Some((tuple, length)) = compact_tuple(self.window.from(self.offset, 256)?) {
            self.offset += length as u64;
            return Ok(tuple);
        }
        let numbers: Vec<f64> = self.parse()?;
        numbers.try_into().map_err(|_| self.error(format!("a vertex must have {N} numbers")))
    }

    /// Moves past the next value, and returns its text and its line.
    pub(crate) fn value(&mut self) -> Result<(&[u8], u32)> {
        self.peek()?;
        let start = self.here();
        let length = self.value_length(start)?;
        self.offset += length as u64;
        Ok((&self.window.from(start.offset, length)?[..length], start.line))
    }

    #[inline]
    fn value_length(&mut self, start: Start) -> Result<usize> {
        let mut end = ValueEnd::default();
        let loaded = self.window.from(start.offset, 256)?;
        if let Some(length) = end.find(loaded) {
            return Ok(length);
        }
        // A long value is measured before it is loaded, as it may be past the limit.
        let mut length = loaded.len();
        loop {
            let block = self.window.source().bytes(start.offset + length as u64, 64 << 10)?;
            if let Some(rest) = end.find(&block) {
                return Ok(length + rest);
            }
            if block.is_empty() {
                let cause = "the file ends inside the value that starts on this line";
                return Err(Fault::new(start.line, in_member(cause.into(), &self.path)));
            }
            if length as u64 > limits::MEMBER_BYTES {
                return Err(Fault::member_too_large(start.line));
            }
            length += block.len();
        }
    }

    pub(crate) fn parse<T: DeserializeOwned>(&mut self) -> Result<T> {
        self.peek()?;
        let start = self.here();
        let length = self.value_length(start)?;
        if length == 0 {
            return Err(self.error("expected a value"));
        }
        self.offset += length as u64;
        let bytes = &self.window.from(start.offset, length)?[..length];
        parse(&cityconv_io::decode_utf8(bytes), start.line, &self.path)
    }

    /// Whether the texts of a sequence may span lines, asked where the first one ends. They may if
    /// they have record separators, or if the line of the next breaks off early.
    pub(crate) fn has_texts_over_lines(&mut self) -> Result<bool> {
        self.peek()?;
        let ahead = self.window.from(self.offset, 256)?;
        let line_end = memchr::memchr(b'\n', &ahead[..ahead.len().min(256)]);
        let breaks_off =
            line_end.is_some_and(|end| matches!(ahead[..end].trim_ascii_end(), [.., b'{' | b',']));
        Ok(self.has_met_separator || breaks_off)
    }

    /// The next text of a sequence, on however many lines.
    pub(crate) fn next_text(&mut self) -> Result<Option<Extent>> {
        match self.peek()? {
            None => return Ok(None),
            Some(b'{') => {}
            Some(_) => return Err(self.error("expected a CityJSONFeature")),
        }
        let start = self.here();
        let length = self.value_length(start)?;
        // The window counts the lines that pass through it.
        self.window.from(start.offset, length)?;
        self.offset += length as u64;
        start.up_to(self.offset).map(Some)
    }

    /// The next line that is not blank.
    pub(crate) fn next_line(&mut self) -> Result<Option<Extent>> {
        if self.peek()?.is_none() {
            return Ok(None);
        }
        let start = self.here();
        self.offset = self.window.after(start.offset, b"\n")?.unwrap_or(self.window.end());
        start.up_to(self.offset).map(Some)
    }

    fn here(&mut self) -> Start {
        Start { offset: self.offset, line: self.line() }
    }

    fn line(&mut self) -> u32 {
        self.window.line(self.offset)
    }

    pub(crate) fn error(&mut self, cause: impl ToString) -> Fault {
        Fault::new(self.line(), in_member(cause.to_string(), &self.path))
    }
}

/// The length of the object that the bytes start with.
pub(crate) fn object_length(bytes: &[u8]) -> usize {
    ValueEnd::default().find(bytes).unwrap_or(bytes.len())
}

/// A tuple without white space, as nearly all are, and its length.
fn compact_tuple<const N: usize>(bytes: &[u8]) -> Option<([f64; N], usize)> {
    let mut tuple = [0.0; N];
    let mut position = 0;
    for (index, number) in tuple.iter_mut().enumerate() {
        let separator = if index == 0 { b'[' } else { b',' };
        if *bytes.get(position)? != separator {
            return None;
        }
        let (value, length) = fast_float2::parse_partial::<f64, _>(&bytes[position + 1..]).ok()?;
        if !value.is_finite() {
            return None;
        }
        *number = value;
        position += 1 + length;
    }
    (*bytes.get(position)? == b']').then_some((tuple, position + 1))
}

/// Looks for the end of a value, in one block after the other. Whether it is well-formed shows when
/// it is parsed.
#[derive(Default)]
struct ValueEnd {
    depth: u32,
    is_in_string: bool,
    /// How much of the next block is escaped.
    skipped: usize,
}

impl ValueEnd {
    /// How much of this block belongs to the value, if it ends here.
    fn find(&mut self, bytes: &[u8]) -> Option<usize> {
        let mut position = std::mem::take(&mut self.skipped);
        loop {
            if self.is_in_string {
                position += memchr::memchr2(b'"', b'\\', bytes.get(position..)?)? + 1;
                if bytes[position - 1] == b'\\' {
                    self.skipped = usize::from(position == bytes.len());
                    position += 1;
                    continue;
                }
                self.is_in_string = false;
            } else {
                let is_top = self.depth == 0;
                // `[` and `{`, and `]` and `}`, differ in one bit.
                let matters = |&byte: &u8| {
                    matches!(byte | 0x20, b'{' | b'}')
                        || byte == b'"'
                        || is_top && matches!(byte, b',' | b':')
                };
                position += bytes[position..].iter().position(matters)? + 1;
                match bytes[position - 1] {
                    b'"' => self.is_in_string = true,
                    b'[' | b'{' => self.depth += 1,
                    _ if is_top => return Some(position - 1),
                    _ => self.depth -= 1,
                }
            }
            if self.depth == 0 && !self.is_in_string {
                return Some(position);
            }
        }
    }
}
