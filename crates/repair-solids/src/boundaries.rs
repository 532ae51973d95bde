//! Gives new faces their boundary surfaces, and solids that were split off their parts.

use cityconv_model::vocabulary::{bldg, brid, tun};
use cityconv_model::{
    Feature, Member, Name, NodeId, Point, Property, Shape, SurfaceType, Term, Value, Version,
};
use foldhash::HashSet;
use glam::DVec3;

use crate::pieces::id_for;

/// A face that leans less than 10° from the vertical is a wall. This is the sine.
const WALL_LEAN: f64 = 0.173_648;

/// The classes of a whole and its part, and the property between them before and since 3.0.
const PARTS: [[Term; 4]; 3] = [
    [bldg::Building, bldg::BuildingPart, bldg::consistsOfBuildingPart, bldg::buildingPart],
    [brid::Bridge, brid::BridgePart, brid::consistsOfBridgePart, brid::bridgePart],
    [tun::Tunnel, tun::TunnelPart, tun::consistsOfTunnelPart, tun::tunnelPart],
];

/// The property and the class of the parts of an object, if it may have any.
pub(crate) fn part_terms(class: Term, version: Version) -> Option<(Term, Term)> {
    let [_, part, before, since] = *PARTS.iter().find(|row| row[..2].contains(&class))?;
    let property = if version == Version::V3 { since } else { before };
    version.class(class)?.slot(property).map(|_| (property, part))
}

/// Ground, wall or roof, by the normal of an open ring in local metres.
pub(crate) fn classify(ring: &[Point]) -> SurfaceType {
    let spoke = |point: Point| DVec3::from(point) - DVec3::from(ring[0]);
    let normal: DVec3 = ring.array_windows().map(|&[a, b]| spoke(a).cross(spoke(b))).sum();
    match normal.normalize_or_zero().z {
        up if up > WALL_LEAN => SurfaceType::Roof,
        up if up < -WALL_LEAN => SurfaceType::Ground,
        _ => SurfaceType::Wall,
    }
}

/// One of the solids that a solid became.
pub(crate) struct Body {
    /// `None` if it stays with its object.
    pub(crate) split_off: Option<NodeId>,
    pub(crate) polygons: HashSet<NodeId>,
    /// The polygons that no boundary surface has yet.
    pub(crate) unbounded: Vec<(NodeId, SurfaceType)>,
}

/// Lets an object follow the mending of the solid in its property with the value `root`.
pub(crate) fn follow(object: &mut Feature, root: NodeId, body: Body, member: &mut Member) {
    let holds_solid = |property: &&Property| property.geometry() == Some(root);
    let Some(holder) = object.properties.iter().find(holds_solid).cloned() else { return };
    let pattern = Pattern::of(object, &holder);
    let surfaces: Vec<Property> = body
        .unbounded
        .iter()
        .filter_map(|&(polygon, kind)| pattern.as_ref()?.surface(polygon, kind, member))
        .collect();
    let Some((solid, (name, class))) =
        body.split_off.zip(part_terms(object.term(), member.version))
    else {
        for surface in surfaces {
            insert(object, surface, member.version);
        }
        return;
    };
    let mut part = Feature::new(class).with_id(id_for(member, solid, "part"));
    part.line = object.line;
    let moved = object.take(|property| is_surface_among(property, &body.polygons, member));
    let own = Property { value: Value::Geometry(solid), ..holder };
    for property in [own].into_iter().chain(moved).chain(surfaces) {
        insert(&mut part, property, member.version);
    }
    insert(object, Property::new(name, part), member.version);
}

/// Whether it holds a boundary surface that shows some of these polygons and no others.
fn is_surface_among(property: &Property, polygons: &HashSet<NodeId>, member: &Member) -> bool {
    let Some(surface) = property.feature().filter(|child| child.is_surface()) else { return false };
    let mut shown = Vec::new();
    for root in surface.properties.iter().filter_map(Property::geometry) {
        member.geometry.primitives(root, &mut |polygon| shown.push(polygon.node));
    }
    !shown.is_empty() && shown.iter().all(|polygon| polygons.contains(polygon))
}

/// Adds a property at its place in the order of the schema.
fn insert(feature: &mut Feature, property: Property, version: Version) {
    let class = feature.term().class(version);
    let rank = |property: &Property| Some(class?.slot(property.term())?.rank);
    let is_earlier = |other: &Property| rank(other).is_some() && rank(other) <= rank(&property);
    let position = feature.properties.iter().rposition(is_earlier).map_or(0, |last| last + 1);
    feature.properties.insert(position, property);
}

/// How an object spells a boundary surface at the level of detail of a solid.
struct Pattern {
    holder: Name,
    class: Term,
    geometry: Property,
}

impl Pattern {
    fn of(object: &Feature, solid: &Property) -> Option<Self> {
        object.properties.iter().find_map(|holder| {
            let surface = holder.feature().filter(|child| child.is_surface())?;
            let is_alike = |own: &&Property| own.geometry().is_some() && own.lod() == solid.lod();
            let geometry = surface.properties.iter().find(is_alike)?.clone();
            let pattern = Self { holder: holder.name.clone(), class: surface.term(), geometry };
            pattern.class_of(SurfaceType::Wall).map(|_| pattern)
        })
    }

    fn class_of(&self, kind: SurfaceType) -> Option<Name> {
        use SurfaceType::*;
        let is_room = matches!(SurfaceType::of(self.class), Some(InteriorWall | Ceiling | Floor));
        let kind = match kind {
            Wall if is_room => InteriorWall,
            Roof if is_room => Ceiling,
            Ground if is_room => Floor,
            // An opening cannot bound an object.
            Window | Door => Wall,
            other => other,
        };
        let in_module = |module| Name::standard(module, kind.name());
        let names = [self.class.module(), cityconv_model::Module::Core].map(in_module);
        names.into_iter().find(|name| name.term() != Term::UNKNOWN)
    }

    fn surface(&self, polygon: NodeId, kind: SurfaceType, member: &mut Member) -> Option<Property> {
        let mut surface = Feature::new(self.class_of(kind)?);
        surface.id = Some(id_for(member, polygon, "surface"));
        let polygons = member.geometry.add(Shape::MultiSurface, &[polygon]);
        surface.properties.push(Property { value: polygons.into(), ..self.geometry.clone() });
        Some(Property::new(self.holder.clone(), surface))
    }
}
