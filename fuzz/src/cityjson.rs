//! Fuzzes the CityJSON reader.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = cityconv_fuzz::exercise(bytes, cityconv_read_cityjson::CityJson::open);
});
