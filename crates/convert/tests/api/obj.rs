//! The textures of OBJ, which need files beside the input.

use std::fs;

use cityconv_convert::{Options, convert};
use tempfile::TempDir;

/// Converts a triangle with a half clear image, and gives the OBJ and the MTL.
fn textured(wrap: &str, coordinates: &str) -> (TempDir, String, String) {
    let folder = tempfile::tempdir().unwrap();
    let image = image::RgbaImage::from_pixel(2, 2, [9, 9, 9, 128].into());
    image.save(folder.path().join("a b.png")).unwrap();
    let gml = format!(
        r##"<CityModel xmlns="http://www.opengis.net/citygml/2.0" xmlns:gml="http://www.opengis.net/gml"
        xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
        xmlns:app="http://www.opengis.net/citygml/appearance/2.0"><cityObjectMember><bldg:Building>
        <app:appearance><app:Appearance><app:surfaceDataMember><app:ParameterizedTexture>
        <app:imageURI>a b.png</app:imageURI><app:wrapMode>{wrap}</app:wrapMode><app:target uri="#p">
        <app:TexCoordList><app:textureCoordinates ring="#r">{coordinates}</app:textureCoordinates>
        </app:TexCoordList></app:target></app:ParameterizedTexture></app:surfaceDataMember>
        </app:Appearance></app:appearance><bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>
        <gml:Polygon gml:id="p"><gml:exterior><gml:LinearRing gml:id="r">
        <gml:posList srsDimension="3">0 0 0 4 0 0 0 3 0 0 0 0</gml:posList></gml:LinearRing>
        </gml:exterior></gml:Polygon></gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>
        </bldg:Building></cityObjectMember></CityModel>"##
    );
    let input = folder.path().join("in.gml");
    fs::write(&input, gml).unwrap();
    convert(&input, folder.path().join("out.obj"), &Options::default()).unwrap();
    let [obj, mtl] =
        ["out.obj", "out.mtl"].map(|name| fs::read_to_string(folder.path().join(name)).unwrap());
    (folder, obj, mtl)
}

fn after<'t>(text: &'t str, start: &str) -> Vec<&'t str> {
    text.lines().filter_map(|line| line.strip_prefix(start)).collect()
}

#[test]
fn a_texture_lies_beside_the_obj_and_keeps_its_coordinates() {
    let (folder, obj, mtl) = textured("clamp", "0 0 1 0.25 0 1 0 0");
    assert_eq!(after(&obj, "vt "), ["0 0", "1 0.25", "0 1"]);
    assert_eq!(after(&obj, "f "), ["1/1 2/2 3/3"]);
    let names = after(&mtl, "map_Kd ");
    assert_eq!(after(&mtl, "map_d "), names);
    let [copy, source] =
        [names[0], "a b.png"].map(|name| fs::read(folder.path().join(name)).unwrap());
    assert_eq!(copy, source);
}

#[test]
fn a_texture_is_clamped_where_its_coordinates_leave_the_image() {
    let (_, _, mtl) = textured("clamp", "0 0 2 0 0 1 0 0");
    assert_eq!(after(&mtl, "map_Kd -clamp on out_images/").len(), 1);
    let (_, _, mtl) = textured("wrap", "0 0 2 0 0 1 0 0");
    assert_eq!(after(&mtl, "map_Kd out_images/").len(), 1);
}
