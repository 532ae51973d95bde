//! The choice among the ways from one CRS to another.

use std::sync::Arc;

use cityconv_model::Point;

use crate::definition::Area;
use crate::memo::Memo;
use crate::proj::{self, Object};

/// A datum shift is used this many degrees beyond its area before no shift at all is preferred.
const REACH: f64 = 5.0;

/// One way between two systems, both in the authority's order.
#[derive(Debug)]
struct Operation {
    pipeline: String,
    area: Area,
    /// In metres; infinite if unknown.
    accuracy: f64,
    is_ballpark: bool,
    missing_grid: Option<String>,
}

/// The best way that works.
pub(crate) struct Choice {
    pub(crate) pipeline: String,
    /// Why it is only an approximation.
    pub(crate) shortcoming: Option<String>,
}

/// Chooses for a longitude and latitude. The operation must be able to transform the probe.
pub(crate) fn choose(from: u32, to: u32, place: Point, probe: Option<Point>) -> Option<Choice> {
    let all = operations(from, to);
    let rank = |operation: &Operation| {
        let distance = if operation.is_ballpark { REACH } else { operation.area.distance(place) };
        [distance, operation.accuracy, operation.area.size()]
    };
    let mut ranked: Vec<_> = all.iter().collect();
    ranked.sort_by(|a, b| rank(a).partial_cmp(&rank(b)).unwrap_or(std::cmp::Ordering::Equal));
    let usable = || ranked.iter().filter(|operation| operation.missing_grid.is_none());
    // A grid need not fill the box of its area.
    let chosen = usable().find(|o| probe.is_none_or(|p| o.reaches(p))).or(usable().next())?;
    let better =
        ranked.iter().filter(|o| o.area.distance(place) == 0.0 && o.accuracy < chosen.accuracy);
    let grid = better.filter_map(|operation| operation.missing_grid.as_ref()).next();
    let shortcoming = match grid {
        Some(grid) if chosen.accuracy.is_finite() => {
            Some(format!("accurate to {} m without the grid {grid}", chosen.accuracy))
        }
        Some(grid) => Some(format!("of unknown accuracy without the grid {grid}")),
        None => chosen.is_ballpark.then(|| "no datum shift is known, so none was made".into()),
    };
    Some(Choice { pipeline: chosen.pipeline.clone(), shortcoming })
}

impl Operation {
    fn reaches(&self, point: Point) -> bool {
        let mut points = [point];
        proj::forward(&self.pipeline, &mut points) && points[0][0].is_finite()
    }
}

fn operations(from: u32, to: u32) -> Arc<[Operation]> {
    static KNOWN: Memo<(u32, u32), Arc<[Operation]>> = Memo::new();
    KNOWN.get((from, to), || {
        let ends = Object::epsg(from).zip(Object::epsg(to));
        let found = ends.map(|(from, to)| from.operations_to(&to)).unwrap_or_default();
        let describe = |operation: &Object| {
            Some(Operation {
                pipeline: operation.pipeline()?,
                area: Area::of(operation),
                accuracy: operation.accuracy().unwrap_or(f64::INFINITY),
                is_ballpark: operation.is_ballpark(),
                missing_grid: operation.missing_grid(),
            })
        };
        found.iter().filter_map(describe).collect()
    })
}
