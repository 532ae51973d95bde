//! A list of the objects and the geometry in a member, which outlasts changes to it.

use std::ops::Range;

use cityconv_model::vocabulary::{Class, app, core};
use cityconv_model::{
    Books, Feature, Geometry, Member, NodeId, Place, Property, Shape, Term, Value, ids,
};

/// What a member has, and which of that lacks a signature.
#[derive(Default)]
pub(super) struct Inventory {
    /// Each comes after the one around it.
    pub(super) scopes: Vec<Scope>,
    /// The polygons, curves and points without a signature.
    pub(super) unsigned: Vec<Item>,
    /// How many there are, signed or not.
    pub(super) primitive_count: usize,
    /// The sum of the hashes of the objects' ids.
    pub(super) checksum: u64,
    /// By the index of the node.
    visits: Vec<Visit>,
    /// The ids of the scopes, one after the other.
    ids: String,
}

/// A feature, or a property that holds geometry: what a finding can name.
pub(super) struct Scope {
    pub(super) parent: Option<usize>,
    id: Range<usize>,
    pub(super) line: u32,
    /// The line of the property that holds it.
    pub(super) holder_line: u32,
    pub(super) is_object: bool,
    pub(super) lacks_signature: bool,
    /// Whether it is the position of an address, which a migration may turn into numbers.
    pub(super) is_value: bool,
}

/// A polygon, a curve or a point.
#[derive(Clone, Copy)]
pub(super) struct Item {
    pub(super) node: NodeId,
    /// The node with its first positions. If those are too few, the finding names that one.
    pub(super) leaf: NodeId,
    pub(super) scope: usize,
}

/// A node that is linked is walked again only if no signature covers it this time.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Visit {
    Never,
    Signed,
    Unsigned,
}

/// Where the walk is.
#[derive(Clone, Copy)]
struct Position<'a> {
    member: &'a Member,
    books: &'a Books,
    scope: Option<usize>,
    /// What stands in an extension is a value of its object, whatever its class.
    is_in_extension: bool,
}

impl Inventory {
    /// Replaces the list by that of this member.
    pub(super) fn take(&mut self, member: &Member, books: &Books) {
        self.scopes.clear();
        self.unsigned.clear();
        self.ids.clear();
        self.primitive_count = 0;
        self.checksum = 0;
        self.visits.clear();
        self.visits.resize(member.geometry.node_count(), Visit::Never);
        let position = Position { member, books, scope: None, is_in_extension: false };
        self.add_properties(&member.root.properties, position);
    }

    pub(super) fn has_node(&self, node: NodeId) -> bool {
        self.visits.get(node.index()).is_some_and(|&visit| visit != Visit::Never)
    }

    pub(super) fn place(&self, scope: &Scope) -> Place<'_> {
        let id = &self.ids[scope.id.clone()];
        Place { object: (!id.is_empty()).then_some(id), line: scope.line }
    }

    /// The scope, and then those around it.
    pub(super) fn lineage(&self, scope: usize) -> impl Iterator<Item = &Scope> {
        let parent = |scope: &&Scope| Some(&self.scopes[scope.parent?]);
        std::iter::successors(self.scopes.get(scope), parent)
    }

    fn add_properties(&mut self, properties: &[Property], position: Position) {
        for property in properties {
            match &property.value {
                Value::Feature(feature) if feature.class != app::Appearance => {
                    self.add_feature(feature, property, position);
                }
                &Value::Geometry(node) if !is_anchor(property) => {
                    self.scopes.push(Scope {
                        parent: position.scope,
                        id: 0..0,
                        line: property.line,
                        holder_line: property.line,
                        is_object: false,
                        lacks_signature: false,
                        is_value: property.name == core::multiPoint,
                    });
                    self.add_node(node, Visit::Unsigned, &position.member.geometry, position.books);
                }
                Value::Group(inner) => {
                    let is_in_extension = position.is_in_extension || property.name.is_extension();
                    self.add_properties(inner, Position { is_in_extension, ..position });
                }
                _ => {}
            }
        }
    }

    fn add_feature(&mut self, feature: &Feature, holder: &Property, position: Position) {
        let is_top_level = position.scope.is_none();
        let is_in_extension =
            position.is_in_extension || !is_top_level && is_extension_value(feature, holder);
        let class = feature.term().class(position.member.version);
        let is_object =
            is_top_level || !is_in_extension && class.is_some_and(Class::is_city_object);
        let needs_signature = is_top_level || is_object && !feature.is_surface();

        let start = self.ids.len();
        if let Some(id) = &feature.id {
            self.ids.push_str(id);
            if is_object {
                self.checksum = self.checksum.wrapping_add(ids::hash(id));
            }
        }
        let scope = Some(self.scopes.len());
        self.scopes.push(Scope {
            parent: position.scope,
            id: start..self.ids.len(),
            line: feature.line,
            holder_line: holder.line,
            is_object,
            lacks_signature: needs_signature && !position.books.has_object(feature),
            is_value: false,
        });
        self.add_properties(&feature.properties, Position { scope, is_in_extension, ..position });
    }

    fn add_node(&mut self, node: NodeId, outer: Visit, geometry: &Geometry, books: &Books) {
        let visit = if books.has_node(node) { Visit::Signed } else { outer };
        let earlier = self.visits[node.index()];
        if earlier >= visit {
            return;
        }
        self.visits[node.index()] = visit;
        let shape = geometry.shape(node);
        if shape.is_polygon() || shape.has_points() || shape == Shape::Curve {
            self.primitive_count += usize::from(earlier == Visit::Never);
            if visit == Visit::Unsigned {
                self.add_unsigned(node, geometry);
            }
        } else if shape != Shape::Link {
            for &child in geometry.children(node) {
                self.add_node(child, visit, geometry, books);
            }
        } else if let Some(target) = geometry.resolve(node) {
            self.add_node(target, visit, geometry, books);
        }
    }

    fn add_unsigned(&mut self, node: NodeId, geometry: &Geometry) {
        let mut leaf = node;
        while let Some(&child) = geometry.children(leaf).first() {
            leaf = child;
        }
        self.unsigned.push(Item { node, leaf, scope: self.scopes.len() - 1 });
    }
}

/// Whether the point only says where a prototype or a texture lies.
fn is_anchor(property: &Property) -> bool {
    matches!(property.term(), core::referencePoint | app::referencePoint)
}

/// An extension's own property holds it, or it has a class that is like none of the standard's.
fn is_extension_value(feature: &Feature, holder: &Property) -> bool {
    holder.name.is_extension() || feature.term() == Term::UNKNOWN
}
