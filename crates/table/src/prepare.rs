//! Spells out what a member only implies, so that [`select`](crate::select()) sees all of it.

use cityconv_model::appearance::convert_textured_surfaces;
use cityconv_model::vocabulary::core;
use cityconv_model::{
    Code, Feature, Findings, Geometry, Implicit, LinkResolver, Member, NodeId, Point, Property,
    Shape, Units, Value, lexical,
};

use crate::tin;

/// About a kilometre. No tree or lamp reaches so far from its anchor.
const MAX_REACH_IN_DEGREES: f64 = 0.01;
/// After this many bytes of linked addresses in one member, further links stay as they are.
const MAX_COPIED_BYTES: usize = 64 << 20;

/// Makes appearances of textured surfaces, triangles of control points, and addresses of links.
pub fn prepare(member: &mut Member, units: Units, findings: &mut Findings) {
    cityconv_migrate::restore(member);
    convert_textured_surfaces(member);
    for node in member.geometry.nodes() {
        if member.geometry.shape(node) == Shape::Tin {
            tin::add_triangles(&mut member.geometry, node, units);
        }
    }
    copy_linked_addresses(member);
    let is_in_degrees = units.metres_per_unit.is_none();
    if is_in_degrees {
        let Member { root, geometry, .. } = member;
        root.visit_mut(&mut |feature| scale_to_degrees(feature, geometry, units, findings));
    }
}

fn is_address_link(property: &Property) -> bool {
    matches!(property.value, Value::Link(_)) && property.name.local() == "address"
}

fn copy_linked_addresses(member: &mut Member) {
    let addresses = linked_addresses(member);
    if addresses.is_empty() {
        return;
    }
    let mut addresses = addresses.into_iter();
    member.root.visit_properties_mut(&mut |property| {
        if is_address_link(property)
            && let Some(Some(address)) = addresses.next()
        {
            property.value = address.into();
        }
    });
}

/// For each link to an address, in order, a copy of its target if that can take the link's place.
fn linked_addresses(member: &Member) -> Vec<Option<Feature>> {
    let resolver = LinkResolver::new(member);
    let mut copied_bytes = 0;
    let mut copy_target = |link| {
        let target = resolver.feature(link)?;
        if copied_bytes >= MAX_COPIED_BYTES {
            return None;
        }
        copied_bytes += approximate_bytes(target);
        // One that links in its turn is no real address.
        let is_address = target.class == core::Address && !target.any_property(is_address_link);
        is_address.then(|| target.clone())
    };
    let mut addresses = Vec::new();
    member.root.visit_properties(&mut |property| {
        if is_address_link(property) {
            addresses.push(copy_target(property));
        }
    });
    addresses
}

fn approximate_bytes(feature: &Feature) -> usize {
    let mut bytes = 0;
    feature.visit_properties(&mut |property| {
        bytes += size_of::<Property>() + property.text().map_or(0, str::len);
    });
    bytes
}

/// The standard adds a prototype to its anchor as it is, but producers give it in metres.
fn scale_to_degrees(
    feature: &mut Feature,
    geometry: &Geometry,
    units: Units,
    findings: &mut Findings,
) {
    let Some(implicit) = Implicit::of(feature, geometry) else { return };
    let Some(prototype) = implicit.prototype else { return };
    if !reaches_too_far(&implicit, prototype, geometry) {
        return;
    }
    let matrix = matrix_in_degrees(&implicit, units);
    findings.add(
        Code::CrsApproximate,
        feature.place(),
        "a prototype in a CRS of degrees was read as metres",
    );
    feature.take(|property| property.name == core::transformationMatrix);
    feature.push(core::transformationMatrix, lexical::format_numbers(matrix).as_str());
}

/// Whether the prototype would be absurdly large if it were in degrees.
fn reaches_too_far(implicit: &Implicit, prototype: NodeId, geometry: &Geometry) -> bool {
    let origin = implicit.place([0.0; 3]);
    let is_far = |&point: &Point| {
        let [x, y, _] = implicit.place(point);
        (x - origin[0]).hypot(y - origin[1]) > MAX_REACH_IN_DEGREES
    };
    let mut has_far_point = false;
    geometry.primitives(prototype, &mut |primitive| {
        let outline = *geometry.children(primitive.node).first().unwrap_or(&primitive.node);
        has_far_point = has_far_point || geometry.points(outline).iter().any(is_far);
    });
    has_far_point
}

/// The matrix with its two horizontal rows giving degrees, in the axis order of the CRS.
fn matrix_in_degrees(implicit: &Implicit, units: Units) -> [f64; 16] {
    // With an anchor of zero, the last column of the matrix has the position, already in degrees.
    let is_anchored = implicit.anchor[..2] != [0.0; 2];
    let position = if is_anchored { implicit.anchor } else { implicit.place([0.0; 3]) };
    let columns_in_metres = if is_anchored { 4 } else { 3 };
    let metres_per_degree = units.metres_at(units.east_first(position));

    let mut matrix = implicit.matrix;
    for row in 0..2 {
        let axis = if units.is_north_first { 1 - row } else { row };
        for column in 0..columns_in_metres {
            matrix[row * 4 + column] = implicit.matrix[axis * 4 + column] / metres_per_degree[axis];
        }
    }
    matrix
}
