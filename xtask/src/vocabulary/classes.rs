//! Finds the classes of a version and the ordered slots that each one adds to its parent.

use anyhow::{Context, Result};

use super::kinds;
use super::xsd::{self, Node, QName, Schemas};

/// The GML types that CityGML classes derive from.
const GML_BASES: [&str; 3] = ["AbstractGML", "AbstractFeature", "AbstractFeatureCollection"];

/// Structured values that 1.0 and 2.0 write without an element of their own.
const BARE_TYPES: [&str; 2] = ["ExternalReference", "ExternalObjectReference"];

/// Classes whose element 1.0 declares only inside a property.
const LOCAL_CLASSES: [&str; 1] = ["Appearance"];

pub(super) struct Class {
    pub(super) name: QName,
    pub(super) parent: Option<QName>,
    pub(super) is_abstract: bool,
    pub(super) slots: Vec<Slot>,
}

pub(super) struct Slot {
    pub(super) name: QName,
    pub(super) occurs: &'static str,
    pub(super) kind: String,
    pub(super) attributes: Vec<QName>,
    /// May be mixed in any order with the slot before it.
    pub(super) tied: bool,
}

impl Class {
    pub(super) fn names(&self) -> impl Iterator<Item = &QName> {
        let slots = self.slots.iter().flat_map(|slot| slot.attributes.iter().chain([&slot.name]));
        slots.chain([&self.name])
    }
}

/// A class as the schemas declare it, before its slots are known.
struct Declaration {
    name: QName,
    of_type: QName,
    is_abstract: bool,
}

pub(super) fn collect(schemas: &Schemas) -> Result<Vec<Class>> {
    let declared = declarations(schemas);
    let class_of = |of_type: &QName| declared.iter().find(|class| &class.of_type == of_type);
    let mut classes = Vec::new();
    for Declaration { name, of_type, is_abstract } in &declared {
        let definition = &schemas.types[of_type];
        let mut slots = Vec::new();
        add_slots(schemas, definition, Occurrence::default(), &mut slots)?;
        let parent = definition.base().and_then(class_of).map(|class| class.name.clone());
        classes.push(Class { name: name.clone(), parent, is_abstract: *is_abstract, slots });
    }
    Ok(classes)
}

fn declarations(schemas: &Schemas) -> Vec<Declaration> {
    let mut declared = Vec::new();
    for (name, element) in &schemas.elements {
        let is_hook =
            name.local.starts_with("ADEOf") || name.local.starts_with("AbstractGenericApp");
        let Some(of_type) = element.name("type") else { continue };
        let is_city_type = of_type.module != "gml" && xsd::module_variant(&of_type.module).is_ok();
        if name.is_class() && is_city_type && !is_hook && name.local != "AbstractgenericAttribute" {
            let is_abstract = element.value("abstract") == Some("true");
            declared.push(Declaration {
                name: name.clone(),
                of_type: of_type.clone(),
                is_abstract,
            });
        }
    }
    for (module, locals) in
        [("gml", &GML_BASES[..]), ("core", &BARE_TYPES), ("app", &LOCAL_CLASSES)]
    {
        for local in locals {
            let name = QName::new(module, local);
            let of_type = QName::new(module, &format!("{local}Type"));
            if schemas.types.contains_key(&of_type)
                && declared.iter().all(|class| class.name != name)
            {
                declared.push(Declaration { name, of_type, is_abstract: module == "gml" });
            }
        }
    }
    declared
}

/// What the particles around an element say about how often it occurs.
#[derive(Clone, Copy, Default)]
struct Occurrence {
    optional: bool,
    repeated: bool,
}

fn add_slots(
    schemas: &Schemas,
    node: &Node,
    outer: Occurrence,
    slots: &mut Vec<Slot>,
) -> Result<()> {
    let here = Occurrence {
        optional: outer.optional || node.value("minOccurs") == Some("0") || node.tag == "choice",
        repeated: outer.repeated || node.value("maxOccurs").is_some_and(|most| most != "1"),
    };
    let first = slots.len();
    match (node.tag.as_str(), node.name("ref")) {
        ("group", Some(group)) => add_slots(schemas, &schemas.groups[group], here, slots)?,
        ("element", Some(name)) => {
            let element = schemas.elements.get(name).with_context(|| format!("no {name}"))?;
            add_element(schemas, element, here, slots)?;
        }
        ("element", None) => slots.push(slot(schemas, node, here)?),
        _ => {
            for child in &node.children {
                add_slots(schemas, child, here, slots)?;
            }
        }
    }
    if node.tag == "element" || node.tag == "choice" {
        for slot in slots.iter_mut().skip(first + 1) {
            slot.tied = true;
        }
    }
    Ok(())
}

/// Adds a global element, and every element that may stand for it.
fn add_element(
    schemas: &Schemas,
    element: &Node,
    at: Occurrence,
    slots: &mut Vec<Slot>,
) -> Result<()> {
    let name = element.name("name").context("an element has no name")?;
    if name.local == "AbstractgenericAttribute" {
        let name = QName::new("core", "genericAttribute");
        let kind = "Generic".into();
        slots.push(Slot { name, occurs: "many", kind, attributes: Vec::new(), tied: false });
        return Ok(());
    }
    if !name.local.starts_with("AbstractGenericApp") && element.value("abstract") != Some("true") {
        slots.push(slot(schemas, element, at)?);
    }
    // GML's own substitutes are for CRS definitions and observations, which are no city features.
    for other in schemas.substitutes(name) {
        if other.name("name").is_some_and(|name| name.module != "gml") {
            add_element(schemas, other, at, slots)?;
        }
    }
    Ok(())
}

fn slot(schemas: &Schemas, element: &Node, at: Occurrence) -> Result<Slot> {
    let name = element.name("name").context("an element has no name")?.clone();
    let (kind, attributes) =
        kinds::of_element(schemas, element).with_context(|| name.to_string())?;
    let occurs = match (at.optional, at.repeated) {
        (true, true) => "many",
        (true, false) => "optional",
        (false, true) => "some",
        (false, false) => "one",
    };
    Ok(Slot { name, occurs, kind, attributes, tied: false })
}
