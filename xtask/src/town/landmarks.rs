//! The two buildings that are drawn rather than left to chance.

use glam::DVec2;

use super::houses::Building;
use super::plan;
use super::solid::{Part, Roof};

/// Faces due east, which also keeps the walls that its parts share exact after rounding.
pub(super) fn church() -> Building {
    let centre = plan::sectors()[plan::CHURCH_SECTOR].point(0.5, 41.0).round();
    let part = |roof, east: f64, size: [f64; 2], eaves, top| Part {
        centre: centre + DVec2::X * east,
        axis: DVec2::X,
        size: size.into(),
        eaves,
        top,
        roof,
    };
    let nave = part(Roof::Gabled, 0.0, [26.0, 15.0], 13.0, 23.0);
    let choir = part(Roof::Gabled, 17.0, [8.0, 9.0], 11.0, 17.0);
    let tower = part(Roof::Flat, -17.0, [8.0, 8.0], 30.0, 30.0);
    let spire = part(Roof::Spire, -17.0, [8.4, 8.4], 30.0, 52.0);
    Building {
        name: Some("Stadtkirche"),
        function: "31001_3041",
        street: plan::MARKET_NAME,
        number: 1,
        parts: vec![nave, choir, tower, spire],
    }
}

pub(super) fn town_hall() -> Building {
    let centre = plan::sectors()[plan::TOWN_HALL_SECTOR].point(0.5, 41.0).round();
    let size = DVec2::new(30.0, 26.0);
    let hall = Part { centre, axis: DVec2::Y, size, eaves: 11.0, top: 15.5, roof: Roof::Courtyard };
    let centre = centre - DVec2::X * 15.5;
    let size = DVec2::splat(5.0);
    let belfry = Part { centre, size, eaves: 21.0, top: 28.0, roof: Roof::Tent, ..hall };
    Building {
        name: Some("Rathaus"),
        function: "31001_3012",
        street: plan::MARKET_NAME,
        number: 2,
        parts: vec![hall, belfry],
    }
}
