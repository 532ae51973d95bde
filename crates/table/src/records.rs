//! Turns what an object shows into records: a geometry and a row each.
//!
//! The faces of an object are sorted into groups, one for the whole object or one for each boundary
//! surface, and each group becomes a record. Curves and points get a record each, since a layer of
//! a GIS holds one type of geometry.

use cityconv_model::{
    Books, Code, Feature, Findings, LocalFrame, Member, NodeId, Point, Rule, SurfaceType, Text,
};
use compact_str::ToCompactString;
use foldhash::HashMap;

use crate::footprint::{Outline, footprint};
use crate::measures::{SurfaceMeasures, to_thousandths};
use crate::polygon::Polygon;
use crate::row::{Cell, Label, Row};
use crate::shown::{Face, Shown};

/// What one row of a table stands for.
#[derive(Clone, Copy, PartialEq, Eq, Default, Debug)]
#[non_exhaustive]
pub enum Rows {
    /// An object or a part.
    #[default]
    Object,
    /// A boundary surface. A polygon that belongs to none is a row of its own in a GIS format, and
    /// stays with its object in a mesh format.
    Surface,
}

/// A geometry with its values.
#[derive(Clone, PartialEq, Debug)]
pub struct Record {
    /// Where it is.
    pub geometry: RecordGeometry,
    /// The cells `id`, `parent`, `top`, `class` and `lod`; for a surface also `surfaceType`,
    /// `area`, `slope` and `azimuth`; then the attributes.
    pub row: Row,
}

/// The geometry of a record. Its axes are in the order of a GIS, and no list is empty.
#[derive(Clone, PartialEq, Debug)]
pub enum RecordGeometry {
    /// Polygons in 3D.
    Polygons(Vec<Polygon>),
    /// A footprint in 2D.
    Outlines(Vec<Outline>),
    /// Lines of at least two positions each.
    Lines(Vec<Vec<Point>>),
    /// Points.
    Points(Vec<Point>),
}

/// Makes records, by the choices for one table.
#[derive(Clone, Copy, Default, Debug)]
pub struct Tabulator {
    /// What a row stands for.
    pub rows: Rows,
    /// Outlines in 2D instead of polygons in 3D.
    pub footprints: bool,
}

/// The polygons of one record.
struct Group<'a> {
    /// The first of its faces, which speaks for all of them.
    face: &'a Face<'a>,
    polygons: Vec<Polygon>,
    /// The node of each polygon.
    nodes: Vec<NodeId>,
}

impl<'a> Group<'a> {
    fn starting_at(face: &'a Face<'a>, capacity: usize) -> Self {
        Self { face, polygons: Vec::with_capacity(capacity), nodes: Vec::with_capacity(capacity) }
    }

    fn add(&mut self, face: &Face, map: &Map) {
        self.polygons.push(map.polygon(face));
        self.nodes.push(face.polygon);
    }
}

impl Tabulator {
    /// The records of one object: its polygons, then its lines, then its points.
    ///
    /// Instances are passed over, so the object must be selected without
    /// [`keeps_instances`](crate::Choice::keeps_instances).
    pub fn records(
        &self,
        shown: &Shown,
        member: &Member,
        label: Label,
        findings: &mut Findings,
    ) -> Vec<Record> {
        let map = Map::of(member);
        let groups = match self.rows {
            Rows::Object => {
                shown.report_surface_values(findings);
                self.group_as_one(shown, &map, findings.books())
            }
            Rows::Surface => self.group_by_surface(shown, &map),
        };
        let mut records = Vec::new();
        for group in groups {
            let row = match self.rows {
                Rows::Object => object_row(shown, member, label),
                Rows::Surface => measured_row(shown, group.face, &group.polygons, member, label),
            };
            match self.geometry_of(group.polygons, member) {
                Some(geometry) => {
                    records.push(Record { geometry, row });
                    for node in group.nodes {
                        findings.books().written(node);
                    }
                }
                None => findings.add_for_nodes(
                    Code::GeometryLost,
                    shown.object().place(),
                    group.nodes,
                    "upright polygons have no footprint",
                ),
            }
        }

        let mut lines = Vec::new();
        for (line, &node) in shown.lines.iter().zip(&shown.line_nodes) {
            if line.len() > 1 {
                lines.push(map.positions(line));
                findings.books().written(node);
            } else {
                findings.add_for_nodes(
                    Code::GeometryDegenerate,
                    member.geometry.place(node),
                    [node],
                    "",
                );
            }
        }
        if !lines.is_empty() {
            let geometry = RecordGeometry::Lines(lines);
            records.push(Record { geometry, row: object_row(shown, member, label) });
        }
        if !shown.points.is_empty() {
            let geometry = RecordGeometry::Points(map.positions(&shown.points));
            records.push(Record { geometry, row: object_row(shown, member, label) });
            for &node in &shown.point_nodes {
                findings.books().written(node);
            }
        }
        shown.sign_for_objects(!records.is_empty(), findings.books());
        records
    }

