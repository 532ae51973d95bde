//! Writes geometry objects: boundaries, semantics, materials and textures.

use cityconv_model::appearance::{AppearanceIndex, SurfaceData};
use cityconv_model::{Code, Findings, Geometry, Lod, Member, Point, Shape};

use crate::appearance;
use crate::encoder::{Fragment, Settings};
use crate::faces::{Face, Level, Solid};
use crate::text::{Table, Text};
use crate::types::Allows;

/// A face whose positions have their indices.
struct Indexed<'f, 'a> {
    face: &'f Face<'a>,
    /// Its rings among those of the writer.
    rings: std::ops::Range<usize>,
}

/// Faces in lists nested as deeply as the geometry type asks.
enum Nest<T> {
    Faces(Vec<T>),
    Lists(Vec<Nest<T>>),
}

impl<T> Nest<T> {
    fn write(&self, text: &mut Text, face: &mut impl FnMut(&mut Text, &T)) {
        match self {
            Self::Faces(faces) => text.list(faces, &mut *face),
            Self::Lists(lists) => text.list(lists, |text, list| list.write(text, face)),
        }
    }

    fn any(&self, test: &impl Fn(&T) -> bool) -> bool {
        match self {
            Self::Faces(faces) => faces.iter().any(test),
            Self::Lists(lists) => lists.iter().any(|list| list.any(test)),
        }
    }

    fn is_empty(&self) -> bool {
        !self.any(&|_| true)
    }
}

/// Writes the list of semantic surfaces, given the positions of those that are used. It sorts them,
/// and may add others.
pub(crate) type Semantics<'s> = &'s mut dyn FnMut(&mut Vec<usize>, &mut Text);

/// Writes the geometries of one object or template.
pub(crate) struct GeometryWriter<'w, 'a> {
    /// `None` for a template, whose positions are not quantised.
    settings: Option<&'w Settings>,
    geometry: &'a Geometry,
    painter: &'a AppearanceIndex<'a>,
    fragment: &'w mut Fragment,
    bounds: &'w mut Option<[[i64; 3]; 2]>,
    findings: &'w mut Findings,
    /// For each corner in hand: its vertex, and its position in the source's ring.
    corners: Vec<(u32, u32)>,
    /// For each ring in hand: its corners, and its position in the polygon.
    rings: Vec<(std::ops::Range<usize>, usize)>,
}

impl<'w, 'a> GeometryWriter<'w, 'a> {
    pub(crate) fn new(
        settings: Option<&'w Settings>,
        member: &'a Member,
        painter: &'a AppearanceIndex<'a>,
        fragment: &'w mut Fragment,
        bounds: &'w mut Option<[[i64; 3]; 2]>,
        findings: &'w mut Findings,
    ) -> Self {
        Self {
            settings,
            geometry: &member.geometry,
            painter,
            fragment,
            bounds,
            findings,
            corners: Vec::new(),
            rings: Vec::new(),
        }
    }

    /// Writes all of a level that the type allows, as items of the open list.
    pub(crate) fn level(
        &mut self,
        level: &Level<'a>,
        lod: Lod,
        allows: Allows,
        must_be_composite: bool,
        semantics: Semantics,
    ) {
        for (solids, shape) in level.solids.iter().filter(|_| allows.solids()) {
            let mut nests: Vec<_> = solids
                .iter()
                .map(|solid| self.solid(solid))
                .filter(|solid| !solid.is_empty())
                .collect();
            match shape {
                Shape::CompositeSolid => {
                    self.surfaces("CompositeSolid", lod, &Nest::Lists(nests), semantics)
                }
                _ if (nests.len() > 1 || *shape == Shape::MultiSolid) && allows.points() => {
                    self.surfaces("MultiSolid", lod, &Nest::Lists(nests), semantics)
                }
                _ => {
                    nests.drain(..).for_each(|solid| self.surfaces("Solid", lod, &solid, semantics))
                }
            }
        }
        let faces = self.faces(&level.faces);
        self.surfaces(
            if level.is_composite || must_be_composite {
                "CompositeSurface"
            } else {
                "MultiSurface"
            },
            lod,
            &faces,
            semantics,
        );
        if allows.curves() && !level.lines.is_empty() {
            let lines: Vec<Vec<u32>> = level
                .lines
                .iter()
                .map(|line| line.iter().map(|&point| self.vertex(point)).collect())
                .collect();
            self.open("MultiLineString", lod).list(lines, |text, line| {
                text.list(line, |text, index| text.gap(Table::Vertices, index))
            });
            self.fragment.text.raw("}");
        }
        if allows.points() && !level.points.is_empty() {
            self.points(&level.points, lod);
        }
    }

