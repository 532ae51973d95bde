//! xAL 2 and xAL 3.

use cityconv_model::address::{self, Field, Part};
use cityconv_model::vocabulary::core;
use cityconv_model::{Code, Feature, Findings, Module, Text, Version};
use foldhash::HashSet;

/// How many lost types of one address are named.
const MAX_REPORTED: usize = 100;

/// Rebuilds an address in the xAL of `target`, unless it is in that one already.
pub(super) fn rewrite(feature: &mut Feature, target: Version, findings: &mut Findings) {
    if feature.class != core::Address || !has_other_xal(feature, target) {
        return;
    }
    let parts = address::parts(feature);
    for part in &parts {
        if matches!(part.field, Field::Other(_)) {
            findings.add(Code::AddressChanged, feature.place(), part.field.key());
        }
    }
    let old_kinds: Vec<Text> = address::kinds(feature).into_iter().map(Text::from).collect();
    feature.take(|property| property.name == core::xalAddress);
    feature.push(core::xalAddress, address::tree(&parts, target));
    report_lost_kinds(feature, &old_kinds, &parts, findings);
}

/// Whether an address has a tree in the xAL that `target` does not use.
fn has_other_xal(address: &Feature, target: Version) -> bool {
    address.any_property(|property| {
        let Some(module) = property.feature().and_then(|tree| tree.class.module()) else {
            return false;
        };
        matches!(module, Module::Xal2 | Module::Xal3) && !module.is_in(target)
    })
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
