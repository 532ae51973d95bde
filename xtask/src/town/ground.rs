//! What covers each area of the plan. Codes are those of the CityGML 1.0 code lists.

use super::outline::{Outline, reversed};
use super::plan::{self, Belt};

/// An outline followed by its holes.
pub(super) type Area = Vec<Outline>;

const DRIVING_LANE: &str = "1";
const FOOTPATH: &str = "2";

pub(super) struct Ground {
    pub(super) ways: Vec<Way>,
    pub(super) covers: Vec<Cover>,
}

pub(super) struct Way {
    pub(super) element: &'static str,
    pub(super) name: &'static str,
    /// Each traffic area with its function.
    pub(super) traffic: Vec<(&'static str, Vec<Area>)>,
}

pub(super) struct Cover {
    pub(super) kind: CoverKind,
    pub(super) name: &'static str,
    pub(super) areas: Vec<Area>,
}

#[derive(Clone, Copy)]
pub(super) enum CoverKind {
    LandUse,
    Plants,
    Water,
}

impl Ground {
    pub(super) fn new() -> Self {
        Self { ways: ways(), covers: covers() }
    }
}

fn ways() -> Vec<Way> {
    let road = |name, traffic| Way { element: "tran:Road", name, traffic };
    let traffic = vec![(FOOTPATH, vec![vec![plan::market()]])];
    let market = Way { element: "tran:Square", name: plan::MARKET_NAME, traffic };
    let footways = [blocks(plan::INNER_FOOTWAY), blocks(plan::OUTER_FOOTWAY)].concat();
    let ring = vec![(DRIVING_LANE, blocks(plan::RING_ROAD)), (FOOTPATH, footways)];
    let streets =
        plan::STREETS.map(|s| road(s.name, vec![(DRIVING_LANE, vec![vec![s.outline()]])]));
    [market, road(plan::RING_NAME, ring)].into_iter().chain(streets).collect()
}

fn covers() -> Vec<Cover> {
    let mut gardens = blocks(plan::GARDENS);
    let mut park = gardens.remove(plan::PARK_SECTOR);
    park.push(reversed(&plan::pond()));
    let cover = |kind, name, areas| Cover { kind, name, areas };
    vec![
        cover(CoverKind::LandUse, "Altstadt", blocks(plan::OLD_TOWN)),
        cover(CoverKind::LandUse, "Gärten", gardens),
        cover(CoverKind::Plants, "Bürgerpark", vec![park]),
        cover(CoverKind::Plants, "Wall", blocks(plan::RAMPART)),
        cover(CoverKind::Plants, "Bleichwiesen", blocks(plan::MEADOW)),
        cover(CoverKind::Water, "Stadtgraben", blocks(plan::MOAT)),
        cover(CoverKind::Water, "Mühlteich", vec![vec![plan::pond()]]),
    ]
}

fn blocks(belt: Belt) -> Vec<Area> {
    plan::sectors().iter().map(|sector| vec![sector.block(belt)]).collect()
}
