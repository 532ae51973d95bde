//! The spatial index of each layer.
//!
//! SQLite's R*-tree takes longer over each box than the row takes to write. So the boxes are sorted
//! on disk along a Hilbert curve and packed into full nodes, from the leaves up, and those go
//! straight into the three tables in which SQLite keeps a tree. A node is two bytes for the depth
//! of the tree, if it is the root, two for the number of its cells, and the cells, all big-endian.

use std::io;

use bytemuck::{Pod, Zeroable};
use cityconv_driver::Cancel;
use cityconv_io::Sorter;
use cityconv_model::Bounds;
use rusqlite::{Connection, Statement, params};

use crate::failure::Result;
use crate::names::{GEOMETRY, KEY, quoted};

/// What SQLite gives a node in two dimensions, on pages of 2048 bytes or more.
const CELLS_IN_NODE: usize = 51;
const NODE_BYTES: usize = 4 + CELLS_IN_NODE * (size_of::<i64>() + 4 * size_of::<f32>());
const ROOT: i64 = 1;
/// The Hilbert curve runs through a grid with this many bits for each axis.
const GRID_BITS: u32 = 16;

/// The box of a row. The order of the fields is that of the sort.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Pod, Zeroable)]
#[repr(C)]
struct Entry {
    layer: u32,
    distance_on_curve: u32,
    key: i64,
    /// The bits of [`Cell::sides`].
    sides: [u32; 4],
}

/// The boxes of the rows of all layers.
#[derive(Default)]
pub(crate) struct Boxes(Sorter<Entry>);

impl Boxes {
    /// Adds the box of a row, which lies in the `extent` of its layer.
    pub(crate) fn add(
        &mut self,
        layer: usize,
        key: i64,
        Bounds { low, high }: Bounds,
        extent: Bounds,
    ) -> io::Result<()> {
        let on_grid = [0, 1].map(|axis| {
            let offset = low[axis].midpoint(high[axis]) - extent.low[axis];
            let share = offset / (extent.high[axis] - extent.low[axis]);
            u32::from((share * f64::from(u16::MAX)) as u16)
        });
        let sides = [below(low[0]), -below(-high[0]), below(low[1]), -below(-high[1])];
        self.0.push(Entry {
            layer: layer as u32,
            distance_on_curve: distance_on_curve(on_grid),
            key,
            sides: sides.map(f32::to_bits),
        })
    }

    /// Gives each of the tables, which are in the order of their layers, its tree and its triggers.
    pub(crate) fn write(
        self,
        database: &Connection,
        tables: &[String],
        cancel: &Cancel,
    ) -> Result<()> {
        let mut entries = self.0.sorted()?;
        let mut next = entries.next().transpose()?;
        for (layer, table) in (0..).zip(tables) {
            let name = format!("rtree_{table}_{GEOMETRY}");
            let mut tree = Tree::create(database, &name)?;
            while let Some(entry) = next.filter(|entry| entry.layer == layer) {
                cancel.check()?;
                tree.add(0, Cell { id: entry.key, sides: entry.sides.map(f32::from_bits) })?;
                next = entries.next().transpose()?;
            }
            tree.finish(cancel)?;
            database.execute_batch(&triggers(table, &name))?;
        }
        Ok(())
    }
}

/// The greatest `f32` that is not above the number.
fn below(number: f64) -> f32 {
    let nearest = number as f32;
    if f64::from(nearest) > number { nearest.next_down() } else { nearest }
}

fn distance_on_curve([mut x, mut y]: [u32; 2]) -> u32 {
    let mut distance = 0;
    for bit in (0..GRID_BITS).rev() {
        let right = x >> bit & 1;
        let up = y >> bit & 1;
        distance = distance << 2 | (3 * right) ^ up;
        // The curve through each of the lower quarters is that through the whole, mirrored.
        if up == 0 {
            (x, y) = if right == 1 { (!y, !x) } else { (y, x) };
        }
    }
    distance
}

#[derive(Clone, Copy)]
struct Cell {
    /// The key of a row in a leaf, and the number of a node elsewhere.
    id: i64,
    /// The least and the greatest x, then the same for y.
    sides: [f32; 4],
}

/// A tree that grows from its leaves.
struct Tree<'a> {
    /// The cells of the node that is being filled on each level, the leaves first.
    levels: Vec<Vec<Cell>>,
    last_node: i64,
    /// The key of each row, and its leaf. In the order of the keys they are quick to insert.
    leaves: Sorter<[i64; 2]>,
    insert_node: Statement<'a>,
    insert_parent: Statement<'a>,
    insert_leaf: Statement<'a>,
}

