//! What an id is there for, and what each link asks of its target.

use cityconv_model::vocabulary::{Holds, core};
use cityconv_model::{Dimension, Shape, Term, Version};

use crate::conformance::{boundary_rule, integrity_clause};

/// Why a member names an id.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(super) enum Role {
    Defines(Object),
    Links(Link),
}

/// What has an id.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(super) enum Object {
    /// An extension's class is unknown.
    Feature(Term),
    Geometry(Shape),
}

/// A kind of link, apart from the id that it names.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(super) struct Link {
    pub(super) wanted: Wanted,
    pub(super) property: Term,
    pub(super) version: Version,
}

/// What a link asks for.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(super) enum Wanted {
    Anything,
    Class(Term),
    /// A boundary surface that this class may have.
    BoundaryOf(Term),
    Geometry(Holds),
    /// A part of a geometry.
    Part(Option<Dimension>),
    /// The target of surface data. The fact's tag stands for the theme, the side and the kind of data.
    AppearanceTarget,
    /// The ring that texture coordinates are for.
    Ring,
    /// A member of the group in the fact's tag.
    GroupMember,
    /// A feature that shares geometry with the one in the fact's tag.
    SharingFeature,
}

impl Wanted {
    /// Whether a rule compares the link with other links, which any member may have.
    pub(super) fn needs_join(self) -> bool {
        matches!(
            self,
            Self::AppearanceTarget | Self::Ring | Self::GroupMember | Self::SharingFeature
        )
    }
}

impl Link {
    /// Whether the link may lead to this object.
    pub(super) fn accepts(self, target: Object) -> bool {
        match target {
            Object::Feature(class) => self.accepts_feature(class),
            Object::Geometry(shape) => self.accepts_geometry(shape),
        }
    }

    fn accepts_feature(self, class: Term) -> bool {
        let is_a = |wanted| class.class(self.version).is_none_or(|class| class.is_a(wanted));
        match self.wanted {
            Wanted::Anything => true,
            Wanted::Class(wanted) => is_a(wanted),
            Wanted::GroupMember | Wanted::SharingFeature => is_a(core::AbstractCityObject),
            Wanted::BoundaryOf(owner) => {
                class == Term::UNKNOWN || boundary_rule(owner).is_none_or(|rule| rule.allows(class))
            }
            _ => false,
        }
    }

    fn accepts_geometry(self, shape: Shape) -> bool {
        match self.wanted {
            Wanted::Anything | Wanted::Part(None) => true,
            Wanted::Geometry(holds) => holds.accepts(shape),
            Wanted::Part(dimension) => shape.dimension() == dimension && !shape.is_aggregate(),
            Wanted::AppearanceTarget => shape.dimension() == Some(Dimension::Surface),
            Wanted::Ring => shape == Shape::LinearRing,
            _ => false,
        }
    }

    /// Where the standard says what the link may lead to.
    pub(super) fn clause(self) -> &'static str {
        match self.wanted {
            Wanted::AppearanceTarget => "OGC 12-019, 9.7 (9), (10), (12)",
            Wanted::Ring => "OGC 12-019, 9.7 (11)",
            _ => integrity_clause(self.property, self.version),
        }
    }
}
