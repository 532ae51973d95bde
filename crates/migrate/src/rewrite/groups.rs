//! Groups, and the storeys and units that become groups.

use cityconv_model::vocabulary::{Class, bldg, core, grp, plain};
use cityconv_model::{
    Code, Feature, Findings, Generic, Member, Module, Property, Value, Version, ids, marker,
};
use compact_str::ToCompactString;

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
            findings.add(
                Code::ObjectMoved,
                feature.place(),
                "an inline group member is now at the top level",
            );
            hoisted.push(Property::new(
                core::cityObjectMember,
                std::mem::replace(&mut property.value, link),
            ));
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
    let is_subdivision =
        |feature: &Feature| matches!(feature.term(), bldg::Storey | bldg::BuildingUnit);
    if is_subdivision(building)
        || building.class == core::CityModel
        || !building.children().any(is_subdivision)
    {
        return;
    }
    let parent = ids::link_to(&member.feature_id(building));
    // What moves out is appended, so a unit inside a storey gets its turn too.
    let mut index = 0;
    while let Some(property) = building.properties.get_mut(index) {
        index += 1;
        let Some(group) = property.feature_mut().filter(|feature| is_subdivision(feature)) else {
            continue;
        };
        let (id, mut moved) = (member.feature_id(group), Vec::new());
        for property in &mut group.properties {
            let source = property.name.to_compact_string();
            let is_part =
                property.name == core::boundary || property.name.module() == Some(Module::Building);
            match &mut property.value {
                Value::Feature(part)
                    if is_part
                        && part.term().class(Version::V3).is_some_and(Class::is_city_object) =>
                {
                    findings.add(Code::ObjectMoved, part.place(), &part.class);
                    // It comes first, since where the part's geometry may go depends on it.
                    part.properties.insert(0, Generic::string(marker::PARENT, &id).into());
                    part.push_generic(marker::SOURCE_PROPERTY, &source);
                    let link = Value::Link(ids::link_to(&member.feature_id(part)));
                    moved.push(std::mem::replace(property, Property::new(grp::groupMember, link)));
                }
                Value::Link(_) if is_part && property.name != bldg::address => {
                    *property = Property::new(grp::groupMember, property.value.clone())
                        .with(plain::role, source);
                }
                _ => {}
            }
        }
        group.push(grp::parent, Value::Link(parent.clone()));
        building.properties.append(&mut moved);
    }
}
