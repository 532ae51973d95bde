//! The property that a member of a carried set stands for.

use cityconv_model::{
    Attribute, Envelope, Feature, Generic, Geometry, Literal, Module, Name, Namespace, NodeId,
    Property, Qualifier, Term, Text, Value, ids, lexical,
};
use foldhash::HashMap;

use super::names::{self, plain};

/// `None` if any part of the item is malformed.
pub(super) fn property(item: &Generic, geometry: &mut Geometry) -> Option<Property> {
    let mut namespaces = HashMap::default();
    for member in &item.members {
        if let Some(prefix) = member.name.strip_prefix(names::XMLNS) {
            let prefix = plain(prefix);
            let uri = member.value.text.clone();
            if uri.is_empty() || !ids::is_valid(&prefix) || Module::with_prefix(&prefix).is_some() {
                return None;
            }
            namespaces.insert(prefix.clone(), Namespace::Other { uri, prefix });
        }
    }
    Decoder { geometry, namespaces }.property(item)
}

struct Decoder<'a> {
    geometry: &'a mut Geometry,
    namespaces: HashMap<Text, Namespace>,
}

impl Decoder<'_> {
    fn property(&mut self, item: &Generic) -> Option<Property> {
        let name = plain(&item.name);
        let mut property = if name.contains(' ') {
            generic(item)?.into()
        } else if name == names::ANONYMOUS {
            Property::new(Term::ANONYMOUS, self.value(item)?)
        } else {
            Property::new(self.name(&name)?, self.value(item)?)
        };
        property.attributes = self.attributes("@", item)?;
        Some(property)
    }

    fn value(&mut self, item: &Generic) -> Option<Value> {
        let value = if let Some(text) = text_of(item, names::GEOMETRY) {
            self.geometry(text, item)?.into()
        } else if let Some(class) = text_of(item, names::CLASS) {
            self.feature(class, item)?.into()
        } else if let Some(link) = text_of(item, names::LINK) {
            Value::Link(link.into())
        } else if let Some(corners) = text_of(item, names::ENVELOPE) {
            Value::Envelope(Box::new(envelope(corners, text_of(item, names::SRS_NAME))?))
        } else if item.members.is_empty() || text_of(item, names::TEXT).is_some() {
            literal(item).into()
        } else {
            Value::Group(self.properties(item)?)
        };
        Some(value)
    }

    fn properties(&mut self, item: &Generic) -> Option<Vec<Property>> {
        parts(item).map(|part| self.property(part)).collect()
    }

    fn attributes(&self, sign: &str, item: &Generic) -> Option<Vec<Attribute>> {
        let mut attributes: Vec<Attribute> = Vec::new();
        let mut seen = foldhash::HashSet::default();
        for member in &item.members {
            if let Some(name) = member.name.strip_prefix(sign)
                && !name.starts_with('@')
            {
                let name = self.name(&plain(name))?;
                if !seen.insert(name.clone()) {
                    return None;
                }
                attributes.push(Attribute { name, value: member.value.text.clone() });
            }
        }
        Some(attributes)
    }

    fn feature(&mut self, class: &str, item: &Generic) -> Option<Feature> {
        let mut class = self.name(class)?;
        if let Some(base) = text_of(item, names::BASE) {
            class = class.understood_as(self.name(base)?.term());
        }
        Some(Feature {
            id: text_of(item, names::ID).map(Text::from),
            attributes: self.attributes("@@", item)?,
            properties: self.properties(item)?,
            ..Feature::new(class)
        })
    }

    fn geometry(&mut self, text: &str, item: &Generic) -> Option<NodeId> {
        let root = self.geometry.add_text(text)?;
        // They were added in the order of the text.
        let nodes: Vec<NodeId> = self.geometry.nodes_from(root.index()).collect();
        for member in &item.members {
            if let Some(number) = member.name.strip_prefix(names::NODE) {
                let node = *nodes.get(number.parse::<usize>().ok()?)?;
                *self.geometry.details_mut(node) = self.properties(member)?;
            }
        }
        Some(root)
    }

    fn name(&self, text: &str) -> Option<Name> {
        let (prefix, local) = text.split_once(':').unwrap_or(("", text));
        let namespace = match Module::with_prefix(prefix) {
            Some(module) => Namespace::Standard(module),
            None => self.namespaces.get(prefix)?.clone(),
        };
        ids::is_valid(local).then(|| Name::new(namespace, local))
    }
}

/// The members that stand for properties.
fn parts(item: &Generic) -> impl Iterator<Item = &Generic> {
    item.members.iter().filter(|member| !member.name.starts_with(['#', '@']))
}

fn text_of<'a>(item: &'a Generic, name: &str) -> Option<&'a str> {
    Some(&item.members.iter().find(|member| member.name == name)?.value.text)
}

fn literal(item: &Generic) -> Literal {
    let qualifier = match (text_of(item, names::UNIT), text_of(item, names::CODE_SPACE)) {
        (Some(unit), _) => Qualifier::Unit(unit.into()),
        (_, Some(space)) => Qualifier::CodeSpace(space.into()),
        _ => Qualifier::None,
    };
    Literal { text: text_of(item, names::TEXT).unwrap_or(&item.value.text).into(), qualifier }
}

fn generic(item: &Generic) -> Option<Generic> {
    let name = plain(&item.name);
    let (kind, name) = name.split_once(' ')?;
    let &(kind, _) = names::KINDS.iter().find(|(_, word)| *word == kind)?;
    let members = parts(item).map(generic).collect::<Option<_>>()?;
    Some(Generic { name: name.into(), kind, value: literal(item), members })
}

fn envelope(corners: &str, srs_name: Option<&str>) -> Option<Envelope> {
    let (corners, is_flat) = match lexical::numbers(corners)?[..] {
        [a, b, c, d] => ([[a, b, 0.0], [c, d, 0.0]], true),
        [a, b, c, d, e, f] => ([[a, b, c], [d, e, f]], false),
        _ => return None,
    };
    Some(Envelope { srs_name: srs_name.map(Text::from), corners, is_flat })
}
