//! How the coordinates of a file really stand, whatever the name of its CRS promises.
//!
//! Files often break the axis order of their CRS. So one point of the data is read both ways, and
//! the order that puts it into the area of use wins. Where both or neither do, angles are taken in
//! the stated order and all else east first. A table of common systems spares most files PROJ.

use cityconv_model::Point;

use crate::CrsName;
use crate::definition::{Area, Definition, Kind, Vertical};
use crate::memo::Memo;
use crate::proj::Object;

/// How far outside its area of use a CRS is still believed, in degrees. Bavaria keeps to UTM zone
/// 32 almost this far.
pub(crate) const MARGIN: f64 = 2.0;

/// Common vertical systems in metres, for which PROJ need not start.
const METRIC_HEIGHTS: &[u32] = &[3855, 5701, 5703, 5709, 5710, 5720, 5773, 5783, 6695, 7837];

/// Which horizontal axis comes first in the input.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Default, Debug)]
pub enum AxisOrder {
    /// The order that puts the data into the area of use of its CRS.
    #[default]
    Auto,
    /// Easting or longitude first.
    EastNorth,
    /// Northing or latitude first.
    NorthEast,
}

/// A CRS together with the axis order of the coordinates in it.
#[derive(Clone, PartialEq, Debug)]
pub struct Frame {
    crs: CrsName,
    pub(crate) sample: Option<Point>,
    is_north_first: bool,
    is_geographic: bool,
    is_on_the_map: bool,
    is_order_assumed: bool,
    /// Whether the order was a guess between two that fit.
    is_ambiguous: bool,
    metres_per_unit: f64,
}

impl Frame {
    /// Finds the frame from the name and from one point as it stands in the file.
    pub fn detect(crs: &CrsName, sample: Option<Point>, order: AxisOrder) -> Self {
        let mut frame = Self {
            crs: sample.and_then(|point| with_zone(crs, point)).unwrap_or_else(|| crs.clone()),
            sample,
            is_north_first: order == AxisOrder::NorthEast,
            is_geographic: false,
            is_on_the_map: false,
            is_order_assumed: false,
            is_ambiguous: false,
            metres_per_unit: 1.0,
        };
        let Some(code) = frame.crs.horizontal() else { return frame };
        if !frame.is_north_first && is_plainly_east_first(code, sample) {
            frame.is_on_the_map = true;
        } else if let Some(definition) = Definition::of(code) {
            frame.try_both_orders(&definition, order);
        }
        frame
    }

    fn try_both_orders(&mut self, crs: &Definition, order: AxisOrder) {
        let fit = match self.sample {
            Some(sample) => Fit::of(sample, crs, crs.area),
            None => Fit { east_first: true, north_first: true },
        };
        self.is_geographic = crs.kind == Kind::Geographic;
        self.metres_per_unit = crs.metres_per_unit;
        if crs.kind == Kind::Geocentric {
            self.is_north_first = false;
        } else if order == AxisOrder::Auto {
            let is_stated_north_first = crs.is_north_first && !self.crs.says_east_first;
            self.is_north_first = if fit.is_clear() {
                fit.north_first
            } else {
                self.guess_north_first(is_stated_north_first)
            };
            self.is_ambiguous = fit.east_first && fit.north_first && self.sample.is_some();
            self.is_order_assumed =
                self.is_north_first != is_stated_north_first || self.is_ambiguous;
        }
        self.is_on_the_map = if self.is_north_first { fit.north_first } else { fit.east_first };
    }

    /// For when the area of use does not settle the order.
    fn guess_north_first(&self, is_stated_north_first: bool) -> bool {
        if !self.is_geographic {
            return false;
        }
        // A worldwide CRS fits both ways, but one of them may put the city on the ice.
        let is_inhabited = |latitude: f64| (-56.0..=72.0).contains(&latitude);
        match self.sample {
            Some([x, y, _]) if is_inhabited(x) != is_inhabited(y) => is_inhabited(x),
            _ => is_stated_north_first,
        }
    }

    /// Where both orders fit the CRS, takes the one that alone lies in the area of the target.
    pub(crate) fn settled_by_target(mut self, target: &CrsName) -> Self {
        if self.is_ambiguous
            && let Some(sample) = self.sample
            && let Some(own) = self.crs.horizontal().and_then(Definition::of)
            && let Some(target) = target.horizontal().and_then(Definition::of)
        {
            let fit = Fit::of(sample, &own, target.area);
            if fit.is_clear() {
                self.is_north_first = fit.north_first;
            }
        }
        self
    }

