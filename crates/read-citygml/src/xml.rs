//! Elements, attributes and text, with resolved names and line numbers.

use std::borrow::Cow;

use cityconv_driver::Fault;
use cityconv_io::limits;
use cityconv_model::vocabulary::gml;
use cityconv_model::{Attribute, Name, Place, Term, Text};

use crate::Result;
use crate::names::{NameKind, Names, Spelling};
use crate::tokens::{Token, Tokens};

const MAX_ATTRIBUTES: usize = 1000;

/// An element whose start tag has been read.
pub(crate) struct Element {
    pub(crate) name: Name,
    pub(crate) spelling: Spelling,
    pub(crate) line: u32,
}

impl Element {
    pub(crate) fn term(&self) -> Term {
        self.name.term()
    }

    /// Where findings about it point.
    pub(crate) fn place(&self) -> Place<'static> {
        Place { object: None, line: self.line }
    }
}

/// What comes first in an element.
pub(crate) enum Content<'a> {
    /// This text, and then the end tag, which has been read.
    Text(Cow<'a, str>),
    /// This text, unless it is only white space, and then the start of a child.
    Child(Cow<'a, str>, Element),
}

/// What becomes of white space at the start of an element's text.
#[derive(Clone, Copy, PartialEq)]
enum LeadingSpace {
    Keep,
    Skip,
}

/// A pull parser whose caller descends into each child that it is given.
pub(crate) struct Xml<'a> {
    tokens: Tokens<'a>,
    names: &'a mut Names,
    /// How many elements are open, counting the document's root.
    depth: usize,
    /// Whether the last start tag closed itself, and its end is yet to be reported.
    is_empty: bool,
}

impl<'a> Xml<'a> {
    pub(crate) fn new(text: &'a str, line: u32, names: &'a mut Names) -> Self {
        Self { tokens: Tokens::new(text, line), names, depth: 1, is_empty: false }
    }

    /// The same for a text that stands inside this many elements.
    pub(crate) fn at_depth(self, depth: usize) -> Self {
        Self { depth, ..self }
    }

    /// The namespaces that are in force, and how many elements are open.
    pub(crate) fn scope(&self) -> (Names, usize) {
        (self.names.clone(), self.depth)
    }

    /// Reads a start tag whose namespace declarations stay in force for good.
    pub(crate) fn open_scope(&mut self) -> Result<Element> {
        self.depth = 0;
        match self.content()? {
            Content::Child(_, element) => Ok(element),
            Content::Text(_) => Err(self.error("the start tag is malformed")),
        }
    }

