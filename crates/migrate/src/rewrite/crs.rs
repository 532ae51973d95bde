//! Metadata, and the definition of a local engineering CRS in GML 3.1 and 3.2.

use cityconv_model::vocabulary::{core, gml};
use cityconv_model::{Feature, Literal, Module, Name, Property, Qualifier, Term, Value};

/// The parts of a definition in GML 3.1 and 3.2. The first is the one that identifies it.
const RENAMED: &[(&str, &[(&str, &str)])] = &[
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

pub(super) fn up(feature: &mut Feature) {
    let is_model = feature.class == core::CityModel;
    for property in
        feature.properties.iter_mut().filter(|property| property.name == gml::metaDataProperty)
    {
        match property.feature().map(Feature::term) {
            Some(gml::EngineeringCRS) if is_model => property.name = core::engineeringCRS.into(),
            Some(gml::GenericMetaData) => {}
            _ if property.children().is_empty() => {}
            _ => {
                let content = std::mem::replace(&mut property.value, Value::Group(Vec::new()));
                property.value =
                    Feature::new(gml::GenericMetaData).with(Term::ANONYMOUS, content).into();
            }
        }
    }
    let Some(renamed) = parts_of(feature).filter(|_| feature.get(gml::identifier).is_none()) else {
        return;
    };
    for property in &mut feature.properties {
        // An identifier in 3.1 is an element around a name.
        if property.name.local().ends_with("ID")
            && let [name] = property.children()
        {
            property.value = name.value.clone();
        }
        rename(property, renamed.iter().copied());
        if let (
            "identifier" | "axisDirection",
            Value::Literal(Literal { qualifier: space @ Qualifier::None, .. }),
        ) = (property.name.local(), &mut property.value)
        {
            *space = Qualifier::CodeSpace(UNKNOWN.into());
        }
    }
    let needs_scope = matches!(feature.class.local(), "EngineeringCRS" | "EngineeringDatum");
    if needs_scope && feature.properties.iter().all(|property| property.name.local() != "scope") {
        feature.push(Name::standard(Module::Gml, "scope"), UNKNOWN);
    }
    finish(feature, NEW_ORDER, Module::Plain);
}

pub(super) fn down(feature: &mut Feature) {
    for property in &mut feature.properties {
        if property.name == core::engineeringCRS {
            property.name = gml::metaDataProperty.into();
        } else if let Some(wrapper) =
            property.feature().filter(|wrapper| wrapper.class == gml::GenericMetaData)
            && let [content] = &wrapper.properties[..]
            && content.name.local().starts_with(char::is_uppercase)
            && !content.children().is_empty()
        {
            property.value = Feature {
                properties: content.children().to_vec(),
                attributes: content.attributes.clone(),
                ..Feature::new(content.name.clone())
            }
            .into();
        }
    }
    let Some(renamed) = parts_of(feature).filter(|_| feature.get(gml::identifier).is_some()) else {
        return;
    };
    let has_remarks = feature.properties.iter().any(|property| property.name.local() == "remarks");
    feature.take(|property| property.name.local() == "scope" && property.text() == Some(UNKNOWN));
    for property in &mut feature.properties {
        let description = (!has_remarks).then_some(("description", "remarks"));
        rename(property, renamed.iter().map(|&(old, new)| (new, old)).chain(description));
        if let Value::Literal(literal) = &mut property.value
            && literal.qualifier == Qualifier::CodeSpace(UNKNOWN.into())
        {
            literal.qualifier = Qualifier::None;
        }
        if property.name.local().ends_with("ID") {
            property.value = Value::Group(vec![Property::new(gml::name, property.value.clone())]);
        }
    }
    finish(feature, OLD_ORDER, Module::Gml);
}

fn parts_of(feature: &Feature) -> Option<&'static [(&'static str, &'static str)]> {
    let class = (feature.class.module() == Some(Module::Gml)).then(|| feature.class.local())?;
    RENAMED.iter().find(|row| row.0 == class).map(|row| row.1)
}

fn rename(property: &mut Property, mut pairs: impl Iterator<Item = (&'static str, &'static str)>) {
    if let Some((_, new)) = pairs.find(|pair| pair.0 == property.name.local()) {
        property.name = Name::standard(Module::Gml, new);
    }
}

/// Sorts the parts, and moves an axis's unit to the namespace that the version has it in.
fn finish(definition: &mut Feature, order: &str, unit_module: Module) {
    definition.properties.sort_by_key(|part| {
        order.split(' ').position(|name| name == part.name.local()).unwrap_or(usize::MAX)
    });
    for unit in definition.attributes.iter_mut().filter(|attribute| attribute.name.local() == "uom")
    {
        unit.name = Name::standard(unit_module, "uom");
    }
}
