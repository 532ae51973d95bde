//! Geometry as text. A corner is three numbers, and a ring is its corners between commas.

pub(super) fn ring(corners: &str) -> String {
    let first = corners.split(',').next().unwrap();
    format!(
        "<gml:LinearRing><gml:posList>{} {first}</gml:posList></gml:LinearRing>",
        corners.replace(',', " ")
    )
}

/// The outer ring and the holes, between bars.
pub(super) fn polygon(rings: &str) -> String {
    let boundary = |(index, corners)| {
        format!(
            "<gml:{0}>{1}</gml:{0}>",
            if index == 0 { "exterior" } else { "interior" },
            ring(corners)
        )
    };
    format!(
        "<gml:Polygon>{}</gml:Polygon>",
        rings.split('|').enumerate().map(boundary).collect::<String>()
    )
}

pub(super) fn members(container: &str, polygons: &[String]) -> String {
    let members: String = polygons
        .iter()
        .map(|rings| format!("<gml:surfaceMember>{}</gml:surfaceMember>", polygon(rings)))
        .collect();
    format!("<gml:{container}>{members}</gml:{container}>")
}

/// The floor, the top, and the south, east, north and west sides of a box.
pub(super) fn cuboid(low: [i32; 3], high: [i32; 3]) -> Vec<String> {
    let corner = |number: usize| {
        [0, 1, 2].map(|axis| [low, high][number >> axis & 1][axis].to_string()).join(" ")
    };
    [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [1, 3, 7, 5], [3, 2, 6, 7], [2, 0, 4, 6]]
        .map(|face| face.map(corner).join(","))
        .into()
}

pub(super) fn turned(polygons: &[String]) -> Vec<String> {
    polygons.iter().map(|ring| ring.rsplit(',').collect::<Vec<_>>().join(",")).collect()
}

pub(super) fn solid(polygons: &[String]) -> String {
    format!(
        "<gml:Solid><gml:exterior>{}</gml:exterior></gml:Solid>",
        members("CompositeSurface", polygons)
    )
}

pub(super) fn line(corners: &str) -> String {
    format!(
        "<gml:LineString><gml:posList>{}</gml:posList></gml:LineString>",
        corners.replace(',', " ")
    )
}
