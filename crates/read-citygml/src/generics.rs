//! Folds both spellings of generic attributes into the model's one.

use cityconv_model::vocabulary::{core, generics, plain};
use cityconv_model::{
    Code, Generic, GenericKind, Literal, Place, Property, Qualifier, Term, Value, Version,
};

use crate::Result;
use crate::geometry::report_text;
use crate::names::Spelling;
use crate::parser::Parser;
use crate::xml::{Content, Element};

/// The kind of a generic attribute in the spelling of 0.4 to 2.0.
pub(crate) fn kind_of_property(element: &Element) -> Option<GenericKind> {
    let term = match element.spelling {
        Spelling::Legacy | Spelling::Bare => *Term::named(element.name.local()).first()?,
        _ => element.term(),
    };
    GenericKind::of_old_element(term)
}

impl Parser<'_> {
    /// Reads `<gen:stringAttribute name="…">` or one of its kin.
    pub(crate) fn old_generic(&mut self, element: &Element, kind: GenericKind) -> Result<Property> {
        let mut generic = Generic::new("", kind, "");
        let mut unit = None;
        self.xml.each_attribute(element, |name, value| match name.term() {
            plain::name => generic.name = value.into(),
            plain::uom => unit = Some(Qualifier::Unit(value.into())),
            plain::codeSpace => generic.value.qualifier = Qualifier::CodeSpace(value.into()),
            _ => {}
        })?;
        if self.member.version == Version::V3 {
            self.findings.add(Code::SpellingRepaired, element.place(), &element.name);
        }
        let mut has_value = false;
        loop {
            let child = match self.xml.trimmed_content()? {
                Content::Child(text, mut child) => {
                    self.report_any_text(&text);
                    self.property(&mut child, None)?
                }
                // Some producers leave out the `value` element.
                Content::Text(text) if !has_value && kind != GenericKind::Set => {
                    generic.value.text = text.into();
                    break;
                }
                Content::Text(text) => {
                    self.report_any_text(&text);
                    break;
                }
            };
            match child.value {
                Value::Generic(member) if kind == GenericKind::Set => generic.members.push(*member),
                Value::Literal(value) if kind != GenericKind::Set && !has_value => {
                    generic.value = value;
                    has_value = true;
                }
                _ => {
                    let place = Place { object: None, line: child.line };
                    self.findings.add(
                        Code::ContentUnreadable,
                        place,
                        format_args!("{} in {}", child.name, element.name),
                    );
                }
            }
        }
        // Some producers put the unit on the attribute, and not on its value.
        if let Some(unit) = unit
            && kind == GenericKind::Measure
            && generic.value.qualifier == Qualifier::None
        {
            generic.value.qualifier = unit;
        }
        Ok(Property { line: element.line, ..generic.into() })
    }

    fn report_any_text(&mut self, text: &str) {
        if !text.trim_ascii().is_empty() {
            report_text(self.xml.line(), self.findings);
        }
    }
}

/// Folds a `genericAttribute` of 3.0, which was read like any feature. A malformed one stays so.
pub(crate) fn fold_new(property: &mut Property) {
    let Some(feature) = property.feature() else { return };
    let Some(kind) = GenericKind::of_new_element(feature.term()) else { return };
    let mut generic = Generic::new("", kind, "");
    if [generics::name, generics::value].iter().any(|&name| feature.all(name).count() > 1) {
        return;
    }
    for part in &feature.properties {
        match (part.term(), &part.value) {
            (generics::name, Value::Literal(Literal { text, .. })) => generic.name = text.clone(),
            (generics::value, Value::Literal(value)) => generic.value = value.clone(),
            (generics::codeSpace, Value::Literal(space)) => {
                generic.value.qualifier = Qualifier::CodeSpace(space.text.clone())
            }
            (core::genericAttribute, Value::Generic(member)) => {
                generic.members.push((**member).clone())
            }
            _ => return,
        }
    }
    *property = Property { line: property.line, ..generic.into() };
}
