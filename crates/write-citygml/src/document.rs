//! The start and the end of a document, and the members between them.

use cityconv_model::vocabulary::{core, gml, xsi};
use cityconv_model::{Code, Findings, Header, Member, Module, Place, Property, Version};

use crate::features::Writer;
use crate::xml::{Spelling, Xml};

/// Encodes the parts of one CityGML document.
#[derive(Debug)]
pub struct Encoder {
    spelling: Spelling,
    header: Header,
}

impl Encoder {
    /// An encoder for the version that the header speaks. `pretty` indents the elements.
    pub fn new(header: Header, pretty: bool) -> Self {
        Self { spelling: Spelling::new(header.model.version, &header.namespaces, pretty), header }
    }

    /// Appends all that stands before the first member.
    pub fn head(&self, out: &mut Vec<u8>) {
        out.extend_from_slice(br#"<?xml version="1.0" encoding="UTF-8"?>"#);
        let mut writer = self.writer(&self.header.model, out, 0);
        writer.xml.break_line();
        writer.xml.start(core::CityModel);
        for (prefix, uri) in &self.spelling.declared {
            writer.xml.namespace(prefix, uri);
        }
        writer.xml.attribute(xsi::schemaLocation, &self.schema_locations());
        if let Some(id) = &self.header.model.root.id {
            writer.xml.attribute(gml::id, id);
        }
        writer.xml.close_tag();
        self.model_properties(&mut writer, false);
    }

    /// Appends a member.
    pub fn member(&self, member: &Member, out: &mut Vec<u8>, findings: &mut Findings) {
        let mut writer = self.writer(member, out, 1);
        for property in &member.root.properties {
            // A line for each member makes line numbers and `grep` useful in compact output.
            writer.xml.break_line();
            writer.property(property);
        }
        if writer.xml.replaced > 0 {
            let place =
                member.features().next().map_or(Place::default(), |feature| feature.place());
            findings.add(Code::CharacterReplaced, place, "");
        }
    }

    /// Appends all that stands after the last member.
    pub fn tail(&self, out: &mut Vec<u8>) {
        let mut writer = self.writer(&self.header.model, out, 1);
        self.model_properties(&mut writer, true);
        writer.xml.break_line();
        writer.xml.end(core::CityModel);
        out.push(b'\n');
    }

    fn writer<'a>(&'a self, member: &'a Member, out: &'a mut Vec<u8>, depth: usize) -> Writer<'a> {
        Writer::new(Xml::new(out, &self.spelling, depth), &member.geometry)
    }

    /// The schemas put what extensions add to the city model after its members.
    fn model_properties(&self, writer: &mut Writer, after_members: bool) {
        let is_late = |property: &Property| {
            property.name.is_extension() || property.name == core::adeOfCityModel
        };
        let root = &self.header.model.root;
        for property in writer.in_schema_order(root.term(), &root.properties) {
            if is_late(property) == after_members {
                writer.xml.break_line();
                writer.property(property);
            }
        }
    }

    fn schema_locations(&self) -> String {
        let version: Version = self.spelling.version;
        let modules = Module::all().filter(|module| module.is_in(version));
        let standard = modules.filter_map(|m| {
            Some(format!("{} {}", m.namespace(version), m.schema_location(version)?))
        });
        let extensions = self
            .header
            .schemas
            .iter()
            .map(|(uri, location)| format!("{uri} {}", location.replace(' ', "%20")));
        standard.chain(extensions).collect::<Vec<_>>().join(" ")
    }
}
