//! Spells one field by RFC 4180, so that no spreadsheet runs it.

use cityconv_model::lexical;
use cityconv_table::Cell;

const FORMULA_STARTS: [char; 4] = ['=', '+', '-', '@'];
/// Where lists are separated by semicolons, Excel starts a new cell after these, even in quotes.
const CELL_ENDS: [char; 4] = [';', '\t', '\r', '\n'];

pub(crate) fn write_cell(out: &mut Vec<u8>, cell: &Cell) {
    match cell {
        Cell::Boolean(value) => out.extend(if *value { &b"true"[..] } else { b"false" }),
        Cell::Integer(value) => out.extend(itoa::Buffer::new().format(*value).as_bytes()),
        Cell::Number(value) => lexical::push_number(out, *value),
        Cell::Text(text) => write_text(out, text),
    }
}

pub(crate) fn write_text(out: &mut Vec<u8>, text: &str) {
    let is_quoted = text.contains([',', '"']) || text.contains(CELL_ENDS);
    if is_quoted {
        out.push(b'"');
    }
    if text.trim_start().starts_with(FORMULA_STARTS) && !is_negative_number(text) {
        out.push(b'\'');
    }
    if is_quoted {
        write_quoted(out, text);
        out.push(b'"');
    } else {
        out.extend(text.as_bytes());
    }
}

fn write_quoted(out: &mut Vec<u8>, text: &str) {
    let mut may_start_cell = false;
    for character in text.chars() {
        if character == '"' {
            out.extend(b"\"\"");
            continue;
        }
        if may_start_cell && FORMULA_STARTS.contains(&character) {
            out.push(b'\'');
        }
        may_start_cell = CELL_ENDS.contains(&character);
        out.extend(character.encode_utf8(&mut [0; 4]).as_bytes());
    }
}

fn is_negative_number(text: &str) -> bool {
    text.starts_with('-') && text.parse().is_ok_and(f64::is_finite)
}
