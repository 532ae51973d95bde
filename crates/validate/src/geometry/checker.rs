//! Walks the geometry of a member, picks the rules for each node, and reports what they find.

use std::rc::Rc;

use cityconv_model::{Axes, Code, Findings, Geometry, Member, NodeId, Property, Shape, Version};
use foldhash::HashMap;

use super::flaw::Flaw;
use super::local_frame::LocalFrame;
use super::polygon::Face;
use super::shell::{Closure, OrientedFace, Shell};
use super::tolerances::Tolerances;
use super::{composite, curve, polygon, solid, tin};

/// Which geometry of a member is checked.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Scope {
    /// All that links nothing in another member.
    Own,
    /// Only what has been completed with parts of other members.
    Completed,
}

pub(crate) fn check(
    member: &Member,
    axes: Axes,
    tolerances: Tolerances,
    scope: Scope,
    findings: &mut Findings,
) {
    let origin = member.first_position().or(member.geometry.all_points().first().copied());
    let world = LocalFrame::around(origin.unwrap_or_default(), axes);
    let mut checker = Checker {
        member,
        frame: world,
        tolerances,
        scope,
        faces: HashMap::default(),
        owner: None,
        findings,
    };
    member.root.visit(&mut |feature| {
        checker.owner = feature.id.as_deref();
        for property in feature.properties.iter().flat_map(with_grouped_properties) {
            let Some(node) = property.geometry() else { continue };
            checker.frame = if property.holds_prototype() {
                LocalFrame::of_prototype(axes, || member.geometry.signed_volume(node) < 0.0)
            } else {
                world
            };
            checker.check_node(node);
        }
    });
}

pub(super) fn is_valid_solid(
    member: &Member,
    solid: NodeId,
    frame: LocalFrame,
    tolerances: Tolerances,
) -> bool {
    let findings = &mut Findings::keeping(1);
    let faces = HashMap::default();
    let mut checker =
        Checker { member, frame, tolerances, scope: Scope::Own, faces, owner: None, findings };
    checker.check_solid(solid).is_some()
}

/// The properties in a bare group, and the property itself. Those of a feature get their own visit.
fn with_grouped_properties(property: &Property) -> impl Iterator<Item = &Property> {
    let grouped = if property.feature().is_none() { property.children() } else { &[] };
    grouped.iter().chain([property])
}

struct Checker<'a> {
    member: &'a Member,
    frame: LocalFrame,
    tolerances: Tolerances,
    scope: Scope,
    /// Each polygon that has been checked; `None` if it is invalid.
    faces: HashMap<NodeId, Option<Rc<Face>>>,
    /// The id of the feature in hand, for geometry that has none.
    owner: Option<&'a str>,
    findings: &'a mut Findings,
}

/// How a walk has come to a node.
#[derive(Clone, Copy, PartialEq)]
enum Reached {
    Directly,
    ByLink,
}

