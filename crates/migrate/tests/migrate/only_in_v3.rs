//! Versions and point clouds pass through the versions that have none.

use cityconv_model::Version::{V1, V2, V3};
use cityconv_model::vocabulary::{core, generics};
use cityconv_model::{Code, Value, marker};

use crate::sample::{Sample, child};

const CLOUD: &str = r#"<PointCloud xmlns="http://www.opengis.net/citygml/pointcloud/3.0" gml:id="c">
    <points><gml:MultiPoint><gml:pointMember><gml:Point><gml:pos>1 2 3</gml:pos></gml:Point>
    </gml:pointMember></gml:MultiPoint></points></PointCloud>"#;

fn version() -> Sample {
    let text = r##"<Version xmlns="http://www.opengis.net/citygml/versioning/3.0" gml:id="v">
        <tag>built</tag><versionMember xlink:href="#b"/></Version>"##;
    let mut sample = Sample::read(V3, text);
    sample.member.root.properties[0].name = core::versionMember.into();
    sample
}

#[test]
fn a_point_cloud_comes_back_in_its_building() {
    for older in [V1, V2] {
        let sample = Sample::building(V3, &format!("<pointCloud>{CLOUD}</pointCloud>"));
        let sample = sample.migrate(older);
        assert_eq!(sample.found(), [(Code::ContentCarried, "core:pointCloud")]);

        let sample = sample.migrate(V3);
        let points = child(sample.feature(), core::pointCloud).properties[0].geometry().unwrap();
        assert_eq!(sample.member.geometry.to_text(points), "MultiPoint (Point (1 2 3))");
    }
}

#[test]
fn a_version_has_a_stand_in_and_comes_back_with_its_links() {
    for older in [V1, V2] {
        let sample = version().migrate(older);
        assert_eq!(sample.found(), [(Code::ContentCarried, "core:versionMember")]);
        assert_eq!(sample.feature().term(), generics::GenericCityObject);
        assert_eq!(sample.feature().id.as_deref(), Some("v"));
        assert_eq!(sample.feature().generic(marker::STANDS_FOR), Some("core:versionMember"));

        let sample = sample.migrate(V3);
        assert_eq!(sample.member.root.properties.len(), 1);
        let version = child(&sample.member.root, core::versionMember);
        assert_eq!(version.id.as_deref(), Some("v"));
        assert_eq!(version.properties[0].text(), Some("built"));
        assert_eq!(version.properties[1].value, Value::Link("#b".into()));
    }
}

#[test]
fn a_stand_in_that_was_edited_stays_beside_its_content() {
    let mut sample = version().migrate(V2);
    sample.member.root.children_mut().next().unwrap().push_generic("owner", "Ulm");
    let sample = sample.migrate(V3);
    let features = sample.member.features();
    let found: Vec<_> = features.map(|one| (one.id.as_deref(), one.generic("owner"))).collect();
    assert_eq!(found, [(Some("v"), None), (None, Some("Ulm"))]);
}
