//! Reads a `.dbf` file by the layout of dBase III.

/// One field, with its padded text in each record.
pub(crate) struct Field {
    pub(crate) type_letter: char,
    pub(crate) values: Vec<String>,
}

pub(crate) fn field(dbf: &[u8], name: &str) -> Field {
    let number = |at: usize| usize::from(u16::from_le_bytes([dbf[at], dbf[at + 1]]));
    let (header, records) = dbf.split_at(number(8));
    let mut start = 1;
    for descriptor in header[32..].chunks_exact(32) {
        let end = start + usize::from(descriptor[16]);
        if descriptor[..11].split(|&byte| byte == 0).next() == Some(name.as_bytes()) {
            let text = |record: &[u8]| String::from_utf8(record[start..end].to_vec()).unwrap();
            let values = records.chunks_exact(number(10)).map(text).collect();
            return Field { type_letter: descriptor[11].into(), values };
        }
        start = end;
    }
    panic!("there is no field {name}");
}
