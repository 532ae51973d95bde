//! Chooses the geometry that each object shows.

use std::borrow::Cow;

use cityconv_model::appearance::{AppearanceIndex, SurfaceData};
use cityconv_model::vocabulary::{Class, app, bldg, core, dem};
use cityconv_model::{
    Code, Dimension, Feature, Findings, Geometry, Implicit, LinkResolver, Lod, Member, NodeId,
    Point, Primitive, Property, SurfaceType, attributes,
};
use foldhash::HashSet;

use crate::overlap::hide_coarser_parts;
use crate::repeats::drop_repeats;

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
    pub(crate) coats: Option<Box<[[Option<SurfaceData<'a>>; 2]; 2]>>,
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
    /// Its curves.
    pub lines: Vec<Vec<Point>>,
    /// Its points.
    pub points: Vec<Point>,
}

impl Shown<'_> {
    /// For a target with one row for the whole object: reports the values of its boundary surfaces.
    /// Their dates of creation are passed over, as those come with the object's.
    pub fn report_surface_values(&self, findings: &mut Findings) {
        let is_value = |property: &&Property| {
            property.generic().is_some()
                || property.text().is_some() && property.name != core::creationDate
        };
        let surfaces = self
            .faces
            .chunk_by(|a, b| a.surface.map(std::ptr::from_ref) == b.surface.map(std::ptr::from_ref))
            .filter_map(|faces| faces[0].surface);
        let mut values = surfaces
            .filter(|&surface| !std::ptr::eq(surface, self.lineage[0]))
            .flat_map(|surface| &surface.properties)
            .filter(is_value);
        if let Some(first) = values.next() {
            let name = first.generic().map_or(first.name.local(), |generic| &generic.name);
            findings.add(
                Code::ValueLost,
                self.lineage[0].place().at(first.line),
                format_args!("{name} of its surfaces"),
            );
        }
    }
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
    painter: &AppearanceIndex<'a>,
    choice: Choice,
    findings: &mut Findings,
) -> Vec<Shown<'a>> {
    let mut selector = Selector {
        member,
        resolver: LinkResolver::new(member),
        painter,
        choice,
        findings,
        objects: Vec::new(),
        visited: Vec::new(),
    };
    for feature in member.features().filter(|feature| feature.class != app::Appearance) {
        selector.object(vec![feature]);
    }
    let mut objects = selector.objects;
    drop_repeats(&mut objects, &member.geometry);
    objects.retain(|shown| {
        !(shown.faces.is_empty()
            && shown.instances.is_empty()
            && shown.lines.is_empty()
            && shown.points.is_empty())
    });
    // The values of an object are in the rows of its parts too.
    let has_row: HashSet<*const Feature> = objects
        .iter()
        .flat_map(|shown| &shown.lineage)
        .map(|&object| std::ptr::from_ref(object))
        .collect();
    for (object, is_top) in selector.visited.into_iter().filter(|_| choice.lod.is_none()) {
        if !has_row.contains(&std::ptr::from_ref(object))
            && (is_top || !attributes::of(object, member).is_empty())
        {
            findings.add(Code::ObjectWithoutGeometry, object.place(), &object.class);
        }
    }
    painter.report_misplaced(findings);
    objects
}

struct Selector<'s, 'a> {
    member: &'a Member,
    resolver: LinkResolver<'a>,
    painter: &'s AppearanceIndex<'a>,
    choice: Choice,
    findings: &'s mut Findings,
    objects: Vec<Shown<'a>>,
    /// Each object, and whether it is a top-level one.
    visited: Vec<(&'a Feature, bool)>,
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
            None if property.links_surface() => {
                self.findings.add(Code::PartShared, owner.place().at(property.line), &property.name)
            }
            None => {
                self.candidates(owner, property, !property.name.is_extension(), &mut candidates)
            }
        });
        candidates.retain(|candidate| {
            self.choice
                .lod
                .is_none_or(|wanted| candidate.rank.1.is_some_and(|lod| wanted.covers(lod)))
        });
        // A curve or a door at a higher level does not stand for the whole object.
        let is_body = |candidate: &Candidate| {
            !matches!(
                self.member.geometry.dimension(candidate.node),
                Some(Dimension::Point | Dimension::Curve)
            ) && !matches!(
                SurfaceType::of(candidate.owner.term()),
                Some(SurfaceType::Door | SurfaceType::Window)
            )
        };
        let is_mixed = candidates.iter().any(|candidate| candidate.rank != candidates[0].rank);
        let best = candidates
            .iter()
            .max_by_key(|candidate| {
                (candidate.rank.0, is_mixed && is_body(candidate), candidate.rank.1)
            })
            .map(|candidate| candidate.rank);
        let mut shown = Shown {
            lineage: lineage.clone(),
            lod: best.and_then(|rank| rank.1),
            faces: Vec::new(),
            instances: Vec::new(),
            lines: Vec::new(),
            points: Vec::new(),
        };
        candidates
            .iter()
            .filter(|candidate| Some(candidate.rank) == best)
            .for_each(|candidate| self.add(&mut shown, candidate));
        self.visited.push((object, lineage.len() == 1));
        let position = self.objects.len();
        self.objects.extend(best.map(|_| shown));
        children.into_iter().for_each(|child| self.object([&[child], &lineage[..]].concat()));
        hide_coarser_parts(&mut self.objects[position..], &self.member.geometry);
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
        let linked = if property.name.lod().is_some() {
            self.resolver.feature(property)
        } else {
            property.feature()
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
            .or((property.name == bldg::lod0RoofEdge).then_some(SurfaceType::Roof))
            .or((property.name == bldg::lod0FootPrint).then_some(SurfaceType::Ground));
        let surface = owner.is_surface().then_some(owner);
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
    fn coats(&self, polygon: Primitive) -> Option<Box<[[Option<SurfaceData<'a>>; 2]; 2]>> {
        let side = |front: bool| {
            let themes = self
                .painter
                .themes()
                .iter()
                .map(|theme| self.painter.side(&self.member.geometry, polygon, theme, front));
            themes.fold([None, None], |best: [Option<SurfaceData>; 2], [material, texture]| {
                [best[0].or(material), best[1].or(texture)]
            })
        };
        let coats = [side(true), side(false)];
        coats.iter().flatten().any(Option::is_some).then(|| Box::new(coats))
    }
}
