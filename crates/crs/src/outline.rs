//! Brings the outline of an area into the CRS of a model.
//!
//! A map is of use only near its area, so an outline in a worldwide CRS is first cut to that. Its
//! edges are straight in its own CRS and curves in another, so each is split until the pieces stay
//! within a millimetre of the curve. Longitudes run on across the 180th meridian, without a jump.

use std::sync::Arc;

use cityconv_model::{Bounds, Point};

use crate::definition::{Definition, Kind, is_earthly};
use crate::frame::FAR_OUTSIDE;
use crate::pipeline::Pipeline;
use crate::proj::{self, FlatPipelines};
use crate::{AxisOrder, CrsName, Error, Frame, operation};

/// The corners of a ring. The last is joined to the first.
pub type Ring = Vec<[f64; 2]>;

const TOLERANCE_METRES: f64 = 0.001;
/// No edge that is shorter bends by the tolerance.
const STRAIGHT_METRES: f64 = 10.0;
const METRES_PER_DEGREE: f64 = 111_320.0;
const MAX_SPLITS: u32 = 24;
/// Edges stay as they are once so many points have been added.
const MAX_ADDED_POINTS: usize = 2_000_000;

/// Polygons on a map, each an outer ring and its holes.
pub struct Outline {
    /// Easting or longitude first.
    polygons: Vec<Vec<Ring>>,
    crs: Option<CrsName>,
}

impl Outline {
    /// Polygons with their axes in the order of a GIS. Without a CRS, or with numbers that cannot
    /// be in it, they are in that of any model.
    pub fn new(mut polygons: Vec<Vec<Ring>>, srs_name: Option<&str>) -> Self {
        let sample = polygons.iter().flatten().flatten().next().map(|&[x, y]| [x, y, 0.0]);
        let frame =
            srs_name.map(|name| Frame::detect(&CrsName::parse(name), sample, AxisOrder::EastNorth));
        let frame = frame.filter(|frame| !frame.is_impossible());
        if frame.as_ref().is_some_and(|frame| frame.axes().is_north_first_in_gis) {
            for point in polygons.iter_mut().flatten().flatten() {
                point.reverse();
            }
        }
        Self { polygons, crs: frame.map(|frame| frame.crs().clone()) }
    }

    /// The polygons in the CRS of a model, easting or longitude first.
    pub fn in_crs(&self, target: &CrsName) -> Result<Vec<Vec<Ring>>, Error> {
        let to = target.definition();
        if let Some(to) = to.as_ref().filter(|to| to.kind == Kind::Geocentric) {
            return Err(Error::NoOperation("a flat area".into(), to.identifier.to_string()));
        }
        let Some(source) = self.crs.as_ref().filter(|source| !source.same_as(target)) else {
            return Ok(self.polygons.clone());
        };
        if *target == CrsName::parse("") {
            return Err(Error::NoSource);
        }
        let to = to.ok_or_else(|| Error::UnknownSource(target.why_unknown()))?;
        let no_way = |from: String| Error::NoOperation(from, to.identifier.to_string());
        let from = source.definition().ok_or_else(|| no_way(source.srs_name()))?;

        let mut polygons = self.near(&from, &to);
        let corners = polygons.iter().flatten().flatten().map(|&[x, y]| [x, y, 0.0]);
        let Some(Bounds { low, high }) = Bounds::around(corners) else { return Ok(polygons) };
        let centre = in_own_order(&from, [0, 1].map(|axis| low[axis].midpoint(high[axis])));
        let place = from.locate(centre).unwrap_or_else(|| to.area.centre());
        let choice = operation::choose(&from.identifier, &to.identifier, place, Some(centre));
        let pipeline = choice.ok_or_else(|| no_way(from.identifier.to_string()))?.pipeline;

        let mut way = Way { from, to, pipeline, runner: FlatPipelines::default(), added: 0 };
        for polygon in &mut polygons {
            for ring in polygon.iter_mut() {
                *ring = way.ring(ring)?;
            }
            if way.to.kind == Kind::Geographic {
                gather_holes(polygon, 360.0 / way.to.degrees_per_unit);
            }
        }
        Ok(polygons)
    }

