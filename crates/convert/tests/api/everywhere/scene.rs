//! A house and its trees, in metres east, north and up. No turn or mirror maps one onto itself.

use cityconv_convert::model::Version::V2;

use crate::everywhere::towns::{Kind, System};
use crate::everywhere::vector::{Point, Ring, moved, plus};
use crate::support::{document, surfaces};

#[rustfmt::skip]
const HOUSE: [(&str, [Point; 4]); 6] = [
    ("Ground", [[0., 0., 0.], [0., 6., 0.], [10., 6., 0.], [10., 0., 0.]]),
    ("Roof",   [[0., 0., 2.], [10., 0., 3.], [10., 6., 5.], [0., 6., 4.]]),
    ("Wall",   [[0., 0., 0.], [10., 0., 0.], [10., 0., 3.], [0., 0., 2.]]),
    ("Wall",   [[10., 0., 0.], [10., 6., 0.], [10., 6., 5.], [10., 0., 3.]]),
    ("Wall",   [[10., 6., 0.], [0., 6., 0.], [0., 6., 4.], [10., 6., 5.]]),
    ("Wall",   [[0., 6., 0.], [0., 0., 0.], [0., 0., 2.], [0., 6., 4.]]),
];

const TREE: [[Point; 3]; 4] = [
    [[0., 0., 0.], [0., 2., 0.], [3., 0., 0.]],
    [[0., 0., 0.], [3., 0., 0.], [0., 0., 4.]],
    [[0., 0., 0.], [0., 0., 4.], [0., 2., 0.]],
    [[3., 0., 0.], [0., 2., 0.], [0., 0., 4.]],
];

/// The ways in which producers give a tree its size.
#[derive(Clone, Copy)]
enum Prototype {
    /// In the units and the order of the CRS, at half its size, which the matrix doubles.
    InUnits,
    /// In metres, which the matrix turns into the units of the CRS.
    ByMatrix,
    /// In metres, though the CRS has angles.
    InMetres,
}

fn trees(system: &System) -> Vec<(Prototype, Point)> {
    let mut trees =
        vec![(Prototype::InUnits, [15.0, 2.0, 0.0]), (Prototype::ByMatrix, [2.0, 12.0, 1.0])];
    if system.kind == Kind::Angles {
        trees.push((Prototype::InMetres, [-9.0, 3.0, 0.0]));
    }
    trees
}

/// All faces that [`citygml`] has.
pub(super) fn faces(system: &System) -> Vec<Ring> {
    let mut faces = HOUSE.map(|(_, ring)| ring.to_vec()).to_vec();
    for (_, anchor) in trees(system) {
        faces.extend(moved(&TREE.map(Vec::from), |corner| plus(anchor, corner)));
    }
    faces
}

pub(super) fn citygml(system: &System) -> String {
    let mut features = vec![house(system)];
    features.extend(trees(system).into_iter().map(|(way, anchor)| tree(system, way, anchor)));
    document(V2, &features.iter().map(String::as_str).collect::<Vec<_>>())
}

fn house(system: &System) -> String {
    let mut links = Vec::new();
    let mut boundaries = Vec::new();
    for (index, (kind, ring)) in HOUSE.into_iter().enumerate() {
        let face = polygon(&ring.map(|corner| system.position(corner)))
            .replace("<gml:Polygon", &format!(r#"<gml:Polygon gml:id="p{index}""#));
        let geometry = surfaces("bldg:lod2MultiSurface", &face);
        links.push(format!(r##"<gml:surfaceMember xlink:href="#p{index}"/>"##));
        boundaries.push(format!(
            "<bldg:boundedBy><bldg:{kind}Surface>{geometry}</bldg:{kind}Surface></bldg:boundedBy>"
        ));
    }
    let name = format!(r#"srsName="{}""#, system.name);
    format!(
        r#"<bldg:Building gml:id="house"><bldg:lod2Solid><gml:Solid {name}><gml:exterior><gml:CompositeSurface>{}</gml:CompositeSurface></gml:exterior></gml:Solid></bldg:lod2Solid>{}</bldg:Building>"#,
        links.concat(),
        boundaries.concat().replace("<gml:MultiSurface", &format!("<gml:MultiSurface {name}"))
    )
}

fn tree(system: &System, prototype: Prototype, anchor: Point) -> String {
    const IDENTITY: [Point; 3] = [[1., 0., 0.], [0., 1., 0.], [0., 0., 1.]];
    let faces = TREE.map(Vec::from).to_vec();
    let (faces, columns) = match prototype {
        Prototype::InUnits => (
            moved(&faces, |corner| system.units(corner.map(|metres| metres / 2.0))),
            IDENTITY.map(|column| plus(column, column)),
        ),
        Prototype::ByMatrix => (faces, IDENTITY.map(|metre| system.units(metre))),
        Prototype::InMetres => (faces, IDENTITY),
    };
    let rows = [0, 1, 2].map(|row| text(columns.map(|column| column[row])));
    let polygons: Vec<_> = faces.iter().map(|ring| polygon(ring)).collect();
    format!(
        r#"<veg:SolitaryVegetationObject><veg:lod2ImplicitRepresentation><core:ImplicitGeometry><core:transformationMatrix>{} 0 0 0 0 1</core:transformationMatrix>{}<core:referencePoint><gml:Point srsName="{}"><gml:pos>{}</gml:pos></gml:Point></core:referencePoint></core:ImplicitGeometry></veg:lod2ImplicitRepresentation></veg:SolitaryVegetationObject>"#,
        rows.join(" 0 "),
        surfaces(
            "core:relativeGMLGeometry",
            &polygons.join("</gml:surfaceMember><gml:surfaceMember>")
        ),
        system.name,
        text(system.position(anchor))
    )
}

fn polygon(ring: &[Point]) -> String {
    let corners: Vec<_> = ring.iter().chain(&ring[..1]).copied().map(text).collect();
    format!(
        r#"<gml:Polygon><gml:exterior><gml:LinearRing><gml:posList srsDimension="3">{}</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon>"#,
        corners.join(" ")
    )
}

fn text([x, y, z]: Point) -> String {
    format!("{x} {y} {z}")
}
