//! Features, properties and generic attributes.

use cityconv_model::vocabulary::{core, generics, gml, plain, xlink};
use cityconv_model::{
    Attribute, Feature, Generic, GenericKind, Geometry, Literal, Property, Qualifier, Term, Value,
    Version,
};

use crate::xml::Xml;

pub(crate) struct Writer<'a> {
    pub(crate) xml: Xml<'a>,
    pub(crate) geometry: &'a Geometry,
    pub(crate) version: Version,
}

impl<'a> Writer<'a> {
    pub(crate) fn new(xml: Xml<'a>, geometry: &'a Geometry) -> Self {
        Self { version: xml.spelling.version, xml, geometry }
    }

    /// The properties in the order of the class's slots. Only an extension's own schema knows where
    /// its elements belong, so each stays behind the property that it followed in the source.
    pub(crate) fn in_schema_order<'p>(
        &self,
        class: Term,
        properties: &'p [Property],
    ) -> impl Iterator<Item = &'p Property> + use<'p> {
        let class = self.version.class(class);
        let ranks = || {
            properties.iter().scan(0, move |rank, property| {
                *rank = class
                    .and_then(|class| class.slot(property.term()))
                    .map_or(*rank, |slot| slot.rank);
                Some(*rank)
            })
        };
        let mut order = Vec::new();
        if !ranks().is_sorted() {
            order.extend(ranks().zip(0..properties.len()));
            order.sort_unstable();
        }
        (0..properties.len())
            .map(move |index| &properties[order.get(index).map_or(index, |entry| entry.1)])
    }

    pub(crate) fn property(&mut self, property: &Property) {
        match &property.value {
            Value::Generic(generic) => return self.generic(generic, core::genericAttribute),
            value if property.name == Term::ANONYMOUS => return self.value(property.term(), value),
            _ => self.xml.start_named(&property.name),
        }
        self.attributes(&property.attributes);
        self.value(property.term(), &property.value);
        self.xml.end_named(&property.name);
    }

    /// The attributes and the content that a value gives to the open element.
    fn value(&mut self, name: Term, value: &Value) {
        match value {
            Value::Literal(literal) => self.literal(literal),
            Value::Feature(feature) => self.feature(feature),
            Value::Link(reference) => self.xml.attribute(xlink::href, reference),
            Value::Geometry(node) => self.geometry_or_link(*node),
            Value::Generic(generic) => self.generic(generic, core::genericAttribute),
            Value::Envelope(envelope) => self.envelope(envelope),
            Value::Group(properties) => {
                let class = if name == core::externalReference {
                    core::ExternalReference
                } else {
                    Term::UNKNOWN
                };
                self.in_schema_order(class, properties)
                    .for_each(|property| self.property(property));
            }
        }
    }

    fn feature(&mut self, feature: &Feature) {
        self.xml.start_named(&feature.class);
        if let Some(id) = &feature.id {
            self.xml.attribute(gml::id, id);
        }
        self.attributes(&feature.attributes);
        self.in_schema_order(feature.term(), &feature.properties)
            .for_each(|property| self.property(property));
        self.xml.end_named(&feature.class);
    }

    fn attributes(&mut self, attributes: &[Attribute]) {
        for attribute in attributes {
            self.xml.attribute_named(&attribute.name, &attribute.value);
        }
    }

    fn literal(&mut self, literal: &Literal) {
        self.qualifier(&literal.qualifier);
        self.xml.text(&literal.text);
    }

    fn qualifier(&mut self, qualifier: &Qualifier) {
        match qualifier {
            Qualifier::None => {}
            Qualifier::CodeSpace(space) => self.xml.attribute(plain::codeSpace, space),
            Qualifier::Unit(unit) => self.xml.attribute(plain::uom, unit),
        }
    }

    /// `wrapper` is the property that 3.0 puts around the attribute.
    fn generic(&mut self, generic: &Generic, wrapper: Term) {
        let (element, is_new) = (generic.kind.element(self.version), self.version == Version::V3);
        if is_new {
            self.xml.start(wrapper);
            self.xml.start(element);
            self.xml.leaf(generics::name, &generic.name);
        } else {
            self.xml.start(element);
            self.xml.attribute(plain::name, &generic.name);
        }
        match (generic.kind, &generic.value.qualifier) {
            (GenericKind::Set, Qualifier::CodeSpace(space)) if is_new => {
                self.xml.leaf(generics::codeSpace, space)
            }
            (GenericKind::Set, qualifier) => self.qualifier(qualifier),
            _ => {
                self.xml.start(generics::value);
                self.literal(&generic.value);
                self.xml.end(generics::value);
            }
        }
        generic.members.iter().for_each(|member| self.generic(member, generics::genericAttribute));
        self.xml.end(element);
        if is_new {
            self.xml.end(wrapper);
        }
    }
}
