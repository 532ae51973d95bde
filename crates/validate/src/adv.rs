//! The AdV's CityGML profiles for building models in LoD1 and LoD2.

use cityconv_model::vocabulary::{app, bldg, core, gml};
use cityconv_model::{
    Code, Feature, Findings, GenericKind, Header, Member, Module, Place, Property, Term, Version,
};

/// A profile that narrows CityGML down.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Profile {
    /// The AdV's block models.
    AdvLod1,
    /// The AdV's models with roofs.
    AdvLod2,
}

/// Where an attribute belongs. A building without parts is its own part.
#[derive(Clone, Copy, PartialEq)]
enum Seat {
    Building,
    Part,
    Either,
}

#[derive(Clone, Copy, PartialEq)]
enum Need {
    Always,
    In(Profile),
    Optional,
}

/// The name of a property or a generic attribute, its seat, whether it is needed, and its values.
struct Attribute(&'static str, Seat, Need, fn(&str) -> bool);

#[rustfmt::skip]
static ATTRIBUTES: [Attribute; 15] = [
    Attribute("function", Seat::Building, Need::Always, |code| code.split_once('_').is_some_and(|(kind, value)| is_digits(kind, 5) && is_digits(value, 4))),
    Attribute("externalReference", Seat::Either, Need::Always, |_| true),
    Attribute("creationDate", Seat::Either, Need::Always, |_| true),
    Attribute("Gemeindeschluessel", Seat::Building, Need::Always, |key| is_digits(key, 8)),
    Attribute("address", Seat::Building, Need::Optional, |_| true),
    Attribute("name", Seat::Building, Need::Optional, |_| true),
    Attribute("roofType", Seat::Part, Need::In(Profile::AdvLod2), |code| is_among(code, &[1000, 2100, 2200, 3100, 3200, 3300, 3400, 3500, 3600, 3700, 3800, 3900, 4000, 5000, 9999])),
    Attribute("measuredHeight", Seat::Part, Need::Always, |_| true),
    Attribute("storeysAboveGround", Seat::Part, Need::Optional, |_| true),
    Attribute("storeysBelowGround", Seat::Part, Need::Optional, |_| true),
    Attribute("appearance", Seat::Part, Need::Optional, |_| true),
    Attribute("DatenquelleDachhoehe", Seat::Part, Need::Always, |code| is_among(code, &[1000, 2000, 3000, 4000, 5000, 6000])),
    Attribute("DatenquelleLage", Seat::Part, Need::Always, |code| is_among(code, &[1000, 1100, 1200, 1300, 2000, 3000])),
    Attribute("DatenquelleBodenhoehe", Seat::Part, Need::Always, |code| is_among(code, &[1000, 1100, 1200, 1300, 1400, 1500, 1600, 1700, 1800, 2000, 3000, 4000])),
    Attribute("BezugspunktDach", Seat::Part, Need::In(Profile::AdvLod1), |code| is_among(code, &[1000, 2000, 2100, 2200, 3000, 4000])),
];

const ATTRIBUTE_TABLE: &str = "AdV profile, 2.1";
const NEEDED_SURFACES: [Term; 3] = [bldg::RoofSurface, bldg::WallSurface, bldg::GroundSurface];
const HORIZONTAL: [&str; 2] = ["urn:adv:crs:ETRS89_UTM32*", "urn:adv:crs:ETRS89_UTM33*"];

impl Profile {
    fn clause(self) -> &'static str {
        ["AdV profile, 2.8.1", "AdV profile, 2.9.1"][self as usize]
    }

    fn allows_class(self, class: Term) -> bool {
        let is_detail = NEEDED_SURFACES.contains(&class)
            || matches!(class, bldg::ClosureSurface | bldg::BuildingInstallation)
            || class.module() == Module::Appearance;
        matches!(class, bldg::Building | bldg::BuildingPart | core::Address)
            || self == Self::AdvLod2 && is_detail
    }

    fn allows_geometry(self, owner: &Feature, name: Term) -> bool {
        let is_detail = matches!(
            name,
            bldg::lod2Solid
                | bldg::lod2TerrainIntersection
                | bldg::lod2Geometry
                | app::referencePoint
        ) || name == bldg::lod2MultiSurface && owner.is_surface();
        matches!(name, bldg::lod1Solid | bldg::lod1TerrainIntersection | core::multiPoint)
            || self == Self::AdvLod2 && is_detail
    }
}

