//! GeoJSON goes to WGS 84 by itself.

use cityconv_convert::{Error, Options, convert};
use serde_json::Value;

/// The positions of a square of 80 metres, with its first corner at `east` and `north`.
fn square(
    srs_name: &str,
    [east, north]: [f64; 2],
    crs: Option<&str>,
) -> Result<Vec<[f64; 3]>, Error> {
    let corners = [[0.0, 0.0], [80.0, 0.0], [80.0, 80.0], [0.0, 80.0], [0.0, 0.0]];
    let positions = corners.map(|[x, y]| format!("{} {} 10", east + x, north + y)).join(" ");
    let gml = format!(
        "<CityModel xmlns='http://www.opengis.net/citygml/2.0' \
         xmlns:gml='http://www.opengis.net/gml' \
         xmlns:bldg='http://www.opengis.net/citygml/building/2.0'><cityObjectMember>\
         <bldg:Building><bldg:lod2MultiSurface><gml:MultiSurface {srs_name}><gml:surfaceMember>\
         <gml:Polygon><gml:exterior><gml:LinearRing><gml:posList srsDimension='3'>{positions}\
         </gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>\
         </gml:MultiSurface></bldg:lod2MultiSurface></bldg:Building></cityObjectMember></CityModel>"
    );
    let folder = tempfile::tempdir().unwrap();
    let input = folder.path().join("in.gml");
    let output = folder.path().join("out.geojson");
    std::fs::write(&input, gml).unwrap();
    let mut options = Options::default();
    options.crs = crs.map(String::from);
    convert(&input, &output, &options)?;
    let found: Value = serde_json::from_slice(&std::fs::read(output).unwrap()).unwrap();
    let polygons: Vec<Vec<Vec<[f64; 3]>>> =
        serde_json::from_value(found["features"][0]["geometry"]["coordinates"].clone()).unwrap();
    Ok(polygons.concat().concat())
}

#[test]
fn geojson_has_the_longitude_first_and_is_within_millimetres_of_the_exact_place() {
    let corner = [500_000.0, 5_700_000.0];
    let found = square("srsName='EPSG:25832'", corner, None).unwrap();
    let exact = square("srsName='EPSG:25832'", corner, Some("EPSG:4979")).unwrap();
    // The central meridian of the zone, where the geoid is about 47 m above the ellipsoid.
    assert_eq!(found[0][0], 9.0);
    assert!((found[0][2] - 57.0).abs() < 2.0, "{found:?}");
    assert_eq!(found.len(), 5);
    for (found, exact) in found.iter().zip(exact) {
        for (axis, slack) in [3e-8, 2e-8, 2e-3].into_iter().enumerate() {
            assert!((found[axis] - exact[axis]).abs() < slack, "{found:?} {exact:?}");
        }
    }
}

#[test]
fn geojson_is_cut_where_a_map_crosses_the_180th_meridian() {
    // The equator meets that meridian 333,978.56 m east of the middle of zone 60.
    let found = square("srsName='EPSG:32660'", [833_940.0, 10.0], None).unwrap();
    assert_eq!(found.len(), 10);
    assert!(found[..5].iter().all(|[x, ..]| (179.999..=180.0).contains(x)), "{found:?}");
    assert!(found[5..].iter().all(|[x, ..]| (-180.0..-179.999).contains(x)), "{found:?}");
}

#[test]
fn geojson_needs_a_crs() {
    let error = square("", [1000.0, 2000.0], None).unwrap_err();
    assert!(error.to_string().contains("CRS"), "{error}");
}
