//! Where the elements of an ADE stand among the standard properties.
//!
//! Only the ADE's schema knows that, and a migration moves the standard properties. So each element
//! remembers the properties that it followed, and is put behind the last of them again.

use cityconv_model::{Extensions, Feature, Member, Property, Term};

/// Notes the order while the member is as it was read, if it has content of an ADE.
pub(crate) fn note_order(member: &mut Member) {
    if member.extensions.is_some() {
        return;
    }
    let mut extensions = Extensions::new(member.version);
    let mut has_any = false;
    let mut note = |feature: &mut Feature| {
        has_any |= feature.class.is_extension();
        let mut previous = Term::UNKNOWN;
        for property in &feature.properties {
            if property.name.is_extension() {
                has_any = true;
                if previous != Term::UNKNOWN {
                    extensions.note(&property.name, previous);
                }
            } else {
                has_any |= is_ade(property);
                previous = property.term();
            }
        }
    };
    for feature in member.root.children_mut() {
        visit_standard(feature, &mut note);
    }
    if has_any {
        member.extensions = Some(Box::new(extensions));
    }
}

/// Sorts the properties of a member that has been fitted to a version.
pub(crate) fn arrange(member: &mut Member, extensions: &Extensions) {
    let version = member.version;
    let mut sort = |feature: &mut Feature| {
        let Some(class) = version.class(feature.term()) else { return };
        if feature.properties.iter().any(|property| property.name.is_extension()) {
            let rank_of = |term: Term| class.slot(term).map(|slot| slot.rank);
            let mut standard_rank = 0;
            let mut extension_rank = 0;
            let mut ranked = Vec::with_capacity(feature.properties.len());
            for property in std::mem::take(&mut feature.properties) {
                if property.name.is_extension() {
                    let ranks = extensions
                        .followed(&property.name)
                        .iter()
                        .filter_map(|&term| rank_of(term));
                    extension_rank = ranks.fold(extension_rank, u8::max);
                    ranked.push(((extension_rank, true), property));
                } else {
                    standard_rank = rank_of(property.term()).unwrap_or(standard_rank);
                    ranked.push(((standard_rank, false), property));
                }
            }
            ranked.sort_by_key(|&(rank, _)| rank);
            feature.properties = ranked.into_iter().map(|(_, property)| property).collect();
        }
    };
    for feature in member.root.children_mut() {
        visit_standard(feature, &mut sort);
    }
}

/// Calls `visit` for a feature and those below it that are not inside the content of an ADE.
pub(super) fn visit_standard(feature: &mut Feature, visit: &mut impl FnMut(&mut Feature)) {
    for property in &mut feature.properties {
        if !is_ade(property)
            && let Some(child) = property.feature_mut()
        {
            visit_standard(child, visit);
        }
    }
    visit(feature);
}

/// Whether an ADE has added the property to a standard class.
pub(super) fn is_ade(property: &Property) -> bool {
    property.name.is_extension()
        || property.feature().is_some() && crate::mapping::is_extension_hook(&property.name)
}
