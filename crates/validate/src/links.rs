//! The ids that a member defines and names, and what each link asks of its target.

use cityconv_model::appearance::{is_surface_data, ring_lists, target_of};
use cityconv_model::vocabulary::{Holds, Kind, app, core, gml, grp};
use cityconv_model::{
    Code, Dimension, Feature, Member, NodeId, Property, Shape, Term, Value, Version, ids, lexical,
};

use crate::conformance::{boundary_rule, integrity_clause};

/// What has an id.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(crate) enum Thing {
    /// An extension's class is unknown.
    Feature(Term),
    Geometry(Shape),
}

/// What a link asks for.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(crate) enum Wanted {
    Anything,
    Class(Term),
    /// A boundary surface that this class may have.
    BoundaryOf(Term),
    Geometry(Holds),
    /// A part of a geometry.
    Part(Option<Dimension>),
    /// A surface to paint. The fact's tag stands for the theme, the side and the kind of coat.
    Painted,
    /// The ring that texture coordinates are for.
    Ring,
    /// A member of the group in the fact's tag.
    GroupMember,
    /// A feature that shares geometry with the one in the fact's tag.
    Sharer,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(crate) enum Role {
    Defines(Thing),
    /// The term is that of the property, by which the clause is found.
    Links(Wanted, Term, Version),
}

/// One id in a member.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fact<'a> {
    pub(crate) id: &'a str,
    pub(crate) line: u32,
    pub(crate) role: Role,
    /// The rings of a polygon or the positions of a ring; for a texture, how many it has coordinates for.
    pub(crate) count: u32,
    pub(crate) tag: u64,
}

impl Wanted {
    /// The rule that a link to this thing breaks.
    pub(crate) fn fault(self, target: Thing, version: Version) -> Option<Code> {
        let is_a = |term: Term, wanted| term.class(version).is_none_or(|class| class.is_a(wanted));
        let fits = match (self, target) {
            (Self::Anything, _) => true,
            (Self::Class(wanted), Thing::Feature(class)) => is_a(class, wanted),
            (Self::GroupMember | Self::Sharer, Thing::Feature(class)) => {
                is_a(class, core::AbstractCityObject)
            }
            (Self::BoundaryOf(owner), Thing::Feature(class)) => {
                class == Term::UNKNOWN || boundary_rule(owner).is_none_or(|rule| rule.allows(class))
            }
            (Self::Geometry(holds), Thing::Geometry(shape)) => holds.accepts(shape),
            (Self::Part(dimension), Thing::Geometry(shape)) => {
                dimension.is_none() || shape.dimension() == dimension && !shape.is_aggregate()
            }
            (Self::Painted, Thing::Geometry(shape)) => {
                shape.dimension() == Some(Dimension::Surface)
            }
            (Self::Ring, Thing::Geometry(shape)) => shape == Shape::LinearRing,
            _ => false,
        };
        (!fits).then_some(Code::LinkWrongClass)
    }

    pub(crate) fn clause(self, property: Term, version: Version) -> &'static str {
        match self {
            Self::Painted => "OGC 12-019, 9.7 (9), (10), (12)",
            Self::Ring => "OGC 12-019, 9.7 (11)",
            _ => integrity_clause(property, version),
        }
    }
}

/// All facts of a member, always in the same order, and the links that lack their `#`.
pub(crate) struct Facts<'a> {
    member: &'a Member,
    is_citygml: bool,
    pub(crate) list: Vec<Fact<'a>>,
    pub(crate) without_hash: Vec<usize>,
}

/// What holds for a property because of the features around it.
#[derive(Clone, Copy, Default)]
struct Context<'a> {
    /// The hash of the nearest city object's id.
    object: u64,
    theme: &'a str,
}

impl<'a> Facts<'a> {
    pub(crate) fn of(member: &'a Member, is_citygml: bool) -> Self {
        let mut facts = Self { member, is_citygml, list: Vec::new(), without_hash: Vec::new() };
        member
            .root
            .properties
            .iter()
            .for_each(|property| facts.property(&member.root, property, Context::default()));
        facts
    }

    fn feature(&mut self, feature: &'a Feature, mut context: Context<'a>) {
        // In CityJSON, the id of a surface is a mere attribute.
        if let Some(id) = feature.id.as_deref().filter(|_| self.is_citygml || !feature.is_surface())
        {
            let class = if feature.class.is_extension() { Term::UNKNOWN } else { feature.term() };
            self.list.push(Fact {
                id,
                line: feature.line,
                role: Role::Defines(Thing::Feature(class)),
                count: 0,
                tag: 0,
            });
            if !matches!(class, grp::Role | core::CityObjectRelation) {
                context.object = ids::hash(id);
            }
        }
        if feature.class == app::Appearance {
            context.theme = feature.text(app::theme).unwrap_or_default();
        }
        for property in &feature.properties {
            if is_surface_data(feature) {
                self.target(feature, property, context.theme);
            }
            self.property(feature, property, context);
        }
    }

