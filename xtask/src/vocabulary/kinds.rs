//! Reduces an XSD type to one of the model's `Kind`s, spelled as Rust source.

use anyhow::{Context, Result};

use super::xsd::{Node, QName, Schemas};

/// Types that are recognised by name, without their `Type` ending.
const KNOWN: &[(&str, &str)] = &[
    ("string normalizedString StringOrRef duration TimePosition", "Text"),
    ("anyURI", "Uri"),
    ("boolean", "Boolean"),
    ("integer", "Integer"),
    ("nonNegativeInteger", "Count"),
    ("double", "Double"),
    ("date", "Date"),
    ("dateTime", "DateTime"),
    ("gYear", "Year"),
    ("Code CodeWithAuthority", "Code"),
    ("Measure Length Area Volume", "Measure"),
    ("MeasureOrNullList MeasureOrNilReasonList", "Measures"),
    ("doubleList DirectPosition", "Numbers(0)"),
    ("TransformationMatrix2x2", "Numbers(4)"),
    ("TransformationMatrix3x4", "Numbers(12)"),
    ("TransformationMatrix4x4", "Numbers(16)"),
    ("doubleBetween0and1 DoubleBetween0and1", "Fractions(1, 1)"),
    ("Color", "Fractions(3, 3)"),
    ("ColorPlusOpacity", "Fractions(3, 4)"),
    ("IntegerBetween0and3", r#"Choice(&["0", "1", "2", "3"])"#),
    ("integerBetween0and4", r#"Choice(&["0", "1", "2", "3", "4"])"#),
    ("BoundingShape", "Envelope"),
    ("Reference AbstractFeatureMember", "Reference"),
    ("ExternalReference", "Group(core::ExternalReference)"),
    ("ExternalObjectReference", "Group(core::ExternalObjectReference)"),
    ("AbstractGenericAttributeProperty", "Generic"),
    ("MetaDataProperty LocationProperty FeatureArrayProperty", "Any"),
    ("FeatureProperty", "Object(gml::AbstractFeature)"),
];

/// The GML geometries that a property can ask for, each a `Holds` variant.
const GEOMETRIES: &str = "Geometry GeometricComplex MultiCurve MultiPoint MultiSolid MultiSurface \
    Point Polygon Solid Surface TriangulatedSurface";

/// The kind of an element's content, and the XML attributes that it may carry beside the usual.
pub(super) fn of_element(schemas: &Schemas, element: &Node) -> Result<(String, Vec<QName>)> {
    match element.name("type") {
        Some(name) => of_name(schemas, name),
        None => of_definition(schemas, element.children.first().context("no type")?),
    }
}

fn of_name(schemas: &Schemas, name: &QName) -> Result<(String, Vec<QName>)> {
    let stem = name.local.strip_suffix("Type").unwrap_or(&name.local);
    match KNOWN.iter().find(|(names, _)| names.split(' ').any(|known| known == stem)) {
        Some((_, kind)) => Ok((kind.to_string(), Vec::new())),
        None => {
            of_definition(schemas, schemas.types.get(name).with_context(|| format!("no {name}"))?)
        }
    }
}

fn of_definition(schemas: &Schemas, definition: &Node) -> Result<(String, Vec<QName>)> {
    let groups = definition.find("attributeGroup");
    let has_group = |local| groups.iter().any(|g| g.name("ref").is_some_and(|n| n.local == local));
    let declared = definition.find("attribute");
    let mut attributes: Vec<&str> = declared.iter().filter_map(|a| a.value("name")).collect();
    if has_group("SRSReferenceGroup") {
        attributes.extend(["srsName", "srsDimension"]);
    }
    let choices = definition.find("enumeration");
    let choices: Vec<&str> = choices.iter().filter_map(|choice| choice.value("value")).collect();
    // CityGML 1.0 inherits the attributes of a link.
    let may_link = has_group("AssociationAttributeGroup")
        || definition.base().is_some_and(|base| base.local == "AssociationType");
    let kind = match definition
        .find("element")
        .first()
        .and_then(|inner| inner.name("ref").or(inner.name("name")))
    {
        Some(target) => of_target(target, may_link),
        None if choices.is_empty() => of_name(schemas, definition.base().context("no base")?)?.0,
        None => format!("Choice(&{choices:?})"),
    };
    Ok((kind, attributes.into_iter().map(|local| QName::new("plain", local)).collect()))
}

/// The kind of a property that holds the element `target`.
fn of_target(target: &QName, may_link: bool) -> String {
    let stem = target.local.trim_start_matches("Abstract");
    let is_foreign = target.module.starts_with("urn:") || target.local.starts_with("ADEOf");
    match target.module.as_str() {
        "gml" if GEOMETRIES.split_whitespace().any(|g| g == stem) => {
            format!("Geometry(Holds::{stem})")
        }
        "gml" if stem != "Feature" => "Any".into(),
        _ if is_foreign => "Any".into(),
        _ if may_link => format!("Object({target})"),
        _ => format!("Data({target})"),
    }
}
