//! xAL 2 and xAL 3.

use cityconv_model::address::{self, Field};
use cityconv_model::vocabulary::core;
use cityconv_model::{Code, Feature, Findings, Module, Text, Version};
use foldhash::HashSet;

/// How many lost types of one address are named.
const MAX_REPORTED: usize = 100;

/// Rebuilds an address in the xAL of `target`, unless it is in that one already.
pub(super) fn rewrite(feature: &mut Feature, target: Version, findings: &mut Findings) {
    let is_foreign =
        |module: Module| matches!(module, Module::Xal2 | Module::Xal3) && !module.is_in(target);
    if feature.class != core::Address
        || !feature.any_property(|p| {
            p.feature().and_then(|tree| tree.class.module()).is_some_and(is_foreign)
        })
    {
        return;
    }
    let parts = address::parts(feature);
    for part in parts.iter().filter(|part| matches!(part.field, Field::Other(_))) {
        findings.add(Code::AddressChanged, feature.place(), part.field.key());
    }
    let kinds: Vec<Text> = address::kinds(feature).into_iter().map(Text::from).collect();
    feature.take(|property| property.name == core::xalAddress);
    feature.push(core::xalAddress, address::tree(&parts, target));
    let kept: HashSet<&str> = address::kinds(feature).into_iter().collect();
    let is_in_a_name = |kind: &str| parts.iter().any(|part| part.field.key().ends_with(kind));
    let missing = kinds.iter().filter(|kind| !kept.contains(kind.as_str())).take(MAX_REPORTED);
    for kind in missing.filter(|kind| !is_in_a_name(kind)) {
        findings.add(Code::ValueLost, feature.place(), format_args!("the xAL type {kind}"));
    }
}
