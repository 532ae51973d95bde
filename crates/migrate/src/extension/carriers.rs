//! Takes the geometry of an ADE back from the generic objects that have shown it meanwhile.
//!
//! They stand in the order of the outline, as far as they have one dimension. If their number has
//! changed, nobody can tell which is which, and they stay generic objects.

use std::collections::VecDeque;

use cityconv_model::vocabulary::gml;
use cityconv_model::{Dimension, Feature, Geometry, Module, NodeId, Property, Shape, Term, marker};
use foldhash::{HashMap, HashSet};

use super::outline::{self, Node};

/// What an outline calls a dimension.
pub(super) fn word(dimension: Dimension) -> &'static str {
    match dimension {
        Dimension::Point => "points",
        Dimension::Curve => "curves",
        Dimension::Surface => "surfaces",
        Dimension::Solid => "solids",
    }
}

/// The geometries of one object, by dimension.
#[derive(Default)]
pub(super) struct Carriers(HashMap<&'static str, VecDeque<NodeId>>);

impl Carriers {
    /// Removes the carriers that the outline asks for from the object.
    pub(super) fn take(object: &mut Feature, outline: &Node, geometry: &Geometry) -> Self {
        let mut carriers = Self::default();
        let mut wanted = HashMap::default();
        count(outline, &mut wanted);
        if wanted.is_empty() {
            return carriers;
        }
        let hooked = outline
            .children
            .iter()
            .filter(|node| node.has(outline::INLINE))
            .flat_map(|hook| &hook.children);
        let owners: HashSet<&str> =
            outline.children.iter().chain(hooked).map(|node| local(node.word)).collect();
        let carried = |property: &Property| {
            let carrier =
                property.feature().filter(|child| child.term().module() == Module::Generics)?;
            let owner = carrier.generic(marker::SOURCE_CLASS)?;
            let mut nodes = carrier.properties.iter().filter_map(Property::geometry);
            let node = nodes.next()?;
            let dimension = word(geometry.dimension(node)?);
            (owners.contains(local(owner)) && nodes.next().is_none()).then_some((dimension, node))
        };
        for (dimension, node) in object.properties.iter().filter_map(carried) {
            carriers.0.entry(dimension).or_default().push_back(node);
        }
        carriers.0.retain(|dimension, nodes| wanted.get(dimension) == Some(&nodes.len()));
        let is_taken = |property: &Property| {
            carried(property).is_some_and(|(dimension, _)| carriers.0.contains_key(dimension))
        };
        for carrier in object.take(is_taken) {
            // Such as its appearances.
            let others = carrier.children().iter().filter(|property| {
                let is_marker = property
                    .generic()
                    .is_some_and(|generic| generic.name.starts_with(marker::PREFIX));
                !is_marker && property.geometry().is_none() && property.name != gml::boundedBy
            });
            object.properties.extend(others.cloned());
        }
        carriers
    }

    /// The next geometry, in the shape that the element had.
    pub(super) fn next(&mut self, element: &Node, geometry: &mut Geometry) -> Option<NodeId> {
        let carried = self.0.get_mut(element.get(outline::DIMENSION)?)?.pop_front()?;
        let shape = element
            .get(outline::SHAPE)
            .and_then(|local| Shape::of_term(Term::find(Module::Gml, local)?));
        let node = shape.map_or(carried, |shape| reshaped(carried, shape, geometry));
        if geometry.shape(node) == Shape::Link {
            return Some(node);
        }
        if let Some(name) = geometry.srs_name(carried).map(String::from) {
            geometry.set_srs_name(node, &name);
        }
        if let Some(id) = element.get(outline::ID)
            && geometry.id(node).is_none()
        {
            geometry.set_id(node, id);
        }
        Some(node)
    }
}

fn local(name: &str) -> &str {
    name.rsplit(':').next().unwrap_or(name)
}

fn count<'a>(node: &'a Node, wanted: &mut HashMap<&'a str, usize>) {
    for child in &node.children {
        match &child.value {
            Some(dimension) if child.word == outline::DIMENSION => {
                *wanted.entry(dimension).or_default() += 1
            }
            _ => count(child, wanted),
        }
    }
}

/// Unwraps a geometry that was put into an aggregate, or gives an aggregate its kind back.
fn reshaped(carried: NodeId, shape: Shape, geometry: &mut Geometry) -> NodeId {
    let mut node = carried;
    while geometry.shape(node) != shape
        && geometry.shape(node).is_aggregate()
        && let &[only] = geometry.children(node)
    {
        node = only;
    }
    if geometry.shape(node) == shape {
        return node;
    }
    let own = geometry.shape(carried);
    if own.is_aggregate()
        && shape.is_aggregate()
        && (shape.dimension().is_none() || shape.dimension() == own.dimension())
    {
        geometry.set_shape(carried, shape);
    }
    carried
}
