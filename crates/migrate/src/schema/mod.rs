//! Where a member breaks the schemas of its version, once it is written.
//!
//! One walk holds each property against the slot that its class has for it, and each geometry node
//! against its parent. It allocates nothing, so a sound member costs little. Order is no concern,
//! since a writer sorts. Extensions and the inside of xAL and metadata have schemas of their own, so
//! there only the standard features are judged.

pub(crate) mod geometry;
pub(crate) mod values;

use std::fmt::Arguments;

use cityconv_model::vocabulary::{Class, Kind, Slot, core, gml};
use cityconv_model::{
    Code, Feature, Findings, Member, Module, Place, Property, Shape, Term, Value, Version,
};

/// Whether the member breaks no rule.
pub(crate) fn is_valid(member: &Member) -> bool {
    let mut is_valid = true;
    check(member, &mut |_, _| is_valid = false);
    is_valid
}

/// Reports each rule that the member breaks.
pub(crate) fn report(member: &Member, findings: &mut Findings) {
    check(member, &mut |place, detail| findings.add(Code::OutputInvalid, place, detail));
}

fn check(member: &Member, breach: &mut dyn FnMut(Place, Arguments)) {
    let Some(model) = member.version.class(core::CityModel) else { return };
    let mut checker = Checker { member, breach };
    checker.properties(&member.root.properties, model, Place::default());
    let geometry = &member.geometry;
    if geometry.nodes().any(|node| geometry.shape(node) == Shape::TexturedSurface) {
        member
            .visit_nodes(&mut |node| checker.foreign(geometry.details(node), geometry.place(node)));
    }
}

/// Whether the parts are a valid content of `class`, as those of an external reference up to 2.0.
pub(crate) fn is_valid_group(member: &Member, parts: &[Property], class: &Class) -> bool {
    let mut is_valid = true;
    let breach = &mut |_: Place, _: Arguments| is_valid = false;
    Checker { member, breach }.properties(parts, class, Place::default());
    is_valid
}

/// Whether the property holds the root element of the xAL that a version uses.
pub(crate) fn holds_xal(property: &Property, version: Version) -> bool {
    let module = if version == Version::V3 { Module::Xal3 } else { Module::Xal2 };
    property.feature().is_some_and(|root| root.class.module() == Some(module))
}

struct Checker<'a> {
    member: &'a Member,
    breach: &'a mut dyn FnMut(Place, Arguments),
}

impl Checker<'_> {
    fn feature(&mut self, feature: &Feature, outer: Place) {
        let place = Place { object: feature.id.as_deref().or(outer.object), line: feature.line };
        if feature.class.is_extension() {
            self.foreign(&feature.properties, place);
            return;
        }
        let class = self.member.version.class(feature.term());
        let Some(class) = class.filter(|class| !class.is_abstract()) else {
            (self.breach)(place, format_args!("there is no class {}", feature.class));
            return;
        };
        if feature.id.is_some() && !class.is_a(gml::AbstractGML) {
            (self.breach)(place, format_args!("{} has an id", feature.class));
        }
        for attribute in &feature.attributes {
            if attribute.name.module() != Some(Module::Xsi) {
                (self.breach)(place, format_args!("{} has {}", feature.class, attribute.name));
            }
        }
        self.properties(&feature.properties, class, place);
    }

    fn foreign(&mut self, properties: &[Property], place: Place) {
        for property in properties {
            match property.feature() {
                Some(feature) if feature.class.module().is_some_and(Module::is_citygml) => {
                    self.feature(feature, place);
                }
                _ => self.foreign(property.children(), place),
            }
        }
    }

    fn properties(&mut self, properties: &[Property], class: &Class, owner: Place) {
        // By rank. Slots that share one repeat, or exclude each other.
        let mut is_taken = [false; 256];
        for property in properties {
            let place = owner.at(property.line);
            if property.name.is_extension() {
                self.foreign(std::slice::from_ref(property), place);
                continue;
            }
            let Some(slot) = class.slot(property.term()) else {
                self.misplaced(property, class, place);
                continue;
            };
            if std::mem::replace(&mut is_taken[usize::from(slot.rank)], true) && !slot.repeats {
                (self.breach)(place, format_args!("{} is repeated", slot.name));
            }
            if !values::has_valid_attributes(property, slot) {
                (self.breach)(place, format_args!("{} has wrong XML attributes", slot.name));
            }
            if !self.content(property, slot, place) {
                (self.breach)(place, format_args!("{} has wrong content", slot.name));
            }
        }
        for slot in class.required_slots() {
            if !is_taken[usize::from(slot.rank)] {
                (self.breach)(owner, format_args!("{} lacks {}", class.name(), slot.name));
            }
        }
        // The only choice in the schemas that must be made.
        if class.name() == core::ExternalObjectReference && properties.is_empty() {
            (self.breach)(owner, format_args!("an external object has no name"));
        }
    }

    fn misplaced(&mut self, property: &Property, class: &Class, place: Place) {
        if property.name == Term::ANONYMOUS {
            (self.breach)(place, format_args!("{} has bare content", class.name()));
        } else {
            (self.breach)(place, format_args!("{} has {}", class.name(), property.name));
        }
    }

    /// Checks what is inside the value, and says whether the slot takes the value itself.
    fn content(&mut self, property: &Property, slot: &Slot, place: Place) -> bool {
        let version = self.member.version;
        match (slot.kind, &property.value) {
            (Kind::Any, _) if slot.name == core::xalAddress => holds_xal(property, version),
            (Kind::Any, _) => {
                self.foreign(std::slice::from_ref(property), place);
                true
            }
            (Kind::Object(wanted) | Kind::Data(wanted), Value::Feature(feature)) => {
                self.feature(feature, place);
                let class = version.class(feature.term());
                feature.class.is_extension() || class.is_none_or(|class| class.is_a(wanted))
            }
            (Kind::Geometry(holds), &Value::Geometry(node)) => {
                geometry::check(self.member, node, self.breach);
                let shape = self.member.geometry.shape(node);
                shape == Shape::Link
                    || holds.accepts(shape) && geometry::stands_alone(shape, version)
            }
            (Kind::Generic, Value::Generic(generic)) => values::is_valid_generic(generic, version),
            (Kind::Group(class), Value::Group(parts)) if let Some(class) = version.class(class) => {
                self.properties(parts, class, place);
                true
            }
            (Kind::Envelope, value) => values::is_envelope(value),
            (kind, Value::Literal(literal)) if kind.is_literal() => {
                values::accepts_text(kind, literal, version)
                    && values::accepts_qualifier(kind, &literal.qualifier)
            }
            (_, Value::Link(_)) => values::may_link(slot),
            (_, Value::Group(parts)) => parts.is_empty() && values::may_link(slot),
            _ => property.text() == Some("") && values::may_link(slot),
        }
    }
}
