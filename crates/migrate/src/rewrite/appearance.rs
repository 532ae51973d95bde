//! The targets of parameterized textures, and the appearances of implicit geometry.

use cityconv_model::vocabulary::{app, core, plain};
use cityconv_model::{Code, Feature, Findings, Member, Place, Property, Term, Text, Value, ids};
use foldhash::HashMap;

/// How much one member may grow by copies of associations. Further links become generic attributes.
const MAX_COPIED_BYTES: usize = 64 << 20;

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

/// Replaces each link to an association or a parameterization with a copy. Up to 2.0, a link cannot
/// say which surface it is for.
pub(super) fn copy_linked_associations(member: &mut Member) {
    let is_linked = |property: &Property| {
        property.name == app::textureParameterization && matches!(property.value, Value::Link(_))
    };
    if !member.root.any_property(is_linked) {
        return;
    }
    let linkable: HashMap<Text, Feature> = member
        .features_by_id()
        .into_iter()
        .filter(|(_, feature)| {
            matches!(feature.term(), app::TextureAssociation | app::TexCoordList | app::TexCoordGen)
        })
        .map(|(id, feature)| (id.into(), Feature { id: None, ..feature.clone() }))
        .collect();
    let mut room = MAX_COPIED_BYTES;
    // Children are asked first, so a copy is not searched for links, which may be circular.
    member.root.retain_properties(&mut |property| {
        if is_linked(property)
            && let Value::Link(link) = &property.value
            && let Some(original) = ids::linked(link).and_then(|id| linkable.get(id))
            && room > 0
        {
            original.visit_properties(&mut |part| {
                room = room.saturating_sub(size_of::<Property>() + part.text().map_or(0, str::len));
            });
            let mut copy = original.clone();
            copy.visit_mut(&mut |feature| feature.id = None);
            property.value = copy.into();
        }
        true
    });
}

/// Turns associations into targets, and gives an implicit geometry's appearances to its owner.
pub(super) fn down(feature: &mut Feature, findings: &mut Findings) {
    if feature.class == app::ParameterizedTexture {
        for property in &mut feature.properties {
            association_as_target(property, findings);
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

/// An association without a surface or parameters stays, and then takes a generic form.
fn association_as_target(property: &mut Property, findings: &mut Findings) {
    let Some(association) = property.feature_mut() else { return };
    if association.class != app::TextureAssociation {
        return;
    }
    let position = |name: Term, has_value: fn(&Property) -> bool, parts: &[Property]| {
        parts.iter().position(|part| part.name == name && has_value(part))
    };
    let parts = &mut association.properties;
    let Some(uri) = position(app::target, |part| part.text().is_some(), parts) else { return };
    let Some(inline) =
        position(app::textureParameterization, |part| part.feature().is_some(), parts)
    else {
        return;
    };
    let surface = Text::from(parts[uri].text().unwrap_or_default());
    let Value::Feature(mut parameters) = parts.remove(inline).value else { return };
    parts.remove(if uri > inline { uri - 1 } else { uri });
    rings_as_attributes(&mut parameters, &surface, findings);
    parameters.properties.append(parts);
    parameters.id = association.id.take().or(parameters.id);
    let target = Property::new(app::target, *parameters).with(plain::uri, surface);
    *property = Property { line: property.line, ..target };
}

/// In 3.0, the nth `ring` element belongs to the nth list of coordinates.
fn rings_as_attributes(parameters: &mut Feature, surface: &str, findings: &mut Findings) {
    let rings = parameters.take(|part| part.name == app::ring);
    let lists = parameters.take(|part| part.name == app::textureCoordinates);
    if lists.len() != rings.len() {
        let detail = format_args!(
            "{surface} has {} lists of texture coordinates for {} rings",
            lists.len(),
            rings.len()
        );
        findings.add(Code::AppearanceLost, parameters.place(), detail);
    }
    for (list, ring) in lists.into_iter().zip(&rings) {
        parameters.properties.push(list.with(plain::ring, ring.text().unwrap_or_default()));
    }
}
