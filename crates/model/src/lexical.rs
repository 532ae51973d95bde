//! How XML Schema spells numbers, dates and URIs.
//!
//! The model keeps values as the text that the source gave, so that one which does not parse is
//! never dropped. These functions say what such a text means.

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
    number(text).filter(|_| is_plain && whole.len() <= 15)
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
    let authority = text.split_once("://").and_then(|(_, rest)| rest.split(['/', '?', '#']).next());
    let port = authority.and_then(|a| a.rsplit('@').next()?.split_once(':')).map(|(_, port)| port);
    text.split('%').skip(1).all(is_escape)
        && !text.contains(['[', ']'])
        && text.matches('#').count() <= 1
        && (!first_segment.contains(':') || has_scheme(text))
        && port.is_none_or(is_digits)
}

/// Whether the text starts with a URI scheme such as `https:` or `urn:`.
pub fn has_scheme(text: &str) -> bool {
    text.split_once(':').is_some_and(|(scheme, _)| {
        scheme.starts_with(|c: char| c.is_ascii_alphabetic())
            && scheme.bytes().all(|b| b.is_ascii_alphanumeric() || b"+-.".contains(&b))
    })
}

/// Appends the shortest digits that read back as the same number.
#[inline]
pub fn push_number(out: &mut Vec<u8>, number: f64) {
    // Most coordinates are whole millimetres, and integers print several times faster.
    let thousandths = (number.abs() * 1000.0 + 0.5) as i64;
    if thousandths < 100_000_000_000 && thousandths as f64 / 1000.0 == number.abs() {
        if number < 0.0 {
            out.push(b'-');
        }
        push_thousandths(out, (thousandths / 1000) as u32, (thousandths % 1000) as usize);
    } else {
        let mut buffer = zmij::Buffer::new();
        let digits = buffer.format(number);
        out.extend_from_slice(digits.strip_suffix(".0").unwrap_or(digits).as_bytes());
    }
}

/// For each count of thousandths: the point and the digits, and how many of those are needed.
static FRACTIONS: [([u8; 4], u8); 1000] = {
    let (mut table, mut n) = ([([0; 4], 0); 1000], 1);
    while n < 1000 {
        let digits =
            [b'.', b'0' + (n / 100) as u8, b'0' + (n / 10 % 10) as u8, b'0' + (n % 10) as u8];
        table[n] = (digits, 4 - (n % 10 == 0) as u8 - (n % 100 == 0) as u8);
        n += 1;
    }
    table
};

/// `whole` has at most eight digits. They are worked out side by side in one word, and all copies
/// have fixed lengths, so nothing here branches on the number.
#[inline]
fn push_thousandths(out: &mut Vec<u8>, whole: u32, thousandths: usize) {
    let fours = u64::from(whole / 10_000) | u64::from(whole % 10_000) << 32;
    // The products and shifts divide by 100 and by 10.
    let hundreds = ((fours * 10_486) >> 20) & 0x0000_007f_0000_007f;
    let pairs = hundreds | (fours - 100 * hundreds) << 16;
    let tens = ((pairs * 103) >> 10) & 0x000f_000f_000f_000f;
    let digits = tens | (pairs - 10 * tens) << 8;
    let zeros = (digits.trailing_zeros() as usize / 8).min(7);
    out.extend_from_slice(&((digits | 0x3030_3030_3030_3030) >> (8 * zeros)).to_le_bytes());
    out.truncate(out.len() - zeros);
    let (fraction, length) = FRACTIONS[thousandths];
    out.extend_from_slice(&fraction);
    out.truncate(out.len() - 4 + usize::from(length));
}

/// A list of numbers, separated by spaces.
pub fn format_numbers(numbers: impl IntoIterator<Item = f64>) -> crate::Text {
    let mut out = Vec::new();
    for number in numbers {
        push_number(&mut out, number);
        out.push(b' ');
    }
    out.pop();
    crate::Text::from_utf8_lossy(&out)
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
    let field = |range| rest.get(range).filter(|f: &&str| is_digits(f))?.parse::<u8>().ok();
    let number: i64 = year.parse().ok()?;
    let days = match field(1..3)? {
        2 => 28 + u8::from(number % 4 == 0 && (number % 100 != 0 || number % 400 == 0)),
        4 | 6 | 9 | 11 => 30,
        1..=12 => 31,
        _ => return None,
    };
    (1..=days).contains(&field(4..6)?).then(|| text.split_at(year.len() + 6))
}

fn is_zone(text: &str) -> bool {
    matches!(text, "" | "Z")
        || text.strip_prefix(['+', '-']).is_some_and(|t| is_clock(t, &[14, 59]))
}

/// Whether the text is two-digit fields between colons, each at most its limit.
fn is_clock(text: &str, limits: &[u8]) -> bool {
    let fits = |(field, limit): (&str, &u8)| {
        field.len() == 2 && is_digits(field) && field.parse().is_ok_and(|n: u8| n <= *limit)
    };
    text.split(':').count() == limits.len() && text.split(':').zip(limits).all(fits)
}
