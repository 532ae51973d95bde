//! Keeps the table of a parent tile small.
//!
//! A table is not compressed, and the values of a house can take more bytes than its box. So whole
//! columns are left out, the largest first, until the rest fit. Those that identify an object stay.

use cityconv_mesh::Mesh;
use cityconv_model::Text;
use cityconv_table::Cell;
use foldhash::{HashMap, HashSet};

const IDENTIFYING: [&str; 4] = ["id", "class", "lod", "parent"];
/// How many bytes the other columns may have together.
const MAX_BYTES: usize = 256 << 10;
/// What a column takes in each row, even an empty one: an integer, or the offset of a text.
const ROW_BYTES: usize = 4;

pub(crate) fn trim(meshes: &mut [Mesh]) {
    let mut sizes: HashMap<&Text, usize> = HashMap::default();
    for (name, cell) in meshes.iter().flat_map(|mesh| &mesh.row.0) {
        *sizes.entry(name).or_insert(ROW_BYTES * meshes.len()) += further_bytes(cell);
    }
    sizes.retain(|name, _| !IDENTIFYING.contains(&name.as_str()));
    let mut columns: Vec<_> = sizes.into_iter().map(|(name, bytes)| (bytes, name)).collect();
    columns.sort_unstable();
    let mut total = 0;
    let mut dropped = HashSet::default();
    for (bytes, name) in columns {
        total += bytes;
        if total > MAX_BYTES {
            dropped.insert(name.clone());
        }
    }
    for mesh in meshes {
        mesh.row.0.retain(|(name, _)| !dropped.contains(name));
        mesh.row.0.shrink_to_fit();
    }
}

fn further_bytes(cell: &Cell) -> usize {
    match cell {
        Cell::Integer(_) => 0,
        Cell::Boolean(_) | Cell::Number(_) => 4,
        Cell::Text(text) => text.len(),
    }
}
