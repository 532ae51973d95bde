//! Elements, attributes and text from `quick-xml`, with resolved names and line numbers.

use std::borrow::Cow;

use cityconv_io::{ReadError, limits};
use cityconv_model::vocabulary::gml;
use cityconv_model::{Attribute, Name, Term, Text};
use quick_xml::events::{BytesRef, BytesStart, Event};
use quick_xml::{Reader, escape};

use crate::Result;
use crate::names::{Names, Spelling};

const MAX_ATTRIBUTES: usize = 1000;

/// An element whose start tag has been read.
pub(crate) struct Element<'a> {
    pub(crate) name: Name,
    pub(crate) spelling: Spelling,
    pub(crate) line: u32,
    start: BytesStart<'a>,
}

impl Element<'_> {
    pub(crate) fn term(&self) -> Term {
        self.name.term()
    }
}

/// What comes first in an element.
pub(crate) enum Content<'a> {
    /// This text, and then the end tag, which has been read.
    Text(Cow<'a, str>),
    /// This text, and then the start of a child.
    Child(Cow<'a, str>, Element<'a>),
}

pub(crate) struct Xml<'a> {
    reader: Reader<&'a [u8]>,
    text: &'a str,
    names: &'a mut Names,
    /// How many elements are open, counting the document's root.
    depth: usize,
    /// Whether the last start tag closed itself, and its end is yet to be reported.
    is_empty: bool,
    /// The position up to which lines are counted, and the line there.
    counted: (usize, u32),
}

impl<'a> Xml<'a> {
    pub(crate) fn new(text: &'a str, line: u32, names: &'a mut Names) -> Self {
        Self {
            reader: Reader::from_str(text),
            text,
            names,
            depth: 1,
            is_empty: false,
            counted: (0, line),
        }
    }

