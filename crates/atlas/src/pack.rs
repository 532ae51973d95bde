//! Packs the textures of some meshes.
//!
//! Patches and their sizes are planned from coordinates alone. Then each image is decoded once, and
//! its patches go to a spool. Last, the pages are painted from the spool. So a thread holds one
//! image or one page at a time, however many there are.

use std::io::{self, Write};
use std::sync::{Mutex, PoisonError};

use cityconv_io::{Seekable, Spool, parallel};
use cityconv_mesh::{Alpha, Image, Material, Mesh, Store, Texture, Wrap};
use glam::{UVec2, Vec2};

use crate::islands::{self, Uses};
use crate::kept::Shrinker;
use crate::pages::{self, Cutting};
use crate::patches::{self, Patch};
use crate::raster::{Chroma, Raster, area, decode, is_decodable};
use crate::regroup::Changes;

/// The longest side of a page, which all devices with WebGL can show.
const PAGE_SIDE: u32 = 4096;
/// The pixels around a patch. Those of a coarse tile need fewer, as it never shows much smaller.
const PADDING: u32 = 4;
const COARSE_PADDING: u32 = 2;
/// How many pages' worth of pixels remain where the user asks for small pages.
const SMALL_PAGES: f32 = 3.0;

/// What becomes of images.
#[derive(Clone, Debug)]
pub struct AtlasOptions {
    /// Whether images are packed.
    pub is_on: bool,
    /// The longest side of an image that is written, in pixels.
    pub max_side: Option<u32>,
}

impl Default for AtlasOptions {
    fn default() -> Self {
        Self { is_on: true, max_side: None }
    }
}

/// Rewrites materials and uvs. New images go to `atlases`, which may be [`Store::over`] `images`.
///
/// With `metres_per_texel`, images shrink until their pixels are that large on the meshes. An image
/// that cannot be decoded stays as it is.
pub fn pack(
    meshes: &mut [Mesh],
    images: &Store,
    atlases: &Store,
    options: &AtlasOptions,
    metres_per_texel: Option<f32>,
) -> io::Result<()> {
    Packing { images, atlases, options, metres_per_texel, threads: 1 }.run(meshes)
}

/// The arguments of [`pack`].
pub(crate) struct Packing<'p> {
    pub(crate) images: &'p Store,
    pub(crate) atlases: &'p Store,
    pub(crate) options: &'p AtlasOptions,
    pub(crate) metres_per_texel: Option<f32>,
    pub(crate) threads: usize,
}

/// An image that the meshes show.
struct Source {
    key: u64,
    image: Image,
    uses: Uses,
    /// None if it stays an image of its own.
    patches: Vec<Patch>,
}

/// Where a patch is: the key of its page, and its box there in texture coordinates.
#[derive(Clone, Copy, Default)]
struct Place {
    page: u64,
    corner: Vec2,
    extent: Vec2,
}

