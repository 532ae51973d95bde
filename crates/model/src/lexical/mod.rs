//! How XML Schema spells numbers, dates and URIs.
//!
//! The model keeps values as the text that the source gave, so that one which does not parse is
//! never dropped. These functions say what such a text means.

mod print;
mod search;
mod thousandths;

use std::num::NonZero;

pub use print::{Separator, format_numbers, push_number, push_positions};
#[doc(hidden)]
pub use search::has_byte;

/// A finite number.
pub fn number(text: &str) -> Option<f64> {
    fast_float2::parse(text.trim_ascii()).ok().filter(|number: &f64| number.is_finite())
}

/// A number that loses nothing by being stored as one: not `007`, `+49` or `1e3`, and with no more
/// digits than an `f64` has.
pub fn plain_number(text: &str) -> Option<f64> {
    let digits = text.strip_prefix('-').unwrap_or(text);
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, "0"));
    let is_plain =
        is_digits(whole) && is_digits(fraction) && (whole == "0" || !whole.starts_with('0'));
    if is_plain && whole.len() <= 15 { number(text) } else { None }
}

/// Whether a unit of measure is one of the usual spellings of the metre.
pub fn is_metre(unit: &str) -> bool {
    let last = unit.rsplit([':', '#', '/']).next().unwrap_or(unit);
    matches!(last, "m" | "metre" | "meter" | "metres" | "meters" | "9001")
        && (!unit.contains('/') || has_scheme(unit))
}

/// The numbers of a list, if every item is one.
pub fn numbers(text: &str) -> Option<Vec<f64>> {
    text.split_ascii_whitespace().map(number).collect()
}

/// Whether the text is an `xs:double`.
pub fn is_double(text: &str) -> bool {
    number(text).is_some() || matches!(text, "NaN" | "INF" | "-INF")
}

/// Whether the text is an `xs:integer`.
pub fn is_integer(text: &str) -> bool {
    is_digits(text.strip_prefix(['+', '-']).unwrap_or(text))
}

/// An `xs:boolean`.
pub fn boolean(text: &str) -> Option<bool> {
    match text.trim_ascii() {
        "true" | "1" => Some(true),
        "false" | "0" => Some(false),
        _ => None,
    }
}

/// An `xs:gYear`, as the year and its time zone.
pub fn year(text: &str) -> Option<(&str, &str)> {
    let (year, zone) = split_year(text.trim_ascii())?;
    is_zone(zone).then_some((year, zone))
}

/// An `xs:date`, as the day and its time zone.
pub fn date(text: &str) -> Option<(&str, &str)> {
    let (day, zone) = split_day(text.trim_ascii())?;
    is_zone(zone).then_some((day, zone))
}

/// An `xs:dateTime`, as the day, the time and its time zone.
pub fn date_time(text: &str) -> Option<(&str, &str, &str)> {
    let (day, rest) = split_day(text.trim_ascii())?;
    let rest = rest.strip_prefix('T')?;
    let (whole, after) = rest.split_at_checked("hh:mm:ss".len())?;
    let fraction = match after.as_bytes() {
        [b'.', digits @ ..] => 1 + NonZero::new(leading_digits(digits))?.get(),
        _ => 0,
    };
    let (time, zone) = rest.split_at(whole.len() + fraction);
    let valid = whole == "24:00:00" || is_clock(whole.as_bytes(), &[23, 59, 59]);
    (valid && is_zone(zone)).then_some((day, time, zone))
}

/// Whether the text is an `xs:anyURI`. Spaces and letters beyond ASCII count as escaped.
pub fn is_uri(text: &str) -> bool {
    let is_escape =
        |rest: &str| rest.len() >= 2 && rest.bytes().take(2).all(|b| b.is_ascii_hexdigit());
    if has_byte(text, b"%[]", &[])
        && (text.contains(['[', ']']) || !text.split('%').skip(1).all(is_escape))
    {
        return false;
    }
    let has_one_fragment = text.rsplit_once('#').is_none_or(|(start, _)| !start.contains('#'));
    let first_segment = first_segment(text);
    has_one_fragment
        && (!has_byte(first_segment, b":", &[]) || has_scheme(first_segment))
        && port(text).is_none_or(is_digits)
}

/// The text before the first `/`, `?` or `#`.
fn first_segment(text: &str) -> &str {
    let end = text.bytes().position(|byte| matches!(byte, b'/' | b'?' | b'#'));
    &text[..end.unwrap_or(text.len())]
}

/// What follows the host and its colon in `scheme://user@host:port/path`.
fn port(uri: &str) -> Option<&str> {
    let start = uri.as_bytes().array_windows().position(|signs| signs == b"://")?;
    let authority = first_segment(&uri[start + "://".len()..]);
    if !has_byte(authority, b":", &[]) {
        return None;
    }
    let (_, port) = authority.rsplit('@').next()?.split_once(':')?;
    Some(port)
}

/// Whether the text starts with a URI scheme such as `https:` or `urn:`.
pub fn has_scheme(text: &str) -> bool {
    text.split_once(':').is_some_and(|(scheme, _)| {
        scheme.starts_with(|c: char| c.is_ascii_alphabetic())
            && scheme.bytes().all(|b| b.is_ascii_alphanumeric() || b"+-.".contains(&b))
    })
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn leading_digits(text: &[u8]) -> usize {
    text.iter().take_while(|byte| byte.is_ascii_digit()).count()
}

fn two_digits(tens: u8, ones: u8) -> Option<u8> {
    (tens.is_ascii_digit() && ones.is_ascii_digit()).then(|| 10 * (tens - b'0') + (ones - b'0'))
}

fn split_year(text: &str) -> Option<(&str, &str)> {
    let digits = text.strip_prefix('-').unwrap_or(text);
    let length = leading_digits(digits.as_bytes());
    let valid = if length == 4 {
        !digits.starts_with("0000")
    } else {
        (5..10).contains(&length) && !digits.starts_with('0')
    };
    valid.then(|| text.split_at(text.len() - digits.len() + length))
}

fn split_day(text: &str) -> Option<(&str, &str)> {
    let (year, rest) = split_year(text)?;
    let &[b'-', m0, m1, b'-', d0, d1, ..] = rest.as_bytes() else { return None };
    let is_leap = |year: i64| year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    let days = match two_digits(m0, m1)? {
        2 if year.parse().is_ok_and(is_leap) => 29,
        2 => 28,
        4 | 6 | 9 | 11 => 30,
        1..=12 => 31,
        _ => return None,
    };
    (1..=days).contains(&two_digits(d0, d1)?).then(|| text.split_at(year.len() + 6))
}

fn is_zone(text: &str) -> bool {
    match text.as_bytes() {
        [] | [b'Z'] => true,
        [b'+' | b'-', offset @ ..] => is_clock(offset, &[14, 59]),
        _ => false,
    }
}

/// Whether the text is two-digit fields between colons, each at most its limit.
fn is_clock(text: &[u8], limits: &[u8]) -> bool {
    let fits = |(field, &limit): (&[u8], &u8)| match *field {
        [tens, ones] | [tens, ones, b':'] => two_digits(tens, ones).is_some_and(|n| n <= limit),
        _ => false,
    };
    text.len() + 1 == 3 * limits.len() && text.chunks(3).zip(limits).all(fits)
}
