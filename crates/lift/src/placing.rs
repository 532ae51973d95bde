//! Gives a row its geometry, at the heights that the options ask for.

use cityconv_model::{Code, Findings, Point};

use crate::face::{Face, bounds_of};
use crate::row::Row;
use crate::{LiftOptions, Quantity, Shape, columns, shell};

/// The least height of a solid: a millimetre.
const LEAST_HEIGHT: f64 = 0.001;

/// What the options say for one feature.
pub(crate) struct Heights<'a> {
    options: &'a LiftOptions,
    base: Option<f64>,
    extrusion: Option<f64>,
}

impl<'a> Heights<'a> {
    pub(crate) fn of(row: &Row, options: &'a LiftOptions) -> Self {
        let number = |quantity: &Option<Quantity>| columns::number(quantity.as_ref()?, &row.values);
        Self { options, base: number(&options.base), extrusion: number(&options.extrude) }
    }

    pub(crate) fn place(
        &self,
        row: &mut Row,
        shape: Shape,
        has_heights: bool,
        findings: &mut Findings,
    ) {
        if !is_finite(&shape) {
            findings.add(Code::CoordinatesUnreadable, row.place(), "");
            return;
        }
        let lift =
            |[x, y, z]: Point| [x, y, if has_heights { z } else { self.base.unwrap_or(0.0) }];
        let lift_all = |points: Vec<Point>| points.into_iter().map(lift).collect::<Vec<_>>();
        match shape {
            Shape::None => {}
            Shape::Points(points) => row.points = lift_all(points),
            Shape::Lines(lines) => {
                for mut line in lines.into_iter().map(lift_all) {
                    line.dedup();
                    if line.len() > 1 {
                        row.lines.push(line);
                    } else {
                        findings.add(Code::GeometryDegenerate, row.place(), "");
                    }
                }
            }
            Shape::Polygons(polygons) => {
                for rings in polygons {
                    let ring_count = rings.len();
                    let face = Face::new(rings.into_iter().map(lift_all).collect());
                    if face.as_ref().is_none_or(|face| face.rings.len() < ring_count) {
                        findings.add(Code::PolygonDegenerate, row.place(), "");
                    }
                    row.faces.extend(face);
                }
                if !row.faces.is_empty() && (!has_heights || self.is_footprint(row)) {
                    self.lay_footprint(row, findings);
                }
            }
        }
    }

    /// Whether polygons with heights are a footprint all the same.
    fn is_footprint(&self, row: &Row) -> bool {
        if row.surface.is_some() {
            return false;
        }
        if self.options.extrude.is_some() || self.options.base.is_some() {
            return !shell::has_walls(&row.faces);
        }
        let bounds = bounds_of(&row.faces);
        row.top.is_none() && bounds.low[2] == bounds.high[2]
    }

    fn lay_footprint(&self, row: &mut Row, findings: &mut Findings) {
        let base = self.base.unwrap_or(bounds_of(&row.faces).low[2]);
        row.faces = row.faces.iter().filter_map(|face| face.level_at(base)).collect();
        row.is_footprint = true;

        let is_base_missing = self.options.base.is_some() && self.base.is_none();
        let height = self
            .extrusion
            .filter(|height| (LEAST_HEIGHT..f64::MAX).contains(&(base + height - base)));
        let missing = match (&self.options.base, &self.options.extrude) {
            (Some(quantity), _) if is_base_missing => quantity,
            (_, Some(quantity)) if height.is_none() => quantity,
            _ => {
                row.height = height;
                return;
            }
        };
        let detail = match missing {
            Quantity::Column(column) => format!("the column \"{column}\""),
            Quantity::Number(number) => number.to_string(),
        };
        findings.add(Code::HeightUnusable, row.place(), detail);
    }
}

fn is_finite(shape: &Shape) -> bool {
    let all_finite =
        |points: &Vec<Point>| points.as_flattened().iter().all(|value| value.is_finite());
    match shape {
        Shape::None => true,
        Shape::Points(points) => all_finite(points),
        Shape::Lines(lines) => lines.iter().all(all_finite),
        Shape::Polygons(polygons) => polygons.iter().flatten().all(all_finite),
    }
}