    pub(crate) fn points(&mut self, points: &[Point], lod: Lod) {
        let indices: Vec<u32> = points.iter().map(|&point| self.vertex(point)).collect();
        self.open("MultiPoint", lod).list(indices, |text, index| text.gap(Table::Vertices, index));
        self.fragment.text.raw("}");
    }

    pub(crate) fn vertex(&mut self, point: Point) -> u32 {
        let Fragment { seen, vertices, .. } = self.fragment;
        let Some(Settings { scale, translate, .. }) = self.settings else {
            return *seen
                .entry(point.map(|number| number.to_bits() as i64))
                .or_insert_with(|| vertices.push(|text| text.numbers(point)));
        };
        let steps: [i64; 3] = std::array::from_fn(|axis| {
            let exact = (point[axis] - translate[axis]) / scale[axis];
            (exact + 0.5f64.copysign(exact)) as i64
        });
        *seen.entry(steps).or_insert_with(|| {
            let [lowest, highest] = self.bounds.get_or_insert([steps; 2]);
            (0..3).for_each(|axis| {
                (lowest[axis], highest[axis]) =
                    (lowest[axis].min(steps[axis]), highest[axis].max(steps[axis]))
            });
            vertices.push(|text| text.list(steps, Text::integer))
        })
    }

    fn open(&mut self, kind: &str, lod: Lod) -> &mut Text {
        let text = &mut self.fragment.text;
        text.item("{");
        text.entry("type", kind);
        text.entry(
            "lod",
            &Lod { refinement: lod.refinement.filter(|&digit| digit <= 3), ..lod }.to_string(),
        );
        text.key("boundaries");
        text
    }

