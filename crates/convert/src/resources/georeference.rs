//! Gives georeferenced textures a projection, for targets that know only texture coordinates.

use std::io::{BufReader, Read};

use cityconv_model::appearance::{target_of, world_file_names};
use cityconv_model::vocabulary::{app, plain};
use cityconv_model::{Code, Feature, Findings, Geometry, Member, Property, ids, lexical};

use super::Folder;
use super::folder::Found;

/// A world file: `x = a·column + b·row + c` and `y = d·column + e·row + f`, in the order `a d b e c f`.
/// Column and row 0 are the middle of the upper left pixel.
type Placement = [f64; 6];

/// Rewrites each georeferenced texture whose image and place are known as a projected one.
pub(crate) fn bake_georeferenced_textures(
    member: &mut Member,
    folder: &Folder,
    findings: &mut Findings,
) {
    let Member { root, borrowed, geometry, .. } = member;
    for tree in std::iter::once(root).chain(borrowed) {
        tree.visit_mut(&mut |texture| {
            let Some(matrix) = (texture.class == app::GeoreferencedTexture)
                .then(|| projection(texture, geometry, folder))
                .flatten()
            else {
                return;
            };
            findings.add(
                Code::TextureBaked,
                texture.place(),
                texture.text(app::imageURI).unwrap_or_default(),
            );
            texture.class = app::ParameterizedTexture.into();
            texture.take(|property| {
                matches!(
                    property.term(),
                    app::preferWorldFile | app::referencePoint | app::orientation
                )
            });
            let generator = Feature::new(app::TexCoordGen)
                .with(app::worldToTexture, lexical::format_numbers(matrix).as_str());
            for property in &mut texture.properties {
                if let Some(link) = target_of(property).map(ids::link_to) {
                    *property =
                        Property::new(app::target, generator.clone()).with(plain::uri, link);
                }
            }
        });
    }
}

fn projection(texture: &Feature, geometry: &Geometry, folder: &Folder) -> Option<[f64; 12]> {
    let name = texture.text(app::imageURI)?;
    let Found::File(image) = folder.find(name) else { return None };
    let size = imagesize::reader_size(BufReader::new(image.open().ok()?)).ok()?;
    let (from_file, inline) = (|| world_file(name, folder), || inline_placement(texture, geometry));
    let prefers_file =
        texture.text(app::preferWorldFile).and_then(lexical::boolean).unwrap_or(true);
    let [a, d, b, e, c, f] =
        if prefers_file { from_file().or_else(inline) } else { inline().or_else(from_file) }?;
    let (determinant, width, height) = (a * e - b * d, size.width as f64, size.height as f64);
    let column = [e, -b, 0.0, b * f - e * c].map(|factor| factor / determinant);
    let row = [-d, a, 0.0, d * c - a * f].map(|factor| factor / determinant);
    let s = [column[0] / width, column[1] / width, 0.0, (column[3] + 0.5) / width];
    let t = [-row[0] / height, -row[1] / height, 0.0, 1.0 - (row[3] + 0.5) / height];
    [s, t, [0.0, 0.0, 0.0, 1.0]]
        .concat()
        .try_into()
        .ok()
        .filter(|matrix: &[f64; 12]| matrix.iter().all(|n| n.is_finite()))
}

fn world_file(image: &str, folder: &Folder) -> Option<Placement> {
    world_file_names(image).iter().find_map(|name| {
        let (Found::File(file), mut text) = (folder.find(name), String::new()) else { return None };
        file.open().ok()?.take(4096).read_to_string(&mut text).ok()?;
        lexical::numbers(&text)?.try_into().ok()
    })
}

fn inline_placement(texture: &Feature, geometry: &Geometry) -> Option<Placement> {
    let [a, b, d, e] = lexical::numbers(texture.text(app::orientation)?)?.try_into().ok()?;
    let [c, f, _] = *geometry.line_points(texture.get(app::referencePoint)?.geometry()?).first()?;
    Some([a, d, b, e, c, f])
}
