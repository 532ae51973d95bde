//! What a conversion records only for the way back: carried content, and notes such as a class.

use cityconv_driver::{Context, Edits, Fault, Stage, Step};
use cityconv_model::vocabulary::{core, gml};
use cityconv_model::{Code, Findings, Generic, Member, Place, Property, Value, address, marker};

/// Makes real properties of what a member carries, so that the steps see them. The member must then
/// be migrated, even to its own version.
pub fn unpack_carried(member: &mut Member) {
    let is_carried = |property: &Property| {
        property.generic().is_some_and(|generic| generic.name.starts_with(marker::CARRIED))
    };
    if member.root.any_property(is_carried) {
        crate::restore(member);
        member.is_unpacked = true;
    }
}

/// Runs [`drop_provenance`] after a migration.
pub struct DropProvenance;

impl Step for DropProvenance {
    fn stage(&self) -> Stage {
        Stage::Migrate
    }

    fn apply(
        &self,
        member: &mut Member,
        _: &Context,
        findings: &mut Findings,
    ) -> Result<Edits, Fault> {
        drop_provenance(member, findings);
        Ok(Edits::Values)
    }
}

/// Removes all of it. Carried content has been reported when it was set aside.
pub fn drop_provenance(member: &mut Member, findings: &mut Findings) {
    member.root.retain_properties(&mut |property| {
        let place = Place { object: None, line: property.line };
        match &mut property.value {
            Value::Generic(generic) => keep(generic, place, findings),
            Value::Feature(feature) if feature.class == core::Address => {
                address::forget_nameless_levels(feature);
                true
            }
            // It is there only to hold generic attributes.
            Value::Feature(holder) => {
                holder.class != gml::GenericMetaData || !holder.properties.is_empty()
            }
            _ => true,
        }
    });
}

fn keep(generic: &mut Generic, place: Place, findings: &mut Findings) -> bool {
    if generic.name.starts_with(marker::CARRIED) {
        return false;
    }
    // In 1.0, the names of the sets around it come first. A former id is of use by itself.
    if generic.name.split('.').any(|part| part.starts_with(marker::PREFIX))
        && generic.name != marker::SOURCE_ID
    {
        findings.add(Code::ProvenanceLost, place, &generic.name);
        return false;
    }
    let had_members = !generic.members.is_empty();
    generic.members.retain_mut(|member| keep(member, place, findings));
    !had_members || !generic.members.is_empty()
}