    /// One group, unless the object has no faces.
    fn group_as_one<'a>(&self, shown: &'a Shown, map: &Map, books: &mut Books) -> Vec<Group<'a>> {
        let Some(face) = shown.faces.first() else { return Vec::new() };
        let is_ground = |face: &Face| face.kind == Some(SurfaceType::Ground);
        // Roofs overhang, so the ground is the better footprint.
        let only_ground = self.footprints && shown.faces.iter().any(is_ground);
        let mut group = Group::starting_at(face, shown.faces.len());
        for face in &shown.faces {
            if only_ground && !is_ground(face) {
                books.left_out(face.polygon, Rule::AboveGround);
            } else {
                group.add(face, map);
            }
        }
        vec![group]
    }

    /// A group for each boundary surface, and for each polygon that belongs to none.
    fn group_by_surface<'a>(&self, shown: &'a Shown, map: &Map) -> Vec<Group<'a>> {
        let mut groups: Vec<Group> = Vec::new();
        let mut positions: HashMap<*const Feature, usize> = HashMap::default();
        for face in &shown.faces {
            let position = match face.surface {
                Some(surface) => *positions.entry(surface).or_insert(groups.len()),
                None => groups.len(),
            };
            if position == groups.len() {
                groups.push(Group::starting_at(face, 1));
            }
            groups[position].add(face, map);
        }
        groups
    }

    /// `None` if a footprint is wanted and the polygons cover no ground.
    fn geometry_of(&self, polygons: Vec<Polygon>, member: &Member) -> Option<RecordGeometry> {
        if !self.footprints {
            return Some(RecordGeometry::Polygons(polygons));
        }
        let outlines = footprint(&polygons, member.axes.in_gis_order());
        (!outlines.is_empty()).then_some(RecordGeometry::Outlines(outlines))
    }
}

/// Gives the positions of a member as a GIS has them.
struct Map<'a> {
    member: &'a Member,
    /// Only for angles, which must not jump at the 180th meridian.
    frame: Option<LocalFrame>,
}

impl<'a> Map<'a> {
    fn of(member: &'a Member) -> Self {
        let origin = if member.axes.is_angular() { member.first_position() } else { None };
        Self { member, frame: origin.map(|origin| member.axes.at(origin)) }
    }

    fn polygon(&self, face: &Face) -> Polygon {
        let rings = face.rings(&self.member.geometry).map(|ring| self.positions(&ring)).collect();
        // A GIS takes its axes as right-handed, whichever way they point.
        Polygon::new(rings, face.is_reversed != self.member.axes.in_gis_order().is_mirrored())
    }

    fn positions(&self, points: &[Point]) -> Vec<Point> {
        let unwrapped = |point| self.frame.as_ref().map_or(point, |frame| frame.unwrapped(point));
        points.iter().map(|&point| self.member.axes.to_gis_order(unwrapped(point))).collect()
    }
}

/// The row of a whole object.
pub fn object_row(shown: &Shown, member: &Member, label: Label) -> Row {
    let mut row = identifying_cells(shown, shown.object().id.as_deref(), shown.parent_id());
    row.inherit(shown.lineage.iter().copied(), member, label);
    row
}

/// The row of the boundary surface that has these faces. Without any, it is the row of the object
/// itself in the columns of a surface.
pub fn surface_row(shown: &Shown, faces: &[Face], member: &Member, label: Label) -> Row {
    if let Some(first) = faces.first() {
        let map = Map::of(member);
        let polygons: Vec<_> = faces.iter().map(|face| map.polygon(face)).collect();
        return measured_row(shown, first, &polygons, member, label);
    }
    let mut row = identifying_cells(shown, shown.object().id.as_deref(), shown.parent_id());
    push_surface_cells(&mut row, None, None);
    row.inherit(shown.lineage.iter().copied(), member, label);
    row
}

/// The row of some polygons, for all of which one face speaks.
fn measured_row(
    shown: &Shown,
    face: &Face,
    polygons: &[Polygon],
    member: &Member,
    label: Label,
) -> Row {
    let Face { polygon, surface, kind, .. } = *face;
    let id = match surface {
        Some(surface) => surface.id.as_deref(),
        None => member.geometry.id(polygon),
    };
    let surface_type = kind.map(SurfaceType::name).or(surface.map(|surface| surface.class.local()));
    let measures = SurfaceMeasures::of(polygons, member.axes.in_gis_order());

    let mut row = identifying_cells(shown, id, shown.object().id.as_deref());
    push_surface_cells(&mut row, surface_type, Some(measures));
    row.inherit(surface.into_iter().chain(shown.lineage.iter().copied()), member, label);
    row
}

fn push_surface_cells(row: &mut Row, kind: Option<&str>, measures: Option<SurfaceMeasures>) {
    row.push("surfaceType", Cell::text_or_blank(kind));
    row.push("area", measure_cell(measures.map(|measures| measures.area)));
    row.push("slope", measure_cell(measures.and_then(|measures| measures.slope)));
    row.push("azimuth", measure_cell(measures.and_then(|measures| measures.azimuth)));
}

/// The cells that every row starts with.
fn identifying_cells(shown: &Shown, id: Option<&str>, parent: Option<&str>) -> Row {
    let top = shown.lineage.last().and_then(|top| top.id.as_deref());
    let lod = shown.lod.map(|lod| lod.to_compact_string());
    Row(vec![
        (Text::from("id"), Cell::text_or_blank(id)),
        (Text::from("parent"), Cell::text_or_blank(parent)),
        (Text::from("top"), Cell::text_or_blank(top)),
        (Text::from("class"), Cell::Text(shown.object().class.local().into())),
        (Text::from("lod"), Cell::text_or_blank(lod.as_deref())),
    ])
}

fn measure_cell(measure: Option<f64>) -> Cell {
    match measure {
        Some(number) if number.is_finite() => Cell::Number(to_thousandths(number)),
        _ => Cell::text_or_blank(None),
    }
}
