//! xAL 2 and xAL 3.

use cityconv_model::address::{self, Field, Part};
use cityconv_model::vocabulary::core;
use cityconv_model::{Code, Feature, Findings, Module, Name, Property, Term, Text, Value, Version};
use foldhash::HashSet;

use crate::schema::holds_xal;

/// How many lost types of one address are named.
const MAX_REPORTED: usize = 100;

/// Rebuilds an address in the xAL of `target`, unless it has one tree of that already.
pub(crate) fn rewrite(feature: &mut Feature, target: Version, findings: &mut Findings) {
    if feature.class != core::Address {
        return;
    }
    wrap_bare_xal(feature, findings);
    if feature.all(core::xalAddress).count() == 1
        && feature.all(core::xalAddress).all(|tree| holds_xal(tree, target))
    {
        return;
    }
    report_faulty_tree(feature, findings);
    release_other_content(feature);
    let parts = address::parts(feature);
    for part in &parts {
        if matches!(part.field, Field::Other(_)) {
            findings.add(Code::AddressChanged, feature.place(), part.field.key());
        }
    }
    let old_kinds: Vec<Text> = address::kinds(feature).into_iter().map(Text::from).collect();
    let nameless = address::nameless_levels(feature);
    feature.take(|property| property.name == core::xalAddress);
    feature.push(core::xalAddress, address::tree_with_levels(&parts, &nameless, target));
    report_lost_kinds(feature, &old_kinds, &parts, findings);
}

/// Reports the faults in the xAL of a source that go away when its address is rebuilt.
pub(super) fn report_repairs(feature: &Feature, source: Version, findings: &mut Findings) {
    if feature.class != core::Address {
        return;
    }
    // A tree without a line was restored, and may be of any version.
    for tree in feature.all(core::xalAddress).filter(|tree| tree.line != 0) {
        if tree.feature().is_some_and(|root| is_xal(&root.class)) && !holds_xal(tree, source) {
            let place = feature.place().at(tree.line);
            findings.add(
                Code::NamespaceRepaired,
                place,
                "an address in the xAL of another version",
            );
        }
    }
    for element in address::misspelt(feature) {
        findings.add(Code::NamespaceRepaired, feature.place().at(element.line), &element.name);
    }
}

fn is_xal(name: &Name) -> bool {
    matches!(name.module(), Some(Module::Xal2 | Module::Xal3))
}

/// Puts `xalAddress` around the xAL that stands directly in the address.
fn wrap_bare_xal(address: &mut Feature, findings: &mut Findings) {
    for bare in address.take(|property| is_xal(&property.name)) {
        let detail = format_args!("{} around {}", core::xalAddress, bare.name);
        findings.add(Code::ElementSupplied, address.place().at(bare.line), detail);
        let is_root = matches!(
            (bare.name.module(), bare.name.local()),
            (Some(Module::Xal2), "AddressDetails") | (Some(Module::Xal3), "Address")
        );
        let value = match bare.value {
            Value::Group(properties) if is_root => {
                Feature { properties, attributes: bare.attributes, ..Feature::new(bare.name) }
                    .into()
            }
            _ => Value::Group(vec![bare]),
        };
        address.push(core::xalAddress, value);
    }
}

/// An address must have exactly one tree.
fn report_faulty_tree(address: &Feature, findings: &mut Findings) {
    let is_tree = |property: &Property| property.feature().is_some_and(|root| is_xal(&root.class));
    if address.all(core::xalAddress).count() != 1 || !address.all(core::xalAddress).all(is_tree) {
        findings.add(Code::ElementSupplied, address.place(), "one xAL tree for the address");
    }
}

/// Hands what is no text of the address to the address itself, so that it outlives the tree.
fn release_other_content(address: &mut Feature) {
    let mut trees = Feature::new(core::Address);
    trees.properties = address.take(|property| property.name == core::xalAddress);
    trees.retain_properties(&mut |part| {
        let is_other = match &part.value {
            Value::Feature(feature) => feature.class.module().is_some_and(Module::is_citygml),
            Value::Literal(_) | Value::Group(_) => false,
            _ => true,
        };
        if !is_other {
            return true;
        }
        let mut released = part.clone();
        if matches!(part.term(), core::xalAddress | Term::ANONYMOUS) {
            released.name = Name::standard(Module::Core, "addressContent");
        }
        address.properties.push(released);
        false
    });
    address.properties.append(&mut trees.properties);
}

/// Reports each xAL type that the rebuilt address has neither as a type nor in a part's name.
fn report_lost_kinds(
    rebuilt: &Feature,
    old_kinds: &[Text],
    parts: &[Part],
    findings: &mut Findings,
) {
    let kept: HashSet<&str> = address::kinds(rebuilt).into_iter().collect();
    let missing = old_kinds.iter().filter(|kind| !kept.contains(kind.as_str()));
    for kind in missing.take(MAX_REPORTED) {
        let is_in_a_name = parts.iter().any(|part| part.field.key().ends_with(kind.as_str()));
        if !is_in_a_name {
            findings.add(Code::ValueLost, rebuilt.place(), format_args!("the xAL type {kind}"));
        }
    }
}
