use cityconv_migrate::{Lod4, flatten};
use cityconv_model::Code;
use cityconv_model::Version::{V2, V3};
use cityconv_model::vocabulary::{core, tran};

use crate::sample::{Sample, child};

const ROAD_WITH_LANE: &str = r#"<tran:Road><tran:trafficSpace><tran:TrafficSpace gml:id="lane">
    <boundary><tran:TrafficArea gml:id="a"/></boundary>
    <boundary><tran:TrafficArea gml:id="b"/></boundary>
    <tran:granularity>lane</tran:granularity>
    </tran:TrafficSpace></tran:trafficSpace></tran:Road>"#;

#[test]
fn a_traffic_area_gets_a_space_that_leaves_no_trace() {
    let road = "<tran:Road><tran:trafficArea><tran:TrafficArea/></tran:trafficArea></tran:Road>";
    let up = Sample::read(V2, road).migrate(V3);
    let space = child(up.feature(), tran::trafficSpace);
    assert_eq!(space.text(tran::granularity), Some("way"));
    assert_eq!(child(space, core::boundary).class, tran::TrafficArea);

    let back = up.migrate(V2);
    assert_eq!(child(back.feature(), tran::trafficArea).properties, []);
    assert_eq!(back.found(), []);
}

#[test]
fn the_areas_of_a_dissolved_space_meet_in_it_again() {
    let down = Sample::read(V3, ROAD_WITH_LANE).migrate(V2);
    assert_eq!(down.feature().all(tran::trafficArea).count(), 2);
    assert_eq!(down.found(), [(Code::ObjectDissolved, "tran:TrafficSpace")]);

    let back = down.migrate(V3);
    let space = child(back.feature(), tran::trafficSpace);
    assert_eq!(space.id.as_deref(), Some("lane"));
    assert_eq!(space.text(tran::granularity), Some("lane"));
    assert_eq!(space.all(core::boundary).count(), 2);
}

#[test]
fn flattening_dissolves_spaces_and_keeps_the_version() {
    let mut sample = Sample::read(V3, ROAD_WITH_LANE);
    flatten(&mut sample.member, Lod4::default(), &mut sample.findings);
    assert_eq!(sample.feature().all(tran::trafficArea).count(), 2);
    assert_eq!(sample.member.version, V3);
}
