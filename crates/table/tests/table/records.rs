use cityconv_model::appearance::AppearanceIndex;
use cityconv_model::vocabulary::bldg;
use cityconv_model::{
    Code, Feature, Findings, Generic, Lod, Member, MemberBuilder, NodeId, Version,
};
use cityconv_table::{Cell, Choice, Record, Rows, Tabulator, select};

fn records(member: &Member, lod: &str, rows: Rows) -> (Vec<Record>, Findings) {
    let mut findings = Findings::default();
    let choice = Choice { lod: Lod::parse(lod).into(), keeps_instances: false };
    let tabulator = Tabulator { rows, ..Tabulator::default() };
    let mut records = Vec::new();
    for shown in select(member, &AppearanceIndex::new(member), choice, &mut findings) {
        records.extend(tabulator.records(&shown, member, &|_, _| {}, &mut findings));
    }
    (records, findings)
}

fn column(member: &Member, lod: &str, rows: Rows, name: &str) -> Vec<String> {
    let cells = records(member, lod, rows).0.into_iter().flat_map(|record| record.row.0);
    cells.filter(|(own, _)| own == name).map(|(_, cell)| Cell::to_string(&cell)).collect()
}

fn block(builder: &mut MemberBuilder, width: f64) -> NodeId {
    builder.prism(&[[0., 0.], [width, 0.], [width, 4.], [0., 4.]], 0., 3.)
}

/// An LoD1 box that is 8 m wide, with an LoD2 part.
fn house(part_width: f64) -> Member {
    let mut builder = MemberBuilder::new(Version::V2);
    let part = Feature::new(bldg::BuildingPart)
        .with_id("part")
        .with(bldg::roofType, "flat")
        .with(bldg::lod2Solid, block(&mut builder, part_width));
    let house = Feature::new(bldg::Building)
        .with_id("house")
        .with(bldg::roofType, "gabled")
        .with_generic(Generic::string("id", "17"))
        .with(bldg::lod1Solid, block(&mut builder, 8.))
        .with(bldg::consistsOfBuildingPart, part);
    builder.build(house)
}

#[test]
fn an_object_shows_its_highest_level_unless_one_is_asked_for() {
    let mut builder = MemberBuilder::new(Version::V2);
    let house = Feature::new(bldg::Building)
        .with(bldg::lod1Solid, block(&mut builder, 1.))
        .with(bldg::lod2Solid, block(&mut builder, 2.));
    let member = builder.build(house);
    assert_eq!(column(&member, "", Rows::Object, "lod"), ["2"]);
    assert_eq!(column(&member, "1", Rows::Object, "lod"), ["1"]);
}

#[test]
fn a_box_is_hidden_where_finer_parts_cover_most_of_it() {
    assert_eq!(column(&house(6.), "", Rows::Object, "id"), ["part"]);
    assert_eq!(column(&house(2.), "", Rows::Object, "id"), ["house", "part"]);
}

#[test]
fn a_footprint_is_hidden_by_its_part_though_a_new_datum_has_tilted_it() {
    let mut builder = MemberBuilder::new(Version::V2);
    let part = Feature::new(bldg::BuildingPart)
        .with_id("part")
        .with(bldg::lod2Solid, block(&mut builder, 8.));
    let ground =
        builder.polygon(&[[0., 0., -9.], [8., 0., -9.001], [8., 4., -9.001], [0., 4., -9.]]);
    let house = Feature::new(bldg::Building)
        .with(bldg::lod0FootPrint, builder.multi_surface(&[ground]))
        .with(bldg::consistsOfBuildingPart, part);
    assert_eq!(column(&builder.build(house), "", Rows::Object, "id"), ["part"]);
}

#[test]
fn a_part_inherits_the_values_that_it_lacks() {
    assert_eq!(column(&house(2.), "", Rows::Object, "roofType"), ["gabled", "flat"]);
    assert_eq!(column(&house(2.), "", Rows::Object, "id_attribute"), ["17", "17"]);
}

#[test]
fn a_polygon_that_repeats_shows_once_and_with_its_type() {
    let mut builder = MemberBuilder::new(Version::V2);
    let solid = block(&mut builder, 2.);
    let top = builder.polygon(&[[2., 4., 3.], [0., 4., 3.], [0., 0., 3.], [2., 0., 3.]]);
    let roof =
        Feature::new(bldg::RoofSurface).with(bldg::lod2MultiSurface, builder.multi_surface(&[top]));
    let member = builder.build(
        Feature::new(bldg::Building).with(bldg::lod2Solid, solid).with(bldg::boundedBy, roof),
    );
    assert_eq!(
        column(&member, "", Rows::Surface, "surfaceType"),
        ["", "", "", "", "", "RoofSurface"]
    );
    assert_eq!(column(&member, "", Rows::Surface, "area"), ["8", "6", "12", "6", "12", "8"]);
}

#[test]
fn a_closure_surface_shows_only_where_the_member_must_stay_closed() {
    let mut builder = MemberBuilder::new(Version::V2);
    let lid = builder.polygon(&[[2., 4., 3.], [0., 4., 3.], [0., 0., 3.], [2., 0., 3.]]);
    let closure = Feature::new(bldg::ClosureSurface)
        .with(bldg::lod2MultiSurface, builder.multi_surface(&[lid]));
    let house = Feature::new(bldg::Building)
        .with(bldg::lod2Solid, block(&mut builder, 2.))
        .with(bldg::boundedBy, closure);
    let mut member = builder.build(house);
    assert_eq!(column(&member, "", Rows::Surface, "area").len(), 5);
    member.stays_closed = true;
    assert_eq!(column(&member, "", Rows::Surface, "area").len(), 6);
}

#[test]
fn an_object_without_geometry_is_reported_unless_a_level_is_asked_for() {
    let member = MemberBuilder::new(Version::V2).build(Feature::new(bldg::Building));
    assert_eq!(records(&member, "", Rows::Object).1.count(Code::ObjectWithoutGeometry), 1);
    assert_eq!(records(&member, "2", Rows::Object).1.count(Code::ObjectWithoutGeometry), 0);
}
