//! The choice among the ways from one CRS to another.
//!
//! PROJ lists every operation between two systems. They are ranked by how far the data lies from
//! their area, then by accuracy, then by the size of the area. The first that has its grids and can
//! transform a point of the data is chosen. If a missing grid kept a more accurate one out, the
//! choice says so.

use std::cmp::Ordering;
use std::sync::Arc;

use cityconv_model::Point;

use crate::definition::{Area, is_earthly};
use crate::grid;
use crate::identifier::Identifier;
use crate::memo::Memo;
use crate::pipeline::Pipeline;
use crate::proj::Object;

/// A datum shift is used this many degrees beyond its area before no shift at all is preferred.
const REACH: f64 = 5.0;

/// One way between two systems, both in the authority's order.
#[derive(Debug)]
struct Operation {
    pipeline: Arc<Pipeline>,
    area: Area,
    /// In metres; infinite if unknown.
    accuracy: f64,
    is_ballpark: bool,
    /// The grids that PROJ does not find.
    unknown_grids: Vec<String>,
}

/// The best way that works.
pub(crate) struct Choice {
    pub(crate) pipeline: Arc<Pipeline>,
    /// Why it is only an approximation.
    pub(crate) shortcoming: Option<String>,
}

/// Chooses for a longitude and latitude. The operation must be able to transform the probe.
pub(crate) fn choose(
    from: &Identifier,
    to: &Identifier,
    place: Point,
    probe: Option<Point>,
) -> Option<Choice> {
    let all = operations(from, to);
    let mut ranked: Vec<_> = all.iter().collect();
    ranked.sort_by(|a, b| a.rank(place).partial_cmp(&b.rank(place)).unwrap_or(Ordering::Equal));

    let mut usable =
        ranked.iter().filter(|operation| operation.missing_grid().is_none()).peekable();
    let best = *usable.peek()?;
    // A grid need not fill the box of its area.
    let chosen = match probe {
        Some(probe) if is_earthly(probe) => {
            usable.find(|operation| operation.reaches(probe)).unwrap_or(best)
        }
        _ => best,
    };
    Some(Choice {
        pipeline: chosen.pipeline.clone(),
        shortcoming: shortcoming(chosen, &ranked, place),
    })
}

fn shortcoming(chosen: &Operation, ranked: &[&Operation], place: Point) -> Option<String> {
    let missing_grid = ranked
        .iter()
        .filter(|other| other.area.distance(place) == 0.0 && other.accuracy < chosen.accuracy)
        .find_map(|better| better.missing_grid());
    let with_remedy = |name: &str| match grid::find(name.as_ref()) {
        Some(path) => format!("{}, which is damaged or of a kind that is not read", path.display()),
        None => format!("{name}, which belongs in {}", grid::home().display()),
    };
    match missing_grid.map(with_remedy) {
        Some(grid) if chosen.accuracy.is_finite() => {
            Some(format!("accurate to {} m without the grid {grid}", chosen.accuracy))
        }
        Some(grid) => Some(format!("of unknown accuracy without the grid {grid}")),
        None if chosen.is_ballpark => Some("no datum shift is known, so none was made".into()),
        None => None,
    }
}

impl Operation {
    fn of(object: &Object) -> Option<Self> {
        Some(Self {
            pipeline: Arc::new(Pipeline::new(&object.pipeline()?)),
            area: Area::of(object),
            accuracy: object.accuracy().unwrap_or(f64::INFINITY),
            is_ballpark: object.is_ballpark(),
            unknown_grids: object.missing_grids(),
        })
    }

    fn missing_grid(&self) -> Option<&str> {
        let mut unknown = self.unknown_grids.iter().map(String::as_str);
        unknown
            .find(|grid| !self.pipeline.has_grid(grid))
            .or_else(|| self.pipeline.unreadable_grid())
    }

    /// The lower, the better.
    fn rank(&self, place: Point) -> [f64; 3] {
        let distance = if self.is_ballpark { REACH } else { self.area.distance(place) };
        [distance, self.accuracy, self.area.size()]
    }

    fn reaches(&self, point: Point) -> bool {
        let mut points = [point];
        self.pipeline.forward(&mut points);
        points[0][0].is_finite()
    }
}

fn operations(from: &Identifier, to: &Identifier) -> Arc<[Operation]> {
    static KNOWN: Memo<(Identifier, Identifier), Arc<[Operation]>> = Memo::new();
    KNOWN.get((from.clone(), to.clone()), || {
        let ends = from.object().zip(to.object());
        let found = ends.map(|(from, to)| from.operations_to(&to)).unwrap_or_default();
        found.iter().filter_map(Operation::of).collect()
    })
}
