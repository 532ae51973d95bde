//! Metadata, and the definition of a local engineering CRS in GML 3.1 and 3.2.

use cityconv_model::vocabulary::{core, gml};
use cityconv_model::{Feature, Module, Name, Property, Qualifier, Term, Value};

/// The names of a definition's parts, in GML 3.1 and in 3.2. The first part identifies it.
type PartNames = &'static [(&'static str, &'static str)];

/// Each class of definition, and its parts.
const RENAMED: &[(&str, PartNames)] = &[
    (
        "EngineeringCRS",
        &[
            ("srsName", "identifier"),
            ("srsID", "name"),
            ("validArea", "domainOfValidity"),
            ("usesCS", "cartesianCS"),
            ("usesEngineeringDatum", "engineeringDatum"),
        ],
    ),
    ("CartesianCS", &[("csName", "identifier"), ("csID", "name"), ("usesAxis", "axis")]),
    ("CoordinateSystemAxis", &[("name", "identifier"), ("axisID", "name")]),
    (
        "EngineeringDatum",
        &[
            ("datumName", "identifier"),
            ("datumID", "name"),
            ("validArea", "domainOfValidity"),
            ("anchorPoint", "anchorDefinition"),
        ],
    ),
];

/// The order of those parts in each version; any other comes last.
const OLD_ORDER: &str = "metaDataProperty srsName csName name datumName srsID csID axisID datumID remarks anchorPoint realizationEpoch validArea scope";
const NEW_ORDER: &str =
    "metaDataProperty description identifier name remarks domainOfValidity scope";

/// GML 3.2 insists on a code space and a scope.
const UNKNOWN: &str = "unknown";

/// How the remarks of GML 3.1 start that hold a description.
const DESCRIPTION: &str = "Description: ";

pub(super) fn up(feature: &mut Feature) {
    metadata_up(feature);
    if let Some(names) = part_names(feature)
        && feature.get(gml::identifier).is_none()
    {
        definition_up(feature, names);
    }
}

pub(super) fn down(feature: &mut Feature) {
    for property in &mut feature.properties {
        if property.name == core::engineeringCRS {
            property.name = gml::metaDataProperty.into();
        } else if let Some(content) = unwrapped_metadata(property) {
            property.value = content.into();
        }
    }
    if let Some(names) = part_names(feature)
        && feature.get(gml::identifier).is_some()
    {
        definition_down(feature, names);
    }
}

/// The city model has a property for its CRS in 3.0, and any other metadata needs a wrapper.
fn metadata_up(feature: &mut Feature) {
    let is_model = feature.class == core::CityModel;
    for property in &mut feature.properties {
        if property.name != gml::metaDataProperty {
            continue;
        }
        let class = property.feature().map(Feature::term);
        if is_model && class == Some(gml::EngineeringCRS) {
            property.name = core::engineeringCRS.into();
        } else if class != Some(gml::GenericMetaData) && !property.children().is_empty() {
            let content = std::mem::replace(&mut property.value, Value::Group(Vec::new()));
            let wrapper = Feature::new(gml::GenericMetaData).with(Term::ANONYMOUS, content);
            property.value = wrapper.into();
        }
    }
}

/// The one object in a `GenericMetaData`, which needs no such wrapper in GML 3.1.
fn unwrapped_metadata(property: &Property) -> Option<Feature> {
    let wrapper = property.feature().filter(|wrapper| wrapper.class == gml::GenericMetaData)?;
    let [content] = &wrapper.properties[..] else { return None };
    if !content.name.local().starts_with(char::is_uppercase) || content.children().is_empty() {
        return None;
    }
    Some(Feature {
        properties: content.children().to_vec(),
        attributes: content.attributes.clone(),
        ..Feature::new(content.name.clone())
    })
}

fn definition_up(definition: &mut Feature, names: PartNames) {
    for part in &mut definition.properties {
        // An identifier in 3.1 is an element around a name.
        if part.name.local().ends_with("ID")
            && let [name] = part.children()
        {
            part.value = name.value.clone();
        }
        rename(part, names.iter().copied());
        if part.name.local() == "remarks"
            && let Some(text) = part.text().and_then(|text| text.strip_prefix(DESCRIPTION))
        {
            *part = Property::new(gml::description, text);
        }
        if matches!(part.name.local(), "identifier" | "axisDirection")
            && let Value::Literal(literal) = &mut part.value
            && literal.qualifier == Qualifier::None
        {
            literal.qualifier = Qualifier::CodeSpace(UNKNOWN.into());
        }
    }
    let needs_scope = matches!(definition.class.local(), "EngineeringCRS" | "EngineeringDatum");
    if needs_scope && !has_part(definition, "scope") {
        definition.push(Name::standard(Module::Gml, "scope"), UNKNOWN);
    }
    sort_parts(definition, NEW_ORDER);
    move_unit(definition, Module::Plain);
}

fn definition_down(definition: &mut Feature, names: PartNames) {
    // GML 3.1 has no description here, but the remarks can hold it if they are free.
    let has_remarks = has_part(definition, "remarks");
    definition.take(|part| part.name.local() == "scope" && part.text() == Some(UNKNOWN));
    for part in &mut definition.properties {
        rename(part, names.iter().map(|&(old, new)| (new, old)));
        if part.name == gml::description && !has_remarks {
            part.name = Name::standard(Module::Gml, "remarks");
            if let Value::Literal(literal) = &mut part.value {
                literal.text.insert_str(0, DESCRIPTION);
            }
        }
        if let Value::Literal(literal) = &mut part.value
            && literal.qualifier == Qualifier::CodeSpace(UNKNOWN.into())
        {
            literal.qualifier = Qualifier::None;
        }
        if part.name.local().ends_with("ID") {
            part.value = Value::Group(vec![Property::new(gml::name, part.value.clone())]);
        }
    }
    sort_parts(definition, OLD_ORDER);
    move_unit(definition, Module::Gml);
}

/// The names of a feature's parts, if it is a definition.
fn part_names(feature: &Feature) -> Option<PartNames> {
    if feature.class.module() != Some(Module::Gml) {
        return None;
    }
    let (_, names) = RENAMED.iter().find(|&&(class, _)| class == feature.class.local())?;
    Some(names)
}

fn has_part(definition: &Feature, local: &str) -> bool {
    definition.properties.iter().any(|part| part.name.local() == local)
}

fn rename(part: &mut Property, mut pairs: impl Iterator<Item = (&'static str, &'static str)>) {
    if let Some((_, to)) = pairs.find(|&(from, _)| from == part.name.local()) {
        part.name = Name::standard(Module::Gml, to);
    }
}

fn sort_parts(definition: &mut Feature, order: &str) {
    definition.properties.sort_by_key(|part| {
        order.split(' ').position(|name| name == part.name.local()).unwrap_or(usize::MAX)
    });
}

/// Moves an axis's unit to the namespace that the version has it in.
fn move_unit(definition: &mut Feature, module: Module) {
    for attribute in &mut definition.attributes {
        if attribute.name.local() == "uom" {
            attribute.name = Name::standard(module, "uom");
        }
    }
}
