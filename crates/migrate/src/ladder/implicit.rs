//! Expands implicit geometry that the target has no place for.

use cityconv_model::vocabulary::core;
use cityconv_model::{Code, Implicit, Module, Name, NodeId, Property, Value};

use super::{Homeless, Host, Ladder};

impl Ladder<'_> {
    /// An implicit geometry without a slot becomes explicit. One without a prototype is a value.
    pub(super) fn expand_implicit(&mut self, host: &mut Host, property: Property) {
        let Some((lod, copy)) = property.name.lod().zip(self.placed_copy(host, &property)) else {
            return self.carry(host, property, Code::ValueAsGeneric);
        };
        let name = Name::standard(Module::Generics, &format!("lod{lod}Geometry"));
        host.offered.push(Homeless::Geometry(Property {
            line: property.line,
            ..Property::new(name, copy)
        }));
        let is_placement =
            |part: &Property| part.geometry().is_some() || part.name == core::transformationMatrix;
        if let Value::Feature(mut rest) = property.value {
            rest.take(is_placement);
            if !rest.properties.is_empty() {
                self.carry(
                    host,
                    Property::new(core::ImplicitGeometry, *rest),
                    Code::ValueAsGeneric,
                );
            }
        }
    }

    /// The prototype in world coordinates, if the property has an LoD and an implicit geometry.
    pub(super) fn placed_copy(&mut self, host: &Host, property: &Property) -> Option<NodeId> {
        property.name.lod()?;
        let implicit = Implicit::of(property.feature()?, &self.member.geometry)?;
        let copy = self.member.copy_geometry(implicit.prototype?);
        self.findings.add(
            Code::ImplicitExpanded,
            host.feature.place().at(property.line),
            &property.name,
        );
        let (geometry, mut nodes) = (&mut self.member.geometry, Vec::new());
        geometry.visit(copy, &mut |node| nodes.push(node));
        for node in nodes {
            geometry.points_mut(node).iter_mut().for_each(|point| *point = implicit.place(*point));
            geometry.set_flat(node, false);
            geometry.set_srs_name(node, "");
        }
        Some(copy)
    }
}
