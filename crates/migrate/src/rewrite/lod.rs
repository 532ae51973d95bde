//! LoD4, which 3.0 does not have, and refined levels, which no CityGML has.

use std::collections::BTreeSet;

use cityconv_model::vocabulary::{bldg, brid, con, dem, plain, tun};
use cityconv_model::{
    Code, Feature, Findings, Lod, Member, Name, Namespace, Property, Version, marker,
};

use crate::Lod4;

/// Turns the LoD4 of each top-level feature into LoD3. Where it has both, `choice` says which is
/// lost.
pub(super) fn fold_lod4(member: &mut Member, choice: Lod4, findings: &mut Findings) {
    let mut has_removed = false;
    for feature in member.root.children_mut() {
        if !has_lod(feature, 4) {
            if has_interior_at_lod3(feature) && member.version < Version::V3 {
                // Going back, this would otherwise be taken for LoD4.
                feature.push_generic(marker::SOURCE_LOD, "3");
            }
            continue;
        }
        let has_both = has_lod(feature, 3);
        if has_both {
            let lost = if choice == Lod4::Drop { 4 } else { 3 };
            feature.retain_properties(&mut |property| {
                property.name.lod() != Some(lost) && relief_component_lod(property) != Some(lost)
            });
            findings.add_hinted(
                Code::LodLost,
                feature.place(),
                cityconv_model::Hint::Lod4,
                format_args!("LoD{lost}"),
            );
            has_removed = true;
        }
        if !has_both || choice == Lod4::Replace {
            renumber(feature, 4, 3);
            feature.push_generic(marker::SOURCE_LOD, "4");
            findings.add(Code::LodChanged, feature.place(), "LoD4 is now LoD3");
        } else if feature.text(dem::lod) == Some("4") {
            renumber(feature, 4, 3);
        }
    }
    if has_removed {
        member.rehome_geometry();
    }
}

/// Where an object has 1.2 and 1.3, only the finer stays, and an attribute says which it is.
pub(crate) fn keep_finest(member: &mut Member, findings: &mut Findings) {
    fn retain(feature: &mut Feature, finest: &[Option<Lod>; 5]) {
        feature.properties.retain_mut(|property| {
            let had_geometry =
                |surface: &Feature| surface.any_property(|inner| inner.lod().is_some());
            if let Some(surface) =
                property.feature_mut().filter(|child| child.is_surface() && had_geometry(child))
            {
                retain(surface, finest);
                return !surface.properties.is_empty() || surface.id.is_some();
            }
            let lod = property.lod();
            property.take_attribute(plain::lod);
            lod.is_none_or(|lod| finest[usize::from(lod.level)] == Some(lod))
        });
    }
    if !member.root.any_property(|property| property.attribute(plain::lod).is_some()) {
        return;
    }
    member.root.visit_mut(&mut |feature| {
        let mut lods = BTreeSet::new();
        feature.visit_with_surfaces(&mut |_, property| lods.extend(property.lod()));
        let mut finest = [None; 5];
        for &lod in &lods {
            if let Some(coarser) = finest[usize::from(lod.level)].replace(lod) {
                findings.add(
                    Code::LodLost,
                    feature.place(),
                    format_args!("LoD{coarser} beside LoD{lod}"),
                );
            }
        }
        retain(feature, &finest);
        for lod in finest.into_iter().flatten().filter(|lod| lod.refinement.is_some()) {
            feature.push_generic(&format!("{}{}", marker::LOD, lod.level), &lod.to_string());
        }
    });
    member.rehome_geometry();
}

pub(crate) fn restore_lod4(feature: &mut Feature) {
    if feature.generic(marker::SOURCE_LOD) == Some("4") {
        feature.take_generic(marker::SOURCE_LOD);
        renumber(feature, 3, 4);
    }
}

/// Up to 2.0 an interior exists only at LoD4, so a construction with one at LoD3 goes there.
pub(super) fn raise_interiors(feature: &mut Feature, findings: &mut Findings) {
    if feature.take_generic(marker::SOURCE_LOD).is_none() && has_interior_at_lod3(feature) {
        renumber(feature, 3, 4);
        findings.add(Code::LodChanged, feature.place(), "LoD3 with an interior is now LoD4");
    }
}

fn has_interior_at_lod3(feature: &Feature) -> bool {
    let is_interior = |part: &Feature| {
        part.text(con::relationToConstruction) == Some("inside")
            || matches!(
                part.term(),
                bldg::Room
                    | bldg::IntBuildingInstallation
                    | brid::IntBridgeInstallation
                    | tun::IntTunnelInstallation
                    | bldg::BuildingRoom
                    | bldg::BuildingFurniture
                    | brid::BridgeRoom
                    | brid::BridgeFurniture
                    | tun::HollowSpace
                    | tun::TunnelFurniture
            )
    };
    feature.any_property(|property| {
        property.feature().is_some_and(|part| is_interior(part) && has_lod(part, 3))
    })
}

fn has_lod(feature: &Feature, lod: u8) -> bool {
    let is_component =
        |property: &Property| property.name != dem::lod || feature.class != dem::ReliefFeature;
    let own = feature
        .properties
        .iter()
        .filter(|p| is_component(p) || lod == 4)
        .any(|p| stated_lod(p) == Some(lod));
    own || feature.any_property(|property| {
        property.name.lod() == Some(lod) || relief_component_lod(property) == Some(lod)
    })
}

/// A relief states its level of detail as a value.
fn stated_lod(property: &Property) -> Option<u8> {
    property.text().filter(|_| property.name == dem::lod)?.parse().ok()
}

fn relief_component_lod(property: &Property) -> Option<u8> {
    stated_lod(property.feature().filter(|_| property.name == dem::reliefComponent)?.get(dem::lod)?)
}

fn renumber(feature: &mut Feature, from: u8, to: u8) {
    feature.visit_properties_mut(&mut |property| {
        if stated_lod(property) == Some(from) {
            property.value = to.to_string().as_str().into();
        } else if property.name.lod() == Some(from) {
            let namespace = property
                .name
                .namespace()
                .cloned()
                .unwrap_or(Namespace::Standard(property.term().module()));
            property.name =
                Name::new(namespace, &format!("lod{to}{}", &property.name.local()[4..]));
        }
    });
}
