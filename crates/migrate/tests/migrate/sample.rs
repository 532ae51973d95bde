//! A member that is written as CityGML, and what becomes of it.

use cityconv_driver::Source;
use cityconv_io::Seekable;
use cityconv_migrate::{Lod4, migrate};
use cityconv_model::{Code, Feature, Findings, Member, NodeId, Property, Term, Version};
use cityconv_read_citygml::CityGml;

/// A triangle, for a property that needs any polygon.
pub(crate) const POLYGON: &str = "<gml:Polygon><gml:exterior><gml:LinearRing>
    <gml:posList>0 0 0 1 0 0 0 1 0 0 0 0</gml:posList>
    </gml:LinearRing></gml:exterior></gml:Polygon>";

/// A geometry property with a multi-surface of one surface.
pub(crate) fn multi_surface(property: &str, surface: &str) -> String {
    format!(
        "<{property}><gml:MultiSurface><gml:surfaceMember>{surface}</gml:surfaceMember>\
         </gml:MultiSurface></{property}>"
    )
}

/// A member with the findings of its latest migration.
pub(crate) struct Sample {
    pub(crate) member: Member,
    pub(crate) findings: Findings,
}

impl Sample {
    /// Reads one top-level feature of 2.0 or 3.0.
    pub(crate) fn read(version: Version, feature: &str) -> Self {
        let namespaces = namespaces(version);
        let text = format!(
            "<CityModel {namespaces}>\n<cityObjectMember>{feature}</cityObjectMember></CityModel>"
        );
        let source = CityGml::open(Seekable::from(text.into_bytes()), 1).unwrap();
        let mut findings = Findings::default();
        let mut cursor = source.read(source.chunks()[0].extent).unwrap();
        let (member, _) = cursor.next(&mut findings).unwrap().unwrap();
        Self { member, findings }
    }

    /// Reads a building with the id `b` and these properties.
    pub(crate) fn building(version: Version, properties: &str) -> Self {
        Self::read(version, &format!(r#"<bldg:Building gml:id="b">{properties}</bldg:Building>"#))
    }

    pub(crate) fn migrate(self, target: Version) -> Self {
        self.migrate_with(target, Lod4::default())
    }

    pub(crate) fn migrate_with(mut self, target: Version, lod4: Lod4) -> Self {
        self.findings = Findings::default();
        migrate(&mut self.member, target, lod4, &mut self.findings);
        self
    }

    /// The first top-level feature.
    pub(crate) fn feature(&self) -> &Feature {
        self.member.features().next().unwrap()
    }

    /// The code and detail of each finding.
    pub(crate) fn found(&self) -> Vec<(Code, &str)> {
        let listed = self.findings.listed().iter();
        listed.map(|finding| (finding.code, finding.detail.as_str())).collect()
    }

    /// The first surface of a feature's multi-surface.
    pub(crate) fn first_surface(&self, feature: &Feature, property: Term) -> NodeId {
        let aggregate = feature.get(property).unwrap().geometry().unwrap();
        self.member.geometry.children(aggregate)[0]
    }
}

/// The feature in the first property of this name.
pub(crate) fn child(feature: &Feature, property: Term) -> &Feature {
    feature.get(property).unwrap().feature().unwrap()
}

/// The name and text of each generic attribute.
pub(crate) fn generics(feature: &Feature) -> Vec<(&str, &str)> {
    let generics = feature.properties.iter().filter_map(Property::generic);
    generics.map(|generic| (generic.name.as_str(), generic.value.text.as_str())).collect()
}

fn namespaces(version: Version) -> String {
    let number = if version == Version::V3 { "3.0" } else { "2.0" };
    let gml = if version == Version::V3 { "gml/3.2" } else { "gml" };
    let mut text = format!(
        r#"xmlns="http://www.opengis.net/citygml/{number}" xmlns:gml="http://www.opengis.net/{gml}"
           xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:ade="urn:example:ade"
           xmlns:xal="urn:oasis:names:tc:ciq:xsdschema:xAL:2.0""#
    );
    for (prefix, module) in [
        ("app", "appearance"),
        ("bldg", "building"),
        ("con", "construction"),
        ("gen", "generics"),
        ("grp", "cityobjectgroup"),
        ("tex", "texturedsurface"),
        ("tran", "transportation"),
        ("tun", "tunnel"),
    ] {
        text += &format!(r#" xmlns:{prefix}="http://www.opengis.net/citygml/{module}/{number}""#);
    }
    text
}
