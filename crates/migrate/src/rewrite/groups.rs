//! Groups, and the storeys and units that become groups.

use cityconv_model::vocabulary::{bldg, core, grp, plain, xlink};
use cityconv_model::{
    Code, Feature, Findings, Generic, Member, Module, Property, Text, Value, Version, ids, marker,
};
use compact_str::ToCompactString;
use foldhash::HashMap;

use crate::mapping::is_city_object;

/// Groups must not nest deeper than a reader would.
const MAX_DEPTH: usize = 20;

/// In 3.0 a group only links its members, so those that stand inline move to the top level.
pub(super) fn hoist_inline_members(member: &mut Member, findings: &mut Findings) {
    let is_inline = |property: &Property| {
        matches!(property.term(), grp::groupMember | grp::parent | core::generalizesTo)
            && property.feature().is_some_and(|feature| feature.class != grp::Role)
    };
    if !member.root.any_property(is_inline) {
        return;
    }
    let mut root = std::mem::replace(&mut member.root, Feature::new(core::CityModel));
    root.visit_mut(&mut |feature| note_inline_members(feature, member));
    let mut hoisted = Vec::new();
    root.retain_properties(&mut |property| {
        if is_inline(property)
            && let Some(feature) = property.feature_mut()
        {
            let link = Value::Link(ids::link_to(&member.feature_id(feature)));
            let detail = "an inline group member is now at the top level";
            findings.add(Code::ObjectMoved, feature.place(), detail);
            let inline = std::mem::replace(&mut property.value, link);
            let top_level = Property::new(core::cityObjectMember, inline);
            hoisted.push(top_level.with(xlink::arcrole, marker::CONTINUES));
        }
        true
    });
    root.properties.append(&mut hoisted);
    member.root = root;
}

fn note_inline_members(group: &mut Feature, member: &mut Member) {
    if group.term() != grp::CityObjectGroup {
        return;
    }
    for index in 0..group.properties.len() {
        let property = &group.properties[index];
        if property.name != grp::groupMember
            || property.feature().is_none_or(|feature| feature.class == grp::Role)
        {
            continue;
        }
        let id = member.feature_id(group);
        if let Some(inline) = group.properties[index].feature_mut() {
            inline.push_generic(marker::INLINE_IN, &id);
        }
    }
}

/// The top-level features that stood in a group: their positions, by its id and their own.
type Hoisted = HashMap<(Text, Text), usize>;

/// Puts each member that stood in a group back in the place of the group's link to it.
pub(super) fn return_inline_members(root: &mut Feature) {
    let mut hoisted = Hoisted::default();
    let mut others = Vec::new();
    for (position, property) in root.properties.iter_mut().enumerate() {
        let Some(feature) = property.feature_mut() else { continue };
        if let Some(group) = feature.take_generic(marker::INLINE_IN)
            && let Some(id) = feature.id.clone()
        {
            hoisted.insert((group, id), position);
        } else {
            others.push(position);
        }
    }
    if hoisted.is_empty() {
        return;
    }
    let mut top_level = Vec::from_iter(std::mem::take(&mut root.properties).into_iter().map(Some));
    for position in others {
        let Some(mut property) = top_level[position].take() else { continue };
        take_in_members(&mut property, &hoisted, &mut top_level, 0);
        top_level[position] = Some(property);
    }
    root.properties = top_level.into_iter().flatten().collect();
}

fn take_in_members(
    holder: &mut Property,
    hoisted: &Hoisted,
    top_level: &mut [Option<Property>],
    depth: usize,
) {
    let Some(Feature { id: Some(group), properties, .. }) = holder.feature_mut() else { return };
    for property in properties {
        if depth < MAX_DEPTH
            && property.name == grp::groupMember
            && let Value::Link(link) = &property.value
            && let Some(id) = ids::linked(link)
            && let Some(&position) = hoisted.get(&(group.clone(), id.into()))
            && let Some(inline) = top_level[position].take()
        {
            property.value = inline.value;
            take_in_members(property, hoisted, top_level, depth + 1);
        }
    }
}

/// Prepares a building's storeys and units to become groups: what stands in them moves to the
/// building, and they link it.
pub(super) fn subdivisions_as_groups(
    building: &mut Feature,
    member: &mut Member,
    findings: &mut Findings,
) {
    if is_subdivision(building)
        || building.class == core::CityModel
        || !building.children().any(is_subdivision)
    {
        return;
    }
    let building_link = ids::link_to(&member.feature_id(building));
    // What moves out is appended, so a unit inside a storey gets its turn too.
    let mut index = 0;
    while index < building.properties.len() {
        if let Some(group) = building.properties[index].feature_mut()
            && is_subdivision(group)
        {
            let mut parts = replace_parts_with_links(group, member, findings);
            group.push(grp::parent, Value::Link(building_link.clone()));
            building.properties.append(&mut parts);
        }
        index += 1;
    }
}

fn is_subdivision(feature: &Feature) -> bool {
    matches!(feature.term(), bldg::Storey | bldg::BuildingUnit)
}

/// Makes group members of the parts of a storey or unit, and returns those that stood in it.
fn replace_parts_with_links(
    group: &mut Feature,
    member: &mut Member,
    findings: &mut Findings,
) -> Vec<Property> {
    let group_id = member.feature_id(group);
    let mut moved = Vec::new();
    for property in &mut group.properties {
        let holds_part =
            property.name == core::boundary || property.name.module() == Some(Module::Building);
        if !holds_part {
            continue;
        }
        let source = property.name.to_compact_string();
        match &mut property.value {
            Value::Feature(part) if is_city_object(part.term(), Version::V3) => {
                findings.add(Code::ObjectMoved, part.place(), &part.class);
                // It comes first, since where the part's geometry may go depends on it.
                part.properties.insert(0, Generic::string(marker::PARENT, &group_id).into());
                part.push_generic(marker::SOURCE_PROPERTY, &source);
                let link = Value::Link(ids::link_to(&member.feature_id(part)));
                moved.push(std::mem::replace(property, Property::new(grp::groupMember, link)));
            }
            Value::Link(_) if property.name != bldg::address => {
                let link = property.value.clone();
                *property = Property::new(grp::groupMember, link).with(plain::role, source);
            }
            _ => {}
        }
    }
    moved
}
