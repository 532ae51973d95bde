//! How the coordinates of a file really stand, whatever the name of its CRS promises.
//!
//! Files often break the axis order of their CRS. So one point of the data is read both ways, and
//! the order that puts it into the area of use wins. Where both or neither do, the frame is
//! undecided: it holds a first guess, which a [`Locator`](crate::Locator) may know better.

use cityconv_model::{Axes, Point, Space};

use crate::definition::{Area, Definition, Kind, Vertical};
use crate::identifier::Identifier;
use crate::memo::Memo;
use crate::{CrsName, common};

/// How far outside its area of use a CRS is still believed, in degrees. Bavaria keeps to UTM zone
/// 32 almost this far.
pub(crate) const MARGIN: f64 = 2.0;
/// No data is this many degrees outside the area of its CRS, unless the CRS is wrong.
pub(crate) const FAR_OUTSIDE: f64 = 10.0;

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

impl AxisOrder {
    pub(crate) fn of(is_north_first: bool) -> Self {
        if is_north_first { Self::NorthEast } else { Self::EastNorth }
    }
}

/// A CRS together with the axes of the coordinates in it.
#[derive(Clone, PartialEq, Debug)]
pub struct Frame {
    crs: CrsName,
    pub(crate) sample: Option<Point>,
    axes: Axes,
    /// By how many degrees the sample lies outside the area of use; `None` for an unknown CRS.
    distance: Option<f64>,
    /// Whether the CRS or its name promises northing first.
    pub(crate) is_stated_north_first: bool,
    basis: Basis,
}

/// What the axis order rests on.
#[derive(Clone, Copy, PartialEq, Debug)]
enum Basis {
    /// Somebody has said it, or there is nothing to judge.
    Given,
    /// Only this order fits the area of use.
    Area,
    BothFit,
    NeitherFits,
}

impl Frame {
    /// Finds the frame from the name and from one point as it stands in the file.
    pub fn detect(crs: &CrsName, sample: Option<Point>, order: AxisOrder) -> Self {
        let twin = crs.horizontal().zip(sample).and_then(|(code, point)| common::twin(code, point));
        let mut frame = Self {
            crs: twin.map_or_else(|| crs.clone(), |twin| crs.with_horizontal(twin)),
            sample,
            axes: Axes { is_north_first: order == AxisOrder::NorthEast, ..Axes::default() },
            distance: None,
            is_stated_north_first: false,
            basis: Basis::Given,
        };
        let mut vertical = frame.crs.vertical();
        if !frame.take_from_table(order) {
            if let Some(definition) = frame.crs.definition() {
                frame.try_both_orders(&definition, order);
                vertical = vertical.or(definition.vertical);
            } else if frame.crs.is_geographic() {
                frame.take_as_degrees(order);
            }
        }
        if let Some(metres) = vertical.and_then(metres_per_height)
            && frame.axes.space != Space::EarthCentred
        {
            frame.axes.metres_per_height = metres;
        }
        frame
    }

    /// The frame of an output or a member whose axes have been settled.
    pub fn settled(srs_name: Option<&str>, sample: Option<Point>, axes: Axes) -> Self {
        Self::detect(
            &CrsName::parse(srs_name.unwrap_or_default()),
            sample,
            AxisOrder::of(axes.is_north_first),
        )
    }

    /// Returns whether the CRS is a common one with the sample where it belongs.
    fn take_from_table(&mut self, order: AxisOrder) -> bool {
        let Some(code) = self.crs.horizontal() else { return false };
        let is_geographic = common::is_geographic(code) == Some(true);
        if order == AxisOrder::of(!is_geographic) || !common::is_at_home(code, self.sample) {
            return false;
        }
        if is_geographic {
            self.axes.space = Space::Angles(1.0);
        }
        self.axes.is_north_first = is_geographic;
        self.is_stated_north_first = is_geographic;
        self.distance = Some(0.0);
        true
    }

