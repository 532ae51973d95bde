//! A record as a feature.

use std::io;

use cityconv_table::{Cell, Record, Row};
use serde_json::to_writer;

use crate::geometry::GeometryWriter;

pub(crate) fn write_feature(
    out: &mut Vec<u8>,
    record: Record,
    writer: &GeometryWriter,
) -> io::Result<()> {
    let Row(cells) = &record.row;
    out.extend(br#"{"type":"Feature","#);
    // Every row starts with the id.
    if let Some((_, Cell::Text(id))) = cells.first()
        && !id.is_empty()
    {
        out.extend(br#""id":"#);
        to_writer(&mut *out, id.as_str())?;
        out.push(b',');
    }
    out.extend(br#""properties":{"#);
    for (position, (name, cell)) in cells.iter().enumerate() {
        if position > 0 {
            out.push(b',');
        }
        to_writer(&mut *out, name.as_str())?;
        out.push(b':');
        write_cell(out, cell)?;
    }
    out.extend(br#"},"geometry":"#);
    writer.write(out, &record.geometry);
    out.push(b'}');
    Ok(())
}

fn write_cell(out: &mut Vec<u8>, cell: &Cell) -> serde_json::Result<()> {
    match cell {
        Cell::Boolean(value) => to_writer(out, value),
        Cell::Integer(value) => to_writer(out, value),
        Cell::Number(value) => to_writer(out, value),
        // An empty text among numbers would make a reader take the whole column for text.
        Cell::Text(text) if text.is_empty() => to_writer(out, &serde_json::Value::Null),
        Cell::Text(text) => to_writer(out, text.as_str()),
    }
}
