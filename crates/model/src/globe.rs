//! Positions on the WGS 84 ellipsoid.

use crate::Point;

const RADIUS: f64 = 6_378_137.0;
const FLATTENING: f64 = 1.0 / 298.257_223_563;
const ECCENTRICITY_SQUARED: f64 = FLATTENING * (2.0 - FLATTENING);

/// Earth-centred metres for longitude and latitude in degrees, and a height.
pub fn to_earth_centred([longitude, latitude, height]: Point) -> Point {
    let ((sin_lon, cos_lon), (sin_lat, cos_lat)) =
        (longitude.to_radians().sin_cos(), latitude.to_radians().sin_cos());
    let normal = RADIUS / (1.0 - ECCENTRICITY_SQUARED * sin_lat * sin_lat).sqrt();
    let across = (normal + height) * cos_lat;
    [across * cos_lon, across * sin_lon, (normal * (1.0 - ECCENTRICITY_SQUARED) + height) * sin_lat]
}

/// The inverse of [`to_earth_centred`], by Bowring's formula.
pub fn to_geographic([x, y, z]: Point) -> Point {
    let (polar, across) = (RADIUS * (1.0 - FLATTENING), x.hypot(y));
    let (sin, cos) = (z * RADIUS).atan2(across * polar).sin_cos();
    let second = ECCENTRICITY_SQUARED / (1.0 - ECCENTRICITY_SQUARED);
    let latitude = (z + second * polar * sin.powi(3))
        .atan2(across - ECCENTRICITY_SQUARED * RADIUS * cos.powi(3));
    let (sin, cos) = latitude.sin_cos();
    let height = across * cos + z * sin - RADIUS * (1.0 - ECCENTRICITY_SQUARED * sin * sin).sqrt();
    [y.atan2(x).to_degrees(), latitude.to_degrees(), height]
}

/// The earth-centred directions east, north and up at a geographic position.
pub fn local_axes([longitude, latitude, _]: Point) -> [Point; 3] {
    let ((sin_lon, cos_lon), (sin_lat, cos_lat)) =
        (longitude.to_radians().sin_cos(), latitude.to_radians().sin_cos());
    [
        [-sin_lon, cos_lon, 0.0],
        [-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat],
        [cos_lat * cos_lon, cos_lat * sin_lon, sin_lat],
    ]
}
