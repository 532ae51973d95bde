//! Checks links to features, and adds the `#` that links often lack.

use cityconv_model::vocabulary::{Kind, core};
use cityconv_model::{
    Code, Feature, Findings, Geometry, Member, Place, Property, Text, Value, Version, appearance,
    ids,
};

/// What is known about the feature that a link names.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Verdict {
    /// It is in the output, or may be.
    Sound,
    /// It was never in the file. The link stays, as it may mean an object of another tile.
    Dangling,
    /// A filter took it out, and the link goes with it.
    Filtered,
    /// The conversion lost it, and the link goes with it.
    Lost,
}

/// Adds each missing `#`, and treats the links to features as `judge` says of their ids.
pub fn repair_links(member: &mut Member, judge: &dyn Fn(&str) -> Verdict, findings: &mut Findings) {
    let Member { root, geometry, version, .. } = member;
    add_hashes_in_geometry(geometry, findings);
    repair_properties(&mut root.properties, *version, judge, findings);
}

/// Returns whether the feature that has these properties has lost a link of its own.
fn repair_properties(
    properties: &mut Vec<Property>,
    version: Version,
    judge: &dyn Fn(&str) -> Verdict,
    findings: &mut Findings,
) -> bool {
    let mut has_lost_link = false;
    properties.retain_mut(|property| {
        let is_lost_inside = property
            .children_mut()
            .is_some_and(|children| repair_properties(children, version, judge, findings));
        let line = property.line;
        appearance::visit_references(property, &mut |link| add_hash(link, line, findings));
        match &mut property.value {
            Value::Link(link) => {
                add_hash(link, line, findings);
                let stays = link_stays(link, line, judge, findings);
                has_lost_link |= !stays;
                stays
            }
            Value::Feature(feature) => !is_lost_inside || has_required_links(feature, version),
            _ => {
                has_lost_link |= is_lost_inside;
                true
            }
        }
    });
    has_lost_link
}

fn add_hashes_in_geometry(geometry: &mut Geometry, findings: &mut Findings) {
    for node in geometry.nodes() {
        if let Some(reference) = geometry.reference(node)
            && !geometry.is_imported(node)
            && let Some(repaired) = with_hash(reference, geometry.line(node), findings)
        {
            geometry.set_reference(node, &repaired);
        }
    }
}

fn link_stays(
    link: &str,
    line: u32,
    judge: &dyn Fn(&str) -> Verdict,
    findings: &mut Findings,
) -> bool {
    // Nothing is known about another document.
    let Some(id) = ids::linked(link) else { return true };
    let place = Place { object: None, line };
    match judge(id) {
        Verdict::Sound => true,
        Verdict::Dangling => {
            findings.add(Code::ReferenceDangling, place, link);
            true
        }
        Verdict::Filtered => false,
        Verdict::Lost => {
            findings.add(Code::LinkLost, place, link);
            false
        }
    }
}

/// A role or a relation is nothing without its link. A city object stays in any case.
fn has_required_links(feature: &Feature, version: Version) -> bool {
    let Some(class) = feature.term().class(version) else { return true };
    if class.is_a(core::AbstractCityObject) {
        return true;
    }
    class
        .slots()
        .iter()
        .filter(|slot| slot.required && slot.kind == Kind::Reference)
        .all(|slot| feature.get(slot.name).is_some())
}

fn add_hash(link: &mut Text, line: u32, findings: &mut Findings) {
    if let Some(repaired) = with_hash(link, line, findings) {
        *link = repaired;
    }
}

/// The link with its `#`, if it lacks one, which is reported.
fn with_hash(link: &str, line: u32, findings: &mut Findings) -> Option<Text> {
    let id = ids::linked(link)?;
    if id.is_empty() || link.trim_ascii_start().starts_with('#') {
        return None;
    }
    findings.add(Code::LinkWithoutHash, Place { object: None, line }, id);
    Some(ids::link_to(id))
}
