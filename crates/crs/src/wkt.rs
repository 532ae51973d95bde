//! A CRS as the OGC's well-known text.

use crate::Frame;
use crate::definition::Vertical;
use crate::identifier::Identifier;
use crate::memo::Memo;
use crate::proj::Object;

/// A CRS with its heights, for a file that must define it.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Wkt {
    /// Its name for people.
    pub name: String,
    /// The code of the whole, if there is one.
    pub epsg_code: Option<u32>,
    /// WKT 1 as GDAL writes it, if that can express the CRS.
    pub version_1: Option<String>,
    /// WKT 2.
    pub version_2: String,
}

impl Wkt {
    /// `None` if the CRS is unknown, or cannot be that of the coordinates.
    pub fn of(frame: &Frame) -> Option<Self> {
        static KNOWN: Memo<(Identifier, Option<u32>), Option<Wkt>> = Memo::new();
        let crs = frame.crs().definition().filter(|_| !frame.is_impossible())?;
        let vertical =
            frame.crs().vertical().or(crs.vertical).filter(|&code| Vertical::of(code).is_some());
        KNOWN.get((crs.identifier.clone(), vertical), || {
            let whole = vertical.and_then(|code| compound(&crs.identifier, code));
            let whole = whole.or_else(|| crs.identifier.object())?;
            Some(Self {
                name: whole.name(),
                epsg_code: whole.epsg_code(),
                version_1: whole.gdal_wkt(),
                version_2: whole.wkt()?,
            })
        })
    }
}

fn compound(horizontal: &Identifier, vertical: u32) -> Option<Object> {
    if let Identifier::Epsg(code) = horizontal {
        return Object::new(&format!("EPSG:{code}+{vertical}"));
    }
    let map = horizontal.object()?;
    let heights = Identifier::Epsg(vertical).object()?;
    let name = format!("{} + {}", map.name(), heights.name()).replace('"', "\"\"");
    Object::new(&format!("COMPOUNDCRS[\"{name}\",{},{}]", map.wkt()?, heights.wkt()?))
}
