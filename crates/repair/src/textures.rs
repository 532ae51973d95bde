//! Lets texture coordinates follow the repair of their rings.

use cityconv_model::vocabulary::{app, plain, tex};
use cityconv_model::{Geometry, NodeId, Property, Text, Value, ids};
use foldhash::HashMap;

/// Repeats the first texture coordinates of the rings that were closed.
pub(crate) fn close_texture_coordinates(list: &mut [Property], closed: &HashMap<Text, usize>) {
    // CityGML 3.0 lists the rings beside the coordinates; earlier versions name them in an attribute.
    let rings: Vec<Text> = list
        .iter()
        .filter(|property| property.name == app::ring)
        .filter_map(Property::text)
        .map(Text::from)
        .collect();
    let coordinates = list.iter_mut().filter(|property| property.name == app::textureCoordinates);
    for (index, property) in coordinates.enumerate() {
        let ring = property.attribute(plain::ring).or(rings.get(index).map(Text::as_str));
        if let Some(id) = ring.and_then(ids::linked)
            && let Some(positions) = closed.get(id)
            && let Value::Literal(literal) = &mut property.value
        {
            let numbers: Vec<&str> = literal.text.split_ascii_whitespace().collect();
            if numbers.len() == 2 * positions {
                literal.text = [&numbers[..], &numbers[..2]].concat().join(" ").into();
            }
        }
    }
}

/// A ring, and how many positions it has.
pub(crate) type CountedRing = (NodeId, usize);

/// The rings of a surface, in order.
pub(crate) fn rings_of(geometry: &Geometry, surface: NodeId) -> Vec<CountedRing> {
    let mut rings = Vec::new();
    geometry.primitives(surface, &mut |polygon| {
        for &ring in geometry.children(polygon.node) {
            rings.push((ring, geometry.line_points(ring).len()));
        }
    });
    rings
}

/// A `TexturedSurface` has one list of coordinates for all its rings, and names none of them. So
/// the list is rebuilt if its rings, which were `before`, have been moved, closed or left out.
pub(crate) fn follow_rings(geometry: &mut Geometry, surface: NodeId, before: &[CountedRing]) {
    let after = rings_of(geometry, surface);
    if after == before {
        return;
    }
    let mut ranges = HashMap::default();
    let mut total = 0;
    for &(ring, positions) in before {
        ranges.insert(ring, total..total + 2 * positions);
        total += 2 * positions;
    }
    for texture in geometry.details_mut(surface).iter_mut().filter_map(Property::feature_mut) {
        for property in &mut texture.properties {
            if property.name != tex::textureCoordinates {
                continue;
            }
            let Value::Literal(literal) = &mut property.value else { continue };
            let old: Vec<&str> = literal.text.split_ascii_whitespace().collect();
            if old.len() != total {
                continue;
            }
            let mut new: Vec<&str> = Vec::new();
            for (ring, positions) in &after {
                let Some(range) = ranges.get(ring) else { continue };
                new.extend(old[range.clone()].iter().cycle().take(2 * positions));
            }
            literal.text = new.join(" ").into();
        }
    }
}
