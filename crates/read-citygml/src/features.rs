//! Parses features and their properties, standard or not.
//!
//! What an element holds is decided by looking at it, not by the schema, so that misplaced and
//! unknown content is kept like any other.

use cityconv_driver::Fault;
use cityconv_io::limits;
use cityconv_model::vocabulary::{self, Class, Kind, app, core, gml, plain, xlink, xsi};
use cityconv_model::{
    Attribute, Code, Envelope, Feature, LinkFault, Literal, Member, Module, Name, NodeId, Property,
    Qualifier, Term, Value, ids,
};

use crate::names::Spelling;
use crate::parser::Parser;
use crate::xml::{Content, Element};
use crate::{Result, classes, generics, geometry};

/// Room for these spares most top-level features from being copied as they grow.
const USUAL_TOP_PROPERTIES: usize = 32;

/// What stands in a property without a name of its own. Unlike a [`Value`], it fits two registers.
enum Object {
    Feature(Box<Feature>),
    Geometry(NodeId),
    Envelope(Box<Envelope>),
    /// It has been reported.
    Unreadable,
}

impl From<Object> for Value {
    #[inline]
    fn from(object: Object) -> Self {
        match object {
            Object::Feature(feature) => Self::Feature(feature),
            Object::Geometry(node) => Self::Geometry(node),
            Object::Envelope(envelope) => Self::Envelope(envelope),
            Object::Unreadable => Self::Group(Vec::new()),
        }
    }
}

