use cityconv_model::Version::{V1, V2, V3};
use cityconv_model::{Code, GenericKind, Qualifier};

use crate::sample::{Sample, generics};

#[test]
fn a_measure_leaves_its_unit_in_a_second_attribute_in_version_1() {
    let measure = r#"<gen:measureAttribute name="area"><gen:value uom="m2">80</gen:value>
        </gen:measureAttribute>"#;
    let down = Sample::building(V2, measure).migrate(V1);
    assert_eq!(generics(down.feature()), [("area", "80"), ("area.uom", "m2")]);
    assert_eq!(down.found(), [(Code::GenericChanged, "area")]);

    let back = down.migrate(V2);
    assert_eq!(generics(back.feature()), [("area", "80")]);
    let area = back.feature().properties[0].generic().unwrap();
    assert_eq!(area.kind, GenericKind::Measure);
    assert_eq!(area.value.qualifier, Qualifier::Unit("m2".into()));
}

#[test]
fn repeated_sets_get_dots_and_numbers_in_version_1() {
    let set = r#"<gen:genericAttributeSet name="roof">
        <gen:intAttribute name="pitch"><gen:value>30</gen:value></gen:intAttribute>
        </gen:genericAttributeSet>"#;
    let sample = Sample::building(V2, &set.repeat(2)).migrate(V1);
    assert_eq!(generics(sample.feature()), [("roof.pitch", "30"), ("roof[2].pitch", "30")]);
    assert_eq!(sample.found(), [(Code::GenericChanged, "roof"); 2]);
}

#[test]
fn an_extension_passes_to_version_1_but_becomes_generic_in_version_3() {
    let extension = "<ade:noise>55</ade:noise>";
    let older = Sample::building(V2, extension).migrate(V1);
    assert!(older.feature().properties[0].name.is_extension());
    assert_eq!(older.found(), []);

    let newer = Sample::building(V2, extension).migrate(V3);
    assert_eq!(generics(newer.feature()), [("ade:noise", "55"), ("cityconv:carried", "")]);
    assert_eq!(newer.found(), [(Code::ExtensionAsGeneric, "ade:noise")]);
}

#[test]
fn a_code_comes_back_with_or_without_its_code_space_and_in_a_set() {
    let spaces =
        [("", Qualifier::None), (r#"codeSpace="urn:x""#, Qualifier::CodeSpace("urn:x".into()))];
    for (space, qualifier) in spaces {
        let code = format!(
            "<gen:CodeAttribute><gen:name>form</gen:name><gen:value {space}>7</gen:value>
            </gen:CodeAttribute>"
        );
        let set = format!(
            "<gen:GenericAttributeSet><gen:name>roof</gen:name>
            <gen:genericAttribute>{code}</gen:genericAttribute></gen:GenericAttributeSet>"
        );
        for content in [code, set] {
            let attribute = format!("<genericAttribute>{content}</genericAttribute>");
            let back = Sample::building(V3, &attribute).migrate(V2).migrate(V3);
            assert_eq!(back.feature().properties.len(), 1);
            let outer = back.feature().properties[0].generic().unwrap();
            let form = outer.members.last().unwrap_or(outer);
            assert_eq!((form.kind, &form.value.qualifier), (GenericKind::Code, &qualifier));
        }
    }
}
