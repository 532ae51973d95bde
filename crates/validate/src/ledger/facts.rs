//! Lists the ids that a member defines and links.

use cityconv_model::appearance::{is_surface_data, ring_lists, target_of};
use cityconv_model::vocabulary::{Kind, app, core, gml, grp};
use cityconv_model::{
    Dimension, Feature, Member, NodeId, Place, Property, Shape, Term, Value, ids, lexical,
};

use super::role::{Link, Object, Role, Wanted};
use crate::conformance::boundary_rule;

/// One id in a member.
#[derive(Clone, Copy, Debug)]
pub(super) struct Fact<'a> {
    pub(super) id: &'a str,
    line: u32,
    pub(super) role: Role,
    /// The rings of a polygon or the positions of a ring; for a texture, how many rings it has
    /// coordinates for, or how many numbers for one ring.
    pub(super) count: u32,
    /// What else a link must be compared by; see [`Wanted`].
    pub(super) tag: u64,
}

impl<'a> Fact<'a> {
    fn new(id: &'a str, line: u32, role: Role) -> Self {
        Self { id, line, role, count: 0, tag: 0 }
    }

    pub(super) fn place(&self) -> Place<'static> {
        Place { object: None, line: self.line }
    }
}

/// All facts of a member. Their order is always the same, so a position finds a fact again.
pub(super) struct Facts<'a> {
    member: &'a Member,
    is_citygml: bool,
    pub(super) list: Vec<Fact<'a>>,
    /// The positions of the links that lack their `#`.
    pub(super) without_hash: Vec<usize>,
}

/// What holds for a property because of the features around it.
#[derive(Clone, Copy, Default)]
struct Context<'a> {
    /// The hash of the nearest city object's id.
    object: u64,
    theme: &'a str,
}

impl<'a> Facts<'a> {
    pub(super) fn of(member: &'a Member, is_citygml: bool) -> Self {
        let mut facts = Self { member, is_citygml, list: Vec::new(), without_hash: Vec::new() };
        for property in &member.root.properties {
            facts.add_property(&member.root, property, Context::default());
        }
        facts
    }

    fn add_feature(&mut self, feature: &'a Feature, mut context: Context<'a>) {
        // In CityJSON, the id of a surface is a mere attribute.
        if let Some(id) = feature.id.as_deref()
            && (self.is_citygml || !feature.is_surface())
        {
            let class = if feature.class.is_extension() { Term::UNKNOWN } else { feature.term() };
            self.list.push(Fact::new(id, feature.line, Role::Defines(Object::Feature(class))));
            if !matches!(class, grp::Role | core::CityObjectRelation) {
                context.object = ids::hash(id);
            }
        }
        if feature.class == app::Appearance {
            context.theme = feature.text(app::theme).unwrap_or_default();
        }
        for property in &feature.properties {
            if is_surface_data(feature) {
                self.add_appearance_target(feature, property, context.theme);
            }
            self.add_property(feature, property, context);
        }
    }

    fn add_property(&mut self, owner: &'a Feature, property: &'a Property, context: Context<'a>) {
        let name = property.term();
        match &property.value {
            Value::Link(link) => {
                let role = self.links(self.wanted_feature(owner, name), name);
                self.add_link(link, property.line, role, context.object);
            }
            Value::Feature(feature) => {
                // A group that stands inside another can be part of a cycle like a linked one.
                if let Some(id) = feature.id.as_deref()
                    && name == grp::groupMember
                    && feature.class == grp::CityObjectGroup
                {
                    let fact = Fact::new(id, property.line, self.links(Wanted::GroupMember, name));
                    self.list.push(Fact { tag: context.object, ..fact });
                }
                self.add_feature(feature, context);
            }
            Value::Group(parts) => {
                for part in parts {
                    self.add_property(owner, part, context);
                }
            }
            Value::Geometry(node) => {
                let wanted = match self.slot_kind(owner, name) {
                    Some(Kind::Geometry(holds)) => Wanted::Geometry(holds),
                    _ => Wanted::Part(None),
                };
                self.add_node(*node, wanted, name);
            }
            _ => {}
        }
    }

