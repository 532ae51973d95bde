//! The JSON of a city object, as far as it has a fixed shape.

use std::fmt;
use std::sync::OnceLock;

use serde::Deserialize;
use serde::de::{self, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::{Map, Value};

use crate::vertices::Vertices;

/// One line of a sequence.
#[derive(Deserialize)]
#[serde(expecting = "an object")]
pub(crate) struct Line {
    #[serde(rename = "type", default)]
    pub(crate) kind: String,
    #[serde(rename = "CityObjects")]
    pub(crate) objects: Entries<CityObject>,
    #[serde(default, deserialize_with = "or_empty")]
    pub(crate) vertices: Vertices<3>,
    pub(crate) appearance: Option<Appearance>,
}

#[derive(Deserialize, Default, Debug)]
#[serde(default, expecting = "an object")]
pub(crate) struct Appearance {
    #[serde(deserialize_with = "or_empty")]
    pub(crate) materials: Vec<Map<String, Value>>,
    #[serde(deserialize_with = "or_empty")]
    pub(crate) textures: Vec<Map<String, Value>>,
    #[serde(rename = "vertices-texture", deserialize_with = "or_empty")]
    pub(crate) vertices: Vertices<2>,
    /// The themes that the document names as its defaults.
    #[serde(skip)]
    pub(crate) defaults: Vec<String>,
}

#[derive(Deserialize, Default, Debug)]
#[serde(default, expecting = "an object")]
pub(crate) struct Templates {
    /// For each that only repeats another, the index of that one.
    #[serde(skip)]
    pub(crate) originals: foldhash::HashMap<usize, usize>,
    /// The id of the first object that places each original.
    #[serde(skip)]
    pub(crate) owners: foldhash::HashMap<usize, String>,
    #[serde(deserialize_with = "or_empty")]
    pub(crate) templates: Vec<Geometry>,
    #[serde(rename = "vertices-templates", deserialize_with = "or_empty")]
    pub(crate) vertices: Vertices<3>,
}

impl Templates {
    /// The index of the template that stands for this one.
    pub(crate) fn original(&self, index: usize) -> usize {
        self.originals.get(&index).copied().unwrap_or(index)
    }
}

#[derive(Deserialize, Clone, Copy, Debug)]
#[serde(expecting = "an object")]
pub(crate) struct Transform {
    scale: [f64; 3],
    translate: [f64; 3],
}

impl Transform {
    /// Turns stored vertices into world coordinates.
    pub(crate) fn apply(&self, vertices: &mut [[f64; 3]]) {
        for axis in 0..3 {
            let scale = self.scale[axis];
            let translate = self.translate[axis];
            // Dividing whole steps by a power of ten gives 0.3, where multiplying gives 0.30000000000000004.
            let steps = scale.recip().round();
            let offset = (translate * steps).round();
            let is_decimal = (steps * scale - 1.0).abs() < 1e-12 && offset / steps == translate;
            let world = |stored: f64| {
                if is_decimal { (stored + offset) / steps } else { stored * scale + translate }
            };
            for vertex in vertices.iter_mut() {
                vertex[axis] = world(vertex[axis]);
            }
        }
    }
}

#[derive(Default)]
pub(crate) struct CityObject {
    pub(crate) kind: String,
    pub(crate) geometry: Vec<Geometry>,
    pub(crate) parents: Vec<String>,
    /// Also the `members` of a group in 1.0.
    pub(crate) children: Vec<String>,
    pub(crate) roles: Vec<Option<String>>,
    /// The attributes, then any members that CityJSON does not define.
    pub(crate) values: Vec<(String, Value)>,
    pub(crate) address: Value,
}

#[derive(Deserialize, Debug)]
#[serde(expecting = "an object")]
pub(crate) struct Geometry {
    #[serde(rename = "type")]
    pub(crate) kind: String,
    #[serde(default)]
    pub(crate) lod: Value,
    pub(crate) boundaries: Tree,
    pub(crate) semantics: Option<Semantics>,
    pub(crate) material: Option<Entries<Theme>>,
    pub(crate) texture: Option<Entries<Theme>>,
    #[serde(default)]
    template: Tree,
    #[serde(rename = "transformationMatrix")]
    pub(crate) matrix: Option<[f64; 16]>,
}

impl Geometry {
    /// The index of the template, if this is an instance of one.
    pub(crate) fn instance_of(&self) -> Option<usize> {
        if self.kind == "GeometryInstance" { self.template.index() } else { None }
    }
}

#[derive(Deserialize, Debug)]
#[serde(expecting = "an object")]
pub(crate) struct Semantics {
    #[serde(default, deserialize_with = "or_empty")]
    pub(crate) surfaces: Vec<Option<Entries<Value>>>,
    #[serde(default)]
    pub(crate) values: Tree,
}

#[derive(Deserialize, Debug)]
#[serde(expecting = "an object")]
pub(crate) struct Theme {
    #[serde(default, alias = "value")]
    pub(crate) values: Tree,
    #[serde(rename = "cityconv:sources", default)]
    pub(crate) sources: Sources,
    #[serde(skip)]
    has_one_texture: OnceLock<bool>,
}

impl Theme {
    /// Whether all faces of a surface have the same texture and source.
    pub(crate) fn has_one_texture(&self) -> bool {
        *self.has_one_texture.get_or_init(|| {
            let of_face = |face: usize| {
                (self.values.at(face).at(0).at(0).index(), self.sources.values.at(face).index())
            };
            (1..self.values.items().len()).all(|face| of_face(face) == of_face(0))
        })
    }
}

/// What the textures of a theme were in CityGML: a list, and an index into it for each face.
#[derive(Deserialize, Default, Debug)]
#[serde(default, expecting = "an object")]
pub(crate) struct Sources {
    pub(crate) list: Vec<Value>,
    pub(crate) values: Tree,
}

/// Nested lists of indices.
#[derive(Default, Debug)]
pub(crate) enum Tree {
    #[default]
    Null,
    /// A negative or fractional index is `usize::MAX`, and so out of every range.
    Index(usize),
    List(Vec<Tree>),
}

impl Tree {
    pub(crate) fn items(&self) -> &[Tree] {
        if let Self::List(items) = self { items } else { &[] }
    }

    /// The branch at a position. A null or a single index stands for all below it.
    pub(crate) fn at(&self, position: usize) -> &Self {
        match self {
            Self::List(items) => items.get(position).unwrap_or(&Self::Null),
            _ => self,
        }
    }

    /// Whether it is a list of one or more indices, each of a finite vertex.
    pub(crate) fn lists_vertices(&self, vertices: &Vertices<3>) -> bool {
        let is_vertex = |item: &Self| {
            let vertex = item.index().and_then(|index| vertices.get(index));
            vertex.is_some_and(|vertex| vertex.iter().all(|number| number.is_finite()))
        };
        !self.items().is_empty() && self.items().iter().all(is_vertex)
    }

    pub(crate) fn index(&self) -> Option<usize> {
        if let Self::Index(index) = *self { Some(index) } else { None }
    }
}

/// The entries of an object in their order, repeated keys included.
#[derive(Debug)]
pub(crate) struct Entries<T>(pub(crate) Vec<(String, T)>);

impl<T> Entries<T> {
    /// The entries of an object that may be absent.
    pub(crate) fn of(object: &Option<Self>) -> &[(String, T)] {
        object.as_ref().map_or(&[], |entries| &entries.0)
    }
}

impl<'de> Deserialize<'de> for Tree {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Branch;
        impl<'de> Visitor<'de> for Branch {
            type Value = Tree;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("an index, null, or a list of them")
            }

            fn visit_unit<E>(self) -> Result<Tree, E> {
                Ok(Tree::Null)
            }

            fn visit_u64<E>(self, index: u64) -> Result<Tree, E> {
                Ok(Tree::Index(index.try_into().unwrap_or(usize::MAX)))
            }

            fn visit_i64<E>(self, _: i64) -> Result<Tree, E> {
                Ok(Tree::Index(usize::MAX))
            }

            fn visit_f64<E>(self, index: f64) -> Result<Tree, E> {
                let is_whole = index >= 0.0 && index.fract() == 0.0;
                Ok(Tree::Index(if is_whole { index as usize } else { usize::MAX }))
            }

            fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Tree, A::Error> {
                let mut list = Vec::new();
                while let Some(item) = items.next_element()? {
                    list.push(item);
                }
                Ok(Tree::List(list))
            }
        }
        deserializer.deserialize_any(Branch)
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Entries<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Object<T>(std::marker::PhantomData<T>);
        impl<'de, T: Deserialize<'de>> Visitor<'de> for Object<T> {
            type Value = Entries<T>;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("an object")
            }

            fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Entries<T>, A::Error> {
                let mut entries = Vec::new();
                while let Some(entry) = map.next_entry()? {
                    entries.push(entry);
                }
                Ok(Entries(entries))
            }
        }
        deserializer.deserialize_map(Object(std::marker::PhantomData))
    }
}

