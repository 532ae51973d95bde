//! A house to measure, and ways to read the results.

use cityconv_measure::add_measures;
use cityconv_model::vocabulary::bldg;
use cityconv_model::{
    Feature, Findings, LodChoice, Member, MemberBuilder, NodeId, Point, Term, Version,
};
use cityconv_table::{OBJECT_MEASURES, SURFACE_MEASURES};

pub(crate) type Faces = Vec<(Term, Vec<Point>)>;

/// Footprint, volume, ground, eaves, ridge, and roof, wall and ground area of [`gabled`].
pub(crate) const GABLED: [Option<f64>; 8] = known([80., 520., 100., 105., 108., 100., 204., 80.]);

pub(crate) const fn known([a, b, c, d, e, f, g, h]: [f64; 8]) -> [Option<f64>; 8] {
    [Some(a), Some(b), Some(c), Some(d), Some(e), Some(f), Some(g), Some(h)]
}

/// 10 by 8 metres, with walls of 5 and a ridge 3 higher that runs east. The faces are the ground,
/// the south and north roofs, and the south, east, north and west walls.
#[rustfmt::skip]
pub(crate) fn gabled() -> Faces {
    let [a, b, c, d] = [[0., 0., 100.], [10., 0., 100.], [10., 8., 100.], [0., 8., 100.]];
    let [e, f, g, h] = [a, b, c, d].map(|[x, y, _]| [x, y, 105.]);
    let [west, east] = [[0., 4., 108.], [10., 4., 108.]];
    vec![
        (bldg::GroundSurface, vec![a, d, c, b]),
        (bldg::RoofSurface, vec![e, f, east, west]),
        (bldg::RoofSurface, vec![g, h, west, east]),
        (bldg::WallSurface, vec![a, b, f, e]),
        (bldg::WallSurface, vec![b, c, g, east, f]),
        (bldg::WallSurface, vec![c, d, h, g]),
        (bldg::WallSurface, vec![d, a, e, west, h]),
    ]
}

pub(crate) fn builder() -> MemberBuilder {
    MemberBuilder::new(Version::V2)
}

fn polygons(builder: &mut MemberBuilder, faces: &Faces) -> Vec<NodeId> {
    faces.iter().map(|(_, corners)| builder.polygon(corners)).collect()
}

pub(crate) fn solid(builder: &mut MemberBuilder, faces: &Faces) -> NodeId {
    let polygons = polygons(builder, faces);
    builder.solid(&polygons)
}

/// A building with a boundary surface for each face, and no solid.
pub(crate) fn bounded(builder: &mut MemberBuilder, faces: &Faces) -> Feature {
    let mut building = Feature::new(bldg::Building);
    for (polygon, (class, _)) in polygons(builder, faces).into_iter().zip(faces) {
        let geometry = builder.multi_surface(&[polygon]);
        building.push(bldg::boundedBy, Feature::new(*class).with(bldg::lod2MultiSurface, geometry));
    }
    building
}

pub(crate) fn with_surfaces(faces: &Faces) -> Member {
    let mut builder = builder();
    let building = bounded(&mut builder, faces);
    builder.build(building)
}

pub(crate) fn with_solid(faces: &Faces) -> Member {
    let mut builder = builder();
    let solid = solid(&mut builder, faces);
    builder.build(Feature::new(bldg::Building).with(bldg::lod2Solid, solid))
}

/// The top-level feature with its measures.
pub(crate) fn measured(mut member: Member) -> (Feature, Findings) {
    let mut findings = Findings::default();
    add_measures(&mut member, LodChoice::Any, &mut findings);
    (member.features().next().unwrap().clone(), findings)
}

pub(crate) fn of_object(object: &Feature) -> [Option<f64>; 8] {
    OBJECT_MEASURES.map(|name| object.generic(name).map(|text| text.parse().unwrap()))
}

pub(crate) fn of_surfaces(object: &Feature) -> Vec<[Option<f64>; 3]> {
    let values = |surface: &Feature| {
        SURFACE_MEASURES.map(|name| surface.generic(name).map(|text| text.parse().unwrap()))
    };
    object.children().map(values).collect()
}
