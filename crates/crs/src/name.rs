//! The spellings of a CRS.
//!
//! A name is split into a horizontal and a vertical part, at whatever its scheme puts between them,
//! and each part is reduced to a code. Tables answer for the common codes, without PROJ.

use cityconv_model::{Text, lexical};

use std::sync::Arc;

use crate::common;
use crate::definition::{Definition, Kind, Vertical};
use crate::identifier::Identifier;
use crate::spelling::{self, adv_code, authority_code, strip_prefix};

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

/// What an `srsName` means.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub struct CrsName {
    horizontal: Option<Identifier>,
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
            Self::of_parts(rest.split(','), authority_code)
        } else if spelling::is_definition(text) {
            Self::of_definition(text)
        } else if text.contains(',') {
            Self::of_parts(text.split(','), authority_code)
        } else if let Some((_, query)) = text.split_once("/crs-compound?") {
            let parts =
                query.split('&').map(|part| part.split_once('=').map_or(part, |(_, value)| value));
            Self::of_parts(parts, authority_code)
        } else {
            Self::of_crs84(text).or_else(|| Self::of_parts(text.split('+'), authority_code))
        };
        let name = name.or_else(|| Self::of_custom(text));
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
            horizontal: Some(Identifier::Epsg(compound.map_or(code, |row| row.horizontal))),
            vertical: compound.map(|row| row.vertical),
            unknown: None,
            says_east_first: false,
        }
    }

    fn of_identifier(identifier: Identifier) -> Self {
        match identifier {
            Identifier::Epsg(code) => Self::of_code(code),
            other => Self {
                horizontal: Some(other),
                vertical: None,
                unknown: None,
                says_east_first: false,
            },
        }
    }

    fn of_definition(text: &str) -> Option<Self> {
        let parts = spelling::parts_of_definition(text)?;
        let mut name = Self::of_identifier(parts.horizontal);
        match parts.vertical {
            Some(Ok(code)) => name.vertical = Some(code),
            Some(Err(title)) => name.unknown = Some(title.into()),
            None => {}
        }
        Some(name)
    }

    /// A name that follows no scheme, such as `CH1903`, or one of the AdV's without its URN.
    fn of_custom(text: &str) -> Option<Self> {
        let customary = spelling::customary_code(text).map(Self::of_code);
        customary.or_else(|| Self::of_parts(text.split('*'), adv_code))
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
        code: fn(&str) -> Option<Identifier>,
    ) -> Option<Self> {
        let mut parts = parts.map(str::trim);
        let mut name = Self::of_identifier(code(parts.next()?)?);
        if let Some(part) = parts.next().filter(|part| !part.is_empty()) {
            name.vertical =
                if let Some(Identifier::Epsg(code)) = code(part) { Some(code) } else { None };
            if name.vertical.is_none() {
                name.unknown = Some(strip_prefix(part, "crs:").unwrap_or(part).into());
            }
        }
        Some(name)
    }

    /// The EPSG code of the horizontal part. An uncommon compound code stands for itself.
    pub fn horizontal(&self) -> Option<u32> {
        if let Some(Identifier::Epsg(code)) = self.horizontal { Some(code) } else { None }
    }

    pub(crate) fn definition(&self) -> Option<Arc<Definition>> {
        Definition::of(self.horizontal.as_ref()?)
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
        let horizontal = self.horizontal()?;
        let Some(vertical) = self.vertical else { return Some(horizontal) };
        let compound = COMPOUNDS
            .iter()
            .find(|row| row.horizontal == horizontal && row.vertical == vertical)?;
        Some(compound.code)
    }

    /// Whether it is WGS 84 with the longitude first, which no EPSG code says.
    pub fn is_crs84(&self) -> bool {
        self.says_east_first && matches!(self.horizontal(), Some(4326 | 4979))
    }

    /// Whether PROJ knows the horizontal part.
    pub fn is_known(&self) -> bool {
        self.definition().is_some()
    }

    /// Why PROJ does not know the horizontal part, in words.
    pub fn why_unknown(&self) -> String {
        match &self.horizontal {
            Some(Identifier::Epsg(code)) if Vertical::of(*code).is_some() => {
                format!("EPSG:{code} is unknown as a horizontal CRS, being one of heights")
            }
            Some(part) if self.vertical.is_some() || self.unknown.is_some() => {
                format!("{part}, the horizontal part, is unknown")
            }
            Some(whole) => format!("{whole} is unknown"),
            None => {
                let text = self.unknown_part().unwrap_or_default();
                let start: String = text.chars().take(80).collect();
                if spelling::is_definition(text) && spelling::names_a_file(text) {
                    return format!("{start} names a file, which a definition may not");
                }
                if spelling::is_definition(text) {
                    return format!("{start} is unknown, or no whole definition of a CRS");
                }
                match text.strip_prefix("urn:adv:crs:").and_then(|rest| rest.split_once('*')) {
                    Some((part, _)) => {
                        format!("{part}, the horizontal part of {start}, is unknown")
                    }
                    None => format!("{start} is unknown"),
                }
            }
        }
    }

    /// Whether both have the same horizontal CRS, and their vertical ones do not contradict.
    pub fn same_as(&self, other: &Self) -> bool {
        // These Gauss-Krüger codes differ only in an axis order that files do not keep to.
        let plain = |code| if matches!(code, 5676..=5679) { code - 5676 + 31466 } else { code };
        let is_same_map = match (self.horizontal(), other.horizontal()) {
            (Some(a), Some(b)) => plain(a) == plain(b),
            _ if self.horizontal.is_none() => return self == other,
            _ => self.horizontal == other.horizontal,
        };
        is_same_map && self.vertical.zip(other.vertical).is_none_or(|(a, b)| a == b)
    }

    /// Whether positions are angles. False for an unknown CRS.
    pub fn is_geographic(&self) -> bool {
        let is_geographic = self.horizontal().and_then(common::is_geographic);
        is_geographic
            .unwrap_or_else(|| self.definition().is_some_and(|crs| crs.kind == Kind::Geographic))
    }

    /// A URI for it: the OGC's, or one that holds the definition. An unknown name stays as it is.
    pub fn srs_name(&self) -> String {
        let unknown = self.unknown_part().unwrap_or_default();
        let horizontal = match &self.horizontal {
            None => return unknown.into(),
            Some(Identifier::Epsg(code)) => code,
            Some(Identifier::Code(code)) => {
                let code = code.replace(':', "::");
                return match self.vertical {
                    Some(vertical) => format!("urn:ogc:def:crs,crs:{code},crs:EPSG::{vertical}"),
                    None => format!("urn:ogc:def:crs:{code}"),
                };
            }
            Some(Identifier::Definition(text)) => {
                let whole = self.vertical.and_then(|code| spelling::compound_wkt(text, code));
                return spelling::data_uri(whole.as_deref().unwrap_or(text));
            }
        };
        match (self.single_code(), self.vertical) {
            (Some(4326), _) if self.says_east_first => "urn:ogc:def:crs:OGC:1.3:CRS84".into(),
            (Some(4979), _) if self.says_east_first => "urn:ogc:def:crs:OGC::CRS84h".into(),
            (Some(code), _) => format!("urn:ogc:def:crs:EPSG::{code}"),
            (_, Some(code)) => format!("urn:ogc:def:crs,crs:EPSG::{horizontal},crs:EPSG::{code}"),
            _ => format!("urn:ogc:def:crs,crs:EPSG::{horizontal},crs:{unknown}"),
        }
    }

    /// What an output calls the CRS that a user has given as this text.
    pub fn srs_name_for(text: &str) -> String {
        let text = text.trim();
        if let Ok(code) = text.parse::<u32>() {
            return format!("EPSG:{code}");
        }
        let name = Self::parse(text);
        match &name.horizontal {
            None => text.into(),
            Some(Identifier::Definition(_)) if !lexical::has_scheme(text) => {
                spelling::data_uri(text)
            }
            Some(_) if lexical::has_scheme(text) && lexical::is_uri(text) => text.into(),
            Some(_) => name.srs_name(),
        }
    }

    pub(crate) fn with_horizontal(&self, code: u32) -> Self {
        Self { horizontal: Some(Identifier::Epsg(code)), ..self.clone() }
    }
}
