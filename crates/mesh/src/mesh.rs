//! Triangles, ready for a graphics format.

use bytemuck::{Pod, Zeroable};
use cityconv_model::Point;
use cityconv_table::Row;
use glam::{Quat, Vec3};
use serde::{Deserialize, Serialize};

use crate::material::Material;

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

/// One city object, or one of its boundary surfaces.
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

impl Instance {
    /// Moves a part of the prototype into this place.
    pub(crate) fn place(&self, part: &mut Part) {
        let scale = Vec3::from(self.scale);
        let rotation = Quat::from_array(self.rotation);
        for vertex in &mut part.vertices {
            let turned = rotation * (scale * Vec3::from(vertex.position));
            vertex.position = (turned + Vec3::from(self.translation)).into();
            vertex.normal =
                (rotation * (Vec3::from(vertex.normal) / scale)).normalize_or_zero().into();
        }
    }
}

impl Mesh {
    /// Its id. Without one, an object has its class, and a surface the id of its object.
    pub fn name(&self) -> String {
        let mut texts = self.row.0.iter().map(|(_, cell)| cell.to_string());
        texts.find(|text| !text.is_empty()).unwrap_or_default()
    }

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
        let bytes = <&[u8]>::deserialize(deserializer)?;
        Ok(bytes.chunks_exact(size_of::<T>()).map(bytemuck::pod_read_unaligned).collect())
    }
}
