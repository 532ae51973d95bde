//! Spells out what a member only implies, so that [`select`](crate::select) sees all of it.

use cityconv_model::appearance::convert_textured_surfaces;
use cityconv_model::vocabulary::core;
use cityconv_model::{
    Code, Feature, Findings, Geometry, Implicit, LinkResolver, Member, Property, Shape, Value,
    lexical,
};

use crate::tin;
use cityconv_model::Units;

/// About a kilometre. No tree or lamp reaches so far from its anchor.
const MAX_REACH_IN_DEGREES: f64 = 0.01;
/// After this many bytes of linked addresses in one member, further links stay as they are.
const MAX_COPIED: usize = 64 << 20;

/// Makes appearances of textured surfaces, triangles of control points, and addresses of links.
pub fn prepare(member: &mut Member, units: Units, findings: &mut Findings) {
    convert_textured_surfaces(member);
    for node in member.geometry.nodes() {
        if member.geometry.shape(node) == Shape::Tin {
            tin::add_triangles(&mut member.geometry, node, units);
        }
    }
    copy_linked_addresses(member);
    if units.metres_per_unit.is_none() {
        let Member { root, geometry, .. } = member;
        root.visit_mut(&mut |feature| scale_to_degrees(feature, geometry, units, findings));
    }
}

fn copy_linked_addresses(member: &mut Member) {
    let is_link = |property: &Property| {
        matches!(property.value, Value::Link(_)) && property.name.local() == "address"
    };
    let (resolver, mut addresses) = (LinkResolver::new(member), Vec::new());
    let mut copied = 0;
    member.root.visit_properties(&mut |property| {
        if is_link(property) {
            let address = resolver.feature(property).filter(|_| copied < MAX_COPIED);
            address.iter().for_each(|address| {
                address.visit_properties(&mut |part| {
                    copied += size_of::<Property>() + part.text().map_or(0, str::len)
                })
            });
            // One that links in its turn is no real address.
            let is_whole =
                |found: &&Feature| found.class == core::Address && !found.any_property(is_link);
            addresses.push(address.filter(is_whole).cloned());
        }
    });
    if addresses.is_empty() {
        return;
    }
    let mut addresses = addresses.into_iter();
    member.root.visit_properties_mut(&mut |property| {
        if is_link(property)
            && let Some(Some(address)) = addresses.next()
        {
            property.value = address.into();
        }
    });
}

/// The standard adds a prototype to its anchor as it is, but producers give it in metres.
fn scale_to_degrees(
    feature: &mut Feature,
    geometry: &Geometry,
    units: Units,
    findings: &mut Findings,
) {
    let Some(implicit @ Implicit { prototype: Some(prototype), matrix, anchor }) =
        Implicit::of(feature, geometry)
    else {
        return;
    };
    let (origin, mut is_in_metres) = (implicit.place([0.0; 3]), false);
    geometry.primitives(prototype, &mut |primitive| {
        let outline = *geometry.children(primitive.node).first().unwrap_or(&primitive.node);
        is_in_metres = is_in_metres
            || geometry
                .points(outline)
                .iter()
                .map(|&point| implicit.place(point))
                .any(|[x, y, _]| (x - origin[0]).hypot(y - origin[1]) > MAX_REACH_IN_DEGREES);
    });
    if !is_in_metres {
        return;
    }
    // With an anchor of zero, the matrix has the position.
    let is_anchored = anchor[..2] != [0.0; 2];
    let metres = units.metres_at(units.east_first(if is_anchored { anchor } else { origin }));
    let scaled: [f64; 16] = std::array::from_fn(|index| match (index / 4, index % 4) {
        (row @ (0 | 1), column) if column < 3 || is_anchored => {
            let axis = if units.is_north_first { 1 - row } else { row };
            matrix[axis * 4 + column] / metres[axis]
        }
        _ => matrix[index],
    });
    findings.add(
        Code::CrsApproximate,
        feature.place(),
        "a prototype in a CRS of degrees was read as metres",
    );
    feature.take(|property| property.name == core::transformationMatrix);
    feature.push(core::transformationMatrix, lexical::format_numbers(scaled).as_str());
}
