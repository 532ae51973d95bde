//! Collects meshes, and writes them out.

use std::collections::BTreeMap;
use std::io;

use cityconv_mesh::{Instance, Mesh, Store};
use cityconv_model::{Findings, Point};
use serde_json::Value;

use crate::assembly::Assembly;
use crate::batch::{Batches, y_up};
use crate::container::Container;
use crate::table::Table;

/// The choices for one file.
#[derive(Clone, Default, Debug)]
pub struct Settings {
    /// The position, in the meshes' space, that the file's vertices count from.
    pub origin: Point,
    /// Whether the nodes are moved back to that origin, as 3D Tiles needs. It must be whole metres
    /// then, which a node's 32-bit translation holds exactly.
    pub is_anchored: bool,
    /// A named node with extras for each object, instead of one mesh for all.
    pub node_per_object: bool,
    /// Quantise and compress with meshopt.
    pub compress: bool,
    /// What the asset's `extras` say.
    pub extras: Option<Value>,
}

/// An object that has a node of its own.
pub(crate) struct Object {
    pub(crate) name: String,
    pub(crate) extras: Value,
    pub(crate) translation: [f32; 3],
    pub(crate) instances: Vec<Instance>,
}

/// A glTF file while it is put together.
pub struct Model {
    settings: Settings,
    batches: Batches,
    table: Table,
    /// The instances of each prototype, each with its row in the table.
    instances: BTreeMap<u64, Vec<(Instance, u32)>>,
    objects: Vec<Object>,
}

impl Model {
    /// An empty model.
    pub fn new(settings: Settings) -> Self {
        Self {
            settings,
            batches: Batches::default(),
            table: Table::default(),
            instances: BTreeMap::new(),
            objects: Vec::new(),
        }
    }

    /// Adds an object.
    pub fn add(&mut self, mesh: &Mesh, findings: &mut Findings) -> io::Result<()> {
        let row = self.table.add(&mesh.row, findings)?;
        let offset = [0, 1, 2].map(|axis| mesh.origin[axis] - self.settings.origin[axis]);
        if self.settings.node_per_object {
            let entries = mesh
                .row
                .0
                .iter()
                .map(|(name, cell)| (name.to_string(), crate::table::to_json(cell)));
            let name = mesh
                .row
                .0
                .iter()
                .map(|(_, cell)| cell.to_string())
                .find(|text| !text.is_empty())
                .unwrap_or_default();
            let translation = y_up(offset.map(|number| number as f32));
            self.objects.push(Object {
                name,
                extras: Value::Object(entries.collect()),
                translation,
                instances: mesh.instances.clone(),
            });
            return mesh
                .parts
                .iter()
                .try_for_each(|part| self.batches.add(row, part, [0.0; 3], row));
        }
        for &instance in &mesh.instances {
            let translation =
                [0, 1, 2].map(|axis| (offset[axis] + f64::from(instance.translation[axis])) as f32);
            self.instances
                .entry(instance.prototype)
                .or_default()
                .push((Instance { translation, ..instance }, row));
        }
        mesh.parts.iter().try_for_each(|part| self.batches.add(0, part, offset, row))
    }

    /// Writes the file. `store` has the images and prototypes of the meshes.
    pub fn finish(self, store: &Store, mut container: Container) -> io::Result<()> {
        let mut assembly = Assembly::new(&self.settings, store, &mut container);
        let meshes = assembly.meshes(self.batches)?;
        if self.settings.node_per_object {
            assembly.objects(self.objects, &meshes)?;
        } else {
            meshes.values().for_each(|&mesh| assembly.merged(mesh));
        }
        self.instances
            .iter()
            .try_for_each(|(&prototype, instances)| assembly.instances(prototype, instances))?;
        let (root, buffer) = assembly.finish(self.table)?;
        container.write(root, buffer)
    }
}
