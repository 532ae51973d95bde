//! Keeps a property that has no slot as a generic attribute.

use cityconv_model::vocabulary::{app, core};
use cityconv_model::{Code, Geometry, Literal, Property, Qualifier, Value, appearance, lexical};

use super::fitter::Fitter;
use super::host::Host;
use crate::generic_form::encode::as_generic;
use crate::mapping;

impl Fitter<'_> {
    /// Keeps a property as a generic attribute of the host. Geometry in it goes to generic objects.
    pub(super) fn carry(&mut self, host: &mut Host, mut property: Property, code: Code) {
        // A hook and the object in it say nothing themselves.
        if mapping::is_extension_hook(&property.name)
            && let Value::Feature(hook) = property.value
        {
            for inner in hook.properties {
                self.carry(host, inner, Code::ExtensionAsGeneric);
            }
            return;
        }
        self.findings.add(code, host.at(property.line), &property.name);
        if property.name.is_extension() {
            self.extract_standard_content(host, &mut property);
        } else {
            property.visit_mut(&mut |inner| points_as_value(inner, &self.member.geometry));
        }
        let owner = property.name.clone();
        let mut geometries = Vec::new();
        if let Some(generic) = as_generic(property, None, &mut geometries) {
            self.place_generic(host, generic);
        }
        for geometry in geometries {
            self.carry_foreign_geometry(host, geometry, &owner);
        }
    }

    /// Appearances in an extension pass to the host, and its implicit geometry becomes explicit.
    fn extract_standard_content(&mut self, host: &mut Host, extension: &mut Property) {
        let is_appearance = |part: &mut Property| {
            part.feature().is_some_and(|feature| feature.class == app::Appearance)
        };
        let mut appearances = Vec::new();
        extension.visit_mut(&mut |inner| {
            if let Some(copy) = self.explicit_copy(host, inner) {
                inner.value = copy.into();
            }
            if let Some(parts) = inner.children_mut()
                && host.class.is_city_object()
            {
                appearances.extend(parts.extract_if(.., is_appearance));
            }
        });
        for mut property in appearances {
            property.name = appearance::property(self.target).into();
            self.place_property(host, property);
        }
    }
}

/// The position of an address or the anchor of an implicit geometry is a value rather than a shape.
fn points_as_value(property: &mut Property, geometry: &Geometry) {
    if !matches!(property.term(), core::referencePoint | core::multiPoint) {
        return;
    }
    let Some(node) = property.geometry() else { return };
    let mut numbers = Vec::new();
    geometry.primitives(node, &mut |point| {
        numbers.extend(geometry.points(point.node).as_flattened());
    });
    let qualifier =
        geometry.srs_name(node).map_or(Qualifier::None, |name| Qualifier::CodeSpace(name.into()));
    property.value = Literal { text: lexical::format_numbers(numbers), qualifier }.into();
}
