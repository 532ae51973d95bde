//! Gives objects back their class, their parent and their geometry.

use cityconv_model::vocabulary::{bldg, core, generics, grp, plain};
use cityconv_model::{
    Feature, Geometry, Member, Module, Property, Qualifier, Shape, Text, Value, Version, lexical,
    marker,
};
use foldhash::{HashMap, HashSet};

use super::standard_name;

pub(super) fn restore_class(feature: &mut Feature) {
    let class = feature.generic(marker::SOURCE_CLASS).and_then(|class| standard_name(class, None));
    let Some(class) = class.filter(|class| {
        class.term().class(Version::V3).is_some_and(|class| class.is_city_object())
    }) else {
        return;
    };
    feature.take_generic(marker::SOURCE_CLASS);
    feature.class = class;
    if matches!(feature.term(), bldg::Storey | bldg::BuildingUnit) {
        restore_subdivision(feature);
    }
}

/// A storey's links became group members whose role names the property.
fn restore_subdivision(group: &mut Feature) {
    group.properties.retain_mut(|property| match property.term() {
        grp::parent => false,
        grp::groupMember => {
            let role = property.take_attribute(plain::role);
            // Members without a role moved out of the storey, and are on their way back.
            role.and_then(|role| standard_name(&role, None))
                .map(|name| property.name = name)
                .is_some()
        }
        _ => true,
    });
}

/// Gives each geometry with a `cityconv:source.…` attribute its old property and shape.
pub(super) fn restore_geometry(member: &mut Member) {
    let Member { root, geometry, .. } = member;
    root.visit_properties_mut(&mut |property| restore_points(property, geometry));
    root.visit_mut(&mut |feature| {
        let markers = feature
            .properties
            .iter()
            .filter_map(Property::generic)
            .filter(|g| g.name.starts_with(marker::SOURCE_OF));
        for (name, source) in
            markers.map(|g| (g.name.clone(), g.value.text.clone())).collect::<Vec<_>>()
        {
            let (source, shape) = source.split_once(' ').unwrap_or((&source, ""));
            let local = &name[marker::SOURCE_OF.len()..];
            let property = feature
                .properties
                .iter_mut()
                .find(|p| p.name.local() == local && p.geometry().is_some());
            let (Some(property), Some(source)) = (property, standard_name(source, None)) else {
                continue;
            };
            // A carrier of what was no geometry of the object itself stays as it is.
            if source.lod().is_none()
                && !matches!(source.term(), grp::geometry)
                && source.module() != Some(Module::Relief)
            {
                continue;
            }
            property.name = source;
            let shells = property
                .geometry()
                .filter(|&node| shape == "Solid" && geometry.shape(node) == Shape::MultiSurface);
            shells.into_iter().for_each(|node| geometry.set_shape(node, Shape::Solid));
            feature.take_generic(&name);
        }
    });
}

fn restore_points(property: &mut Property, geometry: &mut Geometry) {
    let (core::referencePoint | core::multiPoint, Value::Literal(value)) =
        (property.term(), &property.value)
    else {
        return;
    };
    let numbers = lexical::numbers(&value.text).unwrap_or_default();
    let points: Vec<_> = numbers
        .as_chunks()
        .0
        .iter()
        .map(|&point| geometry.add_points(Shape::Point, [point]))
        .collect();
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

/// Moves each object that names its parent back there, and dissolves the carriers of geometry.
pub(super) fn restore_nesting(root: &mut Feature) {
    let mut known = HashSet::<Text>::default();
    root.visit(&mut |feature| known.extend(feature.id.clone()));
    let mut away: HashMap<Text, Vec<Property>> = HashMap::default();
    let mut order = Vec::new();
    root.retain_properties(&mut |property| {
        let parent = property
            .feature()
            .and_then(|feature| feature.generic(marker::PARENT))
            .filter(|id| known.contains(*id));
        let Some(parent) = parent.map(Text::from) else { return true };
        order.push(parent.clone());
        away.entry(parent)
            .or_default()
            .push(std::mem::replace(property, Property::new(core::cityObjectMember, "")));
        false
    });
    bring_back(root, &mut away, 0);
    // Objects that name each other have no parent to return to.
    for property in order.iter().filter_map(|parent| away.remove(parent)).flatten() {
        root.push(core::cityObjectMember, property.value);
    }
}

fn bring_back(feature: &mut Feature, away: &mut HashMap<Text, Vec<Property>>, depth: usize) {
    /// A chain of parents must not nest deeper than a reader would.
    const MAX_DEPTH: usize = 50;
    let returning =
        feature.id.as_ref().filter(|_| depth < MAX_DEPTH).and_then(|id| away.remove(id));
    for property in returning.into_iter().flatten() {
        let Value::Feature(mut child) = property.value else { continue };
        child.take_generic(marker::PARENT);
        let name =
            child.take_generic(marker::SOURCE_PROPERTY).and_then(|name| standard_name(&name, None));
        feature.properties.push(Property {
            line: property.line,
            ..Property::new(name.unwrap_or(core::boundary.into()), *child)
        });
    }
    feature.children_mut().for_each(|child| bring_back(child, away, depth + 1));
    for carrier in feature.take(|property| {
        property.name == core::boundary && property.feature().is_some_and(is_carrier)
    }) {
        feature.properties.extend_from_slice(carrier.children());
    }
}

/// Whether a generic feature says nothing but that its parent has some geometry.
fn is_carrier(feature: &Feature) -> bool {
    matches!(
        feature.term(),
        generics::GenericThematicSurface
            | generics::GenericOccupiedSpace
            | generics::GenericCityObject
    ) && feature.id.is_none()
        && !feature.properties.is_empty()
        && feature.properties.iter().all(|property| property.geometry().is_some())
}
