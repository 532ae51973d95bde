//! Makes the content of a parent from that of its children.
//!
//! One number, the geometric error, sets all detail: surfaces may move by a quarter of it, a texel
//! may be an eighth of it, and an object no larger than it gets the mean colours of its textures.
//! The error starts at a share of the tile's size, and grows until texels and triangles fit their
//! budgets. Each object carries how far it has moved on all levels so far, so the error that a tile
//! states holds against the leaves and not only against its children.

use std::io;

use cityconv_atlas::{AtlasOptions, flatten, pack};
use cityconv_mesh::{Mesh, Part, Store};
use cityconv_model::{Bounds, globe};
use cityconv_simplify::{Simplified, simplify, triangles_at_least};
use foldhash::HashSet;
use glam::Vec3;
use serde::{Deserialize, Serialize};

use crate::columns;
use crate::extent::{middle, span};

/// How many pixels a geometric error may cover in a viewer with default settings.
pub(crate) const VIEWER_PIXELS: f32 = 16.0;
/// In such a viewer, a surface is then off by four pixels at most, and a texel covers two.
const ERROR_PER_SHIFT: f32 = VIEWER_PIXELS / 4.0;
const ERROR_PER_TEXEL: f32 = VIEWER_PIXELS / 2.0;
/// The least error, as a share of the tile's size. At that, it shows up to 4,000 pixels wide.
const FIRST_SHARE: f32 = 1.0 / 256.0;
/// Beyond this share, the error grows only to get below [`MAX_TRIANGLES`].
const LAST_SHARE: f32 = 1.0 / 64.0;
/// How much larger than its children's the error of a parent is at least.
const MIN_GROWTH: f32 = 1.25;

/// What a parent aims for: about two megabytes without compression.
const TARGET_TRIANGLES: usize = 32_000;
/// What a parent may have at most.
const MAX_TRIANGLES: usize = 80_000;
const BYTES_PER_TRIANGLE: usize = 64;
/// One to two megabytes of JPEG.
const MAX_TEXELS: f32 = 3e6;
/// What the padding in an atlas takes for each triangle.
const PADDING_TEXELS: f32 = 40.0;
const MAX_PADDED_TRIANGLES: usize = 1000;

/// The meshes of a tile.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Objects {
    pub(crate) meshes: Vec<Mesh>,
    /// For each mesh, how many metres it is at most from that in the leaves.
    shifts: Vec<f32>,
}

impl Objects {
    pub(crate) fn exact(meshes: Vec<Mesh>) -> Self {
        Self { shifts: vec![0.0; meshes.len()], meshes }
    }

    pub(crate) fn with_capacity(count: usize) -> Self {
        Self { meshes: Vec::with_capacity(count), shifts: Vec::with_capacity(count) }
    }

    pub(crate) fn append(&mut self, other: Self) {
        self.meshes.extend(other.meshes);
        self.shifts.extend(other.shifts);
    }

    /// Joins the pieces of each object that was cut, so that the borders between them can go.
    fn joined(self) -> Self {
        let mut joined = Self::with_capacity(self.meshes.len());
        let mut last_at = foldhash::HashMap::<_, usize>::default();
        for (mesh, shift) in self.meshes.into_iter().zip(self.shifts) {
            let key = (mesh.origin.map(f64::to_bits), mesh.name());
            if let Some(&index) = last_at.get(&key)
                && joined.meshes[index].row == mesh.row
            {
                join(&mut joined.meshes[index], mesh);
                joined.shifts[index] = joined.shifts[index].max(shift);
            } else {
                last_at.insert(key, joined.meshes.len());
                joined.meshes.push(mesh);
                joined.shifts.push(shift);
            }
        }
        joined
    }
}

fn join(whole: &mut Mesh, piece: Mesh) {
    whole.instances.extend(piece.instances);
    whole.instance_corners.extend(piece.instance_corners);
    let mut alike: foldhash::HashMap<_, usize> =
        whole.parts.iter().enumerate().map(|(index, part)| (part.material, index)).collect();
    for part in piece.parts {
        let index = *alike.entry(part.material).or_insert(whole.parts.len());
        let Some(known) = whole.parts.get_mut(index) else {
            whole.parts.push(part);
            continue;
        };
        let first = known.vertices.len() as u32;
        known.indices.extend(part.indices.iter().map(|index| first + index));
        known.vertices.extend(part.vertices);
    }
}

pub(crate) struct Coarse {
    pub(crate) objects: Objects,
    /// The geometric error, in metres.
    pub(crate) error: f64,
    /// How many metres any surface is at most from that in the children.
    pub(crate) largest_shift: f64,
}

