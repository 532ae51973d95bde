//! Carriers: generic surfaces and objects that hold a geometry for a feature that cannot.

use cityconv_model::vocabulary::{Holds, core, generics, gml};
use cityconv_model::{
    Code, Dimension, Feature, Member, Module, Name, NodeId, Property, Shape, Term, Text, Value,
    Version, marker,
};
use compact_str::{ToCompactString, format_compact};

use super::fitter::Fitter;
use super::host::{Host, Unplaced};
use super::reshape;

/// The level of detail that a geometry without one gets where it must have one.
pub(super) const DEFAULT_LOD: u8 = 2;

pub(super) fn is_terrain_intersection(local: &str) -> bool {
    local.contains("TerrainIntersection")
}

/// The name of the attribute that tells where the geometry in the property `local` came from.
pub(super) fn source_marker(local: &str) -> Text {
    format_compact!("{}{local}", marker::SOURCE_OF)
}

impl Fitter<'_> {
    /// Keeps one of the host's own geometries in carriers.
    pub(super) fn carry_geometry(&mut self, host: &mut Host, property: Property) {
        self.findings.add(Code::GeometryMoved, host.at(property.line), &property.name);
        for carrier in self.carriers(&property) {
            self.place_carrier(host, carrier);
        }
    }

    /// The same for geometry in an extension or a structured value. It is not the host's own
    /// shape, so its carrier says what it was.
    pub(super) fn carry_foreign_geometry(
        &mut self,
        host: &mut Host,
        property: Property,
        owner: &Name,
    ) {
        if property.name.lod().is_none() && owner.is_extension() {
            self.keep_envelope(host, &property);
            let detail = format_args!("{} has no level of detail", property.name);
            self.findings.add(Code::GeometryLost, host.at(property.line), detail);
            return;
        }
        self.findings.add(Code::GeometryMoved, host.at(property.line), &property.name);
        for mut carrier in self.carriers(&property) {
            carrier.push_generic(marker::SOURCE_CLASS, &owner.to_compact_string());
            self.place_carrier(host, carrier);
        }
    }

    /// A lost geometry may have been all that told where the object is, and in which CRS.
    fn keep_envelope(&self, host: &mut Host, lost: &Property) {
        if host.feature.envelope().is_none()
            && host.class.slot(gml::boundedBy).is_some()
            && let Some(node) = lost.geometry()
            && let Some(envelope) = self.member.envelope_of(node)
        {
            host.feature.push(gml::boundedBy, Value::Envelope(Box::new(envelope)));
        }
    }

    /// A surface becomes a boundary of the host if it can. Any other carrier names its parent.
    fn place_carrier(&mut self, host: &mut Host, mut carrier: Feature) {
        if carrier.class == generics::GenericThematicSurface
            && host.class.slot(core::boundary).is_some()
        {
            host.feature.push(core::boundary, carrier);
            return;
        }
        if host.class.name() != core::CityModel {
            carrier.push_generic(marker::PARENT, &self.member.feature_id(host.feature));
        }
        host.unplaced.push(Unplaced::Object(carrier));
    }

    /// Generic features of the target that hold the geometry of a property.
    fn carriers(&mut self, property: &Property) -> Vec<Feature> {
        let Some(node) = property.geometry() else { return Vec::new() };
        let provenance = Provenance { property: &property.name, was_solid: false };
        if self.target < Version::V3 {
            return vec![provenance.carrier_up_to_v2(node)];
        }
        let mut carriers = Vec::new();
        for (dimension, part) in reshape::split(self.member, node) {
            provenance.add_carriers_in_v3(self.member, part, dimension, &mut carriers);
        }
        carriers
    }
}

/// What a carrier must record of a geometry, so that it can be restored.
#[derive(Clone, Copy)]
struct Provenance<'p> {
    property: &'p Name,
    /// Whether the carrier holds only the faces of what was a solid.
    was_solid: bool,
}

impl Provenance<'_> {
    fn lod(self) -> u8 {
        self.property.lod().unwrap_or(DEFAULT_LOD)
    }

    /// Up to 2.0, one generic object holds any geometry.
    fn carrier_up_to_v2(self, node: NodeId) -> Feature {
        let is_intersection = is_terrain_intersection(self.property.local());
        let role = if is_intersection { "TerrainIntersection" } else { "Geometry" };
        let name = Name::standard(Module::Generics, &format!("lod{}{role}", self.lod()));
        self.carrier(generics::GenericCityObject, name, node)
    }

    /// In 3.0, the class and the property depend on the dimension.
    fn add_carriers_in_v3(
        self,
        member: &mut Member,
        node: NodeId,
        dimension: Dimension,
        carriers: &mut Vec<Feature>,
    ) {
        let lod = self.lod().min(3);
        let mut coerced = |holds| reshape::coerce(member, node, dimension, holds).unwrap_or(node);
        match dimension {
            Dimension::Point => {
                for point in reshape::members_of_shape(member, node, Shape::Point) {
                    carriers.push(self.space("lod0Point", point));
                }
            }
            Dimension::Curve => {
                carriers.push(self.surface("lod0MultiCurve", coerced(Holds::MultiCurve)));
            }
            Dimension::Surface => {
                let local = format!("lod{lod}MultiSurface");
                carriers.push(self.surface(&local, coerced(Holds::MultiSurface)));
            }
            Dimension::Solid if lod > 0 => {
                carriers.push(self.space(&format!("lod{lod}Solid"), coerced(Holds::Solid)));
            }
            // LoD0 has no solids.
            Dimension::Solid => {
                let provenance = Self { was_solid: true, ..self };
                for solid in reshape::members_of_shape(member, node, Shape::Solid) {
                    member.geometry.set_shape(solid, Shape::MultiSurface);
                    carriers.push(provenance.surface("lod0MultiSurface", solid));
                }
            }
        }
    }

    fn surface(self, local: &str, node: NodeId) -> Feature {
        self.carrier(generics::GenericThematicSurface, Name::standard(Module::Core, local), node)
    }

    fn space(self, local: &str, node: NodeId) -> Feature {
        self.carrier(generics::GenericOccupiedSpace, Name::standard(Module::Core, local), node)
    }

    fn carrier(self, class: Term, name: Name, node: NodeId) -> Feature {
        if self.property.local() == name.local() {
            return Feature::new(class).with(name, node);
        }
        let marker = source_marker(name.local());
        let shape = if self.was_solid { " Solid" } else { "" };
        let mut carrier = Feature::new(class).with(name, node);
        carrier.push_generic(&marker, &format_compact!("{}{shape}", self.property));
        carrier
    }
}
