//! Geometry as a flat list of faces, curves and points, each with what it shows.

use cityconv_model::appearance::{AppearanceIndex, Mapping, SurfaceData};
use cityconv_model::vocabulary::{app, bldg, core, dem};
use cityconv_model::{
    Dimension, Feature, Implicit, LinkResolver, Member, NodeId, Point, Primitive, Property, Shape,
    SurfaceType, lexical,
};
use foldhash::HashSet;
use serde::{Deserialize, Serialize};

use crate::attributes::file_name;

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug, Serialize, Deserialize)]
pub(crate) enum Form {
    Point,
    Curve,
    TerrainIntersection,
    Polygon,
    FaceOfSolid,
}

/// One use of a polygon, curve or point, in world coordinates and as it faces.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Item {
    pub(crate) form: Form,
    pub(crate) lod: Option<u8>,
    pub(crate) surface: Option<String>,
    /// A polygon's rings lack their closing position.
    pub(crate) rings: Vec<Vec<Point>>,
    pub(crate) paints: Vec<Paint>,
}

/// A material or texture on one side.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Paint {
    pub(crate) description: String,
    /// The texture coordinates of each ring.
    pub(crate) coordinates: Vec<Vec<[f64; 2]>>,
}

/// What a property makes of the geometry in it.
#[derive(Clone, Copy)]
pub(crate) struct Role {
    lod: Option<u8>,
    highest_lod: u8,
    surface: Option<SurfaceType>,
    is_terrain_intersection: bool,
}

impl Role {
    pub(crate) fn of(owner: &Feature, property: &Property, highest_lod: u8) -> Self {
        Self {
            lod: property.geometry().and_then(|_| owner.text(dem::lod)?.parse().ok()),
            highest_lod,
            surface: if property.name == bldg::lod0RoofEdge {
                Some(SurfaceType::Roof)
            } else {
                SurfaceType::of(owner.term())
            },
            is_terrain_intersection: property.name.local().contains("TerrainIntersection"),
        }
    }
}

/// Adds the geometry in a property.
pub(crate) fn add<'a>(
    items: &mut Vec<Item>,
    member: &Member,
    resolver: &LinkResolver<'a>,
    painter: &AppearanceIndex,
    property: &'a Property,
    mut role: Role,
) {
    role.lod = property.name.lod().or(role.lod).map(|lod| lod.min(role.highest_lod));
    role.surface = role.surface.filter(|_| !property.name.is_extension());
    let linked =
        if property.name.lod().is_some() { resolver.feature(property) } else { property.feature() };
    let implicit = linked.and_then(|feature| Implicit::of(feature, &member.geometry));
    let anchor = || linked.filter(|_| implicit.is_some())?.get(core::referencePoint)?.geometry();
    let prototype = implicit.and_then(|implicit| implicit.prototype);
    match property.geometry().or(prototype).or_else(anchor) {
        Some(node) => {
            let placement = implicit.filter(|_| prototype.is_some());
            for node in std::iter::once(node).chain(member.geometry.beside_triangles(node)) {
                member.geometry.primitives(node, &mut |primitive| {
                    items.extend(item(member, painter, primitive, role, placement))
                });
            }
        }
        None if linked.is_some_and(|feature| feature.class == app::Appearance) => {}
        None => property
            .children()
            .iter()
            .for_each(|inner| add(items, member, resolver, painter, inner, role)),
    }
}

fn item(
    member: &Member,
    painter: &AppearanceIndex,
    primitive: Primitive,
    role: Role,
    implicit: Option<Implicit>,
) -> Vec<Item> {
    let (geometry, node) = (&member.geometry, primitive.node);
    let shape = geometry.shape(node);
    let rings: Vec<NodeId> =
        if shape.is_polygon() { geometry.children(node).to_vec() } else { vec![node] };
    let mut lines: Vec<Vec<Point>> =
        rings.iter().map(|&ring| geometry.line_points(ring).into_owned()).collect();
    lines
        .iter_mut()
        .flatten()
        .for_each(|point| *point = implicit.map_or(*point, |implicit| implicit.place(*point)));
    let form = match shape.dimension() {
        Some(Dimension::Point) => Form::Point,
        Some(Dimension::Curve) if role.is_terrain_intersection => Form::TerrainIntersection,
        Some(Dimension::Curve) => Form::Curve,
        _ if primitive.path.iter().any(|&outer| geometry.shape(outer) == Shape::Solid) => {
            Form::FaceOfSolid
        }
        _ => Form::Polygon,
    };
    let surface = role.surface.map(|surface| surface.name().to_owned());
    let mut item = Item { form, lod: role.lod, surface, rings: Vec::new(), paints: Vec::new() };
    if form == Form::Point {
        return lines
            .concat()
            .into_iter()
            .map(|point| Item { rings: vec![vec![point]], ..item.clone() })
            .collect();
    }
    if shape.is_polygon() {
        lines.iter_mut().for_each(|ring| ring.truncate(ring.len().saturating_sub(1)));
        for (theme, front) in
            painter.themes().iter().flat_map(|&theme| [(theme, true), (theme, false)])
        {
            let coats = painter.side(geometry, primitive, theme, front).into_iter().flatten();
            item.paints.extend(coats.map(|coat| paint(member, coat, front, &rings, &lines)));
        }
        item.paints.sort_by(|a, b| a.description.cmp(&b.description));
    }
    drop_repeated_points(&mut lines, &mut item.paints);
    if primitive.is_reversed {
        lines.iter_mut().for_each(|line| line.reverse());
        item.paints
            .iter_mut()
            .flat_map(|paint| &mut paint.coordinates)
            .for_each(|ring| ring.reverse());
    }
    item.rings = lines;
    vec![item]
}

