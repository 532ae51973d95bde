//! The formats, their names and their file extensions.

use std::fmt;
use std::path::Path;

use cityconv_model::Version;

/// A format. CityGML and CityJSON can be read, and all can be written.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Format {
    /// CityGML 1.0.
    CityGml1,
    /// CityGML 2.0.
    CityGml2,
    /// CityGML 3.0.
    CityGml3,
    /// CityJSON 2.0.
    CityJson,
    /// CityJSONSeq: CityJSON 2.0 with one feature on a line.
    CityJsonSeq,
    /// glTF 2.0 in one binary file.
    Glb,
    /// glTF 2.0 with side files.
    Gltf,
    /// A folder with a 3D Tiles 1.1 tileset.
    Tiles,
    /// Esri Shapefile.
    Shapefile,
}

/// Each format's name on the command line, its name in prose, and its extensions, the usual first.
const FORMATS: &[(Format, &str, &str, &[&str])] = &[
    (Format::CityGml1, "citygml1", "CityGML 1.0", &["gml", "xml", "citygml"]),
    (Format::CityGml2, "citygml2", "CityGML 2.0", &["gml", "xml", "citygml"]),
    (Format::CityGml3, "citygml3", "CityGML 3.0", &["gml", "xml", "citygml"]),
    (Format::CityJson, "cityjson", "CityJSON", &["city.json", "json", "cityjson"]),
    (Format::CityJsonSeq, "cityjsonseq", "CityJSONSeq", &["city.jsonl", "jsonl", "cityjsonl"]),
    (Format::Glb, "glb", "GLB", &["glb"]),
    (Format::Gltf, "gltf", "glTF", &["gltf"]),
    (Format::Tiles, "3dtiles", "3D Tiles", &[]),
    (Format::Shapefile, "shapefile", "Shapefile", &["shp"]),
];

impl Format {
    /// Every format.
    pub fn all() -> impl Iterator<Item = Self> {
        FORMATS.iter().map(|row| row.0)
    }

    /// Its name on the command line, such as `citygml3`.
    pub fn name(self) -> &'static str {
        FORMATS[self as usize].1
    }

    /// The format with this name.
    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|format| format.name() == name)
    }

    /// The format that a file name stands for. CityGML keeps the version of `source`, or is 3.0.
    pub(crate) fn of_path(path: &Path, source: Self) -> Option<Self> {
        let extension = path.extension()?.to_str()?.to_ascii_lowercase();
        let fits = |format: &Self| FORMATS[*format as usize].3.contains(&extension.as_str());
        [source, Self::CityGml3].into_iter().chain(Self::all()).find(fits)
    }

    /// The usual extension; none for a folder.
    pub(crate) fn extension(self) -> Option<&'static str> {
        FORMATS[self as usize].3.first().copied()
    }

    pub(crate) fn is_readable(self) -> bool {
        self.version().is_some() || matches!(self, Self::CityJson | Self::CityJsonSeq)
    }

    pub(crate) fn has_many_files(self) -> bool {
        matches!(self, Self::Gltf | Self::Tiles | Self::Shapefile)
    }

    pub(crate) fn of_version(version: Version) -> Self {
        [Self::CityGml1, Self::CityGml2, Self::CityGml3][version as usize - 1]
    }

    /// The version, if this is CityGML.
    pub(crate) fn version(self) -> Option<Version> {
        Version::ALL.into_iter().find(|&version| Self::of_version(version) == self)
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(FORMATS[*self as usize].2)
    }
}
