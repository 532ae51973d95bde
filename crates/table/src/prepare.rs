//! Spells out what a member only implies, so that [`select`](crate::select()) sees all of it.

use cityconv_model::appearance::convert_textured_surfaces;
use cityconv_model::vocabulary::core;
use cityconv_model::{Feature, LinkResolver, Member, Property, Shape, Value};

use crate::tin;

/// After this many bytes of linked addresses in one member, further links stay as they are.
const MAX_COPIED_BYTES: usize = 64 << 20;

/// Makes appearances of textured surfaces, triangles of control points, and addresses of links.
pub fn prepare(member: &mut Member) {
    cityconv_migrate::restore(member);
    convert_textured_surfaces(member);
    for node in member.geometry.nodes() {
        if member.geometry.shape(node) == Shape::Tin {
            tin::add_triangles(&mut member.geometry, node, member.axes);
        }
    }
    copy_linked_addresses(member);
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
