//! Steps through the outer levels of a JSON text, and parses only the values that are asked for.
//!
//! The end of a value is found by counting brackets outside strings. So a collection of any size
//! takes the memory of its largest feature.

use std::borrow::Cow;
use std::io::{BufRead, BufReader};

use cityconv_driver::{Fault, Seekable};
use cityconv_io::{SeekableReader, decode_utf8};
use serde_json::Value;

/// What stands before each text of a sequence by RFC 8142.
pub(crate) const RECORD_SEPARATOR: u8 = 0x1e;
const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();
/// A parsed value takes many times the memory of its text.
const VALUE_BYTES: usize = 64 << 20;
/// Python and GDAL write these for numbers that JSON lacks.
const NOT_FINITE: [&[u8]; 3] = [b"NaN", b"-Infinity", b"Infinity"];

pub(crate) struct Scanner {
    reader: BufReader<SeekableReader>,
    pub(crate) line: u32,
    /// The first line of a value that was not UTF-8.
    pub(crate) misencoded_line: Option<u32>,
}

impl Scanner {
    pub(crate) fn new(bytes: &Seekable) -> Result<Self, Fault> {
        let mut reader = BufReader::new(bytes.reader());
        if reader.fill_buf()?.starts_with(BYTE_ORDER_MARK) {
            reader.consume(BYTE_ORDER_MARK.len());
        }
        Ok(Self { reader, line: 1, misencoded_line: None })
    }

    /// The next byte that is not white space. It stays unread.
    pub(crate) fn peek(&mut self) -> Result<Option<u8>, Fault> {
        while let Some(&byte) = self.reader.fill_buf()?.first() {
            if !byte.is_ascii_whitespace() && byte != RECORD_SEPARATOR {
                return Ok(Some(byte));
            }
            self.line = self.line.saturating_add(u32::from(byte == b'\n'));
            self.reader.consume(1);
        }
        Ok(None)
    }

    /// Reads this sign, if it comes next.
    pub(crate) fn take(&mut self, sign: u8) -> Result<bool, Fault> {
        let is_next = self.peek()? == Some(sign);
        self.reader.consume(usize::from(is_next));
        Ok(is_next)
    }

    pub(crate) fn expect(&mut self, sign: u8) -> Result<(), Fault> {
        match self.peek()? {
            None => Err(self.cut_off()),
            Some(_) if self.take(sign)? => Ok(()),
            Some(_) => Err(Fault::new(self.line, format!("expected `{}`", char::from(sign)))),
        }
    }

    /// The name of the next member of the open object, or none at its end.
    pub(crate) fn key(&mut self) -> Result<Option<String>, Fault> {
        self.take(b',')?;
        if self.take(b'}')? {
            return Ok(None);
        }
        let Value::String(key) = self.value()? else {
            return Err(Fault::new(self.line, "expected the name of a member"));
        };
        self.expect(b':')?;
        Ok(Some(key))
    }

    pub(crate) fn skip(&mut self) -> Result<(), Fault> {
        self.pass(|_, _| Ok(()))
    }

    pub(crate) fn value(&mut self) -> Result<Value, Fault> {
        self.peek()?;
        let line = self.line;
        let mut bytes = Vec::new();
        self.pass(|byte, is_quoted| {
            if bytes.len() >= VALUE_BYTES {
                let mebibytes = VALUE_BYTES >> 20;
                let cause = format!("one feature is larger than the limit of {mebibytes} MiB");
                return Err(Fault::limit(line, cause));
            }
            bytes.push(byte);
            if !is_quoted
                && matches!(byte, b'N' | b'y')
                && let Some(word) = NOT_FINITE.iter().find(|word| bytes.ends_with(word))
            {
                bytes.truncate(bytes.len() - word.len());
                bytes.extend(b"null");
            }
            Ok(())
        })?;
        let text = decode_utf8(&bytes);
        if matches!(text, Cow::Owned(_)) {
            self.misencoded_line.get_or_insert(line);
        }
        serde_json::from_str(&text).map_err(|error| {
            // Its own position counts from the start of the value.
            let message = error.to_string();
            let cause = message.split(" at line ").next().unwrap_or_default();
            let line = line.saturating_add(error.line().saturating_sub(1) as u32);
            Fault::new(line, format!("this is not valid JSON: {cause}"))
        })
    }

    /// Visits each byte of the next value, and tells whether it is inside a string.
    fn pass(&mut self, mut visit: impl FnMut(u8, bool) -> Result<(), Fault>) -> Result<(), Fault> {
        self.peek()?;
        let mut depth = 0u64;
        let mut is_quoted = false;
        let mut is_escaped = false;
        loop {
            let block = self.reader.fill_buf()?;
            if block.is_empty() {
                return Err(self.cut_off());
            }
            for (index, &byte) in block.iter().enumerate() {
                match byte {
                    _ if is_escaped => is_escaped = false,
                    b'\\' if is_quoted => is_escaped = true,
                    b'"' => is_quoted = !is_quoted,
                    _ if is_quoted => {}
                    b',' | b'}' | b']' if depth == 0 => {
                        self.reader.consume(index);
                        return Ok(());
                    }
                    b'{' | b'[' => depth += 1,
                    b'}' | b']' => depth -= 1,
                    _ => {}
                }
                visit(byte, is_quoted)?;
                self.line = self.line.saturating_add(u32::from(byte == b'\n'));
                if depth == 0 && !is_quoted && matches!(byte, b'"' | b'}' | b']') {
                    self.reader.consume(index + 1);
                    return Ok(());
                }
            }
            let length = block.len();
            self.reader.consume(length);
        }
    }

    fn cut_off(&self) -> Fault {
        Fault::new(self.line, "the file ends in the middle of the JSON text")
    }
}
