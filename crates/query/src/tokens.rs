//! Cuts the text of a condition into tokens.

use cityconv_table::Cell;

use crate::SyntaxError;
use crate::compare::number;

/// Each stands before those that it starts with.
const SYMBOLS: [&str; 10] = ["<=", ">=", "<>", "!=", "<", ">", "=", "(", ")", ","];

#[derive(Clone, PartialEq, Debug)]
pub(crate) enum Token<'a> {
    /// A keyword, or a name without quotes.
    Word(&'a str),
    QuotedName(String),
    Text(String),
    Number(Cell),
    Symbol(&'static str),
    End,
}

/// The tokens, each with its offset. The last is [`Token::End`].
pub(crate) fn tokens(text: &str) -> Result<Vec<(usize, Token<'_>)>, SyntaxError> {
    let mut tokens = Vec::new();
    let mut rest = text.trim_start();
    while !rest.is_empty() {
        let offset = text.len() - rest.len();
        let (token, after) =
            first_token(rest).map_err(|cause| SyntaxError::new(text, offset, cause))?;
        tokens.push((offset, token));
        rest = after.trim_start();
    }
    tokens.push((text.trim_end().len(), Token::End));
    Ok(tokens)
}

/// The token that a text starts with, and what follows it.
fn first_token(text: &str) -> Result<(Token<'_>, &str), &'static str> {
    for symbol in SYMBOLS {
        if let Some(rest) = text.strip_prefix(symbol) {
            return Ok((Token::Symbol(symbol), rest));
        }
    }
    if let Some(inner) = text.strip_prefix('\'') {
        let (content, rest) = unquote(inner, '\'').ok_or("this text has no closing '")?;
        return Ok((Token::Text(content), rest));
    }
    if let Some(inner) = text.strip_prefix('"') {
        let (content, rest) = unquote(inner, '"').ok_or("this name has no closing \"")?;
        return Ok((Token::QuotedName(content), rest));
    }
    if text.starts_with(|first: char| first.is_alphabetic() || first == '_') {
        let (word, rest) = text.split_at(text.find(ends_word).unwrap_or(text.len()));
        return Ok((Token::Word(word), rest));
    }
    if text.starts_with(|first: char| first.is_ascii_digit() || "+-.".contains(first)) {
        let ends_number = |character| ends_word(character) && !"+-".contains(character);
        let (digits, rest) = text.split_at(text.find(ends_number).unwrap_or(text.len()));
        let value = number(digits).ok_or("this is no number; a text needs single quotes")?;
        return Ok((Token::Number(value), rest));
    }
    Err("this character has no meaning here")
}

fn ends_word(character: char) -> bool {
    !character.is_alphanumeric() && !"_.:".contains(character)
}

/// The content up to the closing quote, and what follows that. A doubled quote stands for itself.
fn unquote(mut text: &str, quote: char) -> Option<(String, &str)> {
    let mut content = String::new();
    loop {
        let (piece, rest) = text.split_once(quote)?;
        content.push_str(piece);
        let Some(rest) = rest.strip_prefix(quote) else { return Some((content, rest)) };
        content.push(quote);
        text = rest;
    }
}
