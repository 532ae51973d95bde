//! The targets of parameterized textures, and the appearances of implicit geometry.

use cityconv_model::vocabulary::{app, core, plain};
use cityconv_model::{Code, Feature, Findings, Member, Place, Property, Text, Value, ids};
use foldhash::HashMap;

/// Turns each target of a parameterized texture into a `TextureAssociation`.
pub(super) fn up(member: &mut Member, findings: &mut Findings) {
    let linkable = linkable_parameters(member);
    member.root.retain_properties(&mut |property| {
        if property.name != app::target {
            return true;
        }
        let Some(uri) = property.take_attribute(plain::uri) else { return true };
        let parameters = match std::mem::replace(&mut property.value, Value::Group(Vec::new())) {
            Value::Feature(parameters) => Some(*parameters),
            Value::Link(link) => ids::linked(&link).and_then(|id| linkable.get(id)).cloned(),
            _ => None,
        };
        let Some(parameters) = parameters else {
            let detail = format_args!("the texture target {uri} has no parameters");
            findings.add(Code::ValueLost, Place { object: None, line: property.line }, detail);
            return false;
        };
        property.name = app::textureParameterization.into();
        property.value = association(&uri, parameters).into();
        true
    });
}

/// Copies of the parameterizations by id, if any target links one. In 3.0 they cannot be linked.
fn linkable_parameters(member: &Member) -> HashMap<Text, Feature> {
    let is_linked = |property: &Property| {
        property.name == app::target && matches!(property.value, Value::Link(_))
    };
    if !member.root.any_property(is_linked) {
        return HashMap::default();
    }
    member
        .features_by_id()
        .into_iter()
        .filter(|(_, feature)| matches!(feature.term(), app::TexCoordList | app::TexCoordGen))
        .map(|(id, feature)| (id.into(), Feature { id: None, ..feature.clone() }))
        .collect()
}

/// In 3.0 a parameterization is a mere value, so its id and other properties go to the association.
fn association(target: &str, mut parameters: Feature) -> Feature {
    let mut association = Feature {
        id: parameters.id.take(),
        line: parameters.line,
        ..Feature::new(app::TextureAssociation)
    };
    association.properties = parameters
        .take(|property| !matches!(property.term(), app::textureCoordinates | app::worldToTexture));
    let rings: Vec<Text> = parameters
        .properties
        .iter_mut()
        .filter_map(|list| list.take_attribute(plain::ring))
        .collect();
    for ring in &rings {
        parameters.push(app::ring, ring.as_str());
    }
    association.with(app::target, target).with(app::textureParameterization, parameters)
}

/// Turns associations into targets, and gives an implicit geometry's appearances to its owner.
pub(super) fn down(feature: &mut Feature) {
    if feature.class == app::ParameterizedTexture {
        for property in &mut feature.properties {
            association_as_target(property);
        }
    }
    let mut appearances = Vec::new();
    for child in feature.children_mut() {
        if child.class == core::ImplicitGeometry {
            appearances.extend(child.take(|property| property.name == core::appearance));
        }
    }
    feature.properties.append(&mut appearances);
}

fn association_as_target(property: &mut Property) {
    let Some(association) = property.feature_mut() else { return };
    if association.class != app::TextureAssociation {
        return;
    }
    let Some(uri) = association.text(app::target).map(Text::from) else { return };
    let parts =
        association.take(|part| matches!(part.term(), app::target | app::textureParameterization));
    let parameters = parts.into_iter().find_map(|part| match part.value {
        Value::Feature(parameters) => Some(*parameters),
        _ => None,
    });
    let Some(mut parameters) = parameters else { return };
    rings_as_attributes(&mut parameters);
    parameters.properties.append(&mut association.properties);
    parameters.id = association.id.take();
    let target = Property::new(app::target, parameters).with(plain::uri, uri);
    *property = Property { line: property.line, ..target };
}

/// In 3.0, the nth `ring` element belongs to the nth list of coordinates.
fn rings_as_attributes(parameters: &mut Feature) {
    let rings = parameters.take(|part| part.name == app::ring);
    let lists = parameters.take(|part| part.name == app::textureCoordinates);
    for (list, ring) in lists.into_iter().zip(&rings) {
        parameters.properties.push(list.with(plain::ring, ring.text().unwrap_or_default()));
    }
}
