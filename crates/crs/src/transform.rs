//! Moves points from one CRS to another.
//!
//! PROJ moves the position. The height takes its own way, because PROJ would silently skip a
//! geoid whose grid it lacks, and would put a height above sea level through a datum shift.

use std::sync::Arc;

use cityconv_model::{Code, Findings, Place, Point};

use crate::definition::{Definition, Kind, Vertical};
use crate::frame::MARGIN;
use crate::{CrsName, Error, Frame, Geoid, operation, proj};

/// What happens to heights.
#[derive(Clone, PartialEq, Default, Debug)]
pub struct Heights {
    /// Added to every height first, in the unit of the source's heights.
    pub offset: f64,
    /// Used between sea level and the ellipsoid; EGM96 unless given.
    pub geoid: Option<Geoid>,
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
    metres_per_height: f64,
    /// Whether the caller's points are not in the authority's order.
    is_swapped: bool,
}

impl End {
    fn new(name: &CrsName, is_north_first: bool) -> Option<Self> {
        let crs = Definition::of(name.horizontal()?)?;
        let vertical = name.vertical().or(crs.vertical).and_then(Vertical::of);
        let vertical = vertical.filter(|_| crs.kind != Kind::Geocentric);
        Some(Self {
            is_ellipsoidal: crs.has_ellipsoidal_heights && vertical.is_none(),
            metres_per_height: vertical.as_ref().map_or(crs.metres_per_unit, |v| v.metres_per_unit),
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
    pipeline: String,
    offset: f64,
    /// Only if exactly one end has ellipsoidal heights.
    geoid: Option<Geoid>,
    target_says_east_first: bool,
    caveats: Vec<Caveat>,
}

impl Transform {
    /// The best transformation for the place of the frame's sample. Its output is east first.
    pub fn new(from: &Frame, to: &CrsName, heights: &Heights) -> Result<Self, Error> {
        let target = End::new(to, false).ok_or_else(|| Error::UnknownTarget(to.srs_name()))?;
        let source = End::new(from.crs(), from.is_north_first())
            .ok_or_else(|| Error::UnknownSource(from.crs().srs_name()))?;
        let (a, b) = (source.crs.code, target.crs.code);

        let probe = from.sample.map(|sample| source.swap(sample));
        let place = probe.and_then(|point| source.crs.locate(point));
        let place = place.unwrap_or_else(|| source.crs.area.centre());
        let choice = operation::choose(a, b, place, probe).ok_or(Error::NoOperation(a, b))?;
        let geoid = (source.is_ellipsoidal != target.is_ellipsoidal)
            .then(|| heights.geoid.clone().unwrap_or_default());
        geoid.iter().try_for_each(Geoid::check)?;

        let unknown = [from.crs(), to].into_iter().filter_map(CrsName::unknown_part);
        let mut caveats: Vec<_> = unknown.map(|part| Caveat::PartUnknown(part.into())).collect();
        if let Some(why) = choice.shortcoming {
            caveats.push(Caveat::Approximate(format!("EPSG:{a} to EPSG:{b}: {why}")));
        }
        let is_beyond_target = probe.is_some() && target.crs.area.distance(place) > MARGIN;
        let left = (!from.is_on_the_map()).then_some(a).or(is_beyond_target.then_some(b));
        caveats.extend(left.map(|code| {
            Caveat::Approximate(format!("the data lies outside the area of EPSG:{code}"))
        }));
        // An offset is the user's own correction.
        if heights.offset == 0.0 {
            caveats.extend(height_caveat(&source, &target, geoid.as_ref()));
        }
        Ok(Self {
            from: source,
            to: target,
            pipeline: choice.pipeline,
            offset: heights.offset,
            geoid,
            target_says_east_first: to.says_east_first,
            caveats,
        })
    }

    /// The same, but a geographic target gets its authority's order: latitude first for EPSG.
    pub fn in_authority_order(mut self) -> Self {
        self.to.is_swapped &= self.to.crs.kind != Kind::Geographic || self.target_says_east_first;
        self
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
        let (from, to) = (&self.from, &self.to);
        let mut work: Vec<_> = points.iter().map(|&point| from.swap(point)).collect();
        let mut heights = Vec::with_capacity(points.len());
        from.with_heights(&mut work, |work| {
            for point in work {
                heights.push(point[2] + self.offset);
                point[2] = (point[2] + self.offset) * from.metres_per_height;
            }
        });
        let needs_geoid = self.geoid.is_some();
        let source_places = (needs_geoid && from.is_ellipsoidal).then(|| from.places(&work));
        proj::forward(&self.pipeline, &mut work);
        self.check(points, &work)?;

        let scale = from.metres_per_height / to.metres_per_height;
        heights.iter_mut().for_each(|height| *height *= scale);
        if let Some(geoid) = &self.geoid {
            let mut places = source_places.unwrap_or_else(|| to.places(&work));
            geoid.undulate(&mut places)?;
            let factor = if to.is_ellipsoidal { 1.0 } else { -1.0 } / to.metres_per_height;
            heights.iter_mut().zip(places).for_each(|(height, place)| *height += factor * place[2]);
        }
        // Between two ellipsoids the datum shift holds for the height too.
        if !(from.is_ellipsoidal && to.is_ellipsoidal) {
            to.with_heights(&mut work, |work| {
                work.iter_mut().zip(heights).for_each(|(point, height)| point[2] = height);
            });
            self.check(points, &work)?;
        }
        points.iter_mut().zip(work).for_each(|(point, result)| *point = to.swap(result));
        Ok(())
    }

    fn check(&self, given: &[Point], results: &[Point]) -> Result<(), Error> {
        let crs = &self.to.crs;
        // Between two geographic systems PROJ may pass any number through.
        let latitude = (crs.kind == Kind::Geographic).then_some(usize::from(!crs.is_north_first));
        let is_valid = |point: &Point| {
            point.iter().all(|n| n.is_finite()) && latitude.is_none_or(|i| point[i].abs() <= 90.0)
        };
        match given.iter().zip(results).find(|(_, result)| !is_valid(result)) {
            Some((&point, _)) => {
                Err(Error::Point { point, from: self.from.crs.code, to: crs.code })
            }
            None => Ok(()),
        }
    }

    pub(crate) fn point(&self, point: Point) -> Result<Point, Error> {
        let mut points = [point];
        self.apply(&mut points).map(|()| points[0])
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

fn height_caveat(from: &End, to: &End, geoid: Option<&Geoid>) -> Option<Caveat> {
    let text = match (geoid, &from.vertical, &to.vertical) {
        (Some(Geoid::None), ..) => "no geoid between sea level and the ellipsoid".into(),
        (None, Some(a), Some(b)) if a.datum != b.datum => format!("{} to {}", a.datum, b.datum),
        _ => return None,
    };
    Some(Caveat::HeightsUncorrected(text))
}
