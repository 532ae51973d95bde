//! Gives geometry back its property and its shape.

use cityconv_model::vocabulary::{core, grp};
use cityconv_model::{
    Feature, Geometry, Member, Module, Name, Property, Qualifier, Shape, Text, Value, lexical,
    marker,
};

use crate::generic_form::names::standard_name;
use crate::rewrite::displaced;

/// Restores points that became numbers, and each geometry with a `cityconv:source.…` attribute.
pub(super) fn restore(member: &mut Member) {
    let Member { root, geometry, .. } = member;
    root.visit_properties_mut(&mut |property| restore_points(property, geometry));
    root.visit_mut(&mut |feature| {
        for (name, source) in source_markers(feature) {
            restore_source(feature, &name, &source, geometry);
        }
    });
}

/// The name and the value of each `cityconv:source.…` attribute.
fn source_markers(feature: &Feature) -> Vec<(Text, Text)> {
    let generics = feature.properties.iter().filter_map(Property::generic);
    generics
        .filter(|generic| generic.name.starts_with(marker::SOURCE_OF))
        .map(|generic| (generic.name.clone(), generic.value.text.clone()))
        .collect()
}

/// Follows one marker. Its value is the old property, and then the old shape if that was another.
fn restore_source(feature: &mut Feature, marker_name: &str, value: &str, geometry: &mut Geometry) {
    let (source, shape) = value.split_once(' ').unwrap_or((value, ""));
    let Some(source) = standard_name(source, None).filter(is_own_geometry) else { return };
    let local = &marker_name[marker::SOURCE_OF.len()..];
    let is_marked = |property: &&mut Property| {
        property.name.local() == local
            && property.geometry().is_some()
            && !displaced::is_marked(property)
    };
    let Some(property) = feature.properties.iter_mut().find(is_marked) else { return };
    property.name = source;
    if shape == "Solid"
        && let Some(node) = property.geometry()
        && geometry.shape(node) == Shape::MultiSurface
    {
        geometry.set_shape(node, Shape::Solid);
    }
    feature.take_generic(marker_name);
}

/// Whether a property holds geometry of the object itself. A carrier of any other stays as it is.
fn is_own_geometry(property: &Name) -> bool {
    property.lod().is_some()
        || property.term() == grp::geometry
        || property.module() == Some(Module::Relief)
}

fn restore_points(property: &mut Property, geometry: &mut Geometry) {
    if !matches!(property.term(), core::referencePoint | core::multiPoint) {
        return;
    }
    let Value::Literal(value) = &property.value else { return };
    let numbers = lexical::numbers(&value.text).unwrap_or_default();
    let (positions, _) = numbers.as_chunks();
    let points: Vec<_> =
        positions.iter().map(|&position| geometry.add_points(Shape::Point, [position])).collect();
    let Some(&first) = points.first() else { return };
    let node = if property.name == core::multiPoint {
        geometry.add(Shape::MultiPoint, &points)
    } else {
        first
    };
    if let Qualifier::CodeSpace(name) = &value.qualifier {
        geometry.set_srs_name(node, name);
    }
    property.value = node.into();
}
