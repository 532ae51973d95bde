//! The CityJSON type of each class, and the geometry that each type may have.

use cityconv_model::vocabulary::{
    bldg, brid, con, dem, frn, generics, grp, luse, tran, tun, veg, wtr,
};
use cityconv_model::{Feature, SurfaceType, Term, marker};

use crate::extensions;

/// What a type may have beside surfaces.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Allows {
    Nothing,
    Curves,
    Solids,
    SolidsAndCurves,
    /// Points, curves, solids and instances of templates.
    Anything,
    /// The same without instances.
    AnythingExplicit,
}

impl Allows {
    pub(crate) fn solids(self) -> bool {
        !matches!(self, Self::Nothing | Self::Curves)
    }

    pub(crate) fn curves(self) -> bool {
        !matches!(self, Self::Nothing | Self::Solids)
    }

    /// The types that may have points are also those that may have a `MultiSolid`.
    pub(crate) fn multi_solids(self) -> bool {
        self.points()
    }

    pub(crate) fn points(self) -> bool {
        matches!(self, Self::Anything | Self::AnythingExplicit)
    }
}

/// A type of city object.
#[derive(Clone, Copy)]
pub(crate) struct Type {
    pub(crate) name: &'static str,
    pub(crate) allows: Allows,
    /// False if it only stands in for the class, which must then be recorded.
    pub(crate) is_counterpart: bool,
}

impl Type {
    pub(crate) fn is_group(self) -> bool {
        self.name == GROUP
    }

    pub(crate) fn is_tin(self) -> bool {
        self.name == TIN
    }
}

pub(crate) const GENERIC: Type =
    Type { name: "GenericCityObject", allows: Allows::Anything, is_counterpart: true };
const GROUP: &str = "CityObjectGroup";
const TIN: &str = "TINRelief";

/// A type, and the classes that get it.
struct Row {
    name: &'static str,
    allows: Allows,
    needs_parent: bool,
    /// The classes that mean the same as the type.
    counterparts: &'static [Term],
    /// The classes for which it is only the nearest.
    stands_in_for: &'static [Term],
}

/// A type that can stand alone.
const fn object(name: &'static str, allows: Allows, counterparts: &'static [Term]) -> Row {
    Row { name, allows, needs_parent: false, counterparts, stands_in_for: &[] }
}

/// A type that must be a part of another object.
const fn part(name: &'static str, allows: Allows, counterparts: &'static [Term]) -> Row {
    Row { needs_parent: true, ..object(name, allows, counterparts) }
}

impl Row {
    const fn standing_in_for(self, classes: &'static [Term]) -> Self {
        Self { stands_in_for: classes, ..self }
    }

    fn covers(&self, class: Term) -> bool {
        self.counterparts.contains(&class) || self.stands_in_for.contains(&class)
    }
}

#[rustfmt::skip]
const TYPES: &[Row] = &[
    object("Building", Allows::Solids, &[bldg::Building]),
    part("BuildingPart", Allows::Solids, &[bldg::BuildingPart]),
    part("BuildingInstallation", Allows::Anything, &[bldg::BuildingInstallation]).standing_in_for(&[bldg::IntBuildingInstallation]),
    part("BuildingConstructiveElement", Allows::Anything, &[bldg::BuildingConstructiveElement]).standing_in_for(&[con::Window, con::Door]),
    part("BuildingFurniture", Allows::Anything, &[bldg::BuildingFurniture]),
    part("BuildingRoom", Allows::Solids, &[bldg::Room, bldg::BuildingRoom]),
    part("BuildingStorey", Allows::Solids, &[bldg::Storey]),
    part("BuildingUnit", Allows::Solids, &[bldg::BuildingUnit]),
    object("Bridge", Allows::Solids, &[brid::Bridge]),
    part("BridgePart", Allows::Solids, &[brid::BridgePart]),
    part("BridgeInstallation", Allows::Anything, &[brid::BridgeInstallation]).standing_in_for(&[brid::IntBridgeInstallation]),
    part("BridgeConstructiveElement", Allows::Anything, &[brid::BridgeConstructionElement, brid::BridgeConstructiveElement]),
    part("BridgeFurniture", Allows::Anything, &[brid::BridgeFurniture]),
    part("BridgeRoom", Allows::Solids, &[brid::BridgeRoom]),
    object("Tunnel", Allows::Solids, &[tun::Tunnel]),
    part("TunnelPart", Allows::Solids, &[tun::TunnelPart]),
    part("TunnelInstallation", Allows::Anything, &[tun::TunnelInstallation]).standing_in_for(&[tun::IntTunnelInstallation]),
    part("TunnelConstructiveElement", Allows::Anything, &[tun::TunnelConstructiveElement]),
    part("TunnelFurniture", Allows::Anything, &[tun::TunnelFurniture]),
    part("TunnelHollowSpace", Allows::Solids, &[tun::HollowSpace]),
    object("OtherConstruction", Allows::Anything, &[con::OtherConstruction]),
    object("CityFurniture", Allows::Anything, &[frn::CityFurniture]),
    object("SolitaryVegetationObject", Allows::Anything, &[veg::SolitaryVegetationObject]),
    object("PlantCover", Allows::Solids, &[veg::PlantCover]),
    object("LandUse", Allows::Nothing, &[luse::LandUse]),
    object("WaterBody", Allows::SolidsAndCurves, &[wtr::WaterBody]),
    object("Road", Allows::Curves, &[tran::Road]).standing_in_for(&[tran::Track, tran::TransportationComplex]),
    object("Railway", Allows::Curves, &[tran::Railway]),
    object("TransportSquare", Allows::Curves, &[tran::Square]),
    object("Waterway", Allows::Curves, &[tran::Waterway]),
    object(TIN, Allows::Nothing, &[dem::TINRelief]),
    object(GROUP, Allows::AnythingExplicit, &[grp::CityObjectGroup]).standing_in_for(&[dem::ReliefFeature]),
    object(GENERIC.name, Allows::Anything, &[generics::GenericCityObject, generics::GenericOccupiedSpace]),
];

/// The type of a feature under a parent of this type.
pub(crate) fn of(feature: &Feature, parent: Option<Type>) -> Type {
    let class = if is_polygon_terrain(feature) { dem::TINRelief } else { feature.term() };
    // The members of a group are not its parts.
    let is_part = parent.is_some_and(|parent| !parent.is_group());
    let fits = |row: &&Row| (is_part || !row.needs_parent) && row.covers(class);
    let Some(row) = TYPES.iter().find(fits) else {
        return Type { is_counterpart: false, ..GENERIC };
    };
    let is_counterpart = row.counterparts.contains(&class) && !feature.class.is_extension();
    Type { name: row.name, allows: row.allows, is_counterpart }
}

/// Whether it stands in for a terrain that CityJSON allows and CityGML does not.
pub(crate) fn is_polygon_terrain(feature: &Feature) -> bool {
    matches!(feature.term(), generics::GenericCityObject | generics::GenericOccupiedSpace)
        && feature.generic(marker::SOURCE_CLASS) == Some(TIN)
}

/// The semantic type of the polygons of a feature. A solid window or door counts too.
pub(crate) fn semantic(feature: &Feature) -> Option<&str> {
    if feature.class == generics::GenericThematicSurface {
        return extensions::type_of(feature);
    }
    Some(match SurfaceType::named(feature.term().local())? {
        SurfaceType::Marking => "TransportationMarking",
        SurfaceType::Hole => "TransportationHole",
        _ if feature.class == wtr::WaterClosureSurface => "WaterClosureSurface",
        other => other.name(),
    })
}
