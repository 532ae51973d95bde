//! The targets of parameterized textures, and the appearances of implicit geometry.

use cityconv_model::vocabulary::{app, core, plain};
use cityconv_model::{Code, Feature, Findings, Member, Place, Property, Text, Value, ids};
use foldhash::HashMap;

pub(super) fn up(member: &mut Member, findings: &mut Findings) {
    // In 3.0 a parameterization is a value and cannot be linked.
    let is_linked = |property: &Property| {
        property.name == app::target && matches!(property.value, Value::Link(_))
    };
    let mut shared: HashMap<Text, Feature> = HashMap::default();
    if member.root.any_property(is_linked) {
        let named = member
            .features_by_id()
            .into_iter()
            .filter(|(_, f)| matches!(f.term(), app::TexCoordList | app::TexCoordGen));
        shared.extend(
            named.map(|(id, feature)| (id.into(), Feature { id: None, ..feature.clone() })),
        );
    }
    member.root.retain_properties(&mut |property| {
        let Some(uri) =
            (property.name == app::target).then(|| property.take_attribute(plain::uri)).flatten()
        else {
            return true;
        };
        let parameters = match std::mem::replace(&mut property.value, Value::Group(Vec::new())) {
            Value::Feature(parameters) => Some(*parameters),
            Value::Link(link) => ids::linked(&link).and_then(|id| shared.get(id)).cloned(),
            _ => None,
        };
        let Some(parameters) = parameters else {
            findings.add(
                Code::ValueLost,
                Place { object: None, line: property.line },
                format_args!("the texture target {uri} has no parameters"),
            );
            return false;
        };
        (property.name, property.value) =
            (app::textureParameterization.into(), association(&uri, parameters).into());
        true
    });
}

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
    rings.iter().for_each(|ring| parameters.push(app::ring, ring.as_str()));
    association.with(app::target, target).with(app::textureParameterization, parameters)
}

pub(super) fn down(feature: &mut Feature) {
    if feature.class == app::ParameterizedTexture {
        feature.properties.iter_mut().for_each(association_as_target);
    }
    let mut lifted = Vec::new();
    for implicit in feature.children_mut().filter(|child| child.class == core::ImplicitGeometry) {
        lifted.extend(implicit.take(|property| property.name == core::appearance));
    }
    feature.properties.append(&mut lifted);
}

fn association_as_target(property: &mut Property) {
    let Some(association) =
        property.feature_mut().filter(|feature| feature.class == app::TextureAssociation)
    else {
        return;
    };
    let Some(uri) = association.text(app::target).map(Text::from) else { return };
    let inner =
        association.take(|part| matches!(part.term(), app::target | app::textureParameterization));
    let Some(mut parameters) = inner
        .into_iter()
        .find_map(|part| if let Value::Feature(f) = part.value { Some(f) } else { None })
    else {
        return;
    };
    let rings = parameters.take(|part| part.name == app::ring);
    let lists =
        parameters.take(|part| part.name == app::textureCoordinates).into_iter().zip(&rings);
    parameters
        .properties
        .extend(lists.map(|(list, ring)| list.with(plain::ring, ring.text().unwrap_or_default())));
    parameters.properties.append(&mut association.properties);
    parameters.id = association.id.take();
    *property = Property {
        line: property.line,
        ..Property::new(app::target, *parameters).with(plain::uri, uri)
    };
}
