//! The images that glTF and OBJ get.

use std::fs;
use std::num::NonZeroU32;

use cityconv_convert::{Options, convert};
use image::{Rgb, RgbImage};

fn building(number: u8) -> String {
    format!(
        r##"<cityObjectMember><bldg:Building><app:appearance><app:Appearance><app:surfaceDataMember>
        <app:ParameterizedTexture><app:imageURI>{number}.png</app:imageURI><app:target uri="#p{number}">
        <app:TexCoordList><app:textureCoordinates ring="#r{number}">0 0 1 0 0 1 0 0</app:textureCoordinates>
        </app:TexCoordList></app:target></app:ParameterizedTexture></app:surfaceDataMember>
        </app:Appearance></app:appearance><bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>
        <gml:Polygon gml:id="p{number}"><gml:exterior><gml:LinearRing gml:id="r{number}">
        <gml:posList srsDimension="3">0 0 0 4 0 0 0 3 0 0 0 0</gml:posList></gml:LinearRing>
        </gml:exterior></gml:Polygon></gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>
        </bldg:Building></cityObjectMember>"##
    )
}

/// The sizes of the images that are written for two buildings with 30 × 30 pixels each.
fn written_sizes(output: &str, options: &Options) -> Vec<(u32, u32)> {
    let folder = tempfile::tempdir().unwrap();
    for number in [0, 1] {
        let image = RgbImage::from_pixel(30, 30, Rgb([number * 200, 0, 0]));
        image.save(folder.path().join(format!("{number}.png"))).unwrap();
    }
    let gml = format!(
        r#"<CityModel xmlns="http://www.opengis.net/citygml/2.0" xmlns:gml="http://www.opengis.net/gml"
        xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
        xmlns:app="http://www.opengis.net/citygml/appearance/2.0">{}{}</CityModel>"#,
        building(0),
        building(1),
    );
    let input = folder.path().join("in.gml");
    fs::write(&input, gml).unwrap();
    convert(&input, folder.path().join(output), options).unwrap();
    let files = fs::read_dir(folder.path().join("out_images")).unwrap();
    files.map(|file| image::image_dimensions(file.unwrap().path()).unwrap()).collect()
}

#[test]
fn buildings_share_an_atlas_unless_that_is_switched_off() {
    for output in ["out.gltf", "out.obj"] {
        let mut options = Options::default();
        // A patch has five more pixels on each side, and the second starts on a multiple of 16.
        assert_eq!(written_sizes(output, &options), [(40, 88)]);
        options.atlas = false;
        assert_eq!(written_sizes(output, &options), [(30, 30); 2]);
        options.texture_size = NonZeroU32::new(10);
        assert_eq!(written_sizes(output, &options), [(10, 10); 2]);
    }
}
