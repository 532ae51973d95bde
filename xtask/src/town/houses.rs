//! Lines the streets with houses of varied size and roof.

use glam::DVec2;

use super::outline::{Outline, along, apart, depth, reversed};
use super::plan::{self, GARDENS, OLD_TOWN};
use super::random::Random;
use super::solid::{Part, Roof};

const SETBACK: f64 = 1.2;
const GAP: f64 = 0.4;

pub(super) struct Building {
    pub(super) name: Option<&'static str>,
    /// The AdV code.
    pub(super) function: &'static str,
    pub(super) street: &'static str,
    pub(super) number: usize,
    pub(super) parts: Vec<Part>,
}

/// A kind of house. The pairs are ranges in metres.
#[derive(Clone, Copy)]
struct Style {
    function: &'static str,
    roof: Roof,
    gable_to_street: bool,
    width: (f64, f64),
    depth: (f64, f64),
    eaves: (f64, f64),
}

const MERCHANT: Style = Style {
    function: "31001_1120",
    roof: Roof::Gabled,
    gable_to_street: true,
    width: (7.0, 9.5),
    depth: (11.0, 14.0),
    eaves: (8.0, 12.5),
};
const TERRACE: Style = Style {
    function: "31001_1010",
    gable_to_street: false,
    width: (10.0, 14.0),
    depth: (8.0, 10.0),
    eaves: (5.5, 9.0),
    ..MERCHANT
};
const FARM: Style = Style { function: "31001_1010", eaves: (3.5, 6.0), ..MERCHANT };
const VILLA: Style = Style { roof: Roof::Hipped, width: (11.5, 15.0), ..TERRACE };
const SHOP: Style =
    Style { function: "31001_2010", roof: Roof::Flat, eaves: (4.0, 7.0), ..TERRACE };
const WORKSHOP: Style = Style {
    function: "31001_2000",
    roof: Roof::Pent,
    width: (7.0, 10.0),
    eaves: (3.0, 4.5),
    ..SHOP
};

/// A side of a block, drawn with the block on its left.
struct Frontage {
    street: &'static str,
    line: Vec<DVec2>,
    block: Outline,
    styles: [Style; 6],
    spacing: f64,
}

pub(super) fn line_the_streets(buildings: &mut Vec<Building>, random: &mut Random) {
    for frontage in frontages() {
        let mut distance = 0.5;
        while along(&frontage.line, distance).is_some() {
            distance += build_at(&frontage, distance, buildings, random).unwrap_or(0.5);
        }
    }
}

fn frontages() -> Vec<Frontage> {
    let mut all = Vec::new();
    for (index, sector) in plan::sectors().into_iter().enumerate() {
        let mut add = |street, line, belt, styles, spacing| {
            all.push(Frontage { street, line, block: sector.block(belt), styles, spacing });
        };
        if ![plan::CHURCH_SECTOR, plan::TOWN_HALL_SECTOR].contains(&index) {
            add(plan::MARKET_NAME, reversed(&sector.arc(OLD_TOWN.0)), OLD_TOWN, [MERCHANT; 6], 0.0);
        }
        let urban = [MERCHANT, MERCHANT, TERRACE, TERRACE, VILLA, SHOP];
        add(plan::RING_NAME, sector.arc(OLD_TOWN.1), OLD_TOWN, urban, 0.5);
        if index != plan::PARK_SECTOR {
            let rural = [FARM, FARM, TERRACE, VILLA, VILLA, WORKSHOP];
            add(plan::RING_NAME, reversed(&sector.arc(GARDENS.0)), GARDENS, rural, 0.5);
            let kerb = vec![sector.point(0.0, GARDENS.0), sector.point(0.0, GARDENS.1)];
            add(sector.0.name, kerb, GARDENS, rural, 1.0);
            let kerb = vec![sector.point(1.0, GARDENS.1), sector.point(1.0, GARDENS.0)];
            add(sector.1.name, kerb, GARDENS, rural, 1.0);
        }
    }
    all
}

/// Builds a house if there is room for it, and returns the length of frontage that it takes.
fn build_at(
    frontage: &Frontage,
    distance: f64,
    buildings: &mut Vec<Building>,
    random: &mut Random,
) -> Option<f64> {
    let style = random.pick(frontage.styles);
    let width = random.between(style.width.0, style.width.1);
    let left = along(&frontage.line, distance)?;
    let right = along(&frontage.line, distance + width)?;
    let part = house(style, left, right, random);
    if !has_room(&part.outline(), &frontage.block, buildings) {
        return None;
    }
    let Frontage { street, spacing, .. } = *frontage;
    let number = buildings.iter().filter(|building| building.street == street).count() + 1;
    let function = style.function;
    buildings.push(Building { name: None, function, street, number, parts: vec![part] });
    Some(width + spacing)
}

fn house(style: Style, left: DVec2, right: DVec2, random: &mut Random) -> Part {
    let street = (right - left).normalize();
    let width = left.distance(right);
    let depth = random.between(style.depth.0, style.depth.1);
    let centre = left.midpoint(right) + street.perp() * (SETBACK + depth / 2.0);
    let (axis, size) = if style.gable_to_street {
        (street.perp(), DVec2::new(depth, width))
    } else {
        (street, DVec2::new(width, depth))
    };
    let eaves = random.between(style.eaves.0, style.eaves.1);
    let rise = match style.roof {
        Roof::Flat => 0.0,
        Roof::Pent => random.between(0.15, 0.25),
        Roof::Hipped => random.between(0.35, 0.5),
        _ => random.between(0.5, 0.72),
    };
    Part { centre, axis, size, eaves, top: eaves + rise * size.y, roof: style.roof }
}

fn has_room(outline: &[DVec2], block: &[DVec2], buildings: &[Building]) -> bool {
    let mut others = buildings.iter().flat_map(|building| &building.parts);
    outline.iter().all(|&corner| depth(block, corner) > 0.2)
        && others.all(|other| apart(outline, &other.outline(), GAP))
}
