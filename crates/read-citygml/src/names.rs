//! Resolves prefixed names to the model's names.
//!
//! A file spells the same few names millions of times, so each spelling is resolved once and
//! cached. The cache is dropped whenever a declaration starts or ends. Each thread keeps its last
//! cache for the next chunk or file that has the same declarations.

use std::cell::RefCell;

use cityconv_model::{Module, Name, Namespace, Term, Text, Version};
use compact_str::format_compact;
use foldhash::HashMap;

use crate::blocks::{ShortWord, Word};

/// The one namespace of CityGML 0.4.
const LEGACY: &str = "http://www.citygml.org/citygml/1/0/0";
/// How many namespace declarations may be in force at once.
const MAX_BINDINGS: usize = 1000;
/// A cache with more names is not kept, so that none grows with the input.
const MAX_KEPT_NAMES: usize = 2000;

thread_local! {
/// The cache that this thread has used last, with the declarations under which it holds.
static KEPT: RefCell<(Vec<Binding>, Cache)> = RefCell::default();
}

/// What the namespace of a name says about it.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Spelling {
    /// It belongs to a module of this CityGML version.
    Versioned(Version),
    /// It is CityGML 0.4, so only its place tells the module.
    Legacy,
    /// It has no namespace.
    Bare,
    /// Its prefix is customary but was never declared.
    Undeclared,
    /// GML, xAL or an extension.
    Other,
}

#[derive(Clone, PartialEq, Debug)]
struct Binding {
    prefix: Text,
    uri: Text,
    /// How many elements were open outside the one that declared it.
    depth: usize,
}

/// What a name is the name of. The default namespace does not apply to attributes.
#[derive(Clone, Copy, PartialEq, Debug)]
pub(crate) enum NameKind {
    Element,
    Attribute,
}

type Resolved = HashMap<Box<[u8]>, (Name, Spelling)>;

/// A name of the vocabulary, as it was spelled.
#[derive(Clone, Copy, Debug)]
struct Recent {
    spelled: ShortWord,
    kind: NameKind,
    term: Term,
    spelling: Spelling,
}

#[derive(Clone, Default, Debug)]
struct Cache {
    /// By the hash of the name, the last that had it. Nearly every name is found here.
    recent: Vec<Option<Recent>>,
    elements: Resolved,
    attributes: Resolved,
}

impl Cache {
    #[inline]
    fn of(&mut self, kind: NameKind) -> &mut Resolved {
        match kind {
            NameKind::Element => &mut self.elements,
            NameKind::Attribute => &mut self.attributes,
        }
    }
}

/// The namespace declarations in force, and the names resolved under them.
#[derive(Clone, Default, Debug)]
pub(crate) struct Names {
    bindings: Vec<Binding>,
    cache: Cache,
    /// Whether the cache goes to the thread at the end.
    keeps_cache: bool,
}

impl Drop for Names {
    fn drop(&mut self) {
        let count = self.cache.elements.len() + self.cache.attributes.len();
        if self.keeps_cache && count <= MAX_KEPT_NAMES {
            let kept = (std::mem::take(&mut self.bindings), std::mem::take(&mut self.cache));
            // A thread that is ending has no use for it.
            let _ = KEPT.try_with(|cell| cell.replace(kept));
        }
    }
}

impl Names {
    /// A copy for reading a chunk, which knows the names that this thread has met before.
    pub(crate) fn for_chunk(&self) -> Self {
        let (bindings, cache) = KEPT.take();
        if bindings == self.bindings {
            return Self { bindings, cache, keeps_cache: true };
        }
        Self { bindings: self.bindings.clone(), cache: self.cache.clone(), keeps_cache: true }
    }

    /// Binds a prefix. It fails only at the limit.
    pub(crate) fn declare(&mut self, prefix: &str, uri: &str, depth: usize) -> Result<(), String> {
        if self.bindings.len() >= MAX_BINDINGS {
            return Err(format!("more than the limit of {MAX_BINDINGS} namespaces are declared"));
        }
        if self.uri(prefix) != Some(uri) {
            self.bindings.push(Binding { prefix: prefix.into(), uri: uri.into(), depth });
            self.cache = Cache::default();
        }
        Ok(())
    }

    /// Ends the declarations of the element that had `depth` elements around it.
    #[inline]
    pub(crate) fn leave(&mut self, depth: usize) {
        if self.bindings.last().is_some_and(|binding| binding.depth >= depth) {
            self.end_declarations(depth);
        }
    }

    #[cold]
    fn end_declarations(&mut self, depth: usize) {
        while self.bindings.pop_if(|binding| binding.depth >= depth).is_some() {}
        self.cache = Cache::default();
    }

    /// A name of the vocabulary that has been met a short while ago.
    #[inline(always)]
    pub(crate) fn recent(&self, name: Word, kind: NameKind) -> Option<(Term, Spelling)> {
        let short = name.short()?;
        let recent = self.cache.recent.get(usize::from(short.hash()))?.as_ref()?;
        (recent.spelled == short && recent.kind == kind).then_some((recent.term, recent.spelling))
    }

    /// Any name.
    #[inline(never)]
    pub(crate) fn resolve(
        &mut self,
        name: Word,
        kind: NameKind,
    ) -> Result<(Name, Spelling), String> {
        let Some((resolved, spelling)) = self.cache.of(kind).get(name.bytes()).cloned() else {
            let resolved = self.look_up(&String::from_utf8_lossy(name.bytes()), kind)?;
            self.cache.of(kind).insert(name.bytes().into(), resolved.clone());
            return Ok(resolved);
        };
        // Only a name that comes again is worth the room.
        let term = resolved.term();
        if term != Term::UNKNOWN
            && let Some(spelled) = name.short()
        {
            self.cache.recent.resize(usize::from(u8::MAX) + 1, None);
            let recent = Recent { spelled, kind, term, spelling };
            self.cache.recent[usize::from(spelled.hash())] = Some(recent);
        }
        Ok((resolved, spelling))
    }

