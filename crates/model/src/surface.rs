//! The types of boundary surface, across modules and versions.

use std::sync::LazyLock;

use crate::Term;
use crate::vocabulary::con;

macro_rules! surface_types {
    ($($variant:ident $name:literal $($alias:literal)*,)*) => {
        /// What a boundary surface is, whichever module or version defines it.
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
        pub enum SurfaceType { $(#[doc = concat!("`", $name, "`")] $variant,)* }

        const TYPES: &[(SurfaceType, &[&str])] = &[$((SurfaceType::$variant, &[$name, $($alias),*]),)*];
    };
}

surface_types! {
    Roof "RoofSurface",
    Wall "WallSurface",
    Ground "GroundSurface",
    Closure "ClosureSurface" "WaterClosureSurface",
    OuterCeiling "OuterCeilingSurface",
    OuterFloor "OuterFloorSurface",
    InteriorWall "InteriorWallSurface",
    Ceiling "CeilingSurface",
    Floor "FloorSurface",
    Window "Window" "WindowSurface",
    Door "Door" "DoorSurface",
    Water "WaterSurface",
    WaterGround "WaterGroundSurface",
    TrafficArea "TrafficArea",
    AuxiliaryTrafficArea "AuxiliaryTrafficArea",
    Marking "Marking",
    Hole "HoleSurface",
}

impl SurfaceType {
    /// The type of the surfaces of this class.
    pub fn of(class: Term) -> Option<Self> {
        static BY_TERM: LazyLock<Vec<Option<SurfaceType>>> = LazyLock::new(|| {
            let of = |term: Term| match term {
                // In 3.0, a window or door is a solid thing that such surfaces bound.
                con::Window | con::Door => None,
                _ => SurfaceType::named(term.local()),
            };
            Term::all().map(of).collect()
        });
        *BY_TERM.get(class.index())?
    }

    /// The type with this class name.
    pub fn named(name: &str) -> Option<Self> {
        let (surface_type, _) = TYPES.iter().find(|(_, names)| names.contains(&name))?;
        Some(*surface_type)
    }

    /// Its class name in 2.0, or in 3.0 if it is new there.
    pub fn name(self) -> &'static str {
        let (_, names) = TYPES[self as usize];
        names[0]
    }
}
