//! Names of classes, properties and attributes, standard or not.

use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::vocabulary::lod_in;
use crate::{Module, Term, Text};

/// Where a name outside the vocabulary comes from.
#[derive(Clone, PartialEq, Eq, Hash, Debug, Serialize, Deserialize)]
pub enum Namespace {
    /// A standard module. The namespace follows the version that is written.
    Standard(Module),
    /// An extension.
    Other {
        /// The namespace name.
        uri: Text,
        /// The prefix that the source used; never empty.
        prefix: Text,
    },
}

/// A [`Term`], or a name that the vocabulary does not know.
#[derive(Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Name {
    term: Term,
    spelled: Option<Arc<(Namespace, Text)>>,
}

impl Name {
    /// The name with this namespace and local part; a term if there is one.
    pub fn new(namespace: Namespace, local: &str) -> Self {
        match namespace {
            Namespace::Standard(module) if let Some(term) = Term::find(module, local) => {
                term.into()
            }
            _ => Self { term: Term::UNKNOWN, spelled: Some(Arc::new((namespace, local.into()))) },
        }
    }

    /// A name in a standard module.
    pub fn standard(module: Module, local: &str) -> Self {
        Self::new(Namespace::Standard(module), local)
    }

    /// The same spelling, understood as `term`: an extension's class as its standard ancestor.
    pub fn understood_as(self, term: Term) -> Self {
        Self { term, ..self }
    }

    /// The term, or [`Term::UNKNOWN`].
    pub fn term(&self) -> Term {
        self.term
    }

    /// The namespace of a name that is spelled outside the vocabulary.
    pub fn namespace(&self) -> Option<&Namespace> {
        self.spelled.as_deref().map(|(namespace, _)| namespace)
    }

    /// The standard module, unless the name belongs to an extension.
    pub fn module(&self) -> Option<Module> {
        match self.namespace() {
            None => Some(self.term.module()),
            Some(Namespace::Standard(module)) => Some(*module),
            Some(Namespace::Other { .. }) => None,
        }
    }

    /// Whether the name belongs to no standard module.
    pub fn is_extension(&self) -> bool {
        self.module().is_none()
    }

    /// The customary prefix, or the one that the source used.
    pub fn prefix(&self) -> &str {
        match self.namespace() {
            Some(Namespace::Other { prefix, .. }) => prefix,
            _ => self.module().map_or("", Module::prefix),
        }
    }

    /// The name without a prefix.
    pub fn local(&self) -> &str {
        self.spelled.as_deref().map_or_else(|| self.term.local(), |(_, local)| local)
    }

    /// The level of detail in a name such as `lod2Solid`.
    pub fn lod(&self) -> Option<u8> {
        lod_in(self.local())
    }
}

impl From<Term> for Name {
    fn from(term: Term) -> Self {
        Self { term, spelled: None }
    }
}

impl PartialEq<Term> for Name {
    fn eq(&self, term: &Term) -> bool {
        self.term == *term
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.prefix() {
            "" => f.write_str(self.local()),
            prefix => write!(f, "{prefix}:{}", self.local()),
        }
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
