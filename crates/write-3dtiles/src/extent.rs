//! Where on the globe some meshes are, and how large.
//!
//! To convert every vertex to longitude and latitude would be slow. So the vertices are boxed along
//! the local east, north and up, and only a few places on that box are converted.

use cityconv_mesh::Mesh;
use cityconv_model::{Bounds, Point, globe};

/// Metres that cover rounding to `f32` and quantising.
const MARGIN: f64 = 0.01;
/// Under a box with a diagonal of more metres, the earth curves away noticeably.
const WIDE: f64 = 200.0;
/// At the equator.
const METRES_PER_DEGREE: f64 = 111_320.0;

pub(crate) struct Extent {
    /// The box in longitude and latitude, as degrees, and in height. Longitudes may pass 180.
    pub(crate) region: Bounds,
    /// The length of the diagonal, in metres.
    pub(crate) diagonal: f64,
}

impl Extent {
    /// `None` if the meshes have no positions.
    pub(crate) fn of(meshes: &[Mesh]) -> Option<Self> {
        let frame = LocalFrame::at(meshes.first()?.origin);
        let mut local = Bounds::EMPTY;
        for mesh in meshes {
            for position in mesh.hull() {
                local.include(frame.to_local(mesh.origin, position));
            }
        }
        let Bounds { low, high } = local.unless_empty()?;
        let diagonal = (0..3).map(|axis| (high[axis] - low[axis]).powi(2)).sum::<f64>().sqrt();

        // A wide box is lowest where it is nearest the frame's origin, and not at a corner.
        let stop_count = if diagonal > WIDE { 3 } else { 2 };
        let [easts, norths, ups] = [0, 1, 2].map(|axis| {
            [low[axis] - MARGIN, high[axis] + MARGIN, 0f64.clamp(low[axis], high[axis])]
        });
        let [first_longitude, ..] = frame.to_geographic([0.0; 3]);
        let mut region = Bounds::EMPTY;
        for &up in &ups[..stop_count] {
            for &north in &norths[..stop_count] {
                for &east in &easts[..stop_count] {
                    let mut place = frame.to_geographic([east, north, up]);
                    place[0] += turns_towards(first_longitude, place[0]);
                    region.include(place);
                }
            }
        }
        Some(Self { region, diagonal })
    }
}

/// The degrees, in whole turns, that bring a longitude nearest to another.
pub(crate) fn turns_towards(reference: f64, longitude: f64) -> f64 {
    ((reference - longitude) / 360.0).round() * 360.0
}

/// The region, by whole turns, on the same side of the 180th meridian as a longitude.
pub(crate) fn near(longitude: f64, mut region: Bounds) -> Bounds {
    let turns = turns_towards(longitude, region.low[0]);
    region.low[0] += turns;
    region.high[0] += turns;
    region
}

pub(crate) fn middle(region: Bounds) -> Point {
    [0, 1, 2].map(|axis| (region.low[axis] + region.high[axis]) / 2.0)
}

/// About how many metres lie between opposite corners of a region.
pub(crate) fn span(region: Bounds) -> f64 {
    let [east, north, up] = [0, 1, 2].map(|axis| region.high[axis] - region.low[axis]);
    let east = east * middle(region)[1].to_radians().cos();
    (east.hypot(north) * METRES_PER_DEGREE).hypot(up)
}

/// The region with all that is within some metres of it.
pub(crate) fn widened(region: Bounds, metres: f64) -> Bounds {
    // A degree of latitude is up to 0.7 % shorter than one of the equator.
    let north = 1.01 * metres / METRES_PER_DEGREE;
    let farthest_latitude = (region.low[1].abs().max(region.high[1].abs()) + north).min(90.0);
    let east = (north / farthest_latitude.to_radians().cos()).min(180.0);
    let [west_end, south_end, bottom] = region.low;
    let [east_end, north_end, top] = region.high;
    Bounds {
        low: [west_end - east, (south_end - north).max(-90.0), bottom - metres],
        high: [east_end + east, (north_end + north).min(90.0), top + metres],
    }
}

/// East, north and up at an earth-centred position.
struct LocalFrame {
    origin: Point,
    axes: [Point; 3],
}

impl LocalFrame {
    fn at(origin: Point) -> Self {
        Self { origin, axes: globe::local_axes(globe::to_geographic(origin)) }
    }

    /// Takes a position that counts from the origin of its mesh.
    fn to_local(&self, mesh_origin: Point, position: [f32; 3]) -> Point {
        let [x, y, z] =
            [0, 1, 2].map(|axis| mesh_origin[axis] - self.origin[axis] + f64::from(position[axis]));
        self.axes.map(|axis| axis[0] * x + axis[1] * y + axis[2] * z)
    }

    fn to_geographic(&self, [east, north, up]: Point) -> Point {
        let [to_east, to_north, to_up] = self.axes;
        let offset = |axis: usize| to_east[axis] * east + to_north[axis] * north + to_up[axis] * up;
        globe::to_geographic([0, 1, 2].map(|axis| self.origin[axis] + offset(axis)))
    }
}