    fn property(&mut self, owner: &'a Feature, property: &'a Property, context: Context<'a>) {
        let (name, line) = (property.term(), property.line);
        let kind = || {
            owner
                .term()
                .class(self.member.version)
                .and_then(|class| class.slot(name))
                .map(|slot| slot.kind)
        };
        match &property.value {
            Value::Link(link) => {
                let wanted = match kind() {
                    _ if name == grp::groupMember => Wanted::GroupMember,
                    _ if owner.class == core::CityObjectRelation
                        && owner.text(core::relationType) == Some("shared") =>
                    {
                        Wanted::Sharer
                    }
                    _ if name == core::cityObjectMember => Wanted::Class(core::AbstractCityObject),
                    _ if name.local() == gml::boundedBy.local()
                        && boundary_rule(owner.term()).is_some() =>
                    {
                        Wanted::BoundaryOf(owner.term())
                    }
                    Some(Kind::Object(class)) => Wanted::Class(class),
                    _ => Wanted::Anything,
                };
                self.link(link, line, wanted, name, context.object);
            }
            Value::Feature(feature) => {
                if let Some(id) = feature
                    .id
                    .as_deref()
                    .filter(|_| name == grp::groupMember && feature.class == grp::CityObjectGroup)
                {
                    self.push(id, line, Wanted::GroupMember, name, 0, context.object);
                }
                self.feature(feature, context);
            }
            Value::Group(parts) => {
                parts.iter().for_each(|part| self.property(owner, part, context))
            }
            Value::Geometry(node) => self.node(
                *node,
                if let Some(Kind::Geometry(holds)) = kind() {
                    Wanted::Geometry(holds)
                } else {
                    Wanted::Part(None)
                },
                name,
            ),
            _ => {}
        }
    }

    fn node(&mut self, node: NodeId, wanted: Wanted, property: Term) {
        let geometry = &self.member.geometry;
        let (shape, line) = (geometry.shape(node), geometry.line(node));
        geometry
            .reference(node)
            .filter(|link| !link.is_empty())
            .into_iter()
            .for_each(|link| self.link(link, line, wanted, property, 0));
        if let Some(id) = geometry.id(node) {
            let count = geometry.points(node).len() + geometry.children(node).len();
            self.list.push(Fact {
                id,
                line,
                role: Role::Defines(Thing::Geometry(shape)),
                count: count as u32,
                tag: 0,
            });
        }
        geometry
            .details(node)
            .iter()
            .for_each(|detail| self.property(&self.member.root, detail, Context::default()));
        let parts = match shape {
            Shape::Solid => Some(Dimension::Surface),
            _ if shape.is_polygon() => Some(Dimension::Curve),
            _ => shape.dimension(),
        };
        geometry
            .children(node)
            .iter()
            .for_each(|&child| self.node(child, Wanted::Part(parts), property));
    }

    fn target(&mut self, data: &'a Feature, property: &'a Property, theme: &str) {
        let Some(surface) = target_of(property) else { return };
        let outer = property.feature();
        let list = outer
            .and_then(|association| association.get(app::textureParameterization)?.feature())
            .or(outer);
        let mut rings = 0;
        for (ring, coordinates) in list.into_iter().flat_map(ring_lists) {
            self.push(
                ring,
                property.line,
                Wanted::Ring,
                app::target,
                coordinates.split_ascii_whitespace().count() as u32,
                0,
            );
            rings += 1;
        }
        let is_front = data.text(app::isFront).and_then(lexical::boolean).unwrap_or(true);
        let coat = ids::hash(theme) << 2
            | u64::from(is_front) << 1
            | u64::from(data.class == app::X3DMaterial);
        self.push(surface, property.line, Wanted::Painted, app::target, rings, coat);
    }

    fn link(&mut self, link: &'a str, line: u32, wanted: Wanted, property: Term, tag: u64) {
        if let Some(id) = ids::linked(link) {
            self.without_hash
                .extend((!link.trim_ascii_start().starts_with('#')).then_some(self.list.len()));
            self.push(id, line, wanted, property, 0, tag);
        }
    }

    fn push(
        &mut self,
        id: &'a str,
        line: u32,
        wanted: Wanted,
        property: Term,
        count: u32,
        tag: u64,
    ) {
        self.list.push(Fact {
            id,
            line,
            role: Role::Links(wanted, property, self.member.version),
            count,
            tag,
        });
    }
}
