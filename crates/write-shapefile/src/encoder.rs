//! Turns what an object shows into records: a shape and a row each.

use std::io;

use cityconv_mesh::{Cell, Label, Row, Shown};
use cityconv_model::Units;
use cityconv_model::{Code, Feature, Findings, Member, Point, SurfaceType, Text};
use foldhash::HashMap;
use glam::DVec3;

use crate::footprint::footprint;
use crate::shapes::{Layer, Polygon, Shape};
use crate::table::Values;

/// What one row of a shapefile stands for.
#[derive(Clone, Copy, PartialEq, Eq, Default, Debug)]
#[non_exhaustive]
pub enum Rows {
    /// An object or a part.
    #[default]
    Object,
    /// A boundary surface, or a polygon that belongs to none.
    Surface,
}

/// The choices for one output.
#[derive(Clone, Copy, Debug)]
pub struct Encoder {
    /// What a row stands for.
    pub rows: Rows,
    /// Outlines in 2D instead of multipatches.
    pub footprints: bool,
    /// The axis order and the unit of the model.
    pub units: Units,
}

/// The records of some members.
#[derive(Default)]
pub struct Piece(pub(crate) Vec<(Shape, Values)>);

/// The polygons of one row.
struct Group<'a> {
    surface: Option<&'a Feature>,
    id: Option<&'a str>,
    kind: Option<SurfaceType>,
    polygons: Vec<Polygon>,
}

impl Encoder {
    /// Adds the records of one object.
    pub fn object(
        &self,
        shown: &Shown,
        member: &Member,
        label: Label,
        piece: &mut Piece,
        findings: &mut Findings,
    ) -> io::Result<()> {
        let place = shown.lineage[0].place();
        if self.rows == Rows::Object {
            shown.report_surface_values(findings);
        }
        let mut shapes = Vec::new();
        for group in self.groups(shown, member) {
            let row =
                self.row(shown, Some(&group).filter(|_| self.rows == Rows::Surface), member, label);
            match self
                .footprints
                .then(|| footprint(&group.polygons, self.units.metres_per_unit.is_none()))
            {
                None => shapes.push((Shape::multipatch(&group.polygons)?, row)),
                Some(outline) if outline.is_empty() => {
                    findings.add(Code::GeometryLost, place, "upright polygons have no footprint")
                }
                Some(outline) => shapes.push((Shape::outline(&outline)?, row)),
            }
        }
        let lines: Vec<_> = shown
            .lines
            .iter()
            .filter(|line| line.len() > 1)
            .map(|line| self.east_first(line))
            .collect();
        if !lines.is_empty() {
            shapes.push((Shape::lines(&lines)?, self.row(shown, None, member, label)));
        }
        if !shown.points.is_empty() {
            shapes.push((
                Shape::points(&self.east_first(&shown.points))?,
                self.row(shown, None, member, label),
            ));
        }
        piece.0.extend(
            shapes.into_iter().map(|(shape, row)| (shape, Values::of(row, place, findings))),
        );
        Ok(())
    }

    /// The layer that the output's own name goes to.
    pub(crate) fn main_layer(&self) -> Layer {
        if self.footprints { Layer::Outlines } else { Layer::Patches }
    }

    fn groups<'a>(&self, shown: &Shown<'a>, member: &'a Member) -> Vec<Group<'a>> {
        let by_surface = self.rows == Rows::Surface;
        // Roofs overhang, so the ground is the better footprint.
        let only_ground = self.footprints
            && !by_surface
            && shown.faces.iter().any(|face| face.kind == Some(SurfaceType::Ground));
        let faces = shown
            .faces
            .iter()
            .filter(|face| !only_ground || face.kind == Some(SurfaceType::Ground));
        let faces = faces.map(|face| {
            let rings = face.rings(&member.geometry).map(|ring| self.east_first(&ring)).collect();
            let id = face
                .surface
                .map_or_else(|| member.geometry.id(face.polygon), |surface| surface.id.as_deref());
            (face.surface, id, face.kind, Polygon::new(rings, face.is_reversed))
        });

        let (mut groups, mut positions) = (Vec::<Group>::new(), HashMap::default());
        for (surface, id, kind, polygon) in faces {
            let position = match surface {
                _ if !by_surface => 0,
                Some(surface) => {
                    *positions.entry(std::ptr::from_ref(surface)).or_insert(groups.len())
                }
                None => groups.len(),
            };
            if position == groups.len() {
                groups.push(Group { surface, id, kind, polygons: Vec::new() });
            }
            groups[position].polygons.push(polygon);
        }
        groups
    }

    fn row(&self, shown: &Shown, group: Option<&Group>, member: &Member, label: Label) -> Row {
        let object = |position: usize| shown.lineage.get(position)?.id.as_deref();
        let (id, parent) = group.map_or((object(0), object(1)), |group| (group.id, object(0)));
        let lod = shown.lod.map(|lod| lod.to_string());
        let text = |text: Option<&str>| Cell::Text(text.unwrap_or_default().into());
        let mut cells = vec![
            ("id", text(id)),
            ("parent", text(parent)),
            ("top", text(object(shown.lineage.len() - 1))),
            ("class", text(Some(shown.lineage[0].class.local()))),
            ("lod", text(lod.as_deref())),
        ];
        if let Some(group) = group {
            let kind = group
                .kind
                .map(SurfaceType::name)
                .or(group.surface.map(|surface| surface.class.local()));
            cells.push(("surfaceType", text(kind)));
            let number = |number: Option<f64>| {
                number
                    .filter(|n| n.is_finite())
                    .map_or(text(None), |n| Cell::Number((n * 1e3).round() / 1e3))
            };
            cells.extend(
                ["area", "slope", "azimuth"]
                    .into_iter()
                    .zip(self.measures(&group.polygons).map(number)),
            );
        }
        let mut row = Row(cells.into_iter().map(|(name, cell)| (Text::from(name), cell)).collect());
        row.inherit(
            group.and_then(|group| group.surface).into_iter().chain(shown.lineage.iter().copied()),
            member,
            label,
        );
        row
    }

    /// The area in square metres, and the slope and azimuth in degrees of the mean normal.
    fn measures(&self, polygons: &[Polygon]) -> [Option<f64>; 3] {
        let (mut area, mut sum) = (0.0, DVec3::ZERO);
        for polygon in polygons {
            let Some(&corner) = polygon.rings().first().and_then(|ring| ring.first()) else {
                continue;
            };
            let [x, y, z] = self.units.metres_at(corner);
            let own = polygon.area() * DVec3::new(y * z, x * z, x * y);
            (area, sum) = (area + own.length(), sum + own);
        }
        let (across, has_direction) = (sum.truncate().length(), sum.length() > 1e-6 * area);
        let slope = across.atan2(sum.z.abs()).to_degrees();
        let azimuth = ((sum.x.atan2(sum.y).to_degrees() * 1e3).round() / 1e3 + 360.0) % 360.0;
        [
            Some(area),
            has_direction.then_some(slope),
            (has_direction && slope >= 0.001).then_some(azimuth),
        ]
    }

    fn east_first(&self, points: &[Point]) -> Vec<Point> {
        points.iter().map(|&point| self.units.east_first(point)).collect()
    }
}