    /// What lies where the target CRS makes sense.
    fn near(&self, from: &Definition, to: &Definition) -> Vec<Vec<Ring>> {
        let windows = windows(from, to);
        if windows.is_empty() {
            return self.polygons.clone();
        }
        let mut near = Vec::new();
        for window in windows {
            for polygon in &self.polygons {
                let mut rings: Vec<Ring> = polygon.iter().map(|ring| clip(ring, window)).collect();
                if rings.first().is_some_and(|outer| !outer.is_empty()) {
                    rings.retain(|ring| !ring.is_empty());
                    near.push(rings);
                }
            }
        }
        near
    }
}

/// Moves each hole by whole turns to where its outer ring is.
fn gather_holes(polygon: &mut [Ring], turn: f64) {
    let [outer, holes @ ..] = polygon else { return };
    let west = outer.iter().map(|point| point[0]).fold(f64::INFINITY, f64::min);
    let east = outer.iter().map(|point| point[0]).fold(f64::NEG_INFINITY, f64::max);
    for hole in holes {
        let Some(&[longitude, _]) = hole.first() else { continue };
        let shift = turn * ((west.midpoint(east) - longitude) / turn).round();
        for point in hole {
            point[0] += shift;
        }
    }
}

/// Boxes in the source CRS around the area of the target; none if nothing need be cut.
fn windows(from: &Definition, to: &Definition) -> Vec<[f64; 4]> {
    const STEPS: u32 = 20;
    if to.kind == Kind::Geographic {
        return Vec::new();
    }
    let [west, south, east, north] = to.area.widened(FAR_OUTSIDE);
    let [west, east] = [west, east].map(|longitude| longitude - from.prime_meridian);
    if from.kind == Kind::Geographic {
        let turned = |turn: f64| [west + turn, south, east + turn, north];
        let in_units = |turn| turned(turn).map(|degrees| degrees / from.degrees_per_unit);
        return [-360.0, 0.0, 360.0].map(in_units).into();
    }
    if !from.area.goes_round_the_globe() {
        return Vec::new();
    }
    let mut places = Vec::new();
    for column in 0..=STEPS {
        for row in 0..=STEPS {
            let [across, up] = [column, row].map(|step| f64::from(step) / f64::from(STEPS));
            places.push([west + across * (east - west), south + up * (north - south), 0.0]);
        }
    }
    proj::inverse(&from.to_degrees, &mut places);
    let points = places.into_iter().filter(|&point| is_earthly(point));
    let window = |Bounds { low, high }| {
        let [low, high] = [low, high].map(|corner| east_first(from, corner));
        [low[0], low[1], high[0], high[1]]
    };
    Bounds::around(points).map(window).into_iter().collect()
}

/// The part of a ring in a box, by Sutherland and Hodgman.
fn clip(ring: &Ring, window: [f64; 4]) -> Ring {
    let mut ring = ring.clone();
    for (side, limit) in window.into_iter().enumerate() {
        let axis = side % 2;
        let is_inside =
            |point: [f64; 2]| if side < 2 { point[axis] >= limit } else { point[axis] <= limit };
        let mut kept = Vec::new();
        for (index, &start) in ring.iter().enumerate() {
            let end = ring[(index + 1) % ring.len()];
            if is_inside(start) {
                kept.push(start);
            }
            if is_inside(start) != is_inside(end) {
                kept.push(between(start, end, (limit - start[axis]) / (end[axis] - start[axis])));
            }
        }
        ring = kept;
    }
    ring
}

fn between(start: [f64; 2], end: [f64; 2], share: f64) -> [f64; 2] {
    [0, 1].map(|axis| start[axis] + share * (end[axis] - start[axis]))
}

fn in_own_order(crs: &Definition, [east, north]: [f64; 2]) -> Point {
    if crs.is_north_first { [north, east, 0.0] } else { [east, north, 0.0] }
}

fn east_first(crs: &Definition, [first, second, _]: Point) -> [f64; 2] {
    if crs.is_north_first { [second, first] } else { [first, second] }
}

