//! Splits XML into tags and text, and counts its lines.
//!
//! Nearly all of a city model is indentation, plain tags and plain text, which are taken here
//! directly. Everything else, and so every error, goes through `quick-xml`.

use std::borrow::Cow;

use cityconv_driver::Fault;
use cityconv_model::lexical::has_byte;
use quick_xml::events::attributes::Attributes;
use quick_xml::events::{BytesRef, BytesStart, Event};
use quick_xml::{Reader, escape};

use crate::Result;
use crate::blocks::{self, Block, Word};
use crate::numbers::take_numbers;

pub(crate) enum Token<'a> {
    /// A start tag: its name, and whether it closes itself. Its attributes are in [`Tokens`].
    Start {
        name: Word<'a>,
        is_empty: bool,
    },
    End,
    Text(Cow<'a, str>),
    Eof,
}

/// A plain start tag that has been looked at, but not passed.
pub(crate) struct Start<'a> {
    pub(crate) name: Word<'a>,
    pub(crate) is_empty: bool,
    /// The text after it.
    rest: &'a [u8],
}

/// A place to which the tokens can go back, unless a tag has been passed since.
#[derive(Clone, Copy)]
pub(crate) struct Mark<'a> {
    rest: &'a [u8],
    line: u32,
}

pub(crate) struct Tokens<'a> {
    text: &'a str,
    /// The end of the text that is still to be read.
    rest: &'a [u8],
    /// The line on which that starts.
    pub(crate) line: u32,
    /// The names of the open elements.
    open: Vec<Word<'a>>,
    /// The attributes of the last start tag, with their values unescaped.
    pub(crate) attributes: Vec<(Word<'a>, Cow<'a, str>)>,
}

impl<'a> Tokens<'a> {
    pub(crate) fn new(text: &'a str, line: u32) -> Self {
        Self {
            text,
            rest: text.as_bytes(),
            line,
            open: Vec::with_capacity(16),
            attributes: Vec::with_capacity(4),
        }
    }

