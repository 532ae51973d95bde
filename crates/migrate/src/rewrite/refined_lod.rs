//! Refined levels of detail such as 1.3, which CityJSON has and no CityGML does.

use std::collections::BTreeSet;

use cityconv_model::vocabulary::plain;
use cityconv_model::{Code, Feature, Findings, Lod, Member, marker};

/// The finest refinement that an object has of each level, from 0 to 4.
type Finest = [Option<Lod>; 5];

/// Where an object has 1.2 and 1.3, only the finer stays, and an attribute says which it is.
pub(crate) fn keep_finest(member: &mut Member, findings: &mut Findings) {
    if !member.root.any_property(|property| property.attribute(plain::lod).is_some()) {
        return;
    }
    member.root.visit_mut(&mut |feature| {
        let finest = choose_finest(feature, findings);
        remove_coarser(feature, &finest);
        for lod in finest.into_iter().flatten() {
            if lod.refinement.is_some() {
                feature.push_generic(&format!("{}{}", marker::LOD, lod.level), &lod.to_string());
            }
        }
    });
    member.rehome_geometry();
}

/// Chooses among the levels of an object and its surfaces, and reports the others as lost.
fn choose_finest(feature: &Feature, findings: &mut Findings) -> Finest {
    let mut lods = BTreeSet::new();
    feature.visit_with_surfaces(&mut |_, property| {
        if let Some(lod) = property.lod() {
            lods.insert(lod);
        }
    });
    let mut finest = Finest::default();
    for lod in lods {
        if let Some(coarser) = finest[usize::from(lod.level)].replace(lod) {
            let detail = format_args!("LoD{coarser} beside LoD{lod}");
            findings.add(Code::LodLost, feature.place(), detail);
        }
    }
    finest
}

/// Removes the geometry that was not chosen, and each surface that this leaves with nothing.
fn remove_coarser(feature: &mut Feature, finest: &Finest) {
    feature.properties.retain_mut(|property| {
        if let Some(surface) = property.feature_mut()
            && surface.is_surface()
            && surface.any_property(|inner| inner.lod().is_some())
        {
            remove_coarser(surface, finest);
            return !surface.properties.is_empty() || surface.id.is_some();
        }
        let lod = property.lod();
        property.take_attribute(plain::lod);
        lod.is_none_or(|lod| finest[usize::from(lod.level)] == Some(lod))
    });
}
