//! What the schemas ask, as far as the vocabulary tables tell.
//!
//! The table of a class has a slot for each property, with its rank, its cardinality and the kind of
//! its value. The check walks down the features and holds each property against its slot.

mod literals;

use cityconv_model::vocabulary::{Class, Kind, Slot, core, gml, xlink};
use cityconv_model::{
    Attribute, Code, Feature, Findings, Member, Module, NodeId, Place, Property, Shape, Term,
    Value, ids,
};

use crate::conformance::integrity_clause;
use literals::{check_generic, check_literal};

pub(crate) fn check(member: &Member, findings: &mut Findings) {
    if let Some(model) = member.version.class(core::CityModel) {
        let mut checker = Checker { member, findings };
        checker.check_properties(&member.root.properties, model, Place::default());
    }
    member.visit_nodes(&mut |node| {
        if member.geometry.shape(node) == Shape::Solid {
            check_shells(member, node, findings);
        }
    });
}

/// `first_member` is the line on which the members start.
pub(crate) fn check_header(model: &Member, first_member: Option<u32>, findings: &mut Findings) {
    check(model, findings);
    if let Some(id) = model.root.id.as_deref()
        && !ids::is_valid(id)
    {
        findings.add(Code::IdMalformed, model.root.place(), id);
    }
    let Some(first_member) = first_member else { return };
    for property in &model.root.properties {
        if property.name.module() == Some(Module::Gml) && property.line > first_member {
            let place = Place { object: None, line: property.line };
            let detail = format_args!("{} after the members", property.name);
            findings.add(Code::ElementOrder, place, detail);
        }
    }
}

/// A solid is bounded by single surfaces, and has at least one.
fn check_shells(member: &Member, solid: NodeId, findings: &mut Findings) {
    let geometry = &member.geometry;
    let place = geometry.place(solid);
    if geometry.children(solid).is_empty() {
        findings.add(Code::ExteriorCount, place, "");
    }
    for &shell in geometry.children(solid) {
        let shape = geometry.shape(shell);
        if shape.is_aggregate() {
            let detail = format_args!("{} in {}", shape.term(), gml::Solid);
            findings.add(Code::ContentWrong, place, detail);
        }
    }
}

struct Checker<'a> {
    member: &'a Member,
    findings: &'a mut Findings,
}

