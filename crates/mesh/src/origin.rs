//! The local origin that the vertices of a file count from.

use cityconv_driver::Target;
use cityconv_model::{Axes, LocalFrame, Point, Space};
use serde_json::{Value, json};

/// A round position near the first object. Viewers keep vertices as `f32`, which has half-metre
/// steps at UTM northings, so a file has metres east, north and up from here.
pub struct LocalOrigin {
    position: Point,
    axes: Axes,
    frame: LocalFrame,
}

impl LocalOrigin {
    /// The origin of an output whose sink has asked for a first position.
    pub fn of(target: &Target) -> Self {
        let axes = target.header().model.axes;
        let position = round(target.first_position().unwrap_or_default(), axes);
        Self { position, axes, frame: axes.at(position) }
    }

    /// Its coordinates in the CRS, with the easting first.
    pub fn coordinates(&self) -> Point {
        self.axes.east_first(self.position)
    }

    /// Turns positions into metres from here.
    pub fn project(&self, points: &mut [Point]) {
        self.frame.project(points);
    }

    /// What takes the vertices back into their CRS, with the easting first.
    pub fn georeference(&self, srs_name: Option<&str>) -> Value {
        let axes = self.axes;
        let mut values = json!({
            "crs": srs_name,
            "origin": self.coordinates(),
            "metresPerUnit": if let Space::Grid(metres) = axes.space { Some(metres) } else { None },
            "metresPerHeight": axes.metres_per_height,
        });
        if axes.space == Space::EarthCentred || axes.distortion.is_some() || axes.signs != [1.0; 2]
        {
            let metres = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
            values["unitsPerMetre"] =
                json!(metres.map(|step| axes.east_first(self.frame.coordinates_of(step))));
        }
        values
    }
}

/// A position that is easy to write down: whole units, or about whole metres in degrees.
fn round([x, y, z]: Point, axes: Axes) -> Point {
    let steps = if axes.is_angular() { 1e5 } else { 1.0 };
    [(x * steps).round() / steps, (y * steps).round() / steps, z.floor()]
}
