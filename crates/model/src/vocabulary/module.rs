//! Versions, modules and their namespaces.

use std::borrow::Cow;
use std::fmt;
use std::sync::LazyLock;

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

/// Who defines a module, which decides how its namespace is formed.
#[derive(Clone, Copy)]
enum Origin {
    /// CityGML itself, in the versions from `first` to `last`. Its schema file is `{stem}.xsd`.
    CityGml { stem: &'static str, first: u8, last: u8 },
    /// Another standard, with the namespace that each version of CityGML uses.
    Other { up_to_v2: &'static str, in_v3: &'static str },
}

const fn city(stem: &'static str, first: u8, last: u8) -> Origin {
    Origin::CityGml { stem, first, last }
}

const fn fixed(uri: &'static str) -> Origin {
    Origin::Other { up_to_v2: uri, in_v3: uri }
}

struct Row {
    module: Module,
    prefix: &'static str,
    origin: Origin,
}

macro_rules! modules {
    ($($variant:ident $prefix:literal $origin:expr,)*) => {
        /// A standard namespace, whatever its version.
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug, Serialize, Deserialize)]
        #[non_exhaustive]
        pub enum Module { $(#[doc = concat!("The prefix `", $prefix, "`.")] $variant,)* }

        const MODULES: &[Row] =
            &[$(Row { module: Module::$variant, prefix: $prefix, origin: $origin },)*];
    };
}

modules! {
    Core "core" city("core", 1, 3),
    Appearance "app" city("appearance", 1, 3),
    Bridge "brid" city("bridge", 2, 3),
    Building "bldg" city("building", 1, 3),
    CityFurniture "frn" city("cityFurniture", 1, 3),
    CityObjectGroup "grp" city("cityObjectGroup", 1, 3),
    Construction "con" city("construction", 3, 3),
    Dynamizer "dyn" city("dynamizer", 3, 3),
    Generics "gen" city("generics", 1, 3),
    LandUse "luse" city("landUse", 1, 3),
    PointCloud "pcl" city("pointCloud", 3, 3),
    Relief "dem" city("relief", 1, 3),
    TexturedSurface "tex" city("texturedSurface", 1, 2),
    Transportation "tran" city("transportation", 1, 3),
    Tunnel "tun" city("tunnel", 2, 3),
    Vegetation "veg" city("vegetation", 1, 3),
    Versioning "vers" city("versioning", 3, 3),
    WaterBody "wtr" city("waterBody", 1, 3),
    Gml "gml" Origin::Other {
        up_to_v2: "http://www.opengis.net/gml",
        in_v3: "http://www.opengis.net/gml/3.2",
    },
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
        MODULES.iter().map(|row| row.module)
    }

    /// The customary XML prefix.
    pub fn prefix(self) -> &'static str {
        MODULES[self as usize].prefix
    }

    /// The module with this customary prefix.
    pub fn with_prefix(prefix: &str) -> Option<Self> {
        Self::all().find(|module| module.prefix() == prefix)
    }

    /// Whether CityGML itself defines the module, unlike GML or xAL.
    pub fn is_citygml(self) -> bool {
        matches!(self.origin(), Origin::CityGml { .. })
    }

    /// Whether documents of this version use the module.
    pub fn is_in(self, version: Version) -> bool {
        if let Origin::CityGml { first, last, .. } = self.origin() {
            return (first..=last).contains(&(version as u8));
        }
        match self {
            Self::Xal2 => version < Version::V3,
            Self::Xal3 => version == Version::V3,
            _ => true,
        }
    }

    /// The namespace in this version, or in the nearest version that has the module.
    pub fn namespace(self, version: Version) -> Cow<'static, str> {
        match self.origin() {
            Origin::CityGml { .. } => self.citygml_namespace(version).into(),
            Origin::Other { in_v3, .. } if version == Version::V3 => in_v3.into(),
            Origin::Other { up_to_v2, .. } => up_to_v2.into(),
        }
    }

    /// Where the OGC publishes the schema of a CityGML module.
    pub fn schema_location(self, version: Version) -> Option<String> {
        let Origin::CityGml { stem, .. } = self.origin() else { return None };
        let stem = if self == Self::Core && version < Version::V3 { "cityGMLBase" } else { stem };
        let path = &self.citygml_namespace(version)[CITYGML.len()..];
        Some(["http://schemas.opengis.net/citygml/", path, "/", stem, ".xsd"].concat())
    }

    /// The module that a namespace belongs to, and its CityGML version if it has one.
    pub fn of_namespace(uri: &str) -> Option<(Self, Option<Version>)> {
        let Some(path) = uri.strip_prefix(CITYGML) else {
            let row = MODULES.iter().find(|row| match row.origin {
                Origin::Other { up_to_v2, in_v3 } => uri == up_to_v2 || uri == in_v3,
                Origin::CityGml { .. } => false,
            })?;
            return Some((row.module, None));
        };
        let (folder, number) = path.split_once('/').unwrap_or(("core", path));
        let version = Version::ALL
            .into_iter()
            .find(|&version| number.as_bytes() == [b'0' + version as u8, b'.', b'0'])?;
        let row = MODULES.iter().find(|row| match row.origin {
            Origin::CityGml { stem, .. } => stem.eq_ignore_ascii_case(folder),
            Origin::Other { .. } => false,
        })?;
        Some((row.module, Some(version)))
    }

    fn origin(self) -> Origin {
        MODULES[self as usize].origin
    }

    fn citygml_namespace(self, version: Version) -> &'static str {
        static NAMESPACES: LazyLock<Vec<[String; 3]>> = LazyLock::new(|| {
            let of = |module: Module| Version::ALL.map(|version| module.path(version));
            Module::all().map(|module| of(module).map(|path| format!("{CITYGML}{path}"))).collect()
        });
        &NAMESPACES[self as usize][version as usize - 1]
    }

    /// The end of the namespace of a CityGML module, such as `building/2.0`.
    fn path(self, version: Version) -> String {
        let Origin::CityGml { stem, first, last } = self.origin() else { return String::new() };
        let number = (version as u8).clamp(first, last);
        match self {
            Self::Core => format!("{number}.0"),
            _ => format!("{}/{number}.0", stem.to_ascii_lowercase()),
        }
    }
}
