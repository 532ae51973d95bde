//! Finds a property for each geometry.
//!
//! A move that keeps the level of detail, the dimension and the role can be undone by the same
//! rule. Any other move leaves a `cityconv:source.…` attribute.

use cityconv_model::vocabulary::{Holds, Kind, Slot, bldg, core, generics, gml, grp};
use cityconv_model::{
    Code, Dimension, Feature, Module, Name, NodeId, Property, Shape, SurfaceType, Term, Text,
    Value, Version, marker,
};
use compact_str::{ToCompactString, format_compact};

use super::{Homeless, Host, Ladder, reshape};
use crate::mapping;

/// A geometry of one dimension, and the property that it came from.
#[derive(Clone, Copy)]
struct Part<'p> {
    node: NodeId,
    dimension: Dimension,
    source: &'p Name,
    line: u32,
}

/// The level of detail that a geometry without one gets where it must have one.
const DEFAULT_LOD: u8 = 2;

fn is_terrain_intersection(local: &str) -> bool {
    local.contains("TerrainIntersection")
}

fn holds(slot: &Slot) -> Option<Holds> {
    if let Kind::Geometry(holds) = slot.kind { Some(holds) } else { None }
}

impl Ladder<'_> {
    pub(super) fn geometry(&mut self, host: &mut Host, property: Property) {
        let Some(node) = property.geometry() else { return };
        let shape =
            self.member.geometry.resolve(node).map(|target| self.member.geometry.shape(target));
        let named = || {
            mapping::slots_for(property.term(), property.name.local(), host.class)
                .filter(|slot| host.has_room(slot))
        };
        let accepts = |slot: &&Slot| {
            slot.kind == Kind::Any
                || holds(slot).is_some_and(|h| shape.is_none_or(|shape| h.accepts(shape)))
        };
        let exact = named().find(accepts);
        if let Some(slot) = exact {
            return self.settle(host, slot, property);
        }
        let named: Vec<&Slot> = named().collect();
        for (dimension, node) in reshape::split(self.member, node) {
            let part = Part { node, dimension, source: &property.name, line: property.line };
            let placed = named.iter().any(|slot| self.put(host, slot, part))
                || self.put_at_lod(host, part, property.name.lod())
                || self.put_as_surfaces(host, part)
                || self.put_elsewhere(host, part);
            if !placed {
                self.evict(host, part);
            }
        }
    }

    /// Puts the part into a slot for this level of detail and its own role.
    fn put_at_lod(&mut self, host: &mut Host, part: Part, lod: Option<u8>) -> bool {
        let role = is_terrain_intersection(part.source.local());
        let suits = |slot: &&Slot| {
            slot.name.lod() == lod
                && is_terrain_intersection(slot.name.local()) == role
                && slot.name != bldg::lod0RoofEdge
        };
        lod.is_some()
            && host.class.slots().iter().filter(suits).any(|slot| self.put(host, slot, part))
    }

    /// Puts the part into the slot, merged with what is there if need be.
    fn put(&mut self, host: &mut Host, slot: &Slot, part: Part) -> bool {
        let Some(holds) = holds(slot) else { return false };
        let is_free = host.has_room(slot);
        if !is_free
            && (host.feature.generic(&source_marker(slot.name)).is_some() || holds == Holds::Solid)
        {
            return false;
        }
        let Some(node) = reshape::coerce(self.member, part.node, part.dimension, holds) else {
            return false;
        };
        if is_free {
            host.feature
                .properties
                .push(Property { line: part.line, ..Property::new(slot.name, node) });
            return true;
        }
        let present =
            host.feature.properties.iter_mut().find(|property| property.name == slot.name);
        present.is_some_and(|present| {
            let merged =
                present.geometry().and_then(|old| reshape::merge(self.member, old, node, holds));
            merged.map(|merged| present.value = merged.into()).is_some()
        })
    }

    /// A solid window or door is only a surface up to 2.0, so it keeps the faces of its solid.
    fn put_as_surfaces(&mut self, host: &mut Host, part: Part) -> bool {
        let has_slot = host
            .class
            .slots()
            .iter()
            .any(|slot| slot.name.lod().is_some() && slot.name.lod() == part.source.lod());
        if part.dimension != Dimension::Solid
            || SurfaceType::of(host.class.name()).is_none()
            || !has_slot
        {
            return false;
        }
        self.findings.add(
            Code::GeometryMoved,
            host.feature.place().at(part.line),
            format_args!("{} is now its faces", part.source),
        );
        for node in reshape::members_of_shape(self.member, part.node, Shape::Solid) {
            self.member.geometry.set_shape(node, Shape::MultiSurface);
            let faces = Property {
                line: part.line,
                ..Property::new(
                    Name::standard(
                        Module::Core,
                        &part.source.local().replace("Solid", "MultiSurface"),
                    ),
                    node,
                )
            };
            host.offered.push(Homeless::Geometry(faces));
        }
        true
    }

    /// Rooms and groups up to 2.0 have a place for one geometry, whatever its level of detail; and
    /// a group's geometry has none to find its place in 3.0 by.
    fn put_elsewhere(&mut self, host: &mut Host, part: Part) -> bool {
        let slots = || host.class.slots().iter().filter(|slot| holds(slot).is_some());
        let is_only_lod4 = slots().all(|slot| slot.name.lod() == Some(4))
            && !is_terrain_intersection(part.source.local());
        let suits = |slot: &&Slot| match part.source.term() {
            grp::geometry => slot.name.lod() == Some(DEFAULT_LOD),
            _ => {
                slot.name == grp::geometry && part.dimension >= Dimension::Surface
                    || is_only_lod4 && part.source.lod() >= Some(2)
            }
        };
        let free: Vec<&Slot> = slots().filter(suits).filter(|slot| host.has_room(slot)).collect();
        let Some(slot) = free.into_iter().find(|slot| self.put(host, slot, part)) else {
            return false;
        };
        host.feature.push_generic(&source_marker(slot.name), &part.source.to_compact_string());
        self.findings.add(
            Code::GeometryMoved,
            host.feature.place().at(part.line),
            format_args!("{} is now {}", part.source, slot.name),
        );
        true
    }

    fn evict(&mut self, host: &mut Host, part: Part) {
        let property =
            Property { line: part.line, ..Property::new(part.source.clone(), part.node) };
        let has_lod = host.class.slots().iter().any(|slot| slot.name.lod() == part.source.lod());
        if SurfaceType::of(host.class.name()).is_some()
            && part.dimension == Dimension::Surface
            && !has_lod
        {
            self.findings.add(
                Code::SurfaceTypeLost,
                host.feature.place().at(part.line),
                format_args!("{} of {}", part.source, host.class.name()),
            );
            // A surface that has left its parent has nobody above it who could take the polygons.
            if host.feature.generic(marker::PARENT).is_none() {
                return host.homeless.push(Homeless::Geometry(property));
            }
        }
        self.carry_geometry(host, property);
    }

    /// The second rung: generic surfaces or objects that hold the geometry for the host.
    pub(super) fn carry_geometry(&mut self, host: &mut Host, property: Property) {
        self.findings.add(
            Code::GeometryMoved,
            host.feature.place().at(property.line),
            &property.name,
        );
        for carrier in self.carriers(&property) {
            self.lodge(host, carrier);
        }
    }

    /// The same for geometry in an extension or a structured value. It is not the host's own
    /// shape, so its carrier says what it was.
    pub(super) fn foreign_geometry(&mut self, host: &mut Host, property: Property, owner: &Name) {
        let is_lost = property.name.lod().is_none() && owner.is_extension();
        if is_lost && host.feature.envelope().is_none() && host.class.slot(gml::boundedBy).is_some()
        {
            // It may have been all that told where the object is, and in which CRS.
            let envelope = property.geometry().and_then(|node| self.member.envelope_of(node));
            envelope.into_iter().for_each(|envelope| {
                host.feature.push(gml::boundedBy, Value::Envelope(Box::new(envelope)))
            });
        }
        let place = host.feature.place().at(property.line);
        if is_lost {
            return self.findings.add(
                Code::GeometryLost,
                place,
                format_args!("{} has no level of detail", property.name),
            );
        }
        self.findings.add(Code::GeometryMoved, place, &property.name);
        for mut carrier in self.carriers(&property) {
            carrier.push_generic(marker::SOURCE_CLASS, &owner.to_compact_string());
            self.lodge(host, carrier);
        }
    }

    fn lodge(&mut self, host: &mut Host, mut carrier: Feature) {
        if carrier.class == generics::GenericThematicSurface
            && host.class.slot(core::boundary).is_some()
        {
            return host.feature.push(core::boundary, carrier);
        }
        if host.class.name() != core::CityModel {
            carrier.push_generic(marker::PARENT, &self.member.feature_id(host.feature));
        }
        host.homeless.push(Homeless::Object(carrier));
    }

    /// Generic features of the target that hold the geometry of a property.
    fn carriers(&mut self, property: &Property) -> Vec<Feature> {
        let Some(node) = property.geometry() else { return Vec::new() };
        let (source, lod) = (&property.name, property.name.lod().unwrap_or(DEFAULT_LOD));
        let target = self.target;
        let carrier = |class: Term, local: &str, node: NodeId, shape: &str| {
            let name = Name::standard(
                if target == Version::V3 { Module::Core } else { class.module() },
                local,
            );
            let mut carrier = Feature::new(class).with(name, node);
            if source.local() != local {
                carrier.push_generic(
                    &format_compact!("{}{local}", marker::SOURCE_OF),
                    &format_compact!("{source}{shape}"),
                );
            }
            carrier
        };
        if self.target < Version::V3 {
            let role = if is_terrain_intersection(source.local()) {
                "TerrainIntersection"
            } else {
                "Geometry"
            };
            return vec![carrier(
                generics::GenericCityObject,
                &format!("lod{lod}{role}"),
                node,
                "",
            )];
        }
        let (surface, object, lod) =
            (generics::GenericThematicSurface, generics::GenericOccupiedSpace, lod.min(3));
        let mut carriers = Vec::new();
        for (dimension, node) in reshape::split(self.member, node) {
            let mut as_held =
                |holds| reshape::coerce(self.member, node, dimension, holds).unwrap_or(node);
            match dimension {
                Dimension::Surface => carriers.push(carrier(
                    surface,
                    &format!("lod{lod}MultiSurface"),
                    as_held(Holds::MultiSurface),
                    "",
                )),
                Dimension::Curve => carriers.push(carrier(
                    surface,
                    "lod0MultiCurve",
                    as_held(Holds::MultiCurve),
                    "",
                )),
                Dimension::Solid if lod > 0 => carriers.push(carrier(
                    object,
                    &format!("lod{lod}Solid"),
                    as_held(Holds::Solid),
                    "",
                )),
                Dimension::Solid => {
                    for solid in reshape::members_of_shape(self.member, node, Shape::Solid) {
                        self.member.geometry.set_shape(solid, Shape::MultiSurface);
                        carriers.push(carrier(surface, "lod0MultiSurface", solid, " Solid"));
                    }
                }
                Dimension::Point => {
                    let points = reshape::members_of_shape(self.member, node, Shape::Point);
                    carriers.extend(
                        points.into_iter().map(|point| carrier(object, "lod0Point", point, "")),
                    );
                }
            }
        }
        carriers
    }
}

/// The name of the attribute that tells where the geometry in a property came from.
fn source_marker(property: Term) -> Text {
    format_compact!("{}{}", marker::SOURCE_OF, property.local())
}
