//! Moves points from one CRS to another.
//!
//! PROJ moves the position. The height takes its own way, because PROJ would silently skip a
//! geoid whose grid it lacks, and would put a height above sea level through a datum shift.

use std::sync::Arc;

use cityconv_model::{Code, Findings, Place, Point};

use crate::definition::{Definition, Kind, Vertical, is_earthly};
use crate::frame::MARGIN;
use crate::identifier::Identifier;
use crate::pipeline::Pipeline;
use crate::{CrsName, Error, Frame, Geoid, operation, proj};

/// What happens to heights.
#[derive(Clone, PartialEq, Default, Debug)]
pub struct Heights {
    /// Added to every height first, in the unit of the source's heights.
    pub offset: f64,
    /// Used between sea level and the ellipsoid; EGM96 unless given.
    pub geoid: Option<Geoid>,
    /// Whether each object is put on height zero, which no change of datum may undo.
    pub is_grounded: bool,
}

/// A reason to trust the result less.
#[derive(Clone, PartialEq, Eq, Debug)]
pub enum Caveat {
    /// The datum shift is a guess or lacks its grid, or the data lies outside its CRS.
    Approximate(String),
    /// The vertical datums differ, and nothing corrects the heights.
    HeightsUncorrected(String),
    /// This part of a compound name was ignored.
    PartUnknown(String),
}

/// The source or the target.
#[derive(Clone, Debug)]
struct End {
    crs: Arc<Definition>,
    vertical: Option<Arc<Vertical>>,
    is_ellipsoidal: bool,
    unknown_part: Option<String>,
    metres_per_height: f64,
    /// Whether the caller's points are not in the authority's order.
    is_swapped: bool,
}

impl End {
    fn new(name: &CrsName, is_north_first: bool) -> Option<Self> {
        let crs = name.definition()?;
        let vertical = match crs.kind {
            Kind::Geocentric => None,
            Kind::Projected | Kind::Geographic => {
                name.vertical().or(crs.vertical).and_then(Vertical::of)
            }
        };
        // A geographic CRS in the place of the vertical one stands for its ellipsoidal heights.
        let second = name.vertical().filter(|_| vertical.is_none());
        let names_ellipsoid = second
            .and_then(|code| Definition::of(&Identifier::Epsg(code)))
            .is_some_and(|crs| crs.has_ellipsoidal_heights);
        let unknown_code = second.filter(|_| !names_ellipsoid).map(|code| format!("EPSG:{code}"));
        let plain_unit = if names_ellipsoid { 1.0 } else { crs.metres_per_unit };
        Some(Self {
            is_ellipsoidal: names_ellipsoid || crs.has_ellipsoidal_heights && vertical.is_none(),
            unknown_part: name.unknown_part().map(String::from).or(unknown_code),
            metres_per_height: vertical
                .as_ref()
                .map_or(plain_unit, |vertical| vertical.metres_per_unit),
            is_swapped: is_north_first != crs.is_north_first,
            vertical,
            crs,
        })
    }

    fn swap(&self, [x, y, z]: Point) -> Point {
        if self.is_swapped { [y, x, z] } else { [x, y, z] }
    }

    fn is_geocentric(&self) -> bool {
        self.crs.kind == Kind::Geocentric
    }

    fn is_valid(&self, point: &Point) -> bool {
        if !point.iter().all(|coordinate| coordinate.is_finite()) {
            return false;
        }
        // Between two geographic systems PROJ may pass any number through.
        let latitude = if self.crs.is_north_first { point[0] } else { point[1] };
        self.crs.kind != Kind::Geographic || latitude.abs() * self.crs.degrees_per_unit <= 90.0
    }

    /// Longitudes, latitudes and heights.
    fn places(&self, points: &[Point]) -> Vec<Point> {
        let mut places = points.to_vec();
        proj::forward(&self.crs.to_degrees, &mut places);
        places
    }

    /// Lets `change` work on the heights, which in a geocentric CRS are not a coordinate.
    fn with_heights(&self, points: &mut [Point], change: impl FnOnce(&mut [Point])) {
        if self.is_geocentric() {
            proj::forward(&self.crs.to_degrees, points);
            change(points);
            proj::inverse(&self.crs.to_degrees, points);
        } else {
            change(points);
        }
    }
}

