//! Reads whatever the fuzzer makes up. Any result is fine: it looks for panics and hangs.
#![no_main]

use cityconv_driver::SourceFormat;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = cityconv_read_geojson::GeoJsonFormat::default().open(bytes.to_vec().into(), 1);
});
