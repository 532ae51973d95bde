//! Turns what an object shows into a mesh.

use std::io;

use cityconv_model::appearance::SurfaceData;
use cityconv_model::vocabulary::app;
use cityconv_model::{Code, Findings, Implicit, Member, Point, Term, Text, lexical};
use compact_str::ToCompactString;
use glam::{DMat3, DMat4, DVec3};

use crate::material::rgba;
use crate::pixels::FRAME;
use crate::triangulate::Triangulator;
use crate::{
    Cell, Face, Instance, Label, Material, Mesh, Part, Row, Shown, Store, Texture, Vertex, Wrap,
};

/// Sums of such lengths still fit an `f32`.
const MAX_METRES: f64 = 1e15;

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
    /// See [`Label`].
    pub label: Label<'a>,
    /// Where losses are reported.
    pub findings: &'a mut Findings,
}

/// How one side of a face looks: its material, and texture coordinates for its open rings.
type Look = (Material, Vec<[f64; 2]>);

impl Mesher<'_> {
    /// `None` if the object has nothing but curves, points and degenerate polygons.
    pub fn mesh(&mut self, shown: &Shown) -> io::Result<Option<Mesh>> {
        let (object, mut mesh) = (shown.lineage[0], Mesh::default());
        if !(shown.lines.is_empty() && shown.points.is_empty()) {
            self.findings.add(Code::GeometryLost, object.place(), "curves and points");
        }
        let geometry = &self.member.geometry;
        let first =
            shown.faces.iter().find_map(|face| face.rings(geometry).next()?.first().copied());
        let first = first.or(shown.instances.first().map(|(implicit, _)| implicit.anchor));
        let Some(mut origin) = first else { return Ok(None) };
        (self.project)(std::slice::from_mut(&mut origin))?;
        mesh.origin = origin;
        let mut expanded = Vec::new();
        for (implicit, faces) in &shown.instances {
            if !self.instance(&mut mesh, implicit, faces, object.term())? {
                expanded.extend(
                    faces
                        .iter()
                        .map(|face| Face { placement: Some(Box::new(*implicit)), ..face.clone() }),
                );
            }
        }
        for faces in [&shown.faces, &expanded] {
            self.faces(&mut mesh.parts, faces, object.term(), self.project, origin)?;
        }
        mesh.row = self.row(shown);
        shown.report_surface_values(self.findings);
        Ok((!mesh.parts.is_empty() || !mesh.instances.is_empty()).then_some(mesh))
    }

    fn row(&self, shown: &Shown) -> Row {
        let id = |position: usize| shown.lineage.get(position)?.id.clone();
        let class = Some(Text::from(shown.lineage[0].class.local()));
        let fixed = [
            ("id", id(0)),
            ("class", class),
            ("lod", shown.lod.map(|lod| lod.to_compact_string())),
            ("parent", id(1)),
        ];
        let mut row = Row(fixed
            .into_iter()
            .map(|(name, text)| (name.into(), Cell::Text(text.unwrap_or_default())))
            .collect());
        row.inherit(shown.lineage.iter().copied(), self.member, self.label);
        row
    }

    /// False if no rotation and scale place the prototype, as with a shear or a mirror image.
    fn instance(
        &mut self,
        mesh: &mut Mesh,
        implicit: &Implicit,
        faces: &[Face],
        class: Term,
    ) -> io::Result<bool> {
        let mut frame = [[0.0; 3], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]]
            .map(|point| implicit.place(point));
        let Ok(()) = (self.project)(&mut frame) else { return Ok(false) };
        let [base, x, y, z] = frame.map(DVec3::from);
        let (linear, offset) =
            (DMat3::from_cols(x - base, y - base, z - base), base - DVec3::from(mesh.origin));
        let [x, y, z] = [linear.x_axis, linear.y_axis, linear.z_axis].map(DVec3::normalize_or_zero);
        // A unit of more than a kilometre means that the prototype is in degrees.
        let is_rigid = [x.dot(y), y.dot(z), z.dot(x)].iter().all(|skew| skew.abs() < 1e-3)
            && (1e-18..1e9).contains(&linear.determinant());
        if !is_rigid {
            return Ok(false);
        }
        let mut parts = Vec::new();
        self.faces(&mut parts, faces, class, &|_| Ok(()), [0.0; 3])?;
        let positions = parts
            .iter()
            .flat_map(|part| &part.vertices)
            .map(|vertex| glam::Vec3::from(vertex.position).as_dvec3());
        let Some(bounds) =
            positions.map(|position| [position; 2]).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])
        else {
            return Ok(true);
        };
        let corner =
            |index: usize| DVec3::from([0, 1, 2].map(|axis| bounds[index >> axis & 1][axis]));
        mesh.instance_corners
            .extend((0..8).map(|index| (linear * corner(index) + offset).as_vec3().to_array()));
        let (scale, rotation, _) = DMat4::from_mat3(linear).to_scale_rotation_translation();
        mesh.instances.push(Instance {
            prototype: self.store.add_prototype(&parts)?,
            scale: scale.as_vec3().into(),
            rotation: rotation.normalize().as_quat().into(),
            translation: offset.as_vec3().into(),
        });
        Ok(true)
    }

    fn faces(
        &mut self,
        parts: &mut Vec<Part>,
        faces: &[Face],
        class: Term,
        project: Project,
        origin: Point,
    ) -> io::Result<()> {
        let geometry = &self.member.geometry;
        let (mut points, mut lengths) =
            (Vec::with_capacity(faces.len() * 5), Vec::with_capacity(faces.len()));
        for ring in faces.iter().flat_map(|face| face.rings(geometry)) {
            let open = ring.len() - usize::from(ring.len() > 1 && ring.first() == ring.last());
            points.extend_from_slice(&ring[..open]);
            lengths.push(open);
        }
        project(&mut points)?;
        if !points.as_flattened().iter().chain(&origin).all(|metres| metres.abs() < MAX_METRES) {
            return Err(io::Error::other("a position is too far away for a mesh"));
        }
        points
            .iter_mut()
            .for_each(|point| *point = (DVec3::from(*point) - DVec3::from(origin)).into());
        let (mut triangulator, mut holes, mut builder) =
            (Triangulator::default(), Vec::new(), Builder::new(parts));
        let (mut rest, mut lengths) = (&points[..], &lengths[..]);
        for face in faces {
            let (rings, own);
            (rings, lengths) = lengths.split_at(geometry.children(face.polygon).len());
            (own, rest) = rest.split_at(rings.iter().sum());
            holes.clear();
            holes.extend(
                rings
                    .iter()
                    .scan(0, |end, length| Some(std::mem::replace(end, *end + length) as u32))
                    .skip(1),
            );
            let Some(normal) = triangulator.run(own, &holes) else {
                self.findings.add(Code::PolygonDegenerate, geometry.place(face.polygon), "");
                continue;
            };
            let [front, back] = face.coats.as_deref().copied().unwrap_or_default();
            let mut front = self.look(face, front, rings, class)?;
            let back = back
                .iter()
                .any(Option::is_some)
                .then(|| self.look(face, back, rings, class))
                .transpose()?;
            front.0.is_double_sided |= back.as_ref().is_some_and(|back| *back == front);
            builder.add(&front, own, &triangulator.indices, normal, face.is_reversed);
            back.iter().filter(|_| !front.0.is_double_sided).for_each(|back| {
                builder.add(back, own, &triangulator.indices, normal, !face.is_reversed)
            });
        }
        Ok(())
    }

    fn look(
        &mut self,
        face: &Face,
        [material, texture]: [Option<SurfaceData>; 2],
        lengths: &[usize],
        class: Term,
    ) -> io::Result<Look> {
        let plain = material
            .and_then(|coat| coat.material())
            .map_or_else(|| Material::of_palette(face.kind, class), Material::of_x3d);
        let Some(coat) = texture else { return Ok((plain, Vec::new())) };
        let (geometry, uri) = (&self.member.geometry, coat.image().unwrap_or_default());
        let Some(mut image) = (self.image)(uri)? else {
            self.findings.add(Code::ImageUnusable, geometry.place(face.polygon), uri);
            return Ok((plain, Vec::new()));
        };
        let mut coordinates = Vec::new();
        for (&ring, &length) in geometry.children(face.polygon).iter().zip(lengths) {
            let Some(list) = coat.coordinates(geometry.id(ring), &geometry.line_points(ring))
            else {
                self.findings.add(
                    Code::AppearanceLost,
                    geometry.place(face.polygon),
                    format_args!("{uri} has no coordinates for each position"),
                );
                return Ok((plain, Vec::new()));
            };
            coordinates.extend(list.into_iter().take(length));
        }
        let reaches_beyond =
            coordinates.as_flattened().iter().any(|share| !(-0.01..1.01).contains(share));
        let wrap = match (coat.data.text(app::wrapMode), reaches_beyond) {
            // Producers that repeat an image often say nothing.
            (Some("wrap"), _) | (None, true) => Wrap::Repeat,
            (Some("mirror"), _) => Wrap::Mirror,
            // Graphics formats have no such modes, but clamping to a frame looks the same.
            (Some(mode @ ("none" | "border")), true) => {
                let border = coat
                    .data
                    .text(app::borderColor)
                    .filter(|_| mode == "border")
                    .and_then(lexical::numbers);
                if let Some(framed) =
                    self.store.framed(image, border.map_or(plain.colour, |border| rgba(&border)))?
                {
                    coordinates
                        .as_flattened_mut()
                        .iter_mut()
                        .for_each(|share| *share = (*share + FRAME) / (1.0 + 2.0 * FRAME));
                    image = framed;
                }
                Wrap::Clamp
            }
            _ => Wrap::Clamp,
        };
        Ok((plain.textured(Texture { image, wrap }), coordinates))
    }
}

