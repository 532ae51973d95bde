//! Chooses the geometry that each object shows.

use std::borrow::Cow;

use cityconv_model::appearance::{Coat, Painter};
use cityconv_model::vocabulary::{Class, app, bldg, brid, dem, tun};
use cityconv_model::{
    Code, Dimension, Envelope, Feature, Findings, Geometry, Implicit, Lod, Member, NodeId, Point,
    Primitive, Property, Shape, SurfaceType, Value, ids,
};
use foldhash::HashMap;

/// What the user asks to see.
#[derive(Clone, Copy, Default, Debug)]
pub struct Choice {
    /// Only this level of detail; by default each object shows its highest.
    pub lod: Option<Lod>,
    /// Whether implicit geometry is handed on as instances, rather than as faces.
    pub keeps_instances: bool,
}

/// One use of a polygon.
#[derive(Clone, Debug)]
pub struct Face<'a> {
    /// The polygon.
    pub polygon: NodeId,
    /// The boundary surface that it belongs to.
    pub surface: Option<&'a Feature>,
    /// The type of that surface.
    pub kind: Option<SurfaceType>,
    /// Whether it faces away from the polygon's own normal.
    pub is_reversed: bool,
    pub(crate) placement: Option<Box<Implicit>>,
    /// The material and the texture of its front and its back, if it has any.
    pub(crate) coats: Option<Box<[[Option<Coat<'a>>; 2]; 2]>>,
}

impl Face<'_> {
    /// Its closed rings in world coordinates, in the polygon's own direction.
    pub fn rings<'g>(&self, geometry: &'g Geometry) -> impl Iterator<Item = Cow<'g, [Point]>> {
        geometry.children(self.polygon).iter().map(|&ring| {
            match (geometry.line_points(ring), &self.placement) {
                (points, None) => points,
                (points, Some(implicit)) => {
                    points.iter().map(|&point| implicit.place(point)).collect()
                }
            }
        })
    }

    /// Numbers for its two sides. Copies of a polygon have the same, wherever their rings start.
    fn sides(&self, geometry: &Geometry) -> [u64; 2] {
        let corner = |&[x, y, z]: &Point| {
            (x.to_bits() ^ y.to_bits().rotate_left(21) ^ z.to_bits().rotate_left(42))
                .wrapping_mul(0x9e37_79b9_7f4a_7c15)
        };
        let edge = |from: u64, to: u64| {
            (from ^ to.rotate_left(31))
                .wrapping_mul(0xff51_afd7_ed55_8ccd)
                .rotate_left(29)
                .wrapping_mul(0xc4ce_b9fe_1a85_ec53)
        };
        let mut sides = [0u64; 2];
        for ring in self.rings(geometry) {
            for (from, to) in ring.windows(2).map(|pair| (corner(&pair[0]), corner(&pair[1]))) {
                sides =
                    [sides[0].wrapping_add(edge(from, to)), sides[1].wrapping_add(edge(to, from))];
            }
        }
        if self.is_reversed { [sides[1], sides[0]] } else { sides }
    }
}

/// What one city object shows, its boundary surfaces included.
#[derive(Debug)]
pub struct Shown<'a> {
    /// The object, then the objects around it.
    pub lineage: Vec<&'a Feature>,
    /// The level of detail; `None` for geometry that has none.
    pub lod: Option<Lod>,
    /// Its polygons.
    pub faces: Vec<Face<'a>>,
    /// Its implicit geometry, each with the faces of its prototype.
    pub instances: Vec<(Implicit, Vec<Face<'a>>)>,
    /// Triangles that were made from control points.
    pub triangles: Vec<[Point; 3]>,
    /// Its curves.
    pub lines: Vec<Vec<Point>>,
    /// Its points.
    pub points: Vec<Point>,
}

/// A geometry that an object could show.
#[derive(Clone, Copy)]
struct Candidate<'a> {
    owner: &'a Feature,
    property: &'a Property,
    node: NodeId,
    implicit: Option<Implicit>,
    /// Standard geometry goes before an extension's, and then the higher level of detail.
    rank: (bool, Option<Lod>),
}

/// The objects of a member that show anything. The member must come with all that it links.
pub fn select<'a>(
    member: &'a Member,
    painter: &Painter<'a>,
    choice: Choice,
    findings: &mut Findings,
) -> Vec<Shown<'a>> {
    let mut selector = Selector { member, painter, choice, findings, objects: Vec::new() };
    for feature in member.features().filter(|feature| feature.class != app::Appearance) {
        selector.object(vec![feature]);
    }
    let mut objects = selector.objects;
    drop_repeats(&mut objects, &member.geometry);
    objects.retain(|shown| {
        !(shown.faces.is_empty()
            && shown.instances.is_empty()
            && shown.triangles.is_empty()
            && shown.lines.is_empty()
            && shown.points.is_empty())
    });
    objects
}

