//! The extensions of glTF that are written.

use serde_json::{Map, Value, json};

pub(crate) const FEATURES: &str = "EXT_mesh_features";
pub(crate) const INSTANCE_FEATURES: &str = "EXT_instance_features";
pub(crate) const INSTANCING: &str = "EXT_mesh_gpu_instancing";
pub(crate) const MESHOPT: &str = "EXT_meshopt_compression";
pub(crate) const METADATA: &str = "EXT_structural_metadata";
pub(crate) const QUANTIZATION: &str = "KHR_mesh_quantization";

/// Those without which a viewer would show the wrong geometry.
pub(crate) const REQUIRED: [&str; 3] = [INSTANCING, MESHOPT, QUANTIZATION];

/// An `extensions` member with one extension.
pub(crate) fn extension(name: &str, value: Value) -> Map<String, Value> {
    Map::from_iter([(name.into(), value)])
}

/// Says that the attribute `_FEATURE_ID_0` has the numbers of this many rows of the property table.
pub(crate) fn feature_ids(count: usize) -> Value {
    json!({"featureIds": [{"featureCount": count, "attribute": 0, "propertyTable": 0}]})
}