impl Packing<'_> {
    pub(crate) fn run(&self, meshes: &mut [Mesh]) -> io::Result<()> {
        let max_side = self.options.max_side;
        if !self.options.is_on && max_side.is_none() && self.metres_per_texel.is_none() {
            return Ok(());
        }
        let mut shrinker = Shrinker::new(self.images, self.atlases, max_side);
        shrinker.cap_prototypes(meshes)?;
        let mut sources = self.plan(meshes);
        let places = self.make_pages(&mut sources)?;
        let mut places = places.as_slice();
        let mut changes = Changes::default();
        for source in &sources {
            let (own, rest) = places.split_at(source.patches.len());
            places = rest;
            if own.is_empty() {
                let factor = self.factor_of_whole(source);
                for used in &source.uses.parts {
                    shrinker.shrink(&mut meshes[used.mesh].parts[used.part], factor)?;
                }
            } else {
                source.move_to(own, meshes, &mut changes);
            }
        }
        changes.apply(meshes);
        Ok(())
    }

    fn side(&self) -> u32 {
        self.options.max_side.unwrap_or(PAGE_SIDE).clamp(1, PAGE_SIDE)
    }

    fn padding(&self) -> u32 {
        let wanted = if self.metres_per_texel.is_some() { COARSE_PADDING } else { PADDING };
        wanted.min(self.side() / 8)
    }

    /// A power of two, so that a repeating image shrinks to the same few sizes in all tiles.
    fn factor_of_whole(&self, source: &Source) -> f32 {
        let Some(metres) = self.metres_per_texel else { return 1.0 };
        let islands = source.uses.islands.iter();
        patches::factor_for(metres, islands, source.image.size.into()).log2().ceil().exp2()
    }

    fn plan(&self, meshes: &[Mesh]) -> Vec<Source> {
        let mut sources = Vec::new();
        for (key, uses) in islands::by_image(meshes) {
            if let Some(image) = self.images.image(key) {
                let patches = self.patches(&uses, image.size.into()).unwrap_or_default();
                sources.push(Source { key, image, uses, patches });
            }
        }
        if self.metres_per_texel.is_none() {
            keep_lone_images(&mut sources);
        }
        self.fit_small_pages(&mut sources);
        sources
    }

    fn patches(&self, uses: &Uses, image: UVec2) -> Option<Vec<Patch>> {
        if !self.options.is_on || !is_decodable(image) {
            return None;
        }
        // Patches that shrink stay apart, or they would run into each other.
        let padding = if self.metres_per_texel.is_some() { 0 } else { self.padding() };
        let mut patches = patches::choose(&uses.islands, image, padding)?;
        let room = self.side() - 2 * self.padding();
        for patch in &mut patches {
            if let Some(metres) = self.metres_per_texel {
                let islands = patch.islands.iter().map(|&index| &uses.islands[index]);
                patch.shrink(patches::factor_for(metres, islands, image));
            }
            if patch.size.max_element() > room {
                let may_shrink = self.options.max_side.is_some_and(|side| side <= PAGE_SIDE);
                if !may_shrink && self.metres_per_texel.is_none() {
                    return None;
                }
                patch.shrink(room as f32 / patch.size.max_element() as f32);
            }
        }
        Some(patches)
    }

    /// Shrinks patches with their pages, so that a smaller side gives fewer pixels and not more
    /// pages.
    fn fit_small_pages(&self, sources: &mut [Source]) {
        let side = self.side() as f32;
        let patches = sources.iter().flat_map(|source| &source.patches);
        let pixels: u64 = patches.map(|patch| area(patch.size)).sum();
        let factor = (side * (SMALL_PAGES / pixels as f32).sqrt()).max(side / PAGE_SIDE as f32);
        if factor < 1.0 {
            for patch in sources.iter_mut().flat_map(|source| &mut source.patches) {
                patch.shrink(factor);
            }
        }
    }

    /// Returns the places of all patches, in their order. A damaged image loses its patches.
    fn make_pages(&self, sources: &mut [Source]) -> io::Result<Vec<Place>> {
        if sources.iter().all(|source| source.patches.is_empty()) {
            return Ok(Vec::new());
        }
        let (cuttings, spooled) = self.cut(sources)?;
        let pages = pages::lay_out(&cuttings, self.side(), self.padding());
        let chroma = if self.metres_per_texel.is_some() { Chroma::Full } else { Chroma::Halved };
        let mut places = vec![Place::default(); cuttings.len()];
        let work = |page| -> io::Result<_> {
            let painted = pages::Page::paint(page, &cuttings, &spooled)?;
            Ok((painted.store(self.atlases, chroma)?, page))
        };
        parallel::in_order(self.threads, pages.iter().map(|page| (page, 0)), work, |done| {
            let (key, page) = done?;
            let size = page.size.as_vec2();
            for &(index, corner) in &page.places {
                let extent = cuttings[index].size.as_vec2() / size;
                places[index] = Place { page: key, corner: corner.as_vec2() / size, extent };
            }
            Ok::<_, io::Error>(())
        })?;
        Ok(places)
    }

    fn cut(&self, sources: &mut [Source]) -> io::Result<(Vec<Cutting>, Seekable)> {
        let spool = Mutex::new(Spool::default());
        let mut cuttings = Vec::new();
        let packed = sources.iter_mut().filter(|source| !source.patches.is_empty());
        let work = |source: &mut Source| source.cut(self.images, &spool);
        parallel::in_order(self.threads, packed.map(|source| (source, 0)), work, |done| {
            cuttings.extend(done?);
            Ok::<_, io::Error>(())
        })?;
        let spool = spool.into_inner().unwrap_or_else(PoisonError::into_inner);
        Ok((cuttings, spool.into_seekable()?))
    }
}

/// An image that is mostly used, and would be alone on its page, gains nothing by being coded anew.
fn keep_lone_images(sources: &mut [Source]) {
    for alpha in [Alpha::Opaque, Alpha::CutOut, Alpha::Translucent, Alpha::Unknown] {
        let mut alike = sources
            .iter_mut()
            .filter(|source| source.image.alpha == alpha && !source.patches.is_empty());
        if let (Some(lone), None) = (alike.next(), alike.next()) {
            let used: u64 = lone.patches.iter().map(|patch| area(patch.rect.size())).sum();
            if used * 2 >= area(lone.image.size.into()) {
                lone.patches.clear();
            }
        }
    }
}

impl Source {
    fn cut(&mut self, images: &Store, spool: &Mutex<Spool>) -> io::Result<Vec<Cutting>> {
        let mut cuttings = Vec::new();
        let Some(decoded) = decode(images, self.key)? else {
            self.patches.clear();
            return Ok(cuttings);
        };
        for patch in &self.patches {
            let Raster { size, alpha, bytes } = decoded.raster.cut(patch.rect, patch.size);
            let mut spool = parallel::lock(spool);
            cuttings.push(Cutting { offset: spool.length(), size, alpha });
            spool.write_all(&bytes)?;
        }
        Ok(cuttings)
    }

    /// Points all that shows the image at the places of its patches.
    fn move_to(&self, places: &[Place], meshes: &mut [Mesh], changes: &mut Changes) {
        let mut patch_of = vec![0; self.uses.islands.len()];
        for (position, patch) in self.patches.iter().enumerate() {
            for &island in &patch.islands {
                patch_of[island] = position;
            }
        }
        let image_size = UVec2::from(self.image.size).as_vec2();
        for used in &self.uses.parts {
            let part = &mut meshes[used.mesh].parts[used.part];
            for (vertex, &index) in part.vertices.iter_mut().zip(&used.island_of) {
                let Some(island) = self.uses.islands.get(index as usize) else { continue };
                let position = patch_of[index as usize];
                let rect = self.patches[position].rect;
                let pixel = island.in_image(vertex.uv.into()) * image_size;
                let share = (pixel - rect.min.as_vec2()) / rect.size().as_vec2();
                vertex.uv = (places[position].corner + share * places[position].extent).into();
            }
            changes.add(used, part, |island| {
                let texture = Texture { image: places[patch_of[island]].page, wrap: Wrap::Clamp };
                Material { texture: Some(texture), ..part.material }
            });
        }
    }
}
