//! Chooses the geometry that each object shows.
//!
//! Every geometry of an object and of its boundary surfaces is a candidate. Those at an unwanted
//! level of detail drop out, and of the others the object shows all that have the best rank. Its
//! parts then choose for themselves. Last, what would show twice is removed: a whole and its parts
//! at two levels of detail, and a polygon that both a solid and a boundary surface use.

use cityconv_model::appearance::AppearanceIndex;
use cityconv_model::vocabulary::{Class, app, bldg};
use cityconv_model::{
    Code, Dimension, Feature, Findings, Implicit, LinkResolver, Lod, LodChoice, Member, NodeId,
    Point, Primitive, Property, Rule, Shape, SurfaceType, attributes,
};
use foldhash::HashSet;

use crate::overlap::hide_coarser_parts;
use crate::repeats::drop_repeats;
use crate::shown::{Face, FaceAppearance, Shown, SideAppearance};
use crate::unshown;

/// What the user asks to see.
#[derive(Clone, Copy, Default, Debug)]
pub struct Choice {
    /// The levels of detail that may show. Each object shows the highest of them that it has.
    pub lod: LodChoice,
    /// Whether implicit geometry is handed on as instances, rather than as faces.
    pub keeps_instances: bool,
}

/// The objects of a member that show anything. The member must come with all that it links.
pub fn select<'a>(
    member: &'a Member,
    appearances: &AppearanceIndex<'a>,
    choice: Choice,
    findings: &mut Findings,
) -> Vec<Shown<'a>> {
    let Selector { mut objects, visited, .. } =
        Selector::run(member, appearances, choice, findings);
    drop_repeats(&mut objects, member, findings.books());
    objects.retain(|shown| !shown.is_empty());
    report_missing_objects(&visited, &objects, member, choice, findings);
    appearances.report_misplaced(findings);
    objects
}

/// The same with the closure surfaces and with each use of a polygon, so that a closed body stays
/// closed. An object comes before those in it. There are no appearances, and nothing is reported.
pub fn select_with_repeats(member: &Member, lod: LodChoice) -> Vec<Shown<'_>> {
    let choice = Choice { lod, keeps_instances: false };
    Selector::run(member, &AppearanceIndex::default(), choice, &mut Findings::keeping(1)).objects
}

/// Reports the objects that are in no row, if they are top-level or have values.
fn report_missing_objects(
    visited: &[Visited],
    objects: &[Shown],
    member: &Member,
    choice: Choice,
    findings: &mut Findings,
) {
    // The values of an object are in the rows of its parts too.
    let in_rows: HashSet<*const Feature> = objects
        .iter()
        .flat_map(|shown| &shown.lineage)
        .map(|&object| std::ptr::from_ref(object))
        .collect();
    for &Visited { object, is_top_level } in visited {
        if in_rows.contains(&std::ptr::from_ref(object)) {
            continue;
        }
        if choice.lod != LodChoice::Any {
            // Whoever asks for one level of detail expects the objects without it to be missing.
            findings.books().left_out_object(object, Rule::OtherLod);
        } else if is_top_level || !attributes::of(object, member).is_empty() {
            findings.add(Code::ObjectWithoutGeometry, object.place(), &object.class);
        } else {
            findings.books().left_out_object(object, Rule::Empty);
        }
    }
}

/// An object that was looked at, whether it shows or not.
struct Visited<'a> {
    object: &'a Feature,
    is_top_level: bool,
}

/// Who defines a property. The standard ranks higher.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Origin {
    Extension,
    Standard,
}

/// Candidates of one rank show together.
#[derive(Clone, Copy, PartialEq)]
struct Rank {
    origin: Origin,
    lod: Option<Lod>,
}

/// A geometry that an object could show.
struct Candidate<'a> {
    /// The object, or one of its boundary surfaces.
    owner: &'a Feature,
    property: &'a Property,
    node: NodeId,
    implicit: Option<Implicit>,
    rank: Rank,
}

