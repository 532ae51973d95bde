//! The geometry of a record as text.
//!
//! Coordinates are first rounded to whole steps of their last decimal place. The direction of a ring
//! is judged from those integers, so it is exactly the one that a reader finds.

use std::borrow::Cow;

use cityconv_model::{Axes, Point, Space};
use cityconv_table::{Outline, RecordGeometry};

use crate::meridian::Meridian;

/// About 0.1 mm, which is also the grid of footprints. A coarser one could make them cross.
const ANGLE_DECIMALS: usize = 9;
const LENGTH_DECIMALS: usize = 4;
const HEIGHT_DECIMALS: usize = 3;

/// A position in steps of the last decimal place.
type Steps = [i64; 3];

/// Writes the geometry of one member.
pub(crate) struct GeometryWriter {
    decimals: [usize; 3],
    steps_per_unit: [f64; 3],
    dimensions: usize,
    /// Only for angles.
    meridian: Option<Meridian>,
}

impl GeometryWriter {
    pub(crate) fn new(axes: Axes, has_heights: bool) -> Self {
        let (horizontal, meridian) = match axes.space {
            Space::Angles(degrees) => (ANGLE_DECIMALS, Some(Meridian::at(180.0 / degrees))),
            _ => (LENGTH_DECIMALS, None),
        };
        let decimals = [horizontal, horizontal, HEIGHT_DECIMALS];
        Self {
            decimals,
            steps_per_unit: decimals.map(|places| 10u64.pow(places as u32) as f64),
            dimensions: if has_heights { 3 } else { 2 },
            meridian,
        }
    }

    pub(crate) fn write(&self, out: &mut Vec<u8>, geometry: &RecordGeometry) {
        let kind = match geometry {
            RecordGeometry::Polygons(_) | RecordGeometry::Outlines(_) => "MultiPolygon",
            RecordGeometry::Lines(_) => "MultiLineString",
            RecordGeometry::Points(_) => "MultiPoint",
        };
        out.extend(br#"{"type":""#);
        out.extend(kind.as_bytes());
        out.extend(br#"","coordinates":["#);
        match geometry {
            RecordGeometry::Polygons(polygons) => {
                for polygon in polygons {
                    self.polygon(out, polygon.rings());
                }
            }
            RecordGeometry::Outlines(outlines) => {
                for outline in outlines {
                    self.polygon(out, &closed_rings(outline));
                }
            }
            RecordGeometry::Lines(lines) => {
                for line in lines {
                    self.line(out, line);
                }
            }
            RecordGeometry::Points(points) => {
                for &point in points {
                    let point = self.meridian.map_or(point, |meridian| meridian.wrapped(point));
                    self.position(out, self.rounded(point));
                }
            }
        }
        out.extend(b"]}");
    }

    fn polygon(&self, out: &mut Vec<u8>, rings: &[Vec<Point>]) {
        match self.meridian {
            Some(meridian) if rings.iter().any(|ring| meridian.is_passed_by(ring)) => {
                for part in meridian.cut_polygon(rings) {
                    self.rings(out, &part);
                }
            }
            _ => self.rings(out, rings),
        }
    }

    fn rings(&self, out: &mut Vec<u8>, rings: &[Vec<Point>]) {
        open_array(out);
        for (index, ring) in rings.iter().enumerate() {
            let mut ring: Vec<Steps> = ring.iter().map(|&point| self.rounded(point)).collect();
            let area = doubled_area(&ring);
            let is_hole = index > 0;
            if area != 0 && (area > 0) == is_hole {
                ring.reverse();
            }
            self.positions(out, ring);
        }
        out.push(b']');
    }

    fn line(&self, out: &mut Vec<u8>, line: &[Point]) {
        let parts = match self.meridian {
            Some(meridian) if meridian.is_passed_by(line) => {
                meridian.cut_line(line).into_iter().map(Cow::Owned).collect()
            }
            _ => vec![Cow::Borrowed(line)],
        };
        for part in parts {
            self.positions(out, part.iter().map(|&point| self.rounded(point)));
        }
    }

    fn positions(&self, out: &mut Vec<u8>, positions: impl IntoIterator<Item = Steps>) {
        open_array(out);
        for position in positions {
            self.position(out, position);
        }
        out.push(b']');
    }

    fn position(&self, out: &mut Vec<u8>, position: Steps) {
        open_array(out);
        for (axis, &steps) in position[..self.dimensions].iter().enumerate() {
            if axis > 0 {
                out.push(b',');
            }
            write_decimal(out, steps, self.decimals[axis]);
        }
        out.push(b']');
    }

    fn rounded(&self, point: Point) -> Steps {
        [0, 1, 2].map(|axis| (point[axis] * self.steps_per_unit[axis]).round() as i64)
    }
}

/// Starts an array inside another, with a comma unless it is the first there.
fn open_array(out: &mut Vec<u8>) {
    if out.last() != Some(&b'[') {
        out.push(b',');
    }
    out.push(b'[');
}

fn closed_rings(outline: &Outline) -> Vec<Vec<Point>> {
    let close =
        |ring: &Vec<[f64; 2]>| ring.iter().chain(ring.first()).map(|&[x, y]| [x, y, 0.0]).collect();
    outline.iter().map(close).collect()
}

/// Positive if the closed ring runs counter-clockwise from above, and zero if it is upright.
fn doubled_area(ring: &[Steps]) -> i128 {
    let term = |[from, to]: &[Steps; 2]| {
        i128::from(from[0]) * i128::from(to[1]) - i128::from(to[0]) * i128::from(from[1])
    };
    ring.array_windows().map(term).fold(0, i128::wrapping_add)
}

/// Writes a number of steps with its decimal point, and without zeros at the end.
fn write_decimal(out: &mut Vec<u8>, steps: i64, decimals: usize) {
    if steps < 0 {
        out.push(b'-');
    }
    let mut buffer = itoa::Buffer::new();
    let digits = buffer.format(steps.unsigned_abs()).as_bytes();
    let (whole, fraction) = digits.split_at(digits.len().saturating_sub(decimals));
    out.extend(if whole.is_empty() { b"0" } else { whole });
    if let Some(last) = fraction.iter().rposition(|&digit| digit != b'0') {
        out.push(b'.');
        out.resize(out.len() + decimals - fraction.len(), b'0');
        out.extend(&fraction[..=last]);
    }
}
