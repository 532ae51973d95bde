//! Writes geometry objects: boundaries, semantics, materials and textures.
//!
//! The faces of a geometry are indexed first: each corner gets its vertex, and what collapses on
//! the grid of integers is dropped. What is left forms a [`Nest`]. CityJSON repeats that nesting for
//! the boundaries, the semantics and each theme, so the one nest is walked once for each of them.

use std::ops::Range;

use cityconv_model::appearance::{AppearanceIndex, SurfaceData};
use cityconv_model::{
    Bounds, Code, Findings, Hint, Lod, Member, NodeId, Point, Rule, Shape, marker,
};

use crate::appearance::{Kind, UNNAMED_THEME};
use crate::faces::{Face, Level, Line, Side, Solid, SolidGroup};
use crate::piece::Fragment;
use crate::semantics::{Surfaces, Use};
use crate::settings::Settings;
use crate::shared_faces::SharedFaces;
use crate::text::{Table, Text};
use crate::texture_sources::Sources;
use crate::types::Type;

/// CityJSON knows the levels of detail x.0 to x.3.
const HIGHEST_REFINEMENT: u8 = 3;

/// How positions are written.
pub(crate) enum Coordinates<'w> {
    /// As integers on the document's grid. `bounds` grows to hold them.
    Quantised { bounds: &'w mut Option<Bounds> },
    /// As they are, which is how a template has them.
    Exact,
}

/// A face whose positions have their indices.
struct IndexedFace<'f, 'a> {
    face: &'f Face<'a>,
    /// Its rings among those of the writer.
    rings: Range<usize>,
}

#[derive(Clone)]
struct Ring {
    node: NodeId,
    /// Its corners among those of the writer.
    corners: Range<usize>,
}

struct Corner {
    vertex: u32,
    /// Its index in the source's ring, and so in the ring's texture coordinates.
    source_index: u32,
}

/// What becomes of neighbouring corners with one vertex.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Repeats {
    Merged,
    Kept,
}

/// Faces in lists nested as deeply as the geometry type asks.
enum Nest<'f, 'a> {
    Faces(Vec<IndexedFace<'f, 'a>>),
    Lists(Vec<Self>),
}

impl<'f, 'a> Nest<'f, 'a> {
    fn write(&self, text: &mut Text, write_face: &mut impl FnMut(&mut Text, &IndexedFace<'f, 'a>)) {
        match self {
            Self::Faces(faces) => text.list(faces, &mut *write_face),
            Self::Lists(lists) => text.list(lists, |text, list| list.write(text, write_face)),
        }
    }

    fn any(&self, test: &impl Fn(&Face) -> bool) -> bool {
        match self {
            Self::Faces(faces) => faces.iter().any(|indexed| test(indexed.face)),
            Self::Lists(lists) => lists.iter().any(|list| list.any(test)),
        }
    }

    fn is_empty(&self) -> bool {
        !self.any(&|_| true)
    }
}

/// Writes the geometries of one object or template.
pub(crate) struct GeometryWriter<'w, 'a> {
    coordinates: Coordinates<'w>,
    settings: &'w Settings,
    member: &'a Member,
    appearances: &'a AppearanceIndex<'a>,
    fragment: &'w mut Fragment,
    findings: &'w mut Findings,
    /// The surfaces that the faces point to; without them, no semantics are written.
    surfaces: Option<&'w mut Surfaces<'a>>,
    /// Told of each face that is written.
    shared: Option<&'w mut SharedFaces>,
    /// The corners and rings of all indexed faces, flat so that a face needs no allocation.
    corners: Vec<Corner>,
    rings: Vec<Ring>,
}

impl<'w, 'a> GeometryWriter<'w, 'a> {
    pub(crate) fn new(
        coordinates: Coordinates<'w>,
        settings: &'w Settings,
        member: &'a Member,
        appearances: &'a AppearanceIndex<'a>,
        fragment: &'w mut Fragment,
        findings: &'w mut Findings,
    ) -> Self {
        Self {
            coordinates,
            settings,
            member,
            appearances,
            fragment,
            findings,
            surfaces: None,
            shared: None,
            corners: Vec::new(),
            rings: Vec::new(),
        }
    }

