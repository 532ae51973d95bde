//! Loads XSD files as plain trees, with the names in them resolved to modules.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::{fmt, fs};

use anyhow::{Context, Result};

/// For each module: the end of its namespace without the version, its name in Rust code, and its
/// `Module` variant.
const MODULES: &[(&str, &str, &str)] = &[
    ("appearance", "app", "Appearance"),
    ("bridge", "brid", "Bridge"),
    ("building", "bldg", "Building"),
    ("cityfurniture", "frn", "CityFurniture"),
    ("citygml", "core", "Core"),
    ("cityobjectgroup", "grp", "CityObjectGroup"),
    ("construction", "con", "Construction"),
    ("dynamizer", "dynamizer", "Dynamizer"),
    ("generics", "generics", "Generics"),
    ("gml", "gml", "Gml"),
    ("landuse", "luse", "LandUse"),
    ("pointcloud", "pcl", "PointCloud"),
    ("relief", "dem", "Relief"),
    ("texturedsurface", "tex", "TexturedSurface"),
    ("transportation", "tran", "Transportation"),
    ("tunnel", "tun", "Tunnel"),
    ("vegetation", "veg", "Vegetation"),
    ("versioning", "vers", "Versioning"),
    ("waterbody", "wtr", "WaterBody"),
    ("xlink", "xlink", "Xlink"),
    ("XMLSchema-instance", "xsi", "Xsi"),
    ("", "plain", "Plain"),
];

pub(super) fn module_variant(module: &str) -> Result<&'static str> {
    let row = MODULES.iter().find(|(_, prefix, _)| *prefix == module);
    let (_, _, variant) = row.with_context(|| format!("unknown module {module}"))?;
    Ok(variant)
}

fn module_of(namespace: &str) -> &str {
    let end = namespace.rsplit('/').find(|part| !part.starts_with(|c: char| c.is_ascii_digit()));
    let end = end.unwrap_or_default();
    MODULES.iter().find(|(name, ..)| *name == end).map_or(end, |(_, prefix, _)| prefix)
}

/// A name without the version of its namespace.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub(super) struct QName {
    pub(super) module: String,
    pub(super) local: String,
}

impl QName {
    /// 1.0 and 2.0 mark abstract elements with `_`, 3.0 with `Abstract`: both get the latter.
    pub(super) fn new(module: &str, local: &str) -> Self {
        let local = match local.strip_prefix('_') {
            Some(rest) => format!("Abstract{}", rest.trim_start_matches("Abstract")),
            None => local.into(),
        };
        Self { module: module.into(), local }
    }

    pub(super) fn identifier(&self) -> String {
        if self.local == "type" { "r#type".into() } else { self.local.clone() }
    }

    pub(super) fn is_class(&self) -> bool {
        self.local.starts_with(char::is_uppercase)
    }
}

impl fmt::Display for QName {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}::{}", self.module, self.identifier())
    }
}

/// One element of a schema document.
#[derive(Clone)]
pub(super) struct Node {
    pub(super) tag: String,
    pub(super) children: Vec<Node>,
    values: BTreeMap<String, String>,
    names: BTreeMap<String, QName>,
}

impl Node {
    fn read(node: roxmltree::Node, module: &str) -> Self {
        let resolve = |key: &str, value: &str| {
            let (prefix, local) =
                value.split_once(':').map_or((None, value), |(p, l)| (Some(p), l));
            let namespace = node.lookup_namespace_uri(prefix).unwrap_or_default();
            QName::new(if key == "name" { module } else { module_of(namespace) }, local)
        };
        let attributes = || node.attributes().map(|a| (a.name(), a.value()));
        Self {
            tag: node.tag_name().name().into(),
            children: (node.children())
                .filter(|child| child.is_element() && child.tag_name().name() != "annotation")
                .map(|child| Self::read(child, module))
                .collect(),
            values: attributes().map(|(key, value)| (key.into(), value.into())).collect(),
            names: attributes().map(|(key, value)| (key.into(), resolve(key, value))).collect(),
        }
    }

    pub(super) fn value(&self, key: &str) -> Option<&str> {
        self.values.get(key).map(String::as_str)
    }

    pub(super) fn name(&self, key: &str) -> Option<&QName> {
        self.names.get(key)
    }

    /// The nodes with this tag below this one, but not those inside a nested element declaration.
    pub(super) fn find(&self, tag: &str) -> Vec<&Node> {
        let mut found = Vec::new();
        for child in &self.children {
            if child.tag == tag {
                found.push(child);
            } else if child.tag != "element" {
                found.extend(child.find(tag));
            }
        }
        found
    }

    /// The type that this one extends or restricts.
    pub(super) fn base(&self) -> Option<&QName> {
        let derivations = [self.find("extension"), self.find("restriction")].concat();
        derivations.first()?.name("base")
    }
}

/// The global declarations of one CityGML version and its GML.
#[derive(Default)]
pub(super) struct Schemas {
    pub(super) elements: BTreeMap<QName, Node>,
    pub(super) types: BTreeMap<QName, Node>,
    pub(super) groups: BTreeMap<QName, Node>,
}

impl Schemas {
    pub(super) fn load(folders: &[PathBuf]) -> Result<Self> {
        let mut schemas = Self::default();
        for folder in folders {
            for entry in fs::read_dir(folder).with_context(|| folder.display().to_string())? {
                let path = entry?.path();
                if path.extension().is_some_and(|extension| extension == "xsd") {
                    let text = String::from_utf8_lossy(&fs::read(&path)?).into_owned();
                    schemas.add(&text).with_context(|| path.display().to_string())?;
                }
            }
        }
        Ok(schemas)
    }

    fn add(&mut self, text: &str) -> Result<()> {
        let document = roxmltree::Document::parse(text)?;
        let root = document.root_element();
        let module = module_of(root.attribute("targetNamespace").unwrap_or_default());
        for node in Node::read(root, module).children {
            let table = match node.tag.as_str() {
                "element" => &mut self.elements,
                "complexType" | "simpleType" => &mut self.types,
                "group" => &mut self.groups,
                _ => continue,
            };
            table.insert(node.name("name").context("a declaration has no name")?.clone(), node);
        }
        Ok(())
    }

    /// The elements that may stand directly for `head`.
    pub(super) fn substitutes(&self, head: &QName) -> impl Iterator<Item = &Node> {
        self.elements.values().filter(move |node| node.name("substitutionGroup") == Some(head))
    }
}
