//! Fills the outline of each city object with the attributes that it has now.

use cityconv_model::vocabulary::{core, gml};
use cityconv_model::{
    Attribute, Extensions, Feature, Generic, GenericKind, Geometry, Member, Module, Name,
    Namespace, Property, Term, Text, Value, Version, ids, marker,
};
use compact_str::{ToCompactString, format_compact};
use foldhash::{HashMap, HashSet};

use super::carriers::Carriers;
use super::order::visit_standard;
use super::outline::{self, Form, Node};
use super::values::{self, Values};
use crate::generic_form::encode::{as_generic, generic_name};
use crate::generic_form::names::standard_name;

/// How many elements an object may gain by longer lists. Each costs a walk of its outline.
const MAX_REPEATS: usize = 1000;

/// Turns attributes back into the content of ADEs. The outlines must have been brought back.
pub(crate) fn rebuild(member: &mut Member) {
    let Member { root, geometry, extensions, .. } = member;
    for holder in &mut root.properties {
        let Value::Feature(top) = &mut holder.value else { continue };
        let mut stated = None;
        visit_standard(top, &mut |object| stated = rebuild_object(object, geometry, extensions));
        // The top-level feature is the last.
        if let Some(name) = stated {
            holder.name = name;
        }
    }
}

fn is_named(property: &Property, local: &str) -> bool {
    property.term() == Term::UNKNOWN
        && property.name.module() == Some(Module::Plain)
        && property.name.local() == local
}

/// Returns the property of the city model that held the object, if the outline states one.
fn rebuild_object(
    object: &mut Feature,
    geometry: &mut Geometry,
    extensions: &mut Option<Box<Extensions>>,
) -> Option<Name> {
    let text = object
        .properties
        .iter()
        .find(|property| is_named(property, outline::OUTLINE))?
        .text()?
        .to_owned();
    let outline = Node::parse(&text)?;
    let version = outline.version()?;
    object.properties.retain(|property| !is_named(property, outline::OUTLINE));
    if outline.has(outline::ENVELOPE) {
        object.properties.retain(|property| property.name != gml::boundedBy);
    }
    let mut parts = Vec::new();
    for mut group in object.take(|property| is_named(property, outline::PARTS)) {
        parts.extend(group.children_mut().into_iter().flat_map(std::mem::take).map(Some));
    }
    let mut builder = Builder {
        form: if outline.has(outline::PLAIN) { Form::Plain } else { Form::Generic },
        namespaces: namespaces(&outline),
        carriers: Carriers::take(object, &outline, geometry),
        geometry,
        parts,
        repeats: 0,
        is_repeating: false,
    };
    builder
        .note_order(&outline, extensions.get_or_insert_with(|| Box::new(Extensions::new(version))));
    builder.object(object, &outline);
    standard_name(outline.get(outline::HOLDER)?, None)
}

fn namespaces<'a>(outline: &Node<'a>) -> HashMap<&'a str, Namespace> {
    let mut namespaces = HashMap::default();
    for node in &outline.children {
        if let Some(prefix) = node.word.strip_prefix(outline::XMLNS)
            && let Some(uri) = &node.value
            && !uri.is_empty()
            && ids::is_valid(prefix)
            && prefix != "xmlns"
        {
            namespaces.insert(prefix, Namespace::Other { uri: uri.clone(), prefix: prefix.into() });
        }
    }
    namespaces
}

struct Builder<'a> {
    form: Form,
    namespaces: HashMap<&'a str, Namespace>,
    geometry: &'a mut Geometry,
    carriers: Carriers,
    parts: Vec<Option<Property>>,
    repeats: usize,
    /// Whether the element in hand is one that the source did not have.
    is_repeating: bool,
}

/// Where an element stands.
#[derive(Clone, Copy, Default)]
struct Context<'a> {
    /// The element around it.
    outer: Option<&'a Name>,
    /// Whether its attribute is one of the city object itself.
    is_outermost: bool,
}

