//! Builds the JSON of a file while its buffer is written: meshes, nodes and the scene.

use std::collections::{BTreeMap, BTreeSet};
use std::io;

use cityconv_mesh::{Instance, Material, Store};
use gltf_json::accessor::Type;
use gltf_json::mesh::{Mode, Primitive};
use gltf_json::scene::UnitQuaternion;
use gltf_json::validation::Checked::Valid;
use gltf_json::{Extras, Index, Mesh, Node, Root, Scene, extensions};
use serde_json::{Value, json};

use crate::attributes::{Accessors, Owner};
use crate::batch::{Batches, Gathered};
use crate::buffer::{Buffer, has_short_indices};
use crate::colours::Merger;
use crate::container::Container;
use crate::extension::{
    FEATURES, INSTANCE_FEATURES, INSTANCING, MESHOPT, METADATA, QUANTIZATION, REQUIRED, extension,
    feature_ids,
};
use crate::materials::{Images, Materials};
use crate::model::SHARED_MESH;
use crate::settings::Settings;
use crate::table::Table;
use crate::triangles::{Triangles, y_up};

/// An object that has a node of its own.
pub(crate) struct Object {
    pub(crate) name: String,
    pub(crate) extras: Value,
    pub(crate) translation: [f32; 3],
    pub(crate) instances: Vec<Instance>,
}

/// An instance, with the row of the object that it belongs to.
pub(crate) struct ObjectInstance {
    pub(crate) instance: Instance,
    pub(crate) row: u32,
}

/// The place of an instance with y up.
struct Transform {
    scale: [f32; 3],
    rotation: [f32; 4],
    translation: [f32; 3],
}

impl Transform {
    fn of(instance: &Instance) -> Self {
        let [x, y, z] = instance.scale;
        let [i, j, k, w] = instance.rotation;
        Self { scale: [x, z, y], rotation: [i, k, -j, w], translation: y_up(instance.translation) }
    }
}

pub(crate) struct Assembly<'a, 'c> {
    settings: &'a Settings,
    store: &'a Store,
    container: &'a mut Container<'c>,
    root: Root,
    buffer: Buffer,
    materials: Materials,
    /// The mesh of each prototype that has been written, by its key in the store.
    prototypes: BTreeMap<u64, Index<Mesh>>,
    scene_nodes: Vec<Index<Node>>,
    extensions_used: BTreeSet<&'static str>,
}

impl<'a, 'c> Assembly<'a, 'c> {
    pub(crate) fn new(
        settings: &'a Settings,
        store: &'a Store,
        container: &'a mut Container<'c>,
    ) -> Self {
        Self {
            settings,
            store,
            container,
            root: Root::default(),
            buffer: Buffer { compress: settings.compress, ..Buffer::default() },
            materials: Materials::default(),
            prototypes: BTreeMap::new(),
            scene_nodes: Vec::new(),
            extensions_used: BTreeSet::new(),
        }
    }

    /// Writes the meshes, and returns them by their numbers.
    pub(crate) fn add_meshes(
        &mut self,
        batches: Batches,
    ) -> io::Result<BTreeMap<u32, Index<Mesh>>> {
        let mut primitives: BTreeMap<u32, Vec<Primitive>> = BTreeMap::new();
        let mut merger = if self.settings.merges_colours && !self.settings.node_per_object {
            Merger::new(&batches.materials())
        } else {
            Merger::default()
        };
        let (spooled, gathered) = batches.close()?;
        for (key, gathered) in gathered {
            let is_final = !self.settings.compress && !merger.takes(key.material);
            let triangles = match gathered {
                Gathered::Spooled(batch) if is_final && !has_short_indices(batch.corner_count) => {
                    let accessors =
                        Accessors::of_batch(&mut self.root, &mut self.buffer, &batch, &spooled)?;
                    let primitive = self.primitive(key.material, accessors)?;
                    primitives.entry(key.mesh).or_default().push(primitive);
                    continue;
                }
                Gathered::Spooled(batch) => batch.load(&spooled)?,
                Gathered::InMemory(triangles) => triangles,
            };
            if let Some((material, triangles)) = merger.add(key.material, triangles) {
                let primitive = self.write_primitive(material, &triangles, Owner::Objects)?;
                primitives.entry(key.mesh).or_default().push(primitive);
            }
        }
        for (material, triangles) in merger.finish() {
            let primitive = self.write_primitive(material, &triangles, Owner::Objects)?;
            primitives.entry(SHARED_MESH).or_default().push(primitive);
        }
        let mut meshes = BTreeMap::new();
        for (number, primitives) in primitives {
            meshes.insert(number, self.add_mesh(primitives));
        }
        Ok(meshes)
    }

    /// A node that has nothing but a mesh.
    pub(crate) fn add_mesh_node(&mut self, mesh: Index<Mesh>) {
        self.add_to_scene(Node { mesh: Some(mesh), ..Node::default() });
    }

    /// A named node, with a child for each instance.
    pub(crate) fn add_object_node(
        &mut self,
        object: Object,
        mesh: Option<Index<Mesh>>,
    ) -> io::Result<()> {
        let mut children = Vec::new();
        for instance in &object.instances {
            let transform = Transform::of(instance);
            let child = Node {
                mesh: Some(self.prototype_mesh(instance.prototype)?),
                scale: Some(transform.scale),
                rotation: Some(UnitQuaternion(transform.rotation)),
                translation: Some(transform.translation),
                ..Node::default()
            };
            children.push(self.root.push(child));
        }
        self.add_to_scene(Node {
            name: Some(object.name),
            mesh,
            children: (!children.is_empty()).then_some(children),
            translation: Some(object.translation),
            extras: extras(&object.extras),
            ..Node::default()
        });
        Ok(())
    }