/// Sorts triangles into parts by material.
struct Builder<'p> {
    parts: &'p mut Vec<Part>,
    /// The parts beyond the first few, which are simply searched.
    many: foldhash::HashMap<Material, usize>,
}

impl<'p> Builder<'p> {
    const FEW: usize = 8;

    fn new(parts: &'p mut Vec<Part>) -> Self {
        Self { parts, many: Default::default() }
    }

    fn add(
        &mut self,
        (material, coordinates): &Look,
        points: &[Point],
        indices: &[u32],
        normal: DVec3,
        is_reversed: bool,
    ) {
        let known = self
            .parts
            .iter()
            .take(Self::FEW)
            .position(|part| part.material == *material)
            .or_else(|| self.many.get(material).copied());
        let position = known.unwrap_or_else(|| {
            self.many
                .extend((self.parts.len() >= Self::FEW).then_some((*material, self.parts.len())));
            self.parts.push(Part {
                material: *material,
                vertices: Vec::with_capacity(32),
                indices: Vec::with_capacity(48),
            });
            self.parts.len() - 1
        });
        let (part, normal) = (
            &mut self.parts[position],
            if is_reversed { -normal } else { normal }.as_vec3().into(),
        );
        let base = part.vertices.len() as u32;
        let uv = |index: usize| {
            coordinates.get(index).map_or([0.0; 2], |&[s, t]| {
                [s as f32, (1.0 - t) as f32].map(|n| n.clamp(-1e9, 1e9))
            })
        };
        let position = |point: &Point| point.map(|number| number as f32);
        part.vertices.extend(points.iter().enumerate().map(|(index, point)| Vertex {
            position: position(point),
            normal,
            uv: uv(index),
        }));
        let triangles = indices.as_chunks::<3>().0.iter();
        part.indices.extend(
            triangles
                .flat_map(|&[a, b, c]| if is_reversed { [a, c, b] } else { [a, b, c] })
                .map(|index| base + index),
        );
    }
}
