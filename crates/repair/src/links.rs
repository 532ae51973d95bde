//! Checks links to features, and adds the `#` that links often lack.

use cityconv_model::vocabulary::{Kind, core};
use cityconv_model::{Code, Findings, Member, Place, Property, Text, Value, appearance, ids};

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
    for node in geometry.nodes() {
        let reference = geometry.reference(node).filter(|_| !geometry.is_imported(node));
        if let Some(whole) =
            reference.and_then(|reference| with_hash(reference, geometry.line(node), findings))
        {
            geometry.set_reference(node, &whole);
        }
    }
    // Set while the properties of one object are judged; its own property is asked next.
    let mut lost_link = false;
    root.retain_properties(&mut |property| {
        let line = property.line;
        let mut add_hash = |link: &mut Text| {
            *link = with_hash(link, line, findings).unwrap_or_else(|| link.clone())
        };
        appearance::visit_references(property, &mut add_hash);
        match &mut property.value {
            Value::Link(link) => add_hash(link),
            Value::Feature(feature) if std::mem::take(&mut lost_link) => {
                // A role or a relation is nothing without its link.
                let class = feature
                    .term()
                    .class(*version)
                    .filter(|class| !class.is_a(core::AbstractCityObject));
                let needed = class
                    .into_iter()
                    .flat_map(|class| class.slots())
                    .filter(|s| s.required && s.kind == Kind::Reference);
                return needed.into_iter().all(|slot| feature.get(slot.name).is_some());
            }
            _ => return true,
        }
        let stays = link_stays(property, judge, findings);
        lost_link |= !stays;
        stays
    });
}

fn link_stays(
    property: &Property,
    judge: &dyn Fn(&str) -> Verdict,
    findings: &mut Findings,
) -> bool {
    let Value::Link(link) = &property.value else { return true };
    let verdict = ids::linked(link).map_or(Verdict::Sound, judge);
    let place = Place { object: None, line: property.line };
    match verdict {
        Verdict::Dangling => findings.add(Code::ReferenceDangling, place, link),
        Verdict::Lost => findings.add(Code::LinkLost, place, link),
        Verdict::Sound | Verdict::Filtered => {}
    }
    matches!(verdict, Verdict::Sound | Verdict::Dangling)
}

fn with_hash(link: &str, line: u32, findings: &mut Findings) -> Option<Text> {
    let id = ids::linked(link)
        .filter(|id| !id.is_empty() && !link.trim_ascii_start().starts_with('#'))?;
    findings.add(Code::LinkWithoutHash, Place { object: None, line }, id);
    Some(ids::link_to(id))
}
