//! What the schemas ask, as far as the vocabulary tables tell.

use cityconv_model::vocabulary::{Class, Kind, Slot, core, gml, plain, xlink};
use cityconv_model::{
    Attribute, Code, Feature, Findings, Generic, GenericKind, Literal, Member, Module, NodeId,
    Place, Property, Qualifier, Shape, Term, Value, Version, ids,
};

use crate::conformance::integrity_clause;

struct Checker<'a> {
    member: &'a Member,
    findings: &'a mut Findings,
}

pub(crate) fn check(member: &Member, findings: &mut Findings) {
    if let Some(model) = member.version.class(core::CityModel) {
        Checker { member, findings }.properties(&member.root.properties, model, Place::default());
    }
    member.visit_nodes(&mut |node| {
        if member.geometry.shape(node) == Shape::Solid {
            check_shells(member, node, findings);
        }
    });
}

/// A solid is bounded by single surfaces, and has at least one.
fn check_shells(member: &Member, solid: NodeId, findings: &mut Findings) {
    let (geometry, place) = (&member.geometry, member.geometry.place(solid));
    if geometry.children(solid).is_empty() {
        findings.add(Code::ExteriorCount, place, "");
    }
    let shapes = geometry.children(solid).iter().map(|&shell| geometry.shape(shell));
    for shape in shapes.filter(|shape| shape.is_aggregate()) {
        findings.add(Code::ContentWrong, place, format_args!("{} in {}", shape.term(), gml::Solid));
    }
}

pub(crate) fn check_header(model: &Member, first_member: Option<u32>, findings: &mut Findings) {
    check(model, findings);
    if let Some(id) = model.root.id.as_deref().filter(|id| !ids::is_valid(id)) {
        findings.add(Code::IdMalformed, model.root.place(), id);
    }
    let is_late = |property: &&Property| {
        property.name.module() == Some(Module::Gml)
            && first_member.is_some_and(|line| property.line > line)
    };
    for property in model.root.properties.iter().filter(is_late) {
        findings.add(
            Code::ElementOrder,
            Place { object: None, line: property.line },
            format_args!("{} after the members", property.name),
        );
    }
}

