//! Runs pipelines in two dimensions, through the `proj` crate. A pipeline needs no database.

use cityconv_model::Point;
use foldhash::HashMap;
use proj::Proj;

/// The pipelines that have been run, by their text.
#[derive(Default)]
pub(crate) struct FlatPipelines(HashMap<String, Option<Proj>>);

impl FlatPipelines {
    /// Points that fail become infinite.
    pub(crate) fn forward(&mut self, pipeline: &str, points: &mut [Point]) {
        if !self.0.contains_key(pipeline) {
            self.0.insert(pipeline.into(), Proj::new(pipeline).ok());
        }
        let proj = self.0.get(pipeline).and_then(Option::as_ref);
        for point in points {
            let moved = proj.and_then(|proj| proj.convert((point[0], point[1])).ok());
            *point = moved.map_or([f64::INFINITY; 3], |(x, y)| [x, y, 0.0]);
        }
    }
}
