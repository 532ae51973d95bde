//! The table of formats. All that depends on which formats there are comes from here.

use std::fmt;
use std::path::Path;

use cityconv_driver::{FormatInfo, Layout};
use cityconv_io::Packing;

use crate::{Format, Options};

/// A format that is built in.
struct Row {
    format: Format,
    name: &'static str,
    title: &'static str,
    /// The usual one comes first.
    extensions: &'static [&'static str],
    layout: Layout,
    /// The options that it has a use for, of those that not every format has one for.
    options: &'static [&'static str],
}

const GML: &[&str] = &["gml", "xml", "citygml"];
const JSON: &[&str] = &["city.json", "json", "cityjson"];
const JSON_LINES: &[&str] = &["city.jsonl", "jsonl", "cityjsonl"];

#[rustfmt::skip]
const TABLE: &[Row] = &[
    Row { format: Format::CityGml1,    name: "citygml1",    title: "CityGML 1.0", extensions: GML,        layout: Layout::File,
          options: &["gzip", "no-copy", "no-provenance", "theme", "pretty"] },
    Row { format: Format::CityGml2,    name: "citygml2",    title: "CityGML 2.0", extensions: GML,        layout: Layout::File,
          options: &["gzip", "no-copy", "no-provenance", "theme", "pretty"] },
    Row { format: Format::CityGml3,    name: "citygml3",    title: "CityGML 3.0", extensions: GML,        layout: Layout::File,
          options: &["gzip", "no-copy", "no-provenance", "theme", "pretty", "lod4"] },
    Row { format: Format::CityJson,    name: "cityjson",    title: "CityJSON",    extensions: JSON,       layout: Layout::File,
          options: &["gzip", "no-copy", "no-provenance", "theme", "precision", "lod4"] },
    Row { format: Format::CityJsonSeq, name: "cityjsonseq", title: "CityJSONSeq", extensions: JSON_LINES, layout: Layout::File,
          options: &["gzip", "no-copy", "no-provenance", "theme", "precision", "lod4"] },
    Row { format: Format::Glb,         name: "glb",         title: "GLB",         extensions: &["glb"],   layout: Layout::File,
          options: &["gzip", "theme", "codelists", "compress", "node-per-object", "rows", "no-atlas", "texture-size", "double-sided"] },
    Row { format: Format::Gltf,        name: "gltf",        title: "glTF",        extensions: &["gltf"],  layout: Layout::FileWithSideFiles,
          options: &["theme", "codelists", "compress", "node-per-object", "rows", "no-atlas", "texture-size", "double-sided"] },
    Row { format: Format::Tiles,       name: "3dtiles",     title: "3D Tiles",    extensions: &[],        layout: Layout::Folder("tileset.json"),
          options: &["theme", "codelists", "compress", "viewer", "rows", "no-atlas", "texture-size", "double-sided"] },
    Row { format: Format::Shapefile,   name: "shapefile",   title: "Shapefile",   extensions: &["shp"],   layout: Layout::FileSet,
          options: &["codelists", "rows", "footprints", "roll-over"] },
    Row { format: Format::GeoPackage,  name: "geopackage",  title: "GeoPackage",  extensions: &["gpkg"],  layout: Layout::File,
          options: &["gzip", "codelists", "rows", "footprints"] },
    Row { format: Format::GeoJson,     name: "geojson",     title: "GeoJSON",     extensions: &["geojson"], layout: Layout::File,
          options: &["gzip", "codelists", "rows", "footprints"] },
    Row { format: Format::GeoJsonSeq,  name: "geojsonseq",  title: "GeoJSONSeq",  extensions: &["geojsonl"], layout: Layout::File,
          options: &["gzip", "codelists", "rows", "footprints"] },
    Row { format: Format::Csv,         name: "csv",         title: "CSV",         extensions: &["csv"],   layout: Layout::File,
          options: &["gzip", "codelists", "rows"] },
    Row { format: Format::Obj,         name: "obj",         title: "OBJ",         extensions: &["obj"],   layout: Layout::FileWithSideFiles,
          options: &["theme", "no-atlas", "texture-size"] },
    Row { format: Format::Stl,         name: "stl",         title: "STL",         extensions: &["stl"],   layout: Layout::File,
          options: &["gzip"] },
];

