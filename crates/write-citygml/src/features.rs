//! Features, properties and generic attributes.

use cityconv_model::vocabulary::{core, generics, gml, plain, xlink};
use cityconv_model::{
    Attribute, Books, Feature, Generic, GenericKind, Geometry, Literal, Property, Qualifier, Term,
    Value, Version,
};

use crate::deferred::Run;
use crate::xml::Xml;

/// Writes the features and geometry of one member.
pub(crate) struct Writer<'a> {
    pub(crate) xml: Xml<'a>,
    pub(crate) geometry: &'a Geometry,
    pub(crate) version: Version,
    pub(crate) books: &'a mut Books,
    /// The runs of polygons that are left for later; `None` if none may be.
    pub(crate) runs: Option<Vec<Run>>,
    /// Whether it writes such a run, which is in the books already.
    pub(crate) has_signed: bool,
}

impl<'a> Writer<'a> {
    pub(crate) fn new(xml: Xml<'a>, geometry: &'a Geometry, books: &'a mut Books) -> Self {
        Self { version: xml.spelling.version, xml, geometry, books, runs: None, has_signed: false }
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
                if let Some(slot) = class.and_then(|class| class.slot(property.term())) {
                    *rank = slot.rank;
                }
                Some(*rank)
            })
        };
        // Most sources are in order already, and for those this stays empty and allocates nothing.
        let mut order = Vec::new();
        if !ranks().is_sorted() {
            order.extend(ranks().zip(0..properties.len()));
            order.sort_unstable();
        }
        (0..properties.len()).map(move |position| match order.get(position) {
            Some(&(_rank, index)) => &properties[index],
            None => &properties[position],
        })
    }

    fn properties(&mut self, class: Term, properties: &[Property]) {
        for property in self.in_schema_order(class, properties) {
            self.property(property);
        }
    }

    pub(crate) fn property(&mut self, property: &Property) {
        if let Value::Generic(generic) = &property.value {
            self.generic(generic, core::genericAttribute);
        } else if property.name == Term::ANONYMOUS {
            self.value(property.term(), &property.value);
        } else {
            self.xml.start_named(&property.name);
            self.attributes(&property.attributes);
            self.value(property.term(), &property.value);
            self.xml.end_named(&property.name);
        }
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
                self.properties(class, properties);
            }
        }
    }

    fn feature(&mut self, feature: &Feature) {
        self.xml.start_named(&feature.class);
        if let Some(id) = &feature.id {
            self.xml.attribute(gml::id, id);
        }
        self.attributes(&feature.attributes);
        self.properties(feature.term(), &feature.properties);
        self.xml.end_named(&feature.class);
        self.books.written_object(feature);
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
        let element = generic.kind.element(self.version);
        if self.version == Version::V3 {
            self.xml.start(wrapper);
            self.xml.start(element);
            self.xml.leaf(generics::name, &generic.name);
            self.generic_content(generic);
            self.xml.end(element);
            self.xml.end(wrapper);
        } else {
            self.xml.start(element);
            self.xml.attribute(plain::name, &generic.name);
            self.generic_content(generic);
            self.xml.end(element);
        }
    }

    fn generic_content(&mut self, generic: &Generic) {
        match (generic.kind, &generic.value.qualifier) {
            (GenericKind::Set, Qualifier::CodeSpace(space)) if self.version == Version::V3 => {
                self.xml.leaf(generics::codeSpace, space);
            }
            (GenericKind::Set, qualifier) => self.qualifier(qualifier),
            _ => {
                self.xml.start(generics::value);
                self.literal(&generic.value);
                self.xml.end(generics::value);
            }
        }
        for member in &generic.members {
            self.generic(member, generics::genericAttribute);
        }
    }
}