/// A transformation in three dimensions. After the first for a pair of systems, one is cheap.
#[derive(Clone, Debug)]
pub struct Transform {
    from: End,
    to: End,
    pipeline: Arc<Pipeline>,
    offset: f64,
    is_grounded: bool,
    /// Only if exactly one end has ellipsoidal heights.
    geoid: Option<Geoid>,
    caveats: Vec<Caveat>,
}

impl Transform {
    /// The best transformation for the place of the frame's sample. Its output is east first.
    pub fn new(from: &Frame, to: &CrsName, heights: &Heights) -> Result<Self, Error> {
        let target = End::new(to, false).ok_or_else(|| Error::UnknownTarget(to.why_unknown()))?;
        let source = End::new(from.crs(), from.axes().is_north_first)
            .ok_or_else(|| Error::UnknownSource(from.crs().why_unknown()))?;
        let ends = || (source.crs.identifier.to_string(), target.crs.identifier.to_string());

        let probe = from.sample.map(|sample| source.swap(sample));
        let place = probe.and_then(|point| source.crs.locate(point));
        let place = place.unwrap_or_else(|| source.crs.area.centre());
        let Some(choice) =
            operation::choose(&source.crs.identifier, &target.crs.identifier, place, probe)
        else {
            let (from, to) = ends();
            return Err(Error::NoOperation(from, to));
        };
        let geoid = geoid_between(&source, &target, heights)?;

        let unknown = [&source, &target].into_iter().filter_map(|end| end.unknown_part.clone());
        let mut caveats: Vec<_> = unknown.map(Caveat::PartUnknown).collect();
        if let Some(why) = choice.shortcoming {
            let (from, to) = ends();
            caveats.push(Caveat::Approximate(format!("{from} to {to}: {why}")));
        }
        if !from.is_on_the_map() {
            caveats.push(outside_caveat(&source));
        } else if probe.is_some() && target.crs.area.distance(place) > MARGIN {
            caveats.push(outside_caveat(&target));
        }
        // An offset is the user's own correction.
        if heights.offset == 0.0
            && !heights.is_grounded
            && let Some(caveat) = height_caveat(&source, &target, geoid.as_ref())
        {
            caveats.push(caveat);
        }
        Ok(Self {
            from: source,
            to: target,
            pipeline: choice.pipeline,
            offset: heights.offset,
            geoid,
            is_grounded: heights.is_grounded,
            caveats,
        })
    }

    /// The same with this axis order in its output.
    #[must_use]
    pub fn with_north_first(mut self, is_north_first: bool) -> Self {
        self.to.is_swapped = is_north_first != self.to.crs.is_north_first;
        self
    }

    /// From which datum to which the heights go, in words, if a geoid changes them.
    pub fn change_of_heights(&self) -> Option<String> {
        let geoid = self.geoid.as_ref().filter(|&geoid| *geoid != Geoid::None)?;
        let datum = |end: &End| match &end.vertical {
            _ if end.is_ellipsoidal => "the ellipsoid".into(),
            Some(vertical) => vertical.datum.clone(),
            None => "sea level".into(),
        };
        Some(format!("from {} to {} by {}", datum(&self.from), datum(&self.to), geoid.title()))
    }

    /// The reasons to trust the result less.
    pub fn caveats(&self) -> &[Caveat] {
        &self.caveats
    }

    /// Makes a finding of each caveat.
    pub fn report(&self, place: Place, findings: &mut Findings) {
        for caveat in &self.caveats {
            let (code, detail) = match caveat {
                Caveat::Approximate(why) => (Code::CrsApproximate, why),
                Caveat::HeightsUncorrected(why) => (Code::HeightsUncorrected, why),
                Caveat::PartUnknown(part) => (Code::CrsPartUnknown, part),
            };
            findings.add(code, place, detail);
        }
    }

