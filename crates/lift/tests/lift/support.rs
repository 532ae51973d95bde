//! Small features, and what becomes of them.

use cityconv_driver::Fault;
use cityconv_lift::{GisFeature, LiftOptions, Lifter, Shape};
use cityconv_model::attributes::Datum;
use cityconv_model::{Feature, Findings, Header, Member, NodeId, Point, Term};
use glam::DVec3;

pub(crate) type Polygon = Vec<Vec<Point>>;

pub(crate) struct Lifted {
    pub(crate) header: Header,
    pub(crate) members: Vec<Member>,
    pub(crate) findings: Findings,
}

impl Lifted {
    pub(crate) fn object(&self, index: usize) -> &Feature {
        self.members[index].features().next().unwrap()
    }

    /// The volume of a geometry of an object of the first member. Faces that look inward subtract.
    pub(crate) fn volume(&self, object: &Feature, property: Term) -> f64 {
        self.volume_below(object.get(property).unwrap().geometry().unwrap())
    }

    fn volume_below(&self, node: NodeId) -> f64 {
        let geometry = &self.members[0].geometry;
        let node = geometry.resolve(node).unwrap();
        let ring: Vec<DVec3> = geometry.points(node).iter().map(|&point| point.into()).collect();
        let own: f64 = ring.windows(2).map(|side| ring[0].dot(side[0].cross(side[1]))).sum();
        own / 6.0
            + geometry.children(node).iter().map(|&child| self.volume_below(child)).sum::<f64>()
    }
}

pub(crate) fn try_lift(options: &LiftOptions, features: Vec<GisFeature>) -> Result<Lifted, Fault> {
    let mut lifter = Lifter::new(options, Some("EPSG:25832"))?;
    for feature in features {
        lifter.push(feature)?;
    }
    let source = lifter.finish()?;
    let mut findings = source.findings().clone();
    let mut members = Vec::new();
    for chunk in source.chunks() {
        let mut cursor = source.read(chunk.extent)?;
        while let Some((member, _)) = cursor.next(&mut findings)? {
            members.push(member);
        }
    }
    Ok(Lifted { header: source.header().clone(), members, findings })
}

pub(crate) fn lift(features: Vec<GisFeature>) -> Lifted {
    try_lift(&LiftOptions::default(), features).unwrap()
}

pub(crate) fn options(change: impl FnOnce(&mut LiftOptions)) -> LiftOptions {
    let mut options = LiftOptions::default();
    change(&mut options);
    options
}

pub(crate) fn square(corner: f64, side: f64) -> Vec<Point> {
    let far = corner + side;
    vec![[corner, corner, 0.], [far, corner, 0.], [far, far, 0.], [corner, far, 0.]]
}

/// 4 by 6, with eaves at 3 and the ridge at 5: the ground, four walls and two roofs.
pub(crate) fn gabled_house() -> Vec<Polygon> {
    let rings = [
        vec![[0., 0., 0.], [0., 6., 0.], [4., 6., 0.], [4., 0., 0.]],
        vec![[0., 0., 0.], [4., 0., 0.], [4., 0., 3.], [2., 0., 5.], [0., 0., 3.]],
        vec![[4., 6., 0.], [0., 6., 0.], [0., 6., 3.], [2., 6., 5.], [4., 6., 3.]],
        vec![[4., 0., 0.], [4., 6., 0.], [4., 6., 3.], [4., 0., 3.]],
        vec![[0., 6., 0.], [0., 0., 0.], [0., 0., 3.], [0., 6., 3.]],
        vec![[4., 0., 3.], [4., 6., 3.], [2., 6., 5.], [2., 0., 5.]],
        vec![[0., 6., 3.], [0., 0., 3.], [2., 0., 5.], [2., 6., 5.]],
    ];
    rings.into_iter().map(|ring| vec![ring]).collect()
}

pub(crate) fn flat(polygons: Vec<Polygon>, values: &[(&str, &str)]) -> GisFeature {
    let datum = |text: &str| text.parse().map_or(Datum::Text(text.into()), Datum::Number);
    let values = values.iter().map(|&(name, text)| (name.into(), datum(text))).collect();
    GisFeature { shape: Shape::Polygons(polygons), values, ..GisFeature::default() }
}

pub(crate) fn in_space(polygons: Vec<Polygon>, values: &[(&str, &str)]) -> GisFeature {
    GisFeature { has_heights: true, ..flat(polygons, values) }
}

pub(crate) fn child_classes(feature: &Feature) -> String {
    let names = feature.children().map(|child| child.class.local().trim_end_matches("Surface"));
    names.collect::<Vec<_>>().join(" ")
}
