//! Steps through a JSON text of any size, one value at a time.

use cityconv_driver::Fault;
use cityconv_io::{Extent, Window, limits};
use serde::de::DeserializeOwned;

use crate::{Result, schema};

pub(crate) struct Scanner<'a> {
    window: Window<'a>,
    pub(crate) offset: u64,
}

impl<'a> Scanner<'a> {
    pub(crate) fn new(window: Window<'a>) -> Self {
        Self { window, offset: 0 }
    }

    /// The next byte that is no white space, byte-order mark or record separator.
    pub(crate) fn peek(&mut self) -> Result<Option<u8>> {
        loop {
            match self.window.from(self.offset, 3)? {
                [b' ' | b'\n' | b'\r' | b'\t' | 0x1e, ..] => self.offset += 1,
                [0xef, 0xbb, 0xbf, ..] => self.offset += 3,
                bytes => return Ok(bytes.first().copied()),
            }
        }
    }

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
        mut each: impl FnMut(&mut Self, String, (u64, u32)) -> Result<()>,
    ) -> Result<()> {
        self.between(*b"{}", |scanner| {
            scanner.peek()?;
            let start = (scanner.offset, scanner.line());
            let key = scanner.parse()?;
            scanner.expect(b':')?;
            each(scanner, key, start)
        })
    }

    /// A list of lists of `N` numbers each.
    pub(crate) fn tuples<const N: usize>(&mut self) -> Result<Vec<[f64; N]>> {
        let mut tuples = Vec::new();
        self.between(*b"[]", |scanner| {
            scanner.peek()?;
            tuples.try_reserve(1).map_err(|_| {
                scanner.error("the vertices do not fit in memory; convert a CityJSONSeq instead")
            })?;
            match compact_tuple(scanner.window.from(scanner.offset, 256)?) {
                Some((tuple, length)) => {
                    scanner.offset += length as u64;
                    tuples.push(tuple);
                }
                None => {
                    let numbers: Vec<f64> = scanner.parse()?;
                    tuples.push(
                        numbers.try_into().map_err(|_| {
                            scanner.error(format!("a vertex must have {N} numbers"))
                        })?,
                    );
                }
            }
            Ok(())
        })?;
        tuples.shrink_to_fit();
        Ok(tuples)
    }

    /// Moves past the next value, and returns its text and its line.
    pub(crate) fn value(&mut self) -> Result<(&[u8], u32)> {
        self.peek()?;
        let (start, line, mut value) = (self.offset, self.line(), ValueEnd::default());
        let loaded = self.window.from(start, 256)?;
        let (found, mut length) = (value.find(loaded), loaded.len());
        length = match found {
            Some(length) => length,
            // A long value is measured before it is loaded, as it may be past the limit.
            None => loop {
                let block = self.window.source().bytes(start + length as u64, 64 << 10)?;
                match value.find(&block) {
                    Some(rest) => break length + rest,
                    None if block.is_empty() => {
                        return Err(Fault::new(
                            line,
                            "the file ends inside the value that starts on this line",
                        ));
                    }
                    None if length as u64 > limits::MEMBER_BYTES => {
                        return Err(Fault::member_too_large(line));
                    }
                    None => length += block.len(),
                }
            },
        };
        self.offset += length as u64;
        Ok((&self.window.from(start, length)?[..length], line))
    }

    pub(crate) fn parse<T: DeserializeOwned>(&mut self) -> Result<T> {
        let (bytes, line) = self.value()?;
        schema::parse(&cityconv_io::decode_utf8(bytes), line)
    }

    /// The next line that is not blank.
    pub(crate) fn next_line(&mut self) -> Result<Option<Extent>> {
        if self.peek()?.is_none() {
            return Ok(None);
        }
        let (offset, line) = (self.offset, self.line());
        self.offset = self.window.after(offset, b"\n")?.unwrap_or(self.window.end());
        match self.offset - offset {
            length @ ..=limits::MEMBER_BYTES => {
                Ok(Some(Extent { offset, length: length as u32, line }))
            }
            _ => Err(Fault::member_too_large(line)),
        }
    }

    pub(crate) fn line(&mut self) -> u32 {
        self.window.line(self.offset)
    }

    pub(crate) fn error(&mut self, cause: impl ToString) -> Fault {
        Fault::new(self.line(), cause)
    }
}

/// A tuple without white space, as nearly all are, and its length.
fn compact_tuple<const N: usize>(bytes: &[u8]) -> Option<([f64; N], usize)> {
    let (mut tuple, mut position) = ([0.0; N], 0);
    for (index, number) in tuple.iter_mut().enumerate() {
        (*bytes.get(position)? == if index == 0 { b'[' } else { b',' }).then_some(())?;
        let (value, length) = fast_float2::parse_partial::<f64, _>(&bytes[position + 1..])
            .ok()
            .filter(|(value, _)| value.is_finite())?;
        (*number, position) = (value, position + 1 + length);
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
                    (self.skipped, position) = (usize::from(position == bytes.len()), position + 1);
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
