//! The names that the standards define.

use std::fmt;
use std::sync::LazyLock;

use foldhash::HashMap;
use serde::{Deserialize, Serialize};

use super::Module;

/// The name of a standard class, property or XML attribute, whatever its version.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Term(pub(super) u16);

macro_rules! terms {
    ($($module:ident: $variant:ident { $($name:ident = $number:literal,)* })*) => {
        $(
            #[doc = concat!("The terms of [`Module::", stringify!($variant), "`].")]
            #[allow(non_upper_case_globals, reason = "`buildingPart` and `BuildingPart` both exist")]
            pub mod $module {
                $(#[doc = concat!("`", stringify!($name), "`")]
                pub const $name: super::Term = super::Term($number);)*
            }
        )*
        const TERMS: &[(Module, &str)] = &[$($((Module::$variant, unraw(stringify!($name))),)*)*];
    };
}

include!("generated/terms.rs");

/// A term that is a keyword of Rust, such as `r#type`, without its `r#`.
const fn unraw(identifier: &str) -> &str {
    if let [b'r', b'#', ..] = identifier.as_bytes() { identifier.split_at(2).1 } else { identifier }
}

/// The terms that share each local name.
static NAMESAKES: LazyLock<HashMap<&str, Vec<Term>>> = LazyLock::new(|| {
    let mut table = HashMap::<_, Vec<_>>::default();
    for (number, (_, local)) in (0..).zip(TERMS) {
        table.entry(*local).or_default().push(Term(number));
    }
    table
});

impl Term {
    /// What a name outside the standards answers when asked for its term.
    pub const UNKNOWN: Self = Self(TERMS.len() as u16);
    /// The name of content that stands directly in its parent, without an element of its own.
    pub const ANONYMOUS: Self = Self(TERMS.len() as u16 + 1);

    /// The term with this module and local name.
    pub fn find(module: Module, local: &str) -> Option<Self> {
        Self::named(local).iter().copied().find(|term| term.module() == module)
    }

    /// The terms of all modules that have this local name.
    pub fn named(local: &str) -> &'static [Self] {
        NAMESAKES.get(local).map_or(&[], Vec::as_slice)
    }

    /// The module that defines the term.
    pub fn module(self) -> Module {
        TERMS.get(self.index()).map_or(Module::Plain, |&(module, _)| module)
    }

    /// The name without a prefix.
    pub fn local(self) -> &'static str {
        TERMS.get(self.index()).map_or("", |&(_, local)| local)
    }

    /// The level of detail in a name such as `lod2Solid`.
    pub fn lod(self) -> Option<u8> {
        lod_in(self.local())
    }

    /// A small number that is distinct for each term, for use in tables.
    pub fn index(self) -> usize {
        self.0.into()
    }

    /// Every term, in the order of [`Term::index`].
    pub fn all() -> impl Iterator<Item = Self> {
        (0..Self::UNKNOWN.0).map(Self)
    }
}

pub(crate) fn lod_in(local: &str) -> Option<u8> {
    match local.as_bytes() {
        [b'l', b'o', b'd', digit @ b'0'..=b'4', b'A'..=b'Z', ..] => Some(digit - b'0'),
        _ => None,
    }
}

impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.module().prefix() {
            "" => f.write_str(self.local()),
            prefix => write!(f, "{prefix}:{}", self.local()),
        }
    }
}

impl fmt::Debug for Term {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
