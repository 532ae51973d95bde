//! Which boundary surfaces the classes of buildings, tunnels and bridges may have.

use cityconv_model::vocabulary::{bldg, brid, tun};
use cityconv_model::{SurfaceType, Term};

use Polygons::{Free, Linked};
use Side::{Exterior, Interior};

/// What OGC 12-019 asks of the boundary surfaces of some classes.
pub(crate) struct BoundaryRule {
    owners: &'static [Term],
    side: Side,
    polygons: Polygons,
    pub(super) clause: &'static str,
}

#[derive(PartialEq)]
enum Side {
    Exterior,
    Interior,
}

/// How the owner's own solids and surfaces get their polygons.
#[derive(PartialEq)]
enum Polygons {
    /// They must link those of the boundary surfaces.
    Linked,
    Free,
}

const fn rule(
    owners: &'static [Term],
    side: Side,
    polygons: Polygons,
    clause: &'static str,
) -> BoundaryRule {
    BoundaryRule { owners, side, polygons, clause }
}

#[rustfmt::skip]
static BOUNDARIES: [BoundaryRule; 13] = [
    rule(&[bldg::Building, bldg::BuildingPart], Exterior, Linked, "OGC 12-019, 10.3.9 (4)"),
    rule(&[bldg::BuildingInstallation], Exterior, Free, "OGC 12-019, 10.3.9 (7)"),
    rule(&[bldg::Room], Interior, Linked, "OGC 12-019, 10.3.9 (9)"),
    rule(&[bldg::IntBuildingInstallation], Interior, Free, "OGC 12-019, 10.3.9 (11)"),
    rule(&[tun::Tunnel, tun::TunnelPart], Exterior, Linked, "OGC 12-019, 10.4.8 (3)"),
    rule(&[tun::TunnelInstallation], Exterior, Free, "OGC 12-019, 10.4.8 (6)"),
    rule(&[tun::HollowSpace], Interior, Linked, "OGC 12-019, 10.4.8 (8)"),
    rule(&[tun::IntTunnelInstallation], Interior, Free, "OGC 12-019, 10.4.8 (10)"),
    rule(&[brid::Bridge, brid::BridgePart], Exterior, Linked, "OGC 12-019, 10.5.8 (3)"),
    rule(&[brid::BridgeConstructionElement], Exterior, Free, "OGC 12-019, 10.5.8 (22)"),
    rule(&[brid::BridgeInstallation], Exterior, Free, "OGC 12-019, 10.5.8 (8)"),
    rule(&[brid::BridgeRoom], Interior, Linked, "OGC 12-019, 10.5.8 (10)"),
    rule(&[brid::IntBridgeInstallation], Interior, Free, "OGC 12-019, 10.5.8 (12)"),
];

pub(crate) fn boundary_rule(owner: Term) -> Option<&'static BoundaryRule> {
    BOUNDARIES.iter().find(|rule| rule.owners.contains(&owner))
}

impl BoundaryRule {
    pub(crate) fn allows(&self, surface: Term) -> bool {
        use SurfaceType::*;
        match SurfaceType::of(surface) {
            Some(Closure) => true,
            Some(Roof | Wall | Ground | OuterCeiling | OuterFloor) => self.side == Exterior,
            Some(Floor | Ceiling | InteriorWall) => self.side == Interior,
            _ => false,
        }
    }

    pub(super) fn must_link_polygons(&self) -> bool {
        self.polygons == Linked
    }
}
