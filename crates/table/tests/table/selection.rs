//! What shows, and what is reported because it cannot.

use cityconv_model::appearance::AppearanceIndex;
use cityconv_model::vocabulary::{app, bldg, core, dem, generics};
use cityconv_model::{Code, Feature, Findings, Geometry, Member, NodeId, Shape, Version};
use cityconv_table::{Choice, select};

fn member(feature: impl FnOnce(&mut Geometry) -> Feature) -> Member {
    let mut member = Member::new(Version::V2);
    let feature = feature(&mut member.geometry);
    member.root.push(core::cityObjectMember, feature);
    member
}

fn line(geometry: &mut Geometry, shape: Shape) -> NodeId {
    geometry.add_points(shape, [[0., 0., 0.], [9., 0., 0.]])
}

fn triangle(geometry: &mut Geometry, shape: Shape) -> NodeId {
    let corners = [[0., 0., 0.], [9., 0., 0.], [9., 9., 0.], [0., 0., 0.]];
    let ring = geometry.add_points(Shape::LinearRing, corners);
    geometry.add(shape, &[ring])
}

fn lost(member: &Member) -> Vec<String> {
    let mut findings = Findings::default();
    select(member, &AppearanceIndex::default(), Choice::default(), &mut findings);
    let lost = findings.listed().iter().filter(|finding| finding.code == Code::GeometryLost);
    lost.map(|finding| finding.detail.to_string()).collect()
}

#[test]
fn a_terrain_curve_an_address_point_and_a_library_object_are_reported() {
    let house = member(|geometry| {
        let point = geometry.add_points(Shape::Point, [[1., 1., 0.]]);
        let library = Feature::new(core::ImplicitGeometry)
            .with(core::libraryObject, "lamp.3ds")
            .with(core::referencePoint, point);
        let lamp = Feature::new(bldg::BuildingInstallation)
            .with(bldg::lod2ImplicitRepresentation, library);
        Feature::new(bldg::Building)
            .with(bldg::lod2MultiSurface, triangle(geometry, Shape::Polygon))
            .with(bldg::lod2TerrainIntersection, line(geometry, Shape::LineString))
            .with(bldg::address, Feature::new(core::Address).with(core::multiPoint, point))
            .with(bldg::outerBuildingInstallation, lamp)
    });
    assert_eq!(
        lost(&house),
        ["bldg:lod2TerrainIntersection", "bldg:address", "bldg:lod2ImplicitRepresentation"]
    );
}

#[test]
fn the_extent_and_the_break_lines_of_a_relief_are_reported() {
    let relief = member(|geometry| {
        let segment = line(geometry, Shape::LineStringSegment);
        let parts =
            [triangle(geometry, Shape::Triangle), geometry.add(Shape::BreakLines, &[segment])];
        Feature::new(dem::TINRelief)
            .with(dem::extent, triangle(geometry, Shape::Polygon))
            .with(dem::tin, geometry.add(Shape::Tin, &parts))
    });
    assert_eq!(lost(&relief), ["dem:extent", "the break lines and stop lines of a TIN"]);
}

#[test]
fn a_reversed_curve_runs_backwards() {
    let object = member(|geometry| {
        let base = line(geometry, Shape::LineString);
        let curve = geometry.add(Shape::OrientableCurve, &[base]);
        geometry.set_reversed(curve, true);
        Feature::new(generics::GenericCityObject).with(generics::lod1Geometry, curve)
    });
    let shown =
        select(&object, &AppearanceIndex::default(), Choice::default(), &mut Findings::default());
    assert_eq!(shown[0].lines, [[[9., 0., 0.], [0., 0., 0.]]]);
}

#[test]
fn a_texture_takes_a_material_only_from_its_own_theme() {
    for (material_theme, has_material) in [("heat", false), ("photo", true)] {
        let appearance = |theme: &str, class| {
            let data = Feature::new(class).with(app::target, "#p");
            Feature::new(app::Appearance).with(app::theme, theme).with(app::surfaceDataMember, data)
        };
        let house = member(|geometry| {
            let polygon = triangle(geometry, Shape::Polygon);
            geometry.set_id(polygon, "p");
            Feature::new(bldg::Building)
                .with(app::appearance, appearance(material_theme, app::X3DMaterial))
                .with(app::appearance, appearance("photo", app::GeoreferencedTexture))
                .with(bldg::lod2MultiSurface, polygon)
        });
        let shown = select(
            &house,
            &AppearanceIndex::new(&house),
            Choice::default(),
            &mut Findings::default(),
        );
        let front = shown[0].faces[0].appearance.as_ref().unwrap().front;
        assert!(front.texture.is_some());
        assert_eq!(front.material.is_some(), has_material);
    }
}
