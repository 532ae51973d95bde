//! Values that 3.0 spells in more detail.
//!
//! Going down, a value is converted and then converted back. If that does not give the same, it
//! says more than the older form can, and is also kept whole as a generic attribute. Going up, the
//! older form then gives way to it.

use cityconv_model::vocabulary::{Class, Kind, bldg, con, core, generics, grp, plain};
use cityconv_model::{
    Code, Feature, Findings, Literal, Module, Place, Property, Qualifier, Term, Text, Value,
    Version, lexical,
};
use compact_str::format_compact;
use foldhash::HashMap;

use super::heights;
use crate::generic_form::encode::as_generic;
use crate::mapping::{self, is_unit};

/// A property in its two forms, and the conversions between them.
struct Refinement {
    /// The property up to 2.0, in any module.
    old: Term,
    new: Term,
    /// The value in 3.0; `None` if it has that form already, or is invalid.
    up: fn(&Property) -> Option<Value>,
    /// The property up to 2.0, without its name; `None` if it has that form already, or is invalid.
    down: fn(&Property) -> Option<Property>,
    /// The finding for what going up has to assume.
    assumes: Option<Code>,
}

#[rustfmt::skip]
const REFINEMENTS: &[Refinement] = &[
    Refinement { old: core::creationDate, new: core::creationDate, up: midnight, down: day, assumes: None },
    Refinement { old: core::terminationDate, new: core::terminationDate, up: midnight, down: day, assumes: None },
    Refinement { old: bldg::yearOfConstruction, new: con::dateOfConstruction, up: new_year, down: year, assumes: Some(Code::YearAsDate) },
    Refinement { old: bldg::yearOfDemolition, new: con::dateOfDemolition, up: new_year, down: year, assumes: Some(Code::YearAsDate) },
    Refinement { old: bldg::measuredHeight, new: con::height, up: height, down: measured_height, assumes: Some(Code::HeightAssumed) },
    Refinement { old: core::externalReference, new: core::externalReference, up: target_resource, down: external_object, assumes: None },
    Refinement { old: grp::groupMember, new: grp::groupMember, up: role, down: group_member, assumes: None },
];

pub(super) fn up(feature: &mut Feature, findings: &mut Findings) {
    if feature.class == grp::Role {
        return;
    }
    let id = feature.id.as_deref();
    for property in &mut feature.properties {
        let Some(rule) = rule_for(property, |rule| rule.old) else { continue };
        let Some(value) = (rule.up)(property) else { continue };
        property.take_attribute(plain::role);
        property.name = rule.new.into();
        property.value = value;
        if let Some(code) = rule.assumes {
            findings.add(code, Place { object: id, line: property.line }, "");
        }
    }
}

pub(super) fn down(feature: &mut Feature, findings: &mut Findings) {
    let Some(class) = class_in_v2(feature.term()) else { return };
    let mut kept_whole = Vec::new();
    let whole_height = heights::position_of_whole(feature);
    for index in 0..feature.properties.len() {
        let property = &feature.properties[index];
        let Some(rule) = rule_for(property, |rule| rule.new) else { continue };
        if rule.new == con::height && whole_height != Some(index) {
            continue;
        }
        let Some(old) = older_form(property, rule, class, &feature.properties[..index]) else {
            continue;
        };
        let is_exact = (rule.up)(&old)
            .is_some_and(|again| content(&Property::new(rule.new, again)) == content(property));
        let new = std::mem::replace(&mut feature.properties[index], old);
        if is_exact {
            continue;
        }
        findings.add(Code::ValueAsGeneric, feature.place().at(new.line), &new.name);
        if let Some(generic) = as_generic(new, None, &mut Vec::new()) {
            kept_whole.push(generic.into());
        }
    }
    feature.properties.append(&mut kept_whole);
}

/// The class that a feature is going to have in 2.0.
fn class_in_v2(class: Term) -> Option<&'static Class> {
    if let Some(candidate) = mapping::classes_for(class, Version::V2).next() {
        Some(candidate.class)
    } else if mapping::is_city_object(class, Version::V3) {
        Version::V2.class(generics::GenericCityObject)
    } else {
        None
    }
}

/// The property as 2.0 spells it, if `class` has a slot for it that the `earlier` ones left free.
fn older_form(
    property: &Property,
    rule: &Refinement,
    class: &'static Class,
    earlier: &[Property],
) -> Option<Property> {
    let slot = mapping::slots_for(rule.old, rule.old.local(), class).next()?;
    if !slot.repeats && earlier.iter().any(|other| other.name == slot.name) {
        return None;
    }
    let old = (rule.down)(property)?;
    Some(Property { name: slot.name.into(), line: property.line, ..old })
}

/// The rule that has the property on one side. A building's rule serves bridges and tunnels too.
fn rule_for(property: &Property, side: fn(&Refinement) -> Term) -> Option<&'static Refinement> {
    if property.name.is_extension() {
        return None;
    }
    let term = property.term();
    let local = term.local();
    let is_namesake =
        |other: Term| other == term || other.module() == Module::Building && other.local() == local;
    REFINEMENTS.iter().find(|rule| is_namesake(side(rule)))
}