    /// Reads a start tag whose namespace declarations stay in force for good.
    pub(crate) fn open_scope(&mut self) -> Result<Element<'a>> {
        self.depth = 0;
        match self.content()? {
            Content::Child(_, element) => Ok(element),
            Content::Text(_) => Err(self.error("the start tag is malformed")),
        }
    }

    /// Reads up to the next child, or to the end of the open element.
    #[inline]
    pub(crate) fn content(&mut self) -> Result<Content<'a>> {
        self.read(false)
    }

    /// The same, skipping the white space before it.
    #[inline]
    pub(crate) fn trimmed_content(&mut self) -> Result<Content<'a>> {
        self.read(true)
    }

    fn read(&mut self, trim: bool) -> Result<Content<'a>> {
        let mut text = Cow::Borrowed("");
        if std::mem::take(&mut self.is_empty) {
            return Ok(self.leave(text));
        }
        self.reader.config_mut().trim_text_start = trim;
        loop {
            let piece = match self.reader.read_event() {
                Ok(Event::Start(start)) => return Ok(Content::Child(text, self.enter(start)?)),
                Ok(Event::Empty(start)) => {
                    self.is_empty = true;
                    return Ok(Content::Child(text, self.enter(start)?));
                }
                Ok(Event::End(_)) => return Ok(self.leave(text)),
                Ok(Event::Eof) if self.depth <= 1 => return Ok(Content::Text(text)),
                Ok(Event::Eof) => return Err(self.error("an element is not closed")),
                Ok(Event::Text(piece)) => piece.xml10_content(),
                Ok(Event::CData(piece)) => piece.xml10_content(),
                Ok(Event::GeneralRef(reference)) => self.entity(&reference)?,
                Ok(_) => continue,
                Err(error) => {
                    let line = self.line_at(self.reader.error_position() as usize);
                    return Err(ReadError::new(line, error));
                }
            };
            self.reader.config_mut().trim_text_start = false;
            if text.is_empty() { text = piece } else { *text.to_mut() += &piece }
        }
    }

    /// Reads past the end of the open element.
    pub(crate) fn skip(&mut self) -> Result<()> {
        while let Content::Child(..) = self.trimmed_content()? {
            self.skip()?;
        }
        Ok(())
    }

    /// Calls `visit` for each attribute that is no namespace declaration.
    #[inline]
    pub(crate) fn each_attribute<'e>(
        &mut self,
        element: &'e Element,
        mut visit: impl FnMut(Name, Cow<'e, str>),
    ) -> Result<()> {
        if element.start.attributes_raw().is_empty() {
            return Ok(());
        }
        let fault = |cause: &dyn ToString| ReadError::new(element.line, cause.to_string());
        for attribute in element.start.attributes().with_checks(false) {
            let attribute = attribute.map_err(|error| fault(&error))?;
            if declared_prefix(attribute.key.0).is_none() {
                let (name, _) =
                    self.names.resolve(attribute.key.0, true).map_err(|cause| fault(&cause))?;
                visit(name, unescape(attribute.value).map_err(|error| fault(&error))?);
            }
        }
        Ok(())
    }

    /// The `gml:id` of an element, and its other attributes.
    pub(crate) fn attributes(
        &mut self,
        element: &Element,
    ) -> Result<(Option<Text>, Vec<Attribute>)> {
        let (mut id, mut others, mut is_malformed) = (None, Vec::<Attribute>::new(), false);
        self.each_attribute(element, |name, value| match name.term() {
            gml::id => id = Some(value.into()),
            _ if others.len() >= MAX_ATTRIBUTES
                || others.iter().any(|other| other.name == name) =>
            {
                is_malformed = true
            }
            _ => others.push(Attribute { name, value: value.into() }),
        })?;
        if is_malformed {
            let cause = format!(
                "<{}> repeats an attribute, or has more than {MAX_ATTRIBUTES}",
                element.name
            );
            return Err(ReadError::new(element.line, cause));
        }
        Ok((id, others))
    }

    #[inline]
    fn enter(&mut self, start: BytesStart<'a>) -> Result<Element<'a>> {
        let line = self.line_at(self.reader.buffer_position() as usize - start.len());
        if start.attributes_raw().len() > 8 && start.attributes_raw().contains("xmlns") {
            self.declare(&start).map_err(|cause| ReadError::new(line, cause))?;
        }
        self.depth += 1;
        if self.depth > limits::NESTING {
            return Err(ReadError::new(
                line,
                format!("elements nest deeper than the limit of {}", limits::NESTING),
            ));
        }
        let (name, spelling) = self
            .names
            .resolve(start.name().0, false)
            .map_err(|cause| ReadError::new(line, cause))?;
        Ok(Element { name, spelling, line, start })
    }

    #[inline]
    fn leave(&mut self, text: Cow<'a, str>) -> Content<'a> {
        self.depth -= 1;
        self.names.leave(self.depth);
        Content::Text(text)
    }

    fn declare(&mut self, start: &BytesStart) -> std::result::Result<(), String> {
        for attribute in start.attributes().with_checks(false) {
            let attribute = attribute.map_err(|error| error.to_string())?;
            if let Some(prefix) = declared_prefix(attribute.key.0) {
                let uri = unescape(attribute.value).map_err(|error| error.to_string())?;
                self.names.declare(prefix, uri.trim_ascii(), self.depth)?;
            }
        }
        Ok(())
    }

    fn entity(&mut self, reference: &BytesRef) -> Result<Cow<'a, str>> {
        match (reference.resolve_char_ref(), escape::resolve_xml_entity(reference)) {
            (Ok(Some(character)), _) => Ok(character.to_string().into()),
            (_, Some(text)) => Ok(text.into()),
            _ => Err(self.error(format!(
                "&{}; is not a character or a predefined entity; no other is read",
                &**reference
            ))),
        }
    }

    #[inline]
    fn line_at(&mut self, position: usize) -> u32 {
        let (from, line) = self.counted;
        if let Some(bytes) = self.text.as_bytes().get(from..position) {
            self.counted =
                (position, line.saturating_add(memchr::memchr_iter(b'\n', bytes).count() as u32));
        }
        self.counted.1
    }

    pub(crate) fn error(&mut self, cause: impl ToString) -> ReadError {
        ReadError::new(self.line_at(self.reader.buffer_position() as usize), cause)
    }
}

fn declared_prefix(attribute: &str) -> Option<&str> {
    let rest = attribute.strip_prefix("xmlns")?;
    if rest.is_empty() { Some(rest) } else { rest.strip_prefix(':') }
}

#[inline]
fn unescape(value: Cow<'_, str>) -> std::result::Result<Cow<'_, str>, escape::EscapeError> {
    if !value.bytes().fold(false, |found, byte| found | (byte == b'&') | (byte < b' ')) {
        return Ok(value);
    }
    Ok(escape::unescape(&value.replace("\r\n", " ").replace(['\t', '\n', '\r'], " "))?
        .into_owned()
        .into())
}
