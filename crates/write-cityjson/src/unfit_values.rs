//! Reports the values that CityJSON cannot give back, because they are not what they claim to be.

use cityconv_model::appearance::{is_surface_data, target_of};
use cityconv_model::vocabulary::{Kind, app};
use cityconv_model::{Code, Feature, Findings, Member, Property, Qualifier, Value, lexical};

pub(crate) fn report(member: &Member, findings: &mut Findings) {
    member.root.visit(&mut |feature| {
        if is_surface_data(feature) {
            report_unused_texture(feature, findings);
            return;
        }
        for property in &feature.properties {
            if let Some(name) = name_of_false_number(property) {
                let detail = format_args!("{name} is now a string");
                findings.add(Code::ValueInvalid, feature.place().at(property.line), detail);
            } else if lacks_unit(property) {
                let detail = format_args!("the unit of {} is m", property.name);
                findings.add(Code::ElementSupplied, feature.place().at(property.line), detail);
            }
        }
    });
}

/// One with an id may have lost its targets to a filter, which is no loss.
fn report_unused_texture(data: &Feature, findings: &mut Findings) {
    if data.id.is_none()
        && data.properties.iter().all(|property| target_of(property).is_none())
        && let Some(image) = data.text(app::imageURI)
    {
        findings.add(Code::AppearanceLost, data.place(), format_args!("{image} has no target"));
    }
}

/// An empty property is left out, but an empty generic attribute is written.
fn name_of_false_number(property: &Property) -> Option<&str> {
    let (name, kind, text) = match &property.value {
        Value::Generic(generic) => {
            (generic.name.as_str(), generic.kind.value_kind(), &generic.value.text)
        }
        Value::Literal(literal) if !literal.text.trim_ascii().is_empty() => {
            (property.name.local(), property.term().kind()?, &literal.text)
        }
        _ => return None,
    };
    let is_numeric = matches!(kind, Kind::Integer | Kind::Count | Kind::Double | Kind::Measure);
    (is_numeric && lexical::number(text.trim_ascii()).is_none()).then_some(name)
}

/// In CityJSON, a measure without a unit is in metres.
fn lacks_unit(property: &Property) -> bool {
    let Value::Literal(literal) = &property.value else { return false };
    literal.qualifier == Qualifier::None
        && matches!(property.term().kind(), Some(Kind::Measure | Kind::Measures))
        && !literal.text.trim_ascii().is_empty()
}
