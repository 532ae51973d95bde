//! The formats that have a name in Rust.

/// A format. CityGML, CityJSON, Shapefile, GeoPackage and GeoJSON can be read, and all can be written.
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
    /// GeoPackage 1.3.
    GeoPackage,
    /// GeoJSON.
    GeoJson,
    /// GeoJSON with one feature on a line.
    GeoJsonSeq,
    /// A table of values, without geometry.
    Csv,
    /// Wavefront OBJ, with an MTL file and textures.
    Obj,
    /// Binary STL.
    Stl,
    /// One of [`Options::formats`](crate::Options::formats).
    Custom,
}
