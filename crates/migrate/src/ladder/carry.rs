//! The second rung for values: any property as a generic attribute.
//!
//! The attribute has the property's prefixed name, which is how `restore` knows it. Inside a set,
//! names in the set's own namespace have no prefix.

use cityconv_model::vocabulary::{Kind, app, core, gml};
use cityconv_model::{
    Code, Feature, Generic, GenericKind, Geometry, Literal, Name, Property, Qualifier, Term, Text,
    Value, appearance, lexical, marker,
};
use compact_str::{ToCompactString, format_compact};

use super::{Host, Ladder};

/// The member of a set that holds the text of an element with XML attributes.
pub(crate) const TEXT: &str = "#text";
/// What sets a generic attribute in a set apart from the standard property of its name.
pub(crate) const OWN: &str = "gen:";
/// The last part of the name of an attribute that holds another's code space.
pub(crate) const CODE_SPACE: &str = "codeSpace";
/// The last part of the name of an attribute that holds another's unit.
pub(crate) const UNIT: &str = "uom";

impl Ladder<'_> {
    /// Keeps a property as a generic attribute of the host. Geometry in it goes to generic objects.
    pub(super) fn carry(&mut self, host: &mut Host, mut property: Property, code: Code) {
        // In 3.0, a hook and an object stand between a feature and what an extension adds to it.
        if property.name.local().starts_with("adeOf")
            && let Value::Feature(hook) = property.value
        {
            return hook
                .properties
                .into_iter()
                .for_each(|inner| self.carry(host, inner, Code::ExtensionAsGeneric));
        }
        self.findings.add(code, host.feature.place().at(property.line), &property.name);
        if property.name.is_extension() {
            self.free_standard_content(host, &mut property);
        } else {
            property.visit_mut(&mut |inner| points_as_value(inner, &self.member.geometry));
        }
        let (owner, mut geometries) = (property.name.clone(), Vec::new());
        if let Some(generic) = as_generic(property, None, &mut geometries) {
            self.generic(host, generic);
        }
        geometries.into_iter().for_each(|geometry| self.foreign_geometry(host, geometry, &owner));
    }

    /// Appearances in an extension pass to the host, and its implicit geometry becomes explicit.
    fn free_standard_content(&mut self, host: &mut Host, extension: &mut Property) {
        let mut appearances = Vec::new();
        extension.visit_mut(&mut |inner| {
            if let Some(copy) = self.placed_copy(host, inner) {
                inner.value = copy.into();
            }
            let is_appearance =
                |part: &mut Property| part.feature().is_some_and(|f| f.class == app::Appearance);
            if let Some(parts) = inner.children_mut().filter(|_| host.class.is_city_object()) {
                appearances.extend(parts.extract_if(.., is_appearance));
            }
        });
        for appearance in appearances {
            self.property(
                host,
                Property { name: appearance::property(self.target).into(), ..appearance },
            );
        }
    }
}

/// The position of an address, or the anchor of an implicit geometry, is a value rather than a shape.
fn points_as_value(property: &mut Property, geometry: &Geometry) {
    let is_position = matches!(property.term(), core::referencePoint | core::multiPoint);
    let Some(node) = property.geometry().filter(|_| is_position) else { return };
    let mut numbers = Vec::new();
    geometry
        .primitives(node, &mut |point| numbers.extend(geometry.points(point.node).as_flattened()));
    let qualifier =
        geometry.srs_name(node).map_or(Qualifier::None, |name| Qualifier::CodeSpace(name.into()));
    property.value = Literal { text: lexical::format_numbers(numbers), qualifier }.into();
}

/// A property as a generic attribute. The geometry in it is moved to `geometries`.
pub(crate) fn as_generic(
    property: Property,
    outer: Option<&Name>,
    geometries: &mut Vec<Property>,
) -> Option<Generic> {
    let name = match outer {
        _ if property.name == Term::ANONYMOUS => TEXT.into(),
        Some(outer) if outer.prefix() == property.name.prefix() => property.name.local().into(),
        _ => property.name.to_compact_string(),
    };
    let mut generic = match property.value {
        Value::Generic(mut generic) => {
            let module = outer.and_then(Name::module);
            if module.is_some_and(|module| Term::find(module, &generic.name).is_some()) {
                generic.name.insert_str(0, OWN);
            }
            return Some(*generic);
        }
        Value::Geometry(_) => {
            geometries.push(property);
            return None;
        }
        Value::Literal(literal) => {
            Generic::of_kind(name, property.name.term().kind().unwrap_or(Kind::Text), literal)
        }
        Value::Link(link) => Generic::of_kind(name, Kind::Uri, link.into()),
        Value::Envelope(envelope) => {
            let corners = envelope
                .corners
                .iter()
                .flat_map(|corner| &corner[..if envelope.is_flat { 2 } else { 3 }]);
            let qualifier = envelope.srs_name.clone().map_or(Qualifier::None, Qualifier::CodeSpace);
            Generic::of_kind(
                name,
                Kind::Text,
                Literal { text: lexical::format_numbers(corners.copied()), qualifier },
            )
        }
        Value::Feature(feature) => {
            let name = if name == TEXT { feature.class.to_compact_string() } else { name };
            feature_as_set(name, *feature, &property.name, geometries)
        }
        Value::Group(parts) => Generic::set(
            name,
            parts
                .into_iter()
                .filter_map(|part| as_generic(part, Some(&property.name), geometries))
                .collect(),
        ),
    };
    if !property.attributes.is_empty() && generic.kind != GenericKind::Set {
        let name = std::mem::replace(&mut generic.name, TEXT.into());
        generic = Generic::set(name, vec![generic]);
    }
    let attributes = property.attributes.iter();
    generic.members.extend(attributes.map(|attribute| {
        Generic::string(format_compact!("@{}", attribute.name), &attribute.value)
    }));
    (generic.kind != GenericKind::Set || !generic.members.is_empty()).then_some(generic)
}

/// A feature as a set that records its class and id.
pub(crate) fn feature_as_set(
    name: Text,
    feature: Feature,
    outer: &Name,
    geometries: &mut Vec<Property>,
) -> Generic {
    let mut members =
        vec![Generic::string(marker::SOURCE_CLASS, &feature.class.to_compact_string())];
    members.extend(feature.id.map(|id| Generic::string(gml::id.to_compact_string(), &id)));
    members.extend(
        feature
            .attributes
            .iter()
            .map(|a| Generic::string(format_compact!("@@{}", a.name), &a.value)),
    );
    members.extend(
        feature.properties.into_iter().filter_map(|part| as_generic(part, Some(outer), geometries)),
    );
    Generic::set(name, members)
}

/// A unit or code space as an attribute, named only by what it is.
pub(crate) fn qualifier_part(qualifier: Qualifier) -> Option<Generic> {
    match qualifier {
        Qualifier::None => None,
        Qualifier::CodeSpace(space) => Some(Generic::string(CODE_SPACE, &space)),
        Qualifier::Unit(unit) => Some(Generic::string(UNIT, &unit)),
    }
}

/// The name of one of several namesakes, after `earlier` others: `name`, `name[2]`, `name[3]`.
pub(crate) fn numbered(name: &str, earlier: usize) -> Text {
    if earlier == 0 { name.into() } else { format_compact!("{name}[{}]", earlier + 1) }
}