    pub(crate) fn order(&self) -> AxisOrder {
        if self.is_north_first { AxisOrder::NorthEast } else { AxisOrder::EastNorth }
    }

    /// The CRS. It differs from the stated one if the eastings carry their zone.
    pub fn crs(&self) -> &CrsName {
        &self.crs
    }

    /// Whether northing or latitude comes first.
    pub fn is_north_first(&self) -> bool {
        self.is_north_first
    }

    /// Whether positions are angles.
    pub fn is_geographic(&self) -> bool {
        self.is_geographic
    }

    /// The unit of the vertical CRS, or else the horizontal one.
    pub fn metres_per_height(&self) -> f64 {
        let Some(code) = self.crs.vertical().or_else(|| self.implied_vertical()) else {
            return self.metres_per_unit;
        };
        if METRIC_HEIGHTS.contains(&code) {
            return 1.0;
        }
        Vertical::of(code).map_or(self.metres_per_unit, |crs| crs.metres_per_unit)
    }

    /// The vertical part of an uncommon compound code.
    fn implied_vertical(&self) -> Option<u32> {
        // Only a CRS in another unit than metres is worth starting PROJ for.
        if self.metres_per_unit == 1.0 {
            return None;
        }
        Definition::of(self.crs.horizontal()?)?.vertical
    }

    /// The unit of a projected CRS; 1 for any other.
    pub fn metres_per_unit(&self) -> f64 {
        self.metres_per_unit
    }

    /// Whether the CRS is known, and the sample, if there is one, lies in or near its area of use.
    pub fn is_on_the_map(&self) -> bool {
        self.is_on_the_map
    }

    /// The order in words, if it was detected and is not the authority's, or if both orders fit.
    pub fn assumed_order(&self) -> Option<&'static str> {
        if !self.is_order_assumed {
            return None;
        }
        Some(match (self.is_geographic, self.is_north_first) {
            (true, true) => "latitude first",
            (true, false) => "longitude first",
            (false, true) => "northing first",
            (false, false) => "easting first",
        })
    }

    /// The horizontal CRS as the text of a `.prj` file, which always means easting first.
    pub fn esri_wkt(&self) -> Option<String> {
        static KNOWN: Memo<u32, Option<String>> = Memo::new();
        let code = Definition::of(self.crs.horizontal()?)?.code;
        KNOWN.get(code, || Object::epsg(code)?.esri_wkt())
    }
}

/// In which axis orders a point lies in or near an area.
struct Fit {
    east_first: bool,
    north_first: bool,
}

impl Fit {
    fn of([x, y, z]: Point, crs: &Definition, area: Area) -> Self {
        let fits = |point| crs.locate(point).is_some_and(|place| area.distance(place) <= MARGIN);
        let as_given = fits([x, y, z]);
        let swapped = fits([y, x, z]);
        if crs.is_north_first {
            Self { east_first: swapped, north_first: as_given }
        } else {
            Self { east_first: as_given, north_first: swapped }
        }
    }

    /// Whether exactly one order fits.
    fn is_clear(&self) -> bool {
        self.east_first != self.north_first
    }
}

/// The twin of a UTM zone whose eastings start with the zone's number, if the sample's does.
fn with_zone(crs: &CrsName, [x, y, _]: Point) -> Option<CrsName> {
    let (zone, twin) = match crs.horizontal()? {
        25831 => (31.0, 5649),
        25832 => (32.0, 4647),
        25833 => (33.0, 5650),
        _ => return None,
    };
    ((x.max(y) / 1e6).floor() == zone).then(|| crs.with_horizontal(twin))
}

/// Whether this is a common metric CRS with the sample where it belongs, so PROJ need not start.
fn is_plainly_east_first(code: u32, sample: Option<Point>) -> bool {
    let (eastings, northings) = match code {
        25828..=25837 => (1e5..9e5, 3.8e6..9.4e6),
        26901..=26923 | 32601..=32660 => (1e5..9e5, 9e5..9.4e6),
        32701..=32760 => (1e5..9e5, 1.1e6..1e7),
        4647 => (32.1e6..32.9e6, 5.2e6..6.2e6),
        5650 => (33.1e6..33.9e6, 5.2e6..6.2e6),
        27700 => (5e4..7e5, 5e3..1.25e6),
        28992 => (0.0..2.9e5, 3e5..6.3e5),
        _ => return false,
    };
    sample.is_none_or(|[x, y, _]| eastings.contains(&x) && northings.contains(&y))
}