    #[cold]
    fn look_up(&self, name: &str, kind: NameKind) -> Result<(Name, Spelling), String> {
        let is_attribute = kind == NameKind::Attribute;
        let (prefix, local) = name.split_once(':').unwrap_or(("", name));
        if !is_name(local) || !(prefix.is_empty() || is_name(prefix)) {
            return Err(format!("{name:?} is not an XML name"));
        }
        let uri = match self.uri(prefix) {
            _ if prefix.is_empty() && is_attribute => "",
            Some(uri) => uri,
            None => match Module::with_prefix(prefix) {
                Some(Module::Plain) => "",
                Some(Module::Xml) => {
                    return Ok((Name::standard(Module::Xml, local), Spelling::Other));
                }
                Some(module) => return Ok((Name::standard(module, local), Spelling::Undeclared)),
                None => return Err(format!("the prefix of {name} is not declared")),
            },
        };
        Ok(match Module::of_namespace(uri) {
            Some((Module::Plain, _)) if is_attribute => {
                (Name::standard(Module::Plain, local), Spelling::Other)
            }
            Some((Module::Plain, _)) => (Name::standard(Module::Plain, local), Spelling::Bare),
            Some((module, version)) => (
                Name::standard(module, local),
                version.map_or(Spelling::Other, Spelling::Versioned),
            ),
            None if uri == LEGACY => (Name::standard(Module::Core, local), Spelling::Legacy),
            None => {
                let namespace =
                    Namespace::Other { uri: uri.into(), prefix: own_prefix(prefix, uri) };
                (Name::new(namespace, local), Spelling::Other)
            }
        })
    }

    fn uri(&self, prefix: &str) -> Option<&str> {
        self.bindings
            .iter()
            .rev()
            .find(|binding| binding.prefix == prefix)
            .map(|binding| binding.uri.as_str())
    }

    /// The newest CityGML version among the declarations.
    pub(crate) fn declared_version(&self) -> Option<Version> {
        self.bindings.iter().filter_map(|binding| Module::of_namespace(&binding.uri)?.1).max()
    }

    /// The namespace of another version's GML, if it is declared instead of this one's.
    pub(crate) fn foreign_gml(&self, version: Version) -> Option<&str> {
        let uris = || self.bindings.iter().map(|binding| binding.uri.as_str());
        if uris().any(|uri| uri == Module::Gml.namespace(version)) {
            return None;
        }
        uris().find(|uri| matches!(Module::of_namespace(uri), Some((Module::Gml, _))))
    }

    /// Whether version 0.4 is the only one declared.
    pub(crate) fn is_legacy(&self) -> bool {
        self.declared_version().is_none()
            && self.bindings.iter().any(|binding| binding.uri == LEGACY)
    }

    /// The newest CityGML version that the tags in a piece of text use or declare, if that is later
    /// than the `known` one.
    pub(crate) fn later_version_in(&self, text: &str, known: Version) -> Option<Version> {
        let may_have_later =
            self.declared_version() > Some(known) || text.contains("opengis.net/citygml/");
        if !may_have_later {
            return None;
        }
        let tags = text.split('<').filter_map(|tag| self.uri(tag.split_once(':')?.0));
        let versions = tags.chain(text.split('"')).filter_map(|uri| Module::of_namespace(uri)?.1);
        versions.max().filter(|&version| version > known)
    }

    /// The prefix and URI of each declared extension.
    pub(crate) fn extensions(&self) -> Vec<(Text, Text)> {
        let foreign = self.bindings.iter().filter(|binding| {
            Module::of_namespace(&binding.uri).is_none() && binding.uri != LEGACY
        });
        let named = foreign.filter(|binding| binding.prefix.is_empty() || is_name(&binding.prefix));
        named
            .map(|binding| (own_prefix(&binding.prefix, &binding.uri), binding.uri.clone()))
            .collect()
    }
}

/// The source's prefix for an extension, unless it has none or one that a module is written with.
fn own_prefix(prefix: &str, uri: &str) -> Text {
    match Module::with_prefix(prefix) {
        None if prefix != "xmlns" => prefix.into(),
        _ => format_compact!("ade{:04x}", cityconv_model::ids::hash(uri) as u16),
    }
}

/// Whether it is a name without a colon, by section 2.3 of XML 1.0.
fn is_name(text: &str) -> bool {
    let is_start = |c: char| {
        matches!(c, 'A'..='Z' | '_' | 'a'..='z' | '\u{c0}'..='\u{2ff}' | '\u{370}'..='\u{1fff}'
            | '\u{200c}'..='\u{200d}' | '\u{2070}'..='\u{218f}' | '\u{2c00}'..='\u{2fef}'
            | '\u{3001}'..='\u{d7ff}' | '\u{f900}'..='\u{fdcf}' | '\u{fdf0}'..='\u{fffd}'
            | '\u{10000}'..='\u{effff}')
            && !matches!(c, '×' | '÷' | '\u{37e}')
    };
    let follows = |c: char| matches!(c, '-' | '.' | '0'..='9' | '·' | '\u{300}'..='\u{36f}' | '\u{203f}' | '\u{2040}');
    text.starts_with(is_start) && text.chars().all(|c| is_start(c) || follows(c))
}
