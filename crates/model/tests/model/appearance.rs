//! What a polygon shows.

use cityconv_model::appearance::{self, AppearanceIndex, Mapping, SurfaceData};
use cityconv_model::vocabulary::app;
use cityconv_model::{Feature, Member, NodeId, Shape, Version};

/// The multi-surface `all` holds the polygon `wall`, which has the ring `ring`.
struct Scene {
    member: Member,
    surface: NodeId,
}

impl Scene {
    fn showing(data: impl IntoIterator<Item = Feature>) -> Self {
        let mut member = Member::new(Version::V2);
        let geometry = &mut member.geometry;
        let corners = [[0.0; 3], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0; 3]];
        let ring = geometry.add_points(Shape::LinearRing, corners);
        let wall = geometry.add(Shape::Polygon, &[ring]);
        let surface = geometry.add(Shape::MultiSurface, &[wall]);
        for (node, id) in [(ring, "ring"), (wall, "wall"), (surface, "all")] {
            geometry.set_id(node, id);
        }
        member.root.push(app::appearanceMember, appearance::new(Version::V2, "day", data));
        Self { member, surface }
    }

    fn reversed(mut self) -> Self {
        self.surface = self.member.geometry.add(Shape::OrientableSurface, &[self.surface]);
        self.member.geometry.set_reversed(self.surface, true);
        self
    }

    fn side(&self, theme: &str, front: bool) -> [Option<SurfaceData<'_>>; 2] {
        let index = AppearanceIndex::new(&self.member);
        let geometry = &self.member.geometry;
        let mut found = [None; 2];
        geometry.primitives(self.surface, &mut |polygon| {
            found = index.side(geometry, polygon, theme, front);
        });
        found
    }

    /// The colours of the front and the back.
    fn colours(&self) -> [Option<[f64; 3]>; 2] {
        [true, false].map(|front| Some(self.side("day", front)[0]?.material()?.diffuse))
    }
}

const RED: Option<[f64; 3]> = Some([1.0, 0.0, 0.0]);
const BLUE: Option<[f64; 3]> = Some([0.0, 0.0, 1.0]);
const UV: &str = "0 0 1 0 0 0.5 0 0";

fn material(colour: &str, target: &str) -> Feature {
    Feature::new(app::X3DMaterial).with(app::diffuseColor, colour).with(app::target, target)
}

fn texture() -> Feature {
    Feature::new(app::ParameterizedTexture).with(app::imageURI, "brick.png")
}

fn texture_on(ring: &str) -> Feature {
    let mut texture = texture();
    texture.properties.push(appearance::texture_target("wall", [(ring, UV)]));
    texture
}

#[test]
fn a_material_lies_on_the_front_and_only_in_its_theme() {
    let scene = Scene::showing([material("1 0 0", "#wall")]);
    assert_eq!(scene.colours(), [RED, None]);
    assert!(scene.side("night", true)[0].is_none());
    assert_eq!(AppearanceIndex::new(&scene.member).themes(), ["day"]);
}

#[test]
fn a_material_has_the_defaults_of_the_standard() {
    let scene = Scene::showing([Feature::new(app::X3DMaterial).with(app::target, "#wall")]);
    let found = scene.side("day", true)[0].unwrap().material().unwrap();
    assert_eq!([found.diffuse, found.emissive, found.specular], [[0.8; 3], [0.0; 3], [1.0; 3]]);
    assert_eq!([found.ambient_intensity, found.shininess, found.transparency], [0.2, 0.2, 0.0]);
}

#[test]
fn a_polygon_inherits_a_material_unless_it_has_its_own() {
    let outer = material("1 0 0", "#all");
    assert_eq!(Scene::showing([outer.clone()]).colours(), [RED, None]);
    assert_eq!(Scene::showing([outer, material("0 0 1", "#wall")]).colours(), [BLUE, None]);
}

#[test]
fn a_reversed_use_swaps_the_sides() {
    let back = material("0 0 1", "#wall").with(app::isFront, "false");
    let scene = Scene::showing([material("1 0 0", "#wall"), back]);
    assert_eq!(scene.colours(), [RED, BLUE]);
    assert_eq!(scene.reversed().colours(), [BLUE, RED]);
}

#[test]
fn a_material_on_the_reversed_surface_lies_on_its_own_front() {
    let mut scene = Scene::showing([material("1 0 0", "#turned")]).reversed();
    scene.member.geometry.set_id(scene.surface, "turned");
    assert_eq!(scene.colours(), [RED, None]);
}

#[test]
fn a_texture_is_read_in_the_spellings_of_2_0_and_3_0() {
    let list =
        Feature::new(app::TexCoordList).with(app::textureCoordinates, UV).with(app::ring, "#ring");
    let association = Feature::new(app::TextureAssociation)
        .with(app::target, "#wall")
        .with(app::textureParameterization, list);
    for texture in [texture_on("ring"), texture().with(app::textureParameterization, association)] {
        let scene = Scene::showing([texture, material("1 0 0", "#wall")]);
        let shown = scene.side("day", true)[1].unwrap();
        let expected = vec![[0.0, 0.0], [1.0, 0.0], [0.0, 0.5], [0.0, 0.0]];
        assert_eq!(shown.image(), Some("brick.png"));
        assert_eq!(shown.mapping(Some("ring")), Some(Mapping::Coordinates(expected)));
        assert_eq!(scene.colours(), [RED, None]);
    }
}

#[test]
fn a_texture_without_coordinates_for_the_ring_is_not_shown() {
    assert!(Scene::showing([texture_on("another")]).side("day", true)[1].is_none());
}

#[test]
fn a_world_file_has_one_of_three_names() {
    assert_eq!(appearance::world_file_names("a.b.tif"), ["a.b.tfw", "a.b.tifw", "a.b.wld"]);
}
