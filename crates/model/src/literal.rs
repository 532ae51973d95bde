//! Simple values: text, numbers, dates, codes and measures.

use serde::{Deserialize, Serialize};

use crate::{Text, lexical};

/// A simple value, as the text that the source gave. The vocabulary knows its type.
#[derive(Clone, PartialEq, Default, Debug, Serialize, Deserialize)]
pub struct Literal {
    /// The text, unescaped.
    pub text: Text,
    /// Its unit or code space.
    pub qualifier: Qualifier,
}

/// What a literal must be read against.
#[derive(Clone, PartialEq, Default, Debug, Serialize, Deserialize)]
pub enum Qualifier {
    /// Nothing.
    #[default]
    None,
    /// The code list that the text comes from.
    CodeSpace(Text),
    /// The unit of measure.
    Unit(Text),
}

impl Literal {
    /// A number with its unit, such as `m`.
    pub fn measure(value: f64, unit: &str) -> Self {
        Self { text: lexical::format_numbers([value]), qualifier: Qualifier::Unit(unit.into()) }
    }
}

impl<T: Into<Text>> From<T> for Literal {
    fn from(text: T) -> Self {
        Self { text: text.into(), qualifier: Qualifier::None }
    }
}
