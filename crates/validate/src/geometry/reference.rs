//! Each geometry has or inherits a CRS, and says how many coordinates a position has.

use cityconv_model::vocabulary::{app, dem};
use cityconv_model::{Code, Feature, Findings, Member, NodeId, Property};

use crate::Validator;

struct Checker<'a> {
    member: &'a Member,
    validator: &'a Validator<'a>,
    /// Each rule is reported once for a member.
    reported: Vec<Code>,
    findings: &'a mut Findings,
}

pub(crate) fn check_reference(member: &Member, validator: &Validator, findings: &mut Findings) {
    // In CityGML, the header also has a name that only a member states.
    let inherited = if validator.is_citygml {
        own_name(&validator.header.model.root)
    } else {
        validator.header.srs_name.as_deref()
    };
    Checker { member, validator, reported: Vec::new(), findings }
        .properties(&member.root.properties, inherited);
}

fn own_name(feature: &Feature) -> Option<&str> {
    feature.envelope()?.srs_name.as_deref()
}

impl<'a> Checker<'a> {
    fn properties(&mut self, properties: &'a [Property], inherited: Option<&'a str>) {
        for property in properties {
            match property.geometry().filter(|_| property.is_in_world()) {
                Some(node) => self.node(
                    node,
                    inherited,
                    matches!(property.term(), app::referencePoint | dem::extent)
                        || property.name.is_extension(),
                ),
                None => self.properties(
                    property.children(),
                    property.feature().and_then(own_name).or(inherited),
                ),
            }
        }
    }

    fn node(&mut self, node: NodeId, inherited: Option<&'a str>, may_be_flat: bool) {
        let geometry = &self.member.geometry;
        let name = geometry.srs_name(node).or(inherited);
        geometry.children(node).iter().for_each(|&child| self.node(child, name, may_be_flat));
        let Some(&first) = geometry.points(node).first() else { return };
        let code = match name {
            None if self.validator.is_citygml => Code::CrsMissing,
            None => Code::CrsUnnamed,
            Some(_) if geometry.is_flat(node) && !may_be_flat => Code::HeightsMissing,
            Some(name)
                if geometry.is_dimension_assumed(node)
                    && !geometry.is_flat(node)
                    && !self.reported.contains(&Code::DimensionUnstated)
                    && self.validator.surroundings.is_flat(name) =>
            {
                Code::DimensionUnstated
            }
            Some(_) => return,
        };
        if !self.reported.contains(&code) {
            self.reported.push(code);
            self.findings.add_located(code, geometry.place(node), "", Some(first), "");
        }
    }
}
