//! Levels of detail, and the choice among them.

use cityconv_model::{Lod, LodChoice};

fn admits(wanted: &str, found: &str) -> bool {
    LodChoice::from(Lod::parse(wanted)).admits(Lod::parse(found))
}

#[test]
fn a_level_is_printed_as_it_was_read() {
    for text in ["0", "2.1", "4"] {
        assert_eq!(Lod::parse(text).unwrap().to_string(), text);
    }
    assert_eq!(["5", "2.", "2.10", ""].map(Lod::parse), [None; 4]);
}

#[test]
fn a_level_admits_its_refinements() {
    assert!(admits("2", "2"));
    assert!(admits("2", "2.2"));
    assert!(!admits("2", "1.2"));
}

#[test]
fn a_refined_level_admits_only_itself() {
    assert!(admits("1.3", "1.3"));
    assert!(!admits("1.3", "1.2"));
    assert!(!admits("1.3", "1"));
}

#[test]
fn geometry_without_a_level_is_admitted_only_if_any_will_do() {
    assert!(LodChoice::Any.admits(None));
    assert!(!LodChoice::from(Lod::parse("2")).admits(None));
}