    /// Reads up to the next child, or to the end of the open element.
    #[inline]
    pub(crate) fn content(&mut self) -> Result<Content<'a>> {
        self.read(LeadingSpace::Keep)
    }

    /// The same, skipping the white space before it.
    #[inline]
    pub(crate) fn trimmed_content(&mut self) -> Result<Content<'a>> {
        self.read(LeadingSpace::Skip)
    }

    fn read(&mut self, leading: LeadingSpace) -> Result<Content<'a>> {
        let mut text = Cow::Borrowed("");
        if std::mem::take(&mut self.is_empty) {
            return Ok(self.leave(text));
        }
        // White space before a child is indentation, so it is not copied until that is ruled out.
        let space = self.tokens.white_space();
        let mut has_pending_space = leading == LeadingSpace::Keep && !space.is_empty();
        loop {
            let line = self.tokens.line;
            let token = self.tokens.next()?;
            if has_pending_space && !matches!(token, Token::Start { .. }) {
                text = space.replace("\r\n", "\n").into();
            }
            has_pending_space = false;
            match token {
                Token::Start { name, is_empty } => {
                    self.is_empty = is_empty;
                    return Ok(Content::Child(text, self.enter(name, line)?));
                }
                Token::End => return Ok(self.leave(text)),
                Token::Text(piece) if text.is_empty() => text = piece,
                Token::Text(piece) => *text.to_mut() += &piece,
                Token::Eof if self.depth <= 1 => return Ok(Content::Text(text)),
                Token::Eof => return Err(self.error("an element is not closed")),
            }
            if leading == LeadingSpace::Skip && text.is_empty() {
                self.tokens.white_space();
            }
        }
    }

    /// Reads past the end of the open element.
    pub(crate) fn skip(&mut self) -> Result<()> {
        while let Content::Child(..) = self.trimmed_content()? {
            self.skip()?;
        }
        Ok(())
    }

    /// Calls `visit` for each attribute of the element that was entered last.
    #[inline]
    pub(crate) fn each_attribute(
        &mut self,
        element: &Element,
        mut visit: impl FnMut(Name, &str),
    ) -> Result<()> {
        for (key, value) in &self.tokens.attributes {
            let (name, _) = self
                .names
                .resolve(key, NameKind::Attribute)
                .map_err(|cause| Fault::new(element.line, cause))?;
            visit(name, value);
        }
        Ok(())
    }

    /// The `gml:id` of the element that was entered last, and its other attributes.
    #[inline]
    pub(crate) fn attributes(
        &mut self,
        element: &Element,
    ) -> Result<(Option<Text>, Vec<Attribute>)> {
        let mut id = None;
        let mut others = Vec::<Attribute>::new();
        let mut has_too_many = false;
        let mut has_repeat = false;
        self.each_attribute(element, |name, value| match name.term() {
            gml::id => id = Some(value.into()),
            _ if others.len() >= MAX_ATTRIBUTES => has_too_many = true,
            _ if others.iter().any(|other| other.name == name) => has_repeat = true,
            _ => others.push(Attribute { name, value: value.into() }),
        })?;
        if has_too_many || has_repeat {
            let cause = format!(
                "<{}> repeats an attribute, or has more than {MAX_ATTRIBUTES}",
                element.name
            );
            if has_repeat {
                return Err(Fault::new(element.line, cause));
            }
            return Err(Fault::limit(element.line, cause));
        }
        Ok((id, others))
    }

    #[inline]
    fn enter(&mut self, name: &str, line: u32) -> Result<Element> {
        if self.tokens.attributes.iter().any(|(key, _)| declared_prefix(key).is_some()) {
            self.declare_namespaces(line)?;
        }
        self.depth += 1;
        if self.depth > limits::NESTING {
            let cause = format!("elements nest deeper than the limit of {}", limits::NESTING);
            return Err(Fault::limit(line, cause));
        }
        let (name, spelling) =
            self.names.resolve(name, NameKind::Element).map_err(|cause| Fault::new(line, cause))?;
        Ok(Element { name, spelling, line })
    }

    /// Takes the `xmlns` attributes out of the last start tag, and puts them in force.
    fn declare_namespaces(&mut self, line: u32) -> Result<()> {
        let declarations =
            self.tokens.attributes.extract_if(.., |(key, _)| declared_prefix(key).is_some());
        for (key, uri) in declarations {
            let prefix = declared_prefix(key).unwrap_or_default();
            self.names
                .declare(prefix, uri.trim_ascii(), self.depth)
                .map_err(|cause| Fault::limit(line, cause))?;
        }
        Ok(())
    }

    #[inline]
    fn leave(&mut self, text: Cow<'a, str>) -> Content<'a> {
        self.depth -= 1;
        self.names.leave(self.depth);
        Content::Text(text)
    }

    /// The line that has been reached.
    pub(crate) fn line(&self) -> u32 {
        self.tokens.line
    }

    fn error(&self, cause: impl ToString) -> Fault {
        Fault::new(self.tokens.line, cause)
    }
}

#[inline]
fn declared_prefix(attribute: &str) -> Option<&str> {
    let rest = attribute.strip_prefix("xmlns")?;
    if rest.is_empty() { Some(rest) } else { rest.strip_prefix(':') }
}
