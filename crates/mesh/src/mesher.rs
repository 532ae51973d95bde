//! Turns what an object shows into a mesh.
//!
//! The positions of many faces are projected in one call, and made relative to the object's first
//! position so that they fit an `f32`. Each face is then triangulated and added to the part that
//! has its material. A prototype is meshed the same way in its own space, and stored once.

use std::io;

use cityconv_model::{Bounds, Code, Findings, Geometry, Implicit, Member, Point, Term, Text};
use cityconv_table::{Cell, Face, FaceAppearance, Label, Row, Rows, Shown, surface_row};
use compact_str::ToCompactString;
use foldhash::HashMap;
use glam::DVec3;

use crate::look::LookFinder;
use crate::mesh::Mesh;
use crate::meshing::MeshOptions;
use crate::parts::PartsBuilder;
use crate::placement::{Placement, UNIT_FRAME};
use crate::store::Store;
use crate::triangulate::{Triangulation, Triangulator};

/// Sums of such lengths still fit an `f32`.
const MAX_METRES: f64 = 1e15;

/// How many faces are projected in one call.
const BLOCK_FACES: usize = 4096;

/// Takes positions of the source to a right-handed space in metres.
pub type Project<'a> = &'a dyn Fn(&mut [Point]) -> io::Result<()>;

/// Makes the meshes of one member.
pub struct Mesher<'a> {
    /// The member.
    pub member: &'a Member,
    /// Where prototypes and images go.
    pub store: &'a Store,
    /// See [`Project`].
    pub project: Project<'a>,
    /// Puts the image with this URI into the store, and gives its key.
    pub image: &'a dyn Fn(&str) -> io::Result<Option<u64>>,
    /// See [`Label`]. Without one, rows get no attributes.
    pub label: Option<Label<'a>>,
    /// What a mesh stands for, and from where it shows.
    pub options: MeshOptions,
    /// Where losses are reported.
    pub findings: &'a mut Findings,
}

