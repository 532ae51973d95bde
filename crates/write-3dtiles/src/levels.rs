//! Writes the tiles level by level, from the leaves up.
//!
//! The tiles of a level are made on all threads. A parent reads the meshes of its children from the
//! spool of their level, makes them coarser, writes them, and leaves them in the spool of its own
//! level. So memory holds the children of one tile for each thread, whatever the size of the tree.

use std::io::{self, Write};
use std::ops::Range;

use cityconv_driver::{Fault, Target};
use cityconv_io::{Seekable, Spool, parallel};
use cityconv_mesh::{Mesh, Store};
use cityconv_model::Findings;
use serde::de::DeserializeOwned;

use crate::coarse::{Objects, VIEWER_PIXELS, coarsen};
use crate::content::ContentWriter;
use crate::extent::{span, widened};
use crate::item::Item;
use crate::tree::{self, Tile};

/// About how many bytes a finished parent holds while it waits for its turn.
const PARENT_WEIGHT: u64 = 2 << 20;
/// What each of its meshes adds, so that few parents of very many small meshes are made at once.
const MESH_WEIGHT: u64 = 256;
/// More objects would not fit a parent even as rectangles, so they are not read to try.
const MAX_MESHES: usize = 20_000;
/// So many leaves give each thread at least two parents.
const LEAVES_PER_THREAD: usize = 10;

/// Where the meshes of a level are.
pub(crate) enum Source {
    /// The items of one leaf after another, which point into the meshes.
    Items { items: Seekable, meshes: Seekable },
    /// The [`Objects`] of one parent after another.
    Parents(Seekable),
}

impl Source {
    fn read(&self, content: &Range<u64>) -> io::Result<Objects> {
        let length = content.end - content.start;
        let (items, spooled) = match self {
            Self::Parents(spooled) => return deserialise(spooled, content.start, length),
            Self::Items { items, meshes } => (items, meshes),
        };
        let bytes = items.bytes(content.start, length as usize)?;
        let mut items: Vec<Item> =
            bytes.chunks_exact(size_of::<Item>()).map(bytemuck::pod_read_unaligned).collect();
        // Objects keep the order of the input.
        items.sort_by_key(|item| item.offset);
        let mut meshes = Vec::new();
        for item in items {
            meshes.extend(deserialise::<Vec<Mesh>>(spooled, item.offset, item.length)?);
        }
        Ok(Objects::exact(meshes))
    }
}

fn deserialise<T: DeserializeOwned>(spooled: &Seekable, offset: u64, length: u64) -> io::Result<T> {
    postcard::from_bytes(&spooled.bytes(offset, length as usize)?).map_err(io::Error::other)
}

/// Writes the leaves and all levels above them, and returns the root.
pub(crate) fn write(
    leaves: Vec<Tile>,
    mut source: Source,
    writer: &ContentWriter,
    target: &Target,
    findings: &mut Findings,
) -> Result<Option<Tile>, Fault> {
    // If there are parents enough for all threads, each writes its leaves too, which spares a pass.
    let mut has_unwritten_leaves = leaves.len() >= LEAVES_PER_THREAD * target.threads().max(1);
    if !has_unwritten_leaves {
        let work = |leaf| write_leaves(std::slice::from_ref(leaf), &source, writer, target);
        parallel::in_order(target.threads(), leaves.iter().map(|leaf| (leaf, 0)), work, |found| {
            findings.append(found?);
            Ok::<_, Fault>(())
        })?;
    }
    let mut level = leaves;
    while level.len() > 1 {
        level = tree::parents(level);
        source =
            write_parents(&mut level, has_unwritten_leaves, &source, writer, target, findings)?;
        has_unwritten_leaves = false;
    }
    Ok(level.pop())
}

fn write_leaves(
    leaves: &[Tile],
    source: &Source,
    writer: &ContentWriter,
    target: &Target,
) -> Result<Findings, Fault> {
    let mut findings = Findings::default();
    for leaf in leaves {
        target.cancel().check()?;
        findings.append(write_leaf(leaf, source, writer)?);
    }
    Ok(findings)
}

fn write_leaf(leaf: &Tile, source: &Source, writer: &ContentWriter) -> io::Result<Findings> {
    let mut findings = Findings::default();
    let Some(content) = &leaf.content else { return Ok(findings) };
    let mut meshes = source.read(content)?.meshes;
    let atlases = Store::over(writer.store);
    cityconv_atlas::pack(&mut meshes, writer.store, &atlases, writer.atlas, None)?;
    writer.write(leaf, &meshes, &atlases, &mut findings)?;
    Ok(findings)
}

/// Gives the tiles their contents and errors, and returns their meshes.
fn write_parents(
    parents: &mut [Tile],
    has_unwritten_leaves: bool,
    below: &Source,
    writer: &ContentWriter,
    target: &Target,
    findings: &mut Findings,
) -> Result<Source, Fault> {
    let mut spool = Spool::default();
    let jobs = parents.iter_mut().map(|parent| {
        let weight = PARENT_WEIGHT + MESH_WEIGHT * meshes_below(parent) as u64;
        (parent, weight)
    });
    let work = |parent| -> Result<_, Fault> {
        target.cancel().check()?;
        let parent: &mut Tile = parent;
        let leaves = if has_unwritten_leaves { &parent.children[..] } else { &[] };
        let found = write_leaves(leaves, below, writer, target)?;
        Ok((write_parent(parent, below, writer)?, parent, found))
    };
    parallel::in_order(target.threads(), jobs, work, |done| {
        let (bytes, parent, found) = done?;
        findings.append(found);
        if let Some(bytes) = bytes {
            let start = spool.length();
            spool.write_all(&bytes)?;
            parent.content = Some(start..spool.length());
        }
        Ok::<_, Fault>(())
    })?;
    Ok(Source::Parents(spool.into_seekable()?))
}

fn meshes_below(parent: &Tile) -> usize {
    parent.children.iter().map(|child| child.mesh_count).sum()
}

/// Returns the serialised objects of the tile, or `None` if they are too many for one tile.
fn write_parent(
    parent: &mut Tile,
    below: &Source,
    writer: &ContentWriter,
) -> io::Result<Option<Vec<u8>>> {
    let child_error = parent.children.iter().map(|child| child.error).fold(0.0, f64::max);
    // Without content, a viewer must pass on to the children as soon as the tile covers a pixel.
    parent.error = child_error.max(span(parent.region) * f64::from(VIEWER_PIXELS));
    let mesh_count = meshes_below(parent);
    if mesh_count > MAX_MESHES {
        return Ok(None);
    }
    let contents: Option<Vec<_>> =
        parent.children.iter().map(|child| child.content.as_ref()).collect();
    let Some(contents) = contents else { return Ok(None) };
    let mut objects = Objects::with_capacity(mesh_count);
    for content in contents {
        objects.append(below.read(content)?);
    }
    let Some(coarse) = coarsen(objects, parent.region, child_error, writer.store, writer.atlas)?
    else {
        return Ok(None);
    };
    parent.error = coarse.error;
    parent.mesh_count = coarse.objects.meshes.len();
    // The corners of a box may stand out beyond the house that it replaces.
    parent.region = widened(parent.region, coarse.largest_shift);
    // The leaves have reported what there is to report about these objects.
    writer.write(parent, &coarse.objects.meshes, writer.store, &mut Findings::default())?;
    postcard::to_stdvec(&coarse.objects).map(Some).map_err(io::Error::other)
}
