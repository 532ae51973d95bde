//! Links, within a member and across members.

use crate::support::*;

fn house(id: &str, surfaces: &[&str]) -> String {
    building(id, &multi_surface("bldg:lod2MultiSurface", surfaces))
}

fn owner_and_user() -> [String; 2] {
    [house("owner", &[&polygon("p", TRIANGLE)]), house("user", &[&surface_link("#p")])]
}

#[test]
fn a_link_into_another_member_stays_a_link_in_2_0() {
    let [owner, user] = owner_and_user();
    let (model, report) = convert(V1, V2, &[&user, &filler(), &owner]);
    assert_eq!(model.by_id("user").values("gml:surfaceMember/@xlink:href"), ["#p"]);
    assert_eq!(model.values("gml:Polygon/@gml:id"), ["p"]);
    assert_eq!(report.counts(), []);
}

#[test]
fn geometry_of_an_earlier_or_later_member_is_copied_in_3_0() {
    let [owner, user] = owner_and_user();
    for [first, last] in [[&owner, &user], [&user, &owner]] {
        let (model, report) = convert(V2, V3, &[first, &filler(), last]);
        assert_eq!(model.by_id("user").values("gml:posList"), [TRIANGLE]);
        assert_eq!(model.by_id("owner").one("gml:Polygon"), model.by_id("p"));
        assert_eq!(report.counts(), [("geometry-copied", 1)]);
    }
}

#[test]
fn members_that_shared_geometry_are_related_in_both_directions() {
    let [owner, user] = owner_and_user();
    let (model, _) = convert(V2, V3, &[&owner, &user]);
    for (from, to) in [("owner", "#user"), ("user", "#owner")] {
        let relation = model.by_id(from).one("core:relatedTo/core:CityObjectRelation");
        assert_eq!(relation.values("core:relationType"), ["shared"]);
        assert_eq!(relation.values("core:relatedTo/@xlink:href"), [to]);
    }
}

#[test]
fn a_copy_is_painted_like_its_original() {
    let [owner, user] =
        owner_and_user().map(|f| format!("<core:cityObjectMember>{f}</core:cityObjectMember>"));
    let paint = "<app:appearanceMember><app:Appearance><app:surfaceDataMember><app:X3DMaterial>\
        <app:target>#p</app:target></app:X3DMaterial></app:surfaceDataMember></app:Appearance></app:appearanceMember>";
    let (model, _) = Sandbox::with_input(V2.document(&(owner + &user + paint))).convert_to(V3);
    let copy = model.by_id("user").one("gml:Polygon").attribute("gml:id").unwrap();
    let mut targets = model.values("app:X3DMaterial/app:target");
    targets.sort_by_key(|target| *target != "#p");
    assert_eq!(targets, ["#p", &format!("#{copy}")]);
}

#[test]
fn a_link_to_no_geometry_costs_only_itself() {
    let input = house("b", &[&surface_link("#nowhere"), &polygon("p", TRIANGLE)]);
    let (model, report) = convert(V2, V2, &[&input]);
    assert_eq!(model.one("gml:surfaceMember").values("gml:posList"), [TRIANGLE]);
    assert_eq!(report.counts(), [("link-dangling", 1)]);
}

#[test]
fn a_link_to_no_feature_stays_and_is_reported() {
    let group = r##"<grp:CityObjectGroup><grp:groupMember xlink:href="#b"/><grp:groupMember xlink:href="#next-tile"/></grp:CityObjectGroup>"##;
    let (model, report) = convert(V2, V2, &[group, &building("b", "")]);
    assert_eq!(model.values("grp:groupMember/@xlink:href"), ["#b", "#next-tile"]);
    assert_eq!(report.counts(), [("reference-dangling", 1)]);
}

#[test]
fn a_link_into_another_file_is_left_alone() {
    let (model, report) = convert(V2, V2, &[&house("b", &[&surface_link("other.gml#p")])]);
    assert_eq!(model.values("gml:surfaceMember/@xlink:href"), ["other.gml#p"]);
    assert_eq!(report.counts(), []);
}

#[test]
fn a_link_gets_its_missing_hash() {
    let input = house("b", &[&polygon("p", TRIANGLE), &surface_link("p")]);
    let (model, report) = convert(V2, V2, &[&input]);
    assert_eq!(model.values("gml:surfaceMember/@xlink:href"), ["#p"]);
    assert_eq!(report.counts(), [("link-without-hash", 1)]);
}

fn composite(id: &str, link: &str) -> String {
    let link = surface_link(link);
    let surface = polygon(&format!("{id}-p"), TRIANGLE);
    format!(
        r#"<gml:CompositeSurface gml:id="{id}">{link}<gml:surfaceMember>{surface}</gml:surfaceMember></gml:CompositeSurface>"#
    )
}

#[test]
fn a_circular_link_is_cut() {
    let (model, report) = convert(V2, V2, &[&house("b", &[&composite("c", "#c")])]);
    assert_eq!(model.by_id("c").one("gml:surfaceMember").values("gml:posList"), [TRIANGLE]);
    assert_eq!(report.counts(), [("link-circular", 1)]);
}

#[test]
fn a_circle_through_two_members_is_cut() {
    let a = house("a", &[&composite("x", "#y")]);
    let b = house("b", &[&composite("y", "#x")]);
    let (model, report) = convert(V2, V3, &[&a, &b]);
    assert_eq!(model.by_id("x-p").values("gml:posList"), [TRIANGLE]);
    assert_eq!(model.by_id("y-p").values("gml:posList"), [TRIANGLE]);
    assert!(!report.listed("link-circular", "line").is_empty());
}
