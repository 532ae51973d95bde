//! Refined levels of detail, such as the 1.2 and 1.3 of CityJSON.

use crate::vocabulary::{dem, generics, grp, plain};
use crate::{Feature, Property, SurfaceType, Value};

/// A level of detail, perhaps refined.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub struct Lod {
    /// 0 to 4.
    pub level: u8,
    /// The digit after the point.
    pub refinement: Option<u8>,
}

impl Lod {
    /// Whether `other` is this level of detail, or a refinement of it.
    pub fn covers(self, other: Self) -> bool {
        self.level == other.level
            && self.refinement.is_none_or(|digit| other.refinement == Some(digit))
    }

    /// Reads `2` or `2.1`.
    pub fn parse(text: &str) -> Option<Self> {
        match *text.trim_ascii().as_bytes() {
            [level @ b'0'..=b'4'] => Some(Self { level: level - b'0', refinement: None }),
            [level @ b'0'..=b'4', b'.', digit @ b'0'..=b'9'] => {
                Some(Self { level: level - b'0', refinement: Some(digit - b'0') })
            }
            _ => None,
        }
    }
}

impl std::fmt::Display for Lod {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{}", self.level)?;
        if let Some(digit) = self.refinement {
            write!(f, ".{digit}")?;
        }
        Ok(())
    }
}

/// The levels of detail that a user asks for. Filters and exports both judge geometry by this.
#[derive(Clone, Copy, PartialEq, Eq, Default, Debug)]
pub enum LodChoice {
    /// Any level. A target that shows only one takes each object's highest.
    #[default]
    Any,
    /// This level, and its refinements.
    Only(Lod),
}

impl LodChoice {
    /// Whether geometry of this level is wanted. `None` stands for geometry without a level.
    pub fn admits(self, lod: Option<Lod>) -> bool {
        match self {
            Self::Any => true,
            Self::Only(wanted) => lod.is_some_and(|lod| wanted.covers(lod)),
        }
    }
}

impl From<Option<Lod>> for LodChoice {
    fn from(lod: Option<Lod>) -> Self {
        lod.map_or(Self::Any, Self::Only)
    }
}

impl Property {
    /// The level of detail in its name, refined by its `lod` attribute.
    pub fn lod(&self) -> Option<Lod> {
        let level = self.name.lod()?;
        let refined = self.attribute(plain::lod).and_then(Lod::parse);
        Some(Lod { level, refinement: refined.and_then(|lod| lod.refinement) })
    }

    /// Whether it links a boundary surface or an opening, instead of holding it.
    pub fn links_surface(&self) -> bool {
        const NAMES: [&str; 6] = [
            "boundedBy",
            "boundary",
            "opening",
            "fillingSurface",
            "trafficArea",
            "auxiliaryTrafficArea",
        ];
        matches!(self.value, Value::Link(_)) && NAMES.contains(&self.name.local())
    }
}

impl Feature {
    /// The level of detail of a relief, which states it in a value instead of in property names.
    pub fn stated_lod(&self) -> Option<Lod> {
        Lod::parse(self.text(dem::lod)?)
    }

    /// Whether it is a boundary surface, whose geometry counts as that of the object around it.
    pub fn is_surface(&self) -> bool {
        SurfaceType::of(self.term()).is_some() || self.class == generics::GenericThematicSurface
    }

    /// Calls `visit` for its properties and those of its boundary surfaces, each with its owner.
    pub fn visit_with_surfaces<'a>(&'a self, visit: &mut impl FnMut(&'a Feature, &'a Property)) {
        for property in &self.properties {
            if let Some(child) = property.feature()
                && child.is_surface()
                && property.name != grp::groupMember
            {
                child.visit_with_surfaces(visit);
            } else {
                visit(self, property);
            }
        }
    }
}
