use cityconv_model::{Code, Findings};
use cityconv_validate::Profile;

use crate::fixtures::{Settings, building, details, nest, validate_with};

fn validate_building(profile: Profile, content: &str) -> Findings {
    let settings = Settings { profile: Some(profile), ..Settings::default() };
    validate_with(settings, &[building("a", content)])
}

#[test]
fn only_lod2_requires_a_roof_type_and_boundary_surfaces() {
    let lod1 = validate_building(Profile::AdvLod1, "");
    assert!(!details(&lod1, Code::AdvAttributeMissing).contains(&"roofType"));
    assert_eq!(details(&lod1, Code::AdvGeometryMissing), ["bldg:lod1Solid"]);

    let lod2 = validate_building(Profile::AdvLod2, "");
    assert!(details(&lod2, Code::AdvAttributeMissing).contains(&"roofType"));
    let expected = ["bldg:lod2Solid", "bldg:RoofSurface", "bldg:WallSurface", "bldg:GroundSurface"];
    assert_eq!(details(&lod2, Code::AdvGeometryMissing), expected);
}

#[test]
fn codes_come_from_the_lists_of_the_profile() {
    let content = nest("bldg:function", "31001_1000") + &nest("bldg:roofType", "1234");
    let findings = validate_building(Profile::AdvLod2, &content);
    assert_eq!(details(&findings, Code::AdvCodeUnknown), [r#"roofType is "1234""#]);
}
