//! Reads a model member by member, and counts its top-level features by class.
//!
//!     cargo run --example count -- testdata/town.gml

use std::collections::BTreeMap;
use std::error::Error;

use cityconv_convert::Reader;

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args_os().nth(1).ok_or("name a city model")?;
    let reader = Reader::open(path)?;

    let mut counts = BTreeMap::<String, u64>::new();
    for member in reader.members() {
        for feature in member?.features() {
            *counts.entry(feature.class.local().into()).or_default() += 1;
        }
    }
    for (class, count) in counts {
        println!("{count} {class}");
    }
    for finding in reader.findings().listed() {
        eprintln!("line {}: {finding}", finding.line);
    }
    Ok(())
}