impl Mesher<'_> {
    /// Adds the mesh of an object, or with [`Rows::Surface`] one for each of its boundary surfaces
    /// and one for the rest. What has only curves, points and degenerate polygons gets none.
    pub fn add_meshes(&mut self, shown: &Shown, meshes: &mut Vec<Mesh>) -> io::Result<()> {
        let object = shown.object();
        if !shown.lines.is_empty() || !shown.points.is_empty() {
            let nodes = shown.line_nodes.iter().chain(&shown.point_nodes).copied();
            self.findings.add_for_nodes(
                Code::GeometryLost,
                object.place(),
                nodes,
                "curves and points",
            );
        }
        let Some(mut origin) = first_position(shown, &self.member.geometry) else {
            shown.sign_for_objects(false, self.findings.books());
            return Ok(());
        };
        (self.project)(std::slice::from_mut(&mut origin))?;

        let count = meshes.len();
        if let (Rows::Surface, Some(label)) = (self.options.rows, self.label) {
            self.add_surfaces(shown, origin, label, meshes)?;
        } else {
            let mesh = self.with_instances(shown, &shown.faces, origin)?;
            let mut row = self.row(shown);
            if let Some(label) = self.label {
                row.inherit(shown.lineage.iter().copied(), self.member, label);
                shown.report_surface_values(self.findings);
            }
            meshes.extend(mesh.map(|mesh| Mesh { row, ..mesh }));
        }
        shown.sign_for_objects(meshes.len() > count, self.findings.books());
        Ok(())
    }

    /// All have one origin, so that their common corners round alike.
    fn add_surfaces(
        &mut self,
        shown: &Shown,
        origin: Point,
        label: Label,
        meshes: &mut Vec<Mesh>,
    ) -> io::Result<()> {
        let (surfaces, rest) = by_surface(&shown.faces);
        for faces in surfaces {
            let mut mesh = Mesh { origin, ..Mesh::default() };
            self.add_placed_faces(&mut mesh, &faces, shown.object().term())?;
            if !mesh.parts.is_empty() {
                meshes.push(Mesh { row: surface_row(shown, &faces, self.member, label), ..mesh });
            }
        }
        if let Some(mesh) = self.with_instances(shown, &rest, origin)? {
            meshes.push(Mesh { row: surface_row(shown, &[], self.member, label), ..mesh });
        }
        Ok(())
    }

    /// Some faces of an object and all its instances, without a row. `None` if nothing shows.
    fn with_instances(
        &mut self,
        shown: &Shown,
        faces: &[Face],
        origin: Point,
    ) -> io::Result<Option<Mesh>> {
        let mut mesh = Mesh { origin, ..Mesh::default() };
        let expanded = self.add_instances(&mut mesh, shown)?;
        for faces in [faces, &expanded] {
            self.add_placed_faces(&mut mesh, faces, shown.object().term())?;
        }
        let has_triangles = !mesh.parts.is_empty() || !mesh.instances.is_empty();
        Ok(has_triangles.then_some(mesh))
    }

    /// Adds faces that are in the world, and not in a prototype.
    fn add_placed_faces(&mut self, mesh: &mut Mesh, faces: &[Face], class: Term) -> io::Result<()> {
        let mut builder = PartsBuilder::new(&mut mesh.parts);
        for (index, block) in faces.chunks(BLOCK_FACES).enumerate() {
            if index == 1 {
                builder.reserve_again(faces.len() / BLOCK_FACES);
            }
            let mut rings = OpenRings::of(block, &self.member.geometry);
            (self.project)(&mut rings.points)?;
            rings.count_from(mesh.origin)?;
            self.add_faces(&mut builder, block, &rings, class)?;
        }
        if faces.is_empty() {
            OpenRings::of(faces, &self.member.geometry).count_from(mesh.origin)?;
        }
        Ok(())
    }

    fn row(&self, shown: &Shown) -> Row {
        let object = shown.object();
        let lod = shown.lod.map(|lod| lod.to_compact_string());
        Row(vec![
            (Text::from("id"), Cell::text_or_blank(object.id.as_deref())),
            (Text::from("class"), Cell::Text(object.class.local().into())),
            (Text::from("lod"), Cell::text_or_blank(lod.as_deref())),
            (Text::from("parent"), Cell::text_or_blank(shown.parent_id())),
        ])
    }

    /// Returns the faces of the implicit geometry that no instance can stand for.
    fn add_instances<'f>(
        &mut self,
        mesh: &mut Mesh,
        shown: &Shown<'f>,
    ) -> io::Result<Vec<Face<'f>>> {
        let mut expanded = Vec::new();
        for (implicit, faces) in &shown.instances {
            if let Some(placement) = self.placement(implicit, mesh.origin) {
                self.add_instance(mesh, &placement, faces, shown.object().term())?;
                continue;
            }
            for face in faces {
                expanded.push(Face { placement: Some(Box::new(*implicit)), ..face.clone() });
            }
        }
        Ok(expanded)
    }

    fn placement(&self, implicit: &Implicit, origin: Point) -> Option<Placement> {
        let mut frame = UNIT_FRAME.map(|point| implicit.place(point));
        (self.project)(&mut frame).ok()?;
        Placement::of_frame(frame, origin)
    }

    fn add_instance(
        &mut self,
        mesh: &mut Mesh,
        placement: &Placement,
        faces: &[Face],
        class: Term,
    ) -> io::Result<()> {
        let mut rings = OpenRings::of(faces, &self.member.geometry);
        rings.count_from([0.0; 3])?;
        let mut parts = Vec::new();
        self.add_faces(&mut PartsBuilder::new(&mut parts), faces, &rings, class)?;

        let vertices = parts.iter().flat_map(|part| &part.vertices);
        let positions = vertices.map(|vertex| vertex.position.map(f64::from));
        let Some(bounds) = Bounds::around(positions) else { return Ok(()) };
        mesh.instance_corners.extend(placement.corners(bounds));
        mesh.instances.push(placement.instance(self.store.add_prototype(&parts)?));
        Ok(())
    }

    /// Triangulates faces, whose positions are in `rings`.
    fn add_faces(
        &mut self,
        builder: &mut PartsBuilder,
        faces: &[Face],
        rings: &OpenRings,
        class: Term,
    ) -> io::Result<()> {
        let geometry = &self.member.geometry;
        let mut triangulator = Triangulator::default();
        let mut later_points = &rings.points[..];
        let mut later_lengths = &rings.lengths[..];
        for face in faces {
            let lengths = take_front(&mut later_lengths, geometry.children(face.polygon).len());
            let points = take_front(&mut later_points, lengths.iter().sum());
            match triangulator.triangulate(points, lengths) {
                Some(triangles) => {
                    self.add_sides(builder, face, &triangles, lengths, class)?;
                    self.findings.books().written(face.polygon);
                }
                None => {
                    let place = geometry.place(face.polygon);
                    self.findings.add_for_nodes(Code::PolygonDegenerate, place, [face.polygon], "");
                }
            }
        }
        Ok(())
    }

    /// Adds the front of a face, and its back too if that has a look of its own.
    fn add_sides(
        &mut self,
        builder: &mut PartsBuilder,
        face: &Face,
        triangles: &Triangulation,
        ring_lengths: &[usize],
        class: Term,
    ) -> io::Result<()> {
        let mut finder = LookFinder {
            face,
            ring_lengths,
            class,
            geometry: &self.member.geometry,
            store: self.store,
            image: self.image,
            findings: self.findings,
        };
        let FaceAppearance { front, back } =
            face.appearance.as_deref().copied().unwrap_or_default();
        let mut front = finder.look(front)?;
        if back.is_empty() {
            front.material.is_double_sided = self.options.is_double_sided;
            builder.add(&front, triangles, face.is_reversed);
            return Ok(());
        }
        let back = finder.look(back)?;
        if back == front {
            front.material.is_double_sided = true;
            builder.add(&front, triangles, face.is_reversed);
        } else {
            builder.add(&front, triangles, face.is_reversed);
            builder.add(&back, triangles, !face.is_reversed);
        }
        Ok(())
    }
}

