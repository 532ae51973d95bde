//! The syntax of an outline. It is a stored format: every later release must understand it.
//!
//! ```text
//! #version=2.0 #plain xmlns:heat=urn:heat #after=bldg:function
//! heat:boiler(#class=Boiler fuel height(#uom=m) * @certified)
//! ```
//!
//! A node is a word, perhaps with `=value`, perhaps with nodes in brackets. A name is an element,
//! which has the prefix of the one around it unless it states its own. `@name` is an XML attribute
//! of the element and `@@name` one of its feature; they have a value if no attribute holds it.

use std::fmt::Write;

use cityconv_model::{Module, Name, Text, Version};

/// The local names of the properties that are set aside.
pub(super) const OUTLINE: &str = "adeOutline";
pub(super) const PARTS: &str = "adeParts";

/// The version of CityGML that the ADE extends.
pub(super) const VERSION: &str = "#version";
/// The attributes have the form [`Form::Plain`].
pub(super) const PLAIN: &str = "#plain";
/// Followed by a prefix: its namespace.
pub(super) const XMLNS: &str = "xmlns:";
/// The standard property that the next element follows.
pub(super) const AFTER: &str = "#after";
/// The property of the city model that holds the object.
pub(super) const HOLDER: &str = "#in";
/// The object has an envelope only meanwhile.
pub(super) const ENVELOPE: &str = "#envelope";
pub(super) const CLASS: &str = "#class";
/// The standard ancestor of that class.
pub(super) const BASE: &str = "#base";
/// An id that no attribute holds.
pub(super) const ID: &str = "#id";
/// The next of the parts.
pub(super) const PART: &str = "*";
/// The element is the next of the parts, and its attribute is only a digest of that.
pub(super) const DIGEST: &str = "#digest";
/// An element without a name.
pub(super) const ANONYMOUS: &str = "-";
/// A generic attribute of this name.
pub(super) const GENERIC: &str = "#generic";
/// The element holds others, without a feature around them.
pub(super) const GROUP: &str = "#group";
pub(super) const LINK: &str = "#link";
/// The element has no attribute, and its content has none either.
pub(super) const BARE: &str = "#bare";
/// The element has no attribute, and those of its content stand in its place.
pub(super) const INLINE: &str = "#inline";
/// Its attribute has the prefix, as the local name was taken.
pub(super) const PREFIXED: &str = "#prefixed";
/// Its attribute is a list of the numbers in its text.
pub(super) const NUMBERS: &str = "#numbers";
/// The unit, unless the attribute has one.
pub(super) const UNIT: &str = "#uom";
/// The text of a number, as long as the attribute has that value.
pub(super) const SPELLED: &str = "#spelled";
/// The GML class of a geometry that a generic object holds meanwhile.
pub(super) const SHAPE: &str = "#shape";
/// Whether that is made of points, curves, surfaces or solids.
pub(super) const DIMENSION: &str = "#of";

/// An outline must not nest deeper than a reader would.
const MAX_DEPTH: usize = 100;
const ESCAPES: [(&str, &str); 4] = [("%", "%25"), (" ", "%20"), ("(", "%28"), (")", "%29")];

/// The form that the values of an ADE have meanwhile.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Form {
    /// The generic form, in another version of CityGML.
    Generic,
    /// Plain data under local names, as in CityJSON.
    Plain,
}

pub(super) fn plain_name(local: &str) -> Name {
    Name::standard(Module::Plain, local)
}

/// Appends nodes to an outline.
#[derive(Default)]
pub(super) struct Writer(pub(super) String);

impl Writer {
    pub(super) fn word(&mut self, word: &str) {
        if !self.0.is_empty() && !self.0.ends_with('(') {
            self.0.push(' ');
        }
        self.0.push_str(word);
    }

    /// Continues the last word with a name, without the prefix if that is `outer`.
    pub(super) fn name(&mut self, name: &Name, outer: Option<&str>) {
        if outer != Some(name.prefix()) {
            self.0.push_str(name.prefix());
            self.0.push(':');
        }
        self.0.push_str(name.local());
    }

    /// Gives the last word a value.
    pub(super) fn value(&mut self, value: &str) {
        let mut value = Text::from(value);
        if value.contains(['%', ' ', '(', ')']) {
            for (sign, escape) in ESCAPES {
                value = value.replace(sign, escape).into();
            }
        }
        let _ = write!(self.0, "={value}");
    }

    pub(super) fn pair(&mut self, word: &str, value: &str) {
        self.word(word);
        self.value(value);
    }

    pub(super) fn named(&mut self, word: &str, name: &Name, outer: Option<&str>) {
        self.word(word);
        self.0.push('=');
        self.name(name, outer);
    }

    pub(super) fn open(&mut self) {
        self.0.push('(');
    }

    pub(super) fn close(&mut self) {
        if self.0.ends_with('(') {
            self.0.pop();
        } else {
            self.0.push(')');
        }
    }
}

/// A word of an outline, with all that belongs to it.
#[derive(Default)]
pub(super) struct Node<'a> {
    pub(super) word: &'a str,
    pub(super) value: Option<Text>,
    pub(super) children: Vec<Node<'a>>,
    /// How many words before it stand for a part.
    pub(super) part: usize,
}

impl<'a> Node<'a> {
    /// The node around a whole outline; `None` if its brackets do not match.
    pub(super) fn parse(text: &'a str) -> Option<Self> {
        let mut open = vec![Self::default()];
        let mut part = 0;
        for piece in text.split_inclusive([' ', '(', ')']) {
            let token = piece.trim_end_matches([' ', '(', ')']);
            if !token.is_empty() {
                let (word, value) = match token.split_once('=') {
                    Some((word, value)) => (word, Some(unescaped(value))),
                    None => (token, None),
                };
                open.last_mut()?.children.push(Self { word, value, children: Vec::new(), part });
                part += usize::from(matches!(word, PART | DIGEST));
            }
            if piece.ends_with('(') {
                let node = open.last_mut()?.children.pop()?;
                open.push(node);
            } else if piece.ends_with(')') {
                let node = open.pop()?;
                open.last_mut()?.children.push(node);
            }
            if open.len() > MAX_DEPTH {
                return None;
            }
        }
        open.pop().filter(|_| open.is_empty())
    }

    pub(super) fn child(&self, word: &str) -> Option<&Self> {
        self.children.iter().find(|child| child.word == word)
    }

    pub(super) fn has(&self, word: &str) -> bool {
        self.child(word).is_some()
    }

    pub(super) fn get(&self, word: &str) -> Option<&str> {
        self.child(word)?.value.as_deref()
    }

    /// The version that an outline states.
    pub(super) fn version(&self) -> Option<Version> {
        let stated = self.get(VERSION)?;
        [Version::V1, Version::V2, Version::V3]
            .into_iter()
            .find(|version| version.to_string() == stated)
    }

    /// Whether it is the name of an element.
    pub(super) fn is_element(&self) -> bool {
        !self.word.starts_with(['#', '@', '*']) && !self.word.starts_with(XMLNS)
    }
}

fn unescaped(value: &str) -> Text {
    if !value.contains('%') {
        return value.into();
    }
    ESCAPES
        .iter()
        .rev()
        .fold(value.into(), |text: Text, (sign, escape)| text.replace(escape, sign).into())
}
