//! The table of `towns.txt`, which says how its numbers were made.

use crate::everywhere::vector::{Point, combine, cross, dot, minus};

/// The metres between the points of a row.
const STEP: f64 = 10.0;

/// One place in several CRSs of one datum.
pub(super) struct Town {
    pub(super) name: &'static str,
    /// The metres by which two shifts to WGS 84 may differ.
    pub(super) datum_slack: f64,
    pub(super) globe: System,
    pub(super) systems: Vec<System>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    /// A national grid, whose metres and north are taken as they are.
    Grid,
    /// The same, but a GIS has its southing first.
    Krovak,
    /// A map that is far from true to scale or to north.
    Distorted,
    Angles,
    EarthCentred,
}

/// A CRS around a town's origin.
#[derive(Clone)]
pub(super) struct System {
    pub(super) name: String,
    pub(super) kind: Kind,
    pub(super) is_north_first: bool,
    /// East first, like the steps.
    origin: Point,
    /// What a metre east, north and up adds.
    steps: [Point; 3],
}

pub(super) fn towns() -> Vec<Town> {
    let mut towns: Vec<Town> = Vec::new();
    for line in include_str!("towns.txt").lines() {
        match line.split_whitespace().collect::<Vec<_>>()[..] {
            [] | ["#", ..] => {}
            ["town", name, slack, ref numbers @ ..] => towns.push(Town {
                name,
                datum_slack: slack.parse().unwrap(),
                globe: System::parse("4978", "centred", "en", numbers),
                systems: Vec::new(),
            }),
            [code, kind, order, ref numbers @ ..] => {
                towns.last_mut().unwrap().systems.push(System::parse(code, kind, order, numbers));
            }
            _ => panic!("{line}"),
        }
    }
    towns
}

impl System {
    fn parse(code: &str, kind: &str, order: &str, numbers: &[&str]) -> Self {
        let numbers: Vec<f64> = numbers.iter().map(|text| text.parse().unwrap()).collect();
        let &[origin, east, north, up] = numbers.as_chunks::<3>().0 else { panic!("{code}") };
        let kind = match kind {
            "grid" => Kind::Grid,
            "krovak" => Kind::Krovak,
            "distorted" => Kind::Distorted,
            "angles" => Kind::Angles,
            "centred" => Kind::EarthCentred,
            _ => panic!("{kind}"),
        };
        Self {
            name: format!("EPSG:{code}"),
            kind,
            is_north_first: order == "ne",
            origin,
            steps: [east, north, up].map(|point| minus(point, origin).map(|units| units / STEP)),
        }
    }

    pub(super) fn with_north_first(&self, is_north_first: bool) -> Self {
        Self { is_north_first, ..self.clone() }
    }

    fn ordered(&self, [x, y, z]: Point) -> Point {
        if self.is_north_first { [y, x, z] } else { [x, y, z] }
    }

    /// The difference of coordinates that some metres east, north and up are.
    pub(super) fn units(&self, metres: Point) -> Point {
        self.ordered(combine([0.0; 3], self.steps, metres))
    }

    /// The coordinates at some metres from the origin.
    pub(super) fn position(&self, metres: Point) -> Point {
        self.ordered(combine(self.origin, self.steps, metres))
    }

    /// The inverse of [`System::position`], by Cramer's rule.
    pub(super) fn metres(&self, position: Point) -> Point {
        let offset = minus(self.ordered(position), self.origin);
        let [east, north, up] = self.steps;
        let determinant = dot(east, cross(north, up));
        [cross(north, up), cross(up, east), cross(east, north)]
            .map(|normal| dot(offset, normal) / determinant)
    }

    /// Where a mesh's east, north and up truly point. In a national grid they follow the grid.
    pub(super) fn mesh_axes(&self) -> [Point; 3] {
        let [x, y, _] = self.steps[1];
        let is_grid = matches!(self.kind, Kind::Grid | Kind::Krovak);
        let (sin, cos) = if is_grid { (x / y).atan().sin_cos() } else { (0.0, 1.0) };
        [[cos, sin, 0.0], [-sin, cos, 0.0], [0.0, 0.0, 1.0]]
    }
}
