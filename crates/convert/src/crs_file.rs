//! A CRS that the user gives as the name of a file.

use std::path::Path;

use cityconv_io::{Seekable, text_start, to_utf8};

pub(crate) fn names_a_file(crs: &str) -> bool {
    let extension = Path::new(crs).extension().unwrap_or_default();
    ["prj", "wkt", "projjson", "json"].iter().any(|known| extension.eq_ignore_ascii_case(known))
}

/// What the user has given for a CRS, or the content of the file that this names.
pub(crate) fn crs_text(crs: &str) -> String {
    const MAX_BYTES: usize = 64 << 10;
    let read = || to_utf8(Seekable::open(crs.as_ref())?)?.bytes(0, MAX_BYTES);
    match names_a_file(crs).then(read) {
        Some(Ok(bytes)) => String::from_utf8_lossy(text_start(&bytes)).trim().into(),
        _ => crs.into(),
    }
}
