//! Damaged files convert, or fail with a message. They never meet a bug.

use cityconv_convert::{Format, Options, convert};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};

use crate::support::{converted, module};

const SAMPLES: [&str; 9] = [
    "v2/building.gml",
    "v2/appearance.gml",
    "v2/geometry.gml",
    "v2/group.gml",
    "v2/relief.gml",
    "v2/vegetation.gml",
    "v2/ade.gml",
    "v3/building.gml",
    "v3/transportation.gml",
];
const WORDS: [&str; 14] = [
    "",
    "0",
    "-1",
    "1e308",
    "99999999999",
    "NaN",
    "null",
    "[]",
    "{}",
    "#",
    "\"",
    "<",
    "\u{fffe}",
    "ä",
];

/// Each sample as CityGML, CityJSON and CityJSONSeq.
fn originals() -> &'static [String] {
    static TEXTS: std::sync::LazyLock<Vec<String>> = std::sync::LazyLock::new(|| {
        let forms = |text: String| {
            [
                converted(&text, Format::CityJson).text,
                converted(&text, Format::CityJsonSeq).text,
                text,
            ]
        };
        SAMPLES.map(module).into_iter().flat_map(forms).collect()
    });
    &TEXTS
}

fn error_of(bytes: &[u8], to: Format) -> Option<String> {
    let folder = tempfile::tempdir().unwrap();
    let mut options = Options::default();
    std::fs::write(folder.path().join("in"), bytes).unwrap();
    options.to = Some(to);
    convert(folder.path().join("in"), folder.path().join("out"), &options)
        .err()
        .map(|error| error.cause)
}

proptest! {
    #![proptest_config(Config { cases: 300, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_cut_file_is_refused(text in select(originals()), end: Index) {
        let text = text.trim_end().as_bytes();
        let end = end.index(text.len());
        // A sequence that is cut between two lines is a shorter sequence.
        prop_assume!(text[0] == b'<' || !text[end.saturating_sub(1)..=end].contains(&b'\n'));
        let error = error_of(&text[..end], Format::CityGml3);
        prop_assert!(error.as_ref().is_some_and(|cause| !cause.contains("bug")), "{error:?}");
    }

    #[test]
    fn changed_words_meet_no_bug(
        text in select(originals()),
        changes in prop::collection::vec((any::<Index>(), any::<Index>(), prop::option::of(select(&WORDS[..]))), 1..4),
        to in select(Format::all().collect::<Vec<_>>()),
    ) {
        let mut words: Vec<&str> = text.split_inclusive(|c: char| !c.is_alphanumeric()).flat_map(|piece| {
            let (word, mark) = piece.split_at(piece.trim_end_matches(|c: char| !c.is_alphanumeric()).len());
            [word, mark]
        }).collect();
        let places: Vec<usize> = (0..words.len()).step_by(2).filter(|&place| !words[place].is_empty()).collect();
        for (place, other, word) in changes {
            words[*place.get(&places)] = word.unwrap_or(words[*other.get(&places)]);
        }
        let error = error_of(words.concat().as_bytes(), to);
        prop_assert!(error.as_ref().is_none_or(|cause| !cause.contains("bug")), "{error:?}");
    }
}
