//! What a property may hold.

use super::Term;
use crate::{Dimension, Shape, lexical};

/// The type of a property's content.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Kind {
    /// Any text.
    Text,
    /// A URI, perhaps relative.
    Uri,
    /// `true`, `false`, `1` or `0`.
    Boolean,
    /// A whole number.
    Integer,
    /// A whole number that is not negative.
    Count,
    /// A floating-point number.
    Double,
    /// A calendar date.
    Date,
    /// A date with a time of day.
    DateTime,
    /// A calendar year.
    Year,
    /// Text, perhaps with a code space.
    Code,
    /// A number with a unit.
    Measure,
    /// A list of numbers with one unit.
    Measures,
    /// A list of this many numbers; 0 stands for any length.
    Numbers(u8),
    /// A list of numbers from 0 to 1, with its least and greatest length.
    Fractions(u8, u8),
    /// One of a fixed set of words.
    Choice(&'static [&'static str]),
    /// A bounding box.
    Envelope,
    /// A geometry, or a link to one.
    Geometry(Holds),
    /// A feature of this class, or a link to one.
    Object(Term),
    /// An object of this class, never a link.
    Data(Term),
    /// The properties of this class, without an element around them.
    Group(Term),
    /// A link, never an object.
    Reference,
    /// A generic attribute.
    Generic,
    /// Content that CityGML does not describe: metadata, xAL, extensions.
    Any,
}

impl Kind {
    /// Whether the content is text rather than elements.
    pub fn is_literal(self) -> bool {
        use Kind::*;
        !matches!(
            self,
            Envelope | Geometry(_) | Object(_) | Data(_) | Group(_) | Reference | Generic | Any
        )
    }

    /// Whether XML Schema accepts the text as a value of this kind.
    pub fn accepts(self, text: &str) -> bool {
        let token = text.trim_ascii();
        let items = || token.split_ascii_whitespace();
        let is_fraction = |item| lexical::number(item).is_some_and(|n| (0.0..=1.0).contains(&n));
        match self {
            Self::Text | Self::Code => true,
            Self::Uri => lexical::is_uri(token),
            Self::Boolean => lexical::boolean(token).is_some(),
            Self::Integer => lexical::is_integer(token),
            Self::Count => lexical::is_integer(token) && !token.starts_with('-'),
            Self::Double | Self::Measure => lexical::is_double(token),
            Self::Date => lexical::date(token).is_some(),
            Self::DateTime => lexical::date_time(token).is_some(),
            Self::Year => lexical::year(token).is_some(),
            Self::Measures => {
                items().all(|item| lexical::is_double(item) || NIL_REASONS.contains(&item))
            }
            Self::Numbers(0) if is_small_decimals(token) => true,
            Self::Numbers(length) => {
                items().all(lexical::is_double) && (length == 0 || items().count() == length.into())
            }
            Self::Fractions(least, most) => {
                items().all(is_fraction) && (least.into()..=most.into()).contains(&items().count())
            }
            Self::Choice(words) => words.contains(&token),
            _ => false,
        }
    }
}

/// A quick test for lists such as `0.25 -1.5 12`, which texture coordinates are by the megabyte. It
/// judges each byte by its neighbours and has no branch, so that it is vectorised.
fn is_small_decimals(text: &str) -> bool {
    let starts_digits = |byte: u8| (byte == b' ') | (byte == b'-');
    let mut is_plain = true;
    for &[third, second, before, byte, after] in text.as_bytes().array_windows() {
        let is_sign = (byte == b'-') & (before == b' ') & after.is_ascii_digit();
        let is_point = (byte == b'.')
            & before.is_ascii_digit()
            & (starts_digits(second) | second.is_ascii_digit() & starts_digits(third));
        is_plain &= byte.is_ascii_digit() | (byte == b' ') | is_sign | is_point;
    }
    // The first three bytes and the last one lack neighbours.
    let items = || text.split_ascii_whitespace();
    is_plain && items().take(2).chain(items().next_back()).all(lexical::is_double)
}

const NIL_REASONS: [&str; 5] = ["inapplicable", "missing", "template", "unknown", "withheld"];

/// The geometries that a property accepts, named as in GML.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
#[allow(missing_docs, reason = "each variant is the GML type of its name")]
pub enum Holds {
    Geometry,
    GeometricComplex,
    MultiCurve,
    MultiPoint,
    MultiSolid,
    MultiSurface,
    Point,
    Polygon,
    Solid,
    Surface,
    TriangulatedSurface,
}

impl Holds {
    /// Whether a geometry of this shape may stand in the property.
    pub fn accepts(self, shape: Shape) -> bool {
        use Shape::*;
        match self {
            Self::Geometry => true,
            Self::GeometricComplex => {
                matches!(
                    shape,
                    GeometricComplex | CompositeCurve | CompositeSurface | CompositeSolid
                )
            }
            Self::MultiCurve => shape == MultiCurve,
            Self::MultiPoint => shape == MultiPoint,
            Self::MultiSolid => shape == MultiSolid,
            Self::MultiSurface => shape == MultiSurface,
            Self::Point => shape == Point,
            Self::Polygon => shape == Polygon,
            Self::Solid => matches!(shape, Solid | CompositeSolid),
            Self::Surface => shape.dimension() == Some(Dimension::Surface) && shape != MultiSurface,
            Self::TriangulatedSurface => matches!(shape, TriangulatedSurface | Tin),
        }
    }

    /// The dimension of what the property holds, unless it may be any.
    pub fn dimension(self) -> Option<Dimension> {
        match self {
            Self::Geometry | Self::GeometricComplex => None,
            Self::Point | Self::MultiPoint => Some(Dimension::Point),
            Self::MultiCurve => Some(Dimension::Curve),
            Self::Solid | Self::MultiSolid => Some(Dimension::Solid),
            _ => Some(Dimension::Surface),
        }
    }
}
