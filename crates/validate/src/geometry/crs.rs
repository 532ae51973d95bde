//! Each geometry has or inherits a CRS, and says how many coordinates a position has.

use cityconv_model::vocabulary::{app, dem};
use cityconv_model::{Code, Feature, Findings, Geometry, Header, Member, NodeId, Property};

use crate::Surroundings;

pub(crate) fn check_crs(
    member: &Member,
    header: &Header,
    is_citygml: bool,
    surroundings: &dyn Surroundings,
    findings: &mut Findings,
) {
    // In CityGML, the header also has a name that only a member states.
    let inherited =
        if is_citygml { own_crs(&header.model.root) } else { header.srs_name.as_deref() };
    let mut checker = Checker {
        geometry: &member.geometry,
        is_citygml,
        surroundings,
        reported: Vec::new(),
        findings,
    };
    checker.check_properties(&member.root.properties, inherited);
}

struct Checker<'a> {
    geometry: &'a Geometry,
    is_citygml: bool,
    surroundings: &'a dyn Surroundings,
    /// Each rule is reported once for a member.
    reported: Vec<Code>,
    findings: &'a mut Findings,
}

impl Checker<'_> {
    fn check_properties(&mut self, properties: &[Property], inherited: Option<&str>) {
        for property in properties {
            if let Some(node) = property.geometry()
                && property.is_in_world()
            {
                let may_be_flat = matches!(property.term(), app::referencePoint | dem::extent)
                    || property.name.is_extension();
                self.check_node(node, inherited, may_be_flat);
            } else {
                let crs = property.feature().and_then(own_crs).or(inherited);
                self.check_properties(property.children(), crs);
            }
        }
    }

    fn check_node(&mut self, node: NodeId, inherited: Option<&str>, may_be_flat: bool) {
        let geometry = self.geometry;
        let crs = geometry.srs_name(node).or(inherited);
        for &child in geometry.children(node) {
            self.check_node(child, crs, may_be_flat);
        }
        let Some(&first) = geometry.points(node).first() else { return };
        let code = match crs {
            None if self.is_citygml => Code::CrsMissing,
            None => Code::CrsUnnamed,
            Some(_) if geometry.is_flat(node) && !may_be_flat => Code::HeightsMissing,
            Some(crs) if self.has_unstated_heights(node, crs) => Code::DimensionUnstated,
            Some(_) => return,
        };
        if !self.reported.contains(&code) {
            self.reported.push(code);
            self.findings.add_located(code, geometry.place(node), "", Some(first), "");
        }
    }

    /// Whether positions have heights that neither they nor their CRS announce. The CRS is costly to
    /// look up, so it is asked last, and only until the rule has been reported.
    fn has_unstated_heights(&self, node: NodeId, crs: &str) -> bool {
        self.geometry.is_dimension_assumed(node)
            && !self.geometry.is_flat(node)
            && !self.reported.contains(&Code::DimensionUnstated)
            && self.surroundings.is_flat(crs)
    }
}

fn own_crs(feature: &Feature) -> Option<&str> {
    feature.envelope()?.srs_name.as_deref()
}
