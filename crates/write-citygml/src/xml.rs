//! Tags, attributes and escaped text.
//!
//! A start tag stays open until something other than an attribute follows, so an element without
//! content becomes `<a/>`. The root declares the namespaces of the version and of the known
//! extensions. Any other is declared on the tag that needs it.

use cityconv_model::{Module, Name, Namespace, Term, Text, Version, lexical};

use crate::tags::{self, Tags};

/// How the names of one document are spelled.
#[derive(Debug)]
pub(crate) struct Spelling {
    pub(crate) version: Version,
    /// By the index of the term.
    tags: &'static [Tags],
    /// The prefix and URI of each namespace that the root declares.
    pub(crate) declared: Vec<(Text, Text)>,
    pretty: bool,
}

impl Spelling {
    pub(crate) fn new(version: Version, extensions: &[(Text, Text)], pretty: bool) -> Self {
        // `xml` is bound without a declaration, and plain names have no namespace.
        let needs_declaration = |module: &Module| {
            module.is_in(version) && !matches!(module, Module::Xml | Module::Plain)
        };
        let mut declared: Vec<(Text, Text)> = Module::all()
            .filter(needs_declaration)
            .map(|module| (prefix(module, version).into(), module.namespace(version).into()))
            .collect();
        for (prefix, uri) in extensions {
            if declared.iter().all(|(known, _)| known != prefix) {
                declared.push((prefix.clone(), uri.clone()));
            }
        }
        Self { version, tags: tags::of(version), declared, pretty }
    }
}

/// The xAL of the version in hand gets the customary prefix.
fn prefix(module: Module, version: Version) -> &'static str {
    match module {
        Module::Xal2 | Module::Xal3 if module.is_in(version) => "xAL",
        Module::Xal2 | Module::Xal3 => "xal",
        _ => module.prefix(),
    }
}

/// Where text stands, which decides what must be escaped in it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Context {
    Element,
    Attribute,
}

/// Appends XML to a buffer.
pub(crate) struct Xml<'a> {
    pub(crate) out: &'a mut Vec<u8>,
    pub(crate) spelling: &'a Spelling,
    depth: usize,
    /// Whether any text had a character that XML forbids.
    pub(crate) has_replaced_characters: bool,
    /// Whether the last start tag still lacks its `>`.
    in_tag: bool,
    /// Whether the open element has text, which indenting would change.
    has_text: bool,
    /// The prefixes that the open start tag declares.
    local_prefixes: Vec<Text>,
    /// The depth of the outermost open element that rebinds a prefix of the root.
    shadowed_at: Option<usize>,
}

impl<'a> Xml<'a> {
    pub(crate) fn new(out: &'a mut Vec<u8>, spelling: &'a Spelling, depth: usize) -> Self {
        Self {
            out,
            spelling,
            depth,
            has_replaced_characters: false,
            in_tag: false,
            has_text: false,
            local_prefixes: Vec::new(),
            shadowed_at: None,
        }
    }

    /// How many elements are open.
    pub(crate) fn depth(&self) -> usize {
        self.depth
    }

    pub(crate) fn start(&mut self, term: Term) {
        let tags = &self.spelling.tags[term.index()];
        self.begin_tag();
        tags.start.append_to(self.out);
        if !tags.is_declared {
            self.declare(&term.into());
        }
    }

    pub(crate) fn end(&mut self, term: Term) {
        if self.begin_end_tag() {
            self.spelling.tags[term.index()].end.append_to(self.out);
        }
    }

    #[inline]
    pub(crate) fn start_named(&mut self, name: &Name) {
        if name.namespace().is_none() {
            self.start(name.term());
            return;
        }
        self.begin_tag();
        self.out.push(b'<');
        self.name(name);
        self.declare(name);
    }

    #[inline]
    pub(crate) fn end_named(&mut self, name: &Name) {
        if name.namespace().is_none() {
            self.end(name.term());
        } else if self.begin_end_tag() {
            self.out.extend_from_slice(b"</");
            self.name(name);
            self.out.push(b'>');
        }
    }

    /// An element with nothing but text.
    pub(crate) fn leaf(&mut self, term: Term, text: &str) {
        self.start(term);
        self.text(text);
        self.end(term);
    }

    #[inline]
    pub(crate) fn attribute(&mut self, term: Term, value: &str) {
        self.spelling.tags[term.index()].attribute.append_to(self.out);
        self.escaped(value, Context::Attribute);
        self.out.push(b'"');
    }

    pub(crate) fn attribute_named(&mut self, name: &Name, value: &str) {
        self.declare(name);
        self.out.push(b' ');
        self.name(name);
        self.quoted(value);
    }

    pub(crate) fn namespace(&mut self, prefix: &str, uri: &str) {
        self.out.extend_from_slice(b" xmlns:");
        self.out.extend_from_slice(prefix.as_bytes());
        self.quoted(uri);
    }

