//! Sorting in memory and on disk.

use cityconv_io::Sorter;

/// The records are 64 bytes long, so that few of them fill a run of 4 MiB.
const RUN: u64 = 65_536;

fn sorted(keys: impl IntoIterator<Item = u64>) -> Vec<u64> {
    let mut sorter = Sorter::default();
    keys.into_iter().for_each(|key| sorter.push([key; 8]).unwrap());
    sorter.sorted().unwrap().map(|record| record.unwrap()[7]).collect()
}

#[test]
fn nothing_sorts_to_nothing() {
    assert!(sorted([]).is_empty());
}

#[test]
fn equal_records_are_all_kept() {
    assert_eq!(sorted([3, 1, 3, 2]), [1, 2, 3, 3]);
}

#[test]
fn records_that_fill_a_run_exactly_are_sorted() {
    assert!(sorted((0..RUN).rev()).into_iter().eq(0..RUN));
}

#[test]
fn several_runs_are_merged() {
    // 7919 is a prime that does not divide the count, so this visits each key once.
    let count = 3 * RUN + 5;
    assert!(sorted((0..count).map(|n| n * 7919 % count)).into_iter().eq(0..count));
}