    /// One node that draws all instances of a prototype.
    pub(crate) fn add_instanced_node(
        &mut self,
        prototype: u64,
        instances: &[ObjectInstance],
    ) -> io::Result<()> {
        let mesh = self.prototype_mesh(prototype)?;
        let attributes = self.write_instance_attributes(instances)?;
        let object_count = instances.chunk_by(|a, b| a.row == b.row).count();
        let mut others = extension(INSTANCING, json!({"attributes": attributes}));
        others.insert(INSTANCE_FEATURES.into(), feature_ids(object_count));
        self.extensions_used.extend([INSTANCING, INSTANCE_FEATURES]);
        self.add_to_scene(Node {
            mesh: Some(mesh),
            extensions: Some(extensions::scene::Node { others }),
            ..Node::default()
        });
        Ok(())
    }

    pub(crate) fn finish(mut self, table: Table) -> io::Result<(Root, Buffer)> {
        if !table.is_empty() {
            let metadata = table.write(&mut self.root, &mut self.buffer)?;
            self.root.extensions =
                Some(extensions::root::Root { others: extension(METADATA, metadata) });
            self.extensions_used.insert(METADATA);
        }
        if !self.scene_nodes.is_empty() {
            let scene =
                Scene { extensions: None, extras: None, name: None, nodes: self.scene_nodes };
            self.root.scene = Some(self.root.push(scene));
        }
        self.root.asset.generator = Some(concat!("cityconv ", env!("CARGO_PKG_VERSION")).into());
        self.root.asset.extras = self.settings.extras.as_ref().and_then(extras);
        for name in self.extensions_used {
            self.root.extensions_used.push(name.into());
            if REQUIRED.contains(&name) {
                self.root.extensions_required.push(name.into());
            }
        }
        Ok((self.root, self.buffer))
    }

    fn add_to_scene(&mut self, mut node: Node) {
        if self.settings.is_anchored {
            let origin = y_up(self.settings.origin.map(|number| number as f32));
            let own = node.translation.unwrap_or_default();
            node.translation = Some([0, 1, 2].map(|axis| origin[axis] + own[axis]));
        }
        self.scene_nodes.push(self.root.push(node));
    }

    fn add_mesh(&mut self, primitives: Vec<Primitive>) -> Index<Mesh> {
        self.root.push(Mesh {
            extensions: None,
            extras: None,
            name: None,
            primitives,
            weights: None,
        })
    }

    /// The mesh of a prototype, which is written when it is first asked for.
    fn prototype_mesh(&mut self, key: u64) -> io::Result<Index<Mesh>> {
        if let Some(&mesh) = self.prototypes.get(&key) {
            return Ok(mesh);
        }
        let mut primitives = Vec::new();
        for part in self.store.prototype(key)? {
            let triangles = Triangles::of_prototype(&part);
            primitives.push(self.write_primitive(part.material, &triangles, Owner::Prototype)?);
        }
        let mesh = self.add_mesh(primitives);
        self.prototypes.insert(key, mesh);
        Ok(mesh)
    }

    fn write_instance_attributes(&mut self, instances: &[ObjectInstance]) -> io::Result<Value> {
        let transforms = instances.iter().map(|each| Transform::of(&each.instance));
        let translations: Vec<_> = transforms.clone().map(|each| each.translation).collect();
        let rotations: Vec<_> = transforms.clone().map(|each| each.rotation).collect();
        let scales: Vec<_> = transforms.map(|each| each.scale).collect();
        let rows: Vec<_> = instances.iter().map(|each| [each.row as f32]).collect();
        let Self { root, buffer, .. } = self;
        Ok(json!({
            "TRANSLATION": buffer.per_instance(root, &translations, Type::Vec3)?,
            "ROTATION": buffer.per_instance(root, &rotations, Type::Vec4)?,
            "SCALE": buffer.per_instance(root, &scales, Type::Vec3)?,
            "_FEATURE_ID_0": buffer.per_instance(root, &rows, Type::Scalar)?,
        }))
    }

    fn write_primitive(
        &mut self,
        material: Material,
        triangles: &Triangles,
        owner: Owner,
    ) -> io::Result<Primitive> {
        let accessors =
            Accessors::of_triangles(&mut self.root, &mut self.buffer, triangles, owner)?;
        self.primitive(material, accessors)
    }

    fn primitive(&mut self, material: Material, accessors: Accessors) -> io::Result<Primitive> {
        let Accessors { attributes, indices, object_count } = accessors;
        let Self { root, buffer, store, container, .. } = self;
        let material = self.materials.index(root, material, Images { store, buffer, container })?;
        let mut primitive = Primitive {
            attributes,
            extensions: None,
            extras: None,
            indices: Some(indices),
            material: Some(material),
            mode: Valid(Mode::Triangles),
            targets: None,
        };
        if self.settings.compress {
            self.extensions_used.extend([MESHOPT, QUANTIZATION]);
        }
        if let Some(count) = object_count {
            let others = extension(FEATURES, feature_ids(count));
            primitive.extensions = Some(extensions::mesh::Primitive { others });
            self.extensions_used.insert(FEATURES);
        }
        Ok(primitive)
    }
}

fn extras(value: &Value) -> Extras {
    serde_json::value::to_raw_value(value).ok()
}
