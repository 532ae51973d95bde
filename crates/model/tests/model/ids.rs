//! Ids and links.

use cityconv_model::ids;

#[test]
fn an_id_is_an_xml_name_without_a_colon() {
    assert!(["a", "_1", "a.b-c", "Mühle", "東京"].into_iter().all(ids::is_valid));
    assert!(!["", "1", "-a", "a b", "a:b", "{a}", "a×b"].into_iter().any(ids::is_valid));
}

#[test]
fn repaired_ids_are_valid_and_stay_different() {
    let mut repaired = ["1", "{1}", "(1)", "1 ", "#"].map(ids::repaired);
    assert!(repaired[0].starts_with("_1-"));
    assert!(repaired.iter().all(|id| ids::is_valid(id)));
    repaired.sort();
    assert!(repaired.is_sorted_by(|a, b| a < b));
}

#[test]
fn only_a_link_within_the_document_names_an_id() {
    assert_eq!(["#a", " #a ", "a"].map(ids::linked), [Some("a"); 3]);
    assert_eq!(["b.gml#a", "b.gml", "urn:a", "#xpointer(/a)"].map(ids::linked), [None; 4]);
}

#[test]
fn an_invented_id_is_valid_and_depends_only_on_its_seed() {
    let id = ids::invent("a");
    assert!(ids::is_valid(&id) && ids::is_invented(&id));
    assert_eq!(id, ids::invent("a"));
    assert_ne!(id, ids::invent("b"));
}
