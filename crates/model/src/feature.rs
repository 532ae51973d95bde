//! Features, their properties and their values.
//!
//! The three types share a file because each contains the next: a feature has properties, a
//! property has a value, and a value may be a feature.

use serde::{Deserialize, Serialize};

use crate::vocabulary::{core, gml};
use crate::{Envelope, Generic, Literal, Name, NodeId, Place, Term, Text};

/// An object with a class: a city object, an appearance, an address, a structured value.
#[derive(Clone, PartialEq, Debug, Serialize, Deserialize)]
pub struct Feature {
    /// The class. An extension's class answers with the term of its standard ancestor, if known.
    pub class: Name,
    /// The `gml:id`.
    pub id: Option<Text>,
    /// The properties in source order.
    pub properties: Vec<Property>,
    /// XML attributes other than the id.
    pub attributes: Vec<Attribute>,
    /// The line of the source on which it starts; 0 if it has none.
    pub line: u32,
}

/// A named value of a feature.
#[derive(Clone, PartialEq, Debug, Serialize, Deserialize)]
pub struct Property {
    /// The name.
    pub name: Name,
    /// The content.
    pub value: Value,
    /// XML attributes that the value does not account for, such as a group member's `role`.
    pub attributes: Vec<Attribute>,
    /// The line of the source on which it starts; 0 if it has none.
    pub line: u32,
}

/// An XML attribute.
#[derive(Clone, PartialEq, Debug, Serialize, Deserialize)]
pub struct Attribute {
    /// The name.
    pub name: Name,
    /// The value, unescaped.
    pub value: Text,
}

/// The content of a property.
#[derive(Clone, PartialEq, Debug, Serialize, Deserialize)]
pub enum Value {
    /// Text, a number, a date, a code or a measure. An empty element is an empty literal.
    Literal(Literal),
    /// A child feature.
    Feature(Box<Feature>),
    /// A link to a feature, as the URI reference that the source gave.
    Link(Text),
    /// A geometry, or a link to one, in the member's arena.
    Geometry(NodeId),
    /// A generic attribute.
    Generic(Box<Generic>),
    /// A bounding box.
    Envelope(Box<Envelope>),
    /// Properties without a feature around them.
    Group(Vec<Property>),
}

impl From<Feature> for Value {
    fn from(feature: Feature) -> Self {
        Self::Feature(Box::new(feature))
    }
}

impl From<Literal> for Value {
    fn from(literal: Literal) -> Self {
        Self::Literal(literal)
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Literal(text.into())
    }
}

impl From<NodeId> for Value {
    fn from(node: NodeId) -> Self {
        Self::Geometry(node)
    }
}

impl From<Generic> for Property {
    fn from(generic: Generic) -> Self {
        Self::new(core::genericAttribute, Value::Generic(Box::new(generic)))
    }
}

impl Property {
    /// A property without XML attributes or a place in the source.
    pub fn new(name: impl Into<Name>, value: impl Into<Value>) -> Self {
        Self { name: name.into(), value: value.into(), attributes: Vec::new(), line: 0 }
    }

    /// The same with one more XML attribute.
    pub fn with(mut self, name: impl Into<Name>, value: impl Into<Text>) -> Self {
        self.attributes.push(Attribute { name: name.into(), value: value.into() });
        self
    }

    /// The term of its name.
    pub fn term(&self) -> Term {
        self.name.term()
    }

    /// The value of an XML attribute.
    pub fn attribute(&self, name: Term) -> Option<&str> {
        let attribute = self.attributes.iter().find(|attribute| attribute.name == name)?;
        Some(&attribute.value)
    }

    /// Removes an XML attribute and returns its value.
    pub fn take_attribute(&mut self, name: Term) -> Option<Text> {
        let position = self.attributes.iter().position(|attribute| attribute.name == name)?;
        Some(self.attributes.remove(position).value)
    }

    /// The text of a literal, without white space around it.
    pub fn text(&self) -> Option<&str> {
        if let Value::Literal(literal) = &self.value {
            Some(literal.text.trim_ascii())
        } else {
            None
        }
    }