/// Removes the older form of each value that is also there in full.
pub(crate) fn drop_older_duplicates(feature: &mut Feature) {
    // How often each older form is to be expected, by its name and content.
    let mut expected: HashMap<_, usize> = HashMap::default();
    for property in &feature.properties {
        // Only a restored value has no line.
        if property.line == 0
            && let Some(rule) = rule_for(property, |rule| rule.new)
            && let Some(old) = (rule.down)(property)
        {
            *expected.entry((rule.old.local(), content(&old))).or_default() += 1;
        }
    }
    if expected.is_empty() {
        return;
    }
    feature.properties.retain(|property| {
        let Some(rule) = rule_for(property, |rule| rule.old) else { return true };
        let has_newer_form = (rule.down)(property).is_some();
        if !has_newer_form
            && let Some(count) = expected.get_mut(&(rule.old.local(), content(property)))
            && *count > 0
        {
            *count -= 1;
            return false;
        }
        true
    });
}

/// All that a property says, without the names around it.
fn content(property: &Property) -> Vec<String> {
    let mut found = Vec::new();
    property.visit(&mut |inner| {
        found.extend(inner.attributes.iter().map(|attribute| attribute.value.to_string()));
        match &inner.value {
            Value::Literal(Literal { text, qualifier }) => {
                found.push(format!("{} {qualifier:?}", text.trim_ascii()))
            }
            Value::Link(link) => found.push(link.to_string()),
            Value::Feature(feature) if let Some(id) = &feature.id => found.push(id.to_string()),
            _ => {}
        }
    });
    found.sort();
    found
}

fn unnamed(value: impl Into<Value>) -> Option<Property> {
    Some(Property::new(Term::ANONYMOUS, value))
}

fn midnight(property: &Property) -> Option<Value> {
    let (day, zone) = lexical::date(property.text()?)?;
    Some(Literal::from(Text::from(day) + "T00:00:00" + zone).into())
}

fn day(property: &Property) -> Option<Property> {
    let (day, _, zone) = lexical::date_time(property.text()?)?;
    unnamed(Literal::from(format_compact!("{day}{zone}")))
}

fn new_year(property: &Property) -> Option<Value> {
    let (year, zone) = lexical::year(property.text()?)?;
    Some(Literal::from(format_compact!("{year}-01-01{zone}")).into())
}

fn year(property: &Property) -> Option<Property> {
    let (day, zone) = lexical::date(property.text()?)?;
    let year = &day[..day.len() - "-01-01".len()];
    unnamed(Literal::from(format_compact!("{year}{zone}")))
}

fn height(property: &Property) -> Option<Value> {
    let Value::Literal(value) = &property.value else { return None };
    let Qualifier::Unit(unit) = &value.qualifier else { return None };
    if !Kind::Measure.accepts(&value.text) || !is_unit(unit, Version::V3) {
        return None;
    }
    let height = Feature::new(con::Height)
        .with(con::highReference, "topOfConstruction")
        .with(con::lowReference, "lowestGroundPoint")
        .with(con::status, "measured")
        .with(con::value, value.clone());
    Some(height.into())
}

fn measured_height(property: &Property) -> Option<Property> {
    unnamed(property.feature()?.get(con::value)?.value.clone())
}

fn target_resource(property: &Property) -> Option<Value> {
    let Value::Group(parts) = &property.value else { return None };
    let mut reference = Feature::new(core::ExternalReference);
    for part in parts {
        let (name, text) = match (part.term(), part.children()) {
            (core::externalObject, [object]) => (core::targetResource, object.text()?),
            (core::informationSystem, _) => (core::informationSystem, part.text()?),
            _ => return None,
        };
        if !lexical::is_uri(text) || reference.get(name).is_some() {
            return None;
        }
        reference.push(name, text);
    }
    reference.get(core::targetResource).is_some().then(|| reference.into())
}

fn external_object(property: &Property) -> Option<Property> {
    let reference = property.feature()?;
    let target = reference.text(core::targetResource)?;
    let name = if lexical::has_scheme(target) { core::uri } else { core::name };
    let object = Property::new(name, target);
    let mut parts = Vec::from_iter(reference.get(core::informationSystem).cloned());
    parts.push(Property::new(core::externalObject, Value::Group(vec![object])));
    unnamed(Value::Group(parts))
}

fn role(property: &Property) -> Option<Value> {
    let link @ Value::Link(_) = &property.value else { return None };
    let mut role = Feature::new(grp::Role);
    if let Some(text) = property.attribute(plain::role) {
        role.push(grp::role, text);
    }
    Some(role.with(grp::groupMember, link.clone()).into())
}

fn group_member(property: &Property) -> Option<Property> {
    let role = property.feature().filter(|role| role.class == grp::Role)?;
    let member = unnamed(role.get(grp::groupMember)?.value.clone())?;
    match role.text(grp::role) {
        Some(text) => Some(member.with(plain::role, text)),
        None => Some(member),
    }
}
