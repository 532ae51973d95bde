//! Where a georeferenced texture lies on the map.
//!
//! The model's own reference point and orientation come first. Otherwise the world file places it,
//! or the GeoTIFF itself; `preferWorldFile` chooses where there are both.
//!
//! For a format without such textures, the placement and the size of the image give a projection.
//! The way back solves that for the placement, with the size that the image has by then.

use std::io::{BufReader, Read, Seek};

use cityconv_driver::{Context, Edits, Fault, Folder, Found, Stage, Step};
use cityconv_model::appearance::{PlacedBy, target_of, world_file_names};
use cityconv_model::vocabulary::{app, plain};
use cityconv_model::{
    Axes, Code, Feature, Findings, Geometry, Member, Point, Property, Shape, ids, lexical,
};
use tiff::decoder::Decoder;
use tiff::tags::Tag;

/// A world file: `x = a·column + b·row + c` and `y = d·column + e·row + f`, in the order `a d b e c f`.
/// Column and row 0 are the middle of the upper left pixel.
type Placement = [f64; 6];

/// Writes into each georeferenced texture where its files place it, so that a transformation of the
/// model takes it along.
pub struct InlineGeoreferences;

impl Step for InlineGeoreferences {
    fn stage(&self) -> Stage {
        Stage::Place
    }

    fn apply(
        &self,
        member: &mut Member,
        context: &Context,
        _: &mut Findings,
    ) -> Result<Edits, Fault> {
        let surroundings = Surroundings::of(member, &context.origin().folder);
        let Member { root, borrowed, geometry, .. } = member;
        for tree in std::iter::once(root).chain(borrowed) {
            tree.visit_mut(&mut |texture| {
                if texture.class == app::GeoreferencedTexture
                    && inline_placement(texture, geometry).is_none()
                    && let Some(placement) = surroundings.placement_in_files(texture)
                {
                    write_inline(texture, geometry, placement);
                }
            });
        }
        Ok(Edits::Values)
    }
}

fn write_inline(texture: &mut Feature, geometry: &mut Geometry, [a, d, b, e, c, f]: Placement) {
    texture.take(|property| matches!(property.term(), app::referencePoint | app::orientation));
    let point = geometry.add_points(Shape::Point, [[c, f, 0.0]]);
    geometry.set_flat(point, true);
    let orientation = lexical::format_numbers([a, b, d, e]);
    let added = [
        Property::new(app::referencePoint, point),
        Property::new(app::orientation, orientation.as_str()),
    ];
    let targets = texture.properties.iter().position(|property| property.name == app::target);
    let position = targets.unwrap_or(texture.properties.len());
    texture.properties.splice(position..position, added);
}

/// The text of a world file for a texture that the model places itself.
pub(crate) fn world_file_text(
    texture: &Feature,
    geometry: &Geometry,
    axes: Axes,
) -> Option<String> {
    let mut placement = inline_placement(texture, geometry)?;
    if axes.is_north_first != axes.is_north_first_in_gis {
        placement = with_axes_swapped(placement);
    }
    Some(placement.map(|number| format!("{number}\n")).concat())
}

/// What the files of a member's textures are read against.
struct Surroundings<'a> {
    folder: &'a Folder,
    position: Option<Point>,
    axes: Axes,
}

impl<'a> Surroundings<'a> {
    fn of(member: &Member, folder: &'a Folder) -> Self {
        Self { folder, position: member.first_position(), axes: member.axes }
    }

    fn image_size(&self, texture: &Feature) -> Option<[f64; 2]> {
        let Found::File(image) = self.folder.find(texture.text(app::imageURI)?) else {
            return None;
        };
        let size = imagesize::reader_size(BufReader::new(image.open().ok()?.reader())).ok()?;
        Some([size.width as f64, size.height as f64])
    }

    /// In the axis order of the member.
    fn placement_in_files(&self, texture: &Feature) -> Option<Placement> {
        let name = texture.text(app::imageURI)?;
        let beside = || world_file(name, self.folder);
        let within = || match self.folder.find(name) {
            Found::File(image) => geotiff(image.open().ok()?.reader()),
            _ => None,
        };
        let prefers_file =
            texture.text(app::preferWorldFile).and_then(lexical::boolean).unwrap_or(true);
        let placement =
            if prefers_file { beside().or_else(within) } else { within().or_else(beside) }?;

        // Files should have the order of a GIS, but some have that of their model.
        let [.., c, f] = placement;
        let mut is_swapped = self.axes.is_north_first != self.axes.is_north_first_in_gis;
        if let Some([x, y, _]) = self.position {
            let as_given = (x - c).hypot(y - f);
            let swapped = (x - f).hypot(y - c);
            is_swapped =
                if is_swapped { 10.0 * as_given > swapped } else { 10.0 * swapped < as_given };
        }
        Some(if is_swapped { with_axes_swapped(placement) } else { placement })
    }
}

