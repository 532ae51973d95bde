//! Writes the outline of each city object, and takes out the parts that are no attributes.

use cityconv_model::vocabulary::{Class, Kind, app, core, gml};
use cityconv_model::{
    Attribute, Code, Extensions, Feature, Findings, Geometry, Literal, Member, Module, Name,
    Namespace, NodeId, Property, Qualifier, SurfaceType, Term, Text, Value, Version, lexical,
};
use compact_str::ToCompactString;
use foldhash::HashSet;

use super::order::{is_ade, visit_standard};
use super::outline::{self, Form, Writer, plain_name};
use crate::carried::set_aside;
use crate::mapping::is_extension_hook;

/// A city object with more ADEs than this keeps only their values.
const MAX_NAMESPACES: usize = 100;

/// Prepares the content of ADEs for becoming attributes in this form. Their order must be noted.
pub(crate) fn record(member: &mut Member, form: Form, findings: &mut Findings) {
    let Some(extensions) = member.extensions.take() else { return };
    if form == Form::Plain {
        expand_links(member);
    }
    let mut holders = std::mem::take(&mut member.root.properties);
    let mut recorder = Recorder {
        member,
        form,
        version: member.version,
        extensions: &extensions,
        geometry: &member.geometry,
        out: Writer::default(),
        parts: Vec::new(),
        has_geometry: false,
    };
    for holder in &mut holders {
        let Value::Feature(top) = &mut holder.value else { continue };
        if top.class == app::Appearance || holder.name.is_extension() {
            continue;
        }
        for property in top.properties.iter_mut().filter(|property| !is_ade(property)) {
            let Some(child) = property.feature_mut() else { continue };
            visit_standard(child, &mut |feature| {
                let has_ade = feature.class.is_extension() || feature.properties.iter().any(is_ade);
                if has_ade && is_city_object(feature, extensions.version) {
                    recorder.object(feature, None, findings);
                }
            });
        }
        if top.class.is_extension() || top.properties.iter().any(is_ade) {
            recorder.object(top, Some(&holder.name), findings);
        }
    }
    let has_geometry = recorder.has_geometry;
    member.root.properties = holders;
    if has_geometry {
        member.rehome_geometry();
    }
    member.extensions = Some(extensions);
}

/// CityJSON has no ids of geometry, so a link from what is set aside would lead nowhere.
fn expand_links(member: &mut Member) {
    let Member { root, geometry, .. } = member;
    root.visit_properties_mut(&mut |property| {
        let Some(node) = property.geometry() else { return };
        if !property.name.is_extension() || property.name.lod().is_some() {
            return;
        }
        let mut has_link = false;
        geometry.visit(node, &mut |inner| has_link |= geometry.reference(inner).is_some());
        if has_link {
            property.value = geometry.without_links(node).into();
        }
    });
}

fn is_city_object(feature: &Feature, version: Version) -> bool {
    feature.term().class(version).is_some_and(Class::is_city_object)
}

struct Recorder<'a> {
    /// Without its features, which are being changed.
    member: &'a Member,
    form: Form,
    version: Version,
    extensions: &'a Extensions,
    geometry: &'a Geometry,
    out: Writer,
    parts: Vec<Property>,
    /// Whether any geometry was set aside.
    has_geometry: bool,
}

