//! What PROJ is asked for when a CRS is needed.

use std::fmt;
use std::sync::Arc;

use crate::proj::Object;

/// One CRS.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub(crate) enum Identifier {
    Epsg(u32),
    /// The code of another authority, such as `ESRI:54009`.
    Code(Arc<str>),
    /// WKT, PROJJSON or a PROJ string that no code stands for.
    Definition(Arc<str>),
}

impl Identifier {
    /// The EPSG code of a CRS if it has one or equals one, or else this text.
    pub(crate) fn of(crs: &Object, text: impl FnOnce() -> Option<String>) -> Option<Self> {
        match crs.epsg_code() {
            Some(code) => Some(Self::Epsg(code)),
            None => Some(Self::Definition(text()?.into())),
        }
    }

    pub(crate) fn object(&self) -> Option<Object> {
        match self {
            Self::Epsg(code) => Object::new(&format!("EPSG:{code}")),
            Self::Code(text) | Self::Definition(text) => Object::new(text),
        }
    }
}

/// For messages.
impl fmt::Display for Identifier {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Epsg(code) => write!(f, "EPSG:{code}"),
            Self::Code(code) => f.write_str(code),
            Self::Definition(text) if text.starts_with('+') => f.write_str(text),
            Self::Definition(_) => {
                write!(f, "{:?}", self.object().map(|crs| crs.name()).unwrap_or_default())
            }
        }
    }
}