struct Selector<'s, 'a> {
    member: &'a Member,
    painter: &'s Painter<'a>,
    choice: Choice,
    findings: &'s mut Findings,
    objects: Vec<Shown<'a>>,
}

impl<'a> Selector<'_, 'a> {
    /// Adds an object and those in it.
    fn object(&mut self, lineage: Vec<&'a Feature>) {
        let (object, mut candidates, mut children) = (lineage[0], Vec::new(), Vec::new());
        object.visit_with_surfaces(&mut |owner, property| match property
            .feature()
            .filter(|child| self.is_object(child, property))
        {
            Some(child) => children.push(child),
            None => {
                self.candidates(owner, property, !property.name.is_extension(), &mut candidates)
            }
        });
        candidates.retain(|candidate| {
            self.choice
                .lod
                .is_none_or(|wanted| candidate.rank.1.is_some_and(|lod| wanted.covers(lod)))
        });
        let best = candidates.iter().map(|candidate| candidate.rank).max();
        let (faces, instances, triangles, lines, points) = Default::default();
        let mut shown = Shown {
            lineage: lineage.clone(),
            lod: best.and_then(|rank| rank.1),
            faces,
            instances,
            triangles,
            lines,
            points,
        };
        candidates
            .iter()
            .filter(|candidate| Some(candidate.rank) == best)
            .for_each(|candidate| self.add(&mut shown, candidate));
        let position = self.objects.len();
        self.objects.extend(best.map(|_| shown));
        children.into_iter().for_each(|child| self.object([&[child], &lineage[..]].concat()));
        if self.objects.len() == position
            && self.choice.lod.is_none()
            && !lineage[1..].iter().any(|outer| outer.term().module() == object.term().module())
        {
            self.findings.add(Code::ObjectWithoutGeometry, object.place(), &object.class);
        }
        self.hide_coarser_parts(position);
    }

    fn is_object(&self, child: &Feature, property: &Property) -> bool {
        !property.name.is_extension()
            && child.term().class(self.member.version).is_some_and(Class::is_city_object)
    }

    fn candidates(
        &self,
        owner: &'a Feature,
        property: &'a Property,
        is_standard: bool,
        found: &mut Vec<Candidate<'a>>,
    ) {
        let linked = match &property.value {
            Value::Link(link) if property.name.lod().is_some() => {
                ids::linked(link).and_then(|id| self.member.features_by_id().get(id).copied())
            }
            _ => property.feature(),
        };
        let implicit = linked.and_then(|feature| Implicit::of(feature, &self.member.geometry));
        match property.geometry().or(implicit.and_then(|implicit| implicit.prototype)) {
            Some(_)
                if property.name == dem::extent
                    || property.name.local().contains("TerrainIntersection") => {}
            Some(node) => {
                let lod = property.lod().or_else(|| Lod::parse(owner.text(dem::lod)?));
                found.push(Candidate { owner, property, node, implicit, rank: (is_standard, lod) });
            }
            None if !is_standard || property.name.local().starts_with("adeOf") => {
                property
                    .children()
                    .iter()
                    .for_each(|inner| self.candidates(owner, inner, false, found));
            }
            None => {}
        }
    }

    fn add(
        &self,
        shown: &mut Shown<'a>,
        &Candidate { owner, property, node, implicit, .. }: &Candidate<'a>,
    ) {
        let geometry = &self.member.geometry;
        let kind = SurfaceType::named(owner.term().local())
            .or((property.name == bldg::lod0RoofEdge).then_some(SurfaceType::Roof));
        let surface = owner.is_surface().then_some(owner);
        if let Some(tin) = geometry
            .resolve(node)
            .filter(|&node| geometry.shape(node) == Shape::Tin && implicit.is_none())
            && let triangles @ [_, ..] = &crate::tin::triangles(geometry, tin)[..]
        {
            return shown.triangles.extend(triangles);
        }
        let is_instance = implicit.is_some() && self.choice.keeps_instances;
        let mut faces = Vec::new();
        geometry.primitives(node, &mut |primitive| {
            let placed = || {
                geometry
                    .line_points(primitive.node)
                    .iter()
                    .map(|&point| implicit.map_or(point, |i| i.place(point)))
                    .collect::<Vec<_>>()
            };
            match geometry.shape(primitive.node).dimension() {
                Some(Dimension::Point) => shown.points.extend(placed()),
                Some(Dimension::Curve) => shown.lines.push(placed()),
                _ => {
                    let (placement, coats) =
                        (implicit.filter(|_| !is_instance).map(Box::new), self.coats(primitive));
                    if is_instance { &mut faces } else { &mut shown.faces }.push(Face {
                        polygon: primitive.node,
                        surface,
                        kind,
                        is_reversed: primitive.is_reversed,
                        placement,
                        coats,
                    });
                }
            }
        });
        shown
            .instances
            .extend(implicit.filter(|_| !faces.is_empty()).map(|implicit| (implicit, faces)));
    }

    /// A side shows the first theme that gives it a texture, or else the first with a material.
    fn coats(&self, polygon: Primitive) -> Option<Box<[[Option<Coat<'a>>; 2]; 2]>> {
        let side = |front: bool| {
            let themes = self
                .painter
                .themes()
                .iter()
                .map(|theme| self.painter.side(&self.member.geometry, polygon, theme, front));
            themes.fold([None, None], |best: [Option<Coat>; 2], [material, texture]| {
                [best[0].or(material), best[1].or(texture)]
            })
        };
        let coats = [side(true), side(false)];
        coats.iter().flatten().any(Option::is_some).then(|| Box::new(coats))
    }

    /// A whole and its parts may be the same thing at two levels of detail. Where they overlap, only
    /// the finer shows. `position` is where the whole, or else its first part, stands.
    fn hide_coarser_parts(&mut self, position: usize) {
        /// Beyond this, the parts are compared with the whole only.
        const MAX_PARTS: usize = 100;
        let is_part = |shown: &Shown| {
            matches!(
                shown.lineage[0].term(),
                bldg::BuildingPart | brid::BridgePart | tun::TunnelPart | dem::TINRelief
            )
        };
        let rivals: Vec<usize> = (position..self.objects.len())
            .filter(|&index| index == position || is_part(&self.objects[index]))
            .collect();
        if rivals.iter().all(|&index| self.objects[index].lod == self.objects[position].lod) {
            return;
        }
        let plans: Vec<_> = rivals
            .iter()
            .map(|&index| {
                (self.objects[index].lod, plan(&self.objects[index], &self.member.geometry))
            })
            .collect();
        for (own, &index) in plans.iter().zip(&rivals) {
            let others =
                &plans[..if index == position { plans.len() } else { plans.len().min(MAX_PARTS) }];
            let is_finer = |other: &&(Option<Lod>, Option<Envelope>)| other.0 > own.0;
            let covered: f64 = others
                .iter()
                .filter(is_finer)
                .filter_map(|other| Some(overlap(own.1.as_ref()?, other.1.as_ref()?)))
                .sum();
            if own.1.as_ref().is_some_and(|own| covered > overlap(own, own) / 2.0) {
                self.objects[index].faces.clear();
            }
        }
    }
}