impl Recorder<'_> {
    /// `holder` is the property of the city model, for a top-level feature.
    fn object(&mut self, object: &mut Feature, holder: Option<&Name>, findings: &mut Findings) {
        let Some(namespaces) = namespaces(object) else { return };
        self.out.0.clear();
        self.out.pair(outline::VERSION, &self.extensions.version.to_compact_string());
        if self.form == Form::Plain {
            self.out.word(outline::PLAIN);
        }
        for (prefix, uri) in namespaces {
            self.out.word(outline::XMLNS);
            self.out.0.push_str(&prefix);
            self.out.value(&uri);
        }
        if object.class.is_extension() {
            self.class(&object.class, None);
            self.attributes("@@", &object.attributes, false);
            if let Some(holder) = holder.filter(|&name| *name != core::cityObjectMember) {
                self.out.named(outline::HOLDER, holder, None);
            }
        }
        let taken = if self.form == Form::Plain { taken_names(object) } else { HashSet::default() };
        let mut followed: &[Term] = &[];
        let extensions = self.extensions;
        object.properties.retain_mut(|property| {
            if !is_ade(property) {
                return true;
            }
            // The order of the elements is kept, so only a change needs telling.
            let terms = extensions.followed(&property.name);
            if terms != followed {
                followed = terms;
                for &term in terms {
                    self.out.named(outline::AFTER, &term.into(), None);
                }
            }
            let is_taken = taken.contains(property.name.local());
            self.property(property, None, false, is_taken)
        });
        if self.form == Form::Generic && object.envelope().is_none() {
            self.lend_envelope(object);
        }
        self.finish(object, findings);
    }

    /// Geometry that is set aside may have been all that told where the object is, and in which CRS.
    fn lend_envelope(&mut self, object: &mut Feature) {
        let mut first = None;
        for part in &self.parts {
            part.visit(&mut |inner| first = first.or(inner.geometry()));
        }
        if let Some(envelope) = first.and_then(|node| self.member.envelope_of(node)) {
            object.push(gml::boundedBy, Value::Envelope(Box::new(envelope)));
            self.out.word(outline::ENVELOPE);
        }
    }

    fn finish(&mut self, object: &mut Feature, findings: &mut Findings) {
        set_aside(
            object,
            Property::new(plain_name(outline::OUTLINE), self.out.0.as_str()),
            self.geometry,
        );
        if self.parts.is_empty() {
            return;
        }
        let parts = Property::new(
            plain_name(outline::PARTS),
            Value::Group(std::mem::take(&mut self.parts)),
        );
        parts.visit(&mut |part| {
            if part.geometry().is_some() {
                self.has_geometry = true;
                findings.add(Code::ContentCarried, object.place().at(part.line), &part.name);
            }
        });
        set_aside(object, parts, self.geometry);
    }

    /// Outlines a property, and says whether it stays. Nothing that `is_hidden` gets an attribute.
    fn property(
        &mut self,
        property: &mut Property,
        outer: Option<&str>,
        is_hidden: bool,
        is_taken: bool,
    ) -> bool {
        if is_standard_content(property) {
            return true;
        }
        let is_hidden = is_hidden || !self.shows(property);
        if is_hidden && !self.has_shown_content(property) {
            self.out.word(outline::PART);
            self.parts.push(std::mem::replace(property, Property::new(Term::ANONYMOUS, "")));
            return false;
        }
        if let Some(generic) = property.generic() {
            self.out.pair(outline::GENERIC, &generic.name);
            return true;
        }
        if property.name == Term::ANONYMOUS {
            self.out.word(outline::ANONYMOUS);
        } else {
            self.out.word("");
            self.out.name(&property.name, outer);
        }
        self.out.open();
        if self.form == Form::Plain && !is_hidden && is_digested(property) {
            self.out.word(outline::DIGEST);
            self.parts.push(property.clone());
        } else {
            self.content(property, outer.is_none(), is_hidden);
        }
        if is_taken && let Some(namespace) = property.name.namespace() {
            self.out.word(outline::PREFIXED);
            property.name = Name::new(namespace.clone(), &property.name.to_compact_string());
        }
        self.out.close();
        true
    }

    fn content(&mut self, property: &mut Property, is_outermost: bool, is_hidden: bool) {
        let name = &property.name;
        let is_inline = property.feature().is_some_and(|feature| match self.form {
            Form::Generic => is_outermost && is_extension_hook(name),
            Form::Plain => is_extension_hook(name) || feature.class == gml::GenericMetaData,
        });
        let has_no_attribute = is_hidden || is_inline;
        if has_no_attribute && property.geometry().is_none() {
            self.out.word(if is_hidden { outline::BARE } else { outline::INLINE });
        }
        self.attributes("@", &property.attributes, has_no_attribute);
        let outer = Some(name.prefix());
        let children = match &mut property.value {
            Value::Literal(literal) => return self.literal(literal, name.term()),
            Value::Link(_) => return self.out.word(outline::LINK),
            Value::Geometry(node) => return self.shape(*node),
            Value::Generic(_) | Value::Envelope(_) => return,
            Value::Group(children) => {
                self.out.word(outline::GROUP);
                children
            }
            Value::Feature(feature) => {
                self.class(&feature.class, outer);
                self.attributes("@@", &feature.attributes, has_no_attribute);
                let is_id_taken = self.form == Form::Plain
                    && feature.properties.iter().any(|inner| inner.name.local() == "id");
                if let Some(id) = &feature.id
                    && (has_no_attribute || is_id_taken)
                {
                    self.out.pair(outline::ID, id);
                }
                &mut feature.properties
            }
        };
        children.retain_mut(|child| self.property(child, outer, is_hidden, false));
    }

    fn class(&mut self, class: &Name, outer: Option<&str>) {
        self.out.named(outline::CLASS, class, outer);
        if class.is_extension() && class.term() != Term::UNKNOWN {
            self.out.named(outline::BASE, &class.term().into(), None);
        }
    }

    fn attributes(&mut self, sign: &str, attributes: &[Attribute], is_hidden: bool) {
        for attribute in attributes {
            self.out.word(sign);
            self.out.name(&attribute.name, Some(""));
            if is_hidden || self.form == Form::Plain && !is_plain_attribute(attribute) {
                self.out.value(&attribute.value);
            }
        }
    }

    /// Plain data has numbers rather than their digits, and no unit where that is the metre.
    fn literal(&mut self, literal: &Literal, term: Term) {
        if self.form != Form::Plain {
            return;
        }
        let text = literal.text.trim_ascii();
        let number = match &literal.qualifier {
            Qualifier::CodeSpace(_) => None,
            Qualifier::None if term == Term::UNKNOWN => lexical::plain_number(text),
            Qualifier::None => lexical::number(text),
            Qualifier::Unit(unit) => {
                if lexical::is_metre(unit) {
                    self.out.pair(outline::UNIT, unit);
                }
                lexical::number(text)
            }
        };
        if matches!(term.kind(), Some(Kind::Measures | Kind::Numbers(_))) {
            self.out.word(outline::NUMBERS);
        } else if number.is_some_and(|number| lexical::format_numbers([number]) != text) {
            self.out.pair(outline::SPELLED, text);
        }
    }

    fn shape(&mut self, node: NodeId) {
        let geometry = self.geometry;
        let shape = geometry.shape(geometry.resolve(node).unwrap_or(node));
        self.out.pair(outline::SHAPE, shape.term().local());
        if let Some(dimension) = geometry.dimension(node) {
            self.out.pair(outline::DIMENSION, super::carriers::word(dimension));
        }
        if let Some(id) = geometry.id(node) {
            self.out.pair(outline::ID, id);
        }
    }

    /// Whether the property becomes an attribute.
    fn shows(&self, property: &Property) -> bool {
        let has_content = || {
            property.children().iter().any(|child| !is_standard_content(child) && self.shows(child))
        };
        match (&property.value, self.form) {
            (Value::Geometry(_) | Value::Envelope(_), _) => false,
            (Value::Group(_), _) => has_content(),
            (Value::Generic(_) | Value::Link(_), _) | (_, Form::Generic) => true,
            (Value::Literal(literal), _) => {
                !literal.text.trim_ascii().is_empty() || !property.attributes.is_empty()
            }
            (Value::Feature(feature), _) => {
                if !property.name.is_extension() && is_city_object(feature, self.version) {
                    return false;
                }
                // CityJSON gives every city object an id.
                let gets_id = is_city_object(feature, Version::V3)
                    && SurfaceType::of(feature.term()).is_none();
                feature.id.is_some()
                    || gets_id
                    || feature.attributes.iter().any(is_plain_attribute)
                    || has_content()
            }
        }
    }

    /// Whether it has geometry or appearances that the target shows, though not as attributes.
    fn has_shown_content(&self, property: &Property) -> bool {
        match property.geometry() {
            Some(node) => property.name.lod().is_some() && self.geometry.dimension(node).is_some(),
            None => {
                is_standard_content(property)
                    || property.children().iter().any(|child| self.has_shown_content(child))
            }
        }
    }
}

