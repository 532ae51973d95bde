//! Reduces one part of a name, or a whole definition, to a CRS.

use percent_encoding::{NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::identifier::Identifier;
use crate::memo::Memo;
use crate::proj::{Object, ObjectKind};

/// The names of the German surveying authorities (AdV). A suffix may name a state's realisation.
const ADV: &[(&str, u32)] = &[
    ("ETRS89_UTM31", 25831),
    ("ETRS89_UTM32", 25832),
    ("ETRS89_UTM33", 25833),
    ("DE_DHDN_3GK2", 31466),
    ("DE_DHDN_3GK3", 31467),
    ("DE_DHDN_3GK4", 31468),
    ("DE_DHDN_3GK5", 31469),
    ("DE_DHHN92_NH", 5783),
    ("DE_DHN92_NH", 5783),
    ("DE_DHHN2016_NH", 7837),
];

/// What people call a CRS, in capitals and without spaces, hyphens, slashes or underscores.
const CUSTOMARY: &[(u32, &[&str])] = &[
    (21781, &["CH1903", "LV03", "CH1903LV03"]),
    (2056, &["CH1903+", "LV95", "CH1903+LV95"]),
    (28992, &["RD", "RDNEW", "RIJKSDRIEHOEK"]),
    (7415, &["RDNAP"]),
    (27700, &["BNG", "OSGB36", "OSGB:BNG"]),
    (2154, &["LAMBERT93"]),
    (31370, &["LAMBERT72"]),
    (3812, &["LAMBERT2008"]),
    (3006, &["SWEREF99TM"]),
    (3067, &["ETRSTM35FIN"]),
    (2180, &["PL1992", "PUWG1992"]),
    (3414, &["SVY21"]),
    (2193, &["NZTM", "NZTM2000"]),
    (3068, &["SOLDNERBERLIN"]),
    (4326, &["WGS84"]),
    (3857, &["WEBMERCATOR"]),
];

/// The authorities beside EPSG that PROJ's database has.
const AUTHORITIES: [&str; 2] = ["ESRI", "IGNF"];

/// An `srsName` must be a URI, and this kind holds a definition in itself.
const DATA_URI: &str = "data:,";
const MAX_DEFINITION_BYTES: usize = 32 << 10;
/// With these, a definition could make PROJ open a file of its choice. The last are JSON's escapes.
const FILE_REFERENCES: &[&str] =
    &["init=", "file=", "=/", ",/", "@/", "\"/", "./", "~/", ":\\", "\\\\", "\\/", "\\u002f"];

pub(crate) fn strip_prefix<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    let (start, rest) = text.split_at_checked(prefix.len())?;
    start.eq_ignore_ascii_case(prefix).then_some(rest)
}

pub(crate) fn adv_code(part: &str) -> Option<Identifier> {
    let is_suffix = |rest: &str| rest.is_empty() || rest.starts_with('_');
    let (_, code) = ADV.iter().find(|(name, _)| strip_prefix(part, name).is_some_and(is_suffix))?;
    Some(Identifier::Epsg(*code))
}

pub(crate) fn customary_code(name: &str) -> Option<u32> {
    let plain = name.replace([' ', '-', '_', '/'], "").to_ascii_uppercase();
    let (code, _) = CUSTOMARY.iter().find(|(_, names)| names.contains(&&*plain))?;
    Some(*code)
}

/// A bare number, or the code that ends any name with an authority in it.
pub(crate) fn authority_code(part: &str) -> Option<Identifier> {
    let mut words = part.rsplit([':', '/', '#']);
    let code = words.next()?.trim();
    let is_epsg =
        |word: &str| word.eq_ignore_ascii_case("epsg") || word.eq_ignore_ascii_case("epsg.xml");
    if code == part || words.clone().any(is_epsg) {
        return Some(match code.parse().ok()? {
            900_913 | 102_100 => Identifier::Epsg(3857),
            // EPSG has no codes so high, but GIS users write Esri's that way.
            code @ 100_000..200_000 => Identifier::Code(format!("ESRI:{code}").into()),
            code => Identifier::Epsg(code),
        });
    }
    let authority =
        words.find_map(|word| AUTHORITIES.iter().find(|name| name.eq_ignore_ascii_case(word)))?;
    let is_code = !code.is_empty() && code.chars().all(|c| c.is_ascii_alphanumeric() || c == '.');
    is_code.then(|| Identifier::Code(format!("{authority}:{code}").into()))
}