impl Candidate<'_> {
    fn surface_type(&self) -> Option<SurfaceType> {
        if let Some(kind) = SurfaceType::named(self.owner.term().local()) {
            Some(kind)
        } else if self.property.name == bldg::lod0RoofEdge {
            Some(SurfaceType::Roof)
        } else if self.property.name == bldg::lod0FootPrint {
            Some(SurfaceType::Ground)
        } else {
            None
        }
    }

    fn to_world(&self, point: Point) -> Point {
        self.implicit.map_or(point, |implicit| implicit.place(point))
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Side {
    Front,
    Back,
}

struct Selector<'s, 'a> {
    member: &'a Member,
    resolver: LinkResolver<'a>,
    appearances: &'s AppearanceIndex<'a>,
    choice: Choice,
    findings: &'s mut Findings,
    objects: Vec<Shown<'a>>,
    visited: Vec<Visited<'a>>,
}

impl<'s, 'a> Selector<'s, 'a> {
    fn run(
        member: &'a Member,
        appearances: &'s AppearanceIndex<'a>,
        choice: Choice,
        findings: &'s mut Findings,
    ) -> Self {
        let mut selector = Self {
            member,
            resolver: LinkResolver::new(member),
            appearances,
            choice,
            findings,
            objects: Vec::new(),
            visited: Vec::new(),
        };
        for feature in member.features().filter(|feature| feature.class != app::Appearance) {
            selector.add_object(vec![feature]);
        }
        selector
    }

    /// Adds the first object of a lineage, and the objects in it.
    fn add_object(&mut self, lineage: Vec<&'a Feature>) {
        let object = lineage[0];
        self.visited.push(Visited { object, is_top_level: lineage.len() == 1 });
        let (candidates, children) = self.candidates_and_children(object);

        let start = self.objects.len();
        if let Some(best) = self.best_rank(&candidates) {
            let mut shown = Shown::new(lineage.clone(), best.lod);
            for candidate in &candidates {
                if candidate.rank == best {
                    self.show(candidate, &mut shown);
                } else if candidate.rank.origin == best.origin {
                    self.findings.books().left_out(candidate.node, Rule::OtherLod);
                } else {
                    unshown::report_property(candidate.owner, candidate.property, self.findings);
                }
            }
            self.objects.push(shown);
        }
        for child in children {
            self.add_object([&[child], &lineage[..]].concat());
        }
        hide_coarser_parts(&mut self.objects[start..], self.member, self.findings.books());
    }

    /// The wanted geometry of an object and its boundary surfaces, and the objects in them.
    fn candidates_and_children(
        &mut self,
        object: &'a Feature,
    ) -> (Vec<Candidate<'a>>, Vec<&'a Feature>) {
        let mut candidates = Vec::new();
        let mut children = Vec::new();
        object.visit_with_surfaces(&mut |owner, property| {
            if let Some(child) = self.child_object(property) {
                children.push(child);
            } else if property.links_surface() {
                let place = owner.place().at(property.line);
                self.findings.add(Code::PartShared, place, &property.name);
            } else if property.name.is_extension() {
                self.find_candidates(owner, property, Origin::Extension, &mut candidates);
            } else {
                self.find_candidates(owner, property, Origin::Standard, &mut candidates);
            }
        });
        (candidates, children)
    }

    fn child_object(&self, property: &'a Property) -> Option<&'a Feature> {
        let child = property.feature()?;
        let is_object = !property.name.is_extension()
            && child.term().class(self.member.version).is_some_and(Class::is_city_object);
        is_object.then_some(child)
    }

    fn find_candidates(
        &mut self,
        owner: &'a Feature,
        property: &'a Property,
        origin: Origin,
        found: &mut Vec<Candidate<'a>>,
    ) {
        let implicit = self.implicit_geometry(property);
        if let Some(node) = property.geometry().or(implicit.and_then(|implicit| implicit.prototype))
        {
            let rank = Rank { origin, lod: property.lod().or_else(|| owner.stated_lod()) };
            if !self.choice.lod.admits(rank.lod) {
                self.findings.books().left_out(node, Rule::OtherLod);
            } else if unshown::is_auxiliary(property) {
                unshown::report_property(owner, property, self.findings);
            } else {
                found.push(Candidate { owner, property, node, implicit, rank });
            }
        } else if origin == Origin::Extension || property.name.local().starts_with("adeOf") {
            // An extension may keep its geometry at any depth.
            for inner in property.children() {
                self.find_candidates(owner, inner, Origin::Extension, found);
            }
        } else if property.generic().is_none()
            && property.lod().is_none_or(|lod| self.choice.lod.admits(Some(lod)))
        {
            unshown::report_property(owner, property, self.findings);
        }
    }

    fn implicit_geometry(&self, property: &'a Property) -> Option<Implicit> {
        let feature = if property.name.lod().is_some() {
            self.resolver.feature(property)
        } else {
            property.feature()
        };
        self.member.instance(feature?)
    }

    /// Standard geometry goes before an extension's, then a body before anything else, and then
    /// the higher level of detail.
    fn best_rank(&self, candidates: &[Candidate]) -> Option<Rank> {
        let first = candidates.first()?.rank;
        if candidates.iter().all(|candidate| candidate.rank == first) {
            return Some(first);
        }
        let best = candidates.iter().max_by_key(|candidate| {
            (candidate.rank.origin, self.is_body(candidate), candidate.rank.lod)
        })?;
        Some(best.rank)
    }

    /// Whether it can stand for the whole object, as a curve or a door cannot.
    fn is_body(&self, candidate: &Candidate) -> bool {
        let dimension = self.member.geometry.dimension(candidate.node);
        let surface_type = SurfaceType::of(candidate.owner.term());
        !matches!(dimension, Some(Dimension::Point | Dimension::Curve))
            && !matches!(surface_type, Some(SurfaceType::Door | SurfaceType::Window))
    }

    /// Adds the points, curves and polygons of a candidate to what its object shows.
    fn show(&mut self, candidate: &Candidate<'a>, shown: &mut Shown<'a>) {
        let geometry = &self.member.geometry;
        let kind = candidate.surface_type();
        let surface = candidate.owner.is_surface().then_some(candidate.owner);
        let is_turned = candidate.implicit.is_some_and(|implicit| self.member.is_turned(&implicit));
        let is_instance = candidate.implicit.is_some() && self.choice.keeps_instances && !is_turned;
        let placement = if is_instance { None } else { candidate.implicit };
        let world_points = |node: NodeId| -> Vec<Point> {
            geometry.line_points(node).iter().map(|&point| candidate.to_world(point)).collect()
        };

        let mut prototype_faces = Vec::new();
        let faces = if is_instance { &mut prototype_faces } else { &mut shown.faces };
        if geometry.dimension(candidate.node) == Some(Dimension::Surface) {
            faces.reserve(geometry.children(candidate.node).len());
        }
        let mut tins = Vec::new();
        geometry.primitives(candidate.node, &mut |primitive| {
            if let [.., parent, _] = *primitive.path
                && geometry.shape(parent) == Shape::Tin
                && tins.last() != Some(&parent)
            {
                tins.push(parent);
            }
            match geometry.shape(primitive.node).dimension() {
                Some(Dimension::Point) => {
                    shown.points.extend(world_points(primitive.node));
                    shown.point_nodes.push(primitive.node);
                }
                Some(Dimension::Curve) => {
                    let mut line = world_points(primitive.node);
                    if primitive.is_reversed {
                        line.reverse();
                    }
                    shown.lines.push(line);
                    shown.line_nodes.push(primitive.node);
                }
                _ => faces.push(Face {
                    polygon: primitive.node,
                    solid: primitive
                        .path
                        .iter()
                        .copied()
                        .find(|&node| geometry.shape(node) == Shape::Solid),
                    surface,
                    kind,
                    is_reversed: primitive.is_reversed != is_turned,
                    placement: placement.map(Box::new),
                    appearance: self.appearance(primitive),
                }),
            }
        });
        for tin in tins {
            let place = candidate.owner.place().at(candidate.property.line);
            unshown::report_tin(tin, place, geometry, self.findings);
        }
        if let Some(implicit) = candidate.implicit
            && !prototype_faces.is_empty()
        {
            shown.instances.push((implicit, prototype_faces));
        }
    }

    fn appearance(&self, polygon: Primitive) -> Option<Box<FaceAppearance<'a>>> {
        let front = self.side_appearance(polygon, Side::Front);
        let back = self.side_appearance(polygon, Side::Back);
        if front.is_empty() && back.is_empty() {
            return None;
        }
        Some(Box::new(FaceAppearance { front, back }))
    }

    /// What one theme gives to a side: the first with a texture, or else the first with a material.
    /// Themes are alternatives, so the material of one never tints the texture of another.
    fn side_appearance(&self, polygon: Primitive, side: Side) -> SideAppearance<'a> {
        let mut first_material = None;
        for theme in self.appearances.themes() {
            let [material, texture] =
                self.appearances.side(&self.member.geometry, polygon, theme, side == Side::Front);
            if texture.is_some() {
                return SideAppearance { material, texture };
            }
            first_material = first_material.or(material);
        }
        SideAppearance { material: first_material, texture: None }
    }
}