/// Appearances and implicit geometry leave the ADE for good.
fn is_standard_content(property: &Property) -> bool {
    property
        .feature()
        .is_some_and(|feature| matches!(feature.term(), app::Appearance | core::ImplicitGeometry))
}

/// Whether plain data has another structure for it.
fn is_digested(property: &Property) -> bool {
    match &property.value {
        Value::Feature(feature) => feature.class == core::Address,
        Value::Group(_) => property.name == core::externalReference,
        _ => false,
    }
}

fn is_plain_attribute(attribute: &Attribute) -> bool {
    !matches!(attribute.name.module(), Some(Module::Xlink | Module::Xsi))
}

/// The local names that both an ADE and the object's other values have.
fn taken_names(object: &Feature) -> HashSet<Text> {
    let mut own = HashSet::default();
    for property in object.properties.iter().filter(|property| !is_ade(property)) {
        match &property.value {
            Value::Generic(generic) => own.insert(generic.name.as_str()),
            Value::Geometry(_) | Value::Envelope(_) => continue,
            Value::Feature(child) if is_city_object(child, Version::V2) => continue,
            _ => own.insert(property.name.local()),
        };
    }
    let elements = object.properties.iter().filter(|property| property.name.is_extension());
    elements
        .map(|property| property.name.local())
        .filter(|local| own.contains(local))
        .map(Text::from)
        .collect()
}

/// The prefix and URI of each ADE of an object; `None` if a prefix has two meanings.
fn namespaces(object: &Feature) -> Option<Vec<(Text, Text)>> {
    let mut found: Vec<(Text, Text)> = Vec::new();
    let mut is_ambiguous = false;
    let mut add = |name: &Name, attributes: &[Attribute]| {
        for name in attributes.iter().map(|attribute| &attribute.name).chain([name]) {
            let Some(Namespace::Other { prefix, uri }) = name.namespace() else { continue };
            match found.iter().find(|(known, _)| known == prefix) {
                Some((_, known)) => is_ambiguous |= known != uri,
                None if found.len() == MAX_NAMESPACES => is_ambiguous = true,
                None => found.push((prefix.clone(), uri.clone())),
            }
        }
    };
    add(&object.class, &object.attributes);
    for outermost in object.properties.iter().filter(|property| is_ade(property)) {
        outermost.visit(&mut |property| {
            add(&property.name, &property.attributes);
            if let Some(feature) = property.feature() {
                add(&feature.class, &feature.attributes);
            }
        });
    }
    (!is_ambiguous).then_some(found)
}
