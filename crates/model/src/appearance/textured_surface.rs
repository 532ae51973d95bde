//! Rewrites the deprecated `TexturedSurface` as an appearance.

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
/// an appearance that paints it the same. Returns the surfaces.
pub fn convert_textured_surfaces(member: &mut Member) -> Vec<NodeId> {
    let geometry = &member.geometry;
    let surfaces: Vec<NodeId> =
        geometry.nodes().filter(|&n| geometry.shape(n) == Shape::TexturedSurface).collect();
    if surfaces.is_empty() {
        return surfaces;
    }
    let mut named = foldhash::HashMap::<Text, Feature>::default();
    let inline = surfaces.iter().flat_map(|&n| geometry.details(n)).filter_map(Property::feature);
    named.extend(
        inline.chain(&member.borrowed).filter_map(|look| Some((look.id.clone()?, look.clone()))),
    );
    let (mut own, mut borrowed) = (Vec::new(), Vec::new());
    for &surface in &surfaces {
        let details = member.geometry.details_mut(surface);
        for look in
            details.extract_if(.., |detail| detail.name == tex::appearance).collect::<Vec<_>>()
        {
            let source = match &look.value {
                Value::Link(link) => ids::linked(link).and_then(|id| named.get(id)),
                _ => look.feature(),
            };
            let Some(source) = source else { continue };
            let is_front = (look.attribute(plain::orientation) == Some("-"))
                == member.geometry.is_reversed(surface);
            let list = if member.geometry.is_imported(surface) { &mut borrowed } else { &mut own };
            list.push(surface_data(member, surface, source, is_front));
        }
        member.geometry.set_shape(surface, Shape::OrientableSurface);
    }
    let version = member.version;
    if !borrowed.is_empty() {
        member.borrowed.push(super::new(version, "", borrowed));
    }
    if let Some(feature) = member.root.children_mut().next().filter(|_| !own.is_empty()) {
        feature.push(super::property(version), super::new(version, "", own));
    }
    surfaces
}

fn surface_data(member: &mut Member, surface: NodeId, source: &Feature, is_front: bool) -> Feature {
    let is_texture = source.class == tex::SimpleTexture;
    let mut data =
        Feature::new(if is_texture { app::ParameterizedTexture } else { app::X3DMaterial });
    data.line = source.line;
    if !is_front {
        data.push(app::isFront, "false");
    }
    for &(old, new) in PROPERTIES {
        source.all(old).for_each(|property| data.push(new, property.value.clone()));
    }
    if let Some(repeats) = source.text(tex::repeat).and_then(lexical::boolean) {
        data.push(app::wrapMode, if repeats { "wrap" } else { "none" });
    }
    let mut polygons = Vec::new();
    member.geometry.primitives(surface, &mut |primitive| polygons.push(primitive.node));
    // One list covers all positions of all rings, in document order.
    let mut coordinates =
        source.text(tex::textureCoordinates).unwrap_or_default().split_ascii_whitespace();
    for polygon in polygons {
        let id = member.geometry_id(polygon);
        if !is_texture {
            data.push(app::target, ids::link_to(&id).as_str());
            continue;
        }
        let mut rings = Vec::new();
        for ring in member.geometry.children(polygon).to_vec() {
            let list: Vec<&str> =
                coordinates.by_ref().take(2 * member.geometry.points(ring).len()).collect();
            rings.push((member.geometry_id(ring), list.join(" ")));
        }
        data.properties.push(super::texture_target(
            &id,
            rings.iter().map(|(ring, uv)| (ring.as_str(), uv.as_str())),
        ));
    }
    data
}
