//! Reads one material or texture, as it lies on one surface.

use crate::vocabulary::{app, plain};
use crate::{Feature, Point, Term, ids, lexical};

/// One material or texture on one side of a surface.
#[derive(Clone, Copy, Debug)]
pub struct SurfaceData<'a> {
    /// The theme; empty if the appearance names none.
    pub theme: &'a str,
    /// The `X3DMaterial`, `ParameterizedTexture` or `GeoreferencedTexture`.
    pub data: &'a Feature,
    /// Whether it lies on the side that the surface's own normal points to.
    pub is_front: bool,
    /// The `TexCoordList` or `TexCoordGen` of a parameterized texture.
    pub(super) parameters: Option<&'a Feature>,
    /// Where the polygon's outer ring is in a `TexCoordList`, which may have thousands.
    pub(super) start: Cursor,
}

/// A place among the properties of a `TexCoordList`.
#[derive(Clone, Copy, Default, Debug)]
pub(super) struct Cursor {
    /// The index of a `textureCoordinates`.
    coordinates: usize,
    /// In 3.0, the index of the `ring` that goes with it.
    ring: usize,
}

/// The texture coordinates of one ring.
pub(super) struct RingList<'a> {
    pub(super) cursor: Cursor,
    pub(super) ring: &'a str,
    coordinates: &'a str,
}

/// How a texture is laid on a ring.
#[derive(Clone, PartialEq, Debug)]
pub enum Mapping {
    /// Texture coordinates for each position.
    Coordinates(Vec<[f64; 2]>),
    /// A 3×4 matrix from homogeneous world coordinates to `s`, `t` and `q`, row by row.
    Projected([f64; 12]),
    /// By the texture's own place on the map.
    Georeferenced,
}

/// The values of an `X3DMaterial`, with the standard's defaults filled in.
#[derive(Clone, Copy, PartialEq, Debug)]
#[allow(missing_docs, reason = "the fields are the properties of X3DMaterial")]
pub struct Material {
    pub ambient_intensity: f64,
    pub diffuse: [f64; 3],
    pub emissive: [f64; 3],
    pub specular: [f64; 3],
    pub shininess: f64,
    pub transparency: f64,
    pub is_smooth: bool,
}

impl<'a> SurfaceData<'a> {
    /// The material, unless this is a texture.
    pub fn material(&self) -> Option<Material> {
        if self.is_texture() {
            return None;
        }
        let numbers = |name| self.data.text(name).and_then(lexical::numbers);
        let colour = |name, default| {
            numbers(name).and_then(|list| list.try_into().ok()).unwrap_or([default; 3])
        };
        let share =
            |name, default| self.data.text(name).and_then(lexical::number).unwrap_or(default);
        Some(Material {
            ambient_intensity: share(app::ambientIntensity, 0.2),
            diffuse: colour(app::diffuseColor, 0.8),
            emissive: colour(app::emissiveColor, 0.0),
            specular: colour(app::specularColor, 1.0),
            shininess: share(app::shininess, 0.2),
            transparency: share(app::transparency, 0.0),
            is_smooth: self.data.text(app::isSmooth).and_then(lexical::boolean).unwrap_or(false),
        })
    }

    /// The image, unless this is a material.
    pub fn image(&self) -> Option<&'a str> {
        self.data.text(app::imageURI)
    }

    /// The `worldToTexture` matrix of a projected texture, as it is spelled.
    pub fn projection(&self) -> Option<&'a str> {
        self.parameters.filter(|found| found.class == app::TexCoordGen)?.text(app::worldToTexture)
    }

    /// How the texture lies on the ring with this id; `None` if the source does not say.
    pub fn mapping(&self, ring: Option<&str>) -> Option<Mapping> {
        if self.data.class == app::GeoreferencedTexture {
            return Some(Mapping::Georeferenced);
        }
        let parameters = self.parameters?;
        if let Some(matrix) = parameters.text(app::worldToTexture) {
            return Some(Mapping::Projected(lexical::numbers(matrix)?.try_into().ok()?));
        }
        // A hole mostly follows its outer ring, but it may stand anywhere.
        let mut lists =
            lists_from(parameters, self.start).chain(lists_from(parameters, Cursor::default()));
        let list = lists.find(|list| ring == Some(list.ring))?;
        let numbers = lexical::numbers(list.coordinates)?;
        let (pairs, []) = numbers.as_chunks() else { return None };
        Some(Mapping::Coordinates(pairs.to_vec()))
    }

    /// The texture coordinates of each position of a ring; `None` if they cannot be told. A list
    /// that lacks only the closing position is completed.
    pub fn coordinates(&self, ring: Option<&str>, points: &[Point]) -> Option<Vec<[f64; 2]>> {
        match self.mapping(ring)? {
            Mapping::Coordinates(mut list) => {
                if list.len() + 1 == points.len()
                    && let Some(&first) = list.first()
                {
                    list.push(first);
                }
                (list.len() == points.len()).then_some(list)
            }
            Mapping::Projected(matrix) => {
                points.iter().map(|&point| project(&matrix, point)).collect()
            }
            Mapping::Georeferenced => None,
        }
    }

    pub(super) fn is_texture(&self) -> bool {
        self.data.class != app::X3DMaterial
    }
}

/// The texture coordinates of a position; `None` if the matrix sends it to infinity.
pub fn project(matrix: &[f64; 12], [x, y, z]: Point) -> Option<[f64; 2]> {
    let [s, t, q] = [0, 4, 8]
        .map(|row| matrix[row] * x + matrix[row + 1] * y + matrix[row + 2] * z + matrix[row + 3]);
    let coordinates = [s / q, t / q];
    coordinates.iter().all(|number| number.is_finite()).then_some(coordinates)
}

/// The id of each ring in a `TexCoordList` of either spelling, with its coordinates.
pub fn ring_lists(list: &Feature) -> impl Iterator<Item = (&str, &str)> {
    lists_from(list, Cursor::default()).map(|list| (list.ring, list.coordinates))
}

/// The lists in a `TexCoordList` from a place on.
///
/// Up to 2.0, each names its ring in an attribute. In 3.0, the rings are properties of their own,
/// in the order of the lists.
pub(super) fn lists_from(list: &Feature, start: Cursor) -> impl Iterator<Item = RingList<'_>> {
    let named = |name: Term, start: usize| {
        (start..).zip(&list.properties[start..]).filter(move |(_, property)| property.name == name)
    };
    let mut rings =
        named(app::ring, start.ring).filter_map(|(index, ring)| Some((index, ring.text()?)));
    named(app::textureCoordinates, start.coordinates).filter_map(move |(index, coordinates)| {
        let (ring_index, link) = match coordinates.attribute(plain::ring) {
            Some(link) => (0, link),
            None => rings.next()?,
        };
        Some(RingList {
            cursor: Cursor { coordinates: index, ring: ring_index },
            ring: ids::linked(link)?,
            coordinates: coordinates.text()?,
        })
    })
}
