//! The CityJSON type of each class, and the geometry that each type may have.

use cityconv_model::vocabulary::{
    bldg, brid, con, dem, frn, generics, grp, luse, tran, tun, veg, wtr,
};
use cityconv_model::{Feature, SurfaceType, Term};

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

pub(crate) const GENERIC: Type =
    Type { name: "GenericCityObject", allows: Allows::Anything, is_counterpart: true };
pub(crate) const GROUP: &str = "CityObjectGroup";
pub(crate) const TIN: &str = "TINRelief";

/// The type, what it allows, whether it needs a parent, its counterparts, and the classes that it
/// stands in for.
type Row = (&'static str, Allows, bool, &'static [Term], &'static [Term]);

#[rustfmt::skip]
const TYPES: &[Row] = &[
    ("Building", Allows::Solids, false, &[bldg::Building], &[]),
    ("BuildingPart", Allows::Solids, true, &[bldg::BuildingPart], &[]),
    ("BuildingInstallation", Allows::Anything, true, &[bldg::BuildingInstallation], &[bldg::IntBuildingInstallation]),
    ("BuildingConstructiveElement", Allows::Anything, true, &[bldg::BuildingConstructiveElement], &[con::Window, con::Door]),
    ("BuildingFurniture", Allows::Anything, true, &[bldg::BuildingFurniture], &[]),
    ("BuildingRoom", Allows::Solids, true, &[bldg::Room, bldg::BuildingRoom], &[]),
    ("BuildingStorey", Allows::Solids, true, &[bldg::Storey], &[]),
    ("BuildingUnit", Allows::Solids, true, &[bldg::BuildingUnit], &[]),
    ("Bridge", Allows::Solids, false, &[brid::Bridge], &[]),
    ("BridgePart", Allows::Solids, true, &[brid::BridgePart], &[]),
    ("BridgeInstallation", Allows::Anything, true, &[brid::BridgeInstallation], &[brid::IntBridgeInstallation]),
    ("BridgeConstructiveElement", Allows::Anything, true, &[brid::BridgeConstructionElement, brid::BridgeConstructiveElement], &[]),
    ("BridgeFurniture", Allows::Anything, true, &[brid::BridgeFurniture], &[]),
    ("BridgeRoom", Allows::Solids, true, &[brid::BridgeRoom], &[]),
    ("Tunnel", Allows::Solids, false, &[tun::Tunnel], &[]),
    ("TunnelPart", Allows::Solids, true, &[tun::TunnelPart], &[]),
    ("TunnelInstallation", Allows::Anything, true, &[tun::TunnelInstallation], &[tun::IntTunnelInstallation]),
    ("TunnelConstructiveElement", Allows::Anything, true, &[tun::TunnelConstructiveElement], &[]),
    ("TunnelFurniture", Allows::Anything, true, &[tun::TunnelFurniture], &[]),
    ("TunnelHollowSpace", Allows::Solids, true, &[tun::HollowSpace], &[]),
    ("OtherConstruction", Allows::Anything, false, &[con::OtherConstruction], &[]),
    ("CityFurniture", Allows::Anything, false, &[frn::CityFurniture], &[]),
    ("SolitaryVegetationObject", Allows::Anything, false, &[veg::SolitaryVegetationObject], &[]),
    ("PlantCover", Allows::Solids, false, &[veg::PlantCover], &[]),
    ("LandUse", Allows::Nothing, false, &[luse::LandUse], &[]),
    ("WaterBody", Allows::SolidsAndCurves, false, &[wtr::WaterBody], &[]),
    ("Road", Allows::Curves, false, &[tran::Road], &[tran::Track, tran::TransportationComplex]),
    ("Railway", Allows::Curves, false, &[tran::Railway], &[]),
    ("TransportSquare", Allows::Curves, false, &[tran::Square], &[]),
    ("Waterway", Allows::Curves, false, &[tran::Waterway], &[]),
    (TIN, Allows::Nothing, false, &[dem::TINRelief], &[]),
    (GROUP, Allows::AnythingExplicit, false, &[grp::CityObjectGroup], &[dem::ReliefFeature]),
    (GENERIC.name, Allows::Anything, false, &[generics::GenericCityObject, generics::GenericOccupiedSpace], &[]),
];

pub(crate) fn of(feature: &Feature, has_parent: bool) -> Type {
    let class = feature.term();
    let fits =
        |row: &&Row| (has_parent || !row.2) && (row.3.contains(&class) || row.4.contains(&class));
    TYPES.iter().find(fits).map_or(
        Type { is_counterpart: false, ..GENERIC },
        |&(name, allows, _, counterparts, _)| Type {
            name,
            allows,
            is_counterpart: counterparts.contains(&class) && !feature.class.is_extension(),
        },
    )
}

/// The semantic type of the polygons of a feature. A solid window or door counts too.
pub(crate) fn semantic(feature: &Feature) -> Option<&'static str> {
    Some(match SurfaceType::named(feature.term().local())? {
        SurfaceType::Marking => "TransportationMarking",
        SurfaceType::Hole => "TransportationHole",
        _ if feature.class == wtr::WaterClosureSurface => "WaterClosureSurface",
        other => other.name(),
    })
}
