//! The spellings of a CRS.
//!
//! A name is split into a horizontal and a vertical part, at whatever its scheme puts between them,
//! and each part is reduced to an EPSG code. Tables answer for the common codes, without PROJ.

use cityconv_model::Text;

use crate::definition::{Definition, Kind};

/// The EPSG codes of a compound system and of its parts.
struct Compound {
    code: u32,
    horizontal: u32,
    vertical: u32,
}

/// The common compound systems.
const COMPOUNDS: &[Compound] = &[
    Compound { code: 5498, horizontal: 4269, vertical: 5703 },
    Compound { code: 5554, horizontal: 25831, vertical: 5783 },
    Compound { code: 5555, horizontal: 25832, vertical: 5783 },
    Compound { code: 5556, horizontal: 25833, vertical: 5783 },
    Compound { code: 5698, horizontal: 2154, vertical: 5720 },
    Compound { code: 6190, horizontal: 31370, vertical: 5710 },
    Compound { code: 6697, horizontal: 6668, vertical: 6695 },
    Compound { code: 7405, horizontal: 27700, vertical: 5701 },
    Compound { code: 7415, horizontal: 28992, vertical: 5709 },
    Compound { code: 8370, horizontal: 3812, vertical: 5710 },
    Compound { code: 9518, horizontal: 4326, vertical: 3855 },
    Compound { code: 9707, horizontal: 4326, vertical: 5773 },
];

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

/// What an `srsName` means.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub struct CrsName {
    horizontal: Option<u32>,
    vertical: Option<u32>,
    unknown: Option<Text>,
    /// Whether the name itself puts east first, whatever EPSG says of the code.
    pub(crate) says_east_first: bool,
}

impl CrsName {
    /// Reads any spelling. What is not understood is kept as the [unknown part](Self::unknown_part).
    pub fn parse(text: &str) -> Self {
        let text = text.trim();
        let name = if let Some(rest) = strip_prefix(text, "urn:adv:crs:") {
            let east_first = |name| Self { says_east_first: true, ..name };
            Self::of_parts(rest.split('*'), adv_code).map(east_first)
        } else if let Some(rest) = strip_prefix(text, "urn:ogc:def:crs,") {
            Self::of_parts(rest.split(','), epsg_code)
        } else if text.contains(',') {
            Self::of_parts(text.split(','), epsg_code)
        } else if let Some((_, query)) = text.split_once("/crs-compound?") {
            let parts =
                query.split('&').map(|part| part.split_once('=').map_or(part, |(_, value)| value));
            Self::of_parts(parts, epsg_code)
        } else {
            Self::of_crs84(text).or_else(|| Self::of_parts(text.split('+'), epsg_code))
        };
        name.unwrap_or_else(|| Self {
            horizontal: None,
            vertical: None,
            unknown: Some(text.into()),
            says_east_first: false,
        })
    }

    fn of_code(code: u32) -> Self {
        let compound = COMPOUNDS.iter().find(|row| row.code == code);
        Self {
            horizontal: Some(compound.map_or(code, |row| row.horizontal)),
            vertical: compound.map(|row| row.vertical),
            unknown: None,
            says_east_first: false,
        }
    }

    fn of_crs84(text: &str) -> Option<Self> {
        let code = match text.rsplit([':', '/']).next()? {
            "CRS84" => 4326,
            "CRS84h" => 4979,
            _ => return None,
        };
        Some(Self { says_east_first: true, ..Self::of_code(code) })
    }