/// Gives a row its reader and its writer, if their feature is on, and hands them their options.
#[allow(unused_variables, reason = "a build may have no format at all")]
fn equip(format: Format, info: FormatInfo, options: &Options) -> FormatInfo {
    match format {
        #[cfg(feature = "citygml")]
        Format::CityGml1 | Format::CityGml2 | Format::CityGml3 => {
            use cityconv_model::Version;
            use cityconv_write_citygml::{CityGmlOptions, CityGmlSink};
            let version = match format {
                Format::CityGml1 => Version::V1,
                Format::CityGml2 => Version::V2,
                _ => Version::V3,
            };
            info.read_by(cityconv_read_citygml::CityGmlFormat)
                .written_by::<CityGmlSink>(CityGmlOptions { version, pretty: options.pretty })
        }
        #[cfg(feature = "cityjson")]
        Format::CityJson | Format::CityJsonSeq => {
            use cityconv_write_cityjson::{CityJsonOptions, CityJsonSink};
            info.read_by(cityconv_read_cityjson::CityJsonFormat).written_by::<CityJsonSink>(
                CityJsonOptions {
                    is_sequence: format == Format::CityJsonSeq,
                    precision: options.precision,
                    lod4: options.lod4,
                    provenance: options.provenance,
                },
            )
        }
        #[cfg(feature = "gltf")]
        Format::Glb | Format::Gltf => {
            use cityconv_write_gltf::{GltfOptions, GltfSink};
            info.written_by::<GltfSink>(GltfOptions {
                is_binary: format == Format::Glb,
                node_per_object: options.node_per_object,
                atlas: atlas_options(options),
                meshes: mesh_options(options),
                compress: options.compress,
                codelists: options.codelists.clone(),
            })
        }
        #[cfg(feature = "3dtiles")]
        Format::Tiles => {
            use cityconv_write_3dtiles::{TilesOptions, TilesSink};
            info.written_by::<TilesSink>(TilesOptions {
                compress: options.compress,
                viewer: options.viewer,
                atlas: atlas_options(options),
                meshes: mesh_options(options),
                cesium: options.cesium.clone(),
                codelists: options.codelists.clone(),
                heights: cityconv_crs::Heights { offset: 0.0, ..options.heights() },
            })
        }
        #[cfg(feature = "shapefile")]
        Format::Shapefile => {
            use cityconv_write_shapefile::{ShapefileOptions, ShapefileSink};
            let reader = cityconv_read_shapefile::ShapefileFormat {
                lift: options.lift.clone(),
                srs_name: cityconv_crs::CrsName::srs_name_for,
            };
            info.read_by(reader).written_by::<ShapefileSink>(ShapefileOptions {
                rows: options.rows,
                footprints: options.footprints,
                roll_over: options.roll_over,
                codelists: options.codelists.clone(),
            })
        }
        #[cfg(feature = "obj")]
        Format::Obj => {
            use cityconv_write_obj::{ObjOptions, ObjSink};
            info.written_by::<ObjSink>(ObjOptions { atlas: atlas_options(options) })
        }
        #[cfg(feature = "stl")]
        Format::Stl => info.written_by::<cityconv_write_stl::StlSink>(()),
        #[cfg(feature = "geojson")]
        Format::GeoJson | Format::GeoJsonSeq => {
            use cityconv_write_geojson::{GeoJsonOptions, GeoJsonSink};
            let reader = cityconv_read_geojson::GeoJsonFormat(options.lift.clone());
            info.read_by(reader).written_by::<GeoJsonSink>(GeoJsonOptions {
                is_sequence: format == Format::GeoJsonSeq,
                keeps_crs: options.crs.is_some(),
                rows: options.rows,
                footprints: options.footprints,
                codelists: options.codelists.clone(),
            })
        }
        #[cfg(feature = "csv")]
        Format::Csv => {
            use cityconv_write_csv::{CsvOptions, CsvSink};
            info.written_by::<CsvSink>(CsvOptions {
                rows: options.rows,
                codelists: options.codelists.clone(),
            })
        }
        #[cfg(feature = "geopackage")]
        Format::GeoPackage => {
            use cityconv_write_geopackage::{GeoPackageOptions, GeoPackageSink};
            let reader = cityconv_read_geopackage::GeoPackageFormat {
                lift: options.lift.clone(),
                srs_name: cityconv_crs::CrsName::srs_name_for,
            };
            info.read_by(reader).written_by::<GeoPackageSink>(GeoPackageOptions {
                rows: options.rows,
                footprints: options.footprints,
                codelists: options.codelists.clone(),
            })
        }
        _ => info,
    }
}

