//! Parses features and their properties, standard or not.
//!
//! What an element holds is decided by looking at it, not by the schema, so that misplaced and
//! unknown content is kept like any other.

use cityconv_driver::Fault;
use cityconv_io::limits;
use cityconv_model::vocabulary::{self, Class, Kind, app, core, gml, plain, xlink, xsi};
use cityconv_model::{
    Attribute, Code, Feature, Findings, LinkFault, Literal, Member, Module, Name, Namespace,
    NodeId, Place, Property, Qualifier, Term, Value, Version, ids,
};

use crate::coordinates::Positions;
use crate::names::Spelling;
use crate::xml::{Content, Element, Xml};
use crate::{Result, classes, generics, geometry};

const WFS: &str = "http://www.opengis.net/wfs";

pub(crate) struct Parser<'a> {
    pub(crate) xml: Xml<'a>,
    pub(crate) member: &'a mut Member,
    pub(crate) findings: &'a mut Findings,
    pub(crate) positions: Positions,
    /// The children of all open geometry elements.
    pub(crate) nodes: Vec<NodeId>,
    properties: usize,
    has_top_feature: bool,
    /// Whether an element of another version has been reported.
    mixes_versions: bool,
    /// Whether a link in an extension may turn out to name a geometry.
    has_untyped_links: bool,
}

impl<'a> Parser<'a> {
    pub(crate) fn new(xml: Xml<'a>, member: &'a mut Member, findings: &'a mut Findings) -> Self {
        let (positions, nodes) = (Positions::default(), Vec::new());
        Self {
            xml,
            member,
            findings,
            positions,
            nodes,
            properties: 0,
            has_top_feature: false,
            mixes_versions: false,
            has_untyped_links: false,
        }
    }

    /// Reads children of the city model into the member.
    pub(crate) fn read_all(mut self) -> Result<()> {
        let model = self.member.version.class(core::CityModel);
        while let Content::Child(_, element) = self.xml.trimmed_content()? {
            let mut property = if element.name.local().starts_with(char::is_uppercase) {
                let feature = self.feature(element, Some(core::AbstractCityObject))?;
                let is_appearance = feature.class == app::Appearance;
                Property::new(
                    if is_appearance { app::appearanceMember } else { core::cityObjectMember },
                    feature,
                )
            } else {
                self.property(element, model)?
            };
            if matches!(property.name.namespace(), Some(Namespace::Other { uri, .. }) if uri.starts_with(WFS))
            {
                match property.name.local() {
                    "member" => property.name = core::cityObjectMember.into(),
                    "boundedBy" => property.name = gml::boundedBy.into(),
                    _ => {}
                }
            }
            if property.name.local() == app::appearanceMember.local() {
                property.name = if self.member.version == Version::V3 {
                    core::appearanceMember
                } else {
                    app::appearanceMember
                }
                .into();
            }
            self.member.root.properties.push(property);
        }
        self.resolve_point_links();
        self.connect_links()
    }

    fn connect_links(&mut self) -> Result<()> {
        let Member { root, geometry, .. } = self.member;
        if self.has_untyped_links {
            let nodes: foldhash::HashSet<u64> =
                geometry.nodes_by_id().into_keys().map(ids::hash).collect();
            root.visit_properties_mut(&mut |property| {
                if let Value::Link(link) = &property.value
                    && property.name.is_extension()
                    && ids::linked(link).is_some_and(|id| nodes.contains(&ids::hash(id)))
                {
                    property.value = geometry.add_link(link, None).into();
                }
            });
        }
        self.member.connect_links(self.findings).map_err(|fault| {
            let (LinkFault::TooDeep(node) | LinkFault::TooLarge(node)) = fault;
            Fault::new(self.member.geometry.line(node), fault)
        })
    }

