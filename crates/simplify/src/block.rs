//! Lets an upright box, or one rectangle of it, stand in for a body.
//!
//! The box is turned to the body's largest wall, and its top is at the mean height of the roofs.
//! All work is done in its own axes, where the distance from the body to a face takes a few
//! subtractions. That rules out most boxes before the dearer distance back is measured. Each face
//! takes the material that covers most of the body on its side.

use cityconv_mesh::{Part, Vertex};
use glam::{Mat3A, Vec2, Vec3A};

use crate::Coarser;
use crate::distance::Gauge;
use crate::tree::Tree;
use crate::triangle::{Triangle, bounds_of, distance_squared};

/// A triangle is a wall if the upward part of its unit normal is less.
const WALL_SINE: f32 = 0.25;
/// What has less of its area in walls is a sheet, however its triangles are turned.
const MIN_WALL_SHARE: f32 = 0.05;
/// What lies within this share of the height from the bottom is no roof.
const FLOOR_SHARE: f32 = 0.1;
/// A body that is this many times higher than thick shows better as a wall than as a roof.
const SLIM_RATIO: f32 = 4.0;
/// What a triangle counts for a face that it is not turned to, so that every face gets a look.
const ASIDE_WEIGHT: f32 = 1e-3;
const BOX_TRIANGLES: usize = 10;
const UP: usize = 2;

/// The box around a body.
pub(crate) struct Block {
    /// From its axes to those of the mesh.
    axes: Mat3A,
    /// The body, in the order of its parts.
    triangles: Vec<Triangle>,
    low: Vec3A,
    high: Vec3A,
    /// Roofs are above this height.
    floor: f32,
}

/// A rectangle at right angles to an axis.
#[derive(Clone, Copy)]
struct Face {
    axis: usize,
    /// 1 if it looks along the axis, and -1 if it looks against it.
    sign: f32,
    bounds: [Vec3A; 2],
    is_double_sided: bool,
}

impl Face {
    /// Counter-clockwise from the front.
    fn corners(&self) -> [Vec3A; 4] {
        let [low, high] = self.bounds;
        let along = |step: usize| {
            let mut corner = low;
            corner[(self.axis + step) % 3] = high[(self.axis + step) % 3];
            corner
        };
        if self.sign > 0.0 {
            [low, along(1), high, along(2)]
        } else {
            [low, along(2), high, along(1)]
        }
    }

    fn farthest_squared(&self, triangle: &Triangle) -> f32 {
        let [a, b, c] = triangle.0.map(|corner| distance_squared(self.bounds, corner));
        a.max(b).max(c)
    }
}

impl Block {
    /// `None` if the triangles have too few walls to be a body.
    pub(crate) fn around(triangles: &[Triangle], up: Vec3A) -> Option<Self> {
        let across = largest_wall(triangles, up)?.reject_from_normalized(up).try_normalize()?;
        let axes = Mat3A::from_cols(across, up.cross(across), up);
        let inverse = axes.transpose();
        let turn = |triangle: &Triangle| Triangle(triangle.0.map(|corner| inverse * corner));
        let triangles: Vec<_> = triangles.iter().map(turn).collect();
        let [low, mut high] = bounds_of(triangles.iter());
        let floor = low.z + FLOOR_SHARE * (high.z - low.z);
        high.z = roof_height(&triangles, floor).unwrap_or(high.z);
        Some(Self { axes, triangles, low, high, floor })
    }

    /// The rectangle or else the box, if it is within the limit and has fewer triangles.
    pub(crate) fn stand_in(&self, parts: &[Part], limit: f32) -> Option<Coarser> {
        let rectangle = self.rectangle();
        let distances = self.triangles.iter().map(|triangle| rectangle.farthest_squared(triangle));
        let away = distances.fold(0.0, f32::max).sqrt();
        if let Some(coarser) = self.of_faces(&[rectangle], away, parts, limit) {
            return Some(coarser);
        }
        if self.triangles.len() <= BOX_TRIANGLES {
            return None;
        }
        let faces = [(UP, 1.0), (0, 1.0), (0, -1.0), (1, 1.0), (1, -1.0)]
            .map(|(axis, sign)| self.face(axis, sign));
        self.of_faces(&faces, self.distance_to_box(&faces), parts, limit)
    }

    fn face(&self, axis: usize, sign: f32) -> Face {
        let level = if sign > 0.0 { self.high[axis] } else { self.low[axis] };
        self.face_at(axis, sign, level)
    }

    fn face_at(&self, axis: usize, sign: f32, level: f32) -> Face {
        let mut bounds = [self.low, self.high];
        bounds[0][axis] = level;
        bounds[1][axis] = level;
        Face { axis, sign, bounds, is_double_sided: false }
    }

    /// The roof, or a wall through the middle of a pole or a fence.
    fn rectangle(&self) -> Face {
        let size = self.high - self.low;
        let thin = usize::from(size.y < size.x);
        if size.z <= SLIM_RATIO * size[thin] {
            return self.face(UP, 1.0);
        }
        let middle = self.low[thin].midpoint(self.high[thin]);
        Face { is_double_sided: true, ..self.face_at(thin, 1.0, middle) }
    }

    /// No point of the body is farther from these faces or from the floor.
    fn distance_to_box(&self, faces: &[Face]) -> f32 {
        let floor = self.face(UP, -1.0);
        let deepest = (self.high - self.low).min_element() / 2.0;
        let mut worst: f32 = 0.0;
        for triangle in &self.triangles {
            let above = (triangle.bounds()[1].z - self.high.z).max(0.0);
            let mut nearest = deepest.max(above).powi(2);
            for face in faces.iter().chain([&floor]) {
                if nearest <= worst {
                    break;
                }
                nearest = nearest.min(face.farthest_squared(triangle));
            }
            worst = worst.max(nearest);
        }
        worst.sqrt()
    }

