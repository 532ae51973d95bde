//! Elements, attributes and text, with resolved names and line numbers.

use std::borrow::Cow;

use cityconv_driver::Fault;
use cityconv_io::limits;
use cityconv_model::vocabulary::gml;
use cityconv_model::{Attribute, Name, Place, Term, Text};

use crate::Result;
use crate::blocks::Word;
use crate::names::{NameKind, Names, Spelling};
use crate::tokens::{Token, Tokens};

const MAX_ATTRIBUTES: usize = 1000;

/// An element whose start tag has been read.
#[derive(Clone)]
pub(crate) struct Element {
    pub(crate) name: Name,
    pub(crate) spelling: Spelling,
    pub(crate) line: u32,
}

impl Default for Element {
    /// A place for [`Xml::next_child`] to fill.
    fn default() -> Self {
        Self { name: Term::UNKNOWN.into(), spelling: Spelling::Other, line: 0 }
    }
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

/// The tag that comes next. This is small enough to be returned in a register.
enum Next {
    /// The start of a child of the vocabulary, on this line.
    Start(Term, Spelling, u32),
    End,
    /// Text, or a tag that needs more care. It has not been passed.
    Other,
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
    #[inline(always)]
    pub(crate) fn content(&mut self) -> Result<Content<'a>> {
        if let Some(text) = self.plain_leaf() {
            return Ok(Content::Text(text.into()));
        }
        self.tag_or_more(LeadingSpace::Keep)
    }