    pub(crate) fn rest(&self) -> &'a [u8] {
        self.rest
    }

    pub(crate) fn mark(&self) -> Mark<'a> {
        Mark { rest: self.rest, line: self.line }
    }

    pub(crate) fn go_back(&mut self, mark: Mark<'a>) {
        self.rest = mark.rest;
        self.line = mark.line;
    }

    /// The first bytes of an end of the text, as a string.
    #[inline(always)]
    fn start_of(&self, rest: &[u8], length: usize) -> &'a str {
        let start = self.text.len() - rest.len();
        &self.text[start..start + length]
    }

    /// Moves past white space, and returns it.
    pub(crate) fn white_space(&mut self) -> &'a str {
        let before = self.rest;
        self.skip_white_space();
        self.start_of(before, before.len() - self.rest.len())
    }

    /// Nearly all white space is one line break and the indentation of a tag.
    #[inline(always)]
    pub(crate) fn skip_white_space(&mut self) {
        match self.rest {
            [b'<', ..] => {}
            [b'\n', next_line @ ..] | [b'\r', b'\n', next_line @ ..]
                if let Some(rest @ [b'<', ..]) =
                    next_line.get(Block::of(next_line).indentation()..) =>
            {
                self.rest = rest;
                self.line = self.line.saturating_add(1);
            }
            _ => self.skip_any_white_space(),
        }
    }

    #[inline(never)]
    fn skip_any_white_space(&mut self) {
        loop {
            self.rest = match self.rest {
                [b'\n', after @ ..] => {
                    self.line = self.line.saturating_add(1);
                    after
                }
                [b'\r', after @ ..] => after,
                [b' ' | b'\t', ..] => &self.rest[Block::of(self.rest).indentation()..],
                _ => return,
            };
        }
    }

    pub(crate) fn next(&mut self) -> Result<Token<'a>> {
        if self.rest.is_empty() {
            Ok(Token::Eof)
        } else if self.plain_end() {
            Ok(Token::End)
        } else if let Some(start) = self.plain_start() {
            self.pass(&start);
            Ok(Token::Start { name: start.name, is_empty: start.is_empty })
        } else if let Some(text) = self.plain_text() {
            Ok(Token::Text(text.into()))
        } else {
            self.any()
        }
    }

    /// Moves past `</name>`, if that comes next and ends the element that is open.
    #[inline(always)]
    pub(crate) fn plain_end(&mut self) -> bool {
        if let [b'<', b'/', tag @ ..] = self.rest
            && let Some(name) = self.open.last()
            && let Some([b'>', rest @ ..]) = tag.get(name.length..)
            && name.starts(tag)
        {
            self.rest = rest;
            self.open.pop();
            return true;
        }
        false
    }

    /// `<name a="b" c="d">`, on one line, with nothing to unescape and no namespace to declare.
    /// The attributes of the tag before it are gone, even if this one is not passed.
    #[inline(always)]
    pub(crate) fn plain_start(&mut self) -> Option<Start<'a>> {
        let [b'<', tag @ ..] = self.rest else { return None };
        if let [b'!' | b'?' | b'/', ..] = tag {
            return None;
        }
        let name = Word { text: tag, length: blocks::length_before(tag, *b"/>", b' ') };
        let mut rest = &tag[name.length..];
        if !self.attributes.is_empty() {
            self.attributes.clear();
        }
        loop {
            match rest {
                [b'>', rest @ ..] => return Some(Start { name, is_empty: false, rest }),
                [b'/', b'>', rest @ ..] => return Some(Start { name, is_empty: true, rest }),
                [b' ', attribute @ ..] => rest = self.plain_attribute(attribute)?,
                _ => return None,
            }
        }
    }

    /// Notes the attribute at the start of a text, and returns the text after it.
    #[inline(always)]
    fn plain_attribute(&mut self, text: &'a [u8]) -> Option<&'a [u8]> {
        if text.starts_with(b"xmlns") {
            return None;
        }
        let name = Word { text, length: blocks::length_before(text, *b"=>", b' ') };
        let value = text[name.length..].strip_prefix(b"=\"")?;
        let length = blocks::length_before(value, *b"\"&", b' ' - 1);
        let rest = value[length..].strip_prefix(b"\"")?;
        self.attributes.push((name, self.start_of(value, length).into()));
        Some(rest)
    }

    /// Moves past the start tag that was looked at last.
    #[inline(always)]
    pub(crate) fn pass(&mut self, start: &Start<'a>) {
        self.rest = start.rest;
        if !start.is_empty {
            self.open.push(start.name);
        }
    }

    /// Moves past text that leads up to a tag, on one line and with nothing to unescape.
    #[inline(always)]
    pub(crate) fn plain_text(&mut self) -> Option<&'a str> {
        let length = blocks::length_before(self.rest, *b"<&", b'\r');
        let rest @ [b'<', ..] = &self.rest[length..] else { return None };
        let text = self.start_of(self.rest, length);
        self.rest = rest;
        (length > 0).then_some(text)
    }

    /// Moves past numbers and the white space around them, and adds them to a list.
    pub(crate) fn numbers(&mut self, numbers: &mut Vec<f64>) {
        loop {
            let before = self.rest.len();
            self.rest = take_numbers(self.rest, numbers);
            self.skip_white_space();
            if self.rest.len() == before || self.rest.starts_with(b"<") {
                return;
            }
        }
    }

    /// Any one event. A comment or a declaration is empty text.
    #[inline(never)]
    fn any(&mut self) -> Result<Token<'a>> {
        let rest = self.start_of(self.rest, self.rest.len());
        let line = self.line;
        // The reader would take this character for a byte-order mark, and skip it.
        if let Some(mark) = rest.get(..3).filter(|&start| start == "\u{feff}") {
            self.rest = &self.rest[mark.len()..];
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
        self.rest = &self.rest[length..];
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
        let open = self.open.pop().map(Word::bytes);
        if open == Some(name.as_bytes()) {
            return Ok(Token::End);
        }
        let expected = String::from_utf8_lossy(open.unwrap_or_default());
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
        let name = Word::whole(&content[..tag.name().0.len()]);
        self.attributes.clear();
        for attribute in Attributes::new(content, name.length).with_checks(false) {
            let attribute = attribute.map_err(|error| Fault::new(line, error))?;
            let value = unescaped(attribute.value).map_err(|error| Fault::new(line, error))?;
            self.attributes.push((Word::whole(attribute.key.0), value));
        }
        self.pass(&Start { name, is_empty, rest: self.rest });
        Ok(Token::Start { name, is_empty })
    }
}

/// The value of an attribute, with spaces for its line breaks and tabs.
fn unescaped(value: Cow<str>) -> std::result::Result<Cow<str>, escape::EscapeError> {
    if !has_byte(&value, b"&", &[0..=b'\r']) {
        return Ok(value);
    }
    let spaced = value.replace("\r\n", " ").replace(['\t', '\n', '\r'], " ");
    Ok(escape::unescape(&spaced)?.into_owned().into())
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
