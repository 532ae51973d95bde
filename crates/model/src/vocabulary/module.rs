//! Versions, modules and their namespaces.

use std::borrow::Cow;
use std::fmt;

use serde::{Deserialize, Serialize};

/// A version of CityGML. Version 0.4 is read as 1.0.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug, Serialize, Deserialize)]
pub enum Version {
    /// CityGML 1.0
    V1 = 1,
    /// CityGML 2.0
    V2,
    /// CityGML 3.0
    V3,
}

impl Version {
    /// Oldest first.
    pub const ALL: [Self; 3] = [Self::V1, Self::V2, Self::V3];
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}.0", *self as u8)
    }
}

enum Home {
    /// A CityGML module: the stem of its schema file, and its first and last version.
    City(&'static str, u8, u8),
    /// The namespace beside CityGML 1.0 and 2.0, and beside 3.0.
    Other(&'static str, &'static str),
}

const fn fixed(uri: &'static str) -> Home {
    Home::Other(uri, uri)
}

macro_rules! modules {
    ($($variant:ident $prefix:literal $home:expr,)*) => {
        /// A standard namespace, whatever its version.
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug, Serialize, Deserialize)]
        #[non_exhaustive]
        pub enum Module { $(#[doc = concat!("The prefix `", $prefix, "`.")] $variant,)* }

        const MODULES: &[(Module, &str, Home)] = &[$((Module::$variant, $prefix, $home),)*];
    };
}

modules! {
    Core "core" Home::City("core", 1, 3),
    Appearance "app" Home::City("appearance", 1, 3),
    Bridge "brid" Home::City("bridge", 2, 3),
    Building "bldg" Home::City("building", 1, 3),
    CityFurniture "frn" Home::City("cityFurniture", 1, 3),
    CityObjectGroup "grp" Home::City("cityObjectGroup", 1, 3),
    Construction "con" Home::City("construction", 3, 3),
    Dynamizer "dyn" Home::City("dynamizer", 3, 3),
    Generics "gen" Home::City("generics", 1, 3),
    LandUse "luse" Home::City("landUse", 1, 3),
    PointCloud "pcl" Home::City("pointCloud", 3, 3),
    Relief "dem" Home::City("relief", 1, 3),
    TexturedSurface "tex" Home::City("texturedSurface", 1, 2),
    Transportation "tran" Home::City("transportation", 1, 3),
    Tunnel "tun" Home::City("tunnel", 2, 3),
    Vegetation "veg" Home::City("vegetation", 1, 3),
    Versioning "vers" Home::City("versioning", 3, 3),
    WaterBody "wtr" Home::City("waterBody", 1, 3),
    Gml "gml" Home::Other("http://www.opengis.net/gml", "http://www.opengis.net/gml/3.2"),
    Xal2 "xAL" fixed("urn:oasis:names:tc:ciq:xsdschema:xAL:2.0"),
    Xal3 "xal" fixed("urn:oasis:names:tc:ciq:xal:3"),
    Xlink "xlink" fixed("http://www.w3.org/1999/xlink"),
    Xsi "xsi" fixed("http://www.w3.org/2001/XMLSchema-instance"),
    Xml "xml" fixed("http://www.w3.org/XML/1998/namespace"),
    Plain "" fixed(""),
}

const CITYGML: &str = "http://www.opengis.net/citygml/";

impl Module {
    /// Every module.
    pub fn all() -> impl Iterator<Item = Self> {
        MODULES.iter().map(|row| row.0)
    }

    /// The customary XML prefix.
    pub fn prefix(self) -> &'static str {
        MODULES[self as usize].1
    }

    /// The module with this customary prefix.
    pub fn with_prefix(prefix: &str) -> Option<Self> {
        Self::all().find(|module| module.prefix() == prefix)
    }

    /// Whether CityGML itself defines the module, unlike GML or xAL.
    pub fn is_citygml(self) -> bool {
        matches!(MODULES[self as usize].2, Home::City(..))
    }

    /// Whether documents of this version use the module.
    pub fn is_in(self, version: Version) -> bool {
        match (self, &MODULES[self as usize].2) {
            (_, &Home::City(_, first, last)) => (first..=last).contains(&(version as u8)),
            (Self::Xal2, _) => version < Version::V3,
            (Self::Xal3, _) => version == Version::V3,
            _ => true,
        }
    }

    /// The namespace in this version, or in the nearest version that has the module.
    pub fn namespace(self, version: Version) -> Cow<'static, str> {
        match MODULES[self as usize].2 {
            Home::City(..) => format!("{CITYGML}{}", self.path(version)).into(),
            Home::Other(old, new) => if version == Version::V3 { new } else { old }.into(),
        }
    }

    /// Where the OGC publishes the schema of a CityGML module.
    pub fn schema_location(self, version: Version) -> Option<String> {
        let Home::City(stem, ..) = MODULES[self as usize].2 else { return None };
        let stem = if self == Self::Core && version < Version::V3 { "cityGMLBase" } else { stem };
        Some(format!("http://schemas.opengis.net/citygml/{}/{stem}.xsd", self.path(version)))
    }

    /// The module that a namespace belongs to, and its CityGML version if it has one.
    pub fn of_namespace(uri: &str) -> Option<(Self, Option<Version>)> {
        let Some(path) = uri.strip_prefix(CITYGML) else {
            let row = MODULES
                .iter()
                .find(|row| matches!(row.2, Home::Other(a, b) if a == uri || b == uri));
            return row.map(|row| (row.0, None));
        };
        let (folder, number) = path.split_once('/').unwrap_or(("core", path));
        let version = Version::ALL
            .into_iter()
            .find(|&version| number.as_bytes() == [b'0' + version as u8, b'.', b'0'])?;
        let named =
            |home: &Home| matches!(home, Home::City(stem, ..) if stem.eq_ignore_ascii_case(folder));
        MODULES.iter().find(|row| named(&row.2)).map(|row| (row.0, Some(version)))
    }

    fn path(self, version: Version) -> String {
        let Home::City(stem, first, last) = MODULES[self as usize].2 else { return String::new() };
        let number = (version as u8).clamp(first, last);
        match self {
            Self::Core => format!("{number}.0"),
            _ => format!("{}/{number}.0", stem.to_ascii_lowercase()),
        }
    }
}