/// A position that is given twice in a row says nothing new.
fn drop_repeated_points(lines: &mut [Vec<Point>], paints: &mut [Paint]) {
    for (position, line) in lines.iter_mut().enumerate().filter(|(_, line)| line.len() > 3) {
        let is_new: Vec<bool> =
            (0..line.len()).map(|index| index == 0 || line[index] != line[index - 1]).collect();
        for list in paints.iter_mut().filter_map(|paint| paint.coordinates.get_mut(position)) {
            let mut is_new = is_new.iter();
            list.retain(|_| is_new.next() != Some(&false));
        }
        line.dedup();
    }
}

fn paint(
    member: &Member,
    coat: SurfaceData,
    front: bool,
    rings: &[NodeId],
    lines: &[Vec<Point>],
) -> Paint {
    let side = format!("{} in theme {:?}", if front { "front" } else { "back" }, coat.theme);
    if let Some(m) = coat.material() {
        let numbers = [
            &[m.ambient_intensity][..],
            &m.emissive,
            &m.specular,
            &[m.shininess, m.transparency, m.is_smooth.into()],
        ];
        let description = format!(
            "{side}: colour {} (other values {})",
            lexical::format_numbers(m.diffuse),
            lexical::format_numbers(numbers.concat())
        );
        return Paint { description, coordinates: Vec::new() };
    }
    let mut description =
        format!("{side}: texture {}", file_name(coat.image().unwrap_or_default()));
    description.extend(
        coat.data
            .text(app::wrapMode)
            .filter(|&mode| mode != "none")
            .map(|mode| format!(", {mode}")),
    );
    let border = coat.data.text(app::borderColor).and_then(lexical::numbers);
    if let Some([red, green, blue, rest @ ..]) = border.as_deref() {
        let colour = [*red, *green, *blue, *rest.first().unwrap_or(&1.0)];
        description += &format!(", border {}", lexical::format_numbers(colour));
    }
    let mut coordinates = Vec::new();
    for (&ring, line) in rings.iter().zip(lines) {
        match coat.mapping(member.geometry.id(ring)) {
            Some(Mapping::Coordinates(list)) => {
                coordinates.push(list.into_iter().take(line.len()).collect())
            }
            Some(Mapping::Projected(_)) => {
                coordinates.push(coat.coordinates(None, line).unwrap_or_default())
            }
            Some(Mapping::Georeferenced) => {
                let anchor = coat
                    .data
                    .get(app::referencePoint)
                    .and_then(Property::geometry)
                    .map(|point| member.geometry.line_points(point).concat());
                let numbers = anchor
                    .into_iter()
                    .chain(coat.data.text(app::orientation).and_then(lexical::numbers))
                    .flatten();
                description += &format!(", georeferenced {}", lexical::format_numbers(numbers));
            }
            None => coordinates.push(Vec::new()),
        }
    }
    Paint { description, coordinates }
}

/// A space's loose polygon says nothing new if one of its boundaries has it too.
pub(crate) fn drop_repeats_of_boundaries<'a>(lists: impl Iterator<Item = &'a mut Vec<Item>>) {
    let key = |item: &Item| {
        (
            item.lod,
            item.rings.iter().flatten().map(|point| point.map(f64::to_bits)).collect::<Vec<_>>(),
        )
    };
    let is_loose = |item: &Item| item.form == Form::Polygon && item.surface.is_none();
    let mut lists: Vec<_> = lists.collect();
    if lists.iter().any(|items| items.iter().any(is_loose)) {
        let typed: HashSet<_> = lists
            .iter()
            .flat_map(|items| items.iter())
            .filter(|item| item.surface.is_some())
            .map(key)
            .collect();
        lists
            .iter_mut()
            .for_each(|items| items.retain(|item| !(is_loose(item) && typed.contains(&key(item)))));
    }
}
