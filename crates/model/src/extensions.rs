//! What a migration must know of the ADEs in a member, beyond their elements.

use foldhash::HashMap;
use serde::{Deserialize, Serialize};

use crate::{Name, Term, Version};

/// The version that the ADEs in a member extend, and where their elements stand.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Extensions {
    /// It differs from the member's own if they have come back from attributes.
    pub version: Version,
    followed: HashMap<Name, Vec<Term>>,
}

impl Extensions {
    /// Without any elements.
    pub fn new(version: Version) -> Self {
        Self { version, followed: HashMap::default() }
    }

    /// Notes that an element stood behind a standard property.
    pub fn note(&mut self, element: &Name, property: Term) {
        if !self.followed(element).contains(&property) {
            self.followed.entry(element.clone()).or_default().push(property);
        }
    }

    /// The standard properties behind which elements of this name stood.
    pub fn followed(&self, element: &Name) -> &[Term] {
        self.followed.get(element).map_or(&[], Vec::as_slice)
    }
}
