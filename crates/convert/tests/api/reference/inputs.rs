//! Small pieces of CityGML 2.0 at a chosen place.

use cityconv_convert::Options;
use cityconv_convert::model::Version::V2;

use crate::support::{document, surfaces};

pub(super) const IDENTITY: &str = "1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1";

pub(super) fn options(source: Option<&str>, target: Option<&str>) -> Options {
    let mut options = Options::default();
    options.source_crs = source.map(Into::into);
    options.crs = target.map(Into::into);
    options
}

/// A document with one point.
pub(super) fn point(position: &str) -> String {
    let content = format!(
        "<frn:lod1Geometry><gml:Point><gml:pos>{position}</gml:pos></gml:Point></frn:lod1Geometry>"
    );
    document(V2, &[&furniture("f", &content)])
}

/// A document whose envelope names this EPSG code.
pub(super) fn model(code: u32, corner: &str, features: &[&str]) -> String {
    document(V2, features).replacen('\n', &envelope(code, corner), 1)
}

pub(super) fn envelope(code: u32, corner: &str) -> String {
    format!(
        r#"<gml:boundedBy><gml:Envelope srsName="EPSG:{code}" srsDimension="3"><gml:lowerCorner>{corner}</gml:lowerCorner><gml:upperCorner>{corner}</gml:upperCorner></gml:Envelope></gml:boundedBy>"#
    )
}

/// The first element of this name gets an `srsName`.
pub(super) fn named(text: &str, element: &str, code: u32) -> String {
    text.replacen(
        &format!("<gml:{element}"),
        &format!(r#"<gml:{element} srsName="EPSG:{code}""#),
        1,
    )
}

pub(super) fn face(id: &str, positions: &str) -> String {
    format!(
        r#"<gml:Polygon gml:id="{id}"><gml:exterior><gml:LinearRing gml:id="{id}-ring"><gml:posList>{positions}</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon>"#
    )
}

/// A triangle that looks up, and reaches 4 east, 4 north and 3 up from its first corner.
pub(super) fn roof(id: &str, [x, y, z]: [i32; 3]) -> String {
    face(id, &format!("{x} {y} {z} {} {y} {z} {x} {} {} {x} {y} {z}", x + 4, y + 4, z + 3))
}

pub(super) fn furniture(id: &str, content: &str) -> String {
    format!(r#"<frn:CityFurniture gml:id="{id}">{content}</frn:CityFurniture>"#)
}

/// An object of one polygon, or of a link to one.
pub(super) fn object(id: &str, polygon: &str) -> String {
    furniture(id, &surfaces("frn:lod2Geometry", polygon))
}

/// An object with an implicit geometry. The prototype is a polygon, or a link to one.
pub(super) fn instance(id: &str, prototype: &str, matrix: &str, anchor: &str) -> String {
    furniture(id, &implicit("frn:lod2", prototype, matrix, anchor))
}

pub(super) fn implicit(lod: &str, prototype: &str, matrix: &str, anchor: &str) -> String {
    let prototype = surfaces("core:relativeGMLGeometry", prototype);
    format!(
        "<{lod}ImplicitRepresentation><core:ImplicitGeometry><core:transformationMatrix>{matrix}</core:transformationMatrix>{prototype}<core:referencePoint><gml:Point><gml:pos>{anchor}</gml:pos></gml:Point></core:referencePoint></core:ImplicitGeometry></{lod}ImplicitRepresentation>"
    )
}

/// An appearance that lays `map.png` on the polygon `p`.
pub(super) fn aerial_image(placement: &str) -> String {
    format!(
        "<app:appearance><app:Appearance><app:surfaceDataMember><app:GeoreferencedTexture><app:imageURI>map.png</app:imageURI>{placement}<app:target>#p</app:target></app:GeoreferencedTexture></app:surfaceDataMember></app:Appearance></app:appearance>"
    )
}
