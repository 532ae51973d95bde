//! Expands implicit geometry that the target has no place for.

use cityconv_model::vocabulary::core;
use cityconv_model::{Code, Feature, Module, Name, NodeId, Property, Text, Value, marker};

use super::fitter::Fitter;
use super::host::{Host, Unplaced};
use crate::expanded::set_aside_expanded;

impl Fitter<'_> {
    /// An implicit geometry without a slot becomes explicit. One without a prototype is a value.
    pub(super) fn expand_implicit(&mut self, host: &mut Host, property: Property) {
        let Some((lod, copy)) = property.name.lod().zip(self.explicit_copy(host, &property)) else {
            self.carry(host, property, Code::ValueAsGeneric);
            return;
        };
        let name = Name::standard(Module::Generics, &format!("lod{lod}Geometry"));
        let explicit = Property { line: property.line, ..Property::new(name, copy) };
        host.offered.push(Unplaced::Geometry(explicit));

        let mut holder = Feature::new(core::ImplicitGeometry);
        // The rings of a mirror image have been turned round, so they no longer fit its prototype.
        let instance = property.feature().and_then(|feature| self.member.instance(feature));
        let is_turned = instance.is_some_and(|instance| self.member.is_turned(&instance));
        let is_carried =
            !is_turned && set_aside_expanded(&mut holder, &property, &mut self.member.geometry);
        for set in holder.properties.iter().filter_map(Property::generic) {
            self.place_generic(host, set.clone());
        }

        // What the copy does not express, such as a MIME type, is kept as a value.
        let Value::Feature(mut rest) = property.value else { return };
        rest.take(|part| part.geometry().is_some() || part.name == core::transformationMatrix);
        rest.take_generic(marker::IMPLIED_MATRIX);
        if rest.properties.is_empty() {
            return;
        }
        if is_carried {
            self.findings.add(Code::ContentCarried, host.at(property.line), &property.name);
        } else {
            self.carry(host, Property::new(core::ImplicitGeometry, *rest), Code::ValueAsGeneric);
        }
    }

    /// The prototype in world coordinates, if the property has an LoD and an implicit geometry.
    pub(super) fn explicit_copy(&mut self, host: &Host, property: &Property) -> Option<NodeId> {
        property.name.lod()?;
        let feature = property.feature()?;
        let implicit = self.member.instance(feature)?;
        let copy = if self.member.is_turned(&implicit) {
            self.member.copy_geometry_turned(implicit.prototype?)
        } else {
            self.member.copy_geometry(implicit.prototype?)
        };
        self.findings.add(Code::ImplicitExpanded, host.at(property.line), &property.name);

        let geometry = &mut self.member.geometry;
        let mut nodes = Vec::new();
        geometry.visit(copy, &mut |node| nodes.push(node));
        for node in nodes {
            for point in geometry.points_mut(node) {
                *point = implicit.place(*point);
            }
            geometry.set_flat(node, false);
            geometry.set_srs_name(node, "");
        }
        // The copy is in the CRS of the anchor.
        let anchor = geometry.resolve(feature.get(core::referencePoint)?.geometry()?)?;
        if let Some(name) = geometry.srs_name(anchor).map(Text::from) {
            geometry.set_srs_name(copy, &name);
        }
        Some(copy)
    }
}