    fn solid<'f>(&mut self, solid: &'f Solid<'a>) -> Nest<Indexed<'f, 'a>> {
        Nest::Lists(
            solid.iter().map(|shell| self.faces(shell)).filter(|shell| !shell.is_empty()).collect(),
        )
    }

    fn faces<'f>(&mut self, faces: &'f [Face<'a>]) -> Nest<Indexed<'f, 'a>> {
        Nest::Faces(faces.iter().filter_map(|face| self.index(face)).collect())
    }

    /// Quantising can merge neighbours. A ring that is no longer one is left out.
    fn index<'f>(&mut self, face: &'f Face<'a>) -> Option<Indexed<'f, 'a>> {
        let first_ring = self.rings.len();
        for (position, &ring) in self.geometry.children(face.polygon).iter().enumerate() {
            let start = self.corners.len();
            for (source, &point) in (0..).zip(self.geometry.line_points(ring).iter()) {
                let vertex = self.vertex(
                    face.placement.as_ref().map_or(point, |implicit| implicit.place(point)),
                );
                if self.corners[start..].last().is_none_or(|last| last.0 != vertex) {
                    self.corners.push((vertex, source));
                }
            }
            if self.corners.len() > start + 1
                && self.corners.last().map(|last| last.0) == Some(self.corners[start].0)
            {
                self.corners.pop();
            }
            if self.corners.len() < start + 3 {
                self.findings.add_hinted(
                    Code::GeometryDegenerate,
                    self.geometry.place(face.polygon),
                    cityconv_model::Hint::Precision,
                    "at this precision",
                );
                if position == 0 { return None } else { continue }
            }
            if face.is_reversed {
                self.corners[start + 1..].reverse();
            }
            self.rings.push((start..self.corners.len(), position));
        }
        (self.rings.len() > first_ring)
            .then_some(Indexed { face, rings: first_ring..self.rings.len() })
    }

    fn surfaces(
        &mut self,
        kind: &str,
        lod: Lod,
        nest: &Nest<Indexed<'_, 'a>>,
        semantics: Semantics,
    ) {
        if nest.is_empty() {
            return;
        }
        self.open(kind, lod);
        let mut text = std::mem::take(&mut self.fragment.text);
        let mut used = Vec::new();
        nest.write(&mut text, &mut |text, indexed| {
            used.extend(indexed.face.surface);
            text.list(&self.rings[indexed.rings.clone()], |text, (corners, _)| {
                text.list(&self.corners[corners.clone()], |text, corner| {
                    text.gap(Table::Vertices, corner.0)
                });
            });
        });
        let mut list = Text::default();
        semantics(&mut used, &mut list);
        if !used.is_empty() {
            text.raw(r#","semantics":{"surfaces":"#);
            text.append(&list);
            text.key("values");
            nest.write(&mut text, &mut |text, indexed| match indexed
                .face
                .surface
                .and_then(|surface| used.binary_search(&surface).ok())
            {
                Some(position) => text.integer(position),
                None => text.item("null"),
            });
            text.raw("}");
        }
        self.themes("material", 0, nest, &mut text, Self::material);
        self.themes("texture", 1, nest, &mut text, Self::texture);
        text.raw("}");
        self.fragment.text = text;
    }

    /// `which` is 0 for materials and 1 for textures.
    fn themes(
        &mut self,
        key: &str,
        which: usize,
        nest: &Nest<Indexed<'_, 'a>>,
        text: &mut Text,
        write: fn(&mut Self, &mut Text, &Indexed, Option<SurfaceData>),
    ) {
        let is_used =
            |theme: &usize| nest.any(&|indexed| indexed.face.coats[*theme][which].is_some());
        let used: Vec<usize> = (0..self.painter.themes().len()).filter(is_used).collect();
        if used.is_empty() {
            return;
        }
        text.key(key);
        text.raw("{");
        for theme in used {
            text.key(
                Some(self.painter.themes()[theme])
                    .filter(|name| !name.is_empty())
                    .unwrap_or(appearance::UNNAMED),
            );
            text.raw(r#"{"values":"#);
            nest.write(text, &mut |text, indexed| {
                write(self, text, indexed, indexed.face.coats[theme][which])
            });
            text.raw("}");
        }
        text.raw("}");
    }

    fn material(&mut self, text: &mut Text, _: &Indexed, coat: Option<SurfaceData>) {
        match coat {
            Some(coat) => text.gap(Table::Materials, self.look(Table::Materials, &coat)),
            None => text.item("null"),
        }
    }

    fn texture(&mut self, text: &mut Text, indexed: &Indexed, coat: Option<SurfaceData>) {
        let (geometry, polygon) = (self.geometry, indexed.face.polygon);
        text.list(indexed.rings.clone(), |text, ring| {
            let (corners, position) = self.rings[ring].clone();
            let ring = geometry.children(polygon)[position];
            let Some((coat, list)) = coat.and_then(|coat| {
                Some((coat, coat.coordinates(geometry.id(ring), &geometry.line_points(ring))?))
            }) else {
                coat.into_iter().for_each(|coat| {
                    self.findings.add(
                        Code::AppearanceLost,
                        geometry.place(polygon),
                        coat.image().unwrap_or_default(),
                    )
                });
                return text.item("[null]");
            };
            text.item("[");
            text.gap(Table::Textures, self.look(Table::Textures, &coat));
            let Fragment { seen_looks, texture_vertices, .. } = self.fragment;
            for uv in self.corners[corners].iter().map(|corner| list[corner.1 as usize]) {
                let index = seen_looks.entry((Table::TextureVertices as u8, uv.map(f64::to_bits)));
                text.gap(
                    Table::TextureVertices,
                    *index.or_insert_with(|| texture_vertices.push(|text| text.numbers(uv))),
                );
            }
            text.raw("]");
        });
    }

    /// The index of a material or texture. Each is spelled out once a feature.
    fn look(&mut self, table: Table, coat: &SurfaceData) -> u32 {
        let Fragment { seen_looks, materials, textures, .. } = self.fragment;
        let by_address = (table as u8, [std::ptr::from_ref(coat.data).addr() as u64, 0]);
        if let Some(&index) = seen_looks.get(&by_address) {
            return index;
        }
        let (list, json) = if table == Table::Materials {
            (materials, appearance::material(coat))
        } else {
            (textures, appearance::texture(coat))
        };
        let index = *seen_looks
            .entry((table as u8, [xxhash_rust::xxh3::xxh3_64(&json), 1]))
            .or_insert_with(|| {
                list.push(json);
                list.len() as u32 - 1
            });
        *seen_looks.entry(by_address).or_insert(index)
    }
}
