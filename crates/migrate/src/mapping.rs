//! The names that differ between versions. Each table serves both directions.
//!
//! A class or property that only moved to another module needs no row: it is found by its local
//! name.

use std::borrow::Cow;
use std::sync::{LazyLock, OnceLock};

use cityconv_model::vocabulary::{
    Class, Slot, app, bldg, brid, con, core, generics, grp, tran, tun, wtr,
};
use cityconv_model::{Module, Name, Term, Version, lexical};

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
    static KNOWN: [ByTerm<Candidate>; 3] = [const { ByTerm::new() }; 3];
    let known = KNOWN[target as usize - 1].get(class, || find_classes(class, target).collect());
    known.unwrap_or_default().iter().copied()
}

fn find_classes(class: Term, target: Version) -> impl Iterator<Item = Candidate> {
    let same = std::iter::once(class).chain(counterparts(class)).chain(namesakes(class).to_vec());
    let same = same.filter_map(move |term| concrete_class(term, target));
    let stand_ins = nearest(class).filter_map(move |term| concrete_class(term, target));
    same.map(|class| Candidate { class, is_counterpart: true })
        .chain(stand_ins.map(|class| Candidate { class, is_counterpart: false }))
}

fn concrete_class(term: Term, version: Version) -> Option<&'static Class> {
    version.class(term).filter(|class| !class.is_abstract())
}

fn counterparts(class: Term) -> impl Iterator<Item = Term> {
    COUNTERPARTS.iter().filter_map(move |&(old, new)| other_side(class, old, new))
}

fn nearest(class: Term) -> impl Iterator<Item = Term> {
    NEAREST.iter().filter(move |&&(source, _)| source == class).map(|&(_, stand_in)| stand_in)
}

/// The classes of the same local name. A class that the tables list has no need of them.
fn namesakes(class: Term) -> &'static [Term] {
    let is_listed = counterparts(class).chain(nearest(class)).next().is_some();
    if is_listed { &[] } else { Term::named(class.local()) }
}

/// The slots of `class` that can stand for the property with this term, best first. Its local name
/// counts where it has no term.
pub(crate) fn slots_for(
    term: Term,
    local: &str,
    class: &'static Class,
) -> impl Iterator<Item = &'static Slot> + use<> {
    static KNOWN: ByTerm<Term> = ByTerm::new();
    let known = KNOWN.get(term, || properties_for(term, term.local()));
    let terms = known.map_or_else(|| properties_for(term, local).into(), Cow::Borrowed);
    (0..terms.len()).filter_map(move |index| class.slot(terms[index]))
}

fn properties_for(term: Term, local: &str) -> Vec<Term> {
    let renamed =
        RENAMED.iter().filter_map(move |(old, new)| other_side(local, old.local(), new.local()));
    // GML's `name` and `boundedBy` have namesakes that mean something else.
    let is_gml = |term: Term| term.module() == Module::Gml;
    let others = std::iter::once(local)
        .chain(renamed)
        .flat_map(|local| Term::named(local).iter().copied())
        .filter(move |&other| is_gml(other) == is_gml(term) || local == "featureMember");
    std::iter::once(term).chain(others).collect()
}

/// A list for each term, which is worked out when it is first asked for.
struct ByTerm<T>(LazyLock<Vec<OnceLock<Vec<T>>>>);

impl<T> ByTerm<T> {
    const fn new() -> Self {
        Self(LazyLock::new(|| Term::all().map(|_| OnceLock::new()).collect()))
    }

    /// `None` for a name outside the vocabulary.
    fn get(&self, term: Term, find: impl FnOnce() -> Vec<T>) -> Option<&[T]> {
        Some(self.0.get(term.index())?.get_or_init(find))
    }
}

/// The other side of a row, if `name` is on one of its sides.
fn other_side<T: PartialEq>(name: T, old: T, new: T) -> Option<T> {
    if name == old {
        Some(new)
    } else if name == new {
        Some(old)
    } else {
        None
    }
}

/// Whether a class is a city object. `preferred` is the version that is asked first.
pub(crate) fn is_city_object(class: Term, preferred: Version) -> bool {
    class.class(preferred).is_some_and(Class::is_city_object)
}

/// GML 3.1 takes a URI as a unit; 3.2 a symbol without spaces, or a URI that is clearly one.
pub(crate) fn is_unit(unit: &str, target: Version) -> bool {
    if target != Version::V3 {
        return lexical::is_uri(unit);
    }
    let is_symbol = !unit.is_empty() && !unit.bytes().any(|byte| b": \n\r\t".contains(&byte));
    is_symbol || lexical::is_uri(unit) && (lexical::has_scheme(unit) || unit.starts_with('#'))
}

/// In 3.0, a hook such as `adeOfBuilding` stands between a feature and what an extension adds.
pub(crate) fn is_extension_hook(property: &Name) -> bool {
    property.local().starts_with("adeOf")
}
