use cityconv_model::attributes::{CODE_SPACE, Datum, LABEL, Record};
use cityconv_model::vocabulary::bldg;
use cityconv_resources::Codelists;

use crate::dataset::dataset;

const DICTIONARY: &[u8] = b"<Dictionary><Definition><description>home</description><name>1000</name></Definition></Dictionary>";

/// The label of a building's function 1000, with the dictionary at this path.
fn label(dictionary: &str, code_space: Option<&str>) -> Option<Datum> {
    let (root, origin) = dataset(&[(dictionary, DICTIONARY)]);
    let mut record: Record = vec![("function".into(), Datum::Text("1000".into()))];
    if let Some(space) = code_space {
        record.push((format!("function{CODE_SPACE}").into(), Datum::Text(space.into())));
    }
    let codelists = Codelists::load(Some(&root.path().join("lists"))).unwrap();
    codelists.label(&mut record, bldg::Building, &origin.folder);
    record.into_iter().find(|(name, _)| name.ends_with(LABEL)).map(|(_, label)| label)
}

#[test]
fn a_code_space_is_found_in_the_dataset_or_the_users_folder() {
    let home = Some(Datum::Text("home".into()));
    assert_eq!(label("in/uses.xml", Some("uses.xml")), home);
    assert_eq!(label("lists/uses.xml", Some("codes/uses.xml")), home);
}

#[test]
fn a_bare_code_takes_the_list_that_is_named_for_its_class_and_attribute() {
    assert_eq!(
        label("lists/_AbstractBuilding_function.xml", None),
        Some(Datum::Text("home".into()))
    );
    assert_eq!(label("lists/Bridge_function.xml", None), None);
}