impl<'a> Tree<'a> {
    fn create(database: &'a Connection, name: &str) -> Result<Self> {
        database.execute_batch(&format!(
            "CREATE VIRTUAL TABLE {} USING rtree(id, minx, maxx, miny, maxy)",
            quoted(name)
        ))?;
        let insert_into = |part: &str| {
            let table = quoted(&format!("{name}_{part}"));
            database.prepare(&format!("INSERT OR REPLACE INTO {table} VALUES (?, ?)"))
        };
        Ok(Self {
            levels: vec![Vec::new()],
            last_node: ROOT,
            leaves: Sorter::default(),
            insert_node: insert_into("node")?,
            insert_parent: insert_into("parent")?,
            insert_leaf: insert_into("rowid")?,
        })
    }

    fn add(&mut self, level: usize, cell: Cell) -> Result<()> {
        if level == self.levels.len() {
            self.levels.push(Vec::new());
        }
        if self.levels[level].len() == CELLS_IN_NODE {
            self.close_node(level)?;
        }
        self.levels[level].push(cell);
        Ok(())
    }

    /// Writes the node of a level, and adds it to the level above.
    fn close_node(&mut self, level: usize) -> Result<()> {
        let mut sides = [f32::INFINITY, f32::NEG_INFINITY, f32::INFINITY, f32::NEG_INFINITY];
        for cell in &self.levels[level] {
            for low in [0, 2] {
                sides[low] = sides[low].min(cell.sides[low]);
                sides[low + 1] = sides[low + 1].max(cell.sides[low + 1]);
            }
        }
        self.last_node += 1;
        let id = self.last_node;
        self.write_node(level, id)?;
        self.add(level + 1, Cell { id, sides })
    }

    fn write_node(&mut self, level: usize, node: i64) -> Result<()> {
        let depth = if node == ROOT { level as u16 } else { 0 };
        let mut bytes = Vec::with_capacity(NODE_BYTES);
        bytes.extend(depth.to_be_bytes());
        bytes.extend((self.levels[level].len() as u16).to_be_bytes());
        for cell in self.levels[level].drain(..) {
            bytes.extend(cell.id.to_be_bytes());
            bytes.extend(cell.sides.map(f32::to_be_bytes).as_flattened());
            if level == 0 {
                self.leaves.push([cell.id, node])?;
            } else {
                self.insert_parent.execute([cell.id, node])?;
            }
        }
        bytes.resize(NODE_BYTES, 0);
        self.insert_node.execute(params![node, bytes])?;
        Ok(())
    }

    fn finish(mut self, cancel: &Cancel) -> Result<()> {
        let mut level = 0;
        while level + 1 < self.levels.len() {
            self.close_node(level)?;
            level += 1;
        }
        self.write_node(level, ROOT)?;
        for key_and_leaf in self.leaves.sorted()? {
            cancel.check()?;
            self.insert_leaf.execute(key_and_leaf?)?;
        }
        Ok(())
    }
}

/// The standard's triggers, which keep a tree current when a GIS edits its table.
fn triggers(table: &str, tree_name: &str) -> String {
    let table = quoted(table);
    let tree = quoted(tree_name);
    let new = format!("NEW.{GEOMETRY}");
    let has_shape = format!("({new} NOTNULL AND NOT ST_IsEmpty({new}))");
    let has_none = format!("({new} ISNULL OR ST_IsEmpty({new}))");
    let same_key = format!("OLD.{KEY} = NEW.{KEY}");
    let other_key = format!("OLD.{KEY} != NEW.{KEY}");
    let update_of_shape = format!("UPDATE OF {GEOMETRY}");
    let insert = format!(
        "INSERT OR REPLACE INTO {tree} VALUES \
         (NEW.{KEY}, ST_MinX({new}), ST_MaxX({new}), ST_MinY({new}), ST_MaxY({new}));"
    );
    let delete = format!("DELETE FROM {tree} WHERE id = OLD.{KEY};");
    let delete_both = format!("DELETE FROM {tree} WHERE id IN (OLD.{KEY}, NEW.{KEY});");
    let replace = format!("{delete} {insert}");
    let triggers = [
        ("insert", "INSERT", has_shape.clone(), &insert),
        ("update1", &update_of_shape, format!("{same_key} AND {has_shape}"), &insert),
        ("update2", &update_of_shape, format!("{same_key} AND {has_none}"), &delete),
        ("update3", "UPDATE", format!("{other_key} AND {has_shape}"), &replace),
        ("update4", "UPDATE", format!("{other_key} AND {has_none}"), &delete_both),
        ("delete", "DELETE", format!("OLD.{GEOMETRY} NOTNULL"), &delete),
    ];
    let statements = triggers.map(|(ending, event, condition, action)| {
        let name = quoted(&format!("{tree_name}_{ending}"));
        format!(
            "CREATE TRIGGER {name} AFTER {event} ON {table} WHEN {condition} BEGIN {action} END;"
        )
    });
    statements.concat()
}