fn metres_per_unit(crs: &Definition) -> f64 {
    match crs.kind {
        Kind::Geographic => crs.degrees_per_unit * METRES_PER_DEGREE,
        _ => crs.metres_per_unit,
    }
}

/// From one CRS to another.
struct Way {
    from: Arc<Definition>,
    to: Arc<Definition>,
    pipeline: Arc<Pipeline>,
    runner: FlatPipelines,
    added: usize,
}

/// A point in both systems.
#[derive(Clone, Copy)]
struct Corner {
    source: [f64; 2],
    target: [f64; 2],
}

impl Way {
    fn ring(&mut self, ring: &Ring) -> Result<Ring, Error> {
        /// An edge that is longer may go so far round the globe that its direction is lost.
        const MAX_METRES: f64 = 1e6;
        let Some(&first) = ring.first() else { return Ok(Vec::new()) };
        let mut last = self.corner(first, None)?;
        let mut moved = vec![last.target];
        for &end in ring[1..].iter().chain([&first]) {
            let start = last.source;
            let pieces = (self.metres(start, end) / MAX_METRES).ceil().clamp(1.0, 64.0) as u32;
            for piece in 1..=pieces {
                let share = f64::from(piece) / f64::from(pieces);
                let source = if piece == pieces { end } else { between(start, end, share) };
                let next = self.corner(source, Some(last))?;
                self.follow(last, next, MAX_SPLITS, &mut moved)?;
                last = next;
            }
        }
        // A ring round a pole ends a whole turn from its start, and is closed over the pole.
        let [longitude, latitude] = last.target;
        if self.to.kind == Kind::Geographic && (longitude - moved[0][0]).abs() > 180.0 {
            let pole = (90.0 / self.to.degrees_per_unit).copysign(latitude);
            moved.extend([[longitude, pole], [moved[0][0], pole]]);
        }
        Ok(moved)
    }

    /// Adds the points of an edge after its start.
    fn follow(
        &mut self,
        start: Corner,
        end: Corner,
        splits: u32,
        moved: &mut Ring,
    ) -> Result<(), Error> {
        /// Not the middle, where a curve like an S meets its chord.
        const SHARE: f64 = 0.45;
        if splits > 0
            && self.added < MAX_ADDED_POINTS
            && self.metres(start.source, end.source) > STRAIGHT_METRES
        {
            let inner = self.corner(between(start.source, end.source, SHARE), Some(start))?;
            let [x, y] = [0, 1].map(|axis| end.target[axis] - start.target[axis]);
            let [a, b] = [0, 1].map(|axis| inner.target[axis] - start.target[axis]);
            let off_chord = (x * b - y * a).abs() / x.hypot(y) * metres_per_unit(&self.to);
            if off_chord > TOLERANCE_METRES {
                self.added += 1;
                self.follow(start, inner, splits - 1, moved)?;
                return self.follow(inner, end, splits - 1, moved);
            }
        }
        moved.push(end.target);
        Ok(())
    }

    fn metres(&self, start: [f64; 2], end: [f64; 2]) -> f64 {
        (end[0] - start[0]).hypot(end[1] - start[1]) * metres_per_unit(&self.from)
    }

    /// Its longitude is the one that is nearest to that of the corner before it.
    fn corner(&mut self, source: [f64; 2], before: Option<Corner>) -> Result<Corner, Error> {
        let given = in_own_order(&self.from, source);
        let mut points = [given];
        if is_earthly(given) {
            self.pipeline.forward_by(|text, points| self.runner.forward(text, points), &mut points);
        }
        if !is_earthly(points[0]) {
            let [from, to] = [&self.from, &self.to].map(|crs| crs.identifier.to_string());
            return Err(Error::Point { point: given, from, to });
        }
        let mut target = east_first(&self.to, points[0]);
        if let Some(before) = before
            && self.to.kind == Kind::Geographic
        {
            let turn = 360.0 / self.to.degrees_per_unit;
            target[0] -= turn * ((target[0] - before.target[0]) / turn).round();
        }
        Ok(Corner { source, target })
    }
}
