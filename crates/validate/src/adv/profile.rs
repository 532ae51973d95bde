//! The profiles, and the classes and geometries that each allows.

use cityconv_model::vocabulary::{app, bldg, core};
use cityconv_model::{Feature, Module, Term};

const LOD2_SURFACES: [Term; 3] = [bldg::RoofSurface, bldg::WallSurface, bldg::GroundSurface];

/// A profile that narrows CityGML down.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Profile {
    /// The AdV's block models.
    AdvLod1,
    /// The AdV's models with roofs.
    AdvLod2,
}

impl Profile {
    pub(super) fn clause(self) -> &'static str {
        match self {
            Self::AdvLod1 => "AdV profile, 2.8.1",
            Self::AdvLod2 => "AdV profile, 2.9.1",
        }
    }

    pub(super) fn required_solid(self) -> Term {
        match self {
            Self::AdvLod1 => bldg::lod1Solid,
            Self::AdvLod2 => bldg::lod2Solid,
        }
    }

    pub(super) fn required_surfaces(self) -> &'static [Term] {
        match self {
            Self::AdvLod1 => &[],
            Self::AdvLod2 => &LOD2_SURFACES,
        }
    }

    pub(super) fn allows_class(self, class: Term) -> bool {
        match class {
            bldg::Building | bldg::BuildingPart | core::Address => true,
            _ if self == Self::AdvLod1 => false,
            bldg::ClosureSurface | bldg::BuildingInstallation => true,
            _ => LOD2_SURFACES.contains(&class) || class.module() == Module::Appearance,
        }
    }

    pub(super) fn allows_geometry(self, owner: &Feature, property: Term) -> bool {
        match property {
            bldg::lod1Solid | bldg::lod1TerrainIntersection | core::multiPoint => true,
            _ if self == Self::AdvLod1 => false,
            bldg::lod2Solid
            | bldg::lod2TerrainIntersection
            | bldg::lod2Geometry
            | app::referencePoint => true,
            bldg::lod2MultiSurface => owner.is_surface(),
            _ => false,
        }
    }
}
