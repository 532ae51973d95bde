//! Collects meshes, and writes them out.

use std::collections::BTreeMap;
use std::io;

use cityconv_mesh::{Instance, Mesh, Store};
use cityconv_model::{Findings, Point};
use cityconv_table::{Cell, Row};
use serde_json::{Value, json};

use crate::assembly::{Assembly, Object, ObjectInstance};
use crate::batch::Batches;
use crate::container::Container;
use crate::settings::Settings;
use crate::table::Table;
use crate::triangles::y_up;

/// The number of the mesh that all objects share when they have no nodes of their own.
pub(crate) const SHARED_MESH: u32 = 0;

/// A glTF file while it is put together.
pub struct Model {
    settings: Settings,
    batches: Batches,
    table: Table,
    /// The instances of each prototype, if objects have no nodes of their own.
    instances: BTreeMap<u64, Vec<ObjectInstance>>,
    /// The objects, if they have nodes of their own.
    objects: Vec<Object>,
}

impl Model {
    /// An empty model.
    pub fn new(settings: Settings) -> Self {
        Self {
            settings,
            batches: Batches::default(),
            table: Table::new(),
            instances: BTreeMap::new(),
            objects: Vec::new(),
        }
    }

    /// Adds an object.
    pub fn add(&mut self, mesh: &Mesh, findings: &mut Findings) -> io::Result<()> {
        let row = self.add_row(&mesh.row, findings)?;
        self.add_shape(mesh, row)
    }

    /// Adds the values of an object, and returns the number of their row.
    pub(crate) fn add_row(&mut self, row: &Row, findings: &mut Findings) -> io::Result<u32> {
        self.table.add(row, findings)
    }

    /// Adds the triangles and instances of an object. Objects come in the order of their rows.
    pub(crate) fn add_shape(&mut self, mesh: &Mesh, row: u32) -> io::Result<()> {
        let offset = [0, 1, 2].map(|axis| mesh.origin[axis] - self.settings.origin[axis]);
        if self.settings.node_per_object {
            self.add_as_node(mesh, offset, row)
        } else {
            self.add_to_shared_mesh(mesh, offset, row)
        }
    }

    /// The node takes the offset, and its mesh has the number of its row.
    fn add_as_node(&mut self, mesh: &Mesh, offset: Point, row: u32) -> io::Result<()> {
        self.objects.push(Object {
            name: mesh.name(),
            extras: node_extras(&mesh.row),
            translation: y_up(offset.map(|number| number as f32)),
            instances: mesh.instances.clone(),
        });
        for part in &mesh.parts {
            self.batches.add(row, part, [0.0; 3], row)?;
        }
        Ok(())
    }

    /// The vertices and the instances take the offset.
    fn add_to_shared_mesh(&mut self, mesh: &Mesh, offset: Point, row: u32) -> io::Result<()> {
        for &instance in &mesh.instances {
            let translation =
                [0, 1, 2].map(|axis| (offset[axis] + f64::from(instance.translation[axis])) as f32);
            let instance = Instance { translation, ..instance };
            self.instances
                .entry(instance.prototype)
                .or_default()
                .push(ObjectInstance { instance, row });
        }
        for part in &mesh.parts {
            self.batches.add(SHARED_MESH, part, offset, row)?;
        }
        Ok(())
    }

    /// Writes the file. `store` has the images and prototypes of the meshes.
    pub fn finish(self, store: &Store, mut container: Container) -> io::Result<()> {
        let mut assembly = Assembly::new(&self.settings, store, &mut container);
        let meshes = assembly.add_meshes(self.batches)?;
        if self.settings.node_per_object {
            for (row, object) in (0..).zip(self.objects) {
                assembly.add_object_node(object, meshes.get(&row).copied())?;
            }
        } else if let Some(&mesh) = meshes.get(&SHARED_MESH) {
            assembly.add_mesh_node(mesh);
        }
        for (&prototype, instances) in &self.instances {
            assembly.add_instanced_node(prototype, instances)?;
        }
        let (root, buffer) = assembly.finish(self.table)?;
        container.write(root, buffer)
    }
}

fn node_extras(Row(cells): &Row) -> Value {
    Value::Object(cells.iter().map(|(name, cell)| (name.to_string(), to_json(cell))).collect())
}

fn to_json(cell: &Cell) -> Value {
    match cell {
        Cell::Boolean(value) => json!(value),
        Cell::Integer(value) => json!(value),
        Cell::Number(value) => json!(value),
        Cell::Text(value) => json!(value.as_str()),
    }
}