    /// What a link in this property asks for.
    fn wanted_feature(&self, owner: &Feature, property: Term) -> Wanted {
        if property == grp::groupMember {
            Wanted::GroupMember
        } else if owner.class == core::CityObjectRelation
            && owner.text(core::relationType) == Some("shared")
        {
            Wanted::SharingFeature
        } else if property == core::cityObjectMember {
            Wanted::Class(core::AbstractCityObject)
        } else if property.local() == gml::boundedBy.local()
            && boundary_rule(owner.term()).is_some()
        {
            Wanted::BoundaryOf(owner.term())
        } else if let Some(Kind::Object(class)) = self.slot_kind(owner, property) {
            Wanted::Class(class)
        } else {
            Wanted::Anything
        }
    }

    fn slot_kind(&self, owner: &Feature, property: Term) -> Option<Kind> {
        let class = owner.term().class(self.member.version)?;
        Some(class.slot(property)?.kind)
    }

    fn add_node(&mut self, node: NodeId, wanted: Wanted, property: Term) {
        let geometry = &self.member.geometry;
        let shape = geometry.shape(node);
        let line = geometry.line(node);
        if let Some(link) = geometry.reference(node)
            && !link.is_empty()
        {
            self.add_link(link, line, self.links(wanted, property), 0);
        }
        if let Some(id) = geometry.id(node) {
            let count = geometry.points(node).len() + geometry.children(node).len();
            let fact = Fact::new(id, line, Role::Defines(Object::Geometry(shape)));
            self.list.push(Fact { count: count as u32, ..fact });
        }
        for detail in geometry.details(node) {
            self.add_property(&self.member.root, detail, Context::default());
        }
        let part = Wanted::Part(dimension_of_parts(shape));
        for &child in geometry.children(node) {
            self.add_node(child, part, property);
        }
    }

    /// Adds the surface and the rings that the property names, if it is a target of surface data.
    fn add_appearance_target(&mut self, data: &'a Feature, property: &'a Property, theme: &str) {
        let Some(surface) = target_of(property) else { return };
        let mut rings = 0;
        if let Some(parameterization) = parameterization(property) {
            for (ring, coordinates) in ring_lists(parameterization) {
                let count = coordinates.split_ascii_whitespace().count() as u32;
                let fact = Fact::new(ring, property.line, self.links(Wanted::Ring, app::target));
                self.list.push(Fact { count, ..fact });
                rings += 1;
            }
        }
        let role = self.links(Wanted::AppearanceTarget, app::target);
        let fact = Fact::new(surface, property.line, role);
        self.list.push(Fact { count: rings, tag: surface_data_tag(data, theme), ..fact });
    }

    /// Adds a link, unless it leads into another document.
    fn add_link(&mut self, link: &'a str, line: u32, role: Role, tag: u64) {
        let Some(id) = ids::linked(link) else { return };
        if !link.trim_ascii_start().starts_with('#') {
            self.without_hash.push(self.list.len());
        }
        self.list.push(Fact { tag, ..Fact::new(id, line, role) });
    }

    fn links(&self, wanted: Wanted, property: Term) -> Role {
        Role::Links(Link { wanted, property, version: self.member.version })
    }
}

fn dimension_of_parts(shape: Shape) -> Option<Dimension> {
    if shape == Shape::Solid {
        Some(Dimension::Surface)
    } else if shape.is_polygon() {
        Some(Dimension::Curve)
    } else {
        shape.dimension()
    }
}

/// CityGML 3.0 wraps it in an association; earlier versions have it directly in the target.
fn parameterization(target: &Property) -> Option<&Feature> {
    let outer = target.feature()?;
    Some(outer.get(app::textureParameterization).and_then(Property::feature).unwrap_or(outer))
}

/// Equal for surface data that exclude each other: same theme, same side, same kind.
fn surface_data_tag(data: &Feature, theme: &str) -> u64 {
    let is_front = data.text(app::isFront).and_then(lexical::boolean).unwrap_or(true);
    let is_material = data.class == app::X3DMaterial;
    ids::hash(theme) << 2 | u64::from(is_front) << 1 | u64::from(is_material)
}
