//! Finds classes and properties by their names, and the places that a class has for things.

use std::cmp::Reverse;

use cityconv_model::vocabulary::{Class, Kind, Slot, bldg, brid, core, dem, grp, tran, tun, wtr};
use cityconv_model::{Module, Shape, SurfaceType, Term, Version};

/// The versions that members are made in. The later one is only for classes that are new in it.
const VERSIONS: [Version; 2] = [Version::V2, Version::V3];

fn has_objects(class: &Class) -> bool {
    class.is_city_object() && !class.is_abstract()
}

/// The classes of city objects that have exactly this name in a version.
pub(crate) fn named_in(version: Version, name: &str) -> impl Iterator<Item = &'static Class> {
    let classes = Term::named(name).iter().filter_map(move |&term| version.class(term));
    classes.filter(|class| has_objects(class))
}

/// The class of city objects that has exactly this name.
pub(crate) fn named(name: &str) -> Option<Term> {
    VERSIONS.into_iter().find_map(|version| named_in(version, name).next()).map(Class::name)
}

/// Every class of city objects.
pub(crate) fn all() -> impl Iterator<Item = &'static Class> {
    VERSIONS.into_iter().flat_map(Version::classes).filter(|class| has_objects(class))
}

/// The property with a simple value that has this name in any letter case.
pub(crate) fn value_slot<'a>(class: &'a Class, name: &str) -> Option<&'a Slot> {
    let mut slots = class.slots().iter();
    slots.find(|slot| slot.name.local().eq_ignore_ascii_case(name) && slot.kind.is_literal())
}

/// The property that holds a geometry of this shape, at this level of detail or the nearest one.
pub(crate) fn geometry_slot(class: &Class, shape: Shape, level: u8) -> Option<Term> {
    let fits = |slot: &&Slot| {
        let name = slot.name.local();
        let is_special = name.ends_with("TerrainIntersection") || name == "extent";
        !is_special && matches!(slot.kind, Kind::Geometry(holds) if holds.accepts(shape))
    };
    // Of two that are as near, the finer one holds any shape, and LoD0 may have to be level.
    let distance = |slot: &&Slot| {
        let lod = slot.name.lod();
        (lod.map_or(u8::MAX, |lod| lod.abs_diff(level)), Reverse(lod))
    };
    class.slots().iter().filter(fits).min_by_key(distance).map(|slot| slot.name)
}

/// The property in which an object holds a part or a surface.
pub(crate) fn child_slot(parent: &Class, child: &Class) -> Option<Term> {
    let holds_child = |slot: &&Slot| match slot.kind {
        Kind::Object(core::AbstractCityObject) => slot.name == grp::groupMember,
        Kind::Object(class) => child.is_a(class),
        _ => false,
    };
    parent.slots().iter().find(holds_child).map(|slot| slot.name)
}

/// The class of the parts of a building, a bridge or a tunnel. Those have roofs and walls.
pub(crate) fn part_of(class: Term) -> Option<Term> {
    match class {
        bldg::Building | bldg::BuildingPart => Some(bldg::BuildingPart),
        brid::Bridge | brid::BridgePart => Some(brid::BridgePart),
        tun::Tunnel | tun::TunnelPart => Some(tun::TunnelPart),
        _ => None,
    }
}

/// The class of a top-level object that is known only from a part of it.
pub(crate) fn whole_of(part: Term) -> Term {
    const WHOLES: [Term; 5] =
        [bldg::Building, brid::Bridge, tun::Tunnel, tran::Road, dem::ReliefFeature];
    let module: Module = part.module();
    let whole = WHOLES.into_iter().find(|whole| whole.module() == module && *whole != part);
    whole.unwrap_or(grp::CityObjectGroup)
}

/// The surface that an object of this class has where a building would have this one.
pub(crate) fn surface_of(class: Term, on_building: SurfaceType) -> Option<SurfaceType> {
    match (class, on_building) {
        (wtr::WaterBody, SurfaceType::Roof) => Some(SurfaceType::Water),
        (wtr::WaterBody, _) => Some(SurfaceType::WaterGround),
        _ => part_of(class).map(|_| on_building),
    }
}
