//! Parses JSON, and says in which member it is broken.
//!
//! `serde_json` tells only a line and a column, which help little in a file of one line. So after
//! a failure the text is walked again up to that place, with a stack of the keys and positions that
//! are open there.

use std::fmt::Write;

use cityconv_driver::Fault;
use serde::Deserialize;

use crate::Result;

/// Parses text that starts on a line of the file, and is the value of the member `outer`. That is
/// empty for a text that starts its line.
pub(crate) fn parse<'a, T: Deserialize<'a>>(text: &'a str, line: u32, outer: &str) -> Result<T> {
    serde_json::from_str(text).map_err(|error| {
        let cause = error.to_string();
        let cause = cause.rsplit_once(" at line ").map_or(cause.as_str(), |(cause, _)| cause);
        let cause = cause.replace("expected f64", "expected a number");
        let earlier_lines = error.line().saturating_sub(1);
        let line_start: usize = text.split_inclusive('\n').take(earlier_lines).map(str::len).sum();
        let end = (line_start + error.column()).min(text.len());
        let mut cause = in_member(cause, &(outer.to_owned() + &path(&text.as_bytes()[..end])));
        if outer.is_empty() || earlier_lines > 0 {
            let _ = write!(cause, " (column {})", error.column());
        }
        Fault::new(line.saturating_add(earlier_lines as u32), cause)
    })
}

/// A cause with the path of its member, such as `.transform.scale[0]`.
pub(crate) fn in_member(cause: String, path: &str) -> String {
    if path.is_empty() {
        return cause;
    }
    format!("{cause}, in {}", path.trim_start_matches('.').escape_debug())
}

/// An object or a list that is open.
enum Step<'a> {
    /// The key whose value is being read.
    Object(Option<&'a [u8]>),
    List(usize),
}

/// The path to where a text breaks off.
fn path(text: &[u8]) -> String {
    let mut steps = Vec::new();
    let mut position = 0;
    while let Some(&byte) = text.get(position) {
        position += 1;
        match (byte, steps.last_mut()) {
            (b'{', _) => steps.push(Step::Object(None)),
            (b'[', _) => steps.push(Step::List(0)),
            (b'}' | b']', _) => drop(steps.pop()),
            (b',', Some(Step::Object(key))) => *key = None,
            (b',', Some(Step::List(index))) => *index += 1,
            (b'"', step) => {
                let string = string_at(&text[position..]);
                position += string.len() + 1;
                if let Some(Step::Object(key)) = step {
                    key.get_or_insert(string);
                }
            }
            _ => {}
        }
    }
    let spell = |step: &Step| match step {
        Step::Object(None) => String::new(),
        Step::Object(Some(key)) => format!(".{}", String::from_utf8_lossy(key)),
        Step::List(index) => format!("[{index}]"),
    };
    steps.iter().map(spell).collect()
}

/// The text up to the first quote that is not escaped.
fn string_at(text: &[u8]) -> &[u8] {
    let mut length = 0;
    while let Some(&byte) = text.get(length)
        && byte != b'"'
    {
        length += if byte == b'\\' { 2 } else { 1 };
    }
    &text[..length.min(text.len())]
}