    /// The child feature.
    pub fn feature(&self) -> Option<&Feature> {
        if let Value::Feature(feature) = &self.value { Some(feature) } else { None }
    }

    /// The child feature.
    pub fn feature_mut(&mut self) -> Option<&mut Feature> {
        if let Value::Feature(feature) = &mut self.value { Some(feature) } else { None }
    }

    /// The geometry.
    pub fn geometry(&self) -> Option<NodeId> {
        if let Value::Geometry(node) = self.value { Some(node) } else { None }
    }

    /// Whether its geometry is in the CRS of the model. A prototype is not, and the position of an
    /// address often is not.
    pub fn is_in_world(&self) -> bool {
        !self.holds_prototype() && self.name != core::multiPoint
    }

    /// Whether it holds the prototype of an implicit geometry.
    #[doc(hidden)]
    pub fn holds_prototype(&self) -> bool {
        matches!(self.term(), core::relativeGMLGeometry | core::relativeGeometry)
    }

    /// The generic attribute.
    pub fn generic(&self) -> Option<&Generic> {
        if let Value::Generic(generic) = &self.value { Some(generic) } else { None }
    }

    /// The properties of the child feature or group; none for any other value.
    pub fn children(&self) -> &[Property] {
        match &self.value {
            Value::Feature(feature) => &feature.properties,
            Value::Group(properties) => properties,
            _ => &[],
        }
    }

    /// The properties of the child feature or group.
    pub fn children_mut(&mut self) -> Option<&mut Vec<Property>> {
        match &mut self.value {
            Value::Feature(feature) => Some(&mut feature.properties),
            Value::Group(properties) => Some(properties),
            _ => None,
        }
    }

    /// Calls `visit` for this property and then for every one below it.
    pub fn visit<'a>(&'a self, visit: &mut impl FnMut(&'a Property)) {
        visit_all(std::slice::from_ref(self), visit);
    }

    /// Calls `visit` for this property and then for every one below it.
    pub fn visit_mut(&mut self, visit: &mut impl FnMut(&mut Property)) {
        visit_all_mut(std::slice::from_mut(self), visit);
    }
}

/// A member is walked dozens of times, so a property without children costs no call here.
fn visit_all<'a>(properties: &'a [Property], visit: &mut impl FnMut(&'a Property)) {
    for property in properties {
        visit(property);
        if let children @ [_, ..] = property.children() {
            visit_all(children, visit);
        }
    }
}

fn visit_all_mut(properties: &mut [Property], visit: &mut impl FnMut(&mut Property)) {
    for property in properties {
        visit(property);
        if let Some(children) = property.children_mut() {
            visit_all_mut(children, visit);
        }
    }
}

impl Feature {
    /// A feature without id or properties.
    pub fn new(class: impl Into<Name>) -> Self {
        let class = class.into();
        Self { class, id: None, properties: Vec::new(), attributes: Vec::new(), line: 0 }
    }

    /// The same with one more property.
    pub fn with(mut self, name: impl Into<Name>, value: impl Into<Value>) -> Self {
        self.push(name, value);
        self
    }

    /// The same with this `gml:id`.
    pub fn with_id(mut self, id: impl Into<Text>) -> Self {
        self.id = Some(id.into());
        self
    }

    /// The same with one more generic attribute.
    pub fn with_generic(mut self, generic: Generic) -> Self {
        self.properties.push(generic.into());
        self
    }

    /// Adds a property.
    pub fn push(&mut self, name: impl Into<Name>, value: impl Into<Value>) {
        self.properties.push(Property::new(name, value));
    }

    /// The term of its class.
    pub fn term(&self) -> Term {
        self.class.term()
    }