    /// `away` is the distance from the body to the faces.
    fn of_faces(&self, faces: &[Face], away: f32, parts: &[Part], limit: f32) -> Option<Coarser> {
        if away > limit {
            return None;
        }
        let tree = Tree::of(&self.triangles);
        let mut gauge = Gauge::new(&tree, limit).at_least(away);
        if !faces.iter().all(|face| gauge.is_near(&face.corners())) {
            return None;
        }
        let mut coarser = Coarser { parts: Vec::new(), error: gauge.error() };
        for face in faces {
            self.add_face(face, parts, &mut coarser.parts)?;
        }
        Some(coarser)
    }

    fn add_face(&self, face: &Face, originals: &[Part], parts: &mut Vec<Part>) -> Option<()> {
        let (original, triangles) = self.dominant_part(face, originals)?;
        let corners = face.corners();
        let mut uvs = [Vec2::ZERO; 4];
        if original.material.texture.is_some() {
            let weight = |index: &usize| self.weight(face, &triangles[*index]);
            let largest = (0..triangles.len()).max_by(|a, b| weight(a).total_cmp(&weight(b)))?;
            let known = [0, 1, 2].map(|corner| {
                Vec2::from(original.vertices[original.indices[3 * largest + corner] as usize].uv)
            });
            uvs = corners.map(|corner| uv_at(corner, &triangles[largest], known));
        }

        let mut material = original.material;
        material.is_double_sided |= face.is_double_sided;
        let position = parts.iter().position(|part| part.material == material);
        let position = position.unwrap_or_else(|| {
            // A roof is often alone in its part, and the walls are often together.
            let faces = if face.axis == UP { 1 } else { 4 };
            let vertices = Vec::with_capacity(4 * faces);
            parts.push(Part { material, vertices, indices: Vec::with_capacity(6 * faces) });
            parts.len() - 1
        });
        let part = &mut parts[position];
        let first = part.vertices.len() as u32;
        let normal = (self.axes.col(face.axis) * face.sign).into();
        for (corner, uv) in corners.into_iter().zip(uvs) {
            part.vertices.push(Vertex {
                position: (self.axes * corner).into(),
                normal,
                uv: uv.into(),
            });
        }

        part.indices.extend([0, 1, 2, 0, 2, 3].map(|index| first + index));
        Some(())
    }

    /// The part that weighs most for a face, and its triangles.
    fn dominant_part<'p>(&self, face: &Face, parts: &'p [Part]) -> Option<(&'p Part, &[Triangle])> {
        let mut dominant = None;
        let mut most = 0.0;
        let mut later = &self.triangles[..];
        for part in parts {
            let triangles = later.split_off(..part.indices.len() / 3)?;
            let weight: f32 = triangles.iter().map(|triangle| self.weight(face, triangle)).sum();
            if weight > most {
                most = weight;
                dominant = Some((part, triangles));
            }
        }
        dominant
    }

    /// How much of a face a triangle covers. Where it lies counts and not which way it looks,
    /// since some data has its faces turned inward.
    fn weight(&self, face: &Face, triangle: &Triangle) -> f32 {
        let Face { axis, sign, .. } = *face;
        let divide = if axis == UP { self.floor } else { self.low[axis].midpoint(self.high[axis]) };
        let areas = triangle.area_vector().abs();
        let is_on_its_side = (triangle.centre()[axis] - divide) * sign >= 0.0;
        let covered = if is_on_its_side { areas[axis] } else { 0.0 };
        covered + ASIDE_WEIGHT * areas.max_element()
    }
}

/// The normal of the largest triangle that is upright, if enough of them are.
fn largest_wall(triangles: &[Triangle], up: Vec3A) -> Option<Vec3A> {
    let mut largest = Vec3A::ZERO;
    let mut wall_area = 0.0;
    let mut whole_area = 0.0;
    for triangle in triangles {
        let vector = triangle.area_vector();
        let area = vector.length();
        whole_area += area;
        if vector.dot(up).abs() < WALL_SINE * area {
            wall_area += area;
            if area * area > largest.length_squared() {
                largest = vector;
            }
        }
    }
    (wall_area > MIN_WALL_SHARE * whole_area).then_some(largest)
}

/// The mean height of what covers any ground from above `floor`.
fn roof_height(triangles: &[Triangle], floor: f32) -> Option<f32> {
    let mut volume = 0.0;
    let mut covered = 0.0;
    let mut whole_area = 0.0;
    for triangle in triangles {
        let areas = triangle.area_vector().abs();
        let height = triangle.centre().z;
        whole_area += areas.max_element();
        if height > floor {
            covered += areas.z;
            volume += areas.z * height;
        }
    }
    // Walls alone cover some ground by rounding.
    (covered > ASIDE_WEIGHT * whole_area).then(|| volume / covered)
}

/// Carries the texture of a triangle on to a point, but not beyond the rectangle of the image that
/// the triangle uses: next to that, an atlas has other things.
fn uv_at(point: Vec3A, triangle: &Triangle, [u, v, w]: [Vec2; 3]) -> Vec2 {
    let [a, b, c] = triangle.0;
    let normal = triangle.area_vector();
    let share = |part: Triangle| part.area_vector().dot(normal) / normal.length_squared();
    let uv =
        u + (v - u) * share(Triangle([a, point, c])) + (w - u) * share(Triangle([a, b, point]));
    if uv.is_finite() { uv.max(u.min(v).min(w)).min(u.max(v).max(w)) } else { u }
}
