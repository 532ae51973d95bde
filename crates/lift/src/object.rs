//! Makes one city object of its rows.

use std::mem::take;

use cityconv_model::vocabulary::{Class, dem, generics};
use cityconv_model::{
    Code, Feature, Findings, Generic, Member, NodeId, Shape, SurfaceType, Term, Text, ids,
};

use crate::face::Face;
use crate::row::Row;
use crate::{classes, shell, values};

/// The property for a geometry that its class has no place for, by level of detail. A migration
/// finds it a home.
const ANY_GEOMETRY: [Term; 5] = [
    generics::lod0Geometry,
    generics::lod1Geometry,
    generics::lod2Geometry,
    generics::lod3Geometry,
    generics::lod4Geometry,
];

/// An object in the making.
pub(crate) struct ObjectBuilder<'a> {
    pub(crate) member: &'a mut Member,
    pub(crate) findings: &'a mut Findings,
    pub(crate) class: &'static Class,
    pub(crate) feature: Feature,
}

/// Faces that belong together, and the boundary surface that they are.
struct Patch {
    faces: std::ops::Range<usize>,
    class: Option<Text>,
    id: Option<Text>,
    values: Vec<Generic>,
}

impl ObjectBuilder<'_> {
    /// Gives the object the geometry of its rows. The values that rows still have are those of
    /// their surfaces.
    pub(crate) fn add_geometry(&mut self, mut rows: Vec<Row>) {
        let lod = rows.iter().find_map(|row| row.lod);
        self.add_points_and_lines(&rows, lod.unwrap_or(0));
        let footprints: Vec<Row> = rows.extract_if(.., |row| row.is_footprint).collect();
        self.add_footprints(footprints);
        self.add_faces(rows, lod.unwrap_or(2));
    }

    fn add_points_and_lines(&mut self, rows: &[Row], lod: u8) {
        let geometry = &mut self.member.geometry;
        let mut points = Vec::new();
        let mut lines = Vec::new();
        for row in rows {
            points.extend(row.points.iter().map(|&at| geometry.add_points(Shape::Point, [at])));
            for line in &row.lines {
                lines.push(geometry.add_points(Shape::LineString, line.iter().copied()));
            }
        }
        match points[..] {
            [point] => self.attach(point, lod),
            _ => self.attach_all(Shape::MultiPoint, &points, lod),
        }
        let is_network = self.slot(Shape::MultiCurve, lod).is_none()
            && self.slot(Shape::GeometricComplex, lod).is_some();
        self.attach_all(
            if is_network { Shape::GeometricComplex } else { Shape::MultiCurve },
            &lines,
            lod,
        );
    }

    fn add_footprints(&mut self, mut rows: Vec<Row>) {
        // The outlines of an object's roofs lie on top of that of its ground.
        let is_ground = |row: &Row| {
            let class = row.surface.as_ref().and_then(|surface| surface.class.as_deref());
            class == Some(SurfaceType::Ground.name())
        };
        if rows.iter().any(is_ground) {
            for row in rows.extract_if(.., |row| !is_ground(row)) {
                self.findings.add(Code::GeometryLost, row.place(), "an outline above the ground");
            }
        }
        let mut flat = Vec::new();
        let mut prisms = Vec::new();
        for row in &rows {
            for face in &row.faces {
                let base = face.rings[0][0][2];
                match row.height {
                    Some(height) => {
                        prisms.push(self.polygons(&shell::prism(face, base, base + height)))
                    }
                    None => flat.push(self.polygon(face)),
                }
            }
        }
        self.attach_all(Shape::MultiSurface, &flat, 0);
        self.attach_shells(&prisms, 1);
    }

    fn add_faces(&mut self, rows: Vec<Row>, lod: u8) {
        let is_export = rows.iter().any(|row| row.top.is_some());
        let (mut faces, patches) = patches(rows);
        if faces.is_empty() {
            return;
        }
        if self.class.name() == dem::TINRelief {
            return self.add_tin(&faces, lod);
        }
        let shells = shell::close(&mut faces);
        if shells.is_none() && !is_export {
            shell::guess_fronts(&mut faces);
        }
        let mut nodes = self.polygons(&faces);
        let loose = self.add_surfaces(&faces, &nodes, patches, lod);
        let has_surfaces = loose.len() < nodes.len();
        let shape = if shells.as_ref().is_some_and(|all| all.len() > 1) {
            Shape::MultiSolid
        } else {
            Shape::Solid
        };
        let has_place = self.slot(shape, lod).is_some_and(|slot| slot.lod() == Some(lod));
        match shells {
            Some(shells) if !has_surfaces || has_place && loose.is_empty() => {
                if has_surfaces {
                    for node in &mut nodes {
                        let reference = ids::link_to(&self.member.geometry_id(*node));
                        *node = self.member.geometry.add_link(&reference, None);
                    }
                }
                let nodes_of = |shell: &Vec<usize>| shell.iter().map(|&face| nodes[face]).collect();
                self.attach_shells(&shells.iter().map(nodes_of).collect::<Vec<_>>(), lod);
            }
            _ => self.attach_all(Shape::MultiSurface, &loose, lod),
        }
    }

    /// Makes the boundary surfaces. Returns the polygons that belong to none.
    fn add_surfaces(
        &mut self,
        faces: &[Face],
        nodes: &[NodeId],
        patches: Vec<Patch>,
        lod: u8,
    ) -> Vec<NodeId> {
        let types = shell::surface_types(faces);
        let mut loose = Vec::new();
        for patch in patches {
            if let Some(name) = &patch.class {
                let polygons = &nodes[patch.faces.clone()];
                if self.add_surface(name, patch.id, patch.values, polygons, lod) {
                    continue;
                }
                self.findings.add(Code::SurfaceTypeLost, self.feature.place(), name);
            }
            for face in patch.faces {
                let polygons = &nodes[face..=face];
                let is_surface = lod >= 2
                    && classes::surface_of(self.class.name(), types[face]).is_some_and(|kind| {
                        self.add_surface(kind.name(), None, Vec::new(), polygons, lod)
                    });
                if !is_surface {
                    loose.push(nodes[face]);
                }
            }
        }
        loose
    }

    /// False if the object can have no such surface at this level of detail.
    fn add_surface(
        &mut self,
        name: &str,
        id: Option<Text>,
        values: Vec<Generic>,
        polygons: &[NodeId],
        lod: u8,
    ) -> bool {
        let version = self.member.version;
        for class in classes::named_in(version, name) {
            let place_of = |shape| {
                let property = classes::geometry_slot(class, shape, lod)?;
                (property.lod() == Some(lod)).then_some((property, shape))
            };
            if let Some(slot) = classes::child_slot(self.class, class)
                && let Some((property, shape)) =
                    place_of(Shape::MultiSurface).or_else(|| place_of(Shape::CompositeSurface))
            {
                let mut surface =
                    Feature { id, line: self.feature.line, ..Feature::new(class.name()) };
                values::add(&mut surface, class, version, values);
                surface.push(property, self.member.geometry.add(shape, polygons));
                self.feature.push(slot, surface);
                return true;
            }
        }
        false
    }

    fn add_tin(&mut self, faces: &[Face], lod: u8) {
        let nodes = self.polygons(faces);
        if faces.iter().any(|face| face.edges().count() != 3) {
            return self.attach_all(Shape::MultiSurface, &nodes, lod);
        }
        for &node in &nodes {
            self.member.geometry.set_shape(node, Shape::Triangle);
        }
        self.attach_all(Shape::TriangulatedSurface, &nodes, lod);
    }

    /// Several solids that do not touch are no valid composite, so a building gets a part for each.
    fn attach_shells(&mut self, shells: &[Vec<NodeId>], lod: u8) {
        let fitting = |shape| {
            self.slot(shape, lod).filter(|slot| slot.lod().is_none_or(|level| level == lod))
        };
        let solid_slot = fitting(Shape::Solid);
        let has_multi_solid = fitting(Shape::MultiSolid).is_some();
        let part =
            classes::part_of(self.class.name()).and_then(|part| self.member.version.class(part));
        let part_slot = part.and_then(|part| classes::child_slot(self.class, part));

        if let ([shell], Some(slot)) = (shells, solid_slot) {
            let solid = self.solid(shell);
            self.feature.push(slot, solid);
        } else if let (Some(part), Some(part_slot), Some(slot)) = (part, part_slot, solid_slot) {
            for shell in shells {
                let feature = Feature { line: self.feature.line, ..Feature::new(part.name()) };
                let feature = feature.with(slot, self.solid(shell));
                self.feature.push(part_slot, feature);
            }
        } else if has_multi_solid {
            let solids: Vec<NodeId> = shells.iter().map(|shell| self.solid(shell)).collect();
            self.attach_all(Shape::MultiSolid, &solids, lod);
        } else {
            self.attach_all(Shape::MultiSurface, &shells.concat(), lod);
        }
    }

    fn slot(&self, shape: Shape, lod: u8) -> Option<Term> {
        classes::geometry_slot(self.class, shape, lod)
    }

    fn attach_all(&mut self, shape: Shape, members: &[NodeId], lod: u8) {
        if !members.is_empty() {
            let node = self.member.geometry.add(shape, members);
            self.attach(node, lod);
        }
    }

    fn attach(&mut self, node: NodeId, lod: u8) {
        let slot = self.slot(self.member.geometry.shape(node), lod);
        self.feature.push(slot.unwrap_or(ANY_GEOMETRY[usize::from(lod)]), node);
    }

    fn solid(&mut self, polygons: &[NodeId]) -> NodeId {
        let shell = self.member.geometry.add(Shape::CompositeSurface, polygons);
        self.member.geometry.add(Shape::Solid, &[shell])
    }

    fn polygons(&mut self, faces: &[Face]) -> Vec<NodeId> {
        faces.iter().map(|face| self.polygon(face)).collect()
    }

    fn polygon(&mut self, face: &Face) -> NodeId {
        let geometry = &mut self.member.geometry;
        let mut rings = Vec::with_capacity(face.rings.len());
        for ring in &face.rings {
            rings.push(
                geometry.add_points(Shape::LinearRing, ring.iter().copied().chain([ring[0]])),
            );
        }
        let polygon = geometry.add(Shape::Polygon, &rings);
        geometry.set_line(polygon, self.feature.line);
        polygon
    }
}

/// The faces of all rows, and a patch for each row that has some.
fn patches(rows: Vec<Row>) -> (Vec<Face>, Vec<Patch>) {
    let mut faces = Vec::new();
    let mut patches = Vec::new();
    for mut row in rows.into_iter().filter(|row| !row.faces.is_empty()) {
        let start = faces.len();
        faces.append(&mut row.faces);
        let (id, class) = row.surface.map_or((None, None), |surface| (surface.id, surface.class));
        patches.push(Patch { faces: start..faces.len(), class, id, values: take(&mut row.values) });
    }
    (faces, patches)
}
