//! Fuzzes the CityGML reader.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = cityconv_fuzz::exercise(bytes, |input| cityconv_read_citygml::CityGml::open(input, 1));
});
