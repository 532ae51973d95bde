//! LoD4, which 3.0 does not have.

use cityconv_model::vocabulary::{bldg, brid, con, dem, tun};
use cityconv_model::{
    Code, Feature, Findings, Hint, Member, Name, Namespace, Property, Version, marker,
};

use super::displaced;

/// What becomes of a member that has both LoD3 and LoD4, where the target has no LoD4.
#[derive(Clone, Copy, PartialEq, Eq, Default, Debug)]
#[non_exhaustive]
pub enum Lod4 {
    /// LoD4 becomes LoD3, and the old LoD3 is carried in attributes.
    #[default]
    Replace,
    /// LoD3 stays, and LoD4 is carried in attributes.
    Drop,
}

/// Whether a top-level feature has both LoD3 and LoD4, so that one gives way in 3.0.
pub fn has_lod3_beside_lod4(member: &Member) -> bool {
    member.features().any(|feature| has_lod(feature, 4) && has_lod(feature, 3))
}

/// Turns the LoD4 of each top-level feature into LoD3. Where it has both, `choice` says which is
/// set aside.
pub(super) fn fold_lod4(member: &mut Member, choice: Lod4, findings: &mut Findings) {
    let mut has_marked = false;
    for feature in member.root.children_mut() {
        if !has_lod(feature, 4) {
            if has_interior_at_lod3(feature) && member.version < Version::V3 {
                // Going back, this would otherwise be taken for LoD4.
                feature.push_generic(marker::SOURCE_LOD, "3");
            }
        } else if has_lod(feature, 3) {
            keep_one_of_both(feature, choice, findings);
            has_marked = true;
        } else {
            lower_lod4(feature, findings);
        }
    }
    if has_marked {
        displaced::set_aside_marked(member);
    }
}

fn keep_one_of_both(feature: &mut Feature, choice: Lod4, findings: &mut Findings) {
    match choice {
        Lod4::Replace => {
            mark_lod(feature, 3, findings);
            lower_lod4(feature, findings);
        }
        Lod4::Drop => {
            mark_lod(feature, 4, findings);
            // A relief must not go on stating the level that has given way.
            if let Some(stated) =
                feature.properties.iter_mut().find(|own| stated_lod(own) == Some(4))
            {
                displaced::mark(stated);
                feature.push(dem::lod, "3");
            }
        }
    }
}

fn mark_lod(feature: &mut Feature, lod: u8, findings: &mut Findings) {
    feature.visit_properties_mut(&mut |property| {
        if is_at_lod(property, lod) {
            displaced::mark(property);
        }
    });
    let detail = format_args!("LoD{lod}");
    findings.add_hinted(Code::ContentCarried, feature.place(), Hint::Lod4, detail);
}

fn lower_lod4(feature: &mut Feature, findings: &mut Findings) {
    renumber(&mut feature.properties, 4, 3);
    if feature.take_generic(marker::RAISED_LOD).is_none() || !has_interior_at_lod3(feature) {
        feature.push_generic(marker::SOURCE_LOD, "4");
    }
    findings.add(Code::LodChanged, feature.place(), "LoD4 is now LoD3");
}

/// Gives LoD4 back to a feature that has recorded it.
pub(crate) fn restore_lod4(feature: &mut Feature) {
    if feature.generic(marker::SOURCE_LOD) == Some("4") {
        feature.take_generic(marker::SOURCE_LOD);
        renumber(&mut feature.properties, 3, 4);
    }
    if feature.all(dem::lod).any(displaced::is_marked) {
        feature.take(|property| property.name == dem::lod && !displaced::is_marked(property));
    }
}

/// Up to 2.0 an interior exists only at LoD4, so a construction with one at LoD3 goes there.
pub(super) fn raise_interiors(feature: &mut Feature, findings: &mut Findings) {
    if feature.take_generic(marker::SOURCE_LOD).is_none()
        && has_interior_at_lod3(feature)
        && !has_lod(feature, 4)
    {
        renumber(&mut feature.properties, 3, 4);
        feature.push_generic(marker::RAISED_LOD, "3");
        findings.add(Code::LodChanged, feature.place(), "LoD3 with an interior is now LoD4");
    }
}

fn has_interior_at_lod3(feature: &Feature) -> bool {
    feature.any_property(|property| {
        property.feature().is_some_and(|part| is_interior(part) && has_lod(part, 3))
    })
}

fn is_interior(part: &Feature) -> bool {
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
}

fn has_lod(feature: &Feature, lod: u8) -> bool {
    // A whole relief has no geometry, so the level that it states counts only where it must change.
    let own_level_counts = feature.class != dem::ReliefFeature || lod == 4;
    let states_lod = |property: &Property| stated_lod(property) == Some(lod);
    own_level_counts && feature.properties.iter().any(states_lod)
        || feature.any_property(|property| is_at_lod(property, lod))
}

/// Whether the property holds a geometry or a relief component of this level.
#[inline]
fn is_at_lod(property: &Property, lod: u8) -> bool {
    property.name.lod() == Some(lod) || relief_component_lod(property) == Some(lod)
}

/// A relief states its level of detail as a value.
fn stated_lod(property: &Property) -> Option<u8> {
    if property.name != dem::lod {
        return None;
    }
    property.text()?.parse().ok()
}

fn relief_component_lod(property: &Property) -> Option<u8> {
    if property.name != dem::reliefComponent {
        return None;
    }
    stated_lod(property.feature()?.get(dem::lod)?)
}

/// A level that gives way keeps its number.
fn renumber(properties: &mut [Property], from: u8, to: u8) {
    for property in properties.iter_mut().filter(|property| !displaced::is_marked(property)) {
        if stated_lod(property) == Some(from) {
            property.value = to.to_string().as_str().into();
        } else if property.name.lod() == Some(from) {
            property.name = with_lod(&property.name, to);
        }
        if let Some(children) = property.children_mut() {
            renumber(children, from, to);
        }
    }
}

/// A name such as `lod4Solid` with another level.
fn with_lod(name: &Name, lod: u8) -> Name {
    let namespace = name.namespace().cloned().unwrap_or(Namespace::Standard(name.term().module()));
    let rest = &name.local()["lodN".len()..];
    Name::new(namespace, &format!("lod{lod}{rest}"))
}
