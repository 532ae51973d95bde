//! A pipeline of PROJ whose GeoTIFF grids are read here.
//!
//! PROJ reads GeoTIFF only with libtiff, which one self-contained binary does without. So a pipeline
//! is cut at each step that shifts by such a grid. PROJ runs the pieces, and [`Grid`] the step between.

use std::path::PathBuf;

use cityconv_model::Point;

use crate::grid::{self, Grid};
use crate::proj;

/// The operations of PROJ that add a grid's offsets to longitude and latitude in radians.
const SHIFTS: [&str; 2] = ["+proj=hgridshift", "+proj=gridshift"];

#[derive(Debug)]
pub(crate) struct Pipeline(Vec<Piece>);

#[derive(Debug)]
enum Piece {
    Proj(String),
    Shift {
        name: String,
        path: PathBuf,
        is_inverse: bool,
    },
    /// A step with a GeoTIFF grid of a kind that is not read, such as earth-centred offsets.
    Unsupported {
        name: String,
    },
}

impl Pipeline {
    pub(crate) fn new(text: &str) -> Self {
        let Some(steps) = text.strip_prefix("+proj=pipeline").filter(|_| text.contains(".tif"))
        else {
            return Self(vec![Piece::Proj(text.into())]);
        };
        let mut pieces = Vec::new();
        for step in steps.split("+step").filter(|step| !step.trim().is_empty()) {
            match (Piece::of_grid_step(step), pieces.last_mut()) {
                (Some(piece), _) => pieces.push(piece),
                (None, Some(Piece::Proj(text))) => *text += &format!(" +step{step}"),
                (None, _) => pieces.push(Piece::Proj(format!("+proj=pipeline +step{step}"))),
            }
        }
        Self(pieces)
    }

    /// Whether a GeoTIFF file of this name has been found.
    pub(crate) fn has_grid(&self, wanted: &str) -> bool {
        self.0.iter().any(|piece| matches!(piece, Piece::Shift { name, .. } if name == wanted))
    }

    /// A grid that has been found, but is of no use.
    pub(crate) fn unreadable_grid(&self) -> Option<&str> {
        self.0.iter().find_map(|piece| match piece {
            Piece::Shift { name, path, .. } if Grid::open(path).is_none() => Some(name.as_str()),
            Piece::Unsupported { name } => Some(name),
            _ => None,
        })
    }

    /// Points that fail become infinite.
    pub(crate) fn forward(&self, points: &mut [Point]) {
        self.forward_by(|text, points| _ = proj::forward(text, points), points);
    }

    /// The same with another way to run the pieces that are PROJ's.
    pub(crate) fn forward_by(&self, mut run: impl FnMut(&str, &mut [Point]), points: &mut [Point]) {
        for piece in &self.0 {
            match piece {
                Piece::Proj(text) => run(text, points),
                Piece::Shift { path, is_inverse, .. } if let Some(grid) = Grid::open(path) => {
                    for point in points.iter_mut() {
                        let place = [point[0].to_degrees(), point[1].to_degrees()];
                        let shifted =
                            if *is_inverse { grid.unshift(place) } else { grid.shift(place) };
                        [point[0], point[1]] =
                            shifted.unwrap_or([f64::INFINITY; 2]).map(f64::to_radians);
                    }
                }
                _ => points.fill([f64::INFINITY; 3]),
            }
        }
    }
}

impl Piece {
    /// `None` unless the step has a GeoTIFF grid that is there.
    fn of_grid_step(step: &str) -> Option<Self> {
        let words = || step.split_whitespace();
        let name = words().find_map(|word| word.strip_prefix("+grids="))?.to_owned();
        let path = grid::find(name.as_ref()).filter(|path| grid::is_geotiff(path))?;
        if !words().any(|word| SHIFTS.contains(&word)) {
            return Some(Self::Unsupported { name });
        }
        Some(Self::Shift { name, path, is_inverse: words().any(|word| word == "+inv") })
    }
}
