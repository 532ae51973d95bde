//! Sets aside the geometry that CityJSON has no place for.
//!
//! A geometry property is copied into the carried set of its feature, and also stays where it is:
//! other geometry may link it, and the books want a signature for it. [`Parts`](crate::parts::Parts)
//! asks [`level_for`] again, and signs for what has no level.

use cityconv_migrate::{set_aside, set_aside_expanded};
use cityconv_model::vocabulary::{Class, core, dem};
use cityconv_model::{
    Code, Feature, Findings, Geometry, Implicit, Lod, Member, NodeId, Property, Shape, Version,
};

use crate::types::{self, Allows, Type};

/// Fills the carried sets of all objects and boundary surfaces in a member.
pub(crate) fn fill(member: &mut Member, findings: &mut Findings) {
    let Member { root, geometry, version, .. } = member;
    let mut walk = Walk { geometry, version: *version, findings };
    for feature in root.children_mut() {
        walk.object(feature, None);
    }
}

/// The level of detail at which CityJSON shows a geometry property, if it does so at all.
pub(crate) fn level_for(owner: &Feature, property: &Property) -> Option<Lod> {
    if property.name.local().ends_with("TerrainIntersection")
        || property.name.local().ends_with("TerrainIntersectionCurve")
    {
        return None;
    }
    // Only the geometry of a relief has no level in its name.
    property.lod().or_else(|| owner.stated_lod())
}

/// Whether the property holds a part or a boundary surface.
pub(crate) fn holds_city_object(property: &Property, version: Version) -> bool {
    property.feature().is_some_and(|child| {
        !property.name.is_extension()
            && child.term().class(version).is_some_and(Class::is_city_object)
    })
}

struct Walk<'a> {
    geometry: &'a mut Geometry,
    version: Version,
    findings: &'a mut Findings,
}

impl Walk<'_> {
    fn object(&mut self, feature: &mut Feature, parent: Option<Type>) {
        // Looking up the type of every wall would take time.
        let kind = (!feature.is_surface()).then(|| types::of(feature, parent));
        let mut has_library_object = false;
        // What is set aside is added behind these.
        for index in 0..feature.properties.len() {
            let property = &mut feature.properties[index];
            if property.name.is_extension() {
                continue;
            }
            if let Some(node) = property.geometry() {
                self.geometry_property(feature, index, node);
            } else if holds_city_object(property, self.version)
                && let Some(child) = property.feature_mut()
            {
                if child.is_surface() {
                    self.address_positions(child);
                }
                self.object(child, kind);
            } else if holds_implicit(property) {
                has_library_object |= places_library_object(property, self.geometry);
                let has_instances = kind.is_some_and(|kind| kind.allows == Allows::Anything)
                    && types::semantic(feature).is_none();
                if !has_instances && feature.properties[index].lod().is_some() {
                    let implicit = feature.properties[index].clone();
                    set_aside_expanded(feature, &implicit, self.geometry);
                }
            }
        }
        if has_library_object {
            for property in feature.take(|property| places_library_object(property, self.geometry))
            {
                self.carry(feature, property);
            }
        }
    }

    fn geometry_property(&mut self, feature: &mut Feature, index: usize, node: NodeId) {
        let property = &feature.properties[index];
        if level_for(feature, property).is_none() {
            let copy = property.clone();
            self.carry(feature, copy);
        } else if property.name == dem::tin
            && let Some(lines) = self.without_triangles(node)
        {
            let copy = Property { value: lines.into(), ..property.clone() };
            self.carry(feature, copy);
        }
    }

    /// A TIN with just the lines, the control points and the longest side of this one.
    fn without_triangles(&mut self, node: NodeId) -> Option<NodeId> {
        let parts: Vec<NodeId> = self.geometry.beside_triangles(node).collect();
        if parts.is_empty() {
            return None;
        }
        let details = self.geometry.details(self.geometry.resolve(node)?).to_vec();
        let tin = self.geometry.add(Shape::Tin, &parts);
        *self.geometry.details_mut(tin) = details;
        Some(tin)
    }

    /// A semantic surface has its address among its values, where no vertex can be named.
    fn address_positions(&mut self, surface: &mut Feature) {
        for address in surface.children_mut().filter(|child| child.class == core::Address) {
            for position in address.take(|property| property.name == core::multiPoint) {
                self.carry(address, position);
            }
        }
    }

    fn carry(&mut self, holder: &mut Feature, mut property: Property) {
        // CityJSON has no ids of geometry, so a link would lead nowhere.
        property.visit_mut(&mut |inner| {
            if let Some(node) = inner.geometry()
                && has_link(node, self.geometry)
            {
                inner.value = self.geometry.without_links(node).into();
            }
        });
        self.findings.add(Code::ContentCarried, holder.place().at(property.line), &property.name);
        set_aside(holder, property, self.geometry);
    }
}

fn holds_implicit(property: &Property) -> bool {
    property.feature().is_some_and(|feature| feature.class == core::ImplicitGeometry)
}

/// Whether it holds an implicit geometry whose shape is only in a file.
fn places_library_object(property: &Property, geometry: &Geometry) -> bool {
    let implicit = property.feature().and_then(|feature| Implicit::of(feature, geometry));
    !property.name.is_extension()
        && implicit.is_some_and(|implicit| implicit.prototype.is_none())
        && property.children().iter().any(|inner| inner.name == core::libraryObject)
}

fn has_link(node: NodeId, geometry: &Geometry) -> bool {
    geometry.shape(node) == Shape::Link
        || geometry.children(node).iter().any(|&child| has_link(child, geometry))
}
