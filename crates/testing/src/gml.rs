//! Small pieces of CityGML 2.0. Their arguments go in as they are, without escaping.

/// The positions of a ring of 4 by 3 metres, at a height of 5, that faces up.
pub const RECTANGLE: &str = "1000 2000 5 1004 2000 5 1004 2003 5 1000 2003 5 1000 2000 5";

const NAMESPACES: &str = concat!(
    r#"xmlns="http://www.opengis.net/citygml/2.0" xmlns:gml="http://www.opengis.net/gml" "#,
    r#"xmlns:bldg="http://www.opengis.net/citygml/building/2.0" "#,
    r#"xmlns:gen="http://www.opengis.net/citygml/generics/2.0" "#,
    r#"xmlns:app="http://www.opengis.net/citygml/appearance/2.0" "#,
    r#"xmlns:xlink="http://www.w3.org/1999/xlink""#,
);

/// A document, whose content starts on line 2.
pub fn model(content: &str) -> String {
    format!("<CityModel {NAMESPACES}>\n{content}</CityModel>")
}

/// The same with an envelope that names a CRS.
pub fn model_in(srs_name: &str, content: &str) -> String {
    model(&format!(
        "<gml:boundedBy><gml:Envelope srsName='{srs_name}' srsDimension='3'>\
         <gml:lowerCorner>1000 2000 5</gml:lowerCorner><gml:upperCorner>1004 2003 5</gml:upperCorner>\
         </gml:Envelope></gml:boundedBy>{content}"
    ))
}

/// A member that is a building.
pub fn building(id: &str, content: &str) -> String {
    format!(
        "<cityObjectMember><bldg:Building gml:id='{id}'>{content}</bldg:Building></cityObjectMember>"
    )
}

/// A generic attribute of a kind such as `string` or `int`.
pub fn attribute(kind: &str, name: &str, value: &str) -> String {
    format!(
        "<gen:{kind}Attribute name='{name}'><gen:value>{value}</gen:value></gen:{kind}Attribute>"
    )
}

/// The LoD2 geometry of a building or a boundary surface: one polygon with this id and ring.
pub fn surface(id: &str, positions: &str) -> String {
    format!(
        "<bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember><gml:Polygon gml:id='{id}'>\
         <gml:exterior><gml:LinearRing><gml:posList srsDimension='3'>{positions}</gml:posList>\
         </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember></gml:MultiSurface>\
         </bldg:lod2MultiSurface>"
    )
}

/// A boundary surface of a class such as `RoofSurface`.
pub fn boundary(class: &str, content: &str) -> String {
    format!("<bldg:boundedBy><bldg:{class}>{content}</bldg:{class}></bldg:boundedBy>")
}

/// A global appearance that gives a polygon a colour such as `1 0 0`.
pub fn material(polygon: &str, colour: &str) -> String {
    format!(
        "<app:appearanceMember><app:Appearance><app:theme>paint</app:theme><app:surfaceDataMember>\
         <app:X3DMaterial><app:diffuseColor>{colour}</app:diffuseColor>\
         <app:target>#{polygon}</app:target></app:X3DMaterial></app:surfaceDataMember>\
         </app:Appearance></app:appearanceMember>"
    )
}
