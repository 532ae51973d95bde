//! What is known of the commonest systems without PROJ, which takes milliseconds to start.

use std::ops::{Range, RangeInclusive};

use cityconv_model::Point;

/// Vertical systems in metres.
pub(crate) const METRIC_HEIGHTS: &[u32] =
    &[3855, 5701, 5703, 5709, 5710, 5720, 5773, 5783, 6695, 7837];

const GEOGRAPHIC: &[u32] = &[4258, 4269, 4283, 4326, 4612, 4937, 4979, 6667, 6668, 7844];

/// A system that is true to scale, and where its first and second coordinate surely belong.
struct Home {
    codes: RangeInclusive<u32>,
    first: Range<f64>,
    second: Range<f64>,
}

/// In metres with the easting first, or else in degrees with the latitude first.
#[rustfmt::skip]
const HOMES: &[Home] = &[
    Home { codes: 25828..=25837, first: 1e5..9.5e5,     second: 3.8e6..9.4e6 },
    Home { codes: 26901..=26923, first: 1e5..9e5,       second: 9e5..9.4e6 },
    Home { codes: 32601..=32660, first: 1e5..9e5,       second: 9e5..9.4e6 },
    Home { codes: 32701..=32760, first: 1e5..9e5,       second: 1.1e6..1e7 },
    Home { codes: 4647..=4647,   first: 32.1e6..32.95e6, second: 5.2e6..6.2e6 },
    Home { codes: 5650..=5650,   first: 33.1e6..33.9e6, second: 5.2e6..6.2e6 },
    Home { codes: 27700..=27700, first: 5e4..7e5,       second: 5e3..1.25e6 },
    Home { codes: 28992..=28992, first: 0.0..2.9e5,     second: 3e5..6.3e5 },
    Home { codes: 6668..=6668,   first: 20.0..46.0,     second: 122.0..154.0 },
];

/// `None` if PROJ must be asked.
pub(crate) fn is_geographic(code: u32) -> Option<bool> {
    if GEOGRAPHIC.contains(&code) {
        return Some(true);
    }
    HOMES.iter().any(|home| home.codes.contains(&code)).then_some(false)
}

/// Whether the sample lies where it belongs, in the order that EPSG defines.
pub(crate) fn is_at_home(code: u32, sample: Option<Point>) -> bool {
    let holds = |home: &Home| {
        sample.is_none_or(|[x, y, _]| home.first.contains(&x) && home.second.contains(&y))
    };
    HOMES.iter().any(|home| home.codes.contains(&code) && holds(home))
}

/// The code that a sample really has, if its coordinates carry the zone or are the successor's.
pub(crate) fn twin(code: u32, [x, y, _]: Point) -> Option<u32> {
    let (millions, twin) = match code {
        25831 => (31.0, 5649),
        25832 => (32.0, 4647),
        25833 => (33.0, 5650),
        21781 => (2.0, 2056),
        _ => return None,
    };
    ((x.max(y) / 1e6).floor() == millions).then_some(twin)
}
