use cityconv_migrate::Lod4;
use cityconv_model::Version::{V2, V3};
use cityconv_model::vocabulary::{app, bldg, con, core, tran};
use cityconv_model::{Code, Feature, Shape, Term, marker};

use crate::sample::{POLYGON, Sample, child, generics, multi_surface};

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
    assert_eq!(
        replaced.found(),
        [(Code::ContentCarried, "LoD3"), (Code::LodChanged, "LoD4 is now LoD3")]
    );

    let dropped = building_at(&[3, 4]).migrate_with(V3, Lod4::Drop);
    assert_eq!(polygon_at_lod3(&dropped), Some("lod3"));
    assert_eq!(dropped.found(), [(Code::ContentCarried, "LoD4")]);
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

fn polygon(id: &str) -> String {
    POLYGON.replace("<gml:Polygon", &format!(r#"<gml:Polygon gml:id="{id}""#))
}

/// The ids of the members of a geometry.
fn ids<'a>(sample: &'a Sample, feature: &Feature, property: Term) -> Vec<&'a str> {
    let geometry = &sample.member.geometry;
    let members = geometry.children(feature.get(property).unwrap().geometry().unwrap());
    members.iter().map(|&node| geometry.id(geometry.resolve(node).unwrap()).unwrap()).collect()
}

#[test]
fn the_level_that_gave_way_comes_back_with_either_choice() {
    for choice in [Lod4::Replace, Lod4::Drop] {
        let back = building_at(&[3, 4]).migrate_with(V3, choice).migrate(V2);
        assert_eq!(ids(&back, back.feature(), bldg::lod3MultiSurface), ["lod3"]);
        assert_eq!(ids(&back, back.feature(), bldg::lod4MultiSurface), ["lod4"]);
        assert_eq!(back.feature().properties.len(), 2);
        assert_eq!(back.found(), []);
    }
}

#[test]
fn a_wall_of_the_level_that_gave_way_leaves_and_returns_with_its_material() {
    let wall = multi_surface("bldg:lod3MultiSurface", &polygon("coarse"));
    let fine = multi_surface("bldg:lod4MultiSurface", &polygon("fine"));
    let properties = format!(
        "<app:appearance><app:Appearance><app:surfaceDataMember><app:X3DMaterial>
           <app:shininess>0.7</app:shininess><app:target>#coarse</app:target>
           <app:target>#fine</app:target>
         </app:X3DMaterial></app:surfaceDataMember></app:Appearance></app:appearance>{fine}
         <bldg:boundedBy><bldg:WallSurface>{wall}</bldg:WallSurface></bldg:boundedBy>"
    );
    let mut up = Sample::building(V2, &properties).migrate(V3);
    assert!(up.feature().get(core::boundary).is_none());
    up.member.root.retain_properties(&mut |property| property.name != core::appearance);

    let back = up.migrate(V2);
    let wall = child(back.feature(), bldg::boundedBy);
    assert_eq!(ids(&back, wall, bldg::lod3MultiSurface), ["coarse"]);
    let material = child(child(back.feature(), app::appearance), app::surfaceDataMember);
    let texts: Vec<_> = material.properties.iter().filter_map(|part| part.text()).collect();
    assert_eq!(texts, ["0.7", "#coarse"]);
}

#[test]
fn a_polygon_of_both_levels_keeps_its_id_in_the_one_that_stays() {
    let lod3 = multi_surface("bldg:lod3MultiSurface", &polygon("p"));
    let lod4 = r##"<bldg:lod4MultiSurface><gml:MultiSurface><gml:surfaceMember xlink:href="#p"/>
        </gml:MultiSurface></bldg:lod4MultiSurface>"##;
    let mut sample = Sample::building(V2, &format!("{lod3}{lod4}"));
    sample.member.connect_links(&mut sample.findings).unwrap();
    let up = sample.migrate(V3);
    assert_eq!(polygon_at_lod3(&up), Some("p"));
    let back = up.migrate(V2);
    let copy = back.first_surface(back.feature(), bldg::lod3MultiSurface);
    assert_eq!(back.member.geometry.shape(copy), Shape::Polygon);
}

#[test]
fn a_wall_at_lod1_lends_its_polygon_to_the_building_and_gets_it_back() {
    let wall = |id: &str| {
        let surface = multi_surface("lod1MultiSurface", &polygon(id));
        format!("<boundary><con:WallSurface>{surface}</con:WallSurface></boundary>")
    };
    let down = Sample::building(V3, &(wall("p") + &wall("q"))).migrate(V2);
    assert_eq!(ids(&down, down.feature(), bldg::lod1MultiSurface), ["p", "q"]);
    let first = child(down.feature(), bldg::boundedBy);
    assert_eq!(generics(first), [(marker::MOVED_GEOMETRY, "core:lod1MultiSurface p")]);

    let back = down.migrate(V3);
    assert_eq!(back.feature().properties.len(), 2);
    for (wall, id) in back.feature().children().zip(["p", "q"]) {
        assert_eq!(wall.class, con::WallSurface);
        assert_eq!(ids(&back, wall, core::lod1MultiSurface), [id]);
        assert_eq!(wall.properties.len(), 1);
    }
}

#[test]
fn a_section_gets_its_surface_back_from_the_road() {
    let own = multi_surface("lod2MultiSurface", &polygon("own"));
    let part = multi_surface("lod2MultiSurface", &polygon("part"));
    let road = format!(
        "<tran:Road>{own}<tran:section><tran:Section>{part}</tran:Section></tran:section></tran:Road>"
    );
    let down = Sample::read(V3, &road).migrate(V2);
    assert_eq!(ids(&down, down.feature(), tran::lod2MultiSurface), ["own", "part"]);
    let back = down.migrate(V3);
    assert_eq!(ids(&back, back.feature(), core::lod2MultiSurface), ["own"]);
    assert_eq!(ids(&back, child(back.feature(), tran::section), core::lod2MultiSurface), ["part"]);
}
