//! Which part an object belongs to, and what that part is called.

use std::fmt;
use std::num::NonZeroU64;
use std::str::FromStr;

use cityconv_model::vocabulary::app;
use cityconv_model::{Axes, Bounds, Member, Name, Space};

/// In metres. The names of smaller cells would not differ.
const SMALLEST_CELL: f64 = 0.001;
/// No place on earth has a larger coordinate, and no cell a longer side.
const LARGEST_NUMBER: f64 = 1e12;
/// Along a meridian, which is 10,000 km from the equator to the pole.
const DEGREES_PER_METRE: f64 = 90.0 / 1e7;
const LONGEST_CLASS_NAME: usize = 100;

/// How the top-level objects are dealt out to several outputs.
///
/// It parses from `grid:SIZE`, `count:N` and `type`.
#[derive(Clone, Copy, PartialEq, Debug)]
#[non_exhaustive]
pub enum Split {
    /// By the square that has the centre of the object's box. Its side is this many metres.
    Grid(f64),
    /// This many to an output, in the order of the input.
    Count(NonZeroU64),
    /// By class.
    Type,
}

impl FromStr for Split {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text.split_once(':') {
            Some(("grid", size)) => Self::Grid(size.parse().unwrap_or(f64::NAN)).checked(),
            Some(("count", count)) => {
                count.parse().map(Self::Count).or(Err("the count must be a whole number from 1"))
            }
            None if text == "type" => Ok(Self::Type),
            _ => Err("expected grid:SIZE, count:N or type"),
        }
    }
}

impl Split {
    pub(crate) fn checked(self) -> Result<Self, &'static str> {
        match self {
            Self::Grid(size) if !(SMALLEST_CELL..=LARGEST_NUMBER).contains(&size) => {
                Err("the size of a cell must be a number of metres from 0.001 to 1e12")
            }
            _ => Ok(self),
        }
    }

    /// The part of a member with this box. `None` if the objects before it decide.
    pub(super) fn key(self, member: &Member, bounds: Option<Bounds>) -> Option<Key> {
        match self {
            Self::Grid(size) => {
                let cell = bounds.and_then(|bounds| cell_of(bounds, member.axes, size));
                Some(cell.unwrap_or(Key::NoPosition))
            }
            Self::Count(_) => None,
            Self::Type => {
                let object = member.features().find(|feature| feature.class != app::Appearance);
                Some(Key::Class(object.map(|object| object.class.clone())))
            }
        }
    }

    /// The part of the member that follows this many objects.
    pub(super) fn key_after(self, objects: u64) -> Key {
        match self {
            Self::Count(count) => Key::Number(objects / count + 1),
            _ => Key::Number(1),
        }
    }
}

/// What the members of one part have in common. It displays as a name that is safe for a file.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Key {
    /// The lower left corner, east first, in billionths of the unit of the CRS.
    Cell([i128; 2]),
    NoPosition,
    Number(u64),
    Class(Option<Name>),
}

fn cell_of(bounds: Bounds, axes: Axes, metres: f64) -> Option<Key> {
    let (side, digits) = match axes.space {
        Space::Grid(metres_per_unit) => (metres / metres_per_unit, 4),
        Space::Angles(degrees_per_unit) => (metres * DEGREES_PER_METRE / degrees_per_unit, 9),
        Space::EarthCentred => (metres, 4),
    };
    let [low, high] = bounds.corners().map(|corner| axes.east_first(corner));
    let mut corner = [0; 2];
    for axis in 0..2 {
        let centre = low[axis].midpoint(high[axis]);
        if centre.is_nan() || centre.abs() > LARGEST_NUMBER {
            return None;
        }
        let edge = (centre / side).floor() * side;
        corner[axis] = (edge * 10f64.powi(digits)).round() as i128 * 10i128.pow(9 - digits as u32);
    }
    Some(Key::Cell(corner))
}

fn decimal(billionths: i128) -> String {
    const ONE: i128 = 1_000_000_000;
    let sign = if billionths < 0 { "-" } else { "" };
    let text = format!("{sign}{}.{:09}", billionths.abs() / ONE, billionths.abs() % ONE);
    text.trim_end_matches('0').trim_end_matches('.').into()
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Cell([east, north]) => write!(f, "cell_{}_{}", decimal(*east), decimal(*north)),
            Self::NoPosition => f.write_str("no_position"),
            Self::Number(number) => write!(f, "part_{number:06}"),
            Self::Class(class) => {
                // Without underscores, no name is that of another part's side file.
                let safe = |letter: char| if letter.is_ascii_alphanumeric() { letter } else { '-' };
                let local = class.as_ref().map_or("none", |class| class.local());
                let name: String = local.chars().take(LONGEST_CLASS_NAME).map(safe).collect();
                write!(f, "type_{name}")
            }
        }
    }
}