/// Rewrites each georeferenced texture whose image and place are known as a projected one.
pub fn bake_georeferenced_textures(member: &mut Member, folder: &Folder, findings: &mut Findings) {
    let surroundings = Surroundings::of(member, folder);
    let Member { root, borrowed, geometry, .. } = member;
    for tree in std::iter::once(root).chain(borrowed) {
        tree.visit_mut(&mut |texture| {
            if texture.class == app::GeoreferencedTexture
                && let Some(matrix) = projection(texture, geometry, &surroundings)
            {
                let image = texture.text(app::imageURI).unwrap_or_default();
                findings.add(Code::TextureBaked, texture.place(), image);
                make_projected(texture, geometry, matrix);
            }
        });
    }
}

fn make_projected(texture: &mut Feature, geometry: &Geometry, matrix: [f64; 12]) {
    let mut projection =
        Property::new(app::worldToTexture, lexical::format_numbers(matrix).as_str());
    if let Some(name) =
        texture.get(app::referencePoint).and_then(|point| geometry.srs_name(point.geometry()?))
    {
        projection = projection.with(plain::srsName, name);
    }
    let mut generator = Feature::new(app::TexCoordGen);
    generator.properties.push(projection);

    let is_inline = inline_placement(texture, geometry).is_some();
    let placed_by = if is_inline { PlacedBy::Model } else { PlacedBy::File };
    placed_by.mark(texture);
    texture.class = app::ParameterizedTexture.into();
    texture.take(|property| matches!(property.term(), app::referencePoint | app::orientation));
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
    surroundings: &Surroundings,
) -> Option<[f64; 12]> {
    let [width, height] = surroundings.image_size(texture)?;
    let [a, d, b, e, c, f] =
        inline_placement(texture, geometry).or_else(|| surroundings.placement_in_files(texture))?;
    let determinant = a * e - b * d;
    let column = [e, -b, 0.0, b * f - e * c].map(|factor| factor / determinant);
    let row = [-d, a, 0.0, d * c - a * f].map(|factor| factor / determinant);
    let s = [column[0] / width, column[1] / width, 0.0, (column[3] + 0.5) / width];
    let t = [-row[0] / height, -row[1] / height, 0.0, 1.0 - (row[3] + 0.5) / height];
    let matrix: [f64; 12] = [s, t, [0.0, 0.0, 0.0, 1.0]].concat().try_into().ok()?;
    matrix.iter().all(|number| number.is_finite()).then_some(matrix)
}

/// Makes each projected texture that was a georeferenced one that again. It stays projected if its
/// image is missing, or if no placement on the map gives its matrices.
pub fn restore_georeferenced_textures(member: &mut Member, folder: &Folder) {
    let surroundings = Surroundings::of(member, folder);
    let Member { root, geometry, .. } = member;
    root.visit_mut(&mut |texture| {
        let Some(placed_by) = PlacedBy::take(texture) else { return };
        let Some(placement) = projected_placement(texture, &surroundings) else {
            texture.take(|property| property.name == app::preferWorldFile);
            return;
        };
        texture.class = app::GeoreferencedTexture.into();
        for property in &mut texture.properties {
            if let Some(link) = target_of(property).map(ids::link_to) {
                *property = Property::new(app::target, link.as_str());
            }
        }
        let in_files = surroundings.placement_in_files(texture).map(rounded);
        if placed_by == PlacedBy::Model || in_files != Some(placement) {
            write_inline(texture, geometry, placement);
        }
    });
}

/// The inverse of [`projection`], if all targets have one matrix that looks straight down.
fn projected_placement(texture: &Feature, surroundings: &Surroundings) -> Option<Placement> {
    let mut matrices =
        texture.all(app::target).map(|target| target.feature()?.text(app::worldToTexture));
    let matrix = matrices.next()??;
    if matrices.any(|other| other != Some(matrix)) {
        return None;
    }
    let [sx, sy, 0.0, s0, tx, ty, 0.0, t0, 0.0, 0.0, 0.0, 1.0] = lexical::numbers(matrix)?[..]
    else {
        return None;
    };
    let [width, height] = surroundings.image_size(texture)?;
    let determinant = sx * ty - sy * tx;
    let on_map =
        |s: f64, t: f64| [(ty * s - sy * t) / determinant, (sx * t - tx * s) / determinant];
    let [a, d] = on_map(1.0 / width, 0.0);
    let [b, e] = on_map(0.0, -1.0 / height);
    let [c, f] = on_map(0.5 / width - s0, 1.0 - 0.5 / height - t0);
    let placement = rounded([a, d, b, e, c, f]);
    placement.iter().all(|number| number.is_finite()).then_some(placement)
}

/// Fourteen digits, which drops the error of two inversions and keeps a tenth of a micrometre.
fn rounded(placement: Placement) -> Placement {
    // The sum makes 0 of -0.
    placement.map(|number| format!("{number:.13e}").parse().unwrap_or(number) + 0.0)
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

fn with_axes_swapped([a, d, b, e, c, f]: Placement) -> Placement {
    [d, a, e, b, f, c]
}

fn inline_placement(texture: &Feature, geometry: &Geometry) -> Option<Placement> {
    let [a, b, d, e] = lexical::numbers(texture.text(app::orientation)?)?.try_into().ok()?;
    let [c, f, _] = *geometry.line_points(texture.get(app::referencePoint)?.geometry()?).first()?;
    Some([a, d, b, e, c, f])
}
