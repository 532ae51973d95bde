//! Finds a property for each geometry.
//!
//! A geometry that its own slot does not accept is split by dimension. Each part then tries the
//! slots of its name, those of its level of detail, and a few special places, before a generic
//! feature carries it. A move that keeps the level of detail, the dimension and the role can be
//! undone by the same rule. Any other move leaves a `cityconv:source.…` attribute.

use cityconv_model::vocabulary::{Holds, Kind, Slot, bldg, gml, grp};
use cityconv_model::{
    Code, Dimension, Module, Name, NodeId, Property, Shape, SurfaceType, Term, Value, marker,
};
use compact_str::ToCompactString;

use super::carriers::{DEFAULT_LOD, is_terrain_intersection, source_marker};
use super::fitter::Fitter;
use super::host::{Host, Unplaced};
use super::reshape;
use crate::moved_geometry;

/// A geometry of one dimension, and the property that it came from.
#[derive(Clone, Copy)]
struct Part<'p> {
    node: NodeId,
    dimension: Dimension,
    source: &'p Name,
    line: u32,
}

impl Part<'_> {
    /// A property on the line that the part came from.
    fn property(self, name: impl Into<Name>, node: NodeId) -> Property {
        Property { line: self.line, ..Property::new(name, node) }
    }
}