impl Checker<'_> {
    /// Checks what stands here. What a link leads to is checked where it stands.
    fn check_node(&mut self, node: NodeId) {
        let geometry = &self.member.geometry;
        match geometry.shape(node) {
            shape if shape.is_polygon() && self.scope == Scope::Own => {
                self.check_polygon(node);
            }
            Shape::LineString | Shape::Curve if self.scope == Scope::Own => self.check_curve(node),
            Shape::Solid => {
                self.check_solid(node);
            }
            Shape::CompositeSolid => self.check_composite_solid(node),
            Shape::Tin => self.check_tin(node),
            Shape::CompositeSurface
            | Shape::TriangulatedSurface
            | Shape::Surface
            | Shape::PolyhedralSurface => {
                self.check_surface(node, Closure::MayBeOpen);
            }
            _ => {
                for &child in geometry.children(node) {
                    self.check_node(child);
                }
            }
        }
    }

    fn check_curve(&mut self, node: NodeId) {
        let geometry = &self.member.geometry;
        let points = self.frame.line(geometry, node);
        if geometry.shape(node) == Shape::Curve && self.member.version < Version::V3 {
            self.report(node, Flaw::at_first(Code::CurveNoLineString, &points));
        }
        if let Err(flaw) = curve::check(&points, self.tolerances.snap) {
            self.report(node, flaw);
        }
    }

    /// Returns the face, if the polygon is valid.
    fn check_polygon(&mut self, node: NodeId) -> Option<Rc<Face>> {
        if let Some(known) = self.faces.get(&node) {
            return known.clone();
        }
        let geometry = &self.member.geometry;
        let rings = self.frame.rings(geometry, node);
        let face = match polygon::check(rings, geometry.shape(node), self.tolerances) {
            Ok(face) => Some(Rc::new(face)),
            Err(flaw) => {
                if self.scope == Scope::Own {
                    self.report(node, flaw);
                }
                None
            }
        };
        self.faces.insert(node, face.clone());
        face
    }

    /// Checks all polygons of a surface. Returns their faces, if all are valid.
    fn check_polygons(&mut self, surface: NodeId) -> Option<Vec<OrientedFace>> {
        let geometry = &self.member.geometry;
        let mut faces = Vec::new();
        let mut are_valid = true;
        geometry.primitives(surface, &mut |primitive| {
            if !geometry.shape(primitive.node).is_polygon() {
                return;
            }
            match self.check_polygon(primitive.node) {
                Some(face) => faces.push(OrientedFace { face, is_reversed: primitive.is_reversed }),
                None => are_valid = false,
            }
        });
        are_valid.then_some(faces)
    }

    /// Returns the shell, if the surface is whole and valid.
    fn check_surface(&mut self, node: NodeId, closure: Closure) -> Option<Shell> {
        let faces = self.check_polygons(node)?;
        let scope = scope_of(&self.member.geometry, node)?;
        if faces.is_empty() && closure == Closure::MayBeOpen {
            return None;
        }
        let shell = Shell::new(&faces, self.tolerances.snap);
        let flaws = shell.flaws(closure);
        if flaws.is_empty() {
            return Some(shell);
        }
        if scope == self.scope {
            for flaw in flaws {
                self.report(node, flaw);
            }
        }
        None
    }

    fn check_tin(&mut self, node: NodeId) {
        let shell = self.check_surface(node, Closure::MayBeOpen);
        if self.scope == Scope::Own {
            for flaw in tin::check(&self.member.geometry, node, shell.as_ref(), &self.frame) {
                self.report(node, flaw);
            }
        }
    }

    /// Returns the outer shell, if the solid is valid.
    fn check_solid(&mut self, node: NodeId) -> Option<Shell> {
        let surfaces = self.member.geometry.children(node);
        let shells: Vec<Shell> = surfaces
            .iter()
            .filter_map(|&surface| self.check_surface(surface, Closure::Closed))
            .collect();
        if shells.len() < surfaces.len() {
            return None;
        }
        if let Err(flaw) = solid::check(&shells, self.tolerances.snap) {
            self.report_if_in_scope(node, flaw);
            return None;
        }
        shells.into_iter().next()
    }

    fn check_composite_solid(&mut self, node: NodeId) {
        let mut solids = Vec::new();
        self.gather_solids(node, Reached::Directly, &mut solids);
        let Some(solids) = solids.into_iter().collect::<Option<Vec<Shell>>>() else { return };
        if let Err(flaw) = composite::check(&solids, self.tolerances.snap) {
            self.report_if_in_scope(node, flaw);
        }
    }

    /// Adds the outer shell of each solid, or `None` for one that is invalid or missing.
    fn gather_solids(&mut self, node: NodeId, reached: Reached, solids: &mut Vec<Option<Shell>>) {
        let geometry = &self.member.geometry;
        let Some(target) = geometry.resolve(node) else {
            solids.push(None);
            return;
        };
        let reached = if target == node { reached } else { Reached::ByLink };
        if geometry.shape(target) != Shape::Solid {
            for &child in geometry.children(target) {
                self.gather_solids(child, reached, solids);
            }
        } else if reached == Reached::ByLink {
            solids.push(self.check_solid_silently(target));
        } else {
            solids.push(self.check_solid(target));
        }
    }

    /// A linked solid has its flaws reported where it stands.
    fn check_solid_silently(&self, node: NodeId) -> Option<Shell> {
        let mut discarded = Findings::keeping(1);
        Checker { faces: HashMap::default(), findings: &mut discarded, ..*self }.check_solid(node)
    }

    fn report_if_in_scope(&mut self, node: NodeId, flaw: Flaw) {
        if scope_of(&self.member.geometry, node) == Some(self.scope) {
            self.report(node, flaw);
        }
    }

    fn report(&mut self, node: NodeId, flaw: Flaw) {
        let mut place = self.member.geometry.place(node);
        place.object = place.object.or(self.owner);
        let position = self.frame.world(flaw.at);
        self.findings.add_located(flaw.code, place, "", Some(position), flaw.detail);
    }
}

/// The check that a geometry belongs to; `None` if it links what is not there.
fn scope_of(geometry: &Geometry, node: NodeId) -> Option<Scope> {
    let target = geometry.resolve(node)?;
    let mut scope = if geometry.is_imported(target) { Scope::Completed } else { Scope::Own };
    for &child in geometry.children(target) {
        if scope_of(geometry, child)? == Scope::Completed {
            scope = Scope::Completed;
        }
    }
    Some(scope)
}
