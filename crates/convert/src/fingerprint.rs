//! One number for all that an output is made from, by which a resumed run knows a stale one.

use xxhash_rust::xxh3::Xxh3;

use crate::Format;
use crate::input::Input;
use crate::setup::Setup;

/// `None` if an input is members that a program has handed over.
pub(crate) fn fingerprint(inputs: &[Input], format: Format, setup: &Setup) -> Option<u64> {
    let mut hash = Xxh3::new();
    let mut add = |bytes: &[u8]| {
        hash.update(bytes);
        hash.update(&[0]);
    };
    // Unless the format is named, CityGML has the version of its input.
    add(setup.options.target_name().unwrap_or_default().as_bytes());
    for (name, value) in setup.chosen.shaping(format) {
        add(name.as_bytes());
        add(value.as_bytes());
    }
    for input in inputs {
        add(input.path.file_name().unwrap_or_default().as_encoded_bytes());
        // An input of a merge that cannot be read is left out, until it can.
        add(input.stamp()?.unwrap_or_default().as_bytes());
    }
    Some(hash.digest())
}