    pub(crate) fn with_semantics(self, surfaces: &'w mut Surfaces<'a>) -> Self {
        Self { surfaces: Some(surfaces), ..self }
    }

    pub(crate) fn noting(self, shared: Option<&'w mut SharedFaces>) -> Self {
        Self { shared, ..self }
    }

    /// Writes all of a level that the type allows, as items of the open list.
    pub(crate) fn level(&mut self, level: &Level<'a>, lod: Lod, kind: Type) {
        if kind.allows.solids() {
            for group in &level.solid_groups {
                self.solids(group, lod, kind);
            }
        }
        let faces = self.index_faces(&level.faces);
        if level.is_composite || kind.is_tin() {
            self.faces("CompositeSurface", lod, &faces);
        } else {
            self.faces("MultiSurface", lod, &faces);
        }
        if kind.allows.curves() && !level.lines.is_empty() {
            self.lines(&level.lines, lod);
        }
        if kind.allows.points() && !level.points.is_empty() {
            self.points(&level.points, lod);
        }
        for &node in &level.sources {
            self.findings.books().written(node);
        }
        for &polygon in &level.repeats {
            self.findings.books().left_out(polygon, Rule::Repeat);
        }
    }

    fn solids(&mut self, group: &SolidGroup<'a>, lod: Lod, kind: Type) {
        let indexed = group.solids.iter().map(|solid| self.index_solid(solid));
        let solids: Vec<Nest> = indexed.filter(|solid| !solid.is_empty()).collect();
        let is_multi_solid = solids.len() > 1 || group.shape == Shape::MultiSolid;
        if group.shape == Shape::CompositeSolid {
            self.faces("CompositeSolid", lod, &Nest::Lists(solids));
        } else if is_multi_solid && kind.allows.multi_solids() {
            self.faces("MultiSolid", lod, &Nest::Lists(solids));
        } else {
            for solid in solids {
                self.faces("Solid", lod, &solid);
            }
        }
    }

    fn lines(&mut self, lines: &[Line], lod: Lod) {
        let vertices: Vec<Vec<u32>> =
            lines.iter().map(|line| self.vertices(&line.points)).collect();
        let text = &mut self.fragment.text;
        open_geometry(text, "MultiLineString", lod);
        text.list(vertices, Text::vertices);
        let used = lines.iter().filter_map(|line| line.surface);
        let uses: Vec<Use> = used.map(|surface| Use { surface, is_turned: false }).collect();
        if !uses.is_empty()
            && let Some(surfaces) = &mut self.surfaces
        {
            let listed = surfaces.open(uses, self.member, text);
            text.list(lines, |text, line| semantic_value(line.surface, &listed, text));
            text.raw("}");
        }
        text.raw("}");
    }

    pub(crate) fn points(&mut self, points: &[Point], lod: Lod) {
        let vertices = self.vertices(points);
        let text = &mut self.fragment.text;
        open_geometry(text, "MultiPoint", lod);
        text.vertices(vertices);
        text.raw("}");
    }

    fn vertices(&mut self, points: &[Point]) -> Vec<u32> {
        points.iter().map(|&point| self.vertex(point)).collect()
    }

    /// The index of a position in the fragment.
    pub(crate) fn vertex(&mut self, point: Point) -> u32 {
        match &mut self.coordinates {
            Coordinates::Quantised { bounds } => {
                let steps = self.settings.quantise(point);
                self.fragment.vertex(steps, |text| {
                    bounds.get_or_insert(Bounds::EMPTY).include(steps.map(|step| step as f64));
                    text.list(steps, Text::integer);
                })
            }
            Coordinates::Exact => {
                let bits = point.map(|number| number.to_bits() as i64);
                self.fragment.vertex(bits, |text| text.numbers(point))
            }
        }
    }