#[cfg(any(feature = "gltf", feature = "3dtiles", feature = "obj"))]
fn atlas_options(options: &Options) -> cityconv_atlas::AtlasOptions {
    cityconv_atlas::AtlasOptions {
        is_on: options.atlas,
        max_side: options.texture_size.map(u32::from),
    }
}

#[cfg(any(feature = "gltf", feature = "3dtiles"))]
fn mesh_options(options: &Options) -> cityconv_mesh::MeshOptions {
    cityconv_mesh::MeshOptions { rows: options.rows, is_double_sided: options.double_sided }
}

impl Format {
    /// Every format that is built in.
    pub fn all() -> impl Iterator<Item = Self> {
        TABLE.iter().map(|row| row.format)
    }

    /// Its name on the command line, such as `citygml3`.
    pub fn name(self) -> &'static str {
        self.row().map_or("custom", |row| row.name)
    }

    /// The format with this name.
    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|format| format.name() == name)
    }

    /// The format with this name, which may be one of the caller's.
    pub(crate) fn of_name(name: &str) -> Self {
        Self::named(name).unwrap_or(Self::Custom)
    }

    /// Whether it has a use for this option. A format of the caller's may have one for any.
    pub(crate) fn uses(self, option: &str) -> bool {
        let is_named_by = |row: &Row| row.options.contains(&option);
        self.row().is_none_or(is_named_by) || !TABLE.iter().any(is_named_by)
    }

    fn row(self) -> Option<&'static Row> {
        TABLE.iter().find(|row| row.format == self)
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.row().map_or("a custom format", |row| row.title))
    }
}

/// The formats of one run: the caller's, and then those that are built in.
pub(crate) struct Formats(Vec<FormatInfo>);

impl Formats {
    pub(crate) fn new(options: &Options) -> Self {
        let built_in = TABLE.iter().map(|row| {
            let info = FormatInfo::new(row.name, row.title, row.extensions).with_layout(row.layout);
            equip(row.format, info, options)
        });
        Self(options.formats.iter().cloned().chain(built_in).collect())
    }

    pub(crate) fn all(&self) -> &[FormatInfo] {
        &self.0
    }

    pub(crate) fn named(&self, name: &str) -> Option<&FormatInfo> {
        self.0.iter().find(|format| format.name == name)
    }

    /// What is written where nothing says otherwise.
    pub(crate) fn fallback(&self) -> &FormatInfo {
        self.named(Format::CityGml3.name()).unwrap_or(&self.0[0])
    }

    /// The format that a file name stands for. Where several have its extension, that is `preferred`
    /// if it is among them, so that CityGML keeps its version.
    pub(crate) fn of_path<'a>(
        &'a self,
        path: &Path,
        preferred: Option<&'a FormatInfo>,
    ) -> Option<&'a FormatInfo> {
        let extension = path.extension()?.to_str()?.to_ascii_lowercase();
        let mut candidates = preferred.into_iter().chain([self.fallback()]).chain(&self.0);
        candidates.find(|format| format.extensions.contains(&extension.as_str()))
    }

    /// The format that the name of an input promises, if that is one which can be read.
    pub(crate) fn of_input_name(&self, path: &Path) -> Option<&FormatInfo> {
        let path = if Packing::of(path) == Packing::Gzip { &Packing::strip(path) } else { path };
        self.of_path(path, None).filter(|format| format.can_read())
    }
}