impl Parser<'_> {
    /// Reads all of the text, which has children of the city model, into the member.
    pub(crate) fn read_all(&mut self) -> Result<()> {
        while self.read_child_of_root()? {}
        self.finish()
    }

    /// False at the end of the text.
    pub(crate) fn read_child_of_root(&mut self) -> Result<bool> {
        let element = &mut Element::default();
        if !self.xml.next_child(element, |_, _| {})? {
            return Ok(false);
        }
        let property = if has_class_name(element) {
            self.bare_member(element)?
        } else {
            self.property(element, self.model)?
        };
        self.push_member(property);
        Ok(true)
    }

    /// Does what had to wait for the end of the member.
    pub(crate) fn finish(&mut self) -> Result<()> {
        self.resolve_point_links();
        self.compute_segments()?;
        self.connect_links()
    }

    /// Reads a top-level feature that has no member property around it.
    fn bare_member(&mut self, element: &mut Element) -> Result<Property> {
        let feature = self.feature(element, Some(core::AbstractCityObject))?;
        let is_appearance = feature.class == app::Appearance;
        let name = if is_appearance { app::appearanceMember } else { core::cityObjectMember };
        Ok(Property::new(name, Value::Feature(feature)))
    }

    fn connect_links(&mut self) -> Result<()> {
        if self.has_untyped_links {
            self.recognise_geometry_links();
        }
        self.member.connect_links(self.findings).map_err(|fault| {
            let (LinkFault::TooDeep(node) | LinkFault::TooLarge(node)) = fault;
            Fault::limit(self.member.geometry.line(node), fault)
        })
    }

    /// No schema says what an extension's link points at, so its target has to.
    fn recognise_geometry_links(&mut self) {
        let Member { root, geometry, .. } = self.member;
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

    /// Reads a property of a feature of the class `owner`, if that is known.
    pub(crate) fn property(
        &mut self,
        element: &mut Element,
        owner: Option<&Class>,
    ) -> Result<Property> {
        self.count(element)?;
        self.settle_property(element, owner);
        if let Some(kind) = generics::kind_of_property(element) {
            return self.old_generic(element, kind);
        }
        let kind = || owner?.slot(element.term()).map(|slot| &slot.kind);
        let attributes =
            if self.xml.has_attributes() { self.property_attributes(element)? } else { Vec::new() };
        let (value, is_text) = match self.xml.content()? {
            Content::Text(text) => (Literal::from(&*text).into(), true),
            Content::Child(text, mut child) => (self.children(&text, &mut child, kind())?, false),
        };
        let (name, line) = (element.name.clone(), element.line);
        let is_generic =
            matches!(name.term(), core::genericAttribute | vocabulary::generics::genericAttribute);
        // Most properties are finished, and are put together right where the caller wants them.
        if attributes.is_empty() && !is_generic {
            return Ok(Property { name, value, attributes, line });
        }
        let mut property = Property { name, value, attributes, line };
        if is_text {
            self.qualify(&mut property, kind());
        } else if is_generic {
            generics::fold_new(&mut property);
        }
        Ok(property)
    }

    fn property_attributes(&mut self, element: &Element) -> Result<Vec<Attribute>> {
        let (mut id, mut attributes) = (None, Vec::new());
        self.xml.attributes(element, &mut id, &mut attributes)?;
        if let Some(value) = id {
            attributes.push(Attribute { name: gml::id.into(), value });
        }
        Ok(attributes)
    }

    /// Lets the attributes of a property without children make it a link, a measure or a code.
    fn qualify(&mut self, property: &mut Property, kind: Option<&Kind>) {
        if property.text() == Some("") && property.attribute(xlink::href).is_some() {
            property.value = self.link(property, kind);
            return;
        }
        let qualifier = qualifier(property);
        if let Value::Literal(literal) = &mut property.value {
            literal.qualifier = qualifier;
        }
    }

    /// Takes the link out of a property's attributes, as its value.
    fn link(&mut self, property: &mut Property, kind: Option<&Kind>) -> Value {
        let reference = property.take_attribute(xlink::href).unwrap_or_default();
        let reference = ids::unescaped(&reference).map_or(reference, Into::into);
        property.take_attribute(xlink::r#type);
        let is_geometry = match kind {
            Some(kind) => matches!(kind, Kind::Geometry(_)),
            None => property.name.lod().is_some() && !property.name.local().contains("Implicit"),
        };
        if is_geometry {
            let link = self.member.geometry.add_link(&reference, None);
            self.member.geometry.set_line(link, property.line);
            return link.into();
        }
        self.has_untyped_links |= property.name.is_extension();
        Value::Link(reference)
    }

    /// The value of a property that has child elements. The first has been entered, after this text.
    fn children(&mut self, text: &str, child: &mut Element, kind: Option<&Kind>) -> Result<Value> {
        let owner = match kind {
            Some(Kind::Group(class)) => class.class(self.member.version),
            _ => None,
        };
        let expected = classes::expected(kind);
        let mut parts = Vec::new();
        if !text.trim_ascii().is_empty() {
            parts.push(stray_text(text));
        }
        loop {
            let line = child.line;
            let object = self.part(child, owner, expected, &mut parts)?;
            let position = parts.len();
            let has_more = self.xml.next_child(child, |text, _| parts.push(stray_text(text)))?;
            if let Some(object) = object {
                // By far the commonest case: one object and nothing else.
                if parts.is_empty() && !has_more {
                    return Ok(object.into());
                }
                parts.insert(position, Property { line, ..Property::new(Term::ANONYMOUS, object) });
            }
            if !has_more {
                return Ok(Value::Group(parts));
            }
        }
    }

    /// Reads one child of a property. An object is returned, and a property is added to `parts`.
    #[inline(always)]
    fn part(
        &mut self,
        element: &mut Element,
        owner: Option<&Class>,
        expected: Option<Term>,
        parts: &mut Vec<Property>,
    ) -> Result<Option<Object>> {
        if has_class_name(element) {
            self.settle_class(element, expected);
            if let Some(shape) = geometry::shape_of(element) {
                let node = self.geometry(element, shape, None)?;
                return Ok(Some(node.map_or(Object::Unreadable, Object::Geometry)));
            }
            if element.name == gml::Envelope {
                return Ok(Some(
                    self.envelope(element)?.map_or(Object::Unreadable, Object::Envelope),
                ));
            }
            if element.term() != Term::UNKNOWN || is_object(element, expected) {
                let mut feature = self.feature(element, expected)?;
                // An extension's element with a capital letter may still be plain text.
                let Some(value) = take_plain_text(&mut feature) else {
                    return Ok(Some(Object::Feature(feature)));
                };
                let Feature { class: name, attributes, line, .. } = *feature;
                parts.push(Property { name, value, attributes, line });
                return Ok(None);
            }
        }
        parts.push(self.property(element, owner)?);
        Ok(None)
    }

    fn feature(&mut self, element: &mut Element, expected: Option<Term>) -> Result<Box<Feature>> {
        self.count(element)?;
        self.settle_class(element, expected);
        let mut feature = Box::new(Feature::new(element.name.clone()));
        feature.line = element.line;
        self.xml.attributes(element, &mut feature.id, &mut feature.attributes)?;
        if !feature.attributes.is_empty() {
            feature.attributes.retain(|attribute| attribute.name != xsi::schemaLocation);
        }
        if !self.has_top_feature {
            self.has_top_feature = true;
            self.findings.enter_member(feature.id.as_deref());
            feature.properties.reserve(USUAL_TOP_PROPERTIES);
        }
        let class = element.term().class(self.member.version);
        let child = &mut Element::default();
        let properties = &mut feature.properties;
        while self.xml.next_child(child, |text, _| properties.push(stray_text(text)))? {
            properties.push(self.property(child, class)?);
            self.split_last(properties, class);
        }
        if feature.class.is_extension()
            && let Some(ancestor) = classes::ancestor(&feature, self.member.version, expected)
        {
            feature.class = feature.class.clone().understood_as(ancestor);
        }
        Ok(feature)
    }

    /// Gives a class whose namespace does not tell its module the name that fits its place.
    fn settle_class(&mut self, element: &mut Element, expected: Option<Term>) {
        if self.is_unsettled(element)
            && (expected.is_some() || element.spelling == Spelling::Legacy)
            && let Some(term) =
                classes::class_named(element.name.local(), self.member.version, expected)
        {
            self.rename(element, term);
        }
    }

    /// The same for a property.
    fn settle_property(&mut self, element: &mut Element, owner: Option<&Class>) {
        if self.is_unsettled(element)
            && let Some(owner) = owner
            && let Some(term) = classes::property_named(element.name.local(), owner)
        {
            self.rename(element, term);
        }
    }

    /// Notes what a name's namespace says, and tells whether its module is still to be found.
    #[inline]
    fn is_unsettled(&mut self, element: &mut Element) -> bool {
        if element.spelling == Spelling::Versioned(self.member.version) {
            return element.term() == Term::UNKNOWN;
        }
        element.spelling != Spelling::Other && self.note_odd_spelling(element)
    }

    #[cold]
    fn note_odd_spelling(&mut self, element: &mut Element) -> bool {
        match element.spelling {
            Spelling::Versioned(version) => {
                if !self.mixes_versions {
                    self.mixes_versions = true;
                    let place = element.place();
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
                if element.term() != Term::UNKNOWN {
                    self.rename(element, element.term());
                }
                false
            }
            Spelling::Legacy | Spelling::Bare => true,
            Spelling::Other => false,
        }
    }

    fn rename(&mut self, element: &mut Element, term: Term) {
        if element.spelling != Spelling::Legacy {
            self.findings.add(Code::NamespaceRepaired, element.place(), term);
        }
        element.name = Name::from(term);
        element.spelling = Spelling::Other;
    }

    /// Counts an element against the limit for one member.
    #[inline]
    fn count(&mut self, element: &Element) -> Result<()> {
        self.property_count += 1;
        if self.property_count > limits::MEMBER_PROPERTIES {
            let cause = format!(
                "one member has more than the limit of {} properties",
                limits::MEMBER_PROPERTIES
            );
            return Err(Fault::limit(element.line, cause));
        }
        Ok(())
    }
}

/// GML names classes with a capital letter, and properties without.
#[inline]
fn has_class_name(element: &Element) -> bool {
    element.name.local().starts_with(char::is_uppercase)
}

/// Takes the text out of a feature that has nothing else, not even an id.
fn take_plain_text(feature: &mut Feature) -> Option<Value> {
    let [only] = &mut feature.properties[..] else { return None };
    if only.name != Term::ANONYMOUS || only.text().is_none() || feature.id.is_some() {
        return None;
    }
    Some(std::mem::replace(&mut only.value, Value::Group(Vec::new())))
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
fn stray_text(text: &str) -> Property {
    Property::new(Term::ANONYMOUS, text)
}

/// Takes the unit, or else the code space, out of a property's attributes.
fn qualifier(property: &mut Property) -> Qualifier {
    let unit = property.take_attribute(plain::uom).map(Qualifier::Unit);
    unit.or_else(|| property.take_attribute(plain::codeSpace).map(Qualifier::CodeSpace))
        .unwrap_or_default()
}