/// The faces of each boundary surface, and those that belong to none.
fn by_surface<'f>(faces: &[Face<'f>]) -> (Vec<Vec<Face<'f>>>, Vec<Face<'f>>) {
    let mut surfaces = Vec::new();
    let mut rest = Vec::new();
    let mut positions = HashMap::default();
    for face in faces {
        let Some(surface) = face.surface else {
            rest.push(face.clone());
            continue;
        };
        let position = *positions.entry(std::ptr::from_ref(surface)).or_insert(surfaces.len());
        if position == surfaces.len() {
            surfaces.push(Vec::new());
        }
        surfaces[position].push(face.clone());
    }
    (surfaces, rest)
}

fn first_position(shown: &Shown, geometry: &Geometry) -> Option<Point> {
    let of_faces =
        shown.faces.iter().find_map(|face| face.rings(geometry).next()?.first().copied());
    of_faces.or(shown.instances.first().map(|(implicit, _)| implicit.position(geometry)))
}

/// The rings of some faces, one after the other, each without its closing position.
struct OpenRings {
    points: Vec<Point>,
    /// How many positions each ring has.
    lengths: Vec<usize>,
}

impl OpenRings {
    fn of(faces: &[Face], geometry: &Geometry) -> Self {
        let mut points = Vec::with_capacity(faces.len() * 5);
        let mut lengths = Vec::with_capacity(faces.len());
        for ring in faces.iter().flat_map(|face| face.rings(geometry)) {
            let is_closed = ring.len() > 1 && ring.first() == ring.last();
            let length = ring.len() - usize::from(is_closed);
            points.extend_from_slice(&ring[..length]);
            lengths.push(length);
        }
        Self { points, lengths }
    }

    /// Makes the positions relative to an origin.
    fn count_from(&mut self, origin: Point) -> io::Result<()> {
        let mut coordinates = self.points.as_flattened().iter().chain(&origin);
        if !coordinates.all(|metres| metres.abs() < MAX_METRES) {
            return Err(io::Error::other("a position is too far away for a mesh"));
        }
        for point in &mut self.points {
            *point = (DVec3::from(*point) - DVec3::from(origin)).into();
        }
        Ok(())
    }
}

/// Splits the first items off a slice.
fn take_front<'s, T>(items: &mut &'s [T], count: usize) -> &'s [T] {
    let (front, rest) = items.split_at(count);
    *items = rest;
    front
}
