//! Gives georeferenced textures a projection, for targets that know only texture coordinates.

use std::io::{BufReader, Read, Seek};

use cityconv_driver::{Folder, Found};
use cityconv_model::appearance::{target_of, world_file_names};
use cityconv_model::vocabulary::{app, plain};
use cityconv_model::{Code, Feature, Findings, Geometry, Member, Point, Property, ids, lexical};
use tiff::decoder::Decoder;
use tiff::tags::Tag;

/// A world file: `x = a·column + b·row + c` and `y = d·column + e·row + f`, in the order `a d b e c f`.
/// Column and row 0 are the middle of the upper left pixel.
type Placement = [f64; 6];

/// Rewrites each georeferenced texture whose image and place are known as a projected one.
pub fn bake_georeferenced_textures(member: &mut Member, folder: &Folder, findings: &mut Findings) {
    let near = member.first_position().unwrap_or_default();
    let Member { root, borrowed, geometry, .. } = member;
    for tree in std::iter::once(root).chain(borrowed) {
        tree.visit_mut(&mut |texture| {
            if texture.class == app::GeoreferencedTexture
                && let Some(matrix) = projection(texture, geometry, near, folder)
            {
                let image = texture.text(app::imageURI).unwrap_or_default();
                findings.add(Code::TextureBaked, texture.place(), image);
                make_projected(texture, matrix);
            }
        });
    }
}

fn make_projected(texture: &mut Feature, matrix: [f64; 12]) {
    texture.class = app::ParameterizedTexture.into();
    texture.take(|property| {
        matches!(property.term(), app::preferWorldFile | app::referencePoint | app::orientation)
    });
    let numbers = lexical::format_numbers(matrix);
    let generator = Feature::new(app::TexCoordGen).with(app::worldToTexture, numbers.as_str());
    for property in &mut texture.properties {
        if let Some(link) = target_of(property).map(ids::link_to) {
            *property = Property::new(app::target, generator.clone()).with(plain::uri, link);
        }
    }
}

/// The matrix from world to texture coordinates: the inverse of the placement, scaled to the image.
fn projection(
    texture: &Feature,
    geometry: &Geometry,
    near: Point,
    folder: &Folder,
) -> Option<[f64; 12]> {
    let name = texture.text(app::imageURI)?;
    let Found::File(image) = folder.find(name) else { return None };
    let size = imagesize::reader_size(BufReader::new(image.open().ok()?.reader())).ok()?;
    let from_file = || {
        let placement =
            world_file(name, folder).or_else(|| geotiff(image.open().ok()?.reader()))?;
        Some(in_axis_order_of(near, placement))
    };
    let inline = || inline_placement(texture, geometry);
    let prefers_file =
        texture.text(app::preferWorldFile).and_then(lexical::boolean).unwrap_or(true);
    let [a, d, b, e, c, f] =
        if prefers_file { from_file().or_else(inline) } else { inline().or_else(from_file) }?;
    let determinant = a * e - b * d;
    let width = size.width as f64;
    let height = size.height as f64;
    let column = [e, -b, 0.0, b * f - e * c].map(|factor| factor / determinant);
    let row = [-d, a, 0.0, d * c - a * f].map(|factor| factor / determinant);
    let s = [column[0] / width, column[1] / width, 0.0, (column[3] + 0.5) / width];
    let t = [-row[0] / height, -row[1] / height, 0.0, 1.0 - (row[3] + 0.5) / height];
    let matrix: [f64; 12] = [s, t, [0.0, 0.0, 0.0, 1.0]].concat().try_into().ok()?;
    matrix.iter().all(|number| number.is_finite()).then_some(matrix)
}

fn world_file(image: &str, folder: &Folder) -> Option<Placement> {
    world_file_names(image).iter().find_map(|name| {
        let Found::File(file) = folder.find(name) else { return None };
        let mut text = String::new();
        file.open().ok()?.reader().take(4096).read_to_string(&mut text).ok()?;
        lexical::numbers(&text)?.try_into().ok()
    })
}

fn geotiff(image: impl Read + Seek) -> Option<Placement> {
    /// The entry among the keys which says that positions name the middle of a pixel.
    const PIXEL_IS_POINT: [u16; 4] = [1025, 0, 1, 2];
    let mut tiff = Decoder::new(BufReader::new(image)).ok()?;
    let mut numbers = |tag| tiff.get_tag_f64_vec(tag).unwrap_or_default();
    let tags = [Tag::ModelTransformationTag, Tag::ModelPixelScaleTag, Tag::ModelTiepointTag]
        .map(&mut numbers);
    let [a, d, b, e, c, f] = match tags.each_ref().map(Vec::as_slice) {
        [&[a, b, _, c, d, e, _, f, ..], ..] => [a, d, b, e, c, f],
        [_, &[across, down, ..], &[column, row, _, x, y, _]] => {
            [across, 0.0, 0.0, -down, x - column * across, y + row * down]
        }
        _ => return None,
    };
    let keys = tiff.get_tag_u16_vec(Tag::GeoKeyDirectoryTag).unwrap_or_default();
    let half = if keys.as_chunks().0.contains(&PIXEL_IS_POINT) { 0.0 } else { 0.5 };
    Some([a, d, b, e, c + half * (a + b), f + half * (d + e)])
}

/// An image always has easting first, and the model may not.
fn in_axis_order_of([x, y, _]: Point, [a, d, b, e, c, f]: Placement) -> Placement {
    let is_swapped = 10.0 * (x - f).hypot(y - c) < (x - c).hypot(y - f);
    if is_swapped { [d, a, e, b, f, c] } else { [a, d, b, e, c, f] }
}

fn inline_placement(texture: &Feature, geometry: &Geometry) -> Option<Placement> {
    let [a, b, d, e] = lexical::numbers(texture.text(app::orientation)?)?.try_into().ok()?;
    let [c, f, _] = *geometry.line_points(texture.get(app::referencePoint)?.geometry()?).first()?;
    Some([a, d, b, e, c, f])
}
