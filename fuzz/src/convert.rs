//! Converts whatever the fuzzer makes up. Any result is fine: it looks for panics and hangs.
#![no_main]

use cityconv_convert::{Format, Options, convert_stream};

const TARGETS: [Format; 5] =
    [Format::CityGml1, Format::CityGml2, Format::CityGml3, Format::CityJson, Format::Glb];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut options = Options::default();
    options.threads = 1;
    options.to = Some(TARGETS[bytes.len() % TARGETS.len()]);
    let _ = convert_stream(bytes, std::io::sink(), &options);
});
