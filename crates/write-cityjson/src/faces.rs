//! The geometry of a city object, in the groups that CityJSON has types for.

use cityconv_model::appearance::SurfaceData;
use cityconv_model::{Implicit, NodeId, Point, Shape};

use crate::appearance::Kind;
use crate::types::Allows;

/// One use of a polygon.
pub(crate) struct Face<'a> {
    pub(crate) polygon: NodeId,
    pub(crate) is_reversed: bool,
    /// Where a prototype's polygon is placed.
    pub(crate) placement: Option<Box<Implicit>>,
    /// The index of its semantic surface among those of the object.
    pub(crate) surface: Option<usize>,
    /// What its front shows in each theme.
    pub(crate) themes: Box<[FaceAppearance<'a>]>,
    /// The same for its back; empty if that shows nothing.
    pub(crate) backs: Box<[FaceAppearance<'a>]>,
    /// Whether it looks the other way in its boundary surface.
    pub(crate) is_turned_in_surface: bool,
    /// Whether the object and a boundary surface have this very polygon.
    pub(crate) is_linked_with_surface: bool,
}

/// A side of a face.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Side {
    Front,
    Back,
}

/// One use of a curve.
pub(crate) struct Line {
    pub(crate) points: Vec<Point>,
    /// The index of its semantic surface among those of the object.
    pub(crate) surface: Option<usize>,
}

impl<'a> Face<'a> {
    pub(crate) fn has_appearance(&self) -> bool {
        self.themes.iter().any(FaceAppearance::shows_any)
    }

    pub(crate) fn shows(&self, side: Side, theme: usize, kind: Kind) -> Option<&SurfaceData<'a>> {
        let themes = if side == Side::Front { &self.themes } else { &self.backs };
        themes.get(theme)?.get(kind)
    }
}

/// What one side of a face shows in one theme.
#[derive(Clone, Copy, Default)]
pub(crate) struct FaceAppearance<'a> {
    pub(crate) material: Option<SurfaceData<'a>>,
    pub(crate) texture: Option<SurfaceData<'a>>,
}

impl<'a> FaceAppearance<'a> {
    pub(crate) fn shows_any(&self) -> bool {
        self.material.is_some() || self.texture.is_some()
    }

    fn get(&self, kind: Kind) -> Option<&SurfaceData<'a>> {
        match kind {
            Kind::Material => self.material.as_ref(),
            Kind::Texture => self.texture.as_ref(),
        }
    }
}

pub(crate) type Shell<'a> = Vec<Face<'a>>;
pub(crate) type Solid<'a> = Vec<Shell<'a>>;

/// The solids of one geometry property.
pub(crate) struct SolidGroup<'a> {
    pub(crate) solids: Vec<Solid<'a>>,
    /// The shape of the geometry that holds them.
    pub(crate) shape: Shape,
}

/// What an object has at one level of detail.
#[derive(Default)]
pub(crate) struct Level<'a> {
    pub(crate) solid_groups: Vec<SolidGroup<'a>>,
    /// The faces that are in no solid.
    pub(crate) faces: Vec<Face<'a>>,
    /// Whether those are exactly one composite surface.
    pub(crate) is_composite: bool,
    pub(crate) lines: Vec<Line>,
    pub(crate) points: Vec<Point>,
    /// The nodes of its curves and points.
    pub(crate) sources: Vec<NodeId>,
    /// The polygons that are left out because a face is their copy.
    pub(crate) repeats: Vec<NodeId>,
    /// The polygons of boundary surfaces, until they are matched with the object's own.
    pub(crate) boundary_faces: Vec<Face<'a>>,
}

impl Level<'_> {
    /// Takes out what a type cannot have, if there is any such geometry.
    pub(crate) fn take_disallowed(&mut self, allows: Allows) -> Option<Self> {
        let mut taken = Self::default();
        if !allows.solids() {
            taken.solid_groups = std::mem::take(&mut self.solid_groups);
        }
        if !allows.curves() {
            taken.lines = std::mem::take(&mut self.lines);
        }
        if !allows.points() {
            taken.points = std::mem::take(&mut self.points);
        }
        let is_empty =
            taken.solid_groups.is_empty() && taken.lines.is_empty() && taken.points.is_empty();
        if is_empty { None } else { Some(taken) }
    }

    /// Its solids, surfaces, curves and points, each as a level of their own.
    pub(crate) fn split_by_dimension(self) -> [Self; 4] {
        let Self { solid_groups, faces, is_composite, lines, points, sources, .. } = self;
        [
            Self { solid_groups, ..Self::default() },
            Self { faces, is_composite, ..Self::default() },
            Self { lines, sources, ..Self::default() },
            Self { points, ..Self::default() },
        ]
    }
}