impl Checker<'_> {
    fn feature(&mut self, feature: &Feature, outer: Place) {
        let place = Place { object: feature.id.as_deref().or(outer.object), line: feature.line };
        match self.member.version.class(feature.term()) {
            // Only its own schema could judge an extension's class.
            _ if feature.class.is_extension() => self.foreign(&feature.properties, place),
            Some(class) if !class.is_abstract() => {
                self.attributes(&feature.attributes, &[], place);
                self.properties(&feature.properties, class, place);
            }
            _ => self.findings.add(Code::ElementUnknown, place, &feature.class),
        }
    }

    /// Standard features inside an extension are checked like any other.
    fn foreign(&mut self, properties: &[Property], place: Place) {
        for property in properties {
            match property.feature() {
                Some(feature) if feature.class.module().is_some_and(Module::is_citygml) => {
                    self.feature(feature, place)
                }
                _ => self.foreign(property.children(), place),
            }
        }
    }

    fn properties(&mut self, properties: &[Property], class: &Class, owner: Place) {
        let (mut seen, mut last): (Vec<Term>, Option<&Slot>) = (Vec::new(), None);
        for property in properties {
            let place = owner.at(property.line);
            let Some(slot) = class.slot(property.term()) else {
                self.without_slot(property, class, place);
                continue;
            };
            match last {
                _ if !slot.repeats && seen.contains(&slot.name) => {
                    self.findings.add(Code::ElementRepeated, place, slot.name)
                }
                Some(before) if before.rank > slot.rank => self.findings.add(
                    Code::ElementOrder,
                    place,
                    format_args!("{} after {}", slot.name, before.name),
                ),
                _ => {}
            }
            seen.extend(
                (!slot.repeats || slot.required && !seen.contains(&slot.name))
                    .then_some(slot.name)
                    .filter(|name| !seen.contains(name)),
            );
            last = Some(slot);
            self.attributes(&property.attributes, slot.attributes, place);
            self.value(property, slot, place);
        }
        for slot in class.slots().iter().filter(|slot| slot.required && !seen.contains(&slot.name))
        {
            self.findings.add(
                Code::ElementMissing,
                owner,
                format_args!("{} in {}", slot.name, class.name()),
            );
        }
        // The tables have no choices, and this is the only one in the schemas that must be made.
        if class.name() == core::ExternalObjectReference && seen.len() != 1 {
            self.findings.add(
                if seen.is_empty() { Code::ElementMissing } else { Code::ElementRepeated },
                owner,
                "either core:name or core:uri",
            );
        }
    }

    fn without_slot(&mut self, property: &Property, class: &Class, place: Place) {
        match property.term() {
            _ if property.name.is_extension() => {
                self.foreign(std::slice::from_ref(property), place)
            }
            Term::UNKNOWN => self.findings.add(Code::ElementUnknown, place, &property.name),
            Term::ANONYMOUS => self.findings.add(
                Code::ElementMisplaced,
                place,
                format_args!("text or an object directly in {}", class.name()),
            ),
            name => self.findings.add(
                Code::ElementMisplaced,
                place,
                format_args!("{name} in {}", class.name()),
            ),
        }
    }

    fn attributes(&mut self, attributes: &[Attribute], allowed: &[Term], place: Place) {
        let is_common = |attribute: &Attribute| {
            matches!(attribute.name.module(), Some(Module::Xlink | Module::Xsi | Module::Xml))
                || matches!(
                    attribute.name.local(),
                    "remoteSchema" | "nilReason" | "owns" | "about" | "aggregationType"
                )
        };
        for attribute in attributes
            .iter()
            .filter(|attribute| !is_common(attribute) && !allowed.contains(&attribute.name.term()))
        {
            self.findings.add(Code::AttributeUnknown, place, &attribute.name);
        }
    }

    fn value(&mut self, property: &Property, slot: &Slot, place: Place) {
        let (name, geometry) = (slot.name, &self.member.geometry);
        let may_link = matches!(slot.kind, Kind::Geometry(_) | Kind::Object(_) | Kind::Reference);
        let is_blank = property.text() == Some("");
        if may_link
            && (is_blank || property.attribute(xlink::href).is_some())
            && property
                .attributes
                .iter()
                .all(|other| !matches!(other.name.local(), "nilReason" | "nil"))
        {
            self.findings.add_cited(
                Code::ContentOrLink,
                place,
                integrity_clause(name, self.member.version),
                name,
            );
        }
        let fits = match (slot.kind, &property.value) {
            (Kind::Any, _) => return self.foreign(std::slice::from_ref(property), place),
            // The reader has reported what it could not read.
            (_, Value::Group(parts)) if parts.is_empty() => true,
            (kind, Value::Literal(literal)) if kind.is_literal() => {
                return self.literal(name.local(), literal, kind, place);
            }
            (Kind::Generic, Value::Generic(generic)) => return self.generic(generic, place),
            (Kind::Group(class), _)
                if let Some(class) = self
                    .member
                    .version
                    .class(class)
                    .filter(|_| is_blank || matches!(property.value, Value::Group(_))) =>
            {
                return self.properties(property.children(), class, place);
            }
            (Kind::Object(wanted) | Kind::Data(wanted), Value::Feature(feature)) => {
                self.feature(feature, place);
                feature.class.is_extension()
                    || self
                        .member
                        .version
                        .class(feature.term())
                        .is_none_or(|class| class.is_a(wanted))
            }
            (Kind::Geometry(holds), &Value::Geometry(node)) => {
                geometry.shape(node) == Shape::Link || holds.accepts(geometry.shape(node))
            }
            (Kind::Envelope, Value::Envelope(_)) => true,
            (Kind::Envelope, _) => property
                .feature()
                .map(|feature| &feature.class)
                .or(property.children().first().map(|only| &only.name))
                .is_some_and(|name| matches!(name.local(), "Null" | "EnvelopeWithTimePeriod")),
            (_, Value::Link(_)) => may_link || name == gml::description,
            _ => may_link && is_blank,
        };
        if !fits {
            let content = match &property.value {
                Value::Feature(feature) => feature.class.to_string(),
                Value::Geometry(node) => geometry.shape(*node).term().to_string(),
                _ => "this content".into(),
            };
            self.findings.add(Code::ContentWrong, place, format_args!("{content} in {name}"));
        }
    }

    fn literal(&mut self, name: &str, literal: &Literal, kind: Kind, place: Place) {
        let is_forbidden = |byte: u8| byte < b' ' && !matches!(byte, b'\t' | b'\n' | b'\r');
        if !kind.accepts(&literal.text) || literal.text.bytes().any(is_forbidden) {
            self.findings.add(
                Code::ValueMalformed,
                place,
                format_args!("{name} is {:?}", literal.text.chars().take(40).collect::<String>()),
            );
        }
        match (&literal.qualifier, kind) {
            (Qualifier::Unit(_), Kind::Measure | Kind::Measures)
            | (Qualifier::CodeSpace(_), Kind::Code) => {}
            (Qualifier::None, Kind::Measure | Kind::Measures) => self.findings.add(
                Code::ValueMalformed,
                place,
                format_args!("{name} has no {}", plain::uom),
            ),
            (Qualifier::None, _) => {}
            (Qualifier::Unit(_), _) => self.findings.add(
                Code::AttributeUnknown,
                place,
                format_args!("{} on {name}", plain::uom),
            ),
            (Qualifier::CodeSpace(_), _) => self.findings.add(
                Code::AttributeUnknown,
                place,
                format_args!("{} on {name}", plain::codeSpace),
            ),
        }
    }

    fn generic(&mut self, generic: &Generic, place: Place) {
        match generic.kind {
            GenericKind::Set | GenericKind::Measure if self.member.version == Version::V1 => {
                self.findings.add(Code::ElementUnknown, place, generic.kind.element(Version::V2))
            }
            GenericKind::Set if generic.members.is_empty() => self.findings.add(
                Code::ElementMissing,
                place,
                format_args!("an attribute in the set {}", generic.name),
            ),
            GenericKind::Set => {
                generic.members.iter().for_each(|member| self.generic(member, place))
            }
            _ if generic.name.is_empty() => self.findings.add(
                Code::ElementMissing,
                place,
                format_args!("the {} of a generic attribute", gml::name.local()),
            ),
            kind => self.literal(&generic.name, &generic.value, kind.value_kind(), place),
        }
    }
}
