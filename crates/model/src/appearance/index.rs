//! Resolves what a polygon shows.

use foldhash::{HashMap, HashSet};

use super::{MAX_THEMES, holds_surface_data, target_of};
use crate::vocabulary::{app, plain};
use crate::{
    Code, Feature, Findings, Geometry, LinkResolver, Member, NodeId, Place, Point, Primitive,
    Property, Term, ids, lexical,
};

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
    parameters: Option<&'a Feature>,
    /// Where the polygon's outer ring is in a `TexCoordList`, which may have thousands.
    start: [usize; 2],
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
        let numbers = |name| self.data.text(name).and_then(lexical::numbers);
        let colour =
            |name, default| numbers(name).and_then(|n| n.try_into().ok()).unwrap_or([default; 3]);
        let share =
            |name, default| self.data.text(name).and_then(lexical::number).unwrap_or(default);
        (self.data.class == app::X3DMaterial).then(|| Material {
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

    /// How the texture lies on the ring with this id; `None` if the source does not say.
    pub fn mapping(&self, ring: Option<&str>) -> Option<Mapping> {
        if self.data.class == app::GeoreferencedTexture {
            return Some(Mapping::Georeferenced);
        }
        let parameters = self.parameters?;
        if let Some(matrix) = parameters.text(app::worldToTexture) {
            return Some(Mapping::Projected(lexical::numbers(matrix)?.try_into().ok()?));
        }
        let mut lists = lists_from(parameters, self.start).chain(lists_from(parameters, [0; 2]));
        let (_, _, list) = lists.find(|(_, id, _)| ring == Some(id))?;
        let numbers = lexical::numbers(list)?;
        let (pairs, []) = numbers.as_chunks() else { return None };
        Some(Mapping::Coordinates(pairs.to_vec()))
    }

    /// The texture coordinates of each position of a ring; `None` if they cannot be told. A list
    /// that lacks only the closing position is completed.
    pub fn coordinates(&self, ring: Option<&str>, points: &[Point]) -> Option<Vec<[f64; 2]>> {
        match self.mapping(ring)? {
            Mapping::Coordinates(mut list) => {
                list.extend(list.first().copied().filter(|_| list.len() + 1 == points.len()));
                (list.len() == points.len()).then_some(list)
            }
            Mapping::Projected(matrix) => {
                let row = |row: usize, [x, y, z]: Point| {
                    matrix[4 * row] * x
                        + matrix[4 * row + 1] * y
                        + matrix[4 * row + 2] * z
                        + matrix[4 * row + 3]
                };
                let project = |&point: &Point| {
                    Some([0, 1].map(|axis| row(axis, point) / row(2, point)))
                        .filter(|uv| uv.iter().all(|n| n.is_finite()))
                };
                points.iter().map(project).collect()
            }
            Mapping::Georeferenced => None,
        }
    }

    fn is_texture(&self) -> bool {
        self.data.class != app::X3DMaterial
    }
}

/// The id of each ring in a `TexCoordList` of either spelling, with its coordinates.
pub fn ring_lists(list: &Feature) -> impl Iterator<Item = (&str, &str)> {
    lists_from(list, [0; 2]).map(|(_, ring, coordinates)| (ring, coordinates))
}

/// The same from the properties at these positions on: coordinates, and in 3.0 the ring for them.
fn lists_from(
    list: &Feature,
    [first, first_ring]: [usize; 2],
) -> impl Iterator<Item = ([usize; 2], &str, &str)> {
    let named = |name: Term, start: usize| {
        (start..).zip(&list.properties[start..]).filter(move |(_, p)| p.name == name)
    };
    let mut rings = named(app::ring, first_ring).filter_map(|(at, ring)| Some((at, ring.text()?)));
    named(app::textureCoordinates, first).filter_map(move |(at, coordinates)| {
        let (ring_at, ring) =
            coordinates.attribute(plain::ring).map(|ring| (0, ring)).or_else(|| rings.next())?;
        Some(([at, ring_at], ids::linked(ring)?, coordinates.text()?))
    })
}

/// The appearances of a member, its borrowed ones included, indexed by surface.
#[derive(Default, Debug)]
pub struct AppearanceIndex<'a> {
    /// By target, and for texture coordinates by the hash of the ring's id.
    coats: HashMap<(NodeId, Option<u64>), Vec<SurfaceData<'a>>>,
    themes: Vec<&'a str>,
    /// The targets that cannot be painted, and why.
    misplaced: Vec<(&'a Property, &'static str)>,
}