impl Fitter<'_> {
    pub(super) fn place_geometry(&mut self, host: &mut Host, property: Property) {
        let Some(node) = property.geometry() else { return };
        let shape = reshape::resolved_shape(&self.member.geometry, node);
        let exact = host.free_slots(&property).find(|slot| accepts(slot, shape));
        if let Some(slot) = exact {
            self.fill_slot(host, slot, property);
            return;
        }
        let named: Vec<&Slot> = host.free_slots(&property).collect();
        for (dimension, node) in reshape::split(self.member, node) {
            let part = Part { node, dimension, source: &property.name, line: property.line };
            let is_placed = named.iter().any(|slot| self.put(host, slot, part))
                || self.put_at_same_lod(host, part)
                || self.put_as_surfaces(host, part)
                || self.put_at_other_lod(host, part);
            if !is_placed {
                self.move_out(host, part);
            }
        }
    }

    /// Puts the part into the slot, merged with what is there if need be. Like each `put_…`, it
    /// says whether it did.
    fn put(&mut self, host: &mut Host, slot: &Slot, part: Part) -> bool {
        let Some(holds) = holds(slot) else { return false };
        let is_free = host.has_room(slot);
        // A geometry that records its source must stay apart to find its way back.
        if !is_free
            && (host.feature.generic(&source_marker(slot.name.local())).is_some()
                || holds == Holds::Solid)
        {
            return false;
        }
        let Some(node) = reshape::coerce(self.member, part.node, part.dimension, holds) else {
            return false;
        };
        if is_free {
            host.feature.properties.push(part.property(slot.name, node));
            return true;
        }
        let mut properties = host.feature.properties.iter_mut();
        if let Some(present) = properties.find(|property| property.name == slot.name)
            && let Some(old) = present.geometry()
            && let Some(merged) = reshape::merge(self.member, old, node, holds)
        {
            present.value = merged.into();
            return true;
        }
        false
    }

    /// Puts the part into a slot for its own level of detail and role.
    fn put_at_same_lod(&mut self, host: &mut Host, part: Part) -> bool {
        let Some(lod) = part.source.lod() else { return false };
        let is_intersection = is_terrain_intersection(part.source.local());
        let suits = |slot: &&Slot| {
            slot.name.lod() == Some(lod)
                && is_terrain_intersection(slot.name.local()) == is_intersection
                && slot.name != bldg::lod0RoofEdge
        };
        host.class.slots().iter().filter(suits).any(|slot| self.put(host, slot, part))
    }

    /// A solid window or door is only a surface up to 2.0, so it keeps the faces of its solid.
    fn put_as_surfaces(&mut self, host: &mut Host, part: Part) -> bool {
        let lod = part.source.lod();
        let is_solid_of_surface =
            part.dimension == Dimension::Solid && SurfaceType::of(host.class.name()).is_some();
        if !is_solid_of_surface || lod.is_none() || !host.has_lod(lod) {
            return false;
        }
        let detail = format_args!("{} is now its faces", part.source);
        self.findings.add(Code::GeometryMoved, host.at(part.line), detail);
        for node in reshape::members_of_shape(self.member, part.node, Shape::Solid) {
            self.member.geometry.set_shape(node, Shape::MultiSurface);
            self.record_move(host, part.source, node);
            let local = part.source.local().replace("Solid", "MultiSurface");
            let faces = part.property(Name::standard(Module::Core, &local), node);
            host.offered.push(Unplaced::Geometry(faces));
        }
        true
    }

    /// Rooms and groups up to 2.0 have a place for one geometry, whatever its level of detail; and
    /// a group's geometry has none to find its place in 3.0 by.
    fn put_at_other_lod(&mut self, host: &mut Host, part: Part) -> bool {
        let slots = || host.class.slots().iter().filter(|slot| holds(slot).is_some());
        let may_become_lod4 = slots().all(|slot| slot.name.lod() == Some(4))
            && !is_terrain_intersection(part.source.local())
            && part.source.lod() >= Some(2);
        let suits = |slot: &&Slot| {
            if part.source.term() == grp::geometry {
                return slot.name.lod() == Some(DEFAULT_LOD);
            }
            may_become_lod4 || slot.name == grp::geometry && part.dimension >= Dimension::Surface
        };
        let free: Vec<&Slot> = slots().filter(suits).filter(|slot| host.has_room(slot)).collect();
        for slot in free {
            if self.put(host, slot, part) {
                let marker = source_marker(slot.name.local());
                host.feature.push_generic(&marker, &part.source.to_compact_string());
                let detail = format_args!("{} is now {}", part.source, slot.name);
                self.findings.add(Code::GeometryMoved, host.at(part.line), detail);
                return true;
            }
        }
        false
    }

    /// Hands a part that the host cannot hold to the object that it bounds, or to a generic one.
    fn move_out(&mut self, host: &mut Host, part: Part) {
        let property = part.property(part.source.clone(), part.node);
        let is_at_other_lod = SurfaceType::of(host.class.name()).is_some()
            && part.dimension == Dimension::Surface
            && !host.has_lod(part.source.lod());
        // A surface that has left its parent has nobody above it who could take the polygons.
        if !is_at_other_lod || host.feature.generic(marker::PARENT).is_some() {
            self.carry_geometry(host, property);
            return;
        }
        let is_recorded = self.record_move(host, part.source, part.node);
        let code = if is_recorded { Code::GeometryMoved } else { Code::SurfaceTypeLost };
        let detail = format_args!("{} of {}", part.source, host.class.name());
        self.findings.add(code, host.at(part.line), detail);
        host.unplaced.push(Unplaced::Geometry(property));
    }

    /// Notes that surfaces leave a property of the host, and says whether they can find back.
    fn record_move(&mut self, host: &mut Host, source: &Name, node: NodeId) -> bool {
        if self.moved.contains(&node) {
            return true;
        }
        let Some(record) = moved_geometry::record(self.member, source, node) else { return false };
        host.feature.properties.push(record.into());
        self.moved.insert(node);
        true
    }

    /// Geometries have few properties; those that GML 3.1 lacks become names.
    pub(super) fn fit_geometry_details(&mut self) {
        let Some(class) = self.target.class(gml::AbstractGML) else { return };
        let has_no_slot = |term: Term| {
            matches!(term, gml::identifier | gml::descriptionReference)
                && class.slot(term).is_none()
        };
        let geometry = &mut self.member.geometry;
        for node in geometry.nodes() {
            if !geometry.details(node).iter().any(|detail| has_no_slot(detail.term())) {
                continue;
            }
            let message = "the identifier of a geometry became a name";
            self.findings.add(Code::ValueAsGeneric, geometry.place(node), message);
            for detail in geometry.details_mut(node) {
                if has_no_slot(detail.term()) {
                    turn_into_name(detail);
                }
            }
        }
    }
}

fn turn_into_name(detail: &mut Property) {
    detail.name = gml::name.into();
    if let Value::Link(link) = &detail.value {
        detail.value = link.as_str().into();
    }
}

fn holds(slot: &Slot) -> Option<Holds> {
    if let Kind::Geometry(holds) = slot.kind { Some(holds) } else { None }
}

/// Whether a slot takes a geometry as it is. One of unknown shape is taken on trust.
fn accepts(slot: &Slot, shape: Option<Shape>) -> bool {
    match slot.kind {
        Kind::Any => true,
        Kind::Geometry(holds) => shape.is_none_or(|shape| holds.accepts(shape)),
        _ => false,
    }
}
