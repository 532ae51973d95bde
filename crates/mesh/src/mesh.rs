//! Triangles, ready for a graphics format.

use bytemuck::{Pod, Zeroable};
use cityconv_model::Point;
use serde::{Deserialize, Serialize};

use crate::{Material, Row};

/// One corner of a triangle.
#[derive(Clone, Copy, PartialEq, Debug, Pod, Zeroable)]
#[repr(C)]
pub struct Vertex {
    /// Metres from the origin of its mesh.
    pub position: [f32; 3],
    /// The unit normal.
    pub normal: [f32; 3],
    /// Texture coordinates, with the second running downward.
    pub uv: [f32; 2],
}

/// The triangles of one material, counter-clockwise from the front.
#[derive(Clone, PartialEq, Debug, Serialize, Deserialize)]
pub struct Part {
    /// How they look.
    pub material: Material,
    /// Their corners.
    #[serde(with = "as_bytes")]
    pub vertices: Vec<Vertex>,
    /// Three for each triangle.
    #[serde(with = "as_bytes")]
    pub indices: Vec<u32>,
}

/// A prototype in its place: scaled, then rotated, then moved.
#[derive(Clone, Copy, PartialEq, Debug, Serialize, Deserialize)]
pub struct Instance {
    /// Its key in the [`Store`](crate::Store).
    pub prototype: u64,
    /// The scale on each axis.
    pub scale: [f32; 3],
    /// A unit quaternion: x, y, z, w.
    pub rotation: [f32; 4],
    /// Metres from the origin of its mesh.
    pub translation: [f32; 3],
}

/// One city object.
#[derive(Clone, Default, PartialEq, Debug, Serialize, Deserialize)]
pub struct Mesh {
    /// Its id, class and attributes.
    pub row: Row,
    /// The projected position that its vertices count from.
    pub origin: Point,
    /// Its triangles.
    pub parts: Vec<Part>,
    /// Its instances of prototypes.
    pub instances: Vec<Instance>,
    /// The corners of the bounding box of each instance, from the origin.
    pub instance_corners: Vec<[f32; 3]>,
}

impl Mesh {
    /// Positions, from the origin, that together bound all of it.
    pub fn hull(&self) -> impl Iterator<Item = [f32; 3]> {
        self.parts
            .iter()
            .flat_map(|part| &part.vertices)
            .map(|vertex| vertex.position)
            .chain(self.instance_corners.iter().copied())
    }

    /// How many triangles it has, instances aside.
    pub fn triangle_count(&self) -> usize {
        self.parts.iter().map(|part| part.indices.len() / 3).sum()
    }

    /// Cuts it into compact pieces of at most this many triangles. Each has the whole row.
    pub fn split(self, most: usize) -> Vec<Self> {
        if self.triangle_count() <= most {
            return vec![self];
        }
        let mut triangles: Vec<(u32, u32)> = (0..)
            .zip(&self.parts)
            .flat_map(|(part, p)| (0..p.indices.len() as u32 / 3).map(move |t| (part, t)))
            .collect();
        let mut pieces = Vec::new();
        self.halve(&mut triangles, most.max(1), &mut pieces);
        (pieces[0].instances, pieces[0].instance_corners) = (self.instances, self.instance_corners);
        pieces
    }

    fn halve(&self, triangles: &mut [(u32, u32)], most: usize, pieces: &mut Vec<Self>) {
        if triangles.len() <= most {
            triangles.sort_unstable();
            let parts = triangles
                .chunk_by(|a, b| a.0 == b.0)
                .map(|run| self.parts[run[0].0 as usize].only(run.iter().map(|t| t.1)))
                .collect();
            return pieces.push(Self {
                row: self.row.clone(),
                origin: self.origin,
                parts,
                ..Self::default()
            });
        }
        let at = |&(part, triangle): &(u32, u32), axis: usize| {
            let part = &self.parts[part as usize];
            part.vertices[part.indices[3 * triangle as usize] as usize].position[axis]
        };
        let spread = |axis: usize| {
            triangles.iter().map(|t| at(t, axis)).fold(f32::MIN, f32::max)
                - triangles.iter().map(|t| at(t, axis)).fold(f32::MAX, f32::min)
        };
        let (axis, _) = (0..3)
            .map(|axis| (axis, spread(axis)))
            .fold((0, f32::MIN), |best, next| if next.1 > best.1 { next } else { best });
        let middle = triangles.len() / 2;
        triangles.select_nth_unstable_by(middle, |a, b| {
            at(a, axis).total_cmp(&at(b, axis)).then(a.cmp(b))
        });
        let (first, second) = triangles.split_at_mut(middle);
        self.halve(first, most, pieces);
        self.halve(second, most, pieces);
    }
}

impl Part {
    fn only(&self, triangles: impl Iterator<Item = u32>) -> Self {
        let (mut part, mut kept) = (
            Self { material: self.material, vertices: Vec::new(), indices: Vec::new() },
            foldhash::HashMap::default(),
        );
        for &index in triangles.flat_map(|triangle| &self.indices[3 * triangle as usize..][..3]) {
            part.indices.push(*kept.entry(index).or_insert_with(|| {
                part.vertices.push(self.vertices[index as usize]);
                part.vertices.len() as u32 - 1
            }));
        }
        part
    }
}

/// Plain numbers are spooled as they stand in memory.
mod as_bytes {
    use bytemuck::Pod;
    use serde::{Deserialize, Deserializer, Serializer};

    pub(super) fn serialize<T: Pod, S: Serializer>(
        items: &[T],
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        serializer.serialize_bytes(bytemuck::cast_slice(items))
    }

    pub(super) fn deserialize<'de, T: Pod, D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<Vec<T>, D::Error> {
        <&[u8]>::deserialize(deserializer).map(|bytes| {
            bytes.chunks_exact(size_of::<T>()).map(bytemuck::pod_read_unaligned).collect()
        })
    }
}
