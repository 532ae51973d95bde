//! Builds the JSON of a file while its buffer is written.

use std::collections::{BTreeMap, BTreeSet};
use std::io;

use cityconv_mesh::{Instance, Material, Store};
use gltf_json::accessor::{ComponentType, Type};
use gltf_json::mesh::{Mode, Primitive, Semantic};
use gltf_json::scene::UnitQuaternion;
use gltf_json::validation::Checked::Valid;
use gltf_json::{Extras, Index, Mesh, Node, Root, Scene, extensions};
use serde_json::{Value, json};

use crate::batch::{Batches, Corner, Triangles, y_up};
use crate::buffer::{Buffer, MESHOPT, extension};
use crate::container::Container;
use crate::materials::{Images, Materials};
use crate::model::{Object, Settings};
use crate::table::{METADATA, Table};

const FEATURES: &str = "EXT_mesh_features";
const INSTANCING: &str = "EXT_mesh_gpu_instancing";
const INSTANCE_FEATURES: &str = "EXT_instance_features";
const QUANTIZATION: &str = "KHR_mesh_quantization";
/// Compressed positions snap to this many steps a metre, which empties the low bits of a float.
const STEPS: f32 = 1024.0;

pub(crate) struct Assembly<'a, 'c> {
    settings: &'a Settings,
    store: &'a Store,
    container: &'a mut Container<'c>,
    root: Root,
    buffer: Buffer,
    materials: Materials,
    prototypes: BTreeMap<u64, Index<Mesh>>,
    nodes: Vec<Index<Node>>,
    used: BTreeSet<&'static str>,
}

fn extras(value: &Value) -> Extras {
    serde_json::value::to_raw_value(value).ok()
}

fn feature_ids(rows: impl Iterator<Item = u32>) -> Value {
    let mut rows: Vec<u32> = rows.collect();
    rows.dedup();
    json!({"featureIds": [{"featureCount": rows.len(), "attribute": 0, "propertyTable": 0}]})
}

/// The scale, rotation and translation of an instance with y up.
fn placement(instance: &Instance) -> ([f32; 3], [f32; 4], [f32; 3]) {
    let Instance { scale: [x, y, z], rotation: [i, j, k, w], translation, .. } = *instance;
    ([x, z, y], [i, k, -j, w], y_up(translation))
}

impl<'a, 'c> Assembly<'a, 'c> {
    pub(crate) fn new(
        settings: &'a Settings,
        store: &'a Store,
        container: &'a mut Container<'c>,
    ) -> Self {
        let (root, materials, prototypes, nodes, used) = Default::default();
        let buffer = Buffer { compress: settings.compress, ..Buffer::default() };
        Self { settings, store, container, root, buffer, materials, prototypes, nodes, used }
    }

    /// Writes the meshes, and returns them by their numbers.
    pub(crate) fn meshes(&mut self, batches: Batches) -> io::Result<BTreeMap<u32, Index<Mesh>>> {
        let mut primitives: BTreeMap<u32, Vec<Primitive>> = BTreeMap::new();
        batches.drain(|(mesh, material), triangles| {
            primitives.entry(mesh).or_default().push(self.primitive(material, &triangles, true)?);
            Ok(())
        })?;
        Ok(primitives
            .into_iter()
            .map(|(number, primitives)| (number, self.mesh(primitives)))
            .collect())
    }

    pub(crate) fn merged(&mut self, mesh: Index<Mesh>) {
        self.top_node(Node { mesh: Some(mesh), ..Node::default() });
    }

    pub(crate) fn objects(
        &mut self,
        objects: Vec<Object>,
        meshes: &BTreeMap<u32, Index<Mesh>>,
    ) -> io::Result<()> {
        for (row, object) in (0..).zip(objects) {
            let mut children = Vec::new();
            for instance in &object.instances {
                let ((scale, rotation, translation), mesh) =
                    (placement(instance), Some(self.prototype(instance.prototype)?));
                let (scale, rotation, translation) =
                    (Some(scale), Some(UnitQuaternion(rotation)), Some(translation));
                children.push(self.root.push(Node {
                    mesh,
                    scale,
                    rotation,
                    translation,
                    ..Node::default()
                }));
            }
            self.top_node(Node {
                name: Some(object.name),
                mesh: meshes.get(&row).copied(),
                children: (!children.is_empty()).then_some(children),
                translation: Some(object.translation),
                extras: extras(&object.extras),
                ..Node::default()
            });
        }
        Ok(())
    }