    pub(crate) fn property(
        &mut self,
        mut element: Element,
        owner: Option<&Class>,
    ) -> Result<Property> {
        self.count(&element)?;
        self.settle_property(&mut element, owner);
        if let Some(kind) = generics::kind_of_property(&element) {
            return self.old_generic(&element, kind);
        }
        let kind = owner.and_then(|class| class.slot(element.term())).map(|slot| slot.kind);
        let (id, mut attributes) = self.xml.attributes(&element)?;
        attributes.extend(id.map(|value| Attribute { name: gml::id.into(), value }));
        let Element { name, line, .. } = element;
        let mut property = Property { name, value: Value::Group(Vec::new()), attributes, line };
        property.value = match self.xml.content()? {
            Content::Text(text)
                if text.trim_ascii().is_empty() && property.attribute(xlink::href).is_some() =>
            {
                self.link(&mut property, kind)
            }
            Content::Text(text) => {
                Literal { text: text.into(), qualifier: qualifier(&mut property) }.into()
            }
            Content::Child(text, child) => self.children(&text, child, kind)?,
        };
        if matches!(
            property.term(),
            core::genericAttribute | vocabulary::generics::genericAttribute
        ) {
            generics::fold_new(&mut property);
        }
        Ok(property)
    }

    fn link(&mut self, property: &mut Property, kind: Option<Kind>) -> Value {
        let reference = property.take_attribute(xlink::href).unwrap_or_default();
        let reference = ids::unescaped(&reference).map_or(reference, Into::into);
        property.take_attribute(xlink::r#type);
        let by_name =
            || property.name.lod().is_some() && !property.name.local().contains("Implicit");
        if kind.map_or_else(by_name, |kind| matches!(kind, Kind::Geometry(_))) {
            let link = self.member.geometry.add_link(&reference, None);
            self.member.geometry.set_line(link, property.line);
            return link.into();
        }
        self.has_untyped_links |= property.name.is_extension();
        Value::Link(reference)
    }

    /// The value of a property that has child elements.
    fn children(&mut self, text: &str, first: Element, kind: Option<Kind>) -> Result<Value> {
        let owner = if let Some(Kind::Group(class)) = kind {
            class.class(self.member.version)
        } else {
            None
        };
        let mut parts: Vec<Property> = stray_text(text).into_iter().collect();
        let mut child = first;
        let last_text = loop {
            let part = self.part(child, owner, classes::expected(kind))?;
            match self.xml.trimmed_content()? {
                // By far the commonest case: one object and nothing else.
                Content::Text(text)
                    if parts.is_empty() && text.is_empty() && part.name == Term::ANONYMOUS =>
                {
                    return Ok(part.value);
                }
                Content::Text(text) => {
                    parts.push(part);
                    break text;
                }
                Content::Child(text, next) => {
                    parts.extend([part].into_iter().chain(stray_text(&text)));
                    child = next;
                }
            }
        };
        parts.extend(stray_text(&last_text));
        Ok(Value::Group(parts))
    }

    /// One child of a property: an object without a name of its own, or a property.
    fn part(
        &mut self,
        mut element: Element,
        owner: Option<&Class>,
        expected: Option<Term>,
    ) -> Result<Property> {
        if !element.name.local().starts_with(char::is_uppercase) {
            return self.property(element, owner);
        }
        self.settle_class(&mut element, expected);
        let line = element.line;
        let value = match geometry::shape_of(&element) {
            Some(shape) => self
                .geometry(element, shape, None)?
                .map_or(Value::Group(Vec::new()), Value::Geometry),
            None if element.name == gml::Envelope => self.envelope(&element)?,
            None if element.term() != Term::UNKNOWN || is_object(&element, expected) => {
                let mut feature = self.feature(element, expected)?;
                // An extension's element with a capital letter may still be plain text.
                if let [only] = &mut feature.properties[..]
                    && only.name == Term::ANONYMOUS
                    && only.text().is_some()
                    && feature.id.is_none()
                {
                    let value = std::mem::replace(&mut only.value, Value::Group(Vec::new()));
                    return Ok(Property {
                        name: feature.class,
                        value,
                        attributes: feature.attributes,
                        line,
                    });
                }
                feature.into()
            }
            None => return self.property(element, owner),
        };
        Ok(Property { line, ..Property::new(Term::ANONYMOUS, value) })
    }

    fn feature(&mut self, mut element: Element, expected: Option<Term>) -> Result<Feature> {
        self.count(&element)?;
        self.settle_class(&mut element, expected);
        let (id, mut attributes) = self.xml.attributes(&element)?;
        attributes.retain(|attribute| attribute.name != xsi::schemaLocation);
        if !std::mem::replace(&mut self.has_top_feature, true) {
            self.findings.enter_member(id.as_deref());
        }
        let class = element.term().class(self.member.version);
        let mut feature = Feature {
            class: element.name,
            id,
            properties: Vec::new(),
            attributes,
            line: element.line,
        };
        loop {
            match self.xml.trimmed_content()? {
                Content::Text(text) => break feature.properties.extend(stray_text(&text)),
                Content::Child(text, child) => {
                    feature.properties.extend(stray_text(&text));
                    feature.properties.push(self.property(child, class)?);
                }
            }
        }
        if feature.class.is_extension()
            && let Some(ancestor) = classes::ancestor(&feature, self.member.version, expected)
        {
            feature.class = feature.class.understood_as(ancestor);
        }
        Ok(feature)
    }

    fn settle_class(&mut self, element: &mut Element, expected: Option<Term>) {
        if self.is_unsettled(element)
            && (expected.is_some() || element.spelling == Spelling::Legacy)
        {
            let term = classes::class_named(element.name.local(), self.member.version, expected);
            self.rename(element, term);
        }
    }

    fn settle_property(&mut self, element: &mut Element, owner: Option<&Class>) {
        if self.is_unsettled(element) {
            let term = owner.and_then(|owner| classes::property_named(element.name.local(), owner));
            self.rename(element, term);
        }
    }

    /// Notes what a name's namespace says, and tells whether its module is still to be found.
    fn is_unsettled(&mut self, element: &mut Element) -> bool {
        match element.spelling {
            Spelling::Versioned(version) => {
                if version != self.member.version
                    && !std::mem::replace(&mut self.mixes_versions, true)
                {
                    let place = Place { object: None, line: element.line };
                    self.findings.add(
                        Code::NamespaceRepaired,
                        place,
                        format_args!("{} of {version} in {}", element.name, self.member.version),
                    );
                }
                self.member.version = self.member.version.max(version);
                element.term() == Term::UNKNOWN
            }
            Spelling::Undeclared => {
                self.rename(element, Some(element.term()).filter(|&term| term != Term::UNKNOWN));
                false
            }
            Spelling::Legacy | Spelling::Bare => true,
            Spelling::Other => false,
        }
    }

    fn rename(&mut self, element: &mut Element, term: Option<Term>) {
        let Some(term) = term else { return };
        if element.spelling != Spelling::Legacy {
            self.findings.add(
                Code::NamespaceRepaired,
                Place { object: None, line: element.line },
                term,
            );
        }
        (element.name, element.spelling) = (Name::from(term), Spelling::Other);
    }

    fn count(&mut self, element: &Element) -> Result<()> {
        self.properties += 1;
        if self.properties > limits::MEMBER_PROPERTIES {
            let cause = format!(
                "one member has more than the limit of {} properties",
                limits::MEMBER_PROPERTIES
            );
            return Err(Fault::new(element.line, cause));
        }
        Ok(())
    }
}

/// Whether an unknown element with a capital letter is an object. In xAL, properties have one too.
fn is_object(element: &Element, expected: Option<Term>) -> bool {
    match element.name.module() {
        Some(Module::Xal2) => element.name.local() == "AddressDetails",
        Some(Module::Xal3) => element.name.local() == "Address",
        _ => expected.is_some() || element.name.module() != Some(Module::Plain),
    }
}

/// Text between elements.
fn stray_text(text: &str) -> Option<Property> {
    (!text.trim_ascii().is_empty()).then(|| Property::new(Term::ANONYMOUS, text))
}

fn qualifier(property: &mut Property) -> Qualifier {
    if property.attributes.is_empty() {
        return Qualifier::None;
    }
    let unit = property.take_attribute(plain::uom).map(Qualifier::Unit);
    unit.or_else(|| property.take_attribute(plain::codeSpace).map(Qualifier::CodeSpace))
        .unwrap_or_default()
}
