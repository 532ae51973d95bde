//! Reads whatever the fuzzer makes up. Any result is fine: it looks for panics and hangs.
#![no_main]

use cityconv_driver::SourceFormat;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let format = cityconv_read_geopackage::GeoPackageFormat {
        lift: Default::default(),
        srs_name: str::to_owned,
    };
    let _ = format.open(bytes.to_vec().into(), 1);
});
