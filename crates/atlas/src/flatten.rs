//! Replaces textures by their mean colours.
//!
//! Each island gets a colour of its own, so that a roof stays apart from the walls that share its
//! page. The mean is taken over points that are spread evenly on its triangles.

use std::io;

use cityconv_mesh::{Alpha, Material, Mesh, Part, Store, Wrap};
use glam::{Vec2, Vec4};

use crate::islands::{self, Use, square_metres, triangles};
use crate::raster::{Raster, area, decode};
use crate::regroup::Changes;

/// How many points of a triangle are looked at, at most.
const MAX_SAMPLES: f32 = 64.0;
/// The steps of the R2 sequence, whose points fall in with no pattern of windows or tiles.
const SAMPLE_STEP: Vec2 = Vec2::new(0.754_877_7, 0.569_840_3);
/// Colours are multiples of this, so that like ones share a material.
const COLOUR_STEP: f32 = 8.0;

/// Each texture becomes its mean colour. An image that cannot be decoded stays.
pub fn flatten(meshes: &mut [Mesh], images: &Store) -> io::Result<()> {
    let mut changes = Changes::default();
    for (key, uses) in islands::by_image(meshes) {
        let Some(decoded) = decode(images, key)? else { continue };
        let mut means = vec![Mean::default(); uses.islands.len()];
        for used in &uses.parts {
            let part = &mut meshes[used.mesh].parts[used.part];
            add_samples(part, used, &decoded.raster, &mut means);
            changes.add(used, part, |island| {
                means[island].material(part.material, decoded.raster.alpha)
            });
            for vertex in &mut part.vertices {
                vertex.uv = [0.0; 2];
            }
        }
    }
    changes.apply(meshes);
    Ok(())
}

#[derive(Clone, Copy, Default)]
struct Mean {
    /// Colours count by their alpha, which is the fourth number.
    sum: Vec4,
    weight: f32,
}

impl Mean {
    fn material(&self, textured: Material, alpha: Alpha) -> Material {
        let step = |value: f32| ((value / COLOUR_STEP).round() * COLOUR_STEP) as u8;
        let [red, green, blue] = (self.sum.truncate() / self.sum.w).to_array().map(step);
        let [.., mut opacity] = textured.colour;
        // What is cut out stays opaque, since blending costs a viewer much more.
        if alpha == Alpha::Translucent {
            opacity = step(f32::from(opacity) * self.sum.w / self.weight / 255.0);
        }
        Material { colour: [red, green, blue, opacity], texture: None, ..textured }
    }
}

fn add_samples(part: &Part, used: &Use, raster: &Raster, means: &mut [Mean]) {
    let wrap = part.material.texture.map_or(Wrap::Clamp, |texture| texture.wrap);
    for triangle in triangles(part) {
        let corners = triangle.map(|index| part.vertices[index as usize]);
        let [a, b, c] = corners.map(|corner| Vec2::from(corner.uv));
        let pixels = (b - a).perp_dot(c - a).abs() * area(raster.size) as f32;
        let count = (pixels.clamp(0.0, MAX_SAMPLES) as u32).max(1);
        let weight = square_metres(&corners).max(f32::EPSILON) / count as f32;
        let mean = &mut means[used.island_of[triangle[0] as usize] as usize];
        for number in 0..count {
            let point = (1.0 / 3.0 + SAMPLE_STEP * number as f32).fract();
            let point = if point.element_sum() > 1.0 { 1.0 - point } else { point };
            let pixel = sample(raster, a + (b - a) * point.x + (c - a) * point.y, wrap);
            mean.sum += (pixel.truncate() * pixel.w).extend(pixel.w) * weight;
            mean.weight += weight;
        }
    }
}

fn sample(raster: &Raster, uv: Vec2, wrap: Wrap) -> Vec4 {
    let uv = match wrap {
        Wrap::Clamp => uv,
        Wrap::Repeat => uv.fract_gl(),
        Wrap::Mirror => 1.0 - ((uv / 2.0).fract_gl() * 2.0 - 1.0).abs(),
    };
    let position = (uv * raster.size.as_vec2()).as_uvec2().min(raster.size - 1);
    Vec4::from(raster.pixel(position).map(f32::from))
}
