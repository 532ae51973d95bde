//! A condition, as the user has written it.

use std::fmt;
use std::str::FromStr;

use cityconv_model::attributes::LABEL;

use crate::SyntaxError;
use crate::column::{Column, Source};
use crate::expression::Expression;
use crate::parser::parse;

/// A condition in CQL2 text, over the columns that a table export would have.
///
/// Make one with [`str::parse`], from a text such as
/// `measuredHeight > 20 AND function LIKE '31001%'`. It is displayed as that text.
#[derive(Clone, Debug)]
pub struct Condition {
    text: String,
    pub(crate) expression: Expression,
    pub(crate) columns: Vec<Column>,
}

impl Condition {
    /// Whether it names a measure.
    #[doc(hidden)]
    pub fn names_measure(&self) -> bool {
        self.names(Source::Measure)
    }

    /// Whether it names the label of a code.
    #[doc(hidden)]
    pub fn names_label(&self) -> bool {
        self.columns.iter().any(|column| column.name.ends_with(LABEL))
    }

    pub(crate) fn names(&self, source: Source) -> bool {
        self.columns.iter().any(|column| column.source == source)
    }

    pub(crate) fn needs_geometry(&self) -> bool {
        self.names(Source::Measure) || self.names(Source::Lod)
    }

    /// Whether a property or a generic attribute of this name can matter.
    pub(crate) fn reads(&self, property: &str) -> bool {
        self.columns.iter().any(|column| column.may_come_from(property))
    }
}

impl FromStr for Condition {
    type Err = SyntaxError;

    fn from_str(text: &str) -> Result<Self, SyntaxError> {
        let (expression, columns) = parse(text)?;
        Ok(Self { text: text.into(), expression, columns })
    }
}

impl fmt::Display for Condition {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.text)
    }
}
