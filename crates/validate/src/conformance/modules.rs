//! The requirements of OGC 12-019 that are not about constructions and their boundaries.

use cityconv_model::vocabulary::{app, bldg, core, dem, gml, luse, tran, wtr};
use cityconv_model::{
    Code, Dimension, Feature, Findings, Geometry, Member, Module, NodeId, Place, Property, Shape,
    Term, Version,
};

use crate::Surroundings;

/// A rule for the geometry of some properties.
struct GeometryRule {
    properties: &'static [Term],
    holds: fn(&Geometry, NodeId) -> bool,
    code: Code,
    clause: &'static str,
}

const fn rule(
    properties: &'static [Term],
    holds: fn(&Geometry, NodeId) -> bool,
    code: Code,
    clause: &'static str,
) -> GeometryRule {
    GeometryRule { properties, holds, code, clause }
}

const LAND: &[Term] = &[
    luse::lod0MultiSurface,
    luse::lod1MultiSurface,
    luse::lod2MultiSurface,
    luse::lod3MultiSurface,
    luse::lod4MultiSurface,
];
const OUTLINES: &[Term] = &[bldg::lod0FootPrint, bldg::lod0RoofEdge];

#[rustfmt::skip]
static GEOMETRY_RULES: [GeometryRule; 7] = [
    rule(&[app::referencePoint], is_2d, Code::HeightsForbidden, "OGC 12-019, 9.7 (2)"),
    rule(&[dem::extent], is_2d, Code::HeightsForbidden, "OGC 12-019, 10.2.6 (1)"),
    rule(OUTLINES, is_3d, Code::HeightsRequired, "OGC 12-019, 10.3.9 (2)"),
    rule(OUTLINES, is_level, Code::OutlineNotLevel, "OGC 12-019, 10.3.9 (2)"),
    rule(&[wtr::lod0MultiCurve, wtr::lod1MultiCurve], is_straight, Code::NetworkNotLinear, "OGC 12-019, 10.6.4 (1)"),
    rule(&[tran::lod0Network], is_curves, Code::NetworkNotLinear, "OGC 12-019, 10.7.5 (1)"),
    rule(LAND, is_3d, Code::HeightsRequired, "OGC 12-019, 10.10.3"),
];

/// What may stand directly in a city model.
pub(super) fn check_members(member: &Member, findings: &mut Findings) {
    for property in &member.root.properties {
        let Some(feature) = property.feature() else { continue };
        let is_no_city_object = !feature.class.is_extension()
            && feature.term().class(member.version).is_some_and(|class| !class.is_city_object());
        if property.name == core::cityObjectMember && is_no_city_object {
            let clause = "OGC 12-019, 10.1.6 (5)";
            findings.add_cited(Code::MemberNoCityObject, feature.place(), clause, &feature.class);
        } else if feature.is_surface() && feature.term().module() == Module::WaterBody {
            let clause = "OGC 12-019, 10.6.4 (4)";
            findings.add_cited(Code::PartAlone, feature.place(), clause, &feature.class);
        }
    }
}

pub(super) fn check(
    feature: &Feature,
    member: &Member,
    surroundings: &dyn Surroundings,
    findings: &mut Findings,
) {
    check_class(feature, surroundings, findings);
    for property in &feature.properties {
        let place = feature.place().at(property.line);
        if let Some(node) = property.geometry() {
            check_geometry(property, &member.geometry, node, place, findings);
        } else if let Some(generic) = property.generic() {
            if let Some(name) = standard_attribute(feature, &generic.name, member.version) {
                findings.add_cited(Code::GenericRedundant, place, "OGC 12-019, 10.12.4 (2)", name);
            }
        } else if property.name == core::externalReference && !names_its_system(property) {
            let clause = "OGC 12-019, 10.1.6 (2)";
            findings.add_cited(Code::ExternalReferenceIncomplete, place, clause, "");
        }
    }
}

/// What single classes must have.
fn check_class(feature: &Feature, surroundings: &dyn Surroundings, findings: &mut Findings) {
    let has = |name| feature.get(name).is_some();
    let mut report = |code, clause| findings.add_cited(code, feature.place(), clause, "");
    match feature.term() {
        core::ImplicitGeometry if has(core::libraryObject) && !has(core::mimeType) => {
            report(Code::MimeTypeMissing, "OGC 12-019, 8.3.3 (2)");
        }
        app::GeoreferencedTexture => {
            let has_own = has(app::referencePoint) && has(app::orientation);
            let image = feature.text(app::imageURI).unwrap_or_default();
            if !has_own && !surroundings.has_georeference(image) {
                report(Code::GeoreferenceMissing, "OGC 12-019, 9.7 (4)");
            }
        }
        wtr::WaterSurface | wtr::WaterGroundSurface | wtr::WaterClosureSurface
            if feature.properties.iter().all(|property| property.geometry().is_none()) =>
        {
            report(Code::WaterSurfaceEmpty, "OGC 12-019, 10.6.4 (3)");
        }
        _ => {}
    }
}

fn check_geometry(
    property: &Property,
    geometry: &Geometry,
    node: NodeId,
    place: Place,
    findings: &mut Findings,
) {
    for rule in &GEOMETRY_RULES {
        if rule.properties.contains(&property.term()) && !(rule.holds)(geometry, node) {
            findings.add_cited(rule.code, place, rule.clause, &property.name);
        }
    }
}

/// The attribute of this name that CityGML itself gives the feature's class.
fn standard_attribute(feature: &Feature, name: &str, version: Version) -> Option<Term> {
    let class = version.class(feature.term())?;
    Term::named(name).iter().copied().find(|&term| {
        term.module() != gml::name.module()
            && class.slot(term).is_some_and(|slot| slot.kind.is_literal())
    })
}

/// Whether an external reference says where its object is kept.
fn names_its_system(reference: &Property) -> bool {
    let mut found = false;
    reference
        .visit(&mut |part| found |= matches!(part.term(), core::informationSystem | core::uri));
    found
}

/// Whether the test holds for each polygon, curve and point.
fn all_parts(geometry: &Geometry, node: NodeId, test: impl Fn(NodeId) -> bool) -> bool {
    let mut holds = true;
    geometry.primitives(node, &mut |primitive| {
        geometry.visit(primitive.node, &mut |part| holds &= test(part))
    });
    holds
}

fn is_2d(geometry: &Geometry, node: NodeId) -> bool {
    all_parts(geometry, node, |part| geometry.points(part).is_empty() || geometry.is_flat(part))
}

fn is_3d(geometry: &Geometry, node: NodeId) -> bool {
    all_parts(geometry, node, |part| geometry.points(part).is_empty() || !geometry.is_flat(part))
}

fn is_level(geometry: &Geometry, node: NodeId) -> bool {
    all_parts(geometry, node, |polygon| {
        let mut heights = geometry
            .children(polygon)
            .iter()
            .flat_map(|&ring| geometry.points(ring))
            .map(|point| point[2]);
        heights.next().is_none_or(|first| heights.all(|height| height == first))
    })
}

fn is_straight(geometry: &Geometry, node: NodeId) -> bool {
    all_parts(geometry, node, |part| {
        !matches!(
            geometry.shape(part),
            Shape::Arc | Shape::ArcString | Shape::Circle | Shape::GeodesicString
        )
    })
}

fn is_curves(geometry: &Geometry, node: NodeId) -> bool {
    all_parts(geometry, node, |part| geometry.shape(part).dimension() == Some(Dimension::Curve))
}
