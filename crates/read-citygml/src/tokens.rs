//! Splits XML into tags and text, and counts its lines.
//!
//! Nearly all of a city model is indentation, plain tags and plain text, which are taken here
//! directly. Everything else, and so every error, goes through `quick-xml`.

use std::borrow::Cow;

use cityconv_driver::Fault;
use quick_xml::events::attributes::Attributes;
use quick_xml::events::{BytesRef, BytesStart, Event};
use quick_xml::{Reader, escape};

use crate::{Result, words};

pub(crate) enum Token<'a> {
    /// A start tag: its name, and whether it closes itself. Its attributes are in [`Tokens`].
    Start {
        name: &'a str,
        is_empty: bool,
    },
    End,
    Text(Cow<'a, str>),
    Eof,
}

pub(crate) struct Tokens<'a> {
    text: &'a str,
    position: usize,
    /// The line at that position.
    pub(crate) line: u32,
    /// The names of the open elements.
    open: Vec<&'a str>,
    /// The attributes of the last start tag, with their values unescaped.
    pub(crate) attributes: Vec<(&'a str, Cow<'a, str>)>,
}

/// The bytes that cannot be in a name.
static ENDS_NAME: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0;
    while byte < 128 {
        table[byte] = matches!(byte as u8, 0..=b' ' | b'/' | b'>' | b'<' | b'=' | b'"' | b'\'');
        byte += 1;
    }
    table
};

impl<'a> Tokens<'a> {
    pub(crate) fn new(text: &'a str, line: u32) -> Self {
        Self {
            text,
            position: 0,
            line,
            open: Vec::with_capacity(16),
            attributes: Vec::with_capacity(4),
        }
    }

