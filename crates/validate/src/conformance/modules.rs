//! The other requirements of OGC 12-019.

use cityconv_model::vocabulary::{Class, app, bldg, core, dem, gml, luse, tran, wtr};
use cityconv_model::{
    Code, Dimension, Feature, Findings, Geometry, Member, Module, NodeId, Place, Property, Shape,
    Term,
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
    for (property, feature) in
        member.root.properties.iter().filter_map(|property| Some((property, property.feature()?)))
    {
        let class = feature.term().class(member.version).filter(|_| !feature.class.is_extension());
        if property.name == core::cityObjectMember
            && class.is_some_and(|class| !Class::is_city_object(class))
        {
            findings.add_cited(
                Code::MemberNoCityObject,
                feature.place(),
                "OGC 12-019, 10.1.6 (5)",
                &feature.class,
            );
        } else if feature.is_surface() && feature.term().module() == Module::WaterBody {
            findings.add_cited(
                Code::PartAlone,
                feature.place(),
                "OGC 12-019, 10.6.4 (4)",
                &feature.class,
            );
        }
    }
}

pub(super) fn check(
    feature: &Feature,
    member: &Member,
    surroundings: &dyn Surroundings,
    findings: &mut Findings,
) {
    let has = |name| feature.get(name).is_some();
    let broken = match feature.term() {
        core::ImplicitGeometry if has(core::libraryObject) && !has(core::mimeType) => {
            Some((Code::MimeTypeMissing, "OGC 12-019, 8.3.3 (2)"))
        }
        app::GeoreferencedTexture
            if !(has(app::referencePoint) && has(app::orientation)
                || surroundings
                    .has_georeference(feature.text(app::imageURI).unwrap_or_default())) =>
        {
            Some((Code::GeoreferenceMissing, "OGC 12-019, 9.7 (4)"))
        }
        wtr::WaterSurface | wtr::WaterGroundSurface | wtr::WaterClosureSurface
            if feature.properties.iter().all(|property| property.geometry().is_none()) =>
        {
            Some((Code::WaterSurfaceEmpty, "OGC 12-019, 10.6.4 (3)"))
        }
        _ => None,
    };
    broken
        .into_iter()
        .for_each(|(code, clause)| findings.add_cited(code, feature.place(), clause, ""));
    feature.properties.iter().for_each(|property| {
        check_property(feature, property, member, feature.place().at(property.line), findings)
    });
}

fn check_property(
    owner: &Feature,
    property: &Property,
    member: &Member,
    place: Place,
    findings: &mut Findings,
) {
    if let Some(node) = property.geometry() {
        for rule in GEOMETRY_RULES.iter().filter(|rule| {
            rule.properties.contains(&property.term()) && !(rule.holds)(&member.geometry, node)
        }) {
            findings.add_cited(rule.code, place, rule.clause, &property.name);
        }
    } else if let Some(generic) = property.generic() {
        let class = member.version.class(owner.term());
        let is_own = |name: &&Term| {
            name.module() != gml::name.module()
                && class
                    .and_then(|class| class.slot(**name))
                    .is_some_and(|slot| slot.kind.is_literal())
        };
        if let Some(name) = Term::named(&generic.name).iter().find(is_own) {
            findings.add_cited(Code::GenericRedundant, place, "OGC 12-019, 10.12.4 (2)", name);
        }
    } else if property.name == core::externalReference {
        let mut is_complete = false;
        property.visit(&mut |part| {
            is_complete |= matches!(part.term(), core::informationSystem | core::uri)
        });
        if !is_complete {
            findings.add_cited(
                Code::ExternalReferenceIncomplete,
                place,
                "OGC 12-019, 10.1.6 (2)",
                "",
            );
        }
    }
}

/// Whether the test holds for each polygon, curve and point.
fn all(geometry: &Geometry, node: NodeId, test: impl Fn(NodeId) -> bool) -> bool {
    let mut holds = true;
    geometry.primitives(node, &mut |primitive| {
        geometry.visit(primitive.node, &mut |part| holds &= test(part))
    });
    holds
}

fn is_2d(geometry: &Geometry, node: NodeId) -> bool {
    all(geometry, node, |part| geometry.points(part).is_empty() || geometry.is_flat(part))
}

fn is_3d(geometry: &Geometry, node: NodeId) -> bool {
    all(geometry, node, |part| geometry.points(part).is_empty() || !geometry.is_flat(part))
}

fn is_level(geometry: &Geometry, node: NodeId) -> bool {
    all(geometry, node, |polygon| {
        let mut heights = geometry
            .children(polygon)
            .iter()
            .flat_map(|&ring| geometry.points(ring))
            .map(|point| point[2]);
        heights.next().is_none_or(|first| heights.all(|height| height == first))
    })
}

fn is_straight(geometry: &Geometry, node: NodeId) -> bool {
    all(geometry, node, |part| {
        !matches!(
            geometry.shape(part),
            Shape::Arc | Shape::ArcString | Shape::Circle | Shape::GeodesicString
        )
    })
}

fn is_curves(geometry: &Geometry, node: NodeId) -> bool {
    all(geometry, node, |part| geometry.shape(part).dimension() == Some(Dimension::Curve))
}