    /// Without PROJ, only the range of a latitude tells the order.
    fn take_as_degrees(&mut self, order: AxisOrder) {
        self.axes.space = Space::Angles(1.0);
        self.is_stated_north_first = !self.crs.says_east_first;
        if order == AxisOrder::Auto {
            let is_latitude = self.sample.is_none_or(|[first, _, _]| first.abs() <= 90.0);
            self.axes.is_north_first = self.is_stated_north_first && is_latitude;
        }
    }

    fn try_both_orders(&mut self, crs: &Definition, order: AxisOrder) {
        let fit = self.sample.map_or(Fit { east_first: 0.0, north_first: 0.0 }, |sample| {
            Fit::of(sample, crs, crs.area)
        });
        self.is_stated_north_first = crs.is_north_first && !self.crs.says_east_first;
        if crs.kind == Kind::Geocentric {
            self.axes.is_north_first = false;
        } else if order == AxisOrder::Auto {
            let guess = crs.kind == Kind::Geographic && self.is_stated_north_first;
            self.axes.is_north_first = fit.verdict(MARGIN).unwrap_or(guess);
            self.basis = match fit.verdict(MARGIN) {
                Some(_) => Basis::Area,
                None if self.sample.is_some() && fit.east_first <= MARGIN => Basis::BothFit,
                None => Basis::NeitherFits,
            };
        }
        let distance = if self.axes.is_north_first { fit.north_first } else { fit.east_first };
        self.distance = Some(distance);
        self.axes.signs = crs.signs;
        self.axes.is_north_first_in_gis = crs.is_north_first && crs.signs[0] < 0.0;
        self.axes.metres_per_height = crs.metres_per_unit;
        self.axes.space = match crs.kind {
            Kind::Projected => Space::Grid(crs.metres_per_unit),
            Kind::Geographic if fit.east_first.min(fit.north_first).is_finite() => {
                Space::Angles(crs.degrees_per_unit)
            }
            Kind::Geocentric if self.sample.is_none_or(is_near_the_surface) => Space::EarthCentred,
            // These are no such coordinates, and metres are the best guess.
            Kind::Geographic | Kind::Geocentric => {
                self.axes.is_north_first = order == AxisOrder::NorthEast;
                self.distance = Some(f64::INFINITY);
                Space::Grid(1.0)
            }
        };
        if let Some([x, y, z]) = self.sample
            && distance <= FAR_OUTSIDE
        {
            let is_swapped = self.axes.is_north_first != crs.is_north_first;
            self.axes.distortion = crs.distortion(if is_swapped { [y, x, z] } else { [x, y, z] });
        }
    }

    /// Whether the area of use leaves the order open.
    pub(crate) fn is_undecided(&self) -> bool {
        matches!(self.basis, Basis::BothFit | Basis::NeitherFits)
    }

    /// Whether the sample lies in the area of use in both orders.
    pub(crate) fn is_ambiguous(&self) -> bool {
        self.basis == Basis::BothFit
    }

    /// The same with the order that other evidence has shown.
    pub(crate) fn decided(self, is_north_first: bool) -> Self {
        if is_north_first == self.axes.is_north_first || self.is_impossible() {
            return self;
        }
        Self {
            basis: self.basis,
            ..Self::detect(&self.crs, self.sample, AxisOrder::of(is_north_first))
        }
    }

    /// Whether northing comes first, if only one order puts the sample within `margin` of an area.
    pub(crate) fn order_within(&self, area: Area, margin: f64) -> Option<bool> {
        Fit::of(self.sample?, &*self.crs.definition()?, area).verdict(margin)
    }

    /// The longitude and latitude of the sample.
    pub(crate) fn place(&self) -> Option<Point> {
        let crs = self.crs.definition()?;
        let [x, y, z] = self.sample?;
        crs.locate(if self.axes.is_north_first == crs.is_north_first {
            [x, y, z]
        } else {
            [y, x, z]
        })
    }

    /// The CRS. It differs from the stated one if the eastings carry their zone.
    pub fn crs(&self) -> &CrsName {
        &self.crs
    }

