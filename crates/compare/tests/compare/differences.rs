use cityconv_compare::{Change, Object, Subject, compare, describe};
use cityconv_model::vocabulary::bldg;
use cityconv_model::{Feature, Generic, MemberBuilder, Point, Term, Version};

const TOLERANCE: Point = [0.001; 3];
const SQUARE: [Point; 4] = [[0., 0., 0.], [4., 0., 0.], [4., 4., 0.], [0., 4., 0.]];

fn building() -> Feature {
    Feature::new(bldg::Building).with_id("b")
}

fn object(version: Version, feature: Feature) -> Object {
    describe(&MemberBuilder::new(version).build(feature), false, None).remove(0)
}

fn with_surface(class: Term, corners: &[Point]) -> Object {
    let mut builder = MemberBuilder::new(Version::V2);
    let surface = Feature::new(class).with(bldg::lod2MultiSurface, builder.polygon(corners));
    describe(&builder.build(building().with(bldg::boundedBy, surface)), false, None).remove(0)
}

fn differences(first: &Object, second: &Object) -> Vec<String> {
    compare(Some(first), Some(second), TOLERANCE).iter().map(ToString::to_string).collect()
}

fn differences_from_square(corners: &[Point]) -> Vec<String> {
    differences(
        &with_surface(bldg::RoofSurface, &SQUARE),
        &with_surface(bldg::RoofSurface, corners),
    )
}

#[test]
fn a_missing_object_is_removed_or_added() {
    let object = object(Version::V2, building());
    assert_eq!(compare(Some(&object), None, TOLERANCE)[0].change, Change::Removed);
    assert_eq!(compare(None, Some(&object), TOLERANCE)[0].change, Change::Added);
}

#[test]
fn attributes_are_paired_by_name() {
    let first =
        object(Version::V2, building().with(bldg::roofType, "flat").with(bldg::function, "home"));
    let second =
        object(Version::V2, building().with(bldg::usage, "shop").with(bldg::roofType, "gabled"));
    assert_eq!(
        differences(&first, &second),
        [
            "removed  attribute function: home",
            "changed  attribute roofType: flat → gabled",
            "added    attribute usage: shop"
        ]
    );
}

#[test]
fn numbers_count_by_value_and_strings_by_spelling() {
    let with = |text| {
        object(
            Version::V2,
            building()
                .with(bldg::storeysAboveGround, text)
                .with_generic(Generic::string("key", text)),
        )
    };
    assert_eq!(differences(&with("007"), &with("7")), ["changed  attribute key: 007 → 7"]);
}

#[test]
fn a_class_that_was_only_renamed_is_the_same() {
    let old = object(Version::V2, Feature::new(bldg::Room));
    let new = object(Version::V3, Feature::new(bldg::BuildingRoom));
    assert_eq!(differences(&old, &new), [""; 0]);
}

#[test]
fn a_ring_may_start_anywhere_and_move_within_the_tolerance() {
    let mut corners = SQUARE.map(|[x, y, z]| [x - 0.0009, y, z]);
    corners.rotate_left(1);
    assert_eq!(differences_from_square(&corners), [""; 0]);
}

#[test]
fn a_reversed_ring_is_turned_round() {
    let mut corners = SQUARE;
    corners.reverse();
    assert_eq!(
        differences_from_square(&corners),
        ["changed  geometry LoD2 polygon at 0 0 0: as it was → turned round"]
    );
}

#[test]
fn a_moved_vertex_is_named() {
    let mut corners = SQUARE;
    corners[2][2] = 1.0;
    assert_eq!(
        differences_from_square(&corners),
        ["changed  geometry LoD2 polygon at 0 0 0: vertex 4 4 0 → 4 4 1"]
    );
}

#[test]
fn a_polygon_elsewhere_is_another() {
    assert_eq!(
        differences_from_square(&SQUARE.map(|[x, y, _]| [x, y, 5.])),
        ["removed  geometry LoD2 polygon at 0 0 0", "added    geometry LoD2 polygon at 0 0 5"]
    );
}

#[test]
fn another_surface_type_is_no_change_of_geometry() {
    let roof = with_surface(bldg::RoofSurface, &SQUARE);
    let wall = with_surface(bldg::WallSurface, &SQUARE);
    let differences = compare(Some(&roof), Some(&wall), TOLERANCE);
    assert_eq!(differences.len(), 1);
    assert_eq!(differences[0].subject, Subject::SurfaceType);
}

#[test]
fn a_digest_ignores_where_a_ring_starts() {
    let digest = |corners: [Point; 4]| with_surface(bldg::RoofSurface, &corners).digest();
    let [a, b, c, d] = SQUARE;
    assert_eq!(digest(SQUARE), digest([b, c, d, a]));
    assert_ne!(digest(SQUARE), digest([a, b, c, [0., 5., 0.]]));
}

#[test]
fn a_doubled_vertex_is_no_difference_wherever_it_stands() {
    let [a, b, c, d] = SQUARE;
    for corners in [[a, b, b, c, d], [a, b, c, d, a], [a, b, [4.0004, 0., 0.], c, d]] {
        assert_eq!(differences_from_square(&corners), [""; 0]);
    }
    assert_eq!(differences_from_square(&[a, b, [4., 0.01, 0.], c, d]).len(), 2);
}

#[test]
fn each_of_a_row_of_slivers_finds_its_own_partner() {
    let slivers = |heights: [f64; 3]| {
        let mut builder = MemberBuilder::new(Version::V2);
        let mut building = building();
        for z in heights {
            let polygon = builder.polygon(&SQUARE.map(|[x, y, _]| [x, y, z]));
            let roof = Feature::new(bldg::RoofSurface).with(bldg::lod2MultiSurface, polygon);
            building.push(bldg::boundedBy, roof);
        }
        describe(&builder.build(building), false, None).remove(0)
    };
    let first = slivers([0.0012, 0.002, 0.0028]);
    assert_eq!(differences(&first, &slivers([0.002, 0.0028, 0.0012])), [""; 0]);
    assert_eq!(differences(&first, &slivers([0.002, 0.0028, 0.005])).len(), 2);
}

#[test]
fn a_type_counts_if_both_versions_have_it() {
    use cityconv_model::GenericKind::{Code, Int, String};
    let changes = |kinds: [_; 2], version| {
        let [first, second] = kinds.map(|kind| {
            let set = Generic::set("roof", vec![Generic::new("form", kind, "7")]);
            let mut object = object(Version::V3, building().with_generic(set));
            object.keep_types_of(version);
            object
        });
        differences(&first, &second)
    };
    assert_eq!(
        changes([Code, String], Some(Version::V3)),
        ["changed  attribute type of roof.form: code → string"]
    );
    assert_eq!(changes([Int, String], Some(Version::V1)).len(), 1);
    assert_eq!(changes([Code, String], Some(Version::V2)), [""; 0]);
    assert_eq!(changes([Int, String], None), [""; 0]);
}
