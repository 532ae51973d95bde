//! Groups, and the storeys and units that become groups.

use cityconv_model::vocabulary::{bldg, core, grp, plain};
use cityconv_model::{
    Code, Feature, Findings, Generic, Member, Module, Property, Value, Version, ids, marker,
};
use compact_str::ToCompactString;

use crate::mapping::is_city_object;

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
    let mut hoisted = Vec::new();
    root.retain_properties(&mut |property| {
        if is_inline(property)
            && let Some(feature) = property.feature_mut()
        {
            let link = Value::Link(ids::link_to(&member.feature_id(feature)));
            let detail = "an inline group member is now at the top level";
            findings.add(Code::ObjectMoved, feature.place(), detail);
            let inline = std::mem::replace(&mut property.value, link);
            hoisted.push(Property::new(core::cityObjectMember, inline));
        }
        true
    });
    root.properties.append(&mut hoisted);
    member.root = root;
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