pub(crate) fn check_header(header: &Header, is_citygml: bool, findings: &mut Findings) {
    let place = header.model.root.place();
    if !is_citygml || header.model.version != Version::V1 {
        findings.add_cited(Code::AdvVersion, place, "AdV profile, 2.6", "");
    }
    check_crs(header.srs_name.as_deref().unwrap_or("none"), place, findings);
}

fn check_crs(name: &str, place: Place, findings: &mut Findings) {
    match HORIZONTAL.iter().find_map(|start| name.strip_prefix(start)) {
        Some("DE_DHHN92_NH") => {}
        Some(heights) if heights.starts_with("DE_DHHN2016_NH") => {
            findings.add_cited(Code::AdvCrsNewer, place, "AdV profile, 2.7", name)
        }
        _ => findings.add_cited(Code::AdvCrs, place, "AdV profile, 2.7", name),
    }
}

pub(crate) fn check(member: &Member, profile: Profile, findings: &mut Findings) {
    for feature in member.features() {
        check_content(feature, profile, findings);
        if feature.class == bldg::Building {
            check_object(feature, true, member, profile, findings);
        }
    }
    let geometry = &member.geometry;
    let other_crs = |node| {
        let name = geometry.srs_name(node).filter(|&name| member.srs_name.as_deref() != Some(name));
        Some((name?, geometry.place(node)))
    };
    if let Some((name, place)) = geometry.nodes().find_map(other_crs) {
        check_crs(name, place, findings);
    }
    let is_finer = |number: &f64| ((number * 1e3).round() - number * 1e3).abs() > 1e-4;
    if let Some(point) =
        member.geometry.all_points().iter().find(|point| point.iter().any(is_finer))
    {
        let place = member.features().next().map_or(Place::default(), Feature::place);
        findings.add_located(Code::AdvDecimals, place, "AdV profile, 2.7", Some(*point), "");
    }
}

fn check_content(feature: &Feature, profile: Profile, findings: &mut Findings) {
    if feature.class.is_extension() || !profile.allows_class(feature.term()) {
        return findings.add_cited(
            Code::AdvContent,
            feature.place(),
            profile.clause(),
            &feature.class,
        );
    }
    for property in feature.properties.iter().filter(|property| property.name != core::xalAddress) {
        let place = feature.place().at(property.line);
        let is_forbidden = property.name == core::generalizesTo
            || property.name.is_extension()
            || property.geometry().is_some() && !profile.allows_geometry(feature, property.term());
        match property.generic() {
            _ if is_forbidden => {
                findings.add_cited(Code::AdvContent, place, profile.clause(), &property.name)
            }
            Some(generic) if generic.kind != GenericKind::String => findings.add_cited(
                Code::AdvContent,
                place,
                profile.clause(),
                format_args!("{} is no string", generic.name),
            ),
            Some(generic) if ATTRIBUTES.iter().all(|row| row.0 != generic.name) => {
                findings.add_cited(Code::AdvAttributeExtra, place, ATTRIBUTE_TABLE, &generic.name)
            }
            _ => property
                .feature()
                .into_iter()
                .for_each(|child| check_content(child, profile, findings)),
        }
    }
}

