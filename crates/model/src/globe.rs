//! Positions on the WGS 84 ellipsoid.

use crate::Point;

const RADIUS: f64 = 6_378_137.0;
const FLATTENING: f64 = 1.0 / 298.257_223_563;
const ECCENTRICITY_SQUARED: f64 = FLATTENING * (2.0 - FLATTENING);

/// Earth-centred metres for longitude and latitude in degrees, and a height.
pub fn to_earth_centred([longitude, latitude, height]: Point) -> Point {
    let (sin_lon, cos_lon) = longitude.to_radians().sin_cos();
    let (sin_lat, cos_lat) = latitude.to_radians().sin_cos();
    // The length of the normal from the surface to the polar axis.
    let normal = RADIUS / (1.0 - ECCENTRICITY_SQUARED * sin_lat * sin_lat).sqrt();
    let from_axis = (normal + height) * cos_lat;
    let z = (normal * (1.0 - ECCENTRICITY_SQUARED) + height) * sin_lat;
    [from_axis * cos_lon, from_axis * sin_lon, z]
}

/// The inverse of [`to_earth_centred`], by Bowring's formula.
pub fn to_geographic([x, y, z]: Point) -> Point {
    let polar_radius = RADIUS * (1.0 - FLATTENING);
    let second_eccentricity_squared = ECCENTRICITY_SQUARED / (1.0 - ECCENTRICITY_SQUARED);
    let from_axis = x.hypot(y);

    let parametric_latitude = (z * RADIUS).atan2(from_axis * polar_radius);
    let (sin, cos) = parametric_latitude.sin_cos();
    let latitude = (z + second_eccentricity_squared * polar_radius * sin.powi(3))
        .atan2(from_axis - ECCENTRICITY_SQUARED * RADIUS * cos.powi(3));

    let (sin, cos) = latitude.sin_cos();
    let height =
        from_axis * cos + z * sin - RADIUS * (1.0 - ECCENTRICITY_SQUARED * sin * sin).sqrt();
    [y.atan2(x).to_degrees(), latitude.to_degrees(), height]
}

/// The earth-centred directions east, north and up at a geographic position.
pub fn local_axes([longitude, latitude, _]: Point) -> [Point; 3] {
    let (sin_lon, cos_lon) = longitude.to_radians().sin_cos();
    let (sin_lat, cos_lat) = latitude.to_radians().sin_cos();
    [
        [-sin_lon, cos_lon, 0.0],
        [-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat],
        [cos_lat * cos_lon, cos_lat * sin_lon, sin_lat],
    ]
}
