//! Makes a member valid in its own version, and reports where that is impossible.

use cityconv_model::vocabulary::{core, tran};
use cityconv_model::{Code, Feature, Findings, Implicit, Member, Term, Text, Version, lexical};

use crate::{fit, rewrite, schema};

/// Fits a member that breaks the schemas of its own version, and says whether it did break them. A
/// valid member stays exactly as it is.
pub fn mend(member: &mut Member, findings: &mut Findings) -> bool {
    if schema::is_valid(member) {
        return false;
    }
    let version = member.version;
    let count = member.root.properties.len();
    member.root.visit_mut(&mut |feature| rewrite::address::rewrite(feature, version, findings));
    fit::fit(member, version, findings);
    member.rehome_geometry();
    if member.root.properties.len() > count {
        pass_on_crs(member);
    }
    finish(member, findings);
    true
}

/// Supplies what a fitted member lacks, as far as the schemas have a default, and reports the rest.
pub(crate) fn finish(member: &mut Member, findings: &mut Findings) {
    if schema::is_valid(member) {
        return;
    }
    fit::fit_parts(member, member.version, findings);
    if member.version == Version::V3 {
        member.root.visit_mut(&mut |feature| supply_default(feature, findings));
    }
    schema::report(member, findings);
}

/// These are optional or absent up to 2.0, and get what a migration from there gives them.
fn supply_default(feature: &mut Feature, findings: &mut Findings) {
    let (name, value): (Term, Text) = match feature.term() {
        core::ImplicitGeometry => {
            (core::transformationMatrix, lexical::format_numbers(Implicit::IDENTITY))
        }
        tran::TrafficSpace | tran::AuxiliaryTrafficSpace => {
            (tran::granularity, rewrite::transportation::GRANULARITY.into())
        }
        _ => return,
    };
    if feature.get(name).is_none() {
        findings.add(Code::ElementSupplied, feature.place(), format_args!("{name} is {value}"));
        feature.push(name, value.as_str());
    }
}

/// What has left its top-level feature keeps the CRS that it inherited from that one's envelope.
fn pass_on_crs(member: &mut Member) {
    let Member { root, geometry, .. } = member;
    let mut features = root.children();
    let Some(name) = features.next().and_then(|first| first.envelope()?.srs_name.as_deref()) else {
        return;
    };
    for feature in features.filter(|feature| feature.envelope().is_none()) {
        feature.visit_properties(&mut |property| {
            if let Some(node) = property.geometry()
                && property.is_in_world()
                && geometry.reference(node).is_none()
                && geometry.srs_name(node).is_none()
            {
                geometry.set_srs_name(node, name);
            }
        });
    }
}