    pub(crate) fn text(&mut self, text: &str) {
        if !text.is_empty() {
            self.begin_text();
            self.escaped(text, Context::Element);
        }
    }

    /// Closes the start tag, so that the caller can append text that needs no escaping.
    #[inline]
    pub(crate) fn begin_text(&mut self) {
        self.close_tag();
        self.has_text = true;
    }

    #[inline]
    pub(crate) fn close_tag(&mut self) {
        if std::mem::take(&mut self.in_tag) {
            self.out.push(b'>');
        }
    }

    #[inline(always)]
    fn begin_tag(&mut self) {
        self.close_tag();
        self.indent();
        self.local_prefixes.clear();
        self.in_tag = true;
        self.has_text = false;
        self.depth += 1;
    }

    /// False if the element was empty, and is closed already.
    #[inline(always)]
    fn begin_end_tag(&mut self) -> bool {
        if self.shadowed_at == Some(self.depth) {
            self.shadowed_at = None;
        }
        self.depth -= 1;
        if std::mem::take(&mut self.in_tag) {
            self.out.extend_from_slice(b"/>");
            return false;
        }
        self.indent();
        self.has_text = false;
        true
    }

    #[inline]
    fn indent(&mut self) {
        if self.spelling.pretty && !self.has_text {
            self.start_indented_line();
        }
    }

    #[inline(never)]
    fn start_indented_line(&mut self) {
        self.out.push(b'\n');
        self.out.resize(self.out.len() + 2 * self.depth, b' ');
    }

    /// Starts a line in compact output, where indenting does not.
    pub(crate) fn break_line(&mut self) {
        self.close_tag();
        if !self.spelling.pretty {
            self.out.push(b'\n');
        }
    }

    fn name(&mut self, name: &Name) {
        let prefix = self.prefix_of(name);
        if !prefix.is_empty() {
            self.out.extend_from_slice(prefix.as_bytes());
            self.out.push(b':');
        }
        self.out.extend_from_slice(name.local().as_bytes());
    }

    fn prefix_of<'n>(&self, name: &'n Name) -> &'n str {
        match name.module() {
            Some(module) => prefix(module, self.spelling.version),
            None => name.prefix(),
        }
    }

    /// Declares the name's namespace on the open tag, unless the root has done so.
    fn declare(&mut self, name: &Name) {
        let version = self.spelling.version;
        let prefix = self.prefix_of(name);
        let uri = match (name.namespace(), name.module()) {
            (Some(Namespace::Other { uri, .. }), _) => uri.as_str().into(),
            (_, Some(module)) if !module.is_in(version) => module.namespace(version),
            _ => return,
        };
        let at_root = self.spelling.declared.iter().find(|(known, _)| known == prefix);
        // Below an element that rebinds a prefix, no declaration of the root is relied on.
        let is_bound =
            self.shadowed_at.is_none() && at_root.is_some_and(|(_, known)| *known == *uri);
        if is_bound || self.local_prefixes.iter().any(|known| known == prefix) {
            return;
        }
        if at_root.is_some() && self.shadowed_at.is_none() {
            self.shadowed_at = Some(self.depth);
        }
        self.local_prefixes.push(prefix.into());
        self.namespace(prefix, &uri);
    }

    #[inline]
    fn quoted(&mut self, value: &str) {
        self.out.extend_from_slice(b"=\"");
        self.escaped(value, Context::Attribute);
        self.out.push(b'"');
    }

    #[inline]
    fn escaped(&mut self, text: &str, context: Context) {
        if may_need_escaping(text) {
            self.escape_each(text, context);
        } else {
            self.out.extend_from_slice(text.as_bytes());
        }
    }

    #[inline(never)]
    fn escape_each(&mut self, text: &str, context: Context) {
        // A parser turns white space in an attribute into spaces, unless it is escaped.
        let in_attribute = context == Context::Attribute;
        for character in text.chars() {
            let mut buffer = [0; 4];
            let spelled: &str = match character {
                '<' => "&lt;",
                '>' => "&gt;",
                '&' => "&amp;",
                '\r' => "&#13;",
                '"' if in_attribute => "&quot;",
                '\n' if in_attribute => "&#10;",
                '\t' if in_attribute => "&#9;",
                '\0'..='\x08' | '\x0b'..='\x1f' | '\u{fffe}' | '\u{ffff}' => {
                    self.has_replaced_characters = true;
                    "\u{fffd}"
                }
                _ => character.encode_utf8(&mut buffer),
            };
            self.out.extend_from_slice(spelled.as_bytes());
        }
    }
}

#[inline]
fn may_need_escaping(text: &str) -> bool {
    // 0xEF starts U+FFFE and U+FFFF, which XML forbids.
    lexical::has_byte(text, b"<>&\"\xef", &[0..=0x1f])
}