    /// A third part names the geoid model that the heights came from, and changes nothing.
    fn of_parts<'a>(
        parts: impl Iterator<Item = &'a str>,
        code: fn(&str) -> Option<u32>,
    ) -> Option<Self> {
        let mut parts = parts.map(str::trim);
        let mut name = Self::of_code(code(parts.next()?)?);
        if let Some(part) = parts.next().filter(|part| !part.is_empty()) {
            name.vertical = code(part);
            if name.vertical.is_none() {
                name.unknown = Some(strip_prefix(part, "crs:").unwrap_or(part).into());
            }
        }
        Some(name)
    }

    /// The EPSG code of the horizontal part. An uncommon compound code stands for itself.
    pub fn horizontal(&self) -> Option<u32> {
        self.horizontal
    }

    /// The EPSG code of the vertical part.
    pub fn vertical(&self) -> Option<u32> {
        self.vertical
    }

    /// What was not understood: the vertical part, or the whole name.
    pub fn unknown_part(&self) -> Option<&str> {
        self.unknown.as_deref()
    }

    /// One EPSG code for the whole CRS, if one is known without PROJ.
    pub fn single_code(&self) -> Option<u32> {
        if self.unknown.is_some() {
            return None;
        }
        let horizontal = self.horizontal?;
        let Some(vertical) = self.vertical else { return Some(horizontal) };
        let compound = COMPOUNDS
            .iter()
            .find(|row| row.horizontal == horizontal && row.vertical == vertical)?;
        Some(compound.code)
    }

    /// Whether it is WGS 84 with the longitude first, which no EPSG code says.
    pub fn is_crs84(&self) -> bool {
        self.says_east_first && matches!(self.horizontal, Some(4326 | 4979))
    }

    /// Whether PROJ knows the horizontal part.
    pub fn is_known(&self) -> bool {
        self.horizontal.and_then(Definition::of).is_some()
    }

    /// Whether both have the same horizontal CRS, and their vertical ones do not contradict.
    pub fn same_as(&self, other: &Self) -> bool {
        // These Gauss-Krüger codes differ only in an axis order that files do not keep to.
        let plain = |code| if matches!(code, 5676..=5679) { code - 5676 + 31466 } else { code };
        match (self.horizontal, other.horizontal) {
            (Some(a), Some(b)) => {
                plain(a) == plain(b)
                    && self.vertical.zip(other.vertical).is_none_or(|(a, b)| a == b)
            }
            _ => self == other,
        }
    }

    /// Whether positions are angles. False for an unknown CRS.
    pub fn is_geographic(&self) -> bool {
        match self.horizontal {
            Some(4258 | 4269 | 4283 | 4326 | 4612 | 4937 | 4979 | 6667 | 6668 | 7844) => true,
            None
            | Some(2056 | 2154 | 2180 | 2263 | 3067 | 3068 | 3857 | 3879 | 4647 | 4978 | 5650)
            | Some(5676..=5679 | 6669..=6687 | 20000..=32766) => false,
            Some(code) => Definition::of(code).is_some_and(|crs| crs.kind == Kind::Geographic),
        }
    }

    /// The OGC URN. An unknown name is returned as it was given.
    pub fn srs_name(&self) -> String {
        let unknown = self.unknown_part().unwrap_or_default();
        let Some(horizontal) = self.horizontal else { return unknown.into() };
        match (self.single_code(), self.vertical) {
            (Some(4326), _) if self.says_east_first => "urn:ogc:def:crs:OGC:1.3:CRS84".into(),
            (Some(4979), _) if self.says_east_first => "urn:ogc:def:crs:OGC::CRS84h".into(),
            (Some(code), _) => format!("urn:ogc:def:crs:EPSG::{code}"),
            (_, Some(code)) => format!("urn:ogc:def:crs,crs:EPSG::{horizontal},crs:EPSG::{code}"),
            _ => format!("urn:ogc:def:crs,crs:EPSG::{horizontal},crs:{unknown}"),
        }
    }

    pub(crate) fn with_horizontal(&self, code: u32) -> Self {
        Self { horizontal: Some(code), ..self.clone() }
    }
}

fn strip_prefix<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    let (start, rest) = text.split_at_checked(prefix.len())?;
    start.eq_ignore_ascii_case(prefix).then_some(rest)
}

fn adv_code(part: &str) -> Option<u32> {
    let is_suffix = |rest: &str| rest.is_empty() || rest.starts_with('_');
    let (_, code) = ADV.iter().find(|(name, _)| strip_prefix(part, name).is_some_and(is_suffix))?;
    Some(*code)
}

/// A bare number, or the one that ends any name with EPSG as its authority.
fn epsg_code(part: &str) -> Option<u32> {
    let is_epsg = |word: &str| matches!(&*word.to_ascii_lowercase(), "epsg" | "epsg.xml");
    let mut words = part.rsplit([':', '/', '#']);
    let code = words.next()?.trim();
    let is_bare = code == part;
    if is_bare || words.any(is_epsg) { code.parse().ok() } else { None }
}