    /// Transforms the points. After an error they are unchanged.
    pub fn apply(&self, points: &mut [Point]) -> Result<(), Error> {
        let Self { from, to, .. } = self;
        if let Some(&point) = points.iter().find(|&&point| !is_earthly(point)) {
            return Err(self.failure(point));
        }
        let mut work: Vec<_> = points.iter().map(|&point| from.swap(point)).collect();
        let mut heights = self.take_heights(&mut work);
        // The geoid is looked up at the end that has the ellipsoid.
        let needs_source_places = self.geoid.is_some() && from.is_ellipsoidal;
        let source_places = needs_source_places.then(|| from.places(&work));
        self.pipeline.forward(&mut work);
        self.check(points, &work)?;

        if let Some(geoid) = &self.geoid {
            let places = source_places.unwrap_or_else(|| to.places(&work));
            self.apply_geoid(geoid, places, &mut heights)?;
        }
        // Between two ellipsoids the datum shift holds for the height too.
        if self.is_grounded || !(from.is_ellipsoidal && to.is_ellipsoidal) {
            self.put_heights(&mut work, &heights);
            self.check(points, &work)?;
        }
        for (point, result) in points.iter_mut().zip(work) {
            *point = to.swap(result);
        }
        Ok(())
    }

    /// The heights with the offset, in the target's unit. The points keep them in metres, for PROJ.
    fn take_heights(&self, points: &mut [Point]) -> Vec<f64> {
        let scale = self.from.metres_per_height / self.to.metres_per_height;
        let mut heights = Vec::with_capacity(points.len());
        self.from.with_heights(points, |points| {
            for point in points {
                let height = point[2] + self.offset;
                heights.push(height * scale);
                point[2] = height * self.from.metres_per_height;
            }
        });
        heights
    }

    /// Takes heights from sea level to the ellipsoid, or back.
    fn apply_geoid(
        &self,
        geoid: &Geoid,
        mut places: Vec<Point>,
        heights: &mut [f64],
    ) -> Result<(), Error> {
        geoid.undulate(&mut places)?;
        let sign = if self.to.is_ellipsoidal { 1.0 } else { -1.0 };
        let factor = sign / self.to.metres_per_height;
        for (height, [_, _, undulation]) in heights.iter_mut().zip(places) {
            *height += factor * undulation;
        }
        Ok(())
    }

    fn put_heights(&self, points: &mut [Point], heights: &[f64]) {
        self.to.with_heights(points, |points| {
            for (point, &height) in points.iter_mut().zip(heights) {
                point[2] = height;
            }
        });
    }

    /// Fails with the first given point whose result is no position in the target.
    fn check(&self, given: &[Point], results: &[Point]) -> Result<(), Error> {
        for (&point, result) in given.iter().zip(results) {
            if !self.to.is_valid(result) {
                return Err(self.failure(point));
            }
        }
        Ok(())
    }

    fn failure(&self, point: Point) -> Error {
        Error::Point {
            point,
            from: self.from.crs.identifier.to_string(),
            to: self.to.crs.identifier.to_string(),
        }
    }

    pub(crate) fn point(&self, point: Point) -> Result<Point, Error> {
        let mut points = [point];
        self.apply(&mut points)?;
        Ok(points[0])
    }

    /// About one metre, in the horizontal unit of the source.
    pub(crate) fn metre(&self) -> f64 {
        let crs = &self.from.crs;
        if crs.kind == Kind::Geographic { 1e-5 } else { 1.0 / crs.metres_per_unit }
    }

    /// Whether a position without a height can stay one.
    pub(crate) fn keeps_flat(&self) -> bool {
        !self.to.is_geocentric()
    }
}

/// The geoid, if the heights need one. Fails if its grid cannot be read.
fn geoid_between(from: &End, to: &End, heights: &Heights) -> Result<Option<Geoid>, Error> {
    if from.is_ellipsoidal == to.is_ellipsoidal || heights.is_grounded {
        return Ok(None);
    }
    let geoid = heights.geoid.clone().unwrap_or_default();
    geoid.check()?;
    Ok(Some(geoid))
}

fn outside_caveat(end: &End) -> Caveat {
    Caveat::Approximate(format!("the data lies outside the area of {}", end.crs.identifier))
}

fn height_caveat(from: &End, to: &End, geoid: Option<&Geoid>) -> Option<Caveat> {
    let text = match (geoid, &from.vertical, &to.vertical) {
        (Some(Geoid::None), ..) => "no geoid between sea level and the ellipsoid".into(),
        (None, Some(a), Some(b)) if a.datum != b.datum => format!("{} to {}", a.datum, b.datum),
        _ => return None,
    };
    Some(Caveat::HeightsUncorrected(text))
}