/// `None` if even the coarsest form of the objects is too much for a tile. Atlases go to `store`.
pub(crate) fn coarsen(
    objects: Objects,
    region: Bounds,
    child_error: f64,
    store: &Store,
    atlas: &AtlasOptions,
) -> io::Result<Option<Coarse>> {
    let mut objects = objects.joined();
    columns::trim(&mut objects.meshes);
    let size = span(region) as f32;
    let fixed = fixed_triangles(&objects.meshes, store)?;
    let least = objects.meshes.iter().map(triangles_at_least).sum::<usize>();
    if fixed + least > MAX_TRIANGLES {
        return Ok(None);
    }
    let first_error = (size * FIRST_SHARE).max(child_error as f32 * MIN_GROWTH);
    let texture_error = flatten_small(&mut objects.meshes, first_error, store)?;

    let up = globe::local_axes(middle(region))[2].map(|share| share as f32);
    let budget = Budget {
        target: TARGET_TRIANGLES.max(least + least / 8).min(MAX_TRIANGLES - fixed),
        most: MAX_TRIANGLES - fixed,
    };
    // Each try copies the meshes, which is far cheaper without their rows.
    let rows: Vec<_> =
        objects.meshes.iter_mut().map(|mesh| std::mem::take(&mut mesh.row)).collect();
    let Some(simplified) = simplify_all(&objects.meshes, up, texture_error, size, budget) else {
        return Ok(None);
    };
    let mut error = texture_error;
    let largest_shift = simplified.iter().map(|each| each.error).fold(0.0, f32::max).into();
    for (index, (simplified, row)) in simplified.into_iter().zip(rows).enumerate() {
        objects.meshes[index] = Mesh { row, ..simplified.mesh };
        objects.shifts[index] += simplified.error;
        error = error.max(objects.shifts[index] * ERROR_PER_SHIFT);
    }
    // Images cannot shrink without being packed anew.
    let mut atlas = atlas.clone();
    atlas.is_on = true;
    pack(&mut objects.meshes, store, store, &atlas, Some(texture_error / ERROR_PER_TEXEL))?;
    Ok(Some(Coarse { objects, error: f64::from(error), largest_shift }))
}

/// What no simplification takes away, in triangles of as many bytes: rows, instances, prototypes.
fn fixed_triangles(meshes: &[Mesh], store: &Store) -> io::Result<usize> {
    let instances = meshes.iter().flat_map(|mesh| &mesh.instances);
    let mut count = meshes.len() + instances.clone().count();
    let prototypes: HashSet<u64> = instances.map(|instance| instance.prototype).collect();
    let mut images = HashSet::default();
    for prototype in prototypes {
        for part in store.prototype(prototype)? {
            count += part.indices.len() / 3;
            images.extend(part.material.texture.map(|texture| texture.image));
        }
    }
    let image_bytes: usize =
        images.into_iter().filter_map(|key| store.image(key)).map(|image| image.length).sum();
    Ok(count + image_bytes / BYTES_PER_TRIANGLE)
}

/// Counts of triangles.
#[derive(Clone, Copy)]
struct Budget {
    target: usize,
    most: usize,
}

/// Raises the error until the meshes fit. `size` is that of the tile.
fn simplify_all(
    meshes: &[Mesh],
    up: [f32; 3],
    mut error: f32,
    size: f32,
    budget: Budget,
) -> Option<Vec<Simplified>> {
    let mut fitting: Option<(usize, Vec<Simplified>)> = None;
    loop {
        let simplified: Vec<_> =
            meshes.iter().map(|mesh| simplify(mesh, up, error / ERROR_PER_SHIFT)).collect();
        let count: usize = simplified.iter().map(|each| each.mesh.triangle_count()).sum();
        // A larger error makes viewers load the children sooner, so it must save enough.
        if let Some((earlier_count, earlier)) = fitting.take()
            && count > earlier_count * 2 / 3
        {
            return Some(earlier);
        }
        let allowed = if error < size * LAST_SHARE { budget.target } else { budget.most };
        if count <= allowed {
            return Some(simplified);
        }
        if count <= budget.most {
            fitting = Some((count, simplified));
        }
        if error >= size || !error.is_normal() {
            return fitting.map(|(_, simplified)| simplified);
        }
        // The triangles of a surface go with the square of their size.
        error *= (count as f32 / allowed as f32).sqrt().clamp(2.0, 8.0);
    }
}

/// What the textures of one mesh need.
struct Textured {
    index: usize,
    diagonal: f32,
    area: f32,
    triangles: usize,
}

impl Textured {
    fn of(index: usize, mesh: &Mesh) -> Option<Self> {
        let parts = mesh.parts.iter().filter(|part| part.material.texture.is_some());
        let vertices = parts.clone().flat_map(|part| &part.vertices);
        let positions = vertices.map(|vertex| Vec3::from(vertex.position));
        Some(Self {
            index,
            diagonal: positions.clone().reduce(Vec3::min)?.distance(positions.reduce(Vec3::max)?),
            area: parts.clone().map(area).sum(),
            triangles: parts.map(|part| part.indices.len() / 3).sum(),
        })
    }

    fn texels(&self, error: f32) -> f32 {
        if self.diagonal <= error {
            return 0.0;
        }
        // The triangles of a dense mesh share their patches.
        let padding = self.triangles.min(MAX_PADDED_TRIANGLES) as f32 * PADDING_TEXELS;
        self.area * (ERROR_PER_TEXEL / error).powi(2) + padding
    }
}

fn area(part: &Part) -> f32 {
    let corner = |index: u32| Vec3::from(part.vertices[index as usize].position);
    let triangles =
        part.indices.as_chunks().0.iter().map(|triangle: &[u32; 3]| triangle.map(corner));
    triangles.map(|[a, b, c]| (b - a).cross(c - a).length() / 2.0).sum()
}

/// Finds the least error from this one on at which the textures fit, and gives the meshes that are
/// no larger than that their mean colours.
fn flatten_small(meshes: &mut [Mesh], mut error: f32, store: &Store) -> io::Result<f32> {
    let textured: Vec<_> =
        meshes.iter().enumerate().filter_map(|(index, mesh)| Textured::of(index, mesh)).collect();
    while textured.iter().map(|each| each.texels(error)).sum::<f32>() > MAX_TEXELS {
        error *= MIN_GROWTH;
    }
    let small = textured.iter().filter(|each| each.diagonal <= error).map(|each| each.index);
    // In one call, an image that they share is decoded once.
    let mut taken: Vec<Mesh> =
        small.clone().map(|index| std::mem::take(&mut meshes[index])).collect();
    flatten(&mut taken, store)?;
    for (index, mesh) in small.zip(taken) {
        meshes[index] = mesh;
    }
    Ok(error)
}
