//! What PROJ says about a CRS.

use std::sync::Arc;

use cityconv_model::{Axes, Point, Space};

use crate::identifier::Identifier;
use crate::memo::Memo;
use crate::proj::{self, Object, ObjectKind};

/// What the coordinates of a CRS are: metres or feet on a map, angles, or earth-centred metres.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Kind {
    Projected,
    Geographic,
    Geocentric,
}

/// An area of use, in degrees.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Area {
    west: f64,
    south: f64,
    east: f64,
    north: f64,
}

impl Area {
    /// The whole world if the object states none.
    pub(crate) fn of(object: &Object) -> Self {
        let [west, south, east, north] = object.area().unwrap_or([-180.0, -90.0, 180.0, 90.0]);
        Self { west, south, east, north }
    }

    /// An area may cross the antimeridian.
    fn width(self) -> f64 {
        let width = self.east - self.west;
        if self.east < self.west { width + 360.0 } else { width }
    }

    pub(crate) fn size(self) -> f64 {
        self.width() * (self.north - self.south)
    }

    pub(crate) fn centre(self) -> Point {
        [self.west + self.width() / 2.0, self.south.midpoint(self.north), 0.0]
    }

    pub(crate) fn goes_round_the_globe(self) -> bool {
        self.width() >= 360.0
    }

    /// West, south, east and north of a wider area. East is the greater, and may be beyond 180.
    pub(crate) fn widened(self, degrees: f64) -> [f64; 4] {
        // Most projections have no place for a pole, and tear at the far side of the globe.
        const MAX_LATITUDE: f64 = 89.9999;
        let sideways = degrees.min((360.0 - self.width()) / 2.0) - 1e-7;
        [
            self.west - sideways,
            (self.south - degrees).max(-MAX_LATITUDE),
            self.west + self.width() + sideways,
            (self.north + degrees).min(MAX_LATITUDE),
        ]
    }

    /// By how many degrees a place lies outside.
    pub(crate) fn distance(self, [longitude, latitude, _]: Point) -> f64 {
        let eastwards = (longitude - self.west).rem_euclid(360.0);
        let across = (eastwards - self.width()).min(360.0 - eastwards);
        across.max(self.south - latitude).max(latitude - self.north).max(0.0)
    }
}

/// A CRS that gives positions on the map. Its methods take points in the authority's order.
#[derive(Debug)]
pub(crate) struct Definition {
    /// The CRS, or its horizontal part.
    pub(crate) identifier: Identifier,
    pub(crate) vertical: Option<u32>,
    pub(crate) kind: Kind,
    pub(crate) is_north_first: bool,
    /// 1 where the axes point east and north, and -1 where they point west and south.
    pub(crate) signs: [f64; 2],
    /// 1 but for angles in another unit.
    pub(crate) degrees_per_unit: f64,
    pub(crate) has_ellipsoidal_heights: bool,
    /// 1 for angles.
    pub(crate) metres_per_unit: f64,
    pub(crate) area: Area,
    /// The pipeline to longitude, latitude and height on its own datum.
    pub(crate) to_degrees: String,
    pub(crate) prime_meridian: f64,
}

impl Definition {
    pub(crate) fn of(identifier: &Identifier) -> Option<Arc<Self>> {
        static KNOWN: Memo<Identifier, Option<Arc<Definition>>> = Memo::new();
        KNOWN.get(identifier.clone(), || Self::look_up(identifier.clone()).map(Arc::new))
    }

    fn look_up(identifier: Identifier) -> Option<Self> {
        let mut crs = identifier.object()?;
        if crs.kind() == ObjectKind::Bound {
            crs = crs.unbound()?;
        }
        let kind = match crs.kind() {
            ObjectKind::Projected => Kind::Projected,
            ObjectKind::Geographic => Kind::Geographic,
            ObjectKind::Geocentric => Kind::Geocentric,
            ObjectKind::Compound => {
                let vertical = crs.part(1)?.epsg_code();
                let part = crs.part(0)?;
                let horizontal = Self::look_up(Identifier::of(&part, || part.wkt())?)?;
                return Some(Self { vertical, ..horizontal });
            }
            ObjectKind::Vertical | ObjectKind::Bound | ObjectKind::Other => return None,
        };
        let first = crs.axis(0)?;
        let second = crs.axis(1)?;
        let points =
            |direction: &str| first.direction == direction || second.direction == direction;
        // Both axes of a polar projection point north, or both south.
        let is_polar = !points("east") && !points("west");
        let sign = |is_reversed: bool| if is_reversed { -1.0 } else { 1.0 };
        Some(Self {
            identifier,
            vertical: None,
            kind,
            is_north_first: matches!(&*second.direction, "east" | "west")
                || first.name == "Northing",
            signs: [sign(points("west")), sign(points("south") && !is_polar)],
            degrees_per_unit: if kind == Kind::Geographic {
                (first.unit.to_degrees() * 1e9).round() / 1e9
            } else {
                1.0
            },
            has_ellipsoidal_heights: crs.axis(2).is_some(),
            metres_per_unit: if kind == Kind::Geographic { 1.0 } else { first.unit },
            area: Area::of(&crs),
            to_degrees: pipeline_to_degrees(&crs, kind)?,
            prime_meridian: crs.prime_meridian()?,
        })
    }

