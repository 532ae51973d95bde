//! The AdV's CityGML profiles for building models in LoD1 and LoD2.

mod attributes;
mod profile;

use cityconv_model::vocabulary::{bldg, core, gml};
use cityconv_model::{
    Code, Feature, Findings, GenericKind, Header, Member, Place, Property, Version,
};

use attributes::{ATTRIBUTE_TABLE, Standing, check_attributes, is_listed};
pub use profile::Profile;

const CRS_CLAUSE: &str = "AdV profile, 2.7";
const HORIZONTAL_CRS: [&str; 2] = ["urn:adv:crs:ETRS89_UTM32*", "urn:adv:crs:ETRS89_UTM33*"];

/// Heights that differ by no more than this are the same millimetre.
const HALF_MILLIMETRE: f64 = 0.0005;

pub(crate) fn check_header(header: &Header, is_citygml: bool, findings: &mut Findings) {
    let place = header.model.root.place();
    if !is_citygml || header.model.version != Version::V1 {
        findings.add_cited(Code::AdvVersion, place, "AdV profile, 2.6", "");
    }
    check_crs_name(header.srs_name.as_deref().unwrap_or("none"), place, findings);
}

pub(crate) fn check(member: &Member, profile: Profile, findings: &mut Findings) {
    let mut checker = Checker { member, profile, findings };
    for feature in member.features() {
        checker.check_content(feature);
        if feature.class == bldg::Building {
            checker.check_object(
                feature,
                Standing { is_building: true, is_part: has_no_parts(feature) },
            );
        }
    }
    checker.check_other_crs();
    checker.check_decimals();
}

fn check_crs_name(name: &str, place: Place, findings: &mut Findings) {
    let vertical = HORIZONTAL_CRS.iter().find_map(|start| name.strip_prefix(start));
    let code = match vertical {
        Some("DE_DHHN92_NH") => return,
        Some(vertical) if vertical.starts_with("DE_DHHN2016_NH") => Code::AdvCrsNewer,
        _ => Code::AdvCrs,
    };
    findings.add_cited(code, place, CRS_CLAUSE, name);
}

struct Checker<'a> {
    member: &'a Member,
    profile: Profile,
    findings: &'a mut Findings,
}

