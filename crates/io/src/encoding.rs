//! Finds the encoding of a text and turns it into UTF-8.

use std::borrow::Cow;
use std::io::{self, Write};

use encoding_rs::{CoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::{Seekable, Spool};

const BLOCK: usize = 256 << 10;

/// The same text in UTF-8, going by its byte-order mark or XML declaration. Lines stay the same.
pub fn to_utf8(source: Seekable) -> io::Result<Seekable> {
    let encoding = sniff(&source.bytes(0, 512)?)?;
    if encoding == UTF_8 {
        return Ok(source);
    }
    let mut decoder = encoding.new_decoder();
    let mut spool = Spool::default();
    let mut text = String::with_capacity(BLOCK);
    for offset in (0..source.length()).step_by(BLOCK) {
        let block = source.bytes(offset, BLOCK)?;
        let mut rest = &block[..];
        let is_last = offset + BLOCK as u64 >= source.length();
        loop {
            let (result, read, malformed) = decoder.decode_to_string(rest, &mut text, is_last);
            if malformed {
                return Err(invalid(format!("the text is not valid {}", encoding.name())));
            }
            spool.write_all(text.as_bytes())?;
            text.clear();
            rest = &rest[read..];
            if result == CoderResult::InputEmpty {
                break;
            }
        }
    }
    spool.into_seekable()
}

fn sniff(start: &[u8]) -> io::Result<&'static Encoding> {
    if let Some((encoding, _)) = Encoding::for_bom(start) {
        return Ok(encoding);
    }
    let label = match start {
        [1..=0x7f, 0, 1..=0x7f, 0, ..] => return Ok(UTF_16LE),
        [0, 1..=0x7f, 0, 1..=0x7f, ..] => return Ok(UTF_16BE),
        _ => declared(start).unwrap_or("utf-8"),
    };
    // The declaration was readable as ASCII, so a claim of UTF-16 is a leftover of an editor.
    match Encoding::for_label_no_replacement(label.replace("cp-", "cp").as_bytes()) {
        Some(encoding) if encoding == UTF_16LE || encoding == UTF_16BE => Ok(UTF_8),
        Some(encoding) => Ok(encoding),
        None => Err(invalid(format!("the encoding {label:?} is unknown"))),
    }
}

fn declared(start: &[u8]) -> Option<&str> {
    let declaration =
        start.trim_ascii_start().strip_prefix(b"<?xml")?.split(|&b| b == b'>').next()?;
    let (_, rest) = str::from_utf8(declaration).ok()?.split_once("encoding")?;
    rest.split(['"', '\'']).nth(1)
}

/// The bytes as text. It is owned if some were not UTF-8: those are read as windows-1252, which is
/// what such files nearly always hold.
pub fn decode_utf8(bytes: &[u8]) -> Cow<'_, str> {
    if let Ok(text) = simdutf8::basic::from_utf8(bytes) {
        return text.into();
    }
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text += chunk.valid();
        text += &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0;
    }
    text.into()
}

/// What follows the byte-order mark and white space at the start of a UTF-8 text.
pub fn text_start(bytes: &[u8]) -> &[u8] {
    bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes).trim_ascii_start()
}

fn invalid(cause: String) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, cause)
}