impl<'a> AppearanceIndex<'a> {
    /// Indexes the appearances of a member.
    pub fn new(member: &'a Member) -> Self {
        let mut appearances = Vec::new();
        for tree in std::iter::once(&member.root).chain(&member.borrowed) {
            tree.visit(&mut |f| appearances.extend((f.class == app::Appearance).then_some(f)));
        }
        let mut painter = Self::default();
        if appearances.is_empty() {
            return painter;
        }
        let (nodes, resolver) = (member.geometry.nodes_by_id(), LinkResolver::new(member));
        let mut seen = HashSet::default();
        for appearance in appearances {
            let theme = appearance.text(app::theme).unwrap_or_default();
            for holder in appearance.properties.iter().filter(|p| holds_surface_data(p)) {
                match resolver.feature(holder) {
                    _ if painter.themes.len() >= MAX_THEMES && !painter.themes.contains(&theme) => {
                        painter.misplaced.push((holder, "there are too many themes"))
                    }
                    Some(data) if seen.insert((theme, std::ptr::from_ref(data))) => {
                        painter.add(theme, data, &nodes, &resolver)
                    }
                    _ => {}
                }
            }
        }
        painter
    }

    fn add(
        &mut self,
        theme: &'a str,
        data: &'a Feature,
        nodes: &HashMap<&str, NodeId>,
        resolver: &LinkResolver<'a>,
    ) {
        let is_front = data.text(app::isFront).and_then(lexical::boolean).unwrap_or(true);
        let mut paints = false;
        for target in &data.properties {
            let Some(&node) = target_of(target).and_then(|id| nodes.get(id)) else { continue };
            let outer = resolver.feature(target);
            let inner = outer.and_then(|association| association.get(app::textureParameterization));
            let parameters = inner.map_or(outer, |inner| resolver.feature(inner));
            let coat = SurfaceData { theme, data, is_front, parameters, start: [0; 2] };
            paints = true;
            let Some(list) = parameters.filter(|parameters| parameters.class == app::TexCoordList)
            else {
                self.coats.entry((node, None)).or_default().push(coat);
                continue;
            };
            let mut has_ring = false;
            for (start, ring, _) in
                lists_from(list, [0; 2]).filter(|(_, ring, _)| nodes.contains_key(ring))
            {
                self.coats
                    .entry((node, Some(ids::hash(ring))))
                    .or_default()
                    .push(SurfaceData { start, ..coat });
                has_ring = true;
            }
            self.misplaced
                .extend((!has_ring).then_some((target, "texture coordinates name no ring")));
        }
        if paints && !self.themes.contains(&theme) {
            self.themes.push(theme);
        }
    }

    /// Reports the materials and textures that have a surface, but cannot be laid on it.
    pub fn report_misplaced(&self, findings: &mut Findings) {
        for (target, cause) in &self.misplaced {
            findings.add(
                Code::AppearanceLost,
                Place { object: target_of(target), line: target.line },
                cause,
            );
        }
    }

    /// The themes that paint anything, in source order.
    pub fn themes(&self) -> &[&'a str] {
        &self.themes
    }

    /// The material and the texture on one side of a polygon, as that use of it is oriented.
    ///
    /// A coat on the polygon wins over one on a surface around it.
    pub fn side(
        &self,
        geometry: &Geometry,
        polygon: Primitive,
        theme: &str,
        front: bool,
    ) -> [Option<SurfaceData<'a>>; 2] {
        let mut found = [None, None];
        // Some producers target the ring instead of its polygon.
        let ring = geometry.children(polygon.node).first();
        let ring_id = ring.and_then(|&ring| geometry.id(ring));
        // Whether the node in hand faces away from this use. The walk goes from the inside out.
        let mut turned = polygon.is_reversed;
        for node in ring.into_iter().chain(polygon.path.iter().rev()) {
            turned ^= geometry.is_reversed(*node);
            let coats = |ring| self.coats.get(&(*node, ring)).into_iter().flatten();
            for coat in
                ring_id.into_iter().flat_map(|id| coats(Some(ids::hash(id)))).chain(coats(None))
            {
                if coat.theme == theme && (coat.is_front != turned) == front {
                    found[usize::from(coat.is_texture())].get_or_insert(*coat);
                }
            }
        }
        found
    }
}