    /// The same, skipping the white space before it.
    #[inline(always)]
    pub(crate) fn trimmed_content(&mut self) -> Result<Content<'a>> {
        self.tag_or_more(LeadingSpace::Skip)
    }

    #[inline(always)]
    fn tag_or_more(&mut self, leading: LeadingSpace) -> Result<Content<'a>> {
        match self.plain_tag(leading) {
            Next::Start(term, spelling, line) => {
                Ok(Content::Child("".into(), Element { name: term.into(), spelling, line }))
            }
            Next::End => Ok(Content::Text("".into())),
            Next::Other => self.read(leading),
        }
    }

    /// Replaces `child` by the next one, or returns false at the end of the open element. `text` is
    /// told of any that is in the way, with the line that has been reached.
    ///
    /// To return the element would copy it just after it was written, which stalls the processor.
    #[inline(always)]
    pub(crate) fn next_child(
        &mut self,
        child: &mut Element,
        text: impl FnOnce(&str, u32),
    ) -> Result<bool> {
        match self.plain_tag(LeadingSpace::Skip) {
            Next::Start(term, spelling, line) => {
                *child = Element { name: term.into(), spelling, line };
                Ok(true)
            }
            Next::End => Ok(false),
            Next::Other => self.any_child(child, text),
        }
    }

    #[inline(never)]
    fn any_child(&mut self, child: &mut Element, tell: impl FnOnce(&str, u32)) -> Result<bool> {
        let (text, next) = match self.read(LeadingSpace::Skip)? {
            Content::Text(text) => (text, None),
            Content::Child(text, next) => (text, Some(next)),
        };
        if !text.trim_ascii().is_empty() {
            tell(&text, self.line());
        }
        let Some(next) = next else { return Ok(false) };
        *child = next;
        Ok(true)
    }

    /// The text that is still to be read.
    pub(crate) fn rest(&self) -> &'a [u8] {
        self.tokens.rest()
    }

    /// Replaces the numbers by those in the open element, and reads past its end. If it has
    /// anything else in it, this reads nothing and returns false.
    pub(crate) fn plain_numbers(&mut self, numbers: &mut Vec<f64>) -> bool {
        numbers.clear();
        let leaf = self.leaf(|tokens| {
            tokens.numbers(numbers);
            Some(())
        });
        leaf.is_some()
    }

    /// The text of the open element if that is all it has, and is plain.
    #[inline(never)]
    fn plain_leaf(&mut self) -> Option<&'a str> {
        self.leaf(Tokens::plain_text)
    }

    /// Reads the content of the open element by `read`, and then its end tag; or else nothing.
    #[inline(always)]
    fn leaf<T>(&mut self, read: impl FnOnce(&mut Tokens<'a>) -> Option<T>) -> Option<T> {
        let mark = self.tokens.mark();
        if !self.is_empty
            && let Some(content) = read(&mut self.tokens)
            && self.tokens.plain_end()
        {
            self.leave();
            return Some(content);
        }
        self.tokens.go_back(mark);
        None
    }

    /// Takes the tags that most of a file consists of, without the cost of the general case.
    #[inline(never)]
    fn plain_tag(&mut self, leading: LeadingSpace) -> Next {
        if std::mem::take(&mut self.is_empty) {
            self.leave();
            return Next::End;
        }
        let mark = self.tokens.mark();
        self.tokens.skip_white_space();
        if leading == LeadingSpace::Skip && self.tokens.plain_end() {
            self.leave();
            return Next::End;
        }
        if self.depth < limits::NESTING
            && let Some(start) = self.tokens.plain_start()
            && let Some((term, spelling)) = self.names.recent(start.name, NameKind::Element)
        {
            self.tokens.pass(&start);
            self.is_empty = start.is_empty;
            self.depth += 1;
            return Next::Start(term, spelling, self.tokens.line);
        }
        self.tokens.go_back(mark);
        Next::Other
    }

    /// The general case, after [`Self::plain_tag`] has found none.
    #[inline(never)]
    fn read(&mut self, leading: LeadingSpace) -> Result<Content<'a>> {
        let mut text = Cow::Borrowed("");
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
                Token::End => {
                    self.leave();
                    return Ok(Content::Text(text));
                }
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

    /// Whether the element that was entered last has any attribute.
    #[inline(always)]
    pub(crate) fn has_attributes(&self) -> bool {
        !self.tokens.attributes.is_empty()
    }

    /// Calls `visit` for each attribute of the element that was entered last.
    #[inline(always)]
    pub(crate) fn each_attribute(
        &mut self,
        element: &Element,
        mut visit: impl FnMut(&Name, &str),
    ) -> Result<()> {
        for &(key, ref value) in &self.tokens.attributes {
            let name = match self.names.recent(key, NameKind::Attribute) {
                Some((term, _)) => term.into(),
                None => {
                    let resolved = self.names.resolve(key, NameKind::Attribute);
                    resolved.map_err(|cause| Fault::new(element.line, cause))?.0
                }
            };
            visit(&name, value);
        }
        Ok(())
    }

    /// Gives the `gml:id` of the element that was entered last to `id`, and the rest to `others`.
    pub(crate) fn attributes(
        &mut self,
        element: &Element,
        id: &mut Option<Text>,
        others: &mut Vec<Attribute>,
    ) -> Result<()> {
        let mut has_too_many = false;
        let mut has_repeat = false;
        self.each_attribute(element, |name, value| match name.term() {
            gml::id => *id = Some(value.into()),
            _ if others.len() >= MAX_ATTRIBUTES => has_too_many = true,
            _ if others.iter().any(|other| other.name == *name) => has_repeat = true,
            _ => others.push(Attribute { name: name.clone(), value: value.into() }),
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
        Ok(())
    }

    fn enter(&mut self, name: Word, line: u32) -> Result<Element> {
        if self.tokens.attributes.iter().any(|&(key, _)| declared_prefix(key).is_some()) {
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
            self.tokens.attributes.extract_if(.., |(key, _)| declared_prefix(*key).is_some());
        for (key, uri) in declarations {
            let prefix = String::from_utf8_lossy(declared_prefix(key).unwrap_or_default());
            self.names
                .declare(&prefix, uri.trim_ascii(), self.depth)
                .map_err(|cause| Fault::limit(line, cause))?;
        }
        Ok(())
    }

    #[inline(always)]
    fn leave(&mut self) {
        self.depth -= 1;
        self.names.leave(self.depth);
    }

    /// The line that has been reached.
    pub(crate) fn line(&self) -> u32 {
        self.tokens.line
    }

    fn error(&self, cause: impl ToString) -> Fault {
        Fault::new(self.tokens.line, cause)
    }
}

fn declared_prefix(attribute: Word<'_>) -> Option<&[u8]> {
    let rest = attribute.bytes().strip_prefix(b"xmlns")?;
    if rest.is_empty() { Some(rest) } else { rest.strip_prefix(b":") }
}
