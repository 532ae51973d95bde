//! The areas that a filter selects by.

use std::path::Path;
use std::sync::Arc;

use cityconv_crs::{CrsName, HAS_PROJ, Ring};
use cityconv_driver::{At, Error, ErrorKind};
use cityconv_engine::Input as _;
use cityconv_model::{Findings, Hint, Member};
use cityconv_select::{Boundary, Filter};

use crate::Options;
use crate::crs_file::crs_text;
use crate::formats::Formats;
use crate::input::{Input, Opener, discover};

/// No CRS has a coordinate as large.
const MAX_COORDINATE: f64 = 1e9;

/// `path` is named in an error that is about no file.
pub(crate) fn boundaries(filter: &Filter, path: &Path) -> Result<Vec<Boundary>, Error> {
    let mut boundaries = Vec::new();
    if let Some(crs) = &filter.bbox_crs {
        boundaries.push(of_box(filter.bbox, &crs_text(crs), path)?);
    }
    if let Some(file) = &filter.within {
        boundaries.push(read(file)?);
    }
    Ok(boundaries)
}

/// A text that changes when the file, or one of its side files, does.
pub(crate) fn stamp(file: &Path) -> Option<String> {
    input(file).ok()?.stamp()?.ok()
}

fn of_box(bbox: Option<[f64; 4]>, srs_name: &str, path: &Path) -> Result<Boundary, Error> {
    let usage = |cause: &str| Error::of_kind(ErrorKind::Usage, path, cause);
    let bbox = bbox.ok_or_else(|| usage("there is a CRS for a box, but no box"))?;
    let crs = CrsName::parse(srs_name);
    if HAS_PROJ && !crs.is_known() {
        return Err(usage(&crs.why_unknown()).with_hint(Hint::CorrectBboxCrs));
    }
    let [west, south, east, north] = bbox.map(f64::abs);
    let are_angles = west.max(east) <= 360.0 && south.max(north) <= 90.0;
    if !bbox.iter().all(|number| number.abs() < MAX_COORDINATE)
        || crs.is_geographic() && !are_angles
    {
        return Err(usage("the box is not west, south, east and north in its CRS"));
    }
    Ok(Boundary::of_box(bbox, srs_name))
}

/// The options for the inputs of the run do not apply to it.
fn input(file: &Path) -> Result<Input, Error> {
    let formats = Formats::new(&Options::default());
    let opener = Opener { formats, resource_root: None, finds_gis: true, needs_gis: false };
    discover::one(file, &Arc::new(opener))
}

fn read(file: &Path) -> Result<Boundary, Error> {
    let usage = |cause: &str| Error::of_kind(ErrorKind::Usage, file, cause);
    let opened = input(file)?.open(1)?;
    let source = &opened.source;
    if !source.has_gis_order() {
        return Err(usage("the area to select must be GeoJSON, a Shapefile or a GeoPackage"));
    }
    let mut polygons = Vec::new();
    for chunk in source.chunks() {
        let mut cursor = source.read(chunk.extent).at(file)?;
        while let Some((member, _)) = cursor.next(&mut Findings::keeping(1)).at(file)? {
            add_polygons(&member, &mut polygons);
        }
    }
    if polygons.is_empty() {
        return Err(usage("the area to select has no polygon"));
    }
    let mut numbers = polygons.iter().flatten().flatten().flatten();
    if let Some(number) = numbers.find(|number| number.abs() >= MAX_COORDINATE) {
        return Err(usage(&format!("{number:e} is no coordinate")));
    }
    Ok(Boundary::new(polygons, source.header().srs_name.as_deref()))
}

fn add_polygons(member: &Member, polygons: &mut Vec<Vec<Ring>>) {
    let geometry = &member.geometry;
    let flat = |&ring| geometry.line_points(ring).iter().map(|&[x, y, _]| [x, y]).collect();
    member.visit_nodes(&mut |node| {
        if geometry.shape(node).is_polygon() {
            polygons.push(geometry.children(node).iter().map(flat).collect());
        }
    });
}
