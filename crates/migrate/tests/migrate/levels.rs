use cityconv_migrate::Lod4;
use cityconv_model::Version::{V2, V3};
use cityconv_model::vocabulary::{bldg, core};
use cityconv_model::{Code, marker};

use crate::sample::{POLYGON, Sample, multi_surface};

/// A building with a polygon named `lodN` at each of these levels.
fn building_at(levels: &[u8]) -> Sample {
    let mut properties = String::new();
    for lod in levels {
        let polygon =
            POLYGON.replace("<gml:Polygon", &format!(r#"<gml:Polygon gml:id="lod{lod}""#));
        properties += &multi_surface(&format!("bldg:lod{lod}MultiSurface"), &polygon);
    }
    Sample::building(V2, &properties)
}

fn polygon_at_lod3(sample: &Sample) -> Option<&str> {
    sample.member.geometry.id(sample.first_surface(sample.feature(), core::lod3MultiSurface))
}

#[test]
fn lod4_becomes_lod3_and_comes_back() {
    let up = building_at(&[4]).migrate(V3);
    assert_eq!(polygon_at_lod3(&up), Some("lod4"));
    assert_eq!(up.feature().generic(marker::SOURCE_LOD), Some("4"));
    assert_eq!(up.found(), [(Code::LodChanged, "LoD4 is now LoD3")]);

    let back = up.migrate(V2);
    let names: Vec<_> = back.feature().properties.iter().map(|property| property.term()).collect();
    assert_eq!(names, [bldg::lod4MultiSurface]);
}

#[test]
fn the_caller_chooses_between_lod3_and_lod4() {
    let replaced = building_at(&[3, 4]).migrate_with(V3, Lod4::Replace);
    assert_eq!(polygon_at_lod3(&replaced), Some("lod4"));
    assert_eq!(replaced.found(), [(Code::LodLost, "LoD3"), (Code::LodChanged, "LoD4 is now LoD3")]);

    let dropped = building_at(&[3, 4]).migrate_with(V3, Lod4::Drop);
    assert_eq!(polygon_at_lod3(&dropped), Some("lod3"));
    assert_eq!(dropped.found(), [(Code::LodLost, "LoD4")]);
}

#[test]
fn a_room_at_lod3_goes_to_lod4_in_version_2() {
    let surface = multi_surface("lod3MultiSurface", POLYGON);
    let room = format!(
        "<bldg:buildingRoom><bldg:BuildingRoom>{surface}</bldg:BuildingRoom></bldg:buildingRoom>"
    );
    let sample = Sample::building(V3, &room).migrate(V2);
    let room = sample.feature().children().next().unwrap();
    assert_eq!(room.class, bldg::Room);
    assert!(room.get(bldg::lod4MultiSurface).is_some());
    assert_eq!(sample.found(), [(Code::LodChanged, "LoD3 with an interior is now LoD4")]);
}
