//! The patterns of `LIKE`.
//!
//! Text and pattern are walked side by side. At a mismatch, only the last `%` takes one more
//! character, since whatever an earlier one could take, that one can too. So the time is at most the
//! product of the two lengths.

#[derive(Clone, Copy, PartialEq, Debug)]
enum Piece {
    /// `%`
    AnyText,
    /// `_`
    AnyCharacter,
    Character(char),
}

#[derive(Clone, Debug)]
pub(crate) struct Pattern {
    pieces: Vec<Piece>,
    ignores_case: bool,
}

impl Pattern {
    /// A backslash takes the meaning off a `%`, a `_` or another backslash.
    pub(crate) fn new(text: &str, ignores_case: bool) -> Self {
        let mut pieces = Vec::new();
        let mut characters = text.chars().peekable();
        while let Some(character) = characters.next() {
            pieces.push(match character {
                '%' => Piece::AnyText,
                '_' => Piece::AnyCharacter,
                '\\' => {
                    let escaped = characters.next_if(|&next| "%_\\".contains(next));
                    Piece::Character(escaped.unwrap_or(character))
                }
                _ => Piece::Character(character),
            });
        }
        Self { pieces, ignores_case }
    }

    pub(crate) fn matches(&self, text: &str) -> bool {
        let mut pieces = &self.pieces[..];
        let mut characters = text.chars();
        let mut after_wildcard = None;
        loop {
            if let [Piece::AnyText, later @ ..] = pieces {
                pieces = later;
                after_wildcard = Some((later, characters.clone()));
                continue;
            }
            let Some(character) = characters.next() else { return pieces.is_empty() };
            if let [piece, later @ ..] = pieces
                && self.takes(*piece, character)
            {
                pieces = later;
                continue;
            }
            let Some((later, untaken)) = &mut after_wildcard else { return false };
            untaken.next();
            pieces = later;
            characters = untaken.clone();
        }
    }

    fn takes(&self, piece: Piece, found: char) -> bool {
        let Piece::Character(wanted) = piece else { return true };
        wanted == found || self.ignores_case && wanted.to_lowercase().eq(found.to_lowercase())
    }
}