impl<'de> Deserialize<'de> for CityObject {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Object;
        impl<'de> Visitor<'de> for Object {
            type Value = CityObject;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("a city object")
            }

            fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<CityObject, A::Error> {
                let mut object = CityObject::default();
                while let Some(key) = map.next_key::<String>()? {
                    match key.as_str() {
                        "type" => object.kind = map.next_value()?,
                        "geometry" => object.geometry = list_or_null(&mut map)?,
                        "parents" => object.parents = list_or_null(&mut map)?,
                        "children" | "members" => object.children = list_or_null(&mut map)?,
                        "children_roles" => object.roles = list_or_null(&mut map)?,
                        "attributes" => {
                            if let Some(Entries(attributes)) = map.next_value()? {
                                object.values.extend(attributes);
                            }
                        }
                        "address" => object.address = map.next_value()?,
                        "geographicalExtent" => drop(map.next_value::<de::IgnoredAny>()?),
                        _ => object.values.push((key, map.next_value()?)),
                    }
                }
                if object.kind.is_empty() {
                    return Err(de::Error::missing_field("type"));
                }
                Ok(object)
            }
        }
        deserializer.deserialize_map(Object)
    }
}

/// The next value of a map as a list, which is empty for null.
fn list_or_null<'de, A: MapAccess<'de>, T: Deserialize<'de>>(
    map: &mut A,
) -> Result<Vec<T>, A::Error> {
    Ok(map.next_value::<Option<Vec<T>>>()?.unwrap_or_default())
}

/// A list, which is empty for null.
fn or_empty<'de, D: Deserializer<'de>, T: Deserialize<'de> + Default>(
    list: D,
) -> Result<T, D::Error> {
    Ok(Option::deserialize(list)?.unwrap_or_default())
}