fn plan(shown: &Shown, geometry: &Geometry) -> Option<Envelope> {
    let mut envelope = None;
    for ring in shown.faces.iter().filter_map(|face| face.rings(geometry).next()) {
        ring.iter().for_each(|&point| {
            envelope
                .get_or_insert(Envelope { srs_name: None, corners: [point; 2], is_flat: true })
                .include(point)
        });
    }
    envelope
}

/// The area that two boxes share, seen from above.
fn overlap(a: &Envelope, b: &Envelope) -> f64 {
    let along = |axis: usize| {
        (a.corners[1][axis].min(b.corners[1][axis]) - a.corners[0][axis].max(b.corners[0][axis]))
            .max(0.0)
    };
    along(0) * along(1)
}

/// Keeps each side of a polygon once, where it has a type if it has one anywhere. Closure surfaces
/// are not there to be seen, from either side.
fn drop_repeats(objects: &mut [Shown], geometry: &Geometry) {
    let mut seen = HashMap::with_capacity_and_hasher(
        objects.iter().map(|shown| shown.faces.len()).sum(),
        Default::default(),
    );
    let mut stays: Vec<Vec<bool>> =
        objects.iter().map(|shown| vec![false; shown.faces.len()]).collect();
    for is_typed in [true, false] {
        for object in 0..objects.len() {
            for index in (0..objects[object].faces.len())
                .filter(|&index| objects[object].faces[index].kind.is_some() == is_typed)
                .collect::<Vec<_>>()
            {
                let face = &mut objects[object].faces[index];
                let [front, back] = face.sides(geometry);
                if face.kind == Some(SurfaceType::Closure) {
                    seen.extend([front, back].map(|side| (side, None)));
                } else if let Some(&first) = seen.get(&front) {
                    // The solid may be painted where the boundary is not.
                    let (polygon, is_reversed, coats) =
                        (face.polygon, face.is_reversed, face.coats.take());
                    let first = first
                        .map(|(object, index): (usize, usize)| &mut objects[object].faces[index]);
                    if let Some(first) = first.filter(|first| {
                        first.coats.is_none() && coats.is_some() && first.placement.is_none()
                    }) {
                        (first.polygon, first.is_reversed, first.coats) =
                            (polygon, is_reversed, coats);
                    }
                } else {
                    seen.insert(front, Some((object, index)));
                    stays[object][index] = true;
                }
            }
        }
    }
    for (shown, stays) in objects.iter_mut().zip(stays) {
        let mut stays = stays.into_iter();
        shown.faces.retain(|_| stays.next() == Some(true));
    }
}
