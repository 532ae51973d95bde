//! The rules of the SIG 3D handbook for valid GML geometry.
//!
//! All is judged in metres east, north and up from a position of the geometry. A polygon is checked
//! once, however many surfaces use it; a surface with an invalid polygon is not checked further.

mod curve;
mod nearness;
mod opening;
mod plane;
mod polygon;
mod reference;
mod shell;
mod solid;
mod tin;
mod triangles;

use std::rc::Rc;

use cityconv_model::Units;
use cityconv_model::vocabulary::core;
use cityconv_model::{Code, Findings, Geometry, Member, NodeId, Point, Shape, Version};
use foldhash::HashMap;
use glam::DVec3;

pub(crate) use opening::covers;
use polygon::Face;
pub(crate) use reference::check_reference;
use shell::Shell;

/// No position is this many metres from another; beyond it, the arithmetic could overflow.
const MAX_DISTANCE: f64 = 1e12;

/// What the geometry rules forgive.
#[derive(Clone, Copy, PartialEq, Debug)]
#[non_exhaustive]
pub struct Tolerances {
    /// Positions closer than this many metres are one. The default is 0.001.
    pub snap: f64,
    /// How many metres a position may be off the plane of its polygon. The default is 0.01.
    pub planarity: f64,
    /// By how many degrees a polygon may be folded. The default is 20.
    pub planarity_angle: f64,
}

impl Default for Tolerances {
    fn default() -> Self {
        Self { snap: 0.001, planarity: 0.01, planarity_angle: 20.0 }
    }
}

/// Which geometry of a member is checked.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Scope {
    /// All that links nothing in another member.
    Own,
    /// Only what has been completed with parts of other members.
    Completed,
}

/// A broken rule, and where.
struct Flaw {
    code: Code,
    at: DVec3,
    detail: String,
}

impl Flaw {
    fn new(code: Code, at: DVec3) -> Self {
        Self { code, at, detail: String::new() }
    }

    fn with(self, detail: String) -> Self {
        Self { detail, ..self }
    }
}

/// From the coordinates of the file to local metres, and back.
#[derive(Clone, Copy)]
struct Space {
    units: Units,
    origin: DVec3,
    scale: DVec3,
}

impl Space {
    fn around(origin: Point, units: Units) -> Self {
        let origin = units.east_first(origin);
        Self {
            units,
            origin: origin.into(),
            scale: DVec3::from(units.metres_at(origin)).max(DVec3::splat(1e-9)),
        }
    }

    fn local(&self, point: Point) -> DVec3 {
        let local = (DVec3::from(self.units.east_first(point)) - self.origin) * self.scale;
        DVec3::select(local.is_nan_mask(), DVec3::ZERO, local)
            .clamp(DVec3::splat(-MAX_DISTANCE), DVec3::splat(MAX_DISTANCE))
    }

    fn world(&self, local: DVec3) -> Point {
        self.units
            .east_first((((local / self.scale + self.origin) * 1e9).round() / 1e9).into())
            .map(|number| if number.abs() > 1e3 { (number * 1e4).round() / 1e4 } else { number })
    }

    fn rings(&self, geometry: &Geometry, polygon: NodeId) -> Vec<Vec<DVec3>> {
        geometry
            .children(polygon)
            .iter()
            .map(|&ring| {
                geometry.line_points(ring).iter().map(|&point| self.local(point)).collect()
            })
            .collect()
    }
}

struct Checker<'a> {
    member: &'a Member,
    space: Space,
    tolerances: Tolerances,
    scope: Scope,
    /// Each polygon that has been checked; `None` if it is invalid.
    faces: HashMap<NodeId, Option<Rc<Face>>>,
    /// The id of the feature in hand, for geometry that has none.
    owner: Option<&'a str>,
    findings: &'a mut Findings,
}

pub(crate) fn check(
    member: &Member,
    units: Units,
    tolerances: Tolerances,
    scope: Scope,
    findings: &mut Findings,
) {
    let world = Space::around(
        member
            .first_position()
            .or(member.geometry.all_points().first().copied())
            .unwrap_or_default(),
        units,
    );
    // A prototype has plain lengths, also where the world has degrees.
    let prototype = Space::around(
        [0.0; 3],
        Units {
            is_north_first: false,
            metres_per_unit: units.metres_per_unit.or(Some(1.0)),
            ..units
        },
    );
    let mut checker = Checker {
        member,
        space: world,
        tolerances,
        scope,
        faces: HashMap::default(),
        owner: None,
        findings,
    };
    member.root.visit(&mut |feature| {
        for top in &feature.properties {
            let properties = if top.feature().is_none() { top.children() } else { &[] };
            for (property, node) in properties
                .iter()
                .chain([top])
                .filter_map(|property| Some((property, property.geometry()?)))
            {
                let is_prototype =
                    matches!(property.term(), core::relativeGeometry | core::relativeGMLGeometry);
                (checker.space, checker.owner) =
                    (if is_prototype { prototype } else { world }, feature.id.as_deref());
                checker.node(node);
            }
        }
    });
}