    /// How a map is off true scale or true north at a point, as [`Axes::distortion`] has it.
    /// National grids are so near to true that their users want the grid's own metres: `None`.
    pub(crate) fn distortion(&self, point: Point) -> Option<[f64; 4]> {
        const STEP_METRES: f64 = 10.0;
        const MAX_SCALE_ERROR: f64 = 0.005;
        const MAX_DEGREES_OFF_NORTH: f64 = 15.0;
        if self.kind != Kind::Projected {
            return None;
        }
        let mut places = [point; 3];
        for (direction, sign) in self.signs.into_iter().enumerate() {
            let axis = if self.is_north_first { 1 - direction } else { direction };
            places[direction + 1][axis] += sign * STEP_METRES / self.metres_per_unit;
        }
        proj::forward(&self.to_degrees, &mut places);
        places = places.map(|[longitude, latitude, _]| [longitude, latitude, 0.0]);
        Axes { space: Space::Angles(1.0), ..Axes::default() }.at(places[0]).project(&mut places);
        let [_, [a, b, _], [c, d, _]] = places.map(|step| step.map(|metres| metres / STEP_METRES));

        let errors = [a.hypot(b) - 1.0, c.hypot(d) - 1.0, (a * c + b * d) / 2.0];
        let is_distorted = errors.iter().any(|error| error.abs() > MAX_SCALE_ERROR)
            || b.atan2(a).to_degrees().abs() > MAX_DEGREES_OFF_NORTH;
        (is_distorted && (a * d - b * c).is_normal()).then_some([a, b, c, d])
    }

    /// The longitude from Greenwich, the latitude and the height of a point that has them.
    pub(crate) fn locate(&self, point: Point) -> Option<Point> {
        if !is_earthly(point) {
            return None;
        }
        let mut place = [point];
        proj::forward(&self.to_degrees, &mut place);
        let [[longitude, latitude, height]] = place;
        // Far outside its area a projection wraps round, and may land inside by chance.
        proj::inverse(&self.to_degrees, &mut place);
        let comes_back = (0..2).all(|axis| (place[0][axis] - point[axis]).abs() < 10.0);
        let is_on_earth = latitude.abs() <= 90.0 && longitude.abs() <= 360.0;
        (comes_back && is_on_earth).then_some([longitude + self.prime_meridian, latitude, height])
    }
}

/// Whether any CRS could have the point. PROJ takes seconds over one that is far beyond.
pub(crate) fn is_earthly(point: Point) -> bool {
    point.iter().all(|coordinate| coordinate.abs() < 1e9)
}

fn pipeline_to_degrees(crs: &Object, kind: Kind) -> Option<String> {
    let unit_step = |unit| format!("+step +proj=unitconvert +xy_in={unit} +xy_out=deg");
    if kind == Kind::Geocentric {
        let [a, b] = crs.radii()?;
        let unit = unit_step("rad");
        return Some(format!("+proj=pipeline +step +inv +proj=cart +a={a} +b={b} {unit}"));
    }
    let geographic = crs.geodetic_crs()?;
    let axis = geographic.axis(0)?;
    let projection = match kind {
        Kind::Projected => crs.operations_to(&geographic).first()?.pipeline()?,
        _ => "+proj=noop".into(),
    };
    let mut pipeline = if projection.starts_with("+proj=pipeline") {
        projection
    } else {
        format!("+proj=pipeline +step {projection}")
    };
    if axis.direction == "north" {
        pipeline += " +step +proj=axisswap +order=2,1";
    }
    let is_in_grads = (axis.unit.to_degrees() - 0.9).abs() < 1e-9;
    if is_in_grads {
        pipeline = format!("{pipeline} {}", unit_step("grad"));
    }
    Some(pipeline)
}

/// A CRS of heights above sea level.
#[derive(Debug)]
pub(crate) struct Vertical {
    pub(crate) datum: String,
    /// Negative for depths.
    pub(crate) metres_per_unit: f64,
}

impl Vertical {
    pub(crate) fn of(code: u32) -> Option<Arc<Self>> {
        static KNOWN: Memo<u32, Option<Arc<Vertical>>> = Memo::new();
        KNOWN.get(code, || {
            let crs =
                Identifier::Epsg(code).object().filter(|crs| crs.kind() == ObjectKind::Vertical)?;
            let axis = crs.axis(0)?;
            let metres_per_unit = if axis.direction == "down" { -axis.unit } else { axis.unit };
            Some(Arc::new(Self { datum: crs.datum()?.name(), metres_per_unit }))
        })
    }
}
