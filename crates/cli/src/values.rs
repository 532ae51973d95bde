//! Parsers for the values of options.

use cityconv_convert::Shard;
use cityconv_convert::model::Lod;
use clap::builder::{PossibleValuesParser, TypedValueParser};

/// One of a few words.
pub(crate) fn choices<T: Copy + Send + Sync>(
    table: &'static [(&'static str, T)],
) -> impl TypedValueParser<Value = T> {
    let value = |word: String| {
        table.iter().find(|(name, _)| *name == word).map(|&(_, value)| value).ok_or("unknown value")
    };
    PossibleValuesParser::new(table.iter().map(|&(name, _)| name)).try_map(value)
}

pub(crate) fn not_negative(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|number: &f64| number.is_finite() && *number >= 0.0)
        .ok_or("it must be a number, 0 or more")
}

pub(crate) fn finite(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|number: &f64| number.is_finite()).ok_or("it must be a number")
}

pub(crate) fn lod(text: &str) -> Result<Lod, &'static str> {
    Lod::parse(text).ok_or("it must be 0 to 4, or a refined level such as 2.2")
}

pub(crate) fn bbox(text: &str) -> Result<[f64; 4], &'static str> {
    let numbers: Option<Vec<f64>> =
        text.split(',').map(|number| finite(number.trim()).ok()).collect();
    numbers
        .and_then(|numbers| numbers.try_into().ok())
        .ok_or("it must be four numbers between commas")
}

pub(crate) fn shard(text: &str) -> Result<Shard, &'static str> {
    let shard = text
        .split_once('/')
        .and_then(|(number, count)| Shard::new(number.parse().ok()?, count.parse().ok()?));
    shard.ok_or("it must be I/N, with I from 1 to N")
}
