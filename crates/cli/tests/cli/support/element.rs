//! Questions about an XML document.

use std::collections::{BTreeMap, HashMap};
use std::sync::LazyLock;

use super::Version;

/// An element, named with the customary prefix whichever one the document used. A namespace
/// without one is spelled `{uri}name`.
///
/// A **path** such as `bldg:Building/gml:name` finds its first step at any depth below the
/// element, and each further step among the children. `*` is any name.
#[derive(Clone, PartialEq, Debug)]
pub(crate) struct Element {
    pub(crate) name: String,
    pub(crate) namespace: String,
    pub(crate) attributes: BTreeMap<String, String>,
    /// Empty if there is only white space between children.
    pub(crate) text: String,
    pub(crate) children: Vec<Element>,
}

impl Element {
    /// The root of a document, which must be well-formed.
    #[track_caller]
    pub(crate) fn parse(xml: &str) -> Self {
        Self::of(roxmltree::Document::parse(xml).expect("well-formed XML").root_element())
    }

    fn of(node: roxmltree::Node) -> Self {
        let children: Vec<_> = node.children().filter(|n| n.is_element()).map(Self::of).collect();
        let text: String =
            node.children().filter(|n| n.is_text()).filter_map(|n| n.text()).collect();
        let attribute = |a: roxmltree::Attribute| (name(a.namespace(), a.name()), a.value().into());
        Self {
            name: name(node.tag_name().namespace(), node.tag_name().name()),
            namespace: node.tag_name().namespace().unwrap_or_default().into(),
            attributes: node.attributes().map(attribute).collect(),
            text: if children.is_empty() { text } else { text.trim().into() },
            children,
        }
    }

    /// The elements at a path, in document order.
    pub(crate) fn all(&self, path: &str) -> Vec<&Self> {
        let (first, rest) = path.split_once('/').unwrap_or((path, ""));
        let mut found = Vec::new();
        self.collect(first, &mut found);
        for step in rest.split_terminator('/') {
            found = found.iter().flat_map(|e| &e.children).filter(|e| e.is(step)).collect();
        }
        found
    }

    fn collect<'a>(&'a self, step: &str, found: &mut Vec<&'a Self>) {
        for child in &self.children {
            if child.is(step) {
                found.push(child);
            }
            child.collect(step, found);
        }
    }

    fn is(&self, step: &str) -> bool {
        step == "*" || self.name == step
    }

    /// The only element at a path.
    #[track_caller]
    pub(crate) fn one(&self, path: &str) -> &Self {
        match self.all(path)[..] {
            [only] => only,
            ref found => panic!("{} of {path} in\n{}", found.len(), self.outline().join("\n")),
        }
    }

    /// The only element with this `gml:id`.
    #[track_caller]
    pub(crate) fn by_id(&self, id: &str) -> &Self {
        let mut found = self.all("*");
        found.retain(|element| element.attribute("gml:id") == Some(id));
        assert!(found.len() == 1, "{} of #{id} in\n{}", found.len(), self.outline().join("\n"));
        found[0]
    }

    /// The texts at a path; or the values of an attribute, if the path ends in `/@name`.
    pub(crate) fn values(&self, path: &str) -> Vec<&str> {
        match path.split_once("/@") {
            Some((path, name)) => self.all(path).iter().filter_map(|e| e.attribute(name)).collect(),
            None => self.all(path).iter().map(|element| element.text.as_str()).collect(),
        }
    }

    pub(crate) fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.get(name).map(String::as_str)
    }

    pub(crate) fn child_names(&self) -> Vec<&str> {
        self.children.iter().map(|child| child.name.as_str()).collect()
    }

    /// The ids of the top-level features of a city model.
    pub(crate) fn member_ids(&self) -> Vec<&str> {
        self.values("core:cityObjectMember/*/@gml:id")
    }

    /// Every attribute and leaf below this element, as `path = value`, in document order.
    pub(crate) fn outline(&self) -> Vec<String> {
        let mut lines = Vec::new();
        for child in &self.children {
            child.describe(&child.name, &mut lines);
        }
        lines
    }

    fn describe(&self, path: &str, lines: &mut Vec<String>) {
        lines.extend(self.attributes.iter().map(|(key, value)| format!("{path}/@{key} = {value}")));
        if !self.text.is_empty() || self.children.is_empty() && self.attributes.is_empty() {
            lines.push(format!("{path} = {}", self.text));
        }
        for child in &self.children {
            child.describe(&format!("{path}/{}", child.name), lines);
        }
    }
}

fn name(namespace: Option<&str>, local: &str) -> String {
    static PREFIXES: LazyLock<HashMap<String, &str>> = LazyLock::new(|| {
        let namespaces = Version::ALL.into_iter().flat_map(Version::namespaces);
        namespaces.map(|(prefix, uri)| (uri, prefix)).collect()
    });
    match namespace.map(|uri| (uri, PREFIXES.get(uri))) {
        None => local.into(),
        Some((_, Some(prefix))) => format!("{prefix}:{local}"),
        Some((uri, None)) => format!("{{{uri}}}{local}"),
    }
}
