//! How XML Schema spells numbers, dates and URIs.
//!
//! The model keeps values as the text that the source gave, so that one which does not parse is
//! never dropped. These functions say what such a text means.

mod print;

pub use print::{format_numbers, push_number};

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
    let (time, zone) = rest.split_at(rest.find(['Z', '+', '-']).unwrap_or(rest.len()));
    let (whole, fraction) = time.split_once('.').unwrap_or((time, "0"));
    let valid = whole == "24:00:00" || is_clock(whole, &[23, 59, 59]);
    (valid && is_digits(fraction) && is_zone(zone)).then_some((day, time, zone))
}

/// Whether the text is an `xs:anyURI`. Spaces and letters beyond ASCII count as escaped.
pub fn is_uri(text: &str) -> bool {
    let is_escape =
        |rest: &str| rest.len() >= 2 && rest.bytes().take(2).all(|b| b.is_ascii_hexdigit());
    let first_segment = text.split(['/', '?', '#']).next().unwrap_or(text);
    text.split('%').skip(1).all(is_escape)
        && !text.contains(['[', ']'])
        && text.matches('#').count() <= 1
        && (!first_segment.contains(':') || has_scheme(text))
        && port(text).is_none_or(is_digits)
}

/// What follows the host and its colon in `scheme://user@host:port/path`.
fn port(uri: &str) -> Option<&str> {
    let (_, rest) = uri.split_once("://")?;
    let authority = rest.split(['/', '?', '#']).next()?;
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

fn split_year(text: &str) -> Option<(&str, &str)> {
    let digits = text.strip_prefix('-').unwrap_or(text);
    let length = digits.bytes().take_while(u8::is_ascii_digit).count();
    let valid = if length == 4 {
        !digits.starts_with("0000")
    } else {
        (5..10).contains(&length) && !digits.starts_with('0')
    };
    valid.then(|| text.split_at(text.len() - digits.len() + length))
}

fn split_day(text: &str) -> Option<(&str, &str)> {
    let (year, rest) = split_year(text)?;
    let [b'-', _, _, b'-', _, _, ..] = rest.as_bytes() else { return None };
    let field =
        |range| rest.get(range).filter(|digits: &&str| is_digits(digits))?.parse::<u8>().ok();
    let number: i64 = year.parse().ok()?;
    let is_leap_year = number % 4 == 0 && (number % 100 != 0 || number % 400 == 0);
    let days = match field(1..3)? {
        2 if is_leap_year => 29,
        2 => 28,
        4 | 6 | 9 | 11 => 30,
        1..=12 => 31,
        _ => return None,
    };
    (1..=days).contains(&field(4..6)?).then(|| text.split_at(year.len() + 6))
}

fn is_zone(text: &str) -> bool {
    matches!(text, "" | "Z")
        || text.strip_prefix(['+', '-']).is_some_and(|offset| is_clock(offset, &[14, 59]))
}

/// Whether the text is two-digit fields between colons, each at most its limit.
fn is_clock(text: &str, limits: &[u8]) -> bool {
    let fits = |(field, limit): (&str, &u8)| {
        field.len() == 2 && is_digits(field) && field.parse().is_ok_and(|n: u8| n <= *limit)
    };
    text.split(':').count() == limits.len() && text.split(':').zip(limits).all(fits)
}
