//! Rewrites the deprecated `TexturedSurface` as an appearance.

use foldhash::HashMap;

use super::spelling;
use crate::vocabulary::{app, gml, plain, tex};
use crate::{Feature, Member, NodeId, Property, Shape, Term, Text, Value, ids, lexical};

/// The properties of a `Material` or `SimpleTexture`, and their counterparts.
const PROPERTIES: &[(Term, Term)] = &[
    (gml::description, gml::description),
    (gml::name, gml::name),
    (tex::ambientIntensity, app::ambientIntensity),
    (tex::diffuseColor, app::diffuseColor),
    (tex::emissiveColor, app::emissiveColor),
    (tex::specularColor, app::specularColor),
    (tex::shininess, app::shininess),
    (tex::transparency, app::transparency),
    (tex::textureMap, app::imageURI),
    (tex::textureType, app::textureType),
];

/// Turns each `TexturedSurface` into an orientable surface, and gives the first top-level feature
/// an appearance that makes it look the same. Returns the surfaces.
pub fn convert_textured_surfaces(member: &mut Member) -> Vec<NodeId> {
    let geometry = &member.geometry;
    let is_textured = |&node: &NodeId| geometry.shape(node) == Shape::TexturedSurface;
    let surfaces: Vec<NodeId> = geometry.nodes().filter(is_textured).collect();
    if surfaces.is_empty() {
        return surfaces;
    }
    let linkable = linkable_features(member, &surfaces);
    let mut own = Vec::new();
    let mut borrowed = Vec::new();
    for &surface in &surfaces {
        let list = if member.geometry.is_imported(surface) { &mut borrowed } else { &mut own };
        list.append(&mut convert_surface(member, surface, &linkable));
    }

    let version = member.version;
    if !borrowed.is_empty() {
        member.borrowed.push(spelling::new(version, "", borrowed));
    }
    if !own.is_empty()
        && let Some(feature) = member.root.children_mut().next()
    {
        feature.push(spelling::property(version), spelling::new(version, "", own));
    }
    surfaces
}

/// What a textured surface may link instead of holding it, by id.
fn linkable_features(member: &Member, surfaces: &[NodeId]) -> HashMap<Text, Feature> {
    let details = surfaces.iter().flat_map(|&surface| member.geometry.details(surface));
    let features = details.filter_map(Property::feature).chain(&member.borrowed);
    features.filter_map(|feature| Some((feature.id.clone()?, feature.clone()))).collect()
}

/// Makes the surface an orientable one, and returns its materials and textures.
fn convert_surface(
    member: &mut Member,
    surface: NodeId,
    linkable: &HashMap<Text, Feature>,
) -> Vec<Feature> {
    let details = member.geometry.details_mut(surface);
    let holders: Vec<Property> =
        details.extract_if(.., |detail| detail.name == tex::appearance).collect();
    let mut converted = Vec::new();
    for holder in &holders {
        let source = match &holder.value {
            Value::Link(link) => ids::linked(link).and_then(|id| linkable.get(id)),
            _ => holder.feature(),
        };
        let Some(source) = source else { continue };
        let is_on_back_of_base = holder.attribute(plain::orientation) == Some("-");
        let is_front = is_on_back_of_base == member.geometry.is_reversed(surface);
        let mut data = without_targets(source, is_front);
        add_targets(&mut data, member, surface, source);
        converted.push(data);
    }
    member.geometry.set_shape(surface, Shape::OrientableSurface);
    converted
}

/// The counterpart of a `Material` or `SimpleTexture`.
fn without_targets(source: &Feature, is_front: bool) -> Feature {
    let is_texture = source.class == tex::SimpleTexture;
    let mut data =
        Feature::new(if is_texture { app::ParameterizedTexture } else { app::X3DMaterial });
    data.line = source.line;
    if !is_front {
        data.push(app::isFront, "false");
    }
    for &(old, new) in PROPERTIES {
        for property in source.all(old) {
            data.push(new, property.value.clone());
        }
    }
    if let Some(repeats) = source.text(tex::repeat).and_then(lexical::boolean) {
        data.push(app::wrapMode, if repeats { "wrap" } else { "none" });
    }
    data
}

/// Targets each polygon of the surface. Polygons and rings get ids where they need them.
fn add_targets(data: &mut Feature, member: &mut Member, surface: NodeId, source: &Feature) {
    let mut polygons = Vec::new();
    member.geometry.primitives(surface, &mut |primitive| polygons.push(primitive.node));
    // One list covers all positions of all rings, in document order.
    let mut coordinates =
        source.text(tex::textureCoordinates).unwrap_or_default().split_ascii_whitespace();
    for polygon in polygons {
        let id = member.geometry_id(polygon);
        if data.class == app::X3DMaterial {
            data.push(app::target, ids::link_to(&id).as_str());
            continue;
        }
        let mut rings = Vec::new();
        for ring in member.geometry.children(polygon).to_vec() {
            let count = 2 * member.geometry.points(ring).len();
            let list: Vec<&str> = coordinates.by_ref().take(count).collect();
            rings.push((member.geometry_id(ring), list.join(" ")));
        }
        let rings = rings.iter().map(|(ring, list)| (ring.as_str(), list.as_str()));
        data.properties.push(spelling::texture_target(&id, rings));
    }
}