/// A building, or one of its parts.
fn check_object(
    object: &Feature,
    is_building: bool,
    member: &Member,
    profile: Profile,
    findings: &mut Findings,
) {
    let parts: Vec<&Feature> =
        object.all(bldg::consistsOfBuildingPart).filter_map(Property::feature).collect();
    let is_part = object.get(bldg::consistsOfBuildingPart).is_none();
    if object.id.is_none() {
        findings.add_cited(Code::AdvAttributeMissing, object.place(), profile.clause(), gml::id);
    }
    for &Attribute(name, seat, need, accepts) in &ATTRIBUTES {
        let is_seat = if seat == Seat::Part { is_part } else { is_building };
        let mut present = object
            .properties
            .iter()
            .filter(|property| {
                property.generic().map_or(property.name.local(), |generic| &generic.name) == name
            })
            .peekable();
        if present.peek().is_none() && is_seat && [Need::Always, Need::In(profile)].contains(&need)
        {
            findings.add_cited(Code::AdvAttributeMissing, object.place(), ATTRIBUTE_TABLE, name);
        }
        for property in present {
            let (place, value) = (
                object.place().at(property.line),
                property
                    .generic()
                    .map(|generic| generic.value.text.trim_ascii())
                    .or(property.text()),
            );
            if !is_seat && seat != Seat::Either {
                findings.add_cited(Code::AdvAttributeMisplaced, place, ATTRIBUTE_TABLE, name);
            }
            if let Some(value) = value.filter(|value| !accepts(value)) {
                findings.add_cited(
                    Code::AdvCodeUnknown,
                    place,
                    "AdV profile, 2.8.3",
                    format_args!("{name} is {value:?}"),
                );
            }
        }
    }
    object
        .all(core::externalReference)
        .for_each(|reference| check_reference(reference, object.place(), findings));
    check_geometry(object, is_part, member, profile, findings);
    check_ground(&parts, member, findings);
    parts.into_iter().for_each(|part| check_object(part, false, member, profile, findings));
}

/// It names an object of ALKIS or ATKIS, or a building of the older ALK.
fn check_reference(reference: &Property, owner: Place, findings: &mut Findings) {
    let mut key = "";
    reference.visit(&mut |part| {
        key = part.text().filter(|_| matches!(part.term(), core::name | core::uri)).unwrap_or(key)
    });
    let own = key.rsplit([':', '/']).next().unwrap_or(key);
    if !(own.len() == 16
        && own.starts_with("DE")
        && own.bytes().all(|byte| byte.is_ascii_alphanumeric())
        || own.starts_with("HA") && own.len() > 16)
    {
        findings.add_cited(
            Code::AdvReference,
            owner.at(reference.line),
            "AdV profile, 2.2",
            format_args!("{key:?}"),
        );
    }
}

fn check_geometry(
    object: &Feature,
    is_part: bool,
    member: &Member,
    profile: Profile,
    findings: &mut Findings,
) {
    if !is_part {
        let mut own = object
            .properties
            .iter()
            .filter(|property| property.geometry().is_some() || property.name == bldg::boundedBy);
        return own.next().into_iter().for_each(|property| {
            findings.add_cited(
                Code::AdvGeometryMisplaced,
                object.place().at(property.line),
                "AdV profile, 2.3",
                &property.name,
            )
        });
    }
    let (solid, surfaces) = if profile == Profile::AdvLod1 {
        (bldg::lod1Solid, &[][..])
    } else {
        (bldg::lod2Solid, &NEEDED_SURFACES[..])
    };
    let missing = surfaces
        .iter()
        .copied()
        .filter(|&class| object.children().all(|child| child.class != class));
    for name in object.get(solid).is_none().then_some(solid).into_iter().chain(missing) {
        findings.add_cited(Code::AdvGeometryMissing, object.place(), profile.clause(), name);
    }
    for roof in object.children().filter(|child| child.class == bldg::RoofSurface) {
        let mut polygons = 0;
        roof.get(bldg::lod2MultiSurface)
            .and_then(Property::geometry)
            .into_iter()
            .for_each(|node| member.geometry.primitives(node, &mut |_| polygons += 1));
        if polygons > 1 {
            findings.add_cited(Code::AdvRoofJoined, roof.place(), "AdV profile, 2.9.2.2", "");
        }
    }
}

fn check_ground(parts: &[&Feature], member: &Member, findings: &mut Findings) {
    let mut grounds =
        parts.iter().filter_map(|part| Some((part, member.geometry.extent(part)?[0][2])));
    let Some((_, first)) = grounds.next() else { return };
    if let Some((part, height)) = grounds.find(|(_, height)| (height - first).abs() > 0.0005) {
        findings.add_cited(
            Code::AdvGroundUneven,
            part.place(),
            "AdV profile, 2.8.2",
            format_args!("{height} and {first}"),
        );
    }
}

fn is_digits(text: &str, count: usize) -> bool {
    text.len() == count && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_among(code: &str, codes: &[u16]) -> bool {
    is_digits(code, 4) && code.parse().is_ok_and(|code| codes.contains(&code))
}
