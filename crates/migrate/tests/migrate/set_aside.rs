//! What is set aside comes back as it was.

use cityconv_migrate::{restore, set_aside};
use cityconv_model::Version::{V1, V2, V3};
use cityconv_model::vocabulary::bldg;
use cityconv_model::{Geometry, marker};

use crate::sample::{POLYGON, Sample, multi_surface};

#[test]
fn geometry_and_namesakes_come_back_from_each_version() {
    let functions = "<bldg:function>1.50</bldg:function><bldg:function>007</bldg:function>";
    let properties = functions.to_owned() + &multi_surface("bldg:lod2MultiSurface", POLYGON);
    for version in [V1, V2, V3] {
        let mut sample = Sample::building(V2, &properties);
        let building = sample.member.root.children_mut().next().unwrap();
        for property in building.take(|_| true) {
            set_aside(building, property, &sample.member.geometry);
        }
        assert_eq!(building.properties[0].generic().unwrap().name, marker::CARRIED);

        let mut sample = sample.migrate(version);
        restore(&mut sample.member);
        let building = sample.feature();
        let texts: Vec<_> = building.all(bldg::function).filter_map(|p| p.text()).collect();
        assert_eq!(texts, ["1.50", "007"]);
        let node = building.properties.iter().find_map(|property| property.geometry()).unwrap();
        assert_eq!(
            sample.member.geometry.to_text(node),
            "MultiSurface (Polygon (LinearRing (0 0 0, 1 0 0, 0 1 0, 0 0 0)))"
        );
    }
}

#[test]
fn a_geometry_text_is_read_whole_or_not_at_all() {
    let text = r##"MultiCurve id="a""b" srs="EPSG:25832" (LineString (0 0, 1.5 -2), OrientableCurve reversed (Link to="#d"))"##;
    let mut geometry = Geometry::default();
    for end in 0..text.len() {
        assert_eq!(geometry.add_text(&text[..end]), None);
    }
    assert_eq!(geometry.add_text(&"MultiGeometry (".repeat(100_000)), None);
    assert_eq!(geometry.node_count(), 0);

    let node = geometry.add_text(text).unwrap();
    assert_eq!(geometry.id(node), Some("a\"b"));
    assert_eq!(geometry.to_text(node), text);
}
