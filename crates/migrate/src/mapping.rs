//! The names that differ between versions. Each table serves both directions.
//!
//! A class or property that only moved to another module needs no row: it is found by its local
//! name.

use cityconv_model::vocabulary::{
    Class, Slot, app, bldg, brid, con, core, generics, grp, tran, tun, wtr,
};
use cityconv_model::{Term, Version};

/// Classes that mean the same, up to 2.0 and in 3.0.
const COUNTERPARTS: &[(Term, Term)] = &[
    (bldg::Window, con::WindowSurface),
    (brid::Window, con::WindowSurface),
    (tun::Window, con::WindowSurface),
    (bldg::Door, con::DoorSurface),
    (brid::Door, con::DoorSurface),
    (tun::Door, con::DoorSurface),
    (bldg::Room, bldg::BuildingRoom),
    (brid::BridgeConstructionElement, brid::BridgeConstructiveElement),
    (bldg::ClosureSurface, core::ClosureSurface),
    (brid::ClosureSurface, core::ClosureSurface),
    (tun::ClosureSurface, core::ClosureSurface),
    (wtr::WaterClosureSurface, core::ClosureSurface),
    (generics::GenericCityObject, generics::GenericOccupiedSpace),
];

/// The classes that stand in for one without a counterpart, where that is not the generic object.
const NEAREST: &[(Term, Term)] = &[
    (tran::TransportationComplex, generics::GenericUnoccupiedSpace),
    (tran::Waterway, tran::TransportationComplex),
    (tran::Marking, tran::AuxiliaryTrafficArea),
    (con::OtherConstruction, bldg::Building),
    (con::Window, bldg::Window),
    (con::Door, bldg::Door),
    (bldg::BuildingConstructiveElement, bldg::BuildingInstallation),
    (tun::TunnelConstructiveElement, tun::TunnelInstallation),
    (bldg::Storey, grp::CityObjectGroup),
    (bldg::BuildingUnit, grp::CityObjectGroup),
];

/// Installations: outer and interior up to 2.0. In 3.0 the first class serves both.
pub(crate) const INSTALLATIONS: &[(Term, Term)] = &[
    (bldg::BuildingInstallation, bldg::IntBuildingInstallation),
    (brid::BridgeInstallation, brid::IntBridgeInstallation),
    (tun::TunnelInstallation, tun::IntTunnelInstallation),
];

/// Properties that mean the same, up to 2.0 and in 3.0. One row serves the namesakes of all
/// modules.
const RENAMED: &[(Term, Term)] = &[
    (bldg::boundedBy, core::boundary),
    (bldg::opening, con::fillingSurface),
    (bldg::consistsOfBuildingPart, bldg::buildingPart),
    (bldg::interiorRoom, bldg::buildingRoom),
    (bldg::outerBuildingInstallation, bldg::buildingInstallation),
    (bldg::interiorBuildingInstallation, bldg::buildingInstallation),
    (bldg::roomInstallation, bldg::buildingInstallation),
    (bldg::interiorFurniture, bldg::buildingFurniture),
    (brid::consistsOfBridgePart, brid::bridgePart),
    (brid::interiorBridgeRoom, brid::bridgeRoom),
    (brid::outerBridgeConstruction, brid::bridgeConstructiveElement),
    (brid::outerBridgeInstallation, brid::bridgeInstallation),
    (brid::interiorBridgeInstallation, brid::bridgeInstallation),
    (brid::bridgeRoomInstallation, brid::bridgeInstallation),
    (brid::interiorFurniture, brid::bridgeFurniture),
    (tun::consistsOfTunnelPart, tun::tunnelPart),
    (tun::interiorHollowSpace, tun::hollowSpace),
    (tun::outerTunnelInstallation, tun::tunnelInstallation),
    (tun::interiorTunnelInstallation, tun::tunnelInstallation),
    (tun::hollowSpaceInstallation, tun::tunnelInstallation),
    (tun::interiorFurniture, tun::tunnelFurniture),
    (tran::trafficArea, core::boundary),
    (tran::auxiliaryTrafficArea, core::boundary),
    (bldg::lod0FootPrint, core::lod0MultiSurface),
    (core::relativeGMLGeometry, core::relativeGeometry),
    (app::surfaceDataMember, app::surfaceData),
];

/// A class that an object can take.
#[derive(Clone, Copy)]
pub(crate) struct Candidate {
    pub(crate) class: &'static Class,
    /// False for a mere stand-in, which must record the source's class.
    pub(crate) is_counterpart: bool,
}

/// The classes of `target` that can stand for `class`, best first. The generic object is not
/// among them.
pub(crate) fn classes_for(class: Term, target: Version) -> impl Iterator<Item = Candidate> {
    let nearest = NEAREST.iter().filter(move |row| row.0 == class).map(|row| row.1);
    let is_listed = move || {
        partners(COUNTERPARTS, class)
            .chain(NEAREST.iter().filter(|r| r.0 == class).map(|r| r.1))
            .next()
            .is_some()
    };
    let namesakes = std::iter::once(())
        .filter(move |()| !is_listed())
        .flat_map(move |()| Term::named(class.local()).iter().copied());
    let same = std::iter::once(class).chain(partners(COUNTERPARTS, class)).chain(namesakes);
    let all = same.map(|term| (term, true)).chain(nearest.map(|term| (term, false)));
    all.filter_map(move |(term, is_counterpart)| {
        Some(Candidate {
            class: target.class(term).filter(|class| !class.is_abstract())?,
            is_counterpart,
        })
    })
}

/// The slots of `class` that can stand for the property with this term and local name, best first.
pub(crate) fn slots_for<'a>(
    term: Term,
    local: &'a str,
    class: &'static Class,
) -> impl Iterator<Item = &'static Slot> + 'a {
    let renamed = RENAMED.iter().filter_map(move |(old, new)| match local {
        _ if old.local() == local => Some(new.local()),
        _ if new.local() == local => Some(old.local()),
        _ => None,
    });
    let others =
        std::iter::once(local).chain(renamed).flat_map(|local| Term::named(local).iter().copied());
    // GML's `name` and `boundedBy` have namesakes that mean something else.
    let is_gml = |term: Term| term.module() == cityconv_model::Module::Gml;
    let others =
        others.filter(move |&other| is_gml(other) == is_gml(term) || local == "featureMember");
    std::iter::once(term).chain(others).filter_map(|term| class.slot(term))
}

fn partners(table: &'static [(Term, Term)], term: Term) -> impl Iterator<Item = Term> {
    table.iter().filter_map(
        move |&(old, new)| if old == term { Some(new) } else { (new == term).then_some(old) },
    )
}
