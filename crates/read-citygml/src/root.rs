//! What the start tag of the root says: the version, the namespaces and the schemas.

use cityconv_driver::Fault;
use cityconv_io::decode_utf8;
use cityconv_model::vocabulary::{core, xsi};
use cityconv_model::{Attribute, Code, Findings, Header, Member, Module, Place, Text, Version};

use crate::Result;
use crate::names::{Names, Spelling};
use crate::scan::Tag;
use crate::xml::{Element, Xml};

pub(crate) struct Root {
    pub(crate) names: Names,
    pub(crate) header: Header,
    /// False if the root is a single feature.
    pub(crate) is_model: bool,
}

impl Root {
    /// Fails if the tag is not the root of CityGML.
    pub(crate) fn read(tag: &Tag, findings: &mut Findings) -> Result<Self> {
        let mut names = Names::default();
        let text = decode_utf8(&tag.bytes);
        let mut xml = Xml::new(&text, tag.line, &mut names);
        let element = xml.open_scope()?;
        let (mut id, mut attributes) = (None, Vec::new());
        xml.attributes(&element, &mut id, &mut attributes)?;
        let Element { name, spelling, .. } = element;

        // A web feature service wraps the members in a collection of its own.
        let is_model = name.local() == core::CityModel.local()
            || name.local() == "FeatureCollection" && names.declared_version().is_some();
        let version = match (spelling, names.declared_version()) {
            (Spelling::Versioned(version), _) => version,
            (Spelling::Legacy, _) => Version::V1,
            (_, Some(version)) if is_model || name.is_extension() && id.is_some() => version,
            (Spelling::Bare, None) if is_model => Version::V2,
            _ => {
                let name = String::from_utf8_lossy(tag.name());
                let cause = format!("this is not CityGML: the root element is <{name}>");
                return Err(Fault::new(tag.line, cause));
            }
        };

        let place = Place { object: None, line: tag.line };
        if spelling == Spelling::Bare || is_model && name.is_extension() {
            findings.add(Code::NamespaceRepaired, place, name.local());
        }
        if let Some(uri) = names.foreign_gml(version) {
            findings.add(Code::NamespaceRepaired, place, uri);
        }

        let mut model = Member::new(version);
        model.root.line = tag.line;
        if is_model {
            model.root.id = id;
        }
        let namespaces = names.extensions();
        let schemas = extension_schemas(&attributes, &namespaces);
        let header = Header { model, srs_name: None, namespaces, schemas };
        Ok(Self { names, header, is_model })
    }
}

/// The URI and location of each schema in `xsi:schemaLocation` that a declared extension has.
fn extension_schemas(attributes: &[Attribute], namespaces: &[(Text, Text)]) -> Vec<(Text, Text)> {
    let Some(locations) = attributes.iter().find(|attribute| attribute.name == xsi::schemaLocation)
    else {
        return Vec::new();
    };
    let is_extension = |uri: &str| {
        Module::of_namespace(uri).is_none() && namespaces.iter().any(|(_, known)| known == uri)
    };
    let words: Vec<&str> = locations.value.split_ascii_whitespace().collect();
    let (pairs, _) = words.as_chunks();
    pairs
        .iter()
        .filter(|[uri, _]| is_extension(uri))
        .map(|&[uri, location]| (uri.into(), location.into()))
        .collect()
}
