//! Refined levels of detail such as 1.3, which CityJSON has and no CityGML does.

use std::collections::BTreeSet;

use cityconv_model::vocabulary::{grp, plain};
use cityconv_model::{Attribute, Code, Feature, Findings, Lod, Member, Property, marker};

use super::displaced;

/// The finest refinement that an object has of each level, from 0 to 4.
type Finest = [Option<Lod>; 5];

/// Where an object has 1.2 and 1.3, the coarser is set aside, and an attribute says which the
/// other is.
pub(crate) fn keep_finest(member: &mut Member, findings: &mut Findings) {
    if !member.root.any_property(|property| property.attribute(plain::lod).is_some()) {
        return;
    }
    member.root.visit_mut(&mut |feature| {
        let finest = choose_finest(feature, findings);
        mark_coarser(feature, &finest);
        for lod in finest.into_iter().flatten() {
            if lod.refinement.is_some() {
                feature.push_generic(&format!("{}{}", marker::LOD, lod.level), &lod.to_string());
            }
        }
    });
    displaced::set_aside_marked(member);
}

/// Chooses among the levels of an object and its surfaces, and reports the others.
fn choose_finest(feature: &Feature, findings: &mut Findings) -> Finest {
    let mut lods = BTreeSet::new();
    feature.visit_with_surfaces(&mut |_, property| {
        if let Some(lod) = property.lod()
            && !displaced::is_marked(property)
        {
            lods.insert(lod);
        }
    });
    let mut finest = Finest::default();
    for lod in lods {
        if let Some(coarser) = finest[usize::from(lod.level)].replace(lod) {
            let detail = format_args!("LoD{coarser} beside LoD{lod}");
            findings.add(Code::ContentCarried, feature.place(), detail);
        }
    }
    finest
}

/// Marks the geometry that was not chosen. The rest loses its refinement.
fn mark_coarser(feature: &mut Feature, finest: &Finest) {
    visit_geometry(feature, &mut |property, lod| {
        if finest[usize::from(lod.level)] == Some(lod) {
            property.take_attribute(plain::lod);
        } else {
            displaced::mark(property);
        }
    });
}

/// Where a coarser level has come back, the finer one names its refinement again.
pub(crate) fn restore_refinements(feature: &mut Feature) {
    let is_record = |property: &Property| {
        property.generic().is_some_and(|generic| generic.name.starts_with(marker::LOD))
    };
    if !feature.properties.iter().any(is_record) || !feature.any_property(displaced::is_marked) {
        return;
    }
    for record in feature.take(is_record) {
        let Some(finer) = record.generic().and_then(|record| Lod::parse(&record.value.text)) else {
            feature.properties.push(record);
            continue;
        };
        visit_geometry(feature, &mut |property, lod| {
            if lod.level == finer.level && lod.refinement.is_none() {
                let value = finer.to_string().into();
                property.attributes.push(Attribute { name: plain::lod.into(), value });
            }
        });
    }
}

/// Visits the unmarked geometry of an object and of its surfaces.
fn visit_geometry(feature: &mut Feature, visit: &mut impl FnMut(&mut Property, Lod)) {
    for property in &mut feature.properties {
        if displaced::is_marked(property) {
            continue;
        }
        if let Some(lod) = property.lod() {
            visit(property, lod);
        } else if property.name != grp::groupMember
            && let Some(surface) = property.feature_mut().filter(|child| child.is_surface())
        {
            visit_geometry(surface, visit);
        }
    }
}