/// The URI that holds a definition.
pub(crate) fn data_uri(definition: &str) -> String {
    format!("{DATA_URI}{}", utf8_percent_encode(definition, NON_ALPHANUMERIC))
}

/// The WKT of a horizontal CRS, itself in WKT, together with a vertical one.
pub(crate) fn compound_wkt(horizontal: &str, vertical: u32) -> Option<String> {
    let vertical = Identifier::Epsg(vertical).object()?.wkt()?;
    Some(format!("COMPOUNDCRS[\"unknown\",{horizontal},{vertical}]"))
}

/// Whether the text is WKT, PROJJSON, a PROJ string or a URI with one, or the full title of a CRS.
pub(crate) fn is_definition(text: &str) -> bool {
    let is_keyword =
        |word: &str| word.bytes().all(|byte| byte.is_ascii_alphabetic() || b"_ ".contains(&byte));
    text.starts_with(['+', '{'])
        || text.starts_with("proj=")
        || text.starts_with(DATA_URI)
        || text.contains(" / ")
        || text.split_once('[').is_some_and(|(keyword, _)| is_keyword(keyword))
}

/// Whether a definition has a path in it. The bare name of a grid is none.
pub(crate) fn names_a_file(definition: &str) -> bool {
    // PROJ allows spaces around the sign of a parameter.
    let text = definition.replace(char::is_whitespace, "").to_ascii_lowercase();
    let has_folder =
        |rest: &str| rest.chars().take_while(|&c| c != '+').any(|c| c == '/' || c == '\\');
    FILE_REFERENCES.iter().any(|reference| text.contains(reference))
        || text.split("grids=").skip(1).any(has_folder)
}

/// What a definition comes to.
#[derive(Clone)]
pub(crate) struct Parts {
    pub(crate) horizontal: Identifier,
    /// The code of the vertical part, or its title if it has none.
    pub(crate) vertical: Option<Result<u32, String>>,
}

/// `None` if PROJ makes no CRS of it.
pub(crate) fn parts_of_definition(text: &str) -> Option<Parts> {
    static KNOWN: Memo<String, Option<Parts>> = Memo::new();
    if text.len() > MAX_DEFINITION_BYTES {
        return None;
    }
    KNOWN.get(text.into(), || match text.strip_prefix(DATA_URI) {
        Some(encoded) => read_definition(&percent_decode_str(encoded).decode_utf8_lossy()),
        None => read_definition(text),
    })
}

fn read_definition(text: &str) -> Option<Parts> {
    if let Some(code) = strip_prefix(text, "+init=") {
        return Some(Parts { horizontal: authority_code(code)?, vertical: None });
    }
    if names_a_file(text) {
        return None;
    }
    let mut text = text.to_owned();
    let is_proj_string = text.starts_with('+') || text.starts_with("proj=");
    if is_proj_string && !text.contains("type=crs") {
        text += " +type=crs";
    }
    let crs = Object::new(&text)?;
    // PROJ takes any title that is somewhat like one it knows.
    let is_title = !is_proj_string && !text.contains(['[', '{']);
    if is_title && !crs.name().eq_ignore_ascii_case(&text) {
        return None;
    }
    if crs.kind() != ObjectKind::Compound {
        return Some(Parts { horizontal: Identifier::of(&crs, || Some(text))?, vertical: None });
    }
    let horizontal = crs.part(0)?;
    let vertical = crs.part(1)?;
    Some(Parts {
        horizontal: Identifier::of(&horizontal, || horizontal.wkt())?,
        vertical: Some(vertical.epsg_code().ok_or_else(|| vertical.name())),
    })
}