    pub(crate) fn instances(
        &mut self,
        prototype: u64,
        instances: &[(Instance, u32)],
    ) -> io::Result<()> {
        let mesh = Some(self.prototype(prototype)?);
        let (scales, rotations, translations): (Vec<_>, Vec<_>, Vec<_>) =
            instances.iter().map(|(instance, _)| placement(instance)).collect();
        let rows: Vec<[f32; 1]> = instances.iter().map(|&(_, row)| [row as f32]).collect();
        let Self { root, buffer, .. } = self;
        let attributes = json!({
            "TRANSLATION": buffer.per_instance(root, &translations, Type::Vec3)?,
            "ROTATION": buffer.per_instance(root, &rotations, Type::Vec4)?,
            "SCALE": buffer.per_instance(root, &scales, Type::Vec3)?,
            "_FEATURE_ID_0": buffer.per_instance(root, &rows, Type::Scalar)?,
        });
        let mut others = extension(INSTANCING, json!({"attributes": attributes}));
        others.insert(INSTANCE_FEATURES.into(), feature_ids(instances.iter().map(|&(_, row)| row)));
        self.used.extend([INSTANCING, INSTANCE_FEATURES]);
        self.top_node(Node {
            mesh,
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
            self.used.insert(METADATA);
        }
        if !self.nodes.is_empty() {
            self.root.scene = Some(self.root.push(Scene {
                extensions: None,
                extras: None,
                name: None,
                nodes: self.nodes,
            }));
        }
        self.root.asset.generator = Some(concat!("cityconv ", env!("CARGO_PKG_VERSION")).into());
        self.root.asset.extras = self.settings.extras.as_ref().and_then(extras);
        self.root.extensions_used = self.used.iter().map(|&name| name.into()).collect();
        let required =
            self.used.iter().filter(|name| [INSTANCING, MESHOPT, QUANTIZATION].contains(name));
        self.root.extensions_required = required.map(|&name| name.into()).collect();
        Ok((self.root, self.buffer))
    }

    fn top_node(&mut self, mut node: Node) {
        if self.settings.is_anchored {
            let (origin, own) = (
                y_up(self.settings.origin.map(|number| number as f32)),
                node.translation.unwrap_or_default(),
            );
            node.translation = Some([0, 1, 2].map(|axis| origin[axis] + own[axis]));
        }
        self.nodes.push(self.root.push(node));
    }

    fn mesh(&mut self, primitives: Vec<Primitive>) -> Index<Mesh> {
        self.root.push(Mesh {
            extensions: None,
            extras: None,
            name: None,
            primitives,
            weights: None,
        })
    }

    fn prototype(&mut self, key: u64) -> io::Result<Index<Mesh>> {
        if let Some(&mesh) = self.prototypes.get(&key) {
            return Ok(mesh);
        }
        let mut primitives = Vec::new();
        for part in self.store.prototype(key)? {
            let mut triangles = Triangles::default();
            triangles.add(&part, [0.0; 3], 0, 0);
            primitives.push(self.primitive(part.material, &triangles, false)?);
        }
        let mesh = self.mesh(primitives);
        Ok(*self.prototypes.entry(key).or_insert(mesh))
    }

    /// A prototype has no rows of its own, and a unit that may be far from the metre.
    fn primitive(
        &mut self,
        material: Material,
        Triangles { corners, indices }: &Triangles,
        has_rows: bool,
    ) -> io::Result<Primitive> {
        fn each<T>(corners: &[Corner], value: impl Fn(&Corner) -> T) -> Vec<T> {
            corners.iter().map(value).collect()
        }
        let Self { root, buffer, store, container, settings, used, .. } = self;
        let snaps = settings.compress && has_rows;
        let positions = each(corners, |corner| {
            if snaps {
                corner.position.map(|number| (number * STEPS).round() / STEPS)
            } else {
                corner.position
            }
        });
        let position = buffer.attribute(root, &positions, ComponentType::F32, Type::Vec3)?;
        let bound = |pick: fn(f32, f32) -> f32| {
            positions
                .iter()
                .copied()
                .reduce(|a, b| [0, 1, 2].map(|axis| pick(a[axis], b[axis])))
                .map(|corner| json!(corner))
        };
        (root.accessors[position.value()].min, root.accessors[position.value()].max) =
            (bound(f32::min), bound(f32::max));
        drop(positions);
        let normal = if settings.compress {
            used.extend([MESHOPT, QUANTIZATION]);
            let quantised = |&Corner { normal: [x, y, z], .. }: &Corner| {
                [x, y, z, 0.0].map(|share| (share * 127.0).round() as i8)
            };
            buffer.attribute(root, &each(corners, quantised), ComponentType::I8, Type::Vec3)?
        } else {
            buffer.attribute(
                root,
                &each(corners, |corner| corner.normal),
                ComponentType::F32,
                Type::Vec3,
            )?
        };
        let mut attributes = BTreeMap::from([
            (Valid(Semantic::Positions), position),
            (Valid(Semantic::Normals), normal),
        ]);
        if material.texture.is_some() {
            attributes.insert(
                Valid(Semantic::TexCoords(0)),
                buffer.attribute(
                    root,
                    &each(corners, |corner| corner.uv),
                    ComponentType::F32,
                    Type::Vec2,
                )?,
            );
        }
        if has_rows {
            used.insert(FEATURES);
            let rows = buffer.attribute(
                root,
                &each(corners, |corner| corner.row),
                ComponentType::F32,
                Type::Scalar,
            )?;
            attributes.insert(Valid(Semantic::Extras("FEATURE_ID_0".into())), rows);
        }
        let features = || {
            extension(
                FEATURES,
                feature_ids(corners.chunk_by(|a, b| a.row == b.row).map(|run| run[0].row as u32)),
            )
        };
        Ok(Primitive {
            attributes,
            extensions: has_rows.then(|| extensions::mesh::Primitive { others: features() }),
            extras: None,
            indices: Some(buffer.indices(root, indices, corners.len())?),
            material: Some(self.materials.index(
                root,
                material,
                Images { store, buffer, container },
            )?),
            mode: Valid(Mode::Triangles),
            targets: None,
        })
    }
}