impl Builder<'_> {
    fn note_order(&self, outline: &Node, extensions: &mut Extensions) {
        let mut followed = Vec::new();
        let mut is_listing = false;
        for node in &outline.children {
            if node.word == outline::AFTER {
                if !std::mem::replace(&mut is_listing, true) {
                    followed.clear();
                }
                let term = node
                    .value
                    .as_deref()
                    .and_then(|name| standard_name(name, None))
                    .map(|name| name.term());
                followed.extend(term.filter(|term| !followed.contains(term)));
                continue;
            }
            is_listing = false;
            let name = match self.parts.get(node.part) {
                Some(Some(part)) if node.word == outline::PART => Some(part.name.clone()),
                _ => self.name(node.word, None),
            };
            if let Some(name) = name {
                for &term in &followed {
                    extensions.note(&name, term);
                }
            }
        }
    }

    fn object(&mut self, object: &mut Feature, outline: &Node) {
        let context = Context { outer: None, is_outermost: true };
        let mut keys = HashSet::default();
        self.collect_keys(outline, context, &mut keys);
        // A reader of plain data takes an attribute for the standard property of its name.
        let is_plain = self.form == Form::Plain;
        let taken = object.take(|property| match &property.value {
            Value::Generic(generic) => keys.contains(&generic.name),
            Value::Literal(_) | Value::Link(_) => is_plain && keys.contains(property.name.local()),
            Value::Feature(value) => {
                is_plain
                    && value.id.is_none()
                    && keys.contains(property.name.local())
                    && is_data(value)
            }
            _ => false,
        });
        let mut values = Values::new(taken.into_iter().filter_map(as_value).collect());
        if let Some(class) = self.class(outline, None) {
            object.take_generic(marker::SOURCE_CLASS);
            object.class = class;
            object.attributes = self.attributes("@@", outline, "@", &mut values);
        }
        let elements = self.elements(outline, context, &mut values);
        object.properties.extend(values.into_rest().map(Property::from));
        object.properties.extend(elements);
    }

    /// The names of the city object's attributes that the outline stands for.
    fn collect_keys(&self, node: &Node, context: Context, keys: &mut HashSet<Text>) {
        for child in &node.children {
            if let Some(name) =
                child.word.strip_prefix("@@").and_then(|name| self.name(name, Some("")))
            {
                keys.insert(self.attribute_key("@", &name));
            }
            let Some(name) = self.element_name(child, context) else { continue };
            if child.has(outline::INLINE) {
                self.collect_keys(child, Context { outer: Some(&name), ..context }, keys);
            } else if takes_value(child) {
                keys.insert(self.key(child, &name, context));
            }
        }
    }

    /// The elements in a node. The last of each name is repeated for any further values.
    fn elements(&mut self, node: &Node, context: Context, values: &mut Values) -> Vec<Property> {
        let last: HashMap<&str, usize> = node
            .children
            .iter()
            .enumerate()
            .map(|(position, child)| (child.word, position))
            .collect();
        let mut elements = Vec::new();
        let mut repeatable = Vec::new();
        for (position, child) in node.children.iter().enumerate() {
            if child.word == outline::PART {
                elements.extend(self.part(child));
            } else if child.word == outline::GENERIC
                && let Some(name) = &child.value
            {
                let generic =
                    values.take(&format_compact!("gen:{name}")).or_else(|| values.take(name));
                elements.extend(
                    generic
                        .map(|generic| Property::from(Generic { name: name.clone(), ..generic })),
                );
            } else if let Some(name) = self.element_name(child, context) {
                elements.extend(self.element(child, &name, context, values));
                if last[child.word] == position && takes_value(child) {
                    repeatable.push((elements.len(), child, name));
                }
            }
        }
        for (position, child, name) in repeatable.into_iter().rev() {
            let was_repeating = std::mem::replace(&mut self.is_repeating, true);
            let mut further = Vec::new();
            while self.repeats < MAX_REPEATS
                && let Some(element) = self.element(child, &name, context, values)
            {
                self.repeats += 1;
                further.push(element);
            }
            self.is_repeating = was_repeating;
            elements.splice(position..position, further);
        }
        elements
    }

    fn part(&mut self, node: &Node) -> Option<Property> {
        self.parts.get_mut(node.part)?.take()
    }

    /// `None` if its attribute is gone, or has a structure that the element cannot have.
    fn element(
        &mut self,
        node: &Node,
        name: &Name,
        context: Context,
        values: &mut Values,
    ) -> Option<Property> {
        let inner = Context { outer: Some(name), is_outermost: false };
        if node.has(outline::SHAPE) {
            if self.is_repeating {
                return None;
            }
            let geometry = self.carriers.next(node, self.geometry)?;
            let attributes = self.attributes("@", node, "@", &mut Values::default());
            return Some(Property { attributes, ..Property::new(name.clone(), geometry) });
        }
        if node.has(outline::BARE) {
            let element = self.structure(node, name, inner, &mut Values::default());
            return Some(element).filter(|element| !element.children().is_empty());
        }
        if node.has(outline::INLINE) {
            return Some(self.structure(
                node,
                name,
                Context { outer: Some(name), ..context },
                values,
            ));
        }
        let key = self.key(node, name, context);
        let is_set = values.peek(&key)?.kind == GenericKind::Set;
        if let Some(digest) = node.child(outline::DIGEST) {
            return self.digested(digest, &key, values);
        }
        if !node.has(outline::CLASS) && !node.has(outline::GROUP) {
            return self.simple(node, name, &key, values);
        }
        if !is_set {
            return None;
        }
        let mut members = Values::new(values.take(&key)?.members);
        let mut element = self.structure(node, name, inner, &mut members);
        members.take(marker::SOURCE_CLASS);
        if let Some(feature) = element.feature_mut()
            && feature.id.is_none()
        {
            let id = members.take(if self.form == Form::Plain { "id" } else { "gml:id" });
            feature.id = id
                .map(|id| id.value.text)
                .filter(|id| self.form != Form::Plain || !ids::is_invented(id));
        }
        let added: Vec<Property> =
            members.into_rest().map(|generic| added_element(generic, name)).collect();
        element.children_mut()?.extend(added);
        Some(element)
    }

    /// An element that holds a feature or a group.
    fn structure(
        &mut self,
        node: &Node,
        name: &Name,
        context: Context,
        values: &mut Values,
    ) -> Property {
        let value = match self.class(node, Some(name.prefix())) {
            Some(class) => Value::from(Feature {
                id: node.get(outline::ID).filter(|_| !self.is_repeating).map(Text::from),
                attributes: self.attributes("@@", node, "@@", values),
                ..Feature::new(class)
            }),
            None => Value::Group(Vec::new()),
        };
        let mut element = Property::new(name.clone(), value);
        element.attributes = self.attributes("@", node, "@", values);
        let children = self.elements(node, context, values);
        if let Some(list) = element.children_mut() {
            *list = children;
        }
        element
    }

    /// An element that holds a text or a link.
    fn simple(
        &mut self,
        node: &Node,
        name: &Name,
        key: &str,
        values: &mut Values,
    ) -> Option<Property> {
        let mut generic = values.take(key)?;
        let mut members = Values::new(std::mem::take(&mut generic.members));
        let attributes = self.attributes("@", node, "@", &mut members);
        if generic.kind == GenericKind::Set {
            let Some(mut text) =
                members.take(if self.form == Form::Plain { "value" } else { "#text" })
            else {
                let added = members.into_rest().map(|generic| added_element(generic, name));
                return Some(Property {
                    attributes,
                    ..Property::new(name.clone(), Value::Group(added.collect()))
                });
            };
            if self.form == Form::Plain {
                text.value.qualifier = generic.value.qualifier;
            }
            generic = text;
        }
        if node.has(outline::LINK) {
            return Some(Property {
                attributes,
                ..Property::new(name.clone(), Value::Link(generic.value.text))
            });
        }
        let mut literal =
            if self.form == Form::Plain { values::literal(generic, node) } else { generic.value };
        while node.has(outline::NUMBERS)
            && let Some(number) = values.take(key)
        {
            literal.text.push(' ');
            literal.text.push_str(&values::literal(number, node).text);
        }
        Some(Property { attributes, ..Property::new(name.clone(), literal) })
    }

    /// The part, unless its digest was edited. Then that stays an attribute.
    fn digested(&mut self, digest: &Node, key: &str, values: &mut Values) -> Option<Property> {
        let part = self.part(digest)?;
        let mut texts = HashSet::default();
        part.visit(&mut |property| {
            texts.extend(property.text());
            texts.extend(property.feature().and_then(|feature| feature.id.as_deref()));
            let of_feature = property.feature().into_iter().flat_map(|feature| &feature.attributes);
            texts.extend(
                property
                    .attributes
                    .iter()
                    .chain(of_feature)
                    .map(|attribute| attribute.value.trim_ascii()),
            );
        });
        let generic = values.take(key)?;
        Some(if values::has_only(&generic, &texts) { part } else { generic.into() })
    }

    /// The XML attributes that an outline marks with `sign`, and the generic form with `key_sign`.
    fn attributes(
        &self,
        sign: &str,
        node: &Node,
        key_sign: &str,
        values: &mut Values,
    ) -> Vec<Attribute> {
        let mut attributes = Vec::new();
        let mut seen = HashSet::default();
        for child in &node.children {
            let Some(name) =
                child.word.strip_prefix(sign).and_then(|name| self.name(name, Some("")))
            else {
                continue;
            };
            let value = child
                .value
                .clone()
                .or_else(|| Some(values.take(&self.attribute_key(key_sign, &name))?.value.text));
            if let Some(value) = value
                && seen.insert(name.clone())
            {
                attributes.push(Attribute { name, value });
            }
        }
        attributes
    }

    fn attribute_key(&self, sign: &str, name: &Name) -> Text {
        match self.form {
            Form::Generic => format_compact!("{sign}{name}"),
            Form::Plain => name.local().into(),
        }
    }

    /// The name of the attribute that has the value of an element.
    fn key(&self, node: &Node, name: &Name, context: Context) -> Text {
        let is_anonymous = *name == Term::ANONYMOUS;
        match self.form {
            Form::Plain if is_anonymous => "value".into(),
            Form::Plain if node.has(outline::PREFIXED) => name.to_compact_string(),
            Form::Plain => name.local().into(),
            Form::Generic
                if is_anonymous && let Some(class) = self.class(node, Some(name.prefix())) =>
            {
                class.to_compact_string()
            }
            Form::Generic => generic_name(name, context.outer.filter(|_| !context.is_outermost)),
        }
    }

    fn element_name(&self, node: &Node, context: Context) -> Option<Name> {
        match node.word {
            outline::ANONYMOUS => Some(Term::ANONYMOUS.into()),
            word if node.is_element() => self.name(word, context.outer.map(Name::prefix)),
            _ => None,
        }
    }

    fn class(&self, node: &Node, outer: Option<&str>) -> Option<Name> {
        let class = self.name(node.get(outline::CLASS)?, outer)?;
        match node.get(outline::BASE).and_then(|base| standard_name(base, None)) {
            Some(base) if class.is_extension() => Some(class.understood_as(base.term())),
            _ => Some(class),
        }
    }

    fn name(&self, word: &str, outer: Option<&str>) -> Option<Name> {
        let (prefix, local) = word.split_once(':').or(outer.map(|prefix| (prefix, word)))?;
        let namespace = match Module::with_prefix(prefix) {
            Some(module) => Namespace::Standard(module),
            None => self.namespaces.get(prefix)?.clone(),
        };
        ids::is_valid(local).then(|| Name::new(namespace, local))
    }
}

fn takes_value(node: &Node) -> bool {
    ![outline::SHAPE, outline::BARE, outline::INLINE].iter().any(|word| node.has(word))
}

/// Whether it is a structured value, and no object.
fn is_data(feature: &Feature) -> bool {
    feature.class != core::Address
        && feature.term().class(Version::V3).is_some_and(|class| !class.is_city_object())
}

/// The attribute that a property was read from.
fn as_value(property: Property) -> Option<Generic> {
    let outer = property.name.clone();
    as_generic(
        property,
        Some(&outer).filter(|&name| *name != core::genericAttribute),
        &mut Vec::new(),
    )
}

/// What was added to a structure is an element of its ADE, if it can be one.
fn added_element(generic: Generic, outer: &Name) -> Property {
    match outer.namespace() {
        Some(namespace)
            if outer.is_extension()
                && generic.members.is_empty()
                && ids::is_valid(&generic.name) =>
        {
            Property::new(Name::new(namespace.clone(), &generic.name), generic.value)
        }
        _ => generic.into(),
    }
}