impl Checker<'_> {
    /// The feature holds nothing that the profile leaves out.
    fn check_content(&mut self, feature: &Feature) {
        if feature.class.is_extension() || !self.profile.allows_class(feature.term()) {
            let clause = self.profile.clause();
            self.findings.add_cited(Code::AdvContent, feature.place(), clause, &feature.class);
            return;
        }
        for property in &feature.properties {
            if property.name != core::xalAddress {
                self.check_property(feature, property);
            }
        }
    }

    fn check_property(&mut self, owner: &Feature, property: &Property) {
        let place = owner.place().at(property.line);
        let clause = self.profile.clause();
        let is_forbidden_geometry =
            property.geometry().is_some() && !self.profile.allows_geometry(owner, property.term());
        if property.name == core::generalizesTo
            || property.name.is_extension()
            || is_forbidden_geometry
        {
            self.findings.add_cited(Code::AdvContent, place, clause, &property.name);
        } else if let Some(generic) = property.generic() {
            let name = &generic.name;
            if generic.kind != GenericKind::String {
                let detail = format_args!("{name} is no string");
                self.findings.add_cited(Code::AdvContent, place, clause, detail);
            } else if !is_listed(name) {
                self.findings.add_cited(Code::AdvAttributeExtra, place, ATTRIBUTE_TABLE, name);
            }
        } else if let Some(child) = property.feature() {
            self.check_content(child);
        }
    }

    /// A building, or one of its parts.
    fn check_object(&mut self, object: &Feature, standing: Standing) {
        if object.id.is_none() {
            let clause = self.profile.clause();
            self.findings.add_cited(Code::AdvAttributeMissing, object.place(), clause, gml::id);
        }
        check_attributes(object, standing, self.profile, self.findings);
        if standing.is_part {
            self.check_required_geometry(object);
            self.check_roofs(object);
        } else {
            self.check_no_own_geometry(object);
        }
        self.check_common_ground(object);
        for part in parts(object) {
            self.check_object(part, Standing { is_building: false, is_part: has_no_parts(part) });
        }
    }

    fn check_required_geometry(&mut self, part: &Feature) {
        let clause = self.profile.clause();
        let solid = self.profile.required_solid();
        if part.get(solid).is_none() {
            self.findings.add_cited(Code::AdvGeometryMissing, part.place(), clause, solid);
        }
        for &class in self.profile.required_surfaces() {
            if part.children().all(|child| child.class != class) {
                self.findings.add_cited(Code::AdvGeometryMissing, part.place(), clause, class);
            }
        }
    }

    /// Each polygon of a roof is a surface of its own.
    fn check_roofs(&mut self, part: &Feature) {
        for roof in part.children().filter(|child| child.class == bldg::RoofSurface) {
            let Some(node) = roof.get(bldg::lod2MultiSurface).and_then(Property::geometry) else {
                continue;
            };
            let mut polygons = 0;
            self.member.geometry.primitives(node, &mut |_| polygons += 1);
            if polygons > 1 {
                let clause = "AdV profile, 2.9.2.2";
                self.findings.add_cited(Code::AdvRoofJoined, roof.place(), clause, "");
            }
        }
    }

    /// An object that has parts leaves the geometry to them.
    fn check_no_own_geometry(&mut self, object: &Feature) {
        let is_geometry = |property: &&Property| {
            property.geometry().is_some() || property.name == bldg::boundedBy
        };
        if let Some(property) = object.properties.iter().find(is_geometry) {
            let place = object.place().at(property.line);
            let clause = "AdV profile, 2.3";
            self.findings.add_cited(Code::AdvGeometryMisplaced, place, clause, &property.name);
        }
    }

    /// All parts of an object stand at the same height.
    fn check_common_ground(&mut self, object: &Feature) {
        let mut grounds = parts(object).filter_map(|part| {
            let [[_, _, lowest], _] = self.member.geometry.extent(part)?;
            Some((part, lowest))
        });
        let Some((_, first)) = grounds.next() else { return };
        let uneven = grounds.find(|(_, height)| (height - first).abs() > HALF_MILLIMETRE);
        if let Some((part, height)) = uneven {
            let clause = "AdV profile, 2.8.2";
            let detail = format_args!("{height} and {first}");
            self.findings.add_cited(Code::AdvGroundUneven, part.place(), clause, detail);
        }
    }

    /// Checks the first CRS that a geometry has and the member has not.
    fn check_other_crs(&mut self) {
        let geometry = &self.member.geometry;
        for node in geometry.nodes() {
            if let Some(name) = geometry.srs_name(node)
                && self.member.srs_name.as_deref() != Some(name)
            {
                check_crs_name(name, geometry.place(node), self.findings);
                return;
            }
        }
    }

    fn check_decimals(&mut self) {
        let mut points = self.member.geometry.all_points().iter().copied();
        if let Some(point) =
            points.find(|point| point.iter().copied().any(is_finer_than_millimetres))
        {
            let place = self.member.features().next().map_or(Place::default(), Feature::place);
            self.findings.add_located(Code::AdvDecimals, place, CRS_CLAUSE, Some(point), "");
        }
    }
}

fn parts(object: &Feature) -> impl Iterator<Item = &Feature> {
    object.all(bldg::consistsOfBuildingPart).filter_map(Property::feature)
}

fn has_no_parts(object: &Feature) -> bool {
    object.get(bldg::consistsOfBuildingPart).is_none()
}

fn is_finer_than_millimetres(metres: f64) -> bool {
    let millimetres = metres * 1e3;
    (millimetres.round() - millimetres).abs() > 1e-4
}