    /// Moves past white space, and returns it.
    #[inline]
    pub(crate) fn white_space(&mut self) -> &'a str {
        let rest = &self.text[self.position..];
        let mut bytes = rest.as_bytes();
        if bytes.first().is_some_and(|&first| first > b' ') {
            return "";
        }
        loop {
            if let [b'\n', after @ ..] | [b'\r', b'\n', after @ ..] = bytes {
                self.line = self.line.saturating_add(1);
                bytes = after;
            }
            if let [indent @ (b' ' | b'\t'), after @ ..] = bytes {
                bytes = words::after_run(after, *indent);
            }
            match bytes {
                [b'<', ..] => break,
                [b'\n' | b' ' | b'\t', ..] => {}
                [b'\r', after @ ..] => bytes = after,
                _ => break,
            }
        }
        let length = rest.len() - bytes.len();
        self.position += length;
        &rest[..length]
    }

    #[inline]
    pub(crate) fn next(&mut self) -> Result<Token<'a>> {
        let plain = match self.text.as_bytes()[self.position..] {
            [] => Some(Token::Eof),
            [b'<', b'/', ..] => self.plain_end(),
            [b'<', b'!' | b'?', ..] | [b'&', ..] => None,
            [b'<', ..] => self.plain_start(),
            _ => self.plain_text(),
        };
        match plain {
            Some(token) => Ok(token),
            None => self.any(),
        }
    }

    /// `</name>`, for the element that is open.
    #[inline]
    fn plain_end(&mut self) -> Option<Token<'a>> {
        let name = self.open.last()?.as_bytes();
        let rest = &self.text.as_bytes()[self.position + 2..];
        if rest.get(name.len()) != Some(&b'>') || !words::is_same(&rest[..name.len()], name) {
            return None;
        }
        self.position += name.len() + 3;
        self.open.pop();
        Some(Token::End)
    }

    /// `<name a="b" c="d">`, on one line and with nothing to unescape.
    #[inline]
    fn plain_start(&mut self) -> Option<Token<'a>> {
        let text = self.text;
        let bytes = text.as_bytes();
        let name_end = |start: usize| {
            let start = start + words::plain_name_length(&bytes[start..]);
            Some(start + bytes[start..].iter().position(|&byte| ENDS_NAME[usize::from(byte)])?)
        };
        let mut end = name_end(self.position + 1)?;
        let name = &text[self.position + 1..end];
        self.attributes.clear();
        let is_empty = loop {
            match bytes[end..] {
                [b'>', ..] => break false,
                [b'/', b'>', ..] => break true,
                [b' ', ..] => {
                    let equals = name_end(end + 1)?;
                    let value = text[equals..].strip_prefix("=\"")?;
                    let value = &value[..memchr::memchr(b'"', value.as_bytes())?];
                    if needs_unescaping(value) {
                        return None;
                    }
                    self.attributes.push((&text[end + 1..equals], value.into()));
                    end = equals + value.len() + 3;
                }
                _ => return None,
            }
        };
        self.position = end + 1 + usize::from(is_empty);
        Some(self.start(name, is_empty))
    }

    /// Text up to a tag, on one line and with nothing to unescape.
    #[inline]
    fn plain_text(&mut self) -> Option<Token<'a>> {
        let rest = &self.text[self.position..];
        let length = memchr::memchr3(b'<', b'&', b'\n', rest.as_bytes())?;
        let text = &rest[..length];
        if rest.as_bytes()[length] != b'<' || memchr::memchr(b'\r', text.as_bytes()).is_some() {
            return None;
        }
        self.position += length;
        Some(Token::Text(text.into()))
    }

    #[inline]
    fn start(&mut self, name: &'a str, is_empty: bool) -> Token<'a> {
        if !is_empty {
            self.open.push(name);
        }
        Token::Start { name, is_empty }
    }

    /// Any one event. A comment or a declaration is empty text.
    #[inline(never)]
    fn any(&mut self) -> Result<Token<'a>> {
        let rest = &self.text[self.position..];
        let line = self.line;
        // The reader would take this character for a byte-order mark, and skip it.
        if let Some(mark) = rest.get(..3).filter(|&start| start == "\u{feff}") {
            self.position += mark.len();
            return Ok(Token::Text(mark.into()));
        }
        let mut reader = Reader::from_str(rest);
        reader.config_mut().allow_unmatched_ends = true;
        let event = match reader.read_event() {
            Ok(event) => event,
            Err(_) if rest.starts_with('&') => {
                return Err(Fault::new(line, "a bare & must be written as &amp;"));
            }
            Err(error) => return Err(Fault::new(line, error)),
        };
        let length = reader.buffer_position() as usize;
        let line_breaks = memchr::memchr_iter(b'\n', &rest.as_bytes()[..length]).count();
        self.position += length;
        self.line = line.saturating_add(line_breaks as u32);
        let is_empty = matches!(event, Event::Empty(_));
        Ok(match event {
            Event::Start(tag) | Event::Empty(tag) => {
                self.any_start(&rest[1..][..tag.len()], &tag, is_empty, line)?
            }
            Event::End(tag) => self.any_end(&tag, line)?,
            Event::Text(text) => Token::Text(text.xml10_content()),
            Event::CData(text) => Token::Text(text.xml10_content()),
            Event::GeneralRef(reference) => {
                Token::Text(entity(&reference).map_err(|cause| Fault::new(line, cause))?)
            }
            Event::Eof => Token::Eof,
            _ => Token::Text("".into()),
        })
    }

    fn any_end(&mut self, name: &str, line: u32) -> Result<Token<'a>> {
        let open = self.open.pop();
        if open == Some(name) {
            return Ok(Token::End);
        }
        let expected = open.unwrap_or_default();
        Err(Fault::new(line, format!("expected `</{expected}>`, but `</{name}>` was found")))
    }

    /// `content` is what stands between the brackets.
    fn any_start(
        &mut self,
        content: &'a str,
        tag: &BytesStart,
        is_empty: bool,
        line: u32,
    ) -> Result<Token<'a>> {
        let name = &content[..tag.name().0.len()];
        self.attributes.clear();
        for attribute in Attributes::new(content, name.len()).with_checks(false) {
            let attribute = attribute.map_err(|error| Fault::new(line, error))?;
            let spaced = attribute.value.replace("\r\n", " ").replace(['\t', '\n', '\r'], " ");
            let value = escape::unescape(&spaced).map_err(|error| Fault::new(line, error))?;
            self.attributes.push((attribute.key.0, value.into_owned().into()));
        }
        Ok(self.start(name, is_empty))
    }
}

#[inline]
fn needs_unescaping(value: &str) -> bool {
    // Without an early exit, the compiler checks many bytes at once.
    value.bytes().fold(false, |found, byte| found | (byte == b'&') | (byte < b' '))
}

fn entity(reference: &BytesRef) -> std::result::Result<Cow<'static, str>, String> {
    match (reference.resolve_char_ref(), escape::resolve_xml_entity(reference)) {
        (Ok(Some(character)), _) => Ok(character.to_string().into()),
        (_, Some(text)) => Ok(text.into()),
        _ => Err(format!(
            "&{}; is not a character or a predefined entity; no other is read",
            &**reference
        )),
    }
}
