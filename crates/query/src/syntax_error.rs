//! What is wrong with the text of a condition, and where.

use std::fmt;

use unicode_width::UnicodeWidthStr;

/// How many characters are shown on each side of the place.
const CONTEXT: usize = 70;

/// Why a text is no condition. It is displayed with the text, and a caret under the place.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct SyntaxError {
    text: String,
    offset: usize,
    cause: String,
}

impl SyntaxError {
    pub(crate) fn new(text: &str, offset: usize, cause: impl Into<String>) -> Self {
        Self { text: text.into(), offset, cause: cause.into() }
    }

    /// How many bytes of the text stand before the place.
    pub fn offset(&self) -> usize {
        self.offset
    }

    /// What is wrong, in one line.
    pub fn cause(&self) -> &str {
        &self.cause
    }
}

impl fmt::Display for SyntaxError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (before, after) = self.text.split_at(self.offset);
        let before: String = excerpt(before.chars().rev()).into_iter().rev().collect();
        let after: String = excerpt(after.chars()).into_iter().collect();
        write!(f, "{}\n  {before}{after}\n  {}^", self.cause, " ".repeat(before.width()))
    }
}

/// The first characters, on one line.
fn excerpt(mut characters: impl Iterator<Item = char>) -> Vec<char> {
    let printable = |character: char| if character.is_control() { ' ' } else { character };
    let mut shown: Vec<char> = characters.by_ref().take(CONTEXT).map(printable).collect();
    if characters.next().is_some() {
        shown.push('…');
    }
    shown
}

impl std::error::Error for SyntaxError {}
