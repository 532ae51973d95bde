//! The units that tiles are packed from: a feature with its parts, or a piece of a huge one.

use std::io;

use bytemuck::{Pod, Zeroable};
use cityconv_mesh::{Mesh, Store};
use cityconv_model::Point;
use cityconv_model::globe;

/// A larger object is cut into pieces, so that tiles stay bounded.
const MAX_TRIANGLES: usize = 16_000;

/// Longitude and latitude in degrees, and height: the lower corner and the upper.
pub(crate) type Region = [Point; 2];

pub(crate) fn union(a: Region, b: Region) -> Region {
    [
        [0, 1, 2].map(|axis| a[0][axis].min(b[0][axis])),
        [0, 1, 2].map(|axis| a[1][axis].max(b[1][axis])),
    ]
}

/// What the tree must know of an item. Items sort by their place on the curve.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Item {
    curve: u64,
    /// Where its meshes are in the spool.
    pub(crate) offset: u64,
    pub(crate) length: u64,
    /// The bits of its region.
    region: [[u64; 3]; 2],
    /// The length of its diagonal, in millimetres.
    pub(crate) size: u64,
    /// The key of its largest image, which neighbours often share, and the bytes of that.
    pub(crate) main_image: [u64; 2],
    /// The bytes of its other images.
    pub(crate) other_images: u64,
}

impl Item {
    pub(crate) fn region(&self) -> Region {
        self.region.map(|corner| corner.map(f64::from_bits))
    }
}

/// Items and their meshes, made on a worker thread.
#[derive(Default, Debug)]
pub struct Piece {
    pub(crate) items: Vec<Item>,
    pub(crate) bytes: Vec<u8>,
}

impl Piece {
    /// Adds the meshes of one top-level feature. They stay together unless they are large.
    pub fn add(&mut self, meshes: Vec<Mesh>, store: &Store) -> io::Result<()> {
        let (mut group, mut triangles) = (Vec::new(), 0);
        for mesh in meshes.into_iter().flat_map(|mesh| mesh.split(MAX_TRIANGLES)) {
            let own = mesh.triangle_count() + mesh.instances.len();
            if triangles + own > MAX_TRIANGLES {
                self.item(&std::mem::take(&mut group), store)?;
                triangles = 0;
            }
            triangles += own;
            group.push(mesh);
        }
        self.item(&group, store)
    }

    fn item(&mut self, meshes: &[Mesh], store: &Store) -> io::Result<()> {
        let Some((region, size)) = bounds(meshes) else { return Ok(()) };
        let offset = self.bytes.len() as u64;
        postcard::to_io(meshes, &mut self.bytes).map_err(io::Error::other)?;
        let keys = meshes
            .iter()
            .flat_map(|mesh| &mesh.parts)
            .filter_map(|part| Some(part.material.texture?.image));
        let mut images: Vec<[u64; 2]> =
            keys.filter_map(|key| Some([store.image(key)?.length as u64, key])).collect();
        images.sort_unstable();
        images.dedup();
        let [main_length, main_key] = images.pop().unwrap_or_default();
        self.items.push(Item {
            curve: hilbert(
                [0, 1]
                    .map(|axis| {
                        ((region[0][axis] + region[1][axis]) / 720.0 + 0.5) * f64::from(u32::MAX)
                    })
                    .map(|n| n as u32),
            ),
            offset,
            length: self.bytes.len() as u64 - offset,
            region: region.map(|corner| corner.map(f64::to_bits)),
            size: (size * 1000.0).ceil() as u64,
            main_image: [main_key, main_length],
            other_images: images.iter().map(|image| image[0]).sum(),
        });
        Ok(())
    }
}

/// The region of some meshes and the length of their diagonal, by their box along east, north and up.
fn bounds(meshes: &[Mesh]) -> Option<(Region, f64)> {
    /// Covers rounding to `f32` and quantising.
    const MARGIN: f64 = 0.01;
    let base = meshes.first()?.origin;
    let axes = globe::local_axes(globe::to_geographic(base));
    let local = |mesh: &Mesh, point: [f32; 3]| {
        let from_base =
            [0, 1, 2].map(|axis| mesh.origin[axis] - base[axis] + f64::from(point[axis]));
        [axes.map(|axis| axis[0] * from_base[0] + axis[1] * from_base[1] + axis[2] * from_base[2]);
            2]
    };
    let [low, high] = meshes
        .iter()
        .flat_map(|mesh| mesh.hull().map(move |point| local(mesh, point)))
        .reduce(union)?;
    // The earth curves away under a wide box, so the middles of its faces count too.
    let steps =
        |axis: usize| [low[axis] - MARGIN, 0f64.clamp(low[axis], high[axis]), high[axis] + MARGIN];
    let size = (0..3).map(|axis| (high[axis] - low[axis]).powi(2)).sum::<f64>().sqrt();
    let is_wide = size > 200.0;
    let places = (0..27)
        .filter(|n| is_wide || [n % 3, n / 3 % 3, n / 9].iter().all(|&step| step != 1))
        .map(|n| [steps(0)[n % 3], steps(1)[n / 3 % 3], steps(2)[n / 9]]);
    let on_globe = |place: Point| {
        [globe::to_geographic(
            [0, 1, 2]
                .map(|axis| base[axis] + (0..3).map(|n| axes[n][axis] * place[n]).sum::<f64>()),
        ); 2]
    };
    Some((places.map(on_globe).reduce(union)?, size))
}

/// The distance along a Hilbert curve through a square of 2³² cells a side.
fn hilbert([mut x, mut y]: [u32; 2]) -> u64 {
    (0..32).rev().fold(0, |distance, bit| {
        let (right, top) = (x >> bit & 1, y >> bit & 1);
        if top == 0 {
            (x, y) = if right == 1 { (!y, !x) } else { (y, x) };
        }
        distance << 2 | u64::from((3 * right) ^ top)
    })
}