    fn index_solid<'f>(&mut self, solid: &'f Solid<'a>) -> Nest<'f, 'a> {
        let shells = solid.iter().map(|shell| self.index_faces(shell));
        Nest::Lists(shells.filter(|shell| !shell.is_empty()).collect())
    }

    fn index_faces<'f>(&mut self, faces: &'f [Face<'a>]) -> Nest<'f, 'a> {
        self.rings.reserve(faces.len());
        self.corners.reserve(4 * faces.len());
        self.fragment.reserve(faces.len());
        let mut indexed = Vec::with_capacity(faces.len());
        indexed.extend(faces.iter().filter_map(|face| self.index_face(face)));
        Nest::Faces(indexed)
    }

    /// A hole that the grid collapses is left out, and so is a face whose exterior it does. A ring
    /// that the source has collapsed already is written as it is.
    fn index_face<'f>(&mut self, face: &'f Face<'a>) -> Option<IndexedFace<'f, 'a>> {
        let geometry = &self.member.geometry;
        let first_ring = self.rings.len();
        for &node in geometry.children(face.polygon) {
            let mut corners = self.index_ring(node, face, Repeats::Merged);
            if corners.len() < 3 && is_collapsed(&geometry.line_points(node)) {
                corners = self.index_ring(node, face, Repeats::Kept);
            }
            if corners.len() >= 3 {
                self.rings.push(Ring { node, corners });
                continue;
            }
            self.findings.add_hinted(
                Code::GeometryDegenerate,
                geometry.place(face.polygon),
                Hint::Precision,
                "at this precision",
            );
            let is_exterior = self.rings.len() == first_ring;
            if is_exterior {
                return None;
            }
        }
        let rings = first_ring..self.rings.len();
        self.findings.books().written(face.polygon);
        if rings.is_empty() { None } else { Some(IndexedFace { face, rings }) }
    }

    /// Adds the corners of a ring, without the closing one.
    fn index_ring(&mut self, ring: NodeId, face: &Face, repeats: Repeats) -> Range<usize> {
        let start = self.corners.len();
        let points = self.member.geometry.line_points(ring);
        for (source_index, &point) in (0..).zip(points.iter()) {
            let vertex = match self.corners.get(start) {
                Some(first) if point.map(f64::to_bits) == points[0].map(f64::to_bits) => {
                    first.vertex
                }
                _ => self.vertex(face.placement.as_ref().map_or(point, |at| at.place(point))),
            };
            if self.corners[start..].last().is_none_or(|last| last.vertex != vertex)
                || repeats == Repeats::Kept
            {
                self.corners.push(Corner { vertex, source_index });
            }
        }
        if let [first, .., last] = &self.corners[start..]
            && first.vertex == last.vertex
        {
            self.corners.pop();
        }
        if face.is_reversed
            && let [_first, rest @ ..] = &mut self.corners[start..]
        {
            rest.reverse();
        }
        start..self.corners.len()
    }

    /// Writes one geometry that consists of faces, unless none is left.
    fn faces(&mut self, geometry_type: &str, lod: Lod, nest: &Nest<'_, 'a>) {
        if nest.is_empty() {
            return;
        }
        // Taken out, because writing a theme adds to the fragment's tables too.
        let mut text = std::mem::take(&mut self.fragment.text);
        open_geometry(&mut text, geometry_type, lod);
        let used_surfaces = self.boundaries(nest, geometry_type == "MultiSurface", &mut text);
        self.semantics(nest, used_surfaces, &mut text);
        self.themes(Kind::Material, nest, &mut text);
        self.themes(Kind::Texture, nest, &mut text);
        text.raw("}");
        self.fragment.text = text;
    }

    /// Returns the semantic surfaces that it met, which saves a walk.
    fn boundaries(&mut self, nest: &Nest, is_multi_surface: bool, text: &mut Text) -> Vec<Use> {
        let mut used_surfaces = Vec::new();
        nest.write(text, &mut |text, indexed| {
            if let Some(shared) = &mut self.shared {
                shared.add(indexed.face, is_multi_surface);
            }
            if let Some(surface) = indexed.face.surface {
                let is_turned = indexed.face.is_turned_in_surface && self.settings.provenance;
                used_surfaces.push(Use { surface, is_turned });
            }
            text.list(&self.rings[indexed.rings.clone()], |text, ring| {
                let corners = &self.corners[ring.corners.clone()];
                text.vertices(corners.iter().map(|corner| corner.vertex));
            });
        });
        used_surfaces
    }

    fn semantics(&mut self, nest: &Nest, used_surfaces: Vec<Use>, text: &mut Text) {
        let Some(surfaces) = &mut self.surfaces else { return };
        if used_surfaces.is_empty() {
            return;
        }
        let listed = surfaces.open(used_surfaces, self.member, text);
        nest.write(text, &mut |text, indexed| semantic_value(indexed.face.surface, &listed, text));
        text.raw("}");
    }

    /// The backs are themes of their own, which stay right when another tool renumbers the lists.
    fn themes(&mut self, kind: Kind, nest: &Nest, text: &mut Text) {
        let names = self.appearances.themes();
        let has_backs = !names.is_empty()
            && self.settings.provenance
            && nest.any(&|face| !face.backs.is_empty());
        let sides: &[Side] = if has_backs { &[Side::Front, Side::Back] } else { &[Side::Front] };
        let all = sides.iter().flat_map(|&side| (0..names.len()).map(move |theme| (side, theme)));
        let mut used = all
            .filter(|&(side, theme)| nest.any(&|face| face.shows(side, theme, kind).is_some()))
            .peekable();
        if used.peek().is_none() {
            return;
        }
        text.key(kind.key());
        text.raw("{");
        for (side, theme) in used {
            let name = if names[theme].is_empty() { UNNAMED_THEME } else { names[theme] };
            match side {
                Side::Front => text.key(name),
                Side::Back => text.key(&format!("{}{name}", marker::BACK)),
            }
            text.raw(r#"{"values":"#);
            let mut sources = Sources::default();
            nest.write(text, &mut |text, indexed| {
                let surface_data = indexed.face.shows(side, theme, kind);
                match kind {
                    Kind::Material => self.material(surface_data, text),
                    Kind::Texture => self.texture(surface_data, indexed, text),
                }
                if kind == Kind::Texture && self.settings.provenance {
                    sources.add(surface_data);
                }
            });
            sources.write(text, |text, value| nest.write(text, &mut |text, _| value(text)));
            text.raw("}");
        }
        text.raw("}");
    }

    fn material(&mut self, material: Option<&SurfaceData>, text: &mut Text) {
        match material {
            Some(material) => {
                text.gap(Table::Materials, self.fragment.surface_data(Kind::Material, material));
            }
            None => text.null(),
        }
    }

    fn texture(&mut self, texture: Option<&SurfaceData>, indexed: &IndexedFace, text: &mut Text) {
        text.list(indexed.rings.clone(), |text, ring| match texture {
            Some(texture) => {
                self.ring_texture(texture, self.rings[ring].clone(), indexed.face, text);
            }
            None => text.item("[null]"),
        });
    }

    /// The index of the texture, followed by a texture vertex for each corner.
    fn ring_texture(&mut self, texture: &SurfaceData, ring: Ring, face: &Face, text: &mut Text) {
        let geometry = &self.member.geometry;
        let points = geometry.line_points(ring.node);
        let Some(coordinates) = texture.coordinates(geometry.id(ring.node), &points) else {
            let image = texture.image().unwrap_or_default();
            self.findings.add(Code::AppearanceLost, geometry.place(face.polygon), image);
            text.item("[null]");
            return;
        };
        text.item("[");
        text.gap(Table::Textures, self.fragment.surface_data(Kind::Texture, texture));
        for corner in &self.corners[ring.corners] {
            let uv = coordinates[corner.source_index as usize];
            text.gap(Table::TextureVertices, self.fragment.texture_vertex(uv));
        }
        text.raw("]");
    }
}

/// Writes a geometry object up to the value of its boundaries.
fn open_geometry(text: &mut Text, geometry_type: &str, lod: Lod) {
    let refinement = lod.refinement.filter(|&digit| digit <= HIGHEST_REFINEMENT);
    text.item("{");
    text.entry("type", geometry_type);
    text.entry("lod", &Lod { refinement, ..lod }.to_string());
    text.key("boundaries");
}

/// The position of a surface among those that a geometry lists.
fn semantic_value(surface: Option<usize>, listed: &[usize], text: &mut Text) {
    match surface.and_then(|surface| listed.binary_search(&surface).ok()) {
        Some(index) => text.integer(index),
        None => text.null(),
    }
}

/// Whether a closed ring has fewer than three sides of any length.
fn is_collapsed(ring: &[Point]) -> bool {
    ring.windows(2).filter(|side| side[0] != side[1]).count() < 3
}
