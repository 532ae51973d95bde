//! Reads whatever the fuzzer makes up. Any result is fine: it looks for panics and hangs.
#![no_main]

use cityconv_driver::{Origin, SourceFormat};

const FILE_CODE: [u8; 4] = 9994u32.to_be_bytes();

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // What is no `.shp` file is the table of one null shape.
    let folder = tempfile::tempdir().unwrap();
    let mut shp = bytes.to_vec();
    if !bytes.starts_with(&FILE_CODE) {
        std::fs::write(folder.path().join("a.dbf"), bytes).unwrap();
        shp = [&FILE_CODE[..], &[0; 104]].concat();
    }
    let format = cityconv_read_shapefile::ShapefileFormat {
        lift: Default::default(),
        srs_name: str::to_owned,
    };
    let origin = Origin::new(&folder.path().join("a.shp"), None, None);
    let _ = format.open_at(shp.into(), &origin, 1);
});