    /// Where findings about it point.
    pub fn place(&self) -> Place<'_> {
        Place { object: self.id.as_deref(), line: self.line }
    }

    /// The first property of this name.
    pub fn get(&self, name: Term) -> Option<&Property> {
        self.all(name).next()
    }

    /// Every property of this name.
    pub fn all(&self, name: Term) -> impl Iterator<Item = &Property> {
        self.properties.iter().filter(move |property| property.name == name)
    }

    /// The text of the first property of this name.
    pub fn text(&self, name: Term) -> Option<&str> {
        self.get(name)?.text()
    }

    /// Removes the properties that match, and returns them.
    pub fn take(&mut self, mut matches: impl FnMut(&Property) -> bool) -> Vec<Property> {
        let Some(first) = self.properties.iter().position(&mut matches) else { return Vec::new() };
        let mut taken = vec![self.properties.remove(first)];
        taken.extend(self.properties.extract_if(first.., |property| matches(property)));
        taken
    }

    /// The value of the first generic attribute of this name.
    pub fn generic(&self, name: &str) -> Option<&str> {
        let mut generics = self.properties.iter().filter_map(Property::generic);
        generics.find(|generic| generic.name == name).map(|generic| generic.value.text.as_str())
    }

    /// Adds a generic string attribute.
    pub fn push_generic(&mut self, name: &str, value: &str) {
        self.properties.push(Generic::string(name, value).into());
    }

    /// Removes the first generic attribute of this name, and returns its value.
    pub fn take_generic(&mut self, name: &str) -> Option<Text> {
        let is_named =
            |property: &Property| property.generic().is_some_and(|generic| generic.name == name);
        let position = self.properties.iter().position(is_named)?;
        let removed = self.properties.remove(position);
        Some(removed.generic()?.value.text.clone())
    }

    /// Its bounding box.
    pub fn envelope(&self) -> Option<&Envelope> {
        if let Value::Envelope(envelope) = &self.get(gml::boundedBy)?.value {
            Some(envelope)
        } else {
            None
        }
    }

    /// The features that its properties hold.
    pub fn children(&self) -> impl Iterator<Item = &Feature> {
        self.properties.iter().filter_map(Property::feature)
    }

    /// The features that its properties hold.
    pub fn children_mut(&mut self) -> impl Iterator<Item = &mut Feature> {
        self.properties.iter_mut().filter_map(Property::feature_mut)
    }

    /// Calls `visit` for this feature and then for every one below it.
    pub fn visit<'a>(&'a self, visit: &mut impl FnMut(&'a Feature)) {
        visit(self);
        self.visit_properties(&mut |property| {
            if let Some(feature) = property.feature() {
                visit(feature);
            }
        });
    }

    /// Calls `visit` for this feature and then for every one below it.
    pub fn visit_mut(&mut self, visit: &mut impl FnMut(&mut Feature)) {
        visit(self);
        self.visit_properties_mut(&mut |property| {
            if let Some(feature) = property.feature_mut() {
                visit(feature);
            }
        });
    }

    /// Calls `visit` for every property at any depth, parents first.
    pub fn visit_properties<'a>(&'a self, visit: &mut impl FnMut(&'a Property)) {
        visit_all(&self.properties, visit);
    }

    /// Calls `visit` for every property at any depth, parents first.
    pub fn visit_properties_mut(&mut self, visit: &mut impl FnMut(&mut Property)) {
        visit_all_mut(&mut self.properties, visit);
    }

    /// Removes the properties at any depth for which `keep` is false. Children are asked first.
    pub fn retain_properties(&mut self, keep: &mut impl FnMut(&mut Property) -> bool) {
        fn retain(list: &mut Vec<Property>, keep: &mut impl FnMut(&mut Property) -> bool) {
            list.retain_mut(|property| {
                if let Some(children) = property.children_mut() {
                    retain(children, keep);
                }
                keep(property)
            });
        }
        retain(&mut self.properties, keep);
    }

    /// Whether any property at any depth matches.
    pub fn any_property(&self, matches: impl Fn(&Property) -> bool) -> bool {
        let mut found = false;
        self.visit_properties(&mut |property| found = found || matches(property));
        found
    }
}