impl Checker<'_> {
    fn check_feature(&mut self, feature: &Feature, outer: Place) {
        let place = Place { object: feature.id.as_deref().or(outer.object), line: feature.line };
        // Only its own schema could judge an extension's class.
        if feature.class.is_extension() {
            self.check_foreign(&feature.properties, place);
            return;
        }
        match self.member.version.class(feature.term()) {
            Some(class) if !class.is_abstract() => {
                self.check_attributes(&feature.attributes, &[], place);
                self.check_properties(&feature.properties, class, place);
            }
            _ => self.findings.add(Code::ElementUnknown, place, &feature.class),
        }
    }

    /// Standard features inside an extension are checked like any other.
    fn check_foreign(&mut self, properties: &[Property], place: Place) {
        for property in properties {
            match property.feature() {
                Some(feature) if feature.class.module().is_some_and(Module::is_citygml) => {
                    self.check_feature(feature, place);
                }
                _ => self.check_foreign(property.children(), place),
            }
        }
    }

    fn check_properties(&mut self, properties: &[Property], class: &Class, owner: Place) {
        // Only the slots whose cardinality has a bound are noted.
        let mut seen: Vec<Term> = Vec::new();
        let mut previous: Option<&Slot> = None;
        for property in properties {
            let place = owner.at(property.line);
            let Some(slot) = class.slot(property.term()) else {
                self.check_without_slot(property, class, place);
                continue;
            };
            if !slot.repeats && seen.contains(&slot.name) {
                self.findings.add(Code::ElementRepeated, place, slot.name);
            } else if let Some(previous) = previous
                && previous.rank > slot.rank
            {
                let detail = format_args!("{} after {}", slot.name, previous.name);
                self.findings.add(Code::ElementOrder, place, detail);
            }
            let is_bounded = !slot.repeats || slot.required;
            if is_bounded && !seen.contains(&slot.name) {
                seen.push(slot.name);
            }
            previous = Some(slot);
            self.check_attributes(&property.attributes, slot.attributes, place);
            self.check_content_or_link(property, slot, place);
            self.check_value(property, slot, place);
        }
        self.check_required(class, &seen, owner);
    }

    fn check_required(&mut self, class: &Class, seen: &[Term], place: Place) {
        for slot in class.slots() {
            if slot.required && !seen.contains(&slot.name) {
                let detail = format_args!("{} in {}", slot.name, class.name());
                self.findings.add(Code::ElementMissing, place, detail);
            }
        }
        // The tables have no choices, and this is the only one in the schemas that must be made.
        if class.name() == core::ExternalObjectReference && seen.len() != 1 {
            let code = if seen.is_empty() { Code::ElementMissing } else { Code::ElementRepeated };
            self.findings.add(code, place, "either core:name or core:uri");
        }
    }

    fn check_without_slot(&mut self, property: &Property, class: &Class, place: Place) {
        if property.name.is_extension() {
            self.check_foreign(std::slice::from_ref(property), place);
            return;
        }
        match property.term() {
            Term::UNKNOWN => self.findings.add(Code::ElementUnknown, place, &property.name),
            Term::ANONYMOUS => {
                let detail = format_args!("text or an object directly in {}", class.name());
                self.findings.add(Code::ElementMisplaced, place, detail);
            }
            name => {
                let detail = format_args!("{name} in {}", class.name());
                self.findings.add(Code::ElementMisplaced, place, detail);
            }
        }
    }

    fn check_attributes(&mut self, attributes: &[Attribute], allowed: &[Term], place: Place) {
        for attribute in attributes {
            if !is_allowed_anywhere(attribute) && !allowed.contains(&attribute.name.term()) {
                self.findings.add(Code::AttributeUnknown, place, &attribute.name);
            }
        }
    }

    /// A property that may link has content or a link: not both, and not neither unless it is nil.
    fn check_content_or_link(&mut self, property: &Property, slot: &Slot, place: Place) {
        if !may_link(slot.kind) {
            return;
        }
        // A link stays an attribute only where the property has content too.
        let has_both = property.attribute(xlink::href).is_some();
        if (is_blank(property) || has_both) && !is_nil(property) {
            let clause = integrity_clause(slot.name, self.member.version);
            self.findings.add_cited(Code::ContentOrLink, place, clause, slot.name);
        }
    }

    fn check_value(&mut self, property: &Property, slot: &Slot, place: Place) {
        let version = self.member.version;
        match (slot.kind, &property.value) {
            (Kind::Any, _) => self.check_foreign(std::slice::from_ref(property), place),
            // The reader has reported what it could not read.
            (_, Value::Group(parts)) if parts.is_empty() => {}
            (kind, Value::Literal(literal)) if kind.is_literal() => {
                check_literal(slot.name.local(), literal, kind, place, self.findings);
            }
            (Kind::Generic, Value::Generic(generic)) => {
                check_generic(generic, version, place, self.findings)
            }
            (Kind::Group(class), value)
                if (is_blank(property) || matches!(value, Value::Group(_)))
                    && let Some(class) = version.class(class) =>
            {
                self.check_properties(property.children(), class, place);
            }
            (Kind::Object(_) | Kind::Data(_), Value::Feature(feature)) => {
                self.check_feature(feature, place);
                self.check_kind(property, slot, place);
            }
            _ => self.check_kind(property, slot, place),
        }
    }

    fn check_kind(&mut self, property: &Property, slot: &Slot, place: Place) {
        if self.fits(property, slot) {
            return;
        }
        let content = match &property.value {
            Value::Feature(feature) => feature.class.to_string(),
            Value::Geometry(node) => self.member.geometry.shape(*node).term().to_string(),
            _ => "this content".into(),
        };
        self.findings.add(Code::ContentWrong, place, format_args!("{content} in {}", slot.name));
    }

    /// Whether the slot takes this feature, geometry, envelope or link.
    fn fits(&self, property: &Property, slot: &Slot) -> bool {
        match (slot.kind, &property.value) {
            (Kind::Object(wanted) | Kind::Data(wanted), Value::Feature(feature)) => {
                let class = self.member.version.class(feature.term());
                feature.class.is_extension() || class.is_none_or(|class| class.is_a(wanted))
            }
            (Kind::Geometry(holds), &Value::Geometry(node)) => {
                let shape = self.member.geometry.shape(node);
                shape == Shape::Link || holds.accepts(shape)
            }
            (Kind::Envelope, Value::Envelope(_)) => true,
            (Kind::Envelope, _) => holds_envelope_substitute(property),
            (kind, Value::Link(_)) => may_link(kind) || slot.name == gml::description,
            (kind, _) => may_link(kind) && is_blank(property),
        }
    }
}

fn may_link(kind: Kind) -> bool {
    matches!(kind, Kind::Geometry(_) | Kind::Object(_) | Kind::Reference)
}

fn is_blank(property: &Property) -> bool {
    property.text() == Some("")
}

fn is_nil(property: &Property) -> bool {
    property
        .attributes
        .iter()
        .any(|attribute| matches!(attribute.name.local(), "nilReason" | "nil"))
}

fn is_allowed_anywhere(attribute: &Attribute) -> bool {
    matches!(attribute.name.module(), Some(Module::Xlink | Module::Xsi | Module::Xml))
        || matches!(
            attribute.name.local(),
            "remoteSchema" | "nilReason" | "owns" | "about" | "aggregationType"
        )
}

/// Whether the property holds one of the other things that GML allows in place of an envelope.
fn holds_envelope_substitute(property: &Property) -> bool {
    let name = match property.feature() {
        Some(feature) => Some(&feature.class),
        None => property.children().first().map(|only| &only.name),
    };
    name.is_some_and(|name| matches!(name.local(), "Null" | "EnvelopeWithTimePeriod"))
}