    /// The point that it was judged by.
    pub fn sample(&self) -> Option<Point> {
        self.sample
    }

    /// What the coordinates measure.
    pub fn axes(&self) -> Axes {
        self.axes
    }

    /// Whether the CRS is known, and the sample, if there is one, lies in or near its area of use.
    pub fn is_on_the_map(&self) -> bool {
        self.distance.is_some_and(|degrees| degrees <= MARGIN)
    }

    /// Whether the sample lies so far from the area of use that the CRS must be wrong.
    pub(crate) fn is_implausible(&self) -> bool {
        self.distance.is_some_and(|degrees| degrees > FAR_OUTSIDE)
    }

    /// Whether the CRS promises angles or earth-centred metres, and the sample is nothing like it.
    pub fn is_impossible(&self) -> bool {
        self.is_implausible()
            && matches!(self.axes.space, Space::Grid(_))
            && self.crs.definition().is_some_and(|crs| crs.kind != Kind::Projected)
    }

    /// The order in words, if it was detected and is not the authority's, or if both orders fit.
    pub fn assumed_order(&self) -> Option<&'static str> {
        let is_assumed = match self.basis {
            Basis::Given => false,
            Basis::BothFit => true,
            Basis::Area => self.axes.is_north_first != self.is_stated_north_first,
            Basis::NeitherFits => {
                self.axes.is_north_first != self.is_stated_north_first && !self.is_impossible()
            }
        };
        is_assumed.then_some(match (self.axes.is_angular(), self.axes.is_north_first) {
            (true, true) => "latitude first",
            (true, false) => "longitude first",
            (false, true) => "northing first",
            (false, false) => "easting first",
        })
    }

    /// The CRS as the text of a `.prj` file, for coordinates in the order of a GIS.
    pub fn esri_wkt(&self) -> Option<String> {
        static KNOWN: Memo<(Identifier, Option<u32>), Option<String>> = Memo::new();
        let crs = self.crs.definition().filter(|_| !self.is_impossible())?;
        let vertical =
            self.crs.vertical().or(crs.vertical).filter(|&code| Vertical::of(code).is_some());
        KNOWN.get((crs.identifier.clone(), vertical), || {
            let horizontal = crs.identifier.object()?;
            let Some(text) = horizontal.esri_wkt() else { return horizontal.gdal_wkt() };
            match vertical.and_then(|code| Identifier::Epsg(code).object()?.esri_wkt()) {
                Some(heights) => Some(format!("{text},{heights}")),
                None => Some(text),
            }
        })
    }
}

fn metres_per_height(code: u32) -> Option<f64> {
    if common::METRIC_HEIGHTS.contains(&code) {
        return Some(1.0);
    }
    // A geographic CRS in this place stands for its ellipsoidal heights.
    let is_ellipsoidal =
        || Definition::of(&Identifier::Epsg(code)).is_some_and(|crs| crs.has_ellipsoidal_heights);
    Vertical::of(code).map(|crs| crs.metres_per_unit).or_else(|| is_ellipsoidal().then_some(1.0))
}

fn is_near_the_surface([x, y, z]: Point) -> bool {
    (6.3e6..6.45e6).contains(&x.hypot(y).hypot(z))
}

/// By how many degrees a point lies outside an area, in each axis order.
struct Fit {
    east_first: f64,
    north_first: f64,
}

impl Fit {
    fn of([x, y, z]: Point, crs: &Definition, area: Area) -> Self {
        let distance =
            |point| crs.locate(point).map_or(f64::INFINITY, |place| area.distance(place));
        let as_given = distance([x, y, z]);
        let swapped = distance([y, x, z]);
        if crs.is_north_first {
            Self { east_first: swapped, north_first: as_given }
        } else {
            Self { east_first: as_given, north_first: swapped }
        }
    }

    /// Whether northing comes first, if exactly one order is within the margin.
    fn verdict(&self, margin: f64) -> Option<bool> {
        let north_fits = self.north_first <= margin;
        (north_fits != (self.east_first <= margin)).then_some(north_fits)
    }
}
