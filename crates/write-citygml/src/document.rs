//! The start and the end of a document, and the members between them.

use cityconv_model::vocabulary::{core, gml, xsi};
use cityconv_model::{Books, Code, Findings, Header, Member, Module, Place, Property, marker};

use crate::deferred::Run;
use crate::features::Writer;
use crate::xml::{Spelling, Xml};

/// Encodes the parts of one CityGML document.
#[derive(Debug)]
pub struct Encoder {
    pub(crate) spelling: Spelling,
    header: Header,
}

/// Where one of the city model's own properties stands.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Position {
    BeforeMembers,
    AfterMembers,
}

impl Position {
    /// The schemas put what extensions add to the city model after its members.
    fn of(property: &Property) -> Self {
        if property.name.is_extension() || property.name == core::adeOfCityModel {
            Self::AfterMembers
        } else {
            Self::BeforeMembers
        }
    }
}

impl Encoder {
    /// An encoder for the version that the header speaks. `pretty` indents the elements.
    pub fn new(header: Header, pretty: bool) -> Self {
        let spelling = Spelling::new(header.model.version, &header.namespaces, pretty);
        Self { spelling, header }
    }

    /// Appends all that stands before the first member.
    pub fn head(&self, out: &mut Vec<u8>, findings: &mut Findings) {
        out.extend_from_slice(br#"<?xml version="1.0" encoding="UTF-8"?>"#);
        if let Some(is_north_first) = self.header.model.states_north_first {
            out.extend_from_slice(marker::axis_order_instruction(is_north_first).as_bytes());
        }
        let mut books = Books::default();
        let mut writer = self.writer(&self.header.model, out, 0, &mut books);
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
        self.model_properties(&mut writer, Position::BeforeMembers);
        self.report_replaced_characters(&writer, findings);
    }

    /// Appends a member.
    pub fn member(&self, member: &Member, out: &mut Vec<u8>, findings: &mut Findings) {
        self.member_but_runs(member, false, out, findings);
    }

    /// The same, but if it `may_defer`, the long runs of polygons are returned instead of written.
    pub(crate) fn member_but_runs(
        &self,
        member: &Member,
        may_defer: bool,
        out: &mut Vec<u8>,
        findings: &mut Findings,
    ) -> Vec<Run> {
        let mut writer = self.writer(member, out, 1, findings.books());
        writer.runs = may_defer.then(Vec::new);
        for property in &member.root.properties {
            // A line for each member makes line numbers and `grep` useful in compact output.
            writer.xml.break_line();
            writer.property(property);
        }
        let runs = writer.runs.unwrap_or_default();
        if writer.xml.has_replaced_characters {
            let place =
                member.features().next().map_or(Place::default(), |feature| feature.place());
            findings.add(Code::CharacterReplaced, place, "");
        }
        runs
    }

    /// Appends all that stands after the last member.
    pub fn tail(&self, out: &mut Vec<u8>, findings: &mut Findings) {
        let mut books = Books::default();
        let mut writer = self.writer(&self.header.model, out, 1, &mut books);
        self.model_properties(&mut writer, Position::AfterMembers);
        writer.xml.break_line();
        writer.xml.end(core::CityModel);
        self.report_replaced_characters(&writer, findings);
        out.push(b'\n');
    }

    fn writer<'a>(
        &'a self,
        member: &'a Member,
        out: &'a mut Vec<u8>,
        depth: usize,
        books: &'a mut Books,
    ) -> Writer<'a> {
        Writer::new(Xml::new(out, &self.spelling, depth), &member.geometry, books)
    }

    fn report_replaced_characters(&self, writer: &Writer, findings: &mut Findings) {
        if writer.xml.has_replaced_characters {
            findings.add(
                Code::CharacterReplaced,
                self.header.model.root.place(),
                "in the city model",
            );
        }
    }

    fn model_properties(&self, writer: &mut Writer, position: Position) {
        let root = &self.header.model.root;
        for property in writer.in_schema_order(root.term(), &root.properties) {
            if Position::of(property) == position {
                writer.xml.break_line();
                writer.property(property);
            }
        }
    }

    /// Pairs of a namespace and its schema, all separated by spaces.
    fn schema_locations(&self) -> String {
        let version = self.spelling.version;
        let mut pairs = Vec::new();
        for module in Module::all().filter(|module| module.is_in(version)) {
            if let Some(location) = module.schema_location(version) {
                pairs.extend([module.namespace(version), location.into()]);
            }
        }
        for (uri, location) in &self.header.schemas {
            pairs.extend([uri.as_str().into(), location.replace(' ', "%20").into()]);
        }
        pairs.join(" ")
    }
}