impl Checker<'_> {
    /// Checks what stands here. What a link leads to is checked where it stands.
    fn node(&mut self, node: NodeId) {
        let geometry = &self.member.geometry;
        match geometry.shape(node) {
            shape if shape.is_polygon() && self.scope == Scope::Own => drop(self.face(node)),
            Shape::LineString | Shape::Curve if self.scope == Scope::Own => self.curve(node),
            Shape::Solid => drop(self.solid(node)),
            Shape::CompositeSolid => self.composite_solid(node),
            Shape::CompositeSurface
            | Shape::TriangulatedSurface
            | Shape::Tin
            | Shape::Surface
            | Shape::PolyhedralSurface => {
                let shell = self.shell(node, false);
                if geometry.shape(node) == Shape::Tin && self.scope == Scope::Own {
                    self.report_all(node, tin::check(geometry, node, shell.as_ref(), &self.space));
                }
            }
            _ => geometry.children(node).iter().for_each(|&child| self.node(child)),
        }
    }

    fn curve(&mut self, node: NodeId) {
        let points: Vec<DVec3> = self
            .member
            .geometry
            .line_points(node)
            .iter()
            .map(|&point| self.space.local(point))
            .collect();
        let is_forbidden =
            self.member.geometry.shape(node) == Shape::Curve && self.member.version < Version::V3;
        let forbidden = is_forbidden.then(|| {
            Flaw::new(Code::CurveNoLineString, points.first().copied().unwrap_or_default())
        });
        self.report_all(
            node,
            forbidden.into_iter().chain(curve::check(&points, self.tolerances.snap).err()),
        );
    }

    fn face(&mut self, polygon: NodeId) -> Option<Rc<Face>> {
        if let Some(known) = self.faces.get(&polygon) {
            return known.clone();
        }
        let geometry = &self.member.geometry;
        let result = polygon::check(
            self.space.rings(geometry, polygon),
            geometry.shape(polygon) == Shape::Triangle,
            self.tolerances,
        );
        let face = result
            .map_err(|flaw| self.report_all(polygon, (self.scope == Scope::Own).then_some(flaw)))
            .ok()
            .map(Rc::new);
        self.faces.insert(polygon, face.clone());
        face
    }

    /// `None` unless the surface is whole and valid.
    fn shell(&mut self, node: NodeId, is_closed: bool) -> Option<Shell> {
        let (geometry, mut faces) = (&self.member.geometry, Vec::new());
        geometry.primitives(node, &mut |primitive| {
            faces.extend(
                geometry
                    .shape(primitive.node)
                    .is_polygon()
                    .then(|| (self.face(primitive.node), primitive.is_reversed)),
            )
        });
        let faces: Vec<_> = faces
            .into_iter()
            .map(|(face, is_reversed)| Some((face?, is_reversed)))
            .collect::<Option<_>>()?;
        let scope = scope_of(geometry, node)?;
        if faces.is_empty() && !is_closed {
            return None;
        }
        let shell = Shell::new(&faces, self.tolerances.snap);
        let flaws = shell.flaws(is_closed);
        let is_valid = flaws.is_empty();
        self.report_all(
            node,
            flaws.into_iter().filter(|_| scope == self.scope).collect::<Vec<_>>(),
        );
        is_valid.then_some(shell)
    }

    /// The outer shell, if the solid is valid.
    fn solid(&mut self, node: NodeId) -> Option<Shell> {
        let shells: Vec<_> = self
            .member
            .geometry
            .children(node)
            .iter()
            .map(|&shell| self.shell(shell, true))
            .collect();
        let shells: Vec<Shell> = shells.into_iter().collect::<Option<_>>()?;
        match solid::check(&shells, self.tolerances.snap) {
            Ok(()) => shells.into_iter().next(),
            Err(flaw) => {
                self.report_in_scope(node, flaw);
                None
            }
        }
    }

    fn composite_solid(&mut self, node: NodeId) {
        let mut solids = Vec::new();
        self.gather_solids(node, false, &mut solids);
        let solids: Option<Vec<Shell>> = solids.into_iter().collect();
        if let Some(Err(flaw)) =
            solids.map(|solids| solid::check_composite(&solids, self.tolerances.snap))
        {
            self.report_in_scope(node, flaw);
        }
    }

    fn gather_solids(&mut self, node: NodeId, is_linked: bool, solids: &mut Vec<Option<Shell>>) {
        let geometry = &self.member.geometry;
        let Some(target) = geometry.resolve(node) else { return solids.push(None) };
        let is_linked = is_linked || target != node;
        match geometry.shape(target) {
            Shape::Solid if is_linked => {
                let unheard = &mut Findings::keeping(1);
                solids.push(
                    Checker { faces: HashMap::default(), findings: unheard, ..*self }.solid(target),
                );
            }
            Shape::Solid => solids.push(self.solid(target)),
            _ => geometry
                .children(target)
                .iter()
                .for_each(|&child| self.gather_solids(child, is_linked, solids)),
        }
    }

    fn report_in_scope(&mut self, node: NodeId, flaw: Flaw) {
        self.report_all(
            node,
            (scope_of(&self.member.geometry, node) == Some(self.scope)).then_some(flaw),
        );
    }

    fn report_all(&mut self, node: NodeId, flaws: impl IntoIterator<Item = Flaw>) {
        let mut place = self.member.geometry.place(node);
        place.object = place.object.or(self.owner);
        for Flaw { code, at, detail } in flaws {
            self.findings.add_located(code, place, "", Some(self.space.world(at)), detail);
        }
    }
}

/// The check that a geometry belongs to; `None` if it links what is not there.
fn scope_of(geometry: &Geometry, node: NodeId) -> Option<Scope> {
    let target = geometry.resolve(node)?;
    let own = if geometry.is_imported(target) { Scope::Completed } else { Scope::Own };
    geometry.children(target).iter().try_fold(own, |scope, &child| {
        Some(if scope_of(geometry, child)? == Scope::Own { scope } else { Scope::Completed })
    })
}
